//! Texture units, images and parameters.

pub mod buffer;
pub mod compressed;
pub mod decoded;
mod definition;
pub mod image;
pub mod mipmap;
pub mod object;
pub mod parameter;
pub mod query;
pub mod sampler;
mod saved;
pub mod storage;
pub mod sub_image;
pub mod target;
pub mod unit;

pub use query::get;
pub use saved::{restore, save};
pub use unit::{fixed_function, is_enabled, sampled, set_enabled};

use crate::gl::prelude::*;
use crate::objects::texture::{Definition, Texture};
use crate::objects::{Object, Shared};
use crate::routines::sampling::TextureKind;
use rustc_hash::FxHashMap;
use unit::Unit;

const KINDS: usize = TextureKind::ALL.len();

pub struct TextureState {
    active: usize,
    /// Up to the last unit that was ever used, so that a context pays only for those.
    units: Vec<Unit>,
    /// For each fixed-function unit, a bit for each enabled `TextureKind`.
    enabled: [u8; limits::MAX_TEXTURE_UNITS],
    /// The textures named 0.
    defaults: [Shared<Texture>; KINDS],
    /// By kind and level.
    proxies: FxHashMap<(TextureKind, u32), Definition>,
}

impl TextureState {
    pub fn new(is_core: bool) -> Self {
        let defaults = TextureKind::ALL.map(|kind| Object::new(0, Texture::new(kind, is_core)));
        let units = vec![Unit::new(&defaults)];
        Self { active: 0, units, enabled: [0; _], defaults, proxies: FxHashMap::default() }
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
    fn unit(&mut self, index: usize) -> &mut Unit {
        if index >= self.units.len() {
            self.units.resize_with(index + 1, || Unit::new(&self.defaults));
        }
        &mut self.units[index]
    }
}
