//! What the wires of a design became, for those who show it or write it out.

use std::ops::Range;

use amsel_analysis::{
    ConfigurationId, Span,
    hir::{Class, DeclId, Mode, TypeId},
};

use rustc_hash::FxHashMap;

use super::{CELL, Scalar, View, cells};
use crate::{
    hierarchy::{Object, RegionId},
    ir::DeclarationKind,
    layout::{IndexRange, LayoutKind},
    machine::Machine,
};

/// A wire declaration or a wire port, in one instance.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Wire {
    /// As a probe names it.
    pub name: String,
    /// The name in its declaration.
    pub declaration: Span,
    /// The regions from the top down to the one that declares it. The port of a component is in
    /// the region of the instance, like that of its entity.
    pub path: Vec<PathStep>,
    /// The index constraint of an array, such as `(3 downto 0)`.
    pub bounds: String,
    /// Each scalar has a net of its own. They are in the order of their indices, and of the
    /// names of their fields.
    pub scalars: Vec<WireScalar>,
    pub views: Vec<WireView>,
}

/// An instance, a block or a generate body.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PathStep {
    pub label: Span,
    /// The image of a generate parameter.
    pub index: Option<String>,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct WireScalar {
    /// Such as `(3).re`; empty for a scalar wire.
    pub selector: String,
    /// The same for all scalars of one net.
    pub net: usize,
    /// For a port whose actual is a wire: that wire's place in the report, and its scalar.
    pub actual: Option<(usize, usize)>,
    /// `Terminal`, `Quantity` or `Signal`, with the nature or subtype. Absent for an element that
    /// nothing uses.
    pub became: Option<(Class, TypeId)>,
}

/// A view that is written more than once in a block is listed once, with all its places.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct WireView {
    /// The attribute names, or the actual of the port association that implies the view.
    pub places: Vec<Span>,
    pub path: Vec<PathStep>,
    pub class: Class,
    pub ty: TypeId,
    /// `In` if the view reads the net. A terminal has `Inout`. Derived, if the view `is_actual`.
    pub mode: Mode,
    /// The wire is a port, and the view is the signal, quantity or terminal that is its actual.
    pub is_actual: bool,
    /// Indices into [`Wire::scalars`].
    pub scalars: Range<usize>,
    /// The view's own selectors for those scalars, and its own index constraint.
    pub selectors: Vec<String>,
    pub bounds: String,
    /// A scalar that none covers is joined to its net directly.
    pub converters: Vec<Converter>,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Converter {
    pub entity: DeclId,
    pub architecture: DeclId,
    /// The label of the conversion specification, for [`amsel_analysis::Design::binding`]. Absent
    /// for a default converter, which serves any nature and any floating or integer type of its
    /// class, whatever its own ports say.
    pub specification: Option<DeclId>,
    /// The step from the view's path to the converter's instance.
    pub instance: PathStep,
    pub net_port: DeclId,
    pub view_port: DeclId,
    /// Indices into [`Wire::scalars`]: one, or all of the view's if its ports are composite.
    pub scalars: Range<usize>,
}

/// An instance, a block or a generate body that was elaborated.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Block {
    pub path: Vec<PathStep>,
    /// For an instance that is bound, what [`amsel_analysis::Design::binding`] takes to find it.
    pub bound_within: Option<Option<ConfigurationId>>,
}

