//! The generated code of `TILEGL_CHECK` that depends on the driver: where findings go, and the shadows of memory.

mod feedback;
pub mod invocation;
mod outputs;
mod races;
pub mod records;
mod sites;
mod stash;

pub use invocation::Invocation;
pub use races::{Outcome, workgroup_bytes};
pub use sites::{Site, kind_of};

use crate::routines::checking::kinds_off;
use crate::routines::stage::Bindings;
use glsl::lower::{Buffer, BufferKind, Hazard, Lookup, Sanitizer, Touch, Words};
use glsl::{LinkedProgram, Position, Stage, Variable};
use jit::{I32, LocalArray, Scalar};
use records::{CommandRecord, PASSED_ON, ResourceRecord, traits};
use std::cell::Cell;
use std::mem::offset_of;
use std::sync::Arc;

fn is_on(hazard: Hazard) -> bool {
    kinds_off().is_some_and(|off| !off.contains(kind_of(hazard)))
}

/// The checks of one vector of invocations.
pub struct Checks<'a> {
    program: &'a Arc<LinkedProgram>,
    stage: Stage,
    bindings: Bindings<'a>,
    /// The address of the [`CommandRecord`].
    record: Scalar,
    invocation: Invocation,
    stash: stash::Stash,
    staging: races::Staging,
    barriers_passed: LocalArray,
    barriers_lowered: Cell<usize>,
}

impl<'a> Checks<'a> {
    pub fn new(
        program: &'a Arc<LinkedProgram>,
        stage: Stage,
        bindings: Bindings<'a>,
        invocation: Invocation,
    ) -> Self {
        Self {
            program,
            stage,
            bindings,
            record: bindings.buffer_table() - size_of::<CommandRecord>(),
            invocation,
            stash: stash::Stash::new(),
            staging: races::Staging::new(),
            barriers_passed: LocalArray::new(1),
            barriers_lowered: Cell::new(0),
        }
    }

    /// Hands over what the shader has found, once it has ended. `survivors` are the real lanes that it has not discarded.
    pub fn submit(&self, survivors: I32) {
        if self.stage == Stage::Fragment && !self.program.samplers.is_empty() {
            self.mark_drawn(survivors);
        }
        let table = self.record.load_u64(offset_of!(CommandRecord, table));
        self.stash.submit(
            table,
            self.command_word(offset_of!(CommandRecord, serial)),
            self.stage,
            &self.invocation,
        );
    }

    fn command_word(&self, offset: usize) -> Scalar {
        self.record.load_u32(offset)
    }

    fn resource_record(&self, index: Scalar) -> Scalar {
        self.record.load_u64(offset_of!(CommandRecord, resources)) + index * size_of::<ResourceRecord>()
    }

    fn buffer_record(&self, kind: BufferKind, index: Scalar) -> Scalar {
        self.resource_record(index + super::host::first_buffer(self.program, kind))
    }

    /// `index` counts the samplers and then the images.
    fn texture_record(&self, index: usize) -> Scalar {
        self.buffer_record(BufferKind::Counter, (self.program.counter_buffers.len() + index).into())
    }

    fn number(&self, at: Option<Position>, hazard: Option<Hazard>, text: &str) -> u32 {
        Site { program: self.program.clone(), stage: self.stage, at, hazard, text: text.into() }.number()
    }

    fn site_if_on(&self, at: Position, hazard: Hazard, text: &str) -> u32 {
        if is_on(hazard) { self.number(Some(at), Some(hazard), text) } else { 0 }
    }
}

impl Sanitizer for Checks<'_> {
    fn site(&self, at: Position, hazard: Hazard, text: &str) -> u32 {
        self.site_if_on(at, hazard, text)
    }

    fn sink(&self, at: Option<Position>, text: &str) -> u32 {
        self.number(at, None, text)
    }

    fn note(&self, site: u32, lanes: I32, values: &[I32]) {
        self.stash.note(site, lanes, values);
    }

    fn report(&self, taints: I32, sink: u32, lanes: I32) {
        self.stash.report(taints, sink, lanes);
    }

    fn pass_on(&self, taints: I32, lanes: I32) {
        self.stash.report(taints | PASSED_ON, 0, lanes);
    }

    fn is_final(&self, variable: &Variable, word: usize) -> I32 {
        self.is_used(variable, word)
    }

    fn is_replaced(&self, variable: &Variable) -> I32 {
        self.is_sprite_coordinate(variable)
    }

    fn touch(&self, touch: &Touch) -> Words {
        self.check_touch(touch)
    }

    fn unset_uniforms(&self, block: Scalar) -> Buffer {
        static ALL_SET: [u32; 4] = [0; 4];
        let record = self.buffer_record(BufferKind::Uniform, block);
        let taints = record.load_u64(offset_of!(ResourceRecord, shadow));
        Buffer {
            address: taints.ne(0).select(taints, ALL_SET.as_ptr() as usize),
            length: record.load_u64(offset_of!(ResourceRecord, length)),
        }
    }

    fn is_texture_unset(&self, sampler_index: usize) -> I32 {
        (self.texture_record(sampler_index).broadcast_i32(offset_of!(ResourceRecord, traits))
            & traits::NONE_SET)
            .ne(0)
    }

    fn image_channels(&self, image_index: usize) -> usize {
        self.bindings.image(self.program.samplers.len() + image_index).map_or(0, |image| image.channels())
    }

    fn sample(&self, at: Position, name: &str, sampler_index: usize, lookup: &Lookup, lanes: I32) {
        let text = format!("`{name}' is sampled at texel ({{i}}, {{i}}), which is being drawn");
        if lookup.kind.dimension != glsl::Dimension::Buffer
            && let site @ 1.. = self.site_if_on(at, Hazard::Feedback, &text)
        {
            self.mark_sampled(site, sampler_index, lookup, lanes);
        }
    }

    fn barrier(&self, lanes: I32) -> Option<I32> {
        self.count_arrivals(lanes)
    }
}
