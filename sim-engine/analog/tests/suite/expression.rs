//! Arithmetic notation and circuit elements on one builder per test.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use amsel_analog::*;

#[derive(Default)]
struct Draft {
    builder: Builder,
    origins: u32,
    /// Each terminal's potential, and the flows that leave it.
    terminals: Vec<(UnknownId, Node, Vec<Node>)>,
}

thread_local! {
    static DRAFT: RefCell<Draft> = RefCell::default();
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct X(pub(crate) Node);

pub(crate) const GROUND: X = X(Node::ZERO);
/// The origin of operators and of Kirchhoff's sums. Equations count from one.
pub(crate) const IMPLICIT: Origin = Origin(0);

pub(crate) fn with<T>(action: impl FnOnce(&mut Builder) -> T) -> T {
    DRAFT.with_borrow_mut(|draft| action(&mut draft.builder))
}

/// Builds what has been drafted, and begins a new draft.
pub(crate) fn build() -> Result<System, Failure> {
    let Draft { mut builder, terminals, .. } = DRAFT.take();
    for (id, _, flows) in terminals {
        let outflow = builder.sum(&flows);
        builder.balance(id, outflow, IMPLICIT);
    }
    builder.build()
}

impl From<f64> for X {
    fn from(value: f64) -> Self {
        Self(with(|b| b.constant(value)))
    }
}

macro_rules! arithmetic {
    ($($Trait:ident $method:ident),*) => {$(
        impl<T: Into<X>> $Trait<T> for X {
            type Output = X;
            fn $method(self, other: T) -> X {
                let other = other.into();
                X(with(|b| b.$method(self.0, other.0)))
            }
        }

        impl $Trait<X> for f64 {
            type Output = X;
            fn $method(self, other: X) -> X {
                X::from(self).$method(other)
            }
        }
    )*};
}

arithmetic!(Add add, Sub sub, Mul mul, Div div);

impl Neg for X {
    type Output = X;
    fn neg(self) -> X {
        X(with(|b| b.neg(self.0)))
    }
}

impl X {
    pub(crate) fn map(self, action: impl FnOnce(&mut Builder, Node) -> Node) -> X {
        X(with(|b| action(b, self.0)))
    }

    pub(crate) fn apply(self, function: Function) -> X {
        self.map(|b, x| b.apply(function, x))
    }

    pub(crate) fn dot(self) -> X {
        self.map(|b, x| b.dot(x, IMPLICIT))
    }

    pub(crate) fn exceeds(self, other: impl Into<X>) -> X {
        let other = other.into();
        self.map(|b, x| b.compare(Comparison::Greater, x, other.0))
    }

    pub(crate) fn select(self, then: impl Into<X>, otherwise: impl Into<X>) -> X {
        let (then, otherwise) = (then.into(), otherwise.into());
        self.map(|b, x| b.select(x, then.0, otherwise.0))
    }

    pub(crate) fn clamp(self, limit: f64) -> X {
        self.exceeds(limit).select(limit, X::from(-limit).exceeds(self).select(-limit, self))
    }

    pub(crate) fn observe(self) -> ObservedId {
        with(|b| b.observe(self.0))
    }

    pub(crate) fn threshold(self) -> ThresholdId {
        with(|b| b.threshold(self.0))
    }

    /// The break element `self => value`.
    pub(crate) fn at(self, value: f64) -> Break {
        Break { element: with(|b| b.breakable(self.0, self.0)), value }
    }
}

pub(crate) fn now() -> X {
    X(with(Builder::time))
}

pub(crate) fn sine(frequency: f64) -> X {
    (std::f64::consts::TAU * frequency * now()).apply(Function::Sin)
}

pub(crate) fn input(initial: f64) -> (InputId, X) {
    let (id, node) = with(|b| b.input(initial));
    (id, X(node))
}

pub(crate) fn declare(role: Role, start: f64) -> (UnknownId, X) {
    let (id, node) = with(|b| b.unknown(Unknown { role, start, group: None }));
    (id, X(node))
}

pub(crate) fn free(start: f64) -> X {
    declare(Role::Free, start).1
}

pub(crate) fn equation(left: X, right: impl Into<X>) -> Equation {
    let residual = left - right;
    DRAFT.with_borrow_mut(|draft| {
        draft.origins += 1;
        draft.builder.equation(residual.0, Origin(draft.origins))
    })
}

pub(crate) fn equate(left: X, right: impl Into<X>) {
    let equation = equation(left, right);
    with(|b| b.require(equation));
}

pub(crate) fn equate_if(condition: X, then: Vec<Equation>, otherwise: Vec<Equation>) {
    let [then, otherwise] = [then, otherwise].map(|it| it.into_iter().map(Into::into).collect());
    with(|b| {
        b.choose(condition.0, then, otherwise).into_iter().for_each(|e| b.require(e.equation))
    });
}

/// A free quantity with this value.
pub(crate) fn quantity(value: X) -> X {
    let quantity = free(0.0);
    equate(quantity, value);
    quantity
}

pub(crate) fn terminal() -> X {
    let (id, potential) = declare(Role::Potential, 0.0);
    DRAFT.with_borrow_mut(|draft| draft.terminals.push((id, potential.0, Vec::new())));
    potential
}

/// The across and the through quantity.
pub(crate) fn branch(plus: X, minus: X) -> (X, X) {
    let flow = declare(Role::Flow, 0.0).1;
    for (end, outflow) in [(plus, flow), (minus, -flow)] {
        DRAFT.with_borrow_mut(|draft| {
            if let Ok(at) = draft.terminals.binary_search_by_key(&end.0, |terminal| terminal.1) {
                draft.terminals[at].2.push(outflow.0);
            }
        });
    }
    (plus - minus, flow)
}

/// Each element returns its through quantity.
fn element(plus: X, minus: X, law: impl FnOnce(X, X) -> (X, X)) -> X {
    let (across, through) = branch(plus, minus);
    let (left, right) = law(across, through);
    equate(left, right);
    through
}

pub(crate) fn source(plus: X, minus: X, voltage: impl Into<X>) -> X {
    element(plus, minus, |v, _| (v, voltage.into()))
}

pub(crate) fn current(plus: X, minus: X, current: impl Into<X>) -> X {
    element(plus, minus, |_, i| (i, current.into()))
}

pub(crate) fn resistor(plus: X, minus: X, resistance: impl Into<X>) -> X {
    element(plus, minus, |v, i| (v, i * resistance))
}

pub(crate) fn capacitor(plus: X, minus: X, capacitance: f64) -> X {
    element(plus, minus, |v, i| (i, capacitance * v.dot()))
}

pub(crate) fn inductor(plus: X, minus: X, inductance: f64) -> X {
    element(plus, minus, |v, i| (v, inductance * i.dot()))
}

pub(crate) const THERMAL_VOLTAGE: f64 = 0.025852;

pub(crate) fn diode(anode: X, cathode: X) -> X {
    current(
        anode,
        cathode,
        1e-14 * (((anode - cathode) / THERMAL_VOLTAGE).apply(Function::Exp) - 1.0),
    )
}

/// A square-law transistor with a threshold of 1 V; `polarity` is 1 for n and -1 for p.
pub(crate) fn mosfet(drain: X, gate: X, source: X, polarity: f64) {
    let forward = |vgs: X, vds: X| {
        let drive = vgs - 1.0;
        let on = vds.exceeds(drive).select(0.5 * drive * drive, (drive - 0.5 * vds) * vds);
        drive.exceeds(0.0).select(1e-4 * on, 0.0)
    };
    let [vgs, vgd, vds] = [gate - source, gate - drain, drain - source].map(|v| polarity * v);
    let flow = GROUND.exceeds(vds).select(-forward(vgd, -vds), forward(vgs, vds));
    current(drain, source, polarity * flow);
}

pub(crate) fn inverter(input: X, output: X, supply: X) {
    mosfet(output, input, GROUND, 1.0);
    mosfet(output, input, supply, -1.0);
}

/// An integral that starts at zero, with the break that says so.
pub(crate) fn integral(rate: X) -> (X, Break) {
    let x = free(0.0);
    equate(x.dot(), rate);
    (x, x.at(0.0))
}
