//! Prototypes and definitions of functions (GLSL 4.60 section 6.1).

use super::qualifiers::{Class, Qualifiers};
use super::scope::Entity;
use super::specifier::{check_size, has_unsized};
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
    /// How many branches and loops are open.
    pub control_depth: u32,
    /// The functions called by code that is kept.
    pub calls: Vec<FunctionId>,
}

impl Checker<'_> {
    /// From the name of a function to the end of its prototype or body.
    pub(super) fn function(&mut self, qualifiers: &Qualifiers, result: Type) -> Result<()> {
        let name = self.identifier()?;
        let what = "the result of a function";
        qualifiers.allow(&[Class::Precision, Class::Precise, Class::Subroutine, Class::Index], what)?;
        let precision = self.precision(&result, qualifiers.traits.precision, name.at)?;
        if result.is_array() || (self.language.is_es() && result.contains(&Type::is_array)) {
            self.require(Feature::ARRAY_VALUES, name.at)?;
        }
        ensure!(!has_unsized(&result), name.at, Unsized(what));
        ensure!(!result.contains_opaque(), name.at, BadType(what, result));
        check_size(&result, name.at)?;
        let (names, formals): (Vec<_>, Vec<_>) = self.parameters()?.into_iter().unzip();
        let defines = self.peek().is("{");
        let local_allowed = !defines && !self.enforces(Since::V120.or_es());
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
        if qualifiers.subroutine.as_ref().is_some_and(Vec::is_empty) {
            return self.subroutine_type(name, prototype, qualifiers);
        }
        let id = self.declare_function(name, prototype, defines)?;
        self.mark_subroutine(id, qualifiers, defines, name)?;
        let id = id.0 as usize;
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
        let qualifiers = self.qualifiers()?;
        let allowed =
            [Class::Const, Class::Storage, Class::Precision, Class::Precise, Class::Memory, Class::Format];
        qualifiers.allow(&allowed[..allowed.len() - usize::from(!self.language.is_lenient())], what)?;
        let direction = match qualifiers.storage {
            None | Some("in") => Direction::In,
            Some("out") => Direction::Out,
            Some("inout") => Direction::InOut,
            Some(other) => return Problem::Qualifier(other, what).at(at),
        };
        let mut ty = self.specifier()?;
        let name = if let Kind::Word(_) = self.peek().kind { Some(self.identifier()?) } else { None };
        ty = self.array_suffix(ty)?;
        let precision = self.precision(&ty, qualifiers.traits.precision, at)?;
        ensure!(!matches!(ty.without_arrays(), Type::Void | Type::Subroutine(_)), at, BadType(what, ty));
        ensure!(!has_unsized(&ty), at, Unsized(what));
        check_size(&ty, at)?;
        if !matches!(ty.without_arrays(), Type::Image(_)) {
            qualifiers.forbid(&[Class::Memory], "a parameter that is no image")?;
        }
        if direction != Direction::In {
            let what = "an `out' or `inout' parameter";
            qualifiers.forbid(&[Class::Const], what)?;
            ensure!(!ty.contains_opaque(), at, BadType(what, ty));
            if ty.is_array() && !self.language.is_es() {
                self.require(Feature::ARRAY_VALUES, at)?;
            }
        }
        Ok((
            name,
            Formal {
                ty,
                precision,
                direction,
                constant: qualifiers.has(Class::Const),
                memory: qualifiers.traits.memory,
            },
        ))
    }

    fn declare_function(&mut self, name: Identifier, new: Prototype, defines: bool) -> Result<FunctionId> {
        self.check_not_reserved(name)?;
        ensure!(
            !(self.enforces(Since::ES3) && self.is_builtin_function(&new.name)),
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
                let same = pairs
                    .all(|(a, b)| (a.direction, a.constant, a.memory) == (b.direction, b.constant, b.memory));
                ensure!(same, name.at, Mismatch(new.name.clone(), "parameter qualifiers"));
                // GLSL ES 1.00 sections 4.2.7 and 6.1.
                let may_repeat = defines || old.body.is_some() || !self.language.enforces(Since::ES1);
                ensure!(may_repeat, name.at, Redeclared(new.name.clone()));
                let same_precision = old.precision == new.precision || !self.language.enforces(Since::ES);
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
            let mut parameter = Declaration::new(self.name(name.symbol), formal.ty, Mode::Local, name.at);
            (parameter.constant, parameter.traits.memory) = (formal.constant, formal.memory);
            parameter.traits.precision = formal.precision;
            let id = self.add_variable(parameter);
            body.parameters.push(id);
            // Mesa lets a parameter have a reserved name, as in `mainImage(out vec4 gl_FragColor)`.
            self.declare_any_name(*name, Entity::Variable(id))?;
        }
        let outer = std::mem::replace(
            &mut self.enclosing,
            Enclosing { function: Some(FunctionId(id as u32)), ..Enclosing::default() },
        );
        // Only in GLSL ES 1.00 is the body a scope inside that of the parameters.
        match self.has_by_version(Since::ES1) || self.language.is_lenient() {
            true => self.statement(&mut body.statements)?,
            false => self.braces(&mut body.statements)?,
        }
        let inner = std::mem::replace(&mut self.enclosing, outer);
        ensure!(is_void || inner.has_return || self.language.is_lenient(), at, NoReturn(function));
        let (switches, end) = (&self.pragmas.switches, self.tokens[self.cursor - 1].at);
        if let Some(&pragma) = switches.get(switches.partition_point(|&pragma| pragma < at)) {
            ensure!(pragma > end || self.language.is_lenient(), pragma, NotGlobal("this #pragma"));
        }
        Ok(Body { calls: inner.calls, ..body })
    }
}
