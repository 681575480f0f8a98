//! The operators with a memory: the quantity attributes of IEEE 1076.1. Applying one twice to the
//! same operand with the same parameters gives the same node.

use std::fmt;

use super::Builder;
use super::model::{Memory, Pace, Ramp, Recall, Scaling, Variable};
use crate::graph::{Op, Reads};
use crate::ids::StateId;
use crate::{Comparison, Node, Origin, UnknownId};

/// A parameter of an operator is out of its range. It displays as a message for the user.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InvalidArgument(&'static str);

impl fmt::Display for InvalidArgument {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0)
    }
}

impl std::error::Error for InvalidArgument {}

fn ensure(holds: bool, message: &'static str) -> Result<(), InvalidArgument> {
    if holds { Ok(()) } else { Err(InvalidArgument(message)) }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Operator {
    Name,
    Integ,
    Delayed,
    Ramp,
    Slew,
    Ltf,
    Ztf,
}

impl Builder {
    /// The derivative in time of any node. It is zero at the quiescent point.
    pub fn dot(&mut self, node: Node, origin: Origin) -> Node {
        if !self.model.graph.reads(node, Reads::MOVING.or(Reads::SOURCE)) {
            return Node::ZERO;
        }
        let (mut value, scaling) = self.normalise(node);
        if self.model.graph.reads(value, Reads::DERIVATIVE) {
            value = self.once(Operator::Name, value, &[], |builder| {
                builder.define(Variable::internal(), value, origin).1
            });
        }
        let state = self.state_for(value);
        let derivative = self.model.graph.make(Op::Derivative(state));
        self.model.graph.scale(scaling.factor, derivative)
    }

    /// The integral in time. At the quiescent point, `node` is zero unless a break on the integral
    /// replaces that condition.
    pub fn integ(&mut self, node: Node, origin: Origin) -> Node {
        self.once(Operator::Integ, node, &[], |builder| {
            let (_, integral) = builder.model.add_unknown(Variable::internal());
            let derivative = builder.dot(integral, origin);
            builder.equate(derivative, node, origin);
            integral
        })
    }

    /// The value that `node` had `delay` earlier; at first, its quiescent value.
    pub fn delayed(
        &mut self,
        node: Node,
        delay: f64,
        origin: Origin,
    ) -> Result<Node, InvalidArgument> {
        ensure(delay >= 0.0, "the delay must not be negative")?;
        if delay == 0.0 {
            return Ok(node);
        }
        Ok(self.once(Operator::Delayed, node, &[delay], |builder| {
            builder.remember(node, Recall::Delay(delay), origin)
        }))
    }

    /// Follows `target`, which may read only inputs, along a straight line that takes `rise`
    /// upwards and `fall` downwards.
    pub fn ramp(&mut self, target: Node, rise: f64, fall: f64) -> Result<Node, InvalidArgument> {
        ensure(rise >= 0.0 && fall >= 0.0, "the rise and fall times must not be negative")?;
        ensure(!self.is_continuous(target), "only a signal can be ramped")?;
        if rise == 0.0 && fall == 0.0 {
            return Ok(target);
        }
        Ok(self.once(Operator::Ramp, target, &[rise, fall], |builder| {
            builder.steer(target, Pace::Durations { rise, fall })
        }))
    }

    /// Follows `node`, a signal or a quantity, with a slope between `falling` (negative) and
    /// `rising`. A slope of `f64::MAX` or more in magnitude is no limit.
    pub fn slew(
        &mut self,
        node: Node,
        rising: f64,
        falling: f64,
        origin: Origin,
    ) -> Result<Node, InvalidArgument> {
        ensure(rising > 0.0, "the rising slope must be positive")?;
        ensure(falling < 0.0, "the falling slope must be negative")?;
        let unbounded = |slope: f64| if slope >= 1e300 { f64::INFINITY } else { slope };
        let (rise, fall) = (unbounded(rising), unbounded(-falling));
        if rise.is_infinite() && fall.is_infinite() {
            return Ok(node);
        }
        Ok(self.once(Operator::Slew, node, &[rise, fall], |builder| {
            if builder.model.graph.reads(node, Reads::MOVING.or(Reads::SOURCE)) {
                builder.follow(node, rise, fall, origin)
            } else {
                builder.steer(node, Pace::Slopes { rise, fall })
            }
        }))
    }

    /// The Laplace transfer function with these coefficients, in ascending powers of s.
    pub fn ltf(
        &mut self,
        node: Node,
        numerator: &[f64],
        denominator: &[f64],
        origin: Origin,
    ) -> Result<Node, InvalidArgument> {
        let (numerator, denominator) = polynomials(numerator, denominator)?;
        let key = [&[numerator.len() as f64], numerator, denominator].concat();
        Ok(self.once(Operator::Ltf, node, &key, |builder| {
            builder.filter(node, numerator, denominator, origin)
        }))
    }

    /// Samples `node` at `first`, `first + period` and so on, and holds it in between.
    pub fn zoh(
        &mut self,
        node: Node,
        period: f64,
        first: f64,
        origin: Origin,
    ) -> Result<Node, InvalidArgument> {
        self.ztf(node, &[1.0], &[1.0], period, first, origin)
    }

    /// The z-domain transfer function with these coefficients, in ascending powers of 1/z, of
    /// `node` sampled as by [`Self::zoh`].
    pub fn ztf(
        &mut self,
        node: Node,
        numerator: &[f64],
        denominator: &[f64],
        period: f64,
        first: f64,
        origin: Origin,
    ) -> Result<Node, InvalidArgument> {
        let (numerator, denominator) = polynomials(numerator, denominator)?;
        ensure(denominator[0] != 0.0, "the denominator's first coefficient must not be zero")?;
        ensure(period > 0.0, "the sampling period must be positive")?;
        ensure(first >= 0.0, "the initial delay must not be negative")?;
        let key = [&[period, first, numerator.len() as f64], numerator, denominator].concat();
        let monic = |list: &[f64]| list.iter().map(|c| c / denominator[0]).collect();
        let (numerator, denominator) = (monic(numerator), monic(denominator));
        Ok(self.once(Operator::Ztf, node, &key, |builder| {
            let recall = Recall::Sampled { numerator, denominator, period, first };
            builder.remember(node, recall, origin)
        }))
    }

    fn once(
        &mut self,
        operator: Operator,
        operand: Node,
        parameters: &[f64],
        make: impl FnOnce(&mut Self) -> Node,
    ) -> Node {
        let key = (operator, operand, parameters.iter().map(|p| p.to_bits()).collect());
        if let Some(&node) = self.applied.get(&key) {
            return node;
        }
        let node = make(self);
        self.applied.insert(key, node);
        node
    }

    fn equate(&mut self, left: Node, right: Node, origin: Origin) {
        let residual = self.sub(left, right);
        let equation = self.equation(residual, origin);
        self.require(equation);
    }

    fn define(&mut self, variable: Variable, value: Node, origin: Origin) -> (UnknownId, Node) {
        let (id, node) = self.model.add_unknown(variable);
        self.equate(node, value, origin);
        (id, node)
    }

    /// Strips the scale and offset, so that a branch and its reverse share one state.
    fn normalise(&mut self, node: Node) -> (Node, Scaling) {
        let form = self.model.graph.linear_form(node);
        let factor = form.terms.first().map_or(1.0, |&(_, coefficient)| coefficient);
        let mut unit = form.without(Node::ZERO, factor);
        unit.constant = 0.0;
        (self.model.graph.combine(&unit), Scaling { factor, offset: form.constant })
    }

    /// The normalised `node`, or the unknown that names it.
    fn state_value(&mut self, node: Node) -> (Node, Scaling) {
        let (value, scaling) = self.normalise(node);
        let name = self.applied.get(&(Operator::Name, value, Vec::new()));
        (name.copied().unwrap_or(value), scaling)
    }

    fn state_for(&mut self, value: Node) -> StateId {
        *self.states.entry(value).or_insert_with(|| self.model.add_state(value))
    }

    pub(super) fn find_state(&mut self, node: Node) -> Option<(StateId, Scaling)> {
        let (value, scaling) = self.state_value(node);
        Some((*self.states.get(&value)?, scaling))
    }

    /// The state that holds the value of `node`, made if need be.
    pub(super) fn state_of(&mut self, node: Node) -> (StateId, Scaling) {
        if self.find_state(node).is_none() {
            let first = self.model.equations.first().map(|equation| equation.origin);
            let origin = first.and_then(|node| self.as_constant(node)).unwrap_or(0.0);
            self.dot(node, Origin(origin as u32));
        }
        let (value, scaling) = self.state_value(node);
        (self.state_for(value), scaling)
    }

    fn steer(&mut self, target: Node, pace: Pace) -> Node {
        if self.as_constant(target).is_some() {
            return target;
        }
        let [level, slope, since] = [(); 3].map(|()| self.model.add_input(0.0));
        self.model.ramps.push(Ramp {
            target,
            pace,
            level: level.0,
            slope: slope.0,
            since: since.0,
        });
        let time = self.time();
        let elapsed = self.sub(time, since.1);
        let travelled = self.mul(slope.1, elapsed);
        self.add(level.1, travelled)
    }

    /// The output equals `node` unless reaching it within the step needs too steep a slope.
    fn follow(&mut self, node: Node, rise: f64, fall: f64, origin: Origin) -> Node {
        let (_, output) = self.model.add_unknown(Variable { pinned: true, ..Variable::internal() });
        let slope = self.dot(output, origin);
        let leading = match self.model.leading_coefficient {
            Some(id) => id,
            None => self.model.add_varying().0,
        };
        self.model.leading_coefficient = Some(leading);
        let leading = self.model.graph.make(Op::Varying(leading));
        let gap = self.sub(node, output);
        let catch_up = self.mul(leading, gap);
        let needed = self.add(slope, catch_up);
        let mut residual = self.neg(gap);
        for (beyond, limit) in [(Comparison::Greater, rise), (Comparison::Less, -fall)] {
            if limit.is_finite() {
                let limit = self.constant(limit);
                let is_limited = self.compare(beyond, needed, limit);
                let at_limit = self.sub(slope, limit);
                residual = self.select(is_limited, at_limit, residual);
            }
        }
        self.equate(residual, Node::ZERO, origin);
        output
    }

    fn remember(&mut self, node: Node, recall: Recall, origin: Origin) -> Node {
        let family = Some(UnknownId::new(self.model.unknowns.len()));
        let pinned = Variable { pinned: true, family, ..Variable::internal() };
        let operand = self.define(pinned, node, origin);
        let output = self.model.add_unknown(pinned);
        let [kept, past, weight] = [(); 3].map(|()| self.model.add_varying());
        self.model.memories.push(Memory {
            recall,
            operand: operand.0,
            output: output.0,
            equation: self.model.equations.len(),
            kept: kept.0,
            past: past.0,
            weight: weight.0,
        });
        let left = self.mul(kept.1, output.1);
        let present = self.mul(weight.1, operand.1);
        let right = self.add(past.1, present);
        self.equate(left, right, origin);
        output.1
    }

    /// The controllable canonical form, in units of time and amplitude that give every state about
    /// the size of the output.
    fn filter(
        &mut self,
        node: Node,
        numerator: &[f64],
        denominator: &[f64],
        origin: Origin,
    ) -> Node {
        let is_zero = |coefficient: &&f64| **coefficient == 0.0;
        let zeros = |list: &[f64]| list.iter().take_while(is_zero).count();
        if numerator.is_empty() {
            return Node::ZERO;
        }
        let common = zeros(numerator).min(zeros(denominator));
        let (numerator, denominator) = (&numerator[common..], &denominator[common..]);
        let corner = [denominator, numerator].into_iter().find_map(|list| {
            let list = &list[zeros(list)..];
            let degree = list.len() - 1;
            (degree > 0).then(|| (list[0] / list[degree]).abs().powf(1.0 / degree as f64))
        });
        let corner = corner.unwrap_or(1.0);
        let scaled = |list: &[f64]| -> Vec<f64> {
            list.iter().zip(0..).map(|(c, power)| c * corner.powi(power)).collect()
        };
        let (numerator, denominator) = (scaled(numerator), scaled(denominator));
        let gain = numerator.iter().fold(0.0, |largest: f64, c| largest.max(c.abs()));
        let unit = denominator[zeros(&denominator)];

        let family = Some(UnknownId::new(self.model.unknowns.len()));
        let variable = Variable { family, ..Variable::internal() };
        let mut powers = vec![self.model.add_unknown(variable).1];
        let count = numerator.len().max(denominator.len());
        while powers.len() < count {
            let derivative = self.dot(powers[powers.len() - 1], origin);
            let next = self.model.graph.scale(1.0 / corner, derivative);
            let is_last = powers.len() + 1 == count;
            powers.push(if is_last { next } else { self.define(variable, next, origin).1 });
        }
        let graph = &mut self.model.graph;
        let mut weighted = |list: &[f64], divisor: f64| {
            let terms: Vec<_> =
                list.iter().zip(&powers).map(|(c, &z)| graph.scale(c / divisor, z)).collect();
            graph.sum(&terms)
        };
        let (left, output) = (weighted(&denominator, unit), weighted(&numerator, gain));
        let right = graph.scale(gain / unit, node);
        self.equate(left, right, origin);
        output
    }
}

/// Both lists without their trailing zeros.
fn polynomials<'a>(
    numerator: &'a [f64],
    denominator: &'a [f64],
) -> Result<(&'a [f64], &'a [f64]), InvalidArgument> {
    let trimmed =
        |list: &'a [f64]| &list[..list.iter().rposition(|&c| c != 0.0).map_or(0, |last| last + 1)];
    let is_finite = numerator.iter().chain(denominator).all(|c| c.is_finite());
    ensure(is_finite, "the coefficients must be finite")?;
    ensure(!trimmed(denominator).is_empty(), "the denominator must not be zero")?;
    Ok((trimmed(numerator), trimmed(denominator)))
}
