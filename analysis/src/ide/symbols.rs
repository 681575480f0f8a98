//! The outline of a file, read from its syntax alone.

use amsel_syntax::{
    SyntaxKind::*,
    SyntaxNode, TextRange,
    ast::{self, AstNode},
};

use super::{
    SymbolKind,
    describe::first_line,
    tokens::{self, Step},
};
use crate::source::head;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Symbol {
    /// For a statement with no label, its keyword.
    pub name: String,
    pub kind: SymbolKind,
    pub detail: String,
    pub range: TextRange,
    pub name_range: TextRange,
    pub children: Vec<Symbol>,
}

pub(super) fn inside(node: &SyntaxNode) -> Vec<Symbol> {
    let mut symbols = Vec::new();
    let declares_nothing =
        |kind| ast::Expr::can_cast(kind) || matches!(kind, SubtypeIndication | AssociationList);
    for child in node.children().filter(|it| !declares_nothing(it.kind())) {
        let Some(kind) = kind(&child) else {
            symbols.extend(inside(&child));
            continue;
        };
        let mut names = Vec::from_iter(
            child
                .children()
                .filter(|it| it.kind() == DeclaredName)
                .filter_map(|it| it.first_token()),
        );
        if names.is_empty() {
            let keyword = || child.first_token().filter(|_| kind == SymbolKind::Process);
            names.extend(tokens::name_of(&child).or_else(keyword));
        }
        let is_list = names.len() > 1
            || matches!(child.kind(), EnumerationDefinition | ScalarNatureDefinition);
        symbols.extend(names.into_iter().map(|name| Symbol {
            name: name.text().to_owned(),
            kind,
            detail: detail(&child),
            range: if is_list { name.text_range() } else { child.text_range() },
            name_range: name.text_range(),
            children: inside(&child),
        }));
    }
    symbols
}

fn kind(node: &SyntaxNode) -> Option<SymbolKind> {
    let class = || {
        node.children_with_tokens().find_map(|token| match token.kind() {
            ConstantKw => Some(SymbolKind::Constant),
            SignalKw => Some(SymbolKind::Signal),
            VariableKw | SharedKw => Some(SymbolKind::Variable),
            FileKw => Some(SymbolKind::File),
            QuantityKw => Some(SymbolKind::Quantity),
            TerminalKw => Some(SymbolKind::Terminal),
            WireKw => Some(SymbolKind::Wire),
            _ => None,
        })
    };
    Some(match node.kind() {
        EntityDeclaration => SymbolKind::Entity,
        ArchitectureBody => SymbolKind::Architecture,
        PackageDeclaration | PackageBody | PackageInstantiation | InterfacePackage => {
            SymbolKind::Package
        }
        ConfigurationDeclaration => SymbolKind::Configuration,
        ContextDeclaration => SymbolKind::Context,
        ComponentDeclaration => SymbolKind::Component,
        TypeDeclaration | SubtypeDeclaration | InterfaceType => SymbolKind::Type,
        DimensionDeclaration => SymbolKind::Dimension,
        NatureDeclaration | SubnatureDeclaration => SymbolKind::Nature,
        EnumerationDefinition => SymbolKind::EnumLiteral,
        ScalarNatureDefinition => SymbolKind::Terminal,
        PhysicalUnit | UnitDeclaration => SymbolKind::Unit,
        ElementDeclaration => SymbolKind::Field,
        AttributeDeclaration => SymbolKind::Attribute,
        GroupDeclaration | GroupTemplateDeclaration => SymbolKind::Group,
        BranchAspect => SymbolKind::Quantity,
        ObjectDeclaration => class()?,
        AliasDeclaration if tokens::child(node, Signature).is_some() => SymbolKind::Function,
        AliasDeclaration => SymbolKind::Variable,
        InterfaceObject => match node.parent()?.parent()?.kind() {
            PortClause => class().unwrap_or(SymbolKind::Signal),
            GenericClause => SymbolKind::Constant,
            _ => return None,
        },
        SubprogramDeclaration | SubprogramBody | SubprogramInstantiation | InterfaceSubprogram => {
            let specification =
                tokens::child(node, SubprogramSpecification).unwrap_or(node.clone());
            let is_function = tokens::own_token(&specification, FunctionKw).is_some();
            if is_function { SymbolKind::Function } else { SymbolKind::Procedure }
        }
        kind => SymbolKind::of_statement(kind)?,
    })
}

fn detail(node: &SyntaxNode) -> String {
    const LONGEST: usize = 80;
    let line = |node: &SyntaxNode| tokens::on_one_line(tokens::all_of(node));
    let part = |kind| tokens::child(node, kind).map(|it| line(&it));
    let detail = match node.kind() {
        ArchitectureBody | ConfigurationDeclaration => {
            node.children().find_map(ast::Name::cast).map(|it| format!("of {}", line(it.syntax())))
        }
        PackageBody => Some("body".into()),
        InterfaceObject => tokens::own_token(node, Colon).map(|colon| {
            let rest = tokens::all_of(node).filter(|it| it.start() > colon.start());
            tokens::on_one_line(rest.take_while(|it| it.kind() != ColonEq))
        }),
        BranchAspect => {
            node.parent().and_then(ast::BranchQuantityDeclaration::cast).and_then(|branch| {
                let ends = [branch.plus(), branch.minus()]
                    .into_iter()
                    .flatten()
                    .map(|it| line(it.syntax()));
                Some(format!("{} {}", node.last_token()?.text(), Vec::from_iter(ends).join(" to ")))
            })
        }
        SubprogramDeclaration | SubprogramBody => tokens::child(node, SubprogramSpecification)
            .and_then(|it| {
                let name = tokens::name_of(&it)?;
                Some(tokens::on_one_line(
                    tokens::all_of(&it).filter(|it| it.start() > name.start()),
                ))
            }),
        Instantiation => part(EntityAspect),
        ForGenerate | IfGenerate | CaseGenerate => Some(scheme(node)),
        _ => part(SubtypeIndication),
    };
    let detail = detail.unwrap_or_default();
    match detail.char_indices().nth(LONGEST) {
        Some((cut, _)) => format!("{}…", &detail[..cut]),
        None => detail,
    }
}

/// What a generate statement says between its label and `generate`.
pub(super) fn scheme(generate: &SyntaxNode) -> String {
    let label_end =
        tokens::child(generate, Label).map_or(head(generate).start(), |it| it.text_range().end());
    let rest = tokens::all_of(generate).filter(|it| it.start() >= label_end);
    match tokens::all_of(generate).any(|it| it.kind() == GenerateKw) {
        true => tokens::on_one_line(rest.take_while(|it| it.kind() != GenerateKw)),
        false => first_line(generate),
    }
}
