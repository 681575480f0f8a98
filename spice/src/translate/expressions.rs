//! Expressions as VHDL.

use super::{Code, Translator, scopes::GROUND};
use crate::{
    FaultKind, Span,
    cursor::Word,
    definition::Formula,
    expression::{Expression, Kind, Operator},
    fault::Result,
};

/// Counts through parameters and functions.
const DEEPEST_NESTING: usize = 250;

/// The functions of `math_real`, by their names here, with their numbers of arguments.
const MATH: [(&str, &str, usize); 28] = [
    ("acos", "arccos", 1),
    ("acosh", "arccosh", 1),
    ("arctan", "arctan", 1),
    ("asin", "arcsin", 1),
    ("asinh", "arcsinh", 1),
    ("atan", "arctan", 1),
    ("atan2", "arctan", 2),
    ("atanh", "arctanh", 1),
    ("cbrt", "cbrt", 1),
    ("ceil", "ceil", 1),
    ("cos", "cos", 1),
    ("cosh", "cosh", 1),
    ("exp", "exp", 1),
    ("floor", "floor", 1),
    ("int", "trunc", 1),
    ("ln", "log", 1),
    ("log", "log", 1),
    ("log10", "log10", 1),
    ("max", "realmax", 2),
    ("min", "realmin", 2),
    ("round", "round", 1),
    ("sgn", "sign", 1),
    ("sign", "sign", 1),
    ("sin", "sin", 1),
    ("sinh", "sinh", 1),
    ("sqrt", "sqrt", 1),
    ("tan", "tan", 1),
    ("tanh", "tanh", 1),
];

#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    /// The instance in which names are looked up.
    level: usize,
    /// ngspice's behavioural sources and its parameters differ in `pow` and `pwr`.
    is_behavioural: bool,
    /// In one way of a choice, where a divisor may well be zero.
    may_be_skipped: bool,
    /// The arguments of the function whose body this is, and their values.
    arguments: (&'a [Word], &'a [Code]),
}

impl Context<'_> {
    pub(super) fn of_parameter(level: usize) -> Self {
        Context { level, is_behavioural: false, may_be_skipped: false, arguments: (&[], &[]) }
    }

    pub(super) fn of_source(level: usize) -> Self {
        Context { is_behavioural: true, ..Context::of_parameter(level) }
    }
}

fn truth(relation: &str) -> String {
    format!("spice.functions.truth({relation})")
}

impl<'n> Translator<'n> {
    /// A value that must be known before the run.
    pub(super) fn fixed_value(&mut self, expression: &Expression, level: usize) -> Result<Code> {
        let value = self.evaluate(expression, Context::of_parameter(level))?;
        if value.varies {
            let message = "this value cannot depend on time, a voltage or a current";
            return Err(expression.span.fault(FaultKind::Unsupported, message));
        }
        Ok(value)
    }

    pub(super) fn evaluate(&mut self, expression: &Expression, context: Context) -> Result<Code> {
        if self.depth >= DEEPEST_NESTING {
            let message = format!(
                "expressions, parameters and functions nest more than {DEEPEST_NESTING} deep"
            );
            return Err(expression.span.fault(FaultKind::LimitExceeded, message));
        }
        self.depth += 1;
        let value = self.evaluate_kind(expression, context);
        self.depth -= 1;
        self.spend(value.as_ref().map_or(0, |it| it.text.len()), expression.span)?;
        value
    }

    fn evaluate_kind(&mut self, expression: &Expression, context: Context) -> Result<Code> {
        Ok(match &expression.kind {
            Kind::Number(value) => Code::number(*value),
            Kind::Name(name) => self.named_value(name, context)?,
            Kind::Call(name, arguments) => self.call(name, arguments, context)?,
            Kind::Voltage(plus, minus) => self.voltage(plus, minus.as_ref(), context.level)?,
            Kind::Current(element) => Code::varying(self.current(element, context.level)?),
            Kind::Negation(operand) => match self.evaluate(operand, context)? {
                Code { number: Some(value), .. } => Code::number(-value),
                other => Code::of(format!("(-{other})"), [&other]),
            },
            Kind::Not(operand) => {
                let operand = self.evaluate(operand, context)?;
                Code::of(truth(&format!("{operand} = 0.0")), [&operand])
            }
            Kind::Chain(first, rest) => self.chain(first, rest, context)?,
            Kind::Conditional(parts) => {
                let parts =
                    self.evaluate_all(&parts[..], Context { may_be_skipped: true, ..context });
                self.choice(&parts?, context.level, expression.span)
            }
        })
    }

