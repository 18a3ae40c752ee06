//! What query objects hold, and which of them are active.

use crate::gl::prelude::*;
use crate::memory::Fence;
use crate::raster::counters::{Counter, Counters};
use crate::raster::feedback::MAX_STREAMS;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::Instant;

glenum! {
    pub enum QueryTarget {
        SamplesPassed = GL_SAMPLES_PASSED,
        AnySamplesPassed = GL_ANY_SAMPLES_PASSED,
        /// The exact answer is a conservative one too.
        AnySamplesConservative = GL_ANY_SAMPLES_PASSED_CONSERVATIVE,
        PrimitivesGenerated = GL_PRIMITIVES_GENERATED,
        PrimitivesWritten = GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
        TimeElapsed = GL_TIME_ELAPSED,
        Timestamp = GL_TIMESTAMP,
        Overflow = GL_TRANSFORM_FEEDBACK_OVERFLOW,
        StreamOverflow = GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW,
        VerticesSubmitted = GL_VERTICES_SUBMITTED,
        PrimitivesSubmitted = GL_PRIMITIVES_SUBMITTED,
        VertexInvocations = GL_VERTEX_SHADER_INVOCATIONS,
        ControlPatches = GL_TESS_CONTROL_SHADER_PATCHES,
        EvaluationInvocations = GL_TESS_EVALUATION_SHADER_INVOCATIONS,
        GeometryInvocations = GL_GEOMETRY_SHADER_INVOCATIONS,
        GeometryPrimitives = GL_GEOMETRY_SHADER_PRIMITIVES_EMITTED,
        ClippingInput = GL_CLIPPING_INPUT_PRIMITIVES,
        ClippingOutput = GL_CLIPPING_OUTPUT_PRIMITIVES,
        FragmentInvocations = GL_FRAGMENT_SHADER_INVOCATIONS,
        ComputeInvocations = GL_COMPUTE_SHADER_INVOCATIONS,
    }
}

impl QueryTarget {
    pub fn is_occlusion(self) -> bool {
        matches!(self, Self::SamplesPassed | Self::AnySamplesPassed | Self::AnySamplesConservative)
    }

    /// Whether conditional rendering can test it.
    pub fn is_condition(self) -> bool {
        self.is_occlusion() || self.is_boolean()
    }

    /// Whether its result is only zero or one.
    pub fn is_boolean(self) -> bool {
        matches!(
            self,
            Self::AnySamplesPassed | Self::AnySamplesConservative | Self::Overflow | Self::StreamOverflow
        )
    }

    /// The vertex stream that a call's `index` names. It is zero for most targets.
    pub fn stream(self, index: u32) -> GlResult<u8> {
        let has_streams =
            matches!(self, Self::PrimitivesGenerated | Self::PrimitivesWritten | Self::StreamOverflow);
        let count = if has_streams { MAX_STREAMS } else { 1 };
        ensure!(
            (index as usize) < count,
            InvalidValue,
            "index {index} is not below {count} for {}",
            Named(self)
        );
        Ok(index as u8)
    }

    /// None for the targets that the pipeline does not count in that way.
    fn counter(self, stream: u8) -> Option<Counter> {
        Some(match self {
            Self::SamplesPassed
            | Self::AnySamplesPassed
            | Self::AnySamplesConservative
            | Self::TimeElapsed
            | Self::Timestamp => {
                return None;
            }
            Self::PrimitivesGenerated => Counter::PrimitivesGenerated(stream),
            Self::PrimitivesWritten => Counter::PrimitivesWritten(stream),
            Self::StreamOverflow => Counter::StreamOverflow(stream),
            Self::Overflow => Counter::Overflow,
            Self::VerticesSubmitted => Counter::VerticesSubmitted,
            Self::PrimitivesSubmitted => Counter::PrimitivesSubmitted,
            Self::VertexInvocations => Counter::VertexInvocations,
            Self::ControlPatches => Counter::ControlPatches,
            Self::EvaluationInvocations => Counter::EvaluationInvocations,
            Self::GeometryInvocations => Counter::GeometryInvocations,
            Self::GeometryPrimitives => Counter::GeometryPrimitives,
            Self::ClippingInput => Counter::ClippingInput,
            Self::ClippingOutput => Counter::ClippingOutput,
            Self::FragmentInvocations => Counter::FragmentInvocations,
            Self::ComputeInvocations => Counter::ComputeInvocations,
        })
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
        if self.target.is_boolean() { count.min(1) } else { count }
    }
}

pub struct Query {
    pub label: Vec<u8>,
    pub outcome: Outcome,
}

/// A query between its begin and its end.
pub struct Running {
    pub name: u32,
    pub stream: u8,
    pub outcome: Outcome,
}

#[derive(Default)]
pub struct ActiveQueries {
    running: Vec<Running>,
}

impl ActiveQueries {
    pub fn samples_passed(&self) -> Option<&Arc<AtomicU64>> {
        self.running.iter().map(|it| &it.outcome).find(|it| it.target.is_occlusion()).map(|it| &it.counter)
    }

    pub fn counters(&self) -> Counters {
        let counted =
            |it: &Running| Some((it.outcome.target.counter(it.stream)?, it.outcome.counter.clone()));
        Counters(self.running.iter().filter_map(counted).collect())
    }

    /// The query that keeps another from beginning. All occlusion targets share one place.
    pub fn rival(&self, target: QueryTarget, stream: u8) -> Option<&Running> {
        let is_alike =
            |other: QueryTarget| other == target || (other.is_occlusion() && target.is_occlusion());
        self.running.iter().find(|it| it.stream == stream && is_alike(it.outcome.target))
    }

    pub fn current(&self, target: QueryTarget, stream: u8) -> Option<&Running> {
        self.rival(target, stream).filter(|running| running.outcome.target == target)
    }

    pub fn add(&mut self, running: Running) {
        self.running.push(running);
    }

    pub fn remove(&mut self, name: u32) -> Option<Running> {
        self.running.extract_if(.., |running| running.name == name).next()
    }

    pub fn require_idle(&self, name: u32) -> GlResult {
        ensure!(
            self.running.iter().all(|running| running.name != name),
            InvalidOperation,
            "query {name} is active"
        );
        Ok(())
    }
}

/// Nanoseconds on a monotonic clock.
pub fn now() -> u64 {
    static EPOCH: LazyLock<Instant> = LazyLock::new(Instant::now);
    EPOCH.elapsed().as_nanos() as u64
}
