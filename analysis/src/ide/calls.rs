//! Who calls a subprogram and whom it calls. An instance counts as a call of its entity.

use amsel_syntax::{SyntaxKind::*, SyntaxNode, SyntaxToken, TextRange, TextSize};

use super::{
    SymbolKind,
    semantics::Semantics,
    tokens::{self, Step},
};
use crate::{
    Span,
    classify::Classify,
    hir::{DeclId, DeclKind, FileId, Implementation, Lookup},
};

/// A subprogram, a process, a component or a design unit.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Callable {
    pub name: String,
    pub kind: SymbolKind,
    pub container: String,
    /// Its name. The start of that asks for its calls.
    pub span: Span,
    pub range: TextRange,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Calls {
    pub other: Callable,
    /// In the file of the caller.
    pub sites: Vec<Span>,
}

pub(super) fn callable(semantics: &Semantics, file: FileId, offset: TextSize) -> Option<Callable> {
    describe(semantics, at(semantics, file, offset)?)
}

fn at(semantics: &Semantics, file: FileId, offset: TextSize) -> Option<DeclId> {
    let root = semantics.root(file);
    let keyword = || {
        let token = tokens::touching(&root, offset).pop()?;
        semantics
            .owner(&token.parent().filter(|it| is_process(it) && it.first_token() == Some(token))?)
    };
    let named = || {
        semantics.resolve(&tokens::name_at(&root, offset)?).first().map(|&id| semantics.unalias(id))
    };
    keyword().or_else(named)
}

fn is_process(node: &SyntaxNode) -> bool {
    matches!(node.kind(), ProcessStatement | SimultaneousProcedural)
}

/// The declaration with the statements, and its construct.
fn body(semantics: &Semantics, id: DeclId) -> Option<(DeclId, SyntaxNode)> {
    let has_body = semantics.decl(id).subprogram().is_some() && !semantics.is_bundled(id);
    let id = has_body.then(|| semantics.completion(id)).flatten().unwrap_or(id);
    let unlabelled = || semantics.token(id)?.parent().filter(is_process);
    Some((id, semantics.declaration_node(id).or_else(unlabelled)?))
}

fn describe(semantics: &Semantics, id: DeclId) -> Option<Callable> {
    use SymbolKind::*;
    let (id, node) = body(semantics, id)?;
    let kind = if is_process(&node) { Process } else { semantics.kind(id)? };
    matches!(
        kind,
        Function
            | Procedure
            | Process
            | Entity
            | Architecture
            | Component
            | Package
            | Configuration
    )
    .then_some(())?;
    let name = semantics.token(id)?.text().to_owned();
    Some(Callable {
        name,
        kind,
        container: semantics.container(id),
        span: semantics.span(id),
        range: node.text_range(),
    })
}

/// The callable that a token lies in.
fn caller(token: &SyntaxToken) -> Option<SyntaxNode> {
    let is_unit = |node: &SyntaxNode| node.parent().is_some_and(|it| it.kind() == DesignUnit);
    token.parent_ancestors().find(|it| it.kind() == SubprogramBody || is_process(it) || is_unit(it))
}

fn is_call(semantics: &Semantics, token: &SyntaxToken, callee: DeclId) -> bool {
    let holder = token.parent_ancestors().nth(1).map(|it| it.kind());
    match &semantics.decl(callee).kind {
        DeclKind::Subprogram(subprogram) => {
            !matches!(subprogram.implementation, Implementation::Builtin(_))
                && !matches!(token.parent_kind(), Some(DeclaredName | EndName))
                && !matches!(holder, Some(UseClause | AliasDeclaration | EntityDesignator))
        }
        DeclKind::Entity(_) | DeclKind::Component(_) | DeclKind::Configuration { .. } => {
            matches!(holder, Some(EntityAspect | ProcedureCall))
        }
        _ => false,
    }
}

fn grouped(
    semantics: &Semantics,
    sites: impl Iterator<Item = (DeclId, SyntaxToken)>,
) -> Vec<Calls> {
    let mut groups: Vec<(DeclId, Vec<Span>)> = Vec::new();
    for (id, token) in sites {
        let span = semantics.span_of_token(&token);
        match groups.iter_mut().find(|(other, _)| *other == id) {
            Some((_, sites)) => sites.extend(span),
            None => groups.push((id, Vec::from_iter(span))),
        }
    }
    groups
        .into_iter()
        .filter_map(|(id, sites)| Some(Calls { other: describe(semantics, id)?, sites }))
        .collect()
}

pub(super) fn incoming(semantics: &Semantics, file: FileId, offset: TextSize) -> Vec<Calls> {
    let Some(mut callee) = at(semantics, file, offset) else { return Vec::new() };
    if let DeclKind::Architecture(architecture) = &semantics.decl(callee).kind {
        callee = architecture.entity;
    }
    let calls = semantics
        .occurrences(&[callee], None)
        .into_iter()
        .filter(|it| is_call(semantics, it, callee));
    grouped(semantics, calls.filter_map(|token| Some((semantics.owner(&caller(&token)?)?, token))))
}

pub(super) fn outgoing(semantics: &Semantics, file: FileId, offset: TextSize) -> Vec<Calls> {
    let Some(id) = at(semantics, file, offset) else { return Vec::new() };
    let mut callers = vec![id];
    if matches!(semantics.decl(id).kind, DeclKind::Entity(_)) {
        callers.extend(semantics.architectures_of(id));
    }
    let nodes = callers.into_iter().filter_map(|id| Some(body(semantics, id)?.1));
    let tokens = nodes.flat_map(|node| {
        // What a process calls, its architecture calls too.
        let is_own = move |token: &SyntaxToken, node: &SyntaxNode| {
            token.parent_ancestors().find(|it| it.kind() == SubprogramBody || it == node).as_ref()
                == Some(node)
        };
        crate::source::tokens(&node).filter(move |token| is_own(token, &node))
    });
    let calls = tokens.filter_map(|token| {
        let is_name = token.kind() == Identifier || !semantics.referred_by(&token).is_empty();
        let callee = semantics.unalias(*is_name.then(|| semantics.resolve(&token))?.first()?);
        is_call(semantics, &token, callee).then_some((callee, token))
    });
    grouped(semantics, calls)
}
