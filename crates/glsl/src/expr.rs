//! Makes expressions of the typed tree, and looks into them.

use std::sync::Arc;

use crate::{Expr, ExprKind, Type, VariableId};

impl Expr {
    /// It has the position of its first operand that is no constant, until it is given another.
    pub fn new(ty: Type, kind: ExprKind) -> Self {
        let (mut height, mut at) = (0, None);
        kind.for_each_operand(|operand| {
            height = height.max(operand.height);
            at = at.or(operand.as_constant().is_none().then_some(operand.at));
        });
        Self { ty, kind, height: height + 1, at: at.unwrap_or(0) }
    }

    pub fn constant(ty: Type, words: impl Into<Arc<[u32]>>) -> Self {
        Self::new(ty, ExprKind::Constant(words.into()))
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
