//! Gathers as one load for each lane, which beats the gather instructions; docs/jit.md has the measurements.
//!
//! The offsets go to general registers two at a time. Accesses with the same offsets share that work.

use super::memory::Address;
use crate::ir::Value;
use crate::native::registers::Class;
use crate::native::select::Selector;
use crate::x86::X86;
use crate::x86::encode::Length;
use crate::x86::inst::Inst;
use crate::x86::opcodes::*;
use crate::x86::operations::{load_low, shift_immediate};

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

    pub(super) fn gather(&mut self, lanes: Address, bytes: u8, part: u8) -> Value {
        let first_lane = part * (16 / bytes);
        let low = self.gather_eight_lanes(lanes, bytes, first_lane);
        if self.target.length != Length::Zmm {
            return low;
        }
        let high = self.gather_eight_lanes(lanes, bytes, 8 + first_lane);
        self.binary(VINSERTF32X8_HIGH, low, high)
    }

    /// Fills two groups with the elements of the lanes from `first_lane` and from four further on.
    fn gather_eight_lanes(&mut self, lanes: Address, bytes: u8, first_lane: u8) -> Value {
        if bytes == 16 {
            let groups = [0, 4].map(|lane| self.lane_address(lanes, first_lane + lane));
            return self.load_groups(groups, bytes);
        }
        let [low, high] = [0, 1].map(|group| self.gather_group(lanes, bytes, first_lane + 4 * group, group));
        self.binary(if self.target.avx512 { VINSERTF128_HIGH } else { VPBLENDD.imm8(0xf0) }, low, high)
    }

    /// AVX2 broadcasts each element and blends it into `group`, which any vector port can do. AVX-512 has no
    /// blend by an immediate, and inserts each into the first group.
    fn gather_group(&mut self, lanes: Address, bytes: u8, first_lane: u8, group: u8) -> Value {
        let (broadcast, element_lanes) = if bytes == 4 { (VBROADCASTSS, 0b1) } else { (VBROADCASTSD, 0b11) };
        let first = self.lane_address(lanes, first_lane);
        let first = self.load(if self.target.avx512 { load_low(bytes) } else { broadcast }, first);
        (1..16 / bytes).fold(first, |gathered, element| {
            let address = self.lane_address(lanes, first_lane + element);
            if self.target.avx512 {
                return self.merge(
                    if bytes == 4 { VPINSRD.imm8(element) } else { VMOVHPS_LOAD },
                    gathered,
                    address,
                );
            }
            let loaded = self.load(broadcast, address);
            self.binary(VPBLENDD.imm8(element_lanes << (4 * group + element * bytes / 4)), gathered, loaded)
        })
    }
}
