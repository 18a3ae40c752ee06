//! Constant folding and identities. Each rewrite holds for every input, infinities and signed zeros
//! included, except that dropping a float operation leaves a signalling NaN unquieted.

use std::array::from_fn;

use crate::builder::Builder;
use crate::eval;
use crate::ir::{Binary, Compare, Fma, Inst, Load, MAX_LANES, Op, ScalarOp, Shift, Unary, Value};
use crate::ranges::{is_non_negative, range_of};

const ONE: u32 = 1.0f32.to_bits();
const MINUS_ZERO: u32 = (-0.0f32).to_bits();
const ONES: u32 = u32::MAX;
/// The shuffles that take the low and the high words of doubles.
const EVEN_LANES: u8 = 0b10_00_10_00;
const ODD_LANES: u8 = 0b11_01_11_01;

impl Builder {
    fn inst(&self, value: Value) -> Inst {
        self.graph.code.insts[value.index()]
    }

    fn is_constant(&self, value: Value) -> bool {
        self.inst(value).op.is_constant()
    }

    /// Whether it is a constant that cannot compete with another operand's NaN.
    fn is_number(&self, value: Value) -> bool {
        self.splat_of(value).is_some_and(|bits| !f32::from_bits(bits).is_nan())
    }

    fn splat(&mut self, bits: u32) -> Value {
        self.emit(Op::Splat(bits), [])
    }

    fn int(&mut self, int: i64) -> Value {
        self.emit(Op::Int(int), [])
    }

    /// `x`, if the value is `!x`.
    fn complement_of(&self, value: Value) -> Option<Value> {
        let Inst { op, args: [x, ones, _] } = self.inst(value);
        (op == Op::Binary(Binary::Xor) && self.splat_of(ones) == Some(ONES)).then_some(x)
    }

    /// `(x, c)`, if the value is `x + c`.
    fn displacement_of(&self, value: Value) -> Option<(Value, i64)> {
        let Inst { op: Op::Scalar(ScalarOp::Add), args: [x, c, _] } = self.inst(value) else { return None };
        Some((x, self.int_of(c)?))
    }

    /// The arguments of two values, if these are `ops` of the same ones.
    fn shared_args(&self, values: [Value; 2], ops: [Op; 2]) -> Option<[Value; 3]> {
        let [first, second] = values.map(|value| self.inst(value));
        ([first.op, second.op] == ops && first.args == second.args).then_some(first.args)
    }

    /// Moves constants to the right, where machines take them, and into the offsets of addresses.
    pub fn normalize(&self, inst: &mut Inst) {
        let [a, b, _] = inst.args;
        let swap = match &mut inst.op {
            Op::Fma(Fma::MulAdd64) => false,
            Op::Binary(Binary::AddF | Binary::MulF) | Op::Fma(_) => self.is_number(a),
            Op::Binary(op) => op.commutes() && self.is_constant(a),
            Op::Scalar(op) => op.commutes() && self.is_constant(a),
            Op::Load { offset, .. } | Op::Store { offset, .. } => {
                if let Some((base, displacement)) = self.displacement_of(a)
                    && let Ok(sum) = i32::try_from(displacement.saturating_add(i64::from(*offset)))
                    && sum.unsigned_abs() < 1 << 30
                {
                    (inst.args[0], *offset) = (base, sum);
                }
                false
            }
            _ => false,
        };
        if swap {
            inst.args[..2].copy_from_slice(&[b, a]);
        }
    }

