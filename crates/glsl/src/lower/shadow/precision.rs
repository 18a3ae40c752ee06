//! The ranges that OpenGL ES guarantees for `mediump` and `lowp` (GLSL ES 1.00 section 4.5.2, 3.20 section 4.7.1).

use jit::I32;

use super::domain::placeholder;
use super::{Fault, Hazard, Operand};
use crate::lower::Lowerer;
use crate::types::Precision;
use crate::{Expr, ExprKind, Intrinsic, Position, Scalar, TextureOp, Type};

/// Whether a function's result is `highp` whatever its arguments are.
fn is_always_high(function: Intrinsic) -> bool {
    use Intrinsic::*;
    matches!(
        function,
        Bitcast | Pack(_) | Unpack(_) | PackBytes(_) | UnpackBytes(_) | BitfieldReverse | MultiplyHigh
    ) || matches!(function, FrexpSignificand | FrexpExponent | Ldexp)
}

impl Lowerer<'_, '_> {
    /// The precision that a place is declared with. A built-in or a temporary counts as `highp`.
    pub(super) fn declared_precision(&self, place: &Expr) -> Precision {
        let declared = match &place.kind {
            ExprKind::Variable(id) => self.module.variable(*id).precision,
            ExprKind::Field(base, field) if let Type::Struct(structure) = &base.ty => {
                structure.fields[*field].precision
            }
            ExprKind::Index(base, _)
            | ExprKind::Swizzle(base, _)
            | ExprKind::BlockElement { member: base, .. } => {
                return self.declared_precision(base);
            }
            _ => None,
        };
        declared.filter(|_| self.module.es_version.is_some()).unwrap_or(Precision::High)
    }

    /// An operation has the highest precision among its operands (GLSL ES 3.20 section 4.7.3).
    pub(super) fn check_operation_precision(&self, expr: &Expr, operands: &[Operand], result: &mut Operand) {
        let (deciding, may_grow) = match &expr.kind {
            _ if result.scalar == Scalar::Bool => return,
            ExprKind::Intrinsic(function, _) if is_always_high(*function) => {
                return result.precision = Some(Precision::High);
            }
            ExprKind::Texture(call) if call.op == TextureOp::Size => {
                return result.precision = Some(Precision::High);
            }
            ExprKind::Image(_) | ExprKind::RuntimeLength(_) => {
                return result.precision = Some(Precision::High);
            }
            ExprKind::Texture(_) => (&operands[..1], true),
            ExprKind::Construct(_) | ExprKind::Unary(..) => (operands, false),
            _ => (operands, true),
        };
        result.precision = deciding.iter().filter_map(|operand| operand.precision).max();
        // Nearly every shader scales a `lowp` texel by a constant, and no GPU in use computes that in under 16 bits.
        if may_grow && result.precision.is_some_and(|precision| precision < Precision::High) {
            self.check_range(expr.at, "this result", Precision::Medium, result);
        }
    }

    /// Taints the components of `value`, which `subject` names, that are outside the range of `precision`.
    pub(super) fn check_range(&self, at: Position, subject: &str, precision: Precision, value: &mut Operand) {
        let Some(version) = self.module.es_version.filter(|_| precision < Precision::High) else { return };
        let is_low = precision == Precision::Low;
        let (least, most): (i32, i32) = match (value.scalar, is_low) {
            (Scalar::Float, true) => (-2, 2),
            (Scalar::Float, false) => (-1 << 14, 1 << 14),
            (Scalar::Int, true) if version == 100 => (-1 << 8, 1 << 8),
            (Scalar::Int, false) if version == 100 => (-1 << 10, 1 << 10),
            (Scalar::Int, true) => (-1 << 8, (1 << 8) - 1),
            (Scalar::Int, false) => (-1 << 15, (1 << 15) - 1),
            (Scalar::Uint, true) => (0, (1 << 9) - 1),
            (Scalar::Uint, false) => (0, (1 << 16) - 1),
            (Scalar::Bool | Scalar::Double | Scalar::Int64 | Scalar::Uint64, _) => return,
        };
        let is_float = value.scalar == Scalar::Float;
        let is_outside = |word: I32| match is_float {
            // An infinity did not come from a want of range.
            true => word.as_f32().abs().gt(most as f32) & word.as_f32().abs().lt(f32::INFINITY),
            false => (word - least).gt_unsigned(most - least),
        };
        let faults: Vec<Fault> =
            value.words.iter().map(|&word| Fault::new(is_outside(word), &[word])).collect();
        let (shown, qualifier) = (
            if is_float { "{f}" } else { placeholder(value.scalar) },
            if is_low { "lowp" } else { "mediump" },
        );
        let text = format!("{subject} is {shown}, and {qualifier} guarantees only {least} to {most}");
        self.originate(at, Hazard::Precision, &text, &faults, &mut value.taints);
    }
}
