//! Queries of vertex arrays and generic attributes.

use super::array_enable;
use super::array_format::{MAX_RELATIVE_OFFSET, MAX_STRIDE, Rule};
use super::buffers::name_of;
use super::vertex::generic;
use super::vertex_array::{ArrayId, VertexArray};
use crate::gl::prelude::*;
use crate::objects::Shared;
use crate::routines::attributes::{Attribute, Conversion};

/// Only advice: larger draws are as fast.
const RECOMMENDED_ELEMENTS: u32 = 1 << 20;

#[derive(Clone, Copy, PartialEq)]
enum Property {
    Enabled,
    Size,
    Type,
    Stride,
    Buffer,
    Pointer,
    Count,
}

/// Builds the table of conventional arrays, each with the constants that ask for its properties.
macro_rules! conventional {
    ($($rule:ident { $($property:ident = $pname:ident),+ })+) => {
        const CONVENTIONAL: &[(Rule, &[(Property, u32)])] =
            &[$((super::array_format::$rule, &[$((Property::$property, $pname)),+])),+];
    };
}

conventional! {
    VERTEX {
        Enabled = GL_VERTEX_ARRAY, Size = GL_VERTEX_ARRAY_SIZE, Type = GL_VERTEX_ARRAY_TYPE,
        Stride = GL_VERTEX_ARRAY_STRIDE, Buffer = GL_VERTEX_ARRAY_BUFFER_BINDING,
        Pointer = GL_VERTEX_ARRAY_POINTER, Count = GL_VERTEX_ARRAY_COUNT_EXT
    }
    NORMAL {
        Enabled = GL_NORMAL_ARRAY, Type = GL_NORMAL_ARRAY_TYPE, Stride = GL_NORMAL_ARRAY_STRIDE,
        Buffer = GL_NORMAL_ARRAY_BUFFER_BINDING, Pointer = GL_NORMAL_ARRAY_POINTER,
        Count = GL_NORMAL_ARRAY_COUNT_EXT
    }
    COLOR {
        Enabled = GL_COLOR_ARRAY, Size = GL_COLOR_ARRAY_SIZE, Type = GL_COLOR_ARRAY_TYPE,
        Stride = GL_COLOR_ARRAY_STRIDE, Buffer = GL_COLOR_ARRAY_BUFFER_BINDING,
        Pointer = GL_COLOR_ARRAY_POINTER, Count = GL_COLOR_ARRAY_COUNT_EXT
    }
    TEX_COORD {
        Enabled = GL_TEXTURE_COORD_ARRAY, Size = GL_TEXTURE_COORD_ARRAY_SIZE,
        Type = GL_TEXTURE_COORD_ARRAY_TYPE, Stride = GL_TEXTURE_COORD_ARRAY_STRIDE,
        Buffer = GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING, Pointer = GL_TEXTURE_COORD_ARRAY_POINTER,
        Count = GL_TEXTURE_COORD_ARRAY_COUNT_EXT
    }
    SECONDARY_COLOR {
        Enabled = GL_SECONDARY_COLOR_ARRAY, Size = GL_SECONDARY_COLOR_ARRAY_SIZE,
        Type = GL_SECONDARY_COLOR_ARRAY_TYPE, Stride = GL_SECONDARY_COLOR_ARRAY_STRIDE,
        Buffer = GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING, Pointer = GL_SECONDARY_COLOR_ARRAY_POINTER
    }
    INDEX {
        Enabled = GL_INDEX_ARRAY, Type = GL_INDEX_ARRAY_TYPE, Stride = GL_INDEX_ARRAY_STRIDE,
        Buffer = GL_INDEX_ARRAY_BUFFER_BINDING, Pointer = GL_INDEX_ARRAY_POINTER,
        Count = GL_INDEX_ARRAY_COUNT_EXT
    }
    FOG_COORD {
        Enabled = GL_FOG_COORD_ARRAY, Type = GL_FOG_COORD_ARRAY_TYPE, Stride = GL_FOG_COORD_ARRAY_STRIDE,
        Buffer = GL_FOG_COORD_ARRAY_BUFFER_BINDING, Pointer = GL_FOG_COORD_ARRAY_POINTER
    }
    EDGE_FLAG {
        Enabled = GL_EDGE_FLAG_ARRAY, Stride = GL_EDGE_FLAG_ARRAY_STRIDE,
        Buffer = GL_EDGE_FLAG_ARRAY_BUFFER_BINDING, Pointer = GL_EDGE_FLAG_ARRAY_POINTER,
        Count = GL_EDGE_FLAG_ARRAY_COUNT_EXT
    }
    ES_POINT_SIZE {
        Enabled = GL_POINT_SIZE_ARRAY_OES, Type = GL_POINT_SIZE_ARRAY_TYPE_OES,
        Stride = GL_POINT_SIZE_ARRAY_STRIDE_OES, Buffer = GL_POINT_SIZE_ARRAY_BUFFER_BINDING_OES,
        Pointer = GL_POINT_SIZE_ARRAY_POINTER_OES
    }
}

