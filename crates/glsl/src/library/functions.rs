//! The built-in functions other than texture lookups (GLSL 3.30 chapter 8).

use crate::language::{Extension, Language, Since};
use crate::{BinaryOp, Intrinsic, Numeric, Scalar, ShortFormat, Stage, Type};

/// The node that a call becomes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    Intrinsic(Intrinsic),
    Binary(BinaryOp),
    Not,
    Transpose,
    Modf,
    Ftransform,
    /// Always zero, which GLSL 4.40 makes the rule.
    Noise,
}

/// Overloads that differ only in their types.
#[derive(Clone, Copy)]
pub struct Family {
    /// Separated by spaces. Each has a letter for each parameter, a colon, and a letter for the result:
    ///
    /// - `F`, `I`, `U`, `B`: floats, ints, uints or bools, as many as the first such argument has.
    /// - `M`: a matrix shaped like the first argument. `T`: its transpose. `S`: like `M`, and square.
    /// - `f`, `i`, `u`, `b`: a scalar. `2`, `3`, `4`: a vector of floats. `-`: nothing.
    /// - `V`: any vector of floats. `O`: the outer product of the two arguments.
    signatures: &'static str,
    /// The fewest components that `F`, `I`, `U` and `B` stand for.
    least: u8,
    pub operation: Operation,
    pub since: Since,
    pub stage: Option<Stage>,
}

pub struct Signature {
    pub parameters: Vec<Type>,
    pub result: Type,
}

impl Family {
    const fn new(signatures: &'static str, operation: Operation) -> Self {
        Self { signatures, least: 1, operation, since: Since::ALWAYS, stage: None }
    }

    const fn since(self, since: Since) -> Self {
        Self { since, ..self }
    }

    const fn only(self, stage: Stage) -> Self {
        Self { stage: Some(stage), ..self }
    }

    const fn of_vectors(self) -> Self {
        Self { least: 2, ..self }
    }

    pub fn is_available(self, language: Language, stage: Stage) -> bool {
        language.has(self.since) && self.stage.is_none_or(|only| only == stage)
    }

    /// The overloads that have as many parameters as there are arguments, sized to suit them.
    pub fn signatures(self, arguments: &[Numeric]) -> impl Iterator<Item = Signature> {
        self.signatures.split(' ').filter_map(move |signature| {
            let &[ref letters @ .., b':', result] = signature.as_bytes() else { return None };
            if letters.len() != arguments.len() {
                return None;
            }
            let generic = letters.iter().position(u8::is_ascii_uppercase).map(|first| arguments[first]);
            let sized =
                |scalar| Some(Type::vector(scalar, generic.filter(|shape| shape.rows >= self.least)?.rows));
            let matrix = generic.filter(|shape| shape.is_matrix());
            let type_of = |letter: u8, position: usize| match letter {
                b'F' => sized(Scalar::Float),
                b'I' => sized(Scalar::Int),
                b'U' => sized(Scalar::Uint),
                b'B' => sized(Scalar::Bool),
                b'M' => matrix.map(|m| Type::matrix(m.columns, m.rows)),
                b'T' => matrix.map(|m| Type::matrix(m.rows, m.columns)),
                b'S' => matrix.map(|m| Type::matrix(m.rows, m.rows)),
                b'V' => Some(Type::vec(arguments[position].rows.max(2))),
                b'O' => Some(Type::matrix(arguments[1].rows, arguments[0].rows)),
                b'f' => Some(Type::FLOAT),
                b'i' => Some(Type::INT),
                b'u' => Some(Type::UINT),
                b'b' => Some(Type::BOOL),
                b'2'..=b'4' => Some(Type::vec(letter - b'0')),
                _ => Some(Type::Void),
            };
            let parameters = letters.iter().enumerate().map(|(position, &letter)| type_of(letter, position));
            Some(Signature { parameters: parameters.collect::<Option<_>>()?, result: type_of(result, 0)? })
        })
    }
}

const fn call(signatures: &'static str, intrinsic: Intrinsic) -> Family {
    Family::new(signatures, Operation::Intrinsic(intrinsic))
}

const fn each(intrinsic: Intrinsic) -> Family {
    call("F:F", intrinsic)
}

const fn ordering(op: BinaryOp) -> Family {
    Family::new("FF:B II:B UU:B", Operation::Binary(op)).of_vectors()
}

const fn equality(op: BinaryOp) -> Family {
    Family { signatures: "FF:B II:B UU:B BB:B", ..ordering(op) }
}

const fn derivative(intrinsic: Intrinsic) -> Family {
    each(intrinsic).since(Since::DESKTOP.or_es3().or(Extension::StandardDerivatives)).only(Stage::Fragment)
}

const fn bitcast(signatures: &'static str) -> Family {
    call(signatures, Intrinsic::Bitcast).since(Since::V330.or_es3().or(Extension::ShaderBitEncoding))
}

