//! The dimensions, units and prefixes that are predefined, and so have no declaration to show.

use amsel_syntax::{SyntaxKind::*, SyntaxToken};

use super::{SymbolKind, tokens::Step};
use crate::{
    dimensions::{Dimension, si},
    lower::predefined_dimensions,
};

pub(super) struct Measure {
    pub(super) name: &'static str,
    pub(super) kind: SymbolKind,
    /// `dimension`, `unit` or `prefix`.
    pub(super) noun: &'static str,
    /// In coherent units.
    pub(super) amount: String,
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
    predefined_dimensions().map(|(name, symbol)| Measure {
        name,
        kind: SymbolKind::Dimension,
        noun: "dimension",
        amount: symbol.into(),
    })
}

pub(super) fn units() -> impl Iterator<Item = Measure> {
    si::unit_names().filter_map(|name| {
        let (size, dimension) = si::unit(name)?;
        Some(Measure {
            name,
            kind: SymbolKind::Unit,
            noun: "unit",
            amount: amount(size, dimension),
        })
    })
}

pub(super) fn prefixes() -> impl Iterator<Item = Measure> {
    si::prefix_names().filter_map(|name| {
        Some(Measure {
            name,
            kind: SymbolKind::Unit,
            noun: "prefix",
            amount: number(si::prefix(name)?),
        })
    })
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
    let is_named = |it: &Measure| name == it.name;
    match token.parent_kind()? {
        UnitPrefix => prefixes().find(is_named),
        SimpleName if is_among_dimensions(token) => dimensions().find(is_named),
        SimpleName => units().find(is_named),
        _ => None,
    }
}
