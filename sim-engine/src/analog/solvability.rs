//! Says in the terms of the circuit why equations and unknowns cannot be paired.

use amsel_analog::{Origin, Part};
use amsel_analysis::{Diagnostic, Related, hir::Loc};
use rustc_hash::{FxHashMap, FxHashSet};

use super::failure::Names;
use crate::{
    hierarchy::{Object, RegionId, list_names},
    ir::DeclarationKind,
    machine::{Address, Machine},
};

/// The terminals of a through quantity. The reference is `None`.
pub(super) type Ends = [Option<Address>; 2];

/// A branch as the user drew it: its instance, or in the top its through quantity.
struct Element {
    name: String,
    site: Loc,
}

const CODE: &str = "singular-system";

impl Machine<'_> {
    pub(super) fn unsolvable(&self, names: &Names, over: &Part, under: &Part) -> Diagnostic {
        let undetermined: Vec<_> =
            under.unknowns.iter().filter_map(|id| names.unknowns.get(id).copied()).collect();
        self.miscounted_instance(names, &undetermined)
            .or_else(|| self.loop_of_sources(names, over, &undetermined))
            .or_else(|| self.cut_of_sources(names, over, &undetermined))
            .unwrap_or_else(|| self.unpaired(names, over, under))
    }

    /// The instance of each unknown quantity: the innermost that has it as an `out` port, if any.
    fn owners(&self, names: &Names) -> FxHashMap<Address, RegionId> {
        let (hierarchy, program) = (&self.hierarchy, &*self.program);
        let quantities: FxHashSet<_> =
            names.unknowns.values().filter(|it| !names.potentials.contains(it)).collect();
        let mut owners = FxHashMap::default();
        for object in &hierarchy.objects {
            let is_output = matches!(
                program.declarations[object.declaration].kind,
                DeclarationKind::Object { is_output: true, .. }
            );
            for address in object.span().step_by(8).filter(|_| is_output || object.is_owner) {
                let root = names.joins.root(address);
                if quantities.contains(&root)
                    && (is_output || root == address && !owners.contains_key(&root))
                {
                    owners.insert(root, hierarchy.enclosing_instance(program, object.region));
                }
            }
        }
        owners
    }

    /// The numbers of equations and of unknowns in each instance.
    pub(super) fn counts(&self, names: &Names) -> FxHashMap<RegionId, [usize; 2]> {
        let (hierarchy, program) = (&self.hierarchy, &*self.program);
        let mut counts: FxHashMap<RegionId, [usize; 2]> = FxHashMap::default();
        for (&region, &count) in &names.equation_counts {
            counts.entry(hierarchy.enclosing_instance(program, region)).or_default()[0] += count;
        }
        self.owners(names).into_values().for_each(|it| counts.entry(it).or_default()[1] += 1);
        counts
    }

    /// The count of IEEE 1076.1 for each instance, now that its generics are known.
    fn miscounted_instance(&self, names: &Names, undetermined: &[Address]) -> Option<Diagnostic> {
        let (hierarchy, program) = (&self.hierarchy, &*self.program);
        let (owners, counts) = (self.owners(names), self.counts(names));
        let (instance, [equations, unknowns]) =
            counts.into_iter().filter(|(_, [equations, unknowns])| equations != unknowns).min()?;
        let DeclarationKind::Instance { architecture, .. } =
            program.declarations[hierarchy.regions[instance].declaration?].kind
        else {
            return None;
        };
        let mut own: Vec<_> = owners
            .iter()
            .filter(|(_, owner)| **owner == instance)
            .map(|(&address, _)| address)
            .collect();
        own.sort_unstable();
        let mut message =
            format!("{} for {}", plural(equations, "equation"), plural(unknowns, "unknown"));
        if unknowns > 0 {
            message += &format!(" ({})", self.list_scalars(&own));
        }
        own.retain(|address| undetermined.contains(address));
        if !own.is_empty() {
            message += &format!("; one is missing for {}", self.list_scalars(&own));
        }
        let help =
            "each free quantity, through quantity and `out` quantity port needs one equation";
        Some(Diagnostic {
            help: Some(help.into()),
            ..self.diagnostic("equation-count", architecture, instance, &message)
        })
    }

    /// Sources that each fix an across value, and among them close a loop.
    fn loop_of_sources(
        &self,
        names: &Names,
        over: &Part,
        undetermined: &[Address],
    ) -> Option<Diagnostic> {
        let branches: Vec<_> = undetermined
            .iter()
            .filter_map(|flow| Some((*flow, *names.branches.get(flow)?)))
            .collect();
        let shorted = branches.iter().find(|(_, [plus, minus])| plus == minus);
        let mut members = vec![*shorted.or(branches.first()).filter(|_| !over.origins.is_empty())?];
        let mut terminals: FxHashSet<_> = members[0].1.into_iter().collect();
        let mut others: Vec<_> = branches
            .iter()
            .copied()
            .filter(|branch| shorted.is_none() && *branch != members[0])
            .take(1000)
            .collect();
        while let Some(index) =
            others.iter().position(|(_, ends)| ends.iter().any(|end| terminals.contains(end)))
        {
            members.push(others.swap_remove(index));
            terminals.extend(members[members.len() - 1].1);
        }
        if members.len() < terminals.len() {
            return None;
        }

        let (elements, [plus, minus]) =
            (self.elements(members.iter().map(|(flow, _)| *flow)), members[0].1);
        let (sources, (across, through)) = (list_elements(&elements), self.nouns(plus.or(minus)));
        let [plus, minus] = [plus, minus]
            .map(|end| end.map_or("the reference".into(), |it| self.list_scalars(&[it])));
        let message = match terminals.len() {
            1 => format!("{sources} fixes a {across}, but both its ends are on {plus}"),
            2 => format!(
                "{sources} are {across} sources in parallel between {plus} and {minus}, so nothing shares out their {through}"
            ),
            _ => format!(
                "{sources} are {across} sources in a loop, so nothing sets the {through} around it"
            ),
        };
        Some(self.at_elements(&elements, message, "remove one, or give it a resistance in series; a resistance of zero is such a source too"))
    }

    /// Terminals that only branches with a fixed through value connect to the rest.
    fn cut_of_sources(
        &self,
        names: &Names,
        over: &Part,
        undetermined: &[Address],
    ) -> Option<Diagnostic> {
        let overloaded: FxHashSet<_> =
            over.origins.iter().filter_map(|origin| names.balances.get(origin)).collect();
        let terminals: Vec<_> =
            undetermined.iter().copied().filter(|terminal| overloaded.contains(terminal)).collect();
        let inside: FxHashSet<_> = terminals.iter().copied().map(Some).collect();
        let crossing = names
            .branches
            .iter()
            .filter(|(_, [plus, minus])| inside.contains(plus) != inside.contains(minus));
        let (elements, (across, through)) =
            (self.elements(crossing.map(|(flow, _)| *flow)), self.nouns(Some(*terminals.first()?)));
        let (has, its) = if terminals.len() == 1 { ("has", "its") } else { ("have", "their") };
        let message = format!(
            "{} {has} only {through} sources ({}), so nothing sets {its} {across}",
            self.list_scalars(&terminals),
            list_elements(&elements)
        );
        let terminal = Element { name: String::new(), site: self.describe(terminals[0], 8).site };
        let places: Vec<_> = [terminal].into_iter().chain(elements).collect();
        Some(self.at_elements(
            &places,
            message,
            "add a resistance or a capacitance to the reference",
        ))
    }

    fn unpaired(&self, names: &Names, over: &Part, under: &Part) -> Diagnostic {
        let mut faults = Vec::new();
        if !over.origins.is_empty() {
            let path = |origin: &Origin| {
                self.hierarchy.path(&self.program, names.sites[origin.0 as usize].region)
            };
            let mut places: Vec<_> =
                over.origins.iter().take(1000).map(path).filter(|path| !path.is_empty()).collect();
            places.sort();
            places.dedup();
            let place = if places.is_empty() {
                String::new()
            } else {
                format!(" in {}", list_names(places.into_iter()))
            };
            faults.push(match over.unknowns.is_empty() {
                true => format!("an equation{place} has no unknown"),
                false => format!(
                    "too many equations{place} determine {}",
                    self.list_unknowns(names, over)
                ),
            });
        }
        let (unknowns, verb) = (
            self.list_unknowns(names, under),
            if under.unknowns.len() == 1 { "is" } else { "are" },
        );
        match (under.unknowns.is_empty(), under.origins.is_empty()) {
            (true, _) => {}
            (_, true) => faults.push(format!("{unknowns} {verb} in no equation")),
            (_, false) => faults.push(format!("too few equations determine {unknowns}")),
        }
        let part = Part {
            origins: over.origins.clone(),
            unknowns: [&under.unknowns[..], &over.unknowns].concat(),
        };
        self.at_part(
            names,
            CODE,
            &part,
            faults.join("; "),
            "each free quantity and each through quantity needs one equation of its own",
        )
    }

    fn list_scalars(&self, addresses: &[Address]) -> String {
        list_names(addresses.iter().map(|&address| self.describe(address, 8).name))
    }

    /// What the nature of a terminal calls its across and through values.
    fn nouns(&self, terminal: Option<Address>) -> (&'static str, &'static str) {
        let mut is_electrical = terminal.is_none();
        // The last, since a wire's cell may have become the terminal.
        let holds = |object: &&Object| terminal.is_some_and(|it| object.span().contains(&it));
        if let Some(object) = self.hierarchy.objects.iter().rfind(holds) {
            object.layout.each_scalar(object.address, &mut |ty, _| {
                is_electrical |= self.program.scalar_types[ty].symbol == "V"
            });
        }
        if is_electrical { ("voltage", "current") } else { ("potential", "flow") }
    }

    fn elements(&self, flows: impl Iterator<Item = Address>) -> Vec<Element> {
        let mut flows: Vec<_> = flows.collect();
        flows.sort_unstable();
        let element = |flow| {
            let quantity = self.describe(flow, 8);
            let region = self.hierarchy.owner_of(flow)?.region;
            let instance = self.hierarchy.enclosing_instance(&self.program, region);
            if self.hierarchy.is_top(&self.program, instance) || quantity.site.unit.is_generated() {
                return Some(Element { name: quantity.name, site: quantity.site });
            }
            let site = self.program.declarations[self.hierarchy.regions[instance].declaration?].loc;
            Some(Element { name: self.hierarchy.path(&self.program, instance), site })
        };
        let mut elements: Vec<_> = flows.into_iter().take(100).filter_map(element).collect();
        elements.dedup_by(|a, b| a.name == b.name);
        elements
    }

    /// An error at the first element, with the others as related places.
    fn at_elements(&self, elements: &[Element], message: String, help: &str) -> Diagnostic {
        let related = |element: &Element| Related {
            span: self.design.span(element.site),
            message: format!("`{}` is here", element.name),
        };
        let site = elements.first().map_or(self.top_site(), |element| element.site);
        let related = elements.iter().skip(1).take(8).map(related).collect();
        Diagnostic {
            related,
            help: Some(help.into()),
            ..Diagnostic::error(CODE, self.design.span(site), message)
        }
    }
}

pub(super) fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn list_elements(elements: &[Element]) -> String {
    list_names(elements.iter().map(|element| element.name.clone()))
}
