//! SPICE netlists in the editor.

use serde_json::{Value, json};

use crate::support::editor::{Editor, range};
use crate::support::models::{DIVIDER, DIVIDER_BENCH};
use crate::support::{Folder, assert_close};

fn divider() -> Folder {
    Folder::with(&[("bench.vhd", DIVIDER_BENCH), ("divider.cir", DIVIDER)])
}

#[track_caller]
fn await_tap(editor: &mut Editor, volts: f64) {
    let preview = editor.next("amsel/preview");
    assert_eq!(preview["status"], "done", "{}", preview["message"]);
    assert_close(preview["traces"][0]["y"][0].as_f64().unwrap(), volts, 1e-6);
}

#[test]
fn the_attribute_leads_to_its_subcircuit() {
    let folder = divider();
    let mut editor = Editor::new(&folder);
    editor.open("bench.vhd");
    let subcircuit = json!([{ "uri": editor.uri("divider.cir"), "range": range((4, 8), (4, 15)) }]);
    for character in [14, 60] {
        let at = json!({ "position": { "line": 6, "character": character } });
        assert_eq!(editor.ask("definition", "bench.vhd", at), subcircuit);
    }
}

#[test]
fn a_netlist_that_changes_on_disk_is_checked_and_previewed_again() {
    let folder = divider();
    // The server polls, and must not find the file half written.
    let replace = |text: &str| {
        folder.write("staged", text);
        std::fs::rename(folder.path("staged"), folder.path("divider.cir")).unwrap();
    };
    let mut editor = Editor::new(&folder);
    editor.open("bench.vhd");
    editor.save("bench.vhd");
    await_tap(&mut editor, 3.0);

    replace(&DIVIDER.replace("r3 7 bottom 500", "r3 7 bottom {lower}"));
    editor.await_faults("divider.cir", &["7:13 unresolved-name"]);
    assert_eq!(editor.next("amsel/preview")["status"], "failed");

    replace(&DIVIDER.replace("r3 7 bottom 500", "r3 7 bottom 1.5k"));
    editor.await_faults("divider.cir", &[]);
    await_tap(&mut editor, 4.0);

    std::fs::remove_file(folder.path("divider.cir")).unwrap();
    editor.await_faults("bench.vhd", &["6:49 unreadable-file"]);
    replace(DIVIDER);
    editor.await_faults("bench.vhd", &[]);
}

#[test]
fn an_open_netlist_counts_instead_of_the_disk_and_is_not_taken_for_vhdl() {
    let folder = divider();
    let mut editor = Editor::new(&folder);
    editor.open("divider.cir");
    editor.open("bench.vhd");
    editor.await_faults("divider.cir", &[]);
    editor.edit("divider.cir", Value::Null, &DIVIDER.replace("r3", "t3"));
    editor.await_faults("divider.cir", &["7:0 unsupported"]);
    editor.edit("divider.cir", Value::Null, &DIVIDER.replace("bottom 500", "bottom 1.5k"));
    editor.await_faults("divider.cir", &[]);
    editor.save("divider.cir");
    await_tap(&mut editor, 4.0);
}

#[test]
fn a_failure_of_a_preview_is_shown_in_the_netlist() {
    let folder = divider();
    folder.write("divider.cir", DIVIDER.replace("r3 7 bottom 500", "v1 7 0 1\nv2 7 0 2"));
    let mut editor = Editor::new(&folder);
    editor.open("bench.vhd");
    editor.save("bench.vhd");
    editor.await_faults("divider.cir", &["7:0 singular-system"]);
}

#[test]
fn only_the_command_line_reads_netlists_outside_the_workspace() {
    let folder = Folder::with(&[("work/bench.vhd", DIVIDER_BENCH), ("outside.cir", DIVIDER)]);
    folder.write("work/divider.cir", ".include ../outside.cir");
    folder.run("sim work --op").exits(0);
    let refused = |file: &str, fault: &str| {
        let mut editor =
            Editor::with(&folder, json!({ "rootUri": Editor::new(&folder).uri("work") }));
        editor.open("work/bench.vhd");
        editor.save("work/bench.vhd");
        let faults = editor.await_faults(file, &[fault]);
        assert!(faults[0]["message"].as_str().unwrap().contains("outside the workspace"));
        assert_eq!(editor.next("amsel/preview")["status"], "failed");
    };
    refused("work/divider.cir", "0:9 unreadable-file");
    #[cfg(unix)]
    {
        std::fs::remove_file(folder.path("work/divider.cir")).unwrap();
        std::os::unix::fs::symlink("../outside.cir", folder.path("work/divider.cir")).unwrap();
        refused("work/bench.vhd", "6:49 unreadable-file");
    }
}
