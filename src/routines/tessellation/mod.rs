//! The routines around the tessellation control and evaluation stages (GL 4.6 section 11.2).
//!
//! The stages' variables live in memory, where invocations can share them and index them freely.

mod control;
mod evaluation;

pub use control::ControlKey;
pub use evaluation::EvaluationKey;

use super::program::Shader;
use super::slot::{Slot, Varyings};
use super::stage::Bindings;
use crate::raster::records::PatchLayout;
use jit::{F32, I32, Scalar};

pub type ControlProgram = Shader<dyn ControlStage>;
pub type EvaluationProgram = Shader<dyn EvaluationStage>;

/// What a stage reads or writes of a patch, or all that its record holds.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct PatchContents {
    /// The words of user-defined per-patch variables.
    pub patch_words: usize,
    /// The slots of each vertex, in rising order, so that the words of a variable are consecutive.
    pub slots: Vec<Slot>,
}

impl PatchContents {
    pub fn union(mut self, other: &Self) -> Self {
        self.patch_words = self.patch_words.max(other.patch_words);
        self.slots.extend(&other.slots);
        self.slots.sort_unstable();
        self.slots.dedup();
        self
    }

    pub fn layout(&self) -> PatchLayout {
        let [patch_words, vertex_words] =
            [self.patch_words, self.slots.len()].map(|it| it.next_multiple_of(4));
        PatchLayout { patch_words, vertex_words }
    }
}

/// Each lane's patch in memory: some words of its own, and then its vertices.
#[derive(Clone, Copy)]
pub struct PatchMemory<'a> {
    pub address: Scalar,
    /// Where each lane's patch starts, in bytes.
    start: I32,
    /// Where the first vertex has its first slot, in bytes from there.
    first_slot: usize,
    vertex_bytes: usize,
    last_vertex: I32,
    slots: &'a [Slot],
}

impl<'a> PatchMemory<'a> {
    fn of_records(address: Scalar, start: I32, contents: &'a PatchContents, vertices: I32) -> Self {
        let layout = contents.layout();
        let (first_slot, vertex_bytes) = (4 * layout.words(0), 4 * layout.vertex_words);
        Self { address, start, first_slot, vertex_bytes, last_vertex: vertices - 1, slots: &contents.slots }
    }

    /// The byte offset of a word that is not in a vertex.
    pub fn word(&self, word: usize) -> I32 {
        self.start + 4 * word as u32
    }

    /// The byte offset of a slot, which the vertices must have. A vertex past the last stands for the last.
    pub fn slot(&self, vertex: I32, slot: Slot) -> I32 {
        let index = self.slots.binary_search(&slot).expect("a patch has each slot that its stages use");
        let vertex = vertex.min_unsigned(self.last_vertex) * self.vertex_bytes as u32;
        self.start + vertex + (self.first_slot + 4 * index) as u32
    }
}

/// Each lane is one patch, and all are at the same invocation.
pub struct ControlInputs<'a> {
    pub input: PatchMemory<'a>,
    pub output: PatchMemory<'a>,
    pub invocation: I32,
    pub primitive_id: I32,
    pub patch_vertices: I32,
    /// The mask of the lanes that hold a patch.
    pub real: I32,
}

pub trait ControlStage: Send + Sync {
    fn inputs(&self) -> Vec<Slot>;
    fn outputs(&self) -> PatchContents;
    fn shade(&self, inputs: &ControlInputs, bindings: Bindings);
}

/// Each lane is one vertex, and all are of the same patch.
pub struct EvaluationInputs<'a> {
    pub patch: PatchMemory<'a>,
    pub coordinates: [F32; 3],
    pub primitive_id: I32,
    pub patch_vertices: I32,
    /// The mask of the lanes that hold a vertex.
    pub real: I32,
}

pub trait EvaluationStage: Send + Sync {
    fn inputs(&self) -> PatchContents;
    /// Whether 16 lanes give the same bytes as 8. Asked after `shade` has been recorded for 8.
    fn may_widen(&self) -> bool;
    fn shade(&self, inputs: &EvaluationInputs, bindings: Bindings) -> Varyings;
}
