//! The outermost subcircuit as an architecture, and those inside it as blocks.

use rustc_hash::FxHashSet;

use super::{
    Code, Interface, Translation, Translator,
    expressions::Context,
    output::Line,
    scopes::{Frame, Inductor, Node},
};
use crate::{
    FaultKind, Span,
    cursor::{Cursor, Word},
    definition::DefinitionId,
    fault::Result,
};

const DEEPEST_INSTANCE: usize = 50;

impl<'n> Translator<'n> {
    pub(super) fn architecture(mut self, name: &str, interface: &Interface) -> Option<Translation> {
        let top = self.netlist.definition(DefinitionId::TOP);
        let defined = top.subcircuits.get(name)?;
        let definition = self.netlist.definition(defined.item);
        if definition.pins.len() != interface.ports.len() {
            return None;
        }
        let origin = definition.header.as_ref()?.0.span;
        self.note_rival(name, defined);
        top.faults.iter().for_each(|fault| self.report(fault.clone()));
        self.frames.push(Frame::new(DefinitionId::TOP, top));
        self.open(defined.item, interface.ports.clone());
        let unpaired = self.pair_generics(interface, origin);
        // What a missing file would have defined is no fault of its own.
        if top.faults.is_empty() {
            self.fill();
        }

        let line = |text: &str| Line { text: text.to_owned(), origin };
        let (inner, outer) = (self.frames.pop()?, self.frames.pop()?);
        let mut lines = vec![line("library ieee, spice; architecture netlist of subcircuit is")];
        lines.extend(outer.declarations.into_iter().chain(inner.declarations));
        lines.push(line("begin"));
        lines.extend(inner.statements);
        lines.push(line("end architecture;"));
        let mut translation = Translation::new(lines, self.names);
        self.faults.sort_by_key(|fault| fault.span);
        (translation.faults, translation.unpaired) = (self.faults, unpaired);
        Some(translation)
    }

    /// Also settles the temperatures. Returns the generics that are left over.
    fn pair_generics(&mut self, interface: &Interface, origin: Span) -> Vec<String> {
        let (mut unpaired, mut temperature) = (Vec::new(), None);
        for generic in &interface.generics {
            let value = Code::fixed(generic.value.clone());
            let has_it = |it: &&mut Frame| it.definition.parameters.contains_key(&generic.name);
            if generic.name == "temp" {
                temperature = Some(value.clone());
            }
            match self.frames.iter_mut().rfind(has_it) {
                Some(frame) => _ = frame.parameters.insert(generic.name.clone(), Some(Ok(value))),
                None if generic.name == "temp" => {}
                None => unpaired.push(generic.name.clone()),
            }
        }
        let netlist = self.netlist;
        let [stated, nominal] = [&netlist.temperature, &netlist.nominal_temperature].map(|it| {
            let value = self.fixed_value(it.as_ref()?, 0);
            value.map_err(|fault| self.report(fault)).ok()
        });
        if let Some(value) = temperature.or(stated) {
            self.temperature = self.constant("temp", value, 0, origin);
        }
        if let Some(value) = nominal {
            self.nominal_temperature = self.constant("tnom", value, 0, origin);
        }
        unpaired
    }

    fn open(&mut self, id: DefinitionId, terminals: Vec<String>) {
        let mut frame = Frame::new(id, self.netlist.definition(id));
        for (pin, terminal) in frame.definition.pins.iter().zip(terminals) {
            frame.nodes.insert(pin.text.clone(), Node { terminal, only_read_at: None });
        }
        self.frames.push(frame);
    }

    /// Translates all that the innermost instance holds.
    fn fill(&mut self) {
        let (netlist, level, definition) = (self.netlist, self.level(), self.frame().definition);
        let mut failures: Vec<_> = definition.faults.iter().cloned().map(Err).collect();
        let mut parameters: Vec<_> = definition.parameters.values().map(|it| &it.name).collect();
        parameters.sort_by_key(|name| name.span);
        for name in parameters {
            failures.push(self.spend(100, name.span).and(self.parameter(name, level).map(drop)));
        }
        let mut seen = FxHashSet::default();
        let mut cards: Vec<_> = definition.elements.iter().map(|&it| netlist.cursor(it)).collect();
        cards.retain(|&cursor| {
            let outcome = self.announce(cursor, &mut seen);
            failures.push_mut(outcome).is_ok()
        });
        let mut is_sound = failures.iter().all(Result::is_ok);
        if !failures.into_iter().all(|outcome| self.survives(outcome)) {
            return;
        }
        // An inductor's equation has the terms of its couplings.
        cards.sort_by_key(|cursor| !cursor.rest().starts_with('k'));
        for cursor in cards {
            let outcome = self.element(cursor);
            is_sound &= outcome.is_ok();
            if !self.survives(outcome) {
                return;
            }
        }
        let loose = self.frames[level].nodes.iter().chain(&self.frames[0].nodes);
        let loose = loose.filter_map(|(name, node)| Some((node.only_read_at?, name.clone())));
        if let Some((span, name)) = loose.min().filter(|_| is_sound) {
            let message = format!("no element is connected to node `{name}`");
            self.report(span.fault(FaultKind::Unresolved, message));
        }
    }

