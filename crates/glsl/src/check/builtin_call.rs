//! The nodes that calls of built-in functions become (GLSL 4.60 chapter 8). A function with `out`
//! parameters becomes assignments of nodes that have none.

use super::scope::Entity;
use super::{Checker, Identifier};
use crate::language::Since;
use crate::library::family::{Operation, Signature};
use crate::problem::{Result, ensure};
use crate::source::Position;
use crate::unit::Mode;
use crate::{BinaryOp, Direction, Expr, ExprKind, Intrinsic, Scalar, Stage, Type, UnaryOp};

fn intrinsic<const N: usize>(ty: &Type, function: Intrinsic, arguments: [&Expr; N]) -> Expr {
    Expr::new(ty.clone(), ExprKind::Intrinsic(function, arguments.map(Expr::clone).into()))
}

fn binary(ty: &Type, op: BinaryOp, left: &Expr, right: &Expr) -> Expr {
    Expr::new(ty.clone(), ExprKind::Binary(op, left.clone().into(), right.clone().into()))
}

impl Checker<'_> {
    pub(super) fn call_builtin(
        &mut self,
        operation: Operation,
        signature: Signature,
        arguments: Vec<Expr>,
        at: Position,
    ) -> Result<Expr> {
        use Intrinsic::{BitfieldExtract, BitfieldInsert, Clamp, Max, Min, Mix, Mod, SmoothStep, Step};
        let Signature { parameters, result } = signature;
        let widens = matches!(
            operation,
            Operation::Intrinsic(
                Mod | Min | Max | Clamp | Mix | Step | SmoothStep | BitfieldExtract | BitfieldInsert
            )
        );
        let mut operands = Vec::with_capacity(arguments.len());
        for (position, (argument, parameter)) in arguments.into_iter().zip(&parameters).enumerate() {
            operands.push(match result.numeric().zip(parameter.scalar()) {
                _ if operation.direction(position) == Direction::Out => argument,
                Some((shape, scalar)) if widens => self.adapt(argument, shape.with_scalar(scalar))?,
                _ => self.convert(argument, parameter.scalar())?,
            });
        }
        let kind = match operation {
            Operation::Intrinsic(function) => {
                self.check_intrinsic(function, &operands, at)?;
                ExprKind::Intrinsic(function, operands)
            }
            Operation::Binary(op) => {
                ExprKind::Binary(op, operands.remove(0).into(), operands.remove(0).into())
            }
            Operation::Not => ExprKind::Unary(UnaryOp::Not, operands.remove(0).into()),
            Operation::Transpose => {
                let Some(shape) = result.numeric() else { return Ok(operands.remove(0)) };
                let (rows, columns) = (shape.rows, shape.columns);
                let picks = (0..rows * columns).map(|entry| entry % rows * columns + entry / rows).collect();
                return self.swizzle(operands.remove(0).into_value(), shape, picks);
            }
            Operation::Modf
            | Operation::Frexp
            | Operation::AddCarry
            | Operation::SubtractBorrow
            | Operation::MultiplyExtended => {
                return self.call_with_outputs(operation, &parameters, operands, at);
            }
            Operation::OfThree(function) => {
                let last = operands.split_off(2);
                let first = self.node(result.clone(), ExprKind::Intrinsic(function, operands))?;
                ExprKind::Intrinsic(function, [first].into_iter().chain(last).collect())
            }
            Operation::Median => return self.median(operands, &result),
            Operation::Noise => {
                return Ok(Expr::constant(result.clone(), vec![0; result.words() as usize]).after(operands));
            }
            Operation::Ftransform => {
                let matrix = self.builtin_variable("gl_ModelViewProjectionMatrix", at)?;
                let vertex = self.builtin_variable("gl_Vertex", at)?;
                ExprKind::Binary(BinaryOp::MatrixProduct, matrix.into(), vertex.into())
            }
        };
        // A call is a constant expression only from GLSL 1.20.
        if self.has(Since::V120.or_es()) { self.node(result, kind) } else { self.unfolded_node(result, kind) }
    }

    /// The rules that a signature cannot state.
    fn check_intrinsic(&mut self, function: Intrinsic, arguments: &[Expr], at: Position) -> Result<()> {
        use Intrinsic::*;
        match (function, arguments) {
            (EmitVertex | EndPrimitive, [stream]) => {
                self.constant_integer(stream, "stream", at)?;
            }
            (InterpolateAtCentroid | InterpolateAtSample | InterpolateAtOffset, [interpolant, ..]) => {
                let is_input =
                    interpolant.root_variable().is_some_and(|id| self.unit.variable(id).mode == Mode::In);
                let mut part = interpolant;
                while let ExprKind::Index(base, _) = &part.kind {
                    part = base;
                }
                let is_allowed = match part.kind {
                    ExprKind::Swizzle(..) => self.has(Since::V440),
                    ExprKind::Field(..) => !self.enforces(Since::ES),
                    _ => true,
                };
                ensure!(
                    is_input && is_allowed,
                    at,
                    MustBe("what is interpolated", "an input, or an element of one")
                );
            }
            (Barrier, _) if self.stage == Stage::TessControl => {
                let enclosing = &self.enclosing;
                let in_main = enclosing.function.is_some_and(|id| &*self.unit.function(id).name == "main");
                let is_plain = in_main && enclosing.control_depth == 0 && !enclosing.has_return;
                ensure!(
                    is_plain,
                    at,
                    Misplaced("barrier", "`main', outside control flow and before any `return'")
                );
            }
            _ => {}
        }
        Ok(())
    }

    fn builtin_variable(&mut self, name: &str, at: Position) -> Result<Expr> {
        let name = Identifier { symbol: self.symbols.intern(name), at };
        match self.lookup(name) {
            Some(Entity::Variable(id)) => Ok(self.use_variable(id)),
            _ => self.undeclared(name),
        }
    }

    /// `value`, or a temporary that `effects` store it in, so that it can be used more than once.
    pub(super) fn reusable(&mut self, value: Expr, effects: &mut Vec<Expr>) -> Expr {
        if value.as_constant().is_some() { value } else { self.keep(value, effects) }
    }

    fn median(&mut self, operands: Vec<Expr>, ty: &Type) -> Result<Expr> {
        let mut effects = Vec::new();
        let kept: Vec<_> = operands.into_iter().map(|operand| self.reusable(operand, &mut effects)).collect();
        let mut apply = |function, a: &Expr, b: &Expr| {
            self.node(ty.clone(), ExprKind::Intrinsic(function, vec![a.clone(), b.clone()]))
        };
        let (low, high) =
            (apply(Intrinsic::Min, &kept[0], &kept[1])?, apply(Intrinsic::Max, &kept[0], &kept[1])?);
        let capped = apply(Intrinsic::Min, &high, &kept[2])?;
        Ok(apply(Intrinsic::Max, &low, &capped)?.after(effects))
    }

    #[inline(never)]
    fn call_with_outputs(
        &mut self,
        operation: Operation,
        parameters: &[Type],
        operands: Vec<Expr>,
        at: Position,
    ) -> Result<Expr> {
        let (mut effects, mut inputs, mut places) = (Vec::new(), Vec::new(), Vec::new());
        for (position, mut operand) in operands.into_iter().enumerate() {
            if operation.direction(position) == Direction::Out {
                self.mark_written(&operand, at)?;
                self.fix_indices(&mut operand, &mut effects);
                places.push(operand);
            } else {
                inputs.push(self.keep(operand, &mut effects));
            }
        }
        let (x, y, ty) = (&inputs[0], &inputs[inputs.len() - 1], &parameters[0]);
        let is_less = |a, b| {
            let mask =
                ty.numeric().map_or(Type::BOOL, |shape| Type::Numeric(shape.with_scalar(Scalar::Bool)));
            Expr::new(ty.clone(), ExprKind::Convert(binary(&mask, BinaryOp::Less, a, b).into()))
        };
        let (result, outputs) = match operation {
            Operation::Modf => {
                let whole = intrinsic(ty, Intrinsic::Trunc, [x]);
                (Some(binary(ty, BinaryOp::Subtract, x, &whole)), vec![whole])
            }
            Operation::Frexp => {
                let exponent = intrinsic(&parameters[1], Intrinsic::FrexpExponent, [x]);
                (Some(intrinsic(ty, Intrinsic::FrexpSignificand, [x])), vec![exponent])
            }
            Operation::AddCarry => {
                let sum = binary(ty, BinaryOp::Add, x, y);
                (Some(sum.clone()), vec![is_less(&sum, x)])
            }
            Operation::SubtractBorrow => (Some(binary(ty, BinaryOp::Subtract, x, y)), vec![is_less(x, y)]),
            _ => (
                None,
                vec![intrinsic(ty, Intrinsic::MultiplyHigh, [x, y]), binary(ty, BinaryOp::Multiply, x, y)],
            ),
        };
        for (place, value) in places.into_iter().zip(outputs) {
            let value = self.convert(value, place.ty.scalar())?;
            effects.push(Expr::assignment(place, value));
        }
        match result {
            Some(result) => Ok(result.after(effects)),
            None => self.node(Type::Void, ExprKind::Sequence(effects)),
        }
    }
}
