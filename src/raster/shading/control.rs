//! The first half of a tessellated draw: its vertex and control shaders, which say how large the second half is.
//!
//! One patch can make anything from nothing to 8,192 triangles, and a batch must be of a known size. So this half
//! runs during the call, a few chunks of patches at a time and on all idle threads. The recorder then deals the
//! primitives out to batches like those of any other draw, which bounds memory at any level.

use super::primitives::pad;
use super::{address, vertex};
use crate::fault::reserve_or_unwind;
use crate::raster::assembly::Span;
use crate::raster::bands::for_each_task;
use crate::raster::batch::{Constants, IndexList, Stack};
use crate::raster::cache_line::CacheLine;
use crate::raster::counters::Counter;
use crate::raster::draw_call::DrawCall;
use crate::raster::pool;
use crate::raster::records::{ControlJob, HEADER_WORDS, MAX_LANES};
use crate::raster::state::{DrawState, Tessellation};
use crate::raster::tessellator::Levels;
use crate::raster::topology::Topology;
use bytemuck::Zeroable;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

const CHUNK_BYTES: usize = 256 << 10;
const MAX_CHUNK_PATCHES: usize = 256;

/// A chunk of patches after the control stage.
pub struct Patches {
    /// Laid out as `PatchLayout` says.
    records: Vec<u32>,
    record_words: usize,
    /// How many vertices each record has.
    pub vertices: u32,
    /// The primitives of each patch that is not discarded. The first element is the patch's index.
    pub spans: Vec<Span>,
}

impl Patches {
    pub fn record(&self, patch: usize) -> &[u32] {
        &self.records[patch * self.record_words..][..self.record_words]
    }

    pub fn levels(&self, patch: usize) -> Levels {
        bytemuck::pod_read_unaligned(&bytemuck::cast_slice(self.record(patch))[..size_of::<Levels>()])
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.records[..])
    }
}

/// Consecutive patches of one instance.
struct Piece {
    instance: u32,
    first_element: u32,
    ids: Range<u32>,
}

struct Control<'a> {
    state: &'a DrawState,
    stages: &'a Tessellation,
    constants: Constants,
    indices: Option<IndexList>,
    /// How many vertices a patch has after the control stage.
    vertices: u32,
}

/// Hands `take` the call's patches in order, for as long as it wants more. Returns whether it does.
///
/// # Safety
/// Every address that the call's constants and indices lead to is valid for its routines, and ready to be used.
pub unsafe fn for_each_chunk(call: &DrawCall, take: &mut dyn FnMut(Arc<Patches>) -> bool) -> bool {
    let DrawCall { state, constants, indices, .. } = *call;
    let Some(stages) = &state.routines.tessellation else { return true };
    let vertices = stages.control.as_ref().map_or(state.patch.vertices, |control| control.vertices);
    let control = Control { state, stages, constants, indices, vertices };
    let chunk_patches =
        (CHUNK_BYTES / (4 * stages.layout.words(vertices))).clamp(MAX_LANES, MAX_CHUNK_PATCHES);

    if call.runs.iter().all(|run| run.elements.len() < state.patch.vertices as usize) {
        return true;
    }
    let (mut chunks, mut room) = (Vec::<Vec<Piece>>::new(), 0);
    for instance in 0..call.instances {
        let mut id = 0;
        for run in call.runs {
            // A run that follows a primitive restart goes on counting.
            id = if run.first_id == 0 { 0 } else { id };
            let (mut first_element, mut left) =
                (run.elements.start, run.elements.len() as u32 / state.patch.vertices);
            while left > 0 {
                if room == 0 {
                    if chunks.len() == 4 * pool::thread_count()
                        && !control.run(std::mem::take(&mut chunks), take)
                    {
                        return false;
                    }
                    chunks.push(Vec::new());
                    room = chunk_patches as u32;
                }
                let (count, last) = (left.min(room), chunks.len() - 1);
                chunks[last].push(Piece { instance, first_element, ids: id..id + count });
                first_element += count * state.patch.vertices;
                (id, left, room) = (id + count, left - count, room - count);
            }
        }
    }
    control.run(chunks, take)
}

