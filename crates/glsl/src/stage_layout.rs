//! What shaders declare about their stage as a whole, as with `layout(...) in;`.

use crate::{InputPrimitive, OutputPrimitive};

/// The buffers that transform feedback can write.
pub const FEEDBACK_BUFFERS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TessPrimitive {
    Triangles,
    Quads,
    Isolines,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum TessSpacing {
    #[default]
    Equal,
    FractionalEven,
    FractionalOdd,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum TessWinding {
    #[default]
    CounterClockwise,
    Clockwise,
}

/// How a fragment shader promises to change the depth.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum DepthLayout {
    #[default]
    Any,
    Greater,
    Less,
    Unchanged,
}

/// The advanced blend equations, as `blend_support_...` names them, in the order of their bits.
pub const BLEND_EQUATIONS: [&str; 15] = [
    "multiply",
    "screen",
    "overlay",
    "darken",
    "lighten",
    "colordodge",
    "colorburn",
    "hardlight",
    "softlight",
    "difference",
    "exclusion",
    "hsl_hue",
    "hsl_saturation",
    "hsl_color",
    "hsl_luminosity",
];

/// What one shader, or all those of a stage, have declared. `None` is what none of them has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct StageLayout {
    // Tessellation control.
    pub patch_vertices: Option<u32>,
    // Tessellation evaluation.
    pub tess_primitive: Option<TessPrimitive>,
    pub spacing: Option<TessSpacing>,
    pub winding: Option<TessWinding>,
    pub point_mode: bool,
    // Geometry.
    pub input: Option<InputPrimitive>,
    pub output: Option<OutputPrimitive>,
    pub max_vertices: Option<u32>,
    pub invocations: Option<u32>,
    // Fragment.
    pub early_fragment_tests: bool,
    pub post_depth_coverage: bool,
    pub depth: Option<DepthLayout>,
    /// A bit for each of [`BLEND_EQUATIONS`].
    pub blend_support: u16,
    // Compute.
    pub local_size: Option<[u32; 3]>,
    // Any stage before the rasteriser.
    /// The bytes of one vertex in each transform feedback buffer.
    pub xfb_strides: [Option<u32>; FEEDBACK_BUFFERS],
    /// An `xfb_...` qualifier is used, so the shader and not the API says what is captured.
    pub has_xfb: bool,
    // Any stage.
    /// Something is `precise`. The whole stage is then computed as written, with nothing fused.
    pub precise: bool,
}

impl StageLayout {
    /// Adds what `other` says. Fails with the name of anything that they disagree on.
    pub fn merge(&mut self, other: Self) -> Result<(), &'static str> {
        fn agree<T: PartialEq + Copy>(
            old: &mut Option<T>,
            new: Option<T>,
            what: &'static str,
        ) -> Result<(), &'static str> {
            if new.is_some_and(|new| *old.get_or_insert(new) != new) { Err(what) } else { Ok(()) }
        }
        self.point_mode |= other.point_mode;
        self.early_fragment_tests |= other.early_fragment_tests;
        self.post_depth_coverage |= other.post_depth_coverage;
        self.blend_support |= other.blend_support;
        self.has_xfb |= other.has_xfb;
        self.precise |= other.precise;
        agree(&mut self.patch_vertices, other.patch_vertices, "number of vertices")?;
        agree(&mut self.tess_primitive, other.tess_primitive, "primitive mode")?;
        agree(&mut self.spacing, other.spacing, "vertex spacing")?;
        agree(&mut self.winding, other.winding, "vertex order")?;
        agree(&mut self.input, other.input, "input primitive")?;
        agree(&mut self.output, other.output, "output primitive")?;
        agree(&mut self.max_vertices, other.max_vertices, "max_vertices")?;
        agree(&mut self.invocations, other.invocations, "invocations")?;
        agree(&mut self.depth, other.depth, "depth layout")?;
        agree(&mut self.local_size, other.local_size, "local size")?;
        let mut strides = self.xfb_strides.iter_mut().zip(other.xfb_strides);
        strides.try_for_each(|(old, new)| agree(old, new, "xfb_stride"))
    }
}
