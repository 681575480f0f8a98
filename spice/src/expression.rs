//! The expressions of parameters and of behavioural sources.

use crate::{
    FaultKind, Span,
    cursor::{Cursor, Word},
    fault::Result,
    number,
};

const DEEPEST_NESTING: usize = 60;

#[derive(Debug)]
pub(crate) struct Expression {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum Kind {
    Number(f64),
    Name(Word),
    Call(Word, Vec<Expression>),
    Voltage(Word, Option<Word>),
    Current(Word),
    Negation(Box<Expression>),
    Not(Box<Expression>),
    /// Operators of one precedence, from left to right. A long sum is a shallow tree.
    Chain(Box<Expression>, Vec<(Operator, Expression)>),
    Conditional(Box<[Expression; 3]>),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Operator {
    Or,
    And,
    /// As VHDL spells it.
    Relation(&'static str),
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
}

const POWER: u8 = 7;

/// With their precedences. A spelling comes before those that it starts with.
const OPERATORS: [(&str, Operator, u8); 18] = [
    ("||", Operator::Or, 1),
    ("|", Operator::Or, 1),
    ("&&", Operator::And, 2),
    ("&", Operator::And, 2),
    ("==", Operator::Relation("="), 3),
    ("!=", Operator::Relation("/="), 3),
    ("<>", Operator::Relation("/="), 3),
    ("<=", Operator::Relation("<="), 4),
    (">=", Operator::Relation(">="), 4),
    ("<", Operator::Relation("<"), 4),
    (">", Operator::Relation(">"), 4),
    ("+", Operator::Add, 5),
    ("-", Operator::Subtract, 5),
    ("**", Operator::Power, POWER),
    ("^", Operator::Power, POWER),
    ("*", Operator::Multiply, 6),
    ("/", Operator::Divide, 6),
    ("%", Operator::Remainder, 6),
];

impl Expression {
    /// Whether it names a voltage, a current or time.
    pub(crate) fn reads_circuit(&self) -> bool {
        match &self.kind {
            Kind::Number(_) => false,
            Kind::Name(name) => name.text == "time",
            Kind::Voltage(..) | Kind::Current(_) => true,
            Kind::Call(_, arguments) => arguments.iter().any(Self::reads_circuit),
            Kind::Conditional(parts) => parts.iter().any(Self::reads_circuit),
            Kind::Negation(operand) | Kind::Not(operand) => operand.reads_circuit(),
            Kind::Chain(first, rest) => {
                first.reads_circuit() || rest.iter().any(|(_, it)| it.reads_circuit())
            }
        }
    }
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '.' | '#' | '$')
}

impl Cursor<'_> {
    /// As much as forms an expression.
    pub(crate) fn expression(&mut self) -> Result<Expression> {
        self.conditional(0)
    }

    /// One field of a list: a number, a name or an expression in braces, with an optional sign.
    pub(crate) fn value(&mut self, what: &str) -> Result<Expression> {
        self.skip_separators();
        let (start, is_negative) = (*self, self.eat("-"));
        if !is_negative {
            self.eat("+");
        }
        if self.is_done() || self.is_at_assignment() {
            return Err(self.expected(what));
        }
        let is_enclosed = self.rest().starts_with(['{', '\'']);
        let mut value = match self.name() {
            Some(name) => Expression { span: name.span, kind: Kind::Name(name) },
            None => self.primary(0)?,
        };
        let is_followed = !self.follows_space() && !self.peek().is_empty();
        if is_followed && !is_enclosed {
            let mut fault = start.expected(what);
            fault.message += "; an expression needs braces";
            return Err(fault);
        }
        if is_negative {
            let span = self.since(start.position());
            value = Expression { kind: Kind::Negation(Box::new(value)), span };
        }
        Ok(value)
    }

    /// A call, or an expression in brackets or braces.
    pub(crate) fn operand(&mut self) -> Result<Expression> {
        self.primary(0)
    }

    fn name(&mut self) -> Option<Word> {
        let rest = self.rest();
        let length = rest.find(|it| !is_in_name(it)).unwrap_or(rest.len());
        rest.starts_with(|it: char| it.is_alphabetic() || it == '_').then(|| self.take(length))
    }

