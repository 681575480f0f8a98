//! The `amsel` binary: a command line and a language server, two thin fronts on the same calls.

mod cli;
mod lsp;
mod plot;
mod preview;
mod problem;
mod project;
mod results;
mod simulation;

use std::process::ExitCode;

fn main() -> ExitCode {
    cli::main()
}
