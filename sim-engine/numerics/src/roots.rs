//! Finds the first time at which something happens within an interval.

/// The first time in `(before, after]` at which `holds` is true, to within `resolution` or to the
/// last bit. It must be false at `before` and true at `after`; it is true at the result.
pub fn bisect(
    mut before: f64,
    mut after: f64,
    resolution: f64,
    mut holds: impl FnMut(f64) -> bool,
) -> f64 {
    loop {
        let middle = 0.5 * (before + after);
        if after - before <= resolution || middle <= before || middle >= after {
            return after;
        }
        *(if holds(middle) { &mut after } else { &mut before }) = middle;
    }
}

/// The first time in `[start, end]` at which a smooth function with few extrema is positive, even
/// if only briefly.
pub fn first_positive(start: f64, end: f64, mut function: impl FnMut(f64) -> f64) -> Option<f64> {
    // The samples next to the ends reveal a maximum in the first or last interval.
    const FRACTIONS: [f64; 10] = [1e-4, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 0.9999, 1.0];
    let mut last = (start, function(start));
    if last.1 > 0.0 {
        return Some(start);
    }
    let mut before_last = last;
    for fraction in FRACTIONS {
        let time = if fraction == 1.0 { end } else { start + fraction * (end - start) };
        let sample = (time, function(time));
        if sample.1 > 0.0 {
            return Some(refine(last, sample, function));
        }
        if last.1 > before_last.1
            && last.1 >= sample.1
            && let Some(peak) = climb(before_last.0, last, time, &mut function)
        {
            return Some(refine(before_last, peak, function));
        }
        (before_last, last) = (last, sample);
    }
    None
}

/// A time and the value there.
type Sample = (f64, f64);

/// A positive sample on the hill around `best`, by golden section.
fn climb(
    mut left: f64,
    mut best: Sample,
    mut right: f64,
    function: &mut impl FnMut(f64) -> f64,
) -> Option<Sample> {
    for _ in 0..36 {
        let far = if right - best.0 > best.0 - left { right } else { left };
        let time = best.0 + 0.382 * (far - best.0);
        let mut other = (time, function(time));
        if other.1 > 0.0 {
            return Some(other);
        }
        if other.1 > best.1 {
            std::mem::swap(&mut best, &mut other);
        }
        *(if other.0 < best.0 { &mut left } else { &mut right }) = other.0;
    }
    None
}

/// The positive side of the root between two samples: the Illinois method, then bisection.
fn refine(mut low: Sample, mut high: Sample, mut function: impl FnMut(f64) -> f64) -> f64 {
    let resolution = f64::EPSILON * (high.0 - low.0);
    let mut was_positive = None;
    for _ in 0..12 {
        let secant = low.0 + (high.0 - low.0) * (low.1 / (low.1 - high.1));
        let time = secant.max(low.0.next_up()).min(high.0.next_down());
        if time <= low.0 {
            break;
        }
        let sample = (time, function(time));
        let is_positive = sample.1 > 0.0;
        let (moved, stuck) =
            if is_positive { (&mut high, &mut low) } else { (&mut low, &mut high) };
        *moved = sample;
        if was_positive.replace(is_positive) == Some(is_positive) {
            stuck.1 *= 0.5;
        }
    }
    bisect(low.0, high.0, resolution, |time| function(time) > 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stops_on_the_far_side() {
        let root = first_positive(1.0, 2.0, |t| t * t - 2.0).unwrap();
        assert!(root * root > 2.0 && root - 2f64.sqrt() < 1e-15);
    }

    #[test]
    fn finds_a_brief_excursion_anywhere() {
        for centre in [0.003, 0.31, 0.56, 0.998] {
            let root = first_positive(0.0, 1.0, |t| 1e-10 - (t - centre) * (t - centre));
            assert!((root.unwrap() - (centre - 1e-5)).abs() < 1e-12);
            assert_eq!(first_positive(0.0, 1.0, |t| -1e-10 - (t - centre) * (t - centre)), None);
        }
    }
}
