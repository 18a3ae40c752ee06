//! What the instrumented shader needs of the driver.

use jit::{I32, Scalar};

use crate::lower::{Buffer, BufferKind, ImageAccess, Lookup, Words};
use crate::{Position, Variable};

/// What can be wrong at one place in a shader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hazard {
    Bounds,
    Unset,
    /// A built-in function or an operator is outside its domain.
    Domain,
    /// A float is divided by zero. Infinity is well defined, so this counts only if it ends as a NaN.
    Infinity,
    Derivative,
    Barrier,
    Race,
    MemoryBarrier,
    Feedback,
    Precision,
    Loop,
}

impl Hazard {
    /// The least taint of this hazard. The greater of two taints is the one that a result keeps.
    pub const fn rank(self) -> u32 {
        match self {
            Self::Infinity => 0,
            Self::Domain => SITE_NUMBERS,
            _ => 2 * SITE_NUMBERS,
        }
    }
}

/// A site is the rank of its hazard plus a number, which is below this and is not zero.
pub const SITE_NUMBERS: u32 = 1 << 29;

/// The taint of a word that was never set, until a read gives it a site.
pub const UNSET: i32 = -1;

/// The most values that a site can note, and the most words in a [`Touch`].
pub const MAX_NOTED_VALUES: usize = 6;
pub const MAX_TOUCHED_WORDS: usize = 16;

/// Memory that invocations can share.
#[derive(Clone, Copy)]
pub enum SharedMemory<'a> {
    Workgroup,
    Buffer(BufferKind, Scalar),
    Image(usize, &'a ImageAccess<'a>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TouchKind {
    Read,
    Write,
    /// Reads and writes at once. The old value's taint stays, unless it is replaced.
    Atomic {
        replaces: bool,
    },
}

/// One access to [`SharedMemory`].
pub struct Touch<'a> {
    pub at: Position,
    /// What the shader calls the memory.
    pub name: &'a str,
    pub memory: SharedMemory<'a>,
    pub kind: TouchKind,
    /// The byte offset of each word. An image has one for the whole texel, and ignores it.
    pub offsets: &'a [I32],
    /// What is written, or zeros.
    pub values: &'a [I32],
    pub taints: &'a [I32],
    /// The lanes that make the access, all inside the memory.
    pub lanes: I32,
    /// The shader may order its accesses with locks or flags of its own, which are not followed.
    pub is_synchronized: bool,
    /// The shader has a compare-and-swap, whose first guess is commonly a plain read.
    pub guesses_by_reading: bool,
}

/// Records the code that turns taints into findings.
pub trait Sanitizer {
    /// The number of a place that can go wrong, or zero if the hazard is not looked for. `text` describes it, and has
    /// `{i}`, `{u}` or `{f}` for each value that is noted there.
    fn site(&self, at: Position, hazard: Hazard, text: &str) -> u32;
    /// The number of a place where a taint does harm. `text` goes on from "the value".
    fn sink(&self, at: Option<Position>, text: &str) -> u32;
    /// Keeps the values with which `site` went wrong in `lanes`, in case its taint is reported.
    fn note(&self, site: u32, lanes: I32, values: &[I32]);
    /// Makes a finding of the taint in each of `lanes`. A `sink` of zero says that the site is harmful by itself.
    fn report(&self, taints: I32, sink: u32, lanes: I32);
    /// Keeps what was noted of these taints for a later stage.
    fn pass_on(&self, taints: I32, lanes: I32);

    /// A mask of whether the draw uses this word of an output, other than as an input of the next shader.
    fn is_final(&self, variable: &Variable, word: usize) -> I32;
    /// A mask of whether the rasterizer may supply an input itself, whatever the stage before left in it.
    fn is_replaced(&self, variable: &Variable) -> I32;
    /// Looks for races and missing barriers. Gives the taints of the words that are read.
    fn touch(&self, touch: &Touch) -> Words;
    /// Laid out like a uniform block: [`UNSET`] for each word that nothing wrote, and otherwise zero.
    fn unset_uniforms(&self, block: Scalar) -> Buffer;
    /// A mask of whether nothing has written a sampler's texture.
    fn is_texture_unset(&self, sampler_index: usize) -> I32;
    /// How many channels the format of an image has.
    fn image_channels(&self, image_index: usize) -> usize;
    /// Looks for a lookup of texels that are being drawn.
    fn sample(&self, at: Position, name: &str, sampler_index: usize, lookup: &Lookup, lanes: I32);
    /// After a barrier that `lanes` reached. In a compute shader, gives how many of the workgroup did.
    fn barrier(&self, lanes: I32) -> Option<I32>;
}
