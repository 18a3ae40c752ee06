//! Queries of vertex arrays and generic attributes.

use super::array_enable;
use super::array_pointer::Rule;
use super::buffers::name_of;
use super::vertex::generic;
use super::vertex_array::{Array, ArrayId};
use crate::gl::prelude::*;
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
        const CONVENTIONAL: &[(&Rule, &[(Property, u32)])] =
            &[$((super::array_pointer::$rule, &[$((Property::$property, $pname)),+])),+];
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

fn read<R>(state: &State, id: ArrayId, field: impl FnOnce(&Array) -> R) -> R {
    field(state.vertex.arrays.bound.read().array(id))
}

/// None for the pointer, which has queries of its own.
fn value_of(state: &State, id: ArrayId, property: Property) -> Option<Value> {
    let object = state.vertex.arrays.bound.read();
    let array = object.array(id);
    Some(match property {
        Property::Enabled => object.is_enabled(id).into(),
        Property::Size if array.format.is_bgra => GL_BGRA.into(),
        Property::Size => array.format.size.into(),
        Property::Type => Value::of_enum(array.format.component),
        Property::Stride => array.stride.into(),
        Property::Buffer => name_of(&array.buffer).into(),
        Property::Count => array.count.into(),
        Property::Pointer => return None,
    })
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let settings = state.vertex.arrays.settings;
    let [locked_first, locked_count] = settings.locked.unwrap_or_default();
    Some(match pname {
        GL_MAX_ELEMENTS_VERTICES | GL_MAX_ELEMENTS_INDICES => RECOMMENDED_ELEMENTS.into(),
        GL_MAX_VERTEX_ATTRIBS => limits::MAX_GENERIC_ATTRIBUTES.into(),
        GL_VERTEX_ARRAY_BINDING => state.vertex.arrays.bound.name.into(),
        GL_CLIENT_ACTIVE_TEXTURE => Value::of_enum(GL_TEXTURE0 + settings.active_unit as u32),
        GL_PRIMITIVE_RESTART_INDEX | GL_PRIMITIVE_RESTART_INDEX_NV => settings.restart_index.into(),
        GL_PRIMITIVE_RESTART_NV => array_enable::restart_index(state).is_some().into(),
        GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => locked_first.into(),
        GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => locked_count.into(),
        _ => return find(state, pname).and_then(|(id, property)| value_of(state, id, property)),
    })
}

/// This area's rows of `glGetPointerv`.
pub fn get_pointer(state: &State, pname: u32) -> Option<usize> {
    let (id, _) = find(state, pname).filter(|(_, property)| *property == Property::Pointer)?;
    Some(read(state, id, |array| array.pointer.address()))
}

pub fn get_generic_pointer(state: &mut State, index: u32, pname: u32, out: Out<usize>) -> GlResult {
    let id = ArrayId::of(generic(index)?);
    ensure!(pname == GL_VERTEX_ATTRIB_ARRAY_POINTER, InvalidEnum, "{} is not a pointer", Named(pname));
    out.write(&[read(state, id, |array| array.pointer.address())])
}

/// `is_integer` says whether the current value is to be read as that of `glVertexAttribI`.
pub fn get_generic<T: Queried>(
    state: &mut State,
    is_integer: bool,
    index: u32,
    pname: u32,
    out: Out<T>,
) -> GlResult {
    let attribute = generic(index)?;
    let id = ArrayId::of(attribute);
    let converts =
        |any: &[Conversion]| Some(read(state, id, |array| any.contains(&array.format.conversion)).into());
    let value = match pname {
        GL_VERTEX_ATTRIB_ARRAY_ENABLED => value_of(state, id, Property::Enabled),
        GL_VERTEX_ATTRIB_ARRAY_SIZE => value_of(state, id, Property::Size),
        GL_VERTEX_ATTRIB_ARRAY_TYPE => value_of(state, id, Property::Type),
        GL_VERTEX_ATTRIB_ARRAY_STRIDE => value_of(state, id, Property::Stride),
        GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => value_of(state, id, Property::Buffer),
        GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => converts(&[Conversion::Normalized, Conversion::Symmetric]),
        GL_VERTEX_ATTRIB_ARRAY_INTEGER => converts(&[Conversion::Integer]),
        GL_VERTEX_ATTRIB_ARRAY_DIVISOR => Some(read(state, id, |array| array.divisor).into()),
        GL_CURRENT_VERTEX_ATTRIB => {
            ensure!(
                index != 0 || !state.is_compatibility(),
                InvalidOperation,
                "attribute 0 has no current value"
            );
            let value = state.vertex.current(attribute);
            Some(if is_integer { value.map(f32::to_bits).into() } else { value.into() })
        }
        _ => None,
    };
    value
        .ok_or_else(|| gl_error!(InvalidEnum, "{} is not a vertex attribute parameter", Named(pname)))?
        .write(out)
}
