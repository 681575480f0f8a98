//! The signals that a `process (all)` reads through its calls (IEEE 1076-2008, 11.3). Analysis
//! cannot list them, since it does not see the actuals of generic subprograms.

use amsel_analysis::hir::{DeclId, Expr, Implementation, Process};

use super::{Lowerer, scope::Key};

impl<'d> Lowerer<'d> {
    /// Each subprogram that the process may call, with the signals that it reads.
    pub(super) fn reads_of_calls(&self, process: &Process) -> Vec<(DeclId, &'d [Expr])> {
        if !process.is_sensitive_to_all {
            return Vec::new();
        }
        let design = self.design;
        let reads = |body| {
            let subprogram = design.decl(body).subprogram()?;
            let Implementation::Body { signals_read, .. } = &subprogram.implementation else {
                return None;
            };
            Some((subprogram.completes.unwrap_or(body), &signals_read[..]))
        };
        self.subprograms_called(&process.statements, |_| true)
            .into_iter()
            .filter_map(reads)
            .collect()
    }

    pub(super) fn calls_read_external(&self, process: &Process) -> bool {
        let mut signals = self.reads_of_calls(process).into_iter().flat_map(|(_, signals)| signals);
        signals.any(|signal| self.holds_external(signal))
    }

    pub(super) fn listen_through_calls(&mut self, process: &Process) {
        for (subprogram, signals) in self.reads_of_calls(process) {
            let scope = self.home(Key::Decl(subprogram)).map_or(self.scope, |(scope, _)| scope);
            self.within(scope, |lowerer| lowerer.listen_to(signals));
        }
    }
}
