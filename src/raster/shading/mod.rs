//! Takes part of a draw through the stages before clipping: vertex, tessellation and geometry.

pub mod control;
mod evaluation;
mod geometry;
mod points;
mod primitives;
mod routing;
mod vertex;

pub use points::PointDraw;
pub use primitives::Primitives;

use super::assembly::Span;
use super::batch::{DrawPart, Input, Stack};
use super::counters::Counter;
use super::feedback::{Captured, MAX_STREAMS};
use super::state::DrawState;
use primitives::PrimitiveList;
use std::sync::Arc;

/// One thread's working memory for these stages.
#[derive(Default)]
pub struct VertexScratch {
    vertex: vertex::VertexShading,
    evaluation: evaluation::Evaluation,
    /// The vertices that a geometry shader reads.
    geometry_inputs: Stack<u32>,
    geometry: geometry::GeometryShading,
    router: routing::Router,
    pub points: points::PointShading,
}

/// Where the results go.
pub struct Sink<'a> {
    pub vertices: &'a mut Stack<u32>,
    /// None if the draw is only being looked at, and so captures nothing.
    pub captured: Option<&'a mut Vec<Captured>>,
    /// Takes the primitives that go on to clipping, in order.
    pub rasterize: &'a mut dyn FnMut(&Primitives),
}

impl VertexScratch {
    pub fn run(&mut self, state: &Arc<DrawState>, part: &DrawPart, spans: &[Span], sink: &mut Sink) {
        let Self { vertex, evaluation, geometry_inputs, geometry, router, .. } = self;
        let routines = &*state.routines;
        let instances = match &part.input {
            Input::Vertices { indices, instances } => {
                vertex.assemble(state, spans, *indices);
                instances.clone()
            }
            Input::Patches(_) => 0..1,
        };
        for instance in instances {
            geometry_inputs.clear();
            let (output, words) = match &routines.geometry {
                Some(shader) => (&mut *geometry_inputs, shader.input_words),
                None => (&mut *sink.vertices, routines.shape.words),
            };
            let list = match &part.input {
                Input::Vertices { .. } => vertex.shade(state, part.constants.vertex, instance, words, output),
                Input::Patches(patches) => {
                    evaluation.shade(state, part.constants.evaluation, (patches, spans), words, output)
                }
            };
            let Some(shader) = &routines.geometry else {
                sink.deliver(state, 0, list, router);
                continue;
            };
            let start = sink.vertices.len();
            geometry.shade(state, shader, part, list.over(geometry_inputs), sink.vertices);
            for stream in 0..MAX_STREAMS as u8 {
                if let Some(list) = geometry.assemble(state, shader, stream, start) {
                    state.counters.add(Counter::GeometryPrimitives, || list.len());
                    sink.deliver(state, stream, list, router);
                }
            }
        }
    }
}

impl Sink<'_> {
    /// Takes what the last stage put out. Only stream 0 is rasterized.
    #[inline]
    fn deliver(
        &mut self,
        state: &Arc<DrawState>,
        stream: u8,
        list: PrimitiveList,
        router: &mut routing::Router,
    ) {
        state.counters.add(Counter::PrimitivesGenerated(stream), || list.len());
        if let Some(captured) = self.captured.as_mut().filter(|_| state.feedback.is_some()) {
            captured.extend(Captured::take(state, stream, &list.over(self.vertices)));
        }
        if stream > 0 {
            return;
        }
        state.counters.add(Counter::ClippingInput, || list.len());
        let mut rasterize = |primitives: &Primitives| {
            state.counters.add(Counter::ClippingOutput, || primitives.count_not_outside());
            (self.rasterize)(primitives);
        };
        let shape = &state.routines.shape;
        if shape.cull_distances.is_empty() && shape.viewport_index.is_none() {
            rasterize(&list.over(self.vertices));
        } else {
            router.route(state, list, self.vertices, &mut rasterize);
        }
    }
}

/// For passing to a routine that only reads it.
pub fn address<T>(value: &T) -> usize {
    std::ptr::from_ref(value) as usize
}
