//! Estimates of what code and data come to once lowered, for the passes that decide before then.

use crate::{BinaryOp, Expr, ExprKind};

/// A variable with more words than this is in memory.
pub const MAX_REGISTER_WORDS: u32 = 256;
/// An index that varies selects among up to this many words in registers. More are in memory.
pub const MAX_SELECTED_WORDS: u32 = 16;

impl Expr {
    /// Roughly how many instructions this node takes, less its operands.
    pub fn own_cost(&self) -> u64 {
        use crate::Intrinsic::*;
        let each = match &self.kind {
            ExprKind::Texture(_) => return 100,
            ExprKind::Image(_) => return 50,
            ExprKind::Intrinsic(EmitVertex, _) => return 200,
            ExprKind::Intrinsic(Sin | Cos | Tan | Asin | Acos | Atan | Atan2, _) => 16,
            ExprKind::Intrinsic(Sinh | Cosh | Tanh | Asinh | Acosh | Atanh, _) => 16,
            ExprKind::Intrinsic(Pow | Exp | Log | Exp2 | Log2 | Inverse | Determinant, _) => 16,
            ExprKind::Binary(BinaryOp::Divide | BinaryOp::Remainder | BinaryOp::MatrixProduct, ..) => 4,
            _ => 1,
        };
        each * u64::from(self.ty.words().max(1))
    }
}
