//! Damaged and extreme input.

use proptest::{
    prelude::*,
    sample::Index,
    test_runner::{Config, RngAlgorithm, TestRng, TestRunner},
};

use super::{
    cases::cases,
    fixture::{Fixture, on_large_stack},
};
use crate::{
    DesignError, Limits, Settings, Severity,
    hir::{Decl, DeclKind},
};

#[test]
fn damaged_cases_give_diagnostics_inside_their_files_or_sound_designs() {
    on_large_stack(|| {
        let cases = cases();
        let damage = (
            any::<Index>(),
            prop::collection::vec((any::<bool>(), any::<Index>(), any::<Index>()), 1..6),
        );
        let config = Config { cases: 400, failure_persistence: None, ..Config::default() };
        let mut runner =
            TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
        let outcome = runner.run(&damage, |(case, changes)| {
            let mut words: Vec<_> =
                case.get(&cases).1.split_inclusive([' ', '\n', '(', ')', '.']).collect();
            for (is_deletion, place, other) in changes {
                let replacement = if is_deletion { " " } else { *other.get(&words) };
                *place.get_mut(&mut words) = replacement;
            }
            let fixture = Fixture::new(&words.concat());
            let snapshot = fixture.database.snapshot();
            for diagnostic in fixture.diagnostics() {
                for span in diagnostic.related.iter().map(|it| it.span).chain([diagnostic.span]) {
                    prop_assert!(usize::from(span.range.end()) <= snapshot.text(span.file).len());
                }
            }
            for top in snapshot.files().into_iter().flat_map(|file| snapshot.tops(file).unwrap()) {
                if let Ok(design) = snapshot.design(top.unit, None, &[]) {
                    let own = design.units().iter().filter(|it| !snapshot.is_bundled(it.id.file));
                    let holds_error = |decl: &&Decl| {
                        decl.kind == DeclKind::Error || format!("{decl:?}").contains("kind: Error")
                    };
                    prop_assert_eq!(own.flat_map(|unit| &unit.decls).find(holds_error), None);
                }
            }
            Ok(())
        });
        outcome.unwrap();
    });
}

#[test]
fn a_sum_of_fifty_thousand_terms_is_legal() {
    on_large_stack(|| {
        let sum = vec!["x * 2.0"; 50_000].join(" + ");
        let fixture = Fixture::new(&format!(
            "entity e is end; architecture a of e is quantity x : real; begin 1.0 == {sum}; end;"
        ));
        assert_eq!(fixture.diagnostics(), []);
        assert!(fixture.design("e", &[]).is_ok());
    });
}

#[test]
fn a_chain_too_deep_for_the_stack_is_refused() {
    on_large_stack(|| {
        let sum = vec!["1"; 200_000].join(" + ");
        let fixture = Fixture::new(&format!("package p is constant c : integer := {sum}; end;"));
        let codes: Vec<_> = fixture.diagnostics().iter().map(|it| it.code).collect();
        assert_eq!(codes, ["limit-exceeded"]);
    });
}

#[test]
fn limits_can_be_raised_as_far_as_the_stack_holds_and_no_further() {
    on_large_stack(|| {
        let codes = |nesting: u32, operators: u32, limits: Limits| {
            let [open, close] = ["abs (", ")"].map(|it| it.repeat(nesting as usize));
            let sum = " + x".repeat(operators as usize);
            let mut fixture = Fixture::new(&format!(
                "entity e is end;
                architecture a of e is quantity x : real; begin 1.0 == {open}x{sum}{close}; end;"
            ));
            fixture.database.set_settings(Settings { limits, ..Settings::default() });
            fixture.diagnostics().iter().map(|it| it.code).collect::<Vec<_>>()
        };
        let Limits { nesting, operators } = Limits::HIGHEST;
        let endless = Limits { nesting: u32::MAX, operators: u32::MAX };
        assert_eq!(codes(600, 1, Limits::default()), ["limit-exceeded"]);
        assert_eq!(codes(1, 11, Limits { operators: 10, ..endless }), ["limit-exceeded"]);
        assert_eq!(codes(nesting / 2 - 10, operators, endless), [""; 0]);
        assert_eq!(codes(100_000, 1, endless), ["limit-exceeded"]);
    });
}

#[test]
fn records_that_double_at_each_level_are_refused() {
    let doubled = (1..40).map(|it| format!("type r{it} is record a, b : r{}; end record;", it - 1));
    let fixture = Fixture::new(&format!(
        "package p is subtype r0 is real; {} signal s : r39; end;",
        String::from_iter(doubled)
    ));
    let codes: Vec<_> = fixture.diagnostics().iter().map(|it| it.code).collect();
    assert!(!codes.is_empty() && codes.iter().all(|code| *code == "limit-exceeded"), "{codes:?}");
}

#[test]
fn constants_that_double_at_each_level_are_legal() {
    let doubled = (1..40).map(|it| {
        let before = it - 1;
        format!(
            "constant r{it} : r := (a => r{before}.a + r{before}.a);
            constant s{it} : string := s{before} & s{before};"
        )
    });
    let fixture = Fixture::new(&format!(
        "package p is end;
        package body p is
          type r is record a : integer; end record;
          constant r0 : r := (a => 0);
          constant s0 : string := \"\";
          {}
          procedure q(s : string) is begin case s is when s39 => null; when others => end case; end;
        end;",
        String::from_iter(doubled)
    ));
    assert_eq!(fixture.diagnostics().iter().find(|it| it.severity == Severity::Error), None);
}

#[test]
fn a_count_of_equations_may_exceed_any_integer() {
    let fixture = Fixture::new(
        "entity source is port (quantity q : out real); end;
        entity e is end;
        architecture a of e is
          type big is range 0 to 2 ** 62;
          quantity x : real;
        begin
          g : for i in big generate h : for j in big generate k : for l in big generate
            u : entity work.source port map (x);
            v : entity work.source port map (x);
          end generate; end generate; end generate;
        end;",
    );
    let codes: Vec<_> = fixture.diagnostics().iter().map(|it| it.code).collect();
    assert_eq!(codes, ["equation-count"]);
}

#[test]
fn packages_that_instantiate_each_other_with_ever_new_types_are_refused() {
    on_large_stack(|| {
        let fixture = Fixture::new(
            "package ping is generic (type t); end;
            package pong is generic (type t); end;
            package body ping is
              type inner is (only);
              package other is new work.pong generic map (inner);
            end;
            package body pong is package other is new work.ping generic map (t); end;
            entity top is end;
            architecture a of top is package first is new work.ping generic map (bit); begin end;",
        );
        let Err(DesignError::Diagnostics(errors)) = fixture.design("top", &[]) else {
            panic!("the design has no end");
        };
        assert_eq!(Vec::from_iter(errors.iter().map(|it| it.code)), ["limit-exceeded"]);
    });
}
