//! Words what the scheduler finds wrong with a cluster.

use amsel_analysis::{Diagnostic, Related};
use amsel_schedule::{Fault, RateError, Remedy};
use rustc_hash::FxHashSet;

use super::{
    Cut, Port, Subject,
    solution::{MOST_FIRINGS, Model},
};
use crate::{hierarchy::list_names, machine::Machine, time::Ticks};

pub(super) fn delay_help(port: &Port, delay: u64) -> String {
    let simple_name = port.name.rsplit('.').next().unwrap_or_default();
    format!("write `attribute delay of {simple_name} : signal is {delay};`")
}

fn times(count: u64) -> String {
    match count {
        1 => "once".into(),
        2 => "twice".into(),
        _ => format!("{count} times"),
    }
}

impl Machine<'_> {
    /// Both ports of each edge, with their rates and delays.
    fn ports_on(&self, model: &Model, edges: &[usize]) -> Vec<(Subject, String)> {
        let ports = &self.dataflow.ports;
        let ends = edges.iter().map(|&edge| model.ports[edge]);
        let describe = |id| {
            let port: &Port = &ports[id];
            let note = format!("`{}` has rate {} and delay {}", port.name, port.rate, port.delay);
            (Subject::Port(id), note)
        };
        let mut seen = FxHashSet::default();
        let both_ends = ends.flat_map(|id| [ports[id].source, Some(id)]).flatten();
        both_ends.filter(|&id| seen.insert(id)).map(describe).collect()
    }

    pub(super) fn rate_fault(&self, model: &Model, error: RateError) -> Box<Diagnostic> {
        let name = |actor| self.subject_name(model.subject(actor));
        let RateError::Conflict { edges, ratio } = error else {
            let message = format!(
                "one period of the cluster of `{}` has more than {MOST_FIRINGS} samples",
                name(0)
            );
            let help = "choose rates with larger common factors".into();
            return self
                .cluster_fault("limit-exceeded", model.subject(0), &message, help, &[])
                .into();
        };
        let (edge, ports) = (model.graph.edges[edges[0]], self.ports_on(model, &edges));
        let [output, input] = [0, 1].map(|end| self.subject_name(ports[end].0));
        let others = ports[2..].iter().map(|port| self.subject_name(port.0));
        let reason = match edge.from == edge.to {
            true => "both belong to one module".into(),
            false => format!(
                "through {}, `{}` runs {} while `{}` runs {}",
                list_names(others),
                name(edge.from),
                times(ratio.0),
                name(edge.to),
                times(ratio.1)
            ),
        };
        let message = format!(
            "the rates do not balance: `{output}` has rate {} and feeds `{input}` of rate {}, but {reason}",
            edge.produced, edge.consumed
        );
        let balance = |name: &String, rate: u64, above: u64, below: u64| {
            let (samples, below) = (u128::from(rate) * u128::from(above), u128::from(below));
            let rate = samples.is_multiple_of(below).then_some(samples / below)?;
            Some(format!("a rate of {rate} on `{name}` would balance them"))
        };
        let help = balance(&input, edge.produced, ratio.0, ratio.1)
            .or_else(|| balance(&output, edge.consumed, ratio.1, ratio.0))
            .unwrap_or_else(|| "put a module that changes the rate on one of the paths".into());
        self.cluster_fault("tdf-rate", model.subject(edge.to), &message, help, &ports).into()
    }

    pub(super) fn schedule_fault(&self, model: &Model, fault: Fault) -> Box<Diagnostic> {
        let (Fault::Deadlock { remedy, .. } | Fault::Late { remedy, .. }) = fault;
        let Remedy { extra_delay, edge } = remedy;
        let port = &self.dataflow.ports[model.ports[edge]];
        let delay = port.delay + extra_delay;
        let mend = format!("a delay of {delay} on `{}` would mend it", port.name);
        let (message, edges) = match fault {
            Fault::Deadlock { edges, .. } => {
                let name =
                    |&edge: &usize| self.subject_name(model.subject(model.graph.edges[edge].to));
                let waits =
                    if edges.len() == 1 { "waits for its own" } else { "wait for each other's" };
                (format!("{} {waits} samples; {mend}", list_names(edges.iter().map(name))), edges)
            }
            Fault::Late { firing, .. } => {
                let [stamp, known] = [firing.stamp, firing.release.time]
                    .map(|ticks| self.program.tick.time(ticks as Ticks));
                let (subject, name) = (model.subject(firing.actor), &port.name);
                let need = match subject {
                    Subject::Port(_) if port.cut != Cut::None => "it decouples".into(),
                    Subject::Port(_) => "a process or an equation reads its signal".into(),
                    Subject::Module(_) => format!(
                        "`{}` uses signals or quantities of that time",
                        self.subject_name(subject)
                    ),
                };
                let message = format!(
                    "`{name}` has its samples for {stamp} only at {known}, but {need}; {mend}"
                );
                (message, vec![edge])
            }
        };
        let help = delay_help(port, delay);
        let (subject, ports) = (Subject::Module(port.module), self.ports_on(model, &edges));
        self.cluster_fault("tdf-deadlock", subject, &message, help, &ports).into()
    }

    pub(super) fn cluster_fault(
        &self,
        code: &'static str,
        subject: Subject,
        message: &str,
        help: String,
        related: &[(Subject, String)],
    ) -> Diagnostic {
        let relate = |(subject, message): &(Subject, String)| Related {
            span: self.design.span(self.subject_site(*subject)),
            message: message.clone(),
        };
        Diagnostic {
            help: Some(help),
            related: related.iter().take(12).map(relate).collect(),
            ..self.diagnostic(code, self.subject_site(subject), self.hierarchy.root(), message)
        }
    }
}
