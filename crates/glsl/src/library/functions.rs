//! The built-in functions of scalars, vectors and matrices (GLSL 4.60 chapter 8).

use super::family::{Family, Operation};
use crate::Stage::{Compute, Fragment, Geometry, TessControl, Vertex};
use crate::language::{Extension, Since};
use crate::{BinaryOp, ByteFormat, Intrinsic, ShortFormat};

const V120: &Since = &Since::V120.or_es3();
const V130: &Since = &Since::V130.or_es3();
const INT64: &Since = &Since::only(Extension::Int64);
const BIT_ENCODING: &Since = &Since::V330.or_es3().or(Extension::BitEncoding).or(Extension::GpuShader5);
const BITS: &Since = &Since::V400.or_es31().or(Extension::GpuShader5).or(Extension::IntegerFunctions);
const PACK_SHORTS: &Since = &Since::V420.or_es3().or(Extension::Packing);
const PACK_UNORM: &Since = &Since::V400.or_es3().or(Extension::Packing).or(Extension::GpuShader5);
const PACK_BYTES: &Since = &Since::V400.or_es31().or(Extension::Packing).or(Extension::GpuShader5);
const INTEGER_MIX: &Since = &Since::V450.or_es31().or(Extension::IntegerMix).or(Extension::Es31Compatibility);
const DERIVATIVES: &Since = &Since::DESKTOP.or_es3().or(Extension::StandardDerivatives);
const DERIVATIVE_CONTROL: &Since = &Since::V450.or(Extension::DerivativeControl);
const ANY_MEMORY: &Since = &Since::IMAGES.or(Extension::StorageBuffers).or(Extension::Compute);
const BALLOT: &Since = &Since::only(Extension::Ballot);
const VOTE_ARB: &Since = &Since::only(Extension::GroupVote);
const VOTE_EXT: &Since = &Since::only(Extension::GroupVoteExt);
const GPU_SHADER4: &Since = &Since::only(Extension::GpuShader4);
const FP64: &Since = &Since::only(Extension::Fp64);

const fn call(signatures: &'static str, intrinsic: Intrinsic) -> Family {
    Family::new(signatures, Operation::Intrinsic(intrinsic))
}

const fn each(intrinsic: Intrinsic) -> Family {
    call("F:F", intrinsic)
}

const fn relation(signatures: &'static str, op: BinaryOp) -> Family {
    Family::new(signatures, Operation::Binary(op)).of_vectors().doubles().int64()
}

const fn ordering(op: BinaryOp) -> Family {
    relation("FF:B II:B UU:B", op)
}

const fn equality(op: BinaryOp) -> Family {
    relation("FF:B II:B UU:B BB:B", op)
}

const fn derivative(intrinsic: Intrinsic, since: &'static Since) -> Family {
    each(intrinsic).since(since).only(&[Fragment])
}

const fn interpolation(signatures: &'static str, intrinsic: Intrinsic) -> Family {
    call(signatures, intrinsic).since(&Since::SAMPLE_INTERPOLATION).only(&[Fragment])
}

const fn bitcast(signatures: &'static str, since: &'static Since) -> Family {
    call(signatures, Intrinsic::Bitcast).since(since)
}

const fn vote(intrinsic: Intrinsic, since: &'static Since) -> Family {
    call("b:b", intrinsic).since(since)
}

const fn trinary(operation: Operation) -> Family {
    Family::new("FFF:F III:I UUU:U", operation).since(const { &Since::only(Extension::TrinaryMinMax) })
}

const fn noise(signatures: &'static str) -> Family {
    Family::new(signatures, Operation::Noise).since(&Since::DESKTOP)
}

const fn memory_barrier(since: &'static Since) -> Family {
    call(":-", Intrinsic::MemoryBarrier).since(since)
}

macro_rules! functions {
    ($($name:pat => $($family:expr),+;)+) => {
        /// The built-in functions called `name`, in any version.
        pub fn families(name: &str) -> &'static [Family] {
            use Intrinsic::*;
            match name {
                $($name => const { &[$($family),+] },)+
                _ => &[],
            }
        }
    };
}

