//! Naming, binding and deleting textures, and their priorities.

use crate::gl::compat::{immediate, list};
use crate::gl::names::{bindable, listed_names};
use crate::gl::prelude::*;
use crate::gl::state::framebuffers::detach_where;
use crate::gl::state::textures::lookup;
use crate::objects::Shared;
use crate::objects::framebuffer::Attachment;
use crate::objects::texture::Texture;
use crate::routines::sampling::TextureKind;

pub fn generate(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.shared.textures.lock().generate(n, names)
}

pub fn exists(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(lookup(ctx, name).is_some())
}

/// Binding the bound texture again leaves batched vertices batched.
pub fn bind(ctx: &mut Context, kind: TextureKind, name: u32) -> GlResult {
    let is_core = ctx.is_core();
    let texture = match name {
        0 => ctx.textures.defaults[kind as usize].clone(),
        _ => bindable(&mut ctx.shared.textures.lock(), name, is_core, || Texture::new(kind, is_core))?,
    };
    if !Shared::ptr_eq(&texture, ctx.textures.bound(kind)) {
        let own = texture.read().kind;
        ensure!(own == kind, InvalidOperation, "texture {name} is a {}, not a {}", Named(own), Named(kind));
        immediate::flush(ctx);
        ctx.state.textures.units[ctx.state.textures.active].bind(kind, texture);
    }
    Ok(())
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
