//! `glEnable`, `glDisable` and `glIsEnabled`.

use super::compat::material;
use super::profile::Profile;
use super::transform::active_coordinate_set;
use super::{array_enable, fragment, texture_unit, viewport};
use crate::gl::prelude::*;
use crate::inspect::Warning;

/// Declares the capabilities, each with the attribute groups that `glPushAttrib` saves it in.
macro_rules! capabilities {
    ($($variant:ident = $constant:ident in $groups:expr,)+) => {
        glenum! {
            /// A capability that is one flag for the whole context.
            pub enum Capability { $($variant = $constant),+ }
        }

        const GROUPS: &[(Capability, u32)] = &[$((Capability::$variant, $groups)),+];
    };
}

capabilities! {
    AlphaTest = GL_ALPHA_TEST in GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT,
    AutoNormal = GL_AUTO_NORMAL in GL_ENABLE_BIT | GL_EVAL_BIT,
    BlendAdvancedCoherent = GL_BLEND_ADVANCED_COHERENT_KHR in GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT,
    ColorLogicOp = GL_COLOR_LOGIC_OP in GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT,
    ColorMaterial = GL_COLOR_MATERIAL in GL_ENABLE_BIT | GL_LIGHTING_BIT,
    ColorSum = GL_COLOR_SUM in GL_ENABLE_BIT | GL_FOG_BIT,
    ColorTable = GL_COLOR_TABLE in GL_ENABLE_BIT | GL_PIXEL_MODE_BIT,
    Convolution1d = GL_CONVOLUTION_1D in GL_ENABLE_BIT | GL_PIXEL_MODE_BIT,
    Convolution2d = GL_CONVOLUTION_2D in GL_ENABLE_BIT | GL_PIXEL_MODE_BIT,
    CullFace = GL_CULL_FACE in GL_ENABLE_BIT | GL_POLYGON_BIT,
    DebugOutput = GL_DEBUG_OUTPUT in 0,
    DebugOutputSynchronous = GL_DEBUG_OUTPUT_SYNCHRONOUS in 0,
    DepthClamp = GL_DEPTH_CLAMP in GL_ENABLE_BIT | GL_TRANSFORM_BIT,
    DepthTest = GL_DEPTH_TEST in GL_ENABLE_BIT | GL_DEPTH_BUFFER_BIT,
    Dither = GL_DITHER in GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT,
    Fog = GL_FOG in GL_ENABLE_BIT | GL_FOG_BIT,
    FramebufferSrgb = GL_FRAMEBUFFER_SRGB in GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT,
    Histogram = GL_HISTOGRAM in GL_ENABLE_BIT | GL_PIXEL_MODE_BIT,
    IndexLogicOp = GL_INDEX_LOGIC_OP in GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT,
    Lighting = GL_LIGHTING in GL_ENABLE_BIT | GL_LIGHTING_BIT,
    LineSmooth = GL_LINE_SMOOTH in GL_ENABLE_BIT | GL_LINE_BIT,
    LineStipple = GL_LINE_STIPPLE in GL_ENABLE_BIT | GL_LINE_BIT,
    Minmax = GL_MINMAX in GL_ENABLE_BIT | GL_PIXEL_MODE_BIT,
    Multisample = GL_MULTISAMPLE in GL_ENABLE_BIT | GL_MULTISAMPLE_BIT,
    Normalize = GL_NORMALIZE in GL_ENABLE_BIT | GL_TRANSFORM_BIT,
    PointSmooth = GL_POINT_SMOOTH in GL_ENABLE_BIT | GL_POINT_BIT,
    PointSprite = GL_POINT_SPRITE in GL_ENABLE_BIT | GL_POINT_BIT,
    PolygonOffsetFill = GL_POLYGON_OFFSET_FILL in GL_ENABLE_BIT | GL_POLYGON_BIT,
    PolygonOffsetLine = GL_POLYGON_OFFSET_LINE in GL_ENABLE_BIT | GL_POLYGON_BIT,
    PolygonOffsetPoint = GL_POLYGON_OFFSET_POINT in GL_ENABLE_BIT | GL_POLYGON_BIT,
    PolygonSmooth = GL_POLYGON_SMOOTH in GL_ENABLE_BIT | GL_POLYGON_BIT,
    PolygonStipple = GL_POLYGON_STIPPLE in GL_ENABLE_BIT | GL_POLYGON_BIT,
    PostColorMatrixColorTable = GL_POST_COLOR_MATRIX_COLOR_TABLE in GL_ENABLE_BIT | GL_PIXEL_MODE_BIT,
    PostConvolutionColorTable = GL_POST_CONVOLUTION_COLOR_TABLE in GL_ENABLE_BIT | GL_PIXEL_MODE_BIT,
    PrimitiveRestart = GL_PRIMITIVE_RESTART in 0,
    PrimitiveRestartFixedIndex = GL_PRIMITIVE_RESTART_FIXED_INDEX in 0,
    ProgramPointSize = GL_PROGRAM_POINT_SIZE in GL_ENABLE_BIT,
    RasterizerDiscard = GL_RASTERIZER_DISCARD in 0,
    RasterPositionUnclipped = GL_RASTER_POSITION_UNCLIPPED_IBM in GL_ENABLE_BIT | GL_TRANSFORM_BIT,
    RescaleNormal = GL_RESCALE_NORMAL in GL_ENABLE_BIT | GL_TRANSFORM_BIT,
    SampleAlphaToCoverage = GL_SAMPLE_ALPHA_TO_COVERAGE in GL_ENABLE_BIT | GL_MULTISAMPLE_BIT,
    SampleAlphaToOne = GL_SAMPLE_ALPHA_TO_ONE in GL_ENABLE_BIT | GL_MULTISAMPLE_BIT,
    SampleCoverage = GL_SAMPLE_COVERAGE in GL_ENABLE_BIT | GL_MULTISAMPLE_BIT,
    SampleMask = GL_SAMPLE_MASK in 0,
    SampleShading = GL_SAMPLE_SHADING in GL_ENABLE_BIT | GL_MULTISAMPLE_BIT,
    Separable2d = GL_SEPARABLE_2D in GL_ENABLE_BIT | GL_PIXEL_MODE_BIT,
    StencilTest = GL_STENCIL_TEST in GL_ENABLE_BIT | GL_STENCIL_BUFFER_BIT,
    StencilTestTwoSide = GL_STENCIL_TEST_TWO_SIDE_EXT in GL_ENABLE_BIT | GL_STENCIL_BUFFER_BIT,
    TextureCubeMapSeamless = GL_TEXTURE_CUBE_MAP_SEAMLESS in 0,
    VertexProgram = GL_VERTEX_PROGRAM_ARB in GL_ENABLE_BIT,
    FragmentProgram = GL_FRAGMENT_PROGRAM_ARB in GL_ENABLE_BIT,
    VertexProgramTwoSide = GL_VERTEX_PROGRAM_TWO_SIDE in GL_ENABLE_BIT,
}

