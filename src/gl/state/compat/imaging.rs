//! The tables and filters of the imaging subset (GL 3.3 section 3.7.2). The colour matrix is with the other matrices.

use super::pixel_maps::entry_index;
use crate::format::{Base, Channel, InternalFormat, Numeric, Sizing};
use crate::gl::prelude::*;

/// Every component of a table is a float or a counter of this size.
const COMPONENT_BITS: u32 = 32;

#[derive(Default)]
pub struct Imaging {
    /// The three colour tables, and then their proxies.
    pub tables: [Table; 6],
    pub filters: [Filter; 3],
    pub histogram: Histogram,
    pub proxy_histogram: Histogram,
    pub minmax: Minmax,
}

/// The `internalformat` of a table or a filter.
#[derive(Clone, Copy)]
pub struct TableFormat {
    pub name: u32,
    pub base: Base,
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
    /// The format that a proxy reports after it was asked for too much.
    pub const REFUSED: Self = Self { name: GL_NONE, base: Base::Rgba };

    /// For each component of a pixel, the component of an entry that acts on it, if any
    /// (GL 3.3 tables 3.14 and 3.15).
    pub fn lanes(self) -> [Option<usize>; 4] {
        self.base.swizzle().map(|source| source.lane())
    }

    /// The answer to the `index`th of the queries of size, for a table of `width`.
    pub fn component_size(self, index: u32, width: usize) -> Value {
        use Channel::*;
        let channel = [Red, Green, Blue, Alpha, Luminance, Intensity][index as usize];
        if width > 0 && self.base.channels().contains(&channel) { COMPONENT_BITS } else { 0 }.into()
    }
}

glenum! {
    pub enum FilterName { Line = GL_CONVOLUTION_1D, Plane = GL_CONVOLUTION_2D, Separable = GL_SEPARABLE_2D }
}

#[derive(Default)]
pub struct Filter {
    pub format: TableFormat,
    pub size: [u32; 2],
    /// Row by row; of a separable filter, the row and then the column.
    pub entries: Vec<[f32; 4]>,
}

#[derive(Default)]
pub struct Histogram {
    pub format: TableFormat,
    pub is_sink: bool,
    /// All four components are counted; the format decides which are returned.
    pub counts: Vec<[u32; 4]>,
}

pub struct Minmax {
    pub format: TableFormat,
    pub is_sink: bool,
    pub extremes: [[f32; 4]; 2],
}

pub const NO_EXTREMES: [[f32; 4]; 2] = [[f32::MAX; 4], [f32::MIN; 4]];

impl Default for Minmax {
    fn default() -> Self {
        Self { format: TableFormat::default(), is_sink: false, extremes: NO_EXTREMES }
    }
}

glenum! {
    pub enum TableName {
        Color = GL_COLOR_TABLE,
        PostConvolution = GL_POST_CONVOLUTION_COLOR_TABLE,
        PostColorMatrix = GL_POST_COLOR_MATRIX_COLOR_TABLE,
    }
}

#[derive(Default)]
pub struct Table {
    pub format: TableFormat,
    pub width: usize,
    /// None in a proxy. Luminance and intensity are in red.
    pub entries: Vec<[f32; 4]>,
}

impl TableName {
    pub fn if_enabled(self, state: &State) -> Option<&Table> {
        use Capability::*;
        let capability = [ColorTable, PostConvolutionColorTable, PostColorMatrixColorTable][self as usize];
        Some(&state.pixel.imaging.tables[self as usize])
            .filter(|table| table.width > 0 && state.is_enabled(capability))
    }
}

impl Table {
    pub fn look_up(&self, colors: &mut [[f32; 4]]) {
        for (lane, source) in self.format.lanes().into_iter().enumerate() {
            let Some(source) = source else { continue };
            colors
                .iter_mut()
                .for_each(|color| color[lane] = self.entries[entry_index(color[lane], self.width)][source]);
        }
    }
}
