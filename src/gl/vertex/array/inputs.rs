//! The arrays that one call reads, taken out of their objects so that no lock is held while it draws.

use super::usable;
use crate::client::Retained;
use crate::gl::draw::{Source, Stream};
use crate::gl::prelude::*;
use crate::gl::vertex::decode::decode;
use crate::gl::vertex::immediate::Op;
use crate::memory::Storage;
use crate::routines::attributes::{Attribute, AttributeFormat, ComponentType, Conversion};
use smallvec::SmallVec;
use std::ops::Range;
use std::sync::Arc;

/// How many vertices or instances past the end of all its arrays a draw goes on for.
const OVERRUN: u32 = 256;

struct Input {
    attribute: Attribute,
    format: AttributeFormat,
    stride: u32,
    divisor: u32,
    /// Which of the storages `pointer` is an offset into. None for client memory.
    storage: Option<usize>,
    pointer: Retained,
}

impl Input {
    fn client_bytes<'a>(&self, elements: Range<u32>) -> GlResult<&'a [u8]> {
        let stride = self.stride as usize;
        let length = elements.len().checked_sub(1).map_or(0, |steps| steps * stride + self.format.bytes());
        self.pointer.input().bytes_at(elements.start as usize * stride, length)
    }
}

#[derive(Default)]
pub struct Inputs {
    /// The position is last.
    arrays: SmallVec<[Input; 8]>,
    storages: SmallVec<[Storage; 8]>,
    pub elements: Option<Storage>,
}

impl Inputs {
    /// The enabled arrays of the `wanted` attributes. Programs leave stale pointers in those they do not use.
    pub fn gather(ctx: &Context, wanted: u64, is_indexed: bool) -> GlResult<Self> {
        let object = usable(ctx)?.read();
        let mut inputs = Self::default();
        let mut last_buffer = None;
        for (attribute, array) in object.sources() {
            // Interleaved arrays lock their buffer once.
            if let Some(buffer) = &array.buffer
                && last_buffer.replace(buffer).is_none_or(|last| !Arc::ptr_eq(last, buffer))
            {
                inputs.storages.push(buffer.read().unmapped()?.clone());
            }
            if wanted & attribute.bit() != 0 {
                inputs.arrays.push(Input {
                    attribute,
                    format: canonical(array.format),
                    stride: array.step(),
                    divisor: array.divisor,
                    storage: array.buffer.as_ref().map(|_| inputs.storages.len() - 1),
                    pointer: array.pointer,
                });
            }
        }
        if is_indexed && let Some(buffer) = &object.elements {
            inputs.elements = Some(buffer.read().unmapped()?.clone());
        }
        Ok(inputs)
    }

    pub fn len(&self) -> usize {
        self.arrays.len()
    }

    pub fn is_empty(&self) -> bool {
        self.arrays.is_empty()
    }

    /// Whether a draw must know which vertices it uses.
    pub fn has_client_vertices(&self) -> bool {
        self.arrays.iter().any(|input| input.storage.is_none() && input.divisor == 0)
    }

    /// `wanted` vertices or instances, or fewer if the rest are far outside every array. What those draw is
    /// undefined, and there can be billions.
    #[inline]
    pub fn limit(&self, wanted: u32, of_instances: bool) -> u32 {
        if wanted <= OVERRUN {
            return wanted;
        }
        let arrays = self.arrays.iter().filter(|input| (input.divisor != 0) == of_instances);
        let reaches = arrays.map(|input| {
            let bytes = self.storages[input.storage?].len().saturating_sub(input.pointer.address()) as u32;
            Some(
                bytes.checked_div(input.stride)?.saturating_mul(input.divisor.max(1)).saturating_add(OVERRUN),
            )
        });
        reaches.map(|reach| reach.unwrap_or(u32::MAX)).max().map_or(wanted, |reach| reach.min(wanted))
    }

    /// Client arrays are given only from the first of `vertices` to the last.
    pub fn streams(&self, vertices: Range<u32>, instances: u32) -> GlResult<SmallVec<[Stream<'_>; 8]>> {
        let mut streams = SmallVec::new();
        for input @ &Input { attribute, format, stride, divisor, storage, pointer } in &self.arrays {
            let source = match storage {
                Some(index) => Source::Stored(&self.storages[index], pointer.address()),
                None if divisor == 0 => Source::Borrowed(input.client_bytes(vertices.clone())?),
                None => Source::Borrowed(input.client_bytes(0..instances.div_ceil(divisor))?),
            };
            streams.push(Stream { attribute, format, source, stride, divisor });
        }
        Ok(streams)
    }

    /// The attribute calls that one vertex of instance 0 stands for. What a buffer lacks reads as zero.
    pub fn element(&self, vertex: u32) -> impl Iterator<Item = GlResult<Op>> {
        self.arrays.iter().map(move |input| {
            let (format, index) = (input.format, if input.divisor == 0 { vertex } else { 0 });
            let start = index as usize * input.stride as usize;
            let bytes = match input.storage {
                Some(storage) => (self.storages[storage].read())
                    .get(start.saturating_add(input.pointer.address())..)
                    .and_then(|rest| rest.get(..format.bytes()))
                    .unwrap_or(&[0; size_of::<[f64; 4]>()][..format.bytes()]),
                None => input.pointer.input().bytes_at(start, format.bytes())?,
            };
            let size = if format.conversion == Conversion::Integer { 4 } else { format.size };
            Ok(Op::Attribute(input.attribute, size, decode(format, bytes)))
        })
    }
}

/// Only integers are normalized; queries alone tell whether other types asked for it.
fn canonical(format: AttributeFormat) -> AttributeFormat {
    use ComponentType::{F16, F32, F64, Fixed};
    match format.component {
        F16 | F32 | F64 | Fixed => AttributeFormat { conversion: Conversion::ToFloat, ..format },
        _ => format,
    }
}