impl Capability {
    const fn bit(self) -> u64 {
        1 << self as u32
    }
}

/// What is enabled. Each field is a set with a bit for each member.
#[derive(Clone, Copy, PartialEq)]
pub struct Enabled {
    capabilities: u64,
    pub lights: u8,
    pub clip_planes: u8,
    /// The draw buffers that blend.
    pub blend: u8,
    /// The viewports whose scissor test is on.
    pub scissor: u16,
    /// For each unit, the coordinates that are generated, with s in bit 0.
    pub tex_gen: [u8; limits::MAX_TEXTURE_UNITS],
    /// The one- and two-dimensional evaluator maps, in the order of their constants from `GL_MAP*_COLOR_4`.
    pub maps: [u16; 2],
}

impl Default for Enabled {
    fn default() -> Self {
        let capabilities = Capability::Dither.bit()
            | Capability::Multisample.bit()
            | Capability::BlendAdvancedCoherent.bit();
        Self { capabilities, lights: 0, clip_planes: 0, blend: 0, scissor: 0, tex_gen: [0; _], maps: [0; 2] }
    }
}

/// Where a flag is in [`Enabled`].
#[derive(Clone, Copy, PartialEq)]
enum Switch {
    Single(Capability),
    Light(u32),
    ClipPlane(u32),
    /// A set of draw buffers.
    Blend(u8),
    /// A set of viewports.
    Scissor(u16),
    TexGen {
        unit: usize,
        coordinate: u32,
    },
    Map {
        dimension: usize,
        target: u32,
    },
}

