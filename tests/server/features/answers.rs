//! Puts the questions of a case to the server, and its answers into lines of text. A range shows
//! as its line with `«marks»`, a hint as its line with the `‹label›`, and an edit as the lines that
//! it makes, followed by the code of each fault that is left.

use std::fs;

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::support::Folder;
use crate::support::editor::{Editor, range};

const MAIN: &str = "main.vhd";

#[derive(Default)]
pub(super) struct File {
    name: String,
    text: String,
    cursors: Vec<(String, Value)>,
}

pub(super) fn lay_out(source: &str) -> (Folder, Vec<File>) {
    let mut files = vec![File { name: MAIN.into(), ..File::default() }];
    for line in source.lines() {
        if let Some(name) = line.strip_prefix("--@ file ") {
            files.push(File { name: name.into(), ..File::default() });
            continue;
        }
        let (file, mut line) = (files.last_mut().unwrap(), line.to_owned());
        while let Some(at) = line.find('$') {
            let position = json!({ "line": file.text.lines().count(), "character": at });
            file.cursors.push((line.drain(at..at + 2).collect(), position));
        }
        file.text += &format!("{line}\n");
    }
    (Folder::with(&Vec::from_iter(files.iter().map(|it| (&*it.name, &*it.text)))), files)
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], |it| it)
}

fn string(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn offset(text: &str, position: &Value) -> usize {
    let [line, column] = ["line", "character"].map(|key| position[key].as_u64().unwrap() as usize);
    text.split_inclusive('\n').take(line).map(str::len).sum::<usize>() + column
}

fn span(text: &str, range: &Value) -> std::ops::Range<usize> {
    offset(text, &range["start"])..offset(text, &range["end"])
}

fn edited(text: &str, edits: &[Value]) -> String {
    let mut edits =
        Vec::from_iter(edits.iter().map(|it| (span(text, &it["range"]), string(&it["newText"]))));
    edits.sort_by_key(|(range, _)| range.start);
    let mut text = text.to_owned();
    edits.into_iter().rev().for_each(|(range, new)| text.replace_range(range, new));
    text
}

fn new_lines(old: &str, new: &str) -> Vec<String> {
    new.lines().filter(|line| !old.lines().any(|it| it == *line)).map(Into::into).collect()
}

fn marked(text: &str, range: &Value) -> String {
    let span = span(text, range);
    let (before, after) = (text[..span.start].rsplit('\n').next(), text[span.end..].lines().next());
    format!("{}«{}»{}", before.unwrap(), &text[span], after.unwrap_or_default()).trim().into()
}

fn located(location: &Value) -> String {
    let path = Url::parse(string(&location["uri"])).unwrap().to_file_path().unwrap();
    let line = marked(&fs::read_to_string(&path).unwrap(), &location["range"]);
    if path.ends_with(MAIN) {
        line
    } else {
        format!("{}: {line}", path.file_name().unwrap().display())
    }
}

/// Each node after the names of those around it.
fn flattened(nodes: &Value, around: &str) -> Vec<String> {
    let lines = |node: &Value| {
        let name = format!("{around}{}", string(&node["name"]));
        let below = flattened(&node["children"], &format!("{name} > "));
        [vec![format!("{name} {}", string(&node["detail"]))], below].concat()
    };
    list(nodes).iter().flat_map(lines).collect()
}

pub(super) struct Session<'a> {
    editor: Editor<'a>,
    files: Vec<File>,
    /// The file and the position that the present question is about.
    file: usize,
    position: Value,
}

