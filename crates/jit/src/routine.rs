//! Finished programs, and running them.

use std::fmt;
use std::mem::MaybeUninit;

use crate::ir::{Code, MAX_PARAMS};
use crate::native::Executable;
use crate::portable::Interpreter;
use crate::tabulate::tabulate;
use crate::{Backend, Growth};

/// An optimised program. `Display` lists its instructions.
#[derive(Clone, Debug)]
pub struct Program {
    code: Code,
    growth: u32,
}

impl Program {
    pub(crate) fn new(code: Code, growth: u32) -> Self {
        Self { code: tabulate(code), growth }
    }

    /// The answers that [`may_grow`](crate::may_grow) gave.
    pub fn growth(&self) -> Growth {
        Growth(self.growth)
    }

    /// How many instructions are left after optimisation.
    pub fn op_count(&self) -> usize {
        self.code.insts.len()
    }

    /// Makes the program callable. `name` is what profilers show. The best back end stands in for one that
    /// the machine lacks, and the interpreter does if the host refuses executable memory.
    pub fn compile(&self, backend: Backend, name: &str) -> Routine {
        let routine = self.native(backend.resolve()).unwrap_or_else(|| {
            let interpreter = Interpreter::new(self.code.clone());
            Routine { frame_bytes: interpreter.frame_bytes(), body: Body::Portable(interpreter) }
        });
        crate::trace::report(name, self, &routine);
        routine
    }

    fn native(&self, backend: Backend) -> Option<Routine> {
        let image = backend.assemble_for_host(&self.code)?;
        Some(Routine {
            frame_bytes: image.frame_bytes,
            body: Body::Native(backend, Executable::new(&image)?),
        })
    }

    /// The instructions that a back end would run, whether or not this machine can; `None` for the interpreter.
    pub fn machine_code(&self, backend: Backend) -> Option<Vec<u8>> {
        backend.assemble(&self.code).map(|mut image| image.bytes.split_off(image.entry))
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.code.fmt(f)
    }
}

enum Body {
    Native(Backend, Executable),
    Portable(Interpreter),
}

/// A callable program, which any number of threads may run at once.
pub struct Routine {
    body: Body,
    frame_bytes: usize,
}

/// The unit of a frame, aligned for any vector.
#[repr(align(64))]
struct CacheLine {
    _bytes: [u8; 64],
}

/// Frames up to this size are on the caller's stack, and larger ones on the heap.
const STACK_FRAME_LINES: usize = 256;

impl Routine {
    /// Runs the routine. The thread must be in the default floating-point mode; see
    /// [`FloatMode`](crate::FloatMode).
    ///
    /// # Safety
    /// With these parameters, every load and store that the program reaches must be valid, and
    /// memory that it loads without [`mutable`](crate::Scalar::mutable) must not change meanwhile.
    #[inline(always)]
    pub unsafe fn call<const N: usize>(&self, params: [usize; N]) {
        const { assert!(N <= MAX_PARAMS) };
        let param = |index: usize| if index < N { params[index] } else { 0 };
        // SAFETY: the caller's promise.
        unsafe { self.call_with(param(0), param(1), param(2), param(3)) }
    }

    /// The parameters come in registers. Loading two that were just stored would wait for all earlier stores.
    ///
    /// # Safety
    /// As for [`Self::call`].
    unsafe fn call_with(&self, first: usize, second: usize, third: usize, fourth: usize) {
        let params = [first, second, third, fourth];
        let lines = self.frame_bytes.div_ceil(size_of::<CacheLine>());
        let mut on_stack = MaybeUninit::<[CacheLine; STACK_FRAME_LINES]>::uninit();
        let mut on_heap = Vec::<CacheLine>::new();
        let frame: *mut u8 = if lines <= STACK_FRAME_LINES {
            on_stack.as_mut_ptr().cast()
        } else {
            on_heap.reserve_exact(lines);
            on_heap.as_mut_ptr().cast()
        };
        match &self.body {
            // SAFETY: the back end was available, and the rest is as below.
            Body::Native(_, native) => unsafe { native.run(params, frame) },
            // SAFETY: the frame is large enough and aligned, and the caller promises the rest.
            Body::Portable(interpreter) => unsafe { interpreter.run(params, frame, self.frame_bytes) },
        }
    }

    /// The back end that really runs it, which is never [`Backend::Jit`].
    pub fn backend(&self) -> Backend {
        match self.body {
            Body::Native(backend, _) => backend,
            Body::Portable(_) => Backend::Portable,
        }
    }

    /// The instructions, as they lie in memory; `None` if interpreted.
    pub fn machine_code(&self) -> Option<&[u8]> {
        match &self.body {
            Body::Native(_, native) => Some(native.instructions()),
            Body::Portable(_) => None,
        }
    }
}

impl fmt::Debug for Routine {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Routine")
            .field("backend", &self.backend())
            .field("frame_bytes", &self.frame_bytes)
            .finish()
    }
}
