//! The formats that each vertex array may have (GL 4.6 table 10.3), and giving an array its format and memory.

use super::buffers::Binding;
use super::profile::Profile;
use super::vertex::generic;
use super::vertex_array::{Array, ArrayId, Given, VertexArray};
use super::vertex_arrays::{non_negative, usable};
use crate::client::Retained;
use crate::gl::prelude::*;
use crate::objects::Shared;
use crate::routines::attributes::ComponentType::*;
use crate::routines::attributes::{Attribute, AttributeFormat, ComponentType, Conversion};

glenum!(impl ComponentType {
    I8 = GL_BYTE, U8 = GL_UNSIGNED_BYTE, I16 = GL_SHORT, U16 = GL_UNSIGNED_SHORT, I32 = GL_INT,
    U32 = GL_UNSIGNED_INT, F16 = GL_HALF_FLOAT, F32 = GL_FLOAT, F64 = GL_DOUBLE, Fixed = GL_FIXED,
    I2_10_10_10 = GL_INT_2_10_10_10_REV, U2_10_10_10 = GL_UNSIGNED_INT_2_10_10_10_REV,
    F10_11_11 = GL_UNSIGNED_INT_10F_11F_11F_REV,
});

pub const MAX_STRIDE: u32 = 1 << 20;
pub const MAX_RELATIVE_OFFSET: u32 = 2047;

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
    is_long: bool,
}

