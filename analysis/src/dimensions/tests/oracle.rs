//! Decides whether an equation is consistent, given the true dimension of every name in it.
//! It shares nothing with the checker, not even the parser.

use std::collections::HashMap;

/// The exponents of kg, m, s, A and K. Halves are exact in floating point.
pub(super) type Exponents = [f64; 5];

const PURE: Exponents = [0.0; 5];

const DERIVED: [(&str, &str); 6] = [
    ("N", "kg * m / s ** 2"),
    ("W", "N * m / s"),
    ("V", "W / A"),
    ("now", "s"),
    ("phys_k", "W * s / K"),
    ("phys_q", "A * s"),
];

pub(super) struct Truth(pub(super) HashMap<String, Exponents>);

pub(super) struct Inconsistent;

/// `None` is that of a literal, which is a pure number as a factor and fits any sum.
type Outcome = Result<Option<Exponents>, Inconsistent>;

impl Truth {
    pub(super) fn of_units() -> Truth {
        let mut truth = Truth(HashMap::new());
        for (position, name) in ["kg", "m", "s", "A", "K"].into_iter().enumerate() {
            truth.0.insert(name.to_owned(), std::array::from_fn(|at| f64::from(at == position)));
        }
        for (name, definition) in DERIVED {
            truth.0.insert(name.to_owned(), truth.dimension(definition));
        }
        truth
    }

    pub(super) fn dimension(&self, text: &str) -> Exponents {
        self.evaluate(&tokens(text)).ok().unwrap().unwrap_or(PURE)
    }

    pub(super) fn is_consistent(&self, equation: &[String]) -> bool {
        self.evaluate(equation).is_ok()
    }

    /// Splits at the last of the loosest operators outside brackets.
    fn evaluate(&self, tokens: &[String]) -> Outcome {
        for operators in [&["==", ","][..], &["+", "-"], &["*", "/"], &["**"]] {
            let mut depth = 0;
            let split = tokens.iter().rposition(|token| {
                depth += i32::from(token == ")") - i32::from(token == "(");
                depth == 0 && operators.contains(&token.as_str())
            });
            let Some(at) = split else { continue };
            let (left, right) = (self.evaluate(&tokens[..at])?, self.evaluate(&tokens[at + 1..])?);
            return match tokens[at].as_str() {
                "*" => Ok(product(left, right, 1.0)),
                "/" => Ok(product(left, right, -1.0)),
                "**" => Ok(product(None, left, tokens[at + 1].parse().unwrap())),
                _ => alike(left, right),
            };
        }
        let second = Some(self.0["s"]);
        match &tokens.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            [] => Ok(None),
            [.., "'dot"] => Ok(product(self.evaluate(&tokens[..tokens.len() - 1])?, second, -1.0)),
            [.., "'integ"] => Ok(product(self.evaluate(&tokens[..tokens.len() - 1])?, second, 1.0)),
            ["(", .., ")"] => self.evaluate(&tokens[1..tokens.len() - 1]),
            ["abs" | "realmax" | "realmin" | "clip", ..] => self.evaluate(&tokens[1..]),
            ["sqrt", ..] => Ok(product(None, self.evaluate(&tokens[1..])?, 0.5)),
            ["sign", ..] => self.evaluate(&tokens[1..]).map(|_| Some(PURE)),
            ["exp" | "log" | "sin" | "cos" | "tanh", ..] => {
                alike(self.evaluate(&tokens[1..])?, Some(PURE))
            }
            [number] if number.parse::<f64>().is_ok() || number.starts_with("math_") => Ok(None),
            [name] => {
                Ok(Some(*self.0.get(*name).unwrap_or_else(|| panic!("`{name}` has no unit"))))
            }
            other => panic!("the oracle cannot read {other:?}"),
        }
    }
}

fn product(left: Option<Exponents>, right: Option<Exponents>, power: f64) -> Option<Exponents> {
    left.or(right)?;
    let (left, right) = (left.unwrap_or(PURE), right.unwrap_or(PURE));
    Some(std::array::from_fn(|at| left[at] + power * right[at]))
}

fn alike(left: Option<Exponents>, right: Option<Exponents>) -> Outcome {
    if left.zip(right).is_some_and(|(left, right)| left != right) {
        return Err(Inconsistent);
    }
    Ok(left.or(right))
}

/// Binary operators must have spaces around them.
pub(super) fn tokens(text: &str) -> Vec<String> {
    let mut spaced = text.replace('\'', " '");
    for sign in ["(", ")", ",", "-"] {
        spaced = spaced.replace(sign, &format!(" {sign} "));
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}