    fn conditional(&mut self, depth: usize) -> Result<Expression> {
        let condition = self.binary(0, depth)?;
        if !self.eat("?") {
            return Ok(condition);
        }
        let yes = self.conditional(depth + 1)?;
        self.expect(":")?;
        let no = self.conditional(depth + 1)?;
        let span = self.since(condition.span);
        Ok(Expression { kind: Kind::Conditional(Box::new([condition, yes, no])), span })
    }

    fn operator(&self) -> Option<(&'static str, Operator, u8)> {
        OPERATORS.into_iter().find(|(text, ..)| self.rest().starts_with(text))
    }

    /// The operators whose precedence is above `floor`.
    fn binary(&mut self, floor: u8, depth: usize) -> Result<Expression> {
        let start = self.position();
        let mut left = self.unary(depth)?;
        while let Some((.., level)) = self.operator().filter(|it| it.2 > floor) {
            let mut rest = Vec::new();
            while let Some((text, operator, _)) = self.operator().filter(|it| it.2 == level) {
                self.take(text.len());
                rest.push((operator, self.binary(level, depth)?));
            }
            left = Expression { kind: Kind::Chain(Box::new(left), rest), span: self.since(start) };
        }
        Ok(left)
    }

    fn unary(&mut self, depth: usize) -> Result<Expression> {
        let start = self.position();
        if depth > DEEPEST_NESTING {
            let message = format!("this expression nests more than {DEEPEST_NESTING} deep");
            return Err(self.here().fault(FaultKind::LimitExceeded, message));
        }
        let wrap = if self.eat("-") {
            Kind::Negation
        } else if self.eat("!") || self.eat("~") {
            Kind::Not
        } else if self.eat("+") {
            return self.binary(POWER - 1, depth + 1);
        } else {
            return self.primary(depth);
        };
        let operand = self.binary(POWER - 1, depth + 1)?;
        Ok(Expression { kind: wrap(Box::new(operand)), span: self.since(start) })
    }

    fn primary(&mut self, depth: usize) -> Result<Expression> {
        let start = self.position();
        for (open, close) in [("(", ")"), ("{", "}"), ("'", "'")] {
            if self.eat(open) {
                let inner = self.conditional(depth + 1)?;
                self.expect(close)?;
                return Ok(Expression { span: self.since(start), ..inner });
            }
        }
        let kind = match self.name() {
            Some(name) if self.eat("(") => self.call(name, depth)?,
            Some(name) => Kind::Name(name),
            None => self.number()?,
        };
        Ok(Expression { kind, span: self.since(start) })
    }

    fn number(&mut self) -> Result<Kind> {
        let Some((value, length)) = number::leading(self.rest()) else {
            return Err(self.expected("a value"));
        };
        // ngspice reads `4k7` as 4000 and LTspice as 4700.
        if !value.is_finite() || self.rest()[length..].starts_with(is_in_name) {
            return Err(self.expected("a number"));
        }
        self.take(length);
        Ok(Kind::Number(value))
    }

    fn call(&mut self, name: Word, depth: usize) -> Result<Kind> {
        let kind = match name.text.as_str() {
            "v" => {
                let plus = self.operand_name("a node")?;
                self.eat(",");
                let has_minus = !self.rest().starts_with(')');
                Kind::Voltage(plus, has_minus.then(|| self.operand_name("`)`")).transpose()?)
            }
            "i" => Kind::Current(self.operand_name("the name of an element")?),
            _ => {
                let mut arguments = Vec::new();
                while !self.rest().starts_with(')') && (arguments.is_empty() || self.eat(",")) {
                    arguments.push(self.conditional(depth + 1)?);
                }
                Kind::Call(name, arguments)
            }
        };
        self.expect(")")?;
        Ok(kind)
    }

    fn operand_name(&mut self, what: &str) -> Result<Word> {
        if self.peek().is_empty() { Err(self.expected(what)) } else { self.word(what) }
    }
}
