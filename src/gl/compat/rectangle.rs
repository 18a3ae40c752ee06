//! Pixels that become fragments: `glDrawPixels`, `glCopyPixels` and `glBitmap`.

use super::direct_copy;
use crate::format::{Base, Content, Finish, Format, Layout};
use crate::gl::draw::pixels::{submit_bitmap, submit_pixels};
use crate::gl::draw_request::PixelRectangle;
use crate::gl::pixel::bits::BitOrder;
use crate::gl::pixel::client_format::{ClientFormat, is_integer_format};
use crate::gl::pixel::client_memory::{locate, unpack_pixels};
use crate::gl::pixel::grid::{Grid, Shape, checked_size};
use crate::gl::pixel::rows::Pixels;
use crate::gl::pixel::{read_buffer, transfer};
use crate::gl::prelude::*;
use crate::gl::state::compat::feedback::PixelToken;
use crate::gl::state::compat::render_mode;
use crate::gl::state::{clamp, framebuffer_images, queries};
use crate::memory::{Extent, Image, Rect};
use crate::routines::fragment::PixelContent;

/// Keeps a raster position that rounding left just short of a whole number on that pixel.
const BITMAP_NUDGE: f32 = 1.0 / 8192.0;

/// Storing pixels directly waits for the queued draws, which a smaller `glDrawPixels` is not worth.
const LEAST_STORED_PIXELS: u64 = 1 << 15;

glenum! {
    pub enum CopyType {
        Color = GL_COLOR, Depth = GL_DEPTH, Stencil = GL_STENCIL, DepthStencil = GL_DEPTH_STENCIL,
        /// NV_copy_depth_to_color.
        DepthStencilToRgba = GL_DEPTH_STENCIL_TO_RGBA_NV, DepthStencilToBgra = GL_DEPTH_STENCIL_TO_BGRA_NV,
    }
}

/// Checks that the draw framebuffer can take `content`, and returns what that is by the time it is drawn.
fn drawn_content(ctx: &mut Context, content: Content) -> GlResult<Content> {
    let is_index_mode = ctx.is_index_mode();
    let targets = framebuffer_images::draw_targets(ctx)?;
    let (has_depth, has_stencil) = (targets.depth.is_some(), targets.stencil.is_some());
    ensure!(has_stencil || !content.has_stencil(), InvalidOperation, "there is no stencil buffer to draw to");
    ensure!(
        has_depth || content != Content::DepthStencil,
        InvalidOperation,
        "there is no depth buffer to draw to"
    );
    match content {
        Content::Integer => fail!(InvalidOperation, "integer colours cannot be drawn as pixels"),
        Content::Color if is_index_mode => {
            fail!(InvalidOperation, "colours cannot be drawn in colour index mode")
        }
        Content::ColorIndex if !is_index_mode => Ok(Content::Color),
        _ => Ok(content),
    }
}

/// Gives feedback if that is the render mode, and otherwise says whether fragments are made.
fn is_rasterized(ctx: &mut Context, token: PixelToken) -> bool {
    !queries::ignores_pixel_calls(ctx)
        && !render_mode::capture_pixels(ctx, token)
        && ctx.rasterization.raster_position.is_valid
}

pub fn draw(ctx: &mut Context, width: i32, height: i32, format: u32, type_: u32, data: In<u8>) -> GlResult {
    let size = checked_size(width, height)?;
    ensure!(
        !is_integer_format(format),
        InvalidOperation,
        "{} cannot be drawn, whatever its type",
        Named(format)
    );
    let client = ClientFormat::new(ctx, format, type_)?;
    let drawn = drawn_content(ctx, client.content)?;
    let pixels = unpack_pixels(ctx, Shape::Plane, size, &client, data)?;
    if is_rasterized(ctx, PixelToken::Draw)
        && let Some(pixels) = pixels
        && let Some(pixels) = transfer::apply(ctx, pixels, Shape::Plane, client.content, drawn)?
    {
        let (origin, [width, height, _]) = (window_origin(ctx, [0; 3]), pixels.grid.size);
        let is_large = drawn == Content::Color && u64::from(width) * u64::from(height) >= LEAST_STORED_PIXELS;
        let may_store = is_large && !framebuffer_images::draw_targets(ctx)?.is_flipped;
        if !may_store || !direct_copy::try_store(ctx, &pixels, origin)? {
            rasterize(ctx, &pixels, drawn, origin)?;
        }
    }
    Ok(())
}

