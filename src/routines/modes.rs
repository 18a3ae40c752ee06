//! The modes of the fixed-function stages, as state holds them and keys select code by them.

macro_rules! modes {
    ($($(#[$meta:meta])* $name:ident { $first:ident $(, $variant:ident)* $(,)? })+) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub enum $name { #[default] $first, $($variant),* }
    )+};
}

modes! {
    CompareFunc { Always, Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual }
    StencilOp { Keep, Zero, Replace, Increment, Decrement, Invert, IncrementWrap, DecrementWrap }
    BlendEquation { Add, Subtract, ReverseSubtract, Min, Max }
    /// In the order of the bits of a shader's `blend_support`.
    AdvancedBlend {
        Multiply, Screen, Overlay, Darken, Lighten, ColorDodge, ColorBurn, HardLight, SoftLight, Difference,
        Exclusion, HslHue, HslSaturation, HslColor, HslLuminosity,
    }
    BlendFactor {
        Zero, One, SrcColor, OneMinusSrcColor, DstColor, OneMinusDstColor, SrcAlpha, OneMinusSrcAlpha,
        DstAlpha, OneMinusDstAlpha, ConstantColor, OneMinusConstantColor, ConstantAlpha,
        OneMinusConstantAlpha, SrcAlphaSaturate, Src1Color, OneMinusSrc1Color, Src1Alpha, OneMinusSrc1Alpha,
    }
    LogicOp {
        Copy, Clear, And, AndReverse, AndInverted, Noop, Xor, Or, Nor, Equiv, Invert, OrReverse,
        CopyInverted, OrInverted, Nand, Set,
    }
    FogMode { Exp, Exp2, Linear }
    TexGenMode { EyeLinear, ObjectLinear, SphereMap, ReflectionMap, NormalMap }
    EnvMode { Modulate, Replace, Decal, Blend, Add, Combine, Combine4 }
    CombineFunc {
        Modulate, Replace, Add, AddSigned, Interpolate, Subtract, Dot3Rgb, Dot3Rgba,
        ModulateAdd, ModulateSignedAdd, ModulateSubtract
    }
    /// How far from the eye fog takes a vertex to be (NV_fog_distance).
    FogDistance { PlaneAbsolute, Plane, Radial }
    CombineOperand { Color, OneMinusColor, Alpha, OneMinusAlpha }
    /// The material properties that follow the current colour.
    ColorMaterial { AmbientAndDiffuse, Emission, Ambient, Diffuse, Specular }
    Face { FrontAndBack, Front, Back }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CombineSource {
    Texture,
    /// Another unit's texture (ARB_texture_env_crossbar).
    Unit(u8),
    Constant,
    PrimaryColor,
    Previous,
    Zero,
    One,
}

/// The colour half or the alpha half of a texture combiner.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Combiner {
    pub func: CombineFunc,
    pub sources: [CombineSource; 4],
    pub operands: [CombineOperand; 4],
    /// Whether the sums add two products of two arguments each (NV_texture_env_combine4).
    pub adds_products: bool,
    /// 1, 2 or 4.
    pub scale: u8,
}

/// The colour half or the alpha half of blending.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BlendTerm {
    pub equation: BlendEquation,
    pub source: BlendFactor,
    pub destination: BlendFactor,
}

impl Face {
    /// Whether this includes side 0, the front, or side 1, the back.
    pub fn includes(self, side: usize) -> bool {
        self != [Face::Back, Face::Front][side]
    }
}
