//! Solves the rates and the timesteps of a cluster, and has it scheduled.

use amsel_analysis::Diagnostic;
use amsel_schedule::{Anchor, Edge, Firing, Graph, Moment, Timing, period};

use super::{
    Actor, BEFORE_SAMPLING, Cluster, Cut, Dataflow, PortId, Step, Subject, faults::delay_help,
};
use crate::{index::Id, machine::Machine, time::Ticks};

pub(super) const MOST_FIRINGS: u64 = 1 << 23;

/// A cluster as the scheduler sees it. The modules are its first actors.
#[derive(Default)]
pub(super) struct Model {
    pub(super) graph: Graph,
    actors: Vec<Actor>,
    /// For each edge, the port at which it ends or, for a publisher's, begins.
    pub(super) ports: Vec<PortId>,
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

    pub(super) fn subject(&self, actor: usize) -> Subject {
        match self.actors[actor] {
            Actor::Module(id) => Subject::Module(id),
            Actor::Sampler(id) | Actor::Publisher(id) | Actor::Reminder(id, _) => Subject::Port(id),
        }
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
}
