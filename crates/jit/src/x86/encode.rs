//! The ModRM encoding that every instruction here shares, after a legacy, VEX or EVEX prefix, in its
//! shortest form (Intel SDM volume 2, chapter 2).

use crate::native::layout::Assembler;
use crate::native::registers::Reg;

/// General registers are 0 to 15. Mask and vector registers count from these.
pub const FIRST_MASK: u8 = 16;
pub const FIRST_VECTOR: u8 = 32;
/// For a `vvvv` field that names nothing.
pub const UNUSED: Reg = Reg(0);

/// The register's number in its class.
pub fn number(reg: Reg) -> u8 {
    if reg.0 < FIRST_VECTOR { reg.0 % FIRST_MASK } else { reg.0 - FIRST_VECTOR }
}

/// The constant parts of `base + (index << scale) + offset`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Displacement {
    pub scale: u8,
    pub offset: i32,
}

/// What the r/m field names.
#[derive(Clone, Copy, Debug)]
pub enum Operand {
    Reg(Reg),
    Memory(Reg, Option<Reg>, Displacement),
    /// Four bytes at this offset from the register, in every lane.
    Broadcast(Reg, i32),
    /// At this offset in the constant pool.
    Constant(i32),
}

impl Operand {
    pub fn at(base: Reg, offset: i32) -> Self {
        Self::Memory(base, None, Displacement { scale: 0, offset })
    }
}

/// Which lanes an AVX-512 instruction writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WriteMask {
    All,
    /// The other lanes keep their value. A comparison clears them.
    Merge(Reg),
    Zero(Reg),
}

#[derive(Clone, Copy, Debug)]
pub struct Operands {
    pub reg: Reg,
    pub vvvv: Reg,
    pub rm: Operand,
    pub mask: WriteMask,
}

impl Operands {
    pub fn two(reg: Reg, rm: Operand) -> Self {
        Self::three(reg, UNUSED, rm)
    }