    /// A simpler value with the same result, if there is one.
    pub fn simplify(&mut self, inst: Inst) -> Option<Value> {
        let [a, b, c] = inst.args;
        match inst.op {
            // The builder begins with the parameters.
            Op::Param(index) => Some(Value(index.into())),
            Op::Load { .. } | Op::Splat(_) | Op::Constant(_) | Op::Int(_) => None,
            op if op.has_effect() => None,
            // A constant has the same bits on every machine.
            Op::Unary(Unary::Canonical | Unary::Canonical64) if self.is_constant(a) => Some(a),
            _ if inst.args().all(|arg| self.is_constant(arg)) => self.evaluate(inst),
            Op::Binary(op) => self.simplify_binary(op, a, b),
            Op::Scalar(op) => self.simplify_scalar(op, a, b),
            Op::Select => self.simplify_select(a, b, c),
            Op::Choose => self.int_of(a).map(|holds| if holds != 0 { b } else { c }),
            Op::Shift(_, 0) => Some(a),
            Op::Unary(Unary::UnsignedToFloat) if is_non_negative(&self.graph.code, a) => {
                Some(self.emit(Op::Unary(Unary::ToFloat), [a]))
            }
            Op::Fma(Fma::MulAdd) if self.splat_of(b) == Some(ONE) => {
                Some(self.emit(Op::Binary(Binary::AddF), [a, c]))
            }
            Op::Shuffle(pattern) if a == b && (pattern == 0b11_10_01_00 || self.is_uniform(a)) => Some(a),
            Op::Shuffle(pattern @ (EVEN_LANES | ODD_LANES)) => {
                let zips = [Binary::ZipLow32, Binary::ZipHigh32].map(Op::Binary);
                Some(self.shared_args([a, b], zips)?[usize::from(pattern == ODD_LANES)])
            }
            Op::Groups(_) | Op::SwapOctets(_) if self.is_uniform(a) => Some(a),
            Op::Join(_) if a == b => Some(a),
            Op::Broadcast => self.reload_as(a, &[Load::I32, Load::U32], Load::Broadcast),
            Op::FirstLane => {
                self.reload_as(a, &[Load::Broadcast], Load::I32).or_else(|| self.compare_scalars(a))
            }
            _ => None,
        }
    }

    fn evaluate(&mut self, inst: Inst) -> Option<Value> {
        let code = &self.graph.code;
        let op_at = |place: usize| inst.args().nth(place).map(|arg| code.op(arg));
        let vector = |place| op_at(place).and_then(|op| code.lanes_of(op)).unwrap_or_default();
        let int = |place| if let Some(Op::Int(int)) = op_at(place) { int } else { 0 };
        Some(match inst.op {
            Op::Broadcast => self.splat(int(0) as u32),
            Op::FirstLane => self.int((vector(0)[0] as i32).into()),
            Op::Signs => self.int(eval::signs(&vector(0)[..code.lanes])),
            Op::Scalar(_) | Op::Count(_) | Op::Compare(_) | Op::Choose => {
                self.int(eval::scalar(inst.op, int(0), int(1), int(2))?)
            }
            Op::Join(octets) => {
                let (low, high) = (vector(0), vector(1));
                self.vector_constant(from_fn(
                    |lane| if lane / 8 < octets.into() { low[lane] } else { high[lane] },
                ))
            }
            Op::SwapOctets(bit) => {
                let lanes = vector(0);
                self.vector_constant(from_fn(|lane| lanes[lane ^ (8 * usize::from(bit))]))
            }
            // The other operations treat each octet alike.
            op => {
                let (args, mut lanes) = ([0, 1, 2].map(vector), [0; MAX_LANES]);
                for (index, octet) in lanes[..code.lanes].as_chunks_mut::<8>().0.iter_mut().enumerate() {
                    let [a, b, c] = args.each_ref().map(|arg| &arg.as_chunks().0[index]);
                    *octet = eval::vector(op, a, b, c)?;
                }
                self.vector_constant(lanes)
            }
        })
    }

    /// Loads straight into the other register class.
    fn reload_as(&mut self, value: Value, from: &[Load], to: Load) -> Option<Value> {
        let Inst { op: Op::Load { kind, offset, ordered: false }, args } = self.inst(value) else {
            return None;
        };
        from.contains(&kind).then(|| self.emit(Op::Load { kind: to, offset, ordered: false }, [args[0]]))
    }