macro_rules! rules {
    ($($name:ident: $id:expr, $sizes:expr, $types:expr, $conversion:ident;)+) => {$(
        pub const $name: Rule =
            Rule { id: $id, sizes: &$sizes, types: &$types, conversion: Conversion::$conversion, is_long: false };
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
    GENERIC: None, [1, 2, 3, 4, BGRA], [FLOATS, INTEGERS, PACKED, &[Fixed, F10_11_11]], ToFloat;
    GENERIC_INTEGER: None, [1, 2, 3, 4], [INTEGERS], Integer;
    GENERIC_LONG: None, [1, 2, 3, 4], [&[F64]], ToFloat;

    ES_VERTEX: VERTEX.id, [2, 3, 4], [ES_COORDINATES], ToFloat;
    ES_NORMAL: NORMAL.id, [3], [ES_COORDINATES], Normalized;
    ES_COLOR: COLOR.id, [4], [&[U8, Fixed, F32]], Normalized;
    ES_TEX_COORD: None, [2, 3, 4], [ES_COORDINATES], ToFloat;
    ES_POINT_SIZE: of(Attribute::POINT_SIZE), [1], [&[Fixed, F32]], ToFloat;
    ES2_GENERIC: None, [1, 2, 3, 4], [&[I8, U8, I16, U16, Fixed, F16, F32]], ToFloat;
    ES3_GENERIC: None, [1, 2, 3, 4], [&[Fixed, F16, F32], INTEGERS, PACKED], ToFloat;
}

impl Rule {
    /// For a generic attribute that the shader reads as floats.
    pub fn float(state: &State, index: u32, is_normalized: bool) -> GlResult<Self> {
        let rule = match state.config.profile {
            Profile::Compatibility | Profile::Core => GENERIC,
            Profile::Es1 | Profile::Es2 => ES2_GENERIC,
            Profile::Es3 | Profile::Es31 | Profile::Es32 => ES3_GENERIC,
        };
        let conversion = if is_normalized { normalization(state) } else { Conversion::ToFloat };
        Ok(Self { id: of(generic(index)?), conversion, ..rule })
    }

    pub fn integer(_: &State, index: u32) -> GlResult<Self> {
        Ok(Self { id: of(generic(index)?), ..GENERIC_INTEGER })
    }

    pub fn long(_: &State, index: u32) -> GlResult<Self> {
        Ok(Self { id: of(generic(index)?), is_long: true, ..GENERIC_LONG })
    }

    /// For a conventional array that OpenGL ES 1.1 has too.
    pub fn or_es(state: &State, desktop: Self, es: Self) -> GlResult<Self> {
        Ok(if state.config.profile.is_es() { es } else { desktop })
    }

    /// The size of an array that has only one.
    pub fn only_size(&self, kind: ComponentType) -> i32 {
        if PACKED.contains(&kind) { 4 } else { self.sizes[0] }
    }

    pub fn is_long(&self) -> bool {
        self.is_long
    }

    pub fn id(&self, state: &State) -> ArrayId {
        self.id.unwrap_or(ArrayId::of(Attribute::tex_coord(state.vertex.arrays.settings.active_unit)))
    }

    pub fn format(&self, size: i32, component: ComponentType) -> GlResult<AttributeFormat> {
        let name = Named(component);
        let is_allowed = self.types.iter().any(|group| group.contains(&component));
        ensure!(is_allowed, InvalidEnum, "this array cannot have type {name}");
        let (is_packed, is_bgra) = (PACKED.contains(&component), size == BGRA);
        let is_allowed = self.sizes.contains(&size) || (is_packed && size == 4);
        ensure!(is_allowed, InvalidValue, "this array cannot have size {size}");
        ensure!(!is_packed || is_bgra || size == 4, InvalidOperation, "type {name} needs size 4 or GL_BGRA");
        ensure!(component != F10_11_11 || size == 3, InvalidOperation, "type {name} needs size 3");
        if is_bgra {
            ensure!(is_packed || component == U8, InvalidOperation, "size GL_BGRA cannot have type {name}");
            ensure!(
                self.conversion != Conversion::ToFloat,
                InvalidOperation,
                "size GL_BGRA must be normalized"
            );
        }
        Ok(AttributeFormat { component, size: size.min(4) as u8, conversion: self.conversion, is_bgra })
    }
}

/// Where a pointer call says that an array is.
pub struct Location {
    pub object: Shared<VertexArray>,
    pub buffer: Binding,
    /// An offset if there is a buffer.
    pub pointer: Retained,
}

impl Location {
    /// In the bound object, with the buffer that is bound to `GL_ARRAY_BUFFER`.
    pub fn bound(state: &State, pointer: In<u8>) -> GlResult<Self> {
        Self::new(usable(state)?.clone(), state.buffers.array.clone(), pointer.retain())
    }

    pub fn new(object: Shared<VertexArray>, buffer: Binding, pointer: Retained) -> GlResult<Self> {
        ensure!(
            buffer.is_some() || object.name == 0 || pointer.address() == 0,
            InvalidOperation,
            "a vertex array object cannot use client memory, and no buffer is bound to GL_ARRAY_BUFFER"
        );
        Ok(Self { object, buffer, pointer })
    }

    /// All of a pointer call: the array gets its format, and a binding to itself.
    pub fn assign(
        self,
        state: &State,
        rule: &Rule,
        size: i32,
        kind: ComponentType,
        stride: i32,
        count: i32,
    ) -> GlResult {
        let Self { object, buffer, pointer } = self;
        // Strides had no limit before these versions, and programs written for older ones keep that.
        let is_limited = state.was_asked_for((4, 4), (3, 1));
        let stride = if is_limited { checked_stride(stride)? } else { non_negative(stride, "stride")? };
        let given = Given { stride, pointer: pointer.address(), count: non_negative(count, "count")? };
        let (id, mut format) = (rule.id(state), rule.format(size, kind)?);
        if format.conversion == Conversion::Normalized {
            format.conversion = normalization(state);
        }
        let mut object = object.write();
        *object.array_mut(id) =
            Array { format, is_long: rule.is_long, relative_offset: 0, binding: id, given };
        let binding = object.binding_mut(id);
        binding.stride = if stride == 0 { format.bytes() as u32 } else { given.stride };
        binding.client = buffer.is_none().then_some(pointer);
        (binding.buffer, binding.offset) = (buffer, given.pointer);
        Ok(())
    }
}

pub fn checked_stride(stride: i32) -> GlResult<u32> {
    let stride = non_negative(stride, "stride")?;
    ensure!(stride <= MAX_STRIDE, InvalidValue, "stride {stride} is above GL_MAX_VERTEX_ATTRIB_STRIDE");
    Ok(stride)
}

/// How arrays, and generic and packed attributes, are normalized. A program that asks for a version from before the rule changed keeps the
/// old one, so that its pictures stay the same in a newer context.
pub fn normalization(state: &State) -> Conversion {
    if state.was_asked_for((4, 2), (3, 0)) { Conversion::Symmetric } else { Conversion::Normalized }
}
