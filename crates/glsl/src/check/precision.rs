//! Precision qualifiers (GLSL ES 3.00 section 4.5). They change no result, but GLSL ES has rules for them.

use super::Checker;
use super::qualifiers::Class;
use crate::language::Language;
use crate::problem::{Result, ensure};
use crate::source::Position;
use crate::unit::Precision;
use crate::{Dimension, Image, Sampler, Scalar, Stage, Type};

/// The type whose default precision `ty` takes, if it has a precision: `float`, `int` or an opaque type.
fn basic_type(ty: &Type) -> Option<Type> {
    match ty.without_arrays() {
        opaque @ (Type::Sampler(_) | Type::Image(_) | Type::AtomicCounter) => Some(opaque.clone()),
        other => match other.scalar()? {
            Scalar::Float => Some(Type::FLOAT),
            Scalar::Int | Scalar::Uint => Some(Type::INT),
            Scalar::Bool | Scalar::Double | Scalar::Int64 | Scalar::Uint64 => None,
        },
    }
}

/// `float`, `int` and `atomic_uint`.
const PLAIN_TYPES: usize = 3;
/// A sampler and an image of each of three scalars, and a shadow sampler.
const TYPES_OF_A_DIMENSION: usize = 7;
const BASIC_TYPES: usize = PLAIN_TYPES + TYPES_OF_A_DIMENSION * Dimension::SPELLINGS.len();

/// The default precision of each basic type.
#[derive(Clone, Copy)]
pub struct Precisions([Option<Precision>; BASIC_TYPES]);

impl Precisions {
    pub fn new(stage: Stage, language: Language) -> Self {
        if !language.is_es() {
            return Self([Some(Precision::High); BASIC_TYPES]);
        }
        let mut defaults = Self([None; BASIC_TYPES]);
        let is_fragment = stage == Stage::Fragment;
        defaults.set(&Type::FLOAT, (!is_fragment).then_some(Precision::High));
        defaults.set(&Type::INT, Some(if is_fragment { Precision::Medium } else { Precision::High }));
        defaults.set(&Type::AtomicCounter, Some(Precision::High));
        for dimension in [Dimension::D2, Dimension::Cube, Dimension::External] {
            let sampler = Sampler { dimension, scalar: Scalar::Float, shadow: false };
            defaults.set(&Type::Sampler(sampler), Some(Precision::Low));
        }
        defaults
    }

    fn index(basic: &Type) -> usize {
        let (dimension, scalar, group) = match *basic {
            Type::Sampler(Sampler { dimension, scalar, shadow }) => {
                (dimension, scalar, 2 * usize::from(shadow))
            }
            Type::Image(Image { dimension, scalar }) => (dimension, scalar, 1),
            Type::AtomicCounter => return 2,
            _ => return usize::from(*basic == Type::INT),
        };
        let variant =
            3 * group + usize::from(scalar == Scalar::Int) + 2 * usize::from(scalar == Scalar::Uint);
        PLAIN_TYPES + TYPES_OF_A_DIMENSION * dimension as usize + variant
    }

    fn get(&self, basic: &Type) -> Option<Precision> {
        self.0[Self::index(basic)]
    }

    fn set(&mut self, basic: &Type, precision: Option<Precision>) {
        self.0[Self::index(basic)] = precision;
    }
}

impl Checker<'_> {
    /// The precision of something declared with `ty`, and perhaps with a precision qualifier.
    pub(super) fn precision(
        &self,
        ty: &Type,
        given: Option<Precision>,
        at: Position,
    ) -> Result<Option<Precision>> {
        let Some(basic) = basic_type(ty) else {
            ensure!(
                given.is_none() || self.language.is_lenient(),
                at,
                BadType("something with a precision", ty.clone())
            );
            return Ok(None);
        };
        let precision = given.or(self.scopes.precisions.get(&basic));
        ensure!(precision.is_some() || self.language.is_lenient(), at, NoPrecision(basic));
        let is_narrow = precision != Some(Precision::High) && self.language.is_es();
        ensure!(!(is_narrow && basic == Type::AtomicCounter), at, MustBe("an atomic counter", "`highp'"));
        Ok(precision.or(Some(Precision::High)))
    }

    /// What follows `precision`.
    pub(super) fn default_precision(&mut self) -> Result<()> {
        let what = "a default precision";
        let qualifiers = self.qualifiers()?;
        qualifiers.allow(&[Class::Precision], what)?;
        if qualifiers.traits.precision.is_none() {
            return self.expected("`lowp', `mediump' or `highp'");
        }
        let at = self.at();
        let ty = self.specifier()?;
        ensure!(basic_type(&ty).as_ref() == Some(&ty), at, BadType(what, ty));
        self.precision(&ty, qualifiers.traits.precision, at)?;
        self.scopes.precisions.set(&ty, qualifiers.traits.precision);
        self.expect(";")
    }
}
