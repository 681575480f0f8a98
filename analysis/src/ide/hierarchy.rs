//! The tree of a design's instances, as its source shows it.

use amsel_syntax::{
    SyntaxKind::*,
    SyntaxNode,
    ast::{self, AstNode},
};

use super::{
    SymbolKind,
    bindings::{Bound, Configured},
    semantics::Semantics,
    symbols::scheme,
    tokens::{self, Step},
};
use crate::{
    Span,
    hir::{DeclId, Lookup, Name, UnitId},
};

/// A few entities that each hold a few of the next make millions.
const MOST_NODES: usize = 20_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DesignNode {
    /// An entity or a configuration at the root; below, an instance, block, generate or process.
    pub kind: SymbolKind,
    pub name: String,
    /// How probes name it, with `*` for the index of a generate statement.
    pub path: String,
    pub detail: String,
    pub span: Span,
    /// The architecture, or failing that the entity or the component.
    pub target: Option<Span>,
    pub children: Vec<DesignNode>,
}

pub(super) fn hierarchy(
    semantics: &Semantics,
    root: UnitId,
    architecture: Option<&str>,
) -> Option<DesignNode> {
    let id = semantics.unit(root)?.root;
    let kind = semantics
        .kind(id)
        .filter(|it| matches!(it, SymbolKind::Entity | SymbolKind::Configuration))?;
    let mut node = leaf(kind, semantics.decl(id).name, String::new(), semantics.span(id));
    let bound = semantics.bound_to_unit(id, architecture.map(Name::new));
    Walk { semantics, around: Vec::new(), nodes: 0 }.descend(&bound, &mut node);
    Some(node)
}

fn leaf(kind: SymbolKind, name: Name, path: String, span: Span) -> DesignNode {
    DesignNode {
        kind,
        name: name.to_string(),
        path,
        detail: String::new(),
        span,
        target: None,
        children: Vec::new(),
    }
}

struct Walk<'s, 'a> {
    semantics: &'s Semantics<'a>,
    /// The architectures on the way from the root.
    around: Vec<DeclId>,
    nodes: usize,
}

impl<'a> Walk<'_, 'a> {
    fn descend(&mut self, bound: &Bound<'a>, node: &mut DesignNode) {
        let semantics = self.semantics;
        let name = |id| semantics.decl(id).name;
        node.target =
            bound.architecture.or(bound.entity).or(bound.component).map(|it| semantics.span(it));
        node.detail =
            bound.entity.or(bound.component).map(|it| name(it).to_string()).unwrap_or_default();
        let Some(architecture) = bound.architecture else { return };
        node.detail += &format!("({})", name(architecture));
        if let Some(body) = semantics
            .declaration_node(architecture)
            .filter(|_| !self.around.contains(&architecture))
        {
            self.around.push(architecture);
            node.children = self.statements(
                &body,
                &node.path,
                &semantics.configured(architecture, bound.configuration),
            );
            self.around.pop();
        }
    }

    fn statements(
        &mut self,
        holder: &SyntaxNode,
        path: &str,
        configured: &Configured<'a>,
    ) -> Vec<DesignNode> {
        let mut nodes = Vec::new();
        for child in holder.children() {
            if matches!(child.kind(), GenerateBranch | GenerateAlternative) {
                nodes.extend(self.statements(&child, path, configured));
            } else if ast::ConcurrentStatement::can_cast(child.kind()) && self.nodes < MOST_NODES {
                nodes.extend(self.statement(&child, path, configured));
            }
        }
        nodes
    }

    fn statement(
        &mut self,
        statement: &SyntaxNode,
        outer: &str,
        configured: &Configured<'a>,
    ) -> Option<DesignNode> {
        let label = tokens::name_of(statement)?;
        let bound = self.semantics.bound(statement, configured);
        let kind = if bound.is_some() {
            SymbolKind::Instance
        } else {
            SymbolKind::of_statement(statement.kind())?
        };
        let dot = if outer.is_empty() { "" } else { "." };
        let index = if statement.kind() == ForGenerate { "(*)" } else { "" };
        let path = format!("{outer}{dot}{}{index}", label.name());
        let mut node = leaf(kind, label.name(), path, self.semantics.span_of_token(&label)?);
        self.nodes += 1;
        match (bound, kind) {
            (Some(bound), _) => self.descend(&bound, &mut node),
            (_, SymbolKind::Process) => {}
            _ => node.children = self.statements(statement, &node.path, configured),
        }
        if kind == SymbolKind::Generate {
            node.detail = scheme(statement);
        }
        Some(node)
    }
}
