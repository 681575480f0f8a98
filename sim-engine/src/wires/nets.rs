//! Decides what each net becomes, and checks the whole net.

use std::collections::BTreeMap;

use amsel_analysis::{
    Diagnostic, Related,
    hir::{Class, Role},
};
use rustc_hash::FxHashMap;

use super::{Net, Scalar, ViewId, cells};
use crate::{
    hierarchy::Object,
    layout::Layout,
    machine::{Address, Halt, Machine},
};

/// A view, and which of its scalars.
pub(super) type Member = (ViewId, usize);

/// By the cell of the root.
pub(super) type Members = BTreeMap<Address, Vec<Member>>;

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
        let is_wire =
            |object: &Object| object.is_owner && object.class(&self.program) == Some(Class::Wire);
        let objects = self.hierarchy.objects.iter().enumerate();
        self.wires.objects = objects.filter(|it| is_wire(it.1)).map(|it| it.0).collect();
        let mut members = Members::new();
        for id in self.wires.views.ids() {
            let view = &self.wires.views[id];
            for scalar in 0..view.scalars.len() {
                members.entry(self.wires.root(view.cell(scalar))).or_default().push((id, scalar));
            }
        }
        let mut faults = self.unused_wires(&members);
        let mut heirs = FxHashMap::default();
        for (&root, members) in &members {
            match self.settle_net(root, members) {
                Ok(model) => heirs.extend((model.address != root).then_some((model.address, root))),
                Err(fault) => faults.push(*fault),
            }
        }
        self.analog.plan.share_tolerances(&heirs);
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
                .all(|cell| !self.wires.joins.contains_key(&cell) && !members.contains_key(&cell))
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

    /// Creates the net, and joins the views of its own class to it. Gives the one that it is like.
    fn settle_net(&mut self, root: Address, members: &[Member]) -> Result<Scalar, Box<Diagnostic>> {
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
        if !self.wires.views[native[0].0].is_actual {
            // The root's own cell becomes the net, since an actual must lie below its ports.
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
        Ok(first)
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
