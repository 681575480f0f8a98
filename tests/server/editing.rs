//! Edits, positions, diagnostics as you type, and the server's life cycle.

use serde_json::{Value, json};

use crate::support::Folder;
use crate::support::editor::{Editor, range};
use crate::support::models::{bench, package, user_of};

#[test]
fn diagnostics_follow_the_edits() {
    let folder =
        Folder::with(&[("top.vhd", &bench("top", "signal count : integer;", "count <= 1;"))]);
    let mut editor = Editor::new(&folder);
    editor.open("top.vhd");
    editor.await_faults("top.vhd", &[]);
    editor.edit("top.vhd", range((4, 10), (4, 10)), ".5");
    let faults = editor.await_faults("top.vhd", &["4:9 type-mismatch"]);
    assert_eq!(faults[0]["range"], range((4, 9), (4, 12)));
    editor.edit("top.vhd", range((2, 15), (2, 22)), "real");
    editor.await_faults("top.vhd", &[]);
}

#[test]
fn a_thousand_rapid_edits_apply_in_order() {
    let folder = Folder::with(&[("top.vhd", &bench("top", "", "assert ;"))]);
    let mut editor = Editor::new(&folder);
    editor.open("top.vhd");
    // Each letter goes before the last, so any two edits that swap places spell another name.
    let letters = || (0..1000).map(|index| char::from(b'a' + (index * 7 % 26) as u8));
    for letter in letters() {
        editor.edit("top.vhd", range((4, 7), (4, 7)), &letter.to_string());
    }
    let name: String = letters().rev().collect();
    editor.await_faults("top.vhd", &["4:7 unresolved-name"]);
    editor.edit("top.vhd", range((2, 0), (2, 0)), &format!("signal {name} : boolean;"));
    editor.await_faults("top.vhd", &[]);
}

#[test]
fn columns_count_what_the_client_counts() {
    // Before `missing` come 19 characters: one of two bytes, and one of four bytes or two units.
    let text = bench("top", "", "/* é 😀 */ assert   missing;").replace('\n', "\r\n");
    let folder = Folder::with(&[("top.vhd", &text)]);
    for (offered, chosen, column) in
        [(json!(["utf-32", "utf-8"]), "utf-8", 23), (Value::Null, "utf-16", 20)]
    {
        let mut editor = Editor::with(
            &folder,
            json!({ "capabilities": { "general": { "positionEncodings": offered } } }),
        );
        assert_eq!(editor.capabilities["positionEncoding"], chosen);
        editor.open("top.vhd");
        editor.await_faults("top.vhd", &[&format!("4:{column} unresolved-name")]);
        editor.edit("top.vhd", range((4, column), (4, column + 7)), "true");
        editor.await_faults("top.vhd", &[]);
    }
}

#[test]
fn odd_line_ends_and_positions_past_the_end_are_taken_as_the_protocol_says() {
    let folder = Folder::with(&[]);
    let mut editor = Editor::new(&folder);
    editor.open_text("p.vhd", "\u{feff}package p is\r");
    editor.edit("p.vhd", range((7, 0), (9, 9)), "\nconstant c : bit :=\rend;");
    editor.edit("p.vhd", range((1, 99), (1, 99)), " missing;");
    editor.await_faults("p.vhd", &["1:20 unresolved-name"]);
}

#[test]
fn an_edit_reaches_open_and_closed_dependents() {
    let user = user_of("work", "sizes");
    let folder = Folder::with(&[
        ("sizes.vhd", &package("sizes", 8)),
        ("open.vhd", &user),
        ("closed.vhd", &user),
    ]);
    let mut editor = Editor::new(&folder);
    editor.open("open.vhd");
    editor.open("sizes.vhd");
    editor.edit("sizes.vhd", range((1, 11), (1, 16)), "depth");
    for name in ["open.vhd", "closed.vhd"] {
        editor.await_faults(name, &["6:35 unresolved-name"]);
    }
    // Closing without saving goes back to the disk.
    editor.close("sizes.vhd");
    for name in ["open.vhd", "closed.vhd"] {
        editor.await_faults(name, &[]);
    }
}

#[test]
fn the_edited_file_is_checked_first_and_closed_files_last() {
    let user = user_of("work", "sizes");
    let folder =
        Folder::with(&[("a.vhd", &user), ("b.vhd", &user), ("sizes.vhd", &package("sizes", 8))]);
    let mut editor = Editor::new(&folder);
    for name in ["b.vhd", "sizes.vhd"] {
        editor.open(name);
        editor.await_faults(name, &[]);
    }
    editor.edit("sizes.vhd", range((1, 11), (1, 16)), "depth");
    let order = [(); 3].map(|()| editor.next("textDocument/publishDiagnostics")["uri"].take());
    assert_eq!(order, ["sizes.vhd", "b.vhd", "a.vhd"].map(|name| json!(editor.uri(name))));
}

#[test]
fn a_quick_fix_mends_its_diagnostic() {
    let folder =
        Folder::with(&[("top.vhd", &bench("top", "signal s : bit;", "s <= '1' after 10ms;"))]);
    let mut editor = Editor::new(&folder);
    editor.open("top.vhd");
    let actions = editor.actions("top.vhd", (4, 17));
    assert_eq!(actions[0]["kind"], "quickfix");
    assert_eq!(actions[0]["diagnostics"][0]["code"], "portability");
    editor.apply("top.vhd", &actions[0]);
    editor.await_faults("top.vhd", &[]);
    assert!(editor.actions("top.vhd", (4, 17)).is_empty());
}

#[test]
fn formatting_keeps_to_the_projects_limit_on_nesting() {
    let text = bench("top", "", &format!("assert {}true{};", "(".repeat(600), ")".repeat(600)));
    let options = json!({ "options": { "tabSize": 2, "insertSpaces": true } });
    for (config, edits) in [("", None), ("limits.nesting = 2000", Some(1))] {
        let folder = Folder::with(&[("top.vhd", &text), ("amsel.toml", config)]);
        let answer = Editor::new(&folder).ask("formatting", "top.vhd", options.clone());
        assert_eq!(answer.as_array().map(Vec::len), edits);
    }
}

#[test]
fn bad_requests_get_errors_and_the_server_goes_on() {
    let folder = Folder::with(&[("sizes.vhd", &package("sizes", 8))]);
    let mut editor = Editor::new(&folder);
    let uri = editor.uri("sizes.vhd");
    for (command, arguments) in [
        ("amsel.other", json!([])),
        ("amsel.simulate", json!([3])),
        ("amsel.simulate", json!([{ "uri": uri, "top": "absent" }])),
    ] {
        let response = editor.request(
            "workspace/executeCommand",
            json!({ "command": command, "arguments": arguments }),
        );
        assert_eq!(response["error"]["code"], -32602);
    }
    editor.save("never opened.vhd");
    editor.open("sizes.vhd");
    editor.await_faults("sizes.vhd", &[]);
}

#[test]
fn exit_says_whether_it_was_announced() {
    let folder = Folder::with(&[]);
    for (announced, code) in [(true, 0), (false, 1)] {
        let mut editor = Editor::new(&folder);
        if announced {
            assert!(editor.request("shutdown", Value::Null)["error"].is_null());
        }
        editor.notify("exit", Value::Null);
        // Held here, the input stays open while we wait.
        let _input = editor.server.stdin.take();
        assert_eq!(editor.server.wait().unwrap().code(), Some(code));
    }
}
