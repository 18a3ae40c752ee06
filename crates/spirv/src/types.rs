//! SPIR-V's types, and their names in GLSL.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use spirv::{Decoration, Op, StorageClass};

use crate::image::Image;
use crate::module::{Id, Instruction};
use crate::translator::Translator;
use crate::{Result, invalid};

/// Bounds on how a type is built, which keep every walk over one short.
const MAX_DEPTH: u32 = 32;
const MAX_PARTS: u32 = 1 << 14;

#[derive(Clone, Copy, PartialEq, Eq)]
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
    /// With `size` components.
    pub fn name(self, size: u32) -> String {
        let (scalar, prefix) = [
            ("bool", "b"),
            ("int", "i"),
            ("uint", "u"),
            ("float", ""),
            ("double", "d"),
            ("int64_t", "i64"),
            ("uint64_t", "u64"),
        ][self as usize];
        if size == 1 { scalar.into() } else { format!("{prefix}vec{size}") }
    }

    pub fn bytes(self) -> u32 {
        if matches!(self, Self::Double | Self::Int64 | Self::Uint64) { 8 } else { 4 }
    }

    /// The integer of the same width.
    pub fn integer(self, is_signed: bool) -> Self {
        [[Self::Uint, Self::Int], [Self::Uint64, Self::Int64]][usize::from(self.bytes() == 8)]
            [usize::from(is_signed)]
    }
}

pub enum Kind {
    Void,
    Scalar(Scalar),
    Vector(Rc<Type>, u32),
    /// Its column, and how many it has.
    Matrix(Rc<Type>, u32),
    /// The length is None if it is not known here: at run time, or until a constant expression is computed.
    Array(Rc<Type>, Option<u32>),
    Struct(Vec<Rc<Type>>),
    Image(Image),
    Pointer(StorageClass, Rc<Type>),
    Function,
}

pub struct Type {
    pub id: Id,
    pub kind: Kind,
    pub name: String,
    depth: u32,
    parts: u32,
}

impl Type {
    /// The components of a scalar or a vector, and how many there are.
    pub fn shape(&self) -> Result<(Scalar, u32)> {
        match &self.kind {
            Kind::Scalar(scalar) => Ok((*scalar, 1)),
            Kind::Vector(component, size) => Ok((component.shape()?.0, *size)),
            _ => Err(invalid!("%{} is not a scalar or a vector", self.id)),
        }
    }

    /// Of a vector, a matrix or an array.
    pub fn element(&self) -> Option<&Rc<Self>> {
        match &self.kind {
            Kind::Vector(element, _) | Kind::Matrix(element, _) | Kind::Array(element, _) => Some(element),
            _ => None,
        }
    }

    /// What is left with the arrays taken off.
    pub fn innermost(&self) -> &Self {
        if let Kind::Array(element, _) = &self.kind { element.innermost() } else { self }
    }

    /// Its array sizes, as in `[2][3]`.
    pub fn dimensions(&self) -> &str {
        &self.name[self.innermost().name.len()..]
    }

    pub fn is_opaque(&self) -> bool {
        matches!(self.innermost().kind, Kind::Image(_))
    }

    /// How GLSL picks a part, and that part's type.
    pub fn part(&self, index: u32) -> Result<(String, Rc<Self>)> {
        let part = match &self.kind {
            Kind::Struct(members) => {
                members.get(index as usize).map(|member| (format!(".m{index}"), member.clone()))
            }
            _ => self.element().map(|element| (format!("[{index}]"), element.clone())),
        };
        part.ok_or_else(|| invalid!("%{} has no part {index}", self.id))
    }
}

