//! How pixel history and the overdraw map look into a draw.

use super::records::{Block, MAX_LANES, MAX_SAMPLES, Primitive};
use std::ops::Range;

/// The steps that can end a fragment, in the order that it meets them (GL 3.3 section 4.1). If its shader asks
/// for early tests, what fails those counts as having passed the steps before them here.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// A line's stipple, or the rim of an antialiased shape: there never was a fragment.
    Shape,
    Discard,
    SampleMask,
    AlphaToCoverage,
    AlphaTest,
    StencilTest,
    DepthTest,
}

impl Step {
    pub const ALL: [Self; 7] = [
        Self::Shape,
        Self::Discard,
        Self::SampleMask,
        Self::AlphaToCoverage,
        Self::AlphaTest,
        Self::StencilTest,
        Self::DepthTest,
    ];
}

/// What a traced shading routine computed for the last block that it drew. A lane is a pixel.
#[repr(C, align(64))]
#[derive(Default)]
pub struct Trace {
    /// The first output at each sample, by channel. Integers are their bits.
    pub color: [[[f32; MAX_LANES]; 4]; MAX_SAMPLES],
    /// The depth at each sample.
    pub depth: [[f32; MAX_LANES]; MAX_SAMPLES],
    /// The same as the depth test compares it: clamped, and in the depth buffer's format.
    pub encoded_depth: [[u32; MAX_LANES]; MAX_SAMPLES],
    /// For each [`Step`] and sample, a bit for all the pixels that pass it, and for none that reaches it and fails.
    pub passed: [[u8; MAX_SAMPLES]; Step::ALL.len()],
    pub layer: u32,
    /// The probe sets these two for `--trace`: a lane, and the address of the log of its statements or null.
    pub watched_lane: u32,
    pub log: usize,
}

/// The blocks of one tile that a draw covers, before any test.
pub struct Covered<'a> {
    pub origin: [i32; 2],
    pub blocks: &'a [Block],
    /// The whole mask of each block.
    pub masks: &'a [u64],
    pub primitives: &'a [Primitive],
}

pub trait Probe: Send + Sync {
    /// Has `shade` draw each of the blocks once, in order. The thread has their pixels to itself.
    fn observe(&self, covered: Covered, shade: &mut dyn FnMut(Range<usize>, &mut Trace));
}
