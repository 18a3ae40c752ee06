//! The table of the ways in which a pixel is stored.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Numeric {
    Unorm,
    Snorm,
    /// Unorm, with red, green and blue in the sRGB encoding.
    Srgb,
    /// 32 or 16 bits signed, 11 or 10 bits unsigned.
    Float,
    /// Three 9-bit mantissas under an exponent in the top 5 bits.
    SharedExponent,
    Uint,
    Sint,
}

/// Where a component is in a little-endian pixel. It never crosses a 32-bit word. Absent if `bits` is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    pub offset: u8,
    pub bits: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LayoutInfo {
    /// For a stored layout, 1, 2, 4, 8 or 16; in a buffer texture it may also be 12.
    pub bytes: u8,
    /// The encoding of colour or depth. Stencil is always an unsigned integer.
    pub numeric: Numeric,
    pub color: [Field; 4],
    pub depth: Field,
    pub stencil: Field,
}

impl Field {
    pub const ABSENT: Self = Self { offset: 0, bits: 0 };

    /// An absent field has one form, so that layouts that are the same compare equal.
    const fn at(offset: u8, bits: u8) -> Self {
        if bits == 0 { Self::ABSENT } else { Self { offset, bits } }
    }
}

/// Red, green, blue and alpha of these widths, from the lowest bit up.
const fn color(numeric: Numeric, widths: [u8; 4]) -> LayoutInfo {
    let (mut color, mut offset, mut channel) = ([Field::ABSENT; 4], 0, 0);
    while channel < 4 {
        color[channel] = Field::at(offset, widths[channel]);
        offset += widths[channel];
        channel += 1;
    }
    LayoutInfo {
        bytes: offset.div_ceil(8).next_power_of_two(),
        numeric,
        color,
        depth: Field::ABSENT,
        stencil: Field::ABSENT,
    }
}

const fn depth_stencil(numeric: Numeric, depth: u8, stencil: u8) -> LayoutInfo {
    LayoutInfo {
        bytes: ((depth + stencil) / 8).next_power_of_two(),
        numeric,
        color: [Field::ABSENT; 4],
        depth: Field::at(0, depth),
        stencil: Field::at(depth, stencil),
    }
}

/// Three components with no padding, as only buffer textures have them.
const fn three_words(numeric: Numeric) -> LayoutInfo {
    LayoutInfo { bytes: 12, ..color(numeric, [32, 32, 32, 0]) }
}

/// A depth-stencil pixel read as an integer colour, with the stencil index in red.
const fn stencil_as_red(depth: u8) -> LayoutInfo {
    let LayoutInfo { bytes, stencil, .. } = depth_stencil(Numeric::Uint, depth, 8);
    let color = [stencil, Field::ABSENT, Field::ABSENT, Field::ABSENT];
    LayoutInfo { bytes, numeric: Numeric::Uint, color, depth: Field::ABSENT, stencil: Field::ABSENT }
}

macro_rules! layouts {
    ($($name:ident = $info:expr,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Layout { $($name),+ }

        impl Layout {
            pub const fn info(self) -> &'static LayoutInfo {
                use Numeric::*;
                match self { $(Self::$name => &const { $info }),+ }
            }
        }
    };
}

