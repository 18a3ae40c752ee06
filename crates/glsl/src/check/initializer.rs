//! Initialisers: expressions, and lists in braces (GLSL 4.60 section 4.1.11).

use super::Checker;
use crate::language::{Feature, Since};
use crate::problem::{Problem, Result, ensure};
use crate::unit::{Declaration, Initializer, Mode};
use crate::{Expr, ExprKind, Type, UNSIZED};

/// `declared`, with the lengths that it leaves out taken from `given`.
pub fn fill_lengths(declared: &Type, given: &Type) -> Type {
    match (declared, given) {
        (Type::Array(element, length), Type::Array(given_element, given_length)) => {
            fill_lengths(element, given_element).array(if *length == UNSIZED {
                *given_length
            } else {
                *length
            })
        }
        _ => declared.clone(),
    }
}

impl Checker<'_> {
    /// What follows the `=` of a declaration.
    pub(super) fn initializer(&mut self, declaration: &mut Declaration) -> Result<Expr> {
        let at = self.at();
        match declaration.mode {
            Mode::In => return Problem::Initialized("an input").at(at),
            Mode::Out if self.language.is_lenient() => {}
            Mode::Out => return Problem::Initialized("an output").at(at),
            Mode::Shared | Mode::Buffer => return Problem::Initialized("a shared variable").at(at),
            Mode::Uniform => self.require(Feature::UNIFORM_INITIALIZERS, at)?,
            Mode::Local | Mode::Global => {}
        }
        ensure!(!declaration.ty.contains_opaque(), at, Initialized("an opaque variable"));
        let value = self.initial_value(&declaration.ty)?;
        self.check_whole_value(&value.ty, at)?;
        declaration.ty = value.ty.clone();
        let is_global = declaration.mode == Mode::Global;
        let must_be_constant = declaration.mode == Mode::Uniform
            || (is_global && self.enforces(if declaration.constant { Since::ALWAYS } else { Since::ES }))
            || (declaration.constant && !self.has(Feature::COMPUTED_CONSTANTS.since));
        declaration.initializer = Some(match &value.kind {
            ExprKind::Constant(words) => Initializer::Constant(words.clone()),
            _ if must_be_constant => return Problem::NotConstant("this initialiser").at(at),
            _ => Initializer::Computed,
        });
        Ok(value)
    }

    /// A value of type `ty`, which gives it any lengths that it lacks.
    fn initial_value(&mut self, ty: &Type) -> Result<Expr> {
        let at = self.at();
        if self.accept("{") {
            self.require(Feature::INITIALIZER_LISTS, at)?;
            return self.nested(|this| this.initializer_list(ty));
        }
        let value = self.assignment()?;
        let ty = fill_lengths(ty, &value.ty);
        self.coerce(value, &ty, "the initialiser", at)
    }

    /// What follows a `{`.
    #[inline(never)]
    fn initializer_list(&mut self, ty: &Type) -> Result<Expr> {
        let (at, mut parts) = (self.at(), Vec::new());
        loop {
            let part = match (ty, ty.element()) {
                (Type::Struct(structure), _) => {
                    structure.fields.get(parts.len()).map(|field| field.ty.clone())
                }
                (_, Some((element, _))) => Some(element),
                (_, None) => return Problem::BadType("something initialised in braces", ty.clone()).at(at),
            };
            let Some(part) = part else { return Problem::ConstructorArguments(ty.clone(), "many").at(at) };
            parts.push(self.initial_value(&part)?);
            if !self.accept(",") || self.peek().is("}") {
                break;
            }
        }
        self.expect("}")?;
        // Unlike a constructor's, a lone argument does not fill a vector or matrix.
        let is_short = ty.element().is_some_and(|(_, length)| parts.len() < length as usize);
        ensure!(!is_short, at, ConstructorArguments(ty.clone(), "few"));
        self.construct(ty.clone(), parts, at)
    }
}
