//! A program's vertex inputs, fragment outputs and captured varyings (OpenGL 4.6 sections 11.1.1,
//! 11.1.2.1 and 15.2.3).

use super::types::Description;
use super::{find_program, indexed, or_minus_one, require_executable, variable_name, with_linked};
use crate::gl::prelude::*;
use glsl::{FeedbackMode, LIMITS};

/// The name of a variable that the application may give a location.
fn bindable_name(name: In<u8>) -> GlResult<String> {
    let name = variable_name(name)?;
    ensure!(!name.starts_with("gl_"), InvalidOperation, "name {name} is reserved for built-in variables");
    Ok(name.into_owned())
}

pub fn bind_attribute(ctx: &mut Context, program: u32, index: u32, name: In<u8>) -> GlResult {
    let (program, name) = (find_program(ctx, program)?, bindable_name(name)?);
    ensure!(
        index < LIMITS.vertex_attributes,
        InvalidValue,
        "index {index} is not below GL_MAX_VERTEX_ATTRIBS"
    );
    program.write().options.attribute_locations.insert(name, index);
    Ok(())
}

pub fn get_attribute_location(ctx: &mut Context, program: u32, name: In<u8>) -> GlResult<i32> {
    Ok(or_minus_one(require_executable(ctx, program)?.linked.attribute_location(&variable_name(name)?)))
}

pub fn get_attribute<'a>(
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
        let input = indexed(linked.attributes(), index, GL_ACTIVE_ATTRIBUTES)?;
        Description { capacity, length, size, ty, name }.write(
            &input.name,
            &input.ty,
            input.ty.array_length(),
        )
    })
}

pub fn bind_output(ctx: &mut Context, program: u32, color: u32, name: In<u8>) -> GlResult {
    bind_output_indexed(ctx, program, color, 0, name)
}

pub fn bind_output_indexed(
    ctx: &mut Context,
    program: u32,
    color: u32,
    index: u32,
    name: In<u8>,
) -> GlResult {
    let (program, name) = (find_program(ctx, program)?, bindable_name(name)?);
    let (limit, pname) = match index {
        0 => (LIMITS.draw_buffers, GL_MAX_DRAW_BUFFERS),
        1 => (LIMITS.dual_source_draw_buffers, GL_MAX_DUAL_SOURCE_DRAW_BUFFERS),
        _ => fail!(InvalidValue, "index {index} is neither 0 nor 1"),
    };
    ensure!(color < limit, InvalidValue, "colorNumber {color} is not below {}", Named(pname));
    program.write().options.output_locations.insert(name, (color, index));
    Ok(())
}

fn find_output(ctx: &Context, program: u32, name: In<u8>) -> GlResult<Option<(u32, u32)>> {
    Ok(require_executable(ctx, program)?.linked.output_location(&variable_name(name)?))
}

pub fn get_output_location(ctx: &mut Context, program: u32, name: In<u8>) -> GlResult<i32> {
    Ok(or_minus_one(find_output(ctx, program, name)?.map(|(location, _)| location)))
}

pub fn get_output_index(ctx: &mut Context, program: u32, name: In<u8>) -> GlResult<i32> {
    Ok(or_minus_one(find_output(ctx, program, name)?.map(|(_, index)| index)))
}

fn check_special_names(names: &[String], mode: FeedbackMode) -> GlResult {
    let buffers = 1 + names.iter().filter(|name| *name == "gl_NextBuffer").count();
    let has_any = buffers > 1 || names.iter().any(|name| name.starts_with("gl_SkipComponents"));
    ensure!(
        !has_any || mode == FeedbackMode::Interleaved,
        InvalidOperation,
        "gl_NextBuffer and gl_SkipComponents need GL_INTERLEAVED_ATTRIBS"
    );
    ensure!(
        buffers <= LIMITS.feedback_separate_buffers as usize,
        InvalidOperation,
        "the {buffers} buffers exceed GL_MAX_TRANSFORM_FEEDBACK_BUFFERS"
    );
    Ok(())
}

pub fn set_captures(
    ctx: &mut Context,
    program: u32,
    count: i32,
    names: In<usize>,
    mode: FeedbackMode,
) -> GlResult {
    ensure!(count >= 0, InvalidValue, "count {count} is negative");
    ensure!(
        mode == FeedbackMode::Interleaved || count as u32 <= LIMITS.feedback_separate_buffers,
        InvalidValue,
        "count {count} exceeds GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS"
    );
    let program = find_program(ctx, program)?;
    let names = (0..count as usize).map(|index| Ok(variable_name(names.pointer_at(index)?)?.into_owned()));
    let names: Vec<String> = names.collect::<GlResult<_>>()?;
    if ctx.has_extension(Extension::ARB_transform_feedback3) {
        check_special_names(&names, mode)?;
    }
    let options = &mut program.write().options;
    (options.feedback_varyings, options.feedback_mode) = (names, mode);
    Ok(())
}

pub fn get_capture<'a>(
    ctx: &mut Context,
    program: u32,
    index: u32,
    capacity: i32,
    length: Out<'a, i32>,
    size: Out<'a, i32>,
    ty: Out<'a, u32>,
    name: Out<'a, u8>,
) -> GlResult {
    let out = Description { capacity, length, size, ty, name };
    with_linked(ctx, program, |linked| {
        let capture = indexed(&linked.feedback.varyings, index, GL_TRANSFORM_FEEDBACK_VARYINGS)?;
        out.write(&capture.name, &capture.ty, Some(capture.elements))
    })
}
