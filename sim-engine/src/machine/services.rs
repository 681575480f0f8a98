//! Hands each service to the part that provides it.

use amsel_analysis::hir::Loc;

use super::{Address, Halt, Machine, Trap};
use crate::{
    Report, ReportSeverity,
    ir::{Service, Word, word},
};

impl Machine<'_> {
    /// Replaces the arguments in `values` by the results.
    #[inline(never)]
    pub(crate) fn serve(
        &mut self,
        service: Service,
        values: &mut Vec<Word>,
        site: Loc,
    ) -> Result<(), Trap> {
        let tick = self.program.tick;
        let results = match service {
            Service::Elaboration(service) => return self.serve_elaboration(service, values, site),
            Service::Signal(service) => [self.serve_signal(service, values, site)?, 0],
            Service::Analog(service) => [self.serve_analog(service, values, site)?, 0],
            Service::Wire(service) => [self.serve_wire(service, values, site)?, 0],
            Service::Dataflow(service) => [self.serve_dataflow(service, values, site)?, 0],
            Service::Text(service) => self.serve_text(service, values)?,
            Service::File(service) => self.serve_file(service, values)?,
            Service::Now => {
                [self.analog.trial_time.map_or(self.ticks_now(), |time| tick.at_or_after(time)), 0]
            }
            Service::RealNow => {
                [word(self.analog.trial_time.unwrap_or(tick.seconds(self.ticks_now()))), 0]
            }
            Service::New => [self.memory.allocate(values[0])?, 0],
            Service::Deallocate if values[0] == 0 => [0, 0],
            Service::Deallocate => self.memory.deallocate(values[0]).map(|()| [0, 0])?,
            Service::Report => {
                self.report(values[0], values[1], values[2], site).map(|()| [0, 0])?
            }
            Service::Fail => return Err(Trap::Error(self.string(values[0], values[1])?)),
            Service::Unsupported => {
                return Err(Trap::Unsupported(self.string(values[0], values[1])?));
            }
            Service::Finish if values[0] == 0 => return Err(Halt::Finished.into()),
            Service::Finish => return Err(Halt::Failed.into()),
        };
        values.clear();
        values.extend(results);
        Ok(())
    }

    fn report(
        &mut self,
        message: Address,
        length: Word,
        severity: Word,
        site: Loc,
    ) -> Result<(), Trap> {
        let severity = match severity {
            0 => ReportSeverity::Note,
            1 => ReportSeverity::Warning,
            2 => ReportSeverity::Error,
            _ => ReportSeverity::Failure,
        };
        let violations = self.analog.violations.as_mut();
        if !self.is_muted && !violations.is_some_and(|it| it.repeats((site, severity))) {
            let instance = self.hierarchy.enclosing_block(&self.program, self.region);
            self.monitor.report(Report {
                time: self.now(),
                severity,
                message: self.string(message, length)?,
                span: self.design.span(self.users_site(site, self.region)),
                instance: self.hierarchy.path(&self.program, instance),
            });
        }
        if severity == ReportSeverity::Failure { Err(Halt::Failed.into()) } else { Ok(()) }
    }
}
