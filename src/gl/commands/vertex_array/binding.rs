//! Giving attributes their formats and their buffers apart (GL 4.6 section 10.3.1).

use crate::gl::commands::buffer;
use crate::gl::names::bind_each;
use crate::gl::prelude::*;
use crate::gl::state::array_format::{MAX_RELATIVE_OFFSET, Rule, checked_stride};
use crate::gl::state::buffers::Binding;
use crate::gl::state::vertex::generic;
use crate::gl::state::vertex_array::{ArrayId, VertexArray, VertexBinding};
use crate::objects::Shared;
use crate::routines::attributes::{Attribute, ComponentType};

fn binding_id(index: u32) -> GlResult<ArrayId> {
    let exists = (index as usize) < limits::MAX_GENERIC_ATTRIBUTES;
    ensure!(exists, InvalidValue, "bindingindex {index} is not below GL_MAX_VERTEX_ATTRIB_BINDINGS");
    Ok(ArrayId::of(Attribute::generic(index as usize)))
}

pub fn set_format(
    state: &mut State,
    object: Shared<VertexArray>,
    rule: Rule,
    size: i32,
    kind: ComponentType,
    relative_offset: u32,
) -> GlResult {
    let format = rule.format(size, kind)?;
    ensure!(
        relative_offset <= MAX_RELATIVE_OFFSET,
        InvalidValue,
        "relativeoffset {relative_offset} is above GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET"
    );
    let mut object = object.write();
    let array = object.array_mut(rule.id(state));
    (array.format, array.is_long, array.relative_offset) = (format, rule.is_long(), relative_offset);
    Ok(())
}

pub fn set_binding(_: &mut State, object: Shared<VertexArray>, attribute: u32, binding: u32) -> GlResult {
    let (id, binding) = (ArrayId::of(generic(attribute)?), binding_id(binding)?);
    object.write().array_mut(id).binding = binding;
    Ok(())
}

pub fn set_divisor(_: &mut State, object: Shared<VertexArray>, binding: u32, divisor: u32) -> GlResult {
    let id = binding_id(binding)?;
    object.write().binding_mut(id).divisor = divisor;
    Ok(())
}

/// `glVertexAttribDivisor`, which also gives the attribute a binding to itself.
pub fn set_own_divisor(_: &mut State, object: Shared<VertexArray>, attribute: u32, divisor: u32) -> GlResult {
    let (id, mut object) = (ArrayId::of(generic(attribute)?), object.write());
    object.array_mut(id).binding = id;
    object.binding_mut(id).divisor = divisor;
    Ok(())
}

/// `buffer` is asked for last, since finding it may create it.
fn store(
    object: &Shared<VertexArray>,
    id: ArrayId,
    offset: isize,
    stride: i32,
    buffer: impl FnOnce() -> GlResult<Binding>,
) -> GlResult {
    ensure!(offset >= 0, InvalidValue, "offset {offset} is negative");
    let (stride, buffer) = (checked_stride(stride)?, buffer()?);
    let mut object = object.write();
    let binding = object.binding_mut(id);
    *binding =
        VertexBinding { buffer, client: None, offset: offset as usize, stride, divisor: binding.divisor };
    Ok(())
}

pub fn bind_buffer(
    state: &mut State,
    object: Shared<VertexArray>,
    binding: u32,
    name: u32,
    offset: isize,
    stride: i32,
) -> GlResult {
    let find = if state.is_compatibility() { buffer::find::to_bind } else { buffer::find::generated };
    store(&object, binding_id(binding)?, offset, stride, || find(state, name))
}

pub fn bind_buffers(
    state: &mut State,
    object: Shared<VertexArray>,
    first: u32,
    count: i32,
    names: In<u32>,
    offsets: In<isize>,
    strides: In<i32>,
) -> GlResult {
    bind_each(first, count, limits::MAX_GENERIC_ATTRIBUTES, names, |entry, name| {
        let (offset, stride) = match names.is_null() {
            true => (0, VertexBinding::INITIAL_STRIDE as i32),
            false => (offsets.get(entry)?, strides.get(entry)?),
        };
        store(&object, binding_id(first + entry as u32)?, offset, stride, || {
            buffer::find::named_or_none(state, name)
        })
    })
}

pub fn bind_elements(state: &mut State, object: Shared<VertexArray>, name: u32) -> GlResult {
    object.write().elements = buffer::find::named_or_none(state, name)?;
    Ok(())
}
