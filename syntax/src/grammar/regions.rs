//! Which declarations each declarative region admits.

use crate::SyntaxKind::{self, *};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Region {
    Entity,
    Architecture,
    Block,
    Generate,
    /// A local package is one inside a process, a subprogram or a protected body.
    Package {
        is_local: bool,
    },
    PackageBody {
        is_local: bool,
    },
    Process,
    Subprogram,
    Procedural,
    Protected,
    ProtectedBody,
    Configuration,
}

impl Region {
    pub(super) fn description(self) -> &'static str {
        match self {
            Self::Entity => "an entity",
            Self::Architecture => "an architecture",
            Self::Block => "a block",
            Self::Generate => "a generate statement",
            Self::Package { .. } => "a package declaration",
            Self::PackageBody { .. } => "a package body",
            Self::Process => "a process",
            Self::Subprogram => "a subprogram",
            Self::Procedural => "a procedural",
            Self::Protected => "a protected type declaration",
            Self::ProtectedBody => "a protected body",
            Self::Configuration => "a configuration",
        }
    }

    fn is_block(self) -> bool {
        matches!(self, Self::Architecture | Self::Block | Self::Generate)
    }

    pub(super) fn has_sequential_statements(self) -> bool {
        matches!(self, Self::Process | Self::Subprogram | Self::Procedural)
    }

    pub(super) fn has_statements(self) -> bool {
        self.is_block() || self == Self::Entity || self.has_sequential_statements()
    }

    /// Whether its variables belong to one process, and so are not shared.
    pub(super) fn is_local(self) -> bool {
        match self {
            Self::Package { is_local } | Self::PackageBody { is_local } => is_local,
            _ => self.has_sequential_statements() || self == Self::ProtectedBody,
        }
    }

    /// Whether it admits a declaration that starts with `keyword` and is a node of kind `node`.
    pub(super) fn admits(self, keyword: SyntaxKind, node: SyntaxKind) -> bool {
        let is_package = matches!(self, Self::Package { .. });
        let is_design = self.is_block() || self == Self::Entity;
        match self {
            Self::Protected => matches!(
                node,
                SubprogramDeclaration
                    | SubprogramInstantiation
                    | AttributeSpecification
                    | UseClause
            ),
            Self::Configuration => {
                matches!(node, UseClause | AttributeSpecification | GroupDeclaration)
                    || keyword == UseKw
            }
            _ => match (keyword, node) {
                (_, SubprogramBody | PackageBody) => !is_package,
                (_, ComponentDeclaration) => self.is_block() || is_package,
                (_, ConfigurationSpecification) => self.is_block(),
                (QuantityKw | LimitKw, _) | (_, WireConfiguration) => is_design,
                (SignalKw | DisconnectKw | TerminalKw | WireKw | NatureKw | SubnatureKw, _)
                | (_, PslDeclaration) => is_design || is_package && !self.is_local(),
                (VariableKw, _) => self.is_local(),
                (SharedKw, _) => !self.is_local(),
                (FileKw, _) => self != Self::Procedural,
                _ => true,
            },
        }
    }
}

/// What to call such a declaration in a message.
pub(super) fn describe_declaration(keyword: SyntaxKind, node: SyntaxKind) -> String {
    let what = match (keyword, node) {
        (_, SubprogramBody) => "a subprogram body",
        (_, SubprogramDeclaration | SubprogramInstantiation) => "a subprogram declaration",
        (_, PackageBody) => "a package body",
        (_, ConfigurationSpecification) => "a configuration specification",
        (_, WireConfiguration) => "a wire configuration",
        (_, DisconnectionSpecification) => "a disconnection specification",
        (_, StepLimitSpecification) => "a step limit",
        (_, AttributeSpecification) => "an attribute specification",
        (_, AttributeDeclaration) => "an attribute declaration",
        (_, AliasDeclaration) => "an alias declaration",
        (_, GroupTemplateDeclaration) => "a group template",
        (_, UseClause) => "a use clause",
        (_, PslDeclaration) => "a PSL declaration",
        (SharedKw, _) => "a shared variable",
        _ => return format!("a {} declaration", keyword.text().unwrap_or_default()),
    };
    what.to_owned()
}
