//! `amsel sim`: its options, its messages and its exit codes.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::support::models::{LOW_PASS, RC, bench, rc_voltage};
use crate::support::{Folder, Run, assert_close};

/// A design that never ends, and reports after every thousand counts.
fn endless() -> Folder {
    let statements =
        "n <= (n + 1) mod 1000 after 1 ns;\nassert n /= 999 report \"lap\" severity note;";
    Folder::with(&[("top.vhd", &bench("top", "signal n : integer := 0;", statements))])
}

#[test]
fn the_directive_gives_defaults_that_the_command_line_overrides() {
    let folder = Folder::with(&[("rc.vhd", RC)]);
    folder.run("sim -o rc.csv").exits(0).says("Wrote rc.csv");
    let table = folder.csv("rc.csv");
    assert_eq!(table.header, ["time", "vc"]);
    assert_eq!(table.numbers("time").last(), Some(&3e-3));
    assert_close(table.at(3e-3, "vc"), rc_voltage(3e-3, 1e3), 5e-3);

    folder.run("sim --stop 2 ms --step 5e-4 -g R=2.0e3 --probe v? -o rc.csv").exits(0);
    let table = folder.csv("rc.csv");
    assert_eq!(table.header, ["time", "vs", "vr", "vc"]);
    assert_eq!(table.numbers("time"), [0.0, 0.5e-3, 1e-3, 1.5e-3, 2e-3]);
    assert_close(table.at(2e-3, "vc"), rc_voltage(2e-3, 2e3), 5e-3);
}

#[test]
fn the_terminal_gets_a_plot_with_units() {
    let run = Folder::with(&[("rc.vhd", RC)]).run("sim").exits(0);
    let run = run.says("vc  ends at 4.32").says("0 V ┤⣀").says("3 ms").says("Simulated rc to 3ms");
    assert!(run.stdout.lines().all(|line| line.chars().count() <= 80));
}

#[test]
fn a_plot_mentions_the_warnings_of_its_design() {
    let folder = Folder::with(&[("rc.vhd", RC)]);
    assert!(!folder.run("sim").exits(0).stderr.contains("warning"));
    folder.write("rc.vhd", RC.replace("vr == r * ir", "vr == ir"));
    folder.run("sim").exits(0).says("1 warning; see `amsel check`");
}

#[test]
fn the_top_is_found_or_asked_for() {
    let reporting =
        |name| bench(name, "", &format!("assert false report \"in {name}\" severity note;"));
    let second = "architecture b of one is begin assert false report \"in b\" severity note; end;";
    let folder =
        Folder::with(&[("one.vhd", &(reporting("one") + second)), ("two.vhd", &reporting("two"))]);
    folder.run("sim").exits(2).says("found 2 tops").says("two  (two.vhd)");
    folder.run("sim --top TWO").exits(0).says("in two");
    folder.run("sim two.vhd .").exits(0).says("in two");
    folder.run("sim --top one").exits(0).says("in b");
    folder.run("sim --top one(a)").exits(0).says("in one");
    folder.run("sim --top one(c)").exits(2);
    folder.run("sim --top three").exits(2).says("found no entity or configuration `three`");
}

#[test]
fn wrong_options_exit_with_2_and_touch_no_file() {
    let folder = Folder::with(&[("rc.vhd", RC), ("rc.csv", "earlier")]);
    for (options, says) in [
        ("--stop soon", "expected a time"),
        ("--step 0", "at least 1fs"),
        ("--reltol -1", "between 0 and 1"),
        ("--ac 1e3:10:5", "F1 must not be above F2"),
        ("--ac 1:10:5 --op", "cannot be used with"),
        ("--ac 1:10:5 -o rc.vcd", "only results over time"),
        ("-o rc.png", ".csv, .vcd"),
        ("--probe vcc", "did you mean `vc`?"),
        ("-g l=1.0", "`l`"),
        ("-g r", "NAME=VALUE"),
    ] {
        folder.run(&format!("sim -o rc.csv {options}")).exits(2).says(says);
    }
    assert_eq!(folder.read("rc.csv"), "earlier");
    assert_eq!(folder.names(), ["rc.csv", "rc.vhd"]);
}

