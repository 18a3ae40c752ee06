//! Takes a variable apart as OpenGL lists it: down to basic types and arrays of them.

use super::error::{Fault, Result};
use crate::{MAX_LISTED_NAME_BYTES, Struct, Type, Uniform, UniformPlace, std140};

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

impl Layout {
    fn field_offsets(self, structure: &Struct) -> Vec<u32> {
        match self {
            Self::Words => structure.field_offsets().collect(),
            Self::Std140 { row_major } => std140::field_offsets(structure, row_major).collect(),
        }
    }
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
                for (field, start) in structure.fields.iter().zip(layout.field_offsets(structure)) {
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
