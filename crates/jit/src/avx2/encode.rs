//! The ModRM encoding that every instruction here shares, in its shortest form (Intel SDM volume 2, chapter 2).

use crate::ir::Class;

pub const VECTOR_BYTES: i32 = 32;

/// General registers are 0 to 15, and vector registers 16 to 31.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Reg(pub u8);

impl Reg {
    /// For an unused `vvvv` field.
    pub const UNUSED: Self = Self(0);

    pub fn index(self) -> usize {
        self.0.into()
    }

    pub fn bit(self) -> u32 {
        1 << self.0
    }

    pub fn class(self) -> Class {
        if self.0 < 16 { Class::Scalar } else { Class::Vector }
    }

    pub fn low_bits(self) -> u8 {
        self.0 & 7
    }

    pub fn high_bit(self) -> u8 {
        self.0 >> 3 & 1
    }
}

/// The registers whose bits are set in `mask`, lowest first.
pub fn registers(mut mask: u32) -> impl Iterator<Item = Reg> {
    std::iter::from_fn(move || {
        let reg = (mask != 0).then(|| Reg(mask.trailing_zeros() as u8))?;
        mask ^= reg.bit();
        Some(reg)
    })
}

/// The constant parts of `base + (index << scale) + offset`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Displacement {
    pub scale: u8,
    pub offset: i32,
}

/// What the r/m field names.
#[derive(Clone, Copy, Debug)]
pub enum Operand {
    Reg(Reg),
    Memory(Reg, Option<Reg>, Displacement),
    /// An entry of the constant pool.
    Constant(u32),
}

impl Operand {
    pub fn at(base: Reg, offset: i32) -> Self {
        Self::Memory(base, None, Displacement { scale: 0, offset })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Legacy,
    /// Always has a REX prefix, so that register numbers name low bytes.
    LowByte,
    Vex128,
    Vex256,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Opcode {
    form: Form,
    /// The `pp` field: none, 66, F3 or F2.
    prefix: u8,
    /// The `mmmmm` field: none, 0F, 0F38 or 0F3A.
    map: u8,
    byte: u8,
    wide: bool,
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
        Self { form, prefix, map, byte: bytes as u8, wide: false, immediate_bytes: 0, immediate: 0 }
    }

    /// With the W bit, for 64-bit operands.
    pub const fn wide(self) -> Self {
        Self { wide: true, ..self }
    }

    pub const fn imm8(self, immediate: u8) -> Self {
        Self { immediate_bytes: 1, immediate: immediate as i32, ..self }
    }

    pub const fn imm32(self, immediate: i32) -> Self {
        Self { immediate_bytes: 4, immediate, ..self }
    }

    fn prefixes(self, out: &mut Vec<u8>, rxb: u8, vvvv: Reg) {
        let w = u8::from(self.wide);
        if let Form::Legacy | Form::LowByte = self.form {
            out.extend((self.prefix != 0).then(|| PREFIXES[usize::from(self.prefix)]));
            out.extend((w | rxb != 0 || self.form == Form::LowByte).then_some(0x40 | w << 3 | rxb));
            out.extend((self.map != 0).then_some(0x0f));
            return;
        }
        let tail = (!vvvv.0 & 15) << 3 | u8::from(self.form == Form::Vex256) << 2 | self.prefix;
        if self.map == 1 && w | rxb & 3 == 0 {
            out.extend_from_slice(&[0xc5, !rxb >> 2 << 7 | tail]);
        } else {
            out.extend_from_slice(&[0xc4, !rxb << 5 | self.map, w << 7 | tail]);
        }
    }

    /// Appends the instruction. For a constant, returns where its displacement is; that still lacks
    /// the distance from there back to the pool.
    pub fn encode(self, out: &mut Vec<u8>, reg: Reg, vvvv: Reg, rm: Operand) -> Option<usize> {
        /// As r/m it announces a SIB byte, and as an index it means none.
        const SIB: u8 = 4;
        /// As a base without displacement it means RIP.
        const RIP: u8 = 5;
        let xb = match rm {
            Operand::Reg(reg) => reg.high_bit(),
            Operand::Memory(base, index, _) => index.map_or(0, Reg::high_bit) << 1 | base.high_bit(),
            Operand::Constant(_) => 0,
        };
        self.prefixes(out, reg.high_bit() << 2 | xb, vvvv);
        let opcode_and_modrm = |mode: u8, rm: u8| [self.byte, mode << 6 | reg.low_bits() << 3 | rm];
        let mut relocation = None;
        match rm {
            Operand::Reg(rm) => out.extend_from_slice(&opcode_and_modrm(3, rm.low_bits())),
            Operand::Constant(entry) => {
                out.extend_from_slice(&opcode_and_modrm(0, RIP));
                relocation = Some(out.len());
                let to_end = 4 + i32::from(self.immediate_bytes);
                out.extend_from_slice(&(entry as i32 * VECTOR_BYTES - to_end).to_le_bytes());
            }
            Operand::Memory(base, index, Displacement { scale, offset }) => {
                let (mode, offset_bytes) = match offset {
                    0 if base.low_bits() != RIP => (0, 0),
                    -128..128 => (1, 1),
                    _ => (2, 4),
                };
                if index.is_some() || base.low_bits() == SIB {
                    out.extend_from_slice(&opcode_and_modrm(mode, SIB));
                    out.push(scale << 6 | index.map_or(SIB, Reg::low_bits) << 3 | base.low_bits());
                } else {
                    out.extend_from_slice(&opcode_and_modrm(mode, base.low_bits()));
                }
                push_low_bytes(out, offset, offset_bytes);
            }
        }
        push_low_bytes(out, self.immediate, self.immediate_bytes);
        relocation
    }
}

pub fn push_low_bytes(out: &mut Vec<u8>, value: i32, count: u8) {
    out.extend_from_slice(&value.to_le_bytes());
    out.truncate(out.len() - usize::from(4 - count));
}

/// The low four bits of `jcc`, `setcc` and `cmovcc`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Condition(pub u8);

impl Condition {
    pub fn negated(self) -> Self {
        Self(self.0 ^ 1)
    }
}
