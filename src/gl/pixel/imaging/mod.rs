//! The imaging subset (GL 3.3 section 3.7.2). The colour matrix is with the other matrices.

pub(super) mod convolution;
pub mod filter;
pub mod statistics;
pub mod table;

pub use statistics::Statistic;

use super::client_format::ClientFormat;
use super::client_memory::{Download, unpack_pixels};
use super::grid::{Grid, Shape};
use super::modes::ScaleBias;
use super::read_buffer;
use super::rows::Pixels;
use crate::format::{
    Base, Channel, Content, Encoding, Finish, Format, InternalFormat, Layout, Numeric, Sizing,
};
use crate::gl::prelude::*;
use crate::memory::Rect;

/// Every component of a table is a float or a counter of this size.
const COMPONENT_BITS: u32 = 32;

#[derive(Default)]
pub(super) struct Imaging {
    /// The three colour tables, and then their proxies.
    tables: [table::Table; 6],
    filters: [filter::Filter; 3],
    histogram: statistics::Histogram,
    proxy_histogram: statistics::Histogram,
    minmax: statistics::Minmax,
}

/// The `internalformat` of a table or a filter.
#[derive(Clone, Copy)]
pub struct TableFormat {
    name: u32,
    base: Base,
}

impl Default for TableFormat {
    fn default() -> Self {
        Self { name: GL_RGBA, base: Base::Rgba }
    }
}

impl GlEnum for TableFormat {
    fn from_gl(name: u32) -> Option<Self> {
        let InternalFormat { format, sizing, .. } = InternalFormat::from_gl(name)?;
        let has_base = format.base.is_legacy() || matches!(format.base, Base::Rgb | Base::Rgba);
        let is_plain =
            format.info().numeric == Numeric::Unorm && matches!(sizing, Sizing::Unsized | Sizing::Sized);
        (has_base && is_plain).then_some(Self { name, base: format.base })
    }

    fn to_gl(self) -> u32 {
        self.name
    }
}

impl TableFormat {
    /// That of a proxy that was asked for too much.
    const REFUSED: Self = Self { name: GL_NONE, base: Base::Rgba };

    /// For each component of a pixel, the component of an entry that acts on it, if any
    /// (GL 3.3 tables 3.14 and 3.15).
    fn lanes(self) -> [Option<usize>; 4] {
        self.base.swizzle().map(|source| source.lane())
    }

    /// The answer to the `index`th of the queries of size, for a table of `width`.
    fn component_size(self, index: u32, width: usize) -> Value {
        use Channel::*;
        let channel = [Red, Green, Blue, Alpha, Luminance, Intensity][index as usize];
        if width > 0 && self.base.channels().contains(&channel) { COMPONENT_BITS } else { 0 }.into()
    }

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
