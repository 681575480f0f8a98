//! The `amsel` binary: a command line and a language server, two thin fronts on the same calls.

#![expect(dead_code, reason = "the language server will use it")]

mod cli;
mod plot;
mod problem;
mod project;
mod results;
mod simulation;

use std::process::ExitCode;

fn main() -> ExitCode {
    cli::main()
}
