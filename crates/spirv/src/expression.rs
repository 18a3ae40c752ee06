//! Arithmetic, conversions and composites. In SPIR-V the instruction says whether integers are signed, and in GLSL
//! their type does, so operands and results are converted.

use spirv::Op;

use crate::Result;
use crate::module::{Id, Instruction};
use crate::translator::{Translator, Value};
use crate::types::{Kind, Scalar};

/// What an instruction's operands are converted to.
#[derive(Clone, Copy)]
pub enum Operands {
    Unchanged,
    Signed,
    Unsigned,
}
use Operands::*;

/// Each instruction that is one GLSL expression, in which `$n` is its nth operand.
fn template(op: Op, is_vector: bool) -> Option<(Operands, &'static str)> {
    use Op::*;
    let compare = |scalar, vector| if is_vector { vector } else { scalar };
    Some(match op {
        FNegate => (Unchanged, "-$0"),
        FAdd => (Unchanged, "$0 + $1"),
        FSub => (Unchanged, "$0 - $1"),
        FMul | VectorTimesScalar | MatrixTimesScalar | VectorTimesMatrix | MatrixTimesVector
        | MatrixTimesMatrix => (Unchanged, "$0 * $1"),
        FDiv => (Unchanged, "$0 / $1"),
        FMod => (Unchanged, "mod($0, $1)"),
        FRem => (Unchanged, "$0 - $1 * trunc($0 / $1)"),
        SNegate => (Signed, "-$0"),
        IAdd => (Signed, "$0 + $1"),
        ISub => (Signed, "$0 - $1"),
        IMul => (Signed, "$0 * $1"),
        SDiv => (Signed, "$0 / $1"),
        UDiv => (Unsigned, "$0 / $1"),
        UMod => (Unsigned, "$0 % $1"),
        SRem => (Signed, "sign($0) * (abs($0) % abs($1))"),
        SMod => (Signed, "sign($1) * ((sign($1) * sign($0) * (abs($0) % abs($1)) + abs($1)) % abs($1))"),
        Not => (Signed, "~$0"),
        BitwiseAnd => (Signed, "$0 & $1"),
        BitwiseOr => (Signed, "$0 | $1"),
        BitwiseXor => (Signed, "$0 ^ $1"),
        ShiftLeftLogical => (Signed, "$0 << $1"),
        ShiftRightArithmetic => (Signed, "$0 >> $1"),
        ShiftRightLogical => (Unsigned, "$0 >> $1"),
        BitFieldInsert => (Signed, "bitfieldInsert($0, $1, $2, $3)"),
        BitFieldSExtract => (Signed, "bitfieldExtract($0, $1, $2)"),
        BitFieldUExtract => (Unsigned, "bitfieldExtract($0, int($1), int($2))"),
        BitReverse => (Signed, "bitfieldReverse($0)"),
        BitCount => (Signed, "bitCount($0)"),
        CopyObject | FConvert | ConvertFToS | ConvertFToU => (Unchanged, "$0"),
        SConvert | ConvertSToF => (Signed, "$0"),
        UConvert | ConvertUToF => (Unsigned, "$0"),
        Dot => (Unchanged, "dot($0, $1)"),
        OuterProduct => (Unchanged, "outerProduct($0, $1)"),
        Transpose => (Unchanged, "transpose($0)"),
        VectorExtractDynamic => (Unchanged, "$0[$1]"),
        Any => (Unchanged, "any($0)"),
        All => (Unchanged, "all($0)"),
        IsNan => (Unchanged, "isnan($0)"),
        IsInf => (Unchanged, "isinf($0)"),
        LogicalNot => (Unchanged, compare("!$0", "not($0)")),
        LogicalAnd => (Unchanged, compare("$0 && $1", "mix($0, $1, $0)")),
        LogicalOr => (Unchanged, compare("$0 || $1", "mix($1, $0, $0)")),
        LogicalEqual | FOrdEqual => (Unchanged, compare("$0 == $1", "equal($0, $1)")),
        LogicalNotEqual | FUnordNotEqual => (Unchanged, compare("$0 != $1", "notEqual($0, $1)")),
        FOrdNotEqual => {
            (Unchanged, compare("$0 < $1 || $0 > $1", "notEqual(lessThan($0, $1), greaterThan($0, $1))"))
        }
        FUnordEqual => {
            (Unchanged, compare("!($0 < $1 || $0 > $1)", "equal(lessThan($0, $1), greaterThan($0, $1))"))
        }
        FUnordLessThan => (Unchanged, compare("!($0 >= $1)", "not(greaterThanEqual($0, $1))")),
        FUnordGreaterThan => (Unchanged, compare("!($0 <= $1)", "not(lessThanEqual($0, $1))")),
        FUnordLessThanEqual => (Unchanged, compare("!($0 > $1)", "not(greaterThan($0, $1))")),
        FUnordGreaterThanEqual => (Unchanged, compare("!($0 < $1)", "not(lessThan($0, $1))")),
        IEqual => (Signed, compare("$0 == $1", "equal($0, $1)")),
        INotEqual => (Signed, compare("$0 != $1", "notEqual($0, $1)")),
        FOrdLessThan => (Unchanged, compare("$0 < $1", "lessThan($0, $1)")),
        FOrdGreaterThan => (Unchanged, compare("$0 > $1", "greaterThan($0, $1)")),
        FOrdLessThanEqual => (Unchanged, compare("$0 <= $1", "lessThanEqual($0, $1)")),
        FOrdGreaterThanEqual => (Unchanged, compare("$0 >= $1", "greaterThanEqual($0, $1)")),
        SLessThan => (Signed, template(FOrdLessThan, is_vector)?.1),
        SGreaterThan => (Signed, template(FOrdGreaterThan, is_vector)?.1),
        SLessThanEqual => (Signed, template(FOrdLessThanEqual, is_vector)?.1),
        SGreaterThanEqual => (Signed, template(FOrdGreaterThanEqual, is_vector)?.1),
        ULessThan => (Unsigned, template(FOrdLessThan, is_vector)?.1),
        UGreaterThan => (Unsigned, template(FOrdGreaterThan, is_vector)?.1),
        ULessThanEqual => (Unsigned, template(FOrdLessThanEqual, is_vector)?.1),
        UGreaterThanEqual => (Unsigned, template(FOrdGreaterThanEqual, is_vector)?.1),
        DPdx => (Unchanged, "dFdx($0)"),
        DPdy => (Unchanged, "dFdy($0)"),
        Fwidth => (Unchanged, "fwidth($0)"),
        DPdxFine => (Unchanged, "dFdxFine($0)"),
        DPdyFine => (Unchanged, "dFdyFine($0)"),
        FwidthFine => (Unchanged, "fwidthFine($0)"),
        DPdxCoarse => (Unchanged, "dFdxCoarse($0)"),
        DPdyCoarse => (Unchanged, "dFdyCoarse($0)"),
        FwidthCoarse => (Unchanged, "fwidthCoarse($0)"),
        SubgroupAllKHR => (Unchanged, "allInvocations($0)"),
        SubgroupAnyKHR => (Unchanged, "anyInvocation($0)"),
        SubgroupAllEqualKHR => (Unchanged, "allInvocationsEqual($0)"),
        _ => return None,
    })
}