    /// A call would work out both values, and a fixed one that is not chosen may have none.
    fn choice(&mut self, parts: &[Code], level: usize, span: Span) -> Code {
        if parts.iter().any(|it| it.varies) {
            return Code::call("spice.functions.choose", parts);
        }
        let (function, [condition, yes, no]) =
            (self.names.fresh("if"), [0, 1, 2].map(|it| &parts[it]));
        let body = format!("if {condition} /= 0.0 then return {yes}; end if; return {no};");
        self.frames[level]
            .declare(format!("function {function} return real is begin {body} end;"), span);
        Code::fixed(function)
    }

    fn evaluate_all(&mut self, all: &[Expression], context: Context) -> Result<Vec<Code>> {
        all.iter().map(|it| self.evaluate(it, context)).collect()
    }

    pub(super) fn voltage(
        &mut self,
        plus: &Word,
        minus: Option<&Word>,
        level: usize,
    ) -> Result<Code> {
        let mut potential = |node| {
            let terminal = self.terminal(node, level)?;
            Ok(if terminal == GROUND { "0.0".to_owned() } else { terminal + "'reference" })
        };
        Ok(Code::varying(match minus {
            Some(minus) => format!("({} - {})", potential(plus)?, potential(minus)?),
            None => potential(plus)?,
        }))
    }

    fn named_value(&mut self, name: &Word, context: Context) -> Result<Code> {
        let (names, values) = context.arguments;
        if let Some(position) = names.iter().position(|it| it.text == name.text) {
            return Ok(values[position].clone());
        } else if let Some(value) = self.parameter(name, context.level)? {
            return Ok(value);
        }
        Ok(match name.text.as_str() {
            "time" => Code::varying("real'(now)".to_owned()),
            "temper" | "temp" => self.temperature.clone(),
            "vt" => Code::fixed(format!("spice.physics.thermal_voltage({})", self.temperature)),
            "gmin" => Code::fixed("spice.physics.gmin".to_owned()),
            "pi" => Code::number(std::f64::consts::PI),
            "e" => Code::number(std::f64::consts::E),
            "hertz" => {
                return Err(name.span.fault(FaultKind::Unsupported, "`hertz` is not supported"));
            }
            other => {
                let message = format!("there is no parameter `{other}`");
                return Err(name.span.fault(FaultKind::Unresolved, message));
            }
        })
    }

    fn chain(
        &mut self,
        first: &Expression,
        rest: &[(Operator, Expression)],
        context: Context,
    ) -> Result<Code> {
        let Code { mut text, mut varies, .. } = self.evaluate(first, context)?;
        for (operator, operand) in rest {
            let right = self.evaluate(operand, context)?;
            varies |= right.varies;
            let may_be_zero =
                right.varies || context.may_be_skipped && right.number.is_none_or(|it| it == 0.0);
            let call = |function: &str| format!("spice.functions.{function}({text}, {right})");
            let infix = match operator {
                Operator::Add => Ok('+'),
                Operator::Subtract => Ok('-'),
                Operator::Multiply => Ok('*'),
                Operator::Divide if !may_be_zero => Ok('/'),
                Operator::Divide => Err(call("divide")),
                Operator::Remainder => Err(call("remainder")),
                Operator::Power => Err(call("unsigned_power")),
                Operator::Relation(relation) => Err(truth(&format!("{text} {relation} {right}"))),
                Operator::And => Err(truth(&format!("{text} /= 0.0 and {right} /= 0.0"))),
                Operator::Or => Err(truth(&format!("{text} /= 0.0 or {right} /= 0.0"))),
            };
            match infix {
                Ok(symbol) => text += &format!(" {symbol} {right}"),
                Err(wrapped) => {
                    self.spend(wrapped.len(), operand.span)?;
                    text = wrapped;
                }
            }
        }
        Ok(Code { text: format!("({text})"), varies, number: None })
    }

