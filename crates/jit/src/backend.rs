//! The ways to run a program, and choosing one that this machine has.

use crate::ir::Code;
use crate::native::{Image, assemble};
use crate::neon::Neon;
use crate::x86::X86;

/// How a program is run. All ways give the same bits, but for those of a computed NaN.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Backend {
    /// The best of the others that this machine has.
    #[default]
    Jit,
    Avx512,
    Avx2,
    Neon,
    /// The interpreter, which runs anywhere.
    Portable,
}

impl Backend {
    /// All but [`Jit`](Self::Jit), best first.
    pub const CONCRETE: [Self; 4] = [Self::Avx512, Self::Avx2, Self::Neon, Self::Portable];

    /// As `TILEGL_BACKEND` spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Jit => "jit",
            Self::Avx512 => "avx512",
            Self::Avx2 => "avx2",
            Self::Neon => "neon",
            Self::Portable => "portable",
        }
    }

    /// Whether the CPU and the operating system support its instructions.
    pub fn is_available(self) -> bool {
        match self {
            Self::Jit | Self::Portable => true,
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => {
                use std::arch::is_x86_feature_detected as has;
                Self::Avx2.is_available()
                    && has!("avx512f")
                    && has!("avx512vl")
                    && has!("avx512bw")
                    && has!("avx512dq")
            }
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => {
                use std::arch::is_x86_feature_detected as has;
                has!("avx2") && has!("fma") && has!("f16c") && has!("bmi1") && has!("bmi2") && has!("popcnt")
            }
            #[cfg(not(target_arch = "x86_64"))]
            Self::Avx512 | Self::Avx2 => false,
            Self::Neon => cfg!(all(target_arch = "aarch64", target_endian = "little")),
        }
    }

    /// The most lanes that are worth using at once. Two registers for each value hide the latency of long
    /// chains of instructions, and more than that only spill.
    pub fn best_lanes(self) -> usize {
        if self.resolve() == Self::Avx512 { 32 } else { 16 }
    }

    /// This back end if it is concrete and available, and otherwise the best that is.
    pub fn resolve(self) -> Self {
        let mut candidates = std::iter::once(self).chain(Self::CONCRETE);
        candidates.find(|&backend| backend != Self::Jit && backend.is_available()).unwrap_or(Self::Portable)
    }

    /// The available back end of this name. The error says what is wrong, and that the best one serves instead.
    pub fn named(name: &str) -> Result<Self, String> {
        let all = || std::iter::once(Self::Jit).chain(Self::CONCRETE);
        let problem = match all().find(|backend| backend.name() == name) {
            Some(backend) if backend.is_available() => return Ok(backend.resolve()),
            Some(_) => "this machine cannot run it".into(),
            None => format!("expected one of {}", Vec::from_iter(all().map(Self::name)).join(", ")),
        };
        Err(format!("{problem}; using {}", Self::Jit.resolve().name()))
    }

    /// Machine code for any CPU; `None` for the interpreter.
    pub(crate) fn assemble(self, code: &Code) -> Option<Image> {
        match self {
            Self::Jit => self.resolve().assemble(code),
            Self::Avx512 => Some(assemble(X86::avx512(code.lanes), code)),
            Self::Avx2 => Some(assemble(X86::AVX2, code)),
            Self::Neon => Some(assemble(Neon, code)),
            Self::Portable => None,
        }
    }

    /// [`assemble`](Self::assemble) for a resolved back end. A program that calls only this carries no code
    /// for other architectures.
    pub(crate) fn assemble_for_host(self, code: &Code) -> Option<Image> {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => Some(assemble(X86::avx512(code.lanes), code)),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => Some(assemble(X86::AVX2, code)),
            #[cfg(target_arch = "aarch64")]
            Self::Neon => Some(assemble(Neon, code)),
            _ => None,
        }
    }
}
