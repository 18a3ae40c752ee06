//! Reads attributes from vertex arrays (GL 3.3 section 2.8).

use crate::format::Field;
use crate::routines::attributes::{Attribute, AttributeFormat, ComponentType, Conversion};
use crate::routines::lanes::broadcast_array;
use crate::routines::texel::{self, largest};
use bytemuck::{Pod, Zeroable};
use jit::{F32, I32, Scalar};
use std::mem::offset_of;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct StreamKey {
    pub format: AttributeFormat,
    pub is_instanced: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Input {
    pub attribute: Attribute,
    /// None for a current value.
    pub stream: Option<StreamKey>,
}

/// An array, or else a current value in the first four words.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct StreamRecord {
    pub stride: u32,
    /// The vertex that is element 0.
    pub first: u32,
    /// The element that stands for any outside the array. 32 bytes can be loaded from it.
    pub last: u32,
    pub divisor: u32,
    pub address: usize,
}

impl StreamRecord {
    pub fn of_value([stride, first, last, divisor]: [u32; 4]) -> Self {
        Self { stride, first, last, divisor, address: 0 }
    }
}

impl Input {
    pub(super) fn fetch(&self, record: Scalar, vertex: I32, instance: I32) -> [F32; 4] {
        let Some(StreamKey { format, is_instanced }) = self.stream else { return broadcast_array(record, 0) };
        let field = |offset: usize| record.broadcast_i32(offset);
        let element = match is_instanced {
            true => instance.div_unsigned(field(offset_of!(StreamRecord, divisor))),
            false => vertex - field(offset_of!(StreamRecord, first)),
        };
        let offsets = element.min_unsigned(field(offset_of!(StreamRecord, last)))
            * field(offset_of!(StreamRecord, stride));
        let address = record.load_u64(offset_of!(StreamRecord, address));
        let one = if format.conversion == Conversion::Integer { F32::from_bits(1) } else { F32::splat(1.0) };
        let mut value = [F32::splat(0.0), F32::splat(0.0), F32::splat(0.0), one];
        for (index, component) in value.iter_mut().enumerate().take(format.size.into()) {
            *component = load_component(format, address, offsets, index);
        }
        if format.is_bgra {
            value.swap(0, 2);
        }
        value
    }
}

fn load_component(format: AttributeFormat, address: Scalar, offsets: I32, index: usize) -> F32 {
    use ComponentType as Type;
    if format.component == Type::F64 {
        let words = (address + index / 2 * 16).gather128(offsets);
        return narrow(words[index % 2 * 2], words[index % 2 * 2 + 1]);
    }
    let words = texel::gather(address, offsets, format.bytes());
    let field = match format.component {
        Type::I2_10_10_10 | Type::U2_10_10_10 => {
            Field { offset: 10 * index as u8, bits: if index < 3 { 10 } else { 2 } }
        }
        Type::F10_11_11 => Field { offset: 11 * index as u8, bits: if index < 2 { 11 } else { 10 } },
        _ => {
            let bits = (8 * format.bytes() / usize::from(format.size)) as u8;
            Field { offset: bits * index as u8, bits }
        }
    };
    let is_signed = matches!(format.component, Type::I8 | Type::I16 | Type::I32 | Type::I2_10_10_10);
    let raw = if is_signed { texel::extract_signed(&words, field) } else { texel::extract(&words, field) };
    let number = if format.component == Type::U32 { raw.unsigned_to_f32() } else { raw.to_f32() };
    match (format.component, format.conversion) {
        (Type::F32, _) | (_, Conversion::Integer) => raw.as_f32(),
        (Type::F16, _) => F32::from_half(raw),
        // These are half floats with no sign and a shorter fraction.
        (Type::F10_11_11, _) => F32::from_half(raw << u32::from(15 - field.bits)),
        (Type::Fixed, _) => number * (1.0 / 65536.0),
        (_, Conversion::ToFloat) => number,
        (_, Conversion::Symmetric) if is_signed => (number / largest(field.bits - 1) as f32).max(-1.0),
        // GL 3.3 equations 2.1 and 2.2.
        _ if is_signed => number.mul_add(2.0, 1.0) / largest(field.bits) as f32,
        (_, Conversion::Symmetric | Conversion::Normalized) => number / largest(field.bits) as f32,
    }
}

/// The float nearest to a double, with ties away from zero and denormals flushed.
fn narrow(low: I32, high: I32) -> F32 {
    const REBIAS: i32 = (1023 - 127) << 20;
    let magnitude = (high & i32::MAX) - REBIAS;
    let rounded = (magnitude << 3) + (((low >> 28) + 1) >> 1);
    let beyond = magnitude.gt((0x7ff << 20) - REBIAS).select(F32::splat(f32::NAN), f32::INFINITY).bits();
    let bits = magnitude.ge(255 << 20).select(beyond, rounded) & magnitude.ge(1 << 20);
    (bits | (high & i32::MIN)).as_f32()
}
