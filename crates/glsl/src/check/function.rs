//! Prototypes and definitions of functions (GLSL 3.30 section 6.1).

use super::qualifiers::{Class, Qualifiers};
use super::scope::Entity;
use super::{Checker, Identifier};
use crate::language::{Feature, Since};
use crate::problem::{Problem, Result, ensure};
use crate::token::Kind;
use crate::unit::{Body, Declaration, Formal, Mode, Prototype};
use crate::{Direction, FunctionId, MAX_OVERLOADS, Type};

/// The function being checked; outside any, the initialisers of globals.
#[derive(Default)]
pub struct Enclosing {
    pub function: Option<FunctionId>,
    pub has_return: bool,
    pub in_loop: bool,
    pub in_switch: bool,
    /// Those in code that is kept.
    pub calls: Vec<FunctionId>,
}

impl Checker<'_> {
    /// From the name of a function to the end of its prototype or body.
    pub(super) fn function(&mut self, qualifiers: &Qualifiers, result: Type) -> Result<()> {
        let name = self.identifier()?;
        let what = "the result of a function";
        qualifiers.allow(&[Class::Precision], what)?;
        let precision = self.precision(&result, qualifiers.traits.precision, name.at)?;
        if result.is_array() {
            self.require(Feature::ARRAY_VALUES, name.at)?;
        }
        ensure!(!result.is_unsized(), name.at, Unsized(what));
        ensure!(!result.contains_sampler(), name.at, BadType(what, result));
        let (names, formals): (Vec<_>, Vec<_>) = self.parameters()?.into_iter().unzip();
        let defines = self.peek().is("{");
        let local_allowed = !defines && !self.has(Since::V120.or_es());
        ensure!(self.scopes.is_global() || local_allowed, name.at, NotGlobal("a function"));

        let prototype = Prototype {
            name: self.name(name.symbol),
            at: name.at,
            result,
            precision,
            formals,
            subroutine: None,
            body: None,
        };
        let is_plain = prototype.result == Type::Void && prototype.formals.is_empty();
        ensure!(is_plain || &*prototype.name != "main", name.at, MainSignature);
        let id = self.declare_function(name, prototype, defines)?.0 as usize;
        if !defines {
            return self.expect(";");
        }
        ensure!(self.unit.functions[id].body.is_none(), name.at, Redeclared(self.name(name.symbol)));
        let Some(names) = names.into_iter().collect::<Option<Vec<_>>>() else {
            return Problem::UnnamedParameter(self.name(name.symbol)).at(name.at);
        };
        let body = self.scoped(|this| this.body(id, &names))?;
        let function = &mut self.unit.functions[id];
        (function.at, function.body) = (name.at, Some(body));
        Ok(())
    }

    fn parameters(&mut self) -> Result<Vec<(Option<Identifier>, Formal)>> {
        self.expect("(")?;
        if self.peek_ahead(1).is(")") {
            self.accept("void");
        }
        let mut parameters = Vec::new();
        while !self.accept(")") {
            if !parameters.is_empty() {
                self.expect(",")?;
            }
            parameters.push(self.parameter()?);
        }
        Ok(parameters)
    }

    fn parameter(&mut self) -> Result<(Option<Identifier>, Formal)> {
        let (what, at) = ("a parameter", self.at());
        let constant = self.accept("const");
        let directions = [("in", Direction::In), ("out", Direction::Out), ("inout", Direction::InOut)];
        let direction = directions.iter().find(|row| self.accept(row.0)).map_or(Direction::In, |row| row.1);
        let qualifiers = self.qualifiers()?;
        qualifiers.allow(&[Class::Precision], what)?;
        let mut ty = self.specifier()?;
        let name = if let Kind::Word(_) = self.peek().kind { Some(self.identifier()?) } else { None };
        ty = self.array_suffix(ty)?;
        self.precision(&ty, qualifiers.traits.precision, at)?;
        ensure!(ty != Type::Void, at, BadType(what, ty));
        ensure!(!ty.is_unsized(), at, Unsized(what));
        if direction != Direction::In {
            let what = "an `out' or `inout' parameter";
            ensure!(!constant, at, Qualifier("const", what));
            ensure!(!ty.contains_sampler(), at, BadType(what, ty));
            if ty.is_array() && !self.language.is_es() {
                self.require(Feature::ARRAY_VALUES, at)?;
            }
        }
        Ok((name, Formal { ty, direction, constant, memory: Default::default() }))
    }

    fn declare_function(&mut self, name: Identifier, new: Prototype, defines: bool) -> Result<FunctionId> {
        self.check_not_reserved(name)?;
        ensure!(
            !(self.has(Since::ES3) && self.is_builtin_function(&new.name)),
            name.at,
            BuiltinOverloaded(new.name)
        );
        let bound = self.scopes.find_here(name.symbol);
        if self.functions_have_own_names() {
            ensure!(!matches!(bound, Some(Entity::Type(_))), name.at, Redeclared(new.name));
        } else if !matches!(bound, Some(Entity::Function)) {
            self.declare(name, Entity::Function)?;
        }
        let overloads = self.overloads.entry(name.symbol).or_default();
        for &id in overloads.iter() {
            let old = self.unit.function(id);
            let mut pairs = old.formals.iter().zip(&new.formals);
            if old.formals.len() == new.formals.len() && pairs.clone().all(|(a, b)| a.ty.is(&b.ty)) {
                ensure!(old.result.is(&new.result), name.at, Mismatch(new.name.clone(), "return type"));
                let same = pairs.all(|(a, b)| (a.direction, a.constant) == (b.direction, b.constant));
                ensure!(same, name.at, Mismatch(new.name.clone(), "parameter qualifiers"));
                // GLSL ES 1.00 sections 4.2.7 and 6.1.
                let may_repeat = defines || old.body.is_some() || !self.language.has(Since::ES1);
                ensure!(may_repeat, name.at, Redeclared(new.name.clone()));
                let same_precision = old.precision == new.precision || !self.language.is_es();
                ensure!(same_precision, name.at, Mismatch(new.name.clone(), "precision"));
                return Ok(id);
            }
        }
        ensure!(overloads.len() < MAX_OVERLOADS, name.at, Limit("functions of one name", MAX_OVERLOADS));
        let id = FunctionId(self.unit.functions.len() as u32);
        overloads.push(id);
        self.unit.functions.push(new);
        Ok(id)
    }

    fn body(&mut self, id: usize, names: &[Identifier]) -> Result<Body> {
        let Prototype { name: function, result, formals, .. } = &self.unit.functions[id];
        let (function, is_void, formals) = (function.clone(), *result == Type::Void, formals.clone());
        let at = self.at();
        let mut body = Body::default();
        for (name, formal) in names.iter().zip(formals) {
            let parameter = Declaration::new(self.name(name.symbol), formal.ty, Mode::Local, name.at);
            let id = self.add_variable(Declaration { constant: formal.constant, ..parameter });
            body.parameters.push(id);
            self.declare(*name, Entity::Variable(id))?;
        }
        let outer = std::mem::replace(
            &mut self.enclosing,
            Enclosing { function: Some(FunctionId(id as u32)), ..Enclosing::default() },
        );
        // Only in GLSL ES 1.00 is the body a scope inside that of the parameters.
        match self.has(Since::ES1) {
            true => self.statement(&mut body.statements)?,
            false => self.braces(&mut body.statements)?,
        }
        let inner = std::mem::replace(&mut self.enclosing, outer);
        ensure!(is_void || inner.has_return, at, NoReturn(function));
        let (switches, end) = (&self.pragmas.switches, self.tokens[self.cursor - 1].at);
        if let Some(&pragma) = switches.get(switches.partition_point(|&pragma| pragma < at)) {
            ensure!(pragma > end, pragma, NotGlobal("this #pragma"));
        }
        Ok(Body { calls: inner.calls, ..body })
    }
}
