//! Parses types: basic ones, structures and arrays (GLSL 4.60 section 4.1).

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
use crate::{Field, LIMITS, MAX_FIELDS, MAX_NESTING, MAX_TYPE_WORDS, Struct, Type, UNSIZED};

/// The components of any type: twice what a storage block holds, so that one a little too large is refused by
/// linking, as OpenGL says.
const MAX_STORED_WORDS: u32 = LIMITS.storage_block_bytes / 2;

fn check_words(ty: &Type, most: u32, at: Position) -> Result<()> {
    ensure!(ty.words() <= most, at, Limit("components in one value", most as usize));
    ensure!(ty.depth() <= MAX_NESTING, at, TOO_DEEP);
    Ok(())
}

/// Checks the size of anything but a member of a storage block.
pub fn check_size(ty: &Type, at: Position) -> Result<()> {
    check_words(ty, MAX_TYPE_WORDS, at)
}

/// `element` inside arrays of these lengths, outermost first.
pub fn nest(element: Type, lengths: &[u32]) -> Type {
    lengths.iter().rev().fold(element, |ty, &length| ty.array(length))
}

/// Whether any level of arrays lacks a length.
pub fn has_unsized(ty: &Type) -> bool {
    ty.array_lengths().any(|length| length == UNSIZED)
}

impl Checker<'_> {
    /// The type that the next token names.
    pub(super) fn named_type(&mut self) -> Option<Type> {
        match self.peek().kind {
            Kind::Numeric(numeric) => Some(Type::Numeric(numeric)),
            Kind::Sampler(sampler) => Some(Type::Sampler(sampler)),
            Kind::Image(image) => Some(Type::Image(image)),
            Kind::Fixed("atomic_uint") => Some(Type::AtomicCounter),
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
            if self.accept("unsigned") && self.named_type() != Some(Type::UINT) {
                return self.expected("`int'");
            }
            let Some(ty) = self.named_type() else { return self.expected("a type") };
            self.advance();
            ty
        };
        if self.peek().is("[") {
            self.require(Feature::ARRAY_TYPES, self.at())?;
        }
        self.array_suffix(ty)
    }

    /// The length in each pair of brackets that follows.
    pub(super) fn array_lengths(&mut self) -> Result<Vec<u32>> {
        let mut lengths = Vec::new();
        while self.accept("[") {
            if !lengths.is_empty() {
                self.require(Feature::ARRAYS_OF_ARRAYS, self.at())?;
            }
            ensure!(lengths.len() < MAX_NESTING as usize, self.at(), TOO_DEEP);
            lengths.push(self.array_length()?);
            self.expect("]")?;
        }
        Ok(lengths)
    }

    fn array_length(&mut self) -> Result<u32> {
        let (what, at) = ("the size of an array", self.at());
        if self.peek().is("]") {
            return self.require(Feature::UNSIZED_ARRAYS, at).map(|()| UNSIZED);
        }
        let sequences = self.sequences;
        let size = self.nested(Self::conditional)?;
        ensure!(self.sequences == sequences || !self.enforces(Since::V120), at, NotConstant(what));
        let length = self.constant_integer(&size, what, at)?;
        ensure!(length > 0, at, ArraySize);
        Ok(length as u32)
    }

    pub(super) fn array_suffix(&mut self, element: Type) -> Result<Type> {
        let at = self.at();
        let lengths = self.array_lengths()?;
        if lengths.is_empty() {
            return Ok(element);
        }
        if element.is_array() {
            self.require(Feature::ARRAYS_OF_ARRAYS, at)?;
        }
        ensure!(element != Type::Void, at, BadType("an array's element", element));
        // Each level on its own, since an outer one without a length makes the whole count as empty.
        lengths.iter().rev().try_fold(element, |element, &length| {
            let ty = element.array(length);
            check_words(&ty, MAX_STORED_WORDS, at).map(|()| ty)
        })
    }

    /// Only the outermost length can come from later uses, and in GLSL ES not even that.
    pub(super) fn check_sized(&self, ty: &Type, at: Position) -> Result<()> {
        let inner = ty.array_lengths().skip(1).any(|length| length == UNSIZED);
        ensure!(!inner, at, Unsized("an element of an array"));
        ensure!(!(ty.is_unsized() && self.enforces(Since::ES)), at, Unsized("GLSL ES"));
        Ok(())
    }

    /// The members in one line of a structure or block, after its qualifiers.
    pub(super) fn member_line(&mut self, precision: Option<Precision>) -> Result<Vec<(Identifier, Field)>> {
        let at = self.at();
        let base = self.specifier()?;
        let is_legal =
            !matches!(base.without_arrays(), Type::Void | Type::AtomicCounter | Type::Subroutine(_));
        ensure!(is_legal, at, BadType("a member", base));
        let precision = self.precision(&base, precision, at)?.filter(|_| self.language.is_es());
        let mut members = Vec::new();
        loop {
            let name = self.identifier()?;
            members.push((
                name,
                Field { name: self.name(name.symbol), ty: self.array_suffix(base.clone())?, precision },
            ));
            if !self.accept(",") {
                return self.expect(";").map(|()| members);
            }
        }
    }

    /// Only GLSL 1.10 lets a member define a structure.
    pub(super) fn forbid_embedded_struct(&self, outer: &'static str) -> Result<()> {
        ensure!(
            !(self.peek().is("struct") && self.enforces(Since::V120.or_es())),
            self.at(),
            EmbeddedStruct(outer)
        );
        Ok(())
    }

    /// What follows `struct`.
    #[inline(never)]
    fn structure(&mut self) -> Result<Type> {
        let at = self.at();
        let name = if self.peek().is("{") { None } else { Some(self.identifier()?) };
        self.expect("{")?;
        let (mut fields, mut names) = (Vec::new(), FxHashSet::default());
        while fields.is_empty() || !self.accept("}") {
            let qualifiers = self.qualifiers()?;
            qualifiers.allow(&[Class::Precision], "a member of a structure")?;
            self.forbid_embedded_struct("another")?;
            for (name, field) in self.member_line(qualifiers.traits.precision)? {
                self.check_not_reserved(name)?;
                ensure!(!has_unsized(&field.ty), name.at, Unsized("a member of a structure"));
                ensure!(names.insert(name.symbol), name.at, Redeclared(field.name));
                fields.push(field);
            }
        }
        let structure =
            Struct::new(name.map_or_else(|| "struct".into(), |name| self.name(name.symbol)), fields);
        let ty = Type::Struct(Arc::new(structure));
        ensure!(ty.nested_fields() <= MAX_FIELDS, at, Limit("members in one structure", MAX_FIELDS));
        check_words(&ty, MAX_STORED_WORDS, at)?;
        if let Some(name) = name {
            // Mesa lets a structure be defined again alike, as shaders that Unreal Engine 4 writes do.
            if let Some(Entity::Type(earlier)) = self.scopes.find_here(name.symbol)
                && *earlier == ty
                && self.has(Since::V130)
            {
                return Ok(earlier.clone());
            }
            let is_function = self.scopes.is_global() && self.overloads.contains_key(&name.symbol);
            ensure!(!is_function, name.at, Redeclared(self.name(name.symbol)));
            self.declare(name, Entity::Type(ty.clone()))?;
        }
        Ok(ty)
    }
}
