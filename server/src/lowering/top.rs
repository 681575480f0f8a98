//! The top, whose generics get the values that it was elaborated with as their defaults.

use amsel_analysis::Design;
use amsel_analysis::hir::{DeclKind, Expr, ExprKind, Lookup, Name, Scalar, TypeKind};
use amsel_syntax::SyntaxKind::{InterfaceObject, SubtypeIndication};

use super::instance::{Copy, Writer};
use super::objects::redeclare;
use super::output::Output;
use super::units::real_literal;
use super::{Facts, Outcome};

/// `overrides` are pairs of a generic's name and the text that the user gave for it.
pub(super) fn write<'a>(
    facts: &'a Facts<'a>,
    output: &mut Output<'a>,
    overrides: &[(String, String)],
) -> Outcome<Copy> {
    let Facts { design, units, .. } = facts;
    let top = design.top();
    let mut writer = Writer::new(facts, output, top)?;
    let generics = design.decl(top.entity).interface().into_iter().flat_map(|it| &it.generics);
    let mut declarations = Vec::new();
    for (&generic, association) in generics.zip(&top.maps.generics) {
        let (generic, Some(value)) = (design.decl(generic), association.value()) else { continue };
        let given = overrides.iter().rfind(|(name, _)| Name::new(name) == generic.name);
        let name = design.span(generic.loc);
        let subtype =
            units.node_around(name, InterfaceObject).and_then(|it| it.child(SubtypeIndication));
        // The command line is more lenient than VHDL, so a value is written as it was understood.
        if let (Some(value), Some(subtype)) =
            (literal(design, value).or(given.map(|it| it.1.clone())), subtype)
        {
            let text = format!("{} : {} := {value}", generic.spelling, units.text(subtype.span()));
            declarations.push((name, vec![text]));
        }
    }
    redeclare(units, &mut writer.edits, &declarations);
    writer.write(top, &facts.hierarchy, true)
}

fn literal(design: &Design, value: &Expr) -> Option<String> {
    let image = |ty, position: u32| match design.base_kind(ty) {
        TypeKind::Enumeration { literals } => {
            Some(design.decl(*literals.get(position as usize)?).spelling.as_str())
        }
        _ => None,
    };
    Some(match (&value.kind, design.base_kind(value.ty)) {
        (ExprKind::Literal(Scalar::Integer(number)), _) => number.to_string(),
        (ExprKind::Literal(Scalar::Real(number)), _) => real_literal(*number),
        (ExprKind::Literal(Scalar::Enum(position)), _) => image(value.ty, *position)?.to_owned(),
        (ExprKind::Literal(Scalar::Physical(count)), TypeKind::Physical { units }) => {
            let multiples = units.iter().filter_map(|&unit| match design.decl(unit).kind {
                DeclKind::PhysicalUnit { value, .. } if count.checked_rem(value)? == 0 => {
                    Some((value, design.decl(unit).spelling))
                }
                _ => None,
            });
            let (size, unit) = multiples.max_by_key(|it| it.0)?;
            format!("{} {unit}", count / size)
        }
        (ExprKind::String(positions), _) => {
            let element = design.element_type(value.ty)?;
            let characters = positions
                .iter()
                .map(|&it| image(element, it)?.strip_prefix('\'')?.strip_suffix('\''));
            format!("\"{}\"", characters.collect::<Option<String>>()?.replace('"', "\"\""))
        }
        (ExprKind::Convert(inner) | ExprKind::Qualified(inner), _)
            if matches!(inner.kind, ExprKind::Literal(_)) =>
        {
            literal(design, inner)?
        }
        (ExprKind::Call(call), _) if design.decl(call.callee).name == "\"-\"" => {
            match &call.arguments[..] {
                [operand] => format!("-{}", literal(design, operand.value()?)?),
                _ => return None,
            }
        }
        _ => return None,
    })
}
