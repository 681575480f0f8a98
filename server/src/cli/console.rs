//! Standard output and error, for people or as JSON lines. A failed write is remembered, and
//! ends the command with one clear message.

use std::io::{self, BufWriter, Stdout, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anstream::{AutoStream, ColorChoice};
use clap::ValueEnum;
use serde_json::{Value, json};

use super::{Failure, human, json};
use crate::problem::{Problem, Source};
use crate::project::text;

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub(super) enum Format {
    #[default]
    Human,
    Json,
}

pub(super) struct Console {
    format: Format,
    /// Diagnostics are what `check` is run for; from `sim` they go to standard error.
    diagnostics_on_stdout: bool,
    out: BufWriter<Stdout>,
    error: Option<io::Error>,
    pub(super) names: FileNames,
    pub(super) stdout_colours: bool,
    stderr_colours: bool,
}

/// Shortens paths below the current folder.
pub(super) struct FileNames(Option<PathBuf>);

impl FileNames {
    pub(super) fn of_path(&self, path: &Path) -> String {
        let relative = self.0.as_ref().and_then(|here| path.strip_prefix(here).ok());
        relative.filter(|it| !it.as_os_str().is_empty()).unwrap_or(path).display().to_string()
    }

    pub(super) fn of(&self, source: &Source) -> String {
        let name = self.of_path(&source.path);
        if source.is_bundled() { format!("<bundled>/{name}") } else { name }
    }
}

impl Console {
    pub(super) fn checking(format: Format) -> Console {
        // Making the stream also switches a Windows console to escape codes.
        let colours = |choice| choice != ColorChoice::Never && choice != ColorChoice::Always;
        Console {
            format,
            diagnostics_on_stdout: true,
            out: BufWriter::new(io::stdout()),
            error: None,
            names: FileNames(std::env::current_dir().ok()),
            stdout_colours: colours(AutoStream::auto(io::stdout()).current_choice()),
            stderr_colours: colours(AutoStream::auto(io::stderr()).current_choice()),
        }
    }

    pub(super) fn simulating(format: Format) -> Console {
        Console { diagnostics_on_stdout: false, ..Console::checking(format) }
    }

    pub(super) fn run(
        mut self,
        command: impl FnOnce(&mut Console) -> Result<(), Failure>,
    ) -> ExitCode {
        let mut result = command(&mut self);
        self.flush();
        if let Some(error) = &self.error {
            let why = text::describe(error);
            result = Err(Failure::Run(format!("cannot write to standard output: {why}")));
        }
        let (code, message) = match result {
            Ok(()) => return ExitCode::SUCCESS,
            Err(Failure::Reported) => return ExitCode::FAILURE,
            Err(Failure::Run(message)) => (1, message),
            Err(Failure::Usage(message)) => (2, message),
        };
        self.error(&message);
        ExitCode::from(code)
    }

    pub(super) fn is_json(&self) -> bool {
        self.format == Format::Json
    }

    pub(super) fn is_broken(&self) -> bool {
        self.error.is_some()
    }

    pub(super) fn flush(&mut self) {
        if self.error.is_none() {
            self.error = self.out.flush().err();
        }
    }

    /// A line on standard output.
    pub(super) fn line(&mut self, line: impl std::fmt::Display) {
        if self.error.is_none() {
            self.error = writeln!(self.out, "{line}").err();
        }
    }

    /// A record, printed only as JSON.
    pub(super) fn record(&mut self, record: Value) {
        if self.is_json() {
            self.line(record);
        }
    }

    /// A line on standard error. If that fails, there is nowhere to say so.
    pub(super) fn remark(&mut self, line: &str) {
        self.flush();
        writeln!(io::stderr(), "{line}").ok();
    }

    /// An error that has no place in a source file.
    pub(super) fn error(&mut self, message: &str) {
        self.record(json!({ "kind": "error", "message": message }));
        self.remark(&human::error(message, self.stderr_colours));
    }

    pub(super) fn problem(&mut self, problem: &Problem) {
        if self.is_json() {
            self.line(json::diagnostic(problem, &self.names));
        } else if self.diagnostics_on_stdout {
            self.line(human::diagnostic(problem, &self.names, self.stdout_colours));
        } else {
            self.remark(&human::diagnostic(problem, &self.names, self.stderr_colours));
        }
    }
}
