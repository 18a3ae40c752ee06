//! Checks the accesses to buffers and shared memory.

use jit::{I32, Var, break_if, repeat};

use super::interface::harmful;
use super::places::root_position;
use super::{Hazard, MAX_TOUCHED_WORDS, Operand, SharedMemory, Touch, TouchKind, clean, join, join_all};
use crate::lower::memory::{Access, read_constants};
use crate::lower::place::{Base, Place};
use crate::lower::{BufferKind, Lowerer, Words};
use crate::types::Precision;
use crate::walk::Child;
use crate::{AtomicOp, Expr, ExprKind, ImageOp, Intrinsic, Memory, Module, Scalar, Statement};

/// The signs that a shader orders its own accesses to memory.
#[derive(Default)]
pub struct Habits {
    has_atomics: bool,
    has_fences: bool,
    has_exchanges: bool,
    pub has_compare_exchanges: bool,
}

impl Habits {
    pub fn of(module: &Module) -> Self {
        let mut habits = Self::default();
        module.functions.iter().for_each(|function| habits.note_block(&function.body));
        habits
    }

    fn note_block(&mut self, block: &[Statement]) {
        for statement in block {
            statement.for_each_child(|child| match child {
                Child::Expr(expr) => self.note(expr),
                Child::Block(inner) => self.note_block(inner),
            });
        }
    }

    fn note(&mut self, expr: &Expr) {
        let atomic = match &expr.kind {
            ExprKind::Atomic(op, _) => Some(*op),
            ExprKind::Image(call) if let ImageOp::Atomic(op) = call.op => Some(op),
            _ => None,
        };
        self.has_atomics |= atomic.is_some();
        self.has_exchanges |= atomic == Some(AtomicOp::Exchange);
        self.has_compare_exchanges |= atomic == Some(AtomicOp::CompareExchange);
        self.has_fences |= matches!(expr.kind, ExprKind::Intrinsic(Intrinsic::MemoryBarrier, _));
        expr.kind.for_each_operand(|operand| self.note(operand));
    }

    /// Whether memory with these qualifiers may be guarded by a lock, or published through a flag.
    pub fn may_synchronize(&self, memory: Memory) -> bool {
        let has_means =
            self.has_exchanges || self.has_compare_exchanges || (self.has_atomics && self.has_fences);
        (memory.coherent || memory.volatile) && has_means
    }
}

