//! What each name means at the point being checked (GLSL 4.60 section 4.2).

use super::precision::Precisions;
use super::{Checker, Identifier};
use crate::keywords::keyword_since;
use crate::language::{Language, Since};
use crate::library::constants::constant;
use crate::library::variables::{self, PER_VERTEX};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::token::Symbol;
use crate::unit::{Declaration, Mode};
use crate::{Expr, LIMITS, Limits, Scalar, Stage, Type, VariableId};

#[derive(Clone)]
pub enum Entity {
    Variable(VariableId),
    /// A built-in constant.
    Constant(Expr),
    Type(Type),
    Function,
    BlockName,
    /// The instance name of this block.
    Instance(usize),
}

#[derive(Clone)]
struct Binding {
    entity: Entity,
    depth: usize,
}

pub struct Scopes {
    /// The innermost binding of each symbol.
    bindings: Vec<Option<Binding>>,
    /// What the bindings of the open scopes replaced.
    hidden: Vec<(Symbol, Option<Binding>)>,
    /// For each open scope but the global one, the length of `hidden` and the precisions before it.
    open: Vec<(usize, Precisions)>,
    pub precisions: Precisions,
}

impl Scopes {
    pub fn new(symbols: usize, stage: Stage, language: Language) -> Self {
        let precisions = Precisions::new(stage, language);
        Self { bindings: vec![None; symbols], hidden: Vec::new(), open: Vec::new(), precisions }
    }

    pub fn is_global(&self) -> bool {
        self.open.is_empty()
    }

    fn binding(&self, symbol: Symbol) -> Option<&Binding> {
        self.bindings.get(symbol.index())?.as_ref()
    }

    pub fn find(&self, symbol: Symbol) -> Option<&Entity> {
        self.binding(symbol).map(|binding| &binding.entity)
    }

    /// What `symbol` means in the innermost scope itself.
    pub fn find_here(&self, symbol: Symbol) -> Option<&Entity> {
        self.binding(symbol).filter(|binding| binding.depth == self.open.len()).map(|binding| &binding.entity)
    }

    fn replace(&mut self, symbol: Symbol, binding: Binding) -> Option<Binding> {
        if self.bindings.len() <= symbol.index() {
            self.bindings.resize(symbol.index() + 1, None);
        }
        self.bindings[symbol.index()].replace(binding)
    }

    pub fn bind(&mut self, symbol: Symbol, entity: Entity) {
        let old = self.replace(symbol, Binding { entity, depth: self.open.len() });
        if !self.is_global() {
            self.hidden.push((symbol, old));
        }
    }

    /// Binds a name that no open scope has bound, for the rest of the shader.
    fn bind_globally(&mut self, symbol: Symbol, entity: Entity) {
        self.replace(symbol, Binding { entity, depth: 0 });
    }
}

impl Checker<'_> {
    pub(super) fn scoped<T>(&mut self, run: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.scopes.open.push((self.scopes.hidden.len(), self.scopes.precisions));
        let result = run(self);
        let scopes = &mut self.scopes;
        if let Some((start, precisions)) = scopes.open.pop() {
            scopes.precisions = precisions;
            for (symbol, binding) in scopes.hidden.drain(start..).rev() {
                scopes.bindings[symbol.index()] = binding;
            }
        }
        result
    }

    /// In GLSL 1.10 a function may share its name with a variable.
    pub(super) fn functions_have_own_names(&self) -> bool {
        !self.has_by_version(Since::V120.or_es())
    }

    pub(super) fn check_not_reserved(&self, name: Identifier) -> Result<()> {
        ensure!(
            !self.symbols.name(name.symbol).starts_with("gl_") || self.language.is_lenient(),
            name.at,
            ReservedName(self.name(name.symbol))
        );
        Ok(())
    }

    pub(super) fn declare(&mut self, name: Identifier, entity: Entity) -> Result<()> {
        self.check_not_reserved(name)?;
        self.declare_any_name(name, entity)
    }

    pub(super) fn declare_any_name(&mut self, name: Identifier, entity: Entity) -> Result<()> {
        ensure!(self.scopes.find_here(name.symbol).is_none(), name.at, Redeclared(self.name(name.symbol)));
        self.scopes.bind(name.symbol, entity);
        Ok(())
    }

    /// What `name` means, if anything. A built-in is declared when it is first asked for.
    #[inline(never)]
    pub(super) fn lookup(&mut self, name: Identifier) -> Option<Entity> {
        if let Some(entity) = self.scopes.find(name.symbol) {
            return Some(entity.clone());
        }
        let text = self.symbols.name(name.symbol).clone();
        let entity = if !text.starts_with("gl_") {
            return None;
        } else if let Some(declaration) = self.builtin_declaration(&text, name.at) {
            // A redeclared gl_PerVertex has bound all the members that it keeps.
            let is_in_block = self.stage == Stage::TessControl || self.per_vertex_block(Mode::Out).is_some();
            if PER_VERTEX.contains(&&*text) && is_in_block {
                return None;
            }
            Entity::Variable(self.add_variable(declaration))
        } else if let Some((value, _)) =
            constant(&text, &Limits::of(self.language.offer.release)).filter(|&(_, since)| self.has(since))
        {
            Entity::Constant(value)
        } else if &*text == "gl_WorkGroupSize" {
            Entity::Constant(Expr::constant(Type::vector(Scalar::Uint, 3), self.unit.layout.local_size?))
        } else if &*text == "gl_in" && Mode::In.is_arrayed(self.stage) {
            Entity::Instance(self.declare_per_vertex(Mode::In, name.at))
        } else if &*text == "gl_out" && Mode::Out.is_arrayed(self.stage) {
            Entity::Instance(self.declare_per_vertex(Mode::Out, name.at))
        } else {
            let (ty, _) = variables::structure(&text).filter(|&(_, since)| self.has(since))?;
            Entity::Type(ty)
        };
        self.scopes.bind_globally(name.symbol, entity.clone());
        Some(entity)
    }

    pub(super) fn builtin_declaration(&self, name: &str, at: Position) -> Option<Declaration> {
        let found =
            variables::variable(name, self.stage).filter(|found| found.is_available(self.language))?;
        let mut declaration = Declaration::new(name.into(), found.ty, found.mode, at);
        (declaration.origin, declaration.traits.patch) =
            (found.origin, variables::is_per_patch(found.origin));
        Some(declaration)
    }

    /// The error for a name that means nothing here, which says where it would.
    #[cold]
    pub(super) fn undeclared<T>(&self, identifier: Identifier) -> Result<T> {
        let name = self.name(identifier.symbol);
        let since = (variables::variable(&name, self.stage).map(|found| found.since))
            .or_else(|| constant(&name, &LIMITS).map(|(_, since)| since))
            .or_else(|| keyword_since(&name));
        let in_some_stage = Stage::ALL.iter().any(|&stage| variables::variable(&name, stage).is_some());
        match since {
            Some(since) if !self.has(since) => self.unavailable(name, since),
            None if &*name == "gl_WorkGroupSize" && self.stage == Stage::Compute => {
                Problem::Needs("gl_WorkGroupSize", "the local size to be declared first")
            }
            None if in_some_stage => Problem::WrongStage(name, self.stage),
            _ => Problem::Undeclared(name),
        }
        .at(identifier.at)
    }
}
