//! The choices of a `case?`, as a trie, so that each is compared only with those that begin alike.

use crate::hir::Loc;

pub(super) struct Patterns {
    /// The first is the root.
    prefixes: Vec<Prefix>,
}

#[derive(Default)]
struct Prefix {
    /// The position of each element that follows, with the index of the longer prefix.
    longer: Vec<(i128, usize)>,
    /// The first choice that ends here.
    choice: Option<Loc>,
}

impl Default for Patterns {
    fn default() -> Self {
        Self { prefixes: vec![Prefix::default()] }
    }
}

impl Patterns {
    /// Gives the first earlier choice that differs from this one, but matches it.
    pub(super) fn add(&mut self, pattern: &[i128], choice: Loc) -> Option<Loc> {
        let (mut own, mut matching) = (0, vec![0]);
        for &element in pattern {
            own = self.lengthen(own, element);
            let longer = matching.iter().flat_map(|&prefix| &self.prefixes[prefix].longer);
            let matches = longer.filter(|&&(other, _)| std_ulogic_matches(other, element));
            matching = matches.map(|&(_, prefix)| prefix).collect();
        }
        self.prefixes[own].choice.get_or_insert(choice);
        matching.sort_unstable();
        matching.into_iter().filter(|&it| it != own).find_map(|it| self.prefixes[it].choice)
    }

    fn lengthen(&mut self, prefix: usize, element: i128) -> usize {
        let (fresh, longer) = (self.prefixes.len(), &mut self.prefixes[prefix].longer);
        if let Some(&(_, known)) = longer.iter().find(|&&(other, _)| other == element) {
            return known;
        }
        longer.push((element, fresh));
        self.prefixes.push(Prefix::default());
        fresh
    }
}

/// Whether `?=` gives `'1'` for the values at two positions of `std_ulogic`.
fn std_ulogic_matches(a: i128, b: i128) -> bool {
    let strong = |position: i128| match b"UX01ZWLH-".get(position as usize) {
        Some(b'L') => Some(b'0'),
        Some(b'H') => Some(b'1'),
        literal => literal.copied(),
    };
    matches!(
        (strong(a), strong(b)),
        (Some(b'-'), _) | (_, Some(b'-')) | (Some(b'0'), Some(b'0')) | (Some(b'1'), Some(b'1'))
    )
}
