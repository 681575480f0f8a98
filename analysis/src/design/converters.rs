//! The converters that the wires of a design may need.

use std::any::Any;

use derive_visitor::{Drive, Event, Visitor};
use rustc_hash::FxHashSet;

use super::{Binding, binding::Pending, gather::Gatherer};
use crate::{bundled, hir::*, library::find_architecture};

/// The names that a conversion specification may list, and those that some do list.
struct Names<'a> {
    design: &'a super::Design,
    known: FxHashSet<Name>,
    listed: Vec<(Name, DeclId)>,
}

impl Visitor for Names<'_> {
    fn visit(&mut self, item: &dyn Any, event: Event) {
        if let Event::Exit = event {
            return;
        }
        if let Some(view) = item.downcast_ref::<View>() {
            let wire =
                if let ExprKind::Object(id) = view.wire.root().kind { Some(id) } else { None };
            self.known
                .extend(view.formal.into_iter().chain(wire).map(|id| self.design.decl(id).name));
        } else if let Some(conversion) = item.downcast_ref::<ConversionSpecification>() {
            self.listed.extend(conversion.names.iter().map(|&name| (name, conversion.label)));
        }
    }
}

impl Gatherer<'_> {
    pub(super) fn has_wires(&self) -> bool {
        let mut decls = self.design.units.iter().flat_map(|unit| &unit.decls);
        decls.any(|decl| decl.object().is_some_and(|object| object.class == Class::Wire))
    }

    /// Gathers the entities of library `connect`, and gives their architectures.
    pub(super) fn default_converters(&mut self) -> Vec<Pending> {
        let files = bundled::units().filter(|(_, file)| file.library == "connect" && !file.is_body);
        let converters = files.filter_map(|(unit, _)| {
            let entity = self.need(unit)?;
            let decl = self.design.decl(entity);
            let (name, Interface { generics, ports }) = (decl.name, decl.interface()?);
            let maps = Maps {
                generics: vec![Association::Open; generics.len()],
                ports: vec![Association::Open; ports.len()],
            };
            let architecture = self.need(find_architecture(self.db, unit, name, None)?)?;
            self.design.default_converters.insert(
                name,
                Binding {
                    component: None,
                    entity,
                    architecture,
                    maps,
                    configuration: None,
                    substitutes: Default::default(),
                },
            );
            Some((architecture, None))
        });
        converters.collect()
    }

    /// The ports that a conversion specification lists may lie anywhere below it, so only the whole
    /// design shows whether they exist.
    pub(super) fn check_listed_ports(&mut self) {
        let mut names =
            Names { design: &self.design, known: FxHashSet::default(), listed: Vec::new() };
        let own = self.design.units.iter().filter(|unit| !unit.id.is_bundled());
        own.for_each(|unit| unit.decls.drive(&mut names));
        self.design.bindings.values().for_each(|binding| binding.maps.drive(&mut names));
        let Names { known, listed, .. } = names;
        for (name, label) in listed.into_iter().filter(|(name, _)| !known.contains(name)) {
            let message =
                format!("no signal, quantity or terminal port `{name}` has a wire as its actual");
            self.error("unresolved-name", self.design.decl(label).loc, message);
        }
    }
}
