//! The colour part of an S3TC block: two RGB565 endpoints, and two bits for each pixel.

use super::{Texels, nearest};

/// What the fourth colour is when the first endpoint is not the greater.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ColorMode {
    WithBlack,
    WithTransparent,
    /// The order of the endpoints does not matter.
    FourColors,
}

const TRANSPARENT_INDEX: u64 = 3;

fn expand(color: u16) -> [u8; 4] {
    let (red, green, blue) = ((color >> 11) as u8, (color >> 5 & 63) as u8, (color & 31) as u8);
    [red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2, u8::MAX]
}

fn quantize(color: [u8; 4]) -> u16 {
    let scale = |channel: usize, max: u16| (u16::from(color[channel]) * max + 127) / 255;
    scale(0, 31) << 11 | scale(1, 63) << 5 | scale(2, 31)
}

fn palette(first: u16, second: u16, mode: ColorMode) -> [[u8; 4]; 4] {
    let ends = [expand(first), expand(second)];
    let mix = |a: u16, b: u16| {
        std::array::from_fn(|i| ((a * u16::from(ends[0][i]) + b * u16::from(ends[1][i])) / (a + b)) as u8)
    };
    if first > second || mode == ColorMode::FourColors {
        [ends[0], ends[1], mix(2, 1), mix(1, 2)]
    } else {
        [ends[0], ends[1], mix(1, 1), [0, 0, 0, if mode == ColorMode::WithBlack { u8::MAX } else { 0 }]]
    }
}

pub fn decode(bits: u64, mode: ColorMode, texels: &mut Texels) {
    let palette = palette(bits as u16, (bits >> 16) as u16, mode);
    for (index, texel) in texels.iter_mut().enumerate() {
        *texel = palette[(bits >> (32 + 2 * index) & 3) as usize];
    }
}

fn distance(a: [u8; 4], b: [u8; 4]) -> u32 {
    (0..3).map(|channel| u32::from(a[channel].abs_diff(b[channel])).pow(2)).sum()
}

/// The endpoints are the two colours farthest apart.
pub fn encode(texels: &Texels, mode: ColorMode) -> u64 {
    let is_transparent = |texel: &[u8; 4]| mode == ColorMode::WithTransparent && texel[3] < 128;
    let opaque = || texels.iter().copied().filter(|texel| !is_transparent(texel));
    let farthest = |from| opaque().max_by_key(|&texel| distance(from, texel)).unwrap_or(from);
    let one_end = farthest(opaque().next().unwrap_or_default());
    let (a, b) = (quantize(one_end), quantize(farthest(one_end)));

    let (first, second) =
        if texels.iter().any(is_transparent) { (a.min(b), a.max(b)) } else { (a.max(b), a.min(b)) };
    let palette = palette(first, second, mode);
    let colors = &palette[..if first > second { 4 } else { 3 }];
    let indices = texels.iter().rfold(0, |indices, texel| {
        let (_, index) = nearest(colors, |color| distance(color, *texel));
        indices << 2 | if is_transparent(texel) { TRANSPARENT_INDEX } else { index }
    });
    indices << 32 | u64::from(second) << 16 | u64::from(first)
}
