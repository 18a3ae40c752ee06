//! Finds the values that may hold a NaN made by arithmetic, whose sign and payload depend on the machine.
//!
//! Only those need to be made canonical. Bits that were only loaded, moved or computed as integers are the
//! same everywhere, and programs do pass integers through floats, so these are left as they are.

use crate::ir::{Binary, Code, FRAME_PARAM, Inst, Op, ScalarOp, Unary, Value};
use crate::lists::Lists;

fn is_canonicalization(op: Op) -> bool {
    matches!(op, Op::Unary(Unary::Canonical | Unary::Canonical64))
}

/// Turns each canonicalization that no computed NaN can reach into an alias.
pub fn drop_needless_canonicalizations(code: &mut Code) {
    if !code.insts.iter().any(|inst| is_canonicalization(inst.op)) {
        return;
    }
    let mut copies = Lists::new(code.insts.len());
    for (index, inst) in code.insts.iter().enumerate() {
        passed_on(inst).iter().for_each(|source| copies.push(source.index(), Value::at(index)));
    }
    for step in code.edges.iter().flat_map(|edge| &edge.moves) {
        copies.push(step.source.index(), step.phi);
    }
    let mut work: Vec<Value> =
        (0..code.insts.len()).map(Value::at).filter(|&value| is_source(code, value)).collect();
    let mut reached = vec![false; code.insts.len()];
    while let Some(value) = work.pop() {
        if !std::mem::replace(&mut reached[value.index()], true) {
            work.extend(copies.iter(value.index()));
        }
    }
    for inst in &mut code.insts {
        if is_canonicalization(inst.op) && !reached[inst.args[0].index()] {
            inst.op = Op::Alias;
        }
    }
}

fn is_source(code: &Code, value: Value) -> bool {
    let Inst { op, args: [mut pointer, ..] } = code.insts[value.index()];
    let Op::Load { .. } = op else { return op.is_float_arithmetic() };
    // Local arrays hold whatever was computed.
    while code.op(pointer) == Op::Scalar(ScalarOp::Add) {
        pointer = code.insts[pointer.index()].args[0];
    }
    code.op(pointer) == Op::Param(FRAME_PARAM)
}

/// The arguments whose lanes may come out whole, or with only the sign changed.
fn passed_on(inst: &Inst) -> &[Value] {
    use Binary::*;
    match inst.op {
        Op::Alias | Op::Groups(_) | Op::SwapOctets(_) => &inst.args[..1],
        Op::Select => &inst.args[1..],
        Op::Shuffle(_) | Op::Join(_) => &inst.args[..2],
        Op::Binary(MinF | MaxF | MinF64 | MaxF64 | And | Or | Xor | NotAnd) => &inst.args[..2],
        Op::Binary(ZipLow32 | ZipHigh32 | ZipLow64 | ZipHigh64) => &inst.args[..2],
        _ => &[],
    }
}
