//! The operations that nodes of the typed tree name: operators, built-in functions, and accesses to memory.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Negate,
    /// Inverts each `bool`.
    Not,
    Complement,
}

/// Unless noted, works on each pair of components of two operands of one type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    /// The operands of a shift have one shape but may differ in signedness and width.
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitOr,
    BitXor,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    /// Also `^^`.
    NotEqual,
    /// `==` on whole values of any type, giving one `bool`.
    AllEqual,
    /// `!=` on whole values of any type, giving one `bool`.
    AnyNotEqual,
    /// The linear-algebra product. A vector is a row on the left and a column on the right.
    MatrixProduct,
}

/// How 16 bits hold a float.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShortFormat {
    Snorm,
    Unorm,
    Half,
}

/// How 8 bits hold a float.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ByteFormat {
    Snorm,
    Unorm,
}

/// The built-in functions that no other node expresses. Scalar arguments that GLSL lets stand for a
/// vector are already widened, except `refract`'s last. Those from `Sqrt` to `Inverse` that take floats
/// also take doubles, and `Abs`, `Sign`, `Min`, `Max`, `Clamp` and `Select` also take 64-bit integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    Radians,
    Degrees,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    /// `atan(y, x)`.
    Atan2,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Pow,
    Exp,
    Log,
    Exp2,
    Log2,
    Sqrt,
    InverseSqrt,
    /// Takes floats or ints.
    Abs,
    /// Takes floats or ints.
    Sign,
    Floor,
    Trunc,
    /// Also `round`.
    RoundEven,
    Ceil,
    Fract,
    Mod,
    /// Takes floats, ints or uints, as do `Max` and `Clamp`.
    Min,
    Max,
    Clamp,
    Mix,
    /// `mix(x, y, bvec)`, of any scalar.
    Select,
    Step,
    SmoothStep,
    IsNan,
    IsInf,
    /// `a * b + c`, rounded once.
    Fma,
    /// The two results of `frexp`. The exponent is an `int`.
    FrexpSignificand,
    FrexpExponent,
    Ldexp,
    /// `floatBitsToInt`, `packDouble2x32` and their kin: the same words as another type.
    Bitcast,
    /// Two floats into the halves of a `uint`, the first in the low half.
    Pack(ShortFormat),
    Unpack(ShortFormat),
    /// Four floats into the bytes of a `uint`, the first in the low byte.
    PackBytes(ByteFormat),
    UnpackBytes(ByteFormat),
    /// Takes the value, the offset and the number of bits. The last two are `int`s of the value's shape.
    BitfieldExtract,
    /// Takes the base, the bits to insert, the offset and the number of bits.
    BitfieldInsert,
    BitfieldReverse,
    BitCount,
    FindLsb,
    FindMsb,
    /// The high 32 bits of a product, signed or unsigned as the arguments are.
    MultiplyHigh,
    Length,
    Distance,
    Dot,
    Cross,
    Normalize,
    FaceForward,
    Reflect,
    Refract,
    OuterProduct,
    Determinant,
    Inverse,
    Any,
    All,
    Dfdx,
    Dfdy,
    Fwidth,
    DfdxCoarse,
    DfdyCoarse,
    FwidthCoarse,
    DfdxFine,
    DfdyFine,
    FwidthFine,
    /// The first argument of these three is a place in a fragment input.
    InterpolateAtCentroid,
    InterpolateAtSample,
    InterpolateAtOffset,
    /// Its argument, if it has one, is the stream: a constant `int`. So is `EndPrimitive`'s.
    EmitVertex,
    EndPrimitive,
    /// Waits for the whole workgroup or patch.
    Barrier,
    /// Any of the `memoryBarrier...` functions.
    MemoryBarrier,
    /// These three vote on a `bool` among the running invocations of a subgroup.
    AnyInvocation,
    AllInvocations,
    AllInvocationsEqual,
    /// A `uint64_t` with a bit for each running invocation of the subgroup whose argument is true.
    Ballot,
    /// Takes the value, and the invocation as a `uint`.
    ReadInvocation,
    ReadFirstInvocation,
}

/// What a texture call does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextureOp {
    /// Filters at a level of detail from implicit derivatives (outside a fragment shader, at level 0),
    /// plus the bias in `level` if there is one.
    Sample,
    /// Filters at the level of detail in `level`.
    SampleLod,
    /// Filters at the level of detail that `gradients` give.
    SampleGrad,
    /// Reads one texel at integer coordinates. `level` is the level or the sample, if the target has any.
    Fetch,
    /// The size of `level`, if the target has levels. There are no coordinates.
    Size,
    /// One component of each of the four texels that a linear filter of the base level would use. With a
    /// reference, each texel's comparison instead.
    Gather { component: u8 },
    /// The level that a lookup would read, and its unclamped LOD. The coordinates have no layer.
    QueryLod,
    /// The number of levels, as an `int`.
    Levels,
    /// The number of samples, as an `int`.
    Samples,
}

/// A read-modify-write of memory. Each yields the value from before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AtomicOp {
    /// Only reads, and has no operand.
    Load,
    Add,
    /// Signed or unsigned, as the result's type is. So is `Max`.
    Min,
    Max,
    And,
    Or,
    Xor,
    Exchange,
    /// Has two operands: what to compare with, and what to store if that is equal.
    CompareExchange,
}

/// What an image call does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ImageOp {
    Load,
    /// Its one operand has four components.
    Store,
    Atomic(AtomicOp),
    Size,
    Samples,
}

impl ImageOp {
    pub fn writes(self) -> bool {
        matches!(self, Self::Store | Self::Atomic(_))
    }
}
