//! Who may drive a signal, and how many may drive one that is not resolved.

use super::selections::Selection;
use crate::lower::*;

/// A driver of part of an unresolved signal, or an output port connected to it.
pub(in crate::lower) struct Source {
    selection: Selection,
    /// The label of the process; each port is a source of its own.
    process: Option<DeclId>,
    loc: Loc,
}

impl Source {
    fn shares_driver_with(&self, other: &Source) -> bool {
        self.process.is_some() && self.process == other.process
    }
}

impl Analyser<'_> {
    /// Notes that the present process has a driver for a signal.
    pub(in crate::lower) fn drive(&mut self, signal: &Expr) {
        let object = self.object_of(signal);
        if self.class_of(signal) != Some(Class::Signal)
            || object.is_some_and(|(_, it)| matches!(it.role, Role::Parameter(_)))
        {
            return;
        }
        let message = match self.context.process {
            _ if self.context.procedural.is_some() => {
                "a simultaneous procedural statement cannot assign to a signal"
            }
            _ if self.context.is_passive => "a statement of an entity cannot assign to a signal",
            Some(process) => return self.add_source(signal, Some(process)),
            None if self.context.pure_function.is_some() => return,
            None => "outside a process, a subprogram can only assign to its own signal parameters",
        };
        self.error("misplaced", signal.loc, message);
    }

    pub(in crate::lower) fn note_port_sources(
        &mut self,
        ports: &[DeclId],
        associations: &[Association],
    ) {
        for (&port, association) in ports.iter().zip(associations) {
            if let Some(port) = self.decl(port).object()
                && port.class == Class::Signal
                && matches!(port.mode(), Some(Mode::Out | Mode::Inout | Mode::Buffer))
            {
                association.actuals().for_each(|actual| self.add_source(&actual.value, None));
            }
        }
    }

    fn add_source(&mut self, signal: &Expr, process: Option<DeclId>) {
        let driven = signal.longest_static_prefix();
        let mut parts = std::iter::successors(Some(driven), |part| part.prefix());
        let declared = self.object_of(driven).map(|(_, object)| object.ty);
        if !parts.any(|part| self.is_resolved(part.ty))
            && !declared.is_some_and(|ty| self.is_resolved(ty))
            && let Some(selection) = self.selection(driven)
        {
            self.sources.push(Source { selection, process, loc: signal.loc });
        }
    }

    /// Reports each unresolved signal that has several sources, once.
    pub(in crate::lower) fn check_sources(&mut self) {
        let mut sources = std::mem::take(&mut self.sources);
        let span = |source: &Source| {
            source.selection.steps.first().copied().unwrap_or((i128::MIN, i128::MAX))
        };
        sources.sort_by_key(|source| (source.selection.object, span(source).0));
        sources.dedup_by(|a, b| {
            a.shares_driver_with(b)
                && a.selection.object == b.selection.object
                && a.selection.steps == b.selection.steps
        });
        for group in sources.chunk_by(|a, b| a.selection.object == b.selection.object) {
            let clash = group.iter().enumerate().find_map(|(index, a)| {
                let mut near = group[index + 1..].iter().take_while(|b| span(b).0 <= span(a).1);
                near.find(|b| !a.shares_driver_with(b) && a.selection.overlaps(&b.selection))
                    .map(|b| (a, b))
            });
            if let Some((a, b)) = clash {
                let message = format!(
                    "{} has several sources, but no resolution function",
                    self.describe(a.selection.object)
                );
                self.error("multiple-drivers", a.loc.max(b.loc), message)
                    .related(a.loc.min(b.loc), "another source is here")
                    .help("drive it from one process, or give it a resolved subtype such as `std_logic`");
            }
        }
    }

    fn is_guarded(&self, signal: &Expr) -> bool {
        self.object_of(signal)
            .is_some_and(|(_, object)| matches!(object.detail, Detail::Guarded(_)))
    }

    pub(in crate::lower) fn check_null_transaction(&mut self, target: &Expr, at: TextRange) {
        let may_be_guarded = |name: &Expr| {
            self.is_guarded(name)
                || self.object_of(name).is_none_or(|(_, it)| matches!(it.role, Role::Parameter(_)))
        };
        if !self.context.in_statements {
            self.error("misplaced", at, "a concurrent assignment cannot have a null transaction");
        } else if !target.target_names().into_iter().all(may_be_guarded) {
            self.error(
                "wrong-class",
                at,
                "only a `bus` or `register` signal can be assigned `null`",
            );
        }
    }

    /// Whether the target of a concurrent assignment is guarded, which needs the assignment to be.
    pub(in crate::lower) fn check_guarded_target(
        &mut self,
        target: &Expr,
        is_guarded: bool,
    ) -> bool {
        let names = target.target_names();
        let guarded = names.iter().filter(|name| self.is_guarded(name)).count();
        if guarded > 0 && guarded < names.len() {
            self.error(
                "wrong-class",
                target.loc,
                "either every signal of a target is guarded, or none is",
            );
        } else if guarded > 0 && !is_guarded {
            self.error(
                "wrong-class",
                target.loc,
                "a concurrent assignment to a `bus` or `register` signal must be `guarded`",
            );
        }
        guarded > 0
    }
}
