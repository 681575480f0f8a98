//! One instance of a subcircuit, and what names mean in it.

use rustc_hash::FxHashMap;

use super::{Code, Translator, expressions::Context, output::Line};
use crate::{
    FaultKind, Span,
    cursor::{Cursor, Word},
    definition::{Defined, Definition, DefinitionId},
    fault::Result,
};

pub(super) const GROUND: &str = "ieee.electrical_systems.electrical_ref";

pub(super) struct Frame<'n> {
    pub(super) id: DefinitionId,
    pub(super) definition: &'n Definition,
    pub(super) declarations: Vec<Line>,
    pub(super) statements: Vec<Line>,
    /// The parameters whose values are known, or with `None` being worked out.
    pub(super) parameters: FxHashMap<String, Option<Result<Code>>>,
    pub(super) nodes: FxHashMap<String, Node>,
    /// For each element that is one branch, the identifier of its current.
    pub(super) currents: FxHashMap<String, String>,
    pub(super) inductors: FxHashMap<String, Inductor>,
}

pub(super) struct Node {
    pub(super) terminal: String,
    /// Its first mention, as long as only controls and expressions have read it.
    pub(super) only_read_at: Option<Span>,
}

pub(super) struct Inductor {
    pub(super) inductance: String,
    /// The terms that couplings add to its voltage.
    pub(super) induced: String,
}

impl<'n> Frame<'n> {
    pub(super) fn new(id: DefinitionId, definition: &'n Definition) -> Frame<'n> {
        let (declarations, statements, parameters, nodes, currents, inductors) = Default::default();
        Frame { id, definition, declarations, statements, parameters, nodes, currents, inductors }
    }

    pub(super) fn declare(&mut self, text: String, origin: Span) {
        self.declarations.push(Line { text, origin });
    }

    pub(super) fn state(&mut self, text: String, origin: Span) {
        self.statements.push(Line { text, origin });
    }
}

impl<'n> Translator<'n> {
    pub(super) fn level(&self) -> usize {
        self.frames.len() - 1
    }

    pub(super) fn frame(&mut self) -> &mut Frame<'n> {
        let level = self.level();
        &mut self.frames[level]
    }

    /// The terminal of the next node on the card, which the element connects to.
    pub(super) fn pin(&mut self, cursor: &mut Cursor) -> Result<String> {
        let node = Self::node_name(cursor)?;
        self.connect(&node)
    }

    pub(super) fn node_name(cursor: &mut Cursor) -> Result<Word> {
        cursor.skip_separators();
        if cursor.is_at_assignment() {
            Err(cursor.expected("a node"))
        } else {
            cursor.word("a node")
        }
    }

    pub(super) fn connect(&mut self, node: &Word) -> Result<String> {
        let terminal = self.terminal(node, self.level())?;
        if let Some(known) = self.frame().nodes.get_mut(&node.text) {
            known.only_read_at = None;
        }
        Ok(terminal)
    }

    pub(super) fn terminal(&mut self, node: &Word, level: usize) -> Result<String> {
        if let Some(known) = self.frames[level].nodes.get(&node.text) {
            return Ok(known.terminal.clone());
        } else if node.text == "0" || node.text == "gnd" {
            return Ok(GROUND.to_owned());
        } else if self.netlist.global_nodes.contains(&node.text) || node.text.starts_with("$g_") {
            let pin = self.frames.get(1).and_then(|outermost| outermost.nodes.get(&node.text));
            return pin.map(|pin| pin.terminal.clone()).ok_or_else(|| {
                let message = format!(
                    "the global node `{node}` is supported only as a pin of the outermost subcircuit"
                );
                node.span.fault(FaultKind::Unsupported, message)
            });
        }
        let (terminal, frame) = (self.names.fresh(&node.text), &mut self.frames[level]);
        frame.declare(
            format!("terminal {terminal} : ieee.electrical_systems.electrical;"),
            node.span,
        );
        let entry = Node { terminal: terminal.clone(), only_read_at: Some(node.span) };
        frame.nodes.insert(node.text.clone(), entry);
        Ok(terminal)
    }

    /// The identifier of the current through an element.
    pub(super) fn current(&self, element: &Word, level: usize) -> Result<String> {
        self.frames[level].currents.get(&element.text).cloned().ok_or_else(|| {
            let message = format!("this subcircuit has no source or passive element `{element}`");
            element.span.fault(FaultKind::Unresolved, message)
        })
    }

    /// As in ngspice, an instance sees the parameters of those around it. Each is declared when it
    /// is first needed, so the order of `.param` cards does not matter.
    pub(super) fn parameter(&mut self, name: &Word, level: usize) -> Result<Option<Code>> {
        let mut is_circular = false;
        for level in (0..=level).rev() {
            let frame = &mut self.frames[level];
            let Some(formula) = frame.definition.parameters.get(&name.text) else { continue };
            match frame.parameters.get(&name.text) {
                Some(Some(known)) => return known.clone().map(Some),
                // `r={r}` takes the value from further out.
                Some(None) => is_circular = true,
                None => {
                    frame.parameters.insert(name.text.clone(), None);
                    let value = (formula.body.as_ref().map_err(Clone::clone))
                        .and_then(|body| self.evaluate(body, Context::of_parameter(level)))
                        .map(|value| self.constant(&name.text, value, level, formula.name.span));
                    self.frames[level].parameters.insert(name.text.clone(), Some(value.clone()));
                    return value.map(Some);
                }
            }
        }
        match is_circular {
            true => {
                Err(name.span.fault(FaultKind::Circular, format!("`{name}` depends on itself")))
            }
            false => Ok(None),
        }
    }

    /// Gives a value a name, unless it varies.
    pub(super) fn constant(&mut self, name: &str, value: Code, level: usize, origin: Span) -> Code {
        if value.varies {
            return value;
        }
        let identifier = self.names.fresh(name);
        self.frames[level].declare(format!("constant {identifier} : real := {value};"), origin);
        Code { text: identifier, ..value }
    }

    /// The first answer among the definitions that enclose the present one in the text, with the
    /// level of the instance of that definition.
    pub(super) fn enclosing<T>(
        &self,
        pick: impl Fn(&'n Definition) -> Option<&'n Defined<T>>,
    ) -> Option<(&'n Defined<T>, usize)> {
        let mut wanted = self.frames[self.level()].id;
        for (level, frame) in self.frames.iter().enumerate().rev() {
            if frame.id == wanted {
                if let Some(found) = pick(frame.definition) {
                    return Some((found, level));
                }
                wanted = frame.definition.header.as_ref()?.1;
            }
        }
        None
    }

    pub(super) fn note_rival<T>(&mut self, name: &str, defined: &Defined<T>) {
        if let Some(rival) = defined.rival {
            self.warn(rival, format!("`{name}` is defined already; this definition has no effect"));
        }
    }
}
