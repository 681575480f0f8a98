//! Simultaneous statements (IEEE 1076.1).

use super::{operands::Form, *};

impl<'a> Analyser<'a> {
    pub(super) fn simultaneous(
        &mut self,
        node: &ast::SimultaneousStatement,
        label: DeclId,
    ) -> Option<SimultaneousKind> {
        use ast::SimultaneousStatement as Node;
        let at = node.span();
        if let Node::SimultaneousIf(_) | Node::SimultaneousCase(_) = node
            && let Some(keyword) = source::tokens(node.syntax())
                .find(|it| it.kind() == amsel_syntax::SyntaxKind::UseKw)
        {
            self.equations
                .heads
                .insert(at.start(), TextRange::new(at.start(), keyword.text_range().end()));
        }
        Some(match node {
            Node::SimpleSimultaneous(node) => self.equation(node)?,
            Node::SimultaneousIf(node) => {
                let branches = node.branches().map(|it| (it.condition(), it.is_else(), it));
                SimultaneousKind::If(
                    self.branches(branches, at, |this, it| this.simultaneous_part(it.statements())),
                )
            }
            Node::SimultaneousCase(node) => {
                let arms = node.alternatives().map(|it| (it.choices(), it));
                let body = |this: &mut Self, it: ast::SimultaneousAlternative| {
                    this.simultaneous_part(it.statements())
                };
                SimultaneousKind::Case(self.case(
                    node.selector(),
                    node.is_matching(),
                    arms,
                    at,
                    body,
                ))
            }
            Node::SimultaneousProcedural(node) => {
                self.open_scope(Some(label));
                let (items, statements) = self.within(
                    |context| context.procedural = Some(label),
                    |this| this.sequential_body(node.declarations(), node.statements()),
                );
                self.close_scope();
                SimultaneousKind::Procedural { items, statements }
            }
            Node::NullStatement(_) => return None,
        })
    }

    fn simultaneous_part(
        &mut self,
        nodes: impl Iterator<Item = ast::SimultaneousStatement>,
    ) -> Vec<Simultaneous> {
        let statements = nodes.filter_map(|node| {
            let label = self.label(node.label(), node.syntax());
            Some(Simultaneous {
                kind: self.simultaneous(&node, label)?,
                loc: self.loc(node.span()),
            })
        });
        statements.collect()
    }

    fn equation(&mut self, node: &ast::SimpleSimultaneous) -> Option<SimultaneousKind> {
        let at = node.span();
        let (left, right) =
            (self.operand_or_error(node.left(), at), self.operand_or_error(node.right(), at));
        let tolerance =
            node.tolerance().map(|it| Box::new(self.tolerance_group(it.group(), it.span())));
        if left.is_error() || right.is_error() {
            return None;
        }
        let (left, right) = match self.common_types(&left, &right, |ty| self.is_nature_type(ty))[..]
        {
            // An aggregate takes its bounds from the other side.
            [ty] if matches!(left.form, Form::Aggregate(_)) => {
                let right = self.value(right, ty);
                (self.value_for_object(left, right.ty), right)
            }
            [ty] => {
                let left = self.value(left, self.concrete(ty));
                let ty = if self.is_composite(ty) { left.ty } else { self.concrete(ty) };
                (left, self.value_for_object(right, ty))
            }
            [] => {
                let is_suitable = |this: &Self, ty| this.is_nature_type(ty) || this.is_nature(ty);
                let (known, other) = if left.types().any(|(ty, _)| is_suitable(self, ty)) {
                    (left, right)
                } else {
                    (right, left)
                };
                let known =
                    self.value_where(known, "a value of a floating-point type", is_suitable);
                if !self.is_nature(known.ty) {
                    self.value(other, known.ty);
                }
                return None;
            }
            _ => {
                self.error("ambiguous", at, "both sides of this equation fit several types");
                return None;
            }
        };
        if self.is_array(left.ty) {
            self.check_length(&right, self.length(&left));
        }
        Some(SimultaneousKind::Simple { left: Box::new(left), right: Box::new(right), tolerance })
    }
}
