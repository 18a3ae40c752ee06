//! `glUniform` and `glProgramUniform` (OpenGL 4.6 section 7.6.1).

use super::require_executable;
use crate::gl::prelude::*;
use crate::objects::program::{Executable, Slot, SlotKind};
use glsl::{LIMITS, Numeric, Scalar, Type, UniformLocation};

/// A type that the `glUniform` calls take.
pub trait UniformScalar: bytemuck::Pod {
    const SCALAR: Scalar;
}

macro_rules! scalars {
    ($($ty:ty => $scalar:ident),+) => {$(
        impl UniformScalar for $ty {
            const SCALAR: Scalar = Scalar::$scalar;
        }
    )+};
}

scalars!(f32 => Float, i32 => Int, u32 => Uint, f64 => Double, i64 => Int64, u64 => Uint64);

/// What a call gives, but for the values themselves.
#[derive(Clone, Copy)]
struct Given {
    shape: Numeric,
    location: i32,
    count: i32,
    transpose: bool,
}

pub fn set<T: UniformScalar, const N: usize>(ctx: &mut Context, location: i32, value: [T; N]) -> GlResult {
    set_vectors(ctx, N as u8, location, 1, In::from_slice(&value))
}

pub fn set_vectors<T: UniformScalar>(
    ctx: &mut Context,
    rows: u8,
    location: i32,
    count: i32,
    values: In<T>,
) -> GlResult {
    set_matrices(ctx, 1, rows, location, count, false, values)
}

pub fn set_matrices<T: UniformScalar>(
    ctx: &mut Context,
    columns: u8,
    rows: u8,
    location: i32,
    count: i32,
    transpose: bool,
    values: In<T>,
) -> GlResult {
    let shape = Numeric { scalar: T::SCALAR, columns, rows };
    store_in_current(ctx, Given { shape, location, count, transpose }, values.untyped())
}

pub fn set_in<T: UniformScalar, const N: usize>(
    ctx: &mut Context,
    program: u32,
    location: i32,
    value: [T; N],
) -> GlResult {
    set_vectors_in(ctx, N as u8, program, location, 1, In::from_slice(&value))
}

pub fn set_vectors_in<T: UniformScalar>(
    ctx: &mut Context,
    rows: u8,
    program: u32,
    location: i32,
    count: i32,
    values: In<T>,
) -> GlResult {
    set_matrices_in(ctx, 1, rows, program, location, count, false, values)
}

pub fn set_matrices_in<T: UniformScalar>(
    ctx: &mut Context,
    columns: u8,
    rows: u8,
    program: u32,
    location: i32,
    count: i32,
    transpose: bool,
    values: In<T>,
) -> GlResult {
    let shape = Numeric { scalar: T::SCALAR, columns, rows };
    store_in_named(ctx, program, Given { shape, location, count, transpose }, values.untyped())
}

fn store_in_current(ctx: &Context, given: Given, values: In<u8>) -> GlResult {
    let Some(executable) = ctx.programs.uniform_target() else {
        fail!(InvalidOperation, "no program is in use; call glUseProgram first")
    };
    store(ctx, executable, given, values)
}

#[inline(never)]
fn store_in_named(ctx: &Context, program: u32, given: Given, values: In<u8>) -> GlResult {
    store(ctx, &*require_executable(ctx, program)?, given, values)
}

#[inline(always)]
fn store(ctx: &Context, executable: &Executable, given: Given, values: In<u8>) -> GlResult {
    let Given { shape, location, count, transpose } = given;
    ensure!(count >= 0, InvalidValue, "count {count} is negative");
    let Some(slot) = executable.slot(location) else { return ignore(executable, location) };
    let is_bool = slot.shape == shape.with_scalar(Scalar::Bool) && shape.scalar != Scalar::Double;
    if (slot.shape != shape && !is_bool) || (count > 1 && !slot.is_array) {
        return Err(mismatch(executable, slot, given));
    }
    let length = (count as u32).min(slot.remaining) * shape.words();
    let (words, _) = values.bytes_at(0, 4 * length as usize)?.as_chunks();
    if is_bool || transpose || slot.kind != SlotKind::Number {
        return store_converted(ctx, executable, slot, given, words);
    }
    executable.store(slot, words.iter().copied().map(u32::from_ne_bytes));
    Ok(())
}

/// Location -1 may be set, with no effect, and so may one that a qualifier gives to an inactive uniform.
fn ignore(executable: &Executable, location: i32) -> GlResult {
    let is_inactive = executable.linked.locations.get(location as usize) == Some(&UniformLocation::Inactive);
    ensure!(
        location == -1 || is_inactive,
        InvalidOperation,
        "the program has no uniform at location {location}"
    );
    Ok(())
}

#[inline(never)]
fn store_converted(
    ctx: &Context,
    executable: &Executable,
    slot: &Slot,
    given: Given,
    words: &[[u8; 4]],
) -> GlResult {
    let (shape, each) = (given.shape, given.shape.scalar.words() as usize);
    let values = words.iter().copied().map(u32::from_ne_bytes);
    let (what, units, limit) = match slot.kind {
        SlotKind::Number if given.transpose => {
            let (columns, rows) = (usize::from(shape.columns), usize::from(shape.rows));
            let source = |word: usize| {
                let (matrix, component) = (word / each / (columns * rows), word / each % (columns * rows));
                (matrix * columns * rows + component % rows * columns + component / rows) * each + word % each
            };
            executable.store(slot, (0..words.len()).map(|word| u32::from_ne_bytes(words[source(word)])));
            return Ok(());
        }
        SlotKind::Number => {
            // A float's -0 is false too.
            let significant = if shape.scalar == Scalar::Float { u32::MAX >> 1 } else { u32::MAX };
            let is_true =
                |value: &[[u8; 4]]| value.iter().any(|&word| u32::from_ne_bytes(word) & significant != 0);
            executable.store(slot, words.chunks(each).map(|value| is_true(value).into()));
            return Ok(());
        }
        SlotKind::TextureUnit => (
            "a sampler takes the number of a texture",
            LIMITS.combined_texture_image_units,
            GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS,
        ),
        SlotKind::ImageUnit if ctx.config.profile.is_es() => {
            fail!(InvalidOperation, "in OpenGL ES only layout(binding) sets the unit of an image")
        }
        SlotKind::ImageUnit => {
            ("an image takes the number of an image", LIMITS.image_units, GL_MAX_IMAGE_UNITS)
        }
    };
    if let Some(unit) = values.clone().find(|&unit| unit >= units) {
        fail!(InvalidValue, "{what} unit, below {}, not {}", Named(limit), unit as i32);
    }
    executable.store(slot, values);
    Ok(())
}

#[cold]
fn mismatch(executable: &Executable, slot: &Slot, Given { shape, count, .. }: Given) -> GlError {
    let glsl::Uniform { name, ty, .. } = &executable.linked.uniforms[slot.uniform as usize];
    if count > 1 && !slot.is_array {
        return gl_error!(InvalidOperation, "count is {count}, but uniform {ty} {name} is not an array");
    }
    let given = Type::Numeric(shape);
    gl_error!(InvalidOperation, "the call sets a value of type {given}, but uniform {name} has type {ty}")
}