impl Machine<'_> {
    pub(crate) fn report_blocks(&self) -> Vec<Block> {
        let block = |region: RegionId| {
            let declaration = self.hierarchy.regions[region].declaration?;
            let bound_within = match self.program.declarations[declaration].kind {
                DeclarationKind::Instance { within, .. } => Some(within),
                DeclarationKind::Block | DeclarationKind::Iteration(_) => None,
                _ => return None,
            };
            Some(Block { path: self.report_path(region), bound_within })
        };
        self.hierarchy.regions.ids().filter_map(block).collect()
    }

    pub(crate) fn report_wires(&self) -> Vec<Wire> {
        let wires: Vec<_> = self.wire_objects().collect();
        if wires.is_empty() {
            return Vec::new();
        }
        let mut views: Vec<_> = self.wires.views.iter().collect();
        views.sort_by_key(|view| view.cell);
        let owners = wires.iter().enumerate().flat_map(|(position, wire)| {
            cells(wire).enumerate().map(move |(scalar, cell)| (cell, (position, scalar)))
        });
        let owners: FxHashMap<_, _> = owners.collect();
        let report_view =
            |view: &&View| self.report_view(view, owners.get(&view.cell).map_or(0, |it| it.1));
        let report = |wire: &&Object| {
            let first = views.partition_point(|view| view.cell < wire.address);
            let own = views[first..].iter().take_while(|view| view.cell < wire.span().end);
            let actual = |cell| owners.get(&self.wires.joins.actual(cell)?).copied();
            Wire {
                name: self.hierarchy.name(&self.program, wire),
                declaration: self.design.span(self.program.declarations[wire.declaration].loc),
                path: self.report_path(wire.region),
                bounds: self.report_bounds(wire),
                scalars: cells(wire).map(|it| self.report_scalar(wire, it, actual(it))).collect(),
                views: own.map(report_view).collect(),
            }
        };
        wires.iter().map(report).collect()
    }

    fn report_bounds(&self, object: &Object) -> String {
        let LayoutKind::Array { indices, .. } = &object.layout.plain().kind else {
            return String::new();
        };
        let range = |index: &IndexRange| {
            let ends = [index.left, index.left + (index.length - 1) * index.step];
            let [left, right] = ends.map(|end| self.image(index.ty, end));
            format!("{left} {} {right}", if index.step < 0 { "downto" } else { "to" })
        };
        format!("({})", Vec::from_iter(indices.iter().map(range)).join(", "))
    }

    fn report_path(&self, region: RegionId) -> Vec<PathStep> {
        let below_top = self.hierarchy.lineage(region).into_iter().skip(1);
        below_top.map(|region| self.report_step(region)).collect()
    }

    pub(super) fn report_step(&self, region: RegionId) -> PathStep {
        let region = &self.hierarchy.regions[region];
        let label =
            region.declaration.map_or(self.top_site(), |it| self.program.declarations[it].loc);
        PathStep {
            label: self.design.span(label),
            index: region.index.as_deref().map(str::to_owned),
        }
    }

    fn report_scalar(
        &self,
        wire: &Object,
        cell: i64,
        actual: Option<(usize, usize)>,
    ) -> WireScalar {
        WireScalar {
            selector: self.selector(&wire.layout, cell - wire.address, CELL),
            net: self.wires.root(cell) as usize,
            actual,
            became: self
                .wires
                .net(cell)
                .map(|net| (net.class, self.program.scalar_types[net.ty].subtype)),
        }
    }

    fn report_view(&self, view: &View, first: usize) -> WireView {
        let object = &self.hierarchy.objects[view.object];
        let site = &self.program.wires.views[view.site];
        let in_wire = |converter: &Converter| Converter {
            scalars: first + converter.scalars.start..first + converter.scalars.end,
            ..converter.clone()
        };
        let selector = |scalar: &Scalar| {
            let size = self.program.scalar_types[scalar.ty].width().size();
            self.selector(&object.layout, scalar.address - object.address, size)
        };
        WireView {
            selectors: view.scalars.iter().map(selector).collect(),
            bounds: self.report_bounds(object),
            places: view.places.iter().map(|&place| self.design.span(place)).collect(),
            path: self.report_path(view.region),
            class: site.class,
            ty: site.ty,
            mode: view.mode,
            is_actual: view.is_actual,
            scalars: first..first + view.scalars.len(),
            converters: view.converters.iter().map(in_wire).collect(),
        }
    }
}
