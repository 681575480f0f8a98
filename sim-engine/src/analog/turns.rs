//! Equations that take turns, such as those of an `if` with no `else`.
//!
//! IEEE 1076.1 asks only that an instance have as many equations as unknowns at each solution
//! point. So the system gets the rows that are lacking, and the count is checked during the run.

use amsel_analog::{Comparison, Conditional, Equation, Node, ObservedId};
use amsel_analysis::{Diagnostic, Related};

use super::{
    failure::MOST_RELATED,
    formation::Formation,
    host::Outcome,
    plan::{Emitter, Span},
    solvability::plural,
};
use crate::machine::{Halt, Machine};

/// The statements of one instance that do not always give the same number of equations.
#[derive(Default)]
pub(super) struct Gathered {
    statements: Vec<(Emitter, usize, Vec<Conditional>)>,
    /// Those that only the interpreter can run.
    pub(super) opaque: Vec<Emitter>,
}

/// The same, for the run.
pub(super) struct Turns {
    statements: Vec<Statement>,
    unknowns: usize,
    /// The equations of the instance's other statements.
    others: usize,
    /// How many more equations there are than unknowns.
    excess: ObservedId,
    /// No condition reads a quantity or the time, so the count is known before any solving.
    is_digital: bool,
}

struct Statement {
    emitter: Emitter,
    /// Its number of equations while there is an excess. Zero at other times, to cost no steps.
    count: ObservedId,
}

impl Turns {
    pub(super) fn reads(&self) -> impl Iterator<Item = &Span> {
        self.statements.iter().flat_map(|statement| &statement.emitter.reads)
    }
}

impl Formation {
    pub(super) fn gathered_for(&mut self, machine: &Machine, emitter: &Emitter) -> &mut Gathered {
        let instance = machine.hierarchy.enclosing_instance(&machine.program, emitter.site.region);
        self.gathered.entry(instance).or_default()
    }

    /// Gives back the equations that are always in force.
    pub(super) fn gather_partial(
        &mut self,
        machine: &Machine,
        emitter: &Emitter,
        equations: Vec<Conditional>,
    ) -> Vec<Equation> {
        let (constant, partial): (Vec<_>, Vec<_>) =
            equations.into_iter().partition(|it| self.builder.as_constant(it.applies) == Some(1.0));
        if !partial.is_empty() {
            let statement = (emitter.clone(), constant.len(), partial);
            self.gathered_for(machine, emitter).statements.push(statement);
        }
        constant.into_iter().map(|it| it.equation).collect()
    }

    /// For when all other equations are there.
    pub(super) fn add_partial_equations(&mut self, machine: &Machine) {
        if self.gathered.is_empty() {
            return;
        }
        let counts = machine.counts(&self.names);
        for (instance, Gathered { mut statements, opaque }) in std::mem::take(&mut self.gathered) {
            let [constant, unknowns] = counts.get(&instance).copied().unwrap_or_default();
            let lacking = unknowns.saturating_sub(constant);
            for emitter in opaque {
                let equations = self.opaque_equations(machine, &emitter, lacking + 1);
                statements.push((emitter, 0, equations));
            }
            let candidates = Vec::from_iter(statements.iter().flat_map(|it| it.2.iter().copied()));
            let (given, wanted) =
                (self.count(0, &candidates), self.builder.constant(lacking as f64));
            let (excess, zero) = (self.builder.sub(given, wanted), self.builder.constant(0.0));
            let rows = self.builder.pack(&candidates, lacking);
            self.require(instance, rows);

            let others = constant - statements.iter().map(|it| it.1).sum::<usize>();
            let mut watch = |count: Option<(usize, &[Conditional])>| {
                let value = count.map_or(excess, |(fixed, partial)| self.count(fixed, partial));
                let while_wrong = self.builder.select(excess, value, zero);
                self.builder.observe(while_wrong)
            };
            let statements =
                Vec::from_iter(statements.into_iter().map(|(emitter, fixed, partial)| Statement {
                    emitter,
                    count: watch(Some((fixed, &partial))),
                }));
            let (excess, is_digital) = (watch(None), !self.builder.is_continuous(excess));
            self.turns.push(Turns { statements, unknowns, others, excess, is_digital });
        }
    }

    fn count(&mut self, constant: usize, partial: &[Conditional]) -> Node {
        let mut terms = Vec::from_iter(partial.iter().map(|it| it.applies));
        terms.push(self.builder.constant(constant as f64));
        self.builder.sum(&terms)
    }

