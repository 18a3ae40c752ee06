//! The rules for framebuffers, and for reading from them.

use crate::format::{Format, Layout, Numeric};
use crate::gl::Profile;
use crate::gl::commands::framebuffer::{attach, read};
use crate::gl::prelude::*;
use crate::gl::state::framebuffers::{self, Target};
use crate::gl::state::{draw_buffers, framebuffer_images};
use crate::memory::Image;
use crate::objects::framebuffer::Selection;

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
    let subject = framebuffers::bound(ctx, Target::Draw)?;
    let is_window = subject.is_window();
    for (index, &name) in (0..).zip(names.slice(n as usize)?.iter()) {
        buffer(ctx, name)?;
        let own = if is_window { GL_BACK } else { GL_COLOR_ATTACHMENT0 + index };
        let suits = name == GL_NONE || name == own;
        ensure!(suits, InvalidOperation, "bufs[{index}] is neither GL_NONE nor {}", Named(own));
    }
    if !is_window {
        return draw_buffers::set_draw_buffers(ctx, subject, n, names);
    }
    ensure!(n == 1, InvalidOperation, "n is {n}, but the default framebuffer has one draw buffer");
    let selection = argument(buffer(ctx, names.get(0)?)?, "buffer")?;
    draw_buffers::set_draw_buffer(ctx, subject, selection)
}

/// The desktop's `type` for `glReadPixels`, which takes only the pairs that ES 3.2 section 16.1.2 and the
/// extensions name, and that of `GL_IMPLEMENTATION_COLOR_READ_*`.
pub fn read(ctx: &mut Context, format: u32, type_: u32) -> GlResult<u32> {
    let images = framebuffer_images::read_images(ctx)?;
    let type_ = if type_ == GL_HALF_FLOAT_OES { GL_HALF_FLOAT } else { type_ };
    let (image, extension) = match format {
        GL_DEPTH_COMPONENT => (images.depth, Some(Extension::NV_read_depth)),
        GL_STENCIL_INDEX => (images.stencil, Some(Extension::NV_read_stencil)),
        GL_DEPTH_STENCIL => (images.depth, Some(Extension::NV_read_depth_stencil)),
        _ => (images.color, None),
    };
    let stored = image
        .ok_or_else(|| gl_error!(InvalidOperation, "there is no buffer to read {} from", Named(format)))?;
    let suits = extension.is_none_or(|it| ctx.has_extension(it)) && can_read(stored.format(), format, type_);
    ensure!(
        suits,
        InvalidOperation,
        "this buffer cannot be read as format {} with type {}",
        Named(format),
        Named(type_)
    );
    Ok(if [format, type_] == [GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8] { GL_UNSIGNED_INT } else { type_ })
}

fn can_read(stored: Format, format: u32, type_: u32) -> bool {
    let (numeric, bits) = (stored.info().numeric, stored.info().color[0].bits);
    match (format, type_) {
        (GL_STENCIL_INDEX, _) => type_ == GL_UNSIGNED_BYTE,
        (GL_DEPTH_COMPONENT, GL_FLOAT) | (GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV) => {
            numeric == Numeric::Float
        }
        (GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT | GL_UNSIGNED_INT) => numeric != Numeric::Float,
        (GL_DEPTH_COMPONENT | GL_DEPTH_STENCIL, _) => {
            type_ == GL_UNSIGNED_INT_24_8 && numeric != Numeric::Float
        }
        _ if [format, type_] == read::preferred(stored) => true,
        (GL_RGBA_INTEGER, GL_UNSIGNED_INT) => numeric == Numeric::Uint,
        (GL_RGBA_INTEGER, GL_INT) => numeric == Numeric::Sint,
        (GL_RGBA, GL_FLOAT) => numeric == Numeric::Float,
        (GL_RGBA | GL_BGRA, GL_UNSIGNED_BYTE) => stored.is_fixed_point(),
        (GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV | GL_UNSIGNED_SHORT_1_5_5_5_REV) => stored.is_fixed_point(),
        (GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV) => stored.layout == Layout::Rgb10A2,
        (GL_RGBA, GL_UNSIGNED_SHORT) => (numeric, bits) == (Numeric::Unorm, 16),
        (GL_RGBA, GL_BYTE) => (numeric, bits) == (Numeric::Snorm, 8),
        (GL_RGBA, GL_SHORT) => (numeric, bits) == (Numeric::Snorm, 16),
        _ => false,
    }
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
