//! Has a cluster scheduled, and words what the scheduler finds wrong.

use amsel_analysis::{Diagnostic, Related};
use amsel_schedule::{
    Anchor, Edge, Fault, Firing, Graph, Moment, RateError, Remedy, Timing, period,
};

use rustc_hash::FxHashSet;

use super::{Actor, BEFORE_SAMPLING, Cluster, Cut, Dataflow, Port, PortId, Step, Subject};
use crate::{hierarchy::list_names, index::Id, machine::Machine, time::Ticks};

const MOST_FIRINGS: u64 = 1 << 23;

/// A cluster as the scheduler sees it. The modules are its first actors.
#[derive(Default)]
struct Model {
    graph: Graph,
    actors: Vec<Actor>,
    /// For each edge, the port at which it ends or, for a publisher's, begins.
    ports: Vec<PortId>,
}

impl Model {
    fn new(dataflow: &Dataflow, cluster: usize) -> Self {
        let (modules, mut model) = (&dataflow.clusters[cluster].modules, Self::default());
        for &id in modules {
            model.add(Actor::Module(id), dataflow.modules[id].timing);
        }
        for (actor, module) in modules.iter().map(|&id| &dataflow.modules[id]).enumerate() {
            for &id in module.inputs.iter().chain(&module.outputs) {
                let port = &dataflow.ports[id];
                let (from, produced, to, consumed, delay) = match port.source {
                    Some(source) => {
                        let source = &dataflow.ports[source];
                        let from = modules.partition_point(|&it| it < source.module);
                        (from, source.rate, actor, port.rate, source.delay + port.delay)
                    }
                    None if port.is_output => {
                        let timing = match port.is_watched || port.cut != Cut::None {
                            true => Timing::Punctual { phase: BEFORE_SAMPLING },
                            false => Timing::NotEarly,
                        };
                        (actor, port.rate, model.add(Actor::Publisher(id), timing), 1, port.delay)
                    }
                    None => {
                        let timing = Timing::Punctual { phase: port.phase };
                        (model.add(Actor::Sampler(id), timing), 1, actor, port.rate, port.delay)
                    }
                };
                let delay_key = port.first_scalar.index();
                model.graph.edges.push(Edge { from, to, produced, consumed, delay, delay_key });
                model.ports.push(id);
            }
        }
        model
    }

    fn add(&mut self, actor: Actor, timing: Timing) -> usize {
        self.actors.push(actor);
        self.graph.actors.push(timing);
        self.actors.len() - 1
    }

    fn steps(&self, firings: &[Firing]) -> Vec<Step> {
        let mut steps = Vec::with_capacity(firings.len());
        for firing in firings {
            let (actor, stamp) = (self.actors[firing.actor], firing.stamp as Ticks);
            if let Actor::Publisher(port) = actor
                && firing.is_late()
            {
                let actor = Actor::Reminder(port, firing.release.time as Ticks);
                let release = Moment { time: firing.stamp, phase: BEFORE_SAMPLING };
                steps.push(Step { actor, stamp, release });
            }
            steps.push(Step { actor, stamp, release: firing.release });
        }
        steps.sort_by_key(|step| step.release);
        steps
    }

    fn subject(&self, actor: usize) -> Subject {
        match self.actors[actor] {
            Actor::Module(id) => Subject::Module(id),
            Actor::Sampler(id) | Actor::Publisher(id) | Actor::Reminder(id, _) => Subject::Port(id),
        }
    }
}

