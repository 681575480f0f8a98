//! What a run records, as flat columns: a probe gives one in time, and several over frequency.

use std::borrow::Cow;

use amsel_sim::{Probe, ProbeClass, ProbeKind, Row, Value};

use crate::plot::{DEGREES, Style, Sweep};

/// The shape of a run's results.
pub(crate) struct Layout {
    pub(crate) title: String,
    pub(crate) sweep: Sweep,
    pub(crate) probes: Vec<Probe>,
    pub(crate) noise_sources: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    Whole,
    Magnitude,
    Phase,
    Real,
    Imaginary,
    Noise,
    /// The noise that comes from the source with this index.
    Share(usize),
}

pub(crate) struct Column<'a> {
    pub(crate) probe: &'a Probe,
    /// The position of the probe's value in a row.
    pub(crate) index: usize,
    pub(crate) part: Part,
    pub(crate) name: String,
    pub(crate) style: Style,
}

impl Layout {
    /// The columns, with each phasor split into `phasor_parts`. Noise shares follow all totals.
    pub(crate) fn columns<'a>(
        &'a self,
        phasor_parts: &'a [Part],
    ) -> impl Iterator<Item = Column<'a>> {
        let parts: &[Part] = match self.sweep {
            Sweep::QuiescentPoint | Sweep::Transient => &[Part::Whole],
            Sweep::Ac => phasor_parts,
            Sweep::Noise => &[Part::Noise],
        };
        let sources = if self.sweep == Sweep::Noise { self.noise_sources.len() } else { 0 };
        let probes = 0..self.probes.len();
        let main =
            probes.clone().flat_map(move |index| parts.iter().map(move |part| (index, *part)));
        let shares =
            probes.flat_map(move |index| (0..sources).map(move |it| (index, Part::Share(it))));
        main.chain(shares).map(|(index, part)| self.column(index, part))
    }

    fn column(&self, index: usize, part: Part) -> Column<'_> {
        let probe = &self.probes[index];
        let name = &probe.name;
        let name = match part {
            Part::Whole => name.clone(),
            Part::Magnitude => format!("mag({name})"),
            Part::Phase => format!("phase({name})"),
            Part::Real => format!("{name}.real"),
            Part::Imaginary => format!("{name}.imag"),
            Part::Noise => format!("noise({name})"),
            Part::Share(source) => format!("noise({name}:{})", self.noise_sources[source]),
        };
        let style = match &probe.kind {
            ProbeKind::Enumeration { literals } if is_logic(literals) => Style::Logic,
            ProbeKind::Enumeration { .. } | ProbeKind::Vector { .. } => Style::Bus,
            _ if probe.class == ProbeClass::Signal => Style::Step,
            _ => Style::Line,
        };
        Column { probe, index, part, name, style }
    }
}

/// Whether an enumeration's values are logic levels, as those of `bit`, `boolean` and `std_ulogic`.
pub(super) fn is_logic(literals: &[String]) -> bool {
    literals.iter().all(|literal| level(literal).is_some())
        && literals.iter().any(|literal| matches!(literal.as_str(), "1" | "true"))
}

/// A literal as one of the four levels `0`, `1`, `z` and `x`.
pub(super) fn level(literal: &str) -> Option<u8> {
    match literal {
        "0" | "L" | "false" => Some(b'0'),
        "1" | "H" | "true" => Some(b'1'),
        "Z" => Some(b'z'),
        "U" | "X" | "W" | "-" => Some(b'x'),
        _ => None,
    }
}

impl<'a> Column<'a> {
    pub(crate) fn unit(&self) -> String {
        match (self.part, self.probe.unit.as_str()) {
            (Part::Phase, _) => DEGREES.into(),
            (Part::Noise | Part::Share(_), "") => "/√Hz".into(),
            (Part::Noise | Part::Share(_), unit) => format!("{unit}/√Hz"),
            (_, unit) => unit.into(),
        }
    }

    pub(super) fn literal(&self, position: usize) -> &'a str {
        match &self.probe.kind {
            ProbeKind::Enumeration { literals } | ProbeKind::Vector { literals, .. } => {
                literals.get(position).map_or("?", String::as_str)
            }
            _ => "?",
        }
    }

    /// The value of an enumeration or a vector as VHDL writes it, without quotes.
    pub(super) fn label(&self, row: &Row) -> Option<Cow<'a, str>> {
        match row.values[self.index] {
            Value::Enumeration(position) => Some(self.literal(position).into()),
            Value::Vector(elements) => Some(
                elements.iter().map(|it| self.literal(usize::from(*it))).collect::<String>().into(),
            ),
            _ => None,
        }
    }

    /// The value as a number. A level is 0, 1, or 0.5 if it is neither; a vector counts as an
    /// unsigned number, and any other enumeration as its position.
    pub(super) fn number(&self, row: &Row) -> f64 {
        match (row.values[self.index], self.part) {
            (Value::Real(value), _) => value,
            (Value::Integer(value), _) => value as f64,
            (Value::Enumeration(position), _) if self.style == Style::Logic => {
                match level(self.literal(position)) {
                    Some(b'0') => 0.0,
                    Some(b'1') => 1.0,
                    _ => 0.5,
                }
            }
            (Value::Enumeration(position), _) => position as f64,
            (Value::Vector(elements), _) => elements.iter().take(1000).fold(0.0, |sum, element| {
                sum * 2.0 + f64::from(level(self.literal(usize::from(*element))) == Some(b'1'))
            }),
            // Adding zero turns -0 into 0, so that a negative real has the phase 180, not -180.
            (Value::Phasor { re, im }, Part::Phase) => (im + 0.0).atan2(re + 0.0).to_degrees(),
            (Value::Phasor { re, im }, Part::Magnitude) => re.hypot(im),
            (Value::Phasor { im, .. }, Part::Imaginary) => im,
            (Value::Phasor { re, .. }, _) => re,
            (Value::Noise { shares, .. }, Part::Share(source)) => shares[source],
            (Value::Noise { total, .. }, _) => total,
        }
    }
}

/// `text` as one word, for formats that split at white space.
pub(super) fn one_word(text: &str) -> Cow<'_, str> {
    let is_gap = |it: char| it.is_whitespace() || it.is_control();
    match text {
        "" => "_".into(),
        _ if text.contains(is_gap) => text.replace(is_gap, "_").into(),
        _ => text.into(),
    }
}
