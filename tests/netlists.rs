//! SPICE subcircuits as architectures, on the command line. `simulation::ngspice` has the devices.

use crate::support::models::{DIVIDER, DIVIDER_BENCH};
use crate::support::{Folder, assert_close};

/// An entity `part` with this header, and with the value of its attribute at 4:48.
fn part(header: &str, attribute: &str) -> String {
    format!(
        "library ieee; use ieee.electrical_systems.all, ieee.thermal_systems.all;\n\
         entity part is {header} end;\narchitecture a of part is\n\
         attribute foreign of a : architecture is       \"{attribute}\";\nbegin end;\n"
    )
}

/// A top whose body is a subcircuit with these cards, from line 2 of `top.cir` on.
fn top(cards: &str) -> Folder {
    let netlist = format!(".subckt top\n{cards}\n.ends\n");
    Folder::with(&[("top.vhd", &part("", "spice top.cir top")), ("top.cir", &netlist)])
}

#[test]
fn each_instance_has_its_own_parameters_and_inner_nodes() {
    let folder = Folder::with(&[("rtl/bench.vhd", DIVIDER_BENCH), ("rtl/divider.cir", DIVIDER)]);
    assert_eq!(
        folder.run("check --elaborate --format json").exits(0).stdout.matches("diagnostic").count(),
        0
    );
    folder.run("sim --op -o out.csv --probe a --probe b --probe *.7 --probe two.x1.r1.i").exits(0);
    let table = folder.csv("out.csv");
    for (probe, value) in
        [("a", 3.0), ("b", 1.5), ("one.7", 1.5), ("two.7", 0.75), ("two.x1.r1.i", 1.5e-3)]
    {
        assert_close(table.at(0.0, probe), value, 1e-9);
    }
}

#[test]
fn generics_of_several_types_and_vectors_of_terminals_pair_up() {
    let header = "generic (N : integer := 3; t : time := 2 ms; flag : boolean := true; temp : real := 127.0); \
                  port (terminal r1 : electrical_vector(1 downto 0); terminal sin : electrical);";
    let bench = "library ieee; use ieee.electrical_systems.all; entity bench is end;
        architecture a of bench is
          terminal v : electrical_vector(0 to 1);
          terminal w : electrical;
          component part is port (terminal r1 : electrical_vector(1 downto 0); terminal sin : electrical); end component;
        begin u : part port map (v, w); end;
        configuration chosen of bench is for a for u : part use entity work.part(a); for a end for; end for; end for; end;";
    let netlist = ".subckt p x y z n=0 t=0 flag=0\nv1 x 0 {n+flag/2}\nv2 y 0 {t}\nr1 z 0 1\nb1 z 0 v=temper*sin(pi/2)\n.ends";
    let source = part(header, "SPICE My Parts/p.lib P");
    let folder =
        Folder::with(&[("part.vhd", &source), ("bench.vhd", bench), ("My Parts/p.lib", netlist)]);
    folder.run("sim --std 1993 --top chosen --op -o out.csv").exits(0);
    for (probe, value) in [("v(0)", 3.5), ("v(1)", 2e-3), ("w", 127.0)] {
        assert_close(folder.csv("out.csv").at(0.0, probe), value, 1e-9);
    }
}

#[test]
fn a_projects_own_library_spice_changes_no_device() {
    let folder = top("i1 0 a 1m\nd1 a 0 d\n.model d d");
    folder.write("amsel.toml", "[libraries]\nspice.files = ['own/*.vhd']\n");
    folder.write("own/diode.vhd", "entity diode is end;");
    folder.run("sim --top part --op -o out.csv").exits(0);
    assert_close(folder.csv("out.csv").at(0.0, "a"), 0.025_864_92 * 1e11_f64.ln(), 1e-5);
}

#[test]
fn faults_of_the_pairing_are_reported_at_the_attribute() {
    let two = "port (terminal p, n : electrical);";
    for (header, attribute, code, words) in [
        (two, "spice none.cir half", "unreadable-file", "none.cir"),
        (two, "spice . half", "unreadable-file", "ordinary file"),
        (two, "spice divider.cir halfe", "unresolved-name", "did you mean `half`"),
        (
            two,
            "spice divider.cir divider",
            "association",
            "2 terminals, but subcircuit `divider` has 3 pins",
        ),
        (two, "spice divider.cir", "invalid-specification", "spice FILE SUBCIRCUIT"),
        (two, "spise divider.cir half", "unsupported", "spice FILE SUBCIRCUIT"),
        (
            "port (terminal p : electrical; s : in bit);",
            "spice divider.cir half",
            "wrong-class",
            "`s`",
        ),
        ("port (terminal p, n : thermal);", "spice divider.cir half", "nature-mismatch", "`p`"),
        ("port (terminal p : electrical_vector);", "spice divider.cir half", "not-static", "`p`"),
        (&format!("generic (rr : real); {two}"), "spice divider.cir half", "unused", "`rr`"),
    ] {
        let folder =
            Folder::with(&[("part.vhd", &part(header, attribute)), ("divider.cir", DIVIDER)]);
        let run = folder.run("check --format json").says(words);
        assert_eq!(run.faults(), [format!("part.vhd:4:48 {code}")], "{attribute}");
    }
}