/// A name for `text` that every stage arrives at.
pub fn fingerprint(text: &str) -> String {
    let mut hasher = DefaultHasher::new();
    text.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

impl Translator<'_> {
    pub fn define_type(&mut self, instruction: Instruction) -> Result<()> {
        let id = instruction.at(0)?;
        let (kind, name) = self.describe_type(instruction)?;
        let inner: &[Rc<Type>] = match &kind {
            Kind::Array(inner, _) | Kind::Pointer(_, inner) => std::slice::from_ref(inner),
            Kind::Struct(members) => members,
            _ => &[],
        };
        let depth = 1 + inner.iter().map(|it| it.depth).max().unwrap_or(0);
        let parts = 1 + inner.iter().map(|it| it.parts).sum::<u32>();
        if depth > MAX_DEPTH || parts > MAX_PARTS {
            return Err(invalid!("the type %{id} is too large"));
        }
        self.types.insert(id, Rc::new(Type { id, kind, name, depth, parts }));
        Ok(())
    }

    fn describe_type(&mut self, instruction: Instruction) -> Result<(Kind, String)> {
        let scalar = |scalar: Scalar| (Kind::Scalar(scalar), scalar.name(1));
        Ok(match (instruction.op, instruction.from(1)) {
            (Op::TypeVoid, _) => (Kind::Void, "void".into()),
            (Op::TypeFunction, _) => (Kind::Function, String::new()),
            (Op::TypeBool, _) => scalar(Scalar::Bool),
            (Op::TypeInt, &[32, sign]) => scalar(Scalar::Int.integer(sign != 0)),
            (Op::TypeInt, &[64, sign]) => scalar(Scalar::Int64.integer(sign != 0)),
            (Op::TypeFloat, [32]) => scalar(Scalar::Float),
            (Op::TypeFloat, [64]) => scalar(Scalar::Double),
            (Op::TypeVector, &[component, size @ 2..=4]) => {
                let component = self.ty(component)?;
                let Kind::Scalar(scalar) = component.kind else { return instruction.unsupported() };
                (Kind::Vector(component, size), scalar.name(size))
            }
            (Op::TypeMatrix, &[column, columns @ 2..=4]) => {
                let column = self.ty(column)?;
                let (scalar, rows) = column.shape()?;
                (
                    Kind::Matrix(column, columns),
                    format!("{}mat{columns}x{rows}", if scalar == Scalar::Double { "d" } else { "" }),
                )
            }
            (Op::TypeArray | Op::TypeRuntimeArray, &[element, ref length @ ..]) => {
                let (element, known) =
                    (self.ty(element)?, length.first().and_then(|id| self.integers.get(id)).copied());
                let length = known.map_or_else(|| self.list(length), |length| Ok(length.to_string()))?;
                let name = format!("{}[{length}]{}", element.innermost().name, element.dimensions());
                (Kind::Array(element, known), name)
            }
            (Op::TypeStruct, members) => self.structure(instruction.at(0)?, members)?,
            (Op::TypeImage, _) => {
                let image = Image::new(self.ty(instruction.at(1)?)?.shape()?.0, instruction)?;
                (Kind::Image(image), image.name())
            }
            (Op::TypeSampledImage, &[image]) => match self.ty(image)?.kind {
                Kind::Image(image) => (Kind::Image(image.sampled()), image.sampled().name()),
                _ => return instruction.unsupported(),
            },
            (Op::TypePointer, &[class, target]) => {
                let Some(class) = StorageClass::from_u32(class) else { return instruction.unsupported() };
                let target = self.ty(target)?;
                (Kind::Pointer(class, target.clone()), target.name.clone())
            }
            _ => return instruction.unsupported(),
        })
    }

    fn structure(&mut self, id: Id, members: &[Id]) -> Result<(Kind, String)> {
        let members = members.iter().map(|&member| self.ty(member)).collect::<Result<Vec<_>>>()?;
        let body: String =
            members.iter().enumerate().map(|(index, member)| format!("{} m{index}; ", member.name)).collect();
        let name = format!("Struct{}", fingerprint(&body));
        // GLSL has no structure that is empty or has no size. Such a one can only be a block.
        let is_declarable =
            !members.is_empty() && !body.contains("[]") && !self.has((id, Some(0)), Decoration::BuiltIn);
        if is_declarable && self.structures.insert(name.clone()) {
            self.declare(format!("struct {name} {{ {body}}};"))?;
        }
        Ok((Kind::Struct(members), name))
    }
}