impl<'a> Lowerer<'a, '_> {
    /// Checks an access to `place`, which is in a block or in shared memory, and gives the taints of what it reads.
    pub(super) fn check_memory(
        &self,
        place: &Place,
        kind: TouchKind,
        words: &[I32],
        taints: &[I32],
    ) -> Words {
        match place.base {
            Base::Block { kind: buffer, index, .. } => {
                self.check_buffer(place, (buffer, index), &place.access(), kind, words, taints)
            }
            _ => self.touch(
                place,
                SharedMemory::Workgroup,
                &place.access(),
                kind,
                (words, taints),
                place.in_range,
            ),
        }
    }

    fn check_buffer(
        &self,
        place: &Place,
        (buffer_kind, index): (BufferKind, I32),
        access: &Access,
        kind: TouchKind,
        words: &[I32],
        taints: &[I32],
    ) -> Words {
        let (shadow, name) = (place.shadow(), self.name(place));
        if kind != TouchKind::Read {
            let scalars = place.ty.word_scalars();
            let value = |word: usize| (scalars.get(word) == Some(&Scalar::Float)).then(|| words[word]);
            let taint = join_all(taints.iter().enumerate().map(|(word, &taint)| harmful(taint, value(word))));
            self.reach(taint, self.writers(), Some(self.shadow().at), &format!("is stored in `{name}'"));
        }
        let check = |index: jit::Scalar, lanes: I32| {
            let (buffer, end) = (
                self.host.buffer(buffer_kind, index),
                access.offsets.iter().max().map_or(0, |last| last + 4),
            );
            let fits = access.fits(buffer, end) & place.in_range;
            let (is_outside, length) =
                (lanes.and_not(fits) & shadow.outside.eq(0) & shadow.indices.eq(0), buffer.length.splat());
            let outside = match shadow.runtime_index {
                Some((at, [index, count])) => {
                    let array = name.split('[').next().unwrap_or_default();
                    let text = format!(
                        "index {{i}} is outside `{array}', which has {{u}} elements in the {{u}} bytes that are bound"
                    );
                    self.taint_where(at, Hazard::Bounds, &text, is_outside, &[index, count, length])
                }
                None => {
                    let text =
                        format!("`{name}' ends at byte {{u}} of its block, but only {{u}} bytes are bound");
                    self.taint_where(
                        root_position(shadow.expr),
                        Hazard::Bounds,
                        &text,
                        is_outside,
                        &[access.displacement + end, length],
                    )
                }
            };
            if kind != TouchKind::Read {
                self.report(outside);
            }
            let found = match buffer_kind {
                BufferKind::Uniform => {
                    let unset = self.sanitizer().unset_uniforms(index);
                    read_constants(
                        unset.address,
                        &access.offsets,
                        place.displacement.map(|it| it.value),
                        Some(unset.length),
                    )
                }
                BufferKind::Storage | BufferKind::Counter => self.touch(
                    place,
                    SharedMemory::Buffer(buffer_kind, index),
                    access,
                    kind,
                    (words, &[]),
                    lanes & fits,
                ),
            };
            found.into_iter().map(|taint| fits.select(taint, outside)).collect::<Words>()
        };
        if index.is_uniform() {
            return check(index.first_lane(), I32::splat(-1));
        }
        let results: Vec<_> = access.offsets.iter().map(|_| Var::new(clean())).collect();
        let pending = Var::new(self.lanes.live);
        repeat(|| {
            let chosen = index.lane(pending.get().sign_bits().trailing_zeros());
            let lanes = index.eq(chosen.splat());
            results
                .iter()
                .zip(check(chosen, lanes))
                .for_each(|(result, taint)| result.set(lanes.select(taint, result.get())));
            pending.set(pending.get().and_not(lanes));
            break_if(pending.get().none());
        });
        results.into_iter().map(Var::get).collect()
    }

    fn touch(
        &self,
        place: &Place,
        memory: SharedMemory,
        access: &Access,
        kind: TouchKind,
        (values, taints): (&[I32], &[I32]),
        lanes: I32,
    ) -> Words {
        let (expr, habits) = (place.shadow().expr, &self.shadow().habits);
        let offsets: Words = access.offsets.iter().map(|&offset| access.displacement + offset).collect();
        let qualifiers = expr.root_variable().map(|id| self.module.variable(id).memory).unwrap_or_default();
        let mut found = Words::new();
        for (chunk, offsets) in offsets.chunks(MAX_TOUCHED_WORDS).enumerate() {
            let part = |words: &[I32]| -> Words {
                let word =
                    |word: usize| words.get(chunk * MAX_TOUCHED_WORDS + word).copied().unwrap_or_else(clean);
                (0..offsets.len()).map(word).collect()
            };
            found.extend(self.sanitizer().touch(&Touch {
                at: root_position(expr),
                name: &self.name(place),
                memory,
                kind,
                offsets,
                values: &part(values),
                taints: &part(taints),
                lanes: lanes & self.writers(),
                is_synchronized: habits.may_synchronize(qualifiers),
                guesses_by_reading: habits.has_compare_exchanges,
            }));
        }
        found
    }

    /// Follows an atomic function of `place`, which has given `words`. `counter` says where it is, if it is one.
    #[inline(never)]
    pub(in crate::lower) fn shadow_atomic(
        &mut self,
        op: AtomicOp,
        place: &Place,
        counter: Option<(BufferKind, I32, Access)>,
        words: &Words,
    ) {
        let given = join_all(self.shadow().operands.iter().map(Operand::whole_taint));
        let kind = if op == AtomicOp::Load {
            TouchKind::Read
        } else {
            TouchKind::Atomic { replaces: op == AtomicOp::Exchange }
        };
        let shadow = place.shadow();
        self.report(shadow.outside);
        self.reach(
            shadow.indices,
            self.writers(),
            Some(self.shadow().at),
            "is the address of an atomic operation",
        );
        let old = match counter {
            Some((buffer, index, access)) => {
                self.check_buffer(place, (buffer, index), &access, kind, words, &[given])[0]
            }
            None => self.check_memory(place, kind, words, &[given])[0],
        };
        if !matches!(place.base, Base::Shared) && kind == (TouchKind::Atomic { replaces: false }) {
            self.reach(old, self.writers(), Some(self.shadow().at), "is updated by an atomic operation");
        }
        let taints = Words::from_slice(&[join(old, shadow.outside)]);
        self.push(Operand { precision: Some(Precision::High), ..Operand::new(place.ty, words, taints) });
    }
}
