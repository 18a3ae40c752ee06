//! The table of opcodes. Each is named after its mnemonic, which a test checks with a decoder.

use super::encode::Access::{Bytes, HalfVector, Lanes, Nothing};
use super::encode::Length::{Xmm, Ymm, Zmm};
use super::encode::{Form, Opcode};

const fn dword(bytes: u32) -> Opcode {
    Opcode::new(Form::Legacy, 0, bytes)
}

const fn qword(bytes: u32) -> Opcode {
    dword(bytes).wide()
}

const fn avx2(prefix: u8, bytes: u32) -> Opcode {
    Opcode::new(Form::Vex, prefix, bytes)
}

const fn avx512(prefix: u8, bytes: u32) -> Opcode {
    Opcode::new(Form::Evex, prefix, bytes)
}

const fn either(prefix: u8, bytes: u32) -> Opcode {
    Opcode::new(Form::Either, prefix, bytes)
}

/// Works on 32-bit elements.
const fn lanes(prefix: u8, bytes: u32) -> Opcode {
    either(prefix, bytes).accessing(Lanes)
}

const fn floats(bytes: u32) -> Opcode {
    lanes(0, bytes)
}

/// Reads or writes 8-bit or 16-bit elements.
const fn narrow(bytes: u32) -> Opcode {
    either(0x66, bytes)
}

/// Works on 64-bit elements.
const fn long(bytes: u32) -> Opcode {
    either(0x66, bytes).wide_in_evex()
}

/// Moves an element of this size to or from the first group.
const fn element(prefix: u8, bytes: u32, size: u8) -> Opcode {
    either(prefix, bytes).on(Xmm).accessing(Bytes(size))
}

/// Combines two mask registers.
const fn mask_logic(prefix: u8, bytes: u32) -> Opcode {
    avx2(prefix, bytes).on(Ymm).accessing(Nothing)
}

const fn mask_unary(prefix: u8, bytes: u32) -> Opcode {
    mask_logic(prefix, bytes).on(Xmm)
}

macro_rules! opcodes {
    ($($name:ident = $opcode:expr;)*) => {
        $(pub const $name: Opcode = $opcode;)*
        #[cfg(test)]
        pub const ALL: &[(&str, Opcode)] = &[$((stringify!($name), $name)),*];
    };
}

