//! Checks the factors against dense algebra.

use nalgebra::{DMatrix, DVector};

use super::*;

/// A seeded sequence in [0, 1).
fn uniform(state: &mut u64) -> f64 {
    *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    (*state >> 11) as f64 / (1u64 << 53) as f64
}

fn full(size: usize) -> Pattern {
    let mut pattern = Pattern::new(size);
    (0..size).for_each(|_| pattern.push_row(0..size));
    pattern
}

#[test]
fn agrees_with_dense_lu_while_the_values_change() {
    let seed = &mut 1;
    let mut solved = 0;
    for size in (1..40).chain(1..40) {
        let mut pattern = Pattern::new(size);
        for row in 0..size {
            let scattered = [(); 2].map(|()| (uniform(seed) * size as f64) as usize);
            pattern.push_row(scattered.into_iter().chain([(row + 3) % size]));
        }
        let mut lu = Lu::new(pattern.clone());
        for _ in 0..16 {
            let mut dense = DMatrix::zeros(size, size);
            let mut values = Vec::new();
            for row in 0..size {
                for column in pattern.columns(row) {
                    let value = if uniform(seed) < 0.05 { 0.0 } else { uniform(seed) - 0.5 };
                    dense[(row, column)] = value;
                    values.push(value);
                }
            }
            let smallest = dense.singular_values().min();
            if lu.factor(&values).is_err() {
                assert!(smallest < 1e-12, "a regular matrix was refused");
                continue;
            }
            let right = DVector::from_fn(size, |_, _| uniform(seed));
            let (mut direct, mut transposed) = (right.clone(), right.clone());
            lu.solve(direct.as_mut_slice());
            lu.solve_transposed(transposed.as_mut_slice());
            assert!((&dense * direct - &right).norm() < 1e-9 / smallest);
            assert!((dense.transpose() * transposed - &right).norm() < 1e-9 / smallest);
            solved += 1;
        }
    }
    assert!(solved > 600);
}

#[test]
fn solves_complex_systems() {
    let (one, i) = (Complex64::ONE, Complex64::I);
    let mut lu = Lu::new(full(2));
    lu.factor(&[i, one, one + one, i]).unwrap();
    let mut vector = [i + i, one];
    lu.solve(&mut vector);
    assert!((vector[0] - one).norm() + (vector[1] - i).norm() < 1e-15);
}

#[test]
fn sees_through_rounding_in_a_singular_matrix() {
    let mut lu = Lu::new(full(3));
    assert!(lu.factor(&[1.0, 0.1, 0.2, 0.3, 2.0, 0.1, 0.1, 0.7, 3.0]).is_ok());
    let (a, b, c) = (0.1, 1.0 / 3.0, 0.7);
    assert!(lu.factor(&[a + b, -a, -b, -a, a + c, -c, -b, -c, b + c]).is_err());
}

#[test]
fn a_hub_with_spokes_causes_no_fill() {
    let size = 5000;
    let mut pattern = Pattern::new(size);
    pattern.push_row(0..size);
    (1..size).for_each(|row| pattern.push_row([0, row]));
    let mut values = vec![-1.0; pattern.entry_count()];
    for row in 0..size {
        values[pattern.find(row, row).unwrap()] = pattern.entries(row).len() as f64;
    }
    let mut lu = Lu::new(pattern);
    lu.factor(&values).unwrap();
    assert_eq!(lu.lower.len() + lu.upper.len(), 2 * (size - 1));
}

#[test]
fn a_line_and_a_mesh_are_solved_again_and_again() {
    for (width, size, is_replayed) in [(1usize, 500, true), (24, 24 * 24, false)] {
        let mut pattern = Pattern::new(size);
        for row in 0..size {
            let near = [row.wrapping_sub(width), row.wrapping_sub(1), row, row + 1, row + width];
            pattern.push_row(near.into_iter().filter(|&column| column < size));
        }
        let (seed, mut lu) = (&mut 2, Lu::new(pattern.clone()));
        for _ in 0..2 * REUSES_BEFORE_REPLAY {
            let mut values: Vec<_> = (0..pattern.entry_count()).map(|_| -uniform(seed)).collect();
            (0..size).for_each(|row| values[pattern.find(row, row).unwrap()] = 4.0);
            let exact: Vec<_> = (0..size).map(|_| uniform(seed)).collect();
            let mut vector: Vec<_> =
                (0..size).map(|row| pattern.row_product(row, &values, &exact)).collect();
            lu.factor(&values).unwrap();
            lu.solve(&mut vector);
            assert!(vector.iter().zip(exact).all(|(found, exact)| (found - exact).abs() < 1e-13));
        }
        assert_eq!(lu.replay.is_some(), is_replayed);
    }
}
