//! Derives the mode of a signal or quantity that is the actual of a wire port: it reads if
//! something in its net drives, and else it drives.

use std::ops::Range;

use amsel_analysis::hir::{Class, Mode};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    ViewId,
    nets::{Member, Members},
};
use crate::{
    analog::Circuit,
    ir::Resolution,
    machine::{Address, Machine},
};

/// How sure it is that something drives a net. A branch may be a source or a load.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Drive {
    Absent,
    /// Passive branches lead from its terminal to a source.
    Relayed,
    /// A branch on its terminal is not passive.
    Branch,
    /// Such a branch has an equation for its across value.
    AcrossSource,
    View,
}

fn reals(span: &Range<Address>) -> impl Iterator<Item = Address> + use<> {
    span.clone().step_by(8)
}

impl Machine<'_> {
    pub(super) fn derive_modes(&mut self, views: &[ViewId], members: &Members) {
        let open: Vec<_> = views.iter().copied().filter(|&id| self.has_open_mode(id)).collect();
        if open.is_empty() {
            return;
        }
        let signals = Spans::new(self.kernel.spans_with_source());
        let has_source = |member| self.has_own_source(member, &signals);
        let drives = self.drives(members, has_source);
        let scalars = |id| (0..self.wires.views[id].scalars.len()).map(move |it| (id, it));
        let root = |(id, scalar): Member| self.wires.root(self.wires.views[id].cell(scalar));

        // An object that joins several nets reads those that are most surely driven.
        let mut surest: FxHashMap<Address, Drive> = FxHashMap::default();
        for member in open.iter().flat_map(|&id| scalars(id)) {
            let known = surest.entry(self.scalar(member).address).or_insert(Drive::Relayed);
            *known = drives[&root(member)].max(*known);
        }
        let mode = |&id: &ViewId| {
            let is_inout = self.program.wires.views[self.wires.views[id].site].is_inout_actual;
            let can_answer = |member| {
                let resolver = self.scalar(member).resolver;
                self.wires.nets.get(&root(member)).is_some_and(|net| net.class == Class::Terminal)
                    && resolver.is_some_and(|it| it.resolution == Resolution::StdLogic)
            };
            let reads = |member| match drives[&root(member)] {
                Drive::View => true,
                drive => {
                    drive == surest[&self.scalar(member).address]
                        && (!has_source(member) || is_inout && can_answer(member))
                }
            };
            match scalars(id).any(reads) {
                false => Mode::Out,
                true if scalars(id).all(|it| can_answer(it) && (is_inout || has_source(it))) => {
                    Mode::Inout
                }
                true => Mode::In,
            }
        };
        let modes: Vec<_> = open.iter().map(mode).collect();
        open.into_iter().zip(modes).for_each(|(id, mode)| self.wires.views[id].mode = mode);
    }

    fn has_open_mode(&self, id: ViewId) -> bool {
        let site = &self.program.wires.views[self.wires.views[id].site];
        site.mode.is_none() && site.class != Class::Terminal
    }

    fn has_own_source(&self, member: Member, signals: &Spans) -> bool {
        let address = self.scalar(member).address;
        // An `out` port shares its actual's storage, and is no source to what is inside it.
        let is_source = |instance: &Option<_>| {
            let region = self.wires.views[member.0].region;
            instance.is_none_or(|it| !self.hierarchy.lineage(region).contains(&it))
        };
        signals.contains(address)
            || self.wires.determined.get(&address).is_some_and(|it| it.iter().any(is_source))
    }

    /// By the cell of each root.
    fn drives(
        &self,
        members: &Members,
        has_source: impl Fn(Member) -> bool,
    ) -> FxHashMap<Address, Drive> {
        let circuit = self.analog.plan.circuit();
        let terminal = |root| {
            let net = self.wires.nets.get(root).filter(|net| net.class == Class::Terminal);
            net.map(|net| circuit.root(net.address))
        };
        let is_driving = |&(id, _): &Member| {
            self.class_of(id) != Class::Terminal
                && !self.has_open_mode(id)
                && self.wires.views[id].drives()
        };
        let mut terminals = self.branch_sources(&circuit);
        let mut sources = Vec::new();
        for (root, members) in members {
            if members.iter().any(is_driving) {
                terminals.extend(terminal(root).map(|it| (it, Drive::View)));
            } else if members.iter().any(|&it| self.has_open_mode(it.0) && has_source(it)) {
                sources.extend(terminal(root));
            }
        }
        sources.extend(terminals.keys());
        for reached in circuit.within_reach(sources) {
            terminals.entry(reached).or_insert(Drive::Relayed);
        }
        let drive = |(root, members): (_, &Vec<_>)| match members.iter().any(is_driving) {
            true => Drive::View,
            false => *terminal(root).and_then(|it| terminals.get(&it)).unwrap_or(&Drive::Absent),
        };
        members.iter().map(|net| (*net.0, drive(net))).collect()
    }

    /// The terminals of the branches that are not passive.
    fn branch_sources(&self, circuit: &Circuit) -> FxHashMap<Address, Drive> {
        let passive = self.passive_quantities(circuit);
        let is_set = |it: &&Address| !circuit.flows.contains(it) && !passive.contains(it);
        let set = self.wires.determined.keys().filter(is_set);
        let set: FxHashSet<_> = set.filter_map(|across| circuit.ends.get(across)).collect();
        let mut terminals = FxHashMap::default();
        for ends in circuit.flows.difference(&passive).map(|flow| &circuit.ends[flow]) {
            let drive = if set.contains(ends) { Drive::AcrossSource } else { Drive::Branch };
            for &end in ends.iter().flatten() {
                let known = terminals.entry(end).or_insert(drive);
                *known = drive.max(*known);
            }
        }
        terminals
    }

    /// Those of resistors, capacitors and their like: a homogeneous equation relates the quantities
    /// between one pair of terminals, and nothing gives them a start.
    fn passive_quantities(&self, circuit: &Circuit) -> FxHashSet<Address> {
        let is_passive = |quantities: &Vec<Address>| {
            let ends = quantities.first().and_then(|first| circuit.ends.get(first));
            quantities.iter().all(|quantity| {
                circuit.ends.get(quantity) == ends && !circuit.started.contains(quantity)
            })
        };
        let equations = self.wires.homogeneous.iter();
        let equations = equations.map(|spans| spans.iter().flat_map(reals).collect());
        equations.filter(is_passive).flatten().collect()
    }
}

/// A set of addresses: the starts of its spans in order, each with the furthest end so far.
struct Spans(Vec<(Address, Address)>);

impl Spans {
    fn new(mut spans: Vec<Range<Address>>) -> Self {
        spans.sort_by_key(|span| span.start);
        let mut furthest = 0;
        let reach = |span: Range<Address>| {
            furthest = span.end.max(furthest);
            (span.start, furthest)
        };
        Self(spans.into_iter().map(reach).collect())
    }

    fn contains(&self, address: Address) -> bool {
        self.0[..self.0.partition_point(|&(start, _)| start <= address)]
            .last()
            .is_some_and(|&(_, end)| address < end)
    }
}
