//! The functions of images, atomic counters and memory (GLSL 4.60 sections 8.10 to 8.12).

use crate::language::Extension::*;
use crate::language::{Language, Since};
use crate::{AtomicOp, Image, ImageOp, Scalar, Type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MemoryFunction {
    Image(ImageOp),
    /// Works on a variable in a storage block or in shared memory.
    Atomic(AtomicOp),
    Counter(AtomicOp),
    CounterIncrement,
    /// Unlike the others, it yields the new value.
    CounterDecrement,
    CounterSubtract,
}

fn atomic_op(name: &str) -> Option<AtomicOp> {
    Some(match name {
        "Add" => AtomicOp::Add,
        "Min" => AtomicOp::Min,
        "Max" => AtomicOp::Max,
        "And" => AtomicOp::And,
        "Or" => AtomicOp::Or,
        "Xor" => AtomicOp::Xor,
        "Exchange" => AtomicOp::Exchange,
        "CompSwap" => AtomicOp::CompareExchange,
        _ => return None,
    })
}

/// The operands of an atomic operation on a `scalar`, if the language has it.
fn operands(op: AtomicOp, scalar: Scalar, language: Language, on_image: bool) -> Option<Vec<Type>> {
    let since = match (scalar, op) {
        (Scalar::Int | Scalar::Uint, _) => Since::ALWAYS,
        (Scalar::Float, AtomicOp::Exchange) if on_image => {
            Since::V450.or_es().or(Es31Compatibility).or(AtomicFloat)
        }
        (Scalar::Float, AtomicOp::Exchange) => Since::only(AtomicFloat).or(AtomicFloatMinMax),
        (Scalar::Float, AtomicOp::Add) => Since::only(AtomicFloat),
        (Scalar::Float, AtomicOp::Min | AtomicOp::Max | AtomicOp::CompareExchange) if !on_image => {
            Since::only(AtomicFloatMinMax)
        }
        _ => Since::NEVER,
    };
    let count = usize::from(op != AtomicOp::Load) + usize::from(op == AtomicOp::CompareExchange);
    language.has(since).then(|| vec![Type::vector(scalar, 1); count])
}

impl MemoryFunction {
    pub fn named(name: &str) -> Option<(Self, Since)> {
        Some(match name {
            "imageLoad" => (Self::Image(ImageOp::Load), Since::IMAGES),
            "imageStore" => (Self::Image(ImageOp::Store), Since::IMAGES),
            "imageSize" => (Self::Image(ImageOp::Size), Since::V430.or_es31().or(ImageSize)),
            "imageSamples" => (Self::Image(ImageOp::Samples), Since::V450.or(ImageSamples)),
            "atomicCounter" => (Self::Counter(AtomicOp::Load), Since::ATOMIC_COUNTERS),
            "atomicCounterIncrement" => (Self::CounterIncrement, Since::ATOMIC_COUNTERS),
            "atomicCounterDecrement" => (Self::CounterDecrement, Since::ATOMIC_COUNTERS),
            _ if let Some(op) = name.strip_prefix("imageAtomic") => {
                let since = Since::V420.or_es32().or(ImageLoadStore).or(ImageAtomic);
                (Self::Image(ImageOp::Atomic(atomic_op(op)?)), since)
            }
            _ if let Some(op) = name.strip_prefix("atomicCounter") => {
                let by_extension = op.strip_suffix("ARB").map(|op| (op, Since::only(AtomicCounterOps)));
                match by_extension.unwrap_or((op, Since::V460)) {
                    ("Subtract", since) => (Self::CounterSubtract, since),
                    (op, since) => (Self::Counter(atomic_op(op)?), since),
                }
            }
            _ => (Self::Atomic(atomic_op(name.strip_prefix("atomic")?)?), Since::STORAGE_BLOCKS.or(Compute)),
        })
    }

    /// The parameters after the first and the result, if the first argument may be a `first`.
    pub fn signature(self, first: &Type, language: Language) -> Option<(Vec<Type>, Type)> {
        let of_counter = |op| Some((operands(op, Scalar::Uint, language, false)?, Type::UINT));
        match (self, first) {
            (Self::Image(op), &Type::Image(image)) => image_signature(op, image, language),
            (Self::Atomic(op), Type::Numeric(shape)) if shape.is_scalar() => {
                Some((operands(op, shape.scalar, language, false)?, first.clone()))
            }
            (Self::Counter(op), Type::AtomicCounter) => of_counter(op),
            (Self::CounterIncrement | Self::CounterDecrement, Type::AtomicCounter) => {
                of_counter(AtomicOp::Load)
            }
            (Self::CounterSubtract, Type::AtomicCounter) => of_counter(AtomicOp::Add),
            _ => None,
        }
    }
}

fn image_signature(op: ImageOp, image: Image, language: Language) -> Option<(Vec<Type>, Type)> {
    let Image { dimension, scalar } = image;
    let mut parameters = vec![Type::vector(Scalar::Int, dimension.image_coordinates())];
    parameters.extend(dimension.is_multisample().then_some(Type::INT));
    let result = match op {
        ImageOp::Size => return Some((Vec::new(), Type::vector(Scalar::Int, dimension.size_components()))),
        ImageOp::Samples => return dimension.is_multisample().then_some((Vec::new(), Type::INT)),
        ImageOp::Load => Type::vector(scalar, 4),
        ImageOp::Store => {
            parameters.push(Type::vector(scalar, 4));
            Type::Void
        }
        ImageOp::Atomic(op) => {
            parameters.extend(operands(op, scalar, language, true)?);
            Type::vector(scalar, 1)
        }
    };
    Some((parameters, result))
}
