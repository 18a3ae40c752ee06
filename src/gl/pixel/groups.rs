//! The pixel transfer operations on depths, colour indices and stencil indices (GL 3.3 section 3.7.6).

use super::rows::Pixels;
use crate::format::{Content, Encoding, Field, Layout, LayoutInfo};
use crate::gl::prelude::*;
use crate::gl::state::compat::pixel_maps::MapName;
use crate::gl::state::compat::pixel_modes::Modes;
use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};

/// Any group but a colour, while it is transferred.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Group {
    depth: f32,
    index: u32,
}

const INDEX: Field = Field { offset: 32, bits: 32 };

/// The index is red as well, so that one which is given as a float can arrive as a float.
const GROUPS: Encoding = Encoding::plain(LayoutInfo {
    color: [INDEX, Field::ABSENT, Field::ABSENT, Field::ABSENT],
    stencil: INDEX,
    ..*Layout::D32FS8.info()
});

impl Modes {
    fn shift_and_offset(&self, index: u32) -> u32 {
        let distance = self.index_shift.unsigned_abs();
        let shifted =
            if self.index_shift > 0 { index.unbounded_shl(distance) } else { index.unbounded_shr(distance) };
        shifted.wrapping_add_signed(self.index_offset)
    }

    /// The fraction takes part in the shift. Whatever then uses a colour index rounds it, and whatever
    /// uses a stencil index takes its whole part.
    fn shift_and_offset_float(&self, index: f32, content: Content) -> u32 {
        let shifted = libm::scalbn(index.into(), self.index_shift);
        let whole = libm::floor(if content == Content::ColorIndex { shifted + 0.5 } else { shifted });
        let low_bits = libm::fmod(whole, (1u64 << u32::BITS) as f64) as i64 as u32;
        low_bits.wrapping_add_signed(self.index_offset)
    }
}

/// The groups after their arithmetic, with each index looked up in `map` if there is one.
fn calculate(
    state: &State,
    pixels: &Pixels,
    content: Content,
    map: Option<MapName>,
) -> GlResult<Pixels<'static>> {
    let (modes, maps) = (&state.pixel.modes, &state.pixel.maps);
    let has_fractions = has_fractions(pixels, content);
    pixels.converted(GROUPS, if has_fractions { Content::Color } else { content }, &|row| {
        for Group { depth, index } in cast_slice_mut(row) {
            *depth = *depth * modes.depth_scale + modes.depth_bias;
            let shifted = match has_fractions {
                true => modes.shift_and_offset_float(f32::from_bits(*index), content),
                false => modes.shift_and_offset(*index),
            };
            *index = map.map_or(shifted, |map| maps.map_index(map, shifted));
        }
    })
}

fn has_fractions(pixels: &Pixels, content: Content) -> bool {
    !content.has_depth() && pixels.grid.encoding.has_float_indices()
}

/// Colour indices as [`Encoding::FLOAT_COLORS`], through the four maps from an index to a component.
pub fn colors_of_indices(state: &State, pixels: &Pixels) -> GlResult<Pixels<'static>> {
    let indices = calculate(state, pixels, Content::ColorIndex, None)?;
    let (indices, maps) = (indices.rows(), &state.pixel.maps);
    Pixels::generate(Encoding::FLOAT_COLORS, pixels.grid.size, &|y, layer, row| {
        let groups: &[Group] = cast_slice(indices.row(y, layer));
        for (color, group) in cast_slice_mut(row).iter_mut().zip(groups) {
            *color = maps.color_of_index(group.index);
        }
    })
}

/// Transfers pixels that keep their `content`.
pub fn transfer<'a>(state: &State, pixels: Pixels<'a>, content: Content) -> GlResult<Pixels<'a>> {
    let modes = &state.pixel.modes;
    let map = match content {
        Content::ColorIndex => modes.maps_color.then_some(MapName::IndexToIndex),
        _ => modes.maps_stencil.then_some(MapName::StencilToStencil),
    };
    let changes_depth = content.has_depth() && (modes.depth_scale, modes.depth_bias) != (1.0, 0.0);
    let changes_index =
        content != Content::Depth && (map.is_some() || (modes.index_shift, modes.index_offset) != (0, 0));
    if changes_depth || changes_index || has_fractions(&pixels, content) {
        calculate(state, &pixels, content, map)
    } else {
        Ok(pixels)
    }
}
