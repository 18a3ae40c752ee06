//! Shader and program objects.

mod executable;
mod recipe;
pub mod validation;

pub use executable::{BlockKind, Executable, Slot, SlotKind, unique_id};
pub use recipe::{Ingredient, Recipe};
pub use validation::Executables;

use super::{Names, Shared};
use std::sync::Arc;

/// Shaders and programs have one name space.
#[derive(Clone)]
pub enum ShaderOrProgram {
    Shader(Shared<Shader>),
    Program(Shared<Program>),
}

/// What keeps the name of a deleted object alive (GL 3.3 appendix D.1.2).
#[derive(Default)]
pub struct Lifetime {
    pub is_deleted: bool,
    /// The programs that a shader is attached to, or the contexts and pipelines that use a program.
    pub holders: usize,
}

pub struct Compiled {
    pub shader: glsl::Shader,
    /// What it was compiled from. The object's source may have changed since.
    pub ingredient: Ingredient,
}

pub struct Shader {
    pub stage: glsl::Stage,
    pub source: Option<Arc<Vec<u8>>>,
    /// From `glShaderBinary`, in place of the source.
    pub module: Option<Arc<spirv::Module>>,
    /// Present if the last compile succeeded.
    pub compiled: Option<Compiled>,
    pub log: String,
    pub lifetime: Lifetime,
}

#[derive(Default)]
pub struct Program {
    pub shaders: Vec<Shared<Shader>>,
    /// What the next link will use.
    pub options: glsl::LinkOptions,
    /// Present if the last link succeeded.
    pub executable: Option<Arc<Executable>>,
    pub log: String,
    pub is_validated: bool,
    /// Only a hint: every linked program has a binary. It takes effect at the next link.
    pub wants_binary: bool,
    /// The hint as of the last link.
    pub is_binary_retrievable: bool,
    pub lifetime: Lifetime,
}

impl Names<ShaderOrProgram> {
    /// Changes the lifetime of object `name`, and frees the name if nothing then needs it.
    pub fn update_lifetime(&mut self, name: u32, change: impl FnOnce(&mut Lifetime)) {
        let ends = |lifetime: &mut Lifetime| {
            change(lifetime);
            lifetime.is_deleted && lifetime.holders == 0
        };
        let has_ended = match self.get(name) {
            Some(ShaderOrProgram::Shader(shader)) => ends(&mut shader.write().lifetime),
            Some(ShaderOrProgram::Program(program)) => ends(&mut program.write().lifetime),
            None => false,
        };
        if has_ended && let Some(ShaderOrProgram::Program(program)) = self.remove(name) {
            let shaders = std::mem::take(&mut program.write().shaders);
            shaders.iter().for_each(|shader| self.release(shader.name));
        }
    }

    pub fn hold(&mut self, name: u32) {
        self.update_lifetime(name, |lifetime| lifetime.holders += 1);
    }

    pub fn release(&mut self, name: u32) {
        self.update_lifetime(name, |lifetime| lifetime.holders = lifetime.holders.saturating_sub(1));
    }
}
