//! Saving a model, and what comes back.

use serde_json::{Value, json};

use crate::support::editor::{Editor, range};
use crate::support::models::{LOW_PASS, RC, SPIN, bench, package, rc_voltage, user_of};
use crate::support::{Folder, assert_close};

/// Opens and saves a file, in a server with these preview settings.
fn saved<'a>(folder: &'a Folder, name: &str, settings: Value) -> Editor<'a> {
    let mut editor =
        Editor::with(folder, json!({ "initializationOptions": { "preview": settings } }));
    editor.open(name);
    editor.save(name);
    editor
}

#[track_caller]
fn next_preview(editor: &mut Editor, status: &str) -> Value {
    let preview = editor.next("amsel/preview");
    assert_eq!(preview["status"], status, "{}", preview["message"]);
    preview
}

fn last(trace: &Value, axis: &str) -> f64 {
    trace[axis].as_array().unwrap().last().unwrap().as_f64().unwrap()
}

#[track_caller]
fn hint_on(editor: &mut Editor, name: &str, start: &str) -> String {
    let hints = editor.hints(name);
    hints
        .iter()
        .find(|hint| hint.starts_with(start))
        .unwrap_or_else(|| panic!("{hints:#?}"))
        .clone()
}

#[test]
fn open_edit_and_save_gives_the_changed_waveform_and_its_sparkline() {
    let folder = Folder::with(&[("rc.vhd", RC)]);
    let mut editor = Editor::new(&folder);
    editor.open("rc.vhd");
    editor.save("rc.vhd");
    let preview = next_preview(&mut editor, "done");
    assert_eq!(
        [&preview["uri"], &preview["version"], &preview["top"]],
        [&json!(editor.uri("rc.vhd")), &json!(1), &json!("rc")]
    );
    assert_eq!(preview["x"], json!({ "name": "time", "unit": "s" }));
    let [trace] = &preview["traces"].as_array().unwrap()[..] else { panic!("only vc is probed") };
    assert_eq!([&trace["name"], &trace["unit"]], ["vc", "V"]);
    assert_eq!(last(trace, "x"), 3e-3);
    assert_close(last(trace, "y"), rc_voltage(3e-3, 1e3), 5e-3);
    editor.next("workspace/inlayHint/refresh");
    assert_eq!(hint_on(&mut editor, "rc.vhd", "8:"), "8:32 ▁▁▁▁▁███████████ 0 V … 5 V");
    let hint = hint_on(&mut editor, "rc.vhd", "11:36 vc ▁▁");
    assert!(hint.ends_with("█ 0 V … 4.32 V"), "{hint}");

    editor.edit("rc.vhd", range((4, 29), (4, 30)), "4");
    editor.save("rc.vhd");
    let preview = next_preview(&mut editor, "done");
    assert_eq!(preview["version"], 2);
    assert_close(last(&preview["traces"][0], "y"), rc_voltage(3e-3, 4e3), 5e-3);
    let hint = hint_on(&mut editor, "rc.vhd", "11:36 vc ▁▁");
    assert!(hint.ends_with("█ 0 V … 1.97 V"), "{hint}");
}

#[test]
fn sparklines_follow_their_declarations() {
    let folder = Folder::with(&[("rc.vhd", RC)]);
    let mut editor = saved(&folder, "rc.vhd", json!({}));
    next_preview(&mut editor, "done");
    editor.edit("rc.vhd", range((8, 30), (8, 31)), "125");
    editor.edit("rc.vhd", range((8, 0), (8, 0)), "  signal other : voltage := 0.0;\n");
    editor.edit("rc.vhd", range((0, 0), (0, 0)), "-- A low-pass.\n");
    hint_on(&mut editor, "rc.vhd", "10:34 ▁▁▁▁▁█");
    assert!(!editor.hints("rc.vhd").iter().any(|hint| hint.starts_with("9:")));

    editor.edit("rc.vhd", range((10, 0), (11, 0)), "");
    assert!(
        !editor
            .hints("rc.vhd")
            .iter()
            .any(|hint| hint.contains("▁███████████ 0 V … 5 V") && !hint.contains('s'))
    );
    editor.edit("rc.vhd", Value::Null, RC);
    hint_on(&mut editor, "rc.vhd", "8:32 ▁▁▁▁▁█");
}