fn delay_help(port: &Port, delay: u64) -> String {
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
    /// With no timestep, it only checks the rates and the loops.
    pub(super) fn solve(&mut self, cluster: usize) -> Result<(), Box<Diagnostic>> {
        let mut model = Model::new(&self.dataflow, cluster);
        let counts =
            model.graph.repetitions(MOST_FIRINGS).map_err(|it| self.rate_fault(&model, it))?;
        let dataflow = &mut self.dataflow;
        for (&id, &count) in dataflow.clusters[cluster].modules.iter().zip(&counts) {
            dataflow.modules[id].count = count;
        }
        let finest_count = counts.iter().copied().max().unwrap_or(1);
        let (period, longest_period) = self.period_of(cluster, finest_count)?;
        if period == 0 {
            model.graph.actors.fill(Timing::Free);
        }
        let firings = model.graph.schedule(&counts, period as u64);
        let firings = firings.map_err(|fault| self.schedule_fault(&model, fault))?;
        let cluster = &mut self.dataflow.clusters[cluster];
        (cluster.steps, cluster.period) = (model.steps(&firings), period);
        (cluster.finest_count, cluster.longest_period) = (finest_count, longest_period);
        model.ports.iter().try_for_each(|&id| self.check_cut(id))
    }

    /// A line can be read only when both its ends are known (IEEE 1666.1, 5.1.8.5).
    fn check_cut(&self, id: PortId) -> Result<(), Box<Diagnostic>> {
        let (port, subject) = (&self.dataflow.ports[id], Subject::Port(id));
        let timestep = self.dataflow.timestep(subject);
        if port.cut != Cut::Continuous || port.delay > 0 || port.ct_delay >= timestep {
            return Ok(());
        }
        let message = format!(
            "`{}` decouples in continuous time, which needs a delay of at least its timestep, {}",
            port.name,
            self.program.tick.time(timestep)
        );
        Err(self.cluster_fault("tdf-deadlock", subject, &message, delay_help(port, 1), &[]).into())
    }

    /// The period, or zero, and the longest that the maximum timesteps allow.
    fn period_of(
        &self,
        cluster: usize,
        finest_count: u64,
    ) -> Result<(Ticks, Option<Ticks>), Box<Diagnostic>> {
        let Cluster { anchors, limits, .. } = &self.dataflow.clusters[cluster];
        let counted = |&(subject, timestep): &(Subject, Ticks)| Anchor {
            timestep: timestep as u64,
            count: self.dataflow.count(subject),
        };
        let time = |ticks: u128| self.program.tick.time(ticks.try_into().unwrap_or(Ticks::MAX));
        let describe = |&(subject, step): &(Subject, Ticks), what: &str| {
            format!("`{}` has a {what} of {}", self.subject_name(subject), time(step as u128))
        };
        let fault = |subject: Subject, message: String, help: &str, related: &[_]| {
            Box::new(self.cluster_fault("tdf-timestep", subject, &message, help.into(), related))
        };
        let conflict =
            |first: &(Subject, Ticks), second: &(Subject, Ticks), what: &str, help: &str| {
                let implied = time(counted(first).period() / u128::from(counted(second).count));
                let message = format!(
                    "{}, but {}, which by the rates between them makes it {implied}",
                    describe(second, what),
                    describe(first, "timestep")
                );
                fault(second.0, message, help, &[(first.0, "the other timestep".into())])
            };

        let assigned =
            period(&Vec::from_iter(anchors.iter().map(counted))).map_err(|[first, second]| {
                let help = "keep one timestep in a cluster; the others follow from the rates";
                conflict(&anchors[first], &anchors[second], "timestep", help)
            })?;
        let limit = limits.iter().min_by_key(|limit| counted(limit).period());
        let limit = limit.filter(|limit| counted(limit).period() < Ticks::MAX as u128);
        let (period, cause) = match (assigned, limit) {
            (Some(period), Some(limit)) if counted(limit).is_exceeded_by(period) => {
                let help = "shorten the timestep, or leave it out to run at the maximum";
                return Err(conflict(&anchors[0], limit, "maximum timestep", help));
            }
            (Some(period), _) => (period, &anchors[0]),
            (None, Some(limit)) => (counted(limit).period(), limit),
            (None, None) => return Ok((0, None)),
        };
        let longest = limit.map(|limit| counted(limit).period() as Ticks);
        let consequence = match Ticks::try_from(period) {
            Ok(period) if period as u64 >= finest_count => return Ok((period, longest)),
            Ok(_) => "another timestep in its cluster shorter than the resolution of time",
            Err(_) => "the period of its cluster longer than time can count",
        };
        let message = format!("{}, which makes {consequence}", describe(cause, "timestep"));
        Err(fault(cause.0, message, "check the timestep and the rates", &[]))
    }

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

    fn rate_fault(&self, model: &Model, error: RateError) -> Box<Diagnostic> {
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

    fn schedule_fault(&self, model: &Model, fault: Fault) -> Box<Diagnostic> {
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
