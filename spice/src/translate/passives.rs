//! Resistors, capacitors, inductors and their couplings.

use super::{Code, Translator, expressions::Context, settings::Settings};
use crate::{
    FaultKind,
    cursor::{Cursor, Word},
    fault::Result,
};

struct Passive {
    noun: &'static str,
    /// The type of its model in ngspice, which is also its letter, and in PSpice.
    kinds: [&'static str; 2],
    /// The names of its value.
    keys: &'static str,
}

const RESISTOR: Passive =
    Passive { noun: "a resistor", kinds: ["r", "res"], keys: "r/res/resistance" };
const CAPACITOR: Passive =
    Passive { noun: "a capacitor", kinds: ["c", "cap"], keys: "c/cap/capacitance" };
const INDUCTOR: Passive =
    Passive { noun: "an inductor", kinds: ["l", "ind"], keys: "l/ind/inductance" };

struct Rating {
    /// With the scale and the temperature applied.
    value: Code,
    /// The elements in parallel.
    count: Code,
    temperature: Code,
    /// What is left of the element's own settings.
    rest: Settings,
}

impl Translator<'_> {
    /// Reads a value and a model, in either order, and the settings after them.
    fn rating(&mut self, passive: &Passive, mut cursor: Cursor) -> Result<Rating> {
        let (mut value, mut model) = (None, None);
        while cursor.has_more() {
            let is_key = passive.keys.split('/').any(|it| it == cursor.peek());
            let expression = if cursor.is_at_assignment() {
                if !is_key || value.is_some() {
                    break;
                }
                cursor.take(cursor.peek().len());
                cursor.expect("=")?;
                cursor.expression()?
            } else if model.is_none() && self.has_model(cursor.peek()) {
                model = Some(self.model(&cursor.word("a model")?, passive.noun, &passive.kinds)?);
                continue;
            } else if value.is_none() {
                cursor.value("a value")?
            } else {
                break;
            };
            let context = match expression.reads_circuit() {
                true => Context::of_source(self.level()),
                false => Context::of_parameter(self.level()),
            };
            value = Some(self.evaluate(&expression, context)?);
        }
        let mut own = self.settings(cursor, self.level())?;
        let is_multiplier = model.as_ref().is_some_and(|it| it.kind.text == passive.kinds[1]);
        let mut model = model.map(|it| it.settings).unwrap_or_default();
        let value = match (value.or(own.take(passive.keys)), model.take(passive.keys)) {
            (Some(value), factor) => value.times(factor.filter(|_| is_multiplier)),
            (None, Some(default)) if !is_multiplier => default,
            (None, _) => {
                self.refuse_rest(model, passive.noun)?;
                return Err(cursor.card.fault(FaultKind::Syntax, "this element has no value"));
            }
        };
        let [temperature, nominal] = self.temperatures(&mut own, &mut model);
        let [first, second] = ["tc1", "tc2"].map(|it| own.take(it).or(model.take(it)));
        let drift = (first.is_some() || second.is_some()).then(|| {
            let [first, second] = [first, second].map(|it| it.unwrap_or(Code::number(0.0)));
            Code::fixed(format!(
                "spice.physics.drift({temperature} - {nominal}, {first}, {second})"
            ))
        });
        model.drop_neutral("tce=0 vc1=0 vc2=0 il1=0 il2=0 kf=0");
        self.refuse_rest(model, passive.noun)?;
        let value = value.times(own.take("scale")).times(drift);
        Ok(Rating {
            value,
            count: own.take("m").unwrap_or(Code::number(1.0)),
            temperature,
            rest: own,
        })
    }

    pub(super) fn resistor(&mut self, name: &Word, mut cursor: Cursor) -> Result<()> {
        let branch = self.branch(name, &mut cursor)?;
        let Rating { value, count, temperature, mut rest } = self.rating(&RESISTOR, cursor)?;
        let is_noisy = rest.take("noisy/noise");
        self.refuse_rest(rest, RESISTOR.noun)?;
        if value.varies {
            // As in ngspice, it has no noise.
            let flow = format!("{count} * spice.functions.divide({}, {value})", branch.voltage);
            self.set_current(&branch, flow);
            return Ok(());
        }
        let conductance =
            Code::fixed(format!("{count} / spice.physics.nonzero_resistance({value})"));
        let conductance =
            self.constant(&format!("{name}.g"), conductance, self.level(), branch.card);
        let power = Code::call("spice.physics.thermal_noise", &[conductance.clone(), temperature]);
        let definition = format!("ieee.electrical_systems.current noise {}", power.times(is_noisy));
        let noise = self.quantity(&format!("{name}.thermal"), &definition, branch.card);
        self.set_current(&branch, format!("{conductance} * {} + {noise}", branch.voltage));
        Ok(())
    }

