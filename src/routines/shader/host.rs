//! Connects a shader to the textures and buffers that are bound to its program.

use super::check::Checks;
use super::image;
use super::loop_limit::{CutLoops, loop_limit, unless_runaway};
use crate::routines::sampling::{Gather, Level, Lookup, TextureKind};
use crate::routines::stage::{Bindings, derivative_x, derivative_y};
use crate::routines::trace::Recorder;
use glsl::lower::{self, Buffer, BufferKind, ImageAccess, Query, padded};
use glsl::{Dimension, LinkedProgram, Stage};
use jit::{F32, I32, Scalar};

pub struct Host<'a> {
    pub program: &'a LinkedProgram,
    pub stage: Stage,
    pub bindings: Bindings<'a>,
    /// In a compute shader, the address of the dispatch's count of cut loops.
    pub dispatch_cuts: Option<Scalar>,
    /// Whether the lanes' rows run against the window's y.
    pub is_flipped: bool,
    pub checks: Option<Checks<'a>>,
    pub recorder: Option<Recorder>,
}

pub fn texture_kind(dimension: Dimension) -> TextureKind {
    match dimension {
        Dimension::D1 => TextureKind::D1,
        Dimension::D2 => TextureKind::D2,
        Dimension::D3 => TextureKind::D3,
        Dimension::Cube => TextureKind::Cube,
        Dimension::Rectangle => TextureKind::Rectangle,
        Dimension::Buffer => TextureKind::Buffer,
        Dimension::D1Array => TextureKind::D1Array,
        Dimension::D2Array => TextureKind::D2Array,
        Dimension::D2Multisample => TextureKind::D2Multisample,
        Dimension::D2MultisampleArray => TextureKind::D2MultisampleArray,
        Dimension::CubeArray => TextureKind::CubeArray,
        Dimension::External => TextureKind::External,
    }
}

/// Where the buffers of one kind start in a program's table.
pub fn first_buffer(program: &LinkedProgram, kind: BufferKind) -> usize {
    match kind {
        BufferKind::Uniform => 0,
        BufferKind::Storage => program.blocks.len(),
        BufferKind::Counter => program.blocks.len() + program.storage_blocks.len(),
    }
}

/// What an incomplete texture gives (GL 4.6 section 11.1.3.5).
fn incomplete(lookup: &lower::Lookup) -> [I32; 4] {
    let one = if lookup.kind.scalar.is_integer() { 1 } else { 1f32.to_bits() };
    let words = match lookup.query {
        Query::Implicit(_) | Query::Explicit(_) | Query::Gradients(_) | Query::Fetch(_) => [0, 0, 0, one],
        Query::Gather { component: 3, .. } => [one; 4],
        Query::Gather { .. } | Query::Size(_) | Query::Lod | Query::Levels | Query::Samples => [0; 4],
    };
    words.map(I32::from)
}

impl lower::Host for Host<'_> {
    fn uniforms(&self) -> Scalar {
        self.bindings.uniforms
    }

    fn buffer(&self, kind: BufferKind, index: Scalar) -> Buffer {
        let (address, length) = self.bindings.buffer(index + first_buffer(self.program, kind));
        Buffer { address, length }
    }

    fn texture(&self, sampler_index: usize, lookup: &lower::Lookup) -> [I32; 4] {
        let Some(sampler) = self.bindings.sampler(sampler_index) else { return incomplete(lookup) };
        let &lower::Lookup { reference, offset, live, .. } = lookup;
        let coordinates = lookup.coordinates.map(I32::as_f32);
        let level = match lookup.query {
            Query::Implicit(bias) => Level::Implicit { bias },
            Query::Explicit(level) => Level::Explicit(level),
            Query::Gradients(gradients) => Level::Gradients(gradients),
            Query::Fetch(level) => {
                let texel = [0, 1, 2].map(|axis| lookup.coordinates[axis] + i32::from(offset[axis]));
                return sampler.fetch(texel, level, live).map(F32::bits);
            }
            Query::Gather { component, offset } => {
                return sampler.gather(&Gather { coordinates, reference, component, offset }).map(F32::bits);
            }
            Query::Size(level) => return padded(&sampler.size(level)),
            Query::Lod => return padded(&sampler.query_lod(coordinates).map(F32::bits)),
            Query::Levels => return padded(&[sampler.levels()]),
            Query::Samples => return padded(&[sampler.samples()]),
        };
        let mut texel =
            sampler.sample(&Lookup { coordinates, reference, level, offset, live }).map(F32::bits);
        // GL_DEPTH_TEXTURE_MODE may put a comparison in alpha alone, but a function that returns a float gives it still.
        if lookup.components == 1 && sampler.is_alpha_only() {
            texel[0] = texel[3];
        }
        texel
    }

    fn needs_lod(&self, sampler_index: usize) -> bool {
        self.bindings.sampler(sampler_index).is_some_and(|sampler| sampler.needs_lod())
    }

    fn image(&self, image_index: usize, access: &ImageAccess) -> [I32; 4] {
        match self.bindings.image(self.program.samplers.len() + image_index) {
            Some(unit) => image::apply(unit, access),
            // GL 4.6 section 8.26: an invalid unit loads zeros and ignores stores.
            None => padded(&[]),
        }
    }

    fn derivative(&self, value: F32, axis: usize) -> F32 {
        let change = [derivative_x, derivative_y][axis](value);
        if axis == 1 && self.is_flipped { -change } else { change }
    }

    fn loop_limit(&self) -> Scalar {
        let limit = loop_limit(self.stage);
        self.dispatch_cuts.map_or(limit.into(), |cuts| unless_runaway(limit, cuts))
    }

    fn tracer(&self) -> Option<&dyn lower::Tracer> {
        self.recorder.as_ref().map(|recorder| recorder as _)
    }

    fn sanitizer(&self) -> Option<&dyn lower::Sanitizer> {
        self.checks.as_ref().map(|checks| checks as _)
    }

    fn report_cut_loop(&self) {
        CutLoops::note(self.bindings.state, self.stage);
        self.dispatch_cuts.iter().for_each(|cuts| _ = cuts.atomic_add_u32(1));
    }
}
