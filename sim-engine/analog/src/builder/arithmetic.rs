//! The builder's expressions without memory: arithmetic, functions, comparisons and logic.

use super::Builder;
use crate::graph::{Binary, Op, Reads};
use crate::{Comparison, Function, FunctionId, Node};

impl Builder {
    pub fn constant(&mut self, value: f64) -> Node {
        self.model.graph.constant(value)
    }

    /// The value of `node`, if it folded to a constant.
    pub fn as_constant(&self, node: Node) -> Option<f64> {
        self.model.graph.as_constant(node)
    }

    /// Whether `node` can change between restarts, since it reads an unknown or time.
    pub fn is_continuous(&self, node: Node) -> bool {
        self.model.graph.reads(node, Reads::MOVING)
    }

    pub fn add(&mut self, a: Node, b: Node) -> Node {
        self.model.graph.add(a, b)
    }

    pub fn sum(&mut self, terms: &[Node]) -> Node {
        self.model.graph.sum(terms)
    }

    pub fn sub(&mut self, a: Node, b: Node) -> Node {
        self.model.graph.sub(a, b)
    }

    pub fn mul(&mut self, a: Node, b: Node) -> Node {
        self.model.graph.mul(a, b)
    }

    pub fn div(&mut self, a: Node, b: Node) -> Node {
        self.model.graph.div(a, b)
    }

    pub fn neg(&mut self, a: Node) -> Node {
        self.model.graph.scale(-1.0, a)
    }

    /// A negative base needs an integral exponent.
    pub fn pow(&mut self, base: Node, exponent: Node) -> Node {
        self.model.graph.binary(Binary::Pow, base, exponent)
    }

    pub fn apply(&mut self, function: Function, a: Node) -> Node {
        self.model.graph.unary(function, a)
    }

    /// The angle of the point (`x`, `y`).
    pub fn atan2(&mut self, y: Node, x: Node) -> Node {
        self.model.graph.binary(Binary::Atan2, y, x)
    }

    pub fn abs(&mut self, a: Node) -> Node {
        let negative = self.compare(Comparison::Less, a, Node::ZERO);
        let negated = self.neg(a);
        self.select(negative, negated, a)
    }

    /// -1, 0 or 1.
    pub fn sign(&mut self, a: Node) -> Node {
        let positive = self.compare(Comparison::Greater, a, Node::ZERO);
        let negative = self.compare(Comparison::Less, a, Node::ZERO);
        self.sub(positive, negative)
    }

    pub fn min(&mut self, a: Node, b: Node) -> Node {
        let is_less = self.compare(Comparison::Less, b, a);
        self.select(is_less, b, a)
    }

    pub fn max(&mut self, a: Node, b: Node) -> Node {
        let is_greater = self.compare(Comparison::Greater, b, a);
        self.select(is_greater, b, a)
    }

    /// The remainder with the sign of `b`.
    pub fn modulo(&mut self, a: Node, b: Node) -> Node {
        self.left_over(Function::Floor, a, b)
    }

    /// The remainder with the sign of `a`.
    pub fn remainder(&mut self, a: Node, b: Node) -> Node {
        self.left_over(Function::Trunc, a, b)
    }

    fn left_over(&mut self, rounding: Function, a: Node, b: Node) -> Node {
        let quotient = self.div(a, b);
        let whole = self.apply(rounding, quotient);
        let multiple = self.mul(whole, b);
        self.sub(a, multiple)
    }

    pub fn compare(&mut self, comparison: Comparison, a: Node, b: Node) -> Node {
        let graph = &mut self.model.graph;
        match comparison {
            Comparison::Less => self.order(Binary::Less, a, b),
            Comparison::LessOrEqual => self.order(Binary::LessOrEqual, a, b),
            Comparison::Greater => self.order(Binary::Less, b, a),
            Comparison::GreaterOrEqual => self.order(Binary::LessOrEqual, b, a),
            Comparison::Equal => graph.binary(Binary::Equal, a, b),
            Comparison::NotEqual => {
                let equal = graph.binary(Binary::Equal, a, b);
                self.not(equal)
            }
        }
    }

    /// A bound on a magnitude becomes two, so that a step over the band between them shows.
    fn order(&mut self, relation: Binary, a: Node, b: Node) -> Node {
        let (whole, bound) = if self.is_continuous(a) { (a, b) } else { (b, a) };
        let inner = self.under_abs(whole).filter(|_| !self.is_continuous(bound));
        let Some(inner) = inner.filter(|&inner| self.is_continuous(inner)) else {
            return self.model.graph.binary(relation, a, b);
        };
        let opposite = self.neg(bound);
        let mut relate = |a, b| self.model.graph.binary(relation, a, b);
        if whole == a {
            let (above, below) = (relate(opposite, inner), relate(inner, bound));
            self.and(above, below)
        } else {
            let (below, above) = (relate(inner, opposite), relate(bound, inner));
            self.or(below, above)
        }
    }

    fn under_abs(&mut self, node: Node) -> Option<Node> {
        let Op::Select(negative, negated, a) = self.model.graph.op(node) else { return None };
        let is_signed = self.model.graph.op(negative) == Op::Binary(Binary::Less, a, Node::ZERO);
        (is_signed && negated == self.neg(a)).then_some(a)
    }

    pub fn not(&mut self, a: Node) -> Node {
        self.select(a, Node::ZERO, Node::ONE)
    }

    pub fn and(&mut self, a: Node, b: Node) -> Node {
        self.select(a, b, Node::ZERO)
    }

    pub fn or(&mut self, a: Node, b: Node) -> Node {
        self.select(a, Node::ONE, b)
    }

    pub fn xor(&mut self, a: Node, b: Node) -> Node {
        let opposite = self.not(b);
        self.select(a, opposite, b)
    }

    /// `a` where `condition` is not zero, else `b`. NaN or infinity in the other reaches neither
    /// the value nor its derivatives.
    pub fn select(&mut self, condition: Node, a: Node, b: Node) -> Node {
        self.model.graph.select(condition, a, b)
    }

    /// A call of a pure function through [`Host::call`](crate::Host::call). It is never folded.
    pub fn call(&mut self, function: FunctionId, arguments: &[Node]) -> Node {
        let graph = &mut self.model.graph;
        let list =
            arguments.iter().fold(Node::ZERO, |list, &last| graph.make(Op::Arguments(list, last)));
        graph.make(Op::Call(function, list))
    }
}
