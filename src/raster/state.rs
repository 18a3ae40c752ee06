//! The immutable snapshot that queued draws refer to.

use super::counters::Counters;
use super::feedback::{BufferLayout, Cursors};
use super::probe::Probe;
use super::records::{MAX_VIEWPORTS, PatchLayout, SetupConstants, ThinConstants, Transform, View, outside};
use super::tessellator::{Levels, Tessellator};
use super::topology::Class;
use super::widening::Widening;
use crate::memory::Rect;
use jit::Routine;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

/// Where the words that the rasterizer itself reads are in a shaded vertex.
#[derive(Default)]
pub struct VertexShape {
    pub words: usize,
    pub point_size: Option<usize>,
    pub edge_flag: Option<usize>,
    /// The first clip distance. Each enabled user clip plane has one.
    pub clip_distances: usize,
    pub cull_distances: Range<usize>,
    pub viewport_index: Option<usize>,
    /// One for each transform feedback buffer.
    pub captured: Vec<BufferLayout>,
}

pub struct ControlShader {
    pub routine: Routine,
    /// How many vertices its output patches have.
    pub vertices: u32,
    /// Room for what its invocations keep across barriers.
    pub scratch_bytes: usize,
}

pub struct Tessellation {
    pub control: Option<Arc<ControlShader>>,
    pub tessellator: Tessellator,
    pub evaluation: Arc<Widening>,
    /// The size of what the vertex routine puts out.
    pub input_words: usize,
    pub layout: PatchLayout,
}

pub struct GeometryShader {
    pub routine: Arc<Routine>,
    pub input_words: usize,
    pub max_vertices: usize,
    pub output: Class,
    pub invocations: u8,
}

/// What a shading routine does besides writing colours, and whether those hide what was there.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Effect {
    Opaque,
    Translucent,
    /// It has other results, so it can be neither put off nor skipped.
    #[default]
    Immediate,
}

/// Which way a draw's depth test lets the stored depths go.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum DepthOrder {
    #[default]
    Untouched,
    Falling,
    Rising,
    Any,
}

/// What runs on one class of primitive.
#[derive(Default)]
pub struct Passes {
    /// For triangles: lists the blocks that are covered and pass the early stencil and depth tests.
    pub coverage: Option<Arc<Routine>>,
    /// For points, lines and rectangles: drops the blocks that fail those tests.
    pub test: Option<Arc<Routine>>,
    pub shade: Option<Arc<Widening>>,
    /// Whether shading gives the same with any pixels side by side in a vector.
    pub may_pack_pixels: bool,
    pub effect: Effect,
    pub depth_order: DepthOrder,
}

/// The code of a draw. The routines' parameters are described in `records`.
#[derive(Default)]
pub struct Routines {
    /// Absent for pixel rectangles.
    pub vertex: Option<Arc<Widening>>,
    pub tessellation: Option<Tessellation>,
    pub geometry: Option<GeometryShader>,
    /// Present if the last of those stages chooses the viewport.
    pub projection: Option<Arc<Routine>>,
    /// Whether one of those stages writes to memory, so that it must run for no vertex but those that are drawn.
    pub has_side_effects: bool,
    /// The layout of the last stage's output.
    pub shape: VertexShape,
    /// Present if polygons are plainly filled.
    pub setup: Option<Arc<Routine>>,
    /// Present if lines are aliased and not stippled.
    pub line_setup: Option<Arc<Routine>>,
    /// Present if, and only if, points are drawn from `Point` records.
    pub point_setup: Option<Arc<Routine>>,
    /// Indexed by [`Class`].
    pub passes: [Passes; 3],
    /// Whether nothing can make a fragment.
    pub discards_primitives: bool,
    /// If not, the diagonal ends at the last vertex, so that both halves hold it.
    pub splits_quads_from_first: bool,
}

/// How the pixels of a point or a line are chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Outline {
    /// Whole pixels, by a size rounded to an integer.
    Snapped,
    /// The samples inside its square or rectangle.
    Exact,
    Smooth,
}

#[derive(Clone, Copy)]
pub struct PointRules {
    pub outline: Outline,
    pub size: f32,
    pub limits: [f32; 2],
    pub fade_threshold: f32,
}

#[derive(Clone, Copy)]
pub struct LineRules {
    pub outline: Outline,
    pub width: f32,
    /// The fragments in one cycle of the stipple pattern.
    pub stipple_period: f32,
}

