//! The routines that draw a tile's blocks: they cover triangles, test depth and stencil early, and shade.

mod advanced_blend;
mod blend;
mod blocks;
mod color;
mod coverage;
mod depth_stencil;
mod hi_z;
mod interpolate;
mod order;
mod packed;
mod pixels;
mod rectangle;
mod shade;
mod shape;
mod site;
mod spans;
mod trace;

pub use color::{Blending, ColorKey};
pub use coverage::CoverageKey;
pub use depth_stencil::{DepthKey, Form, StencilFaceKey, StencilKey, TestKey};
pub use site::FetchKey;

use super::modes::CompareFunc;
use super::program::{FragmentProgram, SamplerKeys};
use super::slot::Slot;
use super::stage::{BindingTable, FragmentFacts, Interpolation};
use crate::format::Format;
use bytemuck::{Pod, Zeroable};
use jit::{F32, I32};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Sprite {
    /// The texture units whose coordinates are replaced.
    pub units: u8,
    pub is_upper_left: bool,
}

/// What a pixel rectangle's image gives to its fragments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PixelContent {
    /// Nothing, whatever the format: its bits decide where there are fragments.
    Bitmap,
    /// Any colour format; the integer in red in colour index mode.
    Color,
    /// Any format with depth.
    Depth,
    /// Any format with stencil. Only the scissor and the stencil write mask apply.
    Stencil,
    /// Both, stored directly under the scissor and the write masks.
    DepthStencil,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Shape {
    Point { sprite: Sprite, is_smooth: bool, fades: bool },
    Line { is_smooth: bool, is_stippled: bool },
    Polygon { is_smooth: bool },
    Pixels(PixelContent, Format),
}

/// What one invocation of the fragment stage is for (GL 4.6 section 14.3.1.1).
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum ShadingRate {
    Pixel,
    /// Because the shader uses something that only a sample has.
    Sample,
    /// Because of `GL_SAMPLE_SHADING`, which also moves every input to the sample.
    SampleWithInputs,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct FragmentKey {
    pub program: FragmentProgram,
    /// The program's.
    pub facts: FragmentFacts,
    pub rate: ShadingRate,
    pub fetched: FetchKey,
    pub samplers: SamplerKeys,
    pub shape: Shape,
    /// Whether a primitive's vertices are all the same one.
    pub has_one_vertex: bool,
    pub is_flat_shaded: bool,
    pub provokes_first: bool,
    pub is_two_sided: bool,
    pub has_geometry_shader: bool,
    /// Whether window y counts down the stored rows.
    pub is_flipped: bool,
    pub is_color_index: bool,
    pub clamps_colors: bool,
    pub alpha_test: CompareFunc,
    /// Whether the test compares both sides as an 8-bit target would store them.
    pub rounds_alpha: bool,
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    pub tests: TestKey,
    /// For each colour image of the targets, in order; None if nothing is written to it.
    pub colors: Vec<Option<ColorKey>>,
    pub counts_samples: bool,
    /// Whether every fragment reaches the shading routine, which fills in a `Trace`.
    pub is_traced: bool,
}

#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct StencilConstants {
    pub reference: u32,
    pub value_mask: u32,
    pub write_mask: u32,
}

#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct RectangleConstants {
    pub address: usize,
    pub row_stride: u32,
    pub last: [u32; 2],
    pub zoom: [f32; 2],
    pub padding: u32,
}

/// What both routines take.
#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct FragmentConstants {
    pub bindings: BindingTable,
    pub rectangle: RectangleConstants,
    /// The constants for front and for back faces.
    pub stencil: [StencilConstants; 2],
    pub depth_limits: [f32; 2],
    pub blend_color: [f32; 4],
    pub alpha_reference: f32,
    pub index_mask: u32,
    pub stipple_pattern: u32,
    pub stipple_repeat: f32,
    pub target_height: f32,
    pub padding: u32,
}

impl FragmentKey {
    /// The first slots of the vertices that these routines draw.
    pub fn slots(&self) -> Vec<Slot> {
        let inputs = self.program.stage().inputs();
        let inputs = inputs.iter().map(|input| input.slot);
        let layer = self.tests.layer_vertex.map(|_| Slot::LAYER);
        let back_colors = inputs.clone().filter_map(Slot::back).filter(|_| self.is_two_sided);
        let id = self.has_geometry_shader.then_some(Slot::PRIMITIVE_ID);
        layer.into_iter().chain(inputs).chain(back_colors).chain(id).collect()
    }

    pub fn has_flat_inputs(&self) -> bool {
        self.program.stage().inputs().iter().any(|input| self.is_flat(input.interpolation))
    }

    fn is_flat(&self, interpolation: Interpolation) -> bool {
        interpolation == Interpolation::Flat
            || (interpolation == Interpolation::ShadeModel && self.is_flat_shaded)
    }
}

impl CompareFunc {
    /// The mask of `incoming` against `stored`, by `[less, equal, not equal, less or equal]`.
    fn by<T: Copy>(self, incoming: T, stored: T, [lt, eq, ne, le]: [fn(T, T) -> I32; 4]) -> I32 {
        match self {
            Self::Always => I32::splat(-1),
            Self::Never => I32::splat(0),
            Self::Less => lt(incoming, stored),
            Self::Greater => lt(stored, incoming),
            Self::LessEqual => le(incoming, stored),
            Self::GreaterEqual => le(stored, incoming),
            Self::Equal => eq(incoming, stored),
            Self::NotEqual => ne(incoming, stored),
        }
    }

    pub fn of_floats(self, incoming: F32, stored: F32) -> I32 {
        self.by(incoming, stored, [F32::lt, F32::eq, F32::ne, F32::le])
    }

    pub fn of_integers(self, incoming: I32, stored: I32) -> I32 {
        self.by(incoming, stored, [I32::lt, I32::eq, I32::ne, I32::le])
    }
}
