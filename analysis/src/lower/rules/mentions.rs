//! The objects that expressions and statements name.

use std::any::Any;

use derive_visitor::{Drive, Event, Visitor};

use crate::lower::*;

#[derive(Default)]
pub(super) struct Mentions {
    pub(super) all: FxHashSet<DeclId>,
    pub(super) differentiated: FxHashSet<DeclId>,
}

impl Mentions {
    pub(super) fn of(parts: &[&impl Drive]) -> Mentions {
        let mut mentions = Mentions::default();
        parts.iter().for_each(|part| part.drive(&mut mentions));
        mentions
    }
}

impl Visitor for Mentions {
    fn visit(&mut self, item: &dyn Any, _: Event) {
        match item.downcast_ref::<Expr>().map(|expr| &expr.kind) {
            Some(&ExprKind::Object(id)) => _ = self.all.insert(id),
            Some(ExprKind::Attribute {
                attribute: Attribute::Dot,
                prefix: Prefix::Value(prefix),
                ..
            }) => {
                if let ExprKind::Object(id) = prefix.kind {
                    self.differentiated.insert(id);
                }
            }
            _ => {}
        }
    }
}