    /// Names what other elements may refer to before its own card.
    fn announce(&mut self, mut cursor: Cursor, seen: &mut FxHashSet<String>) -> Result<()> {
        let name = cursor.word("an element")?;
        if !seen.insert(name.text.clone()) {
            let message = format!("this subcircuit has an element `{name}` already");
            return Err(name.span.fault(FaultKind::Duplicate, message));
        }
        if name.text.starts_with(|it| "rclviefghb".contains(it)) {
            let current = self.names.fresh(&format!("{name}.i"));
            self.frame().currents.insert(name.text.clone(), current);
        }
        if name.text.starts_with('l') {
            let inductance = self.names.fresh(&format!("{name}.l"));
            self.frame()
                .inductors
                .insert(name.text, Inductor { inductance, induced: String::new() });
        }
        Ok(())
    }

    pub(super) fn instance(&mut self, label: &Word, mut cursor: Cursor) -> Result<()> {
        let mut nodes = cursor.words_before_parameters()?;
        let name = nodes.pop().ok_or_else(|| cursor.expected("the name of a subcircuit"))?;
        let id = self.callee(&name, nodes.len())?;
        let mut overrides = Vec::new();
        while cursor.has_more() {
            let parameter = cursor.word("the name of a parameter")?;
            cursor.expect("=")?;
            let value =
                self.evaluate(&cursor.expression()?, Context::of_parameter(self.level()))?;
            if !self.netlist.definition(id).parameters.contains_key(&parameter.text) {
                return Err(match parameter.text.as_str() {
                    "m" => (parameter.span)
                        .fault(FaultKind::Unsupported, "`m` on a subcircuit is not supported"),
                    other => (parameter.span).fault(
                        FaultKind::Unresolved,
                        format!("`{name}` has no parameter `{other}`"),
                    ),
                });
            }
            overrides.push((parameter, value));
        }
        let terminals = nodes.iter().map(|node| self.connect(node)).collect::<Result<_>>()?;

        self.open(id, terminals);
        for (parameter, value) in overrides {
            let value = self.constant(&parameter.text, value, self.level(), parameter.span);
            self.frame().parameters.insert(parameter.text, Some(Ok(value)));
        }
        self.fill();
        if let Some(inner) = self.frames.pop() {
            let (label, origin) = (self.names.fresh(&label.text), cursor.card);
            let outer = self.frame();
            outer.state(format!("{label} : block is"), origin);
            outer.statements.extend(inner.declarations);
            outer.state("begin".to_owned(), origin);
            outer.statements.extend(inner.statements);
            outer.state("end block;".to_owned(), origin);
        }
        Ok(())
    }

    fn callee(&mut self, name: &Word, nodes: usize) -> Result<DefinitionId> {
        let fault = |kind, message| Err(name.span.fault(kind, message));
        let Some((defined, _)) = self.enclosing(|it| it.subcircuits.get(&name.text)) else {
            return fault(FaultKind::Unresolved, format!("there is no subcircuit `{name}`"));
        };
        self.note_rival(&name.text, defined);
        let definition = self.netlist.definition(defined.item);
        let pins = definition.pins.len();
        if let Some(fault) = definition.faults.first().filter(|_| pins != nodes) {
            Err(fault.clone())
        } else if pins != nodes {
            fault(
                FaultKind::Mismatch,
                format!("`{name}` has {pins} pins, but {nodes} are connected"),
            )
        } else if self.frames.iter().any(|frame| frame.id == defined.item) {
            fault(FaultKind::Circular, format!("`{name}` contains itself"))
        } else if self.level() >= DEEPEST_INSTANCE {
            let message = format!("subcircuits nest more than {DEEPEST_INSTANCE} deep");
            fault(FaultKind::LimitExceeded, message)
        } else {
            Ok(defined.item)
        }
    }
}
