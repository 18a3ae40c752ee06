//! Samplers and images: the types through which a shader reaches a texture.

use std::fmt;

use crate::Scalar;

/// The texture target that a sampler or image reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dimension {
    D1,
    D2,
    D3,
    Cube,
    Rectangle,
    Buffer,
    D1Array,
    D2Array,
    D2Multisample,
    D2MultisampleArray,
    CubeArray,
    /// An EGL image, sampled as a 2D texture with one level.
    External,
}

impl Dimension {
    /// The coordinates that a sampler needs within one layer.
    pub const fn coordinates(self) -> u8 {
        match self {
            Self::D1 | Self::D1Array | Self::Buffer => 1,
            Self::D2 | Self::D2Array | Self::Rectangle | Self::External => 2,
            Self::D2Multisample | Self::D2MultisampleArray => 2,
            Self::D3 | Self::Cube | Self::CubeArray => 3,
        }
    }

    /// The coordinates of a texel of an image. The faces of cubes count as layers.
    pub const fn image_coordinates(self) -> u8 {
        if self.is_cube() { 3 } else { self.size_components() }
    }

    /// The components that a query of the size gives: those of one layer or face, then the layer count.
    pub const fn size_components(self) -> u8 {
        self.coordinates() - self.is_cube() as u8 + self.is_array() as u8
    }

    pub const fn is_array(self) -> bool {
        matches!(self, Self::D1Array | Self::D2Array | Self::D2MultisampleArray | Self::CubeArray)
    }

    pub const fn is_cube(self) -> bool {
        matches!(self, Self::Cube | Self::CubeArray)
    }

    pub const fn is_multisample(self) -> bool {
        matches!(self, Self::D2Multisample | Self::D2MultisampleArray)
    }

    pub const fn has_mipmaps(self) -> bool {
        !matches!(self, Self::Rectangle | Self::Buffer | Self::External) && !self.is_multisample()
    }

    /// Each dimension, with what follows `sampler` or `image` in a type's name.
    pub(crate) const SPELLINGS: [(Self, &str); 12] = [
        (Self::D1, "1D"),
        (Self::D2, "2D"),
        (Self::D3, "3D"),
        (Self::Cube, "Cube"),
        (Self::Rectangle, "2DRect"),
        (Self::Buffer, "Buffer"),
        (Self::D1Array, "1DArray"),
        (Self::D2Array, "2DArray"),
        (Self::D2Multisample, "2DMS"),
        (Self::D2MultisampleArray, "2DMSArray"),
        (Self::CubeArray, "CubeArray"),
        (Self::External, "ExternalOES"),
    ];

    fn spelling(self) -> &'static str {
        let (_, spelling) = Self::SPELLINGS[self as usize];
        spelling
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampler {
    pub dimension: Dimension,
    /// The components of a texel: `Float`, `Int` or `Uint`.
    pub scalar: Scalar,
    pub shadow: bool,
}

impl fmt::Display for Sampler {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let shadow = if self.shadow { "Shadow" } else { "" };
        write!(f, "{}sampler{}{shadow}", self.scalar.prefix(), self.dimension.spelling())
    }
}

/// The type of an image. Its format belongs to the uniform, since a parameter accepts any.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Image {
    pub dimension: Dimension,
    /// The components of a texel: `Float`, `Int` or `Uint`.
    pub scalar: Scalar,
}

impl fmt::Display for Image {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}image{}", self.scalar.prefix(), self.dimension.spelling())
    }
}

macro_rules! image_formats {
    ($($scalar:ident: $($variant:ident $name:literal),+;)+) => {
        /// The format that a shader declares for an image (GLSL 4.60 section 4.4.7).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum ImageFormat {
            $($($variant,)+)+
        }

        impl ImageFormat {
            pub const ALL: &[Self] = &[$($(Self::$variant,)+)+];

            /// The layout qualifier.
            pub const fn name(self) -> &'static str {
                match self {
                    $($(Self::$variant => $name,)+)+
                }
            }

            /// The components that the shader sees.
            pub const fn scalar(self) -> Scalar {
                match self {
                    $($(Self::$variant)|+ => Scalar::$scalar,)+
                }
            }
        }
    };
}

image_formats! {
    Float: Rgba32F "rgba32f", Rgba16F "rgba16f", Rg32F "rg32f", Rg16F "rg16f", R11FG11FB10F "r11f_g11f_b10f",
        R32F "r32f", R16F "r16f", Rgba16 "rgba16", Rgb10A2 "rgb10_a2", Rgba8 "rgba8", Rg16 "rg16", Rg8 "rg8",
        R16 "r16", R8 "r8", Rgba16Snorm "rgba16_snorm", Rgba8Snorm "rgba8_snorm", Rg16Snorm "rg16_snorm",
        Rg8Snorm "rg8_snorm", R16Snorm "r16_snorm", R8Snorm "r8_snorm";
    Int: Rgba32I "rgba32i", Rgba16I "rgba16i", Rgba8I "rgba8i", Rg32I "rg32i", Rg16I "rg16i", Rg8I "rg8i",
        R32I "r32i", R16I "r16i", R8I "r8i";
    Uint: Rgba32Ui "rgba32ui", Rgba16Ui "rgba16ui", Rgb10A2Ui "rgb10_a2ui", Rgba8Ui "rgba8ui", Rg32Ui "rg32ui",
        Rg16Ui "rg16ui", Rg8Ui "rg8ui", R32Ui "r32ui", R16Ui "r16ui", R8Ui "r8ui";
}

/// The memory qualifiers of an image or of a member of a storage block.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Memory {
    pub coherent: bool,
    pub volatile: bool,
    pub restrict: bool,
    pub read_only: bool,
    pub write_only: bool,
}

impl Memory {
    /// The qualifiers that either has.
    pub fn union(self, other: Self) -> Self {
        Self {
            coherent: self.coherent || other.coherent,
            volatile: self.volatile || other.volatile,
            restrict: self.restrict || other.restrict,
            read_only: self.read_only || other.read_only,
            write_only: self.write_only || other.write_only,
        }
    }
}
