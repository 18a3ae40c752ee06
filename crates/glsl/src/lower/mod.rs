//! Lowers a linked module to the IR of the JIT: one invocation in each lane, with every call inlined.
//!
//! # Masks
//! Each construct that lanes can take different ways through pushes a *frame*, whose mask says which
//! lanes that construct alone lets run. A store is masked only by the frames pushed since its variable
//! was declared. Lanes that an outer frame has stopped then compute garbage that nothing reads, most
//! stores need no mask, and values that are the same in all lanes are still known to be. No address or
//! loop depends on the garbage: indices are clamped, and exits test every frame.

mod arithmetic;
mod atomic;
mod bits;
mod budget;
mod component;
mod control;
mod divergence;
mod effects;
mod expression;
mod facts;
mod float;
mod free_running;
mod geometric;
mod host;
mod image;
mod intrinsic;
mod loops;
mod memory;
mod place;
mod real;
mod shadow;
mod subgroup;
mod texture;
mod trace;
mod trace_lookups;
mod transfer;
mod variables;
mod wide;

use jit::{I32, Var};
use smallvec::SmallVec;

pub use self::atomic::{AtomicTarget, atomic};
use self::control::{Frame, FrameKind};
use self::effects::Survey;
pub use self::facts::Facts;
pub use self::host::*;
pub use self::memory::shared_guard;
use self::shadow::Shadow;
pub use self::shadow::{
    Hazard, MAX_NOTED_VALUES, MAX_TOUCHED_WORDS, SITE_NUMBERS, Sanitizer, SharedMemory, Touch, TouchKind,
    UNSET,
};
pub use self::texture::{Lookup, Query, padded};
use self::trace::Tracing;
pub use self::trace::{Action, Field, MAX_TRACED_WORDS, Step, Tracer, Values};
use self::variables::Home;
use crate::{LinkedProgram, Module, Stage};

/// A flattened value. A `bool` is a mask, and a sampler, image or counter is the offset of its uniform word.
pub type Words = SmallVec<[I32; 4]>;

/// Which lanes of the vector hold invocations.
#[derive(Clone, Copy)]
pub struct Lanes {
    /// The mask of the lanes whose results matter, of which there is at least one. Only they keep a loop going.
    pub live: I32,
    /// The mask of the live lanes that may write memory: all but helpers and repeats.
    pub real: I32,
}

pub struct Results<'a> {
    /// The outputs that are [`Placement::Private`].
    pub outputs: Outputs<'a>,
    /// Their taints, if the shader is being checked.
    pub taints: Outputs<'a>,
    /// The mask of the discarded lanes.
    pub discarded: I32,
}

struct Lowerer<'a, 'h> {
    program: &'a LinkedProgram,
    module: &'a Module,
    facts: &'a Facts,
    survey: &'a Survey,
    host: &'h dyn Host,
    interface: &'h dyn Interface,
    /// Present if the shader is being checked.
    shadow: Option<Box<Shadow<'h>>>,
    /// Indexed by variable. In a shader that is being checked, their twins follow.
    homes: Vec<Home>,
    /// The first holds the lanes that matter and have not been discarded.
    frames: Vec<Frame>,
    lanes: Lanes,
    /// Where each function being inlined leaves its result.
    results: Vec<Vec<Var<I32>>>,
    /// Each lane's passes through the outermost open loop and those inside it. None unless loops nest here.
    passes: Option<Var<I32>>,
    tracing: Option<Tracing<'h>>,
}

/// Records `module`, which is one of `program`'s. One that has barriers needs [`jit::build_phased`].
pub fn lower<'a>(
    program: &'a LinkedProgram,
    module: &'a Module,
    facts: &'a Facts,
    host: &dyn Host,
    interface: &dyn Interface,
    lanes: Lanes,
) -> Results<'a> {
    let mut lowerer = Lowerer {
        program,
        module,
        facts,
        survey: &facts.survey,
        host,
        interface,
        shadow: host.sanitizer().map(|sanitizer| Shadow::new(sanitizer, module)),
        homes: Vec::new(),
        frames: vec![Frame::new(FrameKind::Invocation, lanes.live)],
        lanes,
        results: Vec::new(),
        passes: None,
        tracing: host.tracer().map(Tracing::new),
    };
    lowerer.allocate_variables();
    lowerer.trace_interface(Action::Input);
    lowerer.block(&module.initializers);
    lowerer.call(module.main, &[], None);
    lowerer.trace_interface(Action::Output);
    let taints = if module.stage == Stage::Geometry { Outputs::new() } else { lowerer.output_taints(None) };
    Results { outputs: lowerer.outputs(), taints, discarded: !lowerer.frames[0].mask.get() & lanes.live }
}
