//! `.model` cards, and how their parameters map to the generics of the library's devices.

use super::{Translator, settings::Settings};
use crate::{FaultKind, cursor::Word, fault::Result};

pub(super) struct Model {
    /// Such as `npn`.
    pub(super) kind: Word,
    pub(super) settings: Settings,
}

/// A list of parameters has entries such as `isat:is/js`: the generic, if its name is not the
/// first spelling, and then each spelling.
pub(super) struct Device {
    pub(super) entity: &'static str,
    pub(super) noun: &'static str,
    /// The types of model. A second one has the opposite polarity.
    pub(super) kinds: &'static [&'static str],
    pub(super) of_model: &'static str,
    pub(super) of_element: &'static str,
    /// The parameters that we lack, each with the value at which that does not matter.
    pub(super) neutral: &'static str,
}

pub(super) const DIODE: Device = Device {
    entity: "diode",
    noun: "a diode",
    kinds: &["d"],
    of_model: "isat:is/js n rs isr nr ikf/ik ikr bv ibv/ib nbv cjo/cj0/cj vj/pb mj/m fc tt eg xti \
        tcv tbv1 tbv2 trs1/trs trs2 tm1 tm2 ttt1 ttt2 kf af",
    of_element: "area count:m",
    neutral: "level=1 tlev=0 tlevc=0 jsw=0 cjp=0 cjsw=0 pj=0 jtun=0 jtunsw=0 ibvl=0 nbvl=1 tikf=0",
};

pub(super) const BIPOLAR: Device = Device {
    entity: "bipolar",
    noun: "a bipolar transistor",
    kinds: &["npn", "pnp"],
    of_model: "subs isat:is bf br nf nr vaf/va var/vb ikf/ik ikr nkf/nk ise/c2 isc/c4 iss ne nc ns \
        rb rc re rbm irb cje cjc cjs/ccs/csub vje/pe vjc/pc vjs/ps mje/me mjc/mc mjs/ms xcjc fc tf \
        tr xtf vtf itf ptf eg xti/pt xtb trb1/trb trb2 trm1 trm2 trc1/trc trc2 tre1/tre tre2 kf af",
    of_element: "area count:m",
    neutral: "level=1 tlev=0 tlevc=0 rco=0 qco=0 quasimod=0",
};

pub(super) const JFET: Device = Device {
    entity: "jfet",
    noun: "a JFET",
    kinds: &["njf", "pjf"],
    of_model: "vto/vt0 beta lambda b rd rs isat:is cgs cgd pb fc eg xti tcv vtotc bex betatce kf af",
    of_element: "area count:m",
    neutral: "level=1 n=1 m=0.5 isr=0 nr=2 alpha=0 vk=0 nlev=2 gdsnoi=1",
};

pub(super) const MOSFET: Device = Device {
    entity: "mosfet",
    noun: "a MOSFET of level 1",
    kinds: &["nmos", "pmos"],
    of_model: "vto/vt0 kp gamma phi lambda tox uo/u0 nsub nss tpg ld rd rs rsh isat:is js cbd cbs \
        cj cjsw mj mjsw pb fc cgso cgdo cgbo kf af l w",
    of_element: "l w ad as pd ps nrd nrs count:m",
    neutral: "level=1 rg=0 rb=0 wd=0 n=1 tt=0 jssw=0",
};

pub(super) const SWITCH: Device = Device {
    entity: "switch",
    noun: "a switch",
    kinds: &["sw", "vswitch", "csw", "iswitch"],
    of_model: "threshold:vt/it hysteresis:vh/ih ron roff",
    of_element: "",
    neutral: "level=1 td=0",
};

pub(super) const SMOOTH_SWITCH: Device = Device {
    entity: "smooth_switch",
    of_model: "on_level:von/ion off_level:voff/ioff ron roff",
    ..SWITCH
};

/// Moves what `list` names from `settings` to a generic map, where it replaces any earlier value.
pub(super) fn associate(
    list: &'static str,
    settings: &mut Settings,
    map: &mut Vec<(&str, String)>,
) {
    for entry in list.split_whitespace() {
        let first = entry.split('/').next().unwrap_or(entry);
        let (generic, spellings) = entry.split_once(':').unwrap_or((first, entry));
        if let Some(value) = settings.take(spellings) {
            map.retain(|(other, _)| *other != generic);
            map.push((generic, value.text));
        }
    }
}

impl Translator<'_> {
    pub(super) fn has_model(&self, name: &str) -> bool {
        self.enclosing(|it| it.models.get(name)).is_some()
    }

    /// `noun` needs a model of one of `kinds`.
    pub(super) fn model(&mut self, name: &Word, noun: &str, kinds: &[&str]) -> Result<Model> {
        let Some((defined, level)) = self.enclosing(|it| it.models.get(&name.text)) else {
            let message = format!("there is no model `{name}`");
            return Err(name.span.fault(FaultKind::Unresolved, message));
        };
        self.note_rival(&name.text, defined);
        self.spend(defined.card.end - defined.card.start, name.span)?;
        let mut cursor = self.netlist.cursor(defined.card);
        let [_, _, kind] = [(); 3].map(|()| cursor.word("the type of the model"));
        let kind = kind?;
        if kinds.contains(&kind.text.as_str()) {
            return Ok(Model { kind, settings: self.settings(cursor, level)? });
        }
        let known = [DIODE, BIPOLAR, JFET, MOSFET, SWITCH].map(|it| it.kinds).concat();
        Err(
            if known.iter().chain(&["r", "res", "c", "cap", "l", "ind"]).any(|it| *it == kind.text)
            {
                let message = format!(
                    "`{name}` is a model of type `{kind}`, but {noun} needs `{}`",
                    kinds.join("` or `")
                );
                name.span.fault(FaultKind::Mismatch, message)
            } else {
                kind.span
                    .fault(FaultKind::Unsupported, format!("`{kind}` models are not supported"))
            },
        )
    }
}
