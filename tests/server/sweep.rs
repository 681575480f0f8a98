//! Every request, at seeded random positions of whole and of cut-off files, gets an answer.
//!
//! The files are the project's own, or those under the folder that `AMSEL_CORPUS` names.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::{env, fs};

use serde_json::{Value, json};
use walkdir::WalkDir;

use crate::support::editor::{Editor, range};
use crate::support::{Folder, repository};

const OWN_FOLDERS: [&str; 3] = ["examples", "analysis/cases", "libraries/vhdl/connect"];
const FILES_IN_PROJECT: usize = 64;
const POSITIONS: usize = 3;

const AT_POSITION: &str = "hover definition declaration typeDefinition implementation references \
    documentHighlight prepareRename rename prepareCallHierarchy selectionRange completion \
    signatureHelp codeAction";
const OF_FILE: &str = "documentSymbol foldingRange semanticTokens/full semanticTokens/range \
    inlayHint codeLens formatting rangeFormatting";
/// `RequestFailed`, which is how a rename is refused.
const REFUSED: i64 = -32803;

/// Knuth's linear congruential generator.
struct Random(u64);

impl Random {
    fn offset_in(&mut self, text: &str) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        let at = text.floor_char_boundary((self.0 >> 33) as usize % (text.len() + 1));
        // Most of some files is comment, where little can go wrong.
        let line = text[..at].rsplit('\n').next().unwrap();
        if line.contains("--") && !self.0.is_multiple_of(11) { self.offset_in(text) } else { at }
    }
}

fn position(text: &str, offset: usize) -> Value {
    let column = text[..offset].rsplit('\n').next().unwrap().encode_utf16().count();
    json!({ "line": text[..offset].matches('\n').count(), "character": column })
}

struct Sweep<'a> {
    editor: Editor<'a>,
    faults: &'a mut Vec<String>,
    requests: &'a mut usize,
}

impl Sweep<'_> {
    /// Sends the requests, and those that their answers lead to.
    fn ask(&mut self, requests: Vec<(String, Value)>, place: &str) {
        *self.requests += requests.len();
        let ids = Vec::from_iter(
            requests.iter().map(|(method, params)| self.editor.start(method, params.clone())),
        );
        for ((method, _), id) in requests.iter().zip(ids) {
            let response = self.editor.response(&id);
            if response.get("error").is_some_and(|error| error["code"] != REFUSED) {
                self.faults.push(format!("{place}: {method}: {}", response["error"]));
            }
            let Some(item) = response["result"].get(0) else { continue };
            let further = match method.as_str() {
                "textDocument/completion" => vec![("completionItem/resolve".into(), item.clone())],
                "textDocument/prepareCallHierarchy" => Vec::from(
                    ["incoming", "outgoing"]
                        .map(|it| (format!("callHierarchy/{it}Calls"), json!({ "item": item }))),
                ),
                _ => Vec::new(),
            };
            self.ask(further, place);
        }
    }

    fn ask_about(&mut self, uri: &str, text: &str, offsets: [usize; POSITIONS]) {
        for (index, offset) in offsets.into_iter().enumerate() {
            let at = position(text, offset);
            let mut params = json!({
                "textDocument": { "uri": uri },
                "position": at,
                "positions": [at],
                "range": { "start": at, "end": at },
                "newName": "renamed",
                "context": { "diagnostics": [], "includeDeclaration": true, "triggerKind": 1, "isRetrigger": false },
                "options": { "tabSize": 2, "insertSpaces": true },
            });
            let all = |methods: &str, params: &Value| {
                Vec::from_iter(
                    methods.split(' ').map(|it| (format!("textDocument/{it}"), params.clone())),
                )
            };
            let mut requests = all(AT_POSITION, &params);
            if index == 0 {
                params["range"] = range((0, 0), (u32::MAX >> 1, 0));
                requests.extend(all(OF_FILE, &params));
                requests.push(("amsel/designHierarchy".into(), json!({ "uri": uri })));
                requests.push(("workspace/symbol".into(), json!({ "query": "ou" })));
            }
            self.ask(requests, &format!("{uri}, its first {} bytes, at {at}", text.len()));
        }
    }

    fn file(&mut self, name: &str, text: &str, random: &mut Random) {
        let uri = self.editor.uri(name);
        self.editor.open_text(name, text);
        self.ask_about(&uri, text, [(); POSITIONS].map(|()| random.offset_in(text)));
        let cut = &text[..random.offset_in(text)];
        self.editor.edit(name, Value::Null, cut);
        self.ask_about(&uri, cut, [cut.len(), random.offset_in(cut), random.offset_in(cut)]);
        // Half-typed code also has text after it.
        let rest = text[cut.len()..].split_once('\n').unwrap_or_default().1;
        let torn = format!("{cut}\n{rest}");
        self.editor.edit(name, Value::Null, &torn);
        self.ask_about(&uri, &torn, [cut.len(), random.offset_in(cut), random.offset_in(&torn)]);
        self.editor.close(name);
        self.editor.forget_unread();
    }
}

#[test]
fn every_request_is_answered_anywhere() {
    let roots = env::var("AMSEL_CORPUS")
        .map_or(OWN_FOLDERS.map(repository).into(), |it| vec![repository(&it)]);
    let seed = env::var("AMSEL_SEED").map_or(1, |it| it.parse().unwrap());
    let mut folders: BTreeMap<PathBuf, Vec<PathBuf>> = BTreeMap::new();
    for entry in roots.iter().flat_map(|root| WalkDir::new(root).sort_by_file_name()) {
        let path = entry.unwrap().into_path();
        if path.extension().is_some_and(|it| {
            ["vhd", "vhdl", "vhms", "vhda", "ams"].iter().any(|known| it == *known)
        }) {
            folders.entry(path.parent().unwrap().into()).or_default().push(path);
        }
    }
    let (mut faults, mut requests, mut files) = (Vec::new(), 0, 0);
    for paths in folders.values().flat_map(|paths| paths.chunks(FILES_IN_PROJECT)) {
        let read =
            |path: &PathBuf| String::from_utf8_lossy(&fs::read(path).unwrap()).replace('\r', "");
        let texts = Vec::from_iter(
            paths.iter().map(|it| (it.file_name().unwrap().to_str().unwrap(), read(it))),
        );
        let folder =
            Folder::with(&Vec::from_iter(texts.iter().map(|(name, text)| (*name, &**text))));
        let editor = Editor::with(
            &folder,
            json!({ "initializationOptions": { "preview": { "onSave": false } } }),
        );
        let mut sweep = Sweep { editor, faults: &mut faults, requests: &mut requests };
        for (name, text) in &texts {
            sweep.file(
                name,
                text,
                &mut Random(
                    name.bytes()
                        .fold(seed, |sum: u64, it| sum.wrapping_mul(31).wrapping_add(it.into())),
                ),
            );
            files += 1;
        }
    }
    println!("{requests} requests about {files} files");
    assert!(files > 0 && faults.is_empty(), "{}", faults.join("\n"));
}
