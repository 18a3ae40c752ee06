//! GLSL's types.
//!
//! Every value flattens to a run of 32-bit *words*: matrices column by column, arrays element by
//! element, structures field by field, without padding. A `bool` is 0 or 1. A 64-bit component is two words,
//! the low one first. A value of an opaque type, such as a sampler, is one word.

use std::fmt;
use std::sync::Arc;

use crate::{Image, Sampler};

/// An identifier.
pub type Name = Arc<str>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Bool,
    Int,
    Uint,
    Float,
    Double,
    Int64,
    Uint64,
}

impl Scalar {
    pub(crate) const ALL: [Self; 7] =
        [Self::Float, Self::Int, Self::Bool, Self::Uint, Self::Double, Self::Int64, Self::Uint64];

    pub const fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Uint | Self::Int64 | Self::Uint64)
    }

    /// Whether this is `Float` or `Double`.
    pub const fn is_float(self) -> bool {
        matches!(self, Self::Float | Self::Double)
    }

    pub const fn is_unsigned(self) -> bool {
        matches!(self, Self::Uint | Self::Uint64)
    }

    pub const fn is_64_bit(self) -> bool {
        matches!(self, Self::Double | Self::Int64 | Self::Uint64)
    }

    /// The words of one component.
    pub const fn words(self) -> u32 {
        1 + self.is_64_bit() as u32
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Bool => "bool",
            Self::Int => "int",
            Self::Uint => "uint",
            Self::Float => "float",
            Self::Double => "double",
            Self::Int64 => "int64_t",
            Self::Uint64 => "uint64_t",
        }
    }

    /// What comes before `vec`, `mat`, `sampler` and `image` in a type's name.
    pub(crate) fn prefix(self) -> &'static str {
        match self {
            Self::Bool => "b",
            Self::Int => "i",
            Self::Uint => "u",
            Self::Float => "",
            Self::Double => "d",
            Self::Int64 => "i64",
            Self::Uint64 => "u64",
        }
    }
}

/// A scalar (1 by 1), a vector (one column) or a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Numeric {
    pub scalar: Scalar,
    pub columns: u8,
    pub rows: u8,
}

impl Numeric {
    pub const fn components(self) -> u32 {
        self.columns as u32 * self.rows as u32
    }

    pub const fn words(self) -> u32 {
        self.components() * self.scalar.words()
    }

    /// The locations that one column takes between stages: two for a 64-bit vector of three or four.
    pub const fn column_locations(self) -> u32 {
        (self.rows as u32 * self.scalar.words()).div_ceil(4)
    }

    pub const fn is_scalar(self) -> bool {
        self.rows == 1
    }

    pub const fn is_vector(self) -> bool {
        self.rows > 1 && self.columns == 1
    }

    pub const fn is_matrix(self) -> bool {
        self.columns > 1
    }

    /// The same shape with other components.
    pub const fn with_scalar(self, scalar: Scalar) -> Self {
        Self { scalar, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precision {
    Low,
    Medium,
    High,
}

#[derive(Clone, Debug, Eq)]
pub struct Field {
    pub name: Name,
    pub ty: Type,
    /// In GLSL ES only. It is no part of the structure's type.
    pub precision: Option<Precision>,
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.ty == other.ty
    }
}

/// A structure. Two are the same type when their names and fields are.
#[derive(Debug, Eq)]
pub struct Struct {
    pub name: Name,
    pub fields: Vec<Field>,
    words: u32,
    depth: u32,
    nested_fields: usize,
    has_sampler: bool,
    has_opaque: bool,
}

impl Struct {
    pub(crate) fn new(name: Name, fields: Vec<Field>) -> Self {
        let words = fields.iter().fold(0u32, |sum, field| sum.saturating_add(field.ty.words()));
        let depth = 1 + fields.iter().map(|field| field.ty.depth()).max().unwrap_or(0);
        let nested_fields = fields.iter().map(|field| 1 + field.ty.nested_fields()).sum();
        let has_sampler = fields.iter().any(|field| field.ty.contains_sampler());
        let has_opaque = fields.iter().any(|field| field.ty.contains_opaque());
        Self { name, fields, words, depth, nested_fields, has_sampler, has_opaque }
    }

    /// The words that precede each field.
    pub(crate) fn field_offsets(&self) -> impl Iterator<Item = u32> {
        self.fields.iter().scan(0, |end, field| Some(std::mem::replace(end, *end + field.ty.words())))
    }

    /// The words that precede field `index`.
    pub(crate) fn field_offset(&self, index: usize) -> u32 {
        self.fields[..index].iter().map(|field| field.ty.words()).sum()
    }
}

impl PartialEq for Struct {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (self.name == other.name && self.fields == other.fields)
    }
}

impl std::hash::Hash for Struct {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Void,
    Numeric(Numeric),
    Sampler(Sampler),
    Image(Image),
    AtomicCounter,
    /// A subroutine uniform of the named subroutine type. Its word is the index of the chosen function.
    Subroutine(Name),
    Struct(Arc<Struct>),
    /// The element type and the length. Until linking, the length may be [`UNSIZED`]. After it, only
    /// the last member of a storage block may be, and its buffer decides the length.
    Array(Arc<Type>, u32),
}

/// The length of an array declared with `[]`.
pub const UNSIZED: u32 = 0;

impl Type {
    pub const BOOL: Self = Self::vector(Scalar::Bool, 1);
    pub const INT: Self = Self::vector(Scalar::Int, 1);
    pub const UINT: Self = Self::vector(Scalar::Uint, 1);
    pub const FLOAT: Self = Self::vec(1);

