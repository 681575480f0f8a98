//! Past each limit the answer is a diagnostic, and `amsel.toml` moves the limit. On Unix every run
//! here is capped in memory and in processor time.

use crate::support::models::bench;
use crate::support::{Folder, Run};

/// Stacks and the engine's memory are reserved by the gigabyte but hardly touched, so the cap is on
/// the address space and wide.
const CAPS: &str = "ulimit -t 120; ulimit -v 12000000 2>/dev/null";

fn capped(folder: &Folder, arguments: &str) -> Run {
    folder.run_capped(CAPS, &format!("{arguments} --format json"))
}

#[track_caller]
fn refuses(folder: &Folder, command: &str, code: &str, key: &str) {
    let run = capped(folder, command).exits(1).says(&format!("`{key}`"));
    let codes =
        Vec::from_iter(run.faults().iter().map(|it| it.split_once(' ').unwrap().1.to_owned()));
    assert_eq!(codes, [code]);
}

/// The model needs more than `low` and no more than `high`.
#[track_caller]
fn is_adjustable(text: &str, command: &str, key: &str, [low, high]: [&str; 2]) {
    let folder = Folder::with(&[("top.vhd", text)]);
    folder.write("amsel.toml", format!("[limits]\n{key} = {low}"));
    let code = if key == "delta-cycles" { "delta-limit" } else { "limit-exceeded" };
    refuses(&folder, command, code, key);
    folder.write("amsel.toml", format!("[limits]\n{key} = {high}"));
    capped(&folder, command).exits(0);
}

fn constant(value: &str) -> String {
    bench("top", &format!("constant n : integer := {value};"), "assert n > 0;")
}

fn brackets(depth: usize) -> String {
    constant(&format!("{}1{}", "(".repeat(depth), ")".repeat(depth)))
}

fn sum(terms: usize) -> String {
    let value = vec!["one"; terms].join(" + ");
    bench("top", "signal one : integer := 1;", &format!("assert {value} = {terms};"))
}

fn tower(height: u32) -> String {
    format!(
        "entity top is generic (left : natural := {height}); end;
        architecture a of top is begin
          more : if left > 0 generate u : entity work.top generic map (left - 1); end generate;
        end;"
    )
}

fn blocks(count: u64) -> String {
    bench("top", "", &format!("each : for i in 1 to {count} generate end generate;"))
}

fn array(class: &str, bytes: u64) -> String {
    let declaration = format!("{class} image : bit_vector(1 to {bytes});");
    match class {
        "signal" => bench("top", &declaration, ""),
        _ => bench("top", "", &format!("process {declaration} begin wait; end process;")),
    }
}

fn deltas(count: u32) -> String {
    bench("top", "signal n : natural;", &format!("n <= n + 1 when n < {count};"))
}

#[test]
fn the_defaults_stop_what_runs_away() {
    for (text, code, key) in [
        (brackets(100_000), "limit-exceeded", "nesting"),
        (sum(200_000), "limit-exceeded", "operators"),
        (tower(1_000_000), "limit-exceeded", "hierarchy-depth"),
        (blocks(2_000_000_000), "limit-exceeded", "design-size"),
        (array("signal", 1_000_000_000), "limit-exceeded", "memory"),
        (deltas(2_000_000_000), "delta-limit", "delta-cycles"),
    ] {
        refuses(&Folder::with(&[("top.vhd", &text)]), "sim", code, key);
    }
}

#[test]
fn a_huge_file_is_refused_unread() {
    let folder = Folder::with(&[]);
    std::fs::File::create(folder.path("top.vhd")).unwrap().set_len(257 << 20).unwrap();
    for command in ["check", "sim", "lower", "fmt"] {
        refuses(&folder, command, "limit-exceeded", "file-size");
    }
}

#[test]
fn a_sum_of_50_000_terms_is_legal() {
    capped(&Folder::with(&[("top.vhd", &sum(50_000))]), "sim").exits(0);
}

#[test]
fn the_limits_of_analysis_are_adjustable() {
    let padded = constant("1") + &"-- a comment\n".repeat(200);
    for command in ["check", "fmt"] {
        is_adjustable(&padded, command, "file-size", ["'2 KiB'", "4096"]);
    }
    for command in ["sim", "fmt"] {
        is_adjustable(&brackets(600), command, "nesting", ["500", "2_000"]);
    }
    is_adjustable(&brackets(9_000), "fmt", "nesting", ["8_000", "10_000"]);
    is_adjustable(&sum(100), "check", "operators", ["50", "150"]);
}

#[test]
fn the_limits_of_a_run_are_adjustable() {
    for command in ["sim", "check --elaborate", "lower"] {
        is_adjustable(&tower(600), command, "hierarchy-depth", ["1_000", "1_300"]);
        is_adjustable(&blocks(1_000), command, "design-size", ["900", "1_100"]);
    }
    is_adjustable(&array("variable", 3 << 20), "sim", "memory", ["'2 MiB'", "'16 MiB'"]);
    is_adjustable(&deltas(20_000), "sim", "delta-cycles", ["19_000", "21_000"]);
}

#[test]
fn a_wrong_limit_is_reported_at_its_line() {
    let config = "[limits]\nnesting = 0\nmemory = '5 GiB'\nfile-size = 'large'\ndepth = 3";
    let folder = Folder::with(&[("top.vhd", &constant("1")), ("amsel.toml", config)]);
    let run = capped(&folder, "check").exits(1).says("up to 4 GiB").says("hierarchy-depth");
    let places = ["2:11", "3:10", "4:13", "5:1"];
    assert_eq!(run.faults(), places.map(|it| format!("amsel.toml:{it} bad-configuration")));
}