    fn call(&mut self, name: &Word, arguments: &[Expression], context: Context) -> Result<Code> {
        let may_be_skipped =
            context.may_be_skipped || matches!(name.text.as_str(), "if" | "ternary_fcn");
        let values = self.evaluate_all(arguments, Context { may_be_skipped, ..context })?;
        let mut frames = self.frames[..=context.level].iter().rev();
        if let Some(function) = frames.find_map(|it| it.definition.functions.get(&name.text)) {
            return self.expand(name, function, &values, context);
        } else if let Some((_, function, count)) = MATH.iter().find(|it| it.0 == name.text) {
            require_arguments(name, *count, &values)?;
            return Ok(Code::call(&format!("ieee.math_real.{function}"), &values));
        }
        let (function, count) = match name.text.as_str() {
            "abs" => ("magnitude", 1),
            "nint" => ("nearest", 1),
            "u" | "stp" => ("unit_step", 1),
            "uramp" => ("unit_ramp", 1),
            "u2" => ("unit_clamp", 1),
            "pow" if context.is_behavioural => ("unsigned_power", 2),
            "pow" => ("power", 2),
            "pwr" if !context.is_behavioural => ("unsigned_power", 2),
            "pwr" | "pwrs" => ("signed_power", 2),
            "limit" => ("clamp", 3),
            "if" | "ternary_fcn" => {
                require_arguments(name, 3, &values)?;
                return Ok(self.choice(&values, context.level, name.span));
            }
            "table" | "tbl" => return interpolation("table", &values, name.span),
            "pwl" => return interpolation("extrapolate", &values, name.span),
            "ddt" => return self.derivative(name, &values, context.level),
            other => {
                let message = format!("the function `{other}` is neither defined nor supported");
                return Err(name.span.fault(FaultKind::Unsupported, message));
            }
        };
        require_arguments(name, count, &values)?;
        Ok(Code::call(&format!("spice.functions.{function}"), &values))
    }

    fn expand(
        &mut self,
        name: &Word,
        function: &Formula,
        values: &[Code],
        context: Context,
    ) -> Result<Code> {
        let body = function.body.as_ref().map_err(Clone::clone)?;
        require_arguments(name, function.arguments.len(), values)?;
        self.evaluate(body, Context { arguments: (&function.arguments, values), ..context })
    }

    fn derivative(&mut self, name: &Word, values: &[Code], level: usize) -> Result<Code> {
        require_arguments(name, 1, values)?;
        let (quantity, frame) = (self.names.fresh("ddt"), &mut self.frames[level]);
        frame.declare(format!("quantity {quantity} : real;"), name.span);
        frame.state(format!("{quantity} == {};", values[0]), name.span);
        Ok(Code::varying(quantity + "'dot"))
    }
}

fn require_arguments(name: &Word, count: usize, values: &[Code]) -> Result<()> {
    if values.len() == count {
        return Ok(());
    }
    let plural = if count == 1 { "" } else { "s" };
    let message = format!("`{name}` takes {count} argument{plural}, not {}", values.len());
    Err(name.span.fault(FaultKind::Mismatch, message))
}

/// A call of `table` or `extrapolate`. The values are the argument and then the points.
pub(super) fn interpolation(function: &str, values: &[Code], span: Span) -> Result<Code> {
    let fault = |message: &str| Err(span.fault(FaultKind::Mismatch, message));
    let [x, points @ ..] = values else { return fault("this needs an argument and points") };
    let abscissas: Vec<_> = points.iter().step_by(2).filter_map(|it| it.number).collect();
    if points.is_empty() || points.len() % 2 == 1 {
        fault("this needs its points as pairs of values")
    } else if points.len() == 2 {
        Ok(points[1].clone())
    } else if !abscissas.is_sorted() {
        fault("the points must be in ascending order")
    } else {
        Ok(Code::of(format!("spice.functions.{function}({x}, ({}))", Code::list(points)), values))
    }
}