impl Value {
    pub fn converted(&self, operands: Operands) -> Result<String> {
        if matches!(operands, Unchanged) {
            return Ok(self.text.clone());
        }
        let (scalar, size) = self.ty.shape()?;
        let wanted = scalar.integer(matches!(operands, Signed));
        Ok(if wanted == scalar { self.text.clone() } else { format!("{}({})", wanted.name(size), self.text) })
    }

    fn component(&self, index: u32) -> String {
        if self.ty.element().is_some() { format!("{}[{index}]", self.text) } else { self.text.clone() }
    }

    /// Its bits, as `uint`s.
    fn words(&self) -> Result<Vec<String>> {
        let (scalar, size) = self.ty.shape()?;
        let words = |component: String| match scalar {
            Scalar::Float => vec![format!("floatBitsToUint({component})")],
            Scalar::Double => ["x", "y"].map(|half| format!("unpackDouble2x32({component}).{half}")).into(),
            Scalar::Int64 | Scalar::Uint64 => {
                ["x", "y"].map(|half| format!("unpackUint2x32(uint64_t({component})).{half}")).into()
            }
            Scalar::Bool | Scalar::Int | Scalar::Uint => vec![format!("uint({component})")],
        };
        Ok((0..size).flat_map(|index| words(self.component(index))).collect())
    }
}

