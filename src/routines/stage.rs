//! The programmable stages as the routines around them see them. Fixed function and GLSL both implement these.
//!
//! A stage computes all its outputs; what nothing uses is removed afterwards. It is called outside any branch,
//! so whatever depends only on its bindings is hoisted out of the routine's loops.

use super::attributes::Attribute;
use super::image::ShaderImage;
use super::limits::MAX_DRAW_BUFFERS;
use super::sampling::{Sampler, SamplerKey};
use super::slot::{Slot, Varyings};
use bytemuck::{Pod, Zeroable};
use glsl::DepthLayout;
use glsl::lower::SamplePoint;
use jit::{F32, I32, Scalar};
use std::mem::offset_of;

/// The addresses of what a stage reads, as a draw stores them.
#[repr(C)]
#[derive(Clone, Copy, Default, PartialEq, Pod, Zeroable)]
pub struct BindingTable {
    /// A program's uniform words, or the matrices of fixed function.
    pub uniforms: usize,
    /// The rest of the state of fixed function. For a program it is the context's `CutLoops`, or null.
    pub state: usize,
    /// The address of a `TextureDescriptor` for each sampler, and then of an `ImageDescriptor` for each image.
    pub textures: usize,
    /// A [`BufferRange`] for each uniform block, then each storage block, then each buffer of counters.
    pub buffers: usize,
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct BufferRange {
    pub address: usize,
    pub length: usize,
}

impl BufferRange {
    /// This many bytes can be loaded at any offset up to `length`, inclusive.
    pub const OVERREAD: usize = 16;
}

/// A [`BindingTable`] in generated code.
#[derive(Clone, Copy)]
pub struct Bindings<'a> {
    pub uniforms: Scalar,
    pub state: Scalar,
    textures: Scalar,
    buffers: Scalar,
    samplers: &'a [Option<SamplerKey>],
}

impl<'a> Bindings<'a> {
    pub fn load(table: Scalar, samplers: &'a [Option<SamplerKey>]) -> Self {
        Self {
            uniforms: table.load_u64(offset_of!(BindingTable, uniforms)),
            state: table.load_u64(offset_of!(BindingTable, state)),
            textures: table.load_u64(offset_of!(BindingTable, textures)),
            buffers: table.load_u64(offset_of!(BindingTable, buffers)),
            samplers,
        }
    }

    /// The texture of a fixed-function unit or of a program's sampler index. None if it is incomplete.
    pub fn sampler(&self, index: usize) -> Option<Sampler<'a>> {
        let key = self.samplers.get(index)?.as_ref()?;
        Some(Sampler::new(key, self.textures.load_u64(index * size_of::<usize>())))
    }

    /// The image at this place among the textures. None if its unit is invalid.
    pub fn image(&self, index: usize) -> Option<ShaderImage> {
        let key = self.samplers.get(index)?.as_ref()?;
        Some(key.image(self.textures.load_u64(index * size_of::<usize>())))
    }

    pub fn buffer_table(&self) -> Scalar {
        self.buffers
    }

    /// The address and the length of the [`BufferRange`] at this place among the buffers.
    pub fn buffer(&self, index: Scalar) -> (Scalar, Scalar) {
        let range = self.buffers + index * size_of::<BufferRange>();
        (range.load_u64(offset_of!(BufferRange, address)), range.load_u64(offset_of!(BufferRange, length)))
    }
}

/// The log that generated code writes to, and the one lane that does.
#[derive(Clone, Copy)]
pub struct TraceAim {
    /// The address of a `TraceLog`, which may be null if no lane is watched.
    pub log: Scalar,
    pub watched: I32,
    /// The sample that the invocation is for, or -1.
    pub sample: I32,
}

/// Every lane holds a vertex: spare lanes repeat one.
pub struct VertexInputs<'a> {
    /// Uniform across the lanes when no array supplies it.
    pub attribute: &'a dyn Fn(Attribute) -> [F32; 4],
    pub vertex_id: I32,
    pub instance_id: I32,
    /// The mask of the lanes that are no repeats. Only they write memory.
    pub real: I32,
}

pub trait VertexStage: Send + Sync {
    /// The attributes that it can read, as a set of `Attribute::bit`s.
    fn attributes(&self) -> u64;
    /// Whether 16 lanes give the same bytes as 8. Asked after `shade` has been recorded for 8.
    fn may_widen(&self) -> bool {
        true
    }
    /// Colours are left unclamped.
    fn shade(&self, inputs: &VertexInputs, bindings: Bindings) -> Varyings;
}

/// Each lane is one invocation for one primitive.
pub struct GeometryInputs<'a> {
    /// A slot, from [`GeometryStage::inputs`], of one of the primitive's vertices.
    pub vertex: &'a dyn Fn(usize, Slot) -> F32,
    pub primitive_id: I32,
    /// The mask of the lanes that are no repeats. Only they write memory.
    pub real: I32,
    pub invocation: I32,
    /// `EmitStreamVertex` in the lanes of the mask. It may be called inside branches and loops.
    pub emit: &'a dyn Fn(&Varyings, u32, I32),
    /// `EndPrimitive` in the lanes of the mask.
    pub end_primitive: &'a dyn Fn(I32),
}

