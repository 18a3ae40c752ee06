//! Vertex array objects: what they hold, their names and their binding.

use super::buffers::Binding;
use super::vertex;
use crate::client::Retained;
use crate::gl::prelude::*;
use crate::objects::buffer::Buffer;
use crate::objects::{Object, Shared};
use crate::routines::attributes::{Attribute, AttributeFormat, ComponentType};
use std::sync::Arc;

/// Which of an object's arrays. It is the attribute's slot, except that the array of `glVertexPointer`
/// and that of generic attribute 0 are two, although both supply the position.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ArrayId(u8);

impl ArrayId {
    pub const VERTEX: Self = Self(Attribute::tex_coord(limits::MAX_TEXTURE_UNITS - 1).0 + 1);
    const COUNT: usize = Self::VERTEX.0 as usize + 1;

    pub const fn of(attribute: Attribute) -> Self {
        Self(attribute.0)
    }

    fn bit(self) -> u64 {
        1 << self.0
    }
}

#[derive(Clone)]
pub struct Array {
    pub format: AttributeFormat,
    /// As the client gave it: 0 for tightly packed.
    pub stride: u32,
    /// An offset if there is a buffer.
    pub pointer: Retained,
    pub buffer: Binding,
    /// The buffer was deleted, so `pointer` is an offset into nothing and must not be followed.
    pub is_orphaned: bool,
    pub divisor: u32,
    /// The static elements of `GL_EXT_vertex_array`, a hint that only queries read.
    pub count: u32,
}

impl Array {
    fn initial(id: ArrayId) -> Self {
        let format = match Attribute(id.0) {
            Attribute::NORMAL | Attribute::SECONDARY_COLOR => AttributeFormat::floats(3),
            Attribute::FOG_COORD | Attribute::COLOR_INDEX => AttributeFormat::floats(1),
            Attribute::EDGE_FLAG => {
                AttributeFormat { component: ComponentType::U8, ..AttributeFormat::floats(1) }
            }
            _ => AttributeFormat::floats(4),
        };
        Self {
            format,
            stride: 0,
            pointer: Retained::default(),
            buffer: None,
            is_orphaned: false,
            divisor: 0,
            count: 0,
        }
    }

    /// The bytes from one element to the next.
    pub fn step(&self) -> u32 {
        if self.stride == 0 { self.format.bytes() as u32 } else { self.stride }
    }

    fn has_data(&self) -> bool {
        self.buffer.is_some()
            || (!self.is_orphaned && self.pointer.address() >= crate::client::LOWEST_ADDRESS)
    }
}

#[derive(Clone)]
pub struct VertexArray {
    arrays: [Array; ArrayId::COUNT],
    enabled: u64,
    pub elements: Binding,
}

impl Default for VertexArray {
    fn default() -> Self {
        Self {
            arrays: std::array::from_fn(|id| Array::initial(ArrayId(id as u8))),
            enabled: 0,
            elements: None,
        }
    }
}

impl VertexArray {
    pub fn array(&self, id: ArrayId) -> &Array {
        &self.arrays[usize::from(id.0)]
    }

    pub fn array_mut(&mut self, id: ArrayId) -> &mut Array {
        &mut self.arrays[usize::from(id.0)]
    }

    pub fn is_enabled(&self, id: ArrayId) -> bool {
        self.enabled & id.bit() != 0
    }

    pub fn set_enabled(&mut self, id: ArrayId, is_enabled: bool) {
        self.enabled = if is_enabled { self.enabled | id.bit() } else { self.enabled & !id.bit() };
    }

    /// Visits the enabled arrays that have data, each with the attribute that it supplies. The position is last.
    #[inline]
    pub fn try_each_source(&self, mut visit: impl FnMut(Attribute, &Array) -> GlResult) -> GlResult {
        let positions = [ArrayId::of(Attribute::POSITION), ArrayId::VERTEX];
        let mut visit_if_given = |attribute, id| match self.array(id) {
            array if array.has_data() => visit(attribute, array),
            _ => Ok(()),
        };
        for attribute in vertex::members(self.enabled & !(positions[0].bit() | positions[1].bit())) {
            visit_if_given(attribute, ArrayId::of(attribute))?;
        }
        let position = positions.into_iter().find(|id| self.is_enabled(*id));
        position.map_or(Ok(()), |id| visit_if_given(Attribute::POSITION, id))
    }

    /// Lets go of a buffer that is being deleted.
    pub fn detach(&mut self, buffer: &Shared<Buffer>) {
        for array in &mut self.arrays {
            array.is_orphaned |= array.buffer.take_if(|bound| Arc::ptr_eq(bound, buffer)).is_some();
        }
    }
}

pub fn generate(state: &mut State, n: i32, names: Out<u32>) -> GlResult {
    state.vertex.arrays.names.generate(n, names)
}

pub fn delete(state: &mut State, n: i32, names: In<u32>) -> GlResult {
    ensure!(n >= 0, InvalidValue, "n {n} is negative");
    let arrays = &mut state.vertex.arrays;
    for &name in names.slice(n as usize)?.iter() {
        if arrays.names.remove(name).is_some() && arrays.bound.name == name {
            arrays.bound = arrays.default.clone();
        }
    }
    Ok(())
}

pub fn is_vertex_array(state: &mut State, name: u32) -> GlResult<bool> {
    Ok(state.vertex.arrays.names.get(name).is_some())
}

pub fn bind(state: &mut State, name: u32) -> GlResult {
    let arrays = &mut state.vertex.arrays;
    arrays.bound = if name == 0 {
        arrays.default.clone()
    } else {
        ensure!(
            arrays.names.is_reserved(name),
            InvalidOperation,
            "array {name} is not from glGenVertexArrays"
        );
        arrays.names.get_or_create(name, || Object::new(name, VertexArray::default())).clone()
    };
    Ok(())
}
