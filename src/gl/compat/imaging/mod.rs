//! The imaging subset (GL 3.3 section 3.7.2). The colour matrix is with the other matrices.

pub mod filter;
pub mod statistics;
pub mod table;

use crate::format::{Content, Encoding, Finish, Format, Layout};
use crate::gl::pixel::client_format::ClientFormat;
use crate::gl::pixel::client_memory::Download;
use crate::gl::pixel::client_memory::unpack_pixels;
use crate::gl::pixel::grid::{Grid, Shape};
use crate::gl::pixel::read_buffer;
use crate::gl::pixel::rows::Pixels;
use crate::gl::prelude::*;
use crate::gl::state::compat::imaging::TableFormat;
use crate::gl::state::compat::pixel_modes::ScaleBias;
use crate::memory::Rect;

/// Tables and filters are given and returned only as colours.
fn color_format(ctx: &Context, format: u32, type_: u32) -> GlResult<ClientFormat> {
    let client = ClientFormat::new(ctx, format, type_)?;
    ensure!(
        client.content == Content::Color,
        InvalidEnum,
        "{} is not a format for tables and filters",
        Named(format)
    );
    Ok(client)
}

/// Where the entries of a table or a filter come from.
enum Origin<'a> {
    Client(ClientFormat, In<'a, u8>),
    Framebuffer { x: i32, y: i32 },
}

impl Origin<'_> {
    fn is_null(&self, ctx: &Context) -> bool {
        matches!(self, Self::Client(_, data) if data.is_null() && ctx.buffers.pixel_unpack.is_none())
    }

    /// The scaled and biased colours of an image of a validated size. No pixel transfer applies.
    fn colors(&self, ctx: &mut Context, size: [u32; 3], terms: ScaleBias) -> GlResult<Vec<[f32; 4]>> {
        let (pixels, offset) = match *self {
            Self::Client(client, data) => (unpack_pixels(ctx, Shape::Plane, size, &client, data)?, [0; 3]),
            Self::Framebuffer { x, y } => {
                let taken =
                    read_buffer::take(ctx, Rect::new(x, y, size[0] as i32, size[1] as i32), Content::Color)?;
                ensure!(
                    taken.content == Content::Color,
                    InvalidOperation,
                    "the read buffer holds colour indices"
                );
                (Some(taken.pixels), taken.skipped)
            }
        };
        let mut colors = vec![[0.0; 4]; size[0] as usize * size[1] as usize];
        if let Some(pixels) = pixels {
            let target = Grid::tight(Encoding::FLOAT_COLORS, size);
            pixels.write_to(
                bytemuck::cast_slice_mut(&mut colors),
                target,
                offset,
                Content::Color,
                Finish::default(),
            );
        }
        terms.apply(&mut colors);
        Ok(colors)
    }
}

/// The width of a colour table or a histogram. None if it is too large for a proxy, which is no error.
fn checked_width(width: i32, is_proxy: bool) -> GlResult<Option<usize>> {
    /// Enough for 16-bit components.
    const MAX_WIDTH: i32 = 1 << 16;
    ensure!(
        width >= 0 && width.count_ones() <= 1,
        InvalidValue,
        "width {width} is neither zero nor a power of two"
    );
    ensure!(width <= MAX_WIDTH || is_proxy, TableTooLarge, "width {width} is more than {MAX_WIDTH}");
    Ok((width <= MAX_WIDTH).then_some(width as usize))
}

/// For a call that takes only one of the targets of its family.
fn require_target(target: impl GlEnum, only: impl GlEnum) -> GlResult {
    ensure!(
        target.to_gl() == only.to_gl(),
        InvalidEnum,
        "the target is {}, not {}",
        Named(target),
        Named(only)
    );
    Ok(())
}

fn unknown_parameter(pname: u32, target: impl GlEnum) -> GlError {
    gl_error!(InvalidEnum, "{} is not a parameter of {}", Named(pname), Named(target))
}

/// How many values a display list keeps for the parameter of a table or a filter.
pub fn parameter_length(pname: u32) -> usize {
    match pname {
        GL_COLOR_TABLE_SCALE | GL_COLOR_TABLE_BIAS => 4,
        GL_CONVOLUTION_FILTER_SCALE | GL_CONVOLUTION_FILTER_BIAS | GL_CONVOLUTION_BORDER_COLOR => 4,
        _ => 1,
    }
}

impl TableFormat {
    /// Entries of four 32-bit components in `layout`, on their way to the caller.
    fn download<T: bytemuck::Pod>(
        self,
        entries: &[[T; 4]],
        layout: Layout,
        size: [u32; 2],
        client: ClientFormat,
    ) -> Download<'_> {
        let pixels = Pixels::of_slice(entries, Format::new(layout, self.base).transfer_encoding(), size);
        Download::of(pixels, Shape::Plane, client)
    }
}
