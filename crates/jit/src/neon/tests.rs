//! Every opcode, immediate and addressing mode, read back by an independent decoder. This runs on any CPU.

use yaxpeax_arch::{Decoder, U8Reader};
use yaxpeax_arm::armv8::a64::InstDecoder;

use super::encode::{Displacement, Extend, UNUSED, access, emit, for_lane, load_int, logical_immediate};
use super::opcodes::{self, *};
use crate::native::layout::Assembler;
use crate::native::registers::Reg;

fn disassemble(write: impl FnOnce(&mut Assembler)) -> String {
    let mut out = Assembler::new(0, 0);
    write(&mut out);
    let decode = |word| {
        InstDecoder::default()
            .decode(&mut U8Reader::new(word))
            .map_or("invalid".into(), |inst| inst.to_string())
    };
    out.bytes.chunks(4).map(decode).collect::<Vec<_>>().join("; ")
}

#[test]
fn each_opcode_is_what_the_table_says() {
    let mut wrong = Vec::new();
    for &(opcode, text) in opcodes::ALL {
        let words = || text.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '.').skip(1);
        let names = |number: u8| {
            words().any(|word| {
                word.split('.').next().and_then(|name| name.get(1..)) == Some(&number.to_string())
            })
        };
        let [d, n, m] = [1, 2, 3].map(|number| if names(number) { Reg(number) } else { UNUSED });
        let decoded = disassemble(|out| emit(out, opcode, d, n, m));
        wrong.extend((decoded != text).then_some((text, decoded)));
    }
    assert_eq!(wrong, []);
}

#[test]
fn every_logical_immediate_is_found() {
    for (size, ones) in
        [2, 4, 8, 16, 32, 64].into_iter().flat_map(|size| (1..size).map(move |ones| (size, ones)))
    {
        let repeated =
            (0..64 / size).fold(0, |bits, element| bits | u64::MAX >> (64 - ones) << (element * size));
        for bits in (0..size).map(|rotation| repeated.rotate_left(rotation)) {
            let field = logical_immediate(bits).expect("the pattern fits");
            assert_eq!(
                disassemble(|out| emit(out, AND_IMMEDIATE | field, Reg(1), Reg(2), UNUSED)),
                format!("and x1, x2, #{bits:#x}")
            );
        }
    }
    assert_eq!([0, u64::MAX, 5, 0x1_0000_0003].map(logical_immediate), [None; 4]);
}

#[test]
fn integers_take_one_instruction_for_each_unusual_quarter() {
    let load = |int| disassemble(|out| load_int(out, Reg(1), int));
    assert_eq!(load(0x5_0000), "mov x1, #0x50000");
    assert_eq!(load(-2), "mov x1, #0xfffffffffffffffe");
    assert_eq!(load(0x7_0000_0009), "mov x1, #0x9; movk x1, #0x7, lsl #32");
}

#[test]
fn addresses_take_the_shortest_mode() {
    let index = Some(Reg(3));
    for (opcode, index, extend, offset, expected) in [
        (LDR_Q, None, Extend::Shift(0), 0xfff0, "ldr q1, [x2, #0xfff0]"),
        (STR_Q, None, Extend::Shift(0), -3, "stur q1, [x2, #-0x3]"),
        (LDR_W, None, Extend::Shift(0), 0x101, "add x16, x2, #0x101; ldr w1, [x16]"),
        (LDRB, None, Extend::Shift(0), 0x1001, "mov x16, #0x1001; add x16, x2, x16; ldrb w1, [x16]"),
        (LDR_X, index, Extend::Shift(3), 0, "ldr x1, [x2, x3, lsl #3]"),
        (LDR_X, index, Extend::Shift(2), 8, "add x16, x2, x3, lsl #2; ldr x1, [x16, #0x8]"),
        (LDR_S, index, Extend::LowWord, 0, "ldr s1, [x2, w3, uxtw]"),
        (for_lane(LD1_S, 3), index, Extend::HighWord, 0, "add x16, x2, x3, lsr #32; ld1 {v1.s}[3], [x16]"),
        (LD1R, None, Extend::Shift(0), -4, "sub x16, x2, #0x4; ld1r {v1.4s}, [x16]"),
    ] {
        assert_eq!(
            disassemble(|out| access(out, opcode, Reg(1), Reg(2), index, Displacement { extend, offset })),
            expected
        );
    }
}
