//! One region sees a wire in one way, and uses each view as its mode allows.

use super::selections::Selection;
use crate::lower::*;

/// A view that was written in some region.
pub(in crate::lower) struct WrittenView {
    selection: Selection,
    kind: WireKind,
    loc: Loc,
}

impl Analyser<'_> {
    pub(in crate::lower) fn check_one_view(&mut self, wire: &Expr, kind: WireKind, at: TextRange) {
        let Some(selection) = self.selection(wire) else { return };
        // A loop is part of the process or subprogram around it.
        let is_loop = |scope: &Scope| scope.owner.is_some_and(|owner| self.loops.contains(&owner));
        let Some(depth) = self.scopes.iter().rposition(|scope| !is_loop(scope)) else { return };
        let earlier =
            self.scopes[depth].views.get(&selection.object).map_or(&[][..], Vec::as_slice);
        let is_same = |other: &WrittenView| {
            (other.kind.class, other.kind.mode) == (kind.class, kind.mode)
                && (self.same_type(other.kind.ty, kind.ty)
                    || other.selection.steps != selection.steps)
        };
        let overlapping = || earlier.iter().filter(|other| other.selection.overlaps(&selection));
        if let Some(other) = overlapping().find(|other| !is_same(other)) {
            let (first, seen) = (other.loc, self.describe_kind(other.kind));
            let message =
                format!("this region already sees {} as {seen}", self.describe_name(wire));
            self.error("wire-view-conflict", at, message)
                .related(first, "that view is here")
                .help("use one view here, or move the other into a block of its own");
        } else if !overlapping().any(|other| other.selection.steps == selection.steps) {
            let loc = self.loc(at);
            self.scopes[depth].views.entry(selection.object).or_default().push(WrittenView {
                selection,
                kind,
                loc,
            });
        }
    }

    /// Reports a view that has one of the `forbidden` modes.
    pub(in crate::lower) fn check_view_mode(
        &mut self,
        name: &Expr,
        forbidden: &[Mode],
        action: &str,
    ) {
        if let Some(mode) =
            self.view_of(name).and_then(|view| view.mode).filter(|mode| forbidden.contains(mode))
        {
            let message = format!(
                "{} has mode `{}`, so it cannot be {action}",
                self.describe_name(name),
                mode_keyword(mode)
            );
            self.error("wrong-mode", name.loc, message);
        }
    }
}