    /// A vector, or a scalar if `rows` is 1.
    pub const fn vector(scalar: Scalar, rows: u8) -> Self {
        Self::Numeric(Numeric { scalar, columns: 1, rows })
    }

    pub const fn vec(rows: u8) -> Self {
        Self::vector(Scalar::Float, rows)
    }

    pub const fn matrix(columns: u8, rows: u8) -> Self {
        Self::Numeric(Numeric { scalar: Scalar::Float, columns, rows })
    }

    pub fn array(self, length: u32) -> Self {
        Self::Array(Arc::new(self), length)
    }

    pub fn numeric(&self) -> Option<Numeric> {
        match self {
            Self::Numeric(numeric) => Some(*numeric),
            _ => None,
        }
    }

    /// The components of a scalar, vector or matrix.
    pub fn scalar(&self) -> Option<Scalar> {
        self.numeric().map(|numeric| numeric.scalar)
    }

    pub fn array_length(&self) -> Option<u32> {
        match self {
            Self::Array(_, length) => Some(*length),
            _ => None,
        }
    }

    /// The length of each level of arrays, outermost first.
    pub fn array_lengths(&self) -> impl Iterator<Item = u32> + Clone {
        std::iter::successors(
            Some(self),
            |ty| if let Self::Array(inner, _) = ty { Some(inner) } else { None },
        )
        .map_while(Self::array_length)
    }

    /// The elements of all levels of arrays together: 1 for anything that is no array.
    pub fn flat_length(&self) -> u32 {
        self.array_lengths().fold(1, u32::saturating_mul)
    }

    /// The locations that this takes as an input or output between stages (GLSL 4.60 section 4.4.1).
    pub fn locations(&self) -> u32 {
        let each = match self.without_arrays() {
            Self::Numeric(shape) => u32::from(shape.columns) * shape.column_locations(),
            Self::Struct(structure) => {
                structure.fields.iter().map(|field| field.ty.locations()).fold(0, u32::saturating_add)
            }
            _ => 1,
        };
        each.saturating_mul(self.flat_length())
    }

    /// The type inside any arrays.
    pub fn without_arrays(&self) -> &Self {
        match self {
            Self::Array(element, _) => element.without_arrays(),
            _ => self,
        }
    }

    /// What indexing an array, matrix or vector yields, and how many of them there are.
    pub fn element(&self) -> Option<(Self, u32)> {
        match self {
            Self::Array(element, length) => Some((Self::clone(element), *length)),
            Self::Numeric(n) if n.is_matrix() => Some((Self::vector(n.scalar, n.rows), n.columns.into())),
            Self::Numeric(n) if n.is_vector() => Some((Self::vector(n.scalar, 1), n.rows.into())),
            _ => None,
        }
    }

    /// The size of a flattened value.
    pub fn words(&self) -> u32 {
        match self {
            Self::Void => 0,
            Self::Numeric(numeric) => numeric.words(),
            Self::Sampler(_) | Self::Image(_) | Self::AtomicCounter | Self::Subroutine(_) => 1,
            Self::Struct(structure) => structure.words,
            Self::Array(element, length) => element.words().saturating_mul(*length),
        }
    }

