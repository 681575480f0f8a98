//! Chooses the converter for a view: that of a wire configuration, or else the default.

use amsel_analysis::hir::{Class, Lookup, Mode, TypeId};

use super::{Configuration, Net, nets::Member};
use crate::{
    ir::{ConverterCode, Program, ScalarKind, ScalarTypeId, Selector, ViewChoice, WireChoice},
    machine::{Address, Machine},
};

/// The modes that a specification for `wanted` covers.
fn is_mode(wanted: Option<Mode>, mode: Mode) -> bool {
    wanted
        .is_none_or(|wanted| wanted == mode || matches!((wanted, mode), (Mode::Out, Mode::Buffer)))
}

impl Machine<'_> {
    /// The converter, and the frame to call it with.
    pub(super) fn choose_converter<'p>(
        &self,
        program: &'p Program,
        member: Member,
        net: Net,
    ) -> Option<(&'p ConverterCode, Address)> {
        let (wires, view) = (&self.wires, &self.wires.views[member.0]);
        let by_name =
            wires.joins.chain(view.cell(member.1)).filter_map(|it| wires.configured_cells.get(&it));
        let blocks = self.hierarchy.lineage(view.region);
        let around = blocks.iter().filter_map(|it| wires.configured_blocks.get(it));
        let mut applicable: Vec<_> = (by_name.chain(around).flatten())
            .map(|&id| &wires.configurations[id])
            .filter(|configuration| self.applies(configuration, view.mode, net))
            .collect();
        let is_named = |configuration: &Configuration| {
            program.wires.configurations[configuration.id].wires == WireChoice::Named
        };
        let named: Vec<_> =
            applicable.iter().filter(|it| is_named(it)).map(|it| it.region).collect();
        applicable.retain(|it| {
            program.wires.configurations[it.id].wires != WireChoice::Others
                || !named.contains(&it.region)
        });
        applicable.sort_by_key(|it| {
            std::cmp::Reverse((is_named(it), self.hierarchy.regions[it.region].depth))
        });

        let configured = applicable.into_iter().find_map(|configuration| {
            let conversions = program.wires.configurations[configuration.id].conversions.iter();
            let fitting = conversions.filter(|(choice, _)| self.fits(choice, member));
            let (_, code) = fitting.min_by_key(|(choice, _)| choice.names.is_empty())?;
            Some((code, configuration.frame))
        });
        configured.or_else(|| {
            Some((program.wires.defaults.get(self.default_name(member, net)?.as_str())?, 0))
        })
    }

    /// Whether a type or nature is, or has as an element, the base of a scalar.
    fn includes(&self, ty: TypeId, scalar: ScalarTypeId) -> bool {
        let design = self.design;
        let mut parts = design
            .element_type(ty)
            .into_iter()
            .chain(design.fields(ty).iter().map(|field| field.ty));
        design.base(ty) == self.program.scalar_types[scalar].base
            || parts.any(|part| self.includes(part, scalar))
    }

    fn applies(&self, configuration: &Configuration, mode: Mode, net: Net) -> bool {
        let wanted = self.program.wires.configurations[configuration.id].net;
        wanted.class == net.class && self.includes(wanted.ty, net.ty) && is_mode(wanted.mode, mode)
    }

    fn fits(&self, choice: &ViewChoice, member: Member) -> bool {
        let view = &self.wires.views[member.0];
        let site = &self.program.wires.views[view.site];
        let has_type = |ty| {
            let base = self.design.base(ty);
            base == self.design.base(site.ty)
                || base == self.program.scalar_types[self.scalar(member).ty].base
        };
        let is_selected = |Selector { class, mode, ty }| {
            class == site.class && is_mode(mode, view.mode) && has_type(ty)
        };
        is_selected(choice.selector)
            && (choice.names.is_empty()
                || site.names.iter().any(|name| choice.names.contains(name)))
    }

    /// The entities of library `connect` are named for what they convert, in which direction.
    fn default_name(&self, member: Member, net: Net) -> Option<String> {
        let bundled = |ty: ScalarTypeId| {
            let base = self.program.scalar_types[ty].base;
            let library = self.design.unit(base.unit).library;
            (library == "std" || library == "ieee")
                .then(|| self.design.ty(base).name.as_str().to_lowercase())
        };
        let (class, ty) = (self.class_of(member.0), self.scalar(member).ty);
        let view = match &self.program.scalar_types[ty].kind {
            _ if class == Class::Quantity => "quantity".to_owned(),
            ScalarKind::Real => "real".to_owned(),
            ScalarKind::Integer => "integer".to_owned(),
            _ => bundled(ty)?,
        };
        let net = match net.class {
            Class::Quantity => "quantity".to_owned(),
            _ if class == Class::Quantity => "terminal".to_owned(),
            _ => bundled(net.ty)?,
        };
        match self.wires.views[member.0].mode {
            Mode::In => Some(format!("{net}_to_{view}")),
            Mode::Out | Mode::Buffer => Some(format!("{view}_to_{net}")),
            _ => (view == "std_ulogic" && self.scalar(member).resolver.is_some())
                .then(|| format!("std_logic_and_{net}")),
        }
    }
}
