//! The nodes that calls become (GLSL 4.60 section 6.1.1).

use super::overload::Target;
use super::{Checker, Identifier};
use crate::problem::Result;
use crate::source::Position;
use crate::unit::Formal;
use crate::{Direction, Expr, ExprKind, FunctionId, Type};

impl Checker<'_> {
    #[inline(never)]
    pub(super) fn call(&mut self, name: Identifier, arguments: Vec<Expr>) -> Result<Expr> {
        self.operation_at = name.at;
        match self.resolve(name, &arguments)? {
            Target::User(id) => self.call_user(id, arguments, name.at),
            Target::Builtin(operation, signature) => {
                self.call_builtin(operation, signature, arguments, name.at)
            }
            Target::Texture(op, kind, signature) => {
                self.call_texture(op, kind, signature, arguments, name.at)
            }
            Target::Memory(function, signature) => self.call_memory(function, signature, arguments, name.at),
        }
    }

    pub(super) fn call_user(&mut self, id: FunctionId, arguments: Vec<Expr>, at: Position) -> Result<Expr> {
        self.operation_at = at;
        let (mut passed, mut effects, mut copies_out) =
            (Vec::with_capacity(arguments.len()), Vec::new(), Vec::new());
        for (position, mut argument) in arguments.into_iter().enumerate() {
            let Formal { ty, direction, memory, .. } = self.unit.function(id).formals[position].clone();
            self.check_memory_kept(&argument, memory, at)?;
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
    pub(super) fn fix_indices(&mut self, place: &mut Expr, effects: &mut Vec<Expr>) {
        if let ExprKind::Index(base, _) | ExprKind::Field(base, _) | ExprKind::Swizzle(base, _) =
            &mut place.kind
        {
            self.fix_indices(base, effects);
        }
        if let ExprKind::Index(_, index) | ExprKind::BlockElement { index, .. } = &mut place.kind
            && index.as_constant().is_none()
        {
            let value = std::mem::replace(&mut **index, Expr::int(0));
            **index = self.keep(value, effects);
        }
    }
}
