//! Implicit conversions (GLSL 4.60 section 4.1.10).

use super::Checker;
use crate::language::Feature;
use crate::problem::{Result, ensure};
use crate::source::Position;
use crate::{Expr, ExprKind, Numeric, Scalar, Type};

pub fn expect_type(expr: Expr, wanted: &Type, what: &'static str, at: Position) -> Result<Expr> {
    ensure!(expr.ty.is(wanted), at, WrongType { what, wanted: wanted.clone(), found: expr.ty });
    Ok(expr)
}

/// The feature that converts `from` to another scalar `to` implicitly, if there is one.
pub fn conversion(from: Scalar, to: Scalar) -> Option<Feature> {
    use Scalar::*;
    match (from, to) {
        (Int, Uint) => Some(Feature::INT_TO_UINT),
        (Int | Uint, Float)
        | (Int, Int64)
        | (Int | Uint | Int64, Uint64)
        | (Int | Uint | Int64 | Uint64 | Float, Double) => Some(Feature::IMPLICIT_CONVERSIONS),
        _ => None,
    }
}

impl Checker<'_> {
    /// Whether a value of `from` may stand for one of `to`.
    pub(super) fn converts(&self, from: &Type, to: &Type) -> bool {
        let Some((from, to)) = from.numeric().zip(to.numeric()) else { return from.is(to) };
        let is_allowed = || conversion(from.scalar, to.scalar).is_some_and(|feature| self.has(feature.since));
        from == to || (from.with_scalar(to.scalar) == to && is_allowed())
    }

    /// `expr` with components of `scalar`, if it is numeric.
    pub(super) fn convert(&mut self, expr: Expr, scalar: Option<Scalar>) -> Result<Expr> {
        match expr.ty.numeric().zip(scalar) {
            Some((from, to)) if from.scalar != to => {
                self.node(Type::Numeric(from.with_scalar(to)), ExprKind::Convert(expr.into()))
            }
            _ => Ok(expr),
        }
    }

    /// Converts `expr` to the scalar of `shape` and, if it is one component, repeats it to fill `shape`.
    pub(super) fn adapt(&mut self, expr: Expr, shape: Numeric) -> Result<Expr> {
        let expr = self.convert(expr, Some(shape.scalar))?;
        if expr.ty.numeric().is_some_and(Numeric::is_scalar) && !shape.is_scalar() {
            return self.swizzle(expr, shape, vec![0; shape.components() as usize]);
        }
        Ok(expr)
    }

    /// `expr` as a `wanted`, by an implicit conversion if need be.
    pub(super) fn coerce(
        &mut self,
        expr: Expr,
        wanted: &Type,
        what: &'static str,
        at: Position,
    ) -> Result<Expr> {
        let expr = if self.converts(&expr.ty, wanted) { self.convert(expr, wanted.scalar())? } else { expr };
        expect_type(expr, wanted, what, at)
    }
}
