//! The queries about a program's uniforms (GL 3.3 sections 2.14.4 and 6.1.16).

use super::types::{Description, type_constant};
use super::{indexed, require_executable, variable_name, with_linked};
use crate::gl::prelude::*;
use glsl::{Scalar, Uniform, UniformPlace};

glenum! {
    pub enum Property {
        Type = GL_UNIFORM_TYPE,
        Size = GL_UNIFORM_SIZE,
        NameLength = GL_UNIFORM_NAME_LENGTH,
        BlockIndex = GL_UNIFORM_BLOCK_INDEX,
        Offset = GL_UNIFORM_OFFSET,
        ArrayStride = GL_UNIFORM_ARRAY_STRIDE,
        MatrixStride = GL_UNIFORM_MATRIX_STRIDE,
        IsRowMajor = GL_UNIFORM_IS_ROW_MAJOR,
    }
}

impl Property {
    fn of(self, uniform: &Uniform) -> i32 {
        let value = match (self, uniform.place) {
            (Self::Type, _) => type_constant(&uniform.ty),
            (Self::Size, _) => uniform.elements(),
            (Self::NameLength, _) => uniform.name.len() as u32 + 1,
            (Self::BlockIndex, UniformPlace::Block(glsl::BlockPlace { block, .. })) => block,
            (Self::Offset, UniformPlace::Block(glsl::BlockPlace { offset, .. })) => offset,
            (Self::ArrayStride, UniformPlace::Block(glsl::BlockPlace { array_stride, .. })) => array_stride,
            (Self::MatrixStride, UniformPlace::Block(glsl::BlockPlace { matrix_stride, .. })) => {
                matrix_stride
            }
            (Self::IsRowMajor, place) => {
                matches!(place, UniformPlace::Block(glsl::BlockPlace { row_major: true, .. })).into()
            }
            _ => return -1,
        };
        value as i32
    }
}

pub fn get_location(ctx: &mut Context, program: u32, name: In<u8>) -> GlResult<i32> {
    let location = require_executable(ctx, program)?.linked.uniform_location(&variable_name(name)?);
    Ok(location.map_or(-1, |location| location as i32))
}

pub fn get_indices(
    ctx: &mut Context,
    program: u32,
    count: i32,
    names: In<usize>,
    mut indices: Out<u32>,
) -> GlResult {
    with_linked(ctx, program, |linked| {
        ensure!(count >= 0, InvalidValue, "uniformCount {count} is negative");
        (0..count as usize).try_for_each(|i| {
            let index = super::index_of(
                linked.uniforms.iter().map(|it| &*it.name),
                &variable_name(names.pointer_at(i)?)?,
            );
            indices.write_at(i, &[index])
        })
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
    with_linked(ctx, program, |linked| {
        out.write_string(
            capacity,
            length,
            indexed(&linked.uniforms, index, GL_ACTIVE_UNIFORMS)?.name.as_bytes(),
        )
    })
}

pub fn get_properties(
    ctx: &mut Context,
    program: u32,
    count: i32,
    indices: In<u32>,
    property: Property,
    out: Out<i32>,
) -> GlResult {
    ensure!(count >= 0, InvalidValue, "uniformCount {count} is negative");
    with_linked(ctx, program, |linked| {
        let value = |&index: &u32| Ok(property.of(indexed(&linked.uniforms, index, GL_ACTIVE_UNIFORMS)?));
        out.write(&indices.slice(count as usize)?.iter().map(value).collect::<GlResult<Vec<_>>>()?)
    })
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
    let value = value_at(ctx, program, location)?;
    let bytes = value.len() * size_of::<T>();
    ensure!(
        bytes as i32 <= capacity,
        InvalidOperation,
        "bufSize {capacity} is less than the {bytes} bytes needed"
    );
    value.write(out)
}

fn value_at(ctx: &Context, program: u32, location: i32) -> GlResult<Value> {
    let executable = require_executable(ctx, program)?;
    let Some(slot) = executable.slot(location) else {
        fail!(InvalidOperation, "program {program} has no uniform at location {location}")
    };
    let words = executable.words(slot.offset).take(slot.shape.components() as usize);
    Ok(match slot.shape.scalar {
        Scalar::Float => Value::list(words.map(f32::from_bits)),
        Scalar::Int => Value::list(words.map(|word| word as i32)),
        _ => Value::list(words.map(i64::from)),
    })
}
