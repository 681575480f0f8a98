//! Sources that follow voltages and currents: linearly, by a polynomial, a table or an expression.

use super::{
    Code, Translator,
    branches::Branch,
    expressions::{Context, interpolation},
};
use crate::{
    FaultKind,
    cursor::{Cursor, Word},
    fault::Result,
};

impl Translator<'_> {
    pub(super) fn controlled_source(&mut self, name: &Word, mut cursor: Cursor) -> Result<()> {
        let branch = self.branch(name, &mut cursor)?;
        let mut ahead = cursor;
        let keyword = ahead.take(cursor.peek().len());
        // A controlling node may have the name of a keyword.
        let is_keyword = ahead.rest().starts_with(['=', '{', '\'', '(']);
        let value = match keyword.text.as_str() {
            "value" | "vol" | "cur" if is_keyword => {
                cursor = ahead;
                cursor.eat("=");
                self.evaluate(&cursor.expression()?, Context::of_source(self.level()))?
            }
            "table"
                if is_keyword
                    || ahead.rest().starts_with("v(")
                    || ahead.rest().starts_with("i(") =>
            {
                cursor = ahead;
                self.table(&keyword, &mut cursor)?
            }
            "poly" if is_keyword => {
                cursor = ahead;
                let dimension = cursor.word("the number of controls")?;
                let Ok(count @ 1..) = dimension.text.parse() else {
                    let message = "expected the number of controls";
                    return Err(dimension.span.fault(FaultKind::Syntax, message));
                };
                self.polynomial(name, Some(count), &mut cursor)?
            }
            "laplace" | "freq" | "chebyshev" | "and" | "nand" | "or" | "nor" | "pwl" | "q"
            | "f"
                if is_keyword =>
            {
                let message = format!("`{keyword}` sources are not supported");
                return Err(keyword.span.fault(FaultKind::Unsupported, message));
            }
            other => {
                if ["vcvs", "vccs", "ccvs", "cccs"].contains(&other) {
                    cursor = ahead;
                }
                self.polynomial(name, None, &mut cursor)?
            }
        };
        self.drive(&branch, name.text.starts_with(['e', 'h']), value, cursor)
    }

    pub(super) fn behavioural_source(&mut self, name: &Word, mut cursor: Cursor) -> Result<()> {
        let branch = self.branch(name, &mut cursor)?;
        let is_voltage = cursor.eat_word("v");
        if !is_voltage && !cursor.eat_word("i") {
            return Err(cursor.expected("`v=` or `i=`"));
        }
        cursor.expect("=")?;
        let value = self.evaluate(&cursor.expression()?, Context::of_source(self.level()))?;
        self.drive(&branch, is_voltage, value, cursor)
    }

    fn drive(
        &mut self,
        branch: &Branch,
        is_voltage: bool,
        value: Code,
        rest: Cursor,
    ) -> Result<()> {
        let mut settings = self.settings(rest, self.level())?;
        match is_voltage {
            true => self.set_voltage(branch, value),
            false => self.set_current(branch, value.times(settings.take("m"))),
        }
        self.refuse_rest(settings, "a controlled source")
    }

    fn table(&mut self, keyword: &Word, cursor: &mut Cursor) -> Result<Code> {
        cursor.eat("=");
        let argument = cursor.operand()?;
        let mut values = vec![self.evaluate(&argument, Context::of_source(self.level()))?];
        cursor.eat("=");
        values.extend(self.coefficients(cursor)?);
        interpolation("table", &values, keyword.span)
    }

    fn coefficients(&mut self, cursor: &mut Cursor) -> Result<Vec<Code>> {
        let mut values = Vec::new();
        while values.is_empty() || (cursor.has_more() && !cursor.is_at_assignment()) {
            let value = cursor.value("a value")?;
            values.push(self.evaluate(&value, Context::of_parameter(self.level()))?);
        }
        Ok(values)
    }

    /// With no `dimension` there is one control, and a lone coefficient is its gain.
    fn polynomial(
        &mut self,
        name: &Word,
        dimension: Option<usize>,
        cursor: &mut Cursor,
    ) -> Result<Code> {
        let mut controls = Vec::new();
        for _ in 0..dimension.unwrap_or(1) {
            controls.push(if name.text.starts_with(['e', 'g']) {
                let (plus, minus) = (Self::node_name(cursor)?, Self::node_name(cursor)?);
                self.voltage(&plus, Some(&minus), self.level())?.text
            } else {
                self.current(&cursor.word("the name of a source")?, self.level())?
            });
        }
        let mut coefficients = self.coefficients(cursor)?;
        match (dimension, coefficients.len()) {
            (None, 1) => coefficients.insert(0, Code::number(0.0)),
            (Some(1), 1) => self.warn(
                cursor.card,
                "a lone coefficient of `poly(1)` is a constant, as in ngspice; PSpice and SPICE 2 \
                 take it for the gain, which needs a 0 before it here",
            ),
            _ => {}
        }
        let (mut sum, mut factors) = ("(0.0".to_owned(), Vec::new());
        for coefficient in coefficients {
            self.spend(100 * factors.len(), cursor.card)?;
            if coefficient.number != Some(0.0) {
                sum += &format!(" + {coefficient}");
                sum.extend(factors.iter().map(|&it: &usize| format!(" * {}", controls[it])));
            }
            advance(&mut factors, controls.len());
        }
        Ok(Code::varying(sum + ")"))
    }
}

/// Goes to the next term in SPICE's order: 1, a, b, a·a, a·b, b·b, a·a·a, a·a·b and so on.
fn advance(factors: &mut Vec<usize>, controls: usize) {
    match factors.iter().rposition(|&it| it + 1 < controls) {
        Some(position) => {
            let next = factors[position] + 1;
            factors[position..].fill(next);
        }
        None => *factors = vec![0; factors.len() + 1],
    }
}
