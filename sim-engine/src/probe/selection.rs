//! Finds the probes that names and patterns select.

use std::sync::Arc;

use amsel_analysis::hir::Class;
use rustc_hash::FxHashSet;

use super::{Probe, ProbeClass, ProbeKind, UnknownProbe};
use crate::{
    hierarchy::Object,
    ir::{DeclarationKind, ScalarKind, Width},
    layout::{Layout, LayoutKind},
    machine::{Address, Machine, without_quotes},
    wires::Net,
};

/// Whether `name` fits a pattern in which `*` stands for any text and `?` for any character.
fn fits(pattern: &str, name: &str) -> bool {
    let (pattern, name): (Vec<_>, Vec<_>) =
        (pattern.chars().collect(), name.chars().flat_map(char::to_lowercase).collect());
    let (mut p, mut n, mut retry) = (0, 0, None);
    while n < name.len() {
        match (pattern.get(p), retry) {
            (Some('*'), _) => (p, retry) = (p + 1, Some((p + 1, n))),
            (Some(&c), _) if c == '?' || c == name[n] => (p, n) = (p + 1, n + 1),
            (_, Some((after_star, start))) => {
                (p, n, retry) = (after_star, start + 1, Some((after_star, start + 1)))
            }
            _ => return false,
        }
    }
    pattern[p..].iter().all(|&c| c == '*')
}

struct Selection<'m, 'a> {
    machine: &'m Machine<'a>,
    probes: Vec<Probe>,
    names: FxHashSet<String>,
    matches: usize,
}

impl Machine<'_> {
    fn probe_class(&self, class: Class, address: Address) -> Option<ProbeClass> {
        let is_in_time = !self.options.analysis.is_small_signal();
        match class {
            Class::Signal if is_in_time || self.dataflow.has_phasor(address) => {
                Some(ProbeClass::Signal)
            }
            Class::Quantity => Some(ProbeClass::Quantity),
            Class::Terminal => Some(ProbeClass::Terminal),
            _ => None,
        }
    }

    fn can_probe(&self, object: &Object) -> bool {
        match self.program.declarations[object.declaration].kind {
            DeclarationKind::Object { class, is_hidden: false, .. } => {
                class == Class::Wire || self.probe_class(class, object.address).is_some()
            }
            _ => false,
        }
    }

    pub(crate) fn select_probes(&self, patterns: &[String]) -> Result<Vec<Probe>, UnknownProbe> {
        let (hierarchy, program) = (&self.hierarchy, &*self.program);
        let candidates = || hierarchy.objects.iter().filter(|object| self.can_probe(object));
        let mut selection = Selection {
            machine: self,
            probes: Vec::new(),
            names: FxHashSet::default(),
            matches: 0,
        };
        if patterns.is_empty() {
            for object in candidates().filter(|object| hierarchy.is_top(program, object.region)) {
                selection.add(
                    object,
                    &object.layout,
                    object.address,
                    hierarchy.name(program, object),
                    None,
                );
            }
            return Ok(selection.probes);
        }

        let named: Vec<_> =
            candidates().map(|object| (hierarchy.name(program, object), object)).collect();
        for given in patterns {
            let pattern = given.to_lowercase().replace(' ', "");
            let (has_wildcard, matches) = (pattern.contains(['*', '?']), selection.matches);
            for (name, object) in named.iter().filter(|(_, object)| {
                !has_wildcard || !hierarchy.is_package(program, object.region)
            }) {
                selection.add(object, &object.layout, object.address, name.clone(), Some(&pattern));
            }
            if selection.matches == matches {
                let distances = named
                    .iter()
                    .map(|(name, _)| (strsim::damerau_levenshtein(name, &pattern), name));
                let nearest =
                    distances.min().filter(|(distance, name)| 2 * distance <= name.len().max(2));
                return Err(UnknownProbe {
                    pattern: given.clone(),
                    suggestion: nearest.map(|(_, name)| name.clone()),
                });
            }
        }
        Ok(selection.probes)
    }
}