    pub(super) fn capacitor(&mut self, name: &Word, mut cursor: Cursor) -> Result<()> {
        let branch = self.branch(name, &mut cursor)?;
        if cursor.is_at_assignment() && cursor.eat_word("q") && cursor.eat("=") {
            let value = self.evaluate(&cursor.expression()?, Context::of_source(self.level()))?;
            cursor.finish()?;
            let charge = format!("{name}.q");
            let charge = self.quantity(&charge, "ieee.electrical_systems.charge", branch.card);
            self.frame().state(format!("{charge} == {value};"), branch.card);
            self.set_current(&branch, format!("{charge}'dot"));
            return Ok(());
        }
        let Rating { value, count, rest, .. } = self.rating(&CAPACITOR, cursor)?;
        self.set_current(&branch, format!("{count} * {value} * {}'dot", branch.voltage));
        self.refuse_rest(rest, CAPACITOR.noun)
    }

    pub(super) fn inductor(&mut self, name: &Word, mut cursor: Cursor) -> Result<()> {
        let branch = self.branch(name, &mut cursor)?;
        let Rating { value, count, rest, .. } = self.rating(&INDUCTOR, cursor)?;
        self.refuse_rest(rest, INDUCTOR.noun)?;
        let Some(inductor) = self.frame().inductors.remove(&name.text) else { return Ok(()) };
        let (mut inductance, induced) = (format!("{value} / {count}"), inductor.induced);
        if !induced.is_empty() {
            if value.varies {
                let message = "a coupled inductance cannot depend on time, a voltage or a current";
                return Err(branch.card.fault(FaultKind::Unsupported, message));
            }
            let declaration = format!("constant {} : real := {inductance};", inductor.inductance);
            self.frame().declare(declaration, branch.card);
            inductance = inductor.inductance;
        }
        self.set_voltage(&branch, format!("{inductance} * {}'dot{induced}", branch.current));
        Ok(())
    }

    /// Couples each pair of the inductors that it lists.
    pub(super) fn coupling(&mut self, mut cursor: Cursor) -> Result<()> {
        let mut coils: Vec<(Word, String, String)> = Vec::new();
        loop {
            cursor.skip_separators();
            if coils.len() >= 2 && !self.frame().inductors.contains_key(cursor.peek()) {
                break;
            }
            let name = cursor.word("the name of an inductor")?;
            let Some(inductor) = self.frame().inductors.get(&name.text) else {
                let message = format!("this subcircuit has no inductor `{name}`");
                return Err(name.span.fault(FaultKind::Unresolved, message));
            };
            let (inductance, current) =
                (inductor.inductance.clone(), self.current(&name, self.level())?);
            self.spend(200 * coils.len(), name.span)?;
            if coils.iter().any(|(other, ..)| other.text == name.text) {
                return Err(name
                    .span
                    .fault(FaultKind::Duplicate, format!("`{name}` is listed twice")));
            }
            coils.push((name, inductance, current));
        }
        let factor = cursor.value("a coupling factor")?;
        let k = self.fixed_value(&factor, self.level())?;
        if cursor.has_more() {
            let message = "a coupling with a magnetic core is not supported";
            return Err(cursor.here().fault(FaultKind::Unsupported, message));
        } else if k.number.is_some_and(|it| it.abs() > 1.0) {
            let message = "a coupling factor must lie between -1 and 1";
            return Err(factor.span.fault(FaultKind::Mismatch, message));
        }
        let k = self.constant("k", k, self.level(), factor.span);
        for (name, own, _) in &coils {
            let others = coils.iter().filter(|(other, ..)| other.text != name.text);
            let terms = others.map(|(_, inductance, current)| {
                format!(" + {k} * ieee.math_real.sqrt(abs ({own} * {inductance})) * {current}'dot")
            });
            if let Some(inductor) = self.frame().inductors.get_mut(&name.text) {
                inductor.induced.extend(terms);
            }
        }
        Ok(())
    }
}
