//! What a `Design` gives the engine: tops, bindings, generics and the order of units.

use super::fixture::Fixture;
use crate::{ConfigurationId, Design, DesignError, fold::Fold, hir::*};

/// Each instance below the top, as `path: entity(architecture)`.
fn hierarchy(design: &Design) -> Vec<String> {
    fn region(
        design: &Design,
        statements: &[Concurrent],
        within: Option<ConfigurationId>,
        path: &str,
        lines: &mut Vec<String>,
    ) {
        for statement in statements {
            let path = format!("{path}/{}", design.decl(statement.label).name);
            for body in statement.bodies() {
                let configured = design.configured_blocks(within, body.label);
                let rest = configured.iter().all(|it| it.iterations.is_some()).then_some(None);
                for within in configured.iter().map(|it| Some(it.configuration)).chain(rest) {
                    region(design, &body.statements, within, &path, lines);
                }
            }
            if let Some(binding) = design.binding(within, statement.label) {
                let [entity, architecture] =
                    [binding.entity, binding.architecture].map(|id| design.decl(id).name);
                lines.push(format!("{path}: {entity}({architecture})"));
                region(
                    design,
                    statements_of(design, binding.architecture),
                    binding.configuration,
                    &path,
                    lines,
                );
            }
        }
    }
    let (top, mut lines) = (design.top(), Vec::new());
    region(design, statements_of(design, top.architecture), top.configuration, "", &mut lines);
    lines
}

fn statements_of(design: &Design, architecture: DeclId) -> &[Concurrent] {
    let DeclKind::Architecture(body) = &design.decl(architecture).kind else {
        panic!("not an architecture")
    };
    &body.statements
}

fn values(design: &Design, map: &[Association]) -> Vec<Option<Scalar>> {
    map.iter().map(|actual| design.fold(actual.value()?)).collect()
}

const CELLS: &str = "
    entity cell is generic (size, speed : integer := 0); end;
    architecture slow of cell is begin end;
    architecture fast of cell is begin end;
    entity top is end;
    architecture a of top is
      component cell is end component;
      component vendor_cell is end component;
      for absent : cell use open;
      for specified : cell use entity work.cell(slow) generic map (size => 1, speed => 2);
    begin
      direct : entity work.cell(slow);
      by_default : cell;
      specified : cell;
      unbound : vendor_cell;
      absent : cell;
      row : for i in 1 to 4 generate
        inner : cell;
      end generate;
    end;
    configuration tuned of top is
      for a
        for specified : cell generic map (speed => 3); end for;
        for row(1 to 2)
          for all : cell use entity work.cell(slow); end for;
        end for;
      end for;
    end;";

#[test]
fn instances_are_bound_directly_by_specification_or_by_default() {
    let design = Fixture::new(CELLS).design("top", &[]).unwrap();
    assert_eq!(
        hierarchy(&design),
        [
            "/direct: cell(slow)",
            "/by_default: cell(fast)",
            "/specified: cell(slow)",
            "/row/inner: cell(fast)"
        ]
    );
}

#[test]
fn an_instance_that_is_left_open_differs_from_one_that_finds_no_entity() {
    let design = Fixture::new(CELLS).design("top", &[]).unwrap();
    let labels = statements_of(&design, design.top().architecture).iter().map(|it| it.label);
    let open: Vec<_> =
        labels.filter(|&it| design.is_left_open(None, it)).map(|it| design.decl(it).name).collect();
    assert_eq!(open, ["absent"]);
}

#[test]
fn a_configuration_binds_some_iterations_and_adds_to_a_specification() {
    let design = Fixture::new(CELLS).design("tuned", &[]).unwrap();
    assert_eq!(hierarchy(&design)[3..], ["/row/inner: cell(slow)", "/row/inner: cell(fast)"]);
    let specified = statements_of(&design, design.top().architecture)[2].label;
    let binding = design.binding(design.top().configuration, specified).unwrap();
    assert_eq!(values(&design, &binding.maps.generics), [1, 3].map(|it| Some(Scalar::Integer(it))));
}

