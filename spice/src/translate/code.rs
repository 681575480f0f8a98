//! Pieces of generated VHDL that stand for numbers.

/// A VHDL primary of type `real`.
#[derive(Debug, Clone)]
pub(super) struct Code {
    pub(super) text: String,
    /// It reads time, a voltage or a current.
    pub(super) varies: bool,
    /// Where it is a plain number, or a parameter that is one.
    pub(super) number: Option<f64>,
}

impl std::fmt::Display for Code {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.text.fmt(f)
    }
}

impl Code {
    pub(super) fn number(value: f64) -> Code {
        let mut text = format!("{:e}", value.abs());
        if !text.contains('.') {
            text = text.replace('e', ".0e");
        }
        if value < 0.0 {
            text = format!("(-{text})");
        }
        Code { text, varies: false, number: Some(value) }
    }

    pub(super) fn fixed(text: String) -> Code {
        Code { text, varies: false, number: None }
    }

    pub(super) fn varying(text: String) -> Code {
        Code { text, varies: true, number: None }
    }

    /// Text that is made of `parts`.
    pub(super) fn of<'a>(text: String, parts: impl IntoIterator<Item = &'a Code>) -> Code {
        Code { text, varies: parts.into_iter().any(|part| part.varies), number: None }
    }

    pub(super) fn call(function: &str, arguments: &[Code]) -> Code {
        Code::of(format!("{function}({})", Code::list(arguments)), arguments)
    }

    pub(super) fn list(values: &[Code]) -> String {
        values.iter().map(|it| it.text.as_str()).collect::<Vec<_>>().join(", ")
    }

    pub(super) fn times(self, factor: Option<Code>) -> Code {
        match factor {
            Some(factor) => Code::of(format!("({self} * {factor})"), [&self, &factor]),
            None => self,
        }
    }
}
