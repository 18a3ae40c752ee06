//! `glUniform` (GL 3.3 section 2.14.4).

use crate::gl::prelude::*;
use crate::objects::program::{Executable, Slot, SlotKind};
use glsl::{LIMITS, Numeric, Scalar, Type};

/// A type that the `glUniform` calls take.
pub trait Word: bytemuck::Pod {
    const SCALAR: Scalar;
}

impl Word for f32 {
    const SCALAR: Scalar = Scalar::Float;
}

impl Word for i32 {
    const SCALAR: Scalar = Scalar::Int;
}

impl Word for u32 {
    const SCALAR: Scalar = Scalar::Uint;
}

pub fn set<T: Word, const N: usize>(ctx: &mut Context, location: i32, value: [T; N]) -> GlResult {
    set_vectors(ctx, N as u8, location, 1, In::from_slice(&value))
}

pub fn set_vectors<T: Word>(
    ctx: &mut Context,
    rows: u8,
    location: i32,
    count: i32,
    values: In<T>,
) -> GlResult {
    store(ctx, Numeric { scalar: T::SCALAR, columns: 1, rows }, location, count, false, values.untyped())
}

pub fn set_matrices(
    ctx: &mut Context,
    columns: u8,
    rows: u8,
    location: i32,
    count: i32,
    transpose: bool,
    values: In<f32>,
) -> GlResult {
    store(ctx, Numeric { scalar: Scalar::Float, columns, rows }, location, count, transpose, values.untyped())
}

fn store(
    ctx: &Context,
    given: Numeric,
    location: i32,
    count: i32,
    transpose: bool,
    values: In<u8>,
) -> GlResult {
    let Some(executable) = ctx.programs.uniform_target() else {
        fail!(InvalidOperation, "no program is in use; call glUseProgram first")
    };
    ensure!(count >= 0, InvalidValue, "count {count} is negative");
    let Some(slot) = executable.slot(location) else {
        ensure!(location == -1, InvalidOperation, "the program in use has no uniform at location {location}");
        return Ok(());
    };
    let is_bool = slot.shape == given.with_scalar(Scalar::Bool);
    if (slot.shape != given && !is_bool) || (count > 1 && !slot.is_array) {
        return Err(mismatch(executable, location, given, count));
    }
    let length = (count as u32).min(slot.remaining) * given.components();
    let (words, _) = values.bytes_at(0, 4 * length as usize)?.as_chunks();
    if is_bool || transpose || slot.kind != SlotKind::Number {
        return store_converted(executable, slot, given, transpose, words);
    }
    executable.store(slot, words.iter().copied().map(u32::from_ne_bytes));
    Ok(())
}

#[inline(never)]
fn store_converted(
    executable: &Executable,
    slot: &Slot,
    given: Numeric,
    transpose: bool,
    words: &[[u8; 4]],
) -> GlResult {
    let values = words.iter().copied().map(u32::from_ne_bytes);
    if transpose {
        let (columns, rows) = (usize::from(given.columns), usize::from(given.rows));
        let by_column = |matrix| (0..columns * rows).map(move |i| matrix + i % rows * columns + i / rows);
        let order = (0..words.len()).step_by(columns * rows).flat_map(by_column);
        executable.store(slot, order.map(|i| u32::from_ne_bytes(words[i])));
    } else if slot.kind != SlotKind::Number {
        if let Some(unit) = values.clone().find(|&unit| unit >= LIMITS.combined_texture_image_units) {
            fail!(
                InvalidValue,
                "a sampler takes the number of a texture unit, below GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, not {}",
                unit as i32
            );
        }
        executable.store(slot, values);
    } else {
        // A float's -0 is false too.
        let significant = if given.scalar == Scalar::Float { u32::MAX >> 1 } else { u32::MAX };
        executable.store(slot, values.map(|value| (value & significant != 0).into()));
    }
    Ok(())
}

#[cold]
fn mismatch(executable: &Executable, location: i32, given: Numeric, count: i32) -> GlError {
    let linked = &executable.linked;
    let index = executable.slot(location).map_or(0, |slot| slot.uniform);
    let glsl::Uniform { name, ty, array_length, .. } = &linked.uniforms[index as usize];
    match array_length {
        None if count > 1 => {
            gl_error!(InvalidOperation, "count is {count}, but uniform {ty} {name} is not an array")
        }
        _ => gl_error!(
            InvalidOperation,
            "the call sets a value of type {}, but uniform {name} has type {ty}",
            Type::Numeric(given)
        ),
    }
}
