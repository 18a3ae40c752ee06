//! Takes points from a draw's elements to their bins.
//!
//! A point cloud is bound by memory, so this path touches as little as it can. Each point has a vertex of its own and
//! is never assembled, and the point routine turns that vertex into its primitive while it is in the nearest cache.

use super::primitives::pad;
use super::{address, vertex};
use crate::raster::assembly::Span;
use crate::raster::batch::{DrawPart, IndexList, Input, Shaded, Stack};
use crate::raster::bins::{CoverageKind, Segment};
use crate::raster::counters::Counter;
use crate::raster::records::{Item, MAX_LANES, Placed, PointJob, WINDOW_WORD, outside, tag};
use crate::raster::state::DrawState;
use crate::raster::topology::Class;
use jit::Routine;

/// How many points are shaded before they are set up.
const CHUNK: usize = 256;

#[derive(Clone, Copy)]
pub struct PointDraw<'a> {
    pub state: &'a DrawState,
    pub part: &'a DrawPart,
    pub routine: &'a Routine,
}

#[derive(Default)]
pub struct PointShading {
    ids: Vec<u32>,
    tags: Vec<u32>,
    placed: Stack<Placed>,
}

impl PointShading {
    pub fn run(&mut self, draw: PointDraw, spans: &[Span], shaded: &mut Shaded) {
        let Input::Vertices { indices, instances } = &draw.part.input else { return };
        self.list(spans, *indices);
        let count = self.ids.len() - MAX_LANES;
        for instance in instances.clone() {
            for first in (0..count).step_by(CHUNK) {
                let end = count.min(first + CHUNK);
                let (start, words) = (shaded.vertices.len(), draw.state.routines.shape.words);
                let ids = (&self.ids[first..end + MAX_LANES], instance);
                vertex::shade(draw.state, draw.part.constants.vertex, ids, words, &mut shaded.vertices);
                if !draw.state.counters.0.is_empty() {
                    count_points(draw.state, &shaded.vertices[start..]);
                }
                self.set_up(draw, first..end, start, shaded);
            }
        }
    }

    fn list(&mut self, spans: &[Span], indices: Option<IndexList>) {
        self.ids.clear();
        self.tags.clear();
        for span in spans {
            let elements =
                span.elements.start + span.primitives.start..span.elements.start + span.primitives.end;
            match indices {
                None => self.ids.extend(elements),
                Some(list) => self.ids.extend(elements.map(|element| list.vertex(element))),
            }
            self.tags.extend(span.primitives.clone().map(|n| span.first_id.wrapping_add(n) & tag::ID));
        }
        pad(&mut self.ids, 1);
        pad(&mut self.tags, 1);
    }

    /// The vertices of these points are the last that were shaded, from word `start`.
    fn set_up(&mut self, draw: PointDraw, points: std::ops::Range<usize>, start: usize, shaded: &mut Shaded) {
        let output = self.placed.room(points.len() + 1);
        let mut job = PointJob {
            vertices: shaded.vertices.address_mut() + 4 * start,
            tags: self.tags[points.start..].as_ptr() as usize,
            count: points.len() as u32,
            output: output.as_mut_ptr() as usize,
        };
        // SAFETY: the tags are padded, shading has left room for a last whole vector of vertices, and the output has
        // room for all and one more.
        unsafe {
            draw.routine.call([address(&draw.state.thin_constants(Class::Point)), &raw mut job as usize])
        };
        let survivors = (job.output - output.as_ptr() as usize) / size_of::<Placed>();

        let (segment, before) = segment_for(draw, start as u32, shaded);
        for &Placed { index, low, high, .. } in &output[..survivors] {
            shaded.bins.place(Item { primitive: (before + index) as u16, segment }, low, high);
        }
    }
}

/// The segment for points from word `start` on, and the number that the first has in it. They join the last segment
/// if they can, since a tile draws each with calls of its own.
fn segment_for(PointDraw { state, part, .. }: PointDraw, start: u32, shaded: &mut Shaded) -> (u16, u32) {
    let words = state.routines.shape.words as u32;
    let from = |first| Segment {
        state: part.state,
        constants: part.constants.fragment,
        viewport: 0,
        class: Class::Point,
        coverage: CoverageKind::Points { first, words },
    };
    let is_in_reach =
        |gap: u32| gap.is_multiple_of(words) && gap / words + (CHUNK as u32) < u32::from(u16::MAX);
    let first = match shaded.bins.segments.last() {
        Some(&last @ Segment { coverage: CoverageKind::Points { first, .. }, .. })
            if last == from(first) && is_in_reach(start - first) =>
        {
            first
        }
        _ => start,
    };
    (shaded.bins.segment(from(first)), (start - first) / words)
}

#[cold]
fn count_points(state: &DrawState, vertices: &[u32]) {
    let points = vertices.chunks_exact(state.routines.shape.words);
    state.counters.add(Counter::PrimitivesGenerated(0), || points.len());
    state.counters.add(Counter::ClippingInput, || points.len());
    let codes =
        |vertex: &[u32]| (vertex[WINDOW_WORD] & !outside::GUARD_BAND as u32 | vertex[WINDOW_WORD + 1]) as u8;
    state.counters.add(Counter::ClippingOutput, || points.filter(|vertex| codes(vertex) == 0).count());
}
