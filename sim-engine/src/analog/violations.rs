//! The assertions inside an equation that keep failing, so that each is reported once.

use amsel_analysis::hir::Loc;

use crate::ReportSeverity;

type Assertion = (Loc, ReportSeverity);

#[derive(Default)]
pub(crate) struct Violations {
    /// Those of the solution point before that have not failed again so far.
    earlier: Vec<Assertion>,
    current: Vec<Assertion>,
}

impl Violations {
    pub(super) fn start_point(&mut self) {
        std::mem::swap(&mut self.earlier, &mut self.current);
        self.current.clear();
    }

    /// Records a failure, and tells whether it only goes on from the point before.
    pub(crate) fn repeats(&mut self, assertion: Assertion) -> bool {
        self.current.push(assertion);
        let earlier = self.earlier.iter().position(|it| *it == assertion);
        earlier.map(|index| self.earlier.swap_remove(index)).is_some()
    }
}