fn find(state: &State, pname: u32) -> Option<(ArrayId, Property)> {
    let found = CONVENTIONAL.iter().find_map(|(rule, properties)| {
        properties.iter().find(|(_, name)| *name == pname).map(|(property, _)| (rule.id(state), *property))
    });
    found.filter(|(id, _)| *id != ArrayId::of(Attribute::POINT_SIZE) || state.config.profile.is_es())
}

pub fn array_enabled_by(state: &State, cap: u32) -> Option<ArrayId> {
    find(state, cap).filter(|(_, property)| *property == Property::Enabled).map(|(id, _)| id)
}

/// None for the pointer, which has queries of its own.
fn value_of(object: &VertexArray, id: ArrayId, property: Property) -> Option<Value> {
    let array = object.array(id);
    Some(match property {
        Property::Enabled => object.is_enabled(id).into(),
        Property::Size if array.format.is_bgra => GL_BGRA.into(),
        Property::Size => array.format.size.into(),
        Property::Type => Value::of_enum(array.format.component),
        Property::Stride => array.given.stride.into(),
        Property::Buffer => name_of(&object.source_of(id).buffer).into(),
        Property::Count => array.given.count.into(),
        Property::Pointer => return None,
    })
}

/// A property of a conventional array.
pub fn conventional_value(state: &State, object: &VertexArray, pname: u32) -> Option<Value> {
    find(state, pname).and_then(|(id, property)| value_of(object, id, property))
}

pub fn conventional_pointer(state: &State, object: &VertexArray, pname: u32) -> Option<usize> {
    let (id, _) = find(state, pname).filter(|(_, property)| *property == Property::Pointer)?;
    Some(object.array(id).given.pointer)
}

/// A property of a generic array.
pub fn generic_value(object: &VertexArray, id: ArrayId, pname: u32) -> Option<Value> {
    let array = object.array(id);
    let converts = |any: &[Conversion]| any.contains(&array.format.conversion).into();
    Some(match pname {
        GL_VERTEX_ATTRIB_ARRAY_ENABLED => value_of(object, id, Property::Enabled)?,
        GL_VERTEX_ATTRIB_ARRAY_SIZE => value_of(object, id, Property::Size)?,
        GL_VERTEX_ATTRIB_ARRAY_TYPE => value_of(object, id, Property::Type)?,
        GL_VERTEX_ATTRIB_ARRAY_STRIDE => value_of(object, id, Property::Stride)?,
        GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => value_of(object, id, Property::Buffer)?,
        GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => converts(&[Conversion::Normalized, Conversion::Symmetric]),
        GL_VERTEX_ATTRIB_ARRAY_INTEGER => converts(&[Conversion::Integer]),
        GL_VERTEX_ATTRIB_ARRAY_LONG => array.is_long.into(),
        GL_VERTEX_ATTRIB_ARRAY_DIVISOR => object.source_of(id).divisor.into(),
        GL_VERTEX_ATTRIB_BINDING => array.binding.index().into(),
        GL_VERTEX_ATTRIB_RELATIVE_OFFSET => array.relative_offset.into(),
        _ => return None,
    })
}

