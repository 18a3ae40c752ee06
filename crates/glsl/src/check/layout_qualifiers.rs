//! Parses what is inside `layout(...)` (GLSL 4.60 section 4.4).

use super::Checker;
use super::qualifiers::{Class, Qualifiers, Written};
use crate::language::Extension::*;
use crate::language::{Feature, Since};
use crate::problem::{Problem, Result, ensure};
use crate::token::Kind;
use crate::{
    BLEND_EQUATIONS, DepthLayout, FEEDBACK_BUFFERS, ImageFormat, InputPrimitive, LIMITS, OutputPrimitive,
    Packing, StageLayout, TessPrimitive, TessSpacing, TessWinding,
};

/// The greatest value of a qualifier that has no limit of its own.
const ANY: u32 = i32::MAX as u32;
const MAX_STRIDE: u32 = 4 * LIMITS.feedback_interleaved_components;

/// What a qualifier does.
#[derive(Clone, Copy)]
enum Effect {
    Set(fn(&mut Qualifiers)),
    /// Adds to the stage's layout, and may not contradict the rest of the declaration.
    Stage(fn(&mut StageLayout)),
    /// Takes a value from the first number to the second. A later one overrides an earlier.
    Value(u32, u32, fn(&mut Qualifiers, u32)),
    Format(ImageFormat),
    BlendSupport(u16),
}

struct Row {
    word: &'static str,
    class: Class,
    since: Since,
    effect: Effect,
}

macro_rules! layouts {
    ($($class:ident $since:expr => { $($word:literal $effect:expr,)+ })+) => {
        fn fixed_row(word: &str) -> Option<Row> {
            use Effect::{Set, Stage, Value};
            match word {
                $($($word => Some(const {
                    Row { word: $word, class: Class::$class, since: $since, effect: $effect }
                }),)+)+
                _ => None,
            }
        }
    };
}

fn set_local_size(qualifiers: &mut Qualifiers, axis: usize, size: u32) {
    qualifiers.stage.local_size.get_or_insert([1; 3])[axis] = size;
}

