//! Subroutine types, their functions, and calls through their uniforms (GLSL 4.60 section 6.1.2).

use super::qualifiers::{Class, Qualifiers};
use super::scope::Entity;
use super::{Checker, Identifier};
use crate::language::Feature;
use crate::problem::{Problem, Result, ensure};
use crate::types::type_list;
use crate::unit::{Formal, Prototype, Subroutine};
use crate::{Direction, Expr, FunctionId, Memory, Type};

impl Checker<'_> {
    /// The end of `subroutine vec4 name(...);`
    pub(super) fn subroutine_type(
        &mut self,
        name: Identifier,
        mut prototype: Prototype,
        qualifiers: &Qualifiers,
    ) -> Result<()> {
        qualifiers.forbid(&[Class::Index], "a subroutine type")?;
        let ty = Type::Subroutine(prototype.name.clone());
        self.declare(name, Entity::Type(ty.clone()))?;
        let selector = Formal {
            ty,
            precision: None,
            direction: Direction::In,
            constant: true,
            memory: Memory::default(),
        };
        prototype.formals.insert(0, selector);
        self.subroutine_types.insert(prototype.name.clone(), FunctionId(self.unit.functions.len() as u32));
        self.unit.functions.push(Prototype { subroutine: Some(Subroutine::Type), ..prototype });
        self.expect(";")
    }

    /// Notes the subroutine types, if any, that `qualifiers` give function `id`.
    pub(super) fn mark_subroutine(
        &mut self,
        id: FunctionId,
        qualifiers: &Qualifiers,
        defines: bool,
        name: Identifier,
    ) -> Result<()> {
        let function = self.unit.function(id);
        let (at, overloads) = (name.at, &self.overloads[&name.symbol]);
        // A function that a uniform can choose is known by its name alone.
        let is_chosen =
            qualifiers.subroutine.is_some() || self.unit.function(overloads[0]).subroutine.is_some();
        ensure!(!is_chosen || overloads.len() == 1, at, Redeclared(function.name.clone()));
        let Some(types) = qualifiers.subroutine.clone() else {
            return qualifiers.forbid(&[Class::Index], "a function that is no subroutine");
        };
        ensure!(defines, at, Qualifier("subroutine", "a prototype"));
        for name in &types {
            let type_id = self.subroutine_types[name];
            let Prototype { result, formals, .. } = self.unit.function(type_id);
            let agrees = |(a, b): (&Formal, &Formal)| a.ty.is(&b.ty) && a.direction == b.direction;
            let same = formals.len() == function.formals.len() + 1
                && formals[1..].iter().zip(&function.formals).all(agrees);
            ensure!(same && result.is(&function.result), at, Mismatch(name.clone(), "parameters or result"));
            self.call_graph.push((type_id, id));
        }
        let index = qualifiers.traits.index;
        if index.is_some() {
            self.require(Feature::UNIFORM_LOCATIONS, at)?;
        }
        self.unit.functions[id.0 as usize].subroutine = Some(Subroutine::Function { types, index });
        Ok(())
    }

    /// The arguments after `uniform`, a subroutine uniform or an element of an array of them.
    #[inline(never)]
    pub(super) fn call_subroutine(&mut self, uniform: Expr) -> Result<Expr> {
        let (at, name) = (self.at(), uniform.ty.to_string());
        let id = self.subroutine_types[&*name];
        let mut arguments = self.nested(Self::arguments)?;
        let call = format!("{name}({})", type_list(arguments.iter().map(|argument| &argument.ty)));
        arguments.insert(0, uniform);
        if self.fits_function(id, &arguments).is_none() {
            return Problem::NoOverload { call, candidates: String::new() }.at(at);
        }
        self.call_user(id, arguments, at)
    }
}
