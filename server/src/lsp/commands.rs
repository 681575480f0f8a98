//! The commands that an editor can have the server run.

use serde::Deserialize;
use serde_json::Value;

use super::previews::Selection;
use super::server::Server;

pub(super) const SIMULATE: &str = "amsel.simulate";
pub(super) const STOP: &str = "amsel.stop";
pub(super) const SHOW_LAST_PREVIEW: &str = "amsel.showLastPreview";
pub(super) const ALL: [&str; 3] = [SIMULATE, STOP, SHOW_LAST_PREVIEW];
/// One that only a client can run.
pub(super) const SHOW_PREVIEW: &str = "amsel.showPreview";

#[derive(Default, Deserialize)]
struct Arguments {
    #[serde(flatten)]
    selection: Selection,
    probes: Option<Vec<String>>,
}

impl Server {
    /// Gives `answer` the reason if the command or its arguments are wrong.
    pub(super) fn execute(
        &mut self,
        command: &str,
        arguments: &[Value],
        answer: impl FnOnce(Result<(), String>) + Send + 'static,
    ) {
        let usage = || Err(r#"expected the arguments [{"uri", "top"}]"#.to_owned());
        let Ok(arguments) = arguments.first().map(Arguments::deserialize).transpose() else {
            return answer(usage());
        };
        let Arguments { selection, probes } = arguments.unwrap_or_default();
        match command {
            SIMULATE => match selection.uri {
                Some(uri) => self.simulate(uri, selection.top, probes, answer),
                None => answer(usage()),
            },
            STOP => {
                self.stop(&selection);
                answer(Ok(()));
            }
            SHOW_LAST_PREVIEW => {
                self.show_last_previews(&selection);
                answer(Ok(()));
            }
            _ => answer(Err(format!("unknown command `{command}`"))),
        }
    }
}
