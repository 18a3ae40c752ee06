//! The opcode of each operation.

use super::encode::{Form, Length, Opcode};
use super::opcodes::*;
use crate::ir::{Binary, Compare, Fma, Shift};
use crate::native::machine::Condition;
use crate::native::registers::Reg;

/// An opcode that goes on in the `reg` field: the manual's `/digit`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Extended(pub Opcode, pub Reg);

fn qword(bytes: u32) -> Opcode {
    Opcode::new(Form::Legacy, 0, bytes).wide()
}

pub fn store_scalar(bytes: u8) -> Opcode {
    [MOV_STORE_8, MOV_STORE_16, MOV_STORE_32, MOV_STORE_64][bytes.ilog2() as usize]
}

/// Loads the low 4, 8 or 16 bytes of a vector and clears the rest.
pub fn load_low(bytes: u8) -> Opcode {
    [VMOVD_IN, VMOVQ_LOAD, VMOVUPS.on(Length::Xmm)][usize::from(bytes / 8)]
}

pub fn store_low(bytes: u8) -> Opcode {
    [VMOVD_OUT, VMOVQ_STORE, VMOVUPS_STORE.on(Length::Xmm)][usize::from(bytes / 8)]
}

/// The opcode `long`, or its twin two further on that takes a sign-extended byte.
fn with_immediate(long: u32, immediate: i32) -> Opcode {
    i8::try_from(immediate).map_or(qword(long).imm32(immediate), |byte| qword(long + 2).imm8(byte as u8))
}

/// The form of [`OR`], [`AND`], [`XOR`] or [`CMP`] that takes an immediate.
pub fn arithmetic_immediate(opcode: Opcode, immediate: i32) -> Extended {
    let digit = match opcode {
        OR => 1,
        AND => 4,
        XOR => 6,
        CMP => 7,
        _ => unreachable!("{opcode:x?} takes no immediate"),
    };
    Extended(with_immediate(0x81, immediate), Reg(digit))
}

/// The form of [`SHLX`], [`SHRX`] or [`SARX`] that shifts in place by a constant.
pub fn shift_immediate(opcode: Opcode, count: u8) -> Extended {
    let digit = match opcode {
        SHLX => 4,
        SHRX => 5,
        SARX => 7,
        _ => unreachable!("{opcode:x?} is not a shift"),
    };
    Extended(qword(0xc1).imm8(count % 64), Reg(digit))
}

pub fn imul_immediate(factor: i32) -> Opcode {
    with_immediate(0x69, factor)
}

pub fn test_immediate(mask: i32) -> Extended {
    Extended(qword(0xf7).imm32(mask), Reg(0))
}

pub fn set_if(condition: Condition) -> Opcode {
    Opcode::new(Form::LowByte, 0, 0x0f90 | u32::from(condition.0))
}

pub fn move_if(condition: Condition) -> Opcode {
    qword(0x0f40 | u32::from(condition.0))
}

pub fn condition(compare: Compare) -> Condition {
    Condition(match compare {
        Compare::LtU => 0x2,
        Compare::GeU => 0x3,
        Compare::Eq => 0x4,
        Compare::Ne => 0x5,
        Compare::LeU => 0x6,
        Compare::GtU => 0x7,
        Compare::Lt => 0xc,
        Compare::Ge => 0xd,
        Compare::Le => 0xe,
        Compare::Gt => 0xf,
    })
}

/// The forms 132, 213 and 231. The digits name the operands in the order multiplicand, multiplier, addend.
/// Operand 1 is overwritten, and operand 3 may be memory.
pub fn fma(kind: Fma) -> [Opcode; 3] {
    match kind {
        Fma::MulAdd => [VFMADD132PS, VFMADD213PS, VFMADD231PS],
        Fma::MulSub => [VFMSUB132PS, VFMSUB213PS, VFMSUB231PS],
        Fma::NegMulAdd => [VFNMADD132PS, VFNMADD213PS, VFNMADD231PS],
        Fma::NegMulSub => [VFNMSUB132PS, VFNMSUB213PS, VFNMSUB231PS],
        Fma::MulAdd64 => [VFMADD132PD, VFMADD213PD, VFMADD231PD],
    }
}

