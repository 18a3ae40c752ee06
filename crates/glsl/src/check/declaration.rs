//! Declarations of variables (GLSL 3.30 section 4.3).

use super::qualifiers::{Class, Qualifiers, class_of};
use super::scope::Entity;
use super::{Checker, Identifier};
use crate::language::Feature;
use crate::library::variables::array_limit;
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::token::Kind;
use crate::unit::{Declaration, Initializer, Mode};
use crate::{Block, Expr, ExprKind, Stage, Statement, Type, UNSIZED, VariableId};

impl Checker<'_> {
    /// Whether the next tokens start a declaration, rather than an expression.
    pub(super) fn at_declaration(&mut self) -> bool {
        if let Kind::Fixed(word) = self.peek().kind {
            return class_of(word).is_some() || matches!(word, "struct" | "precision" | "layout" | "void");
        }
        if self.named_type().is_none() {
            return false;
        }
        // A constructor has `(` after the type and its brackets.
        let mut depth = 0usize;
        let mut after_type = self.tokens[self.cursor + 1..].iter().skip_while(|token| {
            let inside = depth > 0 || token.is("[");
            depth = (depth + usize::from(token.is("["))).saturating_sub(token.is("]").into());
            inside
        });
        !after_type.next().is_some_and(|token| token.is("("))
    }

    /// Any declaration, with its `;` or body. Initialisers become statements in `code`.
    pub(super) fn declaration(&mut self, code: &mut Block) -> Result<()> {
        if self.accept("precision") {
            return self.default_precision();
        }
        let qualifiers = self.qualifiers()?;
        let at = self.at();
        if qualifiers.storage.is_some() && self.accept(";") {
            return self.default_layout(&qualifiers, at);
        }
        if let Kind::Word(_) = self.peek().kind {
            if qualifiers.storage.is_some() && self.peek_ahead(1).is("{") {
                return self.interface_block(&qualifiers);
            }
            if qualifiers.traits.invariant && [",", ";"].iter().any(|next| self.peek_ahead(1).is(next)) {
                return self.invariant_redeclaration(&qualifiers);
            }
        }
        let base = self.specifier()?;
        if self.accept(";") {
            if qualifiers.traits.precision.is_some() {
                self.precision(&base, qualifiers.traits.precision, at)?;
            }
            return qualifiers.allow(&[Class::Storage, Class::Precision], "an empty declaration");
        }
        if self.peek_ahead(1).is("(") {
            return self.function(&qualifiers, base);
        }
        loop {
            self.variable(&qualifiers, base.clone(), code)?;
            if !self.accept(",") {
                return self.expect(";");
            }
        }
    }

    pub(super) fn mode(&self, qualifiers: &Qualifiers, at: Position) -> Result<Mode> {
        let global = self.scopes.is_global();
        let Some(storage) = qualifiers.storage.filter(|&storage| storage != "const") else {
            return Ok(if global { Mode::Global } else { Mode::Local });
        };
        if !global || storage == "inout" {
            return Problem::Qualifier(storage, if global { "a global" } else { "a local variable" }).at(at);
        }
        Ok(match (storage, self.stage) {
            ("uniform", _) => Mode::Uniform,
            ("attribute", Stage::Vertex) | ("varying", Stage::Fragment) => Mode::In,
            ("varying", _) => Mode::Out,
            ("in", _) => self.require(Feature::GLOBAL_IN_OUT, at).map(|()| Mode::In)?,
            ("out", _) => self.require(Feature::GLOBAL_IN_OUT, at).map(|()| Mode::Out)?,
            _ => return Problem::WrongStage(storage.into(), self.stage).at(at),
        })
    }

    /// One declarator and its initialiser.
    pub(super) fn variable(
        &mut self,
        qualifiers: &Qualifiers,
        base: Type,
        code: &mut Block,
    ) -> Result<VariableId> {
        let name = self.identifier()?;
        let ty = self.array_suffix(base)?;
        let mut declaration =
            Declaration::new(self.name(name.symbol), ty, self.mode(qualifiers, name.at)?, name.at);
        declaration.constant = qualifiers.storage == Some("const");
        declaration.traits = qualifiers.traits;
        declaration.traits.precision =
            self.precision(&declaration.ty, qualifiers.traits.precision, name.at)?;
        if declaration.name.starts_with("gl_") {
            return self.redeclare_builtin(name, &declaration, qualifiers);
        }
        self.check_variable(&declaration, qualifiers)?;
        if self.stage == Stage::Geometry && declaration.mode == Mode::In {
            let Type::Array(element, length) = declaration.ty else {
                return Problem::InputNotArray.at(name.at);
            };
            declaration.ty = Type::Array(element, self.input_length(length, name.at)?);
        }

        // The name is not in scope in its own initialiser (section 4.2.2).
        let value = if self.accept("=") { Some(self.initializer(&mut declaration)?) } else { None };
        ensure!(value.is_some() || !declaration.constant, name.at, NoInitializer(declaration.name));
        self.check_sized_in_es(&declaration.ty, name.at)?;
        let assigned = !declaration.constant && declaration.mode != Mode::Uniform;
        let id = self.declare_variable(name, declaration)?;
        if let Some(value) = value.filter(|_| assigned) {
            let target = Expr::new(value.ty.clone(), ExprKind::Variable(id));
            code.push(Statement::Expr(Expr::assignment(target, value)));
        }
        Ok(id)
    }

    fn declare_variable(&mut self, name: Identifier, declaration: Declaration) -> Result<VariableId> {
        if let Some(&Entity::Variable(id)) = self.scopes.find_here(name.symbol)
            && let earlier = self.unit.variable(id)
            && earlier.ty.is_unsized()
            && earlier.block.is_none()
            && declaration.ty.is_array()
        {
            self.resize(id, &declaration)?;
            let earlier = self.variable_mut(id);
            (earlier.constant, earlier.initializer) = (declaration.constant, declaration.initializer);
            return Ok(id);
        }
        let is_stored = declaration.mode == Mode::Local && !declaration.constant;
        let id = self.add_variable(declaration);
        self.undeclared_locals.extend(is_stored.then_some(id));
        self.declare(name, Entity::Variable(id))?;
        Ok(id)
    }

    /// Gives an array that was declared without a size the type of its redeclaration.
    pub(super) fn resize(&mut self, id: VariableId, new: &Declaration) -> Result<()> {
        let old = self.variable_mut(id);
        let same_element = new.ty.is_array() && old.ty.without_arrays().is(new.ty.without_arrays());
        ensure!(same_element, new.at, Mismatch(new.name.clone(), "type"));
        ensure!(old.mode == new.mode, new.at, Mismatch(new.name.clone(), "storage qualifier"));
        if let Some(length) = new.ty.array_length().filter(|&length| length != UNSIZED) {
            let needed = old.usage.elements[0];
            ensure!(length >= needed, new.at, SizeTooSmall(new.name.clone(), needed));
            let limit = array_limit(old.origin).unwrap_or(length);
            ensure!(length <= limit, new.at, Limit("elements in this built-in array", limit as usize));
            old.ty = new.ty.clone();
        }
        Ok(())
    }

    fn initializer(&mut self, declaration: &mut Declaration) -> Result<Expr> {
        let at = self.at();
        match declaration.mode {
            Mode::In => return Problem::Initialized("an input").at(at),
            Mode::Out => return Problem::Initialized("an output").at(at),
            Mode::Uniform => self.require(Feature::UNIFORM_INITIALIZERS, at)?,
            _ => {}
        }
        ensure!(!declaration.ty.contains_sampler(), at, Initialized("a sampler"));
        let value = self.assignment()?;
        self.check_whole_value(&value.ty, at)?;
        if let (Type::Array(_, length @ UNSIZED), Some(given)) =
            (&mut declaration.ty, value.ty.array_length())
        {
            *length = given;
        }
        let value = self.coerce(value, &declaration.ty, "the initialiser", at)?;
        let must_be_constant = declaration.constant
            || declaration.mode == Mode::Uniform
            || (declaration.mode == Mode::Global && self.language.is_es());
        declaration.initializer = Some(match &value.kind {
            ExprKind::Constant(words) => Initializer::Constant(words.clone()),
            _ if must_be_constant => return Problem::NotConstant("this initialiser").at(at),
            _ => Initializer::Computed,
        });
        Ok(value)
    }
}
