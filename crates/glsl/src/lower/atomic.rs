//! Atomic functions of buffers, shared memory, counters and images. Lanes take their turns lowest first.

use jit::{Atomic, F32, I32, Scalar as Address, Sharing, Var, break_if, repeat};

use super::arithmetic::scalar_of;
use super::memory::{Access, read_constants};
use super::place::{Base, Place};
use super::{Buffer, BufferKind, Lowerer, Words};
use crate::{AtomicOp, CounterAddress, Expr, Scalar, Type};

/// The word that each lane updates.
#[derive(Clone, Copy)]
pub struct AtomicTarget {
    pub address: Address,
    pub offsets: I32,
    /// The mask of the lanes that take part. Only their offsets need be valid.
    pub mask: I32,
    pub sharing: Sharing,
}

impl AtomicTarget {
    fn update(self, op: Atomic, values: I32) -> I32 {
        self.address.atomic(op, self.sharing, self.offsets, values, self.mask)
    }

    fn load(self) -> I32 {
        self.update(Atomic::Or, I32::splat(0))
    }

    /// Replaces each word by what `combine` makes of it, trying again where another lane or thread came between.
    fn replace(self, combine: &dyn Fn(I32) -> I32) -> I32 {
        let (seen, pending) = (Var::new(self.load()), Var::new(self.mask));
        repeat(|| {
            let (expected, mask) = (seen.get(), pending.get());
            let found = Self { mask, ..self }.update(Atomic::CompareExchange(expected), combine(expected));
            seen.set(mask.select(found, expected));
            pending.set(mask.and_not(found.eq(expected)));
            break_if(pending.get().none());
        });
        seen.get()
    }
}

/// The bits of whichever float `beats` the other. A quiet NaN loses to everything and a signalling one wins, as
/// INTEL_shader_atomic_float_minmax has it.
fn extreme(old: F32, value: F32, beats: fn(F32, F32) -> I32) -> I32 {
    const QUIET: i32 = 1 << 22;
    let value = value.canonical();
    let is_signalling = |x: F32| x.is_nan() & (x.bits() & QUIET).eq(0);
    let wins = beats(value, old) | old.is_nan() | is_signalling(value);
    wins.and_not(is_signalling(old)).select(value, old).bits()
}

/// Applies `op` to words of type `scalar`, and gives their old values. A lane that takes no part gets zero.
pub fn atomic(op: AtomicOp, scalar: Scalar, target: AtomicTarget, operands: &[I32]) -> I32 {
    let Some(&value) = operands.last() else { return target.load() };
    let (is_float, is_unsigned) = (scalar == Scalar::Float, scalar.is_unsigned());
    let float = value.as_f32();
    let old = match op {
        AtomicOp::Load => target.load(),
        AtomicOp::Add if is_float => target.replace(&|old| (old.as_f32() + float).canonical().bits()),
        AtomicOp::Min if is_float => target.replace(&|old| extreme(old.as_f32(), float, F32::lt)),
        AtomicOp::Max if is_float => target.replace(&|old| extreme(old.as_f32(), float, F32::gt)),
        AtomicOp::Exchange if is_float => target.update(Atomic::Exchange, float.canonical().bits()),
        AtomicOp::CompareExchange if is_float => {
            target.replace(&|old| old.as_f32().eq(operands[0].as_f32()).select(float.canonical().bits(), old))
        }
        AtomicOp::Add => target.update(Atomic::Add, value),
        AtomicOp::Min => target.update(if is_unsigned { Atomic::MinUnsigned } else { Atomic::Min }, value),
        AtomicOp::Max => target.update(if is_unsigned { Atomic::MaxUnsigned } else { Atomic::Max }, value),
        AtomicOp::And => target.update(Atomic::And, value),
        AtomicOp::Or => target.update(Atomic::Or, value),
        AtomicOp::Xor => target.update(Atomic::Xor, value),
        AtomicOp::Exchange => target.update(Atomic::Exchange, value),
        AtomicOp::CompareExchange => target.update(Atomic::CompareExchange(operands[0]), value),
    };
    // An integer operation tells the JIT that these bits were not computed, so a NaN keeps its payload.
    if is_float { old.max(i32::MIN) } else { old }
}

impl<'a> Lowerer<'a, '_> {
    #[inline(never)]
    pub(super) fn atomic(&mut self, op: AtomicOp, arguments: &'a [Expr]) -> Words {
        let old = self.update_atomically(op, arguments);
        self.trace_atomic(&arguments[0], &old);
        old
    }

    fn update_atomically(&mut self, op: AtomicOp, arguments: &'a [Expr]) -> Words {
        let place = self.place(&arguments[0]);
        let operands: Words = arguments[1..].iter().flat_map(|operand| self.expr(operand)).collect();
        let words = self.update(op, &place, &operands);
        if self.shadow.is_some() {
            let is_counter = *place.ty == Type::AtomicCounter;
            self.shadow_atomic(
                op,
                &place,
                is_counter.then(|| self.counter_address(self.load(&place)[0])),
                &words,
            );
        }
        words
    }

    fn update(&self, op: AtomicOp, place: &Place, operands: &[I32]) -> Words {
        let scalar = if *place.ty == Type::AtomicCounter { Scalar::Uint } else { scalar_of(place.ty) };
        let update = |access: &Access, buffer: Buffer, lanes: I32, sharing| {
            if op == AtomicOp::Load {
                return access.load(buffer);
            }
            let mask = self.writers() & lanes & place.in_range & access.fits(buffer, access.offsets[0] + 4);
            let address = buffer.address + access.offsets[0];
            let target = AtomicTarget { address, offsets: access.displacement, mask, sharing };
            Words::from_slice(&[self.for_helpers(op, atomic(op, scalar, target, operands), operands)])
        };
        let (kind, index, access) = match place.base {
            Base::Shared => {
                return update(&place.access(), self.shared_memory(), I32::splat(-1), Sharing::ThisThread);
            }
            Base::Block { kind, index, .. } => (kind, index, place.access()),
            _ => self.counter_address(self.load(place)[0]),
        };
        self.with_buffer(kind, index, 1, &|buffer, lanes| update(&access, buffer, lanes, Sharing::AllThreads))
    }

    /// A helper lane sees each compare-and-swap succeed, so that it does not hold up a loop that retries one.
    pub(super) fn for_helpers(&self, op: AtomicOp, old: I32, operands: &[I32]) -> I32 {
        let has_helpers = self.lanes.real != self.lanes.live;
        if op == AtomicOp::CompareExchange && has_helpers {
            self.lanes.real.select(old, operands[0])
        } else {
            old
        }
    }

    /// Where the counter is whose uniform word has this offset.
    fn counter_address(&self, offset: I32) -> (BufferKind, I32, Access) {
        let word = match offset.as_const() {
            Some(offset) => self.program.uniform_words[offset as usize].into(),
            None => read_constants(self.host.uniforms(), &[0], Some(offset << 2), None)[0],
        };
        let displacement = word & ((1 << CounterAddress::OFFSET_BITS) - 1);
        // A stopped lane may name any word.
        let last = self.program.counter_buffers.len().saturating_sub(1) as u32;
        let buffer = (word >> CounterAddress::OFFSET_BITS).min_unsigned(last);
        (BufferKind::Counter, buffer, Access { offsets: [0].as_slice().into(), displacement })
    }
}
