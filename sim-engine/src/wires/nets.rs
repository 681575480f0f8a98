//! Decides what each net becomes, and checks the whole net.

use std::collections::{BTreeMap, BTreeSet};

use amsel_analysis::{
    Diagnostic, Related,
    hir::{Class, Role},
};
use rustc_hash::FxHashMap;

use super::{Net, Scalar, ViewId, cells};
use crate::{
    hierarchy::Object,
    layout::Layout,
    machine::{Address, Halt, Machine, Trap},
};

/// A view, and which of its scalars.
pub(super) type Member = (ViewId, usize);

/// By the cell of the root.
pub(super) type Members = BTreeMap<Address, Vec<Member>>;

const MOST_RELATED: usize = 32;
const MOST_ROUNDS: usize = 8;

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
        let (mut members, mut faults, mut done) = (Members::new(), Vec::new(), 0);
        // A converter may bring wires and views of its own.
        for round in 0.. {
            let is_wire = |it: &Object| it.is_owner && it.class(&self.program) == Some(Class::Wire);
            let objects = self.hierarchy.objects.iter().enumerate();
            self.wires.objects = objects.filter(|it| is_wire(it.1)).map(|it| it.0).collect();
            let views: Vec<_> = self.wires.views.ids().skip(done).collect();
            let Some(&first) = views.first().filter(|_| faults.is_empty()) else { break };
            if round == MOST_ROUNDS {
                let message = format!("converters need converters, more than {MOST_ROUNDS} deep");
                return Err(self.halt(Trap::Limit(message), self.wires.views[first].places[0]));
            }
            done += views.len();
            faults = self.convert_views(&views, &mut members)?;
            self.elaborate_late_processes()?;
        }
        // A converter that was never inserted might have used any wire.
        if faults.is_empty() || self.wires.configurations.len() == 0 {
            faults.splice(0..0, self.unused_wires(&members));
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

    /// Adds these views to their nets, and gives the faults.
    fn convert_views(
        &mut self,
        views: &[ViewId],
        members: &mut Members,
    ) -> Result<Vec<Diagnostic>, Halt> {
        let mut roots = BTreeSet::new();
        for &id in views {
            let view = &self.wires.views[id];
            for scalar in 0..view.scalars.len() {
                let root = self.wires.root(view.cell(scalar));
                members.entry(root).or_default().push((id, scalar));
                roots.insert(root);
            }
        }
        self.place_resolved_composites(views, members);
        let (mut faults, mut heirs) = (Vec::new(), FxHashMap::default());
        for &root in &roots {
            match self.settle_net(root, &members[&root], views[0]) {
                Ok(model) => heirs.extend((model.address != root).then_some((model.address, root))),
                Err(fault) => faults.push(*fault),
            }
        }
        self.analog.plan.share_tolerances(&heirs);
        self.derive_modes(views, members);
        faults.extend(roots.iter().filter_map(|root| self.check_sources(*root, &members[root])));
        if faults.is_empty() { self.insert_converters(views) } else { Ok(faults) }
    }

    /// Elements that nothing uses are no fault, as long as some element is used. Nor is a port that
    /// is left open, which is the root of no net.
    fn unused_wires(&self, members: &Members) -> Vec<Diagnostic> {
        let is_port = |wire: &Object| {
            let loc = self.program.declarations[wire.declaration].loc;
            let decl = self.design.unit(loc.unit).decls.iter().find(|decl| decl.loc == loc);
            decl.and_then(|it| it.object()).is_some_and(|it| matches!(it.role, Role::Port(_)))
        };
        let is_unused = |wire: &&Object| {
            cells(wire)
                .all(|cell| self.wires.joins.actual(cell).is_none() && !members.contains_key(&cell))
                && !is_port(wire)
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

    /// Joins the new views of the net's own class to it. Gives the one that the net is like.
    fn settle_net(
        &mut self,
        root: Address,
        members: &[Member],
        first_new: ViewId,
    ) -> Result<Scalar, Box<Diagnostic>> {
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

        let net = match self.wires.nets.get(&root) {
            Some(&net) if net.class == class => net,
            Some(net) => {
                let (was, wanted) = (class_name(net.class), class_name(class));
                let fault = format!("is a {was}, but a converter needs it as a {wanted}");
                return Err(Box::new(self.net_fault("wire-net-conflict", root, &fault, members)));
            }
            None => self.create_net(root, class, &native),
        };
        self.wires.nets.insert(root, net);
        for &member in native.iter().filter(|(view, _)| *view >= first_new) {
            let (scalar, view) = (self.scalar(member), &self.wires.views[member.0]);
            if scalar.address != net.address {
                self.join(scalar.address, view.mode, net, view.places[0]);
            }
        }
        Ok(self.scalar(native[0]))
    }

    /// `native` are the views of the net's own class, the actual first if there is one.
    fn create_net(&mut self, root: Address, class: Class, native: &[Member]) -> Net {
        let (first, view) = (self.scalar(native[0]), &self.wires.views[native[0].0]);
        if view.is_actual {
            return Net { class, address: first.address, ty: first.ty };
        }
        // The root's own cell becomes the net, since an actual must lie below its ports.
        let mut scalars = native.iter().map(|&member| self.scalar(member));
        let model = scalars.find(|scalar| scalar.resolver.is_some()).unwrap_or(first);
        let layout = Layout::of_scalar(&self.program, model.ty, model.resolver);
        let together = self.wires.resolved_together.get(&root).copied();
        let address = together.unwrap_or(root);
        self.memory.copy(address, first.address, layout.size).ok();
        if together.is_none() {
            let object = Object { address, layout, ..self.hierarchy.objects[view.object] };
            self.hierarchy.objects.push(object);
        }
        Net { class, address, ty: model.ty }
    }

    fn check_sources(&self, root: Address, members: &[Member]) -> Option<Diagnostic> {
        let net = self.wires.nets.get(&root)?;
        let sources: Vec<_> =
            members.iter().copied().filter(|&(view, _)| self.wires.views[view].drives()).collect();
        let has_actual = sources.iter().any(|&(view, _)| self.wires.views[view].is_actual);
        if net.class == Class::Quantity && sources.is_empty() {
            let fault = "is a quantity that nothing drives";
            return Some(self.net_fault("singular-system", root, fault, members));
        }
        let fault = match net.class {
            _ if sources.len() < 2 => return None,
            Class::Quantity => "is a quantity, which can have only one source",
            Class::Signal if has_actual => "is driven from inside, but its actual can only be read",
            Class::Signal
                if members.iter().all(|&member| self.scalar(member).resolver.is_none())
                    && !self.wires.resolved_together.contains_key(&root) =>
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
        let wire = self.describe_wire(root, 1);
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
