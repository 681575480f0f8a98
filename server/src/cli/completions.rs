//! `amsel completions`.

use clap::CommandFactory;
use clap_complete::Shell;

use super::console::Console;
use super::{Command, Failure};

pub(super) fn run(shell: Shell, console: &mut Console) -> Result<(), Failure> {
    // The generator would offer hidden subcommands too.
    let whole = Command::command();
    let shown = whole.get_subcommands().filter(|it| !it.is_hide_set()).cloned();
    let mut grammar =
        clap::Command::new("amsel").version(env!("CARGO_PKG_VERSION")).subcommands(shown);
    // It would also panic on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut grammar, "amsel", &mut script);
    console.line(String::from_utf8_lossy(&script).trim_end());
    Ok(())
}
