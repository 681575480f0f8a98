//! A language client that drives `amsel lsp` over its standard input and output.

use std::collections::{HashMap, VecDeque};
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use super::Folder;

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) struct Editor<'a> {
    folder: &'a Folder,
    pub(crate) server: Child,
    incoming: Receiver<Value>,
    /// Messages that came while another was awaited.
    unread: VecDeque<Value>,
    last_id: u64,
    versions: HashMap<String, u64>,
    pub(crate) capabilities: Value,
}

fn read_message(output: &mut BufReader<ChildStdout>) -> Option<Value> {
    let headers = output.lines().map_while(Result::ok).take_while(|line| !line.is_empty());
    let length =
        headers.filter_map(|line| line.strip_prefix("Content-Length: ")?.parse().ok()).last()?;
    let mut body = vec![0; length];
    output.read_exact(&mut body).ok()?;
    Some(serde_json::from_slice(&body).unwrap())
}

/// A range from pairs of a line and a column.
pub(crate) fn range(start: (u32, u32), end: (u32, u32)) -> Value {
    json!({ "start": { "line": start.0, "character": start.1 }, "end": { "line": end.0, "character": end.1 } })
}

impl<'a> Editor<'a> {
    /// Opens `folder` as the workspace.
    pub(crate) fn new(folder: &'a Folder) -> Editor<'a> {
        Editor::with(folder, json!({}))
    }

    /// Like [`Editor::new`], with the keys of `overrides` in the parameters of `initialize`.
    pub(crate) fn with(folder: &'a Folder, overrides: Value) -> Editor<'a> {
        let mut server = folder
            .command("lsp --stdio")
            .env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, incoming) = channel();
        std::thread::spawn(move || {
            std::iter::from_fn(|| read_message(&mut output)).try_for_each(|it| sender.send(it))
        });
        let (unread, last_id, versions, capabilities) = Default::default();
        let mut editor =
            Editor { folder, server, incoming, unread, last_id, versions, capabilities };
        let mut params = json!({
            "rootUri": editor.uri(""),
            "capabilities": { "workspace": { "inlayHint": { "refreshSupport": true } } },
        });
        params.as_object_mut().unwrap().extend(overrides.as_object().unwrap().clone());
        editor.capabilities = editor.request("initialize", params)["result"]["capabilities"].take();
        editor.notify("initialized", json!({}));
        editor
    }

    /// The URI of a file in the folder. A name with a colon is a URI already.
    pub(crate) fn uri(&self, name: &str) -> String {
        if name.contains(':') {
            name.into()
        } else {
            Url::from_file_path(self.folder.path(name)).unwrap().into()
        }
    }

    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = json!("2.0");
        self.send_text(&message.to_string());
    }

    pub(crate) fn send_text(&mut self, body: &str) {
        let framed = format!("Content-Length: {}\r\n\r\n{body}", body.len());
        self.server.stdin.as_mut().unwrap().write_all(framed.as_bytes()).unwrap();
    }

