//! Reads `amsel.toml` and `vhdl_ls.toml`. A wrong entry is reported at its line and passed over,
//! so that the rest still applies.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use amsel_analysis::{LINTS, Revision, Settings, Severity};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::discovery::Pattern;
use super::{Limits, text};
use crate::problem::{Place, Problem, Source};
use crate::simulation::{Accuracy, arguments, time};

pub(crate) const FILE_NAMES: [&str; 2] = ["amsel.toml", "vhdl_ls.toml"];
pub(super) const CODE: &str = "bad-configuration";

#[derive(Default)]
pub(crate) struct Config {
    pub(crate) settings: Settings,
    pub(crate) accuracy: Accuracy,
    pub(crate) limits: Limits,
    pub(super) libraries: Vec<Library>,
    pub(super) exclude: Vec<Pattern>,
    /// Whether files that no library lists stay out of the project, as with vhdl_ls.
    pub(super) only_listed: bool,
    pub(super) source: Option<Arc<Source>>,
    pub(crate) problems: Vec<Problem>,
}

pub(super) struct Library {
    /// In lower case.
    pub(super) name: String,
    pub(super) files: Vec<(Pattern, Place)>,
    pub(super) exclude: Vec<Pattern>,
}

/// The configuration file in `folder` itself.
pub(super) fn find_in(folder: &Path) -> Option<PathBuf> {
    FILE_NAMES.iter().map(|name| folder.join(name)).find(|file| file.is_file())
}

/// The nearest configuration file at or above `path`.
pub(crate) fn find_above(path: &Path) -> Option<PathBuf> {
    path.ancestors().find_map(find_in)
}

pub(crate) fn parse_revision(text: &str) -> Result<Revision, String> {
    match text {
        "1993" | "93" => Ok(Revision::Vhdl1993),
        "2008" | "08" => Ok(Revision::Vhdl2008),
        _ => Err("expected 1993 or 2008".into()),
    }
}

impl Config {
    pub(super) fn read(path: &Path) -> Config {
        let text = match text::read(path, Limits::default().file_size) {
            Ok(text) => text,
            Err(error) => {
                return Config { problems: vec![error.problem(path)], ..Config::default() };
            }
        };
        let source = Source::new(path, text);
        let is_vhdl_ls = path.ends_with(FILE_NAMES[1]);
        let mut reader = Reader { source: source.clone(), is_vhdl_ls, config: Config::default() };
        let (table, errors) = DeTable::parse_recoverable(&source.text);
        for (key, value) in table.get_ref() {
            reader.top_level(Entry { key: key.get_ref(), key_range: key.span(), value });
        }
        // What follows a syntax error is guesswork, fit to use but not to complain about.
        if let Some(error) = errors.iter().min_by_key(|it| it.span().map(|span| span.start)) {
            reader.config.problems.clear();
            let message = format!("this is not valid TOML: {}", error.message());
            reader.report(Severity::Error, error.span().unwrap_or_default(), message);
        }
        reader.config.problems.sort_by_key(|problem| problem.place.range.start);
        let only_listed = is_vhdl_ls && !reader.config.libraries.is_empty();
        Config { only_listed, source: Some(source.clone()), ..reader.config }
    }
}

struct Entry<'a> {
    key: &'a str,
    key_range: Range<usize>,
    value: &'a Spanned<DeValue<'a>>,
}

struct Reader {
    source: Arc<Source>,
    is_vhdl_ls: bool,
    config: Config,
}

impl Reader {
    fn place(&self, range: Range<usize>) -> Place {
        Place { file: self.source.clone(), range }
    }

    fn report(&mut self, severity: Severity, range: Range<usize>, message: String) {
        self.config.problems.push(Problem::new(severity, CODE, self.place(range), message));
    }

    fn wrong(&mut self, entry: &Entry, why: &str) {
        self.report(Severity::Error, entry.value.span(), format!("wrong `{}`: {why}", entry.key));
    }

