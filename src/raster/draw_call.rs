//! One draw, as the state machine hands it to the queue.

use super::assembly::Span;
use super::batch::{Constants, IndexList};
use super::state::DrawState;
use super::topology::Topology;
use std::ops::Range;
use std::sync::Arc;

/// Consecutive elements that make primitives of one mode.
#[derive(Clone)]
pub struct Run {
    pub topology: Topology,
    pub elements: Range<u32>,
    pub first_id: u32,
}

impl Run {
    pub(super) fn primitives(&self) -> u32 {
        self.topology.primitives(self.elements.len() as u32)
    }

    /// All of its primitives.
    pub(super) fn span(&self) -> Span {
        let Self { topology, first_id, .. } = *self;
        Span { topology, elements: self.elements.clone(), primitives: 0..self.primitives(), first_id }
    }
}

/// The runs are all of one class.
#[derive(Clone, Copy)]
pub struct DrawCall<'a> {
    pub state: &'a Arc<DrawState>,
    pub constants: Constants,
    pub indices: Option<IndexList>,
    pub runs: &'a [Run],
    pub instances: u32,
}
