//! The arrays that one call reads, taken out of their objects so that no lock is held while it draws.

use super::decode::decode;
use crate::client::Retained;
use crate::gl::draw_request::{Source, Stream};
use crate::gl::prelude::*;
use crate::gl::state::compat::batch::Op;
use crate::gl::state::vertex_arrays::usable;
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
    /// Where these elements start from `pointer`, and how many bytes they span.
    fn extent(&self, elements: Range<u32>) -> (usize, usize) {
        let stride = self.stride as usize;
        let length = elements.len().checked_sub(1).map_or(0, |steps| steps * stride + self.format.bytes());
        (elements.start as usize * stride, length)
    }

    fn client_bytes(&self, elements: Range<u32>) -> GlResult<&[u8]> {
        let (start, length) = self.extent(elements);
        self.pointer.input().bytes_at(start, length)
    }

    fn copyable_bytes<'a>(&self, storage: &'a Storage, elements: Range<u32>) -> Option<Source<'a>> {
        let (start, length) = self.extent(elements);
        let start = start.checked_add(self.pointer.address())?;
        Source::granted(storage, start, length)
    }
}

#[derive(Clone, Copy)]
pub struct Instances {
    pub count: u32,
    /// The element of each instanced array that the first instance reads.
    pub base: u32,
}

impl Instances {
    pub const ONE: Self = Self { count: 1, base: 0 };

    pub fn elements(self, divisor: u32) -> Range<u32> {
        self.base..self.base.saturating_add(self.count.div_ceil(divisor))
    }
}

/// An array that is in a buffer.
pub struct BufferedArray<'a> {
    pub attribute: Attribute,
    pub storage: &'a Storage,
    pub offset: usize,
    pub stride: usize,
    /// The size of an element.
    pub bytes: usize,
    pub divisor: u32,
}

pub type Streams<'a> = SmallVec<[Stream<'a>; 8]>;

/// It is large, so it is filled in where it stands.
#[derive(Default)]
pub struct Inputs {
    /// The position is last.
    arrays: SmallVec<[Input; 8]>,
    storages: SmallVec<[Storage; 8]>,
    pub elements: Option<Storage>,
}

impl Inputs {
    /// Takes the enabled arrays of the `wanted` attributes. Programs leave stale pointers in the others.
    pub fn gather(&mut self, ctx: &Context, wanted: u64, is_indexed: bool) -> GlResult {
        let object = usable(ctx)?.read();
        let mut last_buffer = None;
        object.try_each_source(|attribute, array, binding| {
            // Interleaved arrays lock their buffer once.
            if let Some(buffer) = &binding.buffer
                && last_buffer.replace(Arc::as_ptr(buffer)) != Some(Arc::as_ptr(buffer))
            {
                self.storages.push(buffer.read().unmapped()?.clone());
            }
            let storage = binding.buffer.as_ref().map(|_| self.storages.len() - 1);
            let start = binding.client.unwrap_or(Retained::default().offset(binding.offset));
            let mut take = |attribute: Attribute, format, offset: u32| {
                if wanted & attribute.bit() != 0 {
                    let (stride, divisor, pointer) =
                        (binding.stride, binding.divisor, start.offset(offset as usize));
                    self.arrays.push(Input { attribute, format, stride, divisor, storage, pointer });
                }
            };
            if !array.is_long {
                take(attribute, canonical(array.format), array.relative_offset);
                return Ok(());
            }
            if array.format.size > 2 {
                take(attribute.upper_half(), words(array.format.size - 2), array.relative_offset + 16);
            }
            take(attribute, words(array.format.size.min(2)), array.relative_offset);
            Ok(())
        })?;
        if is_indexed && let Some(buffer) = &object.elements {
            self.elements = Some(buffer.read().unmapped()?.clone());
        }
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.arrays.len()
    }

    pub fn buffered(&self) -> impl Iterator<Item = BufferedArray<'_>> {
        self.arrays.iter().filter_map(|&Input { attribute, format, stride, divisor, storage, pointer }| {
            let (storage, offset) = (&self.storages[storage?], pointer.address());
            Some(BufferedArray {
                attribute,
                storage,
                offset,
                stride: stride as usize,
                bytes: format.bytes(),
                divisor,
            })
        })
    }

    pub fn has_instanced_arrays(&self) -> bool {
        self.arrays.iter().any(|input| input.divisor != 0)
    }

    pub fn is_empty(&self) -> bool {
        self.arrays.is_empty()
    }

    /// Whether a draw of this many indices must know which vertices it uses, since it may copy them.
    #[inline]
    pub fn needs_vertex_range(&self, indices: u32) -> bool {
        let may_copy =
            |input: &Input| input.storage.is_none_or(|it| self.storages[it].allowance() > indices as usize);
        self.arrays.iter().any(|input| input.divisor == 0 && may_copy(input))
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

    /// What is to be copied is given only from the first of `vertices` to the last.
    #[inline]
    pub fn add_streams<'a>(
        &'a self,
        vertices: Option<Range<u32>>,
        instances: Instances,
        streams: &mut Streams<'a>,
    ) -> GlResult {
        for input @ &Input { attribute, format, stride, divisor, storage, pointer } in &self.arrays {
            let (elements, skipped) = match divisor {
                0 => (vertices.clone(), 0),
                _ => (Some(instances.elements(divisor)), instances.base as usize * stride as usize),
            };
            let source = match storage.map(|index| &self.storages[index]) {
                Some(storage) => elements
                    .and_then(|elements| input.copyable_bytes(storage, elements))
                    .unwrap_or(Source::Stored(storage, pointer.address().saturating_add(skipped))),
                None => Source::Borrowed(input.client_bytes(elements.unwrap_or_default())?),
            };
            streams.push(Stream { attribute, format, source, stride, divisor });
        }
        Ok(())
    }

    /// The attribute calls that one vertex of instance 0 stands for. What a buffer lacks reads as zero.
    pub fn element(&self, vertex: u32) -> impl Iterator<Item = GlResult<Op>> {
        self.arrays.iter().map(move |input| {
            let (format, index) = (input.format, if input.divisor == 0 { vertex } else { 0 });
            let start = index as usize * input.stride as usize;
            let stored = input.storage.map(|storage| self.storages[storage].read());
            let bytes = match &stored {
                Some(stored) => stored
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
    use ComponentType::{F10_11_11, F16, F32, F64, Fixed};
    match format.component {
        F16 | F32 | F64 | Fixed | F10_11_11 => AttributeFormat { conversion: Conversion::ToFloat, ..format },
        _ => format,
    }
}

/// The format that hands one or two 64-bit components to the shader bit for bit.
fn words(components: u8) -> AttributeFormat {
    AttributeFormat {
        component: ComponentType::U32,
        size: 2 * components,
        conversion: Conversion::Integer,
        is_bgra: false,
    }
}
