//! Parses types: basic ones, structures and arrays (GLSL 3.30 section 4.1).

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::qualifiers::Class;
use super::scope::Entity;
use super::{Checker, Identifier};
use crate::language::{Feature, Since};
use crate::problem::{Result, ensure};
use crate::source::Position;
use crate::token::Kind;
use crate::unit::Precision;
use crate::{Field, MAX_FIELDS, MAX_NESTING, MAX_TYPE_WORDS, Struct, Type, UNSIZED};

pub fn check_size(ty: &Type, at: Position) -> Result<()> {
    ensure!(ty.words() <= MAX_TYPE_WORDS, at, Limit("components in one value", MAX_TYPE_WORDS as usize));
    ensure!(ty.depth() <= MAX_NESTING, at, TOO_DEEP);
    Ok(())
}

impl Checker<'_> {
    /// The type that the next token names.
    pub(super) fn named_type(&mut self) -> Option<Type> {
        match self.peek().kind {
            Kind::Numeric(numeric) => Some(Type::Numeric(numeric)),
            Kind::Sampler(sampler) => Some(Type::Sampler(sampler)),
            Kind::Fixed("void") => Some(Type::Void),
            Kind::Word(symbol) => match self.lookup(Identifier { symbol, at: self.at() })? {
                Entity::Type(ty) => Some(ty),
                _ => None,
            },
            _ => None,
        }
    }

    #[inline(never)]
    pub(super) fn specifier(&mut self) -> Result<Type> {
        let ty = if self.accept("struct") {
            self.nested(Self::structure)?
        } else {
            let Some(ty) = self.named_type() else { return self.expected("a type") };
            self.advance();
            ty
        };
        if self.peek().is("[") {
            self.require(Feature::ARRAY_TYPES, self.at())?;
        }
        self.array_suffix(ty)
    }

    /// The length in brackets, if brackets follow.
    pub(super) fn array_length(&mut self) -> Result<Option<u32>> {
        if !self.accept("[") {
            return Ok(None);
        }
        let at = self.at();
        let length = if self.peek().is("]") {
            self.require(Feature::UNSIZED_ARRAYS, at)?;
            UNSIZED
        } else {
            let sequences = self.sequences;
            let size = self.nested(Self::conditional)?;
            ensure!(
                self.sequences == sequences || !self.has(Since::V120),
                at,
                NotConstant("the size of an array")
            );
            let length = self.constant_integer(&size, "the size of an array", at)?;
            ensure!(length > 0, at, ArraySize);
            length as u32
        };
        self.expect("]")?;
        ensure!(!self.peek().is("["), self.at(), ArrayOfArrays);
        Ok(Some(length))
    }

    pub(super) fn array_suffix(&mut self, element: Type) -> Result<Type> {
        let at = self.at();
        let Some(length) = self.array_length()? else { return Ok(element) };
        ensure!(!element.is_array(), at, ArrayOfArrays);
        ensure!(element != Type::Void, at, BadType("an array's element", element));
        let ty = element.array(length);
        check_size(&ty, at)?;
        Ok(ty)
    }

    /// In GLSL ES only an initialiser can give an array its size, and not later uses.
    pub(super) fn check_sized_in_es(&self, ty: &Type, at: Position) -> Result<()> {
        ensure!(!(ty.is_unsized() && self.language.is_es()), at, Unsized("GLSL ES"));
        Ok(())
    }

    /// The names and types in one line of a structure or block, after its qualifiers.
    pub(super) fn member_line(&mut self, precision: Option<Precision>) -> Result<Vec<(Identifier, Type)>> {
        let at = self.at();
        let base = self.specifier()?;
        ensure!(base != Type::Void, at, BadType("a member", base));
        self.precision(&base, precision, at)?;
        let mut members = Vec::new();
        loop {
            members.push((self.identifier()?, self.array_suffix(base.clone())?));
            if !self.accept(",") {
                return self.expect(";").map(|()| members);
            }
        }
    }

    /// Only GLSL 1.10 lets a member define a structure.
    pub(super) fn forbid_embedded_struct(&self, outer: &'static str) -> Result<()> {
        ensure!(
            !(self.peek().is("struct") && self.has(Since::V120.or_es())),
            self.at(),
            EmbeddedStruct(outer)
        );
        Ok(())
    }

    /// What follows `struct`.
    fn structure(&mut self) -> Result<Type> {
        let at = self.at();
        let name = if self.peek().is("{") { None } else { Some(self.identifier()?) };
        self.expect("{")?;
        let (mut fields, mut names) = (Vec::new(), FxHashSet::default());
        while fields.is_empty() || !self.accept("}") {
            let qualifiers = self.qualifiers()?;
            qualifiers.allow(&[Class::Precision], "a member of a structure")?;
            self.forbid_embedded_struct("another")?;
            for (field, ty) in self.member_line(qualifiers.traits.precision)? {
                self.check_not_reserved(field)?;
                ensure!(!ty.is_unsized(), field.at, Unsized("a member of a structure"));
                ensure!(names.insert(field.symbol), field.at, Redeclared(self.name(field.symbol)));
                fields.push(Field { name: self.name(field.symbol), ty });
            }
        }
        let structure =
            Struct::new(name.map_or_else(|| "struct".into(), |name| self.name(name.symbol)), fields);
        let ty = Type::Struct(Arc::new(structure));
        ensure!(ty.nested_fields() <= MAX_FIELDS, at, Limit("members in one structure", MAX_FIELDS));
        check_size(&ty, at)?;
        if let Some(name) = name {
            let is_function = self.scopes.is_global() && self.overloads.contains_key(&name.symbol);
            ensure!(!is_function, name.at, Redeclared(self.name(name.symbol)));
            self.declare(name, Entity::Type(ty.clone()))?;
        }
        Ok(ty)
    }
}
