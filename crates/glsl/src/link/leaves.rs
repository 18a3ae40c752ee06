//! Takes a variable apart as OpenGL lists it: down to basic types and arrays of them.

use crate::{Type, Uniform, UniformPlace, std140};

pub struct Leaf<'t> {
    /// Without a subscript for the leaf's own array.
    pub name: String,
    pub ty: &'t Type,
    pub offset: u32,
}

/// What offsets count.
#[derive(Clone, Copy)]
pub enum Layout {
    Words,
    Std140 { row_major: bool },
}

impl<'t> Leaf<'t> {
    pub fn split(self, layout: Layout) -> Vec<Self> {
        let mut leaves = Vec::new();
        self.split_into(layout, &mut leaves);
        leaves
    }

    fn split_into(self, layout: Layout, leaves: &mut Vec<Self>) {
        let Self { ref name, ty, offset } = self;
        match ty {
            Type::Struct(structure) => {
                let mut end = 0u32;
                for field in &structure.fields {
                    let (alignment, size) = match layout {
                        Layout::Words => (1, field.ty.words()),
                        Layout::Std140 { row_major } => {
                            (std140::alignment(&field.ty), std140::size(&field.ty, row_major))
                        }
                    };
                    let start = end.next_multiple_of(alignment);
                    end = start + size;
                    let name = format!("{name}.{}", field.name);
                    Self { name, ty: &field.ty, offset: offset + start }.split_into(layout, leaves);
                }
            }
            Type::Array(element, length) if matches!(**element, Type::Struct(_)) => {
                let stride = match layout {
                    Layout::Words => element.words(),
                    Layout::Std140 { row_major } => std140::array_stride(element, row_major),
                };
                for i in 0..*length {
                    Self { name: format!("{name}[{i}]"), ty: element, offset: offset + i * stride }
                        .split_into(layout, leaves);
                }
            }
            _ => leaves.push(self),
        }
    }

    pub fn into_uniform(self, place: UniformPlace) -> Uniform {
        let array_length = self.ty.array_length();
        let name = if array_length.is_some() { self.name + "[0]" } else { self.name };
        Uniform { name, ty: self.ty.without_arrays().clone(), array_length, place }
    }
}
