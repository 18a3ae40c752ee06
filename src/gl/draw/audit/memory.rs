//! The buffers, textures and images of a checked command: what has been written, and whether a barrier followed.

use crate::gl::draw::audit_state::{Resources, first_texture, resource_count};
use crate::gl::draw::program::{BoundRange, ExecutableInputs};
use crate::gl::draw::resources::ShaderImage;
use crate::gl::draw::textures::User;
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_image, check_use, check_write, range_of};
use crate::inspect::check::{Checker, Command, History, Shadow};
use crate::memory::{Access, Storage};
use crate::routines::sampling::{SampledTexture, TextureKind};
use crate::routines::shader::check::records::{ResourceRecord, traits};
use crate::routines::stage::BufferRange;
use glsl::lower::UNSET;
use std::ops::Range;
use std::sync::Arc;

/// A buffer has a shadow for each word.
const WORD_SHIFT: u32 = 2;

/// Memory that a shader reaches through a storage block, a counter or an image.
struct Reached<'a> {
    storage: &'a Storage,
    range: Range<usize>,
    /// The log of the bytes that one word of its shadow stands for.
    shift: u32,
    barrier_bit: u32,
}

struct Preparation<'a> {
    ctx: &'a Context,
    checker: &'a Checker,
    command: &'a Arc<Command>,
    shadows: Vec<Arc<Shadow>>,
}

/// The records of each executable, and the shadows that they point into.
pub(super) fn prepare(
    ctx: &Context,
    checker: &Checker,
    command: &Arc<Command>,
) -> (Vec<Resources>, Vec<Arc<Shadow>>) {
    let (program, sets) = (&ctx.renderer.program, &ctx.renderer.bindings.textures.sets);
    let mut preparation = Preparation { ctx, checker, command, shadows: Vec::new() };
    let is_draw = program.of(glsl::Stage::Compute).is_none();
    if is_draw {
        sets[User::Fixed as usize]
            .textures
            .iter()
            .flatten()
            .for_each(|texture| _ = preparation.sampler(texture));
    }
    let mut all: Vec<Resources> =
        program.executables.iter().map(|inputs| preparation.read_only(inputs)).collect();
    if program.has_resources {
        // All writers are noted first, since a command may read through one name what it writes through another.
        program.executables.iter().for_each(|inputs| preparation.note_writes(inputs));
        program
            .executables
            .iter()
            .zip(&mut all)
            .for_each(|(inputs, resources)| preparation.writable(inputs, resources));
    }
    for pin in program.feedback.iter().filter(|_| is_draw).flat_map(|feedback| &feedback.buffers) {
        check_write(ctx, pin.storage(), 0..pin.storage().len(), Use::TransformFeedback);
    }
    (all, preparation.shadows)
}

impl<'a> Preparation<'a> {
    /// The records of the uniform blocks and the samplers.
    fn read_only(&self, inputs: &ExecutableInputs) -> Resources {
        let linked = &inputs.executable.linked;
        let records = vec![ResourceRecord::default(); resource_count(linked)];
        let mut resources =
            Resources { executable: inputs.executable.id, records, unset_uniforms: Vec::new() };
        for (index, (bound, block)) in inputs.blocks.iter().zip(&linked.blocks).enumerate() {
            if let Some(taints) =
                bound.as_ref().and_then(|bound| self.uniform_block(bound, block.bytes as usize))
            {
                resources.records[index].length = 4 * taints.len() - BufferRange::OVERREAD;
                resources.unset_uniforms.push((index, taints));
            }
        }
        let textures = &self.ctx.renderer.bindings.textures.sets[User::Program as usize].textures;
        for (record, texture) in
            resources.records[first_texture(linked)..].iter_mut().zip(&textures[inputs.textures.clone()])
        {
            record.traits = texture.as_ref().map_or(0, |texture| self.sampler(texture));
        }
        resources
    }

    /// The taint of each word, unless all are set.
    fn uniform_block(&self, (storage, range): &BoundRange, bytes: usize) -> Option<Vec<i32>> {
        let range = range.start..range.end.min(range.start + bytes);
        check_use(self.ctx, storage, range.clone(), Use::UniformBlock);
        let gaps = storage.with_notes(|history: &mut History| {
            history.writer.is_none().then(|| history.gaps(range.clone()))
        });
        let gaps = gaps.filter(|gaps| !gaps.is_empty())?;
        let mut taints = vec![0; (range.len() + BufferRange::OVERREAD).div_ceil(4)];
        for gap in gaps {
            let first = (gap.start - range.start).div_ceil(4);
            taints[first..first.max((gap.end - range.start) / 4)].fill(UNSET);
        }
        Some(taints)
    }

