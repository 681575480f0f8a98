//! Text for hovers and documentation. What comes from a model stays text: it can hold no link,
//! image or HTML, and `a*b*c` keeps its stars. Code in backticks, lists and indented lines show
//! as their author meant them.

use tower_lsp::lsp_types::{MarkupContent, MarkupKind};

/// A line this long was wrapped by its author, so the editor may join it to the next.
const WRAPPED: usize = 64;

pub(super) struct Markup {
    is_markdown: bool,
    blocks: Vec<String>,
}

impl Markup {
    pub(super) fn new(is_markdown: bool) -> Markup {
        Markup { is_markdown, blocks: Vec::new() }
    }

    fn add(mut self, plain: &str, markdown: impl FnOnce() -> String) -> Markup {
        if !plain.is_empty() {
            self.blocks.push(if self.is_markdown { markdown() } else { plain.to_owned() });
        }
        self
    }

    pub(super) fn name(self, name: &str) -> Markup {
        self.add(name, || inline(&format!("`{name}`")))
    }

    pub(super) fn vhdl(self, code: &str) -> Markup {
        self.add(code, || fenced("vhdl", code))
    }

    pub(super) fn lines(self, lines: &[String]) -> Markup {
        self.add(&lines.join("\n"), || {
            Vec::from_iter(lines.iter().map(|it| inline(it))).join("  \n")
        })
    }

    /// The text of comments, set off from what came before.
    pub(super) fn prose(self, text: &str) -> Markup {
        let rule = if self.blocks.is_empty() { "" } else { "---\n\n" };
        self.add(text, || format!("{rule}{}", prose(text)))
    }

    pub(super) fn finish(self) -> MarkupContent {
        let kind = if self.is_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
        MarkupContent { kind, value: self.blocks.join("\n\n") }
    }
}

fn fenced(language: &str, code: &str) -> String {
    let longest = code.split(|it| it != '`').map(str::len).max().unwrap_or_default();
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}{language}\n{code}\n{fence}")
}

fn prose(text: &str) -> String {
    let mut is_in_list = false;
    let lines = Vec::from_iter(text.lines().map(|line| {
        let is_indented = line.starts_with("  ") || line.starts_with('\t');
        is_in_list = line.starts_with("- ") || (is_in_list && is_indented);
        (is_indented && !is_in_list, line)
    }));
    let block = |lines: &[(bool, &str)]| {
        if lines[0].0 {
            return fenced("text", &Vec::from_iter(lines.iter().map(|it| it.1)).join("\n"));
        }
        let line = |(_, line): &(bool, &str)| {
            let ends_here = !line.is_empty() && (line.len() < WRAPPED || line.contains('='));
            format!("{}{}\n", inline(line), if ends_here { "  " } else { "" })
        };
        String::from_iter(lines.iter().map(line)).trim().to_owned()
    };
    Vec::from_iter(lines.chunk_by(|a, b| a.0 == b.0).map(block).filter(|it| !it.is_empty()))
        .join("\n\n")
}

/// Backticks mark code only where they pair up in the one way that every reader agrees on.
fn inline(line: &str) -> String {
    if line.matches('`').count() % 2 == 1 || line.contains("``") {
        return escaped(line);
    }
    let piece = |(index, text)| if index % 2 == 0 { escaped(text) } else { format!("`{text}`") };
    line.split('`').enumerate().map(piece).collect()
}

fn escaped(text: &str) -> String {
    let mut written = String::new();
    for (at, character) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + character.len_utf8()..]);
        let is_markup = match character {
            '\\' | '`' | '[' => true,
            '*' | '~' => !(before.ends_with(' ') && after.starts_with(' ')),
            '_' => {
                !(before.ends_with(char::is_alphanumeric)
                    && after.starts_with(char::is_alphanumeric))
            }
            '<' | '&' => !after.starts_with([' ', '=']),
            '#' | '>' => before.trim().is_empty(),
            _ => false,
        };
        written.extend(is_markup.then_some('\\'));
        written.push(if character.is_control() { ' ' } else { character });
    }
    written
}