layouts! {
    // What may have a location decides in which languages.
    Location Since::ALWAYS => { "location" Value(0, ANY, |q, value| q.traits.location = Some(value)), }
    Component Since::ENHANCED_LAYOUTS => {
        "component" Value(0, 3, |q, value| q.traits.component = Some(value)),
    }
    Index Since::V330.or(ExplicitAttribLocation).or(ExplicitUniformLocation).or(BlendFuncExtended) => {
        "index" Value(0, LIMITS.subroutines - 1, |q, value| q.traits.index = Some(value)),
    }
    Binding Since::ATOMIC_COUNTERS.or(Pack420).or(StorageBuffers).or_lenient() => {
        "binding" Value(0, ANY, |q, value| q.traits.binding = Some(value)),
    }
    Offset Since::ATOMIC_COUNTERS.or(EnhancedLayouts) => {
        "offset" Value(0, ANY, |q, value| q.traits.offset = Some(value)),
    }
    Align Since::ENHANCED_LAYOUTS => { "align" Value(1, ANY, |q, value| q.traits.align = Some(value)), }
    Packing Since::UNIFORM_BLOCKS.or(StorageBuffers) => {
        "shared" Set(|q| q.packing = Some(Packing::Shared)),
        "packed" Set(|q| q.packing = Some(Packing::Packed)),
        "std140" Set(|q| q.packing = Some(Packing::Std140)),
    }
    Packing Since::STORAGE_BLOCKS => { "std430" Set(|q| q.packing = Some(Packing::Std430)), }
    MatrixOrder Since::UNIFORM_BLOCKS.or(StorageBuffers) => {
        "row_major" Set(|q| q.traits.row_major = Some(true)),
        "column_major" Set(|q| q.traits.row_major = Some(false)),
    }
    Stream Since::STREAMS => {
        "stream" Value(0, LIMITS.vertex_streams - 1, |q, value| q.traits.stream = value),
    }
    XfbBuffer Since::ENHANCED_LAYOUTS => {
        "xfb_buffer" Value(0, FEEDBACK_BUFFERS as u32 - 1, |q, value| q.traits.xfb_buffer = value),
    }
    XfbOffset Since::ENHANCED_LAYOUTS => {
        "xfb_offset" Value(0, ANY, |q, value| q.traits.xfb_offset = Some(value)),
    }
    XfbStride Since::ENHANCED_LAYOUTS => {
        "xfb_stride" Value(0, MAX_STRIDE, |q, value| q.xfb_stride = Some(value)),
    }
    FragCoord Feature::FRAG_COORD_LAYOUT.since => {
        "origin_upper_left" Set(|q| q.frag_coord.origin_upper_left = true),
        "pixel_center_integer" Set(|q| q.frag_coord.pixel_center_integer = true),
    }
    Depth Feature::FRAG_DEPTH_LAYOUT.since => {
        "depth_any" Stage(|s| s.depth = Some(DepthLayout::Any)),
        "depth_greater" Stage(|s| s.depth = Some(DepthLayout::Greater)),
        "depth_less" Stage(|s| s.depth = Some(DepthLayout::Less)),
        "depth_unchanged" Stage(|s| s.depth = Some(DepthLayout::Unchanged)),
    }
    // Fetching is always coherent here.
    NonCoherent Since::only(FramebufferFetchNonCoherent) => { "noncoherent" Set(|_| {}), }
    Points Since::GEOMETRY => {
        "points" Stage(|s| {
            (s.input, s.output) = (Some(InputPrimitive::Points), Some(OutputPrimitive::Points));
        }),
    }
    Triangles Since::GEOMETRY.or(Tessellation) => {
        "triangles" Stage(|s| {
            (s.input, s.tess_primitive) = (Some(InputPrimitive::Triangles), Some(TessPrimitive::Triangles));
        }),
    }
    InputPrimitive Since::GEOMETRY => {
        "lines" Stage(|s| s.input = Some(InputPrimitive::Lines)),
        "lines_adjacency" Stage(|s| s.input = Some(InputPrimitive::LinesAdjacency)),
        "triangles_adjacency" Stage(|s| s.input = Some(InputPrimitive::TrianglesAdjacency)),
    }
    Invocations Since::STREAMS.or_es32().or(Geometry) => {
        "invocations" Value(1, LIMITS.geometry_invocations, |q, value| q.stage.invocations = Some(value)),
    }
    OutputLayout Since::GEOMETRY => {
        "line_strip" Stage(|s| s.output = Some(OutputPrimitive::LineStrip)),
        "triangle_strip" Stage(|s| s.output = Some(OutputPrimitive::TriangleStrip)),
        "max_vertices" Value(0, LIMITS.geometry_output_vertices, |q, value| {
            q.stage.max_vertices = Some(value);
        }),
    }
    TessControl Since::TESSELLATION => {
        "vertices" Value(1, LIMITS.patch_vertices, |q, value| q.stage.patch_vertices = Some(value)),
    }
    TessEvaluation Since::TESSELLATION => {
        "quads" Stage(|s| s.tess_primitive = Some(TessPrimitive::Quads)),
        "isolines" Stage(|s| s.tess_primitive = Some(TessPrimitive::Isolines)),
        "equal_spacing" Stage(|s| s.spacing = Some(TessSpacing::Equal)),
        "fractional_even_spacing" Stage(|s| s.spacing = Some(TessSpacing::FractionalEven)),
        "fractional_odd_spacing" Stage(|s| s.spacing = Some(TessSpacing::FractionalOdd)),
        "cw" Stage(|s| s.winding = Some(TessWinding::Clockwise)),
        "ccw" Stage(|s| s.winding = Some(TessWinding::CounterClockwise)),
        "point_mode" Stage(|s| s.point_mode = true),
    }
    FragmentTests Since::IMAGES.or(PostDepthCoverage) => {
        "early_fragment_tests" Stage(|s| s.early_fragment_tests = true),
    }
    FragmentTests Since::only(PostDepthCoverage) => {
        "post_depth_coverage" Stage(|s| (s.post_depth_coverage, s.early_fragment_tests) = (true, true)),
    }
    LocalSize Since::COMPUTE => {
        "local_size_x" Value(1, LIMITS.workgroup_size[0], |q, value| set_local_size(q, 0, value)),
        "local_size_y" Value(1, LIMITS.workgroup_size[1], |q, value| set_local_size(q, 1, value)),
        "local_size_z" Value(1, LIMITS.workgroup_size[2], |q, value| set_local_size(q, 2, value)),
    }
}

