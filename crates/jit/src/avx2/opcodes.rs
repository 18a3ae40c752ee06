//! The opcode of each operation.

use super::encode::{Condition, Form, Opcode, Reg};
use crate::ir::{Binary, Class, Compare, Count, Fma, Groups, Shift};

const fn ymm(prefix: u8, bytes: u32) -> Opcode {
    Opcode::new(Form::Vex256, prefix, bytes)
}

const fn xmm(prefix: u8, bytes: u32) -> Opcode {
    Opcode::new(Form::Vex128, prefix, bytes)
}

const fn dword(bytes: u32) -> Opcode {
    Opcode::new(Form::Legacy, 0, bytes)
}

const fn qword(bytes: u32) -> Opcode {
    dword(bytes).wide()
}

pub const ADD: Opcode = qword(0x03);
pub const AND: Opcode = qword(0x23);
pub const CMP: Opcode = qword(0x3b);
pub const IMUL: Opcode = qword(0x0faf);
pub const LEA: Opcode = qword(0x8d);
pub const MOV_32: Opcode = dword(0x8b);
pub const MOV_64: Opcode = qword(0x8b);
pub const MOV_IMMEDIATE: Opcode = qword(0xc7);
pub const MOVSXD: Opcode = qword(0x63);
pub const MOVZX_8: Opcode = Opcode::new(Form::LowByte, 0, 0x0fb6);
pub const MOVZX_16: Opcode = dword(0x0fb7);
pub const OR: Opcode = qword(0x0b);
pub const SARX: Opcode = xmm(0xf3, 0x0f38f7).wide();
pub const SHLX: Opcode = xmm(0x66, 0x0f38f7).wide();
pub const SHRX: Opcode = xmm(0xf2, 0x0f38f7).wide();
pub const SUB: Opcode = qword(0x2b);
pub const TEST: Opcode = qword(0x85);
pub const XOR: Opcode = qword(0x33);

pub const XADD_32: Opcode = dword(0x0fc1);
pub const CMPXCHG_32: Opcode = dword(0x0fb1);
pub const LOCK: u8 = 0xf0;
pub const MFENCE: [u8; 3] = [0x0f, 0xae, 0xf0];

pub const VCVTPD2PS: Opcode = ymm(0x66, 0x0f5a);
pub const VCVTPS2PD: Opcode = ymm(0, 0x0f5a);
pub const VMASKMOVPS_LOAD: Opcode = ymm(0x66, 0x0f382c);
pub const VMASKMOVPS_STORE: Opcode = ymm(0x66, 0x0f382e);
pub const VPERMD: Opcode = ymm(0x66, 0x0f3836);
pub const VPMOVZXDQ: Opcode = ymm(0x66, 0x0f3835);
pub const VROUNDPD: Opcode = ymm(0x66, 0x0f3a09);
pub const VSQRTPD: Opcode = ymm(0x66, 0x0f51);
pub const VBLENDVPS: Opcode = ymm(0x66, 0x0f3a4a);
pub const VBROADCASTF128: Opcode = ymm(0x66, 0x0f381a);
pub const VBROADCASTSD: Opcode = ymm(0x66, 0x0f3819);
pub const VBROADCASTSS: Opcode = ymm(0x66, 0x0f3818);
pub const VCVTDQ2PS: Opcode = ymm(0, 0x0f5b);
pub const VCVTPH2PS: Opcode = ymm(0x66, 0x0f3813);
pub const VCVTPS2DQ: Opcode = ymm(0x66, 0x0f5b);
pub const VCVTPS2PH_NEAREST: Opcode = ymm(0x66, 0x0f3a1d).imm8(0);
pub const VCVTTPS2DQ: Opcode = ymm(0xf3, 0x0f5b);
pub const VEXTRACTF128_HIGH: Opcode = ymm(0x66, 0x0f3a19).imm8(1);
pub const VEXTRACTPS: Opcode = xmm(0x66, 0x0f3a17);
pub const VINSERTF128_HIGH: Opcode = ymm(0x66, 0x0f3a18).imm8(1);
pub const VMOVD_IN: Opcode = xmm(0x66, 0x0f6e);
pub const VMOVD_OUT: Opcode = xmm(0x66, 0x0f7e);
pub const VMOVMSKPS: Opcode = ymm(0, 0x0f50);
pub const VMOVUPS: Opcode = ymm(0, 0x0f10);
pub const VPABSD: Opcode = ymm(0x66, 0x0f381e);
pub const VPBLENDD: Opcode = ymm(0x66, 0x0f3a02);
pub const VPEXTRQ_HIGH: Opcode = xmm(0x66, 0x0f3a16).wide().imm8(1);
pub const VPMOVZXWD: Opcode = ymm(0x66, 0x0f3833);
pub const VPSHUFD: Opcode = ymm(0x66, 0x0f70);
pub const VROUNDPS: Opcode = ymm(0x66, 0x0f3a08);
pub const VSHUFPS: Opcode = ymm(0, 0x0fc6);
pub const VSQRTPS: Opcode = ymm(0, 0x0f51);
pub const VTESTPS: Opcode = ymm(0x66, 0x0f380e);
pub const VXORPS_128: Opcode = xmm(0, 0x0f57);

