//! Tells what can be copied without knowing how it was elaborated: it has no wires, and no
//! configuration that tells the iterations of a generate apart.

use amsel_analysis::hir::{
    Body, Class, Concurrent, ConcurrentKind, DeclKind, ExprKind, Instantiated, Instantiation,
    Lookup,
};
use amsel_analysis::{Binding, ConfigurationId, Design};
use amsel_syntax::SyntaxKind::*;
use amsel_syntax::{SyntaxToken, fold_case};
use rustc_hash::FxHashSet;

use super::Facts;
use super::layout::Node;
use super::output::Output;
use super::units::has_wire_ports;

pub(super) type Configuration = Option<ConfigurationId>;

/// The keyword `wire`, or the attribute of a view or a shape.
pub(super) fn is_wire_token(token: &SyntaxToken) -> bool {
    let is_attribute =
        token.kind() == Identifier && token.parent().is_some_and(|it| it.kind() == AttributeName);
    token.kind() == WireKw
        || is_attribute && matches!(&*fold_case(token.text()), "signal" | "quantity" | "terminal")
}

/// The configuration that is in force in a body, but for single iterations.
pub(super) fn configuration_in(
    design: &Design,
    within: Configuration,
    body: &Body,
) -> Configuration {
    let blocks = design.configured_blocks(within, body.label);
    blocks.iter().find(|it| it.iterations.is_none()).or(blocks.first()).map(|it| it.configuration)
}

fn touches_wires(design: &Design, instantiation: &Instantiation) -> bool {
    let mut actuals = instantiation.maps.ports.iter().flat_map(|it| it.actuals());
    actuals.any(|it| {
        matches!(it.value.kind, ExprKind::View(_))
            || design.class_of(&it.value) == Some(Class::Wire)
    }) || matches!(instantiation.unit, Instantiated::Component { component, .. } if has_wire_ports(design, component))
}

/// Adds the bindings among the statements, and says whether they are otherwise plain.
fn survey<'a>(
    design: &'a Design,
    statements: &[Concurrent],
    within: Configuration,
    bindings: &mut Vec<&'a Binding>,
) -> bool {
    statements.iter().all(|statement| {
        if let ConcurrentKind::Instantiation(instantiation) = &statement.kind {
            bindings.extend(design.binding(within, statement.label));
            return !touches_wires(design, instantiation);
        }
        statement.bodies().into_iter().all(|body| {
            design.configured_blocks(within, body.label).iter().all(|it| it.iterations.is_none())
                && survey(
                    design,
                    &body.statements,
                    configuration_in(design, within, body),
                    bindings,
                )
        })
    })
}

/// Those of the instances in an architecture that is plain.
pub(super) fn bindings_in<'a>(design: &'a Design, binding: &Binding) -> Vec<&'a Binding> {
    let mut bindings = Vec::new();
    if let DeclKind::Architecture(architecture) = &design.decl(binding.architecture).kind {
        survey(design, &architecture.statements, binding.configuration, &mut bindings);
    }
    bindings
}

pub(super) fn is_plain(facts: &Facts, output: &mut Output, binding: &Binding) -> bool {
    let Facts { design, units, .. } = facts;
    let key = |it: &Binding| (it.architecture, it.configuration);
    let (mut pending, mut seen) = (vec![binding], FxHashSet::default());
    while let Some(next) = pending.pop() {
        let is_plain = match output.plainness.get(&key(next)) {
            Some(&known) => known,
            None if !seen.insert(key(next)) => true,
            None => {
                let mut texts = [next.entity, next.architecture]
                    .into_iter()
                    .filter_map(|it| units.get(design.decl(it).loc.unit));
                let DeclKind::Architecture(architecture) = &design.decl(next.architecture).kind
                else {
                    continue;
                };
                !texts.any(|it| it.item.tokens().any(|it| is_wire_token(&it)))
                    && survey(design, &architecture.statements, next.configuration, &mut pending)
            }
        };
        if !is_plain {
            output.plainness.insert(key(binding), false);
            return false;
        }
    }
    output.plainness.extend(seen.into_iter().map(|it| (it, true)));
    true
}

/// Whether a generate body can be copied, leaving aside the generates within it.
pub(super) fn is_plain_body(
    facts: &Facts,
    output: &mut Output,
    body: &Body,
    node: &Node,
    within: Configuration,
) -> bool {
    let counts = |token: &SyntaxToken| {
        let mut between = token.parent_ancestors().take_while(|it| *it != node.syntax);
        !between.any(|it| {
            matches!(it.kind(), ForGenerate | IfGenerate | CaseGenerate | ComponentDeclaration)
        })
    };
    !node.tokens().any(|it| is_wire_token(&it) && counts(&it))
        && has_plain_instances(facts, output, body, within)
}

fn has_plain_instances(
    facts: &Facts,
    output: &mut Output,
    body: &Body,
    within: Configuration,
) -> bool {
    let design = facts.design;
    body.statements.iter().all(|statement| match &statement.kind {
        ConcurrentKind::Instantiation(instantiation) => {
            !touches_wires(design, instantiation)
                && design
                    .binding(within, statement.label)
                    .is_none_or(|it| is_plain(facts, output, it))
        }
        ConcurrentKind::Block(block) => has_plain_instances(
            facts,
            output,
            &block.body,
            configuration_in(design, within, &block.body),
        ),
        _ => true,
    })
}