    /// Only a warning, so that a file written for a later version still opens.
    fn unknown(&mut self, entry: &Entry, known: &[&str]) {
        if !self.is_vhdl_ls {
            let message = format!("unknown key `{}`: expected {}", entry.key, known.join(", "));
            self.report(Severity::Warning, entry.key_range.clone(), message);
        }
    }

    fn each(&mut self, entry: &Entry, mut read: impl FnMut(&mut Reader, Entry)) {
        let Some(table) = entry.value.get_ref().as_table() else {
            return self.wrong(entry, "expected a table");
        };
        for (key, value) in table {
            read(self, Entry { key: key.get_ref(), key_range: key.span(), value });
        }
    }

    /// A string, or a number or a boolean as it is written, read by `parse`.
    fn scalar<T>(&mut self, entry: &Entry, parse: impl Fn(&str) -> Result<T, String>) -> Option<T> {
        let parsed = match entry.value.get_ref() {
            DeValue::String(text) => parse(text),
            DeValue::Float(number) => parse(number.as_str()),
            _ => parse(self.source.text.get(entry.value.span()).unwrap_or_default()),
        };
        parsed.map_err(|why| self.wrong(entry, &why)).ok()
    }

    fn is_true(&mut self, entry: &Entry) -> bool {
        self.scalar(entry, |it| it.parse().map_err(|_| "expected true or false".into()))
            == Some(true)
    }

    fn top_level(&mut self, entry: Entry) {
        match (entry.key, self.is_vhdl_ls) {
            // The nearest that we have.
            ("standard", true) if entry.value.get_ref().as_str() == Some("2019") => {}
            ("standard", _) => {
                self.config.settings.revision =
                    self.scalar(&entry, parse_revision).unwrap_or_default();
            }
            ("strict-dimensions", false) => {
                self.config.settings.strict_dimensions = self.is_true(&entry);
            }
            ("libraries", _) => self.each(&entry, Reader::library),
            ("exclude", false) => self.config.exclude = self.exclusions(&entry),
            ("lints", false) | ("lint", true) => self.each(&entry, Reader::lint),
            ("limits", false) => self.each(&entry, Reader::limit),
            ("solver", false) => self.each(&entry, Reader::solver),
            _ => self.unknown(
                &entry,
                &[
                    "standard",
                    "strict-dimensions",
                    "exclude",
                    "libraries",
                    "lints",
                    "limits",
                    "solver",
                ],
            ),
        }
    }

    fn library(&mut self, entry: Entry) {
        let name = entry.key.to_lowercase();
        // vhdl_ls needs to be told where these are; ours are bundled.
        if self.is_vhdl_ls && matches!(name.as_str(), "std" | "ieee") {
            return;
        }
        let is_identifier = name.starts_with(char::is_alphabetic)
            && name.chars().all(|it| it.is_alphanumeric() || it == '_');
        if !self.is_vhdl_ls && (!is_identifier || name == "std") {
            let message = format!("`{}` cannot be the name of a library", entry.key);
            return self.report(Severity::Error, entry.key_range, message);
        }
        if !entry.value.get_ref().is_table() {
            return self.wrong(&entry, &format!("expected `{}.files = [...]`", entry.key));
        }
        let mut library = Library { name, files: Vec::new(), exclude: Vec::new() };
        self.each(&entry, |reader, entry| match (entry.key, reader.is_vhdl_ls) {
            ("files", _) => library.files = reader.patterns(&entry),
            ("exclude", _) => library.exclude = reader.exclusions(&entry),
            ("third-party", false) | ("is_third_party", true) => {
                if reader.is_true(&entry) {
                    reader.config.settings.third_party.push(library.name.clone());
                }
            }
            _ => reader.unknown(&entry, &["files", "exclude", "third-party"]),
        });
        self.config.libraries.push(library);
    }

