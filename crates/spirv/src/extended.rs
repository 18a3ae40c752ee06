//! The GLSL.std.450 instructions, which are GLSL's built-in functions.

use spirv::GlslStd450Op as Standard;

use crate::expression::Operands::{Signed, Unchanged, Unsigned};
use crate::module::Instruction;
use crate::translator::Translator;
use crate::{Result, invalid};

impl Translator<'_> {
    /// Any statements that must come first, and the result.
    pub fn extended(&mut self, instruction: Instruction) -> Result<(String, String)> {
        use Standard::*;
        let [ty, id, _, number] = instruction.first()?;
        let (ty, operands) = (self.ty(ty)?, instruction.from(4));
        let op =
            Standard::from_u32(number).ok_or_else(|| invalid!("GLSL.std.450 has no instruction {number}"))?;
        let (conversion, function) = match op {
            ModfStruct => return self.pair(instruction, (Unchanged, "$A = modf($0, $B)"), operands),
            FrexpStruct => return self.pair(instruction, (Unchanged, "$A = frexp($0, $B)"), operands),
            Modf | Frexp => {
                let (value, place) = (self.text(instruction.at(4)?)?, self.place(instruction.at(5)?)?);
                let (scalar, size) = place.ty.shape()?;
                let (function, second) =
                    if op == Modf { ("modf", scalar) } else { ("frexp", scalar.integer(true)) };
                let call = format!(
                    "{} b{id};\n{} a{id} = {function}({value}, b{id});\n",
                    second.name(size),
                    ty.name
                );
                return Ok((
                    call + &self.store(&place, &format!("{}(b{id})", place.ty.name))?,
                    format!("a{id}"),
                ));
            }
            InterpolateAtCentroid | InterpolateAtSample | InterpolateAtOffset => {
                let (function, rest) = match op {
                    InterpolateAtCentroid => ("Centroid", ""),
                    InterpolateAtSample => ("Sample", ", int($0)"),
                    _ => ("Offset", ", $0"),
                };
                let (input, rest) = (
                    self.place(instruction.at(4)?)?.text,
                    self.fill_in((Unchanged, rest), instruction.from(5))?,
                );
                return Ok((String::new(), format!("interpolateAt{function}({input}{rest})")));
            }
            Ldexp => {
                let exponent = self.value(instruction.at(5)?)?.converted(Signed)?;
                return Ok((String::new(), format!("ldexp({}, {exponent})", self.text(instruction.at(4)?)?)));
            }
            Atan2 => (Unchanged, "atan".into()),
            InverseSqrt => (Unchanged, "inversesqrt".into()),
            MatrixInverse => (Unchanged, "inverse".into()),
            SmoothStep => (Unchanged, "smoothstep".into()),
            FaceForward => (Unchanged, "faceforward".into()),
            FindILsb => (Signed, "findLSB".into()),
            FindSMsb => (Signed, "findMSB".into()),
            FindUMsb => (Unsigned, "findMSB".into()),
            // The rest have GLSL's own names, some after a letter for the operands' type.
            FAbs | FSign | FMin | FMax | FClamp | FMix | NMin | NMax | NClamp => {
                (Unchanged, function_name(op, 1))
            }
            SAbs | SSign | SMin | SMax | SClamp => (Signed, function_name(op, 1)),
            UMin | UMax | UClamp => (Unsigned, function_name(op, 1)),
            PackDouble2x32 | UnpackSnorm2x16 | UnpackUnorm2x16 | UnpackHalf2x16 | UnpackSnorm4x8
            | UnpackUnorm4x8 => (Unsigned, function_name(op, 0)),
            _ => (Unchanged, function_name(op, 0)),
        };
        let arguments =
            operands.iter().map(|&id| self.value(id)?.converted(conversion)).collect::<Result<Vec<_>>>()?;
        Ok((String::new(), format!("{}({function}({}))", ty.name, arguments.join(", "))))
    }
}

fn function_name(op: Standard, skipped: usize) -> String {
    let name = format!("{op:?}");
    name[skipped..=skipped].to_lowercase() + &name[skipped + 1..]
}
