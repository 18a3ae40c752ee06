//! Clear values, `glClear` and `glClearBuffer*` (GL 3.3 section 4.2.3).

use crate::format::{Base, Format};
use crate::gl::draw::observe::{self, Work};
use crate::gl::prelude::*;
use crate::gl::state::clear_values::unit_range;
use crate::gl::state::framebuffer_images::{accumulation, prepare_colors, targets_to_replace};
use crate::gl::state::{queries, scissor, stencil};
use crate::memory::Image;
use crate::raster::Targets;
use std::sync::Arc;

/// What one call clears, and to what.
#[derive(Default)]
struct Request {
    /// A set of draw buffers.
    draw_buffers: u8,
    color: [f64; 4],
    depth: Option<f64>,
    stencil: Option<i32>,
    accumulation: Option<[f32; 4]>,
}

pub fn clear(ctx: &mut Context, mask: u32) -> GlResult {
    let legacy = if ctx.is_compatibility() { GL_ACCUM_BUFFER_BIT } else { 0 };
    let unknown = mask & !(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | legacy);
    ensure!(unknown == 0, InvalidValue, "mask has the bits {unknown:#x}, which name no buffer");
    let values = ctx.framebuffers.clear;
    let has = |bit: u32| mask & bit != 0;
    let request = Request {
        draw_buffers: if has(GL_COLOR_BUFFER_BIT) { u8::MAX } else { 0 },
        color: values.color,
        depth: has(GL_DEPTH_BUFFER_BIT).then_some(values.depth),
        stencil: has(GL_STENCIL_BUFFER_BIT).then_some(values.stencil),
        accumulation: has(GL_ACCUM_BUFFER_BIT).then_some(values.accumulation),
    };
    submit(ctx, &request)
}

/// How many values `glClearBuffer*v` reads.
pub fn value_count(buffer: u32) -> usize {
    if buffer == GL_COLOR { 4 } else { 1 }
}

/// `other` is the buffer besides `GL_COLOR` that this form of the call can clear, if any.
pub fn clear_buffer<T: Component>(
    ctx: &mut Context,
    other: u32,
    buffer: u32,
    index: i32,
    value: In<T>,
) -> GlResult {
    ensure!(buffer == GL_COLOR || buffer == other, InvalidEnum, "this call cannot clear {}", Named(buffer));
    let mut request = Request::default();
    check_index(buffer, index)?;
    match buffer {
        GL_DEPTH => request.depth = Some(unit_range(value.get(0)?.to_f64())),
        GL_STENCIL => request.stencil = Some(value.get(0)?.to_i32()),
        _ => (request.draw_buffers, request.color) = (1 << index, value.array()?.map(T::to_f64)),
    }
    submit(ctx, &request)
}

pub fn clear_depth_stencil(ctx: &mut Context, buffer: u32, index: i32, depth: f32, stencil: i32) -> GlResult {
    ensure!(buffer == GL_DEPTH_STENCIL, InvalidEnum, "this call cannot clear {}", Named(buffer));
    check_index(buffer, index)?;
    submit(
        ctx,
        &Request { depth: Some(unit_range(depth.into())), stencil: Some(stencil), ..Default::default() },
    )
}

fn check_index(buffer: u32, index: i32) -> GlResult {
    let count = if buffer == GL_COLOR { limits::MAX_DRAW_BUFFERS } else { 1 };
    let last = count - 1;
    ensure!((index as usize) < count, InvalidValue, "drawbuffer {index} is not from 0 to {last}");
    Ok(())
}

fn submit(ctx: &mut Context, request: &Request) -> GlResult {
    let targets = targets_to_replace(ctx)?;
    if !queries::writes_pixels(ctx) {
        return Ok(());
    }
    let cleared = || targets.colors.iter().filter(|(index, _)| request.draw_buffers >> index & 1 != 0);
    // Pixel history reads what a pixel held before.
    let is_observed = ctx.renderer.observer().is_some();
    if cleared().next().is_some() || is_observed {
        prepare_colors(ctx, |state, back| {
            let format = back.format();
            let is_unmasked = |index: u8| {
                format.color_mask(state.fragment.color_mask.channels(index.into()))
                    == format.color_mask([true; 4])
            };
            !is_observed
                && scissor::clip(state, back.bounds()) == back.bounds()
                && cleared().any(|(index, image)| image.is_same(back) && is_unmasked(*index))
        });
    }
    let buffers = [request.draw_buffers != 0, request.depth.is_some(), request.stencil.is_some()];
    let watch = observe::begin(ctx, &targets, Work::Clear(buffers));
    for (index, image) in cleared() {
        let pixel = color_pixel(ctx, image.format(), usize::from(*index), request.color);
        fill(ctx, &targets, image, pixel);
    }
    clear_depth_and_stencil(ctx, &targets, request);
    observe::end(ctx, watch);
    if let Some(color) = request.accumulation
        && let Some(image) = accumulation(ctx)
    {
        let Targets { width, height, .. } = *targets;
        let colors = vec![(0, image.clone())];
        let alone = Targets { width, height, layers: 1, samples: 1, colors, ..Default::default() };
        fill(ctx, &Arc::new(alone), &image, (image.format().pack_color(color), image.format().full_mask()));
    }
    Ok(())
}

/// The packed value and write mask for a draw buffer.
fn color_pixel(ctx: &Context, format: Format, draw_buffer: usize, color: [f64; 4]) -> (u128, u128) {
    if format.base == Base::ColorIndex {
        let low_bits = |bits: u32| u128::from(bits) & format.full_mask();
        return (low_bits(ctx.framebuffers.clear.index.to_u32()), low_bits(ctx.fragment.color_mask.index));
    }
    let encoding = if ctx.is_enabled(Capability::FramebufferSrgb) { format } else { format.without_srgb() };
    let value = match format.is_integer() {
        true => format.pack_integers(color.map(|channel| channel as i64)),
        false => encoding.pack_color(color.map(|channel| channel as f32)),
    };
    (value, format.color_mask(ctx.fragment.color_mask.channels(draw_buffer)))
}

fn clear_depth_and_stencil(ctx: &mut Context, targets: &Arc<Targets>, request: &Request) {
    let writes_depth = request.depth.is_some() && ctx.fragment.depth.writes;
    let stencil_mask = request.stencil.map_or(0, |_| stencil::effective(ctx)[0].write_mask);
    let (depth, stencil) = (request.depth.unwrap_or(0.0) as f32, request.stencil.unwrap_or(0) as u32);
    let mut clear = |image: Option<&Image>, writes_depth: bool, stencil_mask: u32| {
        let Some((image, format)) = image.map(|image| (image, image.format())) else { return };
        let mask = format.depth_stencil_mask(writes_depth, stencil_mask);
        if mask != format.depth_stencil_mask(false, 0) {
            fill(ctx, targets, image, (format.pack_depth_stencil(depth, stencil), mask));
        }
    };
    match (targets.depth.as_ref(), targets.stencil.as_ref()) {
        (Some(depth), Some(stencil)) if depth.is_same(stencil) => {
            clear(Some(depth), writes_depth, stencil_mask)
        }
        (depth, stencil) => {
            clear(depth, writes_depth, 0);
            clear(stencil, false, stencil_mask);
        }
    }
}

fn fill(ctx: &mut Context, targets: &Arc<Targets>, image: &Image, (value, mask): (u128, u128)) {
    let area = targets.mirrored(scissor::clip(ctx, targets.bounds()));
    if mask != 0 && !area.is_empty() {
        ctx.renderer.clear(targets, image, area, value, mask);
    }
}
