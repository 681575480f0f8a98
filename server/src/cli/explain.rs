//! `amsel explain`: the manual's entry for a diagnostic code.

use super::Failure;
use super::console::Console;

const MANUAL: &str = include_str!("../../../docs/diagnostics.md");

/// Each code with the Markdown below its heading.
fn entries() -> impl Iterator<Item = (&'static str, &'static str)> {
    MANUAL.split("\n### `").skip(1).filter_map(|section| {
        let (code, rest) = section.split_once('`')?;
        Some((code, rest.split("\n## ").next()?.trim()))
    })
}

pub(super) fn run(code: Option<&str>, console: &mut Console) -> Result<(), Failure> {
    let Some(code) = code else {
        for (code, text) in entries() {
            console.line(format!("{code:24}{}", first_sentence(text)));
        }
        return Ok(());
    };
    let wanted = code.to_lowercase().replace('_', "-");
    let Some((code, text)) = entries().find(|(code, _)| *code == wanted) else {
        let similarity = |code: &str| strsim::jaro_winkler(code, &wanted);
        let nearest = entries().max_by(|a, b| similarity(a.0).total_cmp(&similarity(b.0)));
        let advice = match nearest.filter(|(code, _)| similarity(code) > 0.8) {
            Some((code, _)) => format!("did you mean `{code}`?"),
            None => "`amsel explain` lists them".to_owned(),
        };
        return Err(Failure::Usage(format!("there is no diagnostic code `{code}`; {advice}")));
    };
    console.line(format!("{code}\n"));
    let mut is_example = false;
    for line in text.lines() {
        match line {
            _ if line.starts_with("```") => is_example = !is_example,
            "" => console.line(""),
            _ if is_example => console.line(format!("    {line}")),
            _ => console.line(without_links(line)),
        }
    }
    Ok(())
}

fn first_sentence(text: &str) -> String {
    let paragraph = text.lines().take_while(|line| !line.is_empty());
    let paragraph = paragraph.map(without_links).collect::<Vec<_>>().join(" ");
    paragraph.split_inclusive(". ").next().unwrap_or_default().trim_end().to_owned()
}

/// Turns `[Wires](wires.md)` into `Wires (docs/wires.md)`.
fn without_links(line: &str) -> String {
    let link = line.split_once("](").and_then(|(head, rest)| Some((head.rsplit_once('[')?, rest)));
    match link {
        Some(((before, title), rest)) => format!("{before}{title} (docs/{}", without_links(rest)),
        None => line.to_owned(),
    }
}
