//! Wires and mixed nets. `docs/wires.md` has the rules.
//!
//! While the hierarchy is elaborated a wire is only a row of cells, one for each scalar, and each
//! view is an object of its own class. Afterwards `nets` decides what each net becomes, and every
//! view is joined to its net, directly or through a converter.

mod choice;
mod composites;
mod conversion;
mod modes;
mod nets;
mod report;

use std::ops::Range;

use amsel_analysis::hir::{Class, Loc, Mode, TypeId};
pub use report::{Block, Converter, PathStep, Wire, WireScalar, WireView};
use rustc_hash::FxHashMap;

use crate::{
    hierarchy::{Described, Object, RegionId},
    index::{Table, index},
    ir::{ScalarTypeId, ViewSiteId, WireChoice, WireConfigurationId, WireService, Word},
    joins::Joins,
    layout::{Layout, LayoutKind, Resolver},
    machine::{Address, Machine, Trap},
};

index!(ViewId);
index!(ConfigurationId);

/// The size of the cell of one scalar wire.
const CELL: Word = 8;

#[derive(Default)]
pub(crate) struct Wires {
    joins: Joins,
    views: Table<ViewId, View>,
    /// A view that is repeated in one block is one object.
    written: FxHashMap<Sameness, ViewId>,
    configurations: Table<ConfigurationId, Configuration>,
    /// The configurations for `others` and `all` in each block, and those that name each cell.
    configured_blocks: FxHashMap<RegionId, Vec<ConfigurationId>>,
    configured_cells: FxHashMap<Address, Vec<ConfigurationId>>,
    /// The quantities that an equation or an `out` port visibly determines, each with the instances
    /// of those ports and `None` for an equation.
    determined: FxHashMap<Address, Vec<Option<RegionId>>>,
    /// The quantities of each equation that holds while they are all zero.
    homogeneous: Vec<Vec<Range<Address>>>,
    /// The places of the wires among the objects, in the order of their addresses.
    objects: Vec<usize>,
    /// The scalars of the two ports of the converter that was elaborated last.
    converter_ports: [Vec<Scalar>; 2],
    /// By the cell of the root.
    nets: FxHashMap<Address, Net>,
    /// Where each net lies that is resolved together with others, by the cell of its root.
    resolved_together: FxHashMap<Address, Address>,
}

/// The block, the wire's span, and the class, mode and base type of the view.
type Sameness = (RegionId, Address, Word, Class, Option<Mode>, TypeId);

struct View {
    site: ViewSiteId,
    places: Vec<Loc>,
    region: RegionId,
    is_actual: bool,
    /// Its place among the objects of the hierarchy.
    object: usize,
    /// The first of the wire's cells that it stands for.
    cell: Address,
    scalars: Vec<Scalar>,
    /// Left bound, step and length of each index.
    bounds: Vec<Word>,
    mode: Mode,
    /// With `scalars` counted within the view.
    converters: Vec<Converter>,
}

/// One scalar of a view.
#[derive(Clone, Copy)]
struct Scalar {
    address: Address,
    ty: ScalarTypeId,
    resolver: Option<Resolver>,
}

/// The scalar signal, quantity or terminal that a net became.
#[derive(Clone, Copy)]
pub(crate) struct Net {
    pub(crate) class: Class,
    pub(crate) address: Address,
    pub(crate) ty: ScalarTypeId,
}

/// A wire configuration specification, in one block.
struct Configuration {
    id: WireConfigurationId,
    region: RegionId,
    frame: Address,
}

impl View {
    fn cell(&self, scalar: usize) -> Address {
        self.cell + CELL * scalar as Word
    }

    fn drives(&self) -> bool {
        self.mode != Mode::In
    }
}

impl Wires {
    fn root(&self, cell: Address) -> Address {
        self.joins.root(cell)
    }

    pub(crate) fn net(&self, cell: Address) -> Option<Net> {
        self.nets.get(&self.root(cell)).copied()
    }
}

fn cells(wire: &Object) -> impl Iterator<Item = Address> + use<> {
    wire.span().step_by(CELL as usize)
}

/// In the order of a wire's cells, where fields go by name.
fn list_scalars(layout: &Layout, address: Address, scalars: &mut Vec<Scalar>) {
    match layout.scalar() {
        Some(ty) => scalars.push(Scalar { address, ty, resolver: layout.resolver() }),
        None if let LayoutKind::Record(fields) = &layout.plain().kind => {
            let mut parts = Vec::new();
            let mut start = address;
            for (name, field) in fields {
                parts.push((name, field, start));
                start += field.size;
            }
            parts.sort_by_key(|(name, ..)| **name);
            parts.into_iter().for_each(|(_, field, start)| list_scalars(field, start, scalars));
        }
        None => {
            layout.each_part(address, &mut |part, address| list_scalars(part, address, scalars))
        }
    }
}

