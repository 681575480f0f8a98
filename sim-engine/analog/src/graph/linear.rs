//! Expressions seen as sums of terms with constant coefficients.

use std::collections::BinaryHeap;

use super::{Binary, Graph, Node, Op, Reads};

/// `constant + Σ coefficient · term`, with distinct terms in ascending order.
#[derive(Clone, Debug, Default)]
pub(crate) struct LinearForm {
    pub(crate) constant: f64,
    pub(crate) terms: Vec<(Node, f64)>,
}

impl LinearForm {
    pub(crate) fn coefficient(&self, term: Node) -> Option<f64> {
        let position = self.terms.binary_search_by_key(&term, |&(node, _)| node).ok()?;
        Some(self.terms[position].1)
    }

    /// The form without one of its terms, divided by `divisor`.
    pub(crate) fn without(&self, term: Node, divisor: f64) -> Self {
        let rest = self.terms.iter().filter(|&&(node, _)| node != term);
        Self {
            constant: self.constant / divisor,
            terms: rest.map(|&(node, coefficient)| (node, coefficient / divisor)).collect(),
        }
    }
}

impl Graph {
    /// Expands the sums and constant multiples in `root` that read the solution.
    pub(crate) fn linear_form(&self, root: Node) -> LinearForm {
        self.linear_form_until(root, |_| false)
    }

    /// As [`Self::linear_form`], but leaves whole the nodes that `is_term` accepts.
    pub(crate) fn linear_form_until(
        &self,
        root: Node,
        is_term: impl Fn(Node) -> bool,
    ) -> LinearForm {
        let mut form = LinearForm::default();
        // Users come before operands, so a shared node is expanded once, with its total weight.
        let mut pending = BinaryHeap::with_capacity(8);
        pending.push((root, 1f64.to_bits()));
        while let Some((node, bits)) = pending.pop() {
            let mut weight = f64::from_bits(bits);
            while let Some(&(_, bits)) = pending.peek().filter(|next| next.0 == node) {
                weight += f64::from_bits(bits);
                pending.pop();
            }
            if weight == 0.0 {
                continue;
            }
            if let Some(value) = self.as_constant(node) {
                form.constant += weight * value;
                continue;
            }
            let expand = self.reads(node, Reads::SOLUTION) && !is_term(node);
            match self.summands(node).filter(|_| expand) {
                Some(summands) => pending.extend(
                    summands
                        .into_iter()
                        .filter(|&(_, factor)| factor != 0.0)
                        .map(|(operand, factor)| (operand, (weight * factor).to_bits())),
                ),
                None => form.terms.push((node, weight)),
            }
        }
        form.terms.reverse();
        form
    }

    /// The operands of a sum or constant multiple, with their factors.
    pub(crate) fn summands(&self, node: Node) -> Option<[(Node, f64); 2]> {
        let Op::Binary(operator, a, b) = self.op(node) else { return None };
        let only = |node, factor: f64| factor.is_finite().then_some([(node, factor), (node, 0.0)]);
        match operator {
            Binary::Add => Some([(a, 1.0), (b, 1.0)]),
            Binary::Sub => Some([(a, 1.0), (b, -1.0)]),
            Binary::Mul => only(b, self.as_constant(a)?),
            Binary::Div => only(a, 1.0 / self.as_constant(b)?),
            _ => None,
        }
    }

    /// The expression for `form`. Opposite terms are subtracted before they are scaled, which
    /// keeps the precision of a small difference between large potentials.
    pub(crate) fn combine(&mut self, form: &LinearForm) -> Node {
        let mut summands = Vec::with_capacity(form.terms.len() + 1);
        let mut rest = form.terms.as_slice();
        loop {
            let (term, factor);
            (term, factor, rest) = match *rest {
                [(a, p), (b, q), ..] if p == -q && p > 0.0 => (self.sub(a, b), p, &rest[2..]),
                [(a, p), (b, q), ..] if p == -q => (self.sub(b, a), q, &rest[2..]),
                [(a, p), ..] => (a, p, &rest[1..]),
                [] => break,
            };
            summands.push(self.scale(factor, term));
        }
        let sum = self.sum(&summands);
        let constant = self.constant(form.constant);
        self.add(constant, sum)
    }
}
