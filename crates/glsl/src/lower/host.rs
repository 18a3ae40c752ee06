//! What a shader reaches outside itself: the resources of its program, and the stage that it runs in.

use jit::{F32, I32, Scalar};

use super::shadow::Sanitizer;
use super::texture::Lookup;
use super::trace::Tracer;
use crate::{ImageOp, Variable};

/// The output words that the shader mentions: the variable, the word's place in it, and the value.
pub type Outputs<'a> = Vec<(&'a Variable, usize, I32)>;

/// One of a program's lists of buffers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BufferKind {
    Uniform,
    Storage,
    Counter,
}

/// The bytes that are bound to a block. 16 can be read at any offset up to `length`, which is below 2^31.
#[derive(Clone, Copy)]
pub struct Buffer {
    pub address: Scalar,
    pub length: Scalar,
}

/// One image function, with its arguments.
#[derive(Clone, Copy)]
pub struct ImageAccess<'a> {
    pub op: ImageOp,
    pub kind: crate::Image,
    /// Padded with zeros.
    pub coordinates: [I32; 3],
    pub sample: I32,
    /// The four words to store, or those that an atomic operation takes.
    pub operands: &'a [I32],
    /// The mask of the lanes that may write.
    pub writers: I32,
}

/// The resources that are bound to a program.
pub trait Host {
    /// The address of the program's uniform words.
    fn uniforms(&self) -> Scalar;
    /// `index` is within the program's list of that kind.
    fn buffer(&self, kind: BufferKind, index: Scalar) -> Buffer;
    fn texture(&self, sampler_index: usize, lookup: &Lookup) -> [I32; 4];
    /// Whether what a sampler gives can depend on the LOD.
    fn needs_lod(&self, _sampler_index: usize) -> bool {
        true
    }
    fn image(&self, image_index: usize, access: &ImageAccess) -> [I32; 4];
    /// The change towards the next pixel along axis 0 or 1.
    fn derivative(&self, value: F32, axis: usize) -> F32;
    /// How many passes an invocation may make through a loop and those inside it. At most 2^30.
    fn loop_limit(&self) -> Scalar;
    /// Records code that tells the user that a loop has reached that limit.
    fn report_cut_loop(&self);
    /// Present if the shader is to be checked for undefined behaviour.
    fn sanitizer(&self) -> Option<&dyn Sanitizer> {
        None
    }

    fn tracer(&self) -> Option<&dyn Tracer> {
        None
    }
}

/// Where a stage keeps one of its inputs or outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    /// In the invocation. An input is fetched before `main`, and an output handed over after it.
    Private,
    /// Behind [`Interface::load`] and [`Interface::store`], as an array over the vertices of a patch.
    PerVertex,
    /// Behind the same two, once for the patch.
    PerPatch,
}

/// A word of a variable that is not [`Placement::Private`]. Both numbers are in range in every lane.
#[derive(Clone, Copy)]
pub struct PatchWord<'a> {
    pub variable: &'a Variable,
    /// None for a variable of the whole patch.
    pub vertex: Option<I32>,
    /// Counts within one vertex's element.
    pub word: I32,
}

/// Where in a pixel an `interpolateAt...` function evaluates an input.
#[derive(Clone, Copy)]
pub enum SamplePoint {
    Centroid,
    Sample(I32),
    /// In pixels from the centre.
    Offset([F32; 2]),
}

/// The stage that a shader runs in. The checker admits each function of GLSL only in the stages that
/// have it, so a stage implements just those methods.
pub trait Interface {
    /// One word of an attribute, input or built-in input, or of an output that starts as the framebuffer's.
    fn input(&self, variable: &Variable, word: usize) -> I32;

    /// The taint that the stage before has given that word. Only a shader that is being checked asks for taints.
    fn input_taint(&self, _variable: &Variable, _word: usize) -> I32 {
        I32::splat(0)
    }

    fn load_taint(&self, _source: PatchWord) -> I32 {
        I32::splat(0)
    }

    fn store_taint(&self, _target: PatchWord, _taint: I32, _mask: I32) {}

    fn interpolate(&self, variable: &Variable, word: usize, _at: SamplePoint) -> I32 {
        self.input(variable, word)
    }

    fn placement(&self, _variable: &Variable) -> Placement {
        Placement::Private
    }

    fn load(&self, _source: PatchWord) -> I32 {
        unreachable!("the stage keeps no variable in a patch")
    }

    fn store(&self, _target: PatchWord, _value: I32, _mask: I32) {
        unreachable!("the stage has no output in a patch")
    }

    fn emit_vertex(&self, _outputs: &Outputs, _taints: &Outputs, _stream: u32, _mask: I32) {
        unreachable!("only a geometry shader emits vertices")
    }

    fn end_primitive(&self, _stream: u32, _mask: I32) {
        unreachable!("only a geometry shader ends primitives")
    }

    /// The address of the workgroup's memory, which has a [`super::shared_guard`] on each side.
    fn shared_memory(&self) -> Scalar {
        unreachable!("only a compute shader has shared memory")
    }
}