#[test]
fn a_new_save_cancels_the_old_run() {
    let folder = Folder::with(&[("top.vhd", &bench("top", "", SPIN))]);
    let mut editor = saved(&folder, "top.vhd", json!({ "seconds": 1000 }));
    editor.next("amsel/previewStarted");
    editor.edit("top.vhd", range((4, 0), (4, 999)), "");
    editor.save("top.vhd");
    assert_eq!(next_preview(&mut editor, "cancelled")["version"], 1);
    assert_eq!(next_preview(&mut editor, "done")["version"], 2);
}

#[test]
fn failures_and_failed_assertions_are_diagnostics_until_the_next_run() {
    let statements =
        "n <= n - 1 after 1 ns;\nassert n /= 2 and n /= 1 report \"running low\" severity warning;";
    let text = format!(
        "-- amsel: sim --stop 9ns\n{}",
        bench("top", "signal n : natural := 3;", statements)
    );
    let folder = Folder::with(&[("top.vhd", &text)]);
    let mut editor = saved(&folder, "top.vhd", json!({}));
    let preview = next_preview(&mut editor, "failed");
    assert_eq!(preview["traces"][0]["y"][0], 3.0, "the results so far are kept");
    let faults = editor.await_faults("top.vhd", &["5:5 run-time-error", "6:0 assertion"]);
    assert_eq!(faults[1]["message"], "running low (at 1ns, 2 times in all)");

    editor.edit("top.vhd", range((3, 22), (3, 23)), "\n30");
    editor.await_faults("top.vhd", &["6:5 run-time-error", "7:0 assertion"]);
    editor.save("top.vhd");
    next_preview(&mut editor, "done");
    editor.await_faults("top.vhd", &[]);
}

#[test]
fn saving_a_file_reruns_the_open_tops_that_depend_on_it() {
    let folder = Folder::with(&[
        (
            "amsel.toml",
            "libraries.parts.files = ['sizes.vhd']\nlibraries.idle.files = ['idle.vhd']",
        ),
        ("sizes.vhd", &package("sizes", 8)),
        ("idle.vhd", &package("idle", 1)),
        ("user.vhd", &format!("library idle;\n{}", user_of("parts", "sizes"))),
        ("rc.vhd", RC),
    ]);
    let mut editor = Editor::new(&folder);
    ["rc.vhd", "user.vhd", "sizes.vhd"].iter().for_each(|name| editor.open(name));
    for (text, status) in [
        (package("sizes", 16), "done"),
        ("package sizes is end;".into(), "failed"),
        (package("sizes", 32), "done"),
    ] {
        editor.edit("sizes.vhd", Value::Null, &text);
        editor.save("sizes.vhd");
        let preview = next_preview(&mut editor, status);
        assert_eq!(preview["top"], "user");
        assert_eq!(preview["output"][0] == "note at 0sec: 32", text.contains("32"));
    }
}

#[test]
fn a_chosen_stop_time_is_shown_and_can_become_a_directive() {
    let text = RC.replace("-- amsel: sim --stop 3ms --probe vc\n", "").replace('\n', "\r\n");
    let folder = Folder::with(&[("rc.vhd", &text)]);
    let mut editor = saved(&folder, "rc.vhd", json!({}));
    let chosen = next_preview(&mut editor, "done")["chosenStop"].as_f64().unwrap();
    assert!(chosen > 1e-3, "the step must be in the picture");
    assert!(hint_on(&mut editor, "rc.vhd", "2:12 previewed to ").contains("chosen"));

    let actions = editor.actions("rc.vhd", (2, 8));
    let directive = editor.apply("rc.vhd", &actions[0]);
    assert!(directive.starts_with("-- amsel: sim --stop ") && directive.ends_with("\r\n"));
    editor.save("rc.vhd");
    let preview = next_preview(&mut editor, "done");
    assert!(preview["chosenStop"].is_null());
    assert_close(last(&preview["traces"][0], "x"), chosen, 1e-12);
    assert!(editor.actions("rc.vhd", (3, 8)).is_empty());
}

