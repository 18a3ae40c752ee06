//! Selecting instructions for loads, stores, gathers and scatters.

use crate::ir::{self, Load, ScalarOp, Store, Value};
use crate::native::machine::Op;
use crate::native::registers::Class;
use crate::native::select::{Pieces, Selector};
use crate::neon::encode::{Displacement, Extend, for_lane};
use crate::neon::inst::Inst;
use crate::neon::opcodes::*;
use crate::neon::{Neon, VECTOR_BYTES};

#[derive(Clone, Copy)]
struct Address {
    base: Value,
    /// May be [`Value::NONE`].
    index: Value,
    at: Displacement,
}

impl Address {
    fn new(base: Value, index: Value, offset: i32) -> Self {
        Self { base, index, at: Displacement::of(offset) }
    }
}

/// Loads the low 4, 8 or 16 bytes of a vector and clears the rest.
fn load_low(bytes: u8) -> u32 {
    [LDR_S, LDR_D, LDR_Q][usize::from(bytes / 8)]
}

fn store_low(bytes: u8) -> u32 {
    [STR_S, STR_D, STR_Q][usize::from(bytes / 8)]
}

impl Selector<'_, Neon> {
    pub(super) fn select_load(
        &mut self,
        kind: Load,
        offset: i32,
        ordered: bool,
        class: Class,
        [pointer, second, _]: [Value; 3],
    ) -> Pieces {
        let opcode = match kind {
            Load::U8 => LDRB,
            Load::U16 => LDRH,
            Load::I32 => LDRSW,
            Load::U32 => LDR_W,
            Load::U64 => LDR_X,
            Load::Broadcast => LD1R,
            Load::Group | Load::Vector => LDR_Q,
            Load::Masked => {
                let args = [self.constant(|_| 0), self.sign_bits(second), self.displaced(pointer, offset)];
                return self.each_piece(|this, piece| {
                    this.vector(Inst::Masked { opcode: LD1_S, piece: piece as u8 }, args)
                });
            }
            Load::Rows { bytes } => {
                let rows = self.rows(pointer, second, offset).map(|row| self.load(load_low(bytes), row));
                return std::array::from_fn(|piece| rows[piece % 2]);
            }
            Load::Gather { bytes, part } => {
                return self.each_piece(|this, piece| {
                    this.gather(pointer, this.piece(second, piece), offset, bytes, part)
                });
            }
        };
        // A broadcast takes an addition for its address, so one that is used in a loop is better spilled whole.
        let reloads = class == Class::Vector && !ordered && !self.is_hoisted();
        let load = |this: &mut Self, piece: usize| {
            let Address { base, index, at } = this.piece_address(pointer, offset, piece);
            let op = if reloads && index == Value::NONE { Op::Reload } else { Op::Compute };
            this.push(Some(class), op(Inst::Load(opcode, at)), [base, index])
        };
        if kind == Load::Vector { self.each_piece(load) } else { [load(self, 0); _] }
    }

    pub(super) fn select_store(&mut self, kind: Store, offset: i32, [pointer, second, third]: [Value; 3]) {
        match kind {
            Store::Scalar { bytes } => {
                let opcode = [STRB, STRH, STR_W, STR_X][bytes.ilog2() as usize];
                self.store(opcode, self.get(second), self.address(pointer, offset));
            }
            Store::Vector => {
                for piece in 0..self.piece_count() {
                    let address = self.piece_address(pointer, offset, piece);
                    self.store(STR_Q, self.piece(second, piece), address);
                }
            }
            Store::Masked => {
                let (bits, base) = (self.sign_bits(second), self.displaced(pointer, offset));
                for piece in 0..self.piece_count() {
                    self.effect(
                        Inst::Masked { opcode: ST1_S, piece: piece as u8 },
                        [self.piece(third, piece), bits, base],
                    );
                }
            }
            Store::Rows { bytes, octet } => {
                for (piece, address) in (2 * usize::from(octet)..).zip(self.rows(pointer, second, offset)) {
                    self.store(store_low(bytes), self.piece(third, piece), address);
                }
            }
            // A hint may be ignored, and its gain on these processors is unknown.
            Store::Prefetch { .. } => {}
            Store::Lane { lane } | Store::Group { lane } => {
                let (piece, lane) = (usize::from(lane / 4), lane % 4);
                let address = self.lane_address(pointer, self.piece(second, piece), lane, offset);
                let opcode = if let Store::Group { .. } = kind { STR_Q } else { for_lane(ST1_S, lane) };
                self.store(opcode, self.piece(third, piece), address);
            }
        }
    }

    fn address(&self, pointer: Value, offset: i32) -> Address {
        let Some(ir::Inst { op: ir::Op::Scalar(ScalarOp::Add), args: [a, b, _] }) = self.foldable(pointer)
        else {
            return Address::new(self.get(pointer), Value::NONE, offset);
        };
        let (base, index, count) = self.scaled_sum(a, b);
        Address { base, index, at: Displacement { extend: Extend::Shift(count), offset } }
    }

    /// A sum is computed once for all pieces, since no addressing mode has both an index and an offset.
    fn piece_address(&mut self, pointer: Value, offset: i32, piece: usize) -> Address {
        let step = piece as i32 * VECTOR_BYTES;
        match offset.checked_add(step) {
            Some(0) => self.address(pointer, 0),
            Some(offset) => Address::new(self.get(pointer), Value::NONE, offset),
            None => Address::new(self.displaced(pointer, offset), Value::NONE, step),
        }
    }

    fn rows(&self, pointer: Value, stride: Value, offset: i32) -> [Address; 2] {
        let base = self.get(pointer);
        let second =
            match self.int_of(stride).and_then(|stride| i32::try_from(stride).ok()?.checked_add(offset)) {
                Some(offset) => Address::new(base, Value::NONE, offset),
                None => Address::new(base, self.get(stride), offset),
            };
        [Address::new(base, Value::NONE, offset), second]
    }

    /// The offsets go to general registers two at a time. Accesses with the same offsets share that work.
    fn lane_address(&mut self, pointer: Value, offsets: Value, lane: u8, offset: i32) -> Address {
        let constant = self.lanes_of(offsets).map(|offsets| offsets[usize::from(lane)]);
        if let Some(sum) = constant.and_then(|constant| offset.checked_add_unsigned(constant)) {
            return Address::new(self.get(pointer), Value::NONE, sum);
        }
        let index =
            self.shared(Class::Scalar, Inst::Plain([FMOV_OUT, UMOV_HIGH][usize::from(lane / 2)]), [offsets]);
        let extend = [Extend::LowWord, Extend::HighWord][usize::from(lane % 2)];
        Address { base: self.displaced(pointer, offset), index, at: Displacement { extend, offset: 0 } }
    }

    fn load(&mut self, opcode: u32, Address { base, index, at }: Address) -> Value {
        self.vector(Inst::Load(opcode, at), [base, index])
    }

    fn store(&mut self, opcode: u32, data: Value, Address { base, index, at }: Address) {
        self.effect(Inst::Store(opcode, at), [data, base, index]);
    }

    fn gather(&mut self, pointer: Value, offsets: Value, offset: i32, bytes: u8, part: u8) -> Value {
        let count = 16 / bytes;
        let first = self.lane_address(pointer, offsets, part * count, offset);
        (1..count).fold(self.load(load_low(bytes), first), |gathered, element| {
            let Address { base, index, at } =
                self.lane_address(pointer, offsets, part * count + element, offset);
            let opcode = if bytes == 4 { for_lane(LD1_S, element) } else { LD1_HIGH_D };
            self.vector(Inst::LoadLane(opcode, at), [gathered, base, index])
        })
    }
}