#[test]
fn a_fault_of_a_netlist_is_reported_once_on_its_line_and_stops_the_run() {
    let folder = top(".include sub/more.inc");
    folder.write("sub/more.inc", "* line\r\nr1 a 0 1k\r\n  T1 a 0 b 0 z0=50\r\n");
    folder.write("again.vhd", part("", "spice top.cir top").replace("part", "again"));
    for command in ["check", "check --elaborate", "sim --top part --op"] {
        let run = folder.run(&format!("{command} --format json")).exits(1);
        assert_eq!(run.faults(), ["sub/more.inc:3:3 unsupported"], "{command}");
    }
}

#[test]
fn failures_of_a_run_point_into_the_netlist() {
    for (cards, place, words) in [
        ("r1 a 0 1\nv1 a 0 1\nv2 a 0 2", "top.cir:3:1 singular-system", "`v1.i` and `v2.i`"),
        ("r1 a 0 1\nd1 b c d\n.model d d", "top.cir:3:", "`b`"),
        (
            "v1 a 0 pwl(0 1 1m -1)\nb1 b 0 v=sqrt(v(a))\nd1 b 0 d\n.model d d(rs=1)",
            "top.cir:3:1 no-convergence",
            "500",
        ),
        ("v1 a 0 1\nm1 a a 0 0 n l=1u\n.model n nmos(ld=1u)", "top.cir:3:1", "effective length"),
        (".param zero=0\nv1 a 0 1\nr1 a 0 {pow(zero-2,0.5)}", "top.cir:", ""),
    ] {
        let run = top(cards).run("sim --stop 1ms --format json").exits(1).says(words);
        let records = [run.records("diagnostic"), run.records("report")].concat();
        assert!(
            !records.is_empty() && records.iter().all(|it| it["file"] == "top.cir"),
            "{}",
            run.stdout
        );
        let first = &records[0];
        let found = format!(
            "top.cir:{}:{} {}",
            first["line"],
            first["column"],
            first["code"].as_str().unwrap_or("")
        );
        assert!(found.starts_with(place), "{}", run.stdout);
    }
}

#[test]
fn netlists_may_have_odd_encodings() {
    let text = "* 25 \u{b0}C\r\n.subckt top\r\ni1 0 a 2\u{b5}A\r\nr1 a 0 1MEG\r\n.ends\r\n\u{1a}";
    let latin_1: Vec<u8> = text.chars().map(|it| it as u8).collect();
    let utf_16: Vec<u8> =
        [0xfeff].into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    for bytes in [latin_1, utf_16, text.into()] {
        let folder = top("");
        folder.write("top.cir", bytes);
        folder.run("sim --op -o out.csv").exits(0);
        assert_close(folder.csv("out.csv").at(0.0, "a"), 2.0, 1e-9);
    }
}

/// The expected values follow the formulas of PSpice's reference guide.
#[test]
fn the_forms_that_only_pspice_has_follow_its_formulas() {
    let folder = top("vc c 0 pwl(0 0 1 4)
        et t 0 table {v(c)} = (1,10) (2,20) (3,0)
        el l 0 value={limit(v(c),3,1)+if(v(c)>2.2,10,0)+100*stp(v(c)-3.2)+pwrs(-2,2)}
        ed d 0 value={ddt(v(c)*v(c))}
        is 0 s 1m
        s1 s 0 c 0 smooth
        ir 0 r 1m
        r1 r 0 doubled 1k
        vp p 0 {if(zero>0,log(zero),7)}
        vs step 0 pulse(0 1 0.3)
        .param zero=0
        .model smooth vswitch(von=3 voff=1 ron=10 roff=100k)
        .model doubled res(r=2 tc1=0.01 t_abs=37)");
    folder.run("sim --stop 1 --step 0.125 -o out.csv").exits(0);
    let table = folder.csv("out.csv");
    let switch =
        |x: f64| 1e-3 * (1e3_f64.ln() + 1e-4_f64.ln() * (0.75 * x - 0.25 * x.powi(3))).exp();
    for (time, expected) in [
        (0.125, [10.0, -3.0, 4.0, 100.0, 0.0]),
        (0.375, [15.0, -2.5, 12.0, switch(-0.5), 1.0]),
        (0.625, [10.0, 8.5, 20.0, switch(0.5), 1.0]),
        (0.875, [0.0, 109.0, 28.0, 0.01, 1.0]),
    ] {
        let probes = ["t", "l", "d", "s", "step"].into_iter().zip(expected);
        for (probe, value) in probes.chain([("r", 2.2), ("p", 7.0)]) {
            assert_close(table.at(time, probe), value, 2e-3 * value.abs() + 1e-4);
        }
    }
}

/// In both, ngspice 39 contradicts its own manual.
#[test]
fn a_closed_switch_conducts_small_signals_and_an_area_is_so_many_transistors() {
    let folder = top("v1 in 0 dc 2 ac 1
        s1 in a in 0 s
        r1 a 0 3k
        i1 0 b1 2m
        q1 c1 b1 0 q 2
        i2 0 b2 2m
        q2 c2 b2 0 q
        q3 c2 b2 0 q
        .model s sw(vt=1 ron=1k)
        .model q npn(ise=1f isc=10f ikf=1m ikr=1m rb=100 rbm=10 irb=1m re=1 rc=2)");
    folder.run("sim --ac 1:10:2 -o ac.csv").exits(0);
    assert_close(folder.csv("ac.csv").at(1.0, "mag(a)"), 0.75, 1e-9);
    folder.run("sim --op -o op.csv").exits(0);
    let table = folder.csv("op.csv");
    assert_close(table.at(0.0, "c1"), table.at(0.0, "c2"), 1e-6);
    assert_close(table.at(0.0, "b1"), table.at(0.0, "b2"), 1e-6);
}
