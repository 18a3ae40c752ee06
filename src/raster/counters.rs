//! What active queries count as primitives go down the pipeline.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// A number in a variant is a vertex stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counter {
    VerticesSubmitted,
    PrimitivesSubmitted,
    VertexInvocations,
    ControlPatches,
    EvaluationInvocations,
    GeometryInvocations,
    GeometryPrimitives,
    PrimitivesGenerated(u8),
    PrimitivesWritten(u8),
    /// The primitives that transform feedback had no room for.
    StreamOverflow(u8),
    /// The same, in all streams together.
    Overflow,
    ClippingInput,
    ClippingOutput,
    FragmentInvocations,
    ComputeInvocations,
}

/// Nearly always empty.
#[derive(Clone, Default)]
pub struct Counters(pub Vec<(Counter, Arc<AtomicU64>)>);

impl Counters {
    /// `amount` is asked only if some query wants it.
    #[inline]
    pub fn add(&self, counter: Counter, amount: impl FnOnce() -> usize) {
        if let Some((_, total)) = self.0.iter().find(|(active, _)| *active == counter) {
            total.fetch_add(amount() as u64, Ordering::Relaxed);
        }
    }
}
