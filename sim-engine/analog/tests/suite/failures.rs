//! Failures name the equations and unknowns at fault.

use amsel_analog::*;

use crate::bench::{Bench, near};
use crate::expression::*;

fn failure_by(stop: f64, breaks: &[Break]) -> Failure {
    let mut bench = Bench::unsolved(Options { stop: Some(stop), ..Options::default() });
    let start = bench.solver.solve_quiescent(&mut NoHost, breaks);
    start.and_then(|_| bench.try_run(stop)).unwrap_err()
}

fn sorted<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort();
    items
}

#[test]
fn a_root_that_ceases_to_exist() {
    quantity(now());
    let (id, root) = declare(Role::Free, 1.0);
    equate(root * root, 1.0 - now());
    let Failure::NoConvergence { time, part } = failure_by(2.0, &[]) else { panic!() };
    near(time, 1.0, 1e-6);
    assert_eq!(part, Part { origins: vec![Origin(2)], unknowns: vec![id] });
}

#[test]
fn a_solution_that_blows_up() {
    let (id, x) = declare(Role::Free, 0.0);
    equate(x.dot(), x * x);
    let Failure::NoConvergence { time, part } = failure_by(2.0, &[x.at(1.0)]) else { panic!() };
    near(time, 1.0, 1e-2);
    assert_eq!(part, Part { origins: vec![Origin(1)], unknowns: vec![id] });
}

#[test]
fn nan_is_blamed_on_the_branch_where_it_arises() {
    let node = terminal();
    resistor(node, GROUND, 1.0);
    let (_, i) = branch(node, GROUND);
    let root = (1.0 - now()).apply(Function::Sqrt);
    equate_if(input(0.0).1, vec![equation(i, 0.0)], vec![equation(i, root)]);
    node.observe();
    let Failure::NotFinite { time, part } = failure_by(2.0, &[]) else { panic!() };
    near(time, 1.0, 1e-6);
    assert_eq!(part.origins, [Origin(3)]);
}

#[test]
fn floating_island() {
    let (grounded, east, west) = (terminal(), terminal(), terminal());
    resistor(grounded, GROUND, 1.0);
    source(east, west, 1.0);
    resistor(east, west, 50.0);
    let Failure::Floating { potentials } = build().unwrap_err() else { panic!() };
    assert_eq!(potentials.iter().map(|id| id.index()).collect::<Vec<_>>(), [1, 2]);
}

#[test]
fn an_open_port_is_no_fault() {
    let open = terminal().observe();
    assert_eq!(Bench::at_rest().read(open), 0.0);
}

#[test]
fn parallel_sources() {
    let rail = terminal();
    source(rail, GROUND, 5.0);
    resistor(rail, GROUND, 1.0);
    source(rail, GROUND, 3.3);
    let Failure::Structural { equations: 4, unknowns: 4, overdetermined, underdetermined } =
        build().unwrap_err()
    else {
        panic!()
    };
    assert_eq!(sorted(overdetermined.origins), [Origin(1), Origin(3)]);
    assert_eq!(sorted(underdetermined.unknowns.iter().map(|id| id.index()).collect()), [1, 3]);
}

#[test]
fn a_quantity_in_no_equation() {
    quantity(now().dot());
    let (lost, _) = declare(Role::Free, 0.0);
    let Failure::Structural { equations: 1, unknowns: 2, underdetermined, .. } =
        build().unwrap_err()
    else {
        panic!()
    };
    assert_eq!(underdetermined, Part { origins: vec![], unknowns: vec![lost] });
}

#[test]
fn equations_that_say_the_same() {
    let [(first, a), (second, b), (_, c)] = [(); 3].map(|()| declare(Role::Free, 0.0));
    equate(c * c * c + c, 2.0);
    equate(a + b, 1.0);
    equate(2.0 * a + 2.0 * b, 2.0);
    let Failure::Singular { part, .. } = failure_by(1.0, &[]) else { panic!() };
    assert_eq!(sorted(part.origins), [Origin(2), Origin(3)]);
    assert_eq!(sorted(part.unknowns), [first, second]);
}

#[test]
fn a_current_source_into_an_open_switch() {
    let node = terminal();
    current(GROUND, node, 1e-3);
    let (control, is_closed) = input(1.0);
    let (v, i) = branch(node, GROUND);
    equate_if(is_closed, vec![equation(v, 0.0)], vec![equation(i, 0.0)]);
    let mut bench = Bench::new(1.0, 1e-4, &[]);
    bench.solver.set_input(control, 0.0);
    let Err(Failure::Singular { part, .. }) = bench.solver.restart(&mut NoHost, 0.0, &[]) else {
        panic!()
    };
    assert!(part.origins.contains(&Origin(3)) && part.unknowns[0].index() == 0, "{part:?}");
}

#[test]
fn a_break_on_a_quantity_with_no_derivative() {
    let broken = quantity(now()).at(1.0);
    assert_eq!(failure_by(1.0, &[broken]), Failure::NotDifferential(broken.element));
}

#[test]
fn cancellation() {
    struct Impatient;
    impl Host for Impatient {
        fn call(&mut self, _: FunctionId, _: &[f64], _: Option<&mut [f64]>) -> Option<f64> {
            None
        }

        fn is_cancelled(&mut self) -> bool {
            true
        }
    }
    let mut bench = Bench::new(1.0, 1e-4, &[]);
    assert_eq!(bench.solver.step(&mut Impatient, 1.0), Err(Failure::Cancelled));
}
