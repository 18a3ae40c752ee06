//! What draws take from the program in use.

pub mod rules;

use crate::gl::keys::staged::Staged;
use crate::gl::keys::stages::{KnownStages, Stages};
use crate::gl::keys::state_uniforms;
use crate::gl::prelude::*;
use crate::gl::state::buffers::BufferState;
use crate::gl::state::compat::material;
use crate::gl::state::transform_feedback::ActiveFeedback;
use crate::memory::Storage;
use crate::objects::program::Executable;
use crate::routines::attributes::{Attribute, MaterialProperty};
use crate::routines::sampling::TextureKind;
use glsl::Dimension;
use std::ops::Range;
use std::rc::Rc;

/// Since the last draw.
#[derive(Clone, Copy)]
pub struct Changes {
    /// The model-view or the projection matrix.
    pub matrices: bool,
    /// Any other tracked state, or the targets.
    pub state: bool,
}

#[derive(Clone, Copy)]
pub struct SamplerBinding {
    pub unit: usize,
    pub kind: TextureKind,
    /// Whether a vertex or geometry shader uses it.
    pub is_read_early: bool,
}

/// What the inputs were made from. None matches no version.
#[derive(Default)]
struct Seen {
    uniforms: Option<u64>,
    bindings: Option<u64>,
    /// The version of each uniform block's buffer.
    buffers: Vec<Option<u64>>,
    materials: Vec<[u32; 4]>,
}

/// All empty while no program is in use.
#[derive(Default)]
pub struct ProgramInputs {
    pub stages: Rc<Stages>,
    /// With the built-in uniforms filled in.
    pub uniforms: Staged,
    /// By sampler index.
    pub samplers: Vec<SamplerBinding>,
    /// For each uniform block, bytes that are within the storage.
    pub blocks: Vec<Option<(Storage, Range<usize>)>>,
    pub feedback: Option<ActiveFeedback>,
    /// Whether transform feedback may ever have written a buffer.
    pub has_captured: bool,
    known: KnownStages,
    seen: Seen,
    state_error: Option<GlError>,
    sampler_error: Option<GlError>,
}

/// Brings the inputs up to date, given what else changed. Returns whether the stages or the feedback did.
#[inline]
pub fn refresh(ctx: &mut Context, mut changes: Changes) -> bool {
    let is_new = ctx.programs.executable.take_dirty();
    let is_feedback_new = ctx.programs.feedback.take_dirty();
    if is_new || is_feedback_new || changes.state {
        restart(ctx, is_new);
        changes.state = true;
    }
    if ctx.programs.executable.is_some() {
        follow(ctx, changes);
    }
    is_new || is_feedback_new
}

fn restart(ctx: &mut Context, is_new: bool) {
    let inputs = &mut ctx.renderer.program;
    inputs.feedback.clone_from(&ctx.state.programs.feedback);
    inputs.has_captured |= inputs.feedback.is_some();
    if is_new {
        let executable = ctx.state.programs.executable.as_ref();
        inputs.stages = executable.map_or_else(Rc::default, |executable| inputs.known.of(executable));
        inputs.uniforms.set(executable.map_or(&[][..], |executable| &executable.linked.uniform_words));
        inputs.samplers.clear();
        inputs.blocks.clear();
        (inputs.seen.uniforms, inputs.seen.bindings, inputs.sampler_error) = (None, None, None);
    }
    ctx.renderer.program.state_error = rules::check_state(ctx).err();
}

fn follow(ctx: &mut Context, changes: Changes) {
    let materials_changed =
        ctx.programs.reads_materials() && !ctx.programs.keeps_materials && take_material_changes(ctx);
    let Some(executable) = &*ctx.state.programs.executable else { return };
    let (linked, inputs) = (&executable.linked, &mut ctx.renderer.program);

    let version = Some(executable.uniforms_version());
    if std::mem::replace(&mut inputs.seen.uniforms, version) != version {
        let words = &mut inputs.uniforms.edit()[..linked.settable_words];
        words.iter_mut().zip(executable.words(0)).for_each(|(word, value)| *word = value);
    }
    let version = Some(executable.bindings_version());
    let is_rebound = std::mem::replace(&mut inputs.seen.bindings, version) != version;
    if is_rebound {
        inputs.bind_samplers(executable);
    }
    if !linked.blocks.is_empty() {
        let is_rebound = ctx.state.buffers.uniform_bindings.take_dirty() | is_rebound;
        inputs.bind_blocks(executable, &ctx.state.buffers, is_rebound);
    }

    let is_all_stale = changes.state || materials_changed;
    if !linked.state.is_empty() && (is_all_stale || changes.matrices) {
        let mut words = std::mem::take(inputs.uniforms.edit());
        for slot in
            linked.state.iter().filter(|slot| is_all_stale || state_uniforms::follows_matrices(slot.state))
        {
            state_uniforms::write(ctx, slot, &mut words);
        }
        *ctx.renderer.program.uniforms.edit() = words;
    }
}

fn take_material_changes(ctx: &mut Context) -> bool {
    material::apply_current_color(ctx);
    let materials =
        &ctx.state.vertex.current_values()[Attribute::material(0, MaterialProperty::Ambient).index()..];
    let seen = &mut ctx.renderer.program.seen.materials;
    let has_changed = seen != materials;
    if has_changed {
        materials.clone_into(seen);
    }
    has_changed
}

fn texture_kind(dimension: Dimension) -> TextureKind {
    match dimension {
        Dimension::D1 => TextureKind::D1,
        Dimension::D2 | Dimension::External => TextureKind::D2,
        Dimension::D3 => TextureKind::D3,
        Dimension::Cube | Dimension::CubeArray => TextureKind::Cube,
        Dimension::Rectangle => TextureKind::Rectangle,
        Dimension::Buffer => TextureKind::Buffer,
        Dimension::D1Array => TextureKind::D1Array,
        Dimension::D2Array => TextureKind::D2Array,
        Dimension::D2Multisample => TextureKind::D2Multisample,
        Dimension::D2MultisampleArray => TextureKind::D2MultisampleArray,
    }
}

impl ProgramInputs {
    fn bind_samplers(&mut self, executable: &Executable) {
        self.samplers.clear();
        self.samplers.extend(executable.sampler_units().map(|(slot, unit)| SamplerBinding {
            unit,
            kind: texture_kind(slot.kind.dimension),
            is_read_early: slot.stages.intersects(glsl::Stages::VERTEX_PROCESSING),
        }));
        self.sampler_error = executable.validate().err();
    }

    fn bind_blocks(&mut self, executable: &Executable, buffers: &BufferState, is_rebound: bool) {
        let count = executable.linked.blocks.len();
        self.blocks.resize(count, None);
        self.seen.buffers.resize(count, None);
        for (index, (block, seen)) in self.blocks.iter_mut().zip(&mut self.seen.buffers).enumerate() {
            let binding = &buffers.uniform_bindings[executable.block_binding(index)];
            let version = binding.buffer.as_ref().map(|buffer| buffer.version());
            if std::mem::replace(seen, version) != version || is_rebound {
                let storage = binding.buffer.as_ref().map(|buffer| buffer.read().storage.clone());
                *block = storage.map(|storage| {
                    let range = binding.range(storage.len());
                    (storage, range)
                });
            }
        }
    }
}