impl Switch {
    fn find(state: &State, cap: u32) -> Option<GlResult<Self>> {
        Some(Ok(match cap {
            GL_BLEND => Self::Blend(u8::MAX),
            GL_SCISSOR_TEST => Self::Scissor(u16::MAX),
            GL_LIGHT0..=GL_LIGHT7 => Self::Light(cap - GL_LIGHT0),
            GL_CLIP_DISTANCE0..=GL_CLIP_DISTANCE7 => Self::ClipPlane(cap - GL_CLIP_DISTANCE0),
            GL_TEXTURE_GEN_S..=GL_TEXTURE_GEN_Q => {
                let coordinate = cap - GL_TEXTURE_GEN_S;
                return Some(active_coordinate_set(state).map(|unit| Self::TexGen { unit, coordinate }));
            }
            GL_MAP1_COLOR_4..=GL_MAP1_VERTEX_4 => Self::Map { dimension: 0, target: cap - GL_MAP1_COLOR_4 },
            GL_MAP2_COLOR_4..=GL_MAP2_VERTEX_4 => Self::Map { dimension: 1, target: cap - GL_MAP2_COLOR_4 },
            _ => Self::Single(Capability::from_gl(cap)?),
        }))
    }

    fn indexed(state: &State, cap: u32, index: u32) -> GlResult<Self> {
        if cap == GL_SCISSOR_TEST && viewport::has_arrays(state) {
            return Ok(Self::Scissor(1 << viewport::indices(index, 1)?.start));
        }
        ensure!(cap == GL_BLEND, InvalidEnum, "{} is not an indexed capability", Named(cap));
        Ok(Self::Blend(1 << fragment::draw_buffer(index)?))
    }
}

impl Enabled {
    #[inline]
    pub fn has(&self, capability: Capability) -> bool {
        self.capabilities & capability.bit() != 0
    }

    pub fn turn(&mut self, capability: Capability, is_on: bool) {
        self.set_switch(Switch::Single(capability), is_on);
    }

    fn is_on(&self, switch: Switch) -> bool {
        match switch {
            Switch::Single(capability) => self.has(capability),
            Switch::Light(light) => self.lights >> light & 1 != 0,
            Switch::ClipPlane(plane) => self.clip_planes >> plane & 1 != 0,
            Switch::Blend(buffers) => self.blend >> buffers.trailing_zeros() & 1 != 0,
            Switch::Scissor(viewports) => self.scissor >> viewports.trailing_zeros() & 1 != 0,
            Switch::TexGen { unit, coordinate } => self.tex_gen[unit] >> coordinate & 1 != 0,
            Switch::Map { dimension, target } => self.maps[dimension] >> target & 1 != 0,
        }
    }

    fn set_switch(&mut self, switch: Switch, is_on: bool) {
        macro_rules! assign {
            ($set:expr, $bits:expr) => {
                if is_on { $set |= $bits } else { $set &= !$bits }
            };
        }
        match switch {
            Switch::Single(capability) => assign!(self.capabilities, capability.bit()),
            Switch::Light(light) => assign!(self.lights, 1 << light),
            Switch::ClipPlane(plane) => assign!(self.clip_planes, 1 << plane),
            Switch::Blend(buffers) => assign!(self.blend, buffers),
            Switch::Scissor(viewports) => assign!(self.scissor, viewports),
            Switch::TexGen { unit, coordinate } => assign!(self.tex_gen[unit], 1 << coordinate),
            Switch::Map { dimension, target } => assign!(self.maps[dimension], 1 << target),
        }
    }

