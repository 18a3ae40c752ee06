//! Draws of pixel rectangles and bitmaps.

use super::observe::{self, Work};
use super::{pipeline, refresh, submit, textures};
use crate::format::{Base, Format, Layout};
use crate::gl::draw_request::{PixelRectangle, ShadedVertex};
use crate::gl::keys::kind::Kind;
use crate::gl::prelude::*;
use crate::memory::{Access, Rect};
use crate::raster::{Bitmap, Rectangle};
use crate::routines::fragment::PixelContent;
use crate::routines::fragment::{FragmentConstants, RectangleConstants};
use crate::routines::slot::Slot;

/// Past any framebuffer, and yet with room to add a size.
const FAR: f32 = (1 << 30) as f32;

/// Sends the pixels through the fragment pipeline with the raster position's data.
pub fn submit_pixels(ctx: &mut Context, pixels: &PixelRectangle) -> GlResult {
    record(ctx, Source::Image(pixels), pixels.origin, pixels.area())
}

/// Makes a fragment of each set bit. `corner` is the window position of the first, in whole pixels.
pub fn submit_bitmap(
    ctx: &mut Context,
    bitmap: Bitmap,
    corner: [f32; 2],
    [width, height]: [i32; 2],
) -> GlResult {
    let [x, y] = corner.map(|edge| edge.clamp(-FAR, FAR) as i32);
    record(ctx, Source::Bitmap(bitmap), corner, Rect::new(x, y, width, height))
}

enum Source<'a> {
    Image(&'a PixelRectangle),
    Bitmap(Bitmap),
}

#[inline]
fn record(ctx: &mut Context, source: Source, origin: [f32; 2], area: Rect) -> GlResult {
    refresh::refresh(ctx)?;
    if area.is_empty() || !submit::should_draw(ctx) || ctx.is_enabled(Capability::RasterizerDiscard) {
        return Ok(());
    }
    if textures::refresh(ctx) {
        ctx.renderer.flush();
    }
    let (content, format) = match source {
        Source::Image(pixels) => (pixels.content, pixels.image.format()),
        Source::Bitmap(_) => (PixelContent::Bitmap, Format::new(Layout::R8, Base::Red)),
    };
    let kind = Kind::Pixels(content, format);
    pipeline::prepare(ctx, kind, &[]);
    let watch = observe::begin_shading(ctx, Work::Pixels(content));
    let (renderer, vertex) = (&mut ctx.renderer, &ctx.state.rasterization.raster_position.vertex);
    let pipeline = renderer.pipelines.prepared(kind);
    let mut recording = renderer.queue.record(&renderer.targets);
    let bindings = renderer.bindings.upload(&mut renderer.program, &mut recording)?[glsl::Stage::Fragment];
    let (targets, [x, y]) = (&renderer.targets, origin);
    let (area, mut origin) = (targets.mirrored(area), [x, targets.mirrored_y(y)]);
    let (constants, bitmap) = match source {
        Source::Bitmap(mut bitmap) => {
            if targets.is_flipped {
                bitmap.flip();
                origin[1] = area.y0 as f32;
            }
            (pipeline.upload_fragment_constants(bindings, &mut recording)?, Some(bitmap))
        }
        Source::Image(&PixelRectangle { ref image, zoom, .. }) => {
            recording.uses(image.storage(), Access::Read);
            let (address, row_stride, extent) = (image.address(), image.row_stride() as u32, image.extent());
            let last = [extent.width - 1, extent.height - 1];
            let zoom = [zoom[0], if targets.is_flipped { -zoom[1] } else { zoom[1] }];
            let rectangle = RectangleConstants { address, row_stride, last, zoom, padding: 0 };
            (recording.copy(&[FragmentConstants { bindings, rectangle, ..pipeline.constants }])?, None)
        }
    };
    let varyings = pipeline.code.slots.iter().map(|&slot| vertex.component(slot).to_bits()).collect();
    let rectangle = Rectangle { constants, area, origin, depth: vertex.position[2], varyings, bitmap };
    // SAFETY: the pipeline is that of the present state and targets, and all that it reads was just uploaded.
    unsafe { recording.rectangle(&pipeline.state, rectangle) };
    drop(recording);
    observe::end(ctx, watch);
    Ok(())
}

impl PixelRectangle {
    /// The fragments whose centres are inside the zoomed image (GL 3.3 section 3.7.5).
    fn area(&self) -> Rect {
        let size = [self.image.extent().width, self.image.extent().height];
        let first_past = |edge: f32| libm::ceilf(edge.clamp(-FAR, FAR) - 0.5) as i32;
        let [(x0, x1), (y0, y1)] = [0, 1].map(|axis| {
            let [from, to] =
                [0.0, size[axis] as f32 * self.zoom[axis]].map(|reach| first_past(self.origin[axis] + reach));
            (from.min(to), from.max(to))
        });
        Rect { x0, y0, x1, y1 }
    }
}

impl ShadedVertex {
    fn component(&self, slot: Slot) -> f32 {
        let colors = Slot::color(0)
            .into_iter()
            .zip(self.color)
            .chain(Slot::secondary_color(0).into_iter().zip(self.secondary_color));
        match slot.as_tex_coord() {
            Some((unit, component)) => self.tex_coords[unit][component],
            None => colors
                .chain([(Slot::FOG, self.fog_distance)])
                .find(|&(known, _)| known == slot)
                .map_or(0.0, |(_, value)| value),
        }
    }
}
