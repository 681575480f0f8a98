//! `'image`, `'value` and `to_string`. VHDL strings are Latin-1, one byte for each character.

use super::{
    Address, Machine, Trap,
    number_format::{Number, c_format, parse_number, real_image},
};
use crate::ir::{ScalarKind, ScalarTypeId, TextService, Word, real, word};

pub(crate) fn without_quotes(literal: &str) -> &str {
    literal.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')).unwrap_or(literal)
}

pub(super) fn decode(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

impl Machine<'_> {
    pub(crate) fn string(&self, address: Address, length: Word) -> Result<String, Trap> {
        Ok(decode(self.memory.bytes(address, length)?))
    }

    pub(super) fn new_bytes(&mut self, bytes: &[u8]) -> Result<[Word; 2], Trap> {
        let length = bytes.len() as Word;
        let address = self.arena.allocate(&mut self.memory, length)?;
        self.memory.bytes_mut(address, length)?.copy_from_slice(bytes);
        Ok([address, length])
    }

    pub(super) fn new_string(&mut self, text: &str) -> Result<[Word; 2], Trap> {
        self.new_bytes(&text.chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect::<Vec<_>>())
    }

    pub(crate) fn image(&self, ty: ScalarTypeId, value: Word) -> String {
        match &self.program.scalar_types[ty].kind {
            ScalarKind::Enumeration(literals) => literals
                .get(value as usize)
                .map_or_else(|| value.to_string(), |&literal| literal.to_owned()),
            ScalarKind::Integer => value.to_string(),
            ScalarKind::Real => real_image(real(value)),
            ScalarKind::Physical { units, is_time } => {
                format!(
                    "{} {}",
                    i128::from(value) * self.scale(*is_time),
                    units.first().map_or("", |unit| unit.0)
                )
            }
        }
    }

    /// How many base units one count of a physical type stands for.
    fn scale(&self, is_time: bool) -> i128 {
        if is_time { self.program.tick.femtoseconds() } else { 1 }
    }

    #[cold]
    pub(crate) fn range_error(&self, ty: ScalarTypeId, value: Word, low: Word, high: Word) -> Trap {
        let [value, low, high] = [value, low, high].map(|value| self.image(ty, value));
        let name = self.program.scalar_types[ty].name;
        Trap::Error(format!("{value} is outside the range {low} to {high} of `{name}`"))
    }

    pub(super) fn serve_text(
        &mut self,
        service: TextService,
        arguments: &[Word],
    ) -> Result<[Word; 2], Trap> {
        let text = match service {
            TextService::Image(ty) => self.image(ty, arguments[0]),
            TextService::ToString(ty) => representation(&self.image(ty, arguments[0])),
            TextService::Characters(ty) => {
                let width = self.program.scalar_types[ty].width();
                let mut text = String::new();
                for offset in (0..arguments[1]).step_by(width.size() as usize) {
                    text += &representation(
                        &self.image(ty, self.memory.load(arguments[0] + offset, width)?),
                    );
                }
                text
            }
            TextService::Value(ty) => {
                let text = self.string(arguments[0], arguments[1])?;
                let name = self.program.scalar_types[ty].name;
                let value = self.parse(ty, text.trim());
                return Ok([
                    value.ok_or_else(|| {
                        Trap::Error(format!("\"{text}\" is not a value of `{name}`"))
                    })?,
                    0,
                ]);
            }
            TextService::Fixed if arguments[1] == 0 => real_image(real(arguments[0])),
            TextService::Fixed => {
                format!("{:.*}", arguments[1].clamp(0, 1000) as usize, real(arguments[0]))
            }
            TextService::Formatted => {
                let format = self.string(arguments[1], arguments[2])?;
                c_format(&format, real(arguments[0])).ok_or_else(|| {
                    Trap::Error(format!("\"{format}\" is not a format for a real"))
                })?
            }
            TextService::TimeIn(ty) => self.time_in(ty, arguments[0], arguments[1])?,
            TextService::Digits { bits } => {
                let digit = |group: &[u8]| {
                    let value =
                        group.iter().fold(0, |value, &bit| value << 1 | usize::from(bit & 1));
                    char::from(b"0123456789ABCDEF"[value])
                };
                self.memory
                    .bytes(arguments[0], arguments[1])?
                    .rchunks(bits.into())
                    .rev()
                    .map(digit)
                    .collect()
            }
        };
        self.new_string(&text)
    }

    fn parse(&self, ty: ScalarTypeId, text: &str) -> Option<Word> {
        match &self.program.scalar_types[ty].kind {
            ScalarKind::Enumeration(literals) => {
                let text = if text.starts_with(['\'', '\\']) {
                    text.to_owned()
                } else {
                    text.to_lowercase()
                };
                Some(literals.iter().position(|&literal| literal == text)? as Word)
            }
            ScalarKind::Integer => match parse_number(text)? {
                Number::Integer(value) => value.try_into().ok(),
                Number::Real(_) => None,
            },
            ScalarKind::Real => match parse_number(text)? {
                Number::Integer(value) => Some(word(value as f64)),
                Number::Real(value) => Some(word(value)),
            },
            ScalarKind::Physical { units, is_time } => {
                let (number, unit) = text.rsplit_once(char::is_whitespace).unwrap_or(("1", text));
                let unit = units.iter().find(|(name, _)| *name == unit.to_lowercase())?.1;
                let position = match parse_number(number.trim())? {
                    Number::Integer(count) => count.checked_mul(unit)?,
                    Number::Real(count) => (count * unit as f64).round() as i128,
                };
                (position / self.scale(*is_time)).try_into().ok()
            }
        }
    }

    fn time_in(&self, ty: ScalarTypeId, value: Word, unit: Word) -> Result<String, Trap> {
        let [value, unit] = [value, unit].map(|ticks| i128::from(ticks) * self.scale(true));
        let ScalarKind::Physical { units, .. } = &self.program.scalar_types[ty].kind else {
            return Ok(String::new());
        };
        let Some((name, _)) = units.iter().find(|(_, position)| *position == unit) else {
            return Err(Trap::Error(format!("{unit} fs is not a unit of `time`")));
        };
        let mut text = format!("{}{}", if value < 0 { "-" } else { "" }, value.abs() / unit);
        let mut rest = value.abs() % unit;
        for place in 0..20 {
            if rest == 0 {
                break;
            }
            text += &format!("{}{}", if place == 0 { "." } else { "" }, rest * 10 / unit);
            rest = rest * 10 % unit;
        }
        Ok(format!("{text} {name}"))
    }
}

/// An image without the quotes of a character or the backslashes of an extended identifier.
fn representation(image: &str) -> String {
    match image.strip_prefix('\\').and_then(|rest| rest.strip_suffix('\\')) {
        Some(extended) => extended.replace("\\\\", "\\"),
        None => without_quotes(image).to_owned(),
    }
}