#[test]
fn only_errors_in_needed_units_stop_a_run() {
    let folder = Folder::with(&[("rc.vhd", RC), ("broken.vhd", &bench("broken", "", "x <= y;"))]);
    folder.run("sim --top rc").exits(0);
    folder.run("sim --top broken").exits(1).says("unresolved-name");
}

#[test]
fn reports_carry_their_time_and_an_error_fails_the_run() {
    let statements = "\
process variable text : std.textio.line; begin
  wait for 1 us;
  report \"odd\" & esc & \"[2J\" severity error;
  std.textio.write(text, string'(\"printed\"));
  std.textio.writeline(std.textio.output, text);
  wait;
end process;";
    let folder = Folder::with(&[("top.vhd", &bench("top", "", statements))]);
    let run = folder.run("sim --format json").exits(1);
    let report = &run.records("report")[0];
    assert_eq!((&report["time"], &report["severity"]), (&1e-6.into(), &"error".into()));
    assert_eq!(report["message"], "odd\x1b[2J");
    assert_eq!(run.records("output")[0]["message"], "printed");

    let run = folder.run("sim").exits(1).says("top.vhd:7:3: error at 1us: odd").says("\nprinted\n");
    assert!(!run.stdout.contains('\x1b'), "a report reached the terminal as a command");
}

#[test]
fn a_failed_run_writes_what_it_computed() {
    let statements = "n <= n + 1 after 1 ns;\nassert n < 5 report \"too many\" severity failure;";
    let folder =
        Folder::with(&[("top.vhd", &bench("top", "signal n : integer := 0;", statements))]);
    folder
        .run("sim --stop 1us --step 1ns -o n.csv")
        .exits(1)
        .says("too many")
        .says("failed at 5ns");
    assert_eq!(folder.csv("n.csv").texts("n")[..5], ["0", "1", "2", "3", "4"]);
}

#[test]
fn a_timeout_tells_how_far_the_solver_came() {
    let model = bench("top", "quantity x : real;", "x == now;");
    let folder = Folder::with(&[("top.vhd", &model)]);
    let run = folder.run("sim --stop 1000sec --max-step 1ns --probe x --step 1sec --timeout 3sec");
    let run = run.exits(1).says("time limit of 3s (at ");
    assert!(!run.stderr.contains("(at 0sec)"), "{}", run.stderr);
}

#[test]
fn a_timeout_ends_an_endless_run() {
    endless().run("sim --timeout 200ms --format json").exits(1).says("limit-exceeded");
}

#[test]
fn statistics_count_the_work() {
    let folder = Folder::with(&[("rc.vhd", RC)]);
    folder.run("sim --stats").exits(0).says("Newton iterations");
    let steps = |options| {
        let run = folder.run(&format!("sim --stats --format json {options}")).exits(0);
        run.records("stats")[0]["steps"].as_u64().unwrap()
    };
    assert!(steps("") < 1000);
    assert!(steps("--max-step 1us") >= 2000);
    folder.write("amsel.toml", "[solver]\nmax-step = '1us'");
    assert!(steps("") >= 2000);
    assert!(steps("--max-step 1ms") < 1000);
}

#[test]
fn shuffling_exposes_a_race() {
    let statements = "\
process begin last := 1; wait; end process;
process begin last := 2; wait; end process;
process begin wait for 1 ns; report integer'image(last); wait; end process;";
    let folder =
        Folder::with(&[("top.vhd", &bench("top", "shared variable last : integer;", statements))]);
    let winner = |seed| {
        let run = folder.run(&format!("sim --std 1993 --format json --shuffle {seed}")).exits(0);
        run.records("report")[0]["message"].clone()
    };
    let winners: Vec<_> = (0..16).map(winner).collect();
    assert!(winners.contains(&"1".into()) && winners.contains(&"2".into()), "{winners:?}");
    assert_eq!(winner(3), winners[3]);
}

#[test]
fn the_quiescent_point_is_printed() {
    let folder = Folder::with(&[("filter.vhd", LOW_PASS)]);
    folder.run("sim --op --probe y").exits(0).says("y  2\n");
    let run = folder.run("sim --op --probe y --format json").exits(0);
    assert_close(run.records("value")[0]["value"].as_f64().unwrap(), 2.0, 1e-9);
}

#[test]
fn a_sweep_gives_magnitude_and_phase() {
    let folder = Folder::with(&[("filter.vhd", LOW_PASS)]);
    folder.run("sim --ac 10:100kHz:5 --probe y -o y.csv").exits(0);
    let table = folder.csv("y.csv");
    assert_eq!(table.header, ["frequency", "mag(y)", "phase(y)"]);
    assert_eq!(table.numbers("frequency"), [1e1, 1e2, 1e3, 1e4, 1e5]);
    assert_close(table.at(1e3, "mag(y)"), 0.5f64.sqrt(), 1e-9);
    assert_close(table.at(1e3, "phase(y)"), -45.0, 1e-6);
}

#[test]
fn noise_is_split_by_source() {
    let folder = Folder::with(&[("filter.vhd", LOW_PASS)]);
    let run = folder.run("sim --noise 1:1e6:601 --probe y -o y.csv --format json").exits(0);
    let table = folder.csv("y.csv");
    for (column, density) in [("noise(y)", 5.0), ("noise(y:hum)", 3.0), ("noise(y:hiss)", 4.0)] {
        assert_close(table.at(1e3, column), density * 0.5f64.sqrt(), 1e-9);
    }
    let budget = &run.records("noise")[0];
    let power = 25.0 * 1e3 * (1e3f64.atan() - 1e-3f64.atan());
    assert_close(budget["rms"].as_f64().unwrap(), power.sqrt(), 0.05);
    assert_close(budget["shares"]["hiss"].as_f64().unwrap(), 0.64, 1e-9);
    folder.run("sim --noise 1:1e6:61 --probe y").exits(0).says("64.0 % of the power from hiss");
}

#[test]
fn a_closed_pipe_is_a_clear_error() {
    let folder = endless();
    let mut child =
        folder.command("sim").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    Run::from(child.wait_with_output().unwrap()).exits(1).says("cannot write to standard output");
}

#[cfg(unix)]
#[test]
fn an_interrupted_run_keeps_its_results() {
    let folder = endless();
    folder.write("n.csv", "earlier");
    let mut child = folder
        .command("sim --step 1us -o n.csv")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let output = BufReader::new(child.stdout.as_mut().unwrap());
    assert_eq!(output.lines().take(3).count(), 3);
    assert_eq!(folder.read("n.csv"), "earlier");
    folder.shell(&format!("kill -INT {}", child.id())).exits(0);
    Run::from(child.wait_with_output().unwrap()).exits(1).says("Interrupted top");
    assert_eq!(folder.csv("n.csv").numbers("time")[..3], [0.0, 1e-6, 2e-6]);
    assert_eq!(folder.names(), ["n.csv", "top.vhd"]);
}

#[cfg(unix)]
#[test]
fn a_second_interrupt_quits_and_leaves_the_files_as_they_were() {
    use std::os::unix::process::ExitStatusExt;

    use crate::support::await_until;

    let folder = endless();
    folder.write("n.csv", "earlier");
    // Opening a pipe that nobody reads is a wait that the first interrupt does not end.
    folder.shell("mkfifo stuck.csv").exits(0);
    let mut child = folder.command("sim -o n.csv -o stuck.csv").spawn().unwrap();
    await_until(|| folder.names().iter().any(|name| name.starts_with(".amsel-")));
    await_until(|| {
        folder.shell(&format!("kill -INT {}", child.id())).exits(0);
        child.try_wait().unwrap().is_some()
    });
    assert_eq!(child.wait().unwrap().signal(), Some(2));
    assert_eq!(folder.names(), ["n.csv", "stuck.csv", "top.vhd"]);
    assert_eq!(folder.read("n.csv"), "earlier");
}

#[cfg(unix)]
#[test]
fn a_full_disk_leaves_the_old_file() {
    let folder = endless();
    folder.write("n.csv", "earlier");
    folder.run_capped("ulimit -f 8", "sim -o n.csv").exits(1).says("cannot write `n.csv`");
    assert_eq!(folder.read("n.csv"), "earlier");
    assert_eq!(folder.names(), ["n.csv", "top.vhd"]);
    folder.run("sim -o missing/n.csv").exits(1).says("cannot write `missing/n.csv`");
}
