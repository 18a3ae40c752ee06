//! Program pipeline objects, which take each stage from a separable program (OpenGL 4.6 section 7.4).

use crate::gl::prelude::*;
use crate::objects::program::{Executable, Executables, Program};
use crate::objects::{Names, ShareGroup, Shared};
use glsl::PerStage;
use std::sync::Arc;

/// Keeps a program's name alive while a context or one of its pipelines uses it.
pub struct InUse {
    pub program: Shared<Program>,
    shared: Arc<ShareGroup>,
}

impl InUse {
    pub fn new(program: Shared<Program>, shared: Arc<ShareGroup>) -> Self {
        shared.programs.lock().hold(program.name);
        Self { program, shared }
    }
}

impl Drop for InUse {
    fn drop(&mut self) {
        self.shared.programs.lock().release(self.program.name);
    }
}

/// A program in a pipeline.
pub struct Installed {
    pub held: InUse,
    /// It outlives a failed relink of the program.
    pub executable: Arc<Executable>,
}

impl Installed {
    pub fn name(&self) -> u32 {
        self.held.program.name
    }
}

#[derive(Default)]
pub struct Pipeline {
    pub stages: PerStage<Option<Installed>>,
    /// The program whose uniforms `glUniform` sets.
    pub active: Option<Installed>,
    pub is_validated: bool,
    pub log: String,
    pub label: Vec<u8>,
}

impl Pipeline {
    /// Takes the executable of each program's latest link.
    pub fn follow_links(&mut self) {
        for installed in self.stages.0.iter_mut().chain([&mut self.active]).flatten() {
            if let Some(executable) = &installed.held.program.read().executable {
                installed.executable = executable.clone();
            }
        }
    }

    /// A relinked program may have lost a stage.
    pub fn executables(&self) -> Executables {
        PerStage::from_fn(|stage| {
            let executable = self.stages[stage].as_ref().map(|installed| &installed.executable);
            executable.filter(|executable| executable.linked.module(stage).is_some()).cloned()
        })
    }
}

#[derive(Default)]
pub struct Pipelines {
    pub objects: Names<Pipeline>,
    pub bound: u32,
}

impl Pipelines {
    /// Whether this program is in the bound pipeline.
    pub fn bound_has(&self, program: u32) -> bool {
        self.objects.get(self.bound).is_some_and(|pipeline| {
            pipeline
                .stages
                .0
                .iter()
                .chain([&pipeline.active])
                .flatten()
                .any(|installed| installed.name() == program)
        })
    }

    /// A generated name gets its object at its first use.
    pub fn find(&mut self, name: u32) -> GlResult<&mut Pipeline> {
        ensure!(self.objects.is_reserved(name), InvalidOperation, "{name} is not from glGenProgramPipelines");
        Ok(self.objects.get_or_create(name, Pipeline::default))
    }
}
