//! Choices in case statements and array aggregates: each value once, and none left out.

use super::patterns::Patterns;
use crate::lower::{aggregates::choice_staticness, *};

/// The positions from `low` to `high` that one choice covers.
#[derive(Clone, Copy)]
struct Cover {
    low: i128,
    high: i128,
    loc: Loc,
}

fn place(choice: &Choice) -> Option<Loc> {
    match choice {
        Choice::Value(value) => Some(value.loc),
        Choice::Range(range) => Some(range.loc),
        Choice::Others => None,
    }
}

/// Sorted and without null ranges; nothing if some choice is not known.
fn covers<'c>(choices: impl Iterator<Item = &'c Choice>) -> Option<Vec<Cover>> {
    let mut covers = Vec::new();
    for choice in choices {
        let (low, high) = match choice {
            Choice::Value(Expr { kind: ExprKind::Literal(value), .. }) => (*value, *value),
            Choice::Range(Range { folded: Some(bounds), .. }) => (bounds.low(), bounds.high()),
            Choice::Others => continue,
            _ => return None,
        };
        covers.push(Cover { low: low.position()?, high: high.position()?, loc: place(choice)? });
    }
    covers.retain(|cover| cover.low <= cover.high);
    covers.sort_by_key(|cover| cover.low);
    Some(covers)
}

