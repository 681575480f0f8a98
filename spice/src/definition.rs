//! What a subcircuit, or a netlist outside all subcircuits, defines.

use rustc_hash::FxHashMap;

use crate::{
    Fault, FaultKind, Span,
    cursor::{Cursor, Word},
    expression::Expression,
    fault::Result,
};

/// An index into the netlist's definitions.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct DefinitionId(pub(crate) usize);

impl DefinitionId {
    /// What lies outside all subcircuits.
    pub(crate) const TOP: DefinitionId = DefinitionId(0);
}

#[derive(Default)]
pub(crate) struct Definition {
    /// The subcircuit's name, and the definition that holds it.
    pub(crate) header: Option<(Word, DefinitionId)>,
    pub(crate) pins: Vec<Word>,
    pub(crate) parameters: FxHashMap<String, Formula>,
    pub(crate) functions: FxHashMap<String, Formula>,
    pub(crate) models: FxHashMap<String, Defined<()>>,
    pub(crate) subcircuits: FxHashMap<String, Defined<DefinitionId>>,
    pub(crate) elements: Vec<Span>,
    /// They count only if the definition is used.
    pub(crate) faults: Vec<Fault>,
}

/// The first definition of a name, which is the one that counts.
pub(crate) struct Defined<T> {
    pub(crate) item: T,
    pub(crate) card: Span,
    /// A later one that differs.
    pub(crate) rival: Option<Span>,
}

/// A parameter or a function. A fault in its text counts only if it is used.
pub(crate) struct Formula {
    pub(crate) name: Word,
    pub(crate) arguments: Vec<Word>,
    pub(crate) body: Result<Expression>,
}

impl Definition {
    /// Reads the pins and the parameters of a `.subckt` card.
    pub(crate) fn read_header(&mut self, mut cursor: Cursor) -> Result<()> {
        self.pins = cursor.words_before_parameters()?;
        let mut sorted: Vec<_> = self.pins.iter().collect();
        sorted.sort_by_key(|pin| &pin.text);
        if let Some([_, pin]) = sorted.windows(2).find(|pair| pair[0].text == pair[1].text) {
            return Err(pin.span.fault(FaultKind::Duplicate, format!("`{pin}` is a pin already")));
        }
        if let Some(pin) = self.pins.iter().find(|pin| pin.text == "0") {
            return Err(pin.span.fault(FaultKind::Syntax, "the ground node cannot be a pin"));
        }
        self.read_parameters(cursor)
    }

    /// Reads `name=value` and `name(arguments)=value`, as often as they come. The last counts.
    pub(crate) fn read_parameters(&mut self, mut cursor: Cursor) -> Result<()> {
        loop {
            cursor.skip_separators();
            if cursor.is_done() {
                return Ok(());
            }
            let name = cursor.word("the name of a parameter")?;
            let is_function = cursor.eat("(");
            let mut arguments = Vec::new();
            while is_function && !cursor.eat(")") {
                arguments.push(cursor.word("`)`")?);
            }
            let body = match cursor.eat("=") || is_function {
                true => cursor.expression(),
                false => Err(cursor.expected("`=`")),
            };
            let is_broken = body.is_err();
            let table = if is_function { &mut self.functions } else { &mut self.parameters };
            table.insert(name.text.clone(), Formula { name, arguments, body });
            if is_broken {
                return Ok(());
            }
        }
    }
}
