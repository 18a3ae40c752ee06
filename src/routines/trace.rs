//! `--trace`: generated code appends each step of one watched invocation to a [`TraceLog`].
//!
//! A record is the number of a [`Site`] and then that step's words. Long loops are shortened as they run: after its
//! first passes, each pass of a loop is written over the one before, so the log ends up with the last.

use crate::routines::stage::TraceAim;
use glsl::lower::{Action, Step, Tracer, Values};
use glsl::{LinkedProgram, Module, Position, Type};
use jit::{F32, I32, Scalar, Var, when};
use options::variable;
use parking_lot::{RwLock, RwLockReadGuard};
use std::cell::RefCell;
use std::fmt::Arguments;
use std::mem::offset_of;
use std::sync::{Arc, LazyLock};

/// How many words of records an invocation may leave.
const CAPACITY: usize = 1 << 16;
/// A step with more words than this, such as a call with many large parameters, loses the rest.
const MAX_RECORD_WORDS: usize = 512;
/// How many passes are kept before the last, of an outermost loop and of one inside another.
const DEFAULT_PASSES: [u32; 2] = [16, 4];

/// Whether shaders that an observer watches are traced.
pub fn is_on() -> bool {
    static IS_ON: LazyLock<bool> = LazyLock::new(|| variable::is_on(variable::TRACE));
    *IS_ON
}

/// The global ID of the compute invocation that is traced.
pub fn invocation() -> Option<[u32; 3]> {
    static INVOCATION: LazyLock<Option<options::Invocation>> =
        LazyLock::new(|| variable::text(variable::INVOCATION, str::parse));
    INVOCATION.map(|invocation| invocation.0)
}

pub enum Event {
    Step(Step),
    /// Its word is the number of the pass, from 1.
    Pass {
        at: Position,
        depth: usize,
        nesting: usize,
    },
    /// An invocation starts. Its word is its sample, or -1 if it is for a whole pixel or for none.
    Begin,
}

/// A place in generated code that writes a record.
pub struct Site {
    pub event: Event,
    pub words: usize,
    /// None in fixed function.
    pub shader: Option<(Arc<LinkedProgram>, Arc<Module>)>,
}

static SITES: RwLock<Vec<Site>> = RwLock::new(Vec::new());

pub fn sites() -> RwLockReadGuard<'static, Vec<Site>> {
    SITES.read()
}

#[repr(C)]
pub struct TraceLog {
    /// In words. It goes on counting past the capacity, where records all go to one spare place.
    length: u64,
    /// Where the log ended after the first step that assigned a NaN, or zero. The passes that lead to it are kept.
    first_nan: u64,
    words: [u32; CAPACITY + 1 + MAX_RECORD_WORDS],
}

/// The records of the invocations for one fragment, or of one compute invocation.
#[derive(Clone)]
pub struct Recording {
    pub words: Vec<u32>,
    /// The log was full before they ended.
    pub is_cut: bool,
}

impl TraceLog {
    pub fn new() -> Box<Self> {
        // SAFETY: it is all integers. It is too large to be made on the stack.
        unsafe { Box::new_zeroed().assume_init() }
    }

    /// Empties the log.
    pub fn take(&mut self) -> Recording {
        let length = std::mem::take(&mut self.length) as usize;
        self.first_nan = 0;
        Recording { words: self.words[..length.min(CAPACITY)].to_vec(), is_cut: length > CAPACITY }
    }
}

struct OpenLoop {
    passes: Var<Scalar>,
    /// Where the latest pass starts in the log.
    start: Var<Scalar>,
}

pub struct Recorder {
    aim: TraceAim,
    shader: Option<(Arc<LinkedProgram>, Arc<Module>)>,
    loops: RefCell<Vec<OpenLoop>>,
}

