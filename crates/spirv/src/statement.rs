//! The instructions inside a block, each as GLSL statements.

use std::collections::BTreeSet;

use spirv::Op;

use crate::Result;
use crate::expression::Operands::{Signed, Unsigned};
use crate::memory::{Place, Root};
use crate::module::{Id, Instruction};
use crate::translator::{Translator, Value};
use crate::types::Kind;

/// The variables of the function being written.
#[derive(Default)]
pub struct Locals {
    /// The values that are used outside their own block, and so cannot be declared in it.
    pub far_reaching: BTreeSet<Id>,
    pub declarations: BTreeSet<String>,
}

impl Translator<'_> {
    pub fn statement(&mut self, instruction: Instruction, locals: &mut Locals) -> Result<String> {
        use Op::*;
        Ok(match instruction.op {
            Nop | Line | NoLine | SelectionMerge | LoopMerge => "".into(),
            // Other sets hold only what debuggers read.
            ExtInst if Some(instruction.at(2)?) != self.standard_set => "".into(),
            AccessChain | InBoundsAccessChain => self.access_chain(instruction).map(|()| "".into())?,
            CopyObject if self.places.contains_key(&instruction.at(2)?) => {
                self.access_chain(instruction).map(|()| "".into())?
            }
            ImageTexelPointer => self.texel_pointer(instruction).map(|()| "".into())?,
            Variable => {
                let [pointer, id] = instruction.first()?;
                let Kind::Pointer(_, ty) = &self.ty(pointer)?.kind else { return instruction.unsupported() };
                locals.declarations.insert(format!("{} v{id};\n", ty.name));
                self.places.insert(id, Place { root: Root::Plain, text: format!("v{id}"), ty: ty.clone() });
                instruction.at(3).map_or(Ok("".into()), |value| {
                    self.text(value).map(|value| format!("v{id} = {value};\n"))
                })?
            }
            Store => {
                let place = self.place(instruction.at(0)?)?;
                self.store(&place, &self.text(instruction.at(1)?)?)?
            }
            CopyMemory => {
                let (target, source) = (self.place(instruction.at(0)?)?, self.place(instruction.at(1)?)?);
                let value = self.load(&source)?;
                self.store(&target, &value)?
            }
            AtomicStore => self.atomic(instruction, 0)? + ";\n",
            ImageWrite => self.image_write(instruction)?,
            ControlBarrier => "barrier();\n".into(),
            MemoryBarrier => "memoryBarrier();\n".into(),
            EmitVertex => "EmitVertex();\n".into(),
            EndPrimitive => "EndPrimitive();\n".into(),
            EmitStreamVertex => format!("EmitStreamVertex(int({}));\n", self.text(instruction.at(0)?)?),
            EndStreamPrimitive => format!("EndStreamPrimitive(int({}));\n", self.text(instruction.at(0)?)?),
            _ => self.assignment(instruction, locals)?,
        })
    }

    /// An instruction that has a result.
    fn assignment(&mut self, instruction: Instruction, locals: &mut Locals) -> Result<String> {
        let [ty, id] = instruction.first().or_else(|_| instruction.unsupported())?;
        let (ty, (before, text)) = (self.ty(ty)?, self.result(instruction)?);
        self.spend(before.len() + text.len())?;
        if matches!(ty.kind, Kind::Void) {
            return Ok(text + ";\n");
        }
        // GLSL has no variables that hold samplers or images, and indexes a patch's outputs only by that very name.
        let is_invocation = text.ends_with("int(gl_InvocationID)") && instruction.op == Op::Load;
        let text = if is_invocation { "gl_InvocationID".into() } else { text };
        if ty.is_opaque() || is_invocation {
            self.values.insert(id, Value { text, ty });
            return Ok(before);
        }
        let declaration = if locals.far_reaching.contains(&id) {
            locals.declarations.insert(format!("{} v{id};\n", ty.name));
            String::new()
        } else {
            format!("{} ", ty.name)
        };
        self.values.insert(id, Value { text: format!("v{id}"), ty });
        Ok(format!("{before}{declaration}v{id} = {text};\n"))
    }

    /// Any statements that must come first, and the value.
    fn result(&mut self, instruction: Instruction) -> Result<(String, String)> {
        use Op::*;
        let operands = instruction.from(2);
        let text = match instruction.op {
            ExtInst => return self.extended(instruction),
            IAddCarry => return self.pair(instruction, (Unsigned, "$A = uaddCarry($0, $1, $B)"), operands),
            ISubBorrow => return self.pair(instruction, (Unsigned, "$A = usubBorrow($0, $1, $B)"), operands),
            UMulExtended => {
                return self.pair(instruction, (Unsigned, "umulExtended($0, $1, $B, $A)"), operands);
            }
            SMulExtended => {
                return self.pair(instruction, (Signed, "imulExtended($0, $1, $B, $A)"), operands);
            }
            Phi => format!("phi{}", instruction.at(1)?),
            Image | SampledImage => self.text(instruction.at(2)?)?,
            Load => {
                let place = self.place(instruction.at(2)?)?;
                self.load(&place)?
            }
            ArrayLength => {
                format!("uint({}.m{}.length())", self.place(instruction.at(2)?)?.text, instruction.at(3)?)
            }
            FunctionCall => {
                let mut argument = |&id: &Id| {
                    if self.places.contains_key(&id) { Ok(self.place(id)?.text) } else { self.text(id) }
                };
                let arguments = instruction.from(3).iter().map(&mut argument).collect::<Result<Vec<_>>>()?;
                format!("f{}({})", instruction.at(2)?, arguments.join(", "))
            }
            op if (AtomicLoad as u32..=AtomicXor as u32).contains(&(op as u32)) => {
                format!("{}({})", self.ty(instruction.at(0)?)?.name, self.atomic(instruction, 2)?)
            }
            _ => self.image_expression(instruction)?.map_or_else(|| self.expression(instruction), Ok)?,
        };
        Ok(("".into(), text))
    }
}