functions! {
    "radians" => each(Radians);
    "degrees" => each(Degrees);
    "sin" => each(Sin);
    "cos" => each(Cos);
    "tan" => each(Tan);
    "asin" => each(Asin);
    "acos" => each(Acos);
    "atan" => each(Atan), call("FF:F", Atan2);
    "sinh" => each(Sinh).since(V130);
    "cosh" => each(Cosh).since(V130);
    "tanh" => each(Tanh).since(V130);
    "asinh" => each(Asinh).since(V130);
    "acosh" => each(Acosh).since(V130);
    "atanh" => each(Atanh).since(V130);
    "pow" => call("FF:F", Pow);
    "exp" => each(Exp);
    "log" => each(Log);
    "exp2" => each(Exp2);
    "log2" => each(Log2);
    "sqrt" => each(Sqrt).doubles();
    "inversesqrt" => each(InverseSqrt).doubles();
    // The integer overloads came with GLSL 1.30, but Mesa has them earlier and shaders rely on it.
    "abs" => call("F:F I:I", Abs).doubles().int64();
    "sign" => call("F:F I:I", Sign).doubles().int64();
    "floor" => each(Floor).doubles();
    "trunc" => each(Trunc).since(V130).doubles();
    "truncate" => each(Trunc).since(GPU_SHADER4);
    "round" => each(RoundEven).since(&Since::INTEGERS).doubles();
    "roundEven" => each(RoundEven).since(V130).doubles();
    "ceil" => each(Ceil).doubles();
    "fract" => each(Fract).doubles();
    "mod" => call("FF:F Ff:F", Mod).doubles();
    "modf" => Family::new("FF:F", Operation::Modf).since(V130).doubles();
    "min" => call("FF:F Ff:F", Min).doubles(), call("II:I Ii:I UU:U Uu:U", Min).int64();
    "max" => call("FF:F Ff:F", Max).doubles(), call("II:I Ii:I UU:U Uu:U", Max).int64();
    "clamp" => call("Fff:F FFF:F", Clamp).doubles(), call("III:I Iii:I UUU:U Uuu:U", Clamp).int64();
    "min3" => trinary(Operation::OfThree(Min));
    "max3" => trinary(Operation::OfThree(Max));
    "mid3" => trinary(Operation::Median);
    "mix" => call("FFf:F FFF:F", Mix).doubles(), call("FFB:F", Select).since(V130).doubles(),
        call("IIB:I UUB:U BBB:B", Select).since(INTEGER_MIX), call("LLB:L QQB:Q", Select).since(INT64);
    "step" => call("FF:F fF:F", Step).doubles();
    "smoothstep" => call("FFF:F ffF:F", SmoothStep).doubles();
    "isnan" => call("F:B", IsNan).since(V130).doubles();
    "isinf" => call("F:B", IsInf).since(V130).doubles();
    "fma" => call("FFF:F", Fma).since(&Since::GPU_SHADER5).doubles(), call("DDD:D", Fma).since(FP64);
    "frexp" => Family::new("FI:F", Operation::Frexp).since(BITS).doubles(),
        Family::new("DI:D", Operation::Frexp).since(FP64);
    "ldexp" => call("FI:F", Ldexp).since(BITS).doubles(), call("DI:D", Ldexp).since(FP64);

    "floatBitsToInt" => bitcast("F:I", BIT_ENCODING);
    "floatBitsToUint" => bitcast("F:U", BIT_ENCODING);
    "intBitsToFloat" => bitcast("I:F", BIT_ENCODING);
    "uintBitsToFloat" => bitcast("U:F", BIT_ENCODING);
    "doubleBitsToInt64" => bitcast("D:L", INT64);
    "doubleBitsToUint64" => bitcast("D:Q", INT64);
    "int64BitsToDouble" => bitcast("L:D", INT64);
    "uint64BitsToDouble" => bitcast("Q:D", INT64);
    "packDouble2x32" => bitcast("x:d", &Since::DOUBLES);
    "unpackDouble2x32" => bitcast("d:x", &Since::DOUBLES);
    "packInt2x32" => bitcast("y:l", INT64);
    "unpackInt2x32" => bitcast("l:y", INT64);
    "packUint2x32" => bitcast("x:q", INT64);
    "unpackUint2x32" => bitcast("q:x", INT64);
    "packSnorm2x16" => call("2:u", Pack(ShortFormat::Snorm)).since(PACK_SHORTS);
    "unpackSnorm2x16" => call("u:2", Unpack(ShortFormat::Snorm)).since(PACK_SHORTS);
    "packUnorm2x16" => call("2:u", Pack(ShortFormat::Unorm)).since(PACK_UNORM);
    "unpackUnorm2x16" => call("u:2", Unpack(ShortFormat::Unorm)).since(PACK_UNORM);
    "packHalf2x16" => call("2:u", Pack(ShortFormat::Half)).since(PACK_SHORTS);
    "unpackHalf2x16" => call("u:2", Unpack(ShortFormat::Half)).since(PACK_SHORTS);
    "packSnorm4x8" => call("4:u", PackBytes(ByteFormat::Snorm)).since(PACK_BYTES);
    "unpackSnorm4x8" => call("u:4", UnpackBytes(ByteFormat::Snorm)).since(PACK_BYTES);
    "packUnorm4x8" => call("4:u", PackBytes(ByteFormat::Unorm)).since(PACK_BYTES);
    "unpackUnorm4x8" => call("u:4", UnpackBytes(ByteFormat::Unorm)).since(PACK_BYTES);

    "length" => call("F:f", Length).doubles();
    "distance" => call("FF:f", Distance).doubles();
    "dot" => call("FF:f", Dot).doubles();
    "cross" => call("33:3", Cross).doubles();
    "normalize" => each(Normalize).doubles();
    "ftransform" => Family::new(":4", Operation::Ftransform).since(&Since::COMPATIBILITY).only(&[Vertex]);
    "faceforward" => call("FFF:F", FaceForward).doubles();
    "reflect" => call("FF:F", Reflect).doubles();
    "refract" => call("FFf:F", Refract).doubles();
    "matrixCompMult" => Family::new("MM:M", Operation::Binary(BinaryOp::Multiply)).doubles();
    "outerProduct" => call("VV:O", OuterProduct).since(V120).doubles();
    "transpose" => Family::new("M:T", Operation::Transpose).since(V120).doubles();
    "determinant" => call("S:f", Determinant).since(const { &Since::V150.or_es3() }).doubles();
    "inverse" => call("S:S", Inverse).since(const { &Since::V140.or_es3() }).doubles();

    "lessThan" => ordering(BinaryOp::Less);
    "lessThanEqual" => ordering(BinaryOp::LessEqual);
    "greaterThan" => ordering(BinaryOp::Greater);
    "greaterThanEqual" => ordering(BinaryOp::GreaterEqual);
    "equal" => equality(BinaryOp::Equal);
    "notEqual" => equality(BinaryOp::NotEqual);
    "any" => call("B:b", Any).of_vectors();
    "all" => call("B:b", All).of_vectors();
    "not" => Family::new("B:B", Operation::Not).of_vectors();

    "uaddCarry" => Family::new("UUU:U", Operation::AddCarry).since(BITS);
    "usubBorrow" => Family::new("UUU:U", Operation::SubtractBorrow).since(BITS);
    "umulExtended" => Family::new("UUUU:-", Operation::MultiplyExtended).since(BITS);
    "imulExtended" => Family::new("IIII:-", Operation::MultiplyExtended).since(BITS);
    "bitfieldExtract" => call("Iii:I Uii:U", BitfieldExtract).since(BITS);
    "bitfieldInsert" => call("IIii:I UUii:U", BitfieldInsert).since(BITS);
    "bitfieldReverse" => call("I:I U:U", BitfieldReverse).since(BITS);
    "bitCount" => call("I:I U:I", BitCount).since(BITS);
    "findLSB" => call("I:I U:I", FindLsb).since(BITS);
    "findMSB" => call("I:I U:I", FindMsb).since(BITS);

    "dFdx" => derivative(Dfdx, DERIVATIVES);
    "dFdy" => derivative(Dfdy, DERIVATIVES);
    "fwidth" => derivative(Fwidth, DERIVATIVES);
    "dFdxCoarse" => derivative(DfdxCoarse, DERIVATIVE_CONTROL);
    "dFdyCoarse" => derivative(DfdyCoarse, DERIVATIVE_CONTROL);
    "fwidthCoarse" => derivative(FwidthCoarse, DERIVATIVE_CONTROL);
    "dFdxFine" => derivative(DfdxFine, DERIVATIVE_CONTROL);
    "dFdyFine" => derivative(DfdyFine, DERIVATIVE_CONTROL);
    "fwidthFine" => derivative(FwidthFine, DERIVATIVE_CONTROL);
    "interpolateAtCentroid" => interpolation("F:F", InterpolateAtCentroid);
    "interpolateAtSample" => interpolation("Fi:F", InterpolateAtSample);
    "interpolateAtOffset" => interpolation("F2:F", InterpolateAtOffset);

    "noise1" => noise("F:f");
    "noise2" => noise("F:2");
    "noise3" => noise("F:3");
    "noise4" => noise("F:4");

    "EmitVertex" => call(":-", EmitVertex).only(&[Geometry]);
    "EndPrimitive" => call(":-", EndPrimitive).only(&[Geometry]);
    "EmitStreamVertex" => call("i:-", EmitVertex).since(&Since::STREAMS).only(&[Geometry]);
    "EndStreamPrimitive" => call("i:-", EndPrimitive).since(&Since::STREAMS).only(&[Geometry]);
    "barrier" => call(":-", Barrier).only(&[TessControl, Compute]);
    "memoryBarrier" => memory_barrier(ANY_MEMORY);
    "memoryBarrierAtomicCounter" | "memoryBarrierBuffer" | "memoryBarrierImage" =>
        memory_barrier(&Since::COMPUTE);
    "memoryBarrierShared" | "groupMemoryBarrier" => memory_barrier(&Since::COMPUTE).only(&[Compute]);

    "anyInvocation" => vote(AnyInvocation, &Since::V460);
    "allInvocations" => vote(AllInvocations, &Since::V460);
    "allInvocationsEqual" => vote(AllInvocationsEqual, &Since::V460);
    "anyInvocationARB" => vote(AnyInvocation, VOTE_ARB);
    "allInvocationsARB" => vote(AllInvocations, VOTE_ARB);
    "allInvocationsEqualARB" => vote(AllInvocationsEqual, VOTE_ARB);
    "anyInvocationEXT" => vote(AnyInvocation, VOTE_EXT);
    "allInvocationsEXT" => vote(AllInvocations, VOTE_EXT);
    "allInvocationsEqualEXT" => vote(AllInvocationsEqual, VOTE_EXT);
    "ballotARB" => call("b:q", Ballot).since(BALLOT);
    "readInvocationARB" => call("Fu:F Iu:I Uu:U", ReadInvocation).since(BALLOT);
    "readFirstInvocationARB" => call("F:F I:I U:U", ReadFirstInvocation).since(BALLOT);
}