    /// Takes from `saved` the flags that belong to the attribute groups in `mask`.
    pub(super) fn restore(&mut self, saved: &Self, mask: u32) {
        for &(capability, _) in GROUPS.iter().filter(|(_, groups)| groups & mask != 0) {
            self.turn(capability, saved.has(capability));
        }
        let source = |group: u32| if mask & (GL_ENABLE_BIT | group) != 0 { *saved } else { *self };
        *self = Self {
            capabilities: self.capabilities,
            lights: source(GL_LIGHTING_BIT).lights,
            clip_planes: source(GL_TRANSFORM_BIT).clip_planes,
            blend: source(GL_COLOR_BUFFER_BIT).blend,
            scissor: source(GL_SCISSOR_BIT).scissor,
            tex_gen: source(GL_TEXTURE_BIT).tex_gen,
            maps: source(GL_EVAL_BIT).maps,
        };
    }
}

impl State {
    #[inline]
    pub fn is_enabled(&self, capability: Capability) -> bool {
        self.general.enabled.has(capability)
    }

    /// Whether fixed function takes point sizes from an array, as only OpenGL ES 1.1 can. It has no shaders,
    /// so its draws keep this in the flag that lets a shader give the size.
    pub fn has_point_size_array(&self) -> bool {
        self.config.profile == Profile::Es1 && self.is_enabled(Capability::ProgramPointSize)
    }
}

fn ensure_known<T>(found: Option<T>, cap: u32) -> GlResult<T> {
    found.ok_or_else(|| gl_error!(InvalidEnum, "{} is not a capability", Named(cap)))
}

pub fn set(state: &mut State, is_on: bool, cap: u32) -> GlResult {
    state.require_in_profile(cap)?;
    if let Some(switch) = Switch::find(state, cap) {
        turn(state, switch?, is_on);
        return Ok(());
    }
    if let Some(result) = texture_unit::set_enabled(state, cap, is_on) {
        return result;
    }
    // EXT_vertex_array enables its arrays here.
    ensure_known(array_enable::is_enabled(state, cap), cap)?;
    array_enable::set_enabled(state, is_on, cap)
}

pub fn set_indexed(state: &mut State, is_on: bool, cap: u32, index: u32) -> GlResult {
    let switch = Switch::indexed(state, cap, index)?;
    turn(state, switch, is_on);
    Ok(())
}

fn turn(state: &mut State, switch: Switch, is_on: bool) {
    match switch {
        Switch::Single(Capability::ColorMaterial) => material::apply_current_color(state),
        Switch::Single(Capability::IndexLogicOp) if is_on && !state.is_index_mode() => state.warn(
            Warning::IndexLogicOp,
            format_args!("GL_LOGIC_OP applies only to colour indexes; RGBA colours need GL_COLOR_LOGIC_OP"),
        ),
        _ => {}
    }
    state.general.enabled.update(|enabled| enabled.set_switch(switch, is_on));
}

/// None if `cap` is not a capability.
pub fn state_of(state: &mut State, cap: u32) -> Option<GlResult<bool>> {
    let own = Switch::find(state, cap).map(|switch| Ok(state.general.enabled.is_on(switch?)));
    own.or_else(|| texture_unit::is_enabled(state, cap))
        .or_else(|| array_enable::is_enabled(state, cap).map(Ok))
}

pub fn is_enabled(state: &mut State, cap: u32) -> GlResult<bool> {
    state.require_in_profile(cap)?;
    ensure_known(state_of(state, cap), cap)?
}

pub fn is_enabled_indexed(state: &mut State, cap: u32, index: u32) -> GlResult<bool> {
    Ok(state.general.enabled.is_on(Switch::indexed(state, cap, index)?))
}
