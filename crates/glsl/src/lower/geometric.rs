//! The functions of whole vectors and matrices (GLSL 4.60 sections 8.5 and 8.6). Matrices are lists of columns.

use super::real::{Real, dot};

fn zip<T: Real>(a: &[T], b: &[T], each: impl Fn(T, T) -> T) -> Vec<T> {
    a.iter().zip(b).map(|(&a, &b)| each(a, b)).collect()
}

fn scaled<T: Real>(vector: &[T], factor: T) -> Vec<T> {
    vector.iter().map(|&component| component * factor).collect()
}

pub fn length<T: Real>(a: &[T]) -> T {
    if let [only] = a { only.magnitude() } else { dot(a, a).root() }
}

pub fn distance<T: Real>(a: &[T], b: &[T]) -> T {
    length(&zip(a, b, |a, b| a - b))
}

pub fn cross<T: Real>(a: &[T], b: &[T]) -> Vec<T> {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| T::cross_term(a[i], b[j], b[i], a[j])).into()
}

pub fn normalize<T: Real>(x: &[T]) -> Vec<T> {
    match *x {
        [only] => vec![only / only.magnitude()],
        _ => scaled(x, T::constant(1.0) / length(x)),
    }
}

pub fn face_forward<T: Real>(normal: &[T], incident: &[T], reference: &[T]) -> Vec<T> {
    let faces = dot(reference, incident).is_below(T::constant(0.0));
    normal.iter().map(|&n| T::choose(faces, n, -n)).collect()
}

pub fn reflect<T: Real>(incident: &[T], normal: &[T]) -> Vec<T> {
    let factor = dot(normal, incident) * T::constant(-2.0);
    zip(incident, normal, |i, n| i.add_product(n, factor))
}

pub fn refract<T: Real>(incident: &[T], normal: &[T], eta: T) -> Vec<T> {
    let (zero, one, cosine) = (T::constant(0.0), T::constant(1.0), dot(normal, incident));
    let k = (eta * eta).fused_negated(cosine.fused_negated(cosine, one), one);
    let factor = eta.fused(cosine, k.root());
    zip(incident, normal, |i, n| T::choose(k.is_below(zero), zero, n.fused_negated(factor, eta * i)))
}

pub fn outer_product<T: Real>(column: &[T], row: &[T]) -> Vec<T> {
    row.iter().flat_map(|&factor| scaled(column, factor)).collect()
}

/// `inner` is the number of rows on the right.
pub fn product<T: Real>(left: &[T], right: &[T], inner: usize) -> Vec<T> {
    let rows = left.len() / inner;
    let row = |row: usize| (0..inner).map(|k| left[k * rows + row]).collect::<Vec<_>>();
    right.chunks(inner).flat_map(|column| (0..rows).map(move |index| dot(&row(index), column))).collect()
}

pub fn inverse<T: Real>(matrix: &[T]) -> Vec<T> {
    let size = matrix.len().isqrt();
    let adjugate: Vec<T> = (0..matrix.len()).map(|i| cofactor(matrix, i % size, i / size)).collect();
    scaled(&adjugate, T::constant(1.0) / determinant(matrix))
}

pub fn determinant<T: Real>(matrix: &[T]) -> T {
    match *matrix {
        [only] => only,
        [a, b, c, d] => T::cross_term(a, d, b, c),
        _ => {
            let size = matrix.len().isqrt();
            dot(&(0..size).map(|row| cofactor(matrix, 0, row)).collect::<Vec<_>>(), &matrix[..size])
        }
    }
}

fn cofactor<T: Real>(matrix: &[T], column: usize, row: usize) -> T {
    let size = matrix.len().isqrt();
    let kept = matrix.iter().enumerate().filter(|(i, _)| i / size != column && i % size != row);
    let minor = determinant(&kept.map(|(_, &entry)| entry).collect::<Vec<_>>());
    if (column + row) % 2 == 1 { -minor } else { minor }
}