#[test]
fn a_bad_directive_is_a_diagnostic() {
    let folder = Folder::with(&[("rc.vhd", &RC.replace("--probe vc", "--probe vcc"))]);
    let mut editor = saved(&folder, "rc.vhd", json!({}));
    next_preview(&mut editor, "failed");
    editor.await_faults("rc.vhd", &["2:10 bad-directive"]);
    editor.edit("rc.vhd", Value::Null, &RC.replace("--stop", "--halt"));
    editor.save("rc.vhd");
    next_preview(&mut editor, "failed");
    editor.await_faults("rc.vhd", &["2:14 bad-directive"]);
}

#[test]
fn the_command_runs_a_top_when_saving_does_not() {
    let text = format!("-- amsel: sim --ac 10:1k:3 --probe y\n{LOW_PASS}");
    let folder = Folder::with(&[("rc.vhd", RC), ("closed.vhd", &text)]);
    let mut editor = saved(&folder, "rc.vhd", json!({ "onSave": false }));
    let arguments = json!([{ "uri": editor.uri("closed.vhd"), "top": "Low_Pass" }]);
    editor.request(
        "workspace/executeCommand",
        json!({ "command": "amsel.simulate", "arguments": arguments }),
    );
    let preview = next_preview(&mut editor, "done");
    assert_eq!(preview["x"], json!({ "name": "frequency", "unit": "Hz" }));
    assert_eq!(preview["traces"][1]["name"], "phase(y)");
    assert_close(last(&preview["traces"][1], "y"), -45.0, 1e-6);
    assert!(editor.hints("rc.vhd").is_empty());
}

#[test]
fn a_preview_writes_no_file() {
    let declarations = "file log : std.textio.text open write_mode is \"log.txt\";";
    let text = format!("-- amsel: sim -o out.csv\n{}", bench("top", declarations, ""));
    let folder = Folder::with(&[("top.vhd", &text), ("log.txt", "precious")]);
    next_preview(&mut saved(&folder, "top.vhd", json!({})), "done");
    assert_eq!(folder.names(), ["log.txt", "top.vhd"]);
    assert_eq!(folder.read("log.txt"), "precious");
}

#[test]
fn a_preview_reads_only_inside_the_workspace() {
    let outside = Folder::with(&[("data.txt", "outside\n")]);
    let folder = Folder::with(&[("data.txt", "inside\n")]);
    let absolute = outside.path("data.txt");
    let climbing = format!("../../{}/data.txt", outside.path("").file_name().unwrap().display());
    let mut names =
        vec![("../data.txt", true), (absolute.to_str().unwrap(), false), (&climbing, false)];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(&absolute, folder.path("link.txt")).unwrap();
        names.push(("../link.txt", false));
    }
    for (name, is_inside) in names {
        let declarations =
            format!("use std.textio.all; file data : text open read_mode is \"{name}\";");
        let statements =
            "process variable l : line; begin readline(data, l); report l.all; wait; end process;";
        folder.write("models/top.vhd", bench("top", &declarations, statements));
        let preview = next_preview(
            &mut saved(&folder, "models/top.vhd", json!({})),
            if is_inside { "done" } else { "failed" },
        );
        match is_inside {
            true => assert_eq!(preview["output"], json!(["note at 0sec: inside"])),
            false => assert!(
                preview["message"].to_string().contains("inside the workspace"),
                "{preview}"
            ),
        }
    }
}

#[test]
fn a_configuration_above_the_workspace_does_not_widen_it() {
    let declarations = "file data : std.textio.text open read_mode is \"../data.txt\";";
    let folder = Folder::with(&[
        ("amsel.toml", ""),
        ("data.txt", ""),
        ("models/top.vhd", &bench("top", declarations, "")),
    ]);
    let root = Editor::new(&folder).uri("models");
    let mut editor = Editor::with(&folder, json!({ "rootUri": root }));
    editor.open("models/top.vhd");
    editor.save("models/top.vhd");
    assert!(
        next_preview(&mut editor, "failed")["message"].to_string().contains("inside the workspace")
    );
}

