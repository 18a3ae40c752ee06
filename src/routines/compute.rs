//! The compute routine: runs a compute shader for a row of workgroups, a vector of invocations at a time.
//!
//! Lanes count along x. Where a workgroup's rows fill whole vectors, x is linear in the lane and y and z are
//! uniform, which turns most memory accesses into plain vector ones. Workgroups whose invocations never
//! meet are joined side by side into a *gang* to make that so.

use super::cache::{Cache, compile};
use super::checking::as_if_unchecked;
use super::lanes::each;
use super::program::{SamplerKeys, Shader};
use super::shader::{Invocations, ShaderStage, WorkgroupShape};
use super::stage::{BindingTable, Bindings};
use bytemuck::{Pod, Zeroable};
use glsl::{LinkedProgram, Stage};
use jit::{I32, Routine, Scalar, build, build_phased, lane_index, when};
use std::mem::offset_of;
use std::ops::Range;
use std::sync::Arc;

/// A shader that costs more than this spills too much, or compiles too slowly, to gain from 16 lanes.
const MAX_WIDE_COST: u64 = 3000;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ComputeKey {
    pub program: Shader<LinkedProgram>,
    pub samplers: SamplerKeys,
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct ComputeConstants {
    pub bindings: BindingTable,
    pub workgroups: [u32; 3],
    /// Starts as zero. The routine counts the loops that it cuts here.
    pub cuts: u32,
    /// The address of the `TraceLog` of `--invocation`, or null.
    pub trace_log: usize,
}

/// The gangs that one call runs.
#[repr(C)]
struct Row {
    /// The first gang along x, and the workgroups' y and z.
    start: [u32; 3],
    end: u32,
}

/// How a shader's invocations are laid over vectors.
#[derive(Clone, Copy)]
struct Gang {
    shape: WorkgroupShape,
    workgroups: u32,
    /// The shader alone decides, so that one thread runs a dispatch's atomics in one order on every machine.
    lanes: u32,
}

impl Gang {
    fn new(shape: WorkgroupShape) -> Self {
        let [x, y, z] = shape.size;
        // A tall, thin workgroup is mostly dispatched in a single column, where a gang would leave lanes empty.
        let is_thin = x < 4 && y * z >= 8;
        let joins = shape.shared_bytes == 0 && !shape.has_barriers && !shape.uses_subgroups && !is_thin;
        let fills_wide_rows = joins || x.is_multiple_of(16);
        let lanes =
            if fills_wide_rows && !shape.uses_subgroups && shape.cost <= MAX_WIDE_COST { 16 } else { 8 };
        let workgroups = if joins { lanes >> x.trailing_zeros().min(u32::ilog2(lanes)) } else { 1 };
        Self { shape, workgroups, lanes }
    }

    fn size(self) -> [u32; 3] {
        let [x, y, z] = self.shape.size;
        [x * self.workgroups, y, z]
    }

    fn invocations(self) -> u32 {
        self.size().iter().product()
    }

    fn vectors(self) -> usize {
        self.invocations().div_ceil(self.lanes) as usize
    }

    /// Each lane's position in the gang.
    fn position(self, vector: Scalar) -> [I32; 3] {
        let [width, height, depth] = self.size();
        // Exact, since both numbers are below 2^15.
        let quotient = |value: Scalar, by: u32| (value * (1u64 << 32).div_ceil(by.into())) >> 32;
        if width.is_multiple_of(self.lanes) {
            let row = if height * depth == 1 { 0.into() } else { quotient(vector, width / self.lanes) };
            let layer = if depth == 1 { 0.into() } else { quotient(row, height) };
            let first = vector * self.lanes - row * width;
            return [first.splat() + lane_index(), (row - layer * height).splat(), layer.splat()];
        }
        let index = (vector * self.lanes).splat() + lane_index();
        let row = if height * depth == 1 { 0.into() } else { index.div_unsigned(width) };
        let layer = if depth == 1 { 0.into() } else { row.div_unsigned(height) };
        [index - row * width, row - layer * height, layer]
    }

    /// `gang` counts gangs along x, and workgroups along y and z.
    fn invocations_of(
        self,
        vector: Scalar,
        gang: [I32; 3],
        constants: Scalar,
        shared_memory: Scalar,
    ) -> Invocations {
        let workgroup_count =
            [0, 4, 8].map(|at| constants.broadcast_i32(offset_of!(ComputeConstants, workgroups) + at));
        let (position, [width, height, _]) = (self.position(vector), self.shape.size);
        let global = [0, 1, 2].map(|axis| gang[axis] * self.size()[axis] + position[axis]);
        let (mut workgroup, mut local) = (gang, position);
        let mut local_index = (vector * self.lanes).splat() + lane_index();
        let is_full = self.invocations().is_multiple_of(self.lanes);
        let mut exists = if is_full { I32::splat(-1) } else { local_index.lt(self.invocations()) };
        if self.workgroups > 1 {
            let member = position[0].div_unsigned(width);
            (workgroup[0], local[0]) = (gang[0] * self.workgroups + member, position[0] - member * width);
            local_index = (local[2] * height + local[1]) * width + local[0];
            exists = global[0].lt_unsigned(workgroup_count[0] * width);
        }
        Invocations { workgroup_count, workgroup, local, local_index, global, exists, shared_memory }
    }
}

/// A compiled compute shader. Its scratch memory holds the shared memory between its guards, and then what
/// the invocations keep across barriers.
pub struct ComputeRoutine {
    routine: Routine,
    gang: Gang,
    context_bytes: usize,
}

impl Cache<ComputeKey, ComputeRoutine> {
    pub fn get(&mut self, key: &ComputeKey) -> Arc<ComputeRoutine> {
        self.get_or_make(key, ComputeRoutine::new)
    }
}

impl ComputeRoutine {
    pub fn new(key: &ComputeKey) -> Self {
        let shader = ShaderStage::new(&key.program.stage, Stage::Compute).expect("the program has the stage");
        let gang = Gang::new(shader.workgroup_shape());
        let run_vector = |[constants, row, shared]: [Scalar; 3], x: Scalar, vector: Scalar| {
            let [y, z] = [4, 8].map(|at| row.broadcast_i32(offset_of!(Row, start) + at));
            let bindings = Bindings::load(constants + offset_of!(ComputeConstants, bindings), &key.samplers);
            let invocations = gang.invocations_of(vector, [x.splat(), y, z], constants, shared);
            let cuts = constants + offset_of!(ComputeConstants, cuts);
            let is_needed = if gang.workgroups > 1 { invocations.exists.any() } else { true.into() };
            let trace_log = constants.load_u64(offset_of!(ComputeConstants, trace_log));
            when(is_needed, || shader.compute(&invocations, bindings, cuts, trace_log));
        };
        let first = |row: Scalar| row.load_u32(offset_of!(Row, start));
        let generate = || {
            if gang.shape.has_barriers {
                let phased = build_phased(gang.lanes as usize, gang.vectors(), |params, vector| {
                    run_vector(params, first(params[1]), vector)
                });
                (phased.program, phased.scratch_bytes)
            } else {
                let program = build(gang.lanes as usize, |params @ [_, row, _]| {
                    each(first(row), row.load_u32(offset_of!(Row, end)), 1, |x| {
                        each(0.into(), gang.vectors().into(), 1, |vector| run_vector(params, x, vector));
                    });
                });
                (program, 0)
            }
        };
        let (program, context_bytes) = as_if_unchecked(generate, |(program, _)| program);
        Self { routine: compile(&program, "compute"), gang, context_bytes }
    }

    /// How many gangs a dispatch of `workgroups` has along each axis.
    pub fn gangs(&self, [x, y, z]: [u32; 3]) -> [u32; 3] {
        [x.div_ceil(self.gang.workgroups), y, z]
    }

    pub fn gang_size(&self) -> u32 {
        self.gang.invocations()
    }

    fn guarded_bytes(&self) -> usize {
        self.gang.shape.guard_bytes() + self.gang.shape.check_memory().end
    }

    pub fn scratch_bytes(&self) -> usize {
        self.guarded_bytes() + self.context_bytes
    }

    /// Runs some of the `gangs` of a dispatch, which are numbered along x first.
    ///
    /// # Safety
    /// `constants` is the address of the dispatch's [`ComputeConstants`], whose bindings fit the key and are alive.
    pub unsafe fn run(
        &self,
        constants: usize,
        [width, height, _]: [u32; 3],
        mut part: Range<u64>,
        scratch: &mut [u8],
    ) {
        let WorkgroupShape { shared_bytes, has_barriers, .. } = self.gang.shape;
        let (guarded, contexts) = scratch[..self.scratch_bytes()].split_at_mut(self.guarded_bytes());
        let (shared, check_memory) = (self.gang.shape.guard_bytes(), self.gang.shape.check_memory());
        while !part.is_empty() {
            let (x, rows) = (part.start % u64::from(width), part.start / u64::from(width));
            let is_alone = has_barriers || shared_bytes > 0;
            let count = if is_alone { 1 } else { (u64::from(width) - x).min(part.end - part.start) };
            let start = [x, rows % u64::from(height), rows / u64::from(height)].map(|it| it as u32);
            let row = Row { start, end: (x + count) as u32 };
            // What an earlier workgroup left would depend on which thread ran it.
            guarded[shared..][..shared_bytes].fill(0);
            guarded[shared..][check_memory.clone()].fill(0);
            let addresses = [
                &raw const row as usize,
                guarded.as_mut_ptr() as usize + shared,
                contexts.as_mut_ptr() as usize,
            ];
            // SAFETY: the scratch memory is as large as the routine needs, and the caller promises the rest.
            unsafe { self.routine.call([constants, addresses[0], addresses[1], addresses[2]]) };
            part.start += count;
        }
    }
}
