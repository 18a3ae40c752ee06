//! Which programs a context uses: the one from `glUseProgram`, or else those of the bound pipeline.

use super::compat::assembly::AssemblyState;
use super::program_pipelines::{InUse, Pipelines};
use super::transform_feedback::ActiveFeedback;
use crate::gl::prelude::*;
use crate::objects::program::{Executable, Executables};
use glsl::{PerStage, Stage, Stages};
use std::sync::Arc;

/// For each stage, the function that each location of its subroutine uniforms chooses. Empty for the defaults.
pub type SubroutineChoices = PerStage<Vec<u32>>;

/// What draws and dispatches run.
#[derive(Default)]
pub struct Selection {
    /// The executable from `glUseProgram`. It outlives a failed relink of its program.
    pub program: Option<Arc<Executable>>,
    /// What the bound pipeline holds, which counts only if there is no program.
    pub pipeline: Option<Box<Executables>>,
    /// The assembly programs that are enabled, for vertices and for fragments. A shader of the stage comes first.
    pub assembly: [Option<Arc<Executable>>; 2],
    pub subroutines: Option<Box<SubroutineChoices>>,
}

#[derive(Default)]
pub struct ProgramState {
    pub selection: Tracked<Selection>,
    pub feedback: Tracked<Option<ActiveFeedback>>,
    /// Set while a draw is to use the materials that the last validation found.
    pub keeps_materials: bool,
    pub assembly: Tracked<Option<Box<AssemblyState>>>,
    pub in_use: Option<InUse>,
    pub pipelines: Pipelines,
    /// From `glMaxShaderCompilerThreadsKHR`. It is only a hint: the calling thread compiles.
    pub compiler_threads: Option<u32>,
}

impl Selection {
    /// The pipeline's executables, if they are what runs.
    pub fn effective_pipeline(&self) -> Option<&Executables> {
        self.pipeline.as_deref().filter(|_| self.program.is_none())
    }
}

impl ProgramState {
    /// Whether a program or a pipeline is current.
    #[inline]
    pub fn has_any(&self) -> bool {
        self.selection.program.is_some() || self.selection.pipeline.is_some()
    }

    /// The executable whose shader runs in `stage`.
    #[inline]
    pub fn executable_of(&self, stage: Stage) -> Option<&Arc<Executable>> {
        let shader = match &self.selection.program {
            Some(executable) => executable.linked.modules[stage].is_some().then_some(executable),
            None => self.selection.pipeline.as_ref().and_then(|pipeline| pipeline[stage].as_ref()),
        };
        shader.or_else(|| {
            self.selection.assembly.iter().flatten().find(|it| it.linked.modules[stage].is_some())
        })
    }

    /// The executable of the last shader before the rasterizer, which says what transform feedback captures.
    pub fn last_vertex_stage(&self) -> Option<&Arc<Executable>> {
        Stages::VERTEX_PROCESSING.iter().rev().find_map(|stage| self.executable_of(stage))
    }

    /// The executable whose uniforms `glUniform` sets.
    #[inline]
    pub fn uniform_target(&self) -> Option<&Executable> {
        self.selection.program.as_deref().or_else(|| self.active_in_pipeline())
    }

    #[inline(never)]
    fn active_in_pipeline(&self) -> Option<&Executable> {
        Some(&self.pipelines.objects.get(self.pipelines.bound)?.active.as_ref()?.executable)
    }

    /// Whether a shader sees the materials as uniforms, so that one draw can have only one set.
    #[inline]
    pub fn reads_materials(&self) -> bool {
        let by_shader = match (&self.selection.program, &self.selection.pipeline) {
            (Some(executable), _) => executable.reads_materials,
            (None, Some(pipeline)) => {
                pipeline.0.iter().flatten().any(|executable| executable.reads_materials)
            }
            (None, None) => false,
        };
        by_shader || self.selection.assembly.iter().flatten().any(|executable| executable.reads_materials)
    }

    /// The name of the program from `glUseProgram`, or zero.
    pub fn current_name(&self) -> u32 {
        self.in_use.as_ref().map_or(0, |in_use| in_use.program.name)
    }

    /// Notes that the bound pipeline is another, or has other executables. The subroutine uniforms of their stages
    /// return to the defaults, and so do those of the `changed` stages.
    pub fn select_pipeline(&mut self, changed: Stages) {
        let selection = &mut *self.selection;
        let before = selection.pipeline.take();
        selection.pipeline = self.pipelines.objects.get_mut(self.pipelines.bound).map(|pipeline| {
            pipeline.follow_links();
            Box::new(pipeline.executables())
        });
        if let (None, Some(choices)) = (&selection.program, &mut selection.subroutines) {
            let id =
                |pipeline: &Option<Box<Executables>>, stage| Some(pipeline.as_ref()?[stage].as_ref()?.id);
            for stage in Stage::ALL {
                if changed.contains(stage) || id(&before, stage) != id(&selection.pipeline, stage) {
                    choices[stage].clear();
                }
            }
        }
    }
}

/// The one format of program binaries. Its number is Mesa's, so that a binary which a program kept from Mesa is
/// refused by a failed link, as programs expect, and not by an error.
pub fn binary_format(state: &State) -> Option<u32> {
    let extensions = [Extension::ARB_get_program_binary, Extension::OES_get_program_binary];
    extensions.into_iter().any(|it| state.has_extension(it)).then_some(GL_PROGRAM_BINARY_FORMAT_MESA)
}

fn shader_binary_format(state: &State) -> Option<u32> {
    state.has_extension(Extension::ARB_gl_spirv).then_some(GL_SHADER_BINARY_FORMAT_SPIR_V)
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    Some(Value::from(match pname {
        GL_CURRENT_PROGRAM => state.programs.current_name(),
        GL_PROGRAM_PIPELINE_BINDING => state.programs.pipelines.bound,
        GL_SHADER_COMPILER => return Some(true.into()),
        // As an `int`, so that queries of every type agree on the initial value, which has all bits set.
        GL_MAX_SHADER_COMPILER_THREADS_KHR => {
            return Some((state.programs.compiler_threads.unwrap_or(u32::MAX) as i32).into());
        }
        GL_NUM_PROGRAM_BINARY_FORMATS => binary_format(state).is_some().into(),
        GL_PROGRAM_BINARY_FORMATS => return Some(Value::list(binary_format(state))),
        GL_NUM_SHADER_BINARY_FORMATS => shader_binary_format(state).is_some().into(),
        GL_SHADER_BINARY_FORMATS => return Some(Value::list(shader_binary_format(state))),
        _ => return super::compat::assembly::get(state, pname),
    }))
}