    pub(crate) fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "method": method, "params": params }));
    }

    /// The whole response, with its `result` or `error`.
    pub(crate) fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.start(method, params);
        self.response(&id)
    }

    /// Sends a request, and gives its id.
    pub(crate) fn start(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        self.send(json!({ "id": self.last_id, "method": method, "params": params }));
        self.last_id.into()
    }

    pub(crate) fn response(&mut self, id: &Value) -> Value {
        self.take("response", |message| message["id"] == *id && message["method"].is_null())
    }

    pub(crate) fn forget_unread(&mut self) {
        self.unread.clear();
    }

    /// The first unread message that is `wanted`.
    #[track_caller]
    fn take(&mut self, what: &str, wanted: impl Fn(&Value) -> bool) -> Value {
        if let Some(index) = self.unread.iter().position(&wanted) {
            return self.unread.remove(index).unwrap();
        }
        let deadline = Instant::now() + PATIENCE;
        while let Ok(message) =
            self.incoming.recv_timeout(deadline.saturating_duration_since(Instant::now()))
        {
            assert_ne!(message["method"], "window/logMessage", "{message}");
            if !message["method"].is_null() && !message["id"].is_null() {
                self.send(json!({ "id": message["id"], "result": null }));
            }
            if wanted(&message) {
                return message;
            }
            self.unread.push_back(message);
        }
        let unread: Vec<String> =
            self.unread.iter().map(|it| format!("{:.600}", it.to_string())).collect();
        panic!("no {what} came, only:\n{}", unread.join("\n"));
    }

    /// The parameters of the server's next notification or request of this method.
    #[track_caller]
    pub(crate) fn next(&mut self, method: &str) -> Value {
        self.take(method, |message| message["method"] == method)["params"].take()
    }

    /// Waits until the errors and warnings of a file's current version are `expected`, each given
    /// as `line:column code` counted from 0. Returns them in full.
    #[track_caller]
    pub(crate) fn await_faults(&mut self, name: &str, expected: &[&str]) -> Vec<Value> {
        let (uri, version) = (self.uri(name), json!(self.versions.get(name)));
        loop {
            let mut message = self.take(&format!("{expected:?} for {name}"), |it| {
                it["method"] == "textDocument/publishDiagnostics" && it["params"]["uri"] == uri
            });
            let Value::Array(mut faults) = message["params"]["diagnostics"].take() else {
                panic!("{message}")
            };
            faults.retain(|fault| fault["severity"].as_u64() <= Some(2));
            let brief = |fault: &Value| {
                let start = &fault["range"]["start"];
                format!(
                    "{}:{} {}",
                    start["line"],
                    start["character"],
                    fault["code"].as_str().unwrap()
                )
            };
            let found: Vec<String> = faults.iter().map(brief).collect();
            if message["params"]["version"] == version && found == expected {
                return faults;
            }
            println!("{name} {}: {found:?}", message["params"]["version"]);
        }
    }

    /// The next diagnostics of a file's current version.
    pub(crate) fn diagnostics(&mut self, name: &str) -> Vec<Value> {
        let (uri, version) = (self.uri(name), json!(self.versions.get(name)));
        let message = self.take("diagnostics", |it| {
            it["method"] == "textDocument/publishDiagnostics"
                && it["params"]["uri"] == uri
                && it["params"]["version"] == version
        });
        message["params"]["diagnostics"].as_array().unwrap().clone()
    }

    pub(crate) fn open(&mut self, name: &str) {
        self.open_text(name, &self.folder.read(name));
    }

    pub(crate) fn open_text(&mut self, name: &str, text: &str) {
        self.versions.insert(name.into(), 1);
        let document =
            json!({ "uri": self.uri(name), "languageId": "vhdl", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    /// Replaces `range`, or everything if that is null.
    pub(crate) fn edit(&mut self, name: &str, range: Value, text: &str) {
        *self.versions.get_mut(name).unwrap() += 1;
        let document = json!({ "uri": self.uri(name), "version": self.versions[name] });
        let changes = json!([{ "range": range, "text": text }]);
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": changes }),
        );
    }

    pub(crate) fn save(&mut self, name: &str) {
        self.notify("textDocument/didSave", json!({ "textDocument": { "uri": self.uri(name) } }));
    }

    pub(crate) fn close(&mut self, name: &str) {
        self.versions.remove(name);
        self.notify("textDocument/didClose", json!({ "textDocument": { "uri": self.uri(name) } }));
    }

    /// The result of the request `textDocument/{method}` about a file.
    #[track_caller]
    pub(crate) fn ask(&mut self, method: &str, name: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({ "uri": self.uri(name) });
        let mut response = self.request(&format!("textDocument/{method}"), params);
        assert_eq!(response["error"], Value::Null, "{method}");
        response["result"].take()
    }

    fn ask_about(&mut self, method: &str, name: &str, range: Value) -> Vec<Value> {
        let params = json!({ "range": range, "context": { "diagnostics": [] } });
        self.ask(method, name, params).as_array().unwrap().clone()
    }

    /// The inlay hints of a file, each as `line:column label`.
    pub(crate) fn hints(&mut self, name: &str) -> Vec<String> {
        let brief = |hint: &Value| {
            let at = &hint["position"];
            format!("{}:{} {}", at["line"], at["character"], hint["label"].as_str().unwrap())
        };
        self.ask_about("inlayHint", name, range((0, 0), (9999, 0))).iter().map(brief).collect()
    }

    pub(crate) fn actions(&mut self, name: &str, at: (u32, u32)) -> Vec<Value> {
        self.ask_about("codeAction", name, range(at, at))
    }

    /// Makes the one edit of a code action, and returns its text.
    pub(crate) fn apply(&mut self, name: &str, action: &Value) -> String {
        let edit = &action["edit"]["changes"][self.uri(name)][0];
        let text = edit["newText"].as_str().unwrap();
        self.edit(name, edit["range"].clone(), text);
        text.into()
    }
}

impl Drop for Editor<'_> {
    fn drop(&mut self) {
        self.server.kill().ok();
        self.server.wait().ok();
    }
}
