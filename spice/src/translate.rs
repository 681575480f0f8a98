//! Turns a subcircuit into the text of a VHDL-AMS architecture.
//!
//! Linear and behavioural elements become equations, semiconductors and switches instances from
//! the bundled library `spice`, and inner subcircuits blocks. This file holds the translator's
//! state; each module below adds the methods for one kind of thing.

mod branches;
mod code;
mod controlled;
mod devices;
mod expressions;
mod models;
mod output;
mod passives;
mod scopes;
mod settings;
mod sources;
mod subcircuits;

use rustc_hash::FxHashSet;

pub use self::output::Translation;
use self::{code::Code, output::Names, scopes::Frame};
use crate::{Fault, FaultKind, Netlist, Span, cursor::Cursor, fault::Result};

/// The text that may be made on the way, in bytes. Subcircuits and functions that use each other
/// several times multiply.
const MOST_WORK: usize = 32 << 20;
const MOST_FAULTS: usize = 100;

/// The entity whose architecture the subcircuit becomes.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Interface {
    /// The VHDL name of the terminal for each pin.
    pub ports: Vec<String>,
    pub generics: Vec<Generic>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Generic {
    /// In lower case. It pairs with the parameter of this name.
    pub name: String,
    /// A VHDL primary of type `real`.
    pub value: String,
}

struct Translator<'n> {
    netlist: &'n Netlist,
    /// The netlist itself, and then each instance that leads to the present one.
    frames: Vec<Frame<'n>>,
    names: Names,
    faults: Vec<Fault>,
    reported: FxHashSet<Fault>,
    /// In degrees Celsius, as is the next.
    temperature: Code,
    nominal_temperature: Code,
    work: usize,
    /// How deeply expressions, parameters and functions nest at present.
    depth: usize,
}

impl Netlist {
    /// `None` unless the netlist has that subcircuit, with a pin for each port.
    pub fn translate(&self, subcircuit: &str, interface: &Interface) -> Option<Translation> {
        let translator = Translator {
            netlist: self,
            frames: Vec::new(),
            names: Names::default(),
            faults: Vec::new(),
            reported: FxHashSet::default(),
            temperature: Code::number(27.0),
            nominal_temperature: Code::number(27.0),
            work: 0,
            depth: 0,
        };
        translator.architecture(&subcircuit.to_ascii_lowercase(), interface)
    }
}

impl Translator<'_> {
    fn report(&mut self, fault: Fault) {
        if self.reported.insert(fault.clone()) {
            self.faults.push(fault);
        }
    }

    fn warn(&mut self, span: Span, message: impl Into<String>) {
        self.report(span.fault(FaultKind::Doubtful, message));
    }

    fn spend(&mut self, bytes: usize, span: Span) -> Result<()> {
        self.work += bytes;
        if self.work > MOST_WORK {
            let message = format!("the subcircuit expands to more than {} MiB", MOST_WORK >> 20);
            return Err(span.fault(FaultKind::LimitExceeded, message));
        }
        Ok(())
    }

    /// Notes a failure. Returns whether there is any use in going on.
    fn survives(&mut self, outcome: Result<()>) -> bool {
        let Err(fault) = outcome else { return true };
        let has_given_up = self.faults.iter().any(|it| it.kind == FaultKind::LimitExceeded);
        let errors = self.faults.iter().filter(|it| it.kind != FaultKind::Doubtful).count();
        if has_given_up || errors >= MOST_FAULTS {
            return false;
        }
        self.report(fault);
        true
    }

    fn element(&mut self, mut cursor: Cursor) -> Result<()> {
        self.spend(cursor.rest().len() + 100, cursor.card)?;
        let name = cursor.word("an element")?;
        let unsupported = |what: &str| {
            let message = format!("`{name}` is {what}, which is not supported");
            Err(name.span.fault(FaultKind::Unsupported, message))
        };
        match name.text.chars().next() {
            Some('r') => self.resistor(&name, cursor),
            Some('c') => self.capacitor(&name, cursor),
            Some('l') => self.inductor(&name, cursor),
            Some('k') => self.coupling(cursor),
            Some('v' | 'i') => self.independent_source(&name, cursor),
            Some('e' | 'f' | 'g' | 'h') => self.controlled_source(&name, cursor),
            Some('b') => self.behavioural_source(&name, cursor),
            Some('s' | 'w') => self.switch(&name, cursor),
            Some('d' | 'q' | 'j' | 'm') => self.semiconductor(&name, cursor),
            Some('x') => self.instance(&name, cursor),
            Some('a') => unsupported("a code model"),
            Some('n') => unsupported("a compiled or a digital device"),
            Some('o' | 'p' | 't' | 'y') => unsupported("a transmission line"),
            Some('u') => unsupported("a distributed RC line or a digital primitive"),
            Some('z') => unsupported("a MESFET or an IGBT"),
            _ => Err(name.span.fault(FaultKind::Syntax, format!("`{name}` is not an element"))),
        }
    }
}