    /// The first lane of a comparison of broadcast integers, computed in general registers. The test of a
    /// counted loop is like this, and its branch should not wait for the vector unit.
    fn compare_scalars(&mut self, mask: Value) -> Option<Value> {
        let opposite = self.complement_of(mask);
        let Inst { op, args: [a, b, _] } = self.inst(opposite.unwrap_or(mask));
        let compare = match op {
            Op::Binary(Binary::Eq32) => Compare::Eq,
            Op::Binary(Binary::Gt32) => Compare::Gt,
            _ => return None,
        };
        let is_scalar = |value| {
            matches!(
                self.inst(value).op,
                Op::Splat(_) | Op::Broadcast | Op::Load { kind: Load::Broadcast, ordered: false, .. }
            )
        };
        if !is_scalar(a) || !is_scalar(b) {
            return None;
        }
        let [high, ones, zero] = [32, -1, 0].map(|int| self.int(int));
        // Only the low 32 bits count.
        let args = [a, b].map(|value| {
            let Inst { op, args: [scalar, ..] } = self.inst(value);
            let scalar = if op == Op::Broadcast { scalar } else { self.emit(Op::FirstLane, [value]) };
            self.emit(Op::Scalar(ScalarOp::Shl), [scalar, high])
        });
        let holds =
            self.emit(Op::Compare(if opposite.is_some() { compare.negated() } else { compare }), args);
        Some(self.emit(Op::Choose, [holds, ones, zero]))
    }

    /// A simpler comparison that holds just when `a` and `b` compare so.
    pub fn simplify_condition(&self, compare: Compare, [a, b]: [Value; 2]) -> Option<(Compare, [Value; 2])> {
        let Inst { op: Op::Choose, args: [holds, if_true, if_false] } = self.inst(a) else { return None };
        let Inst { op: Op::Compare(inner), args: [x, y, _] } = self.inst(holds) else { return None };
        let bound = self.int_of(b)?;
        match [self.int_of(if_true)?, self.int_of(if_false)?].map(|chosen| compare.holds(chosen, bound)) {
            [true, false] => Some((inner, [x, y])),
            [false, true] => Some((inner.negated(), [x, y])),
            _ => None,
        }
    }

    fn simplify_binary(&mut self, op: Binary, a: Value, b: Value) -> Option<Value> {
        use Binary::*;
        match (op, self.splat_of(b)) {
            (MulF | DivF, Some(ONE)) | (AddF, Some(MINUS_ZERO)) | (SubF, Some(0)) | (Mul32, Some(1)) => {
                Some(a)
            }
            (Add32 | Sub32 | Add16 | Sub16 | Or | Xor | MaxU32, Some(0)) | (And | MinU32, Some(ONES)) => {
                Some(a)
            }
            (And | Mul32 | Mul16 | MinU32 | NotAnd, Some(0)) | (Or, Some(ONES)) => Some(b),
            (And | Or | MinF | MaxF | Min32 | Max32 | MinU32 | MaxU32, _) if a == b => Some(a),
            (Xor | Sub32 | NotAnd | Gt32, _) if a == b => Some(self.splat(0)),
            (Eq32, _) if a == b => Some(self.splat(ONES)),
            (DivF, Some(bits)) if bits << 9 == 0 && f32::from_bits(bits).is_normal() => {
                let exact_reciprocal = self.splat(f32::from_bits(bits).recip().to_bits());
                Some(self.emit(Op::Binary(MulF), [a, exact_reciprocal]))
            }
            (Mul32, Some(power)) if power.is_power_of_two() => {
                Some(self.shift(Shift::Left32, a, power.ilog2()))
            }
            // Hashes of neighbouring cells, and addresses of neighbouring elements, then share the product.
            (Mul32, Some(factor)) => {
                let Inst { op: Op::Binary(Add32), args: [x, addend, _] } = self.inst(a) else { return None };
                let addend = self.splat(self.splat_of(addend)?.wrapping_mul(factor));
                let product = self.emit(Op::Binary(Mul32), [x, b]);
                Some(self.emit(Op::Binary(Add32), [product, addend]))
            }
            (ShlLanes, Some(count)) => Some(self.shift(Shift::Left32, a, count)),
            (ShrLanes, Some(count)) => Some(self.shift(Shift::Right32, a, count)),
            (SarLanes, Some(count)) => Some(self.shift(Shift::Arithmetic32, a, count)),
            (ZipLow32 | ZipHigh32, _) => {
                let words = [EVEN_LANES, ODD_LANES].map(Op::Shuffle);
                Some(self.shared_args([a, b], words)?[usize::from(op == ZipHigh32)])
            }
            (NeF, _) if a == b => range_of(&self.graph.code, a).map(|_| self.splat(0)),
            (Xor, Some(ONES)) => self.complement_of(a),
            (And, Some(mask)) => {
                let Op::Shift(Shift::Right32, count) = self.inst(a).op else { return None };
                (ONES.unbounded_shr(count.into()) & !mask == 0).then_some(a)
            }
            (And, None) => {
                let (negated, other) =
                    self.complement_of(a).map(|x| (x, b)).or(self.complement_of(b).map(|x| (x, a)))?;
                Some(self.emit(Op::Binary(NotAnd), [negated, other]))
            }
            (NotAnd, _) => {
                let kept = self.splat_of(a).map(|bits| self.splat(!bits)).or(self.complement_of(a))?;
                Some(self.emit(Op::Binary(And), [b, kept]))
            }
            _ => None,
        }
    }

