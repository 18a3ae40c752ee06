//! What draws and dispatches take from the programs in use.
//!
//! A program has one executable for all its stages, and a pipeline up to one for each. Either way each executable has
//! its own inputs, and a stage is given those of its executable.

mod executable;
pub mod rules;

pub use executable::{BoundRange, ExecutableInputs};

use crate::gl::keys::stages::{Drawn, KnownStages, Stages};
use crate::gl::keys::state_uniforms;
use crate::gl::prelude::*;
use crate::gl::state::compat::material;
use crate::gl::state::programs::ProgramState;
use crate::gl::state::transform_feedback::ActiveFeedback;
use crate::objects::program::{Executable, validation};
use crate::routines::attributes::{Attribute, MaterialProperty};
use crate::routines::sampling::TextureKind;
use crate::routines::shader::texture_kind;
use glsl::{PerStage, Stage};
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

/// What has changed since the last draw.
#[derive(Clone, Copy)]
pub struct Changes {
    /// The model-view or the projection matrix.
    pub matrices: bool,
    /// Any other tracked state, or the targets.
    pub state: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum TextureUse {
    Sampler,
    Image { is_written: bool },
}

/// A sampler and its texture unit, or an image and its image unit.
#[derive(Clone, Copy)]
pub struct SamplerBinding {
    pub usage: TextureUse,
    pub unit: usize,
    pub kind: TextureKind,
    pub stages: glsl::Stages,
    /// Whether a shader before the rasterizer uses it.
    pub is_read_early: bool,
}

/// All empty while no program is in use.
#[derive(Default)]
pub struct ProgramInputs {
    pub stages: Rc<Stages>,
    /// The inputs of each distinct executable, in the order of their stages.
    pub executables: Vec<ExecutableInputs>,
    /// The samplers and then the images of each executable in turn.
    pub samplers: Vec<SamplerBinding>,
    /// Whether any executable has a storage block, a counter or an image.
    pub has_resources: bool,
    pub feedback: Option<ActiveFeedback>,
    /// The executables are those of a dispatch, so the next draw must find its own again.
    is_for_dispatch: bool,
    known: KnownStages,
    seen_materials: Vec<[u32; 4]>,
    combination_error: Option<GlError>,
    state_error: Option<GlError>,
    sampler_error: Option<GlError>,
}

/// Brings the inputs up to date, given what else changed. Returns whether the stages or the feedback did.
#[inline]
pub fn refresh(ctx: &mut Context, mut changes: Changes) -> bool {
    let is_new = ctx.programs.selection.take_dirty() | ctx.renderer.program.is_for_dispatch;
    let is_feedback_new = ctx.programs.feedback.take_dirty();
    // Capturing needs no memory barrier, and only work on two sides of a flush is ordered by its storage.
    if is_feedback_new {
        ctx.renderer.flush();
    }
    if is_new || is_feedback_new || changes.state {
        restart(ctx, is_new);
        changes.state = true;
    }
    if !ctx.renderer.program.executables.is_empty() {
        follow(ctx, changes);
    }
    is_new || is_feedback_new
}

/// Makes the executable of the compute shader the only one, and brings its inputs up to date.
pub fn refresh_for_dispatch(ctx: &mut Context) -> GlResult<Arc<Executable>> {
    let (programs, inputs) = (&mut ctx.state.programs, &mut ctx.renderer.program);
    let Some(executable) = programs.executable_of(Stage::Compute).cloned() else {
        fail!(InvalidOperation, "no program with a compute shader is in use")
    };
    if programs.selection.take_dirty() | !std::mem::replace(&mut inputs.is_for_dispatch, true) {
        inputs.select(&PerStage::from_fn(|stage| (stage == Stage::Compute).then_some(&executable)), programs);
        let pipeline = programs.selection.effective_pipeline();
        let is_es = ctx.state.config.profile.is_es();
        inputs.combination_error =
            pipeline.and_then(|pipeline| validation::check_pipeline(pipeline, is_es).err());
    }
    follow(ctx, Changes { matrices: true, state: true });
    let inputs = &ctx.renderer.program;
    inputs
        .combination_error
        .as_ref()
        .or(inputs.sampler_error.as_ref())
        .map_or(Ok(executable), |error| Err(error.clone()))
}

fn restart(ctx: &mut Context, is_new: bool) {
    let (programs, inputs) = (&ctx.state.programs, &mut ctx.renderer.program);
    inputs.feedback.clone_from(&programs.feedback);
    if is_new {
        let mut drawn =
            PerStage::from_fn(|stage| programs.executable_of(stage).filter(|_| stage != Stage::Compute));
        let is_es = ctx.state.config.profile.is_es();
        inputs.combination_error = match programs.selection.effective_pipeline() {
            Some(pipeline) => validation::check_pipeline(pipeline, is_es).err(),
            None => validation::check_stages(drawn.stages(), is_es).err(),
        };
        // Stages that do not fit together must not reach the routines, whatever is asked of them.
        if inputs.combination_error.is_some() {
            drawn = Drawn::default();
        }
        inputs.stages = inputs.known.of(&drawn);
        inputs.select(&drawn, programs);
        inputs.is_for_dispatch = false;
    }
    ctx.renderer.program.state_error = rules::check_state(ctx).err();
}

fn follow(ctx: &mut Context, changes: Changes) {
    let materials_changed =
        ctx.programs.reads_materials() && !ctx.programs.keeps_materials && take_material_changes(ctx);
    let inputs = &mut ctx.renderer.program;
    let is_rebound = inputs.executables.iter_mut().fold(false, |any, inputs| inputs.follow_uniforms() | any);
    if is_rebound {
        inputs.bind_samplers();
    }
    let are_blocks_rebound = ctx.state.buffers.uniform_bindings.take_dirty() | is_rebound;
    let is_all_stale = changes.state || materials_changed;
    for inputs in &mut inputs.executables {
        if !inputs.executable.linked.blocks.is_empty() {
            inputs.bind_blocks(&ctx.state.buffers, are_blocks_rebound);
        }
        if is_all_stale || changes.matrices {
            let slots = inputs.executable.linked.state.iter();
            for slot in slots.filter(|slot| is_all_stale || state_uniforms::follows_matrices(slot.state)) {
                state_uniforms::write(&ctx.state, slot, inputs.uniforms.edit());
            }
        }
    }
}

fn take_material_changes(ctx: &mut Context) -> bool {
    material::apply_current_color(ctx);
    let materials =
        &ctx.state.vertex.current_values()[Attribute::material(0, MaterialProperty::Ambient).index()..];
    let seen = &mut ctx.renderer.program.seen_materials;
    let has_changed = seen != materials;
    if has_changed {
        materials.clone_into(seen);
    }
    has_changed
}

impl ProgramInputs {
    /// The inputs of the shader in `stage`.
    pub fn of(&self, stage: Stage) -> Option<&ExecutableInputs> {
        self.executables.iter().find(|inputs| inputs.stages.contains(stage))
    }

