//! What to say of the name or the literal under the pointer.

use amsel_syntax::{SyntaxKind, SyntaxToken, TextRange, TextSize, literal};

use super::{
    attributes, measures,
    semantics::Semantics,
    tokens::{self, Step},
};
use crate::{Span, classify::Classify, dimensions, hir::*};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Hover {
    pub range: TextRange,
    /// The library, unit and constructs around the declaration; it may be empty.
    pub container: String,
    /// VHDL.
    pub signature: String,
    /// Short lines with code in backticks: a value, a nature, a unit.
    pub facts: Vec<String>,
    pub documentation: String,
    /// The name in the declaration, past any alias.
    pub declaration: Option<Span>,
}

pub(super) fn hover(
    semantics: &Semantics,
    file: FileId,
    offset: TextSize,
    is_strict: bool,
) -> Option<Hover> {
    let root = semantics.root(file);
    let Some(token) = tokens::name_at(&root, offset) else {
        return tokens::touching(&root, offset).iter().find_map(number);
    };
    let ids = semantics.resolve(&token);
    if ids.is_empty()
        && let Some(measure) = measures::named_by(&token)
    {
        let facts = vec![format!("In SI units: `{}`", measure.amount())];
        return Some(Hover { facts, ..plain(&token, measure.signature()) });
    }
    let mut hover = match ids.first() {
        Some(&id) => of_declaration(semantics, id, token.text_range()),
        None => of_attribute(&token)?,
    };
    if ids.len() > 1 {
        hover.facts.push(format!("One of {} overloads", ids.len()));
    }
    let here = || {
        let (range, symbol) = dimensions::unit_at(semantics.db, file, token.start(), is_strict)?;
        (token.kind() != SyntaxKind::Identifier
            || range.end() == token.text_range().end()
            || token.follows(SyntaxKind::Tick))
        .then_some(symbol)
    };
    let id = ids.first().map(|&id| semantics.unalias(id));
    let of_object = id.and_then(|id| dimensions::unit_of_object(semantics.db, id, is_strict));
    let is_variable = id.and_then(|id| semantics.class_of_decl(id)) == Some(Class::Variable);
    let unit = match of_object {
        Some(unit) if !is_variable => Some((unit.symbol, unit.is_inferred)),
        _ => here().map(|it| (it, false)).or(of_object.map(|it| (it.symbol, it.is_inferred))),
    };
    let unit = unit.or_else(|| Some((semantics.symbol(semantics.declared_type(id?)?)?, false)));
    hover.facts.extend(unit.map(|(symbol, is_inferred)| {
        let unit =
            if symbol == "1" { "none, a pure number".to_owned() } else { format!("`{symbol}`") };
        format!("Unit: {unit}{}", if is_inferred { " (inferred)" } else { "" })
    }));
    Some(hover)
}

fn of_declaration(semantics: &Semantics, id: DeclId, range: TextRange) -> Hover {
    let target = semantics.unalias(id);
    let mut signature = semantics.signature(id);
    if target != id && semantics.span(target) != semantics.span(id) {
        signature = format!("{signature}\n{}", semantics.signature(target));
    }
    let is_library = semantics.decl(id).kind == DeclKind::Library;
    Hover {
        range,
        container: semantics.container(id),
        signature,
        facts: facts(semantics, target),
        documentation: semantics.documentation(id),
        declaration: (!is_library).then(|| semantics.span(target)),
    }
}

fn of_attribute(token: &SyntaxToken) -> Option<Hover> {
    let attribute = attributes::named(token.name()).filter(|_| token.follows(SyntaxKind::Tick))?;
    let parameters = match attribute.parameters {
        [] => String::new(),
        parameters => format!("({})", parameters.join(", ")),
    };
    let signature = format!("'{}{parameters}", attribute.name);
    Some(Hover { documentation: attribute.meaning.into(), ..plain(token, signature) })
}

fn plain(token: &SyntaxToken, signature: String) -> Hover {
    let (container, facts, documentation, declaration) = Default::default();
    Hover { range: token.text_range(), container, signature, facts, documentation, declaration }
}

/// The decimal value of a literal in another base.
fn number(token: &SyntaxToken) -> Option<Hover> {
    let value = match token.kind() {
        SyntaxKind::IntegerLiteral if token.text().contains('#') => {
            literal::integer(token.text()).ok()?.to_string()
        }
        SyntaxKind::BitStringLiteral => {
            let bits = literal::bit_string(token.text()).ok()?;
            format!("{} ({} bits)", u128::from_str_radix(&bits, 2).ok()?, bits.len())
        }
        _ => return None,
    };
    Some(Hover { facts: vec![format!("Value: `{value}`")], ..plain(token, token.text().into()) })
}

