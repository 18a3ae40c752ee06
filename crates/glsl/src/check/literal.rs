//! Numbers (GLSL 4.60 sections 4.1.3 and 4.1.4).

use super::Checker;
use crate::language::{Feature, Since};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::token::{Symbol, integer_literal};
use crate::{Expr, Name, Scalar, Type};

fn scalar_constant(scalar: Scalar, bits: u64) -> Expr {
    Expr::constant(Type::vector(scalar, 1), &[bits as u32, (bits >> 32) as u32][..scalar.words() as usize])
}

impl Checker<'_> {
    #[inline(never)]
    pub(super) fn number(&mut self, symbol: Symbol, at: Position) -> Result<Expr> {
        let text = self.name(symbol);
        let hexadecimal = matches!(text.as_bytes(), [b'0', b'x' | b'X', ..]);
        // NVIDIA's compiler reads `1f` as a float.
        let is_float =
            text.contains(['.', 'e', 'E']) || (self.language.is_lenient() && text.ends_with(['f', 'F']));
        if is_float && !hexadecimal { self.float(text, at) } else { self.integer(text, at) }
    }

    fn float(&mut self, text: Name, at: Position) -> Result<Expr> {
        if let Some(digits) = text.strip_suffix("lf").or_else(|| text.strip_suffix("LF")) {
            self.require(Feature::DOUBLE_LITERALS, at)?;
            let Ok(value) = digits.parse::<f64>() else { return Problem::BadNumber(text).at(at) };
            return Ok(scalar_constant(Scalar::Double, value.to_bits()));
        }
        let digits = text.strip_suffix(['f', 'F']).unwrap_or(&text);
        let Ok(value) = digits.parse::<f32>() else { return Problem::BadNumber(text).at(at) };
        if digits.len() < text.len() && !self.has(Feature::FLOAT_SUFFIX.since) {
            // Other drivers let this pass, and shaders depend on it.
            let problem = self.missing(Feature::FLOAT_SUFFIX);
            self.diagnostics.warn(at, problem);
            self.diagnostics
                .forgive(at, "this version of GLSL has no `f' suffix, though many drivers accept it");
        }
        Ok(scalar_constant(Scalar::Float, value.to_bits().into()))
    }

    fn integer(&mut self, text: Name, at: Position) -> Result<Expr> {
        let Some((value, scalar)) = integer_literal(&text) else { return Problem::BadNumber(text).at(at) };
        if scalar.is_64_bit() {
            self.require(Feature::INT64_LITERALS, at)?;
        } else if value > u32::MAX.into() {
            // Before GLSL 1.30 the result is only undefined.
            ensure!(!self.enforces(Since::V130.or_es3()), at, NumberTooLarge(text));
            self.diagnostics.warn(at, Problem::NumberTooLarge(text));
        }
        if scalar == Scalar::Uint {
            self.require(Feature::UNSIGNED_LITERALS, at)?;
        }
        Ok(scalar_constant(scalar, value))
    }

    pub(super) fn constant_integer(&self, expr: &Expr, what: &'static str, at: Position) -> Result<i64> {
        match (&expr.ty, expr.as_constant()) {
            (&Type::INT, Some(words)) => Ok((words[0] as i32).into()),
            (&Type::UINT, Some(words)) => Ok(words[0].into()),
            (&Type::INT | &Type::UINT, None) => Problem::NotConstant(what).at(at),
            (ty, _) => Problem::NotInteger(what, ty.clone()).at(at),
        }
    }

    /// The value of a constant integer that must be from `least` to `most`.
    pub(super) fn constant_in_range(
        &self,
        expr: &Expr,
        name: &'static str,
        (least, most): (u32, u32),
        at: Position,
    ) -> Result<u32> {
        let value = self.constant_integer(expr, name, at)?;
        ensure!((least.into()..=most.into()).contains(&value), at, LayoutRange { name, least, most });
        Ok(value as u32)
    }
}