pub trait GeometryStage: Send + Sync {
    fn inputs(&self) -> Vec<Slot>;
    fn shade(&self, inputs: &GeometryInputs, bindings: Bindings);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Interpolation {
    Perspective,
    Linear,
    Flat,
    /// Flat or perspective, as `glShadeModel` says.
    ShadeModel,
}

/// Where in its pixel an input is interpolated.
#[derive(Clone, Copy, Debug)]
pub enum Sampling {
    Centre,
    Centroid,
    Sample,
}

/// A slot that a fragment stage reads. Front colours stand for those of the primitive's facing.
#[derive(Clone, Copy, Debug)]
pub struct FragmentInput {
    pub slot: Slot,
    pub interpolation: Interpolation,
    pub sampling: Sampling,
}

/// Each eight lanes are a block of 4x2 pixels, the lower row first.
pub struct FragmentInputs {
    /// The slots that [`FragmentStage::inputs`] lists.
    pub varyings: Varyings,
    /// Window x and y of the pixel's centre or of the sample, from the lower left, depth, and 1/w.
    pub position: [F32; 4],
    pub target_height: F32,
    /// Whether the y of `position` and of the lanes runs against the window's (MESA_framebuffer_flip_y).
    pub is_flipped: bool,
    /// The mask of front-facing pixels.
    pub is_front: I32,
    pub point_coord: [F32; 2],
    pub primitive_id: I32,
    /// The mask of covered pixels. The others only feed derivatives, and may hold anything.
    pub covered: I32,
}

/// What only some shaders ask about the pixel or the sample that they run for.
pub trait FragmentSite {
    /// The mask of the covered pixels that are fragments. The others are helpers, and write no memory.
    fn is_real(&self) -> I32;
    /// None unless the routine is traced statement by statement.
    fn trace_aim(&self) -> Option<TraceAim>;
    fn sample_count(&self) -> I32;
    fn sample_id(&self) -> I32;
    /// From the pixel's corner.
    fn sample_position(&self) -> [F32; 2];
    /// A bit for each covered sample that the invocation is for.
    fn sample_mask(&self) -> I32;
    fn interpolate(&self, input: FragmentInput, point: SamplePoint) -> F32;
    /// What a draw buffer holds, after all earlier fragments. Integers are their bits.
    fn stored_color(&self, buffer: usize) -> [F32; 4];
    fn stored_depth(&self) -> F32;
    fn stored_stencil(&self) -> I32;
}

#[derive(Default)]
pub struct FragmentOutputs {
    /// Indexed by draw buffer, and unclamped. Integers travel as their bits, a colour index as a float in red.
    pub colors: [Option<[F32; 4]>; MAX_DRAW_BUFFERS],
    /// The second source of dual-source blending.
    pub second_color: Option<[F32; 4]>,
    pub depth: Option<F32>,
    pub stencil_reference: Option<I32>,
    /// A bit for each sample to keep.
    pub sample_mask: Option<I32>,
    /// The mask of discarded pixels.
    pub discarded: Option<I32>,
}

/// What a fragment stage does that bears on the operations around it. Fixed function does none of it.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct FragmentFacts {
    pub discards: bool,
    /// If it writes the depth, what it promises of the change.
    pub written_depth: Option<DepthLayout>,
    pub writes_stencil: bool,
    pub writes_sample_mask: bool,
    /// Whether it can write a storage buffer, an image or a counter.
    pub has_side_effects: bool,
    /// Whether it asks for the stencil and depth tests to come first.
    pub tests_early: bool,
    pub reads_sample_mask: bool,
    /// Whether the sample mask that it reads leaves out what fails the tests.
    pub has_post_depth_coverage: bool,
    /// Whether it reads a sample's number or position, or an input at the sample.
    pub needs_samples: bool,
    pub fetches_color: bool,
    pub fetches_depth_or_stencil: bool,
    /// A bit for each `AdvancedBlend` that it may be used with.
    pub blend_support: u16,
    pub has_loops: bool,
}

impl FragmentFacts {
    /// Whether it reads the framebuffer.
    pub fn fetches(&self) -> bool {
        self.fetches_color || self.fetches_depth_or_stencil
    }
}

pub trait FragmentStage: Send + Sync {
    /// Each costs space in every vertex, so no more than it needs.
    fn inputs(&self) -> Vec<FragmentInput>;
    fn facts(&self) -> FragmentFacts {
        FragmentFacts::default()
    }
    /// Whether 16 lanes give the same bytes as 8. Asked after `shade` has been recorded for 8.
    fn may_widen(&self) -> bool {
        true
    }
    /// Whether a pixel's result can depend on the others of its quad, given whether any sampler has a use for its LOD.
    fn needs_neighbours(&self, has_lod: bool) -> bool;
    fn shade(&self, inputs: &FragmentInputs, site: &dyn FragmentSite, bindings: Bindings) -> FragmentOutputs;
}

/// The change to the right within each pair of pixels.
pub fn derivative_x(value: F32) -> F32 {
    value.permute([1, 1, 3, 3]) - value.permute([0, 0, 2, 2])
}

/// The change upward within each pair of pixels.
pub fn derivative_y(value: F32) -> F32 {
    value.odd_groups() - value.even_groups()
}