    /// The first `most` equations that a statement may give.
    fn opaque_equations(
        &mut self,
        machine: &Machine,
        emitter: &Emitter,
        most: usize,
    ) -> Vec<Conditional> {
        let outcomes = [Outcome::Count].into_iter().chain((0..most).map(Outcome::ValueIfAny));
        let (calls, origin) =
            (self.host_calls(machine, emitter, outcomes), self.origin(emitter.site));
        let conditional = |(index, &residual): (usize, &Node)| {
            let index = self.builder.constant(index as f64 + 0.5);
            Conditional {
                applies: self.builder.compare(Comparison::Less, index, calls[0]),
                equation: self.builder.equation(residual, origin),
            }
        };
        calls[1..].iter().enumerate().map(conditional).collect()
    }
}

impl Machine<'_> {
    /// Checks the counts at a solution point.
    pub(super) fn check_turns_at(&mut self, time: f64) -> Result<(), Halt> {
        let result = self.check_turns(time, |machine, turns| {
            machine.with_solver(|solver, host| {
                let mut value = |id| solver.value(host, id, time).round();
                let is_wrong = value(turns.excess) != 0.0;
                let count = |statement: &Statement| value(statement.count) as usize;
                Ok(is_wrong.then(|| turns.statements.iter().map(count).collect()))
            })
        });
        // What was solved with other equations must not be recorded as the run's last state.
        result
            .inspect_err(|_| self.analog.coupling.iter_mut().for_each(|it| it.has_solution = false))
    }

    /// Checks the counts that the present signals alone decide.
    pub(super) fn check_digital_turns(&mut self) -> Result<(), Halt> {
        self.check_turns_by_running(|turns| turns.is_digital)
    }

    /// For the frequency domain.
    pub(crate) fn check_all_turns(&mut self) -> Result<(), Halt> {
        self.check_turns_by_running(|_| true)
    }

    fn check_turns_by_running(&mut self, is_wanted: fn(&Turns) -> bool) -> Result<(), Halt> {
        let time = self.program.tick.seconds(self.kernel.now);
        self.check_turns(time, |machine, turns| {
            // A statement may fail on the values from before the solution, which is no fault.
            let count = |it: &Statement| machine.run_muted(&it.emitter, time).ok().map(<[_]>::len);
            Ok(is_wanted(turns).then(|| turns.statements.iter().map(count).collect()).flatten())
        })
    }

    /// `count` gives the number of equations of each statement, or nothing if all is well.
    fn check_turns(
        &mut self,
        time: f64,
        count: impl Fn(&mut Self, &Turns) -> Result<Option<Vec<usize>>, Halt>,
    ) -> Result<(), Halt> {
        let Some(coupling) = self.analog.coupling.as_mut().filter(|it| !it.turns.is_empty()) else {
            return Ok(());
        };
        let all = std::mem::take(&mut coupling.turns);
        let result = all.iter().try_for_each(|turns| match count(self, turns)? {
            Some(counts) if turns.others + counts.iter().sum::<usize>() != turns.unknowns => {
                self.kernel.now = self.kernel.now.max(self.program.tick.at_or_after(time));
                Err(self.miscount(turns, &counts).into())
            }
            _ => Ok(()),
        });
        if let Some(coupling) = &mut self.analog.coupling {
            coupling.turns = all;
        }
        result
    }

    fn miscount(&self, turns: &Turns, counts: &[usize]) -> Diagnostic {
        let total = turns.others + counts.iter().sum::<usize>();
        let is_short = total < turns.unknowns;
        let mut suspects = Vec::from_iter(turns.statements.iter().zip(counts.iter().copied()));
        suspects.sort_by_key(|&(_, count)| (count == 0) != is_short);
        let gives = |count| match count {
            0 => "no equation".to_owned(),
            _ => plural(count, "equation"),
        };
        let related = |&(statement, count): &(&Statement, usize)| {
            let site = statement.emitter.site;
            Related {
                span: self.design.span(self.users_site(site.loc, site.region)),
                message: format!("this gives {}", gives(count)),
            }
        };
        let (site, count) = (suspects[0].0.emitter.site, suspects[0].1);
        let message = format!(
            "this statement gives {}, which makes {} for {}",
            gives(count),
            plural(total, "equation"),
            plural(turns.unknowns, "unknown")
        );
        let help = match is_short {
            true => "the conditions must cover every case that occurs; add an `else`",
            false => "the conditions must exclude each other; use `elsif` or `else`",
        };
        Diagnostic {
            related: suspects[1..].iter().take(MOST_RELATED).map(related).collect(),
            help: Some(help.into()),
            ..self.diagnostic("equation-count", site.loc, site.region, &message)
        }
    }
}
