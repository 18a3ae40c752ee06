//! The inputs of a vertex: their slots and their formats in memory.

use super::limits::{MAX_GENERIC_ATTRIBUTES, MAX_TEXTURE_UNITS};

/// Materials are attributes because `glMaterial` may change them between two vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MaterialProperty {
    Ambient,
    Diffuse,
    Specular,
    Emission,
    Shininess,
    /// Ambient, diffuse and specular colour indexes.
    Indexes,
}

/// A slot of four components. Generic attribute 0 is [`Attribute::POSITION`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Attribute(pub u8);

impl Attribute {
    pub const POSITION: Self = Self(0);
    /// OpenGL ES 1.1 has no generic attributes, so its array of point sizes takes the slot of one.
    pub const POINT_SIZE: Self = Self(1);
    pub const NORMAL: Self = Self(MAX_GENERIC_ATTRIBUTES as u8);
    pub const COLOR: Self = Self(Self::NORMAL.0 + 1);
    pub const SECONDARY_COLOR: Self = Self(Self::NORMAL.0 + 2);
    pub const FOG_COORD: Self = Self(Self::NORMAL.0 + 3);
    pub const COLOR_INDEX: Self = Self(Self::NORMAL.0 + 4);
    pub const EDGE_FLAG: Self = Self(Self::NORMAL.0 + 5);
    const TEX_COORDS: u8 = Self::NORMAL.0 + 6;
    const UPPER_HALVES: u8 = Self::TEX_COORDS + MAX_TEXTURE_UNITS as u8;
    /// `gl_BaseVertex`, `gl_BaseInstance` and `gl_DrawID`, which a draw supplies as a current value.
    pub const DRAW_PARAMETERS: Self = Self(Self::UPPER_HALVES + MAX_GENERIC_ATTRIBUTES as u8);
    const MATERIALS: u8 = Self::DRAW_PARAMETERS.0 + 1;
    pub const COUNT: usize = Self::MATERIALS as usize + 12;

    pub const fn generic(index: usize) -> Self {
        Self(index as u8)
    }

    /// The slot of the third and fourth components of a generic attribute that has 64-bit components.
    pub const fn upper_half(self) -> Self {
        Self(Self::UPPER_HALVES + self.0)
    }

    pub const fn tex_coord(unit: usize) -> Self {
        Self(Self::TEX_COORDS + unit as u8)
    }

    /// `side` is 0 for the front and 1 for the back.
    pub const fn material(side: usize, property: MaterialProperty) -> Self {
        Self(Self::MATERIALS + side as u8 * 6 + property as u8)
    }

    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// Its bit in a set of attributes.
    pub const fn bit(self) -> u64 {
        1 << self.0
    }
}

/// The value of each attribute that no array supplies: float bits, or integers from `glVertexAttribI`.
pub type CurrentValues = [[u32; 4]; Attribute::COUNT];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ComponentType {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    F16,
    F32,
    F64,
    /// 16.16 fixed point.
    Fixed,
    I2_10_10_10,
    U2_10_10_10,
    /// Three unsigned floats in one word, with the first in the lowest 11 bits.
    F10_11_11,
}

/// How integer components reach the shader. Floats, and so the bits of any 32-bit value, pass as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Conversion {
    ToFloat,
    Normalized,
    /// Normalized so that a signed zero is exact, as in OpenGL 4.2 and OpenGL ES 3.0.
    Symmetric,
    Integer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AttributeFormat {
    pub component: ComponentType,
    /// 1 to 4.
    pub size: u8,
    pub conversion: Conversion,
    pub is_bgra: bool,
}

impl AttributeFormat {
    pub const fn floats(size: u8) -> Self {
        Self { component: ComponentType::F32, size, conversion: Conversion::ToFloat, is_bgra: false }
    }

    pub const fn bytes(self) -> usize {
        use ComponentType::*;
        let size = self.size as usize;
        match self.component {
            I8 | U8 => size,
            I16 | U16 | F16 => 2 * size,
            I32 | U32 | F32 | Fixed => 4 * size,
            F64 => 8 * size,
            I2_10_10_10 | U2_10_10_10 | F10_11_11 => 4,
        }
    }
}
