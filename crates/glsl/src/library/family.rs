//! A compact notation for the overloads of a built-in function of scalars, vectors and matrices.

use crate::language::{Extension, Language, Since};
use crate::{BinaryOp, Direction, Intrinsic, Numeric, Scalar, Stage, Stages, Type};

/// The nodes that a call becomes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    Intrinsic(Intrinsic),
    Binary(BinaryOp),
    Not,
    Transpose,
    Modf,
    Frexp,
    AddCarry,
    SubtractBorrow,
    MultiplyExtended,
    /// `Min` or `Max` of three.
    OfThree(Intrinsic),
    Median,
    Ftransform,
    /// Always zero, which GLSL 4.40 makes the rule.
    Noise,
}

impl Operation {
    pub fn direction(self, parameter: usize) -> Direction {
        let first_out = match self {
            Self::Modf | Self::Frexp => 1,
            Self::AddCarry | Self::SubtractBorrow | Self::MultiplyExtended => 2,
            _ => return Direction::In,
        };
        if parameter < first_out { Direction::In } else { Direction::Out }
    }
}

/// Which of a signature's types are read as 64 bits wide.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Widening {
    None,
    Floats,
    Integers,
}

/// Overloads that differ only in their types.
#[derive(Clone, Copy)]
pub struct Family {
    /// Separated by spaces. Each has a letter for each parameter, a colon, and a letter for the result:
    ///
    /// - `F`, `I`, `U`, `B`: floats, ints, uints or bools, as many as the first such argument has.
    ///   `D`, `L`, `Q`: likewise doubles, and signed and unsigned 64-bit integers.
    /// - The same in lower case: a scalar.
    /// - `M`: a matrix shaped like the first argument. `T`: its transpose. `S`: like `M`, and square.
    /// - `2`, `3`, `4`: a vector of floats. `x`: a `uvec2`. `y`: an `ivec2`. `-`: nothing.
    /// - `V`: any vector of floats. `O`: the outer product of the two arguments.
    signatures: &'static str,
    /// The fewest components that a capital stands for.
    least: u8,
    /// Whether each overload also exists with doubles for its floats, or with 64-bit integers.
    has_doubles: bool,
    has_int64: bool,
    pub operation: Operation,
    pub since: &'static Since,
    pub stages: Stages,
}

pub struct Signature {
    pub parameters: Vec<Type>,
    pub result: Type,
}

impl Family {
    pub const fn new(signatures: &'static str, operation: Operation) -> Self {
        let (since, stages) = (&Since::ALWAYS, Stages::ALL);
        Self { signatures, least: 1, has_doubles: false, has_int64: false, operation, since, stages }
    }

    pub const fn since(self, since: &'static Since) -> Self {
        Self { since, ..self }
    }

    pub const fn only(self, stages: &[Stage]) -> Self {
        Self { stages: Stages::of(stages), ..self }
    }

    pub const fn of_vectors(self) -> Self {
        Self { least: 2, ..self }
    }

    pub const fn doubles(self) -> Self {
        Self { has_doubles: true, ..self }
    }

    pub const fn int64(self) -> Self {
        Self { has_int64: true, ..self }
    }

    pub fn is_available(self, language: Language, stage: Stage) -> bool {
        language.has(*self.since) && self.stages.contains(stage)
    }

    /// The overloads that have as many parameters as there are arguments, sized to suit them.
    pub fn signatures(self, arguments: &[Numeric], language: Language) -> impl Iterator<Item = Signature> {
        let widenings = [
            Some(Widening::None),
            (self.has_doubles && language.has(Since::DOUBLES)).then_some(Widening::Floats),
            (self.has_int64 && language.has(Since::only(Extension::Int64))).then_some(Widening::Integers),
        ];
        widenings.into_iter().flatten().flat_map(move |widening| {
            self.signatures.split(' ').filter_map(move |letters| self.signature(letters, widening, arguments))
        })
    }

    fn signature(self, letters: &str, widening: Widening, arguments: &[Numeric]) -> Option<Signature> {
        let &[ref letters @ .., b':', result] = letters.as_bytes() else { return None };
        if letters.len() != arguments.len() {
            return None;
        }
        let float = if widening == Widening::Floats { Scalar::Double } else { Scalar::Float };
        let scalar_of = |letter: u8| match (letter.to_ascii_lowercase(), widening) {
            (b'i', Widening::Integers) | (b'l', _) => Scalar::Int64,
            (b'u', Widening::Integers) | (b'q', _) => Scalar::Uint64,
            (b'i', _) => Scalar::Int,
            (b'u', _) => Scalar::Uint,
            (b'b', _) => Scalar::Bool,
            (b'd', _) => Scalar::Double,
            _ => float,
        };
        let of_floats = |columns, rows| Type::Numeric(Numeric { scalar: float, columns, rows });
        let generic = letters.iter().position(u8::is_ascii_uppercase).map(|first| arguments[first]);
        let matrix = generic.filter(|shape| shape.is_matrix());
        let type_of = |letter: u8, position: usize| match letter {
            b'M' => matrix.map(|m| of_floats(m.columns, m.rows)),
            b'T' => matrix.map(|m| of_floats(m.rows, m.columns)),
            b'S' => matrix.map(|m| of_floats(m.rows, m.rows)),
            b'V' => Some(of_floats(1, arguments[position].rows.max(2))),
            b'O' => Some(of_floats(arguments[1].rows, arguments[0].rows)),
            b'2'..=b'4' => Some(of_floats(1, letter - b'0')),
            b'x' => Some(Type::vector(Scalar::Uint, 2)),
            b'y' => Some(Type::vector(Scalar::Int, 2)),
            b'-' => Some(Type::Void),
            b'a'..=b'z' => Some(Type::vector(scalar_of(letter), 1)),
            _ => Some(Type::vector(scalar_of(letter), generic.filter(|it| it.rows >= self.least)?.rows)),
        };
        let parameters = letters.iter().enumerate().map(|(position, &letter)| type_of(letter, position));
        let parameters: Vec<Type> = parameters.collect::<Option<_>>()?;
        // Widening leaves some signatures as they were, and those are already listed.
        let is_new =
            widening == Widening::None || parameters.iter().flat_map(Type::scalar).any(Scalar::is_64_bit);
        Some(Signature { parameters, result: type_of(result, 0)? }).filter(|_| is_new)
    }
}
