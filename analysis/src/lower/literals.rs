//! Numeric, physical, character and string literals.

use amsel_syntax::{
    SyntaxKind, SyntaxToken,
    literal::{self, LiteralError},
};

use super::{
    calls::Argument,
    operands::{Form, Operand},
    *,
};

impl<'a> Analyser<'a> {
    pub(super) fn literal(&mut self, token: &SyntaxToken) -> Option<Operand<'a>> {
        let range = token.text_range();
        let form = match token.kind() {
            SyntaxKind::NullKw => Form::Null,
            SyntaxKind::StringLiteral => Form::String(literal::string(token.text())),
            SyntaxKind::BitStringLiteral => {
                Form::String(self.lexed(literal::bit_string(token.text()), range)?)
            }
            SyntaxKind::CharacterLiteral => {
                let named = self.simple_name(Word::of(token));
                return Some(self.operand_of(named, range));
            }
            _ => {
                let value = self.number(token)?;
                let ty = match value {
                    Scalar::Real(_) => TypeId::UNIVERSAL_REAL,
                    _ => TypeId::UNIVERSAL_INTEGER,
                };
                Form::Typed(self.expr(ExprKind::Literal(value), ty, range, Staticness::Local), ty)
            }
        };
        Some(Operand::new(form, range))
    }

    fn number(&mut self, token: &SyntaxToken) -> Option<Scalar> {
        let value = match token.kind() {
            SyntaxKind::RealLiteral => literal::real(token.text()).map(Scalar::Real),
            _ => literal::integer(token.text()).and_then(|value| {
                value.try_into().map(Scalar::Integer).map_err(|_| LiteralError::TooLarge)
            }),
        };
        self.lexed(value, token.text_range())
    }

    /// A malformed literal is a syntax error already.
    pub(super) fn lexed<T>(
        &mut self,
        value: Result<T, LiteralError>,
        range: TextRange,
    ) -> Option<T> {
        if matches!(value, Err(LiteralError::TooLarge)) {
            self.error("out-of-range", range, "this literal is too large");
        }
        value.ok()
    }

    pub(super) fn physical_literal(&mut self, node: &ast::PhysicalLiteral) -> Option<Operand<'a>> {
        let (unit_name, range) = (node.unit()?, node.span());
        if self.is_measured(node) {
            return self.measured_literal(node);
        }
        let is_unit = |kind: &DeclKind| matches!(kind, DeclKind::PhysicalUnit { .. });
        let unit = self.declaration_named(Some(unit_name), "a unit of a physical type", is_unit)?;
        let number = self.number(&node.number()?)?;
        let literal = self.physical_value(unit, number, range);
        let Some(exponent) = node.exponent() else { return Some(literal) };
        let operands = vec![Argument::of(literal), Argument::of(self.operand(&exponent))];
        Some(self.operator(Word::implied("\"**\"", range), operands, range))
    }

    pub(super) fn physical_value(
        &mut self,
        unit: DeclId,
        number: Scalar,
        range: TextRange,
    ) -> Operand<'a> {
        let DeclKind::PhysicalUnit { ty, value } = self.decl(unit).kind else {
            return Operand::error(range);
        };
        let Some(scaled) = scale(number, value) else {
            self.error("out-of-range", range, "this literal is too large");
            return Operand::error(range);
        };
        let is_local = !self.is_1993() || self.base(ty) != self.base(self.std.time);
        let staticness = if is_local { Staticness::Local } else { Staticness::Global };
        let expr = self.expr(ExprKind::Literal(Scalar::Physical(scaled)), ty, range, staticness);
        self.typed(expr, range)
    }

    pub(super) fn string_literal(&mut self, text: &str, ty: TypeId, range: TextRange) -> Expr {
        let element = self.element_type(ty).unwrap_or(TypeId::ERROR);
        let literals = self.literals(element);
        let is_character = self.base(element) == self.base(self.std.character);
        let mut positions = Vec::with_capacity(text.len());
        for character in text.chars() {
            if is_character {
                // Text beyond Latin-1 keeps its UTF-8 bytes, as it does in tools that read bytes.
                match u8::try_from(character) {
                    Ok(byte) => positions.push(byte.into()),
                    Err(_) => positions.extend(character.to_string().bytes().map(u32::from)),
                }
                continue;
            }
            let is_it = |&literal: &DeclId| {
                self.decl(literal).name.as_str().chars().eq(['\'', character, '\''])
            };
            let Some(position) = literals.iter().position(is_it) else {
                let message =
                    format!("`'{character}'` is not a value of `{}`", self.type_name(element));
                self.error("type-mismatch", range, message);
                return self.error_expr(range);
            };
            positions.push(position as u32);
        }
        self.expr(ExprKind::String(positions), ty, range, Staticness::Local)
    }
}

/// A number of units, in the base unit. A decimal is scaled exactly, so `0.1 hr` is `6 min`.
fn scale(number: Scalar, unit: i128) -> Option<i128> {
    let Scalar::Real(real) = number else { return number.position()?.checked_mul(unit) };
    let text = format!("{real:e}");
    let (mantissa, exponent) = text.split_once('e')?;
    let decimals = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
    let product = mantissa.replace('.', "").parse::<i128>().ok()?.checked_mul(unit)?;
    let exponent = exponent.parse::<i32>().ok()? - decimals;
    match (10i128.checked_pow(exponent.unsigned_abs()), exponent < 0) {
        (Some(power), true) => Some(product.checked_add(power / 2)? / power),
        (None, true) => Some(0),
        (power, false) => product.checked_mul(power?),
    }
}