impl Control<'_> {
    fn run(&self, chunks: Vec<Vec<Piece>>, take: &mut dyn FnMut(Arc<Patches>) -> bool) -> bool {
        let results: Vec<OnceLock<Patches>> = chunks.iter().map(|_| OnceLock::new()).collect();
        for_each_task(chunks.len() as u32, |index| {
            results[index as usize].get_or_init(|| self.shade(&chunks[index as usize]));
        });
        let patches = results.into_iter().filter_map(OnceLock::into_inner);
        patches.filter(|patches| !patches.spans.is_empty()).all(|patches| take(Arc::new(patches)))
    }

    fn shade(&self, pieces: &[Piece]) -> Patches {
        let _mode = jit::FloatMode::enter();
        let mut ids: Vec<u32> = pieces.iter().flat_map(|piece| piece.ids.clone()).collect();
        let (count, record_words) = (ids.len(), self.stages.layout.words(self.vertices));
        pad(&mut ids, 1);
        let mut inputs = self.shade_vertices(pieces);
        // What a shader leaves unwritten must be the same every time.
        let (mut records, length) = (Vec::new(), count.next_multiple_of(MAX_LANES) * record_words);
        reserve_or_unwind(&mut records, length);
        records.resize(length, 0);

        let patch_words = self.state.patch.vertices as usize * self.stages.input_words;
        if let Some(control) = &self.stages.control {
            // Spare lanes repeat the last patch, so that they take no longer.
            let last = inputs[inputs.len() - patch_words..].to_vec();
            inputs
                .room(ControlJob::PATCHES * patch_words)
                .chunks_mut(patch_words)
                .for_each(|to| to.copy_from_slice(&last));
            let mut scratch =
                vec![CacheLine::zeroed(); control.scratch_bytes.div_ceil(size_of::<CacheLine>())];
            for first in (0..count).step_by(ControlJob::PATCHES) {
                let job = ControlJob {
                    input: inputs.address_mut() + 4 * first * patch_words,
                    output: records[first * record_words..].as_mut_ptr() as usize,
                    ids: ids[first..].as_ptr() as usize,
                    count: (count - first) as u32,
                    patch_vertices: self.state.patch.vertices,
                };
                // SAFETY: each list has room for a whole vector of patches, and the routine clamps every index.
                // The caller of `for_each_chunk` vouches for the constants.
                unsafe {
                    control.routine.call([
                        self.constants.control,
                        address(&job),
                        0,
                        scratch.as_mut_ptr() as usize,
                    ])
                };
            }
            self.state.counters.add(Counter::ControlPatches, || count);
        } else {
            records
                .chunks_mut(record_words)
                .zip(inputs.chunks(patch_words))
                .for_each(|(to, from)| self.pass(from, to));
        }

        let mut patches = Patches { records, record_words, vertices: self.vertices, spans: Vec::new() };
        let span = |patch: u32| {
            let primitives =
                0..self.stages.tessellator.subdivide(&patches.levels(patch as usize))?.primitives();
            Some(Span {
                topology: Topology::Patches,
                elements: patch..patch + 1,
                primitives,
                first_id: ids[patch as usize],
            })
        };
        patches.spans = (0..count as u32).filter_map(span).collect();
        patches
    }

    fn shade_vertices(&self, pieces: &[Piece]) -> Stack<u32> {
        let (mut vertices, mut ids) = (Stack::default(), Vec::new());
        for piece in pieces {
            let elements = (piece.first_element..).take(piece.ids.len() * self.state.patch.vertices as usize);
            ids.clear();
            ids.extend(elements.map(|element| self.indices.map_or(element, |list| list.vertex(element))));
            pad(&mut ids, 1);
            vertex::shade(
                self.state,
                self.constants.vertex,
                (&ids, piece.instance),
                self.stages.input_words,
                &mut vertices,
            );
        }
        vertices
    }

    /// With no control shader, a patch has the default levels and the vertex shader's outputs.
    fn pass(&self, vertices: &[u32], record: &mut [u32]) {
        let (layout, levels) = (self.stages.layout, bytemuck::bytes_of(&self.state.patch.levels));
        bytemuck::cast_slice_mut(record)[..levels.len()].copy_from_slice(levels);
        for (index, vertex) in (0..).zip(vertices.chunks(self.stages.input_words)) {
            record[layout.words(index)..layout.words(index + 1)].copy_from_slice(&vertex[HEADER_WORDS..]);
        }
    }
}