opcodes! {
    // General registers.
    ADD = qword(0x03);
    AND = qword(0x23);
    CMP = qword(0x3b);
    CMPXCHG_32 = dword(0x0fb1);
    IMUL = qword(0x0faf);
    LEA = qword(0x8d);
    MOV_32 = dword(0x8b);
    MOV_64 = qword(0x8b);
    MOV_IMMEDIATE = qword(0xc7).imm32(0);
    MOV_STORE_8 = Opcode::new(Form::LowByte, 0, 0x88);
    MOV_STORE_16 = Opcode::new(Form::Legacy, 0x66, 0x89);
    MOV_STORE_32 = dword(0x89);
    MOV_STORE_64 = qword(0x89);
    MOVSXD = qword(0x63);
    MOVZX_8 = Opcode::new(Form::LowByte, 0, 0x0fb6);
    MOVZX_16 = dword(0x0fb7);
    OR = qword(0x0b);
    POPCNT = Opcode::new(Form::Legacy, 0xf3, 0x0fb8).wide();
    SARX = avx2(0xf3, 0x0f38f7).on(Xmm).wide();
    SHLX = avx2(0x66, 0x0f38f7).on(Xmm).wide();
    SHRX = avx2(0xf2, 0x0f38f7).on(Xmm).wide();
    SUB = qword(0x2b);
    TEST = qword(0x85);
    TZCNT = Opcode::new(Form::Legacy, 0xf3, 0x0fbc).wide();
    XADD_32 = dword(0x0fc1);
    XOR = qword(0x33);

    // Vectors, with two sources.
    VADDPS = floats(0x0f58);
    VSUBPS = floats(0x0f5c);
    VMULPS = floats(0x0f59);
    VDIVPS = floats(0x0f5e);
    VMINPS = floats(0x0f5d);
    VMAXPS = floats(0x0f5f);
    VPAND = lanes(0x66, 0x0fdb);
    VPOR = lanes(0x66, 0x0feb);
    VPXOR = lanes(0x66, 0x0fef);
    VPANDN = lanes(0x66, 0x0fdf);
    VPADDD = lanes(0x66, 0x0ffe);
    VPSUBD = lanes(0x66, 0x0ffa);
    VPMULLD = lanes(0x66, 0x0f3840);
    VPMINSD = lanes(0x66, 0x0f3839);
    VPMAXSD = lanes(0x66, 0x0f383d);
    VPMINUD = lanes(0x66, 0x0f383b);
    VPMAXUD = lanes(0x66, 0x0f383f);
    VPSLLVD = lanes(0x66, 0x0f3847);
    VPSRLVD = lanes(0x66, 0x0f3845);
    VPSRAVD = lanes(0x66, 0x0f3846);
    VPADDW = narrow(0x0ffd);
    VPSUBW = narrow(0x0ff9);
    VPMULLW = narrow(0x0fd5);
    VPADDSW = narrow(0x0fed);
    VPSUBSW = narrow(0x0fe9);
    VPADDUSW = narrow(0x0fdd);
    VPSUBUSW = narrow(0x0fd9);
    VPMULHW = narrow(0x0fe5);
    VPMULHUW = narrow(0x0fe4);
    VPMULHRSW = narrow(0x0f380b);
    VPMINSW = narrow(0x0fea);
    VPMAXSW = narrow(0x0fee);
    VPMINUW = narrow(0x0f383a);
    VPMAXUW = narrow(0x0f383e);
    VPAVGW = narrow(0x0fe3);
    VPMADDWD = narrow(0x0ff5);
    VPMADDUBSW = narrow(0x0f3804);
    VPADDUSB = narrow(0x0fdc);
    VPSUBUSB = narrow(0x0fd8);
    VPSHUFB = narrow(0x0f3800);
    VPACKSSDW = narrow(0x0f6b);
    VPACKUSDW = narrow(0x0f382b);
    VPACKSSWB = narrow(0x0f63);
    VPACKUSWB = narrow(0x0f67);
    VPUNPCKLBW = narrow(0x0f60);
    VPUNPCKLWD = narrow(0x0f61);
    VPUNPCKLDQ = lanes(0x66, 0x0f62);
    VPUNPCKLQDQ = long(0x0f6c);
    VPUNPCKHBW = narrow(0x0f68);
    VPUNPCKHWD = narrow(0x0f69);
    VPUNPCKHDQ = lanes(0x66, 0x0f6a);
    VPUNPCKHQDQ = long(0x0f6d);
    VADDPD = long(0x0f58);
    VSUBPD = long(0x0f5c);
    VMULPD = long(0x0f59);
    VDIVPD = long(0x0f5e);
    VMINPD = long(0x0f5d);
    VMAXPD = long(0x0f5f);
    VPMULDQ = long(0x0f3828);
    VPMULUDQ = long(0x0ff4);
    VFMADD132PS = lanes(0x66, 0x0f3898);
    VFMADD213PS = lanes(0x66, 0x0f38a8);
    VFMADD231PS = lanes(0x66, 0x0f38b8);
    VFMSUB132PS = lanes(0x66, 0x0f389a);
    VFMSUB213PS = lanes(0x66, 0x0f38aa);
    VFMSUB231PS = lanes(0x66, 0x0f38ba);
    VFNMADD132PS = lanes(0x66, 0x0f389c);
    VFNMADD213PS = lanes(0x66, 0x0f38ac);
    VFNMADD231PS = lanes(0x66, 0x0f38bc);
    VFNMSUB132PS = lanes(0x66, 0x0f389e);
    VFNMSUB213PS = lanes(0x66, 0x0f38ae);
    VFNMSUB231PS = lanes(0x66, 0x0f38be);
    VFMADD132PD = long(0x0f3898).wide();
    VFMADD213PD = long(0x0f38a8).wide();
    VFMADD231PD = long(0x0f38b8).wide();
    VPERMD = lanes(0x66, 0x0f3836);
    VSHUFPS = floats(0x0fc6).imm8(0);
    VXORPS_128 = floats(0x0f57).on(Xmm);

    // Vectors, with one source. A shift's kind is in its `reg` field.
    VCVTDQ2PS = floats(0x0f5b);
    VCVTPD2PS = long(0x0f5a);
    VCVTPH2PS = narrow(0x0f3813).accessing(HalfVector);
    VCVTPS2DQ = lanes(0x66, 0x0f5b);
    VCVTPS2PD = either(0, 0x0f5a).accessing(HalfVector);
    VCVTPS2PH_NEAREST = narrow(0x0f3a1d).accessing(HalfVector).imm8(0);
    VCVTTPS2DQ = lanes(0xf3, 0x0f5b);
    VPABSD = lanes(0x66, 0x0f381e);
    VPMOVZXDQ = either(0x66, 0x0f3835).accessing(HalfVector);
    VPMOVZXWD = narrow(0x0f3833).accessing(HalfVector);
    VPSHUFD = lanes(0x66, 0x0f70).imm8(0);
    VPSRLD_OR_OTHER_SHIFT = narrow(0x0f72).accessing(Nothing).imm8(0);
    VPSRLW_OR_OTHER_SHIFT = narrow(0x0f71).accessing(Nothing).imm8(0);
    VROUNDPD = long(0x0f3a09).imm8(0);
    VROUNDPS = lanes(0x66, 0x0f3a08).imm8(0);
    VSQRTPD = long(0x0f51);
    VSQRTPS = floats(0x0f51);

    // Moving vectors and their parts.
    VBROADCASTF128 = either(0x66, 0x0f381a).accessing(Bytes(16));
    VBROADCASTSS = either(0x66, 0x0f3818).accessing(Bytes(4));
    VEXTRACTF128 = either(0x66, 0x0f3a19).accessing(Bytes(16)).imm8(1);
    VEXTRACTPS = element(0x66, 0x0f3a17, 4).imm8(0);
    VINSERTF128_HIGH = either(0x66, 0x0f3a18).on(Ymm).accessing(Bytes(16)).imm8(1);
    VMOVD_IN = element(0x66, 0x0f6e, 4);
    VMOVD_OUT = element(0x66, 0x0f7e, 4);
    VMOVHPS_LOAD = element(0, 0x0f16, 8);
    VMOVQ_LOAD = element(0xf3, 0x0f7e, 8).wide_in_evex();
    VMOVQ_OUT = element(0x66, 0x0f7e, 8).wide();
    VMOVQ_STORE = element(0x66, 0x0fd6, 8).wide_in_evex();
    VMOVUPS = either(0, 0x0f10);
    VMOVUPS_STORE = either(0, 0x0f11);
    VPEXTRQ_HIGH = element(0x66, 0x0f3a16, 8).wide().imm8(1);
    VPINSRD = element(0x66, 0x0f3a22, 4).imm8(0);

    // These reach only 16 registers, so AVX-512 routines do without them.
    VBLENDVPS = avx2(0x66, 0x0f3a4a).imm8(0);
    VBROADCASTSD = avx2(0x66, 0x0f3819);
    VCMPPD = avx2(0x66, 0x0fc2).imm8(0);
    VCMPPS = avx2(0, 0x0fc2).imm8(0);
    VMASKMOVPS_LOAD = avx2(0x66, 0x0f382c);
    VMASKMOVPS_STORE = avx2(0x66, 0x0f382e);
    VMOVMSKPS = avx2(0, 0x0f50).accessing(Nothing);
    VPBLENDD = avx2(0x66, 0x0f3a02).imm8(0);
    VPCMPEQD = avx2(0x66, 0x0f76);
    VPCMPGTD = avx2(0x66, 0x0f66);
    VPERM2F128 = avx2(0x66, 0x0f3a06).imm8(0);
    VTESTPS = avx2(0x66, 0x0f380e);

    // AVX-512 alone.
    VBLENDMPS = avx512(0x66, 0x0f3865).accessing(Lanes);
    VCMPPD_MASK = avx512(0x66, 0x0fc2).wide().imm8(0);
    VCMPPS_MASK = avx512(0, 0x0fc2).accessing(Lanes).imm8(0);
    VCVTUDQ2PS = avx512(0xf2, 0x0f7a).accessing(Lanes);
    VINSERTF32X8_HIGH = avx512(0x66, 0x0f3a1a).on(Zmm).accessing(Bytes(32)).imm8(1);
    VPBROADCASTD_IN = avx512(0x66, 0x0f387c).accessing(Nothing);
    VPCMPD = avx512(0x66, 0x0f3a1f).accessing(Lanes).imm8(0);
    VPCMPUD = avx512(0x66, 0x0f3a1e).accessing(Lanes).imm8(0);
    VPERMW = avx512(0x66, 0x0f388d).wide();
    VPMOVD2M = avx512(0xf3, 0x0f3839).accessing(Nothing);
    VPMOVDW = avx512(0xf3, 0x0f3833).accessing(HalfVector);
    VPMOVM2D = avx512(0xf3, 0x0f3838).accessing(Nothing);
    VPMOVM2Q = avx512(0xf3, 0x0f3838).accessing(Nothing).wide();
    VPMOVQD = avx512(0xf3, 0x0f3835).accessing(HalfVector);
    VPTERNLOGD = avx512(0x66, 0x0f3a25).accessing(Lanes).imm8(0);
    VSHUFF32X4 = avx512(0x66, 0x0f3a23).accessing(Lanes).imm8(0);

    // Mask registers of 8 and 16 bits.
    KANDB = mask_logic(0x66, 0x0f41);
    KANDW = mask_logic(0, 0x0f41);
    KANDNB = mask_logic(0x66, 0x0f42);
    KANDNW = mask_logic(0, 0x0f42);
    KORB = mask_logic(0x66, 0x0f45);
    KORW = mask_logic(0, 0x0f45);
    KXORB = mask_logic(0x66, 0x0f47);
    KXORW = mask_logic(0, 0x0f47);
    KNOTB = mask_unary(0x66, 0x0f44);
    KNOTW = mask_unary(0, 0x0f44);
    KORTESTB = mask_unary(0x66, 0x0f98);
    KORTESTW = mask_unary(0, 0x0f98);
    KMOVW = avx2(0, 0x0f90).on(Xmm);
    KMOVW_STORE = avx2(0, 0x0f91).on(Xmm);
    KMOVW_OUT = mask_unary(0, 0x0f93);
}

/// With a register operand it is another instruction, so it is not in the table.
pub const PREFETCH: Opcode = dword(0x0f18);
pub const LOCK: u8 = 0xf0;
pub const MFENCE: [u8; 3] = [0x0f, 0xae, 0xf0];
pub const RET: u8 = 0xc3;
pub const VZEROUPPER: [u8; 3] = [0xc5, 0xf8, 0x77];
/// These three hold a register number in their low bits.
pub const PUSH: u8 = 0x50;
pub const POP: u8 = 0x58;
pub const MOV_REGISTER_IMMEDIATE: u8 = 0xb8;
