//! The table of framebuffer configurations that GLX and EGL offer.

use crate::format::{Base, Format, Layout};
use crate::gl::limits::SAMPLES;
use crate::objects::drawable::Visual;
use std::sync::LazyLock;

pub const RGBA8: Format = Format::new(Layout::Rgba8, Base::Rgba);
pub const RGB8: Format = Format::new(Layout::Rgba8, Base::Rgb);
pub const RGB565: Format = Format::new(Layout::Rgb565, Base::Rgb);
pub const INDEX8: Format = Format::new(Layout::R8Ui, Base::ColorIndex);
pub const SRGB8_ALPHA8: Format = Format::new(Layout::Srgb8A8, Base::Rgba);

pub const AUX_BUFFERS: u8 = 4;
/// Each depth and stencil size, most wanted first.
const DEPTH_STENCIL_BITS: [(i32, i32); 4] = [(24, 8), (24, 0), (16, 0), (0, 0)];

/// The smallest format that has these bits, or else the largest that there is.
pub fn depth_stencil_format(depth_bits: i32, stencil_bits: i32) -> Option<Format> {
    match (depth_bits, stencil_bits) {
        (_, 1..) => Some(Format::new(Layout::D24S8, Base::DepthStencil)),
        (17.., _) => Some(Format::new(Layout::D24, Base::Depth)),
        (1.., _) => Some(Format::new(Layout::D16, Base::Depth)),
        _ => None,
    }
}

/// A single buffer of colour and nothing else.
pub const fn plain_visual(color: Format) -> Visual {
    Visual {
        color,
        depth_stencil: None,
        has_accumulation: false,
        is_double_buffered: false,
        is_stereo: false,
        aux_buffers: 0,
        samples: 1,
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Config {
    /// From 1.
    pub id: i32,
    pub visual: Visual,
}

/// The first suits most programs, so it is what a window with no known config gets.
static TABLE: LazyLock<Vec<Config>> = LazyLock::new(|| {
    let mut visuals = Vec::new();
    for color in [RGBA8, RGB8, SRGB8_ALPHA8, RGB565, INDEX8] {
        for (depth_bits, stencil_bits) in DEPTH_STENCIL_BITS {
            for is_double_buffered in [true, false] {
                let depth_stencil = depth_stencil_format(depth_bits, stencil_bits);
                let plain = Visual { depth_stencil, is_double_buffered, ..plain_visual(color) };
                visuals.extend(variants(plain));
            }
        }
    }
    (1..).zip(visuals).map(|(id, visual)| Config { id, visual }).collect()
});

/// Untouched buffers cost no memory, so the rare ones come together and the table stays short.
fn variants(plain: Visual) -> impl Iterator<Item = Visual> {
    let is_common = [RGBA8, RGB8].contains(&plain.color);
    let has_everything = plain.depth_stencil.is_some_and(Format::has_stencil);
    let accumulating = Visual { has_accumulation: true, ..plain };
    let with_aux = Visual { aux_buffers: AUX_BUFFERS, ..accumulating };
    let offers = [
        (plain, true),
        (accumulating, is_common),
        (Visual { samples: SAMPLES, ..plain }, plain.color.bytes() == 4),
        (Visual { samples: SAMPLES, ..accumulating }, is_common && has_everything),
        (with_aux, is_common && has_everything),
        (Visual { is_stereo: true, ..with_aux }, is_common && has_everything),
    ];
    offers.into_iter().filter_map(|(visual, is_offered)| is_offered.then_some(visual))
}

impl Config {
    pub fn all() -> &'static [Config] {
        &TABLE
    }

    pub fn with_id(id: usize) -> Option<Config> {
        TABLE.get(id.checked_sub(1)?).copied()
    }

    pub fn is_indexed(self) -> bool {
        self.visual.color == INDEX8
    }

    /// Whether an X server can show it.
    pub fn suits_windows(self) -> bool {
        self.visual.color.bytes() == 4
    }

    /// Of red, green, blue or alpha.
    pub fn channel_bits(self, channel: usize) -> i32 {
        let color = self.visual.color;
        let exists = color.base == Base::Rgba || (color.base == Base::Rgb && channel < 3);
        if exists { color.info().color[channel].bits.into() } else { 0 }
    }

    pub fn buffer_bits(self) -> i32 {
        if self.is_indexed() { 8 } else { (0..4).map(|channel| self.channel_bits(channel)).sum() }
    }

    pub fn depth_bits(self) -> i32 {
        self.visual.depth_stencil.map_or(0, |format| format.info().depth.bits.into())
    }

    pub fn stencil_bits(self) -> i32 {
        self.visual.depth_stencil.map_or(0, |format| format.info().stencil.bits.into())
    }

    /// 0 without multisampling.
    pub fn samples(self) -> i32 {
        if self.visual.samples > 1 { self.visual.samples as i32 } else { 0 }
    }
}
