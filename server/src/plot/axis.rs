//! Axes: where a value lies along one, and round numbers to mark on it.

use super::DEGREES;
use super::number::{self, Scale};

pub(crate) struct Axis {
    low: f64,
    high: f64,
    logarithmic: bool,
}

pub(crate) struct Tick {
    /// From 0 to 1 along the axis.
    pub(crate) position: f64,
    /// Empty for a minor tick.
    pub(crate) label: String,
}

impl Axis {
    /// An axis from exactly `low` to `high`, or around them where they are too close to tell apart.
    pub(crate) fn exact(low: f64, high: f64, logarithmic: bool) -> Axis {
        let logarithmic = logarithmic && low > 0.0;
        let size = low.abs().max(high.abs());
        if high - low > size * 1e-9 && high - low > 1e-290 {
            Axis { low, high, logarithmic }
        } else if logarithmic {
            Axis { low: low / 10.0, high: high * 10.0, logarithmic }
        } else {
            let margin = if size > 1e-280 { size / 10.0 } else { 1.0 };
            Axis { low: low - margin, high: high + margin, logarithmic }
        }
    }

    /// An axis with a little room beyond `low` and `high`.
    pub(crate) fn padded(low: f64, high: f64, logarithmic: bool) -> Axis {
        let axis = Axis::exact(low, high, logarithmic);
        Axis { low: axis.value_at(-0.06), high: axis.value_at(1.06), ..axis }
    }

    /// Where `value` lies, from 0 at the low end to 1 at the high end.
    pub(crate) fn position(&self, value: f64) -> f64 {
        if self.logarithmic {
            (value / self.low).ln() / (self.high / self.low).ln()
        } else {
            (value - self.low) / (self.high - self.low)
        }
    }

    pub(crate) fn value_at(&self, position: f64) -> f64 {
        if self.logarithmic {
            self.low * (self.high / self.low).powf(position)
        } else {
            self.low + position * (self.high - self.low)
        }
    }

    /// About `count` labelled ticks.
    pub(crate) fn ticks(&self, count: usize, unit: &str) -> Vec<Tick> {
        let decades = (self.high / self.low).log10();
        let marks = if self.logarithmic && decades >= 1.0 {
            self.decade_marks(decades, count, unit)
        } else {
            self.even_marks(count, unit)
        };
        let ticks =
            marks.into_iter().map(|(at, label)| Tick { position: self.position(at), label });
        ticks.filter(|tick| (-1e-9..=1.0 + 1e-9).contains(&tick.position)).collect()
    }

    fn even_marks(&self, count: usize, unit: &str) -> Vec<(f64, String)> {
        let rough = (self.high - self.low) / count as f64;
        let power = 10f64.powf(rough.log10().floor());
        let multiples: &[f64] =
            if unit == DEGREES && power >= 10.0 { &[1.5, 3.0, 4.5, 9.0] } else { &[1.0, 2.0, 5.0] };
        let step =
            power * multiples.iter().find(|it| *it * power >= rough * 0.999).unwrap_or(&10.0);
        let scale = Scale::of(self.low.abs().max(self.high.abs()), unit);
        let first = (self.low / step).floor();
        let mark = |index: usize| {
            let value = (first + index as f64) * step;
            let label = format!("{} {}", number::plain(value / scale.factor, 12), scale.unit);
            (value, label.trim_end().replace(" °", "°"))
        };
        (0..count + 3).map(mark).collect()
    }

    fn decade_marks(&self, decades: f64, count: usize, unit: &str) -> Vec<(f64, String)> {
        let stride = (decades / count as f64).ceil().clamp(1.0, 1000.0) as i32;
        let exponent = |value: f64| value.log10().clamp(-320.0, 308.0).floor() as i32;
        let mut marks = Vec::new();
        for decade in (exponent(self.low)..=exponent(self.high)).filter(|it| it % stride == 0) {
            for multiple in 1..=if stride == 1 { 9 } else { 1 } {
                let value = f64::from(multiple) * 10f64.powi(decade);
                let labelled = multiple == 1 || decades < 2.0 && matches!(multiple, 2 | 5);
                let label = if labelled { number::with_unit(value, unit, 3) } else { "".into() };
                marks.push((value, label));
            }
        }
        marks
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis, unit: &str) -> Vec<String> {
        axis.ticks(5, unit).into_iter().map(|it| it.label).filter(|it| !it.is_empty()).collect()
    }

    #[test]
    fn ticks_are_round_and_share_a_unit() {
        assert_eq!(
            labels(Axis::exact(0.0, 2.2e-3, false), "s"),
            ["0 ms", "0.5 ms", "1 ms", "1.5 ms", "2 ms"]
        );
        assert_eq!(labels(Axis::exact(1e2, 1e4, true), "Hz"), ["100 Hz", "1 kHz", "10 kHz"]);
        assert_eq!(
            labels(Axis::exact(-90.0, 90.0, false), "°"),
            ["-90°", "-45°", "0°", "45°", "90°"]
        );
    }

    #[test]
    fn a_constant_lies_in_the_middle() {
        for value in [0.0, -3.0, 1e-300, 1e300] {
            assert!((Axis::padded(value, value, false).position(value) - 0.5).abs() < 1e-9);
        }
    }
}
