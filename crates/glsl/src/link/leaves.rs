//! Takes a variable apart as OpenGL lists it: down to basic types and arrays of them.

use super::error::{Fault, Result};
use crate::{MAX_LISTED_NAME_BYTES, Type, Uniform, UniformPlace, std140};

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
    /// `name_bytes` counts the names made so far, which multiply with each array of structures.
    pub fn split(self, layout: Layout, name_bytes: &mut usize) -> Result<Vec<Self>> {
        let mut leaves = Vec::new();
        self.split_into(layout, name_bytes, &mut leaves)?;
        Ok(leaves)
    }

    fn split_into(self, layout: Layout, name_bytes: &mut usize, leaves: &mut Vec<Self>) -> Result<()> {
        let Self { ref name, ty, offset } = self;
        *name_bytes += name.len();
        if *name_bytes > MAX_LISTED_NAME_BYTES as usize {
            return Fault::Limit("bytes in the names of active variables", MAX_LISTED_NAME_BYTES).fail();
        }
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
                    Self { name, ty: &field.ty, offset: offset + start }
                        .split_into(layout, name_bytes, leaves)?;
                }
            }
            Type::Array(element, length) if matches!(**element, Type::Struct(_)) => {
                let stride = match layout {
                    Layout::Words => element.words(),
                    Layout::Std140 { row_major } => std140::array_stride(element, row_major),
                };
                for i in 0..*length {
                    Self { name: format!("{name}[{i}]"), ty: element, offset: offset + i * stride }
                        .split_into(layout, name_bytes, leaves)?;
                }
            }
            _ => leaves.push(self),
        }
        Ok(())
    }

    pub fn into_uniform(self, place: UniformPlace) -> Uniform {
        let array_length = self.ty.array_length();
        let name = if array_length.is_some() { self.name + "[0]" } else { self.name };
        Uniform { name, ty: self.ty.without_arrays().clone(), array_length, place }
    }
}
