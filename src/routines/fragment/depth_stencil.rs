//! The stencil and depth tests (GL 3.3 sections 4.1.5 and 4.1.6), and the routine that runs them as early-Z.

use super::blocks::{Blocks, Tile};
use super::{FragmentConstants, StencilConstants};
use crate::format::{Layout, Numeric};
use crate::raster::Width;
use crate::raster::records::{Block, ONE, Primitive, Surfaces, TileJob, sample_positions};
use crate::raster::state::DepthOrder;
use crate::routines::cache::Key;
use crate::routines::lanes::{broadcast_array, each};
use crate::routines::modes::{CompareFunc, StencilOp};
use crate::routines::texel::{self, Words, largest};
use jit::{F32, I32, Program, Var, build};
use std::mem::offset_of;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DepthKey {
    pub layout: Layout,
    pub func: CompareFunc,
    pub writes: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct StencilFaceKey {
    pub func: CompareFunc,
    /// What is done after a failed stencil test, a failed depth test, and a passed one.
    pub operations: [StencilOp; 3],
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct StencilKey {
    pub layout: Layout,
    pub faces: [StencilFaceKey; 2],
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TestKey {
    pub depth: Option<DepthKey>,
    pub stencil: Option<StencilKey>,
    /// Whether both are in one image.
    pub is_packed: bool,
    pub samples: usize,
    /// Whether each sample has a depth of its own.
    pub is_multisampled: bool,
    /// The vertex whose first slot is the layer, if the targets have several and a shader chooses.
    pub layer_vertex: Option<u8>,
    pub form: Form,
}

/// What the blocks' primitives are.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Form {
    Primitive,
    /// A `Point` record.
    Point,
    /// The `Primitive` of a multisampled point. Its blocks have samples outside its square until they are tested.
    Square,
}

/// What a shader or a pixel rectangle supplies.
#[derive(Clone, Copy, Default)]
pub struct Replacements {
    pub depth: Option<F32>,
    pub stencil_reference: Option<I32>,
}

impl StencilKey {
    fn writes(&self) -> bool {
        self.faces.iter().any(|face| face.operations != [StencilOp::Keep; 3])
    }
}

impl Key for TestKey {
    const NAME: &'static str = "test";

    /// One flat loop: its only branch is taken the same way until the end.
    fn generate(&self) -> Program {
        build(8, |[constants, surfaces, job]| {
            let tile = Tile::new([constants, surfaces, job], *self);
            let start = job.load_u64(offset_of!(TileJob, blocks));
            let output = Var::new(start);
            each(
                start,
                job.mutable().load_u64(offset_of!(TileJob, blocks_end)),
                size_of::<Block>(),
                |block| {
                    let head = block.mutable().load_u32(offset_of!(Block, primitive));
                    let blocks = Blocks::load(tile, Width::One, block, head & 0xffff, self.layer_vertex);
                    let mut covered = blocks.coverage();
                    if self.form == Form::Square {
                        self.cut_to_square(&blocks, &mut covered);
                    }
                    self.apply(&blocks, Replacements::default(), &mut covered);
                    tile.append(output, head, &Blocks::pack(&covered, 0));
                },
            );
            job.store_u64(offset_of!(TileJob, blocks_end), output.get());
        })
    }
}

impl TestKey {
    pub(super) fn does_anything(&self) -> bool {
        self.depth.is_some() || self.stencil.is_some()
    }

    pub(super) fn writes(&self) -> bool {
        self.depth.is_some_and(|depth| depth.writes) || self.stencil.is_some_and(|stencil| stencil.writes())
    }

    pub(super) fn depth_order(&self) -> DepthOrder {
        use CompareFunc::*;
        match self.depth.map(|depth| (depth.func, depth.writes)) {
            Some((Less | LessEqual | Equal, _)) => DepthOrder::Falling,
            Some((Greater | GreaterEqual, _)) => DepthOrder::Rising,
            Some((Always | NotEqual, true)) => DepthOrder::Any,
            None | Some((Never, _) | (Always | NotEqual, false)) => DepthOrder::Untouched,
        }
    }

    /// Tests that write nothing, and fail only what is sure to fail later, whatever is drawn in between.
    pub(super) fn without_writes(&self) -> Option<Self> {
        let depth =
            self.depth.filter(|depth| !matches!(depth.func, CompareFunc::Always | CompareFunc::NotEqual))?;
        let depth = Some(DepthKey { writes: false, ..depth });
        (!self.stencil.is_some_and(|stencil| stencil.writes())).then_some(Self { depth, ..*self })
    }

    /// Tests, updates the buffers, and takes the failures out of each sample's mask.
    pub(super) fn apply(&self, blocks: &Blocks, replaced: Replacements, covered: &mut [I32]) {
        for (sample, covered) in covered.iter_mut().enumerate() {
            let open = |surface: usize, layout: Layout| {
                let pixels = blocks.pixels(surface, layout.info().bytes.into(), sample);
                (pixels.load(), pixels)
            };
            let depth = self.depth.map(|key| (key, open(offset_of!(Surfaces, depth), key.layout)));
            let is_shared = self.is_packed && depth.is_some();
            let mut shared = depth.as_ref().map_or([I32::splat(0); 4], |(_, (words, _))| *words);
            let incoming = self.depth.map(|key| {
                let own = || match self.form {
                    Form::Primitive => self.depth_at(blocks, sample),
                    Form::Point | Form::Square => blocks.field(offset_of!(Primitive, depth)).as_f32(),
                };
                key.encode(blocks, replaced.depth.unwrap_or_else(own))
            });
            let passes_depth =
                self.depth.zip(incoming).map_or(I32::splat(-1), |(key, z)| key.compare(z, &shared));

            if let Some(key) = self.stencil {
                let mut own = (!is_shared).then(|| open(offset_of!(Surfaces, stencil), key.layout));
                let words = own.as_mut().map_or(&mut shared, |(words, _)| words);
                *covered &= key.apply(blocks, replaced.stencil_reference, words, *covered, passes_depth);
                if let Some((words, pixels)) = own.filter(|_| key.writes()) {
                    pixels.store(words);
                }
            }
            *covered &= passes_depth;
            if let (Some((key, (_, pixels))), Some(z)) = (depth, incoming) {
                if key.writes {
                    shared[0] =
                        covered.select(shared[0] & !largest(key.layout.info().depth.bits) | z, shared[0]);
                }
                if key.writes || (is_shared && self.writes()) {
                    pixels.store(shared);
                }
            }
        }
    }

    /// The left and the bottom edge own the samples on them, as a triangle's do.
    fn cut_to_square(&self, blocks: &Blocks, covered: &mut [I32]) {
        let centres = blocks.position([F32::splat(0.0); 2]);
        for (axis, edges) in [offset_of!(Primitive, x), offset_of!(Primitive, y)].into_iter().enumerate() {
            let corner = (centres[axis] * ONE as f32).to_i32() - ONE / 2;
            let [start, end] = blocks.fields(edges).map(|edge| edge.bits() - corner);
            for (covered, at) in covered.iter_mut().zip(self.positions()) {
                *covered &= end.gt(at[axis]).and_not(start.gt(at[axis]));
            }
        }
    }

    pub(super) fn depth_at(&self, blocks: &Blocks, sample: usize) -> F32 {
        self.depth_near(blocks, blocks.centres(), sample)
    }

    /// The depth at one sample of the pixels with these centres.
    pub(super) fn depth_near(&self, blocks: &Blocks, centres: [F32; 2], sample: usize) -> F32 {
        let at_centre = blocks.plane(offset_of!(Primitive, depth), centres);
        if !self.is_multisampled {
            return at_centre;
        }
        let [_, dx, dy] = blocks.fields(offset_of!(Primitive, depth));
        let [x, y] = self.sample_offset(blocks.sample(sample).splat());
        at_centre + dx.mul_add(x, dy * y)
    }

    /// Where coverage and depth are found in a pixel, in fixed point.
    pub(super) fn positions(&self) -> &'static [[i32; 2]] {
        sample_positions(if self.is_multisampled { self.samples } else { 1 })
    }

    /// Where each lane's sample is, from the pixel's centre. A number that is out of range wraps.
    pub(super) fn sample_offset(&self, sample: I32) -> [F32; 2] {
        let positions = self.positions();
        let shift = (sample & (positions.len() as i32 - 1)) << 2;
        [0, 1].map(|axis| {
            // Positions are whole sixteenths, so a word holds them all.
            let table = positions.iter().rev().fold(0, |table, at| table << 4 | (at[axis] * 16 / ONE));
            (I32::splat(table).shr_lanes(shift) & 15).to_f32().mul_add(1.0 / 16.0, -0.5)
        })
    }
}

impl DepthKey {
    pub(super) fn encode(self, blocks: &Blocks, depth: F32) -> I32 {
        let [low, high] = broadcast_array(blocks.tile.constants, offset_of!(FragmentConstants, depth_limits));
        let (depth, info) = (depth.clamp(low, high), self.layout.info());
        if info.numeric == Numeric::Float { depth.bits() } else { texel::to_unorm(depth, info.depth.bits) }
    }

    fn compare(self, incoming: I32, words: &Words) -> I32 {
        let stored = texel::extract(words, self.layout.info().depth);
        match self.layout.info().numeric {
            Numeric::Float => self.func.of_floats(incoming.as_f32(), stored.as_f32()),
            _ => self.func.of_integers(incoming, stored),
        }
    }
}

impl StencilKey {
    /// Updates `words` where `covered`, and returns the mask of the stencil test.
    fn apply(
        self,
        blocks: &Blocks,
        reference: Option<I32>,
        words: &mut Words,
        covered: I32,
        passes_depth: I32,
    ) -> I32 {
        let constant = |offset: usize| {
            let front = blocks.tile.constants + (offset_of!(FragmentConstants, stencil) + offset);
            blocks.by_facing([front, front + size_of::<StencilConstants>()])
        };
        let reference = reference.unwrap_or_else(|| constant(offset_of!(StencilConstants, reference)));
        let value_mask = constant(offset_of!(StencilConstants, value_mask));
        let field = self.layout.info().stencil;
        let stored = texel::extract(words, field);

        let [front, back] = self.faces.map(|face| {
            let passes = face.func.of_integers(reference & value_mask, stored & value_mask);
            let [failed, hidden, passed] =
                face.operations.map(|operation| operation.apply(stored, reference));
            [passes, passes.select(passes_depth.select(passed, hidden), failed)]
        });
        let is_front = blocks.is_front();
        let [passes, updated] = [0, 1].map(|index| is_front.select(front[index], back[index]));
        if self.writes() {
            let changed =
                (updated ^ stored) & constant(offset_of!(StencilConstants, write_mask)) & covered.sar(31);
            words[usize::from(field.offset / 32)] ^= changed << u32::from(field.offset % 32);
        }
        passes
    }
}

impl StencilOp {
    /// The write mask cuts the result to eight bits.
    fn apply(self, stored: I32, reference: I32) -> I32 {
        match self {
            Self::Keep => stored,
            Self::Zero => I32::splat(0),
            Self::Replace => reference,
            Self::Increment => (stored + 1).min(255),
            Self::Decrement => (stored - 1).max(0),
            Self::Invert => !stored,
            Self::IncrementWrap => stored + 1,
            Self::DecrementWrap => stored - 1,
        }
    }
}
