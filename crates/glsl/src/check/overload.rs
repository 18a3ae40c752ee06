//! Chooses the function that a call names (GLSL 3.30 section 6.1).

use super::{Checker, Identifier};
use crate::language::Since;
use crate::library::functions::{Operation, Signature, families};
use crate::library::texture::{TextureFunction, TextureSignature};
use crate::problem::{Problem, Result};
use crate::types::type_list;
use crate::{Direction, Expr, FunctionId, Numeric, Sampler, TextureOp, Type};

/// How well arguments suit parameters.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    None,
    Converted,
    Exact,
}

pub enum Target {
    User(FunctionId),
    Builtin(Operation, Signature),
    Texture(TextureOp, Sampler, TextureSignature),
}

impl Checker<'_> {
    fn fit<'t>(
        &self,
        arguments: &[Expr],
        parameters: impl ExactSizeIterator<Item = (&'t Type, Direction)>,
    ) -> Fit {
        if arguments.len() != parameters.len() {
            return Fit::None;
        }
        let each = arguments.iter().zip(parameters).map(|(argument, (ty, direction))| match direction {
            _ if argument.ty.is(ty) => Fit::Exact,
            Direction::In if self.converts(&argument.ty, ty) => Fit::Converted,
            Direction::Out if self.converts(ty, &argument.ty) => Fit::Converted,
            _ => Fit::None,
        });
        each.min().unwrap_or(Fit::Exact)
    }

    pub(super) fn resolve(&self, name: Identifier, arguments: &[Expr]) -> Result<Target> {
        let overloads = self.overloads.get(&name.symbol).map_or(&[][..], Vec::as_slice);
        let mut converted = Vec::new();
        for &id in overloads {
            let formals = self.unit.function(id).formals.iter();
            match self.fit(arguments, formals.map(|formal| (&formal.ty, formal.direction))) {
                Fit::Exact => return Ok(Target::User(id)),
                Fit::Converted => converted.push(id),
                Fit::None => {}
            }
        }
        // Before GLSL 1.30, declaring a function hides every built-in of its name.
        let hidden = !overloads.is_empty() && !self.has(Since::V130.or_es());
        let text = self.symbols.name(name.symbol);
        let builtin = if hidden { None } else { self.resolve_builtin(text, arguments) };
        match (builtin, &converted[..]) {
            (Some((Fit::Exact, target)), _) | (Some((_, target)), []) => Ok(target),
            (_, &[id]) => Ok(Target::User(id)),
            (_, []) => self.no_overload(name, arguments, overloads),
            _ => Problem::Ambiguous(format!("{text}({})", type_list(arguments.iter().map(|a| &a.ty))))
                .at(name.at),
        }
    }

    pub(super) fn is_builtin_function(&self, name: &str) -> bool {
        families(name).iter().any(|family| family.is_available(self.language, self.stage))
            || TextureFunction::named(name).is_some_and(|function| self.has(function.since(self.stage)))
    }

    fn resolve_builtin(&self, name: &str, arguments: &[Expr]) -> Option<(Fit, Target)> {
        if let [Expr { ty: Type::Sampler(kind), .. }, rest @ ..] = arguments {
            let function =
                TextureFunction::named(name).filter(|function| self.has(function.since(self.stage)))?;
            let types: Vec<_> = rest.iter().map(|argument| &argument.ty).collect();
            let signature = function.signature(*kind, &types, self.stage)?;
            let fit = self.fit(rest, signature.parameters.iter().map(|(_, ty)| (ty, Direction::In)));
            return (fit != Fit::None).then_some((fit, Target::Texture(function.op, *kind, signature)));
        }
        let shapes: Vec<Numeric> =
            arguments.iter().map(|argument| argument.ty.numeric()).collect::<Option<_>>()?;
        let mut converted = None;
        for family in families(name).iter().filter(|family| family.is_available(self.language, self.stage)) {
            let direction = |i| {
                if (family.operation, i) == (Operation::Modf, 1) { Direction::Out } else { Direction::In }
            };
            for signature in family.signatures(&shapes) {
                let fit = self.fit(
                    arguments,
                    signature.parameters.iter().enumerate().map(|(i, ty)| (ty, direction(i))),
                );
                let found = Some((fit, Target::Builtin(family.operation, signature)));
                match fit {
                    Fit::Exact => return found,
                    Fit::Converted => converted = converted.or(found),
                    Fit::None => {}
                }
            }
        }
        converted
    }

    #[cold]
    fn no_overload<T>(
        &self,
        identifier: Identifier,
        arguments: &[Expr],
        overloads: &[FunctionId],
    ) -> Result<T> {
        const SHOWN: usize = 8;
        let name = self.name(identifier.symbol);
        let builtin = (families(&name).first().map(|family| (family.since, family.stage)))
            .or_else(|| TextureFunction::named(&name).map(|function| (function.since(self.stage), None)));
        match (builtin, overloads) {
            (None, []) => return self.undeclared(identifier),
            (Some((since, _)), []) if !self.has(since) => self.unavailable(name, since),
            (Some((_, Some(stage))), []) if stage != self.stage => Problem::WrongStage(name, self.stage),
            _ => {
                let candidate =
                    |id: &FunctionId| format!("; there is `{}'", self.unit.function(*id).signature());
                let call = format!("{name}({})", type_list(arguments.iter().map(|argument| &argument.ty)));
                Problem::NoOverload {
                    call,
                    candidates: overloads.iter().take(SHOWN).map(candidate).collect(),
                }
            }
        }
        .at(identifier.at)
    }
}
