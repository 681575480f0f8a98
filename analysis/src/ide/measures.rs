//! The dimensions, units and prefixes that are predefined, and so have no declaration to show.

use amsel_syntax::{SyntaxKind::*, SyntaxToken};

use super::{SymbolKind, tokens::Step};
use crate::dimensions::{Dimension, predefined_dimensions, si};

#[derive(Clone, Copy)]
pub(super) enum Measure {
    /// With the symbol of its coherent unit.
    Dimension(&'static str, &'static str),
    Unit(&'static str),
    Prefix(&'static str),
}

impl Measure {
    pub(super) fn name(self) -> &'static str {
        let (Measure::Dimension(name, _) | Measure::Unit(name) | Measure::Prefix(name)) = self;
        name
    }

    pub(super) fn kind(self) -> SymbolKind {
        match self {
            Measure::Dimension(..) => SymbolKind::Dimension,
            Measure::Unit(_) | Measure::Prefix(_) => SymbolKind::Unit,
        }
    }

    pub(super) fn signature(self) -> String {
        match self {
            Measure::Dimension(name, _) => format!("dimension {name}"),
            Measure::Unit(name) => format!("unit {name}"),
            Measure::Prefix(name) => format!("prefix {name}"),
        }
    }

    /// In coherent units.
    pub(super) fn amount(self) -> String {
        let amount = match self {
            Measure::Dimension(_, symbol) => Some(symbol.into()),
            Measure::Unit(name) => si::unit(name).map(|(size, dimension)| amount(size, dimension)),
            Measure::Prefix(name) => si::prefix(name).map(number),
        };
        amount.unwrap_or_default()
    }
}

/// Such as `V` or `2.54e-2 m`.
pub(super) fn amount(size: f64, dimension: Dimension) -> String {
    match dimension {
        _ if size == 1.0 => dimension.to_string(),
        Dimension::ONE => number(size),
        _ => format!("{} {dimension}", number(size)),
    }
}

/// To twelve digits, which hides the rounding of a product.
fn number(value: f64) -> String {
    format!("{:e}", format!("{value:.11e}").parse().unwrap_or(value))
}

pub(super) fn dimensions() -> impl Iterator<Item = Measure> {
    predefined_dimensions().map(|(name, symbol)| Measure::Dimension(name, symbol))
}

pub(super) fn units() -> impl Iterator<Item = Measure> {
    si::unit_names().map(Measure::Unit)
}

pub(super) fn prefixes() -> impl Iterator<Item = Measure> {
    si::prefix_names().map(Measure::Prefix)
}

/// Whether the names around a token are those of dimensions.
pub(super) fn is_among_dimensions(token: &SyntaxToken) -> bool {
    token.parent_ancestors().any(|node| match node.kind() {
        DimensionAnnotation | DimensionDeclaration => true,
        UnitDeclaration => super::tokens::own_token(&node, DimensionKw).is_some(),
        _ => false,
    })
}

/// What a name that has no declaration stands for.
pub(super) fn named_by(token: &SyntaxToken) -> Option<Measure> {
    let name = token.name();
    let is_named = |it: &Measure| name == it.name();
    match token.parent_kind()? {
        UnitPrefix => prefixes().find(is_named),
        SimpleName if is_among_dimensions(token) => dimensions().find(is_named),
        SimpleName => units().find(is_named),
        _ => None,
    }
}