impl Translator<'_> {
    pub fn fill_in(&self, (operands, template): (Operands, &str), ids: &[Id]) -> Result<String> {
        let mut text = template.to_owned();
        for (index, &id) in ids.iter().enumerate().take(4) {
            text = text.replace(&format!("${index}"), &self.value(id)?.converted(operands)?);
        }
        Ok(text)
    }

    /// The result of an instruction that only computes.
    pub fn expression(&self, instruction: Instruction) -> Result<String> {
        let (ty, operands) = (self.ty(instruction.at(0)?)?, instruction.from(2));
        let operand = |index: usize| self.value(instruction.at(2 + index)?);
        let arguments = match instruction.op {
            Op::Undef => return self.zero(&ty),
            Op::CompositeExtract => return Ok(self.part_of(operand(0)?, instruction.from(3))?.text),
            Op::CopyObject | Op::CopyLogical => return Ok(operand(0)?.text),
            Op::Select if operand(0)?.ty.element().is_none() => {
                return self.fill_in((Unchanged, "$0 ? $1 : $2"), operands);
            }
            Op::Select => self.fill_in((Unchanged, "mix($2, $1, $0)"), operands)?,
            Op::CompositeConstruct => self.list(operands)?,
            Op::CompositeInsert => {
                return self.with_part(operand(1)?, instruction.from(4), &operand(0)?.text);
            }
            Op::VectorInsertDynamic => {
                let (vector, new, index) = (operand(0)?, operand(1)?.text, operand(2)?.converted(Signed)?);
                let pick = |at| format!("{index} == {at} ? {new} : {}", vector.component(at));
                Vec::from_iter((0..ty.shape()?.1).map(pick)).join(", ")
            }
            Op::VectorShuffle => {
                let (first, second) = (operand(0)?, operand(1)?);
                let size = first.ty.shape()?.1;
                let pick = |&index: &u32| match index {
                    u32::MAX => first.component(0),
                    _ => index
                        .checked_sub(size)
                        .map_or_else(|| first.component(index), |index| second.component(index)),
                };
                Vec::from_iter(instruction.from(4).iter().take(4).map(pick)).join(", ")
            }
            Op::Bitcast => {
                let (scalar, words) = (ty.shape()?.0, operand(0)?.words()?);
                let component = |words: &[String]| match scalar {
                    Scalar::Float => format!("uintBitsToFloat({})", words[0]),
                    Scalar::Double => format!("packDouble2x32(uvec2({}))", words.join(", ")),
                    Scalar::Int64 | Scalar::Uint64 => format!("packUint2x32(uvec2({}))", words.join(", ")),
                    Scalar::Bool | Scalar::Int | Scalar::Uint => words[0].clone(),
                };
                Vec::from_iter(words.chunks(scalar.bytes() as usize / 4).map(component)).join(", ")
            }
            Op::QuantizeToF16 => {
                let (value, size) = (operand(0)?, ty.shape()?.1);
                Vec::from_iter(
                    (0..size)
                        .map(|at| format!("unpackHalf2x16(packHalf2x16(vec2({}))).x", value.component(at))),
                )
                .join(", ")
            }
            op => match template(op, matches!(ty.kind, Kind::Vector(..))) {
                Some(template) => self.fill_in(template, operands)?,
                None => return instruction.unsupported(),
            },
        };
        Ok(format!("{}({arguments})", ty.name))
    }

    fn part_of(&self, whole: Value, indices: &[u32]) -> Result<Value> {
        indices.iter().try_fold(whole, |Value { text, ty }, &index| {
            ty.part(index).map(|(selector, ty)| Value { text: text + &selector, ty })
        })
    }

    /// A copy of `whole` with one part replaced.
    fn with_part(&self, whole: Value, indices: &[u32], new: &str) -> Result<String> {
        let Some((&replaced, deeper)) = indices.split_first() else { return Ok(new.into()) };
        let count = match &whole.ty.kind {
            Kind::Vector(_, count) | Kind::Matrix(_, count) | Kind::Array(_, Some(count)) => *count,
            Kind::Struct(members) => members.len() as u32,
            _ => 0,
        };
        self.spend((count as usize).saturating_mul(whole.text.len() + 32))?;
        let part = |index| {
            let part = self.part_of(whole.clone(), &[index])?;
            if index == replaced { self.with_part(part, deeper, new) } else { Ok(part.text) }
        };
        Ok(format!("{}({})", whole.ty.name, (0..count).map(part).collect::<Result<Vec<_>>>()?.join(", ")))
    }

    /// An instruction whose result is a pair, which GLSL gives through `out` parameters. `$A` and `$B` are those.
    pub fn pair(
        &self,
        instruction: Instruction,
        template: (Operands, &str),
        operands: &[Id],
    ) -> Result<(String, String)> {
        let (ty, id) = (self.ty(instruction.at(0)?)?, instruction.at(1)?);
        let (mut statements, mut results) = (String::new(), Vec::new());
        for (index, half) in [(0, "a"), (1, "b")] {
            let member = ty.part(index)?.1;
            let (scalar, size) = member.shape()?;
            let is_integer = matches!(scalar, Scalar::Int | Scalar::Uint);
            let scalar = if is_integer { scalar.integer(!matches!(template.0, Unsigned)) } else { scalar };
            statements += &format!("{} {half}{id};\n", scalar.name(size));
            results.push(format!("{}({half}{id})", member.name));
        }
        let call = self
            .fill_in(template, operands)?
            .replace("$A", &format!("a{id}"))
            .replace("$B", &format!("b{id}"));
        Ok((format!("{statements}{call};\n"), format!("{}({})", ty.name, results.join(", "))))
    }
}
