//! The generated text, and the way back from it to the netlist.

use crate::{Fault, Span};

/// An architecture `netlist` of an entity `subcircuit`, in VHDL-2008.
#[derive(Debug)]
pub struct Translation {
    /// It means something only if every fault is [`crate::FaultKind::Doubtful`].
    pub text: String,
    pub faults: Vec<Fault>,
    /// The names of the generics that met no parameter.
    pub unpaired: Vec<String>,
    /// Where each line of the text starts, and what it came from.
    origins: Vec<(usize, Span)>,
    names: Names,
}

pub(super) struct Line {
    pub(super) text: String,
    pub(super) origin: Span,
}

/// SPICE's names are not VHDL's, and a node may share one with an element or a port. So each
/// identifier is an extended one that starts with a number.
#[derive(Debug, Default)]
pub(super) struct Names(Vec<String>);

impl Names {
    pub(super) fn fresh(&mut self, name: &str) -> String {
        let plain = name.chars().filter(|&it| it.is_ascii_alphanumeric() || it == '.').take(20);
        let identifier = format!("\\{} {}\\", self.0.len(), plain.collect::<String>());
        self.0.push(name.to_owned());
        identifier
    }
}

impl Translation {
    pub(super) fn new(lines: Vec<Line>, names: Names) -> Translation {
        let (mut text, mut origins) = (String::new(), Vec::new());
        for line in lines {
            origins.push((text.len(), line.origin));
            text += &line.text;
            text.push('\n');
        }
        Translation { text, faults: Vec::new(), unpaired: Vec::new(), origins, names }
    }

    /// The part of the netlist that the text at `offset` stands for.
    pub fn origin(&self, offset: usize) -> Span {
        self.origins[self.origins.partition_point(|&(start, _)| start <= offset) - 1].1
    }

    /// What the user calls the thing that the text declares as `identifier`, such as `out` for a
    /// node and `v1.i` for the current of a source.
    pub fn name(&self, identifier: &str) -> Option<&str> {
        let (number, _) = identifier.strip_prefix('\\')?.split_once(' ')?;
        self.names.0.get(number.parse::<usize>().ok()?).map(String::as_str)
    }
}
