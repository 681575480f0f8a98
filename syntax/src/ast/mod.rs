//! Typed views of the tree. Each node's comment gives its grammar: `[x]` is optional, `{x}`
//! repeats, and lower-case words are keywords.
//!
//! Any part may be missing from half-typed code, so accessors return options. Text that the parser
//! had to skip sits in `Error` nodes, which hold only tokens and which no accessor returns. A
//! declaration or statement in a region that does not admit it is reported but keeps its node.

use crate::{SyntaxElement, SyntaxKind, SyntaxNode};

pub use rowan::ast::{AstChildren, AstNode};

/// Defines node types and their accessors:
///
/// - `child(T)`, `nth(N, T)` and `children(T)` select children by type;
/// - `after(Token, T)` is the child directly after that token;
/// - `before(Token, T)` is the first such child ahead of that token;
/// - `token(A | B)` is the first token of those kinds, and `has(A)` whether there is one.
macro_rules! nodes {
    ($($(#[$doc:meta])* $node:ident {
        $($(#[$field_doc:meta])* $field:ident: $how:ident $arguments:tt),* $(,)?
    })*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, PartialEq, Eq, Hash)]
        pub struct $node(crate::SyntaxNode);

        impl AstNode for $node {
            type Language = crate::Vhdl;

            fn can_cast(kind: crate::SyntaxKind) -> bool {
                kind == crate::SyntaxKind::$node
            }

            fn cast(node: crate::SyntaxNode) -> Option<Self> {
                Self::can_cast(node.kind()).then_some(Self(node))
            }

            fn syntax(&self) -> &crate::SyntaxNode {
                &self.0
            }
        }

        impl $node {
            $(accessor!($(#[$field_doc])* $field $how $arguments);)*
        }
    )*};
}

macro_rules! accessor {
    ($(#[$doc:meta])* $field:ident child($type:ty)) => {
        accessor!($(#[$doc])* $field nth(0, $type));
    };
    ($(#[$doc:meta])* $field:ident nth($index:literal, $type:ty)) => {
        $(#[$doc])*
        pub fn $field(&self) -> Option<$type> {
            nth(&self.0, $index)
        }
    };
    ($(#[$doc:meta])* $field:ident children($type:ty)) => {
        $(#[$doc])*
        pub fn $field(&self) -> AstChildren<$type> {
            rowan::ast::support::children(&self.0)
        }
    };
    ($(#[$doc:meta])* $field:ident $side:ident($token:ident, $type:ty)) => {
        $(#[$doc])*
        pub fn $field(&self) -> Option<$type> {
            $side(&self.0, crate::SyntaxKind::$token)
        }
    };
    ($(#[$doc:meta])* $field:ident token($($token:ident)|+)) => {
        $(#[$doc])*
        pub fn $field(&self) -> Option<crate::SyntaxToken> {
            token(&self.0, |kind| matches!(kind, $(crate::SyntaxKind::$token)|+))
        }
    };
    ($(#[$doc:meta])* $field:ident has($token:ident)) => {
        $(#[$doc])*
        pub fn $field(&self) -> bool {
            has(&self.0, crate::SyntaxKind::$token)
        }
    };
}

/// Defines enums over node types; each variant is named after the type that it holds.
macro_rules! alternatives {
    ($($(#[$doc:meta])* $name:ident = $($variant:ident)|+;)*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, PartialEq, Eq, Hash)]
        pub enum $name {
            $($variant($variant)),+
        }

        impl AstNode for $name {
            type Language = crate::Vhdl;

            fn can_cast(kind: crate::SyntaxKind) -> bool {
                $($variant::can_cast(kind))||+
            }

            fn cast(node: crate::SyntaxNode) -> Option<Self> {
                let kind = node.kind();
                $(if $variant::can_cast(kind) {
                    return $variant::cast(node).map(Self::$variant);
                })+
                None
            }

            fn syntax(&self) -> &crate::SyntaxNode {
                match self {
                    $(Self::$variant(node) => node.syntax()),+
                }
            }
        }

        $(impl From<$variant> for $name {
            fn from(node: $variant) -> Self {
                Self::$variant(node)
            }
        })+
    )*};
}

mod concurrent;
mod declarations;
mod expressions;
mod sequential;
mod types;
mod units;

pub use self::{concurrent::*, declarations::*, expressions::*, sequential::*, types::*, units::*};

fn nth<N: AstNode<Language = crate::Vhdl>>(parent: &SyntaxNode, index: usize) -> Option<N> {
    parent.children().filter_map(N::cast).nth(index)
}

fn after<N: AstNode<Language = crate::Vhdl>>(parent: &SyntaxNode, kind: SyntaxKind) -> Option<N> {
    let mut rest = parent.children_with_tokens().skip_while(|child| child.kind() != kind).skip(1);
    let next = rest.find(|child| !child.kind().is_trivia() && child.kind() != SyntaxKind::Error)?;
    N::cast(next.into_node()?)
}

fn before<N: AstNode<Language = crate::Vhdl>>(parent: &SyntaxNode, kind: SyntaxKind) -> Option<N> {
    let ahead = parent.children_with_tokens().take_while(|child| child.kind() != kind);
    ahead.filter_map(SyntaxElement::into_node).find_map(N::cast)
}

fn token(parent: &SyntaxNode, wanted: impl Fn(SyntaxKind) -> bool) -> Option<crate::SyntaxToken> {
    parent.children_with_tokens().filter_map(SyntaxElement::into_token).find(|it| wanted(it.kind()))
}

fn has(parent: &SyntaxNode, kind: SyntaxKind) -> bool {
    parent.green().children().any(|child| child.kind() == kind.into())
}

/// The value that `choose` gives for the first of the node's own tokens that it knows.
fn keyword<T>(parent: &SyntaxNode, choose: impl Fn(SyntaxKind) -> Option<T>) -> Option<T> {
    parent.green().children().find_map(|child| choose(child.kind().into()))
}
