//! Draws of pixel rectangles and bitmaps.

use super::kind::Kind;
use super::{PixelContent, PixelRectangle, ShadedVertex, pipeline, refresh, submit, textures};
use crate::gl::observe::{self, Work};
use crate::gl::prelude::*;
use crate::gl::state::Capability;
use crate::memory::{Access, Rect};
use crate::raster::Rectangle;
use crate::routines::fragment::{FragmentConstants, RectangleConstants};
use crate::routines::slot::Slot;

/// Sends the pixels through the fragment pipeline with the raster position's data.
pub fn submit_pixels(ctx: &mut Context, pixels: &PixelRectangle) -> GlResult {
    refresh::refresh(ctx)?;
    let (image, area) = (&pixels.image, pixels.area());
    if area.is_empty() || !submit::should_draw(ctx) || ctx.is_enabled(Capability::RasterizerDiscard) {
        return Ok(());
    }
    if textures::refresh(ctx) {
        ctx.renderer.flush();
    }
    let kind = Kind::Pixels(pixels.content, image.format());
    pipeline::prepare(ctx, kind, &[]);
    let watch = observe::begin(ctx, &ctx.renderer.targets);
    let (renderer, vertex) = (&mut ctx.renderer, &ctx.rasterization.raster_position.vertex);
    let pipeline = renderer.pipelines.prepared(kind);
    let mut recording = renderer.queue.record(&renderer.targets);
    let bindings = renderer.bindings.upload(&mut renderer.program, &mut recording)?.fragment;
    let bitmap = (pixels.content == PixelContent::Bitmap).then(|| image.clone());
    let constants = if bitmap.is_some() {
        pipeline.upload_fragment_constants(bindings, &mut recording)?
    } else {
        recording.uses(image.storage(), Access::Read);
        let (address, row_stride, extent) = (image.address(), image.row_stride() as u32, image.extent());
        let last = [extent.width - 1, extent.height - 1];
        let rectangle = RectangleConstants { address, row_stride, last, zoom: pixels.zoom, padding: 0 };
        recording.copy(&[FragmentConstants { bindings, rectangle, ..pipeline.constants }])?
    };
    let varyings = pipeline.code.slots.iter().map(|&slot| vertex.component(slot).to_bits()).collect();
    let rectangle =
        Rectangle { constants, area, origin: pixels.origin, depth: vertex.position[2], varyings, bitmap };
    // SAFETY: the pipeline is that of the present state and targets, and all that it reads was just uploaded.
    unsafe { recording.rectangle(&pipeline.state, rectangle) };
    drop(recording);
    observe::end(ctx, watch, Work::Pixels(pixels.content));
    Ok(())
}

impl PixelRectangle {
    /// The fragments whose centres are inside the zoomed image (GL 3.3 section 3.7.5).
    fn area(&self) -> Rect {
        const FAR: f32 = (1 << 30) as f32;
        let size = [self.image.extent().width, self.image.extent().height];
        let first_past = |edge: f32| libm::ceilf(edge.clamp(-FAR, FAR) - 0.5) as i32;
        let [(x0, x1), (y0, y1)] = [0, 1].map(|axis| {
            let [from, to] =
                [0.0, size[axis] as f32 * self.zoom[axis]].map(|reach| first_past(self.origin[axis] + reach));
            if self.content == PixelContent::Bitmap {
                (from, from.saturating_add_unsigned(size[axis]))
            } else {
                (from.min(to), from.max(to))
            }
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
