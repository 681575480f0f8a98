//! The command line: its grammar, and its exit codes.

mod check;
mod completions;
mod console;
mod elaboration;
mod explain;
mod fmt;
mod human;
mod interrupt;
mod json;
mod lower;
mod saved_file;
mod sim;
mod summary;
mod top;
mod watcher;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use amsel_analysis::{Cancelled, Revision};
use clap::{Args, Parser};

use self::console::{Console, Format};
use crate::problem::Problem;
use crate::project::{Scope, config, discovery, text};
use crate::simulation::{RunArguments, arguments};
use crate::{lsp, preview};

/// The language server and simulator for VHDL-AMS
#[derive(Parser)]
#[command(name = "amsel", version, args_override_self = true)]
enum Command {
    /// Report what is wrong in VHDL and VHDL-AMS files
    Check {
        #[command(flatten)]
        input: Input,
        /// Also elaborate every top, to find faults of the whole design
        #[arg(long)]
        elaborate: bool,
        /// List every hint, also when there are many or there are errors
        #[arg(long)]
        hints: bool,
    },
    /// Simulate a design, and plot or write its waveforms
    #[command(
        after_help = "A comment `-- amsel: sim OPTIONS` above the top gives its default options."
    )]
    Sim {
        #[command(flatten)]
        arguments: Box<RunArguments>,
        #[command(flatten)]
        input: Input,
    },
    /// Write a design as standard IEEE 1076.1, with no wires and no declared dimensions
    Lower {
        #[command(flatten)]
        arguments: lower::Arguments,
        #[command(flatten)]
        input: Input,
    },
    /// Lay out files in place, changing only white space
    #[command(after_help = "Nothing changes between the comments `-- fmt: off` and `-- fmt: on`.")]
    Fmt {
        #[command(flatten)]
        arguments: fmt::Arguments,
        #[command(flatten)]
        input: Input,
    },
    /// Say what a diagnostic code means, with an example
    Explain {
        /// Such as `equation-count` [default: list them all]
        code: Option<String>,
    },
    /// Run the language server on standard input and output
    Lsp {
        /// Accepted for the editors that pass it
        #[arg(long)]
        stdio: bool,
    },
    /// Print the script that completes commands and options in a shell
    Completions { shell: clap_complete::Shell },
    #[command(name = preview::SUBCOMMAND, hide = true)]
    PreviewWorker,
}

#[derive(Args)]
struct Input {
    /// Files and folders [default: the project around the current folder]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// VHDL revision: 1993 or 2008 [default: the project's, or 2008]
    #[arg(long = "std", value_name = "YEAR", value_parser = config::parse_revision)]
    revision: Option<Revision>,
    /// Print for people, or one JSON object per line
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Input {
    fn absolute_paths(&self) -> Result<Vec<PathBuf>, Failure> {
        let check = |path: &PathBuf| match path.metadata() {
            Ok(_) => Ok(discovery::absolute(path)),
            Err(error) => Err(Failure::Usage(format!(
                "cannot open `{}`: {}",
                path.display(),
                text::describe(&error)
            ))),
        };
        self.paths.iter().map(check).collect()
    }

    /// Advice for when the errors may come from files that were not named.
    fn advice(&self, scope: &Scope, problems: &[Problem]) -> Option<String> {
        let misses_a_name = problems.iter().any(|it| it.code == "unresolved-name");
        if !misses_a_name || scope.config_file.is_some() || scope.paths.iter().any(|it| it.is_dir())
        {
            return None;
        }
        let folder = self
            .paths
            .first()?
            .parent()
            .filter(|it| !it.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let neighbours = discovery::sources_in(&discovery::absolute(folder), 1).files;
        let advice = format!(
            "note: only the named files were read; to use the units beside them, add `{}`",
            folder.display()
        );
        neighbours.iter().any(|file| !scope.paths.contains(file)).then_some(advice)
    }

    /// Never empty.
    fn scopes(&self) -> Result<Vec<Scope>, Failure> {
        if !self.paths.is_empty() {
            return Ok(Scope::of_paths(&self.absolute_paths()?));
        }
        let here = std::env::current_dir().map_err(|error| {
            Failure::Usage(format!("cannot open the current folder: {}", text::describe(&error)))
        })?;
        Ok(vec![Scope::around(&here)])
    }
}

/// Why a command did not succeed.
enum Failure {
    /// The errors have been printed.
    Reported,
    Run(String),
    Usage(String),
}

impl Failure {
    fn no_files() -> Failure {
        let extensions = discovery::EXTENSIONS.map(|it| format!(".{it}")).join(" ");
        Failure::Usage(format!("found no VHDL files ({extensions})"))
    }
}

/// Only a change of the database cancels, and commands make none.
impl From<Cancelled> for Failure {
    fn from(_: Cancelled) -> Failure {
        Failure::Run("analysis was cancelled".into())
    }
}

pub fn main() -> ExitCode {
    let command = Command::parse_from(words());
    // With a handler, passing the limit on file size is an error and not a sudden death.
    #[cfg(unix)]
    signal_hook::flag::register(signal_hook::consts::SIGXFSZ, std::sync::Arc::default()).ok();
    let work =
        move || match command {
            Command::Check { input, elaborate, hints } => Console::checking(input.format)
                .run(|console| check::run(&input, elaborate, hints, console)),
            Command::Sim { arguments, input } => Console::simulating(input.format)
                .run(|console| sim::run(&input, *arguments, console)),
            Command::Lower { arguments, input } => Console::simulating(input.format)
                .run(|console| lower::run(&input, arguments, console)),
            Command::Fmt { arguments, input } => {
                Console::checking(input.format).run(|console| fmt::run(&input, &arguments, console))
            }
            Command::Explain { code } => Console::checking(Format::Human)
                .run(|console| explain::run(code.as_deref(), console)),
            Command::Lsp { .. } => exit_code(lsp::main()),
            Command::Completions { shell } => {
                Console::checking(Format::Human).run(|console| completions::run(shell, console))
            }
            Command::PreviewWorker => exit_code(preview::worker::main()),
        };
    match amsel_analysis::spawn_with_large_stack("amsel", work) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(error) => exit_code(Err(io::Error::other(format!("cannot start a thread: {error}")))),
    }
}

fn exit_code(result: io::Result<()>) -> ExitCode {
    let Err(error) = result else { return ExitCode::SUCCESS };
    writeln!(io::stderr(), "error: {}", text::describe(&error)).ok();
    ExitCode::FAILURE
}

/// The arguments, with a time and its unit joined where the shell split them.
fn words() -> Vec<OsString> {
    let mut words: Vec<OsString> = Vec::new();
    for word in std::env::args_os() {
        match &mut words[..] {
            [.., option, value]
                if arguments::continues_time(
                    &option.to_string_lossy(),
                    &value.to_string_lossy(),
                    &word.to_string_lossy(),
                ) =>
            {
                value.push(word);
            }
            _ => words.push(word),
        }
    }
    words
}