const fn noise(signatures: &'static str) -> Family {
    Family::new(signatures, Operation::Noise).since(Since::DESKTOP)
}

/// The integer overloads came with GLSL 1.30, but Mesa has them earlier and shaders rely on it.
const INTEGERS: Since = Since::DESKTOP.or_es3();

macro_rules! functions {
    ($($name:pat => $($family:expr),+;)+) => {
        /// The built-in functions called `name`, in any version.
        pub fn families(name: &str) -> &'static [Family] {
            use Intrinsic::*;
            const V130: Since = Since::V130.or_es3();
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
    "sqrt" => each(Sqrt);
    "inversesqrt" => each(InverseSqrt);
    "abs" => each(Abs), call("I:I", Abs).since(INTEGERS);
    "sign" => each(Sign), call("I:I", Sign).since(INTEGERS);
    "floor" => each(Floor);
    "trunc" => each(Trunc).since(V130);
    "round" | "roundEven" => each(RoundEven).since(V130);
    "ceil" => each(Ceil);
    "fract" => each(Fract);
    "mod" => call("FF:F Ff:F", Mod);
    "modf" => Family::new("FF:F", Operation::Modf).since(V130);
    "min" => call("FF:F Ff:F", Min), call("II:I Ii:I UU:U Uu:U", Min).since(INTEGERS);
    "max" => call("FF:F Ff:F", Max), call("II:I Ii:I UU:U Uu:U", Max).since(INTEGERS);
    "clamp" => call("Fff:F FFF:F", Clamp), call("III:I Iii:I UUU:U Uuu:U", Clamp).since(INTEGERS);
    "mix" => call("FFf:F FFF:F", Mix), call("FFB:F", Select).since(V130);
    "step" => call("FF:F fF:F", Step);
    "smoothstep" => call("FFF:F ffF:F", SmoothStep);
    "isnan" => call("F:B", IsNan).since(V130);
    "isinf" => call("F:B", IsInf).since(V130);
    "floatBitsToInt" => bitcast("F:I");
    "floatBitsToUint" => bitcast("F:U");
    "intBitsToFloat" => bitcast("I:F");
    "uintBitsToFloat" => bitcast("U:F");
    "packSnorm2x16" => call("2:u", Pack(ShortFormat::Snorm)).since(Since::ES3);
    "unpackSnorm2x16" => call("u:2", Unpack(ShortFormat::Snorm)).since(Since::ES3);
    "packUnorm2x16" => call("2:u", Pack(ShortFormat::Unorm)).since(Since::ES3);
    "unpackUnorm2x16" => call("u:2", Unpack(ShortFormat::Unorm)).since(Since::ES3);
    "packHalf2x16" => call("2:u", Pack(ShortFormat::Half)).since(Since::ES3);
    "unpackHalf2x16" => call("u:2", Unpack(ShortFormat::Half)).since(Since::ES3);
    "length" => call("F:f", Length);
    "distance" => call("FF:f", Distance);
    "dot" => call("FF:f", Dot);
    "cross" => call("33:3", Cross);
    "normalize" => each(Normalize);
    "ftransform" => Family::new(":4", Operation::Ftransform).since(Since::COMPATIBILITY).only(Stage::Vertex);
    "faceforward" => call("FFF:F", FaceForward);
    "reflect" => call("FF:F", Reflect);
    "refract" => call("FFf:F", Refract);
    "matrixCompMult" => Family::new("MM:M", Operation::Binary(BinaryOp::Multiply));
    "outerProduct" => call("VV:O", OuterProduct).since(Since::V120.or_es3());
    "transpose" => Family::new("M:T", Operation::Transpose).since(Since::V120.or_es3());
    "determinant" => call("S:f", Determinant).since(Since::V150.or_es3());
    "inverse" => call("S:S", Inverse).since(Since::V140.or_es3());
    "lessThan" => ordering(BinaryOp::Less);
    "lessThanEqual" => ordering(BinaryOp::LessEqual);
    "greaterThan" => ordering(BinaryOp::Greater);
    "greaterThanEqual" => ordering(BinaryOp::GreaterEqual);
    "equal" => equality(BinaryOp::Equal);
    "notEqual" => equality(BinaryOp::NotEqual);
    "any" => call("B:b", Any).of_vectors();
    "all" => call("B:b", All).of_vectors();
    "not" => Family::new("B:B", Operation::Not).of_vectors();
    "dFdx" => derivative(Dfdx);
    "dFdy" => derivative(Dfdy);
    "fwidth" => derivative(Fwidth);
    "noise1" => noise("F:f");
    "noise2" => noise("F:2");
    "noise3" => noise("F:3");
    "noise4" => noise("F:4");
    "EmitVertex" => call(":-", EmitVertex).only(Stage::Geometry);
    "EndPrimitive" => call(":-", EndPrimitive).only(Stage::Geometry);
}
