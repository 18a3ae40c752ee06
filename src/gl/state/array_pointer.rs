//! The calls that say where an array is and how it is laid out (GL 3.3 table 2.5).

use super::profile::Profile;
use super::vertex::generic;
use super::vertex_array::{Array, ArrayId};
use super::vertex_arrays::{non_negative, usable};
use crate::client::Retained;
use crate::gl::prelude::*;
use crate::routines::attributes::ComponentType::*;
use crate::routines::attributes::{Attribute, AttributeFormat, ComponentType, Conversion};

glenum!(impl ComponentType {
    I8 = GL_BYTE, U8 = GL_UNSIGNED_BYTE, I16 = GL_SHORT, U16 = GL_UNSIGNED_SHORT, I32 = GL_INT,
    U32 = GL_UNSIGNED_INT, F16 = GL_HALF_FLOAT, F32 = GL_FLOAT, F64 = GL_DOUBLE, Fixed = GL_FIXED,
    I2_10_10_10 = GL_INT_2_10_10_10_REV, U2_10_10_10 = GL_UNSIGNED_INT_2_10_10_10_REV,
});

const BGRA: i32 = GL_BGRA as i32;
const INTEGERS: &[ComponentType] = &[I8, U8, I16, U16, I32, U32];
const FLOATS: &[ComponentType] = &[F16, F32, F64];
const PACKED: &[ComponentType] = &[I2_10_10_10, U2_10_10_10];
const ES_COORDINATES: &[ComponentType] = &[I8, I16, Fixed, F32];

/// What one pointer call accepts.
#[derive(Clone, Copy)]
pub struct Rule {
    /// None for the texture coordinates of the active unit, and for generic arrays.
    id: Option<ArrayId>,
    sizes: &'static [i32],
    types: &'static [&'static [ComponentType]],
    conversion: Conversion,
}

macro_rules! rules {
    ($($name:ident: $id:expr, $sizes:expr, $types:expr, $conversion:ident;)+) => {$(
        pub const $name: &Rule =
            &Rule { id: $id, sizes: &$sizes, types: &$types, conversion: Conversion::$conversion };
    )+};
}

const fn of(attribute: Attribute) -> Option<ArrayId> {
    Some(ArrayId::of(attribute))
}

rules! {
    VERTEX: Some(ArrayId::VERTEX), [2, 3, 4], [FLOATS, &[I16, I32], PACKED], ToFloat;
    NORMAL: of(Attribute::NORMAL), [3], [FLOATS, &[I8, I16, I32], PACKED], Normalized;
    COLOR: of(Attribute::COLOR), [3, 4, BGRA], [FLOATS, INTEGERS, PACKED], Normalized;
    SECONDARY_COLOR: of(Attribute::SECONDARY_COLOR), [3, BGRA], [FLOATS, INTEGERS, PACKED], Normalized;
    INDEX: of(Attribute::COLOR_INDEX), [1], [&[U8, I16, I32, F32, F64]], ToFloat;
    FOG_COORD: of(Attribute::FOG_COORD), [1], [FLOATS], ToFloat;
    TEX_COORD: None, [1, 2, 3, 4], [FLOATS, &[I16, I32], PACKED], ToFloat;
    EDGE_FLAG: of(Attribute::EDGE_FLAG), [1], [&[U8]], ToFloat;
    GENERIC: None, [1, 2, 3, 4, BGRA], [FLOATS, INTEGERS, PACKED, &[Fixed]], ToFloat;
    GENERIC_INTEGER: None, [1, 2, 3, 4], [INTEGERS], Integer;

    ES_VERTEX: VERTEX.id, [2, 3, 4], [ES_COORDINATES], ToFloat;
    ES_NORMAL: NORMAL.id, [3], [ES_COORDINATES], Normalized;
    ES_COLOR: COLOR.id, [4], [&[U8, Fixed, F32]], Normalized;
    ES_TEX_COORD: None, [2, 3, 4], [ES_COORDINATES], ToFloat;
    ES_POINT_SIZE: of(Attribute::POINT_SIZE), [1], [&[Fixed, F32]], ToFloat;
    ES2_GENERIC: None, [1, 2, 3, 4], [&[I8, U8, I16, U16, Fixed, F16, F32]], ToFloat;
    ES3_GENERIC: None, [1, 2, 3, 4], [&[Fixed, F16, F32], INTEGERS, PACKED], ToFloat;
}

impl Rule {
    pub fn id(&self, state: &State) -> ArrayId {
        self.id.unwrap_or(ArrayId::of(Attribute::tex_coord(state.vertex.arrays.settings.active_unit)))
    }

