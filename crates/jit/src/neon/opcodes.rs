//! The table of opcodes, with zero in the register fields. Beside each is how it reads with register 1 at
//! bit 0, register 2 at bit 5 and register 3 at bit 16, which a test checks with a decoder.

macro_rules! opcodes {
    ($($name:ident = $word:literal $text:literal;)*) => {
        $(pub const $name: u32 = $word;)*
        #[cfg(test)]
        pub const ALL: &[(u32, &str)] = &[$(($name, $text)),*];
    };
}

opcodes! {
    // Floats and doubles.
    FADD_4S = 0x4e20_d400 "fadd v1.4s, v2.4s, v3.4s";
    FADD_2D = 0x4e60_d400 "fadd v1.2d, v2.2d, v3.2d";
    FSUB_4S = 0x4ea0_d400 "fsub v1.4s, v2.4s, v3.4s";
    FSUB_2D = 0x4ee0_d400 "fsub v1.2d, v2.2d, v3.2d";
    FMUL_4S = 0x6e20_dc00 "fmul v1.4s, v2.4s, v3.4s";
    FMUL_2D = 0x6e60_dc00 "fmul v1.2d, v2.2d, v3.2d";
    FDIV_4S = 0x6e20_fc00 "fdiv v1.4s, v2.4s, v3.4s";
    FDIV_2D = 0x6e60_fc00 "fdiv v1.2d, v2.2d, v3.2d";
    FMLA_4S = 0x4e20_cc00 "fmla v1.4s, v2.4s, v3.4s";
    FMLA_2D = 0x4e60_cc00 "fmla v1.2d, v2.2d, v3.2d";
    FCMEQ_4S = 0x4e20_e400 "fcmeq v1.4s, v2.4s, v3.4s";
    FCMEQ_2D = 0x4e60_e400 "fcmeq v1.2d, v2.2d, v3.2d";
    FCMGE_4S = 0x6e20_e400 "fcmge v1.4s, v2.4s, v3.4s";
    FCMGE_2D = 0x6e60_e400 "fcmge v1.2d, v2.2d, v3.2d";
    FCMGT_4S = 0x6ea0_e400 "fcmgt v1.4s, v2.4s, v3.4s";
    FCMGT_2D = 0x6ee0_e400 "fcmgt v1.2d, v2.2d, v3.2d";
    FMLS_4S = 0x4ea0_cc00 "fmls v1.4s, v2.4s, v3.4s";
    FMAXNM_4S = 0x4e20_c400 "fmaxnm v1.4s, v2.4s, v3.4s";
    FMINNM_4S = 0x4ea0_c400 "fminnm v1.4s, v2.4s, v3.4s";
    FSQRT_4S = 0x6ea1_f800 "fsqrt v1.4s, v2.4s";
    FSQRT_2D = 0x6ee1_f800 "fsqrt v1.2d, v2.2d";
    FRINTM_4S = 0x4e21_9800 "frintm v1.4s, v2.4s";
    FRINTM_2D = 0x4e61_9800 "frintm v1.2d, v2.2d";
    FRINTN_4S = 0x4e21_8800 "frintn v1.4s, v2.4s";
    FRINTN_2D = 0x4e61_8800 "frintn v1.2d, v2.2d";
    FRINTP_4S = 0x4ea1_8800 "frintp v1.4s, v2.4s";
    FRINTP_2D = 0x4ee1_8800 "frintp v1.2d, v2.2d";
    FRINTZ_4S = 0x4ea1_9800 "frintz v1.4s, v2.4s";
    FRINTZ_2D = 0x4ee1_9800 "frintz v1.2d, v2.2d";
    FNEG_4S = 0x6ea0_f800 "fneg v1.4s, v2.4s";
    FCVTNS_4S = 0x4e21_a800 "fcvtns v1.4s, v2.4s";
    FCVTZS_4S = 0x4ea1_b800 "fcvtzs v1.4s, v2.4s";
    SCVTF_4S = 0x4e21_d800 "scvtf v1.4s, v2.4s";
    UCVTF_4S = 0x6e21_d800 "ucvtf v1.4s, v2.4s";
    FCVTL_4S = 0x0e21_7800 "fcvtl v1.4s, v2.4h";
    FCVTL_2D = 0x0e61_7800 "fcvtl v1.2d, v2.2s";
    FCVTN_4H = 0x0e21_6800 "fcvtn v1.4h, v2.4s";
    FCVTN_2S = 0x0e61_6800 "fcvtn v1.2s, v2.2d";

    // Bits.
    AND_16B = 0x4e20_1c00 "and v1.16b, v2.16b, v3.16b";
    BIC_16B = 0x4e60_1c00 "bic v1.16b, v2.16b, v3.16b";
    BIF_16B = 0x6ee0_1c00 "bif v1.16b, v2.16b, v3.16b";
    BIT_16B = 0x6ea0_1c00 "bit v1.16b, v2.16b, v3.16b";
    BSL_16B = 0x6e60_1c00 "bsl v1.16b, v2.16b, v3.16b";
    EOR_16B = 0x6e20_1c00 "eor v1.16b, v2.16b, v3.16b";
    ORR_16B = 0x4ea0_1c00 "orr v1.16b, v2.16b, v3.16b";
    MVN_16B = 0x6e20_5800 "mvn v1.16b, v2.16b";
    CNT_8B = 0x0e20_5800 "cnt v1.8b, v2.8b";
    MOVI_ZERO = 0x6f00_e400 "movi v1.2d, #0x0";

    // Integers.
    ADD_4S = 0x4ea0_8400 "add v1.4s, v2.4s, v3.4s";
    ADD_8H = 0x4e60_8400 "add v1.8h, v2.8h, v3.8h";
    SUB_4S = 0x6ea0_8400 "sub v1.4s, v2.4s, v3.4s";
    SUB_8H = 0x6e60_8400 "sub v1.8h, v2.8h, v3.8h";
    MUL_4S = 0x4ea0_9c00 "mul v1.4s, v2.4s, v3.4s";
    MUL_8H = 0x4e60_9c00 "mul v1.8h, v2.8h, v3.8h";
    SMIN_4S = 0x4ea0_6c00 "smin v1.4s, v2.4s, v3.4s";
    SMIN_8H = 0x4e60_6c00 "smin v1.8h, v2.8h, v3.8h";
    SMAX_4S = 0x4ea0_6400 "smax v1.4s, v2.4s, v3.4s";
    SMAX_8H = 0x4e60_6400 "smax v1.8h, v2.8h, v3.8h";
    UMIN_4S = 0x6ea0_6c00 "umin v1.4s, v2.4s, v3.4s";
    UMIN_8H = 0x6e60_6c00 "umin v1.8h, v2.8h, v3.8h";
    UMAX_4S = 0x6ea0_6400 "umax v1.4s, v2.4s, v3.4s";
    UMAX_8H = 0x6e60_6400 "umax v1.8h, v2.8h, v3.8h";
    ADDP_4S = 0x4ea0_bc00 "addp v1.4s, v2.4s, v3.4s";
    CMEQ_4S = 0x6ea0_8c00 "cmeq v1.4s, v2.4s, v3.4s";
    CMGT_4S = 0x4ea0_3400 "cmgt v1.4s, v2.4s, v3.4s";
    SSHL_4S = 0x4ea0_4400 "sshl v1.4s, v2.4s, v3.4s";
    USHL_4S = 0x6ea0_4400 "ushl v1.4s, v2.4s, v3.4s";
    UMAXP_4S = 0x6ea0_a400 "umaxp v1.4s, v2.4s, v3.4s";
    UMINP_4S = 0x6ea0_ac00 "uminp v1.4s, v2.4s, v3.4s";
    SQADD_8H = 0x4e60_0c00 "sqadd v1.8h, v2.8h, v3.8h";
    SQSUB_8H = 0x4e60_2c00 "sqsub v1.8h, v2.8h, v3.8h";
    URHADD_8H = 0x6e60_1400 "urhadd v1.8h, v2.8h, v3.8h";
    UQADD_8H = 0x6e60_0c00 "uqadd v1.8h, v2.8h, v3.8h";
    UQADD_16B = 0x6e20_0c00 "uqadd v1.16b, v2.16b, v3.16b";
    UQSUB_8H = 0x6e60_2c00 "uqsub v1.8h, v2.8h, v3.8h";
    UQSUB_16B = 0x6e20_2c00 "uqsub v1.16b, v2.16b, v3.16b";
    ABS_4S = 0x4ea0_b800 "abs v1.4s, v2.4s";
    NEG_4S = 0x6ea0_b800 "neg v1.4s, v2.4s";
    ADDV_4S = 0x4eb1_b800 "addv s1, v2.4s";
    ADDV_8B = 0x0e31_b800 "addv b1, v2.8b";
    CMLT_ZERO_4S = 0x4ea0_a800 "cmlt v1.4s, v2.4s, #0x0";
    SMULL_4S = 0x0e60_c000 "smull v1.4s, v2.4h, v3.4h";
    SMULL2_4S = 0x4e60_c000 "smull2 v1.4s, v2.8h, v3.8h";
    UMULL_4S = 0x2e60_c000 "umull v1.4s, v2.4h, v3.4h";
    UMULL2_4S = 0x6e60_c000 "umull2 v1.4s, v2.8h, v3.8h";
    SMULL_2D = 0x0ea0_c000 "smull v1.2d, v2.2s, v3.2s";
    UMULL_2D = 0x2ea0_c000 "umull v1.2d, v2.2s, v3.2s";

    // Shifts. Adding to the field at bit 16 lengthens one to the left and shortens one to the right.
    SHL_4S = 0x4f20_5400 "shl v1.4s, v2.4s, #0x0";
    SHL_8H = 0x4f10_5400 "shl v1.8h, v2.8h, #0x0";
    SSHR_4S = 0x4f20_0400 "sshr v1.4s, v2.4s, #0x20";
    SSHR_8H = 0x4f10_0400 "sshr v1.8h, v2.8h, #0x10";
    USHR_4S = 0x6f20_0400 "ushr v1.4s, v2.4s, #0x20";
    USHR_8H = 0x6f10_0400 "ushr v1.8h, v2.8h, #0x10";
    RSHRN_15 = 0x0f11_8c00 "rshrn v1.4h, v2.4s, #0xf";
    RSHRN2_15 = 0x4f11_8c00 "rshrn2 v1.8h, v2.4s, #0xf";

    // Narrowing, widening and shuffles.
    SQXTN_4H = 0x0e61_4800 "sqxtn v1.4h, v2.4s";
    SQXTN2_8H = 0x4e61_4800 "sqxtn2 v1.8h, v2.4s";
    SQXTN_8B = 0x0e21_4800 "sqxtn v1.8b, v2.8h";
    SQXTN2_16B = 0x4e21_4800 "sqxtn2 v1.16b, v2.8h";
    SQXTUN_4H = 0x2e61_2800 "sqxtun v1.4h, v2.4s";
    SQXTUN2_8H = 0x6e61_2800 "sqxtun2 v1.8h, v2.4s";
    SQXTUN_8B = 0x2e21_2800 "sqxtun v1.8b, v2.8h";
    SQXTUN2_16B = 0x6e21_2800 "sqxtun2 v1.16b, v2.8h";
    XTN_4H = 0x0e61_2800 "xtn v1.4h, v2.4s";
    XTN_2S = 0x0ea1_2800 "xtn v1.2s, v2.2d";
    UXTL_4S = 0x2f10_a400 "ushll v1.4s, v2.4h, #0x0";
    UXTL_2D = 0x2f20_a400 "ushll v1.2d, v2.2s, #0x0";
    EXT_8 = 0x6e00_4000 "ext v1.16b, v2.16b, v3.16b, #0x8";
    TBL = 0x4e00_0000 "tbl v1.16b, {v2.16b}, v3.16b";
    REV64_4S = 0x4ea0_0800 "rev64 v1.4s, v2.4s";
    TRN1_4S = 0x4e80_2800 "trn1 v1.4s, v2.4s, v3.4s";
    TRN2_4S = 0x4e80_6800 "trn2 v1.4s, v2.4s, v3.4s";
    UZP1_4S = 0x4e80_1800 "uzp1 v1.4s, v2.4s, v3.4s";
    UZP2_4S = 0x4e80_5800 "uzp2 v1.4s, v2.4s, v3.4s";
    UZP2_8H = 0x4e40_5800 "uzp2 v1.8h, v2.8h, v3.8h";
    ZIP1_16B = 0x4e00_3800 "zip1 v1.16b, v2.16b, v3.16b";
    ZIP1_8H = 0x4e40_3800 "zip1 v1.8h, v2.8h, v3.8h";
    ZIP1_4S = 0x4e80_3800 "zip1 v1.4s, v2.4s, v3.4s";
    ZIP1_2D = 0x4ec0_3800 "zip1 v1.2d, v2.2d, v3.2d";
    ZIP2_16B = 0x4e00_7800 "zip2 v1.16b, v2.16b, v3.16b";
    ZIP2_8H = 0x4e40_7800 "zip2 v1.8h, v2.8h, v3.8h";
    ZIP2_4S = 0x4e80_7800 "zip2 v1.4s, v2.4s, v3.4s";
    ZIP2_2D = 0x4ec0_7800 "zip2 v1.2d, v2.2d, v3.2d";

    // Single lanes. The number of a 32-bit lane goes at bit 19.
    DUP_LANE = 0x4e04_0400 "mov v1.4s, v2.s[0]";
    DUP_SCALAR = 0x4e04_0c00 "dup v1.4s, w2";
    FMOV_IN = 0x9e67_0000 "fmov d1, x2";
    FMOV_OUT = 0x9e66_0000 "fmov x1, d2";
    FMOV_OUT_32 = 0x1e26_0000 "fmov w1, s2";
    SMOV_FIRST = 0x4e04_2c00 "smov x1, v2.s[0]";
    UMOV_HIGH = 0x4e18_3c00 "mov x1, v2.d[1]";

    // General registers.
    ADD = 0x8b00_0000 "add x1, x2, x3";
    SUB = 0xcb00_0000 "sub x1, x2, x3";
    MUL = 0x9b00_7c00 "mul x1, x2, x3";
    AND = 0x8a00_0000 "and x1, x2, x3";
    ORR = 0xaa00_0000 "orr x1, x2, x3";
    EOR = 0xca00_0000 "eor x1, x2, x3";
    LSL = 0x9ac0_2000 "lsl x1, x2, x3";
    LSR = 0x9ac0_2400 "lsr x1, x2, x3";
    ASR = 0x9ac0_2800 "asr x1, x2, x3";
    ADD_32 = 0x0b00_0000 "add w1, w2, w3";
    SUB_32 = 0x4b00_0000 "sub w1, w2, w3";
    ADD_LOW_WORD = 0x8b20_4000 "add x1, x2, w3";
    ADD_HIGH_WORD = 0x8b40_8000 "add x1, x2, x3, lsr #32";
    ADD_IMMEDIATE = 0x9100_0000 "add x1, x2, #0x0";
    SUB_IMMEDIATE = 0xd100_0000 "sub x1, x2, #0x0";
    AND_IMMEDIATE = 0x9200_0000 "and x1, x2, #0x100000001";
    ORR_IMMEDIATE = 0xb200_0000 "orr x1, x2, #0x100000001";
    EOR_IMMEDIATE = 0xd200_0000 "eor x1, x2, #0x100000001";
    SBFM = 0x9340_0000 "sbfx x1, x2, #0x0, #0x1";
    UBFM = 0xd340_0000 "ubfx x1, x2, #0x0, #0x1";
    CLZ = 0xdac0_1000 "clz x1, x2";
    RBIT = 0xdac0_0000 "rbit x1, x2";
    MOVK = 0xf280_0000 "movk x1, #0x0";
    MOVN = 0x9280_0000 "mov x1, #0xffffffffffffffff";
    MOVZ = 0xd280_0000 "mov x1, #0x0";
    CSEL = 0x9a80_0000 "csel x1, x2, x3, eq";
    CSET = 0x9a9f_07e0 "cset x1, ne";
    CMP = 0xeb00_001f "cmp x2, x3";
    CMP_32 = 0x6b00_001f "cmp w2, w3";
    CMP_IMMEDIATE = 0xf100_001f "cmp x2, #0x0";
    TST = 0xea00_001f "tst x2, x3";
    TST_IMMEDIATE = 0xf200_001f "tst x2, #0x100000001";
    BICS = 0xea20_001f "bics xzr, x2, x3";

    // Loads and stores with an offset, counted in their own size, at bit 10.
    LDRB = 0x3940_0000 "ldrb w1, [x2]";
    LDRH = 0x7940_0000 "ldrh w1, [x2]";
    LDRSW = 0xb980_0000 "ldrsw x1, [x2]";
    LDR_W = 0xb940_0000 "ldr w1, [x2]";
    LDR_X = 0xf940_0000 "ldr x1, [x2]";
    LDR_S = 0xbd40_0000 "ldr s1, [x2]";
    LDR_D = 0xfd40_0000 "ldr d1, [x2]";
    LDR_Q = 0x3dc0_0000 "ldr q1, [x2]";
    STRB = 0x3900_0000 "strb w1, [x2]";
    STRH = 0x7900_0000 "strh w1, [x2]";
    STR_W = 0xb900_0000 "str w1, [x2]";
    STR_X = 0xf900_0000 "str x1, [x2]";
    STR_S = 0xbd00_0000 "str s1, [x2]";
    STR_D = 0xfd00_0000 "str d1, [x2]";
    STR_Q = 0x3d80_0000 "str q1, [x2]";

    // Loads and stores with no offset.
    LD1R = 0x4d40_c800 "ld1r {v1.4s}, [x2]";
    LD1_S = 0x0d40_8000 "ld1 {v1.s}[0], [x2]";
    LD1_HIGH_D = 0x4d40_8400 "ld1 {v1.d}[1], [x2]";
    ST1_S = 0x0d00_8000 "st1 {v1.s}[0], [x2]";
    LDAXR = 0x885f_fc00 "ldaxr w1, [x2]";
    STLXR = 0x8800_fc00 "stlxr w3, w1, [x2]";

    // Control. Distances are counted in instructions.
    ADR = 0x1000_0000 "adr x1, $+0x0";
    B = 0x1400_0000 "b $+0x0";
    B_IF = 0x5400_0000 "b.eq $+0x0";
    CBNZ_32 = 0x3500_0000 "cbnz w1, $+0x0";
    TBZ = 0x3600_0000 "tbz w1, #0x0, $+0x0";
    DMB = 0xd503_3bbf "dmb ish";
    RET = 0xd65f_03c0 "ret";
}
