//! Turns the state and a request to draw into work for the rasterizer.
//!
//! A draw derives only what changed: constants, a table of textures, the snapshot of state, or the code.

pub mod array_inputs;
pub mod arrays;
pub mod audit;
mod audit_state;
mod bindings;
pub mod capture;
mod code;
pub mod context;
pub mod decode;
mod describe;
pub mod dispatch;
pub mod indices;
pub mod observe;
mod observe_words;
mod pipeline;
pub mod pixels;
mod program;
mod refresh;
mod resources;
mod signature;
pub mod submit;
mod tessellation;
mod textures;
mod visibility;
mod work;

use crate::gl::keys::DrawInputs;
use crate::inspect::{Observer, frames};
use crate::memory::{Fence, Image, Rect};
use crate::raster::{Clear, Queue, Run, Targets};
use crate::routines::cache::Cache;
use crate::routines::compute::{ComputeKey, ComputeRoutine};
use crate::routines::vertex::StreamRecord;
use std::sync::Arc;
use textures::User;

#[derive(Default)]
pub struct Renderer {
    queue: Arc<Queue>,
    caches: code::Caches,
    compute: Cache<ComputeKey, ComputeRoutine>,
    /// The render targets of the last draw.
    targets: Arc<Targets>,
    modes: signature::Modes,
    pipelines: pipeline::Pipelines,
    vertex_stage: refresh::VertexStage,
    bindings: bindings::Bindings,
    program: program::ProgramInputs,
    /// Working memory for one draw.
    runs: Vec<Run>,
    records: Vec<StreamRecord>,
    observer: Option<Arc<Observer>>,
}

impl Renderer {
    #[inline]
    fn inputs(&self) -> DrawInputs<'_> {
        let [fixed, program] =
            [User::Fixed, User::Program].map(|user| &self.bindings.textures.sets[user as usize]);
        DrawInputs {
            targets: &self.targets,
            stages: &self.program.stages,
            feedback: self.program.feedback.as_ref(),
            fixed_vertex_key: self.vertex_stage.fixed.as_ref(),
            fixed_textures: &fixed.textures,
            fixed_samplers: &fixed.keys,
            program_samplers: program
                .keys
                .get(self.program.textures_of(glsl::Stage::Fragment))
                .unwrap_or_default(),
            observer: self.observer(),
        }
    }

    #[inline]
    pub fn observer(&self) -> Option<&Observer> {
        self.observer.as_deref()
    }

    /// Watched draws have routines of their own.
    pub fn set_observer(&mut self, observer: Option<Arc<Observer>>) {
        self.observer = observer;
        self.pipelines.forget_code();
    }

    /// Starts the queued work, and returns at once.
    pub fn flush(&mut self) {
        self.queue.flush();
    }

    /// Waits for all queued work.
    pub fn finish(&mut self) {
        self.queue.finish();
    }

    /// Starts the queued work; the fence is done when it is.
    pub fn fence(&mut self) -> Option<Fence> {
        Some(self.queue.fence()).filter(|fence| !fence.has_completed())
    }

    /// Whether queued work has panicked.
    #[inline]
    pub fn has_failed(&self) -> bool {
        self.queue.has_failed()
    }

    /// Done when the queued work is, which this does not start.
    pub fn fence_without_flush(&self) -> Fence {
        self.queue.fence_without_flush()
    }

    /// Queues a clear of `area` in every layer and sample of `image`, which is one of `targets`.
    /// The bits of the packed pixel `value` that are set in `mask` are written.
    pub fn clear(&mut self, targets: &Arc<Targets>, image: &Image, area: Rect, value: u128, mask: u128) {
        frames::notice_rendering();
        let area = area.intersect(targets.bounds());
        self.queue.record(targets).clear(Clear { image: image.clone(), area, value, mask });
    }
}

impl Drop for Renderer {
    fn drop(&mut self) {
        self.finish();
    }
}