    fn format(&self, size: i32, component: ComponentType) -> GlResult<AttributeFormat> {
        let name = Named(component);
        let is_allowed = self.types.iter().any(|group| group.contains(&component));
        ensure!(is_allowed, InvalidEnum, "this array cannot have type {name}");
        let (is_packed, is_bgra) = (PACKED.contains(&component), size == BGRA);
        let is_allowed = self.sizes.contains(&size) || (is_packed && size == 4);
        ensure!(is_allowed, InvalidValue, "this array cannot have size {size}");
        ensure!(!is_packed || is_bgra || size == 4, InvalidOperation, "type {name} needs size 4 or GL_BGRA");
        if is_bgra {
            ensure!(is_packed || component == U8, InvalidOperation, "size GL_BGRA cannot have type {name}");
            ensure!(
                self.conversion == Conversion::Normalized,
                InvalidOperation,
                "size GL_BGRA must be normalized"
            );
        }
        Ok(AttributeFormat { component, size: size.min(4) as u8, conversion: self.conversion, is_bgra })
    }
}

pub fn store(
    state: &State,
    rule: &Rule,
    size: i32,
    component: ComponentType,
    stride: i32,
    count: i32,
    pointer: Retained,
) -> GlResult {
    let object = usable(state)?;
    let (stride, count) = (non_negative(stride, "stride")?, non_negative(count, "count")?);
    let buffer = state.buffers.array.clone();
    ensure!(
        buffer.is_some() || object.name == 0 || pointer.address() == 0,
        InvalidOperation,
        "a vertex array object cannot use client memory, and no buffer is bound to GL_ARRAY_BUFFER"
    );
    let format = rule.format(size, component)?;
    let mut object = object.write();
    let array = object.array_mut(rule.id(state));
    *array = Array { format, stride, pointer, buffer, is_orphaned: false, divisor: array.divisor, count };
    Ok(())
}

pub fn sized(
    state: &mut State,
    rule: &Rule,
    size: i32,
    kind: ComponentType,
    stride: i32,
    at: In<u8>,
) -> GlResult {
    sized_with_count(state, rule, size, kind, stride, 0, at)
}

pub fn sized_with_count(
    state: &mut State,
    rule: &Rule,
    size: i32,
    kind: ComponentType,
    stride: i32,
    count: i32,
    at: In<u8>,
) -> GlResult {
    store(state, rule, size, kind, stride, count, at.retain())
}

/// For an array that has only one size.
pub fn typed(state: &mut State, rule: &Rule, kind: ComponentType, stride: i32, at: In<u8>) -> GlResult {
    typed_with_count(state, rule, kind, stride, 0, at)
}

pub fn typed_with_count(
    state: &mut State,
    rule: &Rule,
    kind: ComponentType,
    stride: i32,
    count: i32,
    at: In<u8>,
) -> GlResult {
    let size = if PACKED.contains(&kind) { 4 } else { rule.sizes[0] };
    sized_with_count(state, rule, size, kind, stride, count, at)
}

pub fn edge_flag(state: &mut State, stride: i32, at: In<u8>) -> GlResult {
    edge_flag_with_count(state, stride, 0, at)
}

pub fn edge_flag_with_count(state: &mut State, stride: i32, count: i32, at: In<u8>) -> GlResult {
    typed_with_count(state, EDGE_FLAG, U8, stride, count, at)
}

pub fn float(
    state: &mut State,
    index: u32,
    size: i32,
    kind: ComponentType,
    is_normalized: bool,
    stride: i32,
    at: In<u8>,
) -> GlResult {
    let conversion = if is_normalized { Conversion::Normalized } else { Conversion::ToFloat };
    sized(state, &Rule { id: of(generic(index)?), conversion, ..*GENERIC }, size, kind, stride, at)
}

/// [`float`] in OpenGL ES.
pub fn es_float(
    state: &mut State,
    index: u32,
    size: i32,
    kind: u32,
    is_normalized: bool,
    stride: i32,
    at: In<u8>,
) -> GlResult {
    let kind = if kind == GL_HALF_FLOAT_OES { F16 } else { argument(kind, "type")? };
    let (rule, normalized) = match state.config.profile {
        Profile::Es3 | Profile::Es31 | Profile::Es32 => (ES3_GENERIC, Conversion::Symmetric),
        _ => (ES2_GENERIC, Conversion::Normalized),
    };
    let conversion = if is_normalized { normalized } else { Conversion::ToFloat };
    sized(state, &Rule { id: of(generic(index)?), conversion, ..*rule }, size, kind, stride, at)
}

pub fn integer(
    state: &mut State,
    index: u32,
    size: i32,
    kind: ComponentType,
    stride: i32,
    at: In<u8>,
) -> GlResult {
    sized(state, &Rule { id: of(generic(index)?), ..*GENERIC_INTEGER }, size, kind, stride, at)
}
