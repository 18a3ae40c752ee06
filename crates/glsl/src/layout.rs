//! Where the parts of a value lie in a buffer (OpenGL 4.6 section 7.6.2.2). Sizes are in bytes.
//!
//! A [`Layout`] spells out every offset and stride, so that its readers need no rules. A [`Packing`]
//! computes one.

use std::sync::Arc;

use crate::{Numeric, Struct, Type};

/// The rules that lay out a block. `Shared` and `Packed` are laid out as `Std140`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Packing {
    #[default]
    Shared,
    Packed,
    Std140,
    Std430,
}

/// The offsets inside a value. It has the same shape as the value's [`Type`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Component `(column, row)` is at `column * column_stride + row * row_stride`.
    Numeric {
        column_stride: u32,
        row_stride: u32,
    },
    Array {
        stride: u32,
        element: Arc<Layout>,
    },
    Struct(Arc<[FieldLayout]>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldLayout {
    pub offset: u32,
    pub layout: Layout,
}

impl Layout {
    /// The stride and layout of what an index picks from a `ty`: an element, a column or a component.
    pub fn element(&self, ty: &Type) -> (u32, &Self) {
        match *self {
            Self::Array { stride, ref element } => (stride, element),
            Self::Numeric { column_stride, .. } if ty.is_matrix() => (column_stride, self),
            Self::Numeric { row_stride, .. } => (row_stride, self),
            Self::Struct(_) => (0, self),
        }
    }

    /// The fields of a structure. Nothing else has any.
    pub fn fields(&self) -> &[FieldLayout] {
        if let Self::Struct(fields) = self { fields } else { &[] }
    }

    /// Whether this is a matrix whose rows are contiguous.
    pub fn is_row_major(&self) -> bool {
        matches!(*self, Self::Numeric { column_stride, row_stride } if column_stride < row_stride)
    }

    /// For a matrix, the distance between its contiguous columns or rows.
    pub fn matrix_stride(&self) -> u32 {
        if let Self::Numeric { column_stride, row_stride } = *self {
            column_stride.max(row_stride)
        } else {
            0
        }
    }

    /// Where each word of a flattened `ty` lies.
    pub fn word_offsets(&self, ty: &Type) -> Vec<u32> {
        let mut offsets = Vec::with_capacity(ty.words() as usize);
        self.push_word_offsets(ty, 0, &mut offsets);
        offsets
    }

    fn push_word_offsets(&self, ty: &Type, start: u32, offsets: &mut Vec<u32>) {
        match (self, ty) {
            (Self::Numeric { column_stride, row_stride }, Type::Numeric(shape)) => {
                let rows = u32::from(shape.rows);
                for component in 0..shape.components() {
                    let at = start + component / rows * column_stride + component % rows * row_stride;
                    offsets.extend((0..shape.scalar.words()).map(|word| at + 4 * word));
                }
            }
            (Self::Array { stride, element: layout }, Type::Array(element, length)) => {
                (0..*length).for_each(|i| layout.push_word_offsets(element, start + i * stride, offsets));
            }
            (Self::Struct(layouts), Type::Struct(structure)) => {
                for (FieldLayout { offset, layout }, field) in layouts.iter().zip(&structure.fields) {
                    layout.push_word_offsets(&field.ty, start + offset, offsets);
                }
            }
            _ => {}
        }
    }
}

/// A value as a [`Packing`] lays it out.
#[derive(Clone, Debug)]
pub struct Packed {
    pub layout: Layout,
    pub alignment: u32,
    /// An array without a length counts as empty.
    pub size: u32,
}

impl Packing {
    /// Lays out a `ty`. `row_major` holds for every matrix inside it.
    pub fn lay_out(self, ty: &Type, row_major: bool) -> Packed {
        match ty {
            Type::Numeric(shape) => self.numeric(*shape, row_major),
            Type::Array(element, length) => {
                let inner = self.lay_out(element, row_major);
                let alignment = self.aggregate_alignment(inner.alignment);
                let stride = inner.size.next_multiple_of(alignment);
                let layout = Layout::Array { stride, element: inner.layout.into() };
                Packed { layout, alignment, size: stride * length }
            }
            Type::Struct(structure) => self.structure(structure, row_major),
            // No block can hold these.
            Type::Void | Type::Sampler(_) | Type::Image(_) | Type::AtomicCounter | Type::Subroutine(_) => {
                self.lay_out(&Type::UINT, row_major)
            }
        }
    }

    /// The one difference between the rules: std140 aligns arrays and structures as a `vec4`.
    fn aggregate_alignment(self, inner: u32) -> u32 {
        if self == Self::Std430 { inner } else { inner.max(16) }
    }

    fn numeric(self, shape: Numeric, row_major: bool) -> Packed {
        let component = 4 * shape.scalar.words();
        let vector_alignment = |length: u8| component * u32::from(length).next_power_of_two();
        if !shape.is_matrix() {
            let size = component * u32::from(shape.rows);
            let layout = Layout::Numeric { column_stride: size, row_stride: component };
            return Packed { layout, alignment: vector_alignment(shape.rows), size };
        }
        let (vectors, length) =
            if row_major { (shape.rows, shape.columns) } else { (shape.columns, shape.rows) };
        let stride = self.aggregate_alignment(vector_alignment(length));
        let (column_stride, row_stride) = if row_major { (component, stride) } else { (stride, component) };
        let layout = Layout::Numeric { column_stride, row_stride };
        Packed { layout, alignment: stride, size: stride * u32::from(vectors) }
    }

    fn structure(self, structure: &Struct, row_major: bool) -> Packed {
        let (mut end, mut alignment) = (0u32, self.aggregate_alignment(4));
        let mut place = |ty| {
            let field = self.lay_out(ty, row_major);
            let offset = end.next_multiple_of(field.alignment);
            (end, alignment) = (offset + field.size, alignment.max(field.alignment));
            FieldLayout { offset, layout: field.layout }
        };
        let layout = Layout::Struct(structure.fields.iter().map(|field| place(&field.ty)).collect());
        Packed { layout, alignment, size: end.next_multiple_of(alignment) }
    }
}

impl Packed {
    /// Where this starts as a member of a block, after members that reach to `end`. `offset` and `align`
    /// are the member's qualifiers (GLSL 4.60 section 4.4.5).
    pub fn member_offset(&self, end: u32, offset: Option<u32>, align: Option<u32>) -> u32 {
        let alignment = self.alignment.max(align.unwrap_or(1));
        offset.unwrap_or(end).checked_next_multiple_of(alignment).unwrap_or(u32::MAX)
    }
}
