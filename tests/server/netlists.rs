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
fn a_new_limit_on_size_reaches_the_netlists() {
    let folder = divider();
    folder.write("divider.cir", format!("{DIVIDER}{}", "* padding\n".repeat(500)));
    folder.write("amsel.toml", "limits.file-size = '2 KiB'");
    let mut editor = Editor::new(&folder);
    editor.open("bench.vhd");
    editor.await_faults("bench.vhd", &["6:49 unreadable-file"]);
    folder.write("amsel.toml", "");
    editor.await_faults("bench.vhd", &[]);
}

/// The workspace is `work`, and the attribute names `netlist`. Above it lies `outside.cir`.
#[track_caller]
fn only_the_command_line_reads(folder: &Folder, netlist: &str, file: &str, fault: &str) {
    folder.write("outside.cir", DIVIDER);
    folder.write("work/bench.vhd", DIVIDER_BENCH.replace("divider.cir", netlist));
    folder.run("sim work --op").exits(0);
    let mut editor = Editor::with(folder, json!({ "rootUri": Editor::new(folder).uri("work") }));
    editor.open("work/bench.vhd");
    editor.save("work/bench.vhd");
    let faults = editor.await_faults(file, &[fault]);
    assert!(faults[0]["message"].as_str().unwrap().contains("outside the workspace"));
    let preview = editor.next("amsel/preview");
    assert_eq!([&preview["status"], &preview["traces"]], [&json!("failed"), &json!([])]);
}

const AT_ATTRIBUTE: &str = "6:49 unreadable-file";

#[test]
fn a_netlist_above_the_workspace_is_refused() {
    let folder = Folder::with(&[("work/sub/keep", "")]);
    let absolute = folder.path("outside.cir");
    for netlist in ["../outside.cir", "sub/../../outside.cir", absolute.to_str().unwrap()] {
        only_the_command_line_reads(&folder, netlist, "work/bench.vhd", AT_ATTRIBUTE);
    }
    folder.write("amsel.toml", "");
    only_the_command_line_reads(&folder, "../outside.cir", "work/bench.vhd", AT_ATTRIBUTE);
}

#[test]
fn an_inclusion_from_above_the_workspace_is_refused() {
    let folder = Folder::with(&[]);
    for (card, fault) in [(".include", "0:9 unreadable-file"), (".lib", "0:5 unreadable-file")] {
        folder.write("work/own.cir", format!("{card} ../outside.cir"));
        only_the_command_line_reads(&folder, "own.cir", "work/own.cir", fault);
    }
}

#[cfg(unix)]
#[test]
fn a_link_out_of_the_workspace_is_refused() {
    use std::os::unix::fs::symlink;

    let folder =
        Folder::with(&[("work/own.cir", ".include link.cir"), ("parts/copy.cir", DIVIDER)]);
    symlink("../outside.cir", folder.path("work/link.cir")).unwrap();
    symlink("../parts", folder.path("work/parts")).unwrap();
    for netlist in ["link.cir", "parts/copy.cir"] {
        only_the_command_line_reads(&folder, netlist, "work/bench.vhd", AT_ATTRIBUTE);
    }
    only_the_command_line_reads(&folder, "own.cir", "work/own.cir", "0:9 unreadable-file");
}
