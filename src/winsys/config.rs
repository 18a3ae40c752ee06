//! The table of framebuffer configurations that GLX and EGL offer.

use crate::format::{Base, Format, Layout, Numeric};
use crate::objects::drawable::Visual;
use offer::Release;
use std::sync::LazyLock;

pub const RGBA8: Format = Format::new(Layout::Rgba8, Base::Rgba);
pub const RGB8: Format = Format::new(Layout::Rgba8, Base::Rgb);
pub const RGB565: Format = Format::new(Layout::Rgb565, Base::Rgb);
pub const INDEX8: Format = Format::new(Layout::R8Ui, Base::ColorIndex);
pub const SRGB8_ALPHA8: Format = Format::new(Layout::Srgb8A8, Base::Rgba);
const SRGB8: Format = Format::new(Layout::Srgb8A8, Base::Rgb);

pub const AUX_BUFFERS: u8 = 4;

/// The colour formats, most wanted first, each with the release that first offered it.
const COLORS: [(Format, Release); 10] = [
    (RGBA8, Release::V0_1),
    (RGB8, Release::V0_1),
    (SRGB8_ALPHA8, Release::V0_1),
    (RGB565, Release::V0_1),
    (INDEX8, Release::V0_1),
    (SRGB8, Release::V0_2),
    (Format::new(Layout::Rgb10A2, Base::Rgba), Release::V0_2),
    (Format::new(Layout::Rgb10A2, Base::Rgb), Release::V0_2),
    (Format::new(Layout::Rgba16F, Base::Rgba), Release::V0_2),
    (Format::new(Layout::Rgba16F, Base::Rgb), Release::V0_2),
];

/// The depth and stencil formats, likewise.
const DEPTH_STENCILS: [(Option<Format>, Release); 5] = [
    (depth_stencil_format(24, 8), Release::V0_1),
    (depth_stencil_format(24, 0), Release::V0_1),
    (depth_stencil_format(16, 0), Release::V0_1),
    (None, Release::V0_1),
    (Some(Format::new(Layout::D32F, Base::Depth)), Release::V0_2),
];

/// The smallest fixed-point format that has these bits, or else the largest.
pub const fn depth_stencil_format(depth_bits: i32, stencil_bits: i32) -> Option<Format> {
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
    /// IDs count from 1.
    pub id: i32,
    pub visual: Visual,
    /// The release that first offered these buffers.
    pub since: Release,
}

/// Each release's configs follow those of the one before, so that IDs never change.
/// The first suits most programs, so it is what a window with no known config gets.
static TABLE: LazyLock<Vec<Config>> = LazyLock::new(|| {
    let mut rows = Vec::new();
    for (color, color_since) in COLORS {
        for (depth_stencil, depth_since) in DEPTH_STENCILS {
            for is_double_buffered in [true, false] {
                let plain = Visual { depth_stencil, is_double_buffered, ..plain_visual(color) };
                rows.extend(
                    variants(plain).map(|(visual, since)| (visual, since.max(color_since).max(depth_since))),
                );
            }
        }
    }
    rows.retain(|&(_, since)| super::is_offered(since));
    tiny_sort::stable::sort_by_key(&mut rows, |&(_, since)| since);
    (1..).zip(rows).map(|(id, (visual, since))| Config { id, visual, since }).collect()
});

/// Untouched buffers cost no memory, so the rare ones come together and the table stays short.
fn variants(plain: Visual) -> impl Iterator<Item = (Visual, Release)> {
    let is_common = [RGBA8, RGB8].contains(&plain.color);
    let has_everything = is_common && plain.depth_stencil.is_some_and(Format::has_stencil);
    let is_other_rgb = !is_common && plain.color != INDEX8;
    let accumulating = Visual { has_accumulation: true, ..plain };
    let with_aux = Visual { aux_buffers: AUX_BUFFERS, ..accumulating };
    let multisampled = |visual| Visual { samples: 4, ..visual };
    let offers = [
        (plain, true, Release::V0_1),
        (accumulating, is_common, Release::V0_1),
        (accumulating, is_other_rgb && plain.color.is_fixed_point(), Release::V0_2),
        (multisampled(plain), plain.color.bytes() >= 4, Release::V0_1),
        (multisampled(plain), plain.color == RGB565, Release::V0_2),
        (multisampled(accumulating), has_everything, Release::V0_1),
        (Visual { samples: 8, ..plain }, plain.color != INDEX8, Release::V0_2),
        (Visual { samples: 8, ..accumulating }, has_everything, Release::V0_2),
        (with_aux, has_everything, Release::V0_1),
        (Visual { is_stereo: true, ..with_aux }, has_everything, Release::V0_1),
    ];
    offers.into_iter().filter_map(|(visual, exists, since)| exists.then_some((visual, since)))
}

impl Config {
    pub fn all() -> &'static [Config] {
        &TABLE
    }

    /// Whether it is not in the table, but repeats a row of it for another native visual.
    pub fn is_repeat(self) -> bool {
        self.id as usize > TABLE.len()
    }

    /// What choosing sorts by before the specifications' rules. With older configs first, a program keeps the
    /// config that it had, and with it its picture. One that asks for 8 bits of colour rarely expects more.
    pub fn precedence(self) -> impl Ord {
        (self.since, self.has_deep_color(), self.is_repeat())
    }

    pub fn has_deep_color(self) -> bool {
        self.channel_bits(0) > 8
    }

    pub fn is_float(self) -> bool {
        self.visual.color.info().numeric == Numeric::Float
    }

    pub fn is_indexed(self) -> bool {
        self.visual.color == INDEX8
    }

    /// Whether a window can show it.
    pub fn suits_windows(self) -> bool {
        self.visual.color.without_srgb().layout == Layout::Rgba8
    }

    /// The size of red, green, blue or alpha.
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