fn facts(semantics: &Semantics, id: DeclId) -> Vec<String> {
    let decl = semantics.decl(id);
    let mut facts = Vec::new();
    let name = |id: DeclId| format!("`{}`", semantics.decl(id).spelling);
    let names = |ids: Vec<DeclId>| Vec::from_iter(ids.into_iter().map(name)).join(", ");
    match &decl.kind {
        DeclKind::Object(object) => {
            let full = (object.role == Role::Deferred).then(|| semantics.completion(id)).flatten();
            let valued = full.and_then(|it| semantics.decl(it).object()).unwrap_or(object);
            let is_fixed = object.class == Class::Constant && matches!(valued.role, Role::Declared);
            let value =
                valued.value.as_ref().filter(|_| is_fixed).and_then(|it| semantics.evaluate(it));
            facts.extend(
                value.map(|it| format!("Value: `{}`", semantics.value_image(object.ty, it))),
            );
            if let Detail::Across(branch) | Detail::Through(branch) = &object.detail {
                let nature = semantics.type_name(branch.plus.ty);
                facts.push(format!(
                    "Type: `{}`, of nature `{nature}`",
                    semantics.type_name(object.ty)
                ));
            }
        }
        DeclKind::EnumLiteral { position, .. } => facts.push(format!("Position: {position}")),
        DeclKind::PhysicalUnit { ty, value } => {
            facts.push(format!("Value: `{}`", semantics.image(*ty, Scalar::Physical(*value))));
        }
        DeclKind::Dimension(dimension) => facts.push(format!("In SI units: `{dimension}`")),
        DeclKind::MeasuringUnit { size, dimension } => {
            facts.push(format!("In SI units: `{}`", measures::amount(*size, *dimension)));
        }
        DeclKind::Entity(_) => {
            let architectures = Some(semantics.architectures_of(id)).filter(|it| !it.is_empty());
            facts.extend(architectures.map(|it| format!("Architectures: {}", names(it))));
        }
        DeclKind::Label => {
            let architecture =
                semantics.bound_by_label(id).and_then(|it| it.entity.zip(it.architecture));
            facts.extend(architecture.map(|(entity, it)| {
                format!("Bound to {}, architecture {}", name(entity), name(it))
            }));
        }
        _ => {}
    }
    let Some(ty) = semantics.declared_type(id) else { return facts };
    if let Some(Nature { across, through }) = semantics.ty(semantics.simple_nature(ty)).nature {
        let [across, through] = [across, through].map(|ty| {
            let unit = semantics.symbol(ty).map(|symbol| format!(" in {symbol}"));
            format!("`{}`{}", semantics.type_name(ty), unit.unwrap_or_default())
        });
        facts.push(format!("Across: {across}; through: {through}"));
    }
    // Bounds are worth saying where they had to be computed.
    if let Some([range]) = semantics.index_constraint(ty)
        && let Some(bounds) = range.folded.map(|it| semantics.bounds_image(range.ty, it))
        && !semantics.signature(id).contains(&bounds)
    {
        facts.push(format!("Range: `{bounds}`"));
    }
    facts
}

impl Semantics<'_> {
    /// The type that a declaration names or has.
    pub(super) fn declared_type(&self, id: DeclId) -> Option<TypeId> {
        match self.decl(self.unalias(id)).kind {
            DeclKind::Type(ty) => Some(ty),
            _ => self.type_of(id),
        }
    }

    /// The `symbol` attribute of a subtype or of its nearest ancestor that has one.
    fn symbol(&self, ty: TypeId) -> Option<String> {
        let own = self.ty(ty).decl.and_then(|decl| {
            let mut specified = self.unit(decl.unit)?.attributes.iter();
            let symbol = specified
                .find(|it| it.target == decl && self.decl(it.attribute).name == "symbol")?;
            match &self.decl(symbol.value).object()?.value.as_ref()?.kind {
                ExprKind::String(text) => text.iter().map(|&it| char::from_u32(it)).collect(),
                _ => None,
            }
        });
        match &self.ty(ty).kind {
            TypeKind::Subtype(subtype) if own.is_none() => self.symbol(subtype.parent),
            _ => own,
        }
    }

    /// A value as one would write it: a time in its largest whole unit, a real to twelve digits.
    fn value_image(&self, ty: TypeId, value: Scalar) -> String {
        match (value, self.base_kind(ty)) {
            (Scalar::Physical(count), TypeKind::Physical { units }) if count != 0 => {
                let whole = units.iter().filter_map(|&unit| match self.decl(unit).kind {
                    DeclKind::PhysicalUnit { value, .. } if value > 0 && count % value == 0 => {
                        Some((value, unit))
                    }
                    _ => None,
                });
                let image = |(size, unit)| format!("{} {}", count / size, self.decl(unit).spelling);
                whole.max().map_or_else(|| self.image(ty, value), image)
            }
            (Scalar::Real(real), _) => {
                self.image(ty, Scalar::Real(format!("{real:.11e}").parse().unwrap_or(real)))
            }
            _ => self.image(ty, value),
        }
    }
}
