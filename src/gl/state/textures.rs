//! Texture units, images and parameters.

use super::profile::Profile;
use super::texture_unit::Unit;
use crate::gl::prelude::*;
use crate::objects::texture::{Definition, Texture};
use crate::objects::{Object, Shared};
use crate::routines::sampling::TextureKind;
use rustc_hash::FxHashMap;

pub const KINDS: usize = TextureKind::ALL.len();

pub struct TextureState {
    pub active: usize,
    /// Up to the last unit that was ever used, so that a context pays only for those.
    pub units: Vec<Unit>,
    /// For each fixed-function unit, a bit for each enabled `TextureKind`.
    pub enabled: [u8; limits::MAX_TEXTURE_UNITS],
    /// The textures named 0.
    pub defaults: [Shared<Texture>; KINDS],
    /// The proxy images, keyed by kind and level.
    pub proxies: FxHashMap<(TextureKind, u32), Definition>,
    /// Whether the initial depth mode and buffer format are red, since there is no luminance to be.
    starts_red: bool,
}

impl TextureState {
    pub fn new(profile: Profile) -> Self {
        let starts_red = profile == Profile::Core || profile >= Profile::Es3;
        let defaults = TextureKind::ALL.map(|kind| Object::new(0, Texture::new(kind, starts_red)));
        let units = vec![Unit::new(&defaults)];
        Self { active: 0, units, enabled: [0; _], defaults, proxies: FxHashMap::default(), starts_red }
    }

    /// A texture in its initial state.
    pub fn create(&self, kind: TextureKind) -> Texture {
        Texture::new(kind, self.starts_red)
    }

    #[inline]
    pub fn active_unit(&self) -> usize {
        self.active
    }

    /// The fixed-function units that have any target enabled, with unit 0 in bit 0.
    #[inline]
    pub fn enabled_units(&self) -> u8 {
        self.enabled.iter().rfold(0, |units, &kinds| units << 1 | u8::from(kinds != 0))
    }

    /// The active unit's texture of this kind.
    pub fn bound(&self, kind: TextureKind) -> &Shared<Texture> {
        self.units[self.active].texture(kind)
    }

    #[inline]
    pub fn unit(&mut self, index: usize) -> &mut Unit {
        if index >= self.units.len() {
            self.units.resize_with(index + 1, || Unit::new(&self.defaults));
        }
        &mut self.units[index]
    }
}

pub fn lookup(state: &State, name: u32) -> Option<Shared<Texture>> {
    state.shared.textures.lock().get(name).cloned()
}
