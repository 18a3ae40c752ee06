//! Naming, binding and deleting textures, and their priorities.

use super::{subject, target};
use crate::gl::compat::{immediate, list};
use crate::gl::names::{bind_each, bindable, listed_names};
use crate::gl::prelude::*;
use crate::gl::state::framebuffers::detach_where;
use crate::gl::state::texture_unit::{checked_unit, unit_index};
use crate::gl::state::textures::lookup;
use crate::objects::framebuffer::Attachment;
use crate::objects::texture::Texture;
use crate::objects::{Object, Shared};
use crate::routines::sampling::TextureKind;

pub fn generate(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.shared.textures.lock().generate(n, names)
}

pub fn exists(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(lookup(ctx, name).is_some())
}

pub fn create(ctx: &mut Context, kind: TextureKind, n: i32, names: Out<u32>) -> GlResult {
    target::require_kind(ctx, kind)?;
    ctx.shared.textures.lock().create(n, names, |name| Ok(Object::new(name, ctx.textures.create(kind))))
}

pub fn bind(ctx: &mut Context, kind: TextureKind, name: u32) -> GlResult {
    bind_on(ctx, ctx.textures.active, kind, name)
}

/// `glBindMultiTextureEXT`.
pub fn bind_multi(ctx: &mut Context, texunit: u32, kind: TextureKind, name: u32) -> GlResult {
    bind_on(ctx, unit_index(texunit)?, kind, name)
}

/// Binding the bound texture again leaves batched vertices batched.
#[inline]
fn bind_on(ctx: &mut Context, unit: usize, kind: TextureKind, name: u32) -> GlResult {
    target::require_kind(ctx, kind)?;
    let texture = match name {
        0 => ctx.textures.defaults[kind as usize].clone(),
        _ => bindable(&mut ctx.shared.textures.lock(), name, ctx.is_core(), || ctx.textures.create(kind))?,
    };
    if !Shared::ptr_eq(&texture, ctx.textures.unit(unit).texture(kind)) {
        subject::require_kind(&texture, kind)?;
        immediate::flush(ctx);
        ctx.textures.unit(unit).bind(kind, texture);
    }
    Ok(())
}

/// Binds a texture to the target of its own kind. Name 0 unbinds every target of the unit.
pub fn bind_unit(ctx: &mut Context, unit: u32, name: u32) -> GlResult {
    let unit = checked_unit(unit)?;
    let textures = match name {
        0 => &ctx.textures.defaults.clone()[..],
        _ => &[subject::named(ctx, name)?.texture],
    };
    for texture in textures {
        let kind = texture.read().kind;
        if !Shared::ptr_eq(texture, ctx.textures.unit(unit).texture(kind)) {
            ctx.textures.unit(unit).bind(kind, texture.clone());
        }
    }
    Ok(())
}

pub fn bind_many(ctx: &mut Context, first: u32, count: i32, names: In<u32>) -> GlResult {
    let units = limits::MAX_COMBINED_TEXTURE_UNITS;
    bind_each(first, count, units, names, |entry, name| bind_unit(ctx, first + entry as u32, name))
}

pub fn delete(ctx: &mut Context, n: i32, names: In<u32>) -> GlResult {
    for &name in listed_names(n, names)?.iter() {
        let Some(doomed) = ctx.shared.textures.lock().remove(name) else { continue };
        let is_doomed = |texture: &Shared<Texture>| Shared::ptr_eq(texture, &doomed);
        let kind = doomed.read().kind;
        ctx.image_units.unbind(&doomed);
        for unit in ctx.state.textures.units.iter_mut().filter(|unit| is_doomed(unit.texture(kind))) {
            unit.bind(kind, ctx.state.textures.defaults[kind as usize].clone());
        }
        detach_where(ctx, |it| matches!(it, Attachment::Texture { texture, .. } if is_doomed(texture)));
    }
    Ok(())
}

/// Every texture is resident, so `residences` is never written.
pub fn are_resident(ctx: &mut Context, n: i32, names: In<u32>, _residences: Out<u8>) -> GlResult<bool> {
    for &name in listed_names(n, names)?.iter() {
        ensure!(lookup(ctx, name).is_some(), InvalidValue, "{name} is not a texture");
    }
    Ok(true)
}

/// Records itself in a display list, since it has two arrays.
pub fn prioritize(ctx: &mut Context, n: i32, names: In<u32>, priorities: In<f32>) -> GlResult {
    let names = listed_names(n, names)?;
    let pairs: Vec<_> = names.iter().copied().zip(priorities.slice(names.len())?.iter().copied()).collect();
    let apply = move |ctx: &mut Context| {
        for &(name, priority) in &pairs {
            if let Some(texture) = lookup(ctx, name) {
                texture.write().parameters.priority = priority.clamp(0.0, 1.0);
            }
        }
    };
    if !ctx.lists.is_recording() || ctx.lists.also_executes() {
        apply(ctx);
    }
    if ctx.lists.is_recording() {
        list::record(ctx, apply);
    }
    Ok(())
}
