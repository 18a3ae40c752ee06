//! `glCopyPixels` and `glDrawPixels` as transfers, when the fragments would only store the colours that they were given.

use crate::format::{Content, Finish, Numeric};
use crate::gl::pixel::grid::Grid;
use crate::gl::pixel::rows::{Pixels, for_each_row};
use crate::gl::prelude::*;
use crate::gl::state::{clamp, framebuffer_images, scissor};
use crate::memory::Image;

/// Each of these can drop a fragment, change its colour or have it write something else.
const FRAGMENT_OPERATIONS: [Capability; 8] = [
    Capability::AlphaTest,
    Capability::ColorLogicOp,
    Capability::ColorSum,
    Capability::DepthTest,
    Capability::Fog,
    Capability::FramebufferSrgb,
    Capability::Lighting,
    Capability::StencilTest,
];

/// Stores transferred colours with their corner at the window position `origin`, if they can do without
/// fragments. Returns whether they could.
pub fn try_store(ctx: &mut Context, pixels: &Pixels, origin: [f32; 2]) -> GlResult<bool> {
    let targets = framebuffer_images::draw_targets(ctx)?.clone();
    let [(draw_buffer, image)] = &targets.colors[..] else { return Ok(false) };
    if !stores_fragments_as_given(ctx, usize::from(*draw_buffer)) || !takes_bytes(ctx, image, pixels.grid) {
        return Ok(false);
    }
    let area = scissor::clip(ctx, targets.bounds());
    let target = Grid::of_image(image, image.format().transfer_encoding()).within(area);
    // The first fragment is the first whose centre is inside the rectangle (GL 3.3 section 3.7.5).
    let [x, y] = origin.map(|edge| i64::from(libm::ceilf(edge - 0.5) as i32));
    let offset = [x - i64::from(area.x0), y - i64::from(area.y0), 0];
    if pixels.is_in(image.storage()) {
        if pixels.grid.encoding != target.encoding {
            return Ok(false);
        }
        move_rows(&mut image.storage().write(), pixels.grid.overlap(target, offset));
    } else {
        pixels.write_to(&mut image.storage().write(), target, offset, Content::Color, Finish::default());
    }
    Ok(true)
}

fn stores_fragments_as_given(ctx: &Context, draw_buffer: usize) -> bool {
    let is_shaded = ctx.programs.has_any() || ctx.is_assembly_enabled() || ctx.textures.enabled_units() != 0;
    let is_counted = ctx.queries.active.samples_passed().is_some() || ctx.renderer.observer().is_some();
    ctx.pixel.modes.zoom == [1.0; 2]
        && !is_shaded
        && !is_counted
        && !FRAGMENT_OPERATIONS.iter().any(|&operation| ctx.is_enabled(operation))
        && ctx.general.enabled.blend == 0
        && ctx.fragment.color_mask.channels(draw_buffer) == [true; 4]
}

/// Dithering is no obstacle, since it leaves alone the colours that a format holds exactly.
fn takes_bytes(ctx: &mut Context, image: &Image, source: Grid) -> bool {
    let encoding = image.format().transfer_encoding();
    let are_bytes = encoding.has_byte_colors() && encoding.bytes() == 4;
    (source.encoding == encoding || are_bytes)
        && source.samples == 1
        && image.extent().samples == 1
        && (encoding.info.numeric == Numeric::Unorm || !clamp::clamps_fragments(ctx))
}

/// The grids may overlap, so each row is read before another can be written over it.
fn move_rows(bytes: &mut [u8], [from, to]: [Grid; 2]) {
    if to.is_empty() {
        return;
    }
    let (stride, distance) = (to.row_stride as usize, from.start.abs_diff(to.start));
    if from.row_stride == to.row_stride && distance + to.row_bytes() <= stride {
        // Each row and its source are within one stride, which no other row touches.
        let start = from.start.min(to.start);
        let both = Grid {
            start,
            size: [((distance + to.row_bytes()) / to.encoding.bytes()) as u32, to.size[1], 1],
            ..to
        };
        let source = from.start - start..from.start - start + to.row_bytes();
        return for_each_row(bytes, both, &|_, _, row| row.copy_within(source.clone(), to.start - start));
    }
    if from.end() <= to.start || to.end() <= from.start {
        let (low, high) = bytes.split_at_mut(from.start.max(to.start));
        let (source, from, target, to) = match from.start < to.start {
            true => (low, from, high, Grid { start: 0, ..to }),
            false => (high, Grid { start: 0, ..from }, low, to),
        };
        return for_each_row(target, to, &|y, _, row| row.copy_from_slice(&source[from.row(y, 0)]));
    }
    let [from, to] = if to.start > from.start { [from.flipped(), to.flipped()] } else { [from, to] };
    (0..to.size[1]).for_each(|y| bytes.copy_within(from.row(y, 0), to.row(y, 0).start));
}
