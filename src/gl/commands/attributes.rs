//! The calls that give one attribute of a vertex (GL 3.3 section 2.7).

use crate::gl::compat::immediate::{issue, specify};
use crate::gl::draw::decode::decode;
use crate::gl::prelude::*;
use crate::gl::state::array_format::normalization;
use crate::gl::state::compat::batch::Op;
use crate::gl::state::compat::light::MAX_SHININESS;
use crate::gl::state::vertex::{coordinate_set, generic};
use crate::routines::attributes::{Attribute, AttributeFormat, ComponentType, Conversion, MaterialProperty};
use glam::Vec4;

#[inline(always)]
fn filled<T: Copy, const N: usize>(components: [T; N], convert: impl Fn(T) -> f32, one: f32) -> Vec4 {
    let component = |index: usize, missing| components.get(index).map_or(missing, |&given| convert(given));
    Vec4::new(component(0, 0.0), component(1, 0.0), component(2, 0.0), component(3, one))
}

/// Declares functions for families of calls whose attribute is fixed.
macro_rules! conventional {
    ($($name:ident: $attribute:expr, $convert:ident;)+) => {$(
        #[inline(always)]
        pub fn $name<T: Component, const N: usize>(ctx: &mut Context, components: [T; N]) -> GlResult {
            specify(ctx, $attribute, N as u8, filled(components, T::$convert, 1.0))
        }
    )+};
}

conventional! {
    vertex: Attribute::POSITION, to_f32;
    normal: Attribute::NORMAL, normalized;
    color: Attribute::COLOR, normalized;
    secondary_color: Attribute::SECONDARY_COLOR, normalized;
    fog_coord: Attribute::FOG_COORD, to_f32;
    color_index: Attribute::COLOR_INDEX, to_f32;
    tex_coord: Attribute::tex_coord(0), to_f32;
}

pub fn edge_flag(ctx: &mut Context, [flag]: [u8; 1]) -> GlResult {
    specify_any(ctx, Attribute::EDGE_FLAG, 1, Vec4::W.with_x(f32::from(flag != 0)))
}

/// One copy of [`specify`] for the many calls whose attribute is an argument.
#[inline(never)]
fn specify_any(ctx: &mut Context, attribute: Attribute, size: u8, value: Vec4) -> GlResult {
    specify(ctx, attribute, size, value)
}

pub fn multi_tex_coord<T: Component, const N: usize>(
    ctx: &mut Context,
    texture: u32,
    components: [T; N],
) -> GlResult {
    let attribute = Attribute::tex_coord(coordinate_set(texture)?);
    specify_any(ctx, attribute, N as u8, filled(components, T::to_f32, 1.0))
}

pub fn float<T: Component, const N: usize>(ctx: &mut Context, index: u32, components: [T; N]) -> GlResult {
    specify_any(ctx, generic(index)?, N as u8, filled(components, T::to_f32, 1.0))
}

pub fn normalized<T: Component>(ctx: &mut Context, index: u32, components: [T; 4]) -> GlResult {
    let convert = if normalization(ctx) == Conversion::Symmetric { T::symmetric } else { T::normalized };
    float(ctx, index, components.map(convert))
}

/// `glVertexAttribL`. The upper half goes first, since attribute 0 completes a vertex.
pub fn long<const N: usize>(ctx: &mut Context, index: u32, components: [f64; N]) -> GlResult {
    let (attribute, mut all) = (generic(index)?, [0.0, 0.0, 0.0, 1.0]);
    all[..N].copy_from_slice(&components);
    let [lower, upper]: [[f32; 4]; 2] = bytemuck::cast(all);
    specify_any(ctx, attribute.upper_half(), 4, upper.into())?;
    specify_any(ctx, attribute, 4, lower.into())
}

/// Always four components, since a stream would fill the last with the float 1.
pub fn integer<T: Into<i64> + Copy, const N: usize>(
    ctx: &mut Context,
    index: u32,
    components: [T; N],
) -> GlResult {
    let bits = |component: T| f32::from_bits(component.into() as u32);
    specify_any(ctx, generic(index)?, 4, filled(components, bits, f32::from_bits(1)))
}

