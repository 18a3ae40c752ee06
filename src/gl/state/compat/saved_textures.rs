//! What `glPushAttrib` keeps of the texture units.

use crate::gl::prelude::*;
use crate::gl::state::textures::{KINDS, TextureState, lookup};
use crate::objects::Shared;
use crate::objects::texture::{Parameters, Texture};
use crate::routines::sampling::TextureKind;

pub struct Saved {
    active: usize,
    enabled: [u8; limits::MAX_TEXTURE_UNITS],
    units: Vec<[(Shared<Texture>, Parameters); KINDS]>,
}

pub fn save(state: &State) -> Saved {
    let TextureState { active, enabled, ref units, .. } = state.textures;
    let keep = |texture: &Shared<Texture>| (texture.clone(), texture.read().parameters);
    let units = units.iter().map(|unit| TextureKind::ALL.map(|kind| keep(unit.texture(kind)))).collect();
    Saved { active, enabled, units }
}

/// Restores the attribute groups in `mask`. A texture deleted since gives way to the default one.
pub fn restore(state: &mut State, saved: &Saved, mask: u32) {
    if mask & (GL_TEXTURE_BIT | GL_ENABLE_BIT) != 0 {
        state.textures.enabled = saved.enabled;
    }
    if mask & GL_TEXTURE_BIT == 0 {
        return;
    }
    // `glXCopyContext` restores to another context, which has its own default textures and may have fewer units.
    state.textures.unit(saved.units.len() - 1);
    state.textures.active = saved.active;
    for unit in &saved.units {
        for ((texture, parameters), default) in unit.iter().zip(&state.textures.defaults) {
            let texture = if texture.name == 0 { default } else { texture };
            if texture.read().parameters != *parameters {
                texture.write().parameters = *parameters;
            }
        }
    }
    for index in 0..state.textures.units.len() {
        for kind in TextureKind::ALL {
            let kept =
                saved.units.get(index).map(|unit| &unit[kind as usize].0).filter(|it| is_named(state, it));
            let texture = kept.unwrap_or(&state.textures.defaults[kind as usize]);
            let unit = &mut state.textures.units[index];
            if !Shared::ptr_eq(unit.texture(kind), texture) {
                unit.bind(kind, texture.clone());
            }
        }
    }
}

fn is_named(state: &State, texture: &Shared<Texture>) -> bool {
    texture.name != 0 && lookup(state, texture.name).is_some_and(|named| Shared::ptr_eq(&named, texture))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gl::state::texture_unit;
    use crate::gl::{ContextConfig, Profile};
    use crate::objects::Object;

    /// The C ABI does this only through `glXCopyContext`, which needs an X server.
    #[test]
    fn another_context_takes_the_units_and_the_parameters_of_default_textures() {
        let config = ContextConfig {
            profile: Profile::Compatibility,
            requested_version: (1, 0),
            is_forward_compatible: false,
            is_no_error: false,
            flushes_on_release: true,
            has_es1_calls: false,
            is_debug: false,
            has_robust_access: false,
            notifies_of_reset: false,
            visual: None,
        };
        let mut from = State::new(config, Default::default());
        let mut to = State::new(config, from.shared.clone());
        texture_unit::set_active(&mut from, GL_TEXTURE3).unwrap();
        let create = || Object::new(7, Texture::new(TextureKind::D2, false));
        let texture = from.shared.textures.lock().get_or_create(7, create).clone();
        from.textures.unit(3).bind(TextureKind::D2, texture);
        from.textures.bound(TextureKind::D1).write().parameters.max_level = 5;
        restore(&mut to, &save(&from), GL_TEXTURE_BIT);
        assert_eq!((to.textures.active_unit(), to.textures.bound(TextureKind::D2).name), (3, 7));
        assert_eq!(to.textures.bound(TextureKind::D1).read().parameters.max_level, 5);
    }
}