#[test]
fn the_nearest_definition_that_fits_wins() {
    let fixture = Fixture::new(
        "--@ file a/top.vhd
         entity top is end;
         architecture a of top is begin
           nearest : entity work.part;
           by_formal : entity work.part generic map (n => 1);
           by_architecture : entity work.part(farthest);
         end;
         --@ file a/z.vhd
         entity part is end; architecture beside of part is begin end;
         --@ file b/part.vhd
         entity part is generic (n : integer := 0); end; architecture far of part is begin end;
         --@ file b/c/part.vhd
         entity part is generic (n : integer := 0); end; architecture farthest of part is begin end;",
    );
    assert_eq!(
        hierarchy(&fixture.design("top", &[]).unwrap()),
        ["/nearest: part(beside)", "/by_formal: part(far)", "/by_architecture: part(farthest)"]
    );
}

#[test]
fn only_errors_in_needed_units_fail_a_design() {
    let fixture = Fixture::new(
        "entity e is end;
         architecture good of e is begin end;
         architecture bad of e is begin missing <= '1'; end;",
    );
    assert!(fixture.design("e(good)", &[]).is_ok());
    assert!(
        matches!(fixture.design("e(bad)", &[]), Err(DesignError::Diagnostics(errors)) if errors.len() == 1)
    );
    assert!(matches!(fixture.design("e(other)", &[]), Err(DesignError::Request(_))));
}

#[test]
fn overrides_are_read_kindly() {
    let fixture = Fixture::new(
        "entity e is generic (r : real := 1.0; t : time := 1 ns; n : natural := 1; b : bit := '0'; s : string := \"\"); end;
         architecture a of e is begin end;",
    );
    let value = |name, text| {
        let design = fixture.design("e", &[(name, text)]).unwrap();
        let actual = design.top().maps.generics.iter().find_map(Association::value).unwrap();
        (&design).fold(actual).map_or(actual.kind.clone(), ExprKind::Literal)
    };
    for text in ["2e3", "2000", "2000.0", "2.0 * 1.0e3"] {
        assert_eq!(value("R", text), ExprKind::Literal(Scalar::Real(2000.0)));
    }
    for text in ["10ms", "10 ms", "0.01", "1e-2"] {
        assert_eq!(value("t", text), ExprKind::Literal(Scalar::Physical(10_000_000_000_000)));
    }
    assert_eq!(value("b", "1"), ExprKind::Literal(Scalar::Enum(1)));
    for text in ["lf", "\"lf\""] {
        assert_eq!(value("s", text), ExprKind::String(vec![108, 102]));
    }
    for wrong in [
        ("n", "-1"),
        ("n", "1.5"),
        ("r", "fast"),
        ("r", "1.0; constant d : real := 2.0"),
        ("x", "1"),
    ] {
        assert!(matches!(fixture.design("e", &[wrong]), Err(DesignError::Request(_))), "{wrong:?}");
    }
}

#[test]
fn literals_are_exact() {
    let design = Fixture::new(
        "entity e is generic (
           long : time := 5 hr; tenth : time := 0.1 hr; most : integer := 2**31 - 1; wrapped : integer := (-7) mod 3);
         end;
         architecture a of e is begin end;",
    )
    .design("e", &[])
    .unwrap();
    let generics = &design.decl(design.top().entity).interface().unwrap().generics;
    let defaults =
        generics.iter().map(|&id| design.decl(id).object().unwrap().value.clone().unwrap().kind);
    let seconds = |count: i128| Scalar::Physical(count * 10i128.pow(15));
    let expected =
        [seconds(5 * 3600), seconds(360), Scalar::Integer(2_147_483_647), Scalar::Integer(2)];
    assert_eq!(defaults.collect::<Vec<_>>(), expected.map(ExprKind::Literal));
}