fn format_row(word: &str) -> Option<Row> {
    use ImageFormat::*;
    let format = *ImageFormat::ALL.iter().find(|format| format.name() == word)?;
    let since = match format {
        Rgba32F | Rgba16F | R32F | Rgba8 | Rgba8Snorm => Since::IMAGES,
        Rgba32I | Rgba16I | Rgba8I | R32I | Rgba32Ui | Rgba16Ui | Rgba8Ui | R32Ui => Since::IMAGES,
        _ => Since::V420.or(ImageLoadStore).or(ImageFormats),
    };
    Some(Row { word: format.name(), class: Class::Format, since, effect: Effect::Format(format) })
}

fn blend_row(word: &str) -> Option<Row> {
    let equations = match word.strip_prefix("blend_support_")? {
        "all_equations" => (1 << BLEND_EQUATIONS.len()) - 1,
        equation => 1 << BLEND_EQUATIONS.iter().position(|&known| known == equation)?,
    };
    let since = Since::ES32.or(BlendEquationAdvanced);
    Some(Row {
        word: "blend_support",
        class: Class::BlendSupport,
        since,
        effect: Effect::BlendSupport(equations),
    })
}

impl Checker<'_> {
    pub(super) fn layout(&mut self, qualifiers: &mut Qualifiers) -> Result<()> {
        self.expect("(")?;
        loop {
            self.layout_item(qualifiers)?;
            if !self.accept(",") {
                return self.expect(")");
            }
        }
    }

    fn layout_item(&mut self, qualifiers: &mut Qualifiers) -> Result<()> {
        let (at, name) = match self.peek().kind {
            Kind::Word(symbol) | Kind::Reserved(symbol) => (self.at(), self.name(symbol)),
            Kind::Fixed("shared") => (self.at(), "shared".into()),
            _ => return self.expected("a layout qualifier"),
        };
        let spelling = if self.enforces(Since::ES) { name.to_string() } else { name.to_ascii_lowercase() };
        let row = fixed_row(&spelling).or_else(|| format_row(&spelling)).or_else(|| blend_row(&spelling));
        let Some(Row { word, class, since, effect }) = row else {
            return Problem::UnknownLayout(name).at(at);
        };
        if !self.has(since) {
            return self.unavailable(name, since).at(at);
        }
        self.advance();
        qualifiers.written.push(Written { class, word, at });
        match effect {
            Effect::Set(set) => set(qualifiers),
            Effect::Stage(set) => {
                let mut said = StageLayout::default();
                set(&mut said);
                qualifiers
                    .stage
                    .merge(said)
                    .or_else(|what| Problem::Mismatch("layout".into(), what).at(at))?;
            }
            Effect::Value(least, most, set) => set(qualifiers, self.layout_value(word, (least, most))?),
            Effect::Format(format) => qualifiers.traits.format = Some(format),
            Effect::BlendSupport(equations) => qualifiers.stage.blend_support |= equations,
        }
        Ok(())
    }

    #[inline(never)]
    fn layout_value(&mut self, name: &'static str, range: (u32, u32)) -> Result<u32> {
        self.expect("=")?;
        let at = self.at();
        // A macro often puts its number in parentheses.
        let open = self.tokens[self.cursor..].iter().take_while(|token| token.is("(")).count();
        let is_literal = matches!(self.peek_ahead(open).kind, Kind::Number(_))
            && (1..=open).all(|close| self.peek_ahead(open + close).is(")"))
            && [",", ")"].iter().any(|end| self.peek_ahead(2 * open + 1).is(end));
        if !is_literal {
            self.require(Feature::LAYOUT_EXPRESSIONS, at)?;
        }
        let value = self.nested(Self::conditional)?;
        let value = self.constant_in_range(&value, name, range, at)?;
        ensure!(name != "align" || value.is_power_of_two(), at, AlignNotPowerOfTwo);
        Ok(value)
    }
}
