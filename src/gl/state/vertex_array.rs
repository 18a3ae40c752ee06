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

    pub fn index(self) -> usize {
        self.0.into()
    }

    fn bit(self) -> u64 {
        1 << self.0
    }
}

/// How an attribute is laid out, and which binding it comes from (GL 4.6 section 10.3.1).
#[derive(Clone, Copy)]
pub struct Array {
    pub format: AttributeFormat,
    /// Whether the shader gets 64-bit components as they are.
    pub is_long: bool,
    pub relative_offset: u32,
    /// A binding has the number of the array that uses it at first.
    pub binding: ArrayId,
    /// What the last pointer call gave, which only queries read.
    pub given: Given,
}

#[derive(Clone, Copy, Default)]
pub struct Given {
    /// 0 for tightly packed.
    pub stride: u32,
    pub pointer: usize,
    /// The static elements of `GL_EXT_vertex_array`.
    pub count: u32,
}

/// The memory that one or more attributes come from.
#[derive(Clone)]
pub struct VertexBinding {
    pub buffer: Binding,
    /// Only a pointer call that has no buffer gives this, so an offset is never followed as an address.
    pub client: Option<Retained>,
    pub offset: usize,
    pub stride: u32,
    pub divisor: u32,
}

impl VertexBinding {
    pub const INITIAL_STRIDE: u32 = 16;

    fn has_data(&self) -> bool {
        self.buffer.is_some() || self.client.is_some_and(|it| it.address() >= crate::client::LOWEST_ADDRESS)
    }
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
        Self { format, is_long: false, relative_offset: 0, binding: id, given: Given::default() }
    }
}

#[derive(Clone)]
pub struct VertexArray {
    arrays: [Array; ArrayId::COUNT],
    bindings: [VertexBinding; ArrayId::COUNT],
    enabled: u64,
    pub elements: Binding,
}

impl Default for VertexArray {
    fn default() -> Self {
        let stride = VertexBinding::INITIAL_STRIDE;
        Self {
            arrays: std::array::from_fn(|id| Array::initial(ArrayId(id as u8))),
            bindings: std::array::from_fn(|_| VertexBinding {
                buffer: None,
                client: None,
                offset: 0,
                stride,
                divisor: 0,
            }),
            enabled: 0,
            elements: None,
        }
    }
}

impl VertexArray {
    pub fn array(&self, id: ArrayId) -> &Array {
        &self.arrays[id.index()]
    }

    pub fn array_mut(&mut self, id: ArrayId) -> &mut Array {
        &mut self.arrays[id.index()]
    }

    pub fn binding(&self, id: ArrayId) -> &VertexBinding {
        &self.bindings[id.index()]
    }

    pub fn binding_mut(&mut self, id: ArrayId) -> &mut VertexBinding {
        &mut self.bindings[id.index()]
    }

    /// The binding that an array comes from.
    pub fn source_of(&self, id: ArrayId) -> &VertexBinding {
        self.binding(self.array(id).binding)
    }

    /// Whether every enabled array comes from a buffer.
    pub fn has_only_buffers(&self) -> bool {
        vertex::members(self.enabled).all(|slot| self.source_of(ArrayId::of(slot)).buffer.is_some())
    }

    pub fn is_enabled(&self, id: ArrayId) -> bool {
        self.enabled & id.bit() != 0
    }

    pub fn set_enabled(&mut self, id: ArrayId, is_enabled: bool) {
        self.enabled = if is_enabled { self.enabled | id.bit() } else { self.enabled & !id.bit() };
    }

    /// Visits the enabled arrays that have data, each with the attribute that it supplies. The position is last.
    #[inline]
    pub fn try_each_source(
        &self,
        mut visit: impl FnMut(Attribute, &Array, &VertexBinding) -> GlResult,
    ) -> GlResult {
        let positions = [ArrayId::of(Attribute::POSITION), ArrayId::VERTEX];
        let mut visit_if_given = |attribute, id| match self.source_of(id) {
            binding if binding.has_data() => visit(attribute, self.array(id), binding),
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
        for binding in &mut self.bindings {
            binding.buffer.take_if(|bound| Arc::ptr_eq(bound, buffer));
        }
    }
}

pub fn generate(state: &mut State, n: i32, names: Out<u32>) -> GlResult {
    state.vertex.arrays.names.generate(n, names)
}

pub fn create(state: &mut State, n: i32, names: Out<u32>) -> GlResult {
    state.vertex.arrays.names.create(n, names, |name| Ok(Object::new(name, VertexArray::default())))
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

/// The object of a generated name, which its first use creates.
pub fn generated(state: &mut State, name: u32) -> GlResult<Shared<VertexArray>> {
    let names = &mut state.vertex.arrays.names;
    ensure!(names.is_reserved(name), InvalidOperation, "array {name} is not from glGenVertexArrays");
    Ok(names.get_or_create(name, || Object::new(name, VertexArray::default())).clone())
}

pub fn bind(state: &mut State, name: u32) -> GlResult {
    state.vertex.arrays.bound =
        if name == 0 { state.vertex.arrays.default.clone() } else { generated(state, name)? };
    Ok(())
}
