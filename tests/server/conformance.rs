//! What LSP 3.17 and JSON-RPC ask of a server, where it is easy to get wrong.

use serde_json::{Value, json};

use crate::support::Folder;
use crate::support::editor::{Editor, range};
use crate::support::models::{bench, package, user_of};

fn at(line: u32, character: u32) -> Value {
    json!({ "position": { "line": line, "character": character } })
}

#[test]
fn a_message_that_cannot_be_read_costs_only_itself() {
    let folder = Folder::with(&[("sizes.vhd", &package("sizes", 8))]);
    let mut editor = Editor::new(&folder);
    for (text, id, code) in [
        ("{\"jsonrpc\": ", Value::Null, -32700),
        ("", Value::Null, -32700),
        ("[]", Value::Null, -32600),
        (r#"{"id": "a", "method": "shutdown"}"#, json!("a"), -32600),
        (r#"{"jsonrpc": "2.0", "id": "b", "method": "textDocument/other"}"#, json!("b"), -32601),
        (r#"{"jsonrpc": "2.0", "id": "c", "method": "$/other"}"#, json!("c"), -32601),
        (
            r#"{"jsonrpc": "2.0", "id": "d", "method": "textDocument/hover", "params": {}}"#,
            json!("d"),
            -32602,
        ),
    ] {
        editor.send_text(text);
        assert_eq!(editor.response(&id)["error"]["code"], code, "{text}");
    }
    editor.notify("$/setTrace", json!({ "value": "off" }));
    editor.notify("$/cancelRequest", json!({ "id": 99 }));
    editor.notify("textDocument/didOpen", json!({}));
    editor.open("sizes.vhd");
    editor.await_faults("sizes.vhd", &[]);
}

#[test]
fn half_a_surrogate_pair_is_one_column_wide() {
    let folder = Folder::with(&[]);
    let mut editor = Editor::new(&folder);
    editor.open_text("top.vhd", &bench("top", "", "/**/ assert missing;"));
    let change = json!({ "range": range((4, 2), (4, 2)), "text": "TEXT" });
    let params = json!({ "textDocument": { "uri": editor.uri("top.vhd"), "version": 1 }, "contentChanges": [change] });
    let message = json!({ "jsonrpc": "2.0", "method": "textDocument/didChange", "params": params });
    // A half, a whole pair, and six characters that only look like a half.
    editor.send_text(&message.to_string().replace("TEXT", r"\ud83d\ud83d\ude00\\ud83d"));
    editor.await_faults("top.vhd", &["4:21 unresolved-name"]);
}

#[test]
fn after_shutdown_every_request_is_invalid() {
    let folder = Folder::with(&[]);
    let mut editor = Editor::new(&folder);
    assert_eq!(
        editor.request("initialize", json!({ "capabilities": {} }))["error"]["code"],
        -32600
    );
    assert_eq!(editor.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
    assert_eq!(editor.request("workspace/symbol", json!({ "query": "" }))["error"]["code"], -32600);
}

#[test]
fn the_server_ends_with_its_input() {
    let folder = Folder::with(&[]);
    let mut editor = Editor::new(&folder);
    editor.server.stdin = None;
    assert!(editor.server.wait().unwrap().code().is_some());
}

#[test]
fn a_cancelled_request_still_gets_its_one_response() {
    let folder = Folder::with(&[("sizes.vhd", &package("sizes", 8))]);
    let mut editor = Editor::new(&folder);
    for _ in 0..50 {
        let id = editor.start("workspace/symbol", json!({ "query": "width" }));
        editor.notify("$/cancelRequest", json!({ "id": id }));
        let response = editor.response(&id);
        assert!(
            response["error"]["code"] == -32800 || response["result"][0]["name"] == "width",
            "{response}"
        );
    }
}

#[test]
fn a_uri_means_the_same_however_it_is_encoded_and_comes_back_as_it_was_sent() {
    let folder = Folder::with(&[
        ("a+b é#/sizes.vhd", &package("sizes", 8)),
        ("user.vhd", &user_of("work", "sizes")),
    ]);
    let mut editor = Editor::new(&folder);
    let odd = format!("{}/%61%2Bb%20%c3%a9%23/sizes.vhd", editor.uri(""));
    editor.open_text(&odd, &format!("\n{}", package("sizes", 8)));
    editor.await_faults(&odd, &[]);
    let found = editor.ask("definition", "user.vhd", at(1, 10));
    assert_eq!(found, json!([{ "uri": odd, "range": range((1, 8), (1, 13)) }]));
    // Where these name no file, they are buffers like any other.
    for uri in ["file:///c%3A/My%20Models/top.vhd", "file:///D:/top.vhd", "git:/top.vhd?ref=1"] {
        editor.open_text(uri, &bench("top", "", "assert missing;"));
        editor.await_faults(uri, &["4:7 unresolved-name"]);
    }
}

#[test]
fn answers_keep_to_what_the_client_can_do() {
    let folder = Folder::with(&[("top.vhd", &bench("top", "signal s : bit; -- a*b", "s <= '1';"))]);
    let rename = json!({ "position": { "line": 4, "character": 0 }, "newName": "t" });
    let plain = json!({ "textDocument": { "hover": { "contentFormat": ["plaintext"] } } });
    let mut editor = Editor::with(&folder, json!({ "capabilities": plain }));
    editor.open("top.vhd");
    assert_eq!(editor.capabilities["renameProvider"], true);
    let hover = editor.ask("hover", "top.vhd", at(4, 0));
    assert_eq!(hover["contents"]["kind"], "plaintext");
    assert!(hover["contents"]["value"].as_str().unwrap().ends_with("\nsignal s : bit\n\na*b"));
    assert!(editor.ask("rename", "top.vhd", rename.clone())["changes"].is_object());
    let symbols = editor.ask("documentSymbol", "top.vhd", json!({}));
    assert!(
        symbols
            .as_array()
            .unwrap()
            .iter()
            .all(|it| it["location"].is_object() && it["kind"].as_u64() <= Some(18))
    );
    let items = editor.ask("completion", "top.vhd", at(4, 0));
    assert!(
        items
            .as_array()
            .unwrap()
            .iter()
            .all(|it| it["insertTextFormat"].is_null() && it["kind"].as_u64() <= Some(18))
    );

    let able = json!({
        "workspace": { "workspaceEdit": { "documentChanges": true } },
        "textDocument": { "rename": { "prepareSupport": true }, "completion": { "completionItem": { "snippetSupport": true } } },
    });
    let mut editor = Editor::with(&folder, json!({ "capabilities": able }));
    editor.open("top.vhd");
    editor.edit("top.vhd", range((4, 6), (4, 7)), "0");
    assert_eq!(editor.capabilities["renameProvider"]["prepareProvider"], true);
    let edit = editor.ask("rename", "top.vhd", rename);
    assert_eq!(
        edit["documentChanges"][0]["textDocument"],
        json!({ "uri": editor.uri("top.vhd"), "version": 2 })
    );
    let items = editor.ask("completion", "top.vhd", at(4, 0));
    let instance = items.as_array().unwrap().iter().find(|it| it["label"] == "top").unwrap();
    assert_eq!(instance["textEdit"]["newText"], "${1:u_top} : entity work.top;");
}

#[test]
fn requests_work_in_the_copy_of_a_bundled_package() {
    let folder = Folder::with(&[(
        "top.vhd",
        &bench("top", "signal s : ieee.std_logic_1164.std_logic;", "").replacen(
            "entity",
            "library ieee; entity",
            1,
        ),
    )]);
    let mut editor = Editor::new(&folder);
    let found = editor.ask("definition", "top.vhd", at(2, 35))[0].take();
    let (uri, start) =
        (found["uri"].as_str().unwrap(), json!({ "position": found["range"]["start"] }));
    assert!(uri.ends_with("/ieee/std_logic_1164.vhd"));
    assert!(editor.ask("hover", uri, start).to_string().contains("subtype std_logic is"));
    assert!(
        editor
            .ask("formatting", uri, json!({ "options": { "tabSize": 8, "insertSpaces": true } }))
            .is_null()
    );
}
