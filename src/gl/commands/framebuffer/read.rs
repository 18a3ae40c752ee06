//! `glReadPixels` (GL 3.3 section 4.3.2).

use crate::format::{Base, Content, Finish, Format, Layout, Numeric};
use crate::gl::pixel::client_format::{ClientFormat, lossless_pair};
use crate::gl::pixel::client_memory::{Destination, Download};
use crate::gl::pixel::grid::{Shape, checked_size};
use crate::gl::pixel::{read_buffer, transfer};
use crate::gl::prelude::*;
use crate::gl::state::framebuffer_images::{self, ReadImages};
use crate::gl::state::framebuffers::Binding;
use crate::inspect::frames;
use crate::memory::Rect;

pub fn pixels(
    ctx: &mut Context,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    format: u32,
    type_: u32,
    data: Out<u8>,
) -> GlResult {
    read(ctx, [x, y, width, height], format, type_, Destination { data, capacity: None })
}

pub fn pixels_bounded(
    ctx: &mut Context,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    format: u32,
    type_: u32,
    capacity: i32,
    data: Out<u8>,
) -> GlResult {
    read(ctx, [x, y, width, height], format, type_, Destination { data, capacity: Some(capacity) })
}

fn read(
    ctx: &mut Context,
    [x, y, width, height]: [i32; 4],
    format: u32,
    type_: u32,
    mut destination: Destination,
) -> GlResult {
    let (size, shape) = (checked_size(width, height)?, Shape::Plane);
    let client = ClientFormat::new(ctx, format, type_)?;
    let content = client.content;
    let taken = read_buffer::take(ctx, Rect::new(x, y, width, height), content)?;
    let numeric = taken.pixels.grid.encoding.info.numeric;
    let is_fixed_point = numeric != Numeric::Float;
    let clamps = match content {
        Content::Color if ctx.is_es() && numeric == Numeric::Snorm => false,
        Content::Color => ctx.transform.clamp.read.applies(is_fixed_point),
        _ => content.has_depth() && is_fixed_point,
    };
    let mut download = Download {
        shape,
        size: transfer::size_after(ctx, shape, content, size),
        client,
        pixels: None,
        offset: taken.skipped,
        content,
        finish: Finish { sums_luminance: client.is_luminance(), clamps },
    };
    // A call that fails must not count in the histogram.
    download.check(ctx, &mut destination)?;
    download.pixels = transfer::apply(ctx, taken.pixels, shape, taken.content, content)?;
    download.pack(ctx, &mut destination)?;
    if content == Content::Color {
        note_frame(ctx, Rect::new(x, y, width, height));
    }
    Ok(())
}

/// Reading a whole picture is how a program with no window finishes a frame.
fn note_frame(ctx: &mut Context, area: Rect) {
    let Ok(ReadImages { color: Some(image), bounds, .. }) = framebuffer_images::read_images(ctx) else {
        return;
    };
    if area == bounds || area == ctx.transform.viewports[0].pixels() {
        frames::end(frames::Ending::Read, &image, area);
    }
}

/// The format and type that lose nothing of a read buffer (ARB_ES2_compatibility). As on Mesa, they are the
/// buffer's own, which is the only way for OpenGL ES to read one or two channels or half floats.
pub fn preferred(stored: Format) -> [u32; 2] {
    match stored.layout {
        // OpenGL ES reads this as it is stored in any case.
        Layout::Rgb10A2 => [GL_RGBA, GL_FLOAT],
        Layout::Rgb565 | Layout::R11G11B10F => lossless_pair(stored),
        _ if matches!(stored.base, Base::Red | Base::Rg) => lossless_pair(stored),
        _ => lossless_pair(Format { base: Base::Rgba, ..stored }),
    }
}

pub(super) fn preference(binding: &mut Binding, pname: u32) -> Option<Value> {
    let half = [GL_IMPLEMENTATION_COLOR_READ_FORMAT, GL_IMPLEMENTATION_COLOR_READ_TYPE]
        .iter()
        .position(|&it| it == pname)?;
    let color = binding.images().ok().and_then(|images| images.read_color.as_ref());
    Some(Value::of_enum(color.map_or([GL_RGBA, GL_UNSIGNED_BYTE], |image| preferred(image.format()))[half]))
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    preference(&mut state.framebuffers.read, pname)
}
