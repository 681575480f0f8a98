//! The server's projects, while files come and go.

use std::fs;

use serde_json::{Value, json};

use crate::support::Folder;
use crate::support::editor::{Editor, range};
use crate::support::models::{bench, package, user_of};

const NO_PACKAGE: &[&str] = &["1:9 unresolved-name"];

#[test]
fn files_that_come_and_go_are_noticed_unannounced() {
    let folder = Folder::with(&[("user.vhd", &user_of("work", "sizes"))]);
    let mut editor = Editor::new(&folder);
    editor.open("user.vhd");
    editor.await_faults("user.vhd", NO_PACKAGE);
    folder.write("parts/sizes.vhd", package("sizes", 8));
    editor.await_faults("user.vhd", &[]);
    fs::remove_dir_all(folder.path("parts")).unwrap();
    editor.await_faults("user.vhd", NO_PACKAGE);
}

#[test]
fn diagnostics_move_with_a_renamed_file() {
    let folder = Folder::with(&[("old name.vhd", &user_of("work", "sizes"))]);
    let watching =
        json!({ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } } });
    let mut editor = Editor::with(&folder, json!({ "capabilities": watching }));
    let registered = editor.next("client/registerCapability");
    assert_eq!(registered["registrations"][0]["method"], "workspace/didChangeWatchedFiles");
    editor.await_faults("old name.vhd", NO_PACKAGE);

    fs::rename(folder.path("old name.vhd"), folder.path("né.VHDL")).unwrap();
    let changes = json!([{ "uri": editor.uri("old name.vhd"), "type": 3 }, { "uri": editor.uri("né.VHDL"), "type": 1 }]);
    editor.notify("workspace/didChangeWatchedFiles", json!({ "changes": changes }));
    editor.await_faults("old name.vhd", &[]);
    editor.await_faults("né.VHDL", NO_PACKAGE);
}

#[test]
fn a_lone_file_sees_its_neighbours() {
    let folder = Folder::with(&[
        ("user.vhd", &user_of("work", "sizes")),
        ("sizes.vhd", &package("sizes", 8)),
    ]);
    let mut editor = Editor::with(&folder, json!({ "rootUri": null }));
    editor.open("user.vhd");
    editor.await_faults("user.vhd", &[]);
    editor.edit("user.vhd", range((1, 9), (1, 9)), "no_");
    editor.await_faults("user.vhd", NO_PACKAGE);
    editor.close("user.vhd");
    editor.await_faults("user.vhd", &[]);
}

#[test]
fn a_buffer_that_is_no_file_is_checked() {
    let folder = Folder::with(&[]);
    let mut editor = Editor::new(&folder);
    editor.open_text("untitled:Untitled-1", &user_of("work", "sizes"));
    editor.await_faults("untitled:Untitled-1", NO_PACKAGE);
    editor.close("untitled:Untitled-1");
    editor.await_faults("untitled:Untitled-1", &[]);
}

#[test]
fn the_configuration_can_break_and_be_mended_while_the_server_runs() {
    let folder = Folder::with(&[("top.vhd", &bench("top", "signal idle : bit;", ""))]);
    let mut editor = Editor::new(&folder);
    editor.open("top.vhd");
    editor.await_faults("top.vhd", &[]);

    folder.write("amsel.toml", "[lints]\nunused = 'warning\n");
    editor.await_faults("amsel.toml", &["1:17 bad-configuration"]);
    editor.edit("top.vhd", Value::Null, &bench("top", "", "assert missing;"));
    editor.await_faults("top.vhd", &["4:7 unresolved-name"]);

    folder.write("amsel.toml", "[lints]\nunused = 'error'\n");
    editor.await_faults("amsel.toml", &[]);
    editor.edit("top.vhd", Value::Null, &folder.read("top.vhd"));
    editor.await_faults("top.vhd", &["2:7 unused"]);
    fs::remove_file(folder.path("amsel.toml")).unwrap();
    editor.await_faults("top.vhd", &[]);
}

#[test]
fn closed_files_are_decoded_and_binary_ones_reported() {
    let folder = Folder::with(&[("disk.vhd", "conectix\0\0\0\x02\0\x01")]);
    let text = bench("top", "", "assert false report \"é\" & missing;").replace('\n', "\r");
    folder.write("top.vhd", text.chars().map(|it| it as u8).collect::<Vec<u8>>());
    let mut editor = Editor::new(&folder);
    editor.await_faults("disk.vhd", &["0:0 binary-file"]);
    editor.await_faults("top.vhd", &["4:26 unresolved-name"]);
}

#[test]
fn workspace_folders_are_separate_projects() {
    let folder = Folder::with(&[
        ("a/sizes.vhd", &package("sizes", 8)),
        ("b/user.vhd", &user_of("work", "sizes")),
    ]);
    let mut editor = Editor::with(&folder, json!({ "rootUri": null }));
    let [a, b] = ["a", "b"].map(|name| json!({ "uri": editor.uri(name), "name": name }));
    editor.notify(
        "workspace/didChangeWorkspaceFolders",
        json!({ "event": { "added": [a, b], "removed": [] } }),
    );
    editor.await_faults("b/user.vhd", NO_PACKAGE);
    editor.notify(
        "workspace/didChangeWorkspaceFolders",
        json!({ "event": { "added": [], "removed": [b] } }),
    );
    editor.await_faults("b/user.vhd", &[]);
}
