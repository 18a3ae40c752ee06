//! A compute shader as a vector of invocations sees it.

use super::check::{self, Invocation};
use super::{ShaderStage, not_in_stage};
use crate::routines::checking;
use crate::routines::stage::{Bindings, TraceAim};
use crate::routines::trace;
use glsl::lower::{Interface, Lanes, shared_guard};
use glsl::{Builtin, Storage, Variable};
use jit::{I32, Scalar};
use std::ops::Range;

/// What decides how a shader's workgroups are laid over vectors.
#[derive(Clone, Copy)]
pub struct WorkgroupShape {
    pub size: [u32; 3],
    pub shared_bytes: usize,
    pub has_barriers: bool,
    pub uses_subgroups: bool,
    /// Roughly how many instructions the shader is.
    pub cost: u64,
}

impl WorkgroupShape {
    /// The zeros on each side of shared memory.
    pub fn guard_bytes(self) -> usize {
        if self.shared_bytes == 0 { 0 } else { shared_guard(self.shared_bytes).next_multiple_of(64) }
    }

    /// Where a checked workgroup has memory of its own, counted from its shared memory. It follows the guard.
    pub fn check_memory(self) -> Range<usize> {
        let start = self.shared_bytes.next_multiple_of(64) + self.guard_bytes();
        let is_needed = checking::kinds_off().is_some() && (self.has_barriers || self.shared_bytes > 0);
        start..start + if is_needed { check::workgroup_bytes(self.shared_bytes) } else { 0 }
    }
}

/// One vector of a dispatch.
pub struct Invocations {
    pub workgroup_count: [I32; 3],
    pub workgroup: [I32; 3],
    pub local: [I32; 3],
    pub local_index: I32,
    pub global: [I32; 3],
    /// The mask of the lanes that hold an invocation, of which there is at least one.
    pub exists: I32,
    pub shared_memory: Scalar,
}

impl Interface for Invocations {
    fn input(&self, variable: &Variable, word: usize) -> I32 {
        match variable.storage {
            Storage::BuiltinInput(Builtin::NumWorkGroups) => self.workgroup_count[word],
            Storage::BuiltinInput(Builtin::WorkGroupId) => self.workgroup[word],
            Storage::BuiltinInput(Builtin::LocalInvocationId) => self.local[word],
            Storage::BuiltinInput(Builtin::LocalInvocationIndex) => self.local_index,
            Storage::BuiltinInput(Builtin::GlobalInvocationId) => self.global[word],
            _ => not_in_stage(variable),
        }
    }

    fn shared_memory(&self) -> Scalar {
        self.shared_memory
    }
}

impl ShaderStage {
    pub fn workgroup_shape(&self) -> WorkgroupShape {
        WorkgroupShape {
            size: self.module().layout.local_size.unwrap_or([1; 3]),
            shared_bytes: 4 * self.module().shared_words as usize,
            has_barriers: self.facts.has_barriers,
            uses_subgroups: self.facts.uses_subgroups,
            cost: self.facts.cost,
        }
    }

    /// Records the shader. `cuts` is the address of the dispatch's count of cut loops, and `trace_log` that
    /// of its `TraceLog` or null.
    pub fn compute(&self, invocations: &Invocations, bindings: Bindings, cuts: Scalar, trace_log: Scalar) {
        let mut host = self.host(bindings);
        host.dispatch_cuts = Some(cuts);
        host.recorder = trace::invocation().map(|id| {
            let axes = invocations.global.into_iter().zip(id);
            let watched = axes.fold(invocations.exists, |all, (own, wanted)| all & own.eq(wanted));
            self.recorder(TraceAim {
                log: trace_log,
                watched: watched & trace_log.ne(0).to_mask(),
                sample: I32::splat(-1),
            })
        });
        let lanes = Lanes { live: invocations.exists, real: invocations.exists };
        self.run(host, invocations, lanes, &|| {
            let ([x, y, z], [width, height, _]) = (invocations.workgroup, invocations.workgroup_count);
            let memory = invocations.shared_memory + self.workgroup_shape().check_memory().start;
            Invocation::compute(
                invocations.global,
                (z * height + y) * width + x,
                invocations.local_index,
                memory,
            )
        });
    }
}
