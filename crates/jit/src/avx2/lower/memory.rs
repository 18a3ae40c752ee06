//! Selecting instructions for loads, stores, gathers and scatters.
//!
//! A gather takes its offsets out two at a time, broadcasts each element and blends; docs/jit.md has
//! the measurements. Gathers and scatters with the same offsets share the extraction.

use super::Lowering;
use crate::avx2::encode::{Displacement, Opcode, VECTOR_BYTES};
use crate::avx2::machine::Op;
use crate::avx2::opcodes::{self, *};
use crate::ir::{self, Class, Inst, Load, ScalarOp, Store, Value};

/// A piece of a vector.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Part {
    /// Moved to the bottom of a vector.
    Group(u8),
    /// Two lanes in a scalar.
    Pair(u8),
    /// Zero-extended.
    Lane(u8),
}

#[derive(Clone, Copy)]
struct Address {
    base: Value,
    /// May be [`Value::NONE`].
    index: Value,
    at: Displacement,
}

impl Address {
    fn new(base: Value, index: Value, offset: i32) -> Self {
        Self { base, index, at: Displacement { scale: 0, offset } }
    }
}

impl Lowering<'_> {
    pub(super) fn lower_load(&mut self, value: Value) -> [Value; 2] {
        let Inst { op, args: [pointer, second, _] } = self.source.insts[value.index()];
        let ir::Op::Load { kind, offset, ordered } = op else { unreachable!("{op:?} is not a load") };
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
                return self.each_half(|this, half| {
                    let Address { base, index, at } = this.half_address(pointer, offset, half);
                    this.vector(Op::Merge(VMASKMOVPS_LOAD, at), [this.half(second, half), base, index])
                });
            }
            Load::Rows { bytes } => {
                let rows = self.rows(pointer, second, offset);
                return [self.load_groups(rows, bytes); 2];
            }
            Load::Gather { bytes, part } => {
                let base = self.get(pointer);
                return self
                    .each_half(|this, half| this.gather(base, this.half(second, half), offset, bytes, part));
            }
        };
        // What is loaded once a call and used in a loop is better spilled whole: from the frame it
        // can be a memory operand, whereas a broadcast is an instruction each time.
        let once_a_call = self.loop_depth == 0 && self.facts[value.index()].used_in_loop;
        let reloads = op.class() == Some(Class::Vector) && !ordered && !once_a_call;
        let load = |this: &mut Self, half: usize| {
            let Address { base, index, at } = this.half_address(pointer, offset, half);
            let load =
                if reloads && index == Value::NONE { Op::Reload(opcode, at) } else { Op::Load(opcode, at) };
            this.push(op.class(), load, [base, index])
        };
        if kind == Load::Vector { self.each_half(load) } else { [load(self, 0); 2] }
    }

    pub(super) fn lower_store(&mut self, kind: Store, offset: i32, [pointer, second, third]: [Value; 3]) {
        match kind {
            Store::Scalar { bytes } => {
                self.store(store_scalar(bytes), self.get(second), self.address(pointer, offset))
            }
            Store::Vector => {
                for half in 0..self.source.lanes / 8 {
                    let address = self.half_address(pointer, offset, half);
                    self.store(opcodes::store(Class::Vector), self.half(second, half), address);
                }
            }
            Store::Masked => {
                for half in 0..self.source.lanes / 8 {
                    let at = Displacement { scale: 0, offset: offset + half as i32 * VECTOR_BYTES };
                    self.effect(
                        Op::MaskedStore(at),
                        [self.half(third, half), self.half(second, half), self.get(pointer)],
                    );
                }
            }
            Store::Rows { bytes, half } => {
                for (group, address) in (0..).zip(self.rows(pointer, second, offset)) {
                    self.store_group(self.half(third, half.into()), group, bytes, address);
                }
            }
            Store::Lane { lane } | Store::Group { lane } => {
                let (half, lane) = (usize::from(lane / 8), lane % 8);
                let address = self.lane_address(self.get(pointer), self.half(second, half), lane, offset);
                if let Store::Group { .. } = kind {
                    return self.store_group(self.half(third, half), lane / 4, 16, address);
                }
                let group = self.part(self.half(third, half), Part::Group(lane / 4));
                self.store(VEXTRACTPS.imm8(lane % 4), group, address);
            }
        }
    }

    fn address(&self, pointer: Value, offset: i32) -> Address {
        let Some(Inst { op: ir::Op::Scalar(ScalarOp::Add), args: [a, b, _] }) = self.foldable(pointer) else {
            return Address::new(self.get(pointer), Value::NONE, offset);
        };
        let (base, index, scale) = self.scaled_sum(a, b);
        Address { base, index, at: Displacement { scale, offset } }
    }

    fn half_address(&mut self, pointer: Value, offset: i32, half: usize) -> Address {
        let step = half as i32 * VECTOR_BYTES;
        match offset.checked_add(step) {
            Some(offset) => self.address(pointer, offset),
            None => Address::new(self.get(pointer), self.scalar(Op::Int(step.into()), []), offset),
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

    fn lane_address(&mut self, base: Value, offsets: Value, lane: u8, offset: i32) -> Address {
        if let Op::Constant(entry) = self.machine.code.op(offsets)
            && let Some(sum) =
                offset.checked_add_unsigned(self.machine.constants[entry as usize][usize::from(lane)])
        {
            return Address::new(base, Value::NONE, sum);
        }
        Address::new(base, self.part(offsets, Part::Lane(lane)), offset)
    }

    fn part(&mut self, vector: Value, part: Part) -> Value {
        if let Some(&known) = self.parts.get(&(vector, part)) {
            return known;
        }
        let value = match part {
            Part::Group(0) => return vector,
            Part::Group(_) => self.vector(Op::Extract(VEXTRACTF128_HIGH), [vector]),
            Part::Pair(pair) => {
                let group = self.part(vector, Part::Group(pair / 2));
                self.scalar(Op::Extract(if pair % 2 == 0 { VMOVD_OUT.wide() } else { VPEXTRQ_HIGH }), [group])
            }
            Part::Lane(lane) => {
                let pair = self.part(vector, Part::Pair(lane / 2));
                let high = Op::InPlaceImmediate(shift_immediate(SHRX, 32));
                self.scalar(if lane % 2 == 0 { Op::Unary(MOV_32) } else { high }, [pair])
            }
        };
        self.parts.insert((vector, part), value);
        value
    }

    fn load(&mut self, opcode: Opcode, Address { base, index, at }: Address) -> Value {
        self.vector(Op::Load(opcode, at), [base, index])
    }

    fn store(&mut self, opcode: Opcode, data: Value, Address { base, index, at }: Address) {
        self.effect(Op::Store(opcode, at), [data, base, index]);
    }

    fn load_groups(&mut self, [first, second]: [Address; 2], bytes: u8) -> Value {
        let low = self.load(load_low(bytes), first);
        if bytes == 16 {
            return self.vector(Op::Merge(VINSERTF128_HIGH, second.at), [low, second.base, second.index]);
        }
        let high = self.load(load_low(bytes), second);
        self.binary(VINSERTF128_HIGH, low, high)
    }

    fn store_group(&mut self, vector: Value, group: u8, bytes: u8, address: Address) {
        if group == 1 && bytes == 16 {
            return self.store(VEXTRACTF128_HIGH, vector, address);
        }
        let data = self.part(vector, Part::Group(group));
        self.store(store_low(bytes), data, address);
    }

    fn gather(&mut self, base: Value, offsets: Value, offset: i32, bytes: u8, part: u8) -> Value {
        let per_group = 16 / bytes;
        let address = |this: &mut Self, group: u8, element: u8| {
            this.lane_address(base, offsets, 4 * group + part * per_group + element, offset)
        };
        if bytes == 16 {
            let groups = [0, 1].map(|group| address(self, group, 0));
            return self.load_groups(groups, bytes);
        }
        let (opcode, first_lanes) = if bytes == 4 { (VBROADCASTSS, 0b1) } else { (VBROADCASTSD, 0b11) };
        let [low, high] = [0, 1].map(|group| {
            let first = address(self, group, 0);
            (1..per_group).fold(self.load(opcode, first), |gathered, element| {
                let next = address(self, group, element);
                let loaded = self.load(opcode, next);
                self.binary(VPBLENDD.imm8(first_lanes << (4 * group + element * bytes / 4)), gathered, loaded)
            })
        });
        self.binary(VPBLENDD.imm8(0xf0), low, high)
    }
}
