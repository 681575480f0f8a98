//! Semiconductors and switches, as instances of the library's entities.

use super::{
    Translator,
    models::{BIPOLAR, DIODE, Device, JFET, MOSFET, SMOOTH_SWITCH, SWITCH, associate},
    scopes::GROUND,
    settings::Settings,
};
use crate::{
    FaultKind, Span,
    cursor::{Cursor, Word},
    fault::Result,
};

type GenericMap = Vec<(&'static str, String)>;

impl Translator<'_> {
    pub(super) fn semiconductor(&mut self, name: &Word, mut cursor: Cursor) -> Result<()> {
        let (device, pins) = match name.text.chars().next() {
            Some('d') => (DIODE, 2),
            Some('q') => (BIPOLAR, 3),
            Some('j') => (JFET, 3),
            _ => (MOSFET, 4),
        };
        // A power MOSFET has three nodes. Its model says best why it is not supported.
        let mut ahead = cursor;
        if let Some(Ok(fourth)) = (0..4).map(|_| ahead.word("a node")).last()
            && device.entity == MOSFET.entity
            && (!ahead.has_more() || ahead.is_at_assignment())
            && self.has_model(&fourth.text)
        {
            self.model(&fourth, device.noun, device.kinds)?;
        }
        let mut ports = (0..pins).map(|_| self.pin(&mut cursor)).collect::<Result<Vec<_>>>()?;
        if device.entity == BIPOLAR.entity {
            ports.push(self.substrate(&mut cursor)?);
        }
        cursor.skip_separators();
        if cursor.is_done() || cursor.is_at_assignment() {
            return Err(cursor.expected(&format!("{pins} nodes and the name of a model")));
        }
        let mut model = self.model(&cursor.word("a model")?, device.noun, device.kinds)?;
        model.settings.drop_neutral(device.neutral);
        if let Some(level) = model.settings.find("level") {
            let message = format!("only level 1 of `{}` models is supported", model.kind);
            return Err(level.span.fault(FaultKind::Unsupported, message));
        }

        let mut map = GenericMap::new();
        if device.kinds.get(1) == Some(&model.kind.text.as_str()) {
            map.push(("polarity", "-1.0".to_owned()));
        }
        let has_area = cursor.has_more() && !cursor.is_at_assignment();
        if has_area && cursor.peek() != "off" && device.entity != MOSFET.entity {
            map.push(("area", self.fixed_value(&cursor.value("an area")?, self.level())?.text));
        }
        let mut own = self.settings(cursor, self.level())?;
        let [temp, tnom] = self.temperatures(&mut own, &mut model.settings);
        map.extend([("temp", temp.text), ("tnom", tnom.text)]);
        self.instantiate(name, &device, [model.settings, own], map, &ports, cursor.card)
    }

    /// The optional fourth node of a bipolar transistor, which PSpice puts in square brackets.
    fn substrate(&mut self, cursor: &mut Cursor) -> Result<String> {
        let mut ahead = *cursor;
        let mut node = ahead.word("the name of a model")?;
        ahead.skip_separators();
        let may_be_model =
            ahead.rest().starts_with(char::is_alphabetic) && !ahead.is_at_assignment();
        if self.has_model(&node.text) || !(may_be_model || self.has_model(ahead.peek())) {
            return Ok(GROUND.to_owned());
        }
        *cursor = ahead;
        node.text = node.text.trim_matches(['[', ']']).to_owned();
        self.connect(&node)
    }

    pub(super) fn switch(&mut self, name: &Word, mut cursor: Cursor) -> Result<()> {
        let mut ports = vec![self.pin(&mut cursor)?, self.pin(&mut cursor)?];
        let kinds = if name.text.starts_with('s') {
            let [plus, minus] = [Self::node_name(&mut cursor)?, Self::node_name(&mut cursor)?];
            let [plus, minus] = [&plus, &minus].map(|node| self.terminal(node, self.level()));
            let control = self.names.fresh(&format!("{name}.control"));
            let declaration = format!("quantity {control} across {} to {};", plus?, minus?);
            self.frame().declare(declaration, cursor.card);
            ports.push(control);
            &SWITCH.kinds[..2]
        } else {
            ports.push(self.current(&cursor.word("the name of a source")?, self.level())?);
            &SWITCH.kinds[2..]
        };
        let mut model = self.model(&cursor.word("the name of a model")?, SWITCH.noun, kinds)?;
        let has_any = |names: [&str; 4]| names.iter().any(|it| model.settings.find(it).is_some());
        let is_smooth = has_any(["von", "voff", "ion", "ioff"])
            || model.kind.text.ends_with("switch") && !has_any(["vt", "vh", "it", "ih"]);

        let mut map = GenericMap::new();
        cursor.skip_separators();
        if !is_smooth && !cursor.eat_word("off") && cursor.eat_word("on") {
            map.push(("starts_closed", "true".to_owned()));
        }
        if model.kind.text == "iswitch" && is_smooth {
            map.push(("on_level", "1.0e-3".to_owned()));
        }
        if model.kind.text.ends_with("switch") {
            map.push(("roff", "1.0e6".to_owned()));
        }
        cursor.finish()?;
        model.settings.drop_neutral(SWITCH.neutral);
        let mut own = Settings::default();
        let [temp, _] = self.temperatures(&mut own, &mut model.settings);
        map.push(("temp", temp.text));
        let device = if is_smooth { SMOOTH_SWITCH } else { SWITCH };
        self.instantiate(name, &device, [model.settings, own], map, &ports, cursor.card)
    }

    fn instantiate(
        &mut self,
        name: &Word,
        device: &Device,
        [mut of_model, mut own]: [Settings; 2],
        mut map: GenericMap,
        ports: &[String],
        card: Span,
    ) -> Result<()> {
        associate(device.of_model, &mut of_model, &mut map);
        associate(device.of_element, &mut own, &mut map);
        self.refuse_rest(of_model, device.noun)?;
        self.refuse_rest(own, device.noun)?;
        let generics: Vec<_> =
            map.iter().map(|(name, value)| format!("{name} => {value}")).collect();
        let statement = format!(
            "{} : entity spice.{} generic map ({}) port map ({});",
            self.names.fresh(&name.text),
            device.entity,
            generics.join(", "),
            ports.join(", ")
        );
        self.frame().state(statement, card);
        Ok(())
    }
}