    /// Its [`traits`].
    fn sampler(&self, texture: &SampledTexture) -> u32 {
        texture.levels.iter().for_each(|level| check_image(self.ctx, level, Use::Sampler));
        let is_written = |storage: &Storage| {
            storage.has_been_written()
                || storage.with_notes(|history: &mut History| history.writer.is_some() || history.has_any())
        };
        if texture.levels.iter().any(|level| is_written(level.storage())) { 0 } else { traits::NONE_SET }
    }

    fn images(
        &self,
        inputs: &ExecutableInputs,
    ) -> impl Iterator<Item = (usize, &'a ShaderImage, TextureKind)> + use<'a> {
        let (renderer, first) = (&self.ctx.renderer, inputs.textures.start);
        let images = &renderer.bindings.textures.sets[User::Program as usize].images;
        inputs.textures.clone().filter_map(move |at| {
            Some((at - first, images.get(at)?.as_ref()?, renderer.program.samplers[at].kind))
        })
    }

    fn note_writes(&self, inputs: &ExecutableInputs) {
        let blocks = inputs.shader_buffers.iter().take(inputs.executable.linked.storage_blocks.len());
        let buffers = blocks.filter_map(|buffer| Some((&buffer.bound.as_ref()?.0, buffer.access)));
        for (storage, access) in
            buffers.chain(self.images(inputs).map(|(_, it, _)| (it.image.storage(), it.access)))
        {
            if access == Access::Write {
                storage
                    .with_notes(|history: &mut History| history.note_writer(self.command, self.checker.id));
            }
        }
    }

    /// Fills in the records of the storage blocks, the counters and the images.
    fn writable(&mut self, inputs: &ExecutableInputs, resources: &mut Resources) {
        let linked = &inputs.executable.linked;
        for (index, buffer) in inputs.shader_buffers.iter().enumerate() {
            let Some((storage, range)) = &buffer.bound else { continue };
            let is_counter = index >= linked.storage_blocks.len();
            let barrier_bit =
                if is_counter { GL_ATOMIC_COUNTER_BARRIER_BIT } else { GL_SHADER_STORAGE_BARRIER_BIT };
            resources.records[linked.blocks.len() + index] =
                self.record(Reached { storage, range: range.clone(), shift: WORD_SHIFT, barrier_bit });
        }
        for (index, ShaderImage { image, .. }, kind) in self.images(inputs) {
            let (storage, texel_shift) = (image.storage(), image.format().bytes().ilog2());
            let is_buffer = kind == TextureKind::Buffer;
            if !is_buffer && storage.has_been_written() {
                storage.with_notes(|history: &mut History| history.assume(0..storage.len()));
            }
            // Texels that share a word of a buffer would seem to race.
            if is_buffer && texel_shift < WORD_SHIFT {
                storage.with_notes(|history: &mut History| history.assume(range_of(image)));
                continue;
            }
            let (shift, barrier_bit) =
                (if is_buffer { WORD_SHIFT } else { texel_shift }, GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
            resources.records[first_texture(linked) + index] =
                self.record(Reached { storage, range: range_of(image), shift, barrier_bit });
        }
    }

    fn record(&mut self, Reached { storage, range, shift, barrier_bit }: Reached) -> ResourceRecord {
        storage.with_notes(|history: &mut History| {
            let visible = history.visible_to(self.checker.id, self.checker.visible(barrier_bit));
            let is_all_set = history.gaps(range.clone()).is_empty();
            let is_settled = is_all_set && !history.may_be_unseen(self.checker.id, visible);
            let shadow = (!is_settled).then(|| history.shadow(storage.len(), shift)).flatten();
            let address = shadow.as_ref().map_or(0, |shadow| shadow.address(range.start));
            self.shadows.extend(shadow);
            ResourceRecord {
                shadow: address,
                visible,
                traits: if is_all_set { traits::ALL_SET } else { 0 },
                ..Default::default()
            }
        })
    }
}
