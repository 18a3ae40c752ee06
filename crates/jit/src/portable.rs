//! The portable back end: an interpreter that dispatches once for each operation on all lanes.

use std::ptr::copy_nonoverlapping;
use std::sync::atomic::{AtomicU32, Ordering, fence};

use crate::eval;
use crate::ir::{Atomic, Class, Code, Inst, Load, MAX_PARAMS, Op, Store, Value};
use crate::liveness::Liveness;

/// Scheduled code in which every value has been replaced by the number of its slot.
///
/// Slots have the size of a vector and follow the local arrays in the frame. The first ones after
/// the values' hold an edge's sources while its phis are written.
pub struct Interpreter {
    code: Code,
    results: Vec<u32>,
    labels: Vec<usize>,
    value_slots: usize,
}

impl Interpreter {
    pub fn new(mut code: Code) -> Self {
        let liveness = Liveness::new(&code);
        let (results, slots) = liveness.assign_slots(&code, |value| code.op(value).class().is_some());
        let slot = |value: Value| Value(results[value.index()]);
        for inst in &mut code.insts {
            // Unused arguments are fetched too, so they name a slot that exists.
            inst.args = inst.args.map(|arg| if arg == Value::NONE { Value(0) } else { slot(arg) });
        }
        for step in code.edges.iter_mut().flat_map(|edge| &mut edge.moves) {
            (step.phi, step.source) = (slot(step.phi), slot(step.source));
        }
        Self { code, results, labels: liveness.labels.positions, value_slots: slots.max(1) }
    }

    fn slot_count(&self) -> usize {
        self.value_slots + self.code.edges.iter().map(|edge| edge.moves.len()).max().unwrap_or(0)
    }

    pub fn frame_bytes(&self) -> usize {
        self.code.local_bytes + self.slot_count() * 4 * self.code.lanes
    }

    /// # Safety
    /// `frame` is `frame_bytes` long and aligned for vectors, and the program's accesses are valid.
    pub unsafe fn run(&self, params: [usize; MAX_PARAMS], frame: *mut u8, frame_bytes: usize) {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
            // SAFETY: the features were just detected, and the caller promises the rest.
            return unsafe { self.run_with_fma(params, frame, frame_bytes) };
        }
        // SAFETY: as the caller promises.
        unsafe { self.run_any_width(params, frame, frame_bytes) }
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2,fma")]
    unsafe fn run_with_fma(&self, params: [usize; MAX_PARAMS], frame: *mut u8, frame_bytes: usize) {
        // SAFETY: as the caller of `run` promises.
        unsafe { self.run_any_width(params, frame, frame_bytes) }
    }

    #[inline(always)]
    unsafe fn run_any_width(&self, [a, b, c, d]: [usize; MAX_PARAMS], frame: *mut u8, frame_bytes: usize) {
        let params = [a, b, c, d, frame as usize];
        // SAFETY: the slots are the part of the frame that the program has no pointer to, and they are
        // initialised before a reference is made. The rest is as the caller of `run` promises.
        unsafe {
            let (slots, bytes) = (frame.add(self.code.local_bytes), frame_bytes - self.code.local_bytes);
            slots.write_bytes(0, bytes);
            match self.code.lanes {
                8 => self.execute::<8>(params, std::slice::from_raw_parts_mut(slots.cast(), bytes / 32)),
                16 => self.execute::<16>(params, std::slice::from_raw_parts_mut(slots.cast(), bytes / 64)),
                _ => self.execute_widest(params, std::slice::from_raw_parts_mut(slots.cast(), bytes / 128)),
            }
        }
    }

    /// So many lanes gain nothing here, and are not worth a second copy of the interpreter for FMA.
    #[inline(never)]
    unsafe fn execute_widest(&self, params: [usize; MAX_PARAMS + 1], slots: &mut [[u32; 32]]) {
        // SAFETY: as the caller of `run` promises.
        unsafe { self.execute(params, slots) }
    }

