//! A design that cannot be solved is told why, in the terms of its circuit.

use crate::support::Folder;

const DEVICES: [(&str, &str); 4] = [
    ("vsource", "v == value"),
    ("isource", "i == value"),
    ("resistor", "v == value * i"),
    ("capacitor", "i == value * v'dot"),
];

/// The errors of `command` for a top with these declarations and statements, as `code: message`.
fn errors(command: &str, declarations: &str, statements: &str) -> Vec<String> {
    let context = "library ieee; use ieee.electrical_systems.all;";
    let device = |(name, equation)| {
        format!(
            "{context} entity {name} is generic (value : real := 1.0); port (terminal p, m : electrical); end;
            architecture a of {name} is quantity v across i through p to m; begin {equation}; end;\n"
        )
    };
    let top = format!(
        "{context} entity top is generic (size : natural := 3); end; architecture a of top is {declarations} begin {statements} end;"
    );
    let run = Folder::with(&[("m.vhd", &(DEVICES.map(device).concat() + &top))])
        .run(&format!("{command} --format json"));
    let errors = run.records("diagnostic").into_iter().filter(|it| it["severity"] == "error");
    errors
        .map(|it| format!("{}: {}", it["code"].as_str().unwrap(), it["message"].as_str().unwrap()))
        .collect()
}

/// Each element is a label, a device and its two terminals.
fn circuit_errors(elements: &[&str]) -> Vec<String> {
    let instance = |element: &&str| {
        let [label, device, p, m] = element.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{element}")
        };
        format!("{label} : entity work.{device} port map ({p}, {m});")
    };
    errors(
        "check --elaborate",
        "terminal n, k, j : electrical;",
        &elements.iter().map(instance).collect::<String>(),
    )
}

#[test]
fn faulty_circuits_are_explained() {
    for (elements, expected) in [
        (
            &["a vsource n ground", "b vsource n ground", "r resistor n ground"][..],
            "singular-system: `a` and `b` are voltage sources in parallel between `n` and the reference, so nothing shares out their current",
        ),
        (
            &[
                "a vsource n ground",
                "b vsource k n",
                "c vsource k ground",
                "d vsource j k",
                "r resistor j ground",
            ],
            "singular-system: `a`, `b` and `c` are voltage sources in a loop, so nothing sets the current around it",
        ),
        (
            &["a vsource n n", "r resistor n ground"],
            "singular-system: `a` fixes a voltage, but both its ends are on `n`",
        ),
        (
            &["a isource n ground", "b isource ground n"],
            "singular-system: `n` has only current sources (`a` and `b`), so nothing sets its voltage",
        ),
        (
            &["a isource ground n", "r resistor n k", "b isource k ground"],
            "singular-system: `k` and `n` have only current sources (`a` and `b`), so nothing sets their voltage",
        ),
        (
            &["a vsource n k", "r resistor n j", "s resistor j k"],
            "floating-terminal: `n`, `k` and `j` have no path to the reference terminal",
        ),
        (
            &["a vsource n ground", "r resistor k j"],
            "floating-terminal: `k` and `j` have no path to the reference terminal",
        ),
    ] {
        assert_eq!(circuit_errors(elements), [expected]);
    }
}

#[test]
fn circuits_of_higher_index_are_not_faults() {
    for elements in [
        &["a vsource n ground", "c capacitor n ground"][..],
        &["a isource ground n", "c capacitor n k", "d capacitor k ground"],
    ] {
        assert_eq!(circuit_errors(elements), [""; 0]);
    }
}

#[test]
fn a_quantity_in_no_equation_is_named() {
    let found = errors("check --elaborate", "quantity x, y : real;", "x == 1.0; x == now;");
    assert_eq!(found, ["singular-system: too many equations determine `x`; `y` is in no equation"]);
}

#[test]
fn a_count_that_depends_on_a_generic_is_settled_at_elaboration() {
    let with = |command, first| {
        errors(
            command,
            "quantity x : real_vector(1 to size);",
            &format!("g : for k in {first} to size generate x(k) == 1.0; end generate;"),
        )
    };
    assert_eq!(with("check", 2), [""; 0]);
    assert_eq!(with("check --elaborate", 1), [""; 0]);
    assert_eq!(
        with("check --elaborate", 2),
        [
            "equation-count: 2 equations for 3 unknowns (`x(1)`, `x(2)` and `x(3)`); one is missing for `x(1)`"
        ]
    );
}

#[test]
fn a_matrix_that_is_singular_only_in_its_numbers_names_its_quantities() {
    let found = errors(
        "sim --stop 1ms",
        "quantity x, y, z : real;",
        "x + y == 1.0; 2.0 * x + 2.0 * y == 2.0; z == 1.0;",
    );
    assert_eq!(found, ["singular-system: the equations do not determine `x` and `y` at the start"]);
}
