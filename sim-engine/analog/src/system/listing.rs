//! The text form of a system.

use std::fmt::{self, Formatter};

use super::System;
use crate::graph::{Binary, Graph, Node, Op};
use crate::reduce::origins;

/// Unknowns are `x`, states `q` and inputs `u`, each with its index; `n` names a subexpression.
impl fmt::Display for System {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let (model, reduction) = (&self.model, &self.reduction);
        let mut lines = Vec::new();
        for (state, q) in model.states.iter().zip(0..) {
            lines.push((format!("q{q}"), state.value, None));
        }
        for &row in &reduction.rows {
            lines.push(("0".to_owned(), model.equations[row].residual, Some(row)));
        }
        for (definition, x) in reduction.definitions.iter().zip(0..) {
            lines.extend(definition.map(|d| (format!("x{x}"), d.value, Some(d.equation))));
        }
        for timed in &model.timed_switches {
            lines.push((format!("u{}", timed.held.index()), timed.node, None));
        }

        write!(formatter, "solve for")?;
        reduction.columns.iter().try_for_each(|id| write!(formatter, " x{}", id.index()))?;
        writeln!(formatter)?;
        let printer = Printer::new(&model.graph, lines.iter().map(|line| line.1));
        for &node in &printer.named {
            writeln!(formatter, "n{} = {}", node.index(), printer.expanded(node))?;
        }
        for (name, node, equation) in lines {
            write!(formatter, "{name} = {}", printer.text(node))?;
            for (origin, count) in equation.iter().flat_map(|&row| origins(model, row)).zip(0..) {
                write!(formatter, "{} {}", if count == 0 { "  from" } else { "," }, origin.0)?;
            }
            writeln!(formatter)?;
        }
        Ok(())
    }
}

struct Printer<'a> {
    graph: &'a Graph,
    /// The nodes that would make a line too long, in ascending order.
    named: Vec<Node>,
}

impl<'a> Printer<'a> {
    fn new(graph: &'a Graph, roots: impl Iterator<Item = Node>) -> Self {
        const MAX_SIZE: usize = 20;
        let mut sizes = vec![0; graph.len()];
        let mut named = Vec::new();
        for node in graph.under(roots, |_| false) {
            let size = 1 + graph.op(node).operands().map(|a| sizes[a.index()]).sum::<usize>();
            sizes[node.index()] = if size > MAX_SIZE { 1 } else { size };
            named.extend((size > MAX_SIZE).then_some(node));
        }
        Self { graph, named }
    }

    fn text(&self, node: Node) -> String {
        match self.named.binary_search(&node) {
            Ok(_) => format!("n{}", node.index()),
            Err(_) => self.expanded(node),
        }
    }

    fn expanded(&self, node: Node) -> String {
        let text = |node| self.text(node);
        match self.graph.op(node) {
            Op::Constant(bits) => format!("{:?}", f64::from_bits(bits)),
            Op::Unknown(id) => format!("x{}", id.index()),
            Op::Derivative(id) => format!("q{}'", id.index()),
            Op::Input(id) => format!("u{}", id.index()),
            Op::Varying(id) => format!("coefficient{}", id.index()),
            Op::Source(id) => format!("source{}", id.index()),
            Op::Time => "time".to_owned(),
            Op::Frequency => "frequency".to_owned(),
            Op::Unary(function, a) => format!("{function:?}({})", text(a)).to_lowercase(),
            Op::Binary(operator, a, b) => format!("({} {} {})", text(a), symbol(operator), text(b)),
            Op::Select(c, a, b) => format!("({} ? {} : {})", text(c), text(a), text(b)),
            Op::Limit(a, _) => format!("limit({})", text(a)),
            Op::Arguments(Node::ZERO, last) => text(last),
            Op::Arguments(before, last) => format!("{}, {}", text(before), text(last)),
            Op::Call(function, list) => format!("function{}({})", function.0, text(list)),
            Op::Partial(call, position) => format!("partial{position}({})", text(call)),
        }
    }
}

fn symbol(operator: Binary) -> &'static str {
    match operator {
        Binary::Add => "+",
        Binary::Sub => "-",
        Binary::Mul | Binary::Chain => "*",
        Binary::Div => "/",
        Binary::Pow => "**",
        Binary::Atan2 => "atan2",
        Binary::Less => "<",
        Binary::LessOrEqual => "<=",
        Binary::Equal => "==",
    }
}
