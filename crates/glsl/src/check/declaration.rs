//! Declarations of variables (GLSL 4.60 section 4.3).

use super::qualifiers::{Class, Qualifiers, VARYING_OUT, class_of};
use super::scope::Entity;
use super::specifier::{check_size, has_unsized};
use super::{Checker, Identifier};
use crate::language::{Feature, Since};
use crate::library::variables::array_limit;
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::token::Kind;
use crate::unit::{Declaration, Mode};
use crate::{Block, Expr, ExprKind, Stage, Statement, Type, UNSIZED, VariableId};

impl Checker<'_> {
    /// Whether the next tokens start a declaration, rather than an expression.
    pub(super) fn at_declaration(&mut self) -> bool {
        if let Kind::Fixed(word) = self.peek().kind {
            return class_of(word).is_some()
                || matches!(word, "struct" | "precision" | "layout" | "void" | "atomic_uint")
                || (word == "unsigned" && !self.peek_ahead(2).is("("));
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
            let requalifies = qualifiers.traits.invariant || qualifiers.has(Class::Precise);
            if requalifies && [",", ";"].iter().any(|next| self.peek_ahead(1).is(next)) {
                return self.requalify(&qualifiers);
            }
        }
        let base = self.specifier()?;
        if self.accept(";") {
            return self.empty_declaration(&qualifiers, base, at);
        }
        if self.peek_ahead(1).is("(") {
            return self.function(&qualifiers, base);
        }
        // The grammar lets the first declarator be empty, as in `int, a;`.
        self.accept(",");
        loop {
            self.variable(&qualifiers, base.clone(), code)?;
            if !self.accept(",") {
                return self.expect(";");
            }
        }
    }

    /// A type with no name after it.
    fn empty_declaration(&mut self, qualifiers: &Qualifiers, ty: Type, at: Position) -> Result<()> {
        if qualifiers.traits.precision.is_some() {
            self.precision(&ty, qualifiers.traits.precision, at)?;
        }
        ensure!(!(has_unsized(&ty) && self.enforces(Since::ES)), at, Unsized("GLSL ES"));
        ensure!(qualifiers.storage != Some("buffer"), at, Qualifier("buffer", "anything but a block"));
        if ty == Type::AtomicCounter && qualifiers.has(Class::Binding) {
            return self.default_counter_offset(qualifiers, at);
        }
        if self.has(Feature::ANY_QUALIFIER_ORDER.since) {
            return Ok(());
        }
        qualifiers.allow(&[Class::Const, Class::Storage, Class::Precision], "an empty declaration")
    }

    pub(super) fn mode(&self, qualifiers: &Qualifiers, at: Position) -> Result<Mode> {
        let global = self.scopes.is_global();
        let Some(storage) = qualifiers.storage else {
            return Ok(if global { Mode::Global } else { Mode::Local });
        };
        ensure!(global, at, Qualifier(storage, "a local variable"));
        ensure!(!qualifiers.has(Class::Const), at, QualifierClash("const", storage));
        let is_compute = self.stage == Stage::Compute;
        Ok(match (storage, self.stage) {
            ("uniform", _) => Mode::Uniform,
            ("buffer", _) => Mode::Buffer,
            ("shared", Stage::Compute) => Mode::Shared,
            ("attribute", Stage::Vertex) | ("varying", Stage::Fragment) => Mode::In,
            ("varying" | VARYING_OUT, _) if !is_compute => Mode::Out,
            ("in", _) => self.require(Feature::GLOBAL_IN_OUT, at).map(|()| Mode::In)?,
            ("out", _) if !is_compute => self.require(Feature::GLOBAL_IN_OUT, at).map(|()| Mode::Out)?,
            ("inout", Stage::Fragment) => {
                self.require(Feature::GLOBAL_IN_OUT, at)?;
                self.require(Feature::FETCHED_OUTPUTS, at).map(|()| Mode::Out)?
            }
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
        declaration.constant = qualifiers.has(Class::Const);
        declaration.traits = qualifiers.traits;
        declaration.traits.precision =
            self.precision(&declaration.ty, qualifiers.traits.precision, name.at)?;
        if declaration.name.starts_with("gl_") && (self.lookup(name).is_some() || !self.language.is_lenient())
        {
            return self.redeclare_builtin(name, &declaration, qualifiers);
        }
        self.check_variable(&mut declaration, qualifiers)?;

        // The name is not in scope in its own initialiser (section 4.2.2).
        let value = if self.accept("=") { Some(self.initializer(&mut declaration)?) } else { None };
        ensure!(value.is_some() || !declaration.constant, name.at, NoInitializer(declaration.name));
        if !declaration.is_per_vertex(self.stage) {
            self.check_sized(&declaration.ty, name.at)?;
        }
        check_size(&declaration.ty, name.at)?;
        let assigned = declaration.is_stored() && declaration.mode != Mode::Uniform;
        let id = self.declare_variable(name, declaration)?;
        if let Some(value) = value.filter(|_| assigned) {
            let target = Expr { at: name.at, ..Expr::new(value.ty.clone(), ExprKind::Variable(id)) };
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
        let is_stored = declaration.mode == Mode::Local && declaration.is_stored();
        let id = self.add_variable(declaration);
        self.undeclared_locals.extend(is_stored.then_some(id));
        self.declare(name, Entity::Variable(id))?;
        Ok(id)
    }

    /// Gives an array that was declared without a size the type of its redeclaration.
    pub(super) fn resize(&mut self, id: VariableId, new: &Declaration) -> Result<()> {
        let old = self.variable_mut(id);
        let same_element = matches!((&old.ty, &new.ty), (Type::Array(a, _), Type::Array(b, _)) if a.is(b));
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
}
