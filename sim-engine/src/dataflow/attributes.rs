//! Hands each attribute specification of library `tdf` to the ports or modules that it is meant for.

use std::{collections::BTreeMap, ops::Range};

use amsel_analysis::hir::Loc;
use rustc_hash::FxHashSet;

use super::{Cut, Dataflow, ModuleId, Port, PortId, Subject};
use crate::{
    hierarchy::RegionId,
    ir::{DataflowAttribute, Designated, Word},
    machine::{Address, Machine, Trap},
};

pub(super) struct Specification {
    pub(super) attribute: DataflowAttribute,
    pub(super) value: Word,
    pub(super) target: Designated,
    /// Empty unless the target is a signal.
    pub(super) span: Range<Address>,
    pub(super) site: Loc,
    pub(super) region: RegionId,
}

impl Dataflow {
    /// For each scalar signal, the ports that are that signal or lie behind it.
    fn ports_by_signal(&self) -> BTreeMap<Address, Vec<PortId>> {
        let mut ports: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for id in self.ports.ids() {
            for address in self.nets.outwards(self.ports[id].address) {
                ports.entry(address).or_default().push(id);
            }
        }
        ports
    }

    /// Those of `ports` that an attribute of the scalar `signal` counts for.
    fn takers(
        &self,
        attribute: DataflowAttribute,
        signal: Address,
        ports: &[PortId],
    ) -> Vec<PortId> {
        let those = |keep: &dyn Fn(&Port) -> bool| -> Vec<_> {
            ports.iter().copied().filter(|&id| keep(&self.ports[id])).collect()
        };
        let writers = those(&|port| port.is_output);
        let is_decoupled = writers.iter().any(|&id| self.ports[id].cut != Cut::None);
        // A module that reads its own output has the delay once.
        let is_echo = |port: &Port| {
            !port.is_output && writers.iter().any(|&id| self.ports[id].module == port.module)
        };
        let named = those(&|port| {
            port.address == signal && !(attribute == DataflowAttribute::Delay && is_echo(port))
        });
        match attribute {
            DataflowAttribute::Rate => named,
            DataflowAttribute::Decoupling => writers,
            DataflowAttribute::CtDelay if !is_decoupled => vec![],
            _ if !named.is_empty() && !is_decoupled => named,
            _ if !writers.is_empty() => writers,
            _ => ports.to_vec(),
        }
    }

    fn give(&mut self, subject: Subject, attribute: DataflowAttribute, value: Word) -> bool {
        match (subject, attribute) {
            (_, DataflowAttribute::Timestep) => self.plan.anchors.push((subject, value)),
            (_, DataflowAttribute::MaxTimestep) => self.plan.limits.push((subject, value)),
            (Subject::Port(id), DataflowAttribute::Rate) => self.ports[id].rate = value as u64,
            (Subject::Port(id), DataflowAttribute::Delay) => self.ports[id].delay += value as u64,
            (Subject::Port(id), DataflowAttribute::CtDelay) => self.ports[id].ct_delay += value,
            (Subject::Port(id), DataflowAttribute::Decoupling) => {
                self.ports[id].cut = if value == 1 { Cut::Continuous } else { Cut::Discrete }
            }
            _ => return false,
        }
        true
    }
}

impl Machine<'_> {
    pub(super) fn apply_attributes(&mut self) -> Result<(), Trap> {
        let mut specifications = std::mem::take(&mut self.dataflow.plan.specifications);
        // Where the others go depends on which outputs decouple.
        specifications.sort_by_key(|it| it.attribute != DataflowAttribute::Decoupling);
        let (ports, modules) = (self.dataflow.ports_by_signal(), self.modules_by_region());
        let mut reported = FxHashSet::default();
        for specification in &specifications {
            let &Specification { attribute, value, target, region, .. } = specification;
            let subjects: Vec<_> = match target {
                Designated::Signal if attribute == DataflowAttribute::Interpolated => {
                    self.interpolate(specification)?;
                    continue;
                }
                Designated::Signal => (ports.range(specification.span.clone()))
                    .flat_map(|(&signal, ports)| self.dataflow.takers(attribute, signal, ports))
                    .map(Subject::Port)
                    .collect(),
                Designated::Unit | Designated::Label(_) => {
                    let found = modules.get(&(region, target)).into_iter().flatten();
                    found.copied().map(Subject::Module).collect()
                }
            };
            let taken = subjects.into_iter().filter(|&it| self.dataflow.give(it, attribute, value));
            if taken.count() == 0 && reported.insert(specification.site) {
                self.warn_of_idle(specification);
            }
        }
        Ok(())
    }

    /// Each module, under its design entity and under the labels around it up to that entity's own.
    fn modules_by_region(&self) -> BTreeMap<(RegionId, Designated), Vec<ModuleId>> {
        let mut modules: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for id in self.dataflow.modules.ids() {
            let own = self.dataflow.modules[id].region;
            let instance = self.hierarchy.enclosing_instance(&self.program, own);
            modules.entry((instance, Designated::Unit)).or_default().push(id);
            for region in self.hierarchy.lineage(own).into_iter().skip_while(|&it| it != instance) {
                let region = &self.hierarchy.regions[region];
                if let Some(declaration) = region.declaration {
                    let label = Designated::Label(self.program.declarations[declaration].loc);
                    modules.entry((region.parent, label)).or_default().push(id);
                }
            }
        }
        modules
    }

    fn warn_of_idle(&mut self, specification: &Specification) {
        use DataflowAttribute::{CtDelay, Decoupling, MaxTimestep, Rate, Timestep};
        let Specification { attribute, span, site, region, .. } = specification;
        let signal = (!span.is_empty()).then(|| self.describe(span.start, span.end - span.start));
        let (place, help) = match (signal, attribute) {
            (None, Timestep | MaxTimestep) => (
                "here: this is no data-flow module".into(),
                "give it to a process that calls `await_activation`, to its entity or instance, or to a port",
            ),
            (None, _) => {
                ("here: only a signal can have it".into(), "give it to a port of the module")
            }
            (Some(signal), _) => {
                let (reason, help) = match attribute {
                    Rate => {
                        ("no module names it in its own code", "give it to the module's own port")
                    }
                    Decoupling => {
                        ("no module writes it", "give it to the output that feeds this signal")
                    }
                    CtDelay => (
                        "it has no decoupling output",
                        "give that output the attribute `decoupling`, or use `delay`",
                    ),
                    _ => (
                        "no module reads or writes it",
                        "a module passes its ports to `read` and `write`",
                    ),
                };
                (format!("on `{}`: {reason}", signal.name), help)
            }
        };
        let message = format!("`{}` has no effect {place}", attribute.name());
        self.warn_in_dataflow("tdf-attribute", (*site, *region), &message, help);
    }
}