    #[inline(always)]
    unsafe fn execute<const N: usize>(&self, params: [usize; MAX_PARAMS + 1], slots: &mut [[u32; N]]) {
        let mut position = 0;
        while let Some(&Inst { op, args }) = self.code.insts.get(position) {
            let result = self.results[position] as usize;
            position += 1;
            let (a, b, c) = (&slots[args[0].index()], &slots[args[1].index()], &slots[args[2].index()]);
            slots[result] = match op {
                Op::Param(index) => from_int(params[usize::from(index)] as i64),
                Op::Int(int) => from_int(int),
                Op::Splat(bits) => [bits; N],
                Op::Constant(index) => std::array::from_fn(|lane| self.code.constants[index as usize][lane]),
                Op::Broadcast => [a[0]; N],
                Op::FirstLane => from_int((a[0] as i32).into()),
                Op::Signs => from_int(eval::signs(a)),
                // SAFETY: the caller of `run` promises that the program's accesses are valid.
                Op::Load { kind, offset, .. } => unsafe { load(kind, address(a, offset), b) },
                Op::Store { kind, offset } => {
                    // SAFETY: as for loads.
                    unsafe { store(kind, address(a, offset), b, c) };
                    continue;
                }
                Op::Atomic(kind) => {
                    // SAFETY: as for loads, and the word of an atomic is aligned.
                    let word = unsafe { AtomicU32::from_ptr(address(a, 0).cast()) };
                    from_int(atomic(kind, word, b[0], c[0]).into())
                }
                Op::Fence => {
                    fence(Ordering::SeqCst);
                    continue;
                }
                Op::Branch(compare, _) if !compare.holds(to_int(a), to_int(b)) => continue,
                Op::Jump(edge) | Op::Branch(_, edge) => {
                    position = self.take_edge(edge as usize, slots);
                    continue;
                }
                _ => {
                    let computed = if op.class() == Some(Class::Scalar) {
                        eval::scalar(op, to_int(a), to_int(b), to_int(c)).map(from_int)
                    } else {
                        eval::vector(op, a, b, c)
                    };
                    // Labels and phis have nothing to do.
                    let Some(computed) = computed else { continue };
                    computed
                }
            };
        }
    }

    /// Sets the phis and returns the position after them.
    #[inline(always)]
    fn take_edge<const N: usize>(&self, edge: usize, slots: &mut [[u32; N]]) -> usize {
        let edge = &self.code.edges[edge];
        let (values, in_flight) = slots.split_at_mut(self.value_slots);
        for (step, held) in edge.moves.iter().zip(&mut *in_flight) {
            *held = values[step.source.index()];
        }
        for (step, held) in edge.moves.iter().zip(in_flight) {
            values[step.phi.index()] = *held;
        }
        self.labels[edge.label as usize] + 1 + edge.moves.len()
    }
}

fn atomic(kind: Atomic, word: &AtomicU32, value: u32, expected: u32) -> u32 {
    match kind {
        Atomic::Add => word.fetch_add(value, Ordering::AcqRel),
        Atomic::CompareExchange => word
            .compare_exchange(expected, value, Ordering::AcqRel, Ordering::Acquire)
            .unwrap_or_else(|old| old),
    }
}

#[inline(always)]
fn active_lanes<const N: usize>(mask: &[u32; N]) -> impl Iterator<Item = usize> {
    (0..N).filter(|&lane| (mask[lane] as i32) < 0)
}

/// A scalar occupies the first two lanes of its slot.
#[inline(always)]
fn from_int<const N: usize>(int: i64) -> [u32; N] {
    let mut slot = [0; N];
    slot[..2].copy_from_slice(&[int as u32, (int >> 32) as u32]);
    slot
}

#[inline(always)]
fn to_int<const N: usize>(slot: &[u32; N]) -> i64 {
    i64::from(slot[0]) | i64::from(slot[1]) << 32
}

#[inline(always)]
fn address<const N: usize>(base: &[u32; N], offset: i32) -> *mut u8 {
    to_int(base).wrapping_add(offset.into()) as usize as *mut u8
}

#[inline(always)]
fn row<const N: usize>(first: *mut u8, stride: &[u32; N], group: usize) -> *mut u8 {
    first.wrapping_offset(to_int(stride) as isize * (group % 2) as isize)
}

