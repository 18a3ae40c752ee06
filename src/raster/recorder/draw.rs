//! Deals a draw's primitives out to batches, so that each batch has about the same work and a bounded size.

use super::{OVERHEAD, Recorder, Recording};
use crate::raster::assembly::Span;
use crate::raster::batch::{Command, DrawPart, Input};
use crate::raster::counters::Counter;
use crate::raster::draw_call::{DrawCall, Run};
use crate::raster::shading::control::{self, Patches};
use crate::raster::state::Tessellation;
use crate::raster::topology::Topology;
use std::ops::Range;
use std::sync::Arc;

/// Keeping this much of patches alive counts as one triangle of a batch.
const PATCH_BYTES_PER_TRIANGLE: usize = 512;

/// Points are small, and scattered ones would leave each tile only a few of a batch, so a batch of them alone is larger.
const POINTS_PER_BATCH: u32 = 8192;

impl DrawCall<'_> {
    fn invocations(&self) -> u8 {
        self.state.routines.geometry.as_ref().map_or(1, |shader| shader.invocations)
    }

    #[cold]
    fn count_submitted(&self) {
        let total = |each: &dyn Fn(Topology, u32) -> u32| {
            let runs = self.runs.iter().map(|run| each(run.topology, run.elements.len() as u32) as usize);
            runs.sum::<usize>().saturating_mul(self.instances as usize)
        };
        let primitives = |topology: Topology, vertices: u32| match topology {
            Topology::Patches => vertices / self.state.patch.vertices,
            _ => topology.ids(vertices),
        };
        self.state.counters.add(Counter::VerticesSubmitted, || total(&|_, vertices| vertices));
        self.state.counters.add(Counter::PrimitivesSubmitted, || total(&primitives));
    }
}

impl Recording<'_> {
    /// # Safety
    /// The state's routines were generated for these targets and constants, its areas lie within the targets,
    /// and every address that they or the indices lead to was copied or used under this serial number.
    pub unsafe fn draw(&mut self, call: &DrawCall) {
        let Some(first) = call.runs.first() else { return };
        if !call.state.counters.0.is_empty() {
            call.count_submitted();
        }
        if let Some(stages) = &call.state.routines.tessellation {
            // SAFETY: the caller's promise.
            return unsafe { self.draw_patches(call, stages) };
        }
        let weight = call.state.weight(first.topology.class());
        let primitives: u64 = call.runs.iter().map(|run| u64::from(run.primitives())).sum();
        let each = primitives * u64::from(weight * u32::from(call.invocations())) + u64::from(OVERHEAD);
        if primitives == 0 {
            return;
        }
        let input = |instances| Input::Vertices { indices: call.indices, instances };
        if each > u64::from(self.recorder.capacity / 2) {
            for instance in 0..call.instances {
                self.draw_in_parts(
                    call,
                    &input(instance..instance + 1),
                    &mut call.runs.iter().map(Run::span),
                    weight,
                );
            }
            return;
        }
        let mut instance = 0;
        while instance < call.instances {
            self.make_room(each as u32);
            let recorder = &mut *self.recorder;
            let more = (call.instances - instance - 1).min((recorder.capacity - recorder.load) / each as u32);
            recorder.load += more * each as u32;
            let first_span = recorder.batch.spans.len();
            recorder
                .batch
                .spans
                .extend(call.runs.iter().map(Run::span).filter(|span| !span.primitives.is_empty()));
            self.add_part(call, input(instance..instance + more + 1), first_span, 0..call.invocations());
            instance += more + 1;
        }
    }

    /// # Safety
    /// As for [`Self::draw`].
    #[inline(never)]
    unsafe fn draw_patches(&mut self, call: &DrawCall, stages: &Tessellation) {
        self.wait_for_inputs();
        let weight = call.state.weight(stages.tessellator.output());
        let mut take = |patches: Arc<Patches>| {
            let load = OVERHEAD + (patches.bytes() / PATCH_BYTES_PER_TRIANGLE) as u32;
            self.make_room(load.min(self.recorder.capacity / 2));
            self.draw_in_parts(
                call,
                &Input::Patches(patches.clone()),
                &mut patches.spans.iter().cloned(),
                weight,
            );
            true
        };
        // SAFETY: the caller's promise, and the work that this draw depends on is done.
        unsafe { control::for_each_chunk(call, &mut take) };
    }

    /// `weight` is that of one invocation.
    fn draw_in_parts(
        &mut self,
        call: &DrawCall,
        input: &Input,
        spans: &mut dyn Iterator<Item = Span>,
        weight: u32,
    ) {
        let invocations = call.invocations();
        if invocations > 1 && weight * u32::from(invocations) > self.recorder.capacity {
            return spans.for_each(|span| self.draw_invocations(call, input, &span, weight));
        }
        let (mut first_span, weight) = (self.recorder.batch.spans.len(), weight * u32::from(invocations));
        // How many points the batch has had before its present load, if it has only this draw's.
        let mut points = None;
        for span in spans {
            let mut rest = span.primitives.clone();
            while !rest.is_empty() {
                let Recorder { capacity, load, .. } = *self.recorder;
                let (wanted, room) = (rest.len() as u32, capacity.saturating_sub(load) / weight);
                // A run is split only if it is long, which keeps most stipple patterns whole.
                if load > 0 && room < wanted.min(capacity / weight / 2 + 1) {
                    // The load starts afresh just as in a new batch, since it decides where later stipples restart.
                    points = points
                        .map(|points| points + load)
                        .filter(|points| points + capacity <= POINTS_PER_BATCH);
                    if points.is_some() {
                        self.recorder.load = 0;
                        continue;
                    }
                    self.add_part(call, input.clone(), first_span, 0..invocations);
                    self.end_batch();
                    (first_span, points) = (0, call.state.routines.point_setup.as_ref().map(|_| 0));
                    continue;
                }
                let count = wanted.min(room.max(1));
                self.recorder
                    .batch
                    .spans
                    .push(Span { primitives: rest.start..rest.start + count, ..span.clone() });
                self.recorder.load += count * weight;
                rest.start += count;
            }
        }
        self.add_part(call, input.clone(), first_span, 0..invocations);
    }

    /// For a geometry shader whose invocations can make more of one primitive than a batch holds.
    #[cold]
    fn draw_invocations(&mut self, call: &DrawCall, input: &Input, span: &Span, weight: u32) {
        let at_once = (self.recorder.capacity / weight).max(1) as u8;
        for primitive in span.primitives.clone() {
            for first in (0..call.invocations()).step_by(at_once.into()) {
                self.make_room((weight * u32::from(at_once)).min(self.recorder.capacity));
                let spans = &mut self.recorder.batch.spans;
                spans.push(Span { primitives: primitive..primitive + 1, ..span.clone() });
                let first_span = spans.len() - 1;
                self.add_part(
                    call,
                    input.clone(),
                    first_span,
                    first..call.invocations().min(first + at_once),
                );
            }
        }
    }

    #[inline]
    fn add_part(&mut self, call: &DrawCall, input: Input, first_span: usize, invocations: Range<u8>) {
        let batch = &mut self.recorder.batch;
        let spans = first_span..batch.spans.len();
        if !spans.is_empty() {
            let (state, constants) = (batch.state_index(call.state), call.constants);
            batch.commands.push(Command::Draw(DrawPart { state, constants, input, spans, invocations }));
        }
    }
}
