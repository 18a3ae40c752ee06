//! The std140 layout (OpenGL 3.3 section 2.14.4), which every uniform block has. Sizes are in bytes.
//!
//! `row_major` is that of the block member, and holds for every matrix inside it.

use crate::{Struct, Type};

/// From one column of a matrix to the next, or from one row to the next if it is row-major.
pub const MATRIX_STRIDE: u32 = 16;

pub fn alignment(ty: &Type) -> u32 {
    match ty {
        Type::Numeric(n) if !n.is_matrix() && n.rows <= 2 => 4 * u32::from(n.rows),
        _ => 16,
    }
}

pub fn size(ty: &Type, row_major: bool) -> u32 {
    match ty {
        Type::Void | Type::Sampler(_) | Type::Image(_) | Type::AtomicCounter | Type::Subroutine(_) => 0,
        Type::Numeric(n) if n.is_matrix() => {
            MATRIX_STRIDE * u32::from(if row_major { n.rows } else { n.columns })
        }
        Type::Numeric(n) => 4 * u32::from(n.rows),
        Type::Array(element, length) => array_stride(element, row_major) * length,
        Type::Struct(structure) => {
            let end = |end: u32, ty| end.next_multiple_of(alignment(ty)) + size(ty, row_major);
            structure.fields.iter().map(|field| &field.ty).fold(0, end).next_multiple_of(16)
        }
    }
}

pub fn array_stride(element: &Type, row_major: bool) -> u32 {
    size(element, row_major).next_multiple_of(16)
}

/// Where each field starts.
pub fn field_offsets(structure: &Struct, row_major: bool) -> impl Iterator<Item = u32> {
    structure.fields.iter().scan(0u32, move |end, field| {
        let offset = end.next_multiple_of(alignment(&field.ty));
        *end = offset + size(&field.ty, row_major);
        Some(offset)
    })
}

/// Where each word of the flattened value lies.
pub fn word_offsets(ty: &Type, row_major: bool) -> Vec<u32> {
    match ty {
        Type::Void | Type::Sampler(_) | Type::Image(_) | Type::AtomicCounter | Type::Subroutine(_) => {
            Vec::new()
        }
        Type::Numeric(n) => {
            let (across, down) =
                if row_major && n.is_matrix() { (4, MATRIX_STRIDE) } else { (MATRIX_STRIDE, 4) };
            let rows = u32::from(n.rows);
            (0..n.components()).map(|word| word / rows * across + word % rows * down).collect()
        }
        Type::Array(element, length) => {
            let (inner, stride) = (word_offsets(element, row_major), array_stride(element, row_major));
            (0..*length).flat_map(|i| inner.iter().map(move |offset| i * stride + offset)).collect()
        }
        Type::Struct(structure) => (structure.fields.iter().zip(field_offsets(structure, row_major)))
            .flat_map(|(field, start)| {
                word_offsets(&field.ty, row_major).into_iter().map(move |at| start + at)
            })
            .collect(),
    }
}