impl LineRules {
    /// The width of an aliased line.
    pub fn whole_width(self) -> i32 {
        ((self.width + 0.5) as i32).max(1)
    }
}

pub struct PolygonRules {
    /// What front and back faces are drawn as.
    pub modes: [Class; 2],
    /// Whether polygon offset applies, for each [`Class`] that a polygon may be drawn as.
    pub is_offset: [bool; 3],
    pub has_float_depth: bool,
    pub is_smooth: bool,
    /// Bit `x % 32` of row `y % 32`.
    pub stipple: Option<Box<[u32; 32]>>,
}

#[derive(Clone, Copy)]
pub struct ClipRules {
    pub clamps_depth: bool,
    pub is_depth_zero_to_one: bool,
    /// Whether the viewport cuts the pixels of wide points and lines, as it does those of polygons. If not, a
    /// point is dropped when its centre is outside.
    pub cuts_wide_primitives: bool,
    pub user_planes: usize,
    /// What window depths are clamped to.
    pub depth_limits: [f32; 2],
}

#[derive(Clone, Copy, PartialEq)]
pub struct PatchRules {
    /// How many elements make a patch.
    pub vertices: u32,
    /// For a draw with no control shader.
    pub levels: Levels,
}

/// What a draw needs if a shader chooses the viewport.
pub struct Viewports {
    pub transforms: [Transform; MAX_VIEWPORTS],
    /// The draw's state as it is in each viewport but the first.
    pub others: Vec<DrawState>,
    /// How far apart the viewports' fragment constants are.
    pub constants_stride: usize,
}

pub struct DrawState {
    pub routines: Arc<Routines>,
    pub provokes_first: bool,
    pub patch: PatchRules,
    pub feedback: Option<Arc<Cursors>>,
    pub counters: Counters,
    pub viewports: Option<Box<Viewports>>,
    pub view: View,
    pub clip: ClipRules,
    pub setup: SetupConstants,
    pub point: PointRules,
    pub line: LineRules,
    pub polygon: PolygonRules,
    /// The scissor box, cut to the targets.
    pub scissor: Rect,
    pub is_multisampled: bool,
    /// The lowest bit of the byte of each sample that may be covered.
    pub samples: u64,
    pub has_all_samples: bool,
    pub samples_passed: Option<Arc<AtomicU64>>,
    /// Present if, and only if, the shading routines are traced.
    pub probe: Option<Arc<dyn Probe>>,
}

impl DrawState {
    #[inline]
    pub fn in_viewport(&self, index: u8) -> &Self {
        match &self.viewports {
            Some(viewports) if index > 0 => &viewports.others[usize::from(index) - 1],
            _ => self,
        }
    }

    /// Where primitives of this class may draw. Polygons are clipped to the viewport only by this.
    pub fn area(&self, class: Class) -> Rect {
        let SetupConstants { low, high, .. } = self.setup;
        let polygon_area = Rect { x0: low[0], y0: low[1], x1: high[0] + 1, y1: high[1] + 1 };
        if class == Class::Polygon || self.clip.cuts_wide_primitives { polygon_area } else { self.scissor }
    }

    pub(super) fn thin_constants(&self, class: Class) -> ThinConstants {
        let Rect { x0, y0, x1, y1 } = self.area(class);
        let is_wide = class == Class::Point || self.line.width > 1.0;
        let harmless = if self.clip.cuts_wide_primitives && is_wide { outside::SIDES } else { 0 };
        let [least, most] = self.point.limits;
        ThinConstants {
            low: [x0, y0],
            high: [x1 - 1, y1 - 1],
            fatal_codes: 0xff & !harmless,
            line_width: self.line.whole_width(),
            point_size: self.point.size,
            // A limit that is not a number is none.
            point_size_limits: [least.max(f32::NEG_INFINITY), most],
        }
    }

    /// How many plain triangles' share of a batch one primitive of this class can fill, in one invocation of any
    /// geometry shader.
    pub fn weight(&self, class: Class) -> u32 {
        let geometry = self.routines.geometry.as_ref();
        let is_outlined =
            geometry.map_or(class, |shader| shader.output) == Class::Polygon && self.routines.setup.is_none();
        geometry.map_or(1, |shader| shader.max_vertices.max(1) as u32) * if is_outlined { 4 } else { 1 }
    }
}
