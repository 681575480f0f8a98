//! Running and stopping previews on demand, and what a waveform panel asks for.

use serde_json::{Value, json};

use crate::support::Folder;
use crate::support::editor::{Editor, range};
use crate::support::models::{LOW_PASS, RC, SPIN, bench};

fn command(editor: &mut Editor, name: &str, arguments: Value) {
    let response = editor
        .request("workspace/executeCommand", json!({ "command": name, "arguments": arguments }));
    assert_eq!(response["error"], Value::Null);
}

/// Each lens of a file as `line title command`.
fn lenses(editor: &mut Editor, name: &str) -> Vec<String> {
    let lenses = editor.ask("codeLens", name, json!({}));
    let brief = |lens: &Value| {
        let [title, command] =
            ["title", "command"].map(|key| lens["command"][key].as_str().unwrap());
        format!("{} {title} {command}", lens["range"]["start"]["line"])
    };
    lenses.as_array().unwrap().iter().map(brief).collect()
}

#[test]
fn a_lens_runs_a_top_and_another_shows_the_result_again() {
    let folder = Folder::with(&[("rc.vhd", RC)]);
    let mut editor = Editor::new(&folder);
    editor.open("rc.vhd");
    assert_eq!(lenses(&mut editor, "rc.vhd"), ["3 Run amsel.simulate"]);
    let arguments = editor.ask("codeLens", "rc.vhd", json!({}))[0]["command"]["arguments"].take();
    command(&mut editor, "amsel.simulate", arguments.clone());
    assert_eq!(editor.next("amsel/previewStarted"), arguments[0]);
    let preview = editor.next("amsel/preview");
    let trace = &preview["traces"][0];
    assert_eq!([&trace["object"], &trace["class"], &trace["part"]], ["vc", "quantity", "value"]);
    let location = json!({ "uri": editor.uri("rc.vhd"), "range": range((11, 11), (11, 13)) });
    assert_eq!(trace["location"], location);
    assert_eq!(lenses(&mut editor, "rc.vhd")[1], "3 Previewed to 3ms amsel.showLastPreview");

    command(&mut editor, "amsel.showLastPreview", arguments);
    let again = editor.next("amsel/preview");
    assert_eq!((&again["replayed"], &again["traces"]), (&json!(true), &preview["traces"]));
    assert_eq!(editor.next("window/showMessage")["message"], "rc: previewed to 3ms");

    editor.edit("rc.vhd", range((0, 0), (0, 0)), "\n");
    let last = editor.request("amsel/lastPreview", json!({}));
    assert_eq!(last["result"][0]["traces"][0]["location"]["range"], range((12, 11), (12, 13)));
    let settings = json!({ "settings": { "clientCommands": ["amsel.showPreview"] } });
    editor.notify("workspace/didChangeConfiguration", settings);
    assert_eq!(lenses(&mut editor, "rc.vhd")[1], "4 Previewed to 3ms amsel.showPreview");
}

#[test]
fn further_probes_last_until_they_are_replaced() {
    let folder = Folder::with(&[("rc.vhd", RC)]);
    let mut editor = Editor::new(&folder);
    editor.open("rc.vhd");
    let names = |editor: &mut Editor| {
        let preview = editor.next("amsel/preview");
        Value::from_iter(preview["traces"].as_array().unwrap().iter().map(|it| it["name"].clone()))
    };
    let uri = editor.uri("rc.vhd");
    command(&mut editor, "amsel.simulate", json!([{ "uri": uri, "probes": ["gone", "ir", "vc"] }]));
    assert_eq!(names(&mut editor), json!(["vc", "ir"]));
    editor.save("rc.vhd");
    assert_eq!(names(&mut editor), json!(["vc", "ir"]));
    command(&mut editor, "amsel.simulate", json!([{ "uri": uri, "probes": [] }]));
    assert_eq!(names(&mut editor), json!(["vc"]));
}

#[test]
fn a_sweep_says_which_part_each_trace_is() {
    let folder =
        Folder::with(&[("a.vhd", &format!("-- amsel: sim --ac 1:1e6:7 --probe y\n{LOW_PASS}"))]);
    let mut editor = Editor::new(&folder);
    editor.open("a.vhd");
    editor.save("a.vhd");
    let traces = &editor.next("amsel/preview")["traces"];
    assert_eq!(
        [&traces[0]["part"], &traces[1]["part"], &traces[1]["object"]],
        ["magnitude", "phase", "y"]
    );
}

#[test]
fn a_long_run_shows_progress_and_can_be_stopped_in_two_ways() {
    let folder = Folder::with(&[("a.vhd", &bench("a", "", SPIN))]);
    let overrides = json!({
        "capabilities": { "window": { "workDoneProgress": true } },
        "initializationOptions": { "preview": { "seconds": 600 } },
    });
    let mut editor = Editor::with(&folder, overrides);
    editor.open("a.vhd");
    editor.save("a.vhd");
    let mut reports = std::iter::repeat_with(|| editor.next("$/progress"));
    let token = reports.find(|it| it["value"]["title"] == "Previewing a").unwrap()["token"].take();
    assert_eq!(lenses(&mut editor, "a.vhd"), ["0 Stop amsel.stop"]);
    editor.notify("window/workDoneProgress/cancel", json!({ "token": token }));
    assert_eq!(editor.next("amsel/preview")["status"], "cancelled");
    let mut reports = std::iter::repeat_with(|| editor.next("$/progress"));
    assert_eq!(reports.find(|it| it["token"] == token).unwrap()["value"]["kind"], "end");

    editor.next("amsel/previewStarted");
    editor.save("a.vhd");
    editor.next("amsel/previewStarted");
    command(&mut editor, "amsel.stop", json!([]));
    assert_eq!(editor.next("amsel/preview")["status"], "cancelled");
    assert_eq!(lenses(&mut editor, "a.vhd"), ["0 Run amsel.simulate"]);
}

#[test]
fn typing_right_after_a_save_does_not_change_what_runs() {
    let folder = Folder::with(&[("rc.vhd", RC)]);
    let mut editor = Editor::new(&folder);
    editor.open("rc.vhd");
    editor.save("rc.vhd");
    editor.edit("rc.vhd", range((13, 0), (13, 0)), "half typed");
    let preview = editor.next("amsel/preview");
    assert_eq!([&preview["status"], &preview["version"]], [&json!("done"), &json!(1)]);
}
