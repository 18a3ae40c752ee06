//! Lowers a linked module to the IR of the JIT: one invocation in each lane, with every call inlined.
//!
//! # Masks
//! Each construct that lanes can take different ways through pushes a *frame*, whose mask says which
//! lanes that construct alone lets run. A store is masked only by the frames pushed since its variable
//! was declared. Lanes that an outer frame has stopped then compute garbage that nothing reads, most
//! stores need no mask, and values that are the same in all lanes are still known to be. No address or
//! loop depends on the garbage: indices are clamped, and exits test every frame.

mod arithmetic;
mod budget;
mod control;
mod divergence;
mod effects;
mod expression;
mod facts;
mod float;
mod intrinsic;
mod loops;
mod place;
mod texture;
mod variables;

use jit::{F32, I32, Scalar, Var};
use smallvec::SmallVec;

use self::control::{Frame, FrameKind};
use self::effects::Survey;
pub use self::facts::Facts;
pub use self::texture::{Lod, Lookup};
use self::variables::Home;
use crate::{LinkedProgram, Module, Variable};

/// A flattened value. A `bool` is a mask, and a sampler is the offset of its uniform word.
pub type Words = SmallVec<[I32; 4]>;

/// The output words that the shader mentions: the variable, the word's place in it, and the value.
pub type Outputs<'a> = Vec<(&'a Variable, usize, I32)>;

/// The rest of the pipeline, as a shader sees it.
pub trait Host {
    /// The address of the program's uniform words.
    fn uniforms(&self) -> Scalar;
    /// The address and length of a uniform block. 16 bytes can be read at any offset up to the length.
    fn block(&self, index: usize) -> (Scalar, Scalar);
    /// One word of an attribute, input or built-in input.
    fn input(&self, variable: &Variable, word: usize) -> I32;
    fn texture(&self, sampler_index: usize, lookup: &Lookup) -> [I32; 4];
    /// The change towards the next pixel along axis 0 or 1.
    fn derivative(&self, value: F32, axis: usize) -> F32;
    fn emit_vertex(&self, outputs: &Outputs, mask: I32);
    fn end_primitive(&self, mask: I32);
    /// How many passes an invocation may make through a loop and those inside it. At most 2^30.
    fn loop_limit(&self) -> Scalar;
    /// Records code that tells the user that a loop has reached that limit.
    fn report_cut_loop(&self);
}

pub struct Results<'a> {
    pub outputs: Outputs<'a>,
    /// The mask of the discarded lanes.
    pub discarded: I32,
}

struct Lowerer<'a, 'h> {
    program: &'a LinkedProgram,
    module: &'a Module,
    facts: &'a Facts,
    survey: &'a Survey,
    host: &'h dyn Host,
    /// Indexed by variable.
    homes: Vec<Home>,
    /// The first holds the lanes that matter and have not been discarded.
    frames: Vec<Frame>,
    /// The lanes that matter, of which there is at least one.
    live: I32,
    /// Where each function being inlined leaves its result.
    results: Vec<Vec<Var<I32>>>,
    /// Each lane's passes through the outermost open loop and those inside it. None unless loops nest here.
    passes: Option<Var<I32>>,
}

/// Records `module`, which is one of `program`'s. Only the lanes of `live` can keep a loop going.
pub fn lower<'a>(
    program: &'a LinkedProgram,
    module: &'a Module,
    facts: &'a Facts,
    host: &dyn Host,
    live: I32,
) -> Results<'a> {
    let mut lowerer = Lowerer {
        program,
        module,
        facts,
        survey: &facts.survey,
        host,
        homes: Vec::new(),
        frames: vec![Frame::new(FrameKind::Invocation, live)],
        live,
        results: Vec::new(),
        passes: None,
    };
    lowerer.allocate_variables();
    lowerer.block(&module.initializers);
    lowerer.call(module.main, &[]);
    Results { outputs: lowerer.outputs(), discarded: !lowerer.frames[0].mask.get() & live }
}