pub const VZEROUPPER: [u8; 3] = [0xc5, 0xf8, 0x77];
pub const RET: u8 = 0xc3;
/// These three hold a register number in their low bits.
pub const PUSH: u8 = 0x50;
pub const POP: u8 = 0x58;
pub const MOV_REGISTER_IMMEDIATE: u8 = 0xb8;

/// An opcode that goes on in the `reg` field: the manual's `/digit`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extended(pub Opcode, pub Reg);

/// Copies a register, or loads all of one.
pub fn copy(class: Class) -> Opcode {
    if class == Class::Scalar { MOV_64 } else { VMOVUPS }
}

/// Stores all of a register.
pub fn store(class: Class) -> Opcode {
    if class == Class::Scalar { store_scalar(8) } else { ymm(0, 0x0f11) }
}

pub fn store_scalar(bytes: u8) -> Opcode {
    match bytes {
        1 => Opcode::new(Form::LowByte, 0, 0x88),
        2 => Opcode::new(Form::Legacy, 0x66, 0x89),
        4 => dword(0x89),
        _ => qword(0x89),
    }
}

/// Loads the low 4, 8 or 16 bytes of a vector and clears the rest.
pub fn load_low(bytes: u8) -> Opcode {
    match bytes {
        4 => VMOVD_IN,
        8 => xmm(0xf3, 0x0f7e),
        _ => xmm(0, 0x0f10),
    }
}

pub fn store_low(bytes: u8) -> Opcode {
    match bytes {
        4 => VMOVD_OUT,
        8 => xmm(0x66, 0x0fd6),
        _ => xmm(0, 0x0f11),
    }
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
        _ => 7,
    };
    Extended(with_immediate(0x81, immediate), Reg(digit))
}

/// The form of [`SHLX`], [`SHRX`] or [`SARX`] that shifts in place by a constant.
pub fn shift_immediate(opcode: Opcode, count: u8) -> Extended {
    let digit = match opcode {
        SHLX => 4,
        SHRX => 5,
        _ => 7,
    };
    Extended(qword(0xc1).imm8(count % 64), Reg(digit))
}

pub fn imul_immediate(factor: i32) -> Opcode {
    with_immediate(0x69, factor)
}

pub fn test_immediate(mask: i32) -> Extended {
    Extended(qword(0xf7).imm32(mask), Reg(0))
}

