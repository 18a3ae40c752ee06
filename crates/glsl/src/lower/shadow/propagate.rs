//! How the taints of an operation's operands become those of its result.

use jit::I32;

use super::{Hazard, Operand, clean, is_arbitrary, join, join_all};
use crate::lower::arithmetic::{binary, scalar_of};
use crate::lower::{Lowerer, Words};
use crate::{BinaryOp, Expr, ExprKind, Intrinsic, Scalar, Type};

impl Operand {
    pub(super) fn new(ty: &Type, words: &Words, taints: Words) -> Self {
        Self { words: words.clone(), taints, scalar: scalar_of(ty), precision: None }
    }

    pub(super) fn components(&self) -> usize {
        self.words.len() / self.scalar.words() as usize
    }

    fn taint(&self, component: usize) -> I32 {
        let size = self.scalar.words() as usize;
        join_all(self.taints[component * size..][..size].iter().copied())
    }

    pub(super) fn whole_taint(&self) -> I32 {
        join_all(self.taints.iter().copied())
    }

    /// What is left of a component's taint once it has been multiplied by `factor`, or masked with it. Zero times
    /// a NaN is a NaN, but for a constant zero the compiler drops the product.
    fn scaled_taint(&self, component: usize, factor: &Self, factor_component: usize) -> I32 {
        let taint = self.taint(component);
        if taint.as_const() == Some(0) || self.scalar.is_64_bit() {
            return taint;
        }
        let word = factor.words[factor_component];
        let is_float = self.scalar == Scalar::Float;
        let is_zero =
            if is_float { word.as_f32().eq(0.0) } else { word.eq(0) } & factor.taint(factor_component).eq(0);
        let may_vanish =
            if is_float && word.as_const().is_none() { is_arbitrary(taint) } else { I32::splat(-1) };
        taint.and_not(is_zero & may_vanish)
    }
}

fn product_taint(a: &Operand, i: usize, b: &Operand, j: usize) -> I32 {
    join(a.scaled_taint(i, b, j), b.scaled_taint(j, a, i))
}

/// The taints of the words of a `ty`, given those of its components.
fn by_component(ty: &Type, taint: &dyn Fn(usize) -> I32) -> Words {
    let size = scalar_of(ty).words() as usize;
    (0..ty.words() as usize).map(|word| taint(word / size)).collect()
}

fn of_all(ty: &Type, operands: &[Operand]) -> Words {
    let taint = join_all(operands.iter().map(Operand::whole_taint));
    by_component(ty, &|_| taint)
}

fn componentwise(ty: &Type, operands: &[Operand]) -> Words {
    let count = (ty.words() / scalar_of(ty).words()) as usize;
    let part = |operand: &Operand, component| match operand.components() == count {
        true => operand.taint(component),
        false => operand.whole_taint(),
    };
    by_component(ty, &|component| join_all(operands.iter().map(|operand| part(operand, component))))
}

/// `inner` is the number of rows on the right.
fn matrix_product(ty: &Type, left: &Operand, right: &Operand, inner: usize) -> Words {
    let rows = left.components() / inner;
    by_component(ty, &|entry| {
        join_all(
            (0..inner).map(|k| product_taint(left, k * rows + entry % rows, right, entry / rows * inner + k)),
        )
    })
}

fn of_intrinsic(function: Intrinsic, ty: &Type, operands: &[Operand]) -> Words {
    use Intrinsic::*;
    match (function, operands) {
        (Select, [x, y, chooser]) => by_component(ty, &|i| {
            let own = chooser.taint(i);
            join(chooser.words[i].select(y.taint(i), x.taint(i)), own & is_arbitrary(own))
        }),
        (Mix, [x, y, weight]) if x.scalar == Scalar::Float => {
            let words = weight.words.iter().map(|word| (1.0 - word.as_f32()).bits()).collect();
            let rest = Operand { words, ..weight.clone() };
            by_component(ty, &|i| {
                join_all([x.scaled_taint(i, &rest, i), y.scaled_taint(i, weight, i), weight.taint(i)])
            })
        }
        (Dot, [a, b]) => matrix_product(ty, a, b, b.components()),
        (Cross, [a, b]) => {
            by_component(ty, &|i| join_all([1, 2].map(|j| join(a.taint((i + j) % 3), b.taint((i + j) % 3)))))
        }
        // Asking is how a shader copes with a NaN.
        (IsNan | IsInf, [x]) => by_component(ty, &|i| x.taint(i) & is_arbitrary(x.taint(i))),
        (Bitcast, [x]) => x.taints.clone(),
        (Normalize | FaceForward | Reflect | Refract | OuterProduct | Inverse, _) => of_all(ty, operands),
        _ => componentwise(ty, operands),
    }
}