    /// What each word of a flattened value belongs to. An opaque value counts as `Int`.
    pub(crate) fn word_scalars(&self) -> Vec<Scalar> {
        match self {
            Self::Void => Vec::new(),
            Self::Numeric(numeric) => vec![numeric.scalar; numeric.words() as usize],
            Self::Sampler(_) | Self::Image(_) | Self::AtomicCounter | Self::Subroutine(_) => {
                vec![Scalar::Int]
            }
            Self::Struct(structure) => structure.fields.iter().flat_map(|f| f.ty.word_scalars()).collect(),
            Self::Array(element, length) => element.word_scalars().repeat(*length as usize),
        }
    }

    /// Whether `test` holds for this type or any type inside it.
    pub(crate) fn contains(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self)
            || match self {
                Self::Struct(structure) => structure.fields.iter().any(|field| field.ty.contains(test)),
                Self::Array(element, _) => element.contains(test),
                _ => false,
            }
    }

    pub(crate) fn contains_sampler(&self) -> bool {
        match self.without_arrays() {
            Self::Struct(structure) => structure.has_sampler,
            other => matches!(other, Self::Sampler(_)),
        }
    }

    /// Whether this is a handle that only the application can set.
    pub fn is_opaque(&self) -> bool {
        matches!(self, Self::Sampler(_) | Self::Image(_) | Self::AtomicCounter | Self::Subroutine(_))
    }

    pub(crate) fn contains_opaque(&self) -> bool {
        match self.without_arrays() {
            Self::Struct(structure) => structure.has_opaque,
            other => other.is_opaque(),
        }
    }

    /// Equality within one shader, where each declaration of a structure makes a new type.
    pub(crate) fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Struct(a), Self::Struct(b)) => {
                Arc::ptr_eq(a, b) || (a.name.starts_with("gl_") && a.name == b.name)
            }
            (Self::Array(a, m), Self::Array(b, n)) => m == n && a.is(b),
            _ => self == other,
        }
    }

    pub(crate) fn is_array(&self) -> bool {
        matches!(self, Self::Array(..))
    }

    pub(crate) fn is_matrix(&self) -> bool {
        self.numeric().is_some_and(Numeric::is_matrix)
    }

    pub(crate) fn is_unsized(&self) -> bool {
        self.array_length() == Some(UNSIZED)
    }

    /// The fields of the structures in this type, counting nested ones, which bounds any walk over it.
    pub(crate) fn nested_fields(&self) -> usize {
        if let Self::Struct(structure) = self.without_arrays() { structure.nested_fields } else { 0 }
    }

    /// How deep structures and arrays nest.
    pub(crate) fn depth(&self) -> u32 {
        match self {
            Self::Struct(structure) => structure.depth,
            Self::Array(element, _) => 1 + element.depth(),
            _ => 0,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Void => f.write_str("void"),
            Self::Numeric(n) if n.is_scalar() => f.write_str(n.scalar.name()),
            Self::Numeric(n) if n.is_vector() => write!(f, "{}vec{}", n.scalar.prefix(), n.rows),
            Self::Numeric(n) if n.columns == n.rows => write!(f, "{}mat{}", n.scalar.prefix(), n.rows),
            Self::Numeric(n) => write!(f, "{}mat{}x{}", n.scalar.prefix(), n.columns, n.rows),
            Self::Sampler(sampler) => sampler.fmt(f),
            Self::Image(image) => image.fmt(f),
            Self::AtomicCounter => f.write_str("atomic_uint"),
            Self::Subroutine(name) => f.write_str(name),
            Self::Struct(structure) => f.write_str(&structure.name),
            Self::Array(..) => {
                self.without_arrays().fmt(f)?;
                self.array_lengths().try_for_each(|length| match length {
                    UNSIZED => f.write_str("[]"),
                    _ => write!(f, "[{length}]"),
                })
            }
        }
    }
}

/// `float, vec2`.
pub fn type_list<'a>(types: impl IntoIterator<Item = &'a Type>) -> String {
    types.into_iter().map(Type::to_string).collect::<Vec<_>>().join(", ")
}
