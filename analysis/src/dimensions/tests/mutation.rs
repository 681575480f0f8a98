//! Seeds slips into the correct models of `models.vhd`, one at a time at every place where one can
//! be made, and counts how many are caught.

use super::{
    Model,
    oracle::{Truth, tokens},
};

const MODELS: &str = include_str!("models.vhd");

#[derive(Debug, Clone, Copy, PartialEq)]
enum Slip {
    DroppedDot,
    SwappedOperator,
    SwappedQuantity,
}

struct Mutant {
    slip: Slip,
    text: String,
    equation: String,
    is_consistent: bool,
}

/// The true dimensions of a model's names, and the across and through quantity of each branch.
fn read_declarations(model: &str) -> (Truth, Vec<[String; 2]>) {
    let (units, mut truth, mut branches) = (Truth::of_units(), Truth::of_units(), Vec::new());
    for (code, comment) in model.lines().filter_map(|line| line.split_once("-- in ")) {
        let mut words = tokens(code.split(':').next().unwrap());
        words.retain(|word| !["quantity", "constant", ","].contains(&word.as_str()));
        if let Some((across, through)) = comment.split_once(" and ") {
            truth.0.insert(words[0].clone(), units.dimension(across));
            truth.0.insert(words[2].clone(), units.dimension(through));
            branches.push([words[0].clone(), words[2].clone()]);
        } else {
            truth.0.extend(words.into_iter().map(|name| (name, units.dimension(comment))));
        }
    }
    (truth, branches)
}

/// Every way to make one slip in one equation.
fn mutants_of(model: &str) -> Vec<Mutant> {
    let (truth, branches) = read_declarations(model);
    let mut mutants = Vec::new();
    for line in model.lines().filter(|line| line.contains("==")) {
        let original = tokens(line.trim_end_matches(';'));
        assert!(truth.is_consistent(&original), "{line}");
        for (position, token) in original.iter().enumerate() {
            let (slip, replacement) = match token.as_str() {
                "'dot" => (Slip::DroppedDot, ""),
                "*" => (Slip::SwappedOperator, "/"),
                "/" => (Slip::SwappedOperator, "*"),
                _ => match branches.iter().find(|branch| branch.contains(token)) {
                    Some(branch) => {
                        (Slip::SwappedQuantity, &*branch[usize::from(branch[0] == *token)])
                    }
                    None => continue,
                },
            };
            let mut changed = original.clone();
            changed[position] = replacement.to_owned();
            changed.retain(|token| !token.is_empty());
            let equation = changed.join(" ").replace(" '", "'") + ";";
            let (text, is_consistent) =
                (model.replace(line, &equation), truth.is_consistent(&changed));
            mutants.push(Mutant { slip, text, equation, is_consistent });
        }
    }
    mutants
}

/// Gives each plain real a subtype with its true unit.
fn fully_dimensioned(model: &str) -> String {
    let (mut subtypes, mut lines) = (String::new(), Vec::new());
    for (number, line) in model.lines().enumerate() {
        match line.split_once("-- in ").filter(|(code, _)| code.contains(": real")) {
            Some((_, unit)) => {
                subtypes += &format!(
                    "subtype unit{number} is real;
                    attribute symbol of unit{number} : subtype is \"{unit}\";"
                );
                lines.push(line.replace(": real", &format!(": work.measures.unit{number}")));
            }
            None => lines.push(line.to_owned()),
        }
    }
    let context = "library ieee; use ieee.fundamental_constants.all;";
    format!("{context} package measures is {subtypes} end;\n{}", lines.join("\n"))
}

/// The share of the inconsistent mutants that draw a warning. No consistent one may.
fn share_caught(prepare: impl Fn(&str) -> String) -> f64 {
    let (mut checked, mut mutants) = (Model::default(), Vec::new());
    let (context, models) = MODELS.split_once("\nentity ").unwrap();
    for model in models.split("\nentity ") {
        let model = prepare(&format!("{context}\nentity {model}"));
        checked.set(&model);
        assert_eq!(checked.report(), "", "{model}");
        mutants.extend(mutants_of(&model));
    }
    let (mut caught, mut missed) = (Vec::new(), Vec::new());
    for mutant in mutants {
        checked.set(&mutant.text);
        match (mutant.is_consistent, checked.warnings().is_empty()) {
            (true, is_quiet) => assert!(is_quiet, "a false alarm on {}", mutant.equation),
            (false, false) => caught.push(mutant.slip),
            (false, true) => missed.push(mutant.equation),
        }
    }
    for slip in [Slip::DroppedDot, Slip::SwappedOperator, Slip::SwappedQuantity] {
        assert!(caught.iter().filter(|it| **it == slip).count() >= 20, "too few of {slip:?}");
    }
    println!("caught {}, missed {}: {missed:#?}", caught.len(), missed.len());
    caught.len() as f64 / (caught.len() + missed.len()) as f64
}

#[test]
fn nine_in_ten_slips_are_caught_in_dimensioned_models() {
    assert!(share_caught(fully_dimensioned) >= 0.9);
}

/// A plain parameter that is used only once absorbs any slip beside it.
#[test]
fn most_slips_are_caught_where_some_parameters_are_plain() {
    assert!(share_caught(str::to_owned) >= 0.85);
}