/// # Safety
/// The memory that `kind` describes is readable.
#[inline(always)]
unsafe fn load<const N: usize>(kind: Load, from: *mut u8, second: &[u32; N]) -> [u32; N] {
    let mut result = [0; N];
    let to = result.as_mut_ptr().cast::<u8>();
    // SAFETY: the caller vouches for the reads, and each write is to one element of a group of `result`.
    unsafe {
        match kind {
            Load::U8 => return from_int(from.read().into()),
            Load::U16 => return from_int(from.cast::<u16>().read_unaligned().into()),
            Load::I32 => return from_int(from.cast::<i32>().read_unaligned().into()),
            Load::U32 => return from_int(from.cast::<u32>().read_unaligned().into()),
            Load::U64 => return from_int(from.cast::<i64>().read_unaligned()),
            Load::Broadcast => return [from.cast::<u32>().read_unaligned(); N],
            Load::Vector => return from.cast::<[u32; N]>().read_unaligned(),
            Load::Masked => active_lanes(second)
                .for_each(|lane| copy_element(from.wrapping_add(4 * lane), to.add(4 * lane), 4)),
            Load::Group => (0..N / 4).for_each(|group| copy_nonoverlapping(from, to.add(16 * group), 16)),
            Load::Rows { bytes } => {
                (0..N / 4)
                    .for_each(|group| copy_element(row(from, second, group), to.add(16 * group), bytes));
            }
            Load::Gather { bytes, part } => {
                let per_group = usize::from(16 / bytes);
                for (group, offsets) in second.chunks_exact(4).enumerate() {
                    for (element, &offset) in
                        offsets[usize::from(part) * per_group..][..per_group].iter().enumerate()
                    {
                        let place = to.add(16 * group + element * usize::from(bytes));
                        copy_element(from.wrapping_add(offset as usize), place, bytes);
                    }
                }
            }
        }
    }
    result
}

/// # Safety
/// The memory that `kind` describes is writable.
#[inline(always)]
unsafe fn store<const N: usize>(kind: Store, to: *mut u8, second: &[u32; N], third: &[u32; N]) {
    let data_from = |lane: usize| third[lane..].as_ptr().cast::<u8>();
    let at_lane = |lane: u8| to.wrapping_add(second[usize::from(lane)] as usize);
    // SAFETY: the caller vouches for the writes, and each read stays in one group of an operand.
    unsafe {
        match kind {
            Store::Scalar { bytes: 1 } => to.write(second[0] as u8),
            Store::Scalar { bytes: 2 } => to.cast::<u16>().write_unaligned(second[0] as u16),
            Store::Scalar { bytes: 4 } => to.cast::<u32>().write_unaligned(second[0]),
            Store::Scalar { .. } => to.cast::<i64>().write_unaligned(to_int(second)),
            Store::Vector => to.cast::<[u32; N]>().write_unaligned(*second),
            Store::Masked => active_lanes(second)
                .for_each(|lane| copy_element(data_from(lane), to.wrapping_add(4 * lane), 4)),
            Store::Rows { bytes, octet } => {
                for group in 0..2 {
                    copy_element(
                        data_from(8 * usize::from(octet) + 4 * group),
                        row(to, second, group),
                        bytes,
                    );
                }
            }
            Store::Prefetch { .. } => {}
            Store::Lane { lane } => copy_element(data_from(lane.into()), at_lane(lane), 4),
            Store::Group { lane } => copy_element(data_from((lane & !3).into()), at_lane(lane), 16),
        }
    }
}

/// Copies 4, 8 or 16 bytes without calling `memcpy`.
///
/// # Safety
/// As for [`copy_nonoverlapping`].
#[inline(always)]
unsafe fn copy_element(from: *const u8, to: *mut u8, bytes: u8) {
    // SAFETY: as the caller promises.
    unsafe {
        match bytes {
            4 => copy_nonoverlapping(from, to, 4),
            8 => copy_nonoverlapping(from, to, 8),
            _ => copy_nonoverlapping(from, to, 16),
        }
    }
}
