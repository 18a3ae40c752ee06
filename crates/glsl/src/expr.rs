//! Makes expressions of the typed tree, and looks into them.

use std::sync::Arc;

use crate::source::Position;
use crate::{BinaryOp, Constness, Expr, ExprKind, Intrinsic, Scalar, Type, VariableId};

impl Expr {
    /// It has the position of its first operand that is no constant, until it is given another.
    pub fn new(ty: Type, kind: ExprKind) -> Self {
        let (mut height, mut at) = (0u16, None);
        kind.for_each_operand(|operand| {
            height = height.max(operand.height);
            at = at.or(operand.as_constant().is_none().then_some(operand.at));
        });
        Self {
            ty,
            kind,
            height: height.saturating_add(1),
            at: at.unwrap_or(0),
            constness: Constness::default(),
        }
    }

    pub fn constant(ty: Type, words: impl Into<Arc<[u32]>>) -> Self {
        Self::new(ty, ExprKind::Constant(words.into()))
    }

    /// The constant `words` that the operation `kind`, which is at `at`, has been folded to.
    #[inline(never)]
    pub fn folded(ty: Type, kind: &ExprKind, words: Arc<[u32]>, mut at: Position) -> Self {
        let has_nan = |ty: &Type, words: &[u32]| {
            ty.scalar() == Some(Scalar::Float) && words.iter().any(|&it| f32::from_bits(it).is_nan())
        };
        let (mut constness, mut was_nan) = (Constness::default(), false);
        kind.for_each_operand(|operand| {
            constness.precision = constness.precision.max(operand.constness.precision);
            was_nan |= has_nan(&operand.ty, operand.as_constant().unwrap_or_default());
            // A `?:` may not have chosen it.
            if operand.constness.is_undefined && !matches!(kind, ExprKind::Conditional(_)) {
                (constness.is_undefined, at) = (true, operand.at);
            }
        });
        constness.is_undefined |= match kind {
            ExprKind::Binary(BinaryOp::Divide | BinaryOp::Remainder, _, divisor)
                if matches!(ty.scalar(), Some(Scalar::Int | Scalar::Uint)) =>
            {
                divisor.as_constant().is_some_and(|words| words.contains(&0))
            }
            // Shaders spell a NaN on purpose with its bits, or as `0.0 / 0.0`.
            ExprKind::Intrinsic(Intrinsic::Bitcast | Intrinsic::Unpack(_), _) => false,
            ExprKind::Intrinsic(Intrinsic::Pow, arguments) => arguments[0]
                .as_constant()
                .is_some_and(|words| words.iter().any(|&it| f32::from_bits(it) < 0.0)),
            ExprKind::Intrinsic(..) => !was_nan && has_nan(&ty, &words),
            _ => false,
        };
        Self { at, constness, ..Self::constant(ty, words) }
    }

    pub fn int(value: i32) -> Self {
        Self::constant(Type::INT, [value as u32])
    }

    pub fn bool(value: bool) -> Self {
        Self::constant(Type::BOOL, [value.into()])
    }

    /// The same value, as something that cannot be assigned.
    pub fn into_value(self) -> Self {
        match self.root_variable() {
            Some(_) => Self::new(self.ty.clone(), ExprKind::Construct(vec![self])),
            None => self,
        }
    }

    /// Evaluates `effects`, and then yields this.
    #[inline(never)]
    pub fn after(self, mut effects: Vec<Self>) -> Self {
        if effects.is_empty() {
            return self;
        }
        let ty = self.ty.clone();
        effects.push(self);
        Self::new(ty, ExprKind::Sequence(effects))
    }

    pub fn assignment(target: Self, value: Self) -> Self {
        let ty = target.ty.clone();
        Self::new(
            ty,
            ExprKind::Assign { target: target.into(), op: None, value: value.into(), yields_old: false },
        )
    }

    /// The words of a constant.
    pub fn as_constant(&self) -> Option<&[u32]> {
        match &self.kind {
            ExprKind::Constant(words) => Some(words),
            _ => None,
        }
    }

    /// Whether this node, its operands aside, may do more than give a value.
    pub(crate) fn has_own_effect(&self) -> bool {
        match self.kind {
            ExprKind::Assign { .. } | ExprKind::Call(..) | ExprKind::Image(_) | ExprKind::Atomic(..) => true,
            // The intrinsics that have an effect, such as `barrier`, have no result.
            ExprKind::Intrinsic(..) => self.ty == Type::Void,
            _ => false,
        }
    }

    /// The variable that this is, or is a part of.
    pub fn root_variable(&self) -> Option<VariableId> {
        match &self.kind {
            ExprKind::Variable(id) => Some(*id),
            ExprKind::Index(base, _) | ExprKind::Field(base, _) | ExprKind::Swizzle(base, _) => {
                base.root_variable()
            }
            ExprKind::BlockElement { member, .. } => member.root_variable(),
            _ => None,
        }
    }
}