/// A property of a binding.
pub fn binding_value(object: &VertexArray, id: ArrayId, pname: u32) -> Option<Value> {
    let binding = object.binding(id);
    Some(match pname {
        GL_VERTEX_BINDING_BUFFER => name_of(&binding.buffer).into(),
        GL_VERTEX_BINDING_OFFSET => binding.offset.into(),
        GL_VERTEX_BINDING_STRIDE => binding.stride.into(),
        GL_VERTEX_BINDING_DIVISOR => binding.divisor.into(),
        _ => return None,
    })
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let settings = state.vertex.arrays.settings;
    let [locked_first, locked_count] = settings.locked.unwrap_or_default();
    Some(match pname {
        GL_MAX_ELEMENTS_VERTICES | GL_MAX_ELEMENTS_INDICES => RECOMMENDED_ELEMENTS.into(),
        GL_MAX_ELEMENT_INDEX => i64::from(u32::MAX).into(),
        GL_MAX_VERTEX_ATTRIBS | GL_MAX_VERTEX_ATTRIB_BINDINGS => limits::MAX_GENERIC_ATTRIBUTES.into(),
        GL_MAX_VERTEX_ATTRIB_STRIDE => MAX_STRIDE.into(),
        GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET => MAX_RELATIVE_OFFSET.into(),
        GL_VERTEX_ARRAY_BINDING => state.vertex.arrays.bound.name.into(),
        GL_CLIENT_ACTIVE_TEXTURE => Value::of_enum(GL_TEXTURE0 + settings.active_unit as u32),
        GL_PRIMITIVE_RESTART_INDEX | GL_PRIMITIVE_RESTART_INDEX_NV => settings.restart_index.into(),
        GL_PRIMITIVE_RESTART_NV => array_enable::restart_index(state).is_some().into(),
        GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => locked_first.into(),
        GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => locked_count.into(),
        _ => return conventional_value(state, &state.vertex.arrays.bound.read(), pname),
    })
}

/// This area's rows of `glGet*i_v`.
pub fn get_indexed(state: &mut State, pname: u32, index: u32) -> Option<GlResult<Value>> {
    let id = generic(index).map(ArrayId::of);
    let value =
        binding_value(&state.vertex.arrays.bound.read(), *id.as_ref().unwrap_or(&ArrayId::VERTEX), pname)?;
    Some(id.map(|_| value))
}

/// This area's rows of `glGetPointerv`.
pub fn get_pointer(state: &State, pname: u32) -> Option<usize> {
    conventional_pointer(state, &state.vertex.arrays.bound.read(), pname)
}

pub fn get_generic_pointer(
    _: &mut State,
    object: Shared<VertexArray>,
    index: u32,
    pname: u32,
    out: Out<usize>,
) -> GlResult {
    let id = ArrayId::of(generic(index)?);
    ensure!(pname == GL_VERTEX_ATTRIB_ARRAY_POINTER, InvalidEnum, "{} is not a pointer", Named(pname));
    out.write(&[object.read().array(id).given.pointer])
}

/// Which family of calls is taken to have given an attribute its current value.
#[derive(Clone, Copy)]
pub enum Reading {
    Float,
    Integer,
    Long,
}

pub fn get_generic<T: Queried>(
    state: &mut State,
    reading: Reading,
    index: u32,
    pname: u32,
    out: Out<T>,
) -> GlResult {
    let attribute = generic(index)?;
    if pname != GL_CURRENT_VERTEX_ATTRIB {
        state.require_in_profile(pname)?;
        let value = generic_value(&state.vertex.arrays.bound.read(), ArrayId::of(attribute), pname);
        return value
            .ok_or_else(|| gl_error!(InvalidEnum, "{} is not a vertex attribute parameter", Named(pname)))?
            .write(out);
    }
    ensure!(index != 0 || !state.is_compatibility(), InvalidOperation, "attribute 0 has no current value");
    let halves = [attribute, attribute.upper_half()].map(|half| state.vertex.current(half));
    match reading {
        Reading::Float => Value::from(halves[0]).write(out),
        Reading::Integer => Value::from(halves[0].map(f32::to_bits)).write(out),
        Reading::Long => out.write(&bytemuck::pod_collect_to_vec(&halves)),
    }
}