impl<'a> Session<'a> {
    pub(super) fn new(folder: &'a Folder, files: Vec<File>) -> Session<'a> {
        let capabilities = json!({
            "general": { "positionEncodings": ["utf-8"] },
            "workspace": { "inlayHint": { "refreshSupport": true } },
            "textDocument": { "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } },
        });
        let mut editor = Editor::with(folder, json!({ "capabilities": capabilities }));
        editor.open(MAIN);
        Session { editor, files, file: 0, position: Value::Null }
    }

    /// `question` is a word, then perhaps a cursor, then perhaps an argument.
    pub(super) fn answer(&mut self, question: &str) -> Vec<String> {
        let (word, mut argument) = question.split_once(' ').unwrap_or((question, ""));
        (self.file, self.position) = (0, json!({ "line": 0, "character": 0 }));
        for (index, file) in self.files.iter().enumerate() {
            for (cursor, position) in &file.cursors {
                if let Some(rest) = argument.strip_prefix(cursor) {
                    (self.file, self.position, argument) = (index, position.clone(), rest.trim());
                }
            }
        }
        assert!(!argument.starts_with('$'), "there is no cursor {argument}");
        let text = self.files[self.file].text.clone();
        let each =
            |all: Value, line: &dyn Fn(&Value) -> String| list(&all).iter().map(line).collect();
        match word {
            "hover" => vec![string(&self.ask(word)["contents"]["value"]).into()],
            "definition" | "declaration" | "typeDefinition" | "implementation" | "references" => {
                each(self.ask(word), &located)
            }
            "documentHighlight" => each(self.ask(word), &|it| {
                format!(
                    "{}: {}",
                    ["text", "read", "write"][it["kind"].as_u64().unwrap() as usize - 1],
                    marked(&text, &it["range"])
                )
            }),
            "rename" => self.rename(argument),
            "completion" => each(self.ask(word), &|it| string(&it["label"]).into()),
            "accept" | "resolve" => self.complete(argument, word == "resolve"),
            "signatureHelp" => self.signature(),
            "codeAction" => each(self.ask(word), &|it| string(&it["title"]).into()),
            "apply" | "applyAndSave" => self.apply(argument, word == "applyAndSave"),
            "formatting" => new_lines(&text, &edited(&text, list(&self.ask(word)))),
            "inlayHint" => self.hints(),
            "semanticTokens" => self.tokens(),
            "documentSymbol" => flattened(&self.ask(word), ""),
            "foldingRange" => each(self.ask(word), &|it| {
                format!("{}-{} {}", it["startLine"], it["endLine"], string(&it["kind"]))
            }),
            "selectionRange" => {
                let first = self.ask(word)[0].take();
                let all = std::iter::successors(Some(&first), |it| it.get("parent"));
                all.map(|it| text[span(&text, &it["range"])].replace('\n', " ")).collect()
            }
            "incomingCalls" | "outgoingCalls" => {
                let item = self.ask("prepareCallHierarchy")[0].take();
                each(
                    self.request(&format!("callHierarchy/{word}"), json!({ "item": item })),
                    &|it| {
                        let other = it.get("from").unwrap_or(&it["to"]);
                        format!("{} ×{}", string(&other["name"]), list(&it["fromRanges"]).len())
                    },
                )
            }
            "symbol" => {
                each(self.request("workspace/symbol", json!({ "query": argument })), &|it| {
                    located(&it["location"])
                })
            }
            "designHierarchy" => flattened(&self.request("amsel/designHierarchy", json!({})), ""),
            "save" => self.save(argument.parse().unwrap_or(1)),
            "elaborated" => {
                self.editor.next("workspace/inlayHint/refresh");
                Vec::new()
            }
            "related" => self.related(argument),
            _ => panic!("unknown question `{word}`"),
        }
    }

    fn request(&mut self, method: &str, params: Value) -> Value {
        let mut response = self.editor.request(method, params);
        assert_eq!(response["error"], Value::Null, "{method}");
        response["result"].take()
    }

    /// With the parameters of all requests at once.
    fn ask(&mut self, method: &str) -> Value {
        let at = &self.position;
        let params = json!({
            "position": at,
            "positions": [at],
            "range": if method == "codeAction" { json!({ "start": at, "end": at }) } else { range((0, 0), (9999, 0)) },
            "context": { "diagnostics": [], "includeDeclaration": true, "triggerKind": 1, "isRetrigger": false },
            "options": { "tabSize": 2, "insertSpaces": true },
        });
        self.editor.ask(method, &self.files[self.file].name, params)
    }

    /// Makes the edits, and takes them back once they have been checked, or also run.
    fn try_out(&mut self, changes: &Value, saves: bool) -> Vec<String> {
        let mut lines = Vec::new();
        for File { name, text, .. } in &self.files {
            let new = edited(text, list(&changes[self.editor.uri(name)]));
            lines.extend(new_lines(text, &new));
            if name == MAIN {
                self.editor.edit(name, Value::Null, &new);
            } else if name.ends_with(".vhd") {
                self.editor.open_text(name, &new);
            }
        }
        self.editor.edit(MAIN, range((0, 0), (0, 0)), "");
        let faults = self
            .editor
            .diagnostics(MAIN)
            .into_iter()
            .filter(|it| it["severity"].as_u64() <= Some(2));
        lines.extend(faults.map(|it| format!("fault: {}", string(&it["code"]))));
        lines.extend(saves.then(|| self.save(1)).into_iter().flatten());
        self.files[1..].iter().for_each(|it| self.editor.close(&it.name));
        self.editor.edit(MAIN, Value::Null, &self.files[0].text);
        lines
    }

    fn save(&mut self, tops: usize) -> Vec<String> {
        self.editor.save(MAIN);
        let outcome = |it: Value| {
            format!("{}: {} {}", string(&it["top"]), string(&it["status"]), string(&it["message"]))
        };
        let mut lines =
            Vec::from_iter((0..tops).map(|_| outcome(self.editor.next("amsel/preview"))));
        lines.sort();
        lines
    }

    /// The place of the next diagnostic with this code, and its related places.
    fn related(&mut self, code: &str) -> Vec<String> {
        let mut all =
            std::iter::repeat_with(|| self.editor.diagnostics(&self.files[self.file].name))
                .flatten();
        let found = all.find(|it| it["code"] == code).unwrap();
        let related = list(&found["relatedInformation"]).iter().map(|it| located(&it["location"]));
        [marked(&self.files[self.file].text, &found["range"])].into_iter().chain(related).collect()
    }

    fn rename(&mut self, name: &str) -> Vec<String> {
        let document = json!({ "uri": self.editor.uri(&self.files[self.file].name) });
        let params =
            json!({ "textDocument": document, "position": self.position, "newName": name });
        let response = self.editor.request("textDocument/rename", params);
        match response["error"]["message"].as_str() {
            Some(why) => vec![format!("refused: {why}")],
            None => self.try_out(&response["result"]["changes"], false),
        }
    }

    fn apply(&mut self, title: &str, saves: bool) -> Vec<String> {
        let actions = self.ask("codeAction");
        match list(&actions).iter().find(|it| string(&it["title"]).contains(title)) {
            Some(action) => self.try_out(&action["edit"]["changes"], saves),
            None => list(&actions).iter().map(|it| format!("only: {}", it["title"])).collect(),
        }
    }

    fn complete(&mut self, label: &str, resolves: bool) -> Vec<String> {
        let items = self.ask("completion");
        let Some(item) =
            list(&items).iter().find(|it| it["label"] == label || it["detail"] == label)
        else {
            return vec!["it is not offered".into()];
        };
        if resolves {
            let item = self.request("completionItem/resolve", item.clone());
            return vec![string(&item["documentation"]["value"]).into()];
        }
        let edits =
            [std::slice::from_ref(&item["textEdit"]), list(&item["additionalTextEdits"])].concat();
        self.try_out(&json!({ self.editor.uri(&self.files[self.file].name): edits }), false)
    }

    fn signature(&mut self) -> Vec<String> {
        let help = self.ask("signatureHelp");
        let line = |active: u64| {
            let signature = &help["signatures"][active as usize];
            let parameter =
                &signature["parameters"][help["activeParameter"].as_u64().unwrap() as usize];
            let parameter = string(&parameter["label"]);
            string(&signature["label"]).replacen(parameter, &format!("«{parameter}»"), 1)
        };
        Vec::from_iter(help["activeSignature"].as_u64().map(line))
    }

    fn hints(&mut self) -> Vec<String> {
        let as_edit = |hint: &Value| {
            let label = hint["label"].as_str().unwrap_or(string(&hint["label"][0]["value"]));
            let is_result = label.contains("previewed to") || label.contains(['▁', '▄', '▅', '█']);
            let range = json!({ "start": hint["position"], "end": hint["position"] });
            (!is_result).then(|| json!({ "range": range, "newText": format!("‹{label}›") }))
        };
        let edits = Vec::from_iter(list(&self.ask("inlayHint")).iter().filter_map(as_edit));
        let text = &self.files[self.file].text;
        new_lines(text, &edited(text, &edits))
    }

    fn tokens(&mut self) -> Vec<String> {
        let data = Vec::from_iter(
            list(&self.ask("semanticTokens/full")["data"])
                .iter()
                .map(|it| it.as_u64().unwrap() as usize),
        );
        let legend = &self.editor.capabilities["semanticTokensProvider"]["legend"];
        let (mut line, mut column) = (0, 0);
        let token = |&[down, across, length, kind, flags]: &[usize; 5]| {
            (line, column) = (line + down, if down == 0 { column + across } else { across });
            let name =
                &self.files[self.file].text.lines().nth(line).unwrap()[column..column + length];
            let modifiers = list(&legend["tokenModifiers"])
                .iter()
                .enumerate()
                .filter(|(bit, _)| flags >> bit & 1 == 1);
            let words = [&legend["tokenTypes"][kind]].into_iter().chain(modifiers.map(|it| it.1));
            format!("{name}: {}", Vec::from_iter(words.map(string)).join(" "))
        };
        data.as_chunks().0.iter().map(token).collect()
    }
}