impl Analyser<'_> {
    fn position_image(&self, ty: TypeId, position: i128) -> String {
        self.at_position(ty, position).map_or(position.to_string(), |value| self.image(ty, value))
    }

    /// Reports values that are chosen twice or lie outside `low..=high`; gives the gaps in it.
    fn check_covers(
        &mut self,
        covers: &[Cover],
        ty: TypeId,
        (low, high): (i128, i128),
    ) -> Vec<String> {
        let mut gaps = Vec::new();
        let mut furthest: Option<Cover> = None;
        let mut next = low;
        for &cover in covers {
            if let Some(earlier) = furthest.filter(|earlier| cover.low <= earlier.high) {
                let message =
                    format!("{} is chosen more than once", self.position_image(ty, cover.low));
                let (first, second) = (earlier.loc.min(cover.loc), earlier.loc.max(cover.loc));
                self.error("choices", second, message).related(first, "it is also chosen here");
            } else if cover.low < low || cover.high > high {
                let outside =
                    self.position_image(ty, if cover.low < low { cover.low } else { cover.high });
                let (low, high) = (self.position_image(ty, low), self.position_image(ty, high));
                self.error(
                    "choices",
                    cover.loc,
                    format!("{outside} is not among the values from {low} to {high}"),
                );
            }
            gaps.push((next, high.min(cover.low - 1)));
            next = next.max(cover.high + 1);
            furthest = furthest.filter(|earlier| earlier.high >= cover.high).or(Some(cover));
        }
        gaps.push((next, high));
        let images = gaps.into_iter().filter(|(low, high)| low <= high).flat_map(|(low, high)| {
            match high > low && self.is_integer(ty) {
                true => vec![format!("{low} to {high}")],
                false => (low..=high).map(|position| self.position_image(ty, position)).collect(),
            }
        });
        images.collect()
    }

    pub(in crate::lower) fn check_case(
        &mut self,
        selector: &Expr,
        is_matching: bool,
        arms: &[&[Choice]],
    ) {
        let all = || arms.iter().copied().flatten();
        let has_others = all().any(|choice| *choice == Choice::Others);
        for choice in all() {
            if let Some(loc) = place(choice) {
                self.require_staticness(
                    choice_staticness(choice),
                    loc,
                    Staticness::Local,
                    "a choice",
                );
            }
        }
        if self.is_error(selector.ty) {
            return;
        }
        let scalar = self.element_type(selector.ty).unwrap_or(selector.ty);
        if is_matching && !self.is_std_ulogic(scalar) && !self.same_type(scalar, self.std.bit) {
            self.error(
                "type-mismatch",
                selector.loc,
                "a matching case needs `bit`, `std_ulogic` or an array of them",
            );
        }
        if is_matching && self.is_std_ulogic(scalar) {
            self.check_patterns(all());
        }
        let is_exhaustive = has_others || is_matching;
        if self.is_array(selector.ty) {
            return self.check_vector_case(selector, is_exhaustive, all());
        }
        // Only a subtype that the selector is sure to belong to narrows the values to cover.
        let has_own_subtype = self.ty(selector.ty).staticness == Staticness::Local
            && !matches!(selector.kind, ExprKind::Literal(_));
        let ty = if has_own_subtype { selector.ty } else { self.base(selector.ty) };
        let Some((covers, span)) = covers(all()).zip(self.bounds(ty).and_then(positions)) else {
            return;
        };
        let gaps = self.check_covers(&covers, ty, span);
        if !gaps.is_empty() && !is_exhaustive {
            self.error("choices", selector.loc, format!("no alternative covers {}", listing(gaps)))
                .help("add the missing choices, or `when others`");
        }
    }

    /// Reports the choices of a `case?` that differ from an earlier one, but match it.
    fn check_patterns<'c>(&mut self, choices: impl Iterator<Item = &'c Choice>) {
        let mut earlier = Patterns::default();
        for choice in choices {
            let Choice::Value(value) = choice else { continue };
            let scalar = || Some(vec![self.fold(value)?.position()?]);
            let Some(pattern) = self.fold_vector(value).or_else(scalar) else { continue };
            if let Some(first) = earlier.add(&pattern, value.loc) {
                self.pedantic(
                    "choices",
                    value.loc,
                    "a value can match both this choice and an earlier one",
                )
                .related(first, "this one is taken");
            }
        }
    }

    fn check_vector_case<'c>(
        &mut self,
        selector: &Expr,
        is_exhaustive: bool,
        choices: impl Iterator<Item = &'c Choice>,
    ) {
        let is_static = self.index_constraint(selector.ty).is_some()
            && self.ty(selector.ty).staticness == Staticness::Local;
        if self.is_1993() && !is_static {
            self.error(
                "not-static",
                selector.loc,
                "in VHDL-93, the bounds of an array selector must be known at analysis",
            )
            .help("qualify it with a constrained subtype");
            return;
        }
        let mut length = self.length(selector);
        let mut seen = FxHashMap::default();
        let mut is_known = true;
        for choice in choices {
            let value = match choice {
                Choice::Value(value) => value,
                Choice::Range(range) => {
                    self.error("choices", range.loc, "a range cannot be a choice for an array");
                    return;
                }
                Choice::Others => continue,
            };
            let found = self.length(value);
            if let Some((expected, found)) =
                length.zip(found).filter(|(expected, found)| expected != found)
            {
                self.error(
                    "length-mismatch",
                    value.loc,
                    format!("expected {}, found {found}", counted(expected, "element")),
                );
                is_known = false;
            }
            length = length.or(found);
            match self.fold_vector(value).map(|elements| seen.insert(elements, value.loc)) {
                Some(Some(first)) => {
                    self.error("choices", value.loc, "this value is chosen more than once")
                        .related(first, "it is also chosen here");
                }
                Some(None) => {}
                None => is_known = false,
            }
        }
        let values = self.element_type(selector.ty).and_then(|it| self.bounds(it)?.length());
        let total = values
            .zip(length)
            .map(|(values, length)| values.saturating_pow(length.min(200) as u32));
        if !is_exhaustive && is_known && total.is_some_and(|total| (seen.len() as i128) < total) {
            self.error("choices", selector.loc, "the alternatives do not cover every value")
                .help("add `when others`");
        }
    }

    pub(in crate::lower) fn check_array_aggregate(
        &mut self,
        aggregate: &ArrayAggregate,
        ty: TypeId,
        at: TextRange,
    ) {
        let ArrayAggregate { dimension, positional, named, others } = aggregate;
        let index = self.index_types(ty)[*dimension as usize];
        let bounds = self.index_bounds(ty, *dimension);
        if !positional.is_empty() && !named.is_empty() {
            self.error(
                "choices",
                at,
                "an array aggregate cannot mix positional and named elements",
            );
            return;
        }
        if let Some(room) =
            bounds.filter(|_| others.is_some()).or(self.bounds(index)).and_then(|it| it.length())
            && positional.len() as i128 > room
            && positional.iter().all(|element| !element.is_slice)
            && (others.is_some() || bounds.is_none())
        {
            self.error(
                "length-mismatch",
                at,
                format!("there is room for {}, not {}", counted(room, "element"), positional.len()),
            );
        }
        let choices = || named.iter().flat_map(|(choices, _)| choices);
        if choices().count() + usize::from(others.is_some()) > 1 {
            for choice in choices() {
                if let Some(loc) =
                    place(choice).filter(|_| choice_staticness(choice) < Staticness::Local)
                {
                    self.pedantic(
                        "not-static",
                        loc,
                        "a choice must be known at analysis, unless it is the only one",
                    );
                }
            }
        }
        let Some(covers) = covers(choices()).filter(|covers| !covers.is_empty()) else { return };
        let own = (covers[0].low, covers.iter().map(|cover| cover.high).fold(i128::MIN, Ord::max));
        let allowed = bounds
            .filter(|_| others.is_some())
            .or(self.bounds(self.base(index)))
            .and_then(positions);
        if self.context.may_be_dead && others.is_some() {
            self.check_covers(&covers, index, own);
        } else if others.is_some() {
            self.check_covers(&covers, index, allowed.unwrap_or(own));
        } else {
            let gaps = self.check_covers(&covers, index, own);
            if !gaps.is_empty() {
                self.error(
                    "choices",
                    at,
                    format!("this aggregate gives no value for {}", listing(gaps)),
                );
            }
        }
    }
}

fn positions(bounds: Bounds) -> Option<(i128, i128)> {
    bounds.low().position().zip(bounds.high().position())
}
