//! Gathers as one load for each lane, which beats the gather instructions; docs/jit.md has the measurements.
//!
//! The offsets go to general registers two at a time. Gathers with the same offsets share that work, and are done
//! together, a group at a time, since there are not enough general registers for the offsets of a whole vector.

use super::memory::Address;
use crate::ir::{self, Load, Value};
use crate::native::Target;
use crate::native::registers::Class;
use crate::native::select::{Pieces, Selector};
use crate::x86::X86;
use crate::x86::inst::Inst;
use crate::x86::opcodes::*;
use crate::x86::operations::{load_low, shift_immediate};

/// How far ahead to look for gathers with the same offsets.
const BATCH_REACH: usize = 48;

/// A [`Load::Gather`] without its offsets.
#[derive(Clone, Copy)]
pub struct Gather {
    pub pointer: Value,
    pub offset: i32,
    pub bytes: u8,
    pub part: u8,
}

impl Selector<'_, X86> {
    /// A vector whose first group is this one.
    pub(super) fn group(&mut self, vector: Value, group: u8) -> Value {
        if group == 0 {
            vector
        } else {
            self.shared(Class::Vector, Inst::Extract(VEXTRACTF128.imm8(group)), [vector])
        }
    }

    /// The index of `lanes` is a vector of offsets.
    pub(super) fn lane_address(&mut self, lanes: Address, lane: u8) -> Address {
        let Address { base, index: offsets, at } = lanes;
        let constant = self.lanes_of(offsets).map(|offsets| offsets[usize::from(lane)]);
        if let Some(sum) = constant.and_then(|offset| at.offset.checked_add_unsigned(offset)) {
            return Address::new(base, Value::NONE, sum);
        }
        let group = self.group(offsets, lane / 4);
        let pair = self.shared(
            Class::Scalar,
            Inst::Extract(if lane % 4 < 2 { VMOVQ_OUT } else { VPEXTRQ_HIGH }),
            [group],
        );
        let half =
            [Inst::Unary(MOV_32), Inst::InPlaceImmediate(shift_immediate(SHRX, 32))][usize::from(lane % 2)];
        Address { index: self.shared(Class::Scalar, half, [pair]), ..lanes }
    }

    /// Selects `first`, and the gathers of constant memory that soon follow it with the same `offsets`.
    pub(super) fn select_gathers(&mut self, first: Gather, offsets: Value) -> Pieces {
        let here = self.position();
        let follower = |(index, inst): (usize, &ir::Inst)| match inst.op {
            ir::Op::Load { kind: Load::Gather { bytes, part }, offset, ordered: false }
                if inst.args[1] == offsets && inst.args[0] < here =>
            {
                Some((Value::at(index), Gather { pointer: inst.args[0], offset, bytes, part }))
            }
            _ => None,
        };
        let ahead = self.source.insts.iter().enumerate().skip(here.index() + 1).take(BATCH_REACH);
        let followers = ahead.take_while(|(_, inst)| inst.op.class().is_some()).filter_map(follower);
        let followers = followers.filter(|&(value, _)| !self.is_selected_early(value));
        let batch: Vec<(Value, Gather)> = std::iter::once((here, first)).chain(followers).collect();
        let mut results: Vec<Pieces> = vec![[Value::NONE; _]; batch.len()];
        for piece in 0..self.piece_count() {
            let offsets = self.as_vector(offsets, piece);
            for group in 0..self.target.register_lanes() as u8 / 4 {
                for (&(_, gather), pieces) in batch.iter().zip(&mut results) {
                    pieces[piece] = self.gather_group(gather, offsets, group, pieces[piece]);
                }
            }
        }
        for (&(value, _), pieces) in batch.iter().zip(&results).skip(1) {
            let pieces = self.each_piece(|_, piece| pieces[piece]);
            self.select_early(value, pieces);
        }
        self.each_piece(|_, piece| results[0][piece])
    }

    /// Adds a group to `lower`, which holds those before it.
    ///
    /// AVX2 broadcasts each element and blends it in, which any vector port can do. AVX-512 has no blend by an
    /// immediate, and inserts each into a first group.
    fn gather_group(&mut self, gather: Gather, offsets: Value, group: u8, lower: Value) -> Value {
        let Gather { pointer, offset, bytes, part } = gather;
        let (lanes, count) = (Address::new(self.get(pointer), offsets, offset), 16 / bytes);
        let address =
            |this: &mut Self, element: u8| this.lane_address(lanes, 4 * group + part * count + element);
        let insert = VINSERTF128_HIGH.on(self.target.length).imm8(group);
        if bytes == 16 {
            let address = address(self, 0);
            return if group == 0 {
                self.load(load_low(bytes), address)
            } else {
                self.merge(insert, lower, address)
            };
        }
        if !self.target.avx512 {
            let (broadcast, lanes) = if bytes == 4 { (VBROADCASTSS, 0b1) } else { (VBROADCASTSD, 0b11) };
            return (0..count).fold(lower, |gathered, element| {
                let address = address(self, element);
                let (loaded, place) = (self.load(broadcast, address), 4 * group + element * bytes / 4);
                if place == 0 { loaded } else { self.binary(VPBLENDD.imm8(lanes << place), gathered, loaded) }
            });
        }
        let first = address(self, 0);
        let elements = (1..count).fold(self.load(load_low(bytes), first), |gathered, element| {
            let address = address(self, element);
            self.merge(if bytes == 4 { VPINSRD.imm8(element) } else { VMOVHPS_LOAD }, gathered, address)
        });
        if group == 0 { elements } else { self.binary(insert, lower, elements) }
    }
}
