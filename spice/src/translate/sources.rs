//! Independent sources and their waveforms.

use self::Omission::{Edge, OnePeriod, Step, StepAfterDelay, Zero};
use super::{
    Code, Translator,
    expressions::{Context, interpolation},
};
use crate::{
    FaultKind,
    cursor::{Cursor, Word},
    fault::Result,
};

const KEYWORDS: [&str; 13] = [
    "dc", "ac", "pulse", "sin", "sine", "exp", "sffm", "pwl", "am", "trnoise", "trrandom",
    "distof1", "distof2",
];

/// What SPICE puts for a value of a waveform that is zero or left out.
#[derive(Clone, Copy, PartialEq)]
enum Omission {
    Zero,
    /// The step of `.tran`. With no such card, an edge is ideal.
    Edge,
    Step,
    /// One step after the waveform's first delay.
    StepAfterDelay,
    /// The frequency of one period up to the stop time of `.tran`.
    OnePeriod,
}

impl Translator<'_> {
    pub(super) fn independent_source(&mut self, name: &Word, mut cursor: Cursor) -> Result<()> {
        let branch = self.branch(name, &mut cursor)?;
        let (mut steady, mut waveform, mut small_signal) = (None, None, None);
        let is_voltage = name.text.starts_with('v');
        while cursor.has_more() {
            let start = cursor.here();
            let slot = if cursor.peek() == "ac" {
                cursor.take(2);
                cursor.eat("=");
                let values = self.values(&mut cursor, 2)?;
                let magnitude = values.first().cloned().unwrap_or(Code::number(1.0));
                let phase = values.get(1).cloned().unwrap_or(Code::number(0.0));
                let definition =
                    format!("real spectrum {magnitude}, {phase} * ieee.math_real.math_deg_to_rad");
                small_signal.replace(self.quantity(&format!("{name}.ac"), &definition, branch.card))
            } else if cursor.peek() != "dc" && KEYWORDS.contains(&cursor.peek()) {
                waveform.replace(self.waveform(&mut cursor)?)
            } else if cursor.peek() == "dc" || !cursor.is_at_assignment() {
                let has_keyword = cursor.eat_word("dc");
                cursor.eat("=");
                if has_keyword && (!cursor.has_more() || KEYWORDS.contains(&cursor.peek())) {
                    continue;
                }
                let value = cursor.value("a value")?;
                steady.replace(self.evaluate(&value, Context::of_parameter(self.level()))?.text)
            } else {
                break;
            };
            if slot.is_some() {
                let message = "this source has a value of this kind already";
                return Err(cursor.since(start).fault(FaultKind::Duplicate, message));
            }
        }
        let mut settings = self.settings(cursor, self.level())?;
        let count = if is_voltage { None } else { settings.take("m") };
        self.refuse_rest(settings, "a source")?;

        let level = match (steady, waveform) {
            (Some(steady), Some(waveform)) => {
                let mode =
                    Code::fixed("spice.functions.truth(spice.waveforms.is_transient)".into());
                let mode = self.constant("is_transient", mode, self.level(), branch.card);
                format!("spice.functions.choose({mode}, {waveform}, {steady})")
            }
            (steady, waveform) => steady.or(waveform).unwrap_or_else(|| "0.0".to_owned()),
        };
        let sum = small_signal.into_iter().fold(level, |level, it| format!("({level} + {it})"));
        match is_voltage {
            true => self.set_voltage(&branch, sum),
            false => self.set_current(&branch, Code::varying(sum).times(count)),
        }
        Ok(())
    }

    /// Up to `most` values, as far as the next keyword or setting.
    fn values(&mut self, cursor: &mut Cursor, most: usize) -> Result<Vec<Code>> {
        let mut values = Vec::new();
        while values.len() < most
            && cursor.has_more()
            && !cursor.is_at_assignment()
            && !KEYWORDS.contains(&cursor.peek())
        {
            values.push(self.fixed_value(&cursor.value("a value")?, self.level())?);
        }
        Ok(values)
    }

    fn waveform(&mut self, cursor: &mut Cursor) -> Result<String> {
        let keyword = cursor.word("a waveform")?;
        let unsupported = |message| Err(keyword.span.fault(FaultKind::Unsupported, message));
        let (function, omissions): (_, &[_]) = match keyword.text.as_str() {
            "pulse" => ("pulse", &[Zero, Edge, Edge, Zero, Zero]),
            "sin" | "sine" => ("sine", &[OnePeriod, Zero, Zero, Zero]),
            "exp" => ("exponential", &[Step, Step, StepAfterDelay, Step]),
            "sffm" => ("modulated", &[OnePeriod, Zero, OnePeriod]),
            "pwl" => return self.piecewise_linear(&keyword, cursor),
            other => return unsupported(format!("`{other}` sources are not supported")),
        };
        cursor.eat("=");
        let mut values = self.values(cursor, usize::MAX)?;
        let (count, most) = (values.len(), 2 + omissions.len());
        if !(2..=most).contains(&count) {
            return unsupported(format!("`{keyword}` takes 2 to {most} values here, not {count}"));
        }
        values.resize(most, Code::number(0.0));
        for (index, &omission) in (2..).zip(omissions) {
            let given = values[index].clone();
            if omission == Zero || given.number.is_some_and(|it| it != 0.0) {
                continue;
            }
            let [step, stop] = match &self.netlist.transient {
                Some([step, stop]) => [self.fixed_value(step, 0)?, self.fixed_value(stop, 0)?],
                None if omission == OnePeriod && given.number.is_none() => continue,
                None if omission == OnePeriod || omission != Edge && index >= count => {
                    return unsupported(format!(
                        "`{keyword}` leaves value {} to a `.tran` card, and the netlist has none",
                        index + 1
                    ));
                }
                None => [Code::number(0.0), Code::number(0.0)],
            };
            let default = Code::fixed(match omission {
                OnePeriod => format!("spice.functions.divide(1.0, {stop})"),
                StepAfterDelay => format!("({} + {step})", values[2]),
                _ => step.text,
            });
            values[index] = Code::call("spice.functions.choose", &[given.clone(), given, default]);
        }
        Ok(format!("spice.waveforms.{function}(now, {})", Code::list(&values)))
    }

    fn piecewise_linear(&mut self, keyword: &Word, cursor: &mut Cursor) -> Result<String> {
        cursor.skip_separators();
        if ["file", "repeat", "time_scale_factor", "value_scale_factor"].contains(&cursor.peek()) {
            let message = format!("`{}` is not supported in `pwl`", cursor.peek());
            return Err(cursor.here().fault(FaultKind::Unsupported, message));
        }
        let mut values = self.values(cursor, usize::MAX)?;
        let (mut delay, mut restart) = (Code::number(0.0), None);
        while cursor.has_more() && matches!(cursor.peek(), "r" | "td") {
            let key = cursor.word("a setting")?;
            cursor.expect("=")?;
            let value = self.fixed_value(&cursor.value("a time")?, self.level())?;
            match key.text.as_str() {
                "td" => delay = value,
                _ => restart = Some(value).filter(|it| it.number != Some(-1.0)),
            }
        }
        let mut time = format!("now - {delay}");
        if let (Some(restart), [.., last, _]) = (restart, &values[..]) {
            if restart.number.zip(last.number).is_some_and(|(restart, last)| restart >= last) {
                let message = "`r` must be a time before the last point";
                return Err(cursor.since(keyword.span).fault(FaultKind::Mismatch, message));
            }
            time = format!("spice.waveforms.repeated({time}, {restart}, {last})");
        }
        values.insert(0, Code::varying(time));
        Ok(interpolation("table", &values, keyword.span)?.text)
    }
}
