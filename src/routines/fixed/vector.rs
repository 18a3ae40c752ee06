//! Linear algebra on values that have one component in each register.

use jit::{F32, Scalar};
use std::array::from_fn;

/// `N` consecutive floats, each in every lane.
pub fn load<const N: usize>(address: Scalar, offset: usize) -> [F32; N] {
    from_fn(|index| address.broadcast_f32(offset + 4 * index))
}

/// The first `N` rows and columns of a column-major 4x4 matrix, by rows.
pub fn load_matrix<const N: usize>(address: Scalar, offset: usize) -> [[F32; N]; N] {
    from_fn(|row| from_fn(|column| address.broadcast_f32(offset + 16 * column + 4 * row)))
}

pub fn xyz([x, y, z, _]: [F32; 4]) -> [F32; 3] {
    [x, y, z]
}

pub fn extend([x, y, z]: [F32; 3], w: F32) -> [F32; 4] {
    [x, y, z, w]
}

/// Summed from the last term, which costs nothing where `b` ends in the constants 0 and 1.
pub fn dot<const N: usize>(a: [F32; N], b: [F32; N]) -> F32 {
    let mut terms = a.into_iter().zip(b).rev().filter(|(_, b)| b.as_const() != Some(0.0));
    let last = terms.next().map_or(F32::splat(0.0), |(a, b)| a * b);
    terms.fold(last, |sum, (a, b)| a.mul_add(b, sum))
}

pub fn transform<const N: usize>(rows: [[F32; N]; N], vector: [F32; N]) -> [F32; N] {
    rows.map(|row| dot(row, vector))
}

/// `vector * factor + addend`.
pub fn scale_add(vector: [F32; 3], factor: F32, addend: [F32; 3]) -> [F32; 3] {
    from_fn(|index| vector[index].mul_add(factor, addend[index]))
}

/// Finite for the zero vector, so that normalizing leaves it zero.
pub fn inverse_length(vector: [F32; 3]) -> F32 {
    1.0 / dot(vector, vector).max(f32::MIN_POSITIVE).sqrt()
}

pub fn normalize(vector: [F32; 3]) -> [F32; 3] {
    let factor = inverse_length(vector);
    vector.map(|component| component * factor)
}

/// Exactly `from` at weight 0 and `to` at weight 1.
pub fn mix(from: F32, to: F32, weight: F32) -> F32 {
    weight.mul_add(to, weight.neg_mul_add(from, from))
}

/// The divisor of attenuation with distance, from its constant, linear and quadratic terms.
pub fn falloff([constant, linear, quadratic]: [F32; 3], distance: F32) -> F32 {
    distance.mul_add(distance.mul_add(quadratic, linear), constant)
}