impl Selection<'_, '_> {
    /// Adds what `pattern` selects in a part of an object, or with no pattern all of it.
    fn add(
        &mut self,
        object: &Object,
        layout: &Layout,
        address: Address,
        name: String,
        pattern: Option<&str>,
    ) {
        let machine = self.machine;
        if let Some(pattern) = pattern {
            let fixed_start = pattern.split(['*', '?']).next().unwrap_or(pattern);
            let lower = name.to_lowercase();
            if !fixed_start.starts_with(&lower) && !lower.starts_with(fixed_start) {
                return;
            }
        }
        let pattern = pattern.filter(|pattern| !fits(pattern, &name));
        if pattern.is_none()
            && let Some(probe) = self.column(object, layout, address, &name)
        {
            self.matches += 1;
            if self.names.insert(name) {
                self.probes.push(probe);
            }
            return;
        }
        layout.each_part(address, &mut |part, start| {
            if let Some((.., selector)) =
                layout.part_at(start - address, &|ty, value| machine.image(ty, value))
            {
                self.add(object, part, start, format!("{name}{selector}"), pattern);
            }
        });
    }

    /// The probe for a part, if that is one column.
    fn column(
        &self,
        object: &Object,
        layout: &Layout,
        address: Address,
        name: &str,
    ) -> Option<Probe> {
        let (machine, program) = (self.machine, &*self.machine.program);
        let (scalar, length) = match &layout.plain().kind {
            LayoutKind::Array { indices, element } if indices.len() == 1 && layout.size > 0 => {
                (&**element, Some(indices[0].length as usize))
            }
            _ => (layout, None),
        };
        let (mut net, mut elements) =
            (Net { class: object.class(program)?, address, ty: scalar.scalar()? }, Vec::new());
        if net.class == Class::Wire {
            net = machine.wires.net(address)?;
            for cell in (address..address + layout.size).step_by(scalar.size as usize) {
                elements.push(
                    machine.wires.net(cell).filter(|other| other.class == net.class)?.address,
                );
            }
        }

        let ty = &program.scalar_types[net.ty];
        let symbol = match &program.declarations[object.declaration].kind {
            DeclarationKind::Object { symbol: Some(inferred), .. } if ty.symbol.is_empty() => {
                inferred
            }
            _ => &ty.symbol,
        };
        let symbol = symbol.as_str();
        let bare = |literals: &[&str]| {
            literals.iter().map(|literal| without_quotes(literal).to_owned()).collect::<Arc<[_]>>()
        };
        let (kind, unit) = match (&ty.kind, length) {
            (ScalarKind::Enumeration(literals), Some(length))
                if ty.width() == Width::Byte && literals.iter().any(|it| it.starts_with('\'')) =>
            {
                (ProbeKind::Vector { literals: bare(literals), length }, "")
            }
            (_, Some(_)) => return None,
            (ScalarKind::Enumeration(literals), _) => {
                (ProbeKind::Enumeration { literals: bare(literals) }, "")
            }
            (ScalarKind::Real, _) => (ProbeKind::Real, symbol),
            (ScalarKind::Integer, _) => (ProbeKind::Integer, &*ty.symbol),
            (ScalarKind::Physical { is_time: true, .. }, _) => (ProbeKind::Real, "s"),
            (ScalarKind::Physical { units, .. }, _) => {
                (ProbeKind::Integer, units.first().map_or("", |unit| unit.0))
            }
        };
        if length.is_none() {
            elements.clear();
        }
        let (class, declaration) = (
            machine.probe_class(net.class, net.address)?,
            machine.design.span(program.declarations[object.declaration].loc),
        );
        Some(Probe {
            name: name.to_owned(),
            unit: unit.to_owned(),
            class,
            kind,
            declaration,
            address: net.address,
            ty: net.ty,
            elements,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::fits;

    #[test]
    fn wildcards_match_any_text() {
        for (pattern, name) in [
            ("vc", "VC"),
            ("*", "a.b"),
            ("u?.v", "u1.v"),
            ("*.i", "d(3).r.i"),
            ("y(*)", "y(12)"),
            ("a*b*", "aab"),
        ] {
            assert!(fits(pattern, name), "{pattern} {name}");
        }
        for (pattern, name) in [("v", "vc"), ("u?.v", "u.v"), ("*.i", "r.i2")] {
            assert!(!fits(pattern, name), "{pattern} {name}");
        }
    }
}
