//! Takes a variable apart as OpenGL lists it: down to basic types and arrays of them.

use super::error::{Fault, Result};
use crate::{Layout, MAX_LISTED_NAME_BYTES, Stages, Type, Uniform, UniformPlace};

/// Counts the bytes of the names made so far, which multiply with each array of structures.
#[derive(Default)]
pub struct Names(usize);

pub struct Leaf<'t> {
    /// Without a subscript for the leaf's own array.
    pub name: String,
    pub ty: &'t Type,
    /// In bytes if there is a layout, and otherwise in words.
    pub offset: u32,
    pub layout: Option<&'t Layout>,
}

/// Whether OpenGL lists the parts of a `ty` and not the whole.
pub fn is_aggregate(ty: &Type) -> bool {
    matches!(ty, Type::Struct(_) | Type::Array(..))
}

impl<'t> Leaf<'t> {
    pub fn flattened(name: String, ty: &'t Type, offset: u32) -> Self {
        Self { name, ty, offset, layout: None }
    }

    /// Element `index` of this array, whose elements are of type `element`.
    pub fn element(&self, element: &'t Type, index: u32) -> Self {
        let (stride, layout) = self.layout.map(|layout| layout.element(self.ty)).unzip();
        let offset = self.offset + index * stride.unwrap_or(element.words());
        Self { name: format!("{}[{index}]", self.name), ty: element, offset, layout }
    }

    /// The leaves come in the order of their words.
    pub fn split(self, names: &mut Names) -> Result<Vec<Self>> {
        let mut leaves = Vec::new();
        self.split_into(names, &mut leaves)?;
        Ok(leaves)
    }

    fn split_into(self, names: &mut Names, leaves: &mut Vec<Self>) -> Result<()> {
        names.0 += self.name.len();
        if names.0 > MAX_LISTED_NAME_BYTES as usize {
            return Fault::Limit("bytes in the names of active variables", MAX_LISTED_NAME_BYTES).fail();
        }
        match self.ty {
            Type::Struct(structure) => {
                for (index, (field, word)) in
                    structure.fields.iter().zip(structure.field_offsets()).enumerate()
                {
                    let placed = self.layout.map(|layout| &layout.fields()[index]);
                    let part = Self {
                        name: format!("{}.{}", self.name, field.name),
                        ty: &field.ty,
                        offset: self.offset + placed.map_or(word, |placed| placed.offset),
                        layout: placed.map(|placed| &placed.layout),
                    };
                    part.split_into(names, leaves)?;
                }
            }
            Type::Array(element, length) if is_aggregate(element) => {
                (0..*length).try_for_each(|index| self.element(element, index).split_into(names, leaves))?;
            }
            _ => leaves.push(self),
        }
        Ok(())
    }

    /// The name as lists have it.
    pub fn listed_name(self) -> String {
        if self.ty.is_array() { self.name + "[0]" } else { self.name }
    }

    pub fn into_uniform(self, place: UniformPlace, stages: Stages) -> Uniform {
        let (ty, array_length) = (self.ty.without_arrays().clone(), self.ty.array_length());
        Uniform { name: self.listed_name(), ty, array_length, place, stages }
    }
}
