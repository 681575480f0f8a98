//! For each wire: the class, type and mode of its scalars, and whether one composite object can
//! stand for it.

use std::ops::Range;

use amsel_analysis::hir::{Class, DeclId, DeclKind, Lookup, Mode, Role, TypeId};
use amsel_analysis::{Design, Span, UnitId};
use amsel_sim::{Wire, WireView};
use rustc_hash::FxHashMap;

use super::types::{self, Nameable, Subtype, steps};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct WireId(pub(super) usize);

#[derive(Clone, Copy, PartialEq)]
pub(super) struct ViewId {
    pub(super) wire: WireId,
    pub(super) index: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Scalar {
    pub(super) class: Class,
    pub(super) ty: TypeId,
    /// That of the views at and below the wire, if there are any.
    pub(super) mode: Option<Mode>,
}

/// One object in the place of a composite wire.
#[derive(Clone)]
pub(super) struct Composite {
    pub(super) class: Class,
    pub(super) subtype: Subtype,
    pub(super) mode: Option<Mode>,
}

pub(super) struct Nets<'a> {
    design: &'a Design,
    wires: &'a [Wire],
    declarations: FxHashMap<Span, DeclId>,
    scalars: Vec<Vec<Scalar>>,
    composites: Vec<Option<Composite>>,
}

pub(super) fn drives(mode: Option<Mode>) -> bool {
    mode.is_some_and(|it| it != Mode::In)
}

fn combined(one: Option<Mode>, other: Option<Mode>) -> Option<Mode> {
    match (one, other) {
        (None, mode) | (mode, None) => mode,
        _ if one == other => one,
        (Some(Mode::Out | Mode::Buffer), Some(Mode::Out | Mode::Buffer)) => Some(Mode::Buffer),
        _ => Some(Mode::Inout),
    }
}

/// Whether a composite, or one within it, has a resolution function of its own.
fn resolves_whole(design: &Design, ty: TypeId) -> bool {
    let fields = design.fields(ty).iter().map(|field| field.ty);
    let mut parts = design.element_type(ty).into_iter().chain(fields);
    !types::is_scalar(design, ty)
        && (design.resolution(ty).is_some() || parts.any(|part| resolves_whole(design, part)))
}

pub(super) fn is_converted(view: &WireView, scalar: usize) -> bool {
    let first = view.converters.partition_point(|it| it.scalars.end <= scalar);
    view.converters.get(first).is_some_and(|it| it.scalars.contains(&scalar))
}