    fn shift(&mut self, kind: Shift, value: Value, count: u32) -> Value {
        self.emit(Op::Shift(kind, count.min(32) as u8), [value])
    }

    fn simplify_select(&mut self, mask: Value, if_set: Value, if_clear: Value) -> Option<Value> {
        if if_set == if_clear {
            return Some(if_set);
        }
        if let Some(bits) = self.splat_of(mask) {
            return Some(if (bits as i32) < 0 { if_set } else { if_clear });
        }
        if let Some(opposite) = self.complement_of(mask) {
            return Some(self.emit(Op::Select, [opposite, if_clear, if_set]));
        }
        // A minimum that ignores NaN. The other way round, it is one instruction under a mask.
        if self.inst(mask) == Inst::new(Op::Binary(Binary::NeF), [self.inst(mask).args[0]; 2])
            && matches!(self.inst(if_clear), Inst { op: Op::Binary(Binary::MinF | Binary::MaxF), args } if args[0] == if_set)
        {
            let is_number = self.emit(Op::Binary(Binary::EqF), [self.inst(mask).args[0]; 2]);
            return Some(self.emit(Op::Select, [is_number, if_clear, if_set]));
        }
        // Repeated assignments under one execution mask: only the last counts.
        let Inst { op, args: [inner_mask, _, original] } = self.inst(if_clear);
        (op == Op::Select && inner_mask == mask).then(|| self.emit(Op::Select, [mask, if_set, original]))
    }

    fn simplify_scalar(&mut self, op: ScalarOp, a: Value, b: Value) -> Option<Value> {
        use ScalarOp::*;
        let (op, a, constant) = match (op, self.int_of(b)?) {
            (Add | Sub | Or | Xor | Shl | Shr | Sar, 0) | (Mul, 1) | (And, -1) => return Some(a),
            (Mul | And | MinU, 0) => return Some(b),
            (Sub, constant) => (Add, a, constant.wrapping_neg()),
            (Mul, power) if power.count_ones() == 1 => (Shl, a, power.trailing_zeros().into()),
            (Add, constant) => {
                let (base, displacement) = self.displacement_of(a)?;
                (Add, base, displacement.wrapping_add(constant))
            }
            _ => return None,
        };
        let constant = self.int(constant);
        Some(self.emit(Op::Scalar(op), [a, constant]))
    }
}
