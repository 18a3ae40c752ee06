//! GLSL's types.
//!
//! Every value flattens to a run of 32-bit *words*: matrices column by column, arrays element by
//! element, structures field by field, without padding. A `bool` is 0 or 1, and a sampler is one word.

use std::fmt;
use std::sync::Arc;

/// An identifier.
pub type Name = Arc<str>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Bool,
    Int,
    Uint,
    Float,
}

impl Scalar {
    pub fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Uint)
    }

    /// The scalar's name, and what it puts before `vec` and `sampler`.
    fn spelling(self) -> (&'static str, &'static str) {
        match self {
            Self::Bool => ("bool", "b"),
            Self::Int => ("int", "i"),
            Self::Uint => ("uint", "u"),
            Self::Float => ("float", ""),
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

/// The texture target that a sampler reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dimension {
    D1,
    D2,
    D3,
    Cube,
    Rectangle,
    Buffer,
    D1Array,
    D2Array,
    D2Multisample,
    D2MultisampleArray,
}

impl Dimension {
    /// The coordinates that address a texel within one layer.
    pub const fn coordinates(self) -> u8 {
        match self {
            Self::D1 | Self::D1Array | Self::Buffer => 1,
            Self::D3 | Self::Cube => 3,
            _ => 2,
        }
    }

    pub const fn is_array(self) -> bool {
        matches!(self, Self::D1Array | Self::D2Array | Self::D2MultisampleArray)
    }

    pub const fn is_multisample(self) -> bool {
        matches!(self, Self::D2Multisample | Self::D2MultisampleArray)
    }

    pub const fn has_mipmaps(self) -> bool {
        !matches!(self, Self::Rectangle | Self::Buffer) && !self.is_multisample()
    }

    /// Each dimension, with what follows `sampler` in a type's name.
    pub(crate) const SPELLINGS: [(Self, &str); 10] = [
        (Self::D1, "1D"),
        (Self::D2, "2D"),
        (Self::D3, "3D"),
        (Self::Cube, "Cube"),
        (Self::Rectangle, "2DRect"),
        (Self::Buffer, "Buffer"),
        (Self::D1Array, "1DArray"),
        (Self::D2Array, "2DArray"),
        (Self::D2Multisample, "2DMS"),
        (Self::D2MultisampleArray, "2DMSArray"),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampler {
    pub dimension: Dimension,
    /// The components of a texel: never `Bool`.
    pub scalar: Scalar,
    pub shadow: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    pub name: Name,
    pub ty: Type,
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
}

impl Struct {
    pub(crate) fn new(name: Name, fields: Vec<Field>) -> Self {
        let words = fields.iter().fold(0u32, |sum, field| sum.saturating_add(field.ty.words()));
        let depth = 1 + fields.iter().map(|field| field.ty.depth()).max().unwrap_or(0);
        let nested_fields = fields.iter().map(|field| 1 + field.ty.nested_fields()).sum();
        let has_sampler = fields.iter().any(|field| field.ty.contains_sampler());
        Self { name, fields, words, depth, nested_fields, has_sampler }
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
    Struct(Arc<Struct>),
    /// The element type and the length. Until linking, the length may be [`UNSIZED`].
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
            Self::Numeric(n) if n.is_matrix() => Some((Self::vec(n.rows), n.columns.into())),
            Self::Numeric(n) if n.is_vector() => Some((Self::vector(n.scalar, 1), n.rows.into())),
            _ => None,
        }
    }

    /// The size of a flattened value.
    pub fn words(&self) -> u32 {
        match self {
            Self::Void => 0,
            Self::Numeric(numeric) => numeric.components(),
            Self::Sampler(_) => 1,
            Self::Struct(structure) => structure.words,
            Self::Array(element, length) => element.words().saturating_mul(*length),
        }
    }

    /// What each word of a flattened value holds; a sampler counts as `Int`.
    pub(crate) fn word_scalars(&self) -> Vec<Scalar> {
        match self {
            Self::Void => Vec::new(),
            Self::Numeric(numeric) => vec![numeric.scalar; numeric.components() as usize],
            Self::Sampler(_) => vec![Scalar::Int],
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
            Self::Numeric(n) if n.is_scalar() => f.write_str(n.scalar.spelling().0),
            Self::Numeric(n) if n.is_vector() => write!(f, "{}vec{}", n.scalar.spelling().1, n.rows),
            Self::Numeric(n) if n.columns == n.rows => write!(f, "mat{}", n.rows),
            Self::Numeric(n) => write!(f, "mat{}x{}", n.columns, n.rows),
            Self::Sampler(sampler) => {
                let dimension = Dimension::SPELLINGS[sampler.dimension as usize].1;
                let shadow = if sampler.shadow { "Shadow" } else { "" };
                write!(f, "{}sampler{dimension}{shadow}", sampler.scalar.spelling().1)
            }
            Self::Struct(structure) => f.write_str(&structure.name),
            Self::Array(element, UNSIZED) => write!(f, "{element}[]"),
            Self::Array(element, length) => write!(f, "{element}[{length}]"),
        }
    }
}

/// `float, vec2`.
pub fn type_list<'a>(types: impl IntoIterator<Item = &'a Type>) -> String {
    types.into_iter().map(Type::to_string).collect::<Vec<_>>().join(", ")
}