impl<'a> Nets<'a> {
    pub(super) fn new(design: &'a Design, wires: &'a [Wire]) -> Nets<'a> {
        let mut declarations = FxHashMap::default();
        for unit in design.units() {
            for (index, decl) in (0..).zip(&unit.decls) {
                if decl.object().is_some_and(|it| it.class == Class::Wire) {
                    declarations.insert(design.span(decl.loc), DeclId { unit: unit.id, index });
                }
            }
        }
        let composites = vec![None; wires.len()];
        let mut nets = Nets { design, wires, declarations, scalars: Vec::new(), composites };
        nets.settle_types();
        // A port is elaborated after its actual, so this goes from the leaves to the roots.
        let mut from_ports = vec![Vec::new(); wires.len()];
        for (index, wire) in wires.iter().enumerate().rev() {
            nets.settle_modes(index);
            nets.composites[index] = nets.choose_composite(WireId(index), &from_ports[index]);
            let actual = wire.scalars.first().and_then(|it| it.actual);
            if let (Some((actual, _)), Some(composite)) = (actual, &nets.composites[index]) {
                from_ports[actual].push(composite.subtype.mark);
            }
        }
        nets
    }

    fn settle_types(&mut self) {
        let design = self.design;
        let mut kinds = FxHashMap::default();
        for wire in self.wires {
            // A signal starts from the default value of the subtype that drives it.
            for view in
                wire.views.iter().filter(|it| it.class == Class::Signal && it.mode != Mode::In)
            {
                for (scalar, selector) in
                    wire.scalars[view.scalars.clone()].iter().zip(&view.selectors)
                {
                    if let Some((Class::Signal, net)) = scalar.became
                        && design.resolution(net).is_none()
                    {
                        let ty = types::part(design, view.ty, &steps(selector)).unwrap_or(net);
                        kinds.insert(scalar.net, (Class::Signal, ty));
                    }
                }
            }
        }
        for wire in self.wires {
            // An element that nothing uses follows its neighbours, but a quantity would need an equation.
            let used =
                wire.scalars.iter().filter_map(|it| it.became).find(|it| it.0 != Class::Quantity);
            let spare = used.unwrap_or((Class::Signal, design.standard().bit));
            let scalars = wire.scalars.iter().map(|scalar| {
                let (class, ty) =
                    *kinds.entry(scalar.net).or_insert(scalar.became.unwrap_or(spare));
                Scalar { class, ty, mode: None }
            });
            self.scalars.push(scalars.collect());
        }
    }

    fn settle_modes(&mut self, index: usize) {
        let wire = &self.wires[index];
        for view in wire.views.iter().filter(|it| !it.is_actual) {
            for scalar in &mut self.scalars[index][view.scalars.clone()] {
                scalar.mode = combined(scalar.mode, Some(view.mode));
            }
        }
        for (position, scalar) in wire.scalars.iter().enumerate() {
            if let Some((actual, place)) = scalar.actual {
                let mode = self.scalars[index][position].mode;
                let outer = &mut self.scalars[actual][place];
                outer.mode = combined(outer.mode, mode);
            }
        }
    }

    fn choose_composite(&self, id: WireId, from_ports: &[TypeId]) -> Option<Composite> {
        let (design, wire, scalars) = (self.design, self.wire(id), self.scalars(id));
        let first = scalars.first().filter(|_| !wire.scalars[0].selector.is_empty())?;
        let shape = design.decl(self.declaration(id)).object()?;
        let is_uniform = scalars.iter().all(|it| it.class == first.class);
        // A port is a source of all its elements or of none.
        let is_one_way = first.class == Class::Terminal
            || scalars.iter().all(|it| drives(it.mode) == drives(first.mode));
        if matches!(shape.role, Role::Port(_)) && !(is_uniform && is_one_way) {
            return None;
        }
        // Of a wire with several classes only the signals stay together: spare ones do no harm.
        let class = if is_uniform { first.class } else { Class::Signal };
        let element = scalars.iter().find(|it| it.class == class)?.ty;

        let local = self.local_units(id);
        let nameable = Nameable { design, local: &local };
        let at_top =
            |view: &&WireView| self.depth(id, view.scalars.start, view.selectors.first()) == 0;
        let of_view = |view: &WireView| {
            let has_bounds = view.scalars.len() == scalars.len() && view.bounds == wire.bounds;
            let port = view.converters.first().and_then(|it| design.decl(it.net_port).object());
            [(view.ty, has_bounds)].into_iter().chain(port.map(|it| (it.ty, false)))
        };
        let views = |is_actual| {
            wire.views
                .iter()
                .filter(at_top)
                .filter(move |it| it.is_actual == is_actual)
                .flat_map(of_view)
        };
        let has_natural_index = wire
            .scalars
            .iter()
            .all(|it| it.selector[1..].trim_end_matches(')').parse::<u32>().is_ok());
        let vectors = nameable.vectors_of(element).filter(|_| has_natural_index);
        let subtypes = (views(false).chain(from_ports.iter().map(|&it| (it, false))))
            .chain(views(true))
            .chain([(shape.ty, true)])
            .chain(vectors.map(|it| (it, false)))
            .filter(|&(ty, _)| design.ty(ty).nature.is_some() == (class == Class::Terminal))
            .filter_map(|(ty, has_bounds)| nameable.composite(ty, &wire.bounds, has_bounds));
        let fits = |subtype: &Subtype| {
            wire.scalars.iter().zip(scalars).filter(|(_, it)| it.class == class).all(
                |(at, scalar)| {
                    types::part(design, subtype.mark, &steps(&at.selector)).is_some_and(|ty| {
                        design.base(ty) == design.base(scalar.ty)
                            && (class != Class::Signal
                                || design
                                    .resolution(scalar.ty)
                                    .is_none_or(|it| design.resolution(ty) == Some(it)))
                    })
                },
            )
        };
        let mode = scalars.iter().fold(None, |mode, it| combined(mode, it.mode));
        let subtype = subtypes.filter(fits).min_by_key(|it| !resolves_whole(design, it.mark))?;
        Some(Composite { class, subtype, mode })
    }

    /// The units whose own types can be named in a wire's declaration.
    pub(super) fn local_units(&self, id: WireId) -> Vec<UnitId> {
        let (design, id) = (self.design, self.declaration(id));
        let owner = design.decl(id).parent.and_then(|it| design.decl(it).interface());
        match &design.decl(design.unit(id.unit).root).kind {
            _ if owner.is_some_and(|it| it.ports.contains(&id)) => Vec::new(),
            DeclKind::Architecture(architecture) => vec![id.unit, architecture.entity.unit],
            _ => vec![id.unit],
        }
    }

    /// How many steps lead from a wire to a part, given the selector of a scalar within the part.
    pub(super) fn depth(&self, id: WireId, scalar: usize, within: Option<&String>) -> usize {
        let count = |selector: Option<&String>| selector.map_or(0, |it| steps(it).len());
        count(self.wire(id).scalars.get(scalar).map(|it| &it.selector))
            .saturating_sub(count(within))
    }

    /// The wire and the scalars that a whole port is joined to, if they lie in one row.
    pub(super) fn whole_actual(&self, port: WireId) -> Option<(WireId, Range<usize>)> {
        let scalars = &self.wire(port).scalars;
        let (wire, first) = scalars.first()?.actual?;
        let is_row =
            scalars.iter().zip(first..).all(|(it, place)| it.actual == Some((wire, place)));
        is_row.then_some((WireId(wire), first..first + scalars.len()))
    }

    /// Whether another view or a port uses a scalar of this view.
    pub(super) fn is_shared(&self, id: ViewId) -> bool {
        let own = &self.view(id).scalars;
        let mut views = self.wire(id.wire).views.iter().enumerate().filter(|it| it.0 != id.index);
        let mut actuals = self.wires.iter().flat_map(|it| &it.scalars).filter_map(|it| it.actual);
        views.any(|(_, it)| {
            !it.is_actual && it.scalars.start < own.end && own.start < it.scalars.end
        }) || actuals.any(|(wire, scalar)| wire == id.wire.0 && own.contains(&scalar))
    }

    pub(super) fn wire(&self, id: WireId) -> &'a Wire {
        &self.wires[id.0]
    }

    pub(super) fn view(&self, id: ViewId) -> &'a WireView {
        &self.wire(id.wire).views[id.index]
    }

    pub(super) fn declaration(&self, id: WireId) -> DeclId {
        self.declarations[&self.wire(id).declaration]
    }

    pub(super) fn name(&self, id: WireId) -> &'static str {
        self.design.decl(self.declaration(id)).spelling.as_str()
    }

    pub(super) fn scalars(&self, id: WireId) -> &[Scalar] {
        &self.scalars[id.0]
    }

    pub(super) fn composite(&self, id: WireId) -> Option<&Composite> {
        self.composites[id.0].as_ref()
    }
}
