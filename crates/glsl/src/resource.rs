//! The active resources of a linked program, as OpenGL lists them (OpenGL 4.6 section 7.3.1).

use std::ops::Range;

use crate::{Builtin, Image, ImageFormat, Memory, Sampler, Stage, Stages, StateUniform, Type};

/// A uniform or a buffer variable. Structures and arrays of arrays are taken apart, down to arrays of basic types.
#[derive(Clone, Debug)]
pub struct Uniform {
    /// An array's name ends in `[0]`.
    pub name: String,
    /// The type of one element.
    pub ty: Type,
    /// `UNSIZED` if the buffer decides.
    pub array_length: Option<u32>,
    pub place: UniformPlace,
    pub stages: Stages,
}

impl Uniform {
    pub fn elements(&self) -> u32 {
        self.array_length.unwrap_or(1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UniformPlace {
    /// Element `i` has location `location + i`, and starts at word `offset + i * ty.words()`.
    Default {
        location: u32,
        offset: u32,
    },
    /// A built-in uniform, which has no location.
    State,
    Counter(CounterAddress),
    Block(BlockPlace),
}

/// Where a member of a block lies, in bytes. A stride that does not apply is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlockPlace {
    /// The members of an array of blocks are listed once, under the first block.
    pub block: u32,
    pub offset: u32,
    pub array_stride: u32,
    pub matrix_stride: u32,
    /// Only a matrix is row-major.
    pub row_major: bool,
    /// A storage block lists only the first element of an array of aggregates. These describe that array.
    pub top_level_length: u32,
    pub top_level_stride: u32,
}

/// Where an atomic counter lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CounterAddress {
    /// An index into `LinkedProgram::counter_buffers`.
    pub buffer: u32,
    /// In bytes.
    pub offset: u32,
}

impl CounterAddress {
    /// The bits of a counter's uniform word that hold the offset. The buffer is above them.
    pub const OFFSET_BITS: u32 = 24;

    pub fn to_word(self) -> u32 {
        self.buffer << Self::OFFSET_BITS | self.offset
    }

    pub fn from_word(word: u32) -> Self {
        Self { buffer: word >> Self::OFFSET_BITS, offset: word & ((1 << Self::OFFSET_BITS) - 1) }
    }
}

/// What a location of a uniform or of a subroutine uniform stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UniformLocation {
    Unused,
    /// A qualifier gives it to a uniform that is not active, so setting it does nothing.
    Inactive,
    Active {
        uniform: u32,
        element: u32,
    },
}

/// One sampler, or one element of an array of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SamplerSlot {
    pub kind: Sampler,
    /// The uniform word that holds its texture unit.
    pub offset: u32,
    /// Empty for a part of an active uniform that no code reaches.
    pub stages: Stages,
}

/// One image, or one element of an array of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageSlot {
    pub kind: Image,
    pub format: Option<ImageFormat>,
    pub memory: Memory,
    /// The uniform word that holds its image unit.
    pub offset: u32,
    pub stages: Stages,
}

/// A built-in uniform that the driver must keep current.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StateSlot {
    pub state: StateUniform,
    /// Its first uniform word.
    pub offset: u32,
    /// How many leading elements of an array the program can read; 1 for anything else.
    pub elements: u32,
}

/// A uniform or storage block, or one element of an array of them.
#[derive(Clone, Debug)]
pub struct BufferBlock {
    pub name: String,
    /// The least size of its buffer, which counts one element of an array with no length.
    pub bytes: u32,
    /// The binding that it has until the application sets another.
    pub binding: u32,
    /// Its members, among the program's uniforms or buffer variables.
    pub members: Range<u32>,
    pub stages: Stages,
    pub is_written: bool,
}

/// A buffer binding that atomic counters use.
#[derive(Clone, Debug)]
pub struct CounterBuffer {
    pub binding: u32,
    pub bytes: u32,
    /// Its counters, among the program's uniforms.
    pub members: Vec<u32>,
    pub stages: Stages,
}

/// An input of a program's first stage or an output of its last, taken apart as a [`Uniform`] is.
#[derive(Clone, Debug)]
pub struct InterfaceVariable {
    /// Without the `[0]` of an array.
    pub name: String,
    /// `Numeric`, or an array of it.
    pub ty: Type,
    pub stage: Stage,
    /// Absent for a built-in, and for a varying with no qualifier.
    pub location: Option<u32>,
    /// The locations that each element of an array takes.
    pub location_stride: u32,
    pub component: u32,
    /// Present for a user-defined fragment output.
    pub index: Option<u32>,
    pub patch: bool,
}

#[derive(Clone, Debug)]
pub struct SubroutineFunction {
    pub name: String,
    pub index: u32,
}

#[derive(Clone, Debug)]
pub struct SubroutineUniform {
    /// An array's name ends in `[0]`.
    pub name: String,
    pub array_length: Option<u32>,
    pub location: u32,
    /// Its first uniform word. Each holds the index of a function.
    pub offset: u32,
    /// The indices of the functions that it can choose, of which there is at least one.
    pub compatible: Vec<u32>,
}

/// The subroutines of one stage.
#[derive(Clone, Debug, Default)]
pub struct Subroutines {
    pub functions: Vec<SubroutineFunction>,
    pub uniforms: Vec<SubroutineUniform>,
    pub locations: Vec<UniformLocation>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FeedbackMode {
    #[default]
    Interleaved,
    Separate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CaptureSource {
    /// The user-defined outputs of the last stage before the rasteriser.
    Outputs,
    /// A flattened built-in output, which that stage declares but may never write.
    Builtin(Builtin),
}

/// Components that transform feedback writes.
#[derive(Clone, Debug)]
pub struct Capture {
    pub source: CaptureSource,
    pub components: Range<u32>,
    pub buffer: u32,
    /// In words from the start of a vertex in the buffer.
    pub offset: u32,
}

/// A name in the list of what transform feedback captures.
#[derive(Clone, Debug)]
pub struct FeedbackVarying {
    pub name: String,
    /// The type of one element. `gl_NextBuffer` and `gl_SkipComponents` have `Void`.
    pub ty: Type,
    pub elements: u32,
    /// An index into [`Feedback::captures`], unless it is one of those special names.
    pub capture: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub struct Feedback {
    pub mode: FeedbackMode,
    pub varyings: Vec<FeedbackVarying>,
    pub captures: Vec<Capture>,
    /// The words of one vertex in each buffer up to the last that is used: 0 in one that is not.
    pub strides: Vec<u32>,
    /// The vertex stream that each of those buffers captures.
    pub streams: Vec<u32>,
}
