//! The `name=value` fields of an element or a model.

use super::{Code, Translator};
use crate::{
    Fault, FaultKind,
    cursor::{Cursor, Word},
    fault::Result,
};

/// Data-sheet ratings and labels, which no simulator's equations read.
const RATINGS: &str = "mfg type iave ipk vpk vrev irms diss vceo icrating vds qg fv_max bv_max \
    id_max te_max pd_max vbe_max vbc_max vce_max ic_max ib_max";

/// Each is taken out where it is used, so whatever is left is not supported.
#[derive(Default)]
pub(super) struct Settings(Vec<(Word, Code)>);

impl Settings {
    /// The last value given under any of `names`, which slashes separate.
    pub(super) fn take(&mut self, names: &str) -> Option<Code> {
        let taken = self.0.extract_if(.., |(name, _)| names.split('/').any(|it| it == name.text));
        taken.last().map(|(_, value)| value)
    }

    /// Drops the settings that are listed, as `name=number`, with the value that changes nothing.
    pub(super) fn drop_neutral(&mut self, neutral: &str) {
        let listed = || neutral.split_whitespace().filter_map(|it| it.split_once('='));
        self.0.retain(|(name, value)| {
            !listed().any(|(it, number)| it == name.text && number.parse().ok() == value.number)
        });
    }

    pub(super) fn find(&self, name: &str) -> Option<&Word> {
        self.0.iter().map(|(word, _)| word).find(|word| word.text == name)
    }
}

impl Translator<'_> {
    /// The rest of the card. Only a model may leave out the `=`.
    pub(super) fn settings(&mut self, mut cursor: Cursor, level: usize) -> Result<Settings> {
        let is_model = self.netlist.cursor(cursor.card).peek() == ".model";
        let mut settings = Vec::new();
        while cursor.has_more() {
            if !cursor.rest().starts_with(char::is_alphabetic) {
                return Err(cursor.expected("the name of a parameter"));
            }
            let name = cursor.word("the name of a parameter")?;
            if name.text == "off" && !is_model {
                self.warn(name.span, "`off` has no effect: the solver takes no such hints");
                continue;
            } else if !cursor.eat("=") && !is_model {
                let message = format!("expected `{name}=` and a value");
                return Err(name.span.fault(FaultKind::Syntax, message));
            } else if RATINGS.split_whitespace().any(|it| it == name.text) {
                cursor.word("a value")?;
                continue;
            }
            if name.text != "tc" && name.text != "ic" {
                settings.push((name, self.fixed_value(&cursor.expression()?, level)?));
                continue;
            }
            let mut values = Vec::new();
            while values.is_empty() || (cursor.has_more() && !cursor.is_at_assignment()) {
                values.push(self.fixed_value(&cursor.value("a value")?, level)?);
            }
            if name.text == "ic" {
                let message = "`ic` has no effect: as in SPICE without `uic`, a run starts from \
                               the quiescent point";
                self.warn(cursor.since(name.span), message);
                continue;
            }
            let numbered = |order| Word { text: format!("tc{order}"), ..name };
            settings.extend((1..).map(numbered).zip(values));
        }
        Ok(Settings(settings))
    }

    /// Reports each setting that nothing has taken. `owner` is such as "a resistor".
    pub(super) fn refuse_rest(&mut self, settings: Settings, owner: &str) -> Result<()> {
        let refusal = |(name, _): (Word, Code)| -> Fault {
            let message = format!("the parameter `{name}` of {owner} is not supported");
            name.span.fault(FaultKind::Unsupported, message)
        };
        let mut faults = settings.0.into_iter().map(refusal);
        let first = faults.next();
        faults.take(20).for_each(|fault| self.report(fault));
        first.map_or(Ok(()), Err)
    }

    /// The element's temperature, and that at which its parameters were measured.
    pub(super) fn temperatures(&self, own: &mut Settings, model: &mut Settings) -> [Code; 2] {
        let offset = own.take("dtemp").or(model.take("t_rel_global"));
        let around = match offset {
            Some(offset) => Code::fixed(format!("({} + {offset})", self.temperature)),
            None => self.temperature.clone(),
        };
        let nominal = model.take("tnom/tref/t_measured");
        [
            own.take("temp").or(model.take("t_abs")).unwrap_or(around),
            nominal.unwrap_or_else(|| self.nominal_temperature.clone()),
        ]
    }
}
