//! Declarations with no variable, such as `layout(...) in;`: they set a default or describe the stage.

use rustc_hash::FxHashMap;

use super::Checker;
use super::qualifiers::{Class, Qualifiers};
use crate::language::Feature;
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::unit::Mode;
use crate::{LIMITS, Packing, Stage, StageLayout};

#[derive(Clone, Copy, Default)]
pub struct BlockDefaults {
    pub packing: Packing,
    pub row_major: bool,
}

/// What later declarations inherit.
#[derive(Default)]
pub struct Defaults {
    uniform: BlockDefaults,
    buffer: BlockDefaults,
    pub stream: u32,
    pub xfb_buffer: u32,
    /// The offset of the next atomic counter of each binding.
    pub counter_offsets: FxHashMap<u32, u32>,
}

impl Defaults {
    /// The layout of a uniform or storage block with these qualifiers.
    pub fn of_block(&self, mode: Mode, qualifiers: &Qualifiers) -> BlockDefaults {
        let inherited = if mode == Mode::Buffer { self.buffer } else { self.uniform };
        BlockDefaults {
            packing: qualifiers.packing.unwrap_or(inherited.packing),
            row_major: qualifiers.traits.row_major.unwrap_or(inherited.row_major),
        }
    }
}

impl Checker<'_> {
    /// Qualifiers and then `;`.
    pub(super) fn default_layout(&mut self, qualifiers: &Qualifiers, at: Position) -> Result<()> {
        use Class::*;
        let (mode, mut said) = (self.mode(qualifiers, at)?, qualifiers.stage);
        let allowed: &[Class] = match (mode, self.stage) {
            (Mode::Uniform | Mode::Buffer, _) => return self.default_block_layout(mode, qualifiers, at),
            (Mode::In, Stage::TessEvaluation) => {
                said.input = None;
                &[Storage, Triangles, TessEvaluation]
            }
            (Mode::In, Stage::Geometry) => {
                (said.output, said.tess_primitive) = (None, None);
                self.forbid_repeats(qualifiers)?;
                &[Storage, Points, Triangles, InputPrimitive, Invocations]
            }
            (Mode::In, Stage::Fragment) => &[Storage, FragmentTests],
            (Mode::In, Stage::Compute) => &[Storage, LocalSize],
            (Mode::Out, Stage::Vertex | Stage::TessEvaluation) => &[Storage, XfbBuffer, XfbStride],
            (Mode::Out, Stage::TessControl) => &[Storage, XfbBuffer, XfbStride, TessControl],
            (Mode::Out, Stage::Geometry) => {
                said.input = None;
                &[Storage, XfbBuffer, XfbStride, Points, OutputLayout, Stream]
            }
            (Mode::Out, Stage::Fragment) => &[Storage, BlendSupport],
            _ => return Problem::Expected { what: "a type".into(), found: "`;'".into() }.at(at),
        };
        qualifiers
            .allow(allowed, if mode == Mode::In { "this stage's input" } else { "this stage's output" })?;
        if mode == Mode::Out {
            let traits = self.inherit_output_layout(qualifiers, at)?;
            (self.defaults.stream, self.defaults.xfb_buffer) = (traits.stream, traits.xfb_buffer);
        }
        if let Some(size) = said.local_size {
            let most = LIMITS.workgroup_invocations;
            ensure!(
                size.iter().product::<u32>() <= most,
                at,
                Limit("invocations in a workgroup", most as usize)
            );
        }
        let earlier = self.unit.layout;
        self.declare_layout(said, at)?;
        match (said.input, said.patch_vertices) {
            (Some(primitive), _) if earlier.input.is_none() => {
                self.size_arrays(mode, primitive.vertices(), at)
            }
            (_, Some(vertices)) if earlier.patch_vertices.is_none() => self.size_arrays(mode, vertices, at),
            _ => Ok(()),
        }
    }

    pub(super) fn declare_layout(&mut self, said: StageLayout, at: Position) -> Result<()> {
        self.unit.layout.merge(said).or_else(|what| Problem::Mismatch("layout".into(), what).at(at))
    }

    fn default_block_layout(&mut self, mode: Mode, qualifiers: &Qualifiers, at: Position) -> Result<()> {
        // Mesa ignores a default for atomic counters that leaves out `atomic_uint`.
        if mode == Mode::Uniform && qualifiers.has(Class::Binding) && qualifiers.has(Class::Offset) {
            return Ok(());
        }
        qualifiers
            .allow(&[Class::Storage, Class::Packing, Class::MatrixOrder], "the default layout of blocks")?;
        let layout = self.block_layout(mode, qualifiers, at)?;
        *(if mode == Mode::Buffer { &mut self.defaults.buffer } else { &mut self.defaults.uniform }) = layout;
        Ok(())
    }

    pub(super) fn block_layout(
        &self,
        mode: Mode,
        qualifiers: &Qualifiers,
        at: Position,
    ) -> Result<BlockDefaults> {
        let layout = self.defaults.of_block(mode, qualifiers);
        if mode == Mode::Uniform {
            self.require(Feature::UNIFORM_BLOCKS, at)?;
            let is_allowed = layout.packing != Packing::Std430 || self.language.is_lenient();
            ensure!(is_allowed, at, Qualifier("std430", "a uniform block"));
        }
        Ok(layout)
    }

    /// Naming the input primitive twice came with GLSL 4.20.
    fn forbid_repeats(&self, qualifiers: &Qualifiers) -> Result<()> {
        let repeat = qualifiers.written.windows(2).find(|pair| pair[0].word == pair[1].word);
        match repeat.filter(|_| !self.has(Feature::ANY_QUALIFIER_ORDER.since)) {
            Some(pair) if pair[0].class != Class::Invocations => {
                Problem::Qualifier(pair[1].word, "the same thing twice").at(pair[1].at)
            }
            _ => Ok(()),
        }
    }
}
