//! Explains a singular matrix: which rows depend on each other, and which columns they leave open.

use nalgebra::DMatrix;

use crate::{Matching, Pattern, Singular, Subsystem};

/// The largest matrix that is worth a dense decomposition.
const DENSE_LIMIT: usize = 300;

/// The rows and columns in the left and right null spaces of the matrix whose factorisation
/// failed with `failure`.
pub fn dependent_part(pattern: &Pattern, values: &[f64], failure: Singular) -> Subsystem {
    let nonzero = pattern.filtered(|_, entry| values[entry] != 0.0);
    let matching = Matching::maximum(&nonzero);
    if !matching.is_perfect() {
        return Subsystem {
            rows: matching.overdetermined(&nonzero).rows,
            columns: matching.underdetermined(&nonzero).columns,
        };
    }
    let dense = (pattern.height() <= DENSE_LIMIT).then(|| null_spaces(pattern, values)).flatten();
    dense.unwrap_or(Subsystem { rows: vec![failure.row], columns: vec![failure.column] })
}

fn null_spaces(pattern: &Pattern, values: &[f64]) -> Option<Subsystem> {
    let size = pattern.height();
    let mut matrix = DMatrix::zeros(size, size);
    for row in 0..size {
        for entry in pattern.entries(row) {
            matrix[(row, pattern.column(entry))] = values[entry];
        }
    }
    // Equilibration makes the components of a singular vector comparable across units.
    for mut row in matrix.row_iter_mut() {
        row /= row.amax();
    }
    for mut column in matrix.column_iter_mut() {
        column /= column.amax();
    }
    let decomposition = matrix.try_svd(true, true, f64::EPSILON, 100 * size)?;
    let (left, right) = (decomposition.u?, decomposition.v_t?);
    let strengths = decomposition.singular_values;
    let cutoff = strengths.min().max(1e-13);
    let null: Vec<_> = (0..size).filter(|&vector| strengths[vector] <= cutoff).collect();
    let involved = |component: &dyn Fn(usize, usize) -> f64| {
        (0..size).filter(|&at| null.iter().any(|&v| component(v, at).abs() > 1e-6)).collect()
    };
    Some(Subsystem {
        rows: involved(&|vector, row| left[(row, vector)]),
        columns: involved(&|vector, column| right[(vector, column)]),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Lu;

    #[test]
    fn names_only_the_dependent_rows_and_columns() {
        let mut pattern = Pattern::new(3);
        (0..3).for_each(|_| pattern.push_row(0..3));
        let values = [1.0, 0.0, 0.0, 0.0, 1e-9, 3e-9, 0.0, 2.0, 6.0];
        let failure = Lu::new(pattern.clone()).factor(&values).unwrap_err();
        let expected = Subsystem { rows: vec![1, 2], columns: vec![1, 2] };
        assert_eq!(dependent_part(&pattern, &values, failure), expected);
    }
}
