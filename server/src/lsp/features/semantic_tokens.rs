//! The kind of each name, in the protocol's packed form.

use amsel_analysis::ide::{Highlight, Part, SymbolKind, TextSize};
use amsel_analysis::{Cancelled, TextRange};
use tower_lsp::lsp_types::{Position, Range, SemanticToken, SemanticTokens, SemanticTokensLegend};

use super::View;

const TYPES: [&str; 17] = [
    "namespace",
    "class",
    "interface",
    "type",
    "enumMember",
    "property",
    "function",
    "parameter",
    "variable",
    "decorator",
    "label",
    "nature",
    "unit",
    "signal",
    "quantity",
    "terminal",
    "wire",
];
const MODIFIERS: [&str; 7] =
    ["declaration", "readonly", "defaultLibrary", "port", "generic", "across", "through"];

pub(in crate::lsp) fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: TYPES.map(Into::into).into(),
        token_modifiers: MODIFIERS.map(Into::into).into(),
    }
}

pub(in crate::lsp) fn semantic_tokens(
    view: &View,
    range: Option<Range>,
) -> Result<SemanticTokens, Cancelled> {
    let within =
        range.map_or(TextRange::up_to(TextSize::of(&*view.source.text)), |it| view.offsets(it));
    let mut last = Position::default();
    let token = |highlight: Highlight| {
        let Range { start, end } = view.range(highlight.range);
        let before = std::mem::replace(&mut last, start);
        let name = type_name(&highlight);
        SemanticToken {
            delta_line: start.line - before.line,
            delta_start: start.character
                - if start.line == before.line { before.character } else { 0 },
            length: end.character.saturating_sub(start.character),
            token_type: TYPES.iter().take_while(|it| **it != name).count() as u32,
            token_modifiers_bitset: modifiers(&highlight),
        }
    };
    let data = view.snapshot.highlights(view.file, within)?.into_iter().map(token).collect();
    Ok(SemanticTokens { result_id: None, data })
}

fn type_name(highlight: &Highlight) -> &'static str {
    use SymbolKind::*;
    match highlight.kind {
        Library | Package | Context => "namespace",
        Entity | Architecture | Configuration => "class",
        Component => "interface",
        Type | Dimension | Group => "type",
        Nature => "nature",
        EnumLiteral => "enumMember",
        Unit => "unit",
        Field => "property",
        Function | Procedure => "function",
        Attribute => "decorator",
        Constant | Variable | File if highlight.part == Some(Part::Parameter) => "parameter",
        Constant | Variable | File => "variable",
        Signal => "signal",
        Quantity => "quantity",
        Terminal => "terminal",
        Wire => "wire",
        Process | Instance | Block | Generate | Label => "label",
    }
}

fn modifiers(highlight: &Highlight) -> u32 {
    let is = |part| highlight.part == Some(part);
    let flags: [bool; MODIFIERS.len()] = [
        highlight.is_declaration,
        highlight.kind == SymbolKind::Constant,
        highlight.is_bundled,
        is(Part::Port),
        is(Part::Generic),
        is(Part::Across),
        is(Part::Through),
    ];
    flags.iter().rfold(0, |bits, &flag| bits << 1 | u32::from(flag))
}
