//! One stage while it is being linked.

use super::error::{Result, check_limit};
use super::variable::Merged;
use crate::unit::{Mode, Origin};
use crate::{Builtin, LIMITS, Module, Name, Shader, Stage, Storage};

/// A function of one of the stage's shaders.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Reference {
    pub shader: usize,
    pub index: usize,
}

/// A function that subroutine uniforms can choose.
#[derive(Clone, Copy)]
pub struct Choice<'a> {
    pub name: &'a Name,
    pub types: &'a [Name],
    pub index: u32,
    pub definition: Reference,
}

pub struct LinkedStage<'a> {
    pub shaders: Vec<&'a Shader>,
    /// The newest version of any shader in the program, which decides the rules of linking.
    pub version: u16,
    pub variables: Vec<Merged<'a>>,
    pub subroutines: Vec<Choice<'a>>,
    /// The highest vertex stream that the code emits to.
    pub last_stream: u32,
    pub module: Module,
}

impl<'a> LinkedStage<'a> {
    pub fn stage(&self) -> Stage {
        self.module.stage
    }

    pub fn is_es(&self) -> bool {
        self.shaders[0].language.is_es()
    }

    /// Whether the inputs or outputs are varyings, and not attributes, colours or a workgroup's built-ins.
    pub fn has_varyings(&self, mode: Mode) -> bool {
        !matches!(
            (self.stage(), mode),
            (Stage::Vertex, Mode::In) | (Stage::Fragment, Mode::Out) | (Stage::Compute, _)
        )
    }

    /// The variables that `main` can reach.
    pub fn active(&self) -> impl Iterator<Item = &Merged<'a>> + Clone {
        self.variables.iter().filter(|variable| variable.id.is_some())
    }

    pub fn builtin(&self, builtin: Builtin, mode: Mode) -> Option<&Merged<'a>> {
        let wanted = (Origin::Builtin(builtin), mode);
        self.variables
            .iter()
            .find(|variable| (variable.declaration.origin, variable.declaration.mode) == wanted)
    }

    /// Says where variable `index` lives, if the module has it.
    pub fn place(&mut self, index: usize, storage: Storage) {
        if let Some(id) = self.variables[index].id {
            self.module.variables[id.0 as usize].storage = storage;
        }
    }

    /// The first component of output `index`, which is given the next free ones if it has none.
    pub fn output_offset(&mut self, index: usize) -> Result<u32> {
        let (stage, output) = (self.stage(), &mut self.variables[index]);
        let id = output.include(&mut self.module);
        if let Storage::Output { offset } | Storage::PatchOutput { offset } = self.module.variable(id).storage
        {
            return Ok(offset);
        }
        let (is_patch, module) = (output.declaration.traits.patch, &mut self.module);
        let (used, what, most) = match is_patch {
            true => (&mut module.patch_components, "components of patch outputs", LIMITS.patch_components),
            false => (&mut module.output_components, "output components", LIMITS.varying_components),
        };
        let offset = *used;
        *used += output.vertex_type().words();
        check_limit(stage, what, *used, most)?;
        self.place(
            index,
            if is_patch { Storage::PatchOutput { offset } } else { Storage::Output { offset } },
        );
        Ok(offset)
    }
}