layouts! {
    R8 = color(Unorm, [8, 0, 0, 0]),
    Rg8 = color(Unorm, [8, 8, 0, 0]),
    Rgba8 = color(Unorm, [8; 4]),
    R16 = color(Unorm, [16, 0, 0, 0]),
    Rg16 = color(Unorm, [16, 16, 0, 0]),
    Rgba16 = color(Unorm, [16; 4]),
    Rgb565 = color(Unorm, [5, 6, 5, 0]),
    Rgba4 = color(Unorm, [4; 4]),
    Rgb5A1 = color(Unorm, [5, 5, 5, 1]),
    Rgb10A2 = color(Unorm, [10, 10, 10, 2]),
    Sr8 = color(Srgb, [8, 0, 0, 0]),
    Srg8 = color(Srgb, [8, 8, 0, 0]),
    Srgb8A8 = color(Srgb, [8; 4]),
    R8Snorm = color(Snorm, [8, 0, 0, 0]),
    Rg8Snorm = color(Snorm, [8, 8, 0, 0]),
    Rgba8Snorm = color(Snorm, [8; 4]),
    R16Snorm = color(Snorm, [16, 0, 0, 0]),
    Rg16Snorm = color(Snorm, [16, 16, 0, 0]),
    Rgba16Snorm = color(Snorm, [16; 4]),
    R16F = color(Float, [16, 0, 0, 0]),
    Rg16F = color(Float, [16, 16, 0, 0]),
    Rgba16F = color(Float, [16; 4]),
    R32F = color(Float, [32, 0, 0, 0]),
    Rg32F = color(Float, [32, 32, 0, 0]),
    Rgba32F = color(Float, [32; 4]),
    R11G11B10F = color(Float, [11, 11, 10, 0]),
    Rgb9E5 = color(SharedExponent, [9, 9, 9, 0]),
    R8Ui = color(Uint, [8, 0, 0, 0]),
    Rg8Ui = color(Uint, [8, 8, 0, 0]),
    Rgba8Ui = color(Uint, [8; 4]),
    R16Ui = color(Uint, [16, 0, 0, 0]),
    Rg16Ui = color(Uint, [16, 16, 0, 0]),
    Rgba16Ui = color(Uint, [16; 4]),
    R32Ui = color(Uint, [32, 0, 0, 0]),
    Rg32Ui = color(Uint, [32, 32, 0, 0]),
    Rgba32Ui = color(Uint, [32; 4]),
    Rgb10A2Ui = color(Uint, [10, 10, 10, 2]),
    R8I = color(Sint, [8, 0, 0, 0]),
    Rg8I = color(Sint, [8, 8, 0, 0]),
    Rgba8I = color(Sint, [8; 4]),
    R16I = color(Sint, [16, 0, 0, 0]),
    Rg16I = color(Sint, [16, 16, 0, 0]),
    Rgba16I = color(Sint, [16; 4]),
    R32I = color(Sint, [32, 0, 0, 0]),
    Rg32I = color(Sint, [32, 32, 0, 0]),
    Rgba32I = color(Sint, [32; 4]),
    Rgb32F = three_words(Float),
    Rgb32Ui = three_words(Uint),
    Rgb32I = three_words(Sint),
    D16 = depth_stencil(Unorm, 16, 0),
    D24 = depth_stencil(Unorm, 24, 0),
    D24S8 = depth_stencil(Unorm, 24, 8),
    D32F = depth_stencil(Float, 32, 0),
    D32FS8 = depth_stencil(Float, 32, 8),
    S8 = depth_stencil(Uint, 0, 8),
    X24S8 = stencil_as_red(24),
    X32S8 = stencil_as_red(32),
}

/// Which components an image has. Luminance, intensity and a colour index are stored in red.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Red,
    Rg,
    Rgb,
    Rgba,
    ColorIndex,
    Depth,
    Stencil,
    DepthStencil,
}

/// A layout may have more channels than its base: RGB8 is `Rgba8` with base `Rgb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Format {
    pub layout: Layout,
    pub base: Base,
}

impl Format {
    pub const fn new(layout: Layout, base: Base) -> Self {
        Self { layout, base }
    }

    pub const fn info(self) -> &'static LayoutInfo {
        self.layout.info()
    }

    pub const fn bytes(self) -> usize {
        self.info().bytes as usize
    }

    pub fn has_depth(self) -> bool {
        self.info().depth.bits > 0
    }

    pub fn has_stencil(self) -> bool {
        self.info().stencil.bits > 0
    }

    pub fn is_color(self) -> bool {
        !self.has_depth() && !self.has_stencil()
    }

    pub fn is_integer(self) -> bool {
        matches!(self.info().numeric, Numeric::Uint | Numeric::Sint)
    }

    pub fn is_srgb(self) -> bool {
        self.info().numeric == Numeric::Srgb
    }

    /// The format that takes sRGB codes as plain unorm values; any other format as it is.
    pub fn without_srgb(self) -> Self {
        let layout = match self.layout {
            Layout::Sr8 => Layout::R8,
            Layout::Srg8 => Layout::Rg8,
            Layout::Srgb8A8 => Layout::Rgba8,
            linear => linear,
        };
        Self { layout, ..self }
    }

    /// The format that takes the same pixels' stencil indices as an integer colour, if they have any.
    pub fn stencil_as_color(self) -> Option<Self> {
        let layout = match self.layout {
            Layout::S8 => Layout::R8Ui,
            Layout::D24S8 => Layout::X24S8,
            Layout::D32FS8 => Layout::X32S8,
            _ => return None,
        };
        Some(Self::new(layout, Base::Red))
    }

    /// Whether the colour or depth is unsigned or signed normalized.
    pub fn is_fixed_point(self) -> bool {
        matches!(self.info().numeric, Numeric::Unorm | Numeric::Snorm | Numeric::Srgb)
    }
}
