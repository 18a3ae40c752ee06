//! What `glPushAttrib` keeps of the texture units.

use super::object::lookup;
use super::{KINDS, TextureState};
use crate::gl::prelude::*;
use crate::objects::Shared;
use crate::objects::texture::{Parameters, Texture};
use crate::routines::sampling::TextureKind;

pub struct Saved {
    active: usize,
    enabled: [u8; limits::MAX_TEXTURE_UNITS],
    units: Vec<[(Shared<Texture>, Parameters); KINDS]>,
}

pub fn save(ctx: &Context) -> Saved {
    let TextureState { active, enabled, ref units, .. } = ctx.textures;
    let keep = |texture: &Shared<Texture>| (texture.clone(), texture.read().parameters);
    let units = units.iter().map(|unit| TextureKind::ALL.map(|kind| keep(unit.texture(kind)))).collect();
    Saved { active, enabled, units }
}

/// Restores the attribute groups in `mask`. A texture deleted since gives way to the default one.
pub fn restore(ctx: &mut Context, saved: &Saved, mask: u32) {
    if mask & (GL_TEXTURE_BIT | GL_ENABLE_BIT) != 0 {
        ctx.textures.enabled = saved.enabled;
    }
    if mask & GL_TEXTURE_BIT == 0 {
        return;
    }
    ctx.textures.active = saved.active;
    for (texture, parameters) in saved.units.iter().flatten() {
        if texture.read().parameters != *parameters {
            texture.write().parameters = *parameters;
        }
    }
    for index in 0..ctx.textures.units.len() {
        for kind in TextureKind::ALL {
            let kept =
                saved.units.get(index).map(|unit| &unit[kind as usize].0).filter(|it| is_named(ctx, it));
            let texture = kept.unwrap_or(&ctx.textures.defaults[kind as usize]);
            let unit = &mut ctx.textures.units[index];
            if !Shared::ptr_eq(unit.texture(kind), texture) {
                unit.bind(kind, texture.clone());
            }
        }
    }
}

fn is_named(ctx: &Context, texture: &Shared<Texture>) -> bool {
    texture.name != 0 && lookup(ctx, texture.name).is_some_and(|named| Shared::ptr_eq(&named, texture))
}
