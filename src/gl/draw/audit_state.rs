//! What the renderer keeps for a checked command. `audit` fills it in, and the bindings queue it.

use crate::error::GlResult;
use crate::inspect::check::{Checker, Command, Shadow};
use crate::memory::Storage;
use crate::raster::Recording;
use crate::routines::shader::check::records::{CommandRecord, ResourceRecord, Sampling};
use crate::routines::stage::BufferRange;
use glsl::LinkedProgram;
use std::sync::Arc;

pub fn resource_count(linked: &LinkedProgram) -> usize {
    first_texture(linked) + linked.samplers.len() + linked.images.len()
}

pub fn first_texture(linked: &LinkedProgram) -> usize {
    linked.blocks.len() + linked.storage_blocks.len() + linked.counter_buffers.len()
}

/// What the shaders of one executable are told of their resources.
#[derive(Default)]
pub(super) struct Resources {
    /// The executable's id.
    pub(super) executable: u64,
    pub(super) records: Vec<ResourceRecord>,
    /// The taints of each uniform block that has unset words, after its index.
    pub(super) unset_uniforms: Vec<(usize, Vec<i32>)>,
}

/// The renderer's part of checking.
#[derive(Default)]
pub struct Audit {
    /// This and the next three are for the command that is being recorded. Work outside one reports nothing.
    pub(super) record: CommandRecord,
    pub(super) command: Option<Arc<Command>>,
    pub(super) resources: Vec<Resources>,
    /// Kept alive until the command is done.
    pub(super) shadows: Vec<Arc<Shadow>>,
    pub(super) feedback: FeedbackMaps,
}

impl Audit {
    /// Queues `ranges` after a [`CommandRecord`] for the executable, and gives their address.
    #[cold]
    pub(super) fn upload(
        &self,
        inputs: &super::program::ExecutableInputs,
        ranges: &[BufferRange],
        recording: &mut Recording,
    ) -> GlResult<usize> {
        let known = self.resources.iter().find(|it| it.executable == inputs.executable.id);
        let mut records = known.map(|it| it.records.clone()).unwrap_or_default();
        records.resize(resource_count(&inputs.executable.linked), ResourceRecord::default());
        for (block, taints) in known.iter().flat_map(|it| &it.unset_uniforms) {
            records[*block].shadow = recording.copy(taints)?;
        }
        let record = CommandRecord { resources: recording.copy(&records)?, ..self.record };
        Ok(recording.copy_with_header(&record, ranges)? + size_of::<CommandRecord>())
    }

    /// Notes a `glTextureBarrier`.
    pub fn order_texture_reads(&mut self) {
        self.feedback.order();
    }
}

/// What fragment shaders have marked, with an element for each pixel of the targets.
#[derive(Default)]
pub(super) struct FeedbackMaps {
    /// Lasts until a barrier, or a draw that samples no target. It is for the target at this address.
    pub(super) drawn: Option<(usize, Storage)>,
    /// Lasts for one draw.
    pub(super) sampled: Option<Storage>,
    pub(super) width: usize,
    pub(super) has_had_barrier: bool,
}

impl FeedbackMaps {
    pub fn order(&mut self) {
        (self.drawn, self.has_had_barrier) = (None, true);
    }

    /// The command must be done.
    pub fn compare(&mut self, checker: &Checker, command: &Arc<Command>) {
        let (Some(sampled), Some((_, drawn))) = (self.sampled.take(), &self.drawn) else { return };
        let (sampled, drawn) = (sampled.read(), drawn.read());
        let pairs = bytemuck::cast_slice::<u8, Sampling>(&sampled)
            .iter()
            .zip(bytemuck::cast_slice::<u8, u32>(&drawn));
        let clashes = pairs.enumerate().filter(|&(_, (sampling, &drawn))| sampling.site != 0 && drawn != 0);
        if let Some((texel, (&sampling, _))) = clashes.clone().min_by_key(|(_, (sampling, _))| sampling.pixel)
        {
            let texel = [texel % self.width, texel / self.width].map(|at| at as u32);
            checker.add_feedback(command, sampling, texel, clashes.count() as u64);
        }
    }
}

impl super::Renderer {
    /// The checker of a new context, if the process is being checked.
    pub(super) fn start_checking(&mut self) -> Option<Arc<Checker>> {
        let checker = Checker::new(&self.queue)?;
        self.bindings.audit = Some(Box::default());
        Some(checker)
    }

    pub fn audit(&mut self) -> Option<&mut Audit> {
        self.bindings.audit.as_deref_mut()
    }
}