fn kept_passes(nesting: usize) -> u32 {
    static CHOSEN: LazyLock<Option<u32>> =
        LazyLock::new(|| variable::text(variable::TRACE_PASSES, options::parse_passes));
    CHOSEN.unwrap_or(DEFAULT_PASSES[nesting.min(1)])
}

impl Recorder {
    /// Records the start of an invocation.
    pub fn new(aim: TraceAim, shader: Option<(Arc<LinkedProgram>, Arc<Module>)>) -> Self {
        let recorder = Self { aim, shader, loops: RefCell::default() };
        when(aim.watched.any(), || recorder.append(Event::Begin, &[aim.sample]));
        recorder
    }

    /// A step of fixed function.
    pub fn floats(&self, action: Action, name: Arguments, values: &[F32]) {
        let words: Vec<I32> = values.iter().map(|value| value.bits()).collect();
        let Values { fields, .. } = Values::default().with_vector("", glsl::Scalar::Float, &words);
        self.step(
            Step { action, at: None, depth: 0, name: name.to_string(), fields },
            &words,
            I32::splat(-1),
        );
    }

    fn length(&self) -> Scalar {
        self.aim.log.mutable().load_u64(offset_of!(TraceLog, length))
    }

    fn first_nan(&self) -> Scalar {
        self.aim.log.mutable().load_u64(offset_of!(TraceLog, first_nan))
    }

    /// Only for code that runs while the watched lane does.
    fn append(&self, event: Event, words: &[I32]) {
        let (TraceAim { log, watched, .. }, words) = (self.aim, &words[..words.len().min(MAX_RECORD_WORDS)]);
        let mut sites = SITES.write();
        let (length, lane) = (self.length(), watched.sign_bits().trailing_zeros());
        let record = log + length.min(CAPACITY) * 4 + offset_of!(TraceLog, words);
        record.store_u32(0, sites.len());
        for (index, word) in words.iter().enumerate() {
            record.store_u32(4 + 4 * index, word.lane(lane));
        }
        log.store_u64(offset_of!(TraceLog, length), length + 1 + words.len());
        sites.push(Site { event, words: words.len(), shader: self.shader.clone() });
    }
}

impl Tracer for Recorder {
    fn step(&self, step: Step, words: &[I32], running: I32) {
        let is_float = |ty: &Type| ty.scalar() == Some(glsl::Scalar::Float);
        let floats = match &step.fields[..] {
            [field] if is_float(&field.ty) && !self.loops.borrow().is_empty() => field.ty.words() as usize,
            _ => 0,
        };
        when((self.aim.watched & running).any(), || {
            self.append(Event::Step(step), words);
            if let Some(is_nan) =
                words.iter().rev().take(floats).map(|it| it.as_f32().is_nan()).reduce(|a, b| a | b)
            {
                let is_first = (is_nan & self.aim.watched).any() & self.first_nan().eq(0);
                self.aim.log.store_u64(
                    offset_of!(TraceLog, first_nan),
                    is_first.select(self.length(), self.first_nan()),
                );
            }
        });
    }

    fn begin_loop(&self) {
        let [passes, start] = [(); 2].map(|()| Var::new(Scalar::constant(0)));
        self.loops.borrow_mut().push(OpenLoop { passes, start });
    }

    fn end_loop(&self) {
        self.loops.borrow_mut().pop();
    }

    fn begin_pass(&self, at: Position, depth: usize, running: I32) {
        let loops = self.loops.borrow();
        let (Some(OpenLoop { passes, start }), nesting) = (loops.last(), loops.len().saturating_sub(1))
        else {
            return;
        };
        when((self.aim.watched & running).any(), || {
            let keeps_last = passes.get().le(kept_passes(nesting)) | self.first_nan().gt(start.get());
            start.set(keeps_last.select(self.length(), start.get()));
            passes.set(passes.get() + 1);
            self.aim.log.store_u64(offset_of!(TraceLog, length), start.get());
            self.append(Event::Pass { at, depth, nesting }, &[passes.get().splat()]);
        });
    }
}
