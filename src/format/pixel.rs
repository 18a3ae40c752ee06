//! Single stored pixels: their values for clears, and the bits that write masks let through.

use super::{Field, Format, Swizzle};

impl Field {
    fn mask(self) -> u128 {
        ((1 << self.bits) - 1) << self.offset
    }
}

impl Format {
    fn pack(self, write: impl FnOnce(&mut [u8])) -> u128 {
        let mut pixel = [0; 16];
        write(&mut pixel[..self.bytes()]);
        u128::from_le_bytes(pixel)
    }

    /// One pixel, for a clear. An sRGB format encodes: see [`Self::without_srgb`].
    pub fn pack_color(self, color: [f32; 4]) -> u128 {
        self.pack(|pixel| self.write_colors(&[color], pixel))
    }

    pub fn pack_integers(self, color: [i64; 4]) -> u128 {
        self.pack(|pixel| self.encoding().write_integers(&[color], pixel))
    }

    /// One pixel of whichever of depth and stencil the format has.
    pub fn pack_depth_stencil(self, depth: f32, stencil: u32) -> u128 {
        self.pack(|pixel| {
            if self.has_depth() {
                self.encoding().write_depths(&[depth], pixel);
            }
            if self.has_stencil() {
                self.encoding().write_indices(&[stencil.into()], pixel);
            }
        })
    }

    /// Every bit of a pixel.
    pub fn full_mask(self) -> u128 {
        u128::MAX >> (128 - 8 * self.bytes())
    }

    /// The bits that a colour write mask lets through: [`Self::full_mask`] if that is all that matter.
    pub fn color_mask(self, writes: [bool; 4]) -> u128 {
        let swizzle = self.base.swizzle();
        let is_used = |lane: usize| swizzle.contains(&Swizzle::IDENTITY[lane]);
        let kept = (0..4).filter(|&lane| !writes[lane] && is_used(lane));
        kept.fold(self.full_mask(), |mask, lane| mask & !self.info().color[lane].mask())
    }

    /// The bits that the depth and stencil write masks let through: [`Self::full_mask`] if that is all
    /// that matter.
    pub fn depth_stencil_mask(self, writes_depth: bool, stencil_mask: u32) -> u128 {
        let info = self.info();
        let kept_depth = if writes_depth { 0 } else { info.depth.mask() };
        let kept_stencil = u128::from(!stencil_mask) << info.stencil.offset & info.stencil.mask();
        self.full_mask() & !(kept_depth | kept_stencil)
    }
}