    pub fn three(reg: Reg, vvvv: Reg, rm: Operand) -> Self {
        Self { reg, vvvv, rm, mask: WriteMask::All }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form {
    Legacy,
    /// Always has a REX prefix, so that register numbers name low bytes.
    LowByte,
    Vex,
    /// VEX, unless the operands need EVEX.
    Either,
    Evex,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Length {
    Xmm,
    Ymm,
    Zmm,
}

/// How much a memory operand covers. EVEX counts short displacements in that unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Access {
    Vector,
    /// A vector of 32-bit lanes, for which an embedded broadcast may stand.
    Lanes,
    HalfVector,
    Bytes(u8),
    /// The instruction takes only registers.
    Nothing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Opcode {
    pub form: Form,
    /// `None` if it is the length of the routine's vectors.
    pub length: Option<Length>,
    pub access: Access,
    /// The `pp` field: none, 66, F3 or F2.
    prefix: u8,
    /// The `mmmmm` field: none, 0F, 0F38 or 0F3A.
    map: u8,
    byte: u8,
    wide: bool,
    wide_in_evex: bool,
    immediate_bytes: u8,
    immediate: i32,
}

const PREFIXES: [u8; 4] = [0, 0x66, 0xf3, 0xf2];

impl Opcode {
    /// `prefix` and `bytes` are as the manual prints them.
    pub const fn new(form: Form, prefix: u8, bytes: u32) -> Self {
        let prefix = match prefix {
            0x66 => 1,
            0xf3 => 2,
            0xf2 => 3,
            _ => 0,
        };
        let map = match bytes >> 8 {
            0x0f => 1,
            0x0f38 => 2,
            0x0f3a => 3,
            _ => 0,
        };
        let (length, access, byte) = (None, Access::Vector, bytes as u8);
        Self {
            form,
            length,
            access,
            prefix,
            map,
            byte,
            wide: false,
            wide_in_evex: false,
            immediate_bytes: 0,
            immediate: 0,
        }
    }

    /// With the W bit, for 64-bit operands.
    pub const fn wide(self) -> Self {
        Self { wide: true, wide_in_evex: true, ..self }
    }

    /// With the W bit only under EVEX, where it tells the size of the elements.
    pub const fn wide_in_evex(self) -> Self {
        Self { wide_in_evex: true, ..self }
    }

    pub const fn on(self, length: Length) -> Self {
        Self { length: Some(length), ..self }
    }

    pub const fn accessing(self, access: Access) -> Self {
        Self { access, ..self }
    }

    pub const fn imm8(self, immediate: u8) -> Self {
        Self { immediate_bytes: 1, immediate: immediate as i32, ..self }
    }

    pub const fn imm32(self, immediate: i32) -> Self {
        Self { immediate_bytes: 4, immediate, ..self }
    }

    /// Appends the prefixes, and returns the unit of a one-byte displacement.
    fn prefixes(self, out: &mut Vec<u8>, length: Length, Operands { reg, vvvv, rm, mask }: Operands) -> i32 {
        let (reg, vvvv, w) = (number(reg), number(vvvv), u8::from(self.wide));
        // For a register, X is the fifth bit of its number.
        let xb = match rm {
            Operand::Reg(reg) => number(reg) >> 3,
            Operand::Memory(base, index, _) => index.map_or(0, |index| index.0 >> 3) << 1 | base.0 >> 3,
            Operand::Broadcast(base, _) => base.0 >> 3,
            Operand::Constant(_) => 0,
        };
        let rxb = reg >> 1 & 4 | xb;
        if let Form::Legacy | Form::LowByte = self.form {
            out.extend((self.prefix != 0).then(|| PREFIXES[usize::from(self.prefix)]));
            out.extend((w | rxb != 0 || self.form == Form::LowByte).then_some(0x40 | w << 3 | rxb));
            out.extend((self.map != 0).then_some(0x0f));
            return 1;
        }
        let length = self.length.unwrap_or(length);
        let broadcasts = matches!(rm, Operand::Broadcast(..));
        let has_high_register = reg | vvvv >= 16 || matches!(rm, Operand::Reg(_)) && xb >= 2;
        if self.form != Form::Evex
            && length != Length::Zmm
            && !has_high_register
            && !broadcasts
            && mask == WriteMask::All
        {
            let tail = (!vvvv & 15) << 3 | (length as u8) << 2 | self.prefix;
            if self.map == 1 && w | xb == 0 {
                out.extend_from_slice(&[0xc5, !rxb >> 2 << 7 | tail]);
            } else {
                out.extend_from_slice(&[0xc4, !rxb << 5 | self.map, w << 7 | tail]);
            }
            return 1;
        }
        debug_assert!(self.form != Form::Vex, "{self:x?} has no EVEX form");
        let masking = match mask {
            WriteMask::All => 0,
            WriteMask::Merge(mask) => number(mask),
            WriteMask::Zero(mask) => 0x80 | number(mask),
        };
        out.extend_from_slice(&[
            0x62,
            !rxb << 5 | !reg & 16 | self.map,
            u8::from(self.wide_in_evex) << 7 | (!vvvv & 15) << 3 | 4 | self.prefix,
            masking | (length as u8) << 5 | u8::from(broadcasts) << 4 | (!vvvv & 16) >> 1,
        ]);
        match self.access {
            Access::Lanes if broadcasts => 4,
            Access::Vector | Access::Lanes | Access::Nothing => 16 << length as u8,
            Access::HalfVector => 8 << length as u8,
            Access::Bytes(bytes) => bytes.into(),
        }
    }

    /// Appends the instruction, in a routine whose vectors have this `length`.
    pub fn encode(self, out: &mut Assembler, length: Length, operands: Operands) {
        /// As r/m it announces a SIB byte, and as an index it means none.
        const SIB: u8 = 4;
        /// As a base without displacement it means RIP.
        const RIP: u8 = 5;
        let unit = self.prefixes(&mut out.bytes, length, operands);
        let (bytes, low_bits) = (&mut out.bytes, |reg: Reg| reg.0 & 7);
        let opcode_and_modrm = |mode: u8, rm: u8| [self.byte, mode << 6 | low_bits(operands.reg) << 3 | rm];
        let mut address = |base: Reg, index: Option<Reg>, Displacement { scale, offset }| {
            let units = offset >> unit.trailing_zeros();
            let (mode, displacement, displacement_bytes) = match units {
                _ if offset == 0 && low_bits(base) != RIP => (0, 0, 0),
                -128..128 if units * unit == offset => (1, units, 1),
                _ => (2, offset, 4),
            };
            if index.is_some() || low_bits(base) == SIB {
                bytes.extend_from_slice(&opcode_and_modrm(mode, SIB));
                bytes.push(scale << 6 | index.map_or(SIB, low_bits) << 3 | low_bits(base));
            } else {
                bytes.extend_from_slice(&opcode_and_modrm(mode, low_bits(base)));
            }
            push_low_bytes(bytes, displacement, displacement_bytes);
        };
        match operands.rm {
            Operand::Memory(base, index, at) => address(base, index, at),
            Operand::Broadcast(base, offset) => address(base, None, Displacement { scale: 0, offset }),
            Operand::Reg(rm) => bytes.extend_from_slice(&opcode_and_modrm(3, low_bits(rm))),
            Operand::Constant(offset) => {
                bytes.extend_from_slice(&opcode_and_modrm(0, RIP));
                out.relocations.push(bytes.len());
                let to_end = 4 + i32::from(self.immediate_bytes);
                bytes.extend_from_slice(&(offset - to_end).to_le_bytes());
            }
        }
        push_low_bytes(bytes, self.immediate, self.immediate_bytes);
    }
}

pub fn push_low_bytes(out: &mut Vec<u8>, value: i32, count: u8) {
    out.extend_from_slice(&value.to_le_bytes());
    out.truncate(out.len() - usize::from(4 - count));
}

/// Appends an opcode that has a general register in its low bits.
pub fn with_register(out: &mut Assembler, opcode: u8, reg: Reg, wide: bool) {
    let rex = u8::from(wide) << 3 | reg.0 >> 3;
    out.bytes.extend((rex != 0).then_some(0x40 | rex));
    out.bytes.push(opcode | reg.0 & 7);
}
