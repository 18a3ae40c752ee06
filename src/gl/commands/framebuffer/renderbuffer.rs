//! Renderbuffers (GL 4.6 section 9.2.4).

use crate::format::Channel;
use crate::gl::names::{bindable, listed_names};
use crate::gl::prelude::*;
use crate::gl::state::formats::{granted_samples, renderable_format, reported_samples};
use crate::gl::state::framebuffers::detach_where;
use crate::memory::{Extent, Image};
use crate::objects::framebuffer::{Attachment, Renderbuffer};
use crate::objects::{Object, Shared, egl_image};

glenum! {
    pub enum RenderbufferTarget { Renderbuffer = GL_RENDERBUFFER }
}

pub fn generate(state: &mut State, n: i32, names: Out<u32>) -> GlResult {
    state.shared.renderbuffers.lock().generate(n, names)
}

pub fn create(state: &mut State, n: i32, names: Out<u32>) -> GlResult {
    state.shared.renderbuffers.lock().create(n, names, |name| Ok(Object::new(name, Renderbuffer::default())))
}

pub fn exists(state: &mut State, name: u32) -> GlResult<bool> {
    Ok(state.shared.renderbuffers.lock().get(name).is_some())
}

pub fn bind(state: &mut State, _: RenderbufferTarget, name: u32) -> GlResult {
    let find =
        || bindable(&mut state.shared.renderbuffers.lock(), name, state.is_core(), Renderbuffer::default);
    state.framebuffers.renderbuffer = (name != 0).then(find).transpose()?;
    Ok(())
}

pub fn delete(state: &mut State, n: i32, names: In<u32>) -> GlResult {
    for &name in listed_names(n, names)?.iter() {
        let Some(doomed) = state.shared.renderbuffers.lock().remove(name) else { continue };
        state.framebuffers.renderbuffer.take_if(|bound| Shared::ptr_eq(bound, &doomed));
        let doomed = Attachment::Renderbuffer(doomed);
        detach_where(state, |attachment| *attachment == doomed);
    }
    Ok(())
}

pub fn bound(state: &mut State, _: RenderbufferTarget) -> GlResult<Shared<Renderbuffer>> {
    state
        .framebuffers
        .renderbuffer
        .clone()
        .ok_or_else(|| gl_error!(InvalidOperation, "no renderbuffer is bound"))
}

pub fn named(state: &mut State, name: u32) -> GlResult<Shared<Renderbuffer>> {
    let renderbuffer = state.shared.renderbuffers.lock().get(name).cloned();
    renderbuffer.ok_or_else(|| gl_error!(InvalidOperation, "{name} is not a renderbuffer"))
}

/// A renderbuffer that EXT_direct_state_access makes at its first use.
pub fn named_or_new(state: &mut State, name: u32) -> GlResult<Shared<Renderbuffer>> {
    ensure!(name != 0, InvalidOperation, "0 is not a renderbuffer");
    bindable(&mut state.shared.renderbuffers.lock(), name, false, Renderbuffer::default)
}

pub fn set_storage(
    state: &mut State,
    renderbuffer: Shared<Renderbuffer>,
    name: u32,
    width: i32,
    height: i32,
) -> GlResult {
    set_multisample_storage(state, renderbuffer, 0, name, width, height)
}

pub fn set_multisample_storage(
    state: &mut State,
    renderbuffer: Shared<Renderbuffer>,
    samples: i32,
    name: u32,
    width: i32,
    height: i32,
) -> GlResult {
    let internal = match name {
        // EXT_texture_shared_exponent lets a renderbuffer have its format, which no framebuffer is complete with.
        GL_RGB9_E5 if !state.is_es() => argument(name, "internalformat")?,
        _ => renderable_format(state, name)?,
    };
    ensure!(
        (width as u32).max(height as u32) <= limits::MAX_IMAGE_SIZE,
        InvalidValue,
        "the size {width}x{height} is not from 0 to GL_MAX_RENDERBUFFER_SIZE"
    );
    let samples = granted_samples(state, internal, samples)?.max(1);
    let extent = Extent { samples, ..Extent::flat(width as u32, height as u32) };
    let is_as_asked = |old: &Renderbuffer| {
        !old.is_sibling
            && old.storage.as_ref().is_some_and(|(own, image)| (*own, image.extent()) == (internal, extent))
    };
    if !is_as_asked(&renderbuffer.read()) {
        let storage = Some((internal, Image::target(internal.format, extent)?));
        *renderbuffer.write() = Renderbuffer { storage, is_sibling: false };
    }
    Ok(())
}

/// OES_EGL_image.
pub fn adopt_image(_: &mut State, renderbuffer: Shared<Renderbuffer>, handle: usize) -> GlResult {
    let image = egl_image::find(handle)?;
    ensure!(
        image.internal.is_renderable(),
        InvalidOperation,
        "the image's {} is not renderable",
        Named(image.internal)
    );
    *renderbuffer.write() =
        Renderbuffer { storage: Some((image.internal, image.pixels.clone())), is_sibling: true };
    Ok(())
}

pub fn get_parameter(
    state: &mut State,
    renderbuffer: Shared<Renderbuffer>,
    pname: u32,
    out: Out<i32>,
) -> GlResult {
    let storage = renderbuffer.read().storage.clone();
    let extent = storage.as_ref().map_or(Extent::flat(0, 0), |(_, image)| image.extent());
    let internal = storage.map(|(internal, _)| internal);
    let bits = |channel| internal.map_or(0, |internal| internal.format.bits(channel).into());
    let value: u32 = match pname {
        GL_RENDERBUFFER_WIDTH => extent.width,
        GL_RENDERBUFFER_HEIGHT => extent.height,
        GL_RENDERBUFFER_SAMPLES => reported_samples(extent.samples),
        GL_RENDERBUFFER_INTERNAL_FORMAT => {
            internal.map_or(if state.is_es() { GL_RGBA4 } else { GL_RGBA }, |it| it.reported_name())
        }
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
