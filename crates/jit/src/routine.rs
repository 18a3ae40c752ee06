//! Finished programs, and running them.

use std::fmt;
use std::mem::MaybeUninit;

use crate::ir::{Code, MAX_PARAMS};
use crate::portable::Interpreter;

/// How a program is run. Both ways give the same bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Backend {
    /// Machine code, where the CPU and the host allow it.
    #[default]
    Jit,
    /// The interpreter.
    Portable,
}

impl Backend {
    /// `Portable` if `TILEGL_BACKEND` is `portable`, and otherwise `Jit`.
    pub fn from_env() -> Self {
        match std::env::var_os("TILEGL_BACKEND") {
            Some(name) if name == "portable" => Self::Portable,
            _ => Self::Jit,
        }
    }
}

/// An optimised program. `Display` lists its instructions.
#[derive(Clone, Debug)]
pub struct Program {
    code: Code,
}

impl Program {
    pub(crate) fn new(code: Code) -> Self {
        Self { code }
    }

    /// How many instructions are left after optimisation.
    pub fn op_count(&self) -> usize {
        self.code.insts.len()
    }

    /// Makes the program callable. `name` is what profilers show. Falls back to the interpreter if
    /// the CPU lacks AVX2, FMA, F16C or BMI2, or the host refuses executable memory.
    pub fn compile(&self, backend: Backend, name: &str) -> Routine {
        let routine = (backend == Backend::Jit).then(|| self.native()).flatten().unwrap_or_else(|| {
            let interpreter = Interpreter::new(self.code.clone());
            Routine { frame_bytes: interpreter.frame_bytes(), body: Body::Portable(interpreter) }
        });
        crate::trace::report(name, self, &routine);
        routine
    }

    fn native(&self) -> Option<Routine> {
        #[cfg(target_arch = "x86_64")]
        if let Some(native) = crate::avx2::Native::new(&self.code) {
            return Some(Routine { frame_bytes: native.frame_bytes(), body: Body::Native(native) });
        }
        None
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.code.fmt(f)
    }
}

enum Body {
    #[cfg(target_arch = "x86_64")]
    Native(crate::avx2::Native),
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
    pub unsafe fn call<const N: usize>(&self, params: [usize; N]) {
        const { assert!(N <= MAX_PARAMS) };
        let params = std::array::from_fn(|index| params.get(index).copied().unwrap_or(0));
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
            #[cfg(target_arch = "x86_64")]
            // SAFETY: as below.
            Body::Native(native) => unsafe { native.run(params, frame) },
            // SAFETY: the frame is large enough and aligned, and the caller promises the rest.
            Body::Portable(interpreter) => unsafe { interpreter.run(params, frame, self.frame_bytes) },
        }
    }

    /// The back end that really runs it.
    pub fn backend(&self) -> Backend {
        if self.machine_code().is_some() { Backend::Jit } else { Backend::Portable }
    }

    /// The instructions, for `objdump -D -b binary -m i386:x86-64`; `None` if interpreted.
    pub fn machine_code(&self) -> Option<&[u8]> {
        match &self.body {
            #[cfg(target_arch = "x86_64")]
            Body::Native(native) => Some(native.instructions()),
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