#[test]
fn a_body_comes_as_soon_after_its_package_as_it_can() {
    let design = Fixture::new(
        "package low is constant c : integer; end;
         use work.low.all; package high is constant d : integer := 1; end;
         use work.high.all; package body low is constant c : integer := d; end;
         use work.high.all; entity e is end;
         architecture a of e is begin end;",
    )
    .design("e", &[])
    .unwrap();
    let names: Vec<_> =
        design.units().iter().map(|unit| design.decl(unit.root).name.as_str()).collect();
    assert_eq!(names, ["standard", "low", "high", "low", "e", "a"]);
}

#[test]
fn an_instance_of_a_package_has_its_own_body_with_the_actuals_in_it() {
    let design = Fixture::new(
        "package twice is
           generic (type t; function add(a, b : t) return t);
           function double(x : t) return t;
         end;
         package body twice is
           function double(x : t) return t is begin return add(x, x); end;
         end;
         package reals is new work.twice generic map (real, \"+\");
         entity e is generic (g : real := work.reals.double(1.0)); end;
         architecture a of e is begin end;",
    )
    .design("e", &[])
    .unwrap();
    let callee = |expr: &Expr| match &expr.kind {
        ExprKind::Call(call) => call.callee,
        other => panic!("{other:?} is not a call"),
    };
    let generic = design.decl(design.top().entity).interface().unwrap().generics[0];
    let double = callee(design.decl(generic).object().unwrap().value.as_ref().unwrap());
    let body = design.decl(design.completion(double).unwrap()).subprogram().unwrap();
    let Implementation::Body { statements, .. } = &body.implementation else { panic!("no body") };
    let StatementKind::Return(Some(sum)) = &statements[0].kind else { panic!("no return") };
    assert_eq!(
        ((&design).builtin(callee(sum)), sum.ty),
        (Some(Builtin::Add), design.standard().real)
    );
}

#[test]
fn a_recursive_entity_with_a_generic_type_is_copied_once() {
    let design = Fixture::new(
        "entity tree is generic (type t; depth : natural); end;
         architecture a of tree is begin
           deeper : if depth > 0 generate
             branch : entity work.tree generic map (t, depth - 1);
           end generate;
         end;
         entity top is end;
         architecture a of top is begin root : entity work.tree generic map (bit, 3); end;",
    )
    .design("top", &[])
    .unwrap();
    let root =
        design.binding(None, statements_of(&design, design.top().architecture)[0].label).unwrap();
    let branch = statements_of(&design, root.architecture)[0].bodies()[0].statements[0].label;
    let inner = design.binding(None, branch).unwrap();
    assert_eq!((inner.entity, inner.architecture), (root.entity, root.architecture));
}

#[test]
fn concurrent_statements_wait_on_the_longest_static_prefixes_that_they_read() {
    let fixture = Fixture::new(
        "entity e is end;
         architecture a of e is
           signal v, w : bit_vector(0 to 3);
           signal i : natural;
           signal x, y, z : bit;
           signal d : time;
           impure function hidden return boolean is begin return z = '1'; end;
         begin
           x <= v(1) and w(i) after d when hidden;
           process (all) begin
             y <= x;
           end process;
           assert x'stable(1 ns) report to_string(y);
         end;",
    );
    let design = fixture.design("e", &[]).unwrap();
    let lists = statements_of(&design, design.top().architecture).iter().map(|statement| {
        let ConcurrentKind::Process(process) = &statement.kind else { panic!("not a process") };
        let mut names: Vec<_> = process
            .sensitivity
            .iter()
            .flatten()
            .map(|it| fixture.source(design.span(it.loc)))
            .collect();
        names.sort();
        names.join(" ")
    });
    assert_eq!(lists.collect::<Vec<_>>(), ["i v(1) w", "x", "x'stable(1 ns)"]);
}

#[test]
fn a_function_that_is_pure_only_in_name_is_not_static() {
    let design = Fixture::new(
        "package waves is function ramp return real; function level return real; end;
         package body waves is
           procedure sample(value : out real) is begin value := now; end;
           function ramp return real is variable v : real; begin sample(v); return v; end;
           function level return real is variable v : real := 1.0; begin return v; end;
         end;
         use work.waves.all; entity e is end;
         architecture a of e is quantity x, y : real; begin x == 2.0 * ramp; y == 2.0 * level; end;",
    )
    .design("e", &[])
    .unwrap();
    let sides = statements_of(&design, design.top().architecture).iter().map(|it| match &it.kind {
        ConcurrentKind::Simultaneous(SimultaneousKind::Simple { right, .. }) => right.staticness,
        other => panic!("{other:?} is not an equation"),
    });
    assert_eq!(sides.collect::<Vec<_>>(), [Staticness::Dynamic, Staticness::Global]);
}

#[test]
fn literals_with_units_are_stored_in_si() {
    let design = Fixture::new(
        "package p is unit inch is 2.54e-2 meter; unit foot is 12.0 inch; end;
         use work.p.all;
         entity e is generic (a : real := 2.0 foot; b : real := 3 centi meter ** 2; c : real := 5.0 milli gram; d : real := volt); end;
         architecture a of e is begin end;",
    )
    .design("e", &[])
    .unwrap();
    let generics = design.decl(design.top().entity).generics();
    for (&id, (size, unit)) in
        generics.iter().zip([(0.6096, "m"), (3e-4, "m^2"), (5e-6, "kg"), (1.0, "V")])
    {
        let value = design.decl(id).object().unwrap().value.as_ref().unwrap();
        let Some(Scalar::Real(found)) = (&design).fold(value) else { panic!("{value:?}") };
        assert!((found / size - 1.0).abs() < 1e-14, "{found} for {size}");
        assert_eq!((&design).declared_dimension(value.ty).unwrap().to_string(), unit);
    }
}

#[test]
fn a_conversion_specification_binds_its_converter_and_finds_its_two_ports() {
    let design = Fixture::new(
        "library ieee; use ieee.electrical_systems.all;
         entity driver is port (terminal supply, pad : electrical; enable : in bit := '1'; d : in bit); end;
         architecture ideal of driver is begin end;
         library ieee; use ieee.electrical_systems.all;
         entity e is end;
         architecture a of e is
           terminal vdd : electrical;
           for terminal all : electrical
             for signal out bit use entity work.driver port map (supply => vdd);
           end for;
         begin end;",
    )
    .design("e", &[])
    .unwrap();
    let DeclKind::Architecture(top) = &design.decl(design.top().architecture).kind else {
        panic!("no architecture")
    };
    let Item::WireConfiguration(configuration) = &top.items[1] else { panic!("{:?}", top.items) };
    let conversion = &configuration.conversions[0];
    assert_eq!((conversion.net_port, conversion.view_port), (1, 3));
    let binding = design.binding(None, conversion.label).unwrap();
    assert_eq!(design.decl(binding.architecture).name, "ideal");
    let are_given: Vec<_> = binding.maps.ports.iter().map(|it| it.value().is_some()).collect();
    assert_eq!(are_given, [true, false, false, false]);
}

#[test]
fn tops_carry_their_directives_and_architectures() {
    let text = "entity ported is port (p : bit); end;
         configuration closed of ported is for a end for; end;
         library ieee;
         -- amsel:  sim --stop 5ms
         entity Bench is generic (n : integer := 1); end;
         architecture one of bench is begin end;
         architecture two of bench is begin end;";
    let snapshot = Fixture::new(text).database.snapshot();
    let [top] = &snapshot.tops(snapshot.files()[0]).unwrap()[..] else { panic!("not one top") };
    assert_eq!((top.name.as_str(), &text[top.name_range]), ("bench", "Bench"));
    assert_eq!(top.architectures, ["one", "two"]);
    let directive = top.directive.as_ref().unwrap();
    assert_eq!([directive.text.as_str(), &text[directive.range]], ["sim --stop 5ms"; 2]);
}
