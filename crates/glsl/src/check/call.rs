//! The nodes that calls become (GLSL 3.30 section 6.1.1 and chapter 8).

use super::overload::Target;
use super::scope::Entity;
use super::{Checker, Identifier};
use crate::language::Since;
use crate::library::functions::{Operation, Signature};
use crate::library::texture::{Role, TextureSignature};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::unit::Formal;
use crate::{
    BinaryOp, Direction, Expr, ExprKind, FunctionId, Intrinsic, LIMITS, Sampler, TextureCall, TextureOp,
    Type, UnaryOp,
};

impl Checker<'_> {
    #[inline(never)]
    pub(super) fn call(&mut self, name: Identifier, arguments: Vec<Expr>) -> Result<Expr> {
        match self.resolve(name, &arguments)? {
            Target::User(id) => self.call_user(id, arguments, name.at),
            Target::Builtin(operation, signature) => {
                self.call_builtin(operation, signature, arguments, name.at)
            }
            Target::Texture(op, kind, signature) => {
                self.call_texture(op, kind, signature, arguments, name.at)
            }
        }
    }

    fn call_user(&mut self, id: FunctionId, arguments: Vec<Expr>, at: Position) -> Result<Expr> {
        let (mut passed, mut effects, mut copies_out) =
            (Vec::with_capacity(arguments.len()), Vec::new(), Vec::new());
        for (position, mut argument) in arguments.into_iter().enumerate() {
            let Formal { ty, direction, .. } = self.unit.function(id).formals[position].clone();
            if direction != Direction::In {
                self.mark_written(&argument, at)?;
            }
            passed.push(if direction == Direction::In || argument.ty.is(&ty) {
                self.convert(argument, ty.scalar())?
            } else {
                self.fix_indices(&mut argument, &mut effects);
                let temporary = self.temporary(&ty);
                let converted = self.convert(temporary.clone(), argument.ty.scalar())?;
                copies_out.push(Expr::assignment(argument, converted));
                temporary
            });
        }
        self.enclosing.calls.push(id);
        self.call_graph.extend(self.enclosing.function.map(|caller| (caller, id)));
        let call = self.node(self.unit.function(id).result.clone(), ExprKind::Call(id, passed))?;
        if copies_out.is_empty() {
            return Ok(call);
        }
        if call.ty == Type::Void {
            effects.push(call);
            effects.append(&mut copies_out);
            return self.node(Type::Void, ExprKind::Sequence(effects));
        }
        let result = self.keep(call, &mut effects);
        effects.append(&mut copies_out);
        Ok(result.after(effects))
    }

    /// Evaluates the indices of a place in `effects`, so that a call cannot move it.
    fn fix_indices(&mut self, place: &mut Expr, effects: &mut Vec<Expr>) {
        if let ExprKind::Index(base, _) | ExprKind::Field(base, _) | ExprKind::Swizzle(base, _) =
            &mut place.kind
        {
            self.fix_indices(base, effects);
        }
        if let ExprKind::Index(_, index) = &mut place.kind
            && index.as_constant().is_none()
        {
            let value = std::mem::replace(&mut **index, Expr::int(0));
            **index = self.keep(value, effects);
        }
    }

    fn call_builtin(
        &mut self,
        operation: Operation,
        signature: Signature,
        arguments: Vec<Expr>,
        at: Position,
    ) -> Result<Expr> {
        use Intrinsic::{Clamp, Max, Min, Mix, Mod, SmoothStep, Step};
        let Signature { parameters, result } = signature;
        let widens =
            matches!(operation, Operation::Intrinsic(Mod | Min | Max | Clamp | Mix | Step | SmoothStep));
        let mut operands = Vec::with_capacity(arguments.len());
        for (argument, parameter) in arguments.into_iter().zip(&parameters) {
            operands.push(match result.numeric() {
                Some(shape) if widens => self.adapt(argument, shape)?,
                _ => self.convert(argument, parameter.scalar())?,
            });
        }
        let kind = match operation {
            Operation::Intrinsic(intrinsic) => ExprKind::Intrinsic(intrinsic, operands),
            Operation::Binary(op) => {
                ExprKind::Binary(op, operands.remove(0).into(), operands.remove(0).into())
            }
            Operation::Not => ExprKind::Unary(UnaryOp::Not, operands.remove(0).into()),
            Operation::Transpose => {
                let (rows, columns) = result.numeric().map_or((1, 1), |shape| (shape.rows, shape.columns));
                let picks = (0..rows * columns).map(|word| word % rows * columns + word / rows).collect();
                ExprKind::Swizzle(operands.remove(0).into_value().into(), picks)
            }
            Operation::Modf => return self.modf(operands.remove(0), operands.remove(0), at),
            Operation::Noise => {
                return Ok(Expr::constant(result.clone(), vec![0; result.words() as usize]).after(operands));
            }
            Operation::Ftransform => {
                let matrix = self.builtin_variable("gl_ModelViewProjectionMatrix", at)?;
                ExprKind::Binary(
                    BinaryOp::MatrixProduct,
                    matrix.into(),
                    self.builtin_variable("gl_Vertex", at)?.into(),
                )
            }
        };
        // A call is a constant expression only from GLSL 1.20.
        if self.has(Since::V120.or_es()) { self.node(result, kind) } else { self.unfolded_node(result, kind) }
    }

    fn builtin_variable(&mut self, name: &str, at: Position) -> Result<Expr> {
        let name = Identifier { symbol: self.symbols.intern(name), at };
        match self.lookup(name) {
            Some(Entity::Variable(id)) => Ok(self.use_variable(id)),
            _ => self.undeclared(name),
        }
    }

    fn modf(&mut self, value: Expr, whole_part: Expr, at: Position) -> Result<Expr> {
        self.mark_written(&whole_part, at)?;
        let (ty, mut effects) = (value.ty.clone(), Vec::new());
        let value = self.keep(value, &mut effects);
        let truncated = Expr::new(ty.clone(), ExprKind::Intrinsic(Intrinsic::Trunc, vec![value.clone()]));
        let stored = Expr::assignment(whole_part, truncated);
        Ok(self.node(ty, ExprKind::Binary(BinaryOp::Subtract, value.into(), stored.into()))?.after(effects))
    }

    fn call_texture(
        &mut self,
        op: TextureOp,
        kind: Sampler,
        signature: TextureSignature,
        mut arguments: Vec<Expr>,
        at: Position,
    ) -> Result<Expr> {
        let TextureSignature { parameters, result, reference, projector } = signature;
        let sampler = arguments.remove(0);
        let (mut coordinates, mut level, mut gradients, mut offset) = (None, None, Vec::new(), [0; 3]);
        for (argument, (role, ty)) in arguments.into_iter().zip(parameters) {
            let argument = self.convert(argument, ty.scalar())?;
            match role {
                Role::Coordinates => coordinates = Some(argument),
                Role::Level => level = Some(argument),
                Role::Gradient => gradients.push(argument),
                Role::Offset => offset = self.texel_offset(&argument, at)?,
            }
        }
        let gradients = gradients.try_into().ok();
        let call = TextureCall {
            op,
            kind,
            sampler,
            coordinates,
            reference,
            projector,
            level,
            gradients,
            offset,
            dynamic_offset: None,
        };
        self.node(result, ExprKind::Texture(call.into()))
    }

    fn texel_offset(&mut self, argument: &Expr, at: Position) -> Result<[i8; 3]> {
        ensure!(argument.as_constant().is_some(), at, NotConstant("a texel offset"));
        let mut offset = [0; 3];
        for (axis, &word) in offset.iter_mut().zip(argument.as_constant().unwrap_or_default()) {
            *axis = (word as i32).clamp(LIMITS.min_texel_offset, LIMITS.max_texel_offset) as i8;
            if i32::from(*axis) != word as i32 {
                self.diagnostics.warn(at, Problem::OffsetRange(word as i32));
            }
        }
        Ok(offset)
    }
}
