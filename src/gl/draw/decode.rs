//! Reads one attribute from memory, for the calls that do so without the vertex pipeline.

use crate::gl::prelude::*;
use crate::routines::attributes::{AttributeFormat, ComponentType, Conversion};
use bytemuck::pod_read_unaligned;

/// The four components, or their bits if they are integers. `bytes` is one element.
pub fn decode(format: AttributeFormat, bytes: &[u8]) -> [f32; 4] {
    let one = if format.conversion == Conversion::Integer { f32::from_bits(1) } else { 1.0 };
    let mut value = [0.0, 0.0, 0.0, one];
    let width = format.bytes() / usize::from(format.size);
    for (index, (component, own)) in
        value.iter_mut().zip(bytes.chunks_exact(width)).take(format.size.into()).enumerate()
    {
        *component = match format.component {
            ComponentType::I8 => convert::<i8>(own, format.conversion),
            ComponentType::U8 => convert::<u8>(own, format.conversion),
            ComponentType::I16 => convert::<i16>(own, format.conversion),
            ComponentType::U16 => convert::<u16>(own, format.conversion),
            ComponentType::I32 => convert::<i32>(own, format.conversion),
            ComponentType::U32 => convert::<u32>(own, format.conversion),
            ComponentType::F16 => half::f16::from_bits(pod_read_unaligned(own)).to_f32(),
            ComponentType::F32 => pod_read_unaligned(own),
            ComponentType::F64 => pod_read_unaligned::<f64>(own) as f32,
            ComponentType::Fixed => pod_read_unaligned::<i32>(own) as f32 / 65536.0,
            ComponentType::F10_11_11 => {
                let bits = if index < 2 { 11 } else { 10 };
                let field = pod_read_unaligned::<u32>(bytes) >> (11 * index) & ((1 << bits) - 1);
                half::f16::from_bits((field << (15 - bits)) as u16).to_f32()
            }
            ComponentType::I2_10_10_10 | ComponentType::U2_10_10_10 => {
                packed_field(format, pod_read_unaligned(bytes), index as u32)
            }
        };
    }
    if format.is_bgra {
        value.swap(0, 2);
    }
    value
}

fn convert<T: Component>(bytes: &[u8], conversion: Conversion) -> f32 {
    let component: T = pod_read_unaligned(bytes);
    match conversion {
        Conversion::ToFloat => component.to_f32(),
        Conversion::Normalized => component.normalized(),
        Conversion::Symmetric => component.symmetric(),
        Conversion::Integer => f32::from_bits(component.to_u32()),
    }
}

fn packed_field(format: AttributeFormat, word: u32, index: u32) -> f32 {
    let bits = if index == 3 { 2 } else { 10 };
    let at_top = word << (32 - 10 * index - bits);
    let is_signed = format.component == ComponentType::I2_10_10_10;
    let field =
        if is_signed { (at_top as i32 >> (32 - bits)) as f32 } else { (at_top >> (32 - bits)) as f32 };
    let largest = ((1 << bits) - 1) as f32;
    match format.conversion {
        Conversion::Normalized if is_signed => (2.0 * field + 1.0) / largest,
        Conversion::Symmetric if is_signed => (field / ((1 << (bits - 1)) - 1) as f32).max(-1.0),
        Conversion::Normalized | Conversion::Symmetric => field / largest,
        Conversion::ToFloat | Conversion::Integer => field,
    }
}