#[test]
fn a_client_can_ask_for_more_points() {
    let text = format!(
        "-- amsel: sim --stop 10us\n{}",
        bench("top", "signal n : natural;", "n <= n + 1 after 1 ns;")
    );
    let folder = Folder::with(&[("top.vhd", &text)]);
    for (settings, counts) in
        [(json!({}), 500..=4000), (json!({ "points": 30_000 }), 10_000..=30_000)]
    {
        let preview = next_preview(&mut saved(&folder, "top.vhd", settings), "done");
        assert!(counts.contains(&preview["traces"][0]["x"].as_array().unwrap().len()));
    }
}

#[test]
fn a_model_that_spins_or_eats_memory_costs_only_its_preview() {
    let hoard = "process type block_ptr is access string; variable p : block_ptr; begin \
        loop p := new string'(1 to 100000 => 'x'); end loop; end process;";
    for (statements, settings) in
        [(SPIN, json!({ "seconds": 0.3 })), (hoard, json!({ "mebibytes": 128 }))]
    {
        let folder = Folder::with(&[("top.vhd", &bench("top", "", statements))]);
        let mut editor = saved(&folder, "top.vhd", settings);
        next_preview(&mut editor, "failed");
        while !editor.next("textDocument/publishDiagnostics").to_string().contains("limit-exceeded")
        {
        }
        editor.edit("top.vhd", Value::Null, &bench("top", "", "assert missing;"));
        editor.save("top.vhd");
        editor.await_faults("top.vhd", &["4:7 unresolved-name"]);
    }
}

#[test]
fn the_projects_limits_reach_its_previews() {
    let deep = format!("constant last : integer := {}20{};", "(".repeat(600), ")".repeat(600));
    let statements = "n <= n + 1 when n < last; each : for i in 1 to 50 generate end generate;";
    let text = bench("top", &format!("{deep} signal n : natural;"), statements);
    for (limits, words) in [
        ("", Some("more than 500 levels")),
        ("nesting = 2000\ndelta-cycles = 10", Some("10 delta cycles")),
        ("nesting = 2000\ndesign-size = 10", Some("more than 10 ")),
        ("nesting = 2000", None),
    ] {
        let folder =
            Folder::with(&[("top.vhd", &text), ("amsel.toml", &format!("[limits]\n{limits}"))]);
        let preview = next_preview(
            &mut saved(&folder, "top.vhd", json!({})),
            words.map_or("done", |_| "failed"),
        );
        assert!(words.is_none_or(|it| preview["message"].to_string().contains(it)), "{preview}");
    }
}

#[cfg(target_os = "linux")]
mod processes {
    use std::fs;

    use super::*;
    use crate::support::await_until;

    /// The state and the parent of a process.
    fn status(process: &str) -> Option<(String, u32)> {
        let stat = fs::read_to_string(format!("/proc/{process}/stat")).ok()?;
        let mut fields = stat.rsplit_once(") ")?.1.split(' ');
        Some((fields.next()?.into(), fields.next()?.parse().ok()?))
    }

    /// Saves a model that spins, and returns the id of the server's one child.
    fn spinning(folder: &Folder) -> (Editor<'_>, String) {
        folder.write("top.vhd", bench("top", "", SPIN));
        let mut editor = saved(folder, "top.vhd", json!({ "seconds": 1000 }));
        editor.next("amsel/previewStarted");
        // The task that announced the run also starts it, and is through when this is answered.
        editor.hints("top.vhd");
        let mut processes =
            fs::read_dir("/proc").unwrap().flatten().flat_map(|it| it.file_name().into_string());
        let child =
            processes.find(|it| status(it).is_some_and(|(_, parent)| parent == editor.server.id()));
        (editor, child.unwrap())
    }

    #[test]
    fn a_crash_fails_the_preview_and_not_the_server() {
        let folder = Folder::with(&[]);
        let (mut editor, child) = spinning(&folder);
        folder.shell(&format!("kill -KILL {child}")).exits(0);
        next_preview(&mut editor, "failed");
        editor.await_faults("top.vhd", &["0:7 preview-failed"]);
    }

    #[test]
    fn no_process_outlives_a_killed_server() {
        let folder = Folder::with(&[]);
        let (editor, child) = spinning(&folder);
        drop(editor);
        await_until(|| status(&child).is_none_or(|(state, _)| state == "Z"));
    }
}
