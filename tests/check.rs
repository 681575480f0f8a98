//! `amsel check`: what it prints, and its exit codes.

use crate::support::models::{RC, bench};
use crate::support::{Folder, Run};

fn misspelt() -> Folder {
    let text = bench("top", "signal count, idle : integer;", "count <= cuont + 1 after 1 ns;");
    Folder::with(&[("top.vhd", &text)])
}

#[test]
fn a_clean_model_passes() {
    let folder = Folder::with(&[("rc.vhd", RC)]);
    folder.run("check").exits(0).says("Checked 1 file: no errors");
    assert_eq!(folder.run("check --elaborate --format json").exits(0).faults(), [""; 0]);
}

#[test]
fn an_error_shows_its_place_and_its_line() {
    let run = misspelt().run("check top.vhd").exits(1).says("error[unresolved-name]");
    let run =
        run.says("--> top.vhd:5:10").says("5 | count <= cuont + 1 after 1 ns;\n  |          ^^^^^");
    assert!(!run.stdout.contains('\x1b'), "colour went into a pipe");
}

#[test]
fn colour_can_be_forced() {
    let output =
        misspelt().command("check").env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR").output();
    Run::from(output.unwrap()).says("\x1b[");
}

#[test]
fn json_gives_both_ends_of_a_range() {
    let run = misspelt().run("check --format json").exits(1);
    assert_eq!(run.faults(), ["top.vhd:5:10 unresolved-name"]);
    let error = run.records("diagnostic").into_iter().find(|it| it["severity"] == "error").unwrap();
    assert_eq!((&error["end_line"], &error["end_column"]), (&5.into(), &15.into()));
}

#[test]
fn hints_stay_out_of_the_way_of_errors() {
    let folder = misspelt();
    folder.write("other.vhd", bench("other", "signal idle : bit;", ""));
    assert!(!folder.run("check").says("(list with --hints)").stdout.contains("hint[unused]"));
    folder.run("check --hints").says("other.vhd:3:8: hint[unused]");
    folder.run("check other.vhd").exits(0).says("hint[unused]");
}

#[test]
fn wrong_usage_exits_with_2() {
    let folder = Folder::with(&[("notes.txt", "")]);
    folder.run("").exits(2);
    folder.run("check --fast").exits(2);
    folder.run("check --std 2019").exits(2).says("1993 or 2008");
    folder.run("check missing.vhd").exits(2).says("cannot open `missing.vhd`");
    folder.run("check").exits(2).says("found no VHDL files");
}

#[test]
fn a_bad_directive_is_a_warning_on_its_word() {
    let folder = Folder::with(&[("rc.vhd", &RC.replace("3ms", "3xs"))]);
    assert_eq!(folder.run("check --format json").exits(0).faults(), ["rc.vhd:3:22 bad-directive"]);
    folder.run("sim").exits(1).says("`xs` is not a unit of time");
}

#[test]
fn elaboration_finds_more_and_writes_nothing() {
    let text = "\
entity leaf is generic (n : integer); end;
architecture a of leaf is
  file log : std.textio.text open write_mode is \"log.txt\";
  constant width : natural := n;
begin end;
entity top is generic (n : integer := 0); end;
architecture a of top is begin u : entity work.leaf generic map (n - 1); end;
";
    let folder = Folder::with(&[("top.vhd", text), ("log.txt", "precious")]);
    folder.run("check").exits(0);
    folder.run("check --elaborate").exits(1).says("top.vhd:4:");
    assert_eq!(folder.read("log.txt"), "precious");
}

#[test]
fn a_fault_at_the_very_end_of_a_file_is_shown() {
    for text in ["entity", "entity e is\n", "entity é is -- é", "\n\n\"", "entity e is end;\n/*"]
    {
        Folder::with(&[("e.vhd", text)]).run("check").exits(1).says("error[syntax]").says("e.vhd:");
    }
}

#[test]
fn a_directive_that_nothing_reads_is_a_warning() {
    let text = format!(
        "-- amsel: sim --stop 1ms\n{RC}-- amsel: sim -g n=1\nentity e is generic (n : bit); end;"
    );
    let run = Folder::with(&[("rc.vhd", &text)]).run("check --format json").exits(0);
    assert_eq!(run.faults(), ["rc.vhd:1:1 bad-directive"]);
}

#[test]
fn every_shell_gets_completions() {
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let run = Folder::with(&[]).run(&format!("completions {shell}")).exits(0);
        assert!(!run.says("lower").says("max-step").stdout.contains("preview-worker"), "{shell}");
    }
}
