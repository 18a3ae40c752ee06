//! Every opcode, with every kind of operand, read back by an independent decoder. This runs on any CPU.

use iced_x86::{Decoder, DecoderOptions, Instruction, OpKind, Register};

use super::encode::{
    Access, Displacement, FIRST_MASK, FIRST_VECTOR, Form, Length, Opcode, Operand, Operands, WriteMask,
};
use super::opcodes::{self, *};
use crate::native::layout::Assembler;
use crate::native::registers::Reg;

/// Mnemonics that EVEX or a register operand changes.
const OTHER_NAMES: [(&str, &str); 10] = [
    ("VPAND", "VPANDD"),
    ("VPANDN", "VPANDND"),
    ("VPOR", "VPORD"),
    ("VPXOR", "VPXORD"),
    ("VROUNDPS", "VRNDSCALEPS"),
    ("VROUNDPD", "VRNDSCALEPD"),
    ("VBROADCASTF128", "VBROADCASTF32X4"),
    ("VEXTRACTF128", "VEXTRACTF32X4"),
    ("VINSERTF128", "VINSERTF32X4"),
    ("VMOVHPS", "VMOVLHPS"),
];

/// `None` if the CPU would refuse it.
fn round_trip(name: &str, opcode: Opcode, length: Length, operands: Operands) -> Option<Instruction> {
    let mut out = Assembler::new(0, 0);
    opcode.encode(&mut out, length, operands);
    let decoded = Some(Decoder::new(64, &out.bytes, DecoderOptions::NONE).decode())
        .filter(|inst| !inst.is_invalid())?;
    let (mnemonic, expected) = (format!("{:?}", decoded.mnemonic()).to_uppercase(), name.split('_').next()?);
    assert!(
        mnemonic == expected || OTHER_NAMES.contains(&(expected, &mnemonic)),
        "{name} decodes as {mnemonic}"
    );
    assert_eq!(decoded.len(), out.bytes.len(), "{name}");
    Some(decoded)
}

fn lengths(opcode: Opcode) -> &'static [Length] {
    if matches!(opcode.form, Form::Either | Form::Evex) {
        &[Length::Ymm, Length::Zmm]
    } else {
        &[Length::Ymm]
    }
}

fn registers(inst: &Instruction) -> Vec<Register> {
    let operands = (0..inst.op_count()).filter(|&operand| inst.op_kind(operand) == OpKind::Register);
    operands.map(|operand| inst.op_register(operand)).collect()
}

fn vector(number: u8) -> Reg {
    Reg(FIRST_VECTOR + number)
}

/// What goes in the `reg` field of opcodes that continue there.
fn digit(opcode: Opcode) -> Option<Reg> {
    match opcode {
        VPSRLD_OR_OTHER_SHIFT | VPSRLW_OR_OTHER_SHIFT => Some(Reg(2)),
        MOV_IMMEDIATE => Some(Reg(0)),
        _ => None,
    }
}

#[test]
fn registers_land_in_their_fields() {
    for &(name, opcode) in opcodes::ALL {
        let count = if matches!(opcode.form, Form::Either | Form::Evex) { 32 } else { 16 };
        for &length in lengths(opcode) {
            let decode = |[reg, vvvv, rm]: [u8; 3]| {
                let operands = Operands::three(
                    digit(opcode).unwrap_or(vector(reg)),
                    vector(vvvv),
                    Operand::Reg(vector(rm)),
                );
                round_trip(name, opcode, length, operands).map(|inst| registers(&inst))
            };
            // Distinct numbers show which operand each field is, if the instruction has the field.
            let Some(known) = decode([1, 2, 3]).or_else(|| decode([1, 0, 3])) else {
                assert!(opcode.access != Access::Nothing, "{name} has no valid form");
                continue;
            };
            let fields = [1, 2, 3].map(|number| known.iter().position(|reg| reg.number() == number));
            for (field, operand) in (0..3).filter_map(|field| Some((field, fields[field]?))) {
                let limit = match known[operand] {
                    reg if reg.is_k() => 8,
                    reg if reg.is_gpr() => 16,
                    _ => count,
                };
                for number in 0..limit {
                    let mut numbers = [1, if fields[1].is_some() { 2 } else { 0 }, 3];
                    numbers[field] = number;
                    let reg = decode(numbers)
                        .unwrap_or_else(|| panic!("{name} {length:?} {numbers:?} is invalid"))[operand];
                    assert_eq!(
                        reg.full_register().number(),
                        usize::from(number),
                        "{name} {length:?} {numbers:?}"
                    );
                    assert_eq!(reg.size(), known[operand].size(), "{name} {length:?} {numbers:?}");
                }
            }
        }
    }
}

#[test]
fn addresses_keep_their_displacement_when_it_is_compressed() {
    let offsets =
        [0, 1, 4, -8, 16, 32, 64, 127, 128, -128, -129, 508, 512, 2032, 4064, 8128, 8192, -8192, i32::MIN];
    for &(name, opcode) in opcodes::ALL.iter().filter(|(_, opcode)| opcode.access != Access::Nothing) {
        for (&length, (turn, offset)) in
            lengths(opcode).iter().flat_map(|length| (0..).zip(offsets).map(move |case| (length, case)))
        {
            let (base, index, scale) =
                (turn % 16, [None, Some(Reg(1)), Some(Reg(12))][usize::from(turn % 3)], turn % 4);
            let decode = |reg: u8, rm| {
                round_trip(name, opcode, length, Operands::two(digit(opcode).unwrap_or(vector(reg)), rm))
            };
            let memory = Operand::Memory(Reg(base), index, Displacement { scale, offset });
            // A high register forces EVEX, where one is allowed.
            let high = (opcode.form == Form::Either).then(|| decode(17, memory)).flatten();
            let low = decode(1, memory).unwrap_or_else(|| panic!("{name} {length:?} {memory:?} is invalid"));
            for inst in high.into_iter().chain([low]) {
                let decoded_index = (inst.memory_index() != Register::None)
                    .then(|| (inst.memory_index().number(), inst.memory_index_scale()));
                assert_eq!(
                    (inst.memory_base().number(), decoded_index, inst.memory_displacement64() as i64),
                    (base.into(), index.map(|index| (index.index(), 1 << scale)), offset.into()),
                    "{name} {length:?}"
                );
            }
            if opcode.access == Access::Lanes {
                let inst = decode(1, Operand::Broadcast(Reg(base), offset))
                    .unwrap_or_else(|| panic!("{name} cannot broadcast"));
                assert!(inst.is_broadcast() && inst.memory_size().element_size() == 4, "{name}");
                assert_eq!(inst.memory_displacement64() as i64, offset.into(), "{name} {length:?}");
            }
        }
    }
}

#[test]
fn write_masks_merge_or_zero() {
    for number in 1..8 {
        let mask = Reg(FIRST_MASK + number);
        for (mask, zeroes) in [(WriteMask::Merge(mask), false), (WriteMask::Zero(mask), true)] {
            let operands =
                Operands { mask, ..Operands::three(vector(1), vector(2), Operand::Reg(vector(3))) };
            let inst = round_trip("VADDPS", VADDPS, Length::Ymm, operands).expect("a valid instruction");
            assert_eq!((inst.op_mask().number(), inst.zeroing_masking()), (number.into(), zeroes));
        }
    }
}