    fn exclusions(&mut self, entry: &Entry) -> Vec<Pattern> {
        self.patterns(entry).into_iter().map(|(pattern, _)| pattern).collect()
    }

    fn patterns(&mut self, entry: &Entry) -> Vec<(Pattern, Place)> {
        let Some(items) = entry.value.get_ref().as_array() else {
            self.wrong(entry, r#"expected a list, such as ["src/**/*.vhd"]"#);
            return Vec::new();
        };
        let root = self.source.path.parent().unwrap_or(Path::new("")).to_owned();
        let mut patterns = Vec::new();
        for item in items.iter() {
            let Some(text) = item.get_ref().as_str() else {
                self.report(Severity::Error, item.span(), "expected a path in quotes".into());
                continue;
            };
            match expand_variables(text).map(|text| Pattern::new(&root, &text)) {
                Ok(Ok(pattern)) => patterns.push((pattern, self.place(item.span()))),
                Ok(Err(error)) => {
                    self.report(
                        Severity::Error,
                        item.span(),
                        format!("bad pattern: {}", error.kind()),
                    );
                }
                // Like a pattern that finds nothing: a vendor's tools may be absent on this machine.
                Err(why) => self.report(Severity::Warning, item.span(), why),
            }
        }
        patterns
    }

    fn lint(&mut self, entry: Entry) {
        let code = match entry.key {
            "missing_in_sensitivity_list" if self.is_vhdl_ls => "sensitivity-list",
            code if LINTS.contains(&code) => code,
            _ => return self.unknown(&entry, LINTS),
        };
        if entry.value.get_ref().as_bool() == Some(true) {
            return;
        }
        let level = self.scalar(&entry, |level| match level {
            "off" | "false" => Ok(None),
            "hint" => Ok(Some(Severity::Hint)),
            "info" => Ok(Some(Severity::Info)),
            "warning" => Ok(Some(Severity::Warning)),
            "error" => Ok(Some(Severity::Error)),
            _ => Err(r#"expected "off", "hint", "info", "warning" or "error""#.into()),
        });
        self.config.settings.lints.extend(level.map(|level| (code.to_owned(), level)));
    }

    fn limit(&mut self, entry: Entry) {
        if !Limits::KEYS.contains(&entry.key) {
            return self.unknown(&entry, &Limits::KEYS);
        }
        let limits = self.config.limits;
        self.config.limits = self.scalar(&entry, |it| limits.with(entry.key, it)).unwrap_or(limits);
    }

    fn solver(&mut self, entry: Entry) {
        match entry.key {
            "reltol" => self.config.accuracy.reltol = self.scalar(&entry, arguments::parse_reltol),
            "abstol" => self.config.accuracy.abstol = self.scalar(&entry, arguments::parse_abstol),
            "max-step" => self.config.accuracy.max_step = self.scalar(&entry, time::parse_positive),
            _ => self.unknown(&entry, &["reltol", "abstol", "max-step"]),
        }
    }
}

/// Replaces `$NAME` and `${NAME}` by environment variables, and on Windows `%NAME%` too.
fn expand_variables(mut text: &str) -> Result<String, String> {
    let mut expanded = String::new();
    while let Some(at) = text.find(|it| it == '$' || cfg!(windows) && it == '%') {
        let (sigil, after) = text[at..].split_at(1);
        let word = after.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(after.len());
        let (name, rest) = match (sigil, after.strip_prefix('{')) {
            ("%", _) => after.split_once('%').unwrap_or(("", after)),
            (_, Some(braced)) => braced.split_once('}').unwrap_or(("", after)),
            _ => after.split_at(word),
        };
        expanded.push_str(&text[..at]);
        match std::env::var(name) {
            _ if name.is_empty() => expanded.push_str(sigil),
            Ok(value) => expanded.push_str(&value),
            Err(_) => return Err(format!("the environment variable `{name}` is not set")),
        }
        text = rest;
    }
    Ok(expanded + text)
}
