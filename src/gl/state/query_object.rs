//! What query objects hold, and which of them are active.

use crate::gl::prelude::*;
use crate::memory::Fence;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::Instant;

glenum! {
    pub enum QueryTarget {
        SamplesPassed = GL_SAMPLES_PASSED,
        AnySamplesPassed = GL_ANY_SAMPLES_PASSED,
        PrimitivesGenerated = GL_PRIMITIVES_GENERATED,
        PrimitivesWritten = GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
        TimeElapsed = GL_TIME_ELAPSED,
        Timestamp = GL_TIMESTAMP,
    }
}

impl QueryTarget {
    pub fn is_occlusion(self) -> bool {
        matches!(self, Self::SamplesPassed | Self::AnySamplesPassed)
    }
}

/// The result of one use of a query object, which queued rendering may still be adding to.
#[derive(Clone)]
pub struct Outcome {
    pub target: QueryTarget,
    pub counter: Arc<AtomicU64>,
    pub fence: Option<Fence>,
}

impl Outcome {
    pub fn new(target: QueryTarget, start: u64) -> Self {
        Self { target, counter: Arc::new(start.into()), fence: None }
    }

    pub fn is_available(&self) -> bool {
        self.fence.as_ref().is_none_or(Fence::is_done)
    }

    pub fn wait(&self) -> u64 {
        self.fence.iter().for_each(Fence::wait);
        let count = self.counter.load(Ordering::Acquire);
        if self.target == QueryTarget::AnySamplesPassed { count.min(1) } else { count }
    }
}

pub struct Query {
    pub label: Vec<u8>,
    pub outcome: Outcome,
}

/// A query between its begin and its end.
pub struct Running {
    pub name: u32,
    pub outcome: Outcome,
}

#[derive(Default)]
pub struct ActiveQueries {
    occlusion: Option<Running>,
    generated: Option<Running>,
    written: Option<Running>,
    timer: Option<Running>,
}

impl ActiveQueries {
    pub fn samples_passed(&self) -> Option<&Arc<AtomicU64>> {
        self.occlusion.as_ref().map(|running| &running.outcome.counter)
    }

    pub fn primitives_generated(&self) -> Option<&Arc<AtomicU64>> {
        self.generated.as_ref().map(|running| &running.outcome.counter)
    }

    pub fn primitives_written(&self) -> Option<&Arc<AtomicU64>> {
        self.written.as_ref().map(|running| &running.outcome.counter)
    }

    pub fn running(&self) -> impl Iterator<Item = &Running> {
        [&self.occlusion, &self.generated, &self.written, &self.timer].into_iter().flatten()
    }

    pub fn slot(&mut self, target: QueryTarget) -> GlResult<&mut Option<Running>> {
        Ok(match target {
            QueryTarget::SamplesPassed | QueryTarget::AnySamplesPassed => &mut self.occlusion,
            QueryTarget::PrimitivesGenerated => &mut self.generated,
            QueryTarget::PrimitivesWritten => &mut self.written,
            QueryTarget::TimeElapsed => &mut self.timer,
            QueryTarget::Timestamp => fail!(InvalidEnum, "GL_TIMESTAMP is for glQueryCounter"),
        })
    }

    pub fn target_of(&self, name: u32) -> Option<QueryTarget> {
        self.running().find(|running| running.name == name).map(|running| running.outcome.target)
    }

    pub fn require_idle(&self, name: u32) -> GlResult {
        ensure!(self.target_of(name).is_none(), InvalidOperation, "query {name} is active");
        Ok(())
    }
}

/// Nanoseconds on a monotonic clock.
pub fn now() -> u64 {
    static EPOCH: LazyLock<Instant> = LazyLock::new(Instant::now);
    EPOCH.elapsed().as_nanos() as u64
}
