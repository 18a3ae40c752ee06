//! The queries about a program's uniforms (OpenGL 4.6 sections 7.6 and 7.14).

use super::property::Property;
use super::resource::Interface;
use super::types::Description;
use super::{indexed, or_minus_one, require_executable, resource_query, variable_name, with_linked};
use crate::gl::prelude::*;
use glsl::Scalar;
use std::any::TypeId;

pub fn get_location(ctx: &mut Context, program: u32, name: In<u8>) -> GlResult<i32> {
    let location = require_executable(ctx, program)?.linked.uniform_location(&variable_name(name)?);
    Ok(or_minus_one(location))
}

pub fn get_indices(
    ctx: &mut Context,
    program: u32,
    count: i32,
    names: In<usize>,
    mut indices: Out<u32>,
) -> GlResult {
    super::find_program(ctx, program)?;
    ensure!(count >= 0, InvalidValue, "uniformCount {count} is negative");
    (0..count as usize).try_for_each(|i| {
        indices.write_at(
            i,
            &[resource_query::get_index(ctx, program, Interface::Uniform, names.pointer_at(i)?)?],
        )
    })
}

pub fn get_active<'a>(
    ctx: &mut Context,
    program: u32,
    index: u32,
    capacity: i32,
    length: Out<'a, i32>,
    size: Out<'a, i32>,
    ty: Out<'a, u32>,
    name: Out<'a, u8>,
) -> GlResult {
    with_linked(ctx, program, |linked| {
        let uniform = indexed(&linked.uniforms, index, GL_ACTIVE_UNIFORMS)?;
        Description { capacity, length, size, ty, name }.write(
            &uniform.name,
            &uniform.ty,
            uniform.array_length,
        )
    })
}

pub fn get_name(
    ctx: &mut Context,
    program: u32,
    index: u32,
    capacity: i32,
    length: Out<i32>,
    out: Out<u8>,
) -> GlResult {
    resource_query::get_name(ctx, program, Interface::Uniform, index, capacity, length, out)
}

pub fn get_properties(
    ctx: &mut Context,
    program: u32,
    count: i32,
    indices: In<u32>,
    pname: u32,
    out: Out<i32>,
) -> GlResult {
    let property = match pname {
        GL_UNIFORM_TYPE => Property::Type,
        GL_UNIFORM_SIZE => Property::ArraySize,
        GL_UNIFORM_NAME_LENGTH => Property::NameLength,
        GL_UNIFORM_BLOCK_INDEX => Property::BlockIndex,
        GL_UNIFORM_OFFSET => Property::Offset,
        GL_UNIFORM_ARRAY_STRIDE => Property::ArrayStride,
        GL_UNIFORM_MATRIX_STRIDE => Property::MatrixStride,
        GL_UNIFORM_IS_ROW_MAJOR => Property::IsRowMajor,
        GL_UNIFORM_ATOMIC_COUNTER_BUFFER_INDEX => Property::CounterBufferIndex,
        _ => fail!(InvalidEnum, "{} is not a parameter of a uniform", Named(pname)),
    };
    ensure!(count >= 0, InvalidValue, "uniformCount {count} is negative");
    resource_query::get_property(
        ctx,
        program,
        Interface::Uniform,
        &indices.slice(count as usize)?,
        property,
        out,
    )
}

pub fn get_value(ctx: &mut Context, program: u32, location: i32, out: Out<impl Queried>) -> GlResult {
    get_value_bounded(ctx, program, location, i32::MAX, out)
}

pub fn get_value_bounded<T: Queried>(
    ctx: &mut Context,
    program: u32,
    location: i32,
    capacity: i32,
    out: Out<T>,
) -> GlResult {
    let (scalar, words) = words_at(ctx, program, location)?;
    let bytes = words.len() / scalar.words() as usize * size_of::<T>();
    ensure!(
        bytes as i32 <= capacity,
        InvalidOperation,
        "bufSize {capacity} is less than the {bytes} bytes needed"
    );
    // A `Value` cannot hold the upper half of these.
    if scalar == Scalar::Uint64 && TypeId::of::<T>() == TypeId::of::<u64>() {
        return out.write(&bytemuck::pod_collect_to_vec(&words));
    }
    if TypeId::of::<T>() == TypeId::of::<u32>() {
        return convert(scalar, &words).at_least_zero().write(out);
    }
    convert(scalar, &words).write(out)
}

fn words_at(ctx: &Context, program: u32, location: i32) -> GlResult<(Scalar, Vec<u32>)> {
    let executable = require_executable(ctx, program)?;
    let Some(slot) = executable.slot(location) else {
        fail!(InvalidOperation, "program {program} has no uniform at location {location}")
    };
    Ok((slot.shape.scalar, executable.words(slot.offset).take(slot.shape.words() as usize).collect()))
}

fn convert(scalar: Scalar, words: &[u32]) -> Value {
    let narrow = words.iter().copied();
    let wide = words.as_chunks().0.iter().map(|&[low, high]| u64::from(high) << 32 | u64::from(low));
    match scalar {
        Scalar::Float => Value::list(narrow.map(f32::from_bits)),
        Scalar::Int => Value::list(narrow.map(|word| word as i32)),
        Scalar::Uint | Scalar::Bool => Value::list(narrow.map(i64::from)),
        Scalar::Double => Value::list(wide.map(f64::from_bits)),
        Scalar::Int64 => Value::list(wide.map(|bits| bits as i64)),
        Scalar::Uint64 => Value::list(wide.map(|bits| bits.min(i64::MAX as u64))),
    }
}
