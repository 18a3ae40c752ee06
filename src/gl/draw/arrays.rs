//! Hands a draw's vertices and indices to the queue.

use super::bindings::ZEROS;
use super::code::Supply;
use crate::gl::draw_request::{Draw, Indices, Source, Stream};
use crate::gl::prelude::*;
use crate::memory::{Access, Borrowed};
use crate::raster::{IndexList, IndexType, Recording, Run, Topology};
use crate::routines::attributes::CurrentValues;
use crate::routines::stage::BindingTable;
use crate::routines::vertex::StreamRecord;
use smallvec::SmallVec;
use std::ops::Range;

impl<'a> Source<'a> {
    /// Waits for queued writes.
    pub(super) fn bytes(self) -> Borrowed<'a> {
        match self {
            Self::Stored(storage, offset) => {
                Borrowed::Storage(storage.read().slice(offset.min(storage.len())..storage.len()))
            }
            Self::Granted { storage, start, length } => {
                Borrowed::Storage(storage.read_granted(start as usize..start as usize + length as usize))
            }
            Self::Borrowed(bytes) => Borrowed::Slice(bytes),
        }
    }

    fn len(self) -> usize {
        match self {
            Self::Stored(storage, offset) => storage.len().saturating_sub(offset),
            Self::Granted { length, .. } => length as usize,
            Self::Borrowed(bytes) => bytes.len(),
        }
    }

    /// The addresses of the bytes, if a draw copies them.
    fn copied_range(self) -> Option<Range<usize>> {
        let start = match self {
            Self::Stored(..) => return None,
            Self::Granted { storage, start, .. } => storage.address() + start as usize,
            Self::Borrowed(bytes) => bytes.as_ptr() as usize,
        };
        Some(start..start + self.len())
    }
}

/// The client memory that one draw has copied, and where to.
#[derive(Default)]
struct Copies(SmallVec<[(Range<usize>, usize); 4]>);

impl Copies {
    /// Where the queue finds `source`.
    #[inline]
    fn address(&mut self, source: Source, streams: &[Stream], recording: &mut Recording) -> GlResult<usize> {
        match source {
            Source::Stored(storage, offset) => {
                recording.uses(storage, Access::Read);
                Ok(storage.address() + offset)
            }
            Source::Granted { .. } | Source::Borrowed(_) => self.copy(source, streams, recording),
        }
    }

    /// Streams that overlap the range are copied along.
    fn copy(&mut self, source: Source, streams: &[Stream], recording: &mut Recording) -> GlResult<usize> {
        let range = source.copied_range().unwrap_or_default();
        if let Some((copied, address)) =
            self.0.iter().find(|(copied, _)| copied.start <= range.start && range.end <= copied.end)
        {
            return Ok(address + (range.start - copied.start));
        }
        let others = streams.iter().filter_map(|stream| stream.source.copied_range());
        let overlapping = others.filter(|other| other.start < range.end && range.start < other.end);
        let whole = overlapping
            .fold(range.clone(), |whole, other| whole.start.min(other.start)..whole.end.max(other.end));
        let _lock = source.bytes();
        // SAFETY: slices that overlap make up one range of readable bytes. If it is in storage, that is locked.
        let address =
            recording.copy(unsafe { std::slice::from_raw_parts(whole.start as *const u8, whole.len()) })?;
        self.0.push((whole.clone(), address));
        Ok(address + (range.start - whole.start))
    }
}

/// The address of the vertex routine's constants. `records` is working memory.
#[inline]
pub fn vertex_constants(
    (table, supplies): (BindingTable, &[Supply]),
    (draw, current): (&Draw, &CurrentValues),
    records: &mut Vec<StreamRecord>,
    recording: &mut Recording,
) -> GlResult<usize> {
    let mut copies = Copies::default();
    records.resize(supplies.len(), StreamRecord::of_value([0; 4]));
    for (record, supply) in records.iter_mut().zip(supplies) {
        *record = match *supply {
            Supply::Current(attribute) => StreamRecord::of_value(current[attribute.index()]),
            Supply::Stream(place) => {
                let Stream { source, format, stride, divisor, .. } = draw.streams[place];
                match source.len().checked_sub(format.bytes()) {
                    None => {
                        StreamRecord { address: ZEROS.as_ptr() as usize, ..StreamRecord::of_value([0; 4]) }
                    }
                    Some(last_offset) => StreamRecord {
                        address: copies.address(source, draw.streams, recording)?,
                        stride,
                        first: if matches!(source, Source::Stored(..)) { 0 } else { draw.first_borrowed },
                        last: (last_offset as u32).checked_div(stride).unwrap_or(0),
                        divisor,
                    },
                }
            }
        };
    }
    recording.copy_with_header(&table, records)
}

impl Indices<'_> {
    fn count(&self) -> usize {
        self.kind.count_in(self.source.len())
    }

    pub(super) fn upload(&self, recording: &mut Recording) -> GlResult<IndexList> {
        let address = Copies::default().address(self.source, &[], recording)?;
        Ok(IndexList { address, count: self.count(), kind: self.kind, base_vertex: self.base_vertex })
    }

    /// Calls `found` with each of the elements that holds `index`.
    fn find(&self, index: u32, elements: Range<u32>, found: impl FnMut(u32)) {
        fn scan<const N: usize>(bytes: &[u8], index: u32, elements: Range<u32>, found: impl FnMut(u32)) {
            let index = index.to_le_bytes();
            let Some((wanted, _)) =
                index.split_first_chunk::<N>().filter(|(_, high)| high.iter().all(|&byte| byte == 0))
            else {
                return;
            };
            let indices = &bytes.as_chunks::<N>().0[elements.start as usize..elements.end as usize];
            elements
                .zip(indices)
                .filter(|(_, index)| *index == wanted)
                .map(|(element, _)| element)
                .for_each(found);
        }
        match self.kind {
            IndexType::U8 => scan::<1>(&self.source.bytes(), index, elements, found),
            IndexType::U16 => scan::<2>(&self.source.bytes(), index, elements, found),
            IndexType::U32 => scan::<4>(&self.source.bytes(), index, elements, found),
        }
    }
}

/// Appends the runs, cut at restarts and at the end of the indices.
#[inline]
pub fn cut_runs(
    runs: &[(Topology, Range<u32>)],
    indices: Option<&Indices>,
    output: &mut Vec<Run>,
) -> GlResult {
    let mut room = Ok(());
    let mut push = |run| {
        room = room.clone().and_then(|()| output.try_reserve(1)).map(|()| output.push(run));
    };
    let limit = indices.map_or(u32::MAX, |indices| indices.count().min(u32::MAX as usize) as u32);
    for (topology, elements) in runs {
        let (topology, mut rest, mut first_id) = (*topology, elements.start..elements.end.min(limit), 0u32);
        if let Some((indices, restart)) =
            indices.and_then(|indices| Some((indices, indices.restart?))).filter(|_| !rest.is_empty())
        {
            indices.find(restart, rest.clone(), |element| {
                push(Run { topology, elements: rest.start..element, first_id });
                first_id += topology.ids(element - rest.start);
                rest.start = element + 1;
            });
        }
        push(Run { topology, elements: rest, first_id });
    }
    Ok(room?)
}
