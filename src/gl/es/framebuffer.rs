//! The rules for framebuffers, and for reading from them.

use crate::format::{InternalFormat, Layout, Numeric};
use crate::gl::Profile;
use crate::gl::commands::framebuffer::{attach, renderbuffer};
use crate::gl::prelude::*;
use crate::gl::state::framebuffers::Target;
use crate::gl::state::{draw_buffers, es_formats, framebuffer_images};
use crate::memory::Image;
use crate::objects::framebuffer::Selection;

pub fn storage(ctx: &Context, name: u32, samples: i32) -> GlResult {
    let is_renderable = es_formats::is_renderable(ctx.config.profile, name);
    ensure!(is_renderable, InvalidEnum, "internalformat {} is not renderable", Named(name));
    let is_integer = argument::<InternalFormat>(name, "internalformat")?.format.is_integer();
    ensure!(samples <= 0 || !is_integer, InvalidOperation, "{} cannot be multisampled", Named(name));
    Ok(())
}

pub fn get_internal_format(
    ctx: &mut Context,
    target: u32,
    internal: InternalFormat,
    pname: u32,
    capacity: i32,
    out: Out<i32>,
) -> GlResult {
    storage(ctx, internal.name, 0)?;
    if !internal.format.is_integer() {
        return renderbuffer::get_internal_format(ctx, target, internal, pname, capacity, out);
    }
    renderbuffer::check_format_query(ctx, target, internal, pname, capacity)?;
    if pname == GL_NUM_SAMPLE_COUNTS && capacity > 0 { out.write(&[0]) } else { Ok(()) }
}

/// The desktop's `attachment` for `glGetFramebufferAttachmentParameteriv`.
pub fn queried(ctx: &mut Context, target: u32, attachment: u32, pname: u32) -> GlResult<u32> {
    let (profile, bound) = (ctx.config.profile, ctx.framebuffers.bound(argument(target, "target")?).clone());
    if profile >= Profile::Es3 {
        return Ok(match (attachment, ctx.framebuffers.first_buffer()) {
            (GL_BACK, Selection::FRONT) => GL_FRONT_LEFT,
            (GL_BACK, _) => GL_BACK_LEFT,
            _ => attachment,
        });
    }
    ensure!(bound.name != 0, InvalidOperation, "{profile} cannot ask this of the default framebuffer");
    let [point, _] = attach::points(attachment)?;
    let has_answer =
        pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE || bound.read().attachment(point).is_some();
    ensure!(has_answer, InvalidEnum, "nothing is at {}, so it has no {}", Named(attachment), Named(pname));
    Ok(attachment)
}

/// The desktop's name for a colour buffer. `GL_BACK` is a surface's one buffer, even if it is single-buffered.
pub fn buffer(ctx: &Context, name: u32) -> GlResult<u32> {
    match argument(name, "buffer")? {
        Selection::BACK => Ok(ctx.framebuffers.first_buffer().to_gl()),
        Selection::Window(_) => fail!(InvalidEnum, "a surface has only GL_BACK, not {}", Named(name)),
        _ => Ok(name),
    }
}

pub fn set_draw_buffers(ctx: &mut Context, n: i32, names: In<u32>) -> GlResult {
    let is_few = n as usize <= limits::MAX_DRAW_BUFFERS;
    ensure!(is_few, InvalidValue, "n {n} is not from 0 to GL_MAX_DRAW_BUFFERS");
    let is_window = ctx.framebuffers.bound(Target::Draw).name == 0;
    for (index, &name) in (0..).zip(names.slice(n as usize)?.iter()) {
        buffer(ctx, name)?;
        let own = if is_window { GL_BACK } else { GL_COLOR_ATTACHMENT0 + index };
        let suits = name == GL_NONE || name == own;
        ensure!(suits, InvalidOperation, "bufs[{index}] is neither GL_NONE nor {}", Named(own));
    }
    if !is_window {
        return draw_buffers::set_draw_buffers(ctx, n, names);
    }
    ensure!(n == 1, InvalidOperation, "n is {n}, but the default framebuffer has one draw buffer");
    let selection = argument(buffer(ctx, names.get(0)?)?, "buffer")?;
    draw_buffers::set_draw_buffer(ctx, selection)
}

/// The pairs that ES 3.0 section 4.3.2 and the extensions name, and that of `GL_IMPLEMENTATION_COLOR_READ_*`.
pub fn read(ctx: &mut Context, format: u32, type_: u32) -> GlResult {
    let Some(image) = framebuffer_images::read_images(ctx)?.color else {
        fail!(InvalidOperation, "there is no colour buffer to read")
    };
    let layout = image.format().layout;
    let suits = match (layout.info().numeric, format, type_) {
        (Numeric::Uint, ..) => [format, type_] == [GL_RGBA_INTEGER, GL_UNSIGNED_INT],
        (Numeric::Sint, ..) => [format, type_] == [GL_RGBA_INTEGER, GL_INT],
        (Numeric::Float, ..) => [format, type_] == [GL_RGBA, GL_FLOAT],
        (_, GL_RGBA | GL_BGRA, GL_UNSIGNED_BYTE) => true,
        (_, GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV | GL_UNSIGNED_SHORT_1_5_5_5_REV) => true,
        (_, GL_RGB, GL_UNSIGNED_SHORT_5_6_5) => layout == Layout::Rgb565,
        (_, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV | GL_FLOAT) => layout == Layout::Rgb10A2,
        _ => false,
    };
    let [format, type_] = [format, type_].map(Named);
    ensure!(suits, InvalidOperation, "this read buffer cannot be read as format {format} with type {type_}");
    Ok(())
}

/// ES 3.0 section 4.3.3.
pub fn blit(ctx: &mut Context, mask: u32, from: [i32; 4], to: [i32; 4]) -> GlResult {
    let (read, targets) = (framebuffer_images::read_images(ctx)?, framebuffer_images::draw_targets(ctx)?);
    ensure!(targets.samples == 1, InvalidOperation, "the draw framebuffer is multisampled");
    let resolves = read.samples > 1;
    ensure!(!resolves || from == to, InvalidOperation, "the rectangles of a multisample blit differ");
    let colors = targets.colors.iter().map(|(_, image)| (GL_COLOR_BUFFER_BIT, &read.color, Some(image)));
    let others: [(u32, &Option<Image>, _); 2] = [
        (GL_DEPTH_BUFFER_BIT, &read.depth, targets.depth.as_ref()),
        (GL_STENCIL_BUFFER_BIT, &read.stencil, targets.stencil.as_ref()),
    ];
    for (_, source, destination) in colors.chain(others).filter(|(bit, ..)| mask & bit != 0) {
        let Some((source, destination)) = source.as_ref().zip(destination) else { continue };
        ensure!(!source.is_same(destination), InvalidOperation, "a buffer is both source and destination");
        let may_convert = !resolves && source.format().is_color();
        let is_alike = may_convert || source.format() == destination.format();
        ensure!(is_alike, InvalidOperation, "the formats of the source and the destination differ");
    }
    Ok(())
}
