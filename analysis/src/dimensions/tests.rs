//! Tests of what the marked cases in `cases/dimension_*.vhd` cannot show.

mod mutation;
mod notation;
mod oracle;

use std::{cell::RefCell, path::Path};

use amsel_syntax::TextSize;
use expect_test::expect;

use crate::{
    Database, Diagnostic, Settings,
    database::hir,
    hir::{DeclId, FileId, UnitId},
};

thread_local! {
    static INFERRED: RefCell<Vec<UnitId>> = const { RefCell::new(Vec::new()) };
}

pub(super) fn record_inference(unit: UnitId) {
    INFERRED.with_borrow_mut(|units| units.push(unit));
}

/// A project of one file.
#[derive(Default)]
struct Model {
    database: Database,
    text: String,
}

impl Model {
    fn new(text: &str) -> Model {
        let mut model = Model::default();
        model.set(text);
        model
    }

    /// An architecture with a branch `v`, `i` and the generics `r`, `c` and the plain `k`.
    fn with(declarations: &str, statements: &str) -> Model {
        Model::new(&format!(
            "library ieee; use ieee.math_real.all;
            use ieee.electrical_systems.all, ieee.mechanical_systems.all;
            use ieee.fundamental_constants.all;
            entity e is generic (r : resistance := 1.0; c : capacitance := 1.0; k : real := 1.0);
            end;
            architecture a of e is terminal p : electrical; quantity v across i through p;
            {declarations} begin {statements} end;"
        ))
    }

    fn set(&mut self, text: &str) -> FileId {
        self.text = text.to_owned();
        self.database.set_file(Path::new("model.vhd"), text.into(), &[])
    }

    fn file(&self) -> FileId {
        self.database.snapshot().files()[0]
    }

    fn warnings(&self) -> Vec<Diagnostic> {
        let mut found = self.database.snapshot().diagnostics(self.file()).unwrap();
        let is_error =
            |it: &&Diagnostic| it.severity == crate::Severity::Error && it.code != "equation-count";
        assert_eq!(found.iter().find(is_error), None, "{}", self.text);
        found.retain(|it| it.code == "dimension-mismatch");
        found
    }

    fn object(&self, name: &str) -> DeclId {
        let units =
            (0..).map(|index| hir(&self.database.store, UnitId { file: self.file(), index }));
        let mut found = units.map_while(|unit| unit).filter_map(|unit| {
            let index = unit.decls.iter().position(|decl| decl.name == name)?;
            Some(DeclId { unit: unit.id, index: index as u32 })
        });
        found.next().unwrap()
    }

    fn unit_of(&self, name: &str) -> Option<String> {
        super::unit_of_object(&self.database.store, self.object(name), false).map(|it| it.symbol)
    }

    /// The warnings with their notes, as text.
    fn report(&self) -> String {
        let mut report = String::new();
        for warning in self.warnings() {
            report += &format!("{}\n", warning.message);
            for related in warning.related {
                report += &format!("  {}: {}\n", &self.text[related.span.range], related.message);
            }
            for line in warning.fixes.into_iter().map(|fix| fix.title).chain(warning.help) {
                report += &format!("  {line}\n");
            }
        }
        report
    }
}

