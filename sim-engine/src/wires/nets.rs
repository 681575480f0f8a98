//! Decides what each net becomes, derives the modes that are open, and checks the whole net.

use std::{collections::BTreeMap, ops::Range};

use amsel_analysis::{
    Diagnostic, Related,
    hir::{Class, Mode},
};

use super::{CELL, Net, Scalar, ViewId, cells};
use crate::{
    hierarchy::Object,
    layout::Layout,
    machine::{Address, Halt, Machine},
};

/// A view, and which of its scalars.
pub(super) type Member = (ViewId, usize);

const MOST_RELATED: usize = 32;

pub(super) fn class_name(class: Class) -> &'static str {
    match class {
        Class::Terminal => "terminal",
        Class::Quantity => "quantity",
        _ => "signal",
    }
}

impl Machine<'_> {
    /// Turns every wire into signals, quantities or terminals, and inserts the converters.
    pub(crate) fn convert_wires(&mut self) -> Result<(), Halt> {
        let mut members: BTreeMap<Address, Vec<Member>> = BTreeMap::new();
        for id in self.wires.views.ids() {
            let view = &self.wires.views[id];
            for scalar in 0..view.scalars.len() {
                members.entry(self.wires.root(view.cell(scalar))).or_default().push((id, scalar));
            }
        }
        let mut faults = self.unused_wires(&members);
        for (&root, members) in &members {
            faults.extend(self.settle_net(root, members).err().map(|fault| *fault));
        }
        self.derive_modes(&members);
        for (&root, members) in &members {
            faults.extend(self.check_sources(root, members));
        }
        if faults.is_empty() {
            faults = self.insert_converters()?;
        }
        if faults.is_empty() {
            return Ok(());
        }
        for fault in faults {
            // The scalars of a bus, and the instances of a cell, have their faults in common.
            if self
                .diagnostics
                .iter()
                .all(|known| (known.code, known.span) != (fault.code, fault.span))
            {
                self.diagnostics.push(fault);
            }
        }
        Err(Halt::Failed)
    }

    pub(super) fn wire_objects(&self) -> impl Iterator<Item = &Object> {
        self.hierarchy
            .objects
            .iter()
            .filter(|object| object.is_owner && object.class(&self.program) == Some(Class::Wire))
    }

    /// Elements that nothing uses are no fault, as long as some element is used.
    fn unused_wires(&self, members: &BTreeMap<Address, Vec<Member>>) -> Vec<Diagnostic> {
        let is_unused = |wire: &&Object| {
            cells(wire)
                .all(|cell| !self.wires.joins.contains_key(&cell) && !members.contains_key(&cell))
        };
        let fault = |wire: &Object| {
            let message = format!(
                "nothing says what wire `{}` is: its net has no view",
                self.hierarchy.name(&self.program, wire)
            );
            let span = self.design.span(self.program.declarations[wire.declaration].loc);
            let help = "connect it to a signal, quantity or terminal port, or remove it";
            Diagnostic {
                help: Some(help.into()),
                ..Diagnostic::error("wire-net-without-view", span, message)
            }
        };
        self.wire_objects()
            .filter(|wire| wire.layout.size > 0)
            .filter(is_unused)
            .map(fault)
            .collect()
    }

    pub(super) fn class_of(&self, view: ViewId) -> Class {
        self.program.wires.views[self.wires.views[view].site].class
    }

    pub(super) fn scalar(&self, (view, scalar): Member) -> Scalar {
        self.wires.views[view].scalars[scalar]
    }

    /// Creates the net, and joins the views of its own class to it.
    fn settle_net(&mut self, root: Address, members: &[Member]) -> Result<(), Box<Diagnostic>> {
        let has = |class: &Class| members.iter().any(|&(view, _)| self.class_of(view) == *class);
        let class =
            [Class::Terminal, Class::Quantity].into_iter().find(has).unwrap_or(Class::Signal);
        let mut native: Vec<_> =
            members.iter().copied().filter(|&(view, _)| self.class_of(view) == class).collect();
        native.sort_by_key(|&(view, _)| !self.wires.views[view].is_actual);
        let base = |member| self.program.scalar_types[self.scalar(member).ty].base;
        if let Some(&other) = native.iter().find(|&&member| base(member) != base(native[0])) {
            let [first, second] =
                [native[0], other].map(|member| self.design.ty(base(member)).name);
            let fault = format!("is a {} of both `{first}` and `{second}`", class_name(class));
            return Err(Box::new(self.net_fault("wire-net-conflict", root, &fault, &native)));
        }

        let first = self.scalar(native[0]);
        let mut net = Net { class, address: first.address, ty: first.ty };
        if class == Class::Signal && !self.wires.views[native[0].0].is_actual {
            // The root's own cell becomes the signal, since an actual must lie below its ports.
            let resolved = native
                .iter()
                .map(|&member| self.scalar(member))
                .find(|scalar| scalar.resolver.is_some())
                .unwrap_or(first);
            let layout = Layout::of_scalar(&self.program, resolved.ty, resolved.resolver);
            self.memory.copy(root, first.address, layout.size).ok();
            let view = &self.wires.views[native[0].0];
            let declaration = self.program.wires.views[view.site].declaration;
            self.hierarchy.objects.push(Object {
                region: view.region,
                declaration,
                address: root,
                layout,
                is_owner: true,
            });
            net = Net { class, address: root, ty: resolved.ty };
        }
        self.wires.nets.insert(root, net);
        for member in native {
            let (scalar, view) = (self.scalar(member), &self.wires.views[member.0]);
            if scalar.address != net.address {
                self.join(scalar.address, view.mode, net, view.places[0]);
            }
        }
        Ok(())
    }

    /// The actual of a wire port reads if something in the net drives, and else it drives.
    fn derive_modes(&mut self, members: &BTreeMap<Address, Vec<Member>>) {
        let is_open = |machine: &Self, id: ViewId| {
            machine.program.wires.views[machine.wires.views[id].site].mode.is_none()
                && machine.class_of(id) != Class::Terminal
        };
        let open: Vec<_> = self.wires.views.ids().filter(|&id| is_open(self, id)).collect();
        if open.is_empty() {
            return;
        }
        let (has_flow, mut driven) =
            (self.analog.plan.terminals_with_flow(), self.kernel.spans_with_source());
        driven.extend(self.wires.determined.iter().cloned());
        let driven = Spans::new(driven);
        let reads = |id: ViewId| {
            let view = &self.wires.views[id];
            (0..view.scalars.len()).any(|scalar| {
                let root = self.wires.root(view.cell(scalar));
                let drives = |&(other, _): &Member| {
                    other != id
                        && self.class_of(other) != Class::Terminal
                        && self.wires.views[other].drives()
                };
                // A branch may be a source or a load, so an actual with a source of its own wins.
                let is_analog_source =
                    |net: &Net| net.class == Class::Terminal && has_flow(net.address);
                members[&root].iter().any(drives)
                    || self.wires.nets.get(&root).is_some_and(is_analog_source)
                        && !driven.contains(view.scalars[scalar].address)
            })
        };
        let modes: Vec<_> =
            open.iter().map(|&id| if reads(id) { Mode::In } else { Mode::Out }).collect();
        open.into_iter().zip(modes).for_each(|(id, mode)| self.wires.views[id].mode = mode);
    }

    fn check_sources(&self, root: Address, members: &[Member]) -> Option<Diagnostic> {
        let net = self.wires.nets.get(&root)?;
        let sources: Vec<_> =
            members.iter().copied().filter(|&(view, _)| self.wires.views[view].drives()).collect();
        let has_actual = sources.iter().any(|&(view, _)| self.wires.views[view].is_actual);
        let fault = match net.class {
            _ if sources.len() < 2 => return None,
            Class::Quantity => "is a quantity, which can have only one source",
            Class::Signal if has_actual => "is driven from inside, but its actual can only be read",
            Class::Signal
                if members.iter().all(|&member| self.scalar(member).resolver.is_none()) =>
            {
                "has several sources, but its type has no resolution function"
            }
            _ => return None,
        };
        Some(self.net_fault("wire-multiple-sources", root, fault, &sources))
    }

    /// Such as "out signal of `bit`".
    pub(super) fn describe_view(&self, (id, scalar): Member) -> String {
        let (view, class) = (&self.wires.views[id], self.class_of(id));
        let mode = if class == Class::Terminal || view.is_actual {
            String::new()
        } else {
            format!("{:?} ", view.mode).to_lowercase()
        };
        format!(
            "{mode}{} of `{}`",
            class_name(class),
            self.program.scalar_types[view.scalars[scalar].ty].name
        )
    }

    fn net_fault(
        &self,
        code: &'static str,
        root: Address,
        fault: &str,
        members: &[Member],
    ) -> Diagnostic {
        let wire = self.describe(root, CELL);
        let related = |&member: &Member| {
            let view = &self.wires.views[member.0];
            let path = self.hierarchy.path(&self.program, view.region);
            let place = if path.is_empty() { String::new() } else { format!(" in `{path}`") };
            Related {
                span: self.design.span(view.places[0]),
                message: format!("seen as {}{place}", self.describe_view(member)),
            }
        };
        let error = Diagnostic::error(
            code,
            self.design.span(wire.site),
            format!("the net of wire `{}` {fault}", wire.name),
        );
        Diagnostic { related: members.iter().take(MOST_RELATED).map(related).collect(), ..error }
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
