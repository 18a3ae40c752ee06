//! Writing A64 instructions, and the short sequences that stand in where an immediate or an address does
//! not fit (Arm ARM, chapter C4).

use super::opcodes::*;
use crate::native::layout::Assembler;
use crate::native::registers::Reg;

/// General registers are 0 to 30, and vector registers count from here.
pub const FIRST_VECTOR: u8 = 32;
/// For a field that the opcode has already filled, or that names no register.
pub const UNUSED: Reg = Reg(0);
/// `x16`, for addresses. It never holds anything from one IR instruction to the next.
pub const TEMPORARY: Reg = Reg(16);

pub fn emit(out: &mut Assembler, opcode: u32, d: Reg, n: Reg, m: Reg) {
    let [d, n, m] = [d, n, m].map(|reg| u32::from(reg.0 % FIRST_VECTOR));
    out.bytes.extend_from_slice(&(opcode | d | n << 5 | m << 16).to_le_bytes());
}

/// The field of a conditional branch that goes this many instructions ahead.
pub fn branch_distance(instructions: i32) -> u32 {
    (instructions as u32 & 0x7_ffff) << 5
}

/// The field of an addition or comparison, if the number fits: 12 bits, perhaps shifted by 12.
pub fn arithmetic_immediate(number: u64) -> Option<u32> {
    match number {
        ..0x1000 => Some((number as u32) << 10),
        _ => (number & !0xff_f000 == 0).then_some(1 << 22 | (number as u32) >> 2),
    }
}

/// The fields of a bitwise operation, if the number fits: a repeated element that is one rotated run of ones.
pub fn logical_immediate(bits: u64) -> Option<u32> {
    let size = (1..=6).map(|log| 1 << log).find(|&size| bits.rotate_right(size) == bits)?;
    let run_start = (bits & bits.wrapping_add(1)).trailing_zeros() % 64;
    let ones = bits.rotate_right(run_start).trailing_ones();
    ((1..size).contains(&ones) && ones * (64 / size) == bits.count_ones()).then(|| {
        let (rotation, length) = (run_start.wrapping_neg() % size, (!(2 * size - 1) | (ones - 1)) & 63);
        u32::from(size == 64) << 22 | rotation << 16 | length << 10
    })
}

pub fn load_int(out: &mut Assembler, reg: Reg, int: i64) {
    let chunk = |index: u32| u32::from((int >> (16 * index)) as u16);
    let count = |bits| (0..4).filter(|&index| chunk(index) == bits).count();
    let (start, background) = if count(0xffff) > count(0) { (MOVN, 0xffff) } else { (MOVZ, 0) };
    let mut others = (0..4).filter(|&index| chunk(index) != background);
    let first = others.next().unwrap_or(0);
    emit(out, start | first << 21 | (chunk(first) ^ background) << 5, reg, UNUSED, UNUSED);
    others.for_each(|index| emit(out, MOVK | index << 21 | chunk(index) << 5, reg, UNUSED, UNUSED));
}

/// `to = from + offset`. `from` is not [`TEMPORARY`].
pub fn add_offset(out: &mut Assembler, to: Reg, from: Reg, offset: i64) {
    match arithmetic_immediate(offset.unsigned_abs()) {
        Some(field) => {
            emit(out, if offset < 0 { SUB_IMMEDIATE } else { ADD_IMMEDIATE } | field, to, from, UNUSED)
        }
        None => {
            load_int(out, TEMPORARY, offset);
            emit(out, ADD, to, from, TEMPORARY);
        }
    }
}

/// What an address takes from its index register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Extend {
    Shift(u8),
    LowWord,
    HighWord,
}

/// The constant parts of `base + extend(index) + offset`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Displacement {
    pub extend: Extend,
    pub offset: i32,
}

impl Displacement {
    pub fn of(offset: i32) -> Self {
        Self { extend: Extend::Shift(0), offset }
    }
}

/// [`LD1_S`] or [`ST1_S`], for this lane.
pub fn for_lane(opcode: u32, lane: u8) -> u32 {
    opcode | u32::from(lane / 2) << 30 | u32::from(lane % 2) << 12
}

/// For an opcode that takes an offset, the logarithm of the bytes that it moves.
fn log_bytes(opcode: u32) -> Option<u32> {
    const TAKES_OFFSET: u32 = 0x3900_0000;
    (opcode & TAKES_OFFSET == TAKES_OFFSET).then_some(if opcode == LDR_Q || opcode == STR_Q {
        4
    } else {
        opcode >> 30
    })
}

/// Loads or stores `data`, by the addressing mode that needs fewest instructions.
pub fn access(
    out: &mut Assembler,
    opcode: u32,
    data: Reg,
    mut base: Reg,
    index: Option<Reg>,
    at: Displacement,
) {
    let (log_bytes, other_modes) = (log_bytes(opcode), opcode & !(1 << 24));
    let with_offset = |offset: i32| match log_bytes {
        None => (offset == 0).then_some(opcode),
        Some(log) if offset as u32 & !(0xfff << log) == 0 => Some(opcode | offset as u32 >> log << 10),
        Some(_) => (-256..256).contains(&offset).then_some(other_modes | (offset as u32 & 0x1ff) << 12),
    };
    let folded = with_offset(at.offset).unwrap_or_else(|| {
        add_offset(out, TEMPORARY, base, at.offset.into());
        base = TEMPORARY;
        opcode
    });
    if let Some(index) = index {
        let (option, add) = match at.extend {
            Extend::Shift(0) => (Some(0b0110), ADD),
            Extend::Shift(count) => {
                ((log_bytes == Some(count.into())).then_some(0b0111), ADD | u32::from(count) << 10)
            }
            Extend::LowWord => (Some(0b0100), ADD_LOW_WORD),
            Extend::HighWord => (None, ADD_HIGH_WORD),
        };
        if let Some(option) = option.filter(|_| folded == opcode && log_bytes.is_some()) {
            return emit(out, other_modes | 0x20_0800 | option << 12, data, base, index);
        }
        emit(out, add, TEMPORARY, base, index);
        base = TEMPORARY;
    }
    emit(out, folded, data, base, UNUSED);
}