#[test]
fn a_warning_shows_both_sides_and_where_they_came_from() {
    let declarations = "quantity x, y, z : real;
        function sum(a, b : real) return real is begin return a + b; end;";
    let statements = "i == k * v; x == v / k; y == x + i; z == sum(v, i); assert exp(k) > 1.0;";
    expect![[r#"
        `i` is in A, but `x` is in V^2/A
          x == v / k;: `x` is in V^2/A because of this
          it lacks a factor in Ohm^2; if that is meant, add `-- allow dimension-mismatch`
        `i` is in A, but `b` of `sum` must be in V
          it lacks a factor in Ohm; if that is meant, add `-- allow dimension-mismatch`
        `k` is in S, but the argument of `exp` must be a pure number
          i == k * v;: `k` is in S because of this
          it lacks a factor in Ohm; if that is meant, add `-- allow dimension-mismatch`
    "#]]
    .assert_eq(&Model::with(declarations, statements).report());
}

#[test]
fn the_first_fix_is_the_likeliest_and_every_fix_settles_the_conflict() {
    for (slip, mended) in [
        ("v == i / r;", "v == i * r;"),
        (
            "i == (v - 1.0) * -- by Ohm's law / 2\n (r + r);",
            "i == (v - 1.0) / -- by Ohm's law / 2\n (r + r);",
        ),
        ("i == c * v;", "i == c * v'dot;"),
        ("i == c * ( v );", "i == c * ( v'dot );"),
        ("i == v / r + c * v;", "i == v / r + c * v'dot;"),
        ("c * v + v / r == i;", "c * v'dot + v / r == i;"),
        ("v == -i / c;", "v == -i'integ / c;"),
        ("i == (v'dot) / r;", "i == (v) / r;"),
        ("v == sqrt(v * i / r);", "v == sqrt(v * i * r);"),
    ] {
        let mut model = Model::with("", slip);
        let ([warning], text) = (&model.warnings()[..], model.text.clone()) else {
            panic!("{slip}")
        };
        assert!(!warning.fixes.is_empty(), "{slip}");
        for (position, fix) in warning.fixes.iter().enumerate() {
            let mut fixed = text.clone();
            fixed.replace_range(std::ops::Range::<usize>::from(fix.range), &fix.replacement);
            assert!(position > 0 || fixed.contains(mended), "{slip}: {}", fix.title);
            model.set(&fixed);
            assert_eq!(model.report(), "", "{slip}: {}", fix.title);
        }
    }
}

#[test]
fn the_strict_setting_makes_literal_factors_pure_numbers() {
    for (statement, count) in [
        ("v == 1.0e3 * i;", 1),
        ("v == kilo * i;", 1),
        ("v == 2.0 * r * i + 0.7;", 0),
        ("v == 5.0;", 0),
    ] {
        let mut model = Model::with("", statement);
        assert_eq!(model.warnings(), []);
        model.database.set_settings(Settings { strict_dimensions: true, ..Settings::default() });
        assert_eq!(model.warnings().len(), count, "{statement}");
    }
}

#[test]
fn plain_objects_get_the_units_that_their_uses_imply() {
    let model = Model::with(
        "quantity heat, ratio, loose : real; constant eps : real := 1.0e-9;
        function twice(x : real) return real is begin return x + x; end;",
        "i == k * twice(v); heat == v * i; ratio == v / (r * i); loose == 2.0 * v;
        process is variable one, both : real;
        begin one := v'dot; both := v; both := i; wait until i > eps; end process;",
    );
    for (name, unit) in [
        ("k", Some("S")),
        ("r", Some("Ohm")),
        ("heat", Some("W")),
        ("ratio", Some("1")),
        ("one", Some("V/s")),
        ("eps", Some("A")),
        ("loose", None),
        ("both", None),
        ("x", None),
    ] {
        assert_eq!(model.unit_of(name).as_deref(), unit, "{name}");
    }
    let at = TextSize::new(model.text.find("* i;").unwrap() as u32);
    let (range, unit) = super::unit_at(&model.database.store, model.file(), at, false).unwrap();
    assert_eq!((&model.text[range], &*unit), ("v * i", "W"));
}

#[test]
fn a_design_knows_the_units_that_are_safe_to_plot() {
    let symbols = |declarations: &str, statements: &str, names: [&str; 2]| {
        let model = Model::with(declarations, statements);
        let top = UnitId { file: model.file(), index: 0 };
        let design = model.database.snapshot().design(top, None, &[]).unwrap();
        names.map(|name| design.unit_symbol(model.object(name)).unwrap_or("none").to_owned())
    };
    let plain = "quantity x, y : real;";
    assert_eq!(symbols(plain, "i == 0.0; x == c * v; y == v / v;", ["x", "y"]), ["C", "none"]);
    assert_eq!(symbols(plain, "i == 0.0; x == now; y'dot == -y;", ["x", "v"]), ["none", "V"]);
    let shaft = "terminal s : rotational; quantity phi across t through s; quantity x, y : real;";
    assert_eq!(
        symbols(shaft, "i == 0.0; t == 0.0; x == phi'dot; y == -t;", ["x", "y"]),
        ["rad/s", "N*m"]
    );
    let scaled = "quantity x, y : real; attribute symbol of x : quantity is \"mm\";";
    assert_eq!(symbols(scaled, "i == 0.0; x == 1.0; y == x;", ["x", "y"]), ["mm", "none"]);
}

#[test]
fn an_edit_is_checked_elsewhere_only_if_it_changes_a_signature() {
    let text = "
        package p is function f(x : real) return real; end;
        package body p is function f(x : real) return real is begin return x + x; end; end;
        entity inner is port (quantity x : in real; quantity y : out real); end;
        architecture a of inner is begin y == x; end;
        entity outer is end;
        architecture a of outer is quantity x, y : real;
        begin x == work.p.f(now); u : entity work.inner port map (x, y); end;
        entity digital is end;
        architecture a of digital is signal s : bit; begin s <= not s after 1 ns; end;";
    let checked_after = |old: &str, new: &str| {
        let mut model = Model::new(text);
        model.warnings();
        INFERRED.take();
        model.set(&text.replace(old, new));
        model.warnings();
        let mut units: Vec<_> = INFERRED.take().into_iter().map(|unit| unit.index).collect();
        units.sort();
        units
    };
    assert_eq!(checked_after("y == x;", "y  ==  x; -- a comment\n"), [0; 0]);
    assert_eq!(checked_after("not s", "s"), [0; 0]);
    assert_eq!(checked_after("y == x;", "abs x == y + 1.0;"), [3]);
    assert_eq!(checked_after("y == x;", "y == x * x;"), [3, 5]);
    assert_eq!(checked_after("x + x", "x - 1.0"), [1]);
    assert_eq!(checked_after("x + x", "x * x"), [1, 5]);
}

#[test]
fn exponents_too_large_to_hold_are_passed_over() {
    let squarings = "x := x * x; ".repeat(40);
    let statements = format!(
        "v == ((i ** 30000) ** 30000) * r ** (-32768) * v ** 1.0e300;
        process is variable x : real; begin x := v; {squarings} wait until x > 0.0; end process;"
    );
    assert_eq!(Model::with("", &statements).report(), "");
}