    /// The places among `samplers` of the textures of the stage's program.
    pub fn textures_of(&self, stage: Stage) -> Range<usize> {
        self.of(stage).map_or(0..0, |inputs| inputs.textures.clone())
    }

    /// Why no draw can use the programs.
    #[inline]
    fn error(&self) -> Option<&GlError> {
        self.combination_error.as_ref().or(self.state_error.as_ref()).or(self.sampler_error.as_ref())
    }

    /// Starts over with these executables. The stages of each are consecutive.
    fn select(&mut self, executables: &Drawn, programs: &ProgramState) {
        let mut count = 0;
        for (stage, executable) in executables.present() {
            if count == 0 || self.executables[count - 1].executable.id != executable.id {
                if count == self.executables.len() {
                    self.executables.push(ExecutableInputs::new(executable));
                }
                self.executables[count].restart(executable);
                count += 1;
            }
            self.executables[count - 1].stages.insert(stage);
        }
        self.executables.truncate(count);
        if let Some(choices) = &programs.selection.subroutines {
            self.executables.iter_mut().for_each(|inputs| inputs.choose_subroutines(choices));
        }
        self.has_resources = self.executables.iter().map(|inputs| &inputs.executable.linked).any(|linked| {
            !(linked.storage_blocks.is_empty()
                && linked.counter_buffers.is_empty()
                && linked.images.is_empty())
        });
        self.samplers.clear();
        self.sampler_error = None;
    }

    fn bind_samplers(&mut self) {
        self.samplers.clear();
        for inputs in &mut self.executables {
            let first = self.samplers.len();
            self.samplers.extend(inputs.executable.sampler_units().map(|(slot, unit)| SamplerBinding {
                usage: TextureUse::Sampler,
                unit,
                kind: texture_kind(slot.kind.dimension),
                stages: slot.stages,
                is_read_early: slot.stages.intersects(glsl::Stages::VERTEX_PROCESSING),
            }));
            self.samplers.extend(inputs.executable.image_units().map(|(slot, unit)| SamplerBinding {
                usage: TextureUse::Image { is_written: !slot.memory.read_only },
                unit,
                kind: texture_kind(slot.kind.dimension),
                stages: slot.stages,
                is_read_early: slot.stages.intersects(glsl::Stages::VERTEX_PROCESSING),
            }));
            inputs.textures = first..self.samplers.len();
        }
        self.sampler_error =
            validation::check_samplers(self.executables.iter().map(|inputs| &*inputs.executable)).err();
    }
}