glenum! {
    pub enum PackedType {
        Signed = GL_INT_2_10_10_10_REV,
        Unsigned = GL_UNSIGNED_INT_2_10_10_10_REV,
        Floats = GL_UNSIGNED_INT_10F_11F_11F_REV,
    }
}

pub fn packed(
    ctx: &mut Context,
    attribute: Attribute,
    size: u8,
    is_normalized: bool,
    kind: PackedType,
    word: [u32; 1],
) -> GlResult {
    let (component, fields) = match kind {
        PackedType::Signed => (ComponentType::I2_10_10_10, 4),
        PackedType::Unsigned => (ComponentType::U2_10_10_10, 4),
        PackedType::Floats => (ComponentType::F10_11_11, 3),
    };
    let is_generic = attribute.index() < limits::MAX_GENERIC_ATTRIBUTES;
    ensure!(
        size <= fields && (is_generic || fields == 4),
        InvalidEnum,
        "this call cannot have type {}",
        Named(kind)
    );
    let conversion = if is_normalized { normalization(ctx) } else { Conversion::ToFloat };
    let format = AttributeFormat { component, conversion, ..AttributeFormat::floats(fields) };
    let mut value = decode(format, bytemuck::bytes_of(&word));
    value[size.into()..].copy_from_slice(&Vec4::W.to_array()[size.into()..]);
    specify_any(ctx, attribute, size, value.into())
}

pub fn packed_tex_coord(
    ctx: &mut Context,
    size: u8,
    texture: u32,
    kind: PackedType,
    word: [u32; 1],
) -> GlResult {
    packed(ctx, Attribute::tex_coord(coordinate_set(texture)?), size, false, kind, word)
}

pub fn packed_generic(
    ctx: &mut Context,
    size: u8,
    index: u32,
    kind: PackedType,
    is_normalized: bool,
    word: [u32; 1],
) -> GlResult {
    packed(ctx, generic(index)?, size, is_normalized, kind, word)
}

pub fn material<T: Component>(ctx: &mut Context, face: u32, pname: u32, params: In<T>) -> GlResult {
    use MaterialProperty::*;
    let sides = match face {
        GL_FRONT => 0..1,
        GL_BACK => 1..2,
        GL_FRONT_AND_BACK => 0..2,
        _ => fail!(InvalidEnum, "{} is not a valid face", Named(face)),
    };
    let properties: &[_] = match pname {
        GL_AMBIENT => &[Ambient],
        GL_DIFFUSE => &[Diffuse],
        GL_AMBIENT_AND_DIFFUSE => &[Ambient, Diffuse],
        GL_SPECULAR => &[Specular],
        GL_EMISSION => &[Emission],
        GL_SHININESS => &[Shininess],
        GL_COLOR_INDEXES => &[Indexes],
        _ => fail!(InvalidEnum, "{} is not a material parameter", Named(pname)),
    };
    let (size, value) = match properties[0] {
        Shininess => (1, filled(params.array::<1>()?, T::to_f32, 1.0)),
        Indexes => (3, filled(params.array::<3>()?, T::to_f32, 1.0)),
        _ => (4, filled(params.array::<4>()?, T::normalized, 1.0)),
    };
    let is_in_range = pname != GL_SHININESS || (0.0..=MAX_SHININESS).contains(&value.x);
    ensure!(is_in_range, InvalidValue, "shininess {} is not between 0 and {MAX_SHININESS}", value.x);
    for side in sides {
        for &property in properties {
            issue(ctx, Op::Attribute(Attribute::material(side, property), size, value.into()))?;
        }
    }
    Ok(())
}

pub fn halves<const N: usize>(bits: [u16; N]) -> [f32; N] {
    bits.map(|bits| half::f16::from_bits(bits).to_f32())
}

/// `glVertexAttribs`, which gives the highest attribute first, since attribute 0 completes a vertex.
pub fn many_halves<const N: usize>(ctx: &mut Context, first: u32, count: i32, values: In<u16>) -> GlResult {
    ensure!(count >= 0, InvalidValue, "n {count} is negative");
    (0..count as u32).rev().try_for_each(|entry| {
        let index = first.saturating_add(entry);
        generic(index)?;
        float(ctx, index, halves::<N>(bytemuck::pod_read_unaligned(values.bytes_at(entry as usize * N, N)?)))
    })
}
