//! Which units an edit makes us analyse again, and that no edit leaves a stale result.

use std::path::Path;

use proptest::{
    prelude::*,
    test_runner::{Config, RngAlgorithm, TestRng, TestRunner},
};

use super::fixture::{Fixture, on_large_stack, split};
use crate::{Cancelled, Database, items::header};

const PROJECT: &str = "
--@ file types.vhd
package types is
  constant width : natural := 4;
  subtype word is bit_vector(width - 1 downto 0);
  function parity(value : word) return bit;
end package;

package body types is
  function parity(value : word) return bit is
  begin
    return xor value;
  end function;
end package body;
--@ file cell.vhd
use work.types.all;
entity cell is
  port (input : in word; output : out bit);
end entity;

architecture rtl of cell is
begin
  output <= parity(input);
end architecture;
--@ file top.vhd
use work.types.all;
entity top is
end entity;

architecture test of top is
  signal input : word := \"0110\";
  signal output : bit;
begin
  unit : entity work.cell(rtl) port map (input => input, output => output);
end architecture;
--@ file other.vhd
package other is
  constant answer : integer := 42;
end package;
";

/// The units that are analysed to bring all diagnostics up to date after `change`.
fn analysed_after(change: impl FnOnce(&mut Fixture)) -> Vec<String> {
    let mut fixture = Fixture::new(PROJECT);
    assert_eq!(fixture.diagnostics(), []);
    fixture.database.store.analysed.lock().unwrap().clear();
    change(&mut fixture);
    fixture.diagnostics();
    let store = &fixture.database.store;
    let units = store.analysed.lock().unwrap().clone();
    let headers = units.into_iter().filter_map(|unit| header(store, unit));
    let mut names: Vec<_> = headers.map(|it| format!("{:?} {}", it.kind, it.name)).collect();
    names.sort();
    names
}

#[test]
fn a_comment_in_a_package_analyses_only_that_package() {
    let analysed = analysed_after(|it| it.edit("types.vhd", "  subtype", "  -- A bus.\n  subtype"));
    assert_eq!(analysed, ["Package types"]);
}

#[test]
fn a_comment_between_units_analyses_nothing() {
    let analysed =
        analysed_after(|it| it.edit("types.vhd", "package types", "-- Types.\npackage types"));
    assert_eq!(analysed, [""; 0]);
}

#[test]
fn an_edit_in_a_package_body_analyses_only_that_body() {
    assert_eq!(analysed_after(|it| it.edit("types.vhd", "xor", "and")), ["PackageBody types"]);
}

#[test]
fn an_edit_in_an_architecture_analyses_only_that_architecture() {
    assert_eq!(
        analysed_after(|it| it.edit("cell.vhd", "<= parity", "<= not parity")),
        ["Architecture rtl"]
    );
}

#[test]
fn a_new_file_analyses_only_its_own_units() {
    let add = |it: &mut Fixture| {
        _ = it.database.set_file(Path::new("new.vhd"), "entity e is end;".into(), &[])
    };
    assert_eq!(analysed_after(add), ["Entity e"]);
}

#[test]
fn a_changed_declaration_analyses_just_the_units_that_can_see_it() {
    assert_eq!(
        analysed_after(|it| it.edit("cell.vhd", "output : out bit", "output : buffer bit")),
        ["Architecture rtl", "Architecture test", "Entity cell"]
    );
}

#[test]
fn a_removed_file_is_missed_until_it_returns() {
    let mut fixture = Fixture::new(PROJECT);
    let (path, _, text) = split(PROJECT).swap_remove(2);
    fixture.database.remove_file(&path);
    let messages: Vec<_> = fixture.diagnostics().into_iter().map(|it| it.message).collect();
    assert_eq!(messages, ["there is no `cell` in library `work`"]);
    fixture.database.set_file(&path, text.into(), &[]);
    assert_eq!(fixture.diagnostics(), []);
}

#[test]
fn a_change_cancels_the_work_of_a_snapshot() {
    let mut fixture = Fixture::new(PROJECT);
    let snapshot = fixture.database.snapshot();
    let reader = std::thread::spawn(move || {
        loop {
            if let Err(cancelled) = snapshot.diagnostics_of(&snapshot.files()) {
                return cancelled;
            }
        }
    });
    fixture.database.remove_file(Path::new("other.vhd"));
    assert_eq!(reader.join().unwrap(), Cancelled);
}

/// Text whose insertion changes what names mean, up to making units depend on each other.
const INSERTIONS: [&str; 12] = [
    "use work.other.all;\n",
    "use work.types.all;\n",
    "use work.cell;\n",
    "library work;\n",
    "constant width : integer := 8;\n",
    "signal output : integer;\n",
    "-- note\n",
    "package types is constant width : natural := 2; end;\n",
    "entity cell is port (input : in bit); end;\n",
    "architecture rtl of cell is begin end;\n",
    "output <= '1';\n",
    "end\n",
];

#[test]
fn random_edits_end_in_the_diagnostics_of_a_fresh_start() {
    on_large_stack(|| {
        let edits = prop::collection::vec(
            (
                0..4u8,
                any::<prop::sample::Index>(),
                any::<prop::sample::Index>(),
                prop::sample::select(&INSERTIONS[..]),
            ),
            1..12,
        );
        let config = Config { cases: 200, failure_persistence: None, ..Config::default() };
        let mut runner =
            TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
        let outcome = runner.run(&edits, |edits| {
            let mut fixture = Fixture::new(PROJECT);
            let mut files: Vec<_> =
                split(PROJECT).into_iter().map(|(path, _, text)| (path, text, true)).collect();
            for (action, file, line, insertion) in edits {
                fixture.diagnostics();
                let (path, text, is_present) = file.get_mut(&mut files);
                let mut lines: Vec<_> = text.split_inclusive('\n').collect();
                match action {
                    0 => *is_present = !*is_present,
                    1 if !lines.is_empty() => _ = lines.remove(line.index(lines.len())),
                    2 => lines.insert(0, insertion),
                    _ => lines.insert(line.index(lines.len() + 1), insertion),
                }
                *text = lines.concat();
                fixture.database.set_file(path, text.as_str().into(), &[]);
                if !*is_present {
                    fixture.database.remove_file(path);
                }
            }
            // Setting every path first gives the files the same ids.
            let mut fresh = Fixture { database: Database::new() };
            for (path, text, is_present) in &files {
                fresh.database.set_file(path, text.as_str().into(), &[]);
                if !is_present {
                    fresh.database.remove_file(path);
                }
            }
            prop_assert_eq!(fixture.diagnostics(), fresh.diagnostics());
            Ok(())
        });
        outcome.unwrap();
    });
}
