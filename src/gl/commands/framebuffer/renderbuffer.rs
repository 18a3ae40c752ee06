//! Renderbuffers, and the numbers of samples that formats support.

use crate::format::{Channel, InternalFormat};
use crate::gl::commands::renderable::{granted_samples, reported_samples, require_renderable};
use crate::gl::names::{bindable, listed_names};
use crate::gl::prelude::*;
use crate::gl::state::framebuffers::detach_where;
use crate::memory::{Extent, Image};
use crate::objects::Shared;
use crate::objects::framebuffer::{Attachment, Renderbuffer};
use crate::routines::sampling::TextureKind;

glenum! {
    pub enum RenderbufferTarget { Renderbuffer = GL_RENDERBUFFER }
}

pub fn generate(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.shared.renderbuffers.lock().generate(n, names)
}

pub fn exists(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(ctx.shared.renderbuffers.lock().get(name).is_some())
}

pub fn bind(ctx: &mut Context, _: RenderbufferTarget, name: u32) -> GlResult {
    let find = || bindable(&mut ctx.shared.renderbuffers.lock(), name, ctx.is_core(), Renderbuffer::default);
    ctx.framebuffers.renderbuffer = (name != 0).then(find).transpose()?;
    Ok(())
}

pub fn delete(ctx: &mut Context, n: i32, names: In<u32>) -> GlResult {
    for &name in listed_names(n, names)?.iter() {
        let Some(doomed) = ctx.shared.renderbuffers.lock().remove(name) else { continue };
        ctx.framebuffers.renderbuffer.take_if(|bound| Shared::ptr_eq(bound, &doomed));
        let doomed = Attachment::Renderbuffer(doomed);
        detach_where(ctx, |attachment| *attachment == doomed);
    }
    Ok(())
}

fn bound(ctx: &Context) -> GlResult<&Shared<Renderbuffer>> {
    ctx.framebuffers
        .renderbuffer
        .as_ref()
        .ok_or_else(|| gl_error!(InvalidOperation, "no renderbuffer is bound"))
}

pub fn set_storage(
    ctx: &mut Context,
    target: RenderbufferTarget,
    internal: InternalFormat,
    width: i32,
    height: i32,
) -> GlResult {
    set_multisample_storage(ctx, target, 0, internal, width, height)
}

pub fn set_multisample_storage(
    ctx: &mut Context,
    _: RenderbufferTarget,
    samples: i32,
    internal: InternalFormat,
    width: i32,
    height: i32,
) -> GlResult {
    let renderbuffer = bound(ctx)?;
    // EXT_texture_shared_exponent lets a renderbuffer have its format, which no framebuffer is complete with.
    if internal.to_gl() != GL_RGB9_E5 {
        require_renderable(ctx, internal)?;
    }
    ensure!(
        (width as u32).max(height as u32) <= limits::MAX_IMAGE_SIZE,
        InvalidValue,
        "the size {width}x{height} is not from 0 to GL_MAX_RENDERBUFFER_SIZE"
    );
    let samples = granted_samples(samples)?.max(1);
    let extent = Extent { samples, ..Extent::flat(width as u32, height as u32) };
    let old = renderbuffer.read().storage.as_ref().map(|(internal, image)| (*internal, image.extent()));
    if old != Some((internal, extent)) {
        let image = Image::target(internal.format, extent)?;
        renderbuffer.write().storage = Some((internal, image));
    }
    Ok(())
}

pub fn get_parameter(ctx: &mut Context, _: RenderbufferTarget, pname: u32, out: Out<i32>) -> GlResult {
    let storage = bound(ctx)?.read().storage.clone();
    let extent = storage.as_ref().map_or(Extent::flat(0, 0), |(_, image)| image.extent());
    let internal = storage.map(|(internal, _)| internal);
    let bits = |channel| internal.map_or(0, |internal| internal.format.bits(channel).into());
    let value: u32 = match pname {
        GL_RENDERBUFFER_WIDTH => extent.width,
        GL_RENDERBUFFER_HEIGHT => extent.height,
        GL_RENDERBUFFER_SAMPLES => reported_samples(extent.samples),
        GL_RENDERBUFFER_INTERNAL_FORMAT => internal.map_or(GL_RGBA, GlEnum::to_gl),
        GL_RENDERBUFFER_RED_SIZE => bits(Channel::Red),
        GL_RENDERBUFFER_GREEN_SIZE => bits(Channel::Green),
        GL_RENDERBUFFER_BLUE_SIZE => bits(Channel::Blue),
        GL_RENDERBUFFER_ALPHA_SIZE => bits(Channel::Alpha),
        GL_RENDERBUFFER_DEPTH_SIZE => bits(Channel::Depth),
        GL_RENDERBUFFER_STENCIL_SIZE => bits(Channel::Stencil),
        _ => fail!(InvalidEnum, "{} is not a renderbuffer parameter", Named(pname)),
    };
    Value::from(value).write(out)
}

pub fn check_format_query(
    ctx: &Context,
    target: u32,
    internal: InternalFormat,
    pname: u32,
    capacity: i32,
) -> GlResult {
    let has_samples =
        target == GL_RENDERBUFFER || TextureKind::from_gl(target).is_some_and(TextureKind::is_multisampled);
    ensure!(has_samples, InvalidEnum, "{} is not a target that can be multisampled", Named(target));
    require_renderable(ctx, internal)?;
    let is_known = matches!(pname, GL_NUM_SAMPLE_COUNTS | GL_SAMPLES);
    ensure!(is_known, InvalidEnum, "{} is not a property of an internal format", Named(pname));
    ensure!(capacity >= 0, InvalidValue, "bufSize {capacity} is negative");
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
    check_format_query(ctx, target, internal, pname, capacity)?;
    let value = if pname == GL_SAMPLES { limits::SAMPLES as i32 } else { 1 };
    out.write(&[value][..capacity.min(1) as usize])
}
