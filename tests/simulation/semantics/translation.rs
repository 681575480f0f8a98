//! The core language as VHDL-AMS.

use super::language::{Condition, Expr, Program, START, Statement, VARIABLES};

fn list(prefix: &str, count: usize) -> String {
    (0..count).map(|index| format!("{prefix}{index}")).collect::<Vec<_>>().join(", ")
}

pub(super) fn to_vhdl(program: &Program) -> String {
    let signals = list("g", program.signals);
    let mut text = format!(
        "entity core is end;\narchitecture translated of core is\nsignal {signals} : real := 0.0;\n"
    );
    if !program.quantities.is_empty() {
        text += &format!(
            "quantity {} : real;\nbegin\nbreak on {signals};\n",
            list("q", program.quantities.len())
        );
    } else {
        text += "begin\n";
    }
    for (index, quantity) in program.quantities.iter().enumerate() {
        text += &format!(
            "break q{index} => {:?};\nq{index}'dot == {};\n",
            quantity.initial,
            expr(&quantity.derivative)
        );
    }
    for body in &program.processes {
        let (variables, body) = (list("v", VARIABLES), statements(body, &signals));
        text += &format!(
            "process\nvariable held, {variables} : real := 0.0;\nbegin\nwait for {START} sec;\nloop\n{body}end loop;\nend process;\n"
        );
    }
    text + "end;\n"
}

fn expr(value: &Expr) -> String {
    match value {
        Expr::Constant(value) => format!("({value:?})"),
        Expr::Variable(index) => format!("v{index}"),
        Expr::Signal(index) => format!("g{index}"),
        Expr::Quantity(index) => format!("q{index}"),
        Expr::Sum(a, b) => format!("({} + {})", expr(a), expr(b)),
        Expr::Product(a, b) => format!("({} * {})", expr(a), expr(b)),
    }
}

fn condition(test: &Condition) -> String {
    match test {
        Condition::False => "false".into(),
        Condition::Less(a, b) => format!("{} < {}", expr(a), expr(b)),
        Condition::Side { quantity, level, is_above } => {
            format!("q{quantity}'above({level:?}) = {is_above}")
        }
        Condition::And(a, b) => format!("({} and {})", condition(a), condition(b)),
    }
}

fn statements(body: &[Statement], signals: &str) -> String {
    let inner = |body| statements(body, signals);
    let statement = |statement| match statement {
        &Statement::Assign(variable, ref value) => format!("v{variable} := {};\n", expr(value)),
        Statement::Send { signal, value, delay } => {
            format!("g{signal} <= transport {} after {delay} sec;\n", expr(value))
        }
        Statement::Break(quantity, value) => format!("break q{quantity} => {};\n", expr(value)),
        Statement::If(test, then, otherwise) => format!(
            "if {} then\n{}else\n{}end if;\n",
            condition(test),
            inner(then),
            inner(otherwise)
        ),
        Statement::While(test, body) => {
            format!("while {} loop\n{}end loop;\n", condition(test), inner(body))
        }
        // A core wait lasts at least a delta, and needs no event to end.
        Statement::Wait { on, until } => {
            let levels: String = until
                .levels()
                .iter()
                .map(|(quantity, level)| format!(", q{quantity}'above({level:?})"))
                .collect();
            let ends = format!("g{on} /= held or {}", condition(until));
            format!(
                "held := g{on};\nwait for 0 ns;\nwhile not ({ends}) loop wait on {signals}{levels}; end loop;\n"
            )
        }
    };
    body.iter().map(statement).collect()
}