impl Machine<'_> {
    pub(crate) fn serve_wire(
        &mut self,
        service: WireService,
        arguments: &[Word],
        place: Loc,
    ) -> Result<Word, Trap> {
        let region = self.hierarchy.enclosing_block(&self.program, self.region);
        let spans = |words: &[Word]| {
            words.chunks_exact(2).map(|span| span[0]..span[0] + span[1]).collect::<Vec<_>>()
        };
        match service {
            WireService::Join => {
                let offsets = (0..arguments[2]).step_by(CELL as usize);
                self.wires
                    .joins
                    .extend(offsets.map(|offset| (arguments[0] + offset, arguments[1] + offset)));
            }
            WireService::View(site) => return self.view(site, arguments, region, place),
            WireService::Actual(site) => {
                self.add_view(
                    site,
                    arguments[0],
                    Some(arguments[2]),
                    &arguments[3..],
                    region,
                    place,
                )?;
            }
            WireService::Configure(id) => {
                let wires = &mut self.wires;
                let new =
                    wires.configurations.push(Configuration { id, region, frame: arguments[0] });
                if self.program.wires.configurations[id].wires != WireChoice::Named {
                    wires.configured_blocks.entry(region).or_default().push(new);
                }
                for cell in
                    spans(&arguments[1..]).into_iter().flat_map(|it| it.step_by(CELL as usize))
                {
                    wires.configured_cells.entry(cell).or_default().push(new);
                }
            }
            WireService::Homogeneous => self.wires.homogeneous.push(spans(arguments)),
            WireService::Determined { by_port } => {
                for quantity in (arguments[0]..arguments[0] + arguments[1]).step_by(8) {
                    let sources = self.wires.determined.entry(quantity).or_default();
                    sources.push(by_port.then_some(region));
                }
            }
            WireService::ConverterPorts => {
                for (scalars, span) in self.wires.converter_ports.iter_mut().zip(spans(arguments)) {
                    scalars.clear();
                    if let Some(port) = self
                        .hierarchy
                        .objects
                        .iter()
                        .rfind(|object| object.is_owner && object.span() == span)
                    {
                        list_scalars(&port.layout, port.address, scalars);
                    }
                }
            }
        }
        Ok(0)
    }

    fn wire_objects(&self) -> impl Iterator<Item = &Object> {
        self.wires.objects.iter().map(|&index| &self.hierarchy.objects[index])
    }

    /// The smallest part of a wire that holds `count` scalars from `cell` on.
    fn describe_wire(&self, cell: Address, count: usize) -> Described {
        let (objects, wires) = (&self.hierarchy.objects, &self.wires.objects);
        let wire = &objects[wires[wires.partition_point(|&it| objects[it].span().end <= cell)]];
        let selector = self.selector(&wire.layout, cell - wire.address, CELL * count as Word);
        Described {
            name: self.hierarchy.name(&self.program, wire) + &selector,
            site: self.program.declarations[wire.declaration].loc,
        }
    }

    fn view(
        &mut self,
        site: ViewSiteId,
        arguments: &[Word],
        region: RegionId,
        place: Loc,
    ) -> Result<Address, Trap> {
        let written = &self.program.wires.views[site];
        let key = (
            region,
            arguments[0],
            arguments[1],
            written.class,
            written.mode,
            self.design.ty(written.ty).base,
        );
        let key = Some(key).filter(|_| !written.is_implied);
        if let Some(&id) = key.and_then(|key| self.wires.written.get(&key)) {
            self.wires.views[id].places.push(place);
            return Ok(self.wires.views[id].scalars.first().map_or(0, |first| first.address));
        }
        let (id, address) =
            self.add_view(site, arguments[0], None, &arguments[2..], region, place)?;
        self.wires.written.extend(key.map(|key| (key, id)));
        Ok(address)
    }

    /// Creates the view's object, unless it is an `actual`.
    fn add_view(
        &mut self,
        site: ViewSiteId,
        cell: Address,
        actual: Option<Address>,
        form: &[Word],
        region: RegionId,
        place: Loc,
    ) -> Result<(ViewId, Address), Trap> {
        let (declaration, mode) =
            (self.program.wires.views[site].declaration, self.program.wires.views[site].mode);
        let running = std::mem::replace(&mut self.region, region);
        let address = self.declare(declaration, actual, form);
        self.region = running;
        let (address, mut scalars, mut bounds) = (address?, Vec::new(), Vec::new());
        let object = self.hierarchy.objects.len() - 1;
        list_scalars(&self.hierarchy.objects[object].layout, address, &mut scalars);
        self.hierarchy.objects[object].layout.list_bounds(&mut bounds);
        let (is_actual, mode) = (actual.is_some(), mode.unwrap_or(Mode::Inout));
        let view = View {
            site,
            places: vec![place],
            region,
            is_actual,
            object,
            cell,
            scalars,
            bounds,
            mode,
            converters: Vec::new(),
        };
        Ok((self.wires.views.push(view), address))
    }
}
