//! Names for what is added to a unit.

use std::rc::Rc;

use amsel_syntax::{SyntaxKind, fold_case};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Clone, Default)]
pub(super) struct Names {
    /// The identifiers of each text in which the new names will stand, in lower case.
    written: Vec<Rc<FxHashSet<String>>>,
    made: FxHashSet<String>,
    /// The last number that each stem was tried with.
    numbers: FxHashMap<String, usize>,
}

impl Names {
    pub(super) fn avoid(&mut self, identifiers: Rc<FxHashSet<String>>) {
        self.written.push(identifiers);
    }

    pub(super) fn is_free(&self, name: &str) -> bool {
        let name = fold_case(name).to_string();
        !self.made.contains(&name) && self.written.iter().all(|it| !it.contains(&name))
    }

    /// The name itself if it is free, and else a like one.
    pub(super) fn claim(&mut self, name: &str) -> String {
        if !self.is_free(name) {
            return self.fresh(name);
        }
        self.made.insert(fold_case(name).to_string());
        name.to_owned()
    }

    /// A new basic identifier from the words and numbers of `hint`.
    pub(super) fn fresh(&mut self, hint: &str) -> String {
        let hint = hint.replace('-', "m");
        let words = hint.split(|it: char| !it.is_ascii_alphanumeric()).filter(|it| !it.is_empty());
        let mut stem = Vec::from_iter(words).join("_");
        if !stem.starts_with(|it: char| it.is_ascii_alphabetic()) {
            stem.insert(0, 'n');
        }
        loop {
            let number = self.numbers.entry(stem.clone()).or_default();
            *number += 1;
            let name = if *number == 1 { stem.clone() } else { format!("{stem}_{number}") };
            if self.is_free(&name) && !is_keyword(&name) {
                return self.claim(&name);
            }
        }
    }
}

fn is_keyword(word: &str) -> bool {
    SyntaxKind::KEYWORDS.iter().filter_map(|it| it.text()).any(|it| it.eq_ignore_ascii_case(word))
}
