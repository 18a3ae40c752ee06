//! The IR has no type for masks: a comparison gives a vector, and a selection reads a vector's signs.
//! These analyses find the vectors that one bit a lane can stand for.

use crate::ir::{Binary, Code, Flow, Inst, Op, Shift, Value};

pub fn is_comparison(op: Op) -> bool {
    use Binary::*;
    matches!(op, Op::Binary(LtF | LeF | GtF | GeF | EqF | NeF | Eq32 | Gt32))
}

/// The arguments, if each bit of the result depends only on the same bit of these.
fn bitwise_args(inst: &Inst) -> &[Value] {
    match inst.op {
        Op::Binary(Binary::And | Binary::Or | Binary::Xor | Binary::NotAnd) => &inst.args[..2],
        Op::Select => &inst.args[1..],
        _ => &[],
    }
}

/// Sets each value's flag to what `rule` says, and each phi's if any of its sources has it. A flag that is
/// set must stay so when others are.
fn propagate(
    code: &Code,
    allowed: impl Fn(Value) -> bool,
    rule: impl Fn(&Inst, &[bool]) -> bool,
) -> Vec<bool> {
    let mut flags = vec![false; code.insts.len()];
    let mut is_stale = true;
    while std::mem::take(&mut is_stale) {
        for (position, inst) in code.insts.iter().enumerate() {
            if inst.op.edge().is_none() {
                flags[position] |= rule(inst, &flags) && allowed(Value::at(position));
            }
            for step in code.moves(inst.op) {
                if flags[step.source.index()] && !flags[step.phi.index()] && allowed(step.phi) {
                    flags[step.phi.index()] = true;
                    is_stale |= step.phi.index() < position;
                }
            }
        }
    }
    flags
}

/// For each value, whether some lane may be neither zero nor all ones.
pub fn find_non_boolean(code: &Code) -> Vec<bool> {
    let is_mixed = |bits: &u32| !matches!(*bits, 0 | u32::MAX);
    propagate(
        code,
        |_| true,
        |inst, flags| {
            let any = |args: &[Value]| args.iter().any(|arg| flags[arg.index()]);
            match inst.op {
                Op::Phi(_) | Op::Shift(Shift::Arithmetic32, 31..) => false,
                Op::Binary(Binary::LtF64 | Binary::LeF64 | Binary::EqF64) => false,
                Op::Splat(bits) => is_mixed(&bits),
                Op::Constant(entry) => code.constants[entry as usize].iter().any(is_mixed),
                Op::Shuffle(_) | Op::Join(_) | Op::Binary(Binary::ZipLow32 | Binary::ZipHigh32) => {
                    any(&inst.args[..2])
                }
                op => match bitwise_args(inst) {
                    [] => !is_comparison(op),
                    args => any(args),
                },
            }
        },
    )
}

/// For each value, whether something depends on more than the signs of its lanes.
fn find_used_whole(code: &Code) -> Vec<bool> {
    use crate::ir::{Load, Store};
    let mut flags = vec![false; code.insts.len()];
    loop {
        for (position, inst) in code.insts.iter().enumerate().rev() {
            let mut mark = |value: Value, is_whole: bool| flags[value.index()] |= is_whole;
            match inst.op {
                Op::Signs | Op::Load { kind: Load::Masked, .. } => {}
                Op::Store { kind: Store::Masked, .. } => mark(inst.args[2], true),
                _ if bitwise_args(inst).is_empty() => inst.args().for_each(|arg| mark(arg, true)),
                _ => bitwise_args(inst).iter().for_each(|arg| flags[arg.index()] |= flags[position]),
            }
            code.moves(inst.op).iter().for_each(|step| flags[step.source.index()] |= flags[step.phi.index()]);
        }
        let mut moves = code.edges.iter().flat_map(|edge| &edge.moves);
        if moves.all(|step| flags[step.source.index()] || !flags[step.phi.index()]) {
            return flags;
        }
    }
}

/// For each value, whether it belongs in a mask register: it comes from a comparison by logic alone, and
/// loses nothing that is used by shrinking to its signs.
pub fn find_masks(code: &Code, non_boolean: &[bool]) -> Vec<bool> {
    let used_whole = find_used_whole(code);
    propagate(
        code,
        |value| !non_boolean[value.index()] || !used_whole[value.index()],
        |inst, flags| is_comparison(inst.op) || bitwise_args(inst).iter().any(|arg| flags[arg.index()]),
    )
}
