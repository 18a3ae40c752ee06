//! One stage while it is being linked.

use super::error::{Result, check_limit};
use super::variable::Merged;
use crate::unit::{Mode, Origin};
use crate::{Builtin, LIMITS, Module, Shader, Stage, Storage};

pub struct LinkedStage<'a> {
    pub shaders: Vec<&'a Shader>,
    pub variables: Vec<Merged<'a>>,
    pub module: Module,
}

impl<'a> LinkedStage<'a> {
    pub fn stage(&self) -> Stage {
        self.module.stage
    }

    pub fn version(&self) -> u16 {
        self.shaders.iter().map(|shader| shader.language.version).max().unwrap_or_default()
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
        let id = self.variables[index].include(&mut self.module);
        if let Storage::Output { offset } = self.module.variable(id).storage {
            return Ok(offset);
        }
        let offset = self.module.output_components;
        self.module.output_components += self.module.variable(id).ty.words();
        check_limit(
            self.stage(),
            "output components",
            self.module.output_components,
            LIMITS.varying_components,
        )?;
        self.place(index, Storage::Output { offset });
        Ok(offset)
    }
}
