//! Selecting instructions for loads and stores.

use super::gather::Gather;
use crate::ir::{self, Load, ScalarOp, Store, Value};
use crate::native::Target;
use crate::native::machine::Op;
use crate::native::registers::Class;
use crate::native::select::{Pieces, Selector};
use crate::x86::X86;
use crate::x86::encode::{Displacement, Length, Opcode};
use crate::x86::inst::Inst;
use crate::x86::opcodes::*;
use crate::x86::operations::{load_low, store_low, store_scalar};

#[derive(Clone, Copy)]
pub struct Address {
    pub base: Value,
    /// May be [`Value::NONE`].
    pub index: Value,
    pub at: Displacement,
}

impl Address {
    pub fn new(base: Value, index: Value, offset: i32) -> Self {
        Self { base, index, at: Displacement { scale: 0, offset } }
    }
}

impl Selector<'_, X86> {
    pub(super) fn select_load(
        &mut self,
        kind: Load,
        offset: i32,
        ordered: bool,
        class: Class,
        [pointer, second, _]: [Value; 3],
    ) -> Pieces {
        let opcode = match kind {
            Load::U8 => MOVZX_8,
            Load::U16 => MOVZX_16,
            Load::I32 => MOVSXD,
            Load::U32 => MOV_32,
            Load::U64 => MOV_64,
            Load::Broadcast => VBROADCASTSS,
            Load::Group => VBROADCASTF128,
            Load::Vector => VMOVUPS,
            Load::Masked => {
                return self.each_piece(|this, piece| {
                    let (mask, Address { base, index, at }) =
                        (this.as_mask(second, piece), this.piece_address(pointer, offset, piece));
                    this.vector(Inst::MaskedLoad(at), [mask, base, index])
                });
            }
            Load::Rows { bytes } => {
                let rows = self.load_groups(self.rows(pointer, second, offset), bytes);
                let is_half = self.target.length == Length::Zmm;
                return [if is_half { self.binary(VINSERTF32X8_HIGH, rows, rows) } else { rows }; _];
            }
            Load::Gather { bytes, part } => {
                return self.select_gathers(Gather { pointer, offset, bytes, part }, second);
            }
        };
        // What is loaded once a call and used in a loop is better spilled whole, unless it can be an
        // embedded broadcast: from the frame it is a memory operand, whereas reloading is an instruction.
        let is_embedded = self.target.avx512 && kind == Load::Broadcast;
        let reloads = class == Class::Vector && !ordered && (is_embedded || !self.is_hoisted());
        let load = |this: &mut Self, piece: usize| {
            let Address { base, index, at } = this.piece_address(pointer, offset, piece);
            let op = if reloads && index == Value::NONE { Op::Reload } else { Op::Compute };
            this.push(Some(class), op(Inst::Load(opcode, at)), [base, index])
        };
        if kind == Load::Vector { self.each_piece(load) } else { [load(self, 0); _] }
    }

    pub(super) fn select_store(&mut self, kind: Store, offset: i32, [pointer, second, third]: [Value; 3]) {
        let register_lanes = self.target.register_lanes() as u8;
        let locate = |lane: u8| (usize::from(lane / register_lanes), lane % register_lanes);
        match kind {
            Store::Scalar { bytes } => {
                self.store(store_scalar(bytes), self.get(second), self.address(pointer, offset))
            }
            Store::Vector => {
                for piece in 0..self.piece_count() {
                    let (address, data) =
                        (self.piece_address(pointer, offset, piece), self.as_vector(second, piece));
                    self.store(VMOVUPS_STORE, data, address);
                }
            }
            Store::Masked => {
                for piece in 0..self.piece_count() {
                    let at =
                        Displacement { scale: 0, offset: offset + piece as i32 * self.target.vector_bytes() };
                    let args = [self.as_vector(third, piece), self.as_mask(second, piece), self.get(pointer)];
                    self.effect(Inst::MaskedStore(at), args);
                }
            }
            Store::Rows { bytes, octet } => {
                let (piece, lane) = locate(8 * octet);
                let data = self.as_vector(third, piece);
                for (group, address) in (lane / 4..).zip(self.rows(pointer, second, offset)) {
                    self.store_group(data, group, bytes, address);
                }
            }
            Store::Prefetch { lane } => {
                let (piece, lane) = locate(lane);
                let offsets = self.as_vector(second, piece);
                let lanes = Address::new(self.get(pointer), offsets, offset);
                let Address { base, index, at } = self.lane_address(lanes, lane);
                self.effect(Inst::Prefetch(at), [base, index]);
            }
            Store::Lane { lane } | Store::Group { lane } => {
                let (piece, lane) = locate(lane);
                let [offsets, data] = [second, third].map(|arg| self.as_vector(arg, piece));
                let address = self.lane_address(Address::new(self.get(pointer), offsets, offset), lane);
                if let Store::Group { .. } = kind {
                    return self.store_group(data, lane / 4, 16, address);
                }
                let group = self.group(data, lane / 4);
                self.store(VEXTRACTPS.imm8(lane % 4), group, address);
            }
        }
    }

    fn address(&self, pointer: Value, offset: i32) -> Address {
        let Some(ir::Inst { op: ir::Op::Scalar(ScalarOp::Add), args: [a, b, _] }) = self.foldable(pointer)
        else {
            return Address::new(self.get(pointer), Value::NONE, offset);
        };
        let (base, index, scale) = self.scaled_sum(a, b);
        Address { base, index, at: Displacement { scale, offset } }
    }

    fn piece_address(&mut self, pointer: Value, offset: i32, piece: usize) -> Address {
        let step = piece as i32 * self.target.vector_bytes();
        match offset.checked_add(step) {
            Some(offset) => self.address(pointer, offset),
            None => Address::new(self.get(pointer), self.int(step.into()), offset),
        }
    }

    fn rows(&self, pointer: Value, stride: Value, offset: i32) -> [Address; 2] {
        let base = self.get(pointer);
        let second = match self.immediate(stride).and_then(|stride| stride.checked_add(offset)) {
            Some(offset) => Address::new(base, Value::NONE, offset),
            None => Address::new(base, self.get(stride), offset),
        };
        [Address::new(base, Value::NONE, offset), second]
    }

    pub(super) fn load(&mut self, opcode: Opcode, Address { base, index, at }: Address) -> Value {
        self.vector(Inst::Load(opcode, at), [base, index])
    }

    pub(super) fn merge(
        &mut self,
        opcode: Opcode,
        vector: Value,
        Address { base, index, at }: Address,
    ) -> Value {
        self.vector(Inst::Merge(opcode, at), [vector, base, index])
    }

    fn store(&mut self, opcode: Opcode, data: Value, Address { base, index, at }: Address) {
        self.effect(Inst::Store(opcode, at), [data, base, index]);
    }

    /// Eight lanes, with the low `bytes` of each group loaded.
    fn load_groups(&mut self, [first, second]: [Address; 2], bytes: u8) -> Value {
        let low = self.load(load_low(bytes), first);
        if bytes == 16 {
            return self.merge(VINSERTF128_HIGH, low, second);
        }
        let high = self.load(load_low(bytes), second);
        self.binary(VINSERTF128_HIGH, low, high)
    }

    fn store_group(&mut self, vector: Value, group: u8, bytes: u8, address: Address) {
        if group > 0 && bytes == 16 {
            return self.store(VEXTRACTF128.imm8(group), vector, address);
        }
        let data = self.group(vector, group);
        self.store(store_low(bytes), data, address);
    }
}