pub fn shift(kind: Shift, count: u8) -> Extended {
    let (opcode, digit) = match kind {
        Shift::Left32 => (VPSRLD_OR_OTHER_SHIFT, 6),
        Shift::Right32 => (VPSRLD_OR_OTHER_SHIFT, 2),
        Shift::Arithmetic32 => (VPSRLD_OR_OTHER_SHIFT, 4),
        Shift::Left16 => (VPSRLW_OR_OTHER_SHIFT, 6),
        Shift::Right16 => (VPSRLW_OR_OTHER_SHIFT, 2),
        Shift::Arithmetic16 => (VPSRLW_OR_OTHER_SHIFT, 4),
    };
    Extended(opcode.imm8(count), Reg(digit))
}

/// The immediate of a comparison of floats. None signals on a quiet NaN.
pub fn float_predicate(op: Binary) -> Option<u8> {
    Some(match op {
        Binary::EqF | Binary::EqF64 => 0x00,
        Binary::NeF => 0x04,
        Binary::LtF | Binary::LtF64 => 0x11,
        Binary::LeF | Binary::LeF64 => 0x12,
        Binary::GeF => 0x1d,
        Binary::GtF => 0x1e,
        _ => return None,
    })
}

/// The comparisons are those of AVX2, which give a vector.
pub fn binary(op: Binary) -> Opcode {
    use Binary::*;
    let predicate = || float_predicate(op).expect("the operation compares floats");
    match op {
        EqF | NeF | LtF | LeF | GeF | GtF => VCMPPS.imm8(predicate()),
        EqF64 | LtF64 | LeF64 => VCMPPD.imm8(predicate()),
        AddF => VADDPS,
        SubF => VSUBPS,
        MulF => VMULPS,
        DivF => VDIVPS,
        MinF => VMINPS,
        MaxF => VMAXPS,
        And => VPAND,
        Or => VPOR,
        Xor => VPXOR,
        NotAnd => VPANDN,
        Add32 => VPADDD,
        Sub32 => VPSUBD,
        Mul32 => VPMULLD,
        Min32 => VPMINSD,
        Max32 => VPMAXSD,
        MinU32 => VPMINUD,
        MaxU32 => VPMAXUD,
        Eq32 => VPCMPEQD,
        Gt32 => VPCMPGTD,
        ShlLanes => VPSLLVD,
        ShrLanes => VPSRLVD,
        SarLanes => VPSRAVD,
        Add16 => VPADDW,
        Sub16 => VPSUBW,
        Mul16 => VPMULLW,
        AddSat16 => VPADDSW,
        SubSat16 => VPSUBSW,
        AddSatU16 => VPADDUSW,
        SubSatU16 => VPSUBUSW,
        MulHigh16 => VPMULHW,
        MulHighU16 => VPMULHUW,
        MulRound16 => VPMULHRSW,
        Min16 => VPMINSW,
        Max16 => VPMAXSW,
        MinU16 => VPMINUW,
        MaxU16 => VPMAXUW,
        AverageU16 => VPAVGW,
        MulAdd16 => VPMADDWD,
        MulAdd8 => VPMADDUBSW,
        AddSatU8 => VPADDUSB,
        SubSatU8 => VPSUBUSB,
        ShuffleBytes => VPSHUFB,
        PackI16 => VPACKSSDW,
        PackU16 => VPACKUSDW,
        PackI8 => VPACKSSWB,
        PackU8 => VPACKUSWB,
        ZipLow8 => VPUNPCKLBW,
        ZipLow16 => VPUNPCKLWD,
        ZipLow32 => VPUNPCKLDQ,
        ZipLow64 => VPUNPCKLQDQ,
        ZipHigh8 => VPUNPCKHBW,
        ZipHigh16 => VPUNPCKHWD,
        ZipHigh32 => VPUNPCKHDQ,
        ZipHigh64 => VPUNPCKHQDQ,
        AddF64 => VADDPD,
        SubF64 => VSUBPD,
        MulF64 => VMULPD,
        DivF64 => VDIVPD,
        MinF64 => VMINPD,
        MaxF64 => VMAXPD,
        MulWide32 => VPMULDQ,
        MulWideU32 => VPMULUDQ,
    }
}

pub const PREFETCH_TO_L2: Extended = Extended(PREFETCH, Reg(2));