impl<'a> Lowerer<'a, '_> {
    /// The result of `expr`, which has evaluated `operands` and given `words`.
    pub(super) fn follow(&mut self, expr: &Expr, words: &Words, mut operands: Vec<Operand>) -> Operand {
        let ty = &expr.ty;
        let taints = match &expr.kind {
            // Their own lowering has left the result last.
            ExprKind::Variable(_)
            | ExprKind::Index(..)
            | ExprKind::Field(..)
            | ExprKind::Swizzle(..)
            | ExprKind::BlockElement { .. }
            | ExprKind::Conditional(_)
            | ExprKind::Assign { .. }
            | ExprKind::Sequence(_)
            | ExprKind::Call(..)
            | ExprKind::Atomic(..) => return operands.pop().expect("the result has been left"),
            ExprKind::Constant(_) => return self.constant_operand(expr, words),
            ExprKind::RuntimeLength(_) => by_component(ty, &|_| clean()),
            ExprKind::Construct(_) => operands.iter().flat_map(|part| part.taints.iter().copied()).collect(),
            ExprKind::Convert(_) | ExprKind::Unary(..) => componentwise(ty, &operands),
            ExprKind::Binary(op, _, right) => {
                return self.follow_binary(expr, *op, &right.ty, words, &operands);
            }
            ExprKind::Intrinsic(function, _) => of_intrinsic(*function, ty, &operands),
            ExprKind::Texture(_) | ExprKind::Image(_) => self.texel_taints(expr, &operands),
        };
        let mut result = Operand::new(ty, words, taints);
        match (&expr.kind, &operands[..]) {
            (ExprKind::Convert(_), [from]) => self.check_conversion(expr.at, from, &mut result),
            (ExprKind::Intrinsic(Intrinsic::Barrier, _), _) => self.check_barrier(expr.at),
            (&ExprKind::Intrinsic(function, _), _) => {
                self.check_domain(expr.at, function, &operands, &mut result);
                self.check_derivative(expr, &mut result);
            }
            _ => {}
        }
        self.check_operation_precision(expr, &operands, &mut result);
        result
    }

    /// `expr` applies `op` to the two `operands`, of which the second is a `right`.
    pub(super) fn follow_binary(
        &self,
        expr: &Expr,
        op: BinaryOp,
        right: &Type,
        words: &Words,
        operands: &[Operand],
    ) -> Operand {
        let (ty, a, b) = (&expr.ty, &operands[0], &operands[1]);
        let taints = match op {
            BinaryOp::Multiply | BinaryOp::BitAnd => by_component(ty, &|i| product_taint(a, i, b, i)),
            BinaryOp::MatrixProduct => {
                matrix_product(ty, a, b, right.numeric().map_or(1, |it| it.rows.into()))
            }
            BinaryOp::AllEqual | BinaryOp::AnyNotEqual => of_all(ty, operands),
            _ => componentwise(ty, operands),
        };
        let mut result = Operand::new(ty, words, taints);
        self.check_operator(expr.at, op, a, b, &mut result);
        self.check_operation_precision(expr, operands, &mut result);
        result
    }

    /// Makes one operand of the last two, the factors of a `product` that is being fused.
    #[inline(never)]
    pub(in crate::lower) fn shadow_product(&mut self, product: &Expr) {
        if self.shadow.is_some() {
            let (b, a, ty) = (self.pop(), self.pop(), &product.ty);
            let words = binary(BinaryOp::Multiply, (&a.words, ty), (&b.words, ty));
            let result = self.follow_binary(product, BinaryOp::Multiply, ty, &words, &[a, b]);
            self.push(result);
        }
    }

    fn constant_operand(&self, expr: &Expr, words: &Words) -> Operand {
        let text = "this constant expression is outside the domain of a function or an operator";
        let lanes = I32::splat(-i32::from(expr.constness.is_undefined));
        let taint = self.taint_where(expr.at, Hazard::Domain, text, lanes, &[]);
        let taints = words.iter().map(|_| taint).collect();
        Operand { precision: expr.constness.precision, ..Operand::new(&expr.ty, words, taints) }
    }
}