pub fn count(kind: Count) -> Opcode {
    Opcode::new(Form::Legacy, 0xf3, if kind == Count::Ones { 0x0fb8 } else { 0x0fbc }).wide()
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

/// The digits name the operands in the order multiplicand, multiplier, addend. Operand 1 is
/// overwritten, and operand 3 may be memory.
#[derive(Clone, Copy)]
pub enum FmaForm {
    F132 = 0x98,
    F213 = 0xa8,
    F231 = 0xb8,
}

pub fn fma(kind: Fma, form: FmaForm) -> Opcode {
    let variant = match kind {
        Fma::MulAdd => 0,
        Fma::MulSub => 2,
        Fma::NegMulAdd => 4,
        Fma::NegMulSub => 6,
        Fma::MulAdd64 => return ymm(0x66, 0x0f3800 + form as u32).wide(),
    };
    ymm(0x66, 0x0f3800 + form as u32 + variant)
}

pub fn shift(kind: Shift, count: u8) -> Extended {
    let (bytes, digit) = match kind {
        Shift::Left32 => (0x0f72, 6),
        Shift::Right32 => (0x0f72, 2),
        Shift::Arithmetic32 => (0x0f72, 4),
        Shift::Left16 => (0x0f71, 6),
        Shift::Right16 => (0x0f71, 2),
        Shift::Arithmetic16 => (0x0f71, 4),
    };
    Extended(ymm(0x66, bytes).imm8(count), Reg(digit))
}

/// Takes the same vector twice. `vinsertf128` has a third of the latency of `vperm2f128` on Zen.
pub fn groups(kind: Groups) -> Opcode {
    match kind {
        Groups::Even => VINSERTF128_HIGH,
        Groups::Swap => ymm(0x66, 0x0f3a06).imm8(0x01),
        Groups::Odd => ymm(0x66, 0x0f3a06).imm8(0x11),
    }
}

pub fn binary(op: Binary) -> Opcode {
    use Binary::*;
    let float = |bytes| ymm(0, bytes);
    let compare = |predicate| float(0x0fc2).imm8(predicate);
    let integer = |bytes| ymm(0x66, bytes);
    match op {
        AddF => float(0x0f58),
        SubF => float(0x0f5c),
        MulF => float(0x0f59),
        DivF => float(0x0f5e),
        MinF => float(0x0f5d),
        MaxF => float(0x0f5f),
        EqF => compare(0x00),
        NeF => compare(0x04),
        LtF => compare(0x11),
        LeF => compare(0x12),
        GeF => compare(0x1d),
        GtF => compare(0x1e),
        And => integer(0x0fdb),
        Or => integer(0x0feb),
        Xor => integer(0x0fef),
        NotAnd => integer(0x0fdf),
        Add32 => integer(0x0ffe),
        Sub32 => integer(0x0ffa),
        Mul32 => integer(0x0f3840),
        Min32 => integer(0x0f3839),
        Max32 => integer(0x0f383d),
        MinU32 => integer(0x0f383b),
        MaxU32 => integer(0x0f383f),
        Eq32 => integer(0x0f76),
        Gt32 => integer(0x0f66),
        ShlLanes => integer(0x0f3847),
        ShrLanes => integer(0x0f3845),
        SarLanes => integer(0x0f3846),
        Add16 => integer(0x0ffd),
        Sub16 => integer(0x0ff9),
        Mul16 => integer(0x0fd5),
        AddSat16 => integer(0x0fed),
        SubSat16 => integer(0x0fe9),
        AddSatU16 => integer(0x0fdd),
        SubSatU16 => integer(0x0fd9),
        MulHigh16 => integer(0x0fe5),
        MulHighU16 => integer(0x0fe4),
        MulRound16 => integer(0x0f380b),
        Min16 => integer(0x0fea),
        Max16 => integer(0x0fee),
        MinU16 => integer(0x0f383a),
        MaxU16 => integer(0x0f383e),
        AverageU16 => integer(0x0fe3),
        MulAdd16 => integer(0x0ff5),
        MulAdd8 => integer(0x0f3804),
        AddSatU8 => integer(0x0fdc),
        SubSatU8 => integer(0x0fd8),
        ShuffleBytes => integer(0x0f3800),
        PackI16 => integer(0x0f6b),
        PackU16 => integer(0x0f382b),
        PackI8 => integer(0x0f63),
        PackU8 => integer(0x0f67),
        ZipLow8 => integer(0x0f60),
        ZipLow16 => integer(0x0f61),
        ZipLow32 => integer(0x0f62),
        ZipLow64 => integer(0x0f6c),
        ZipHigh8 => integer(0x0f68),
        ZipHigh16 => integer(0x0f69),
        ZipHigh32 => integer(0x0f6a),
        ZipHigh64 => integer(0x0f6d),
        AddF64 => integer(0x0f58),
        SubF64 => integer(0x0f5c),
        MulF64 => integer(0x0f59),
        DivF64 => integer(0x0f5e),
        MinF64 => integer(0x0f5d),
        MaxF64 => integer(0x0f5f),
        EqF64 => integer(0x0fc2).imm8(0x00),
        LtF64 => integer(0x0fc2).imm8(0x11),
        LeF64 => integer(0x0fc2).imm8(0x12),
        MulWide32 => integer(0x0f3828),
        MulWideU32 => integer(0x0ff4),
    }
}
