//! Machine code gives the interpreter's results to the last bit.

use amsel_analog::*;

use crate::bench::Bench;
use crate::expression::*;

fn assert_agreement(stop: f64, model: impl Fn() -> Vec<X>) {
    let run = |native| {
        let observed: Vec<_> = model().into_iter().map(X::observe).collect();
        let options = Options { stop: Some(stop), native, ..Options::default() };
        let mut bench = Bench::with(options, &[]);
        let values: Vec<_> = observed.iter().map(|&id| bench.at(stop, id)).collect();
        let statistics = bench.solver.statistics();
        assert!(statistics.steps > 100);
        (statistics.is_native, (values, bench.points.clone(), statistics.newton_iterations))
    };
    let [never, hot, always] =
        [NativeCode::Never, NativeCode::WhenHot, NativeCode::Always].map(run);
    let has_compiler = cfg!(any(target_arch = "x86_64", target_arch = "aarch64"));
    assert!(!never.0 && always.0 == has_compiler);
    assert!(never.1 == hot.1 && never.1 == always.1);
}

/// One copy is compiled in one lane, two in both, and more in a loop with or without an odd one.
const COPIES: [u32; 4] = [1, 2, 5, 6];

#[test]
fn every_operation_and_its_slope() {
    use Function::*;
    let functions = [
        Sqrt, Cbrt, Exp, Log, Log2, Log10, Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh,
        Asinh, Atanh, Floor, Ceil, Round, Trunc,
    ];
    let copy = |copy: u32| {
        let [x, y] = [0.5, 0.4].map(free);
        let both = |apply: fn(&mut Builder, Node, Node) -> Node| x.map(|b, x| apply(b, x, y.0));
        let others = [
            (x + 1.0).apply(Acosh),
            x / y,
            both(Builder::pow),
            both(Builder::atan2),
            both(Builder::max),
            both(|b, x, y| b.compare(Comparison::LessOrEqual, x, y)) * (x - y),
            both(|b, x, y| b.compare(Comparison::Equal, x, y)),
            // The branch not taken is NaN.
            x.exceeds(y).select((x - y).apply(Sqrt) * (x - y), 0.0),
        ];
        let terms = functions.iter().map(|&function| x.apply(function)).chain(others);
        let sum = terms.fold(GROUND, |sum, term| sum + term);
        equate(0.01 * x.dot() + x, 0.5 + 0.3 * sine(1.0 + f64::from(copy)));
        equate(0.01 * y.dot() + y, 0.4 + 0.01 * sum);
        y
    };
    for copies in COPIES {
        assert_agreement(3.0, || (0..copies).map(copy).collect());
    }
}

#[test]
fn rectifiers_whose_exponentials_are_limited() {
    let copy = |copy: u32| {
        let (input, output) = (terminal(), terminal());
        source(input, GROUND, 5.0 + f64::from(copy + 10) * sine(50.0));
        diode(input, output);
        capacitor(output, GROUND, 1e-5);
        resistor(output, GROUND, 1e3);
        output
    };
    for copies in COPIES {
        assert_agreement(0.2, || (0..copies).map(copy).collect());
    }
}

#[test]
fn a_chain_of_inverters_that_gets_hot() {
    assert_agreement(2e-6, || {
        let (supply, mut node) = (terminal(), terminal());
        source(supply, GROUND, 5.0);
        source(node, GROUND, 2.5 + 2.5 * sine(1e7));
        for _ in 0..21 {
            let output = terminal();
            inverter(node, output, supply);
            capacitor(output, GROUND, 1e-13);
            node = output;
        }
        vec![node]
    });
}