pub fn copy(ctx: &mut Context, x: i32, y: i32, width: i32, height: i32, kind: CopyType) -> GlResult {
    checked_size(width, height)?;
    let images = framebuffer_images::read_images(ctx)?;
    let is_flipped = images.is_flipped || framebuffer_images::draw_targets(ctx)?.is_flipped;
    let area = Rect::new(x, y, width, height);
    // GL 3.3 table 4.10: of depth and stencil, whichever exist are copied.
    let content = match (kind, images.depth.is_some(), images.stencil.is_some()) {
        (CopyType::Color, ..) => images.color.map_or(Content::Color, |image| image.format().content()),
        (CopyType::Depth, ..) | (CopyType::DepthStencil, true, false) => Content::Depth,
        (CopyType::Stencil, ..) | (CopyType::DepthStencil, false, true) => Content::Stencil,
        (CopyType::DepthStencil, ..) => Content::DepthStencil,
        (CopyType::DepthStencilToRgba, ..) => return copy_depth_to_color(ctx, area, GL_RGBA),
        (CopyType::DepthStencilToBgra, ..) => return copy_depth_to_color(ctx, area, GL_BGRA),
    };
    let drawn = drawn_content(ctx, content)?;
    let taken = read_buffer::take(ctx, area, content)?;
    if is_rasterized(ctx, PixelToken::Copy)
        && let Some(pixels) = transfer::apply(ctx, taken.pixels, Shape::Plane, taken.content, drawn)?
    {
        let origin = window_origin(ctx, taken.skipped);
        if drawn != Content::Color || is_flipped || !direct_copy::try_store(ctx, &pixels, origin)? {
            rasterize(ctx, &pixels, drawn, origin)?;
        }
    }
    Ok(())
}

/// Draws the three bytes of each depth and the one of its stencil index as the components of `format`.
fn copy_depth_to_color(ctx: &mut Context, area: Rect, format: u32) -> GlResult {
    let (content, drawn) = (Content::DepthStencil, drawn_content(ctx, Content::Color)?);
    let taken = read_buffer::take(ctx, area, content)?;
    if is_rasterized(ctx, PixelToken::Copy)
        && let Some(pixels) = transfer::apply(ctx, taken.pixels, Shape::Plane, content, content)?
    {
        let packed = ClientFormat::parse(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)?.encoding;
        let mut colors = pixels.converted(packed, content, &|_| {})?;
        colors.grid.encoding = ClientFormat::parse(format, GL_UNSIGNED_INT_8_8_8_8)?.encoding;
        rasterize(ctx, &colors, drawn, window_origin(ctx, taken.skipped))?;
    }
    Ok(())
}

/// Where the corner is of pixels that start at `skipped` in the rectangle that the call names.
fn window_origin(ctx: &Context, skipped: [i64; 3]) -> [f32; 2] {
    let (position, zoom) = (ctx.rasterization.raster_position.vertex.position, ctx.pixel.modes.zoom);
    [0, 1].map(|axis| position[axis] + zoom[axis] * skipped[axis] as f32)
}

fn rasterize(ctx: &mut Context, pixels: &Pixels, content: Content, origin: [f32; 2]) -> GlResult {
    if pixels.grid.is_empty() {
        return Ok(());
    }
    let (supplies, layout, base) = match content {
        Content::Color if pixels.grid.encoding.has_byte_colors() => {
            (PixelContent::Color, Layout::Rgba8, Base::Rgba)
        }
        Content::Color | Content::Integer => (PixelContent::Color, Layout::Rgba32F, Base::Rgba),
        Content::ColorIndex => (PixelContent::Color, Layout::R8Ui, Base::ColorIndex),
        Content::Depth => (PixelContent::Depth, Layout::D32F, Base::Depth),
        Content::Stencil => (PixelContent::Stencil, Layout::S8, Base::Stencil),
        Content::DepthStencil => (PixelContent::DepthStencil, Layout::D32FS8, Base::DepthStencil),
    };
    let clamps = content.has_depth() || (content == Content::Color && clamp::clamps_fragments(ctx));
    let [width, height, _] = pixels.grid.size;
    let image = Image::new(Format::new(layout, base), Extent::flat(width, height))?;
    let target = Grid::of_image(&image, image.format().encoding());
    let finish = Finish { clamps, ..Finish::default() };
    pixels.write_to(&mut image.storage().write(), target, [0; 3], content, finish);
    let zoom = ctx.pixel.modes.zoom;
    submit_pixels(ctx, &PixelRectangle { content: supplies, image, origin, zoom })
}

pub fn bitmap(
    ctx: &mut Context,
    width: i32,
    height: i32,
    x_origin: f32,
    y_origin: f32,
    x_move: f32,
    y_move: f32,
    data: In<u8>,
) -> GlResult {
    let size = checked_size(width, height)?;
    framebuffer_images::draw_targets(ctx)?;
    let bits =
        locate(ctx, Shape::Plane, size, &ClientFormat::bitmap()?, data)?.filter(|bits| !bits.grid.is_empty());
    if let (true, Some(bits)) = (is_rasterized(ctx, PixelToken::Bitmap), bits) {
        let bitmap = BitOrder::of(&ctx.pixel.unpack).copy(&bits.rows())?;
        let [x, y, ..] = ctx.rasterization.raster_position.vertex.position;
        let corner = [x - x_origin, y - y_origin].map(|corner| libm::floorf(corner + BITMAP_NUDGE));
        submit_bitmap(ctx, bitmap, corner, [width, height])?;
    }
    if ctx.rasterization.raster_position.is_valid && !queries::ignores_pixel_calls(ctx) {
        let raster = &mut ctx.rasterization.raster_position;
        raster.vertex.position[0] += x_move;
        raster.vertex.position[1] += y_move;
    }
    Ok(())
}
