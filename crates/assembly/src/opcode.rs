//! The instruction set: a row for each instruction, with its meaning in GLSL.

use crate::Target;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operands {
    Vectors(usize),
    Scalars(usize),
    /// A register and four components, each of which may be a constant and have a sign.
    ExtendedSwizzle,
    /// Coordinates, a texture unit and a target.
    Lookup(Lookup),
    /// A vector, and no destination.
    Kill,
    /// A scalar, to the address register.
    Address,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lookup {
    Plain,
    Projective,
    Biased,
}

pub struct Opcode {
    pub operands: Operands,
    /// Over the operands `a`, `b` and `c`. It is made a `vec4`.
    pub glsl: &'static str,
    pub saturates: bool,
}

/// What the meanings below call. Unlike GLSL's `pow`, this gives 1 for 0 to the power of 0.
pub const FUNCTIONS: &str = "\
float power(float x, float y) { return y == 0.0 ? 1.0 : pow(x, y); }
vec4 lit(vec4 a) { return vec4(1, max(a.x, 0.0), a.x > 0.0 ? power(max(a.y, 0.0), clamp(a.w, -128.0, 128.0)) : 0.0, 1); }
vec4 logarithm(float a) { int e; float m = frexp(abs(a), e); return vec4(e - 1, 2.0 * m, log2(abs(a)), 1); }
";

impl Opcode {
    pub fn find(target: Target, word: &str) -> Option<Self> {
        use {Operands::*, Target::*};
        let name =
            word.strip_suffix("_SAT").filter(|&name| target == Fragment && name != "KIL").unwrap_or(word);
        let (operands, glsl) = match (name, target) {
            ("ABS", _) => (Vectors(1), "abs(a)"),
            ("ADD", _) => (Vectors(2), "a + b"),
            ("ARL", Vertex) => (Address, "int(floor(a))"),
            ("CMP", Fragment) => (Vectors(3), "mix(c, b, lessThan(a, vec4(0)))"),
            ("COS", Fragment) => (Scalars(1), "cos(a)"),
            ("DP3", _) => (Vectors(2), "dot(a.xyz, b.xyz)"),
            ("DP4", _) => (Vectors(2), "dot(a, b)"),
            ("DPH", _) => (Vectors(2), "dot(vec4(a.xyz, 1), b)"),
            ("DST", _) => (Vectors(2), "1, a.y * b.y, a.z, b.w"),
            ("EX2", _) => (Scalars(1), "exp2(a)"),
            ("EXP", Vertex) => (Scalars(1), "exp2(floor(a)), fract(a), exp2(a), 1"),
            ("FLR", _) => (Vectors(1), "floor(a)"),
            ("FRC", _) => (Vectors(1), "fract(a)"),
            ("KIL", Fragment) => (Kill, "any(lessThan(a, vec4(0)))"),
            ("LG2", _) => (Scalars(1), "log2(a)"),
            ("LIT", _) => (Vectors(1), "lit(a)"),
            ("LOG", Vertex) => (Scalars(1), "logarithm(a)"),
            ("LRP", Fragment) => (Vectors(3), "a * b + (1.0 - a) * c"),
            ("MAD", _) => (Vectors(3), "a * b + c"),
            ("MAX", _) => (Vectors(2), "max(a, b)"),
            ("MIN", _) => (Vectors(2), "min(a, b)"),
            ("MOV", _) => (Vectors(1), "a"),
            ("MUL", _) => (Vectors(2), "a * b"),
            ("POW", _) => (Scalars(2), "power(a, b)"),
            ("RCP", _) => (Scalars(1), "1.0 / a"),
            ("RSQ", _) => (Scalars(1), "inversesqrt(abs(a))"),
            ("SCS", Fragment) => (Scalars(1), "cos(a), sin(a), 0, 1"),
            ("SGE", _) => (Vectors(2), "greaterThanEqual(a, b)"),
            ("SIN", Fragment) => (Scalars(1), "sin(a)"),
            ("SLT", _) => (Vectors(2), "lessThan(a, b)"),
            ("SUB", _) => (Vectors(2), "a - b"),
            ("SWZ", _) => (ExtendedSwizzle, ""),
            ("TEX", Fragment) => (Lookup(self::Lookup::Plain), ""),
            ("TXB", Fragment) => (Lookup(self::Lookup::Biased), ""),
            ("TXP", Fragment) => (Lookup(self::Lookup::Projective), ""),
            ("XPD", _) => (Vectors(2), "cross(a.xyz, b.xyz), 1"),
            _ => return None,
        };
        Some(Self { operands, glsl, saturates: name != word })
    }
}
