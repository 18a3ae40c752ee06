//! The result of one successful link, with the values of its uniforms.
//!
//! The values are relaxed atomics, which compile to plain loads and stores: setting a uniform takes no
//! lock, and contexts that race on one program get stale values at worst (GL 3.3 appendix D.3).

use super::Recipe;
use glsl::StateUniform::{LightModelProduct, LightProduct, Material};
use glsl::{
    BufferBlock, ImageSlot, LinkedProgram, Numeric, SamplerSlot, Scalar, Type, UniformLocation, UniformPlace,
};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU32, AtomicU64};

/// What a uniform's value means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SlotKind {
    Number,
    TextureUnit,
    ImageUnit,
}

/// All that `glUniform` needs to know about a location.
#[derive(Clone, Copy)]
pub struct Slot {
    /// Its index among the active uniforms.
    pub uniform: u32,
    /// The first word of this element.
    pub offset: u32,
    /// The elements from this one to the end of the array.
    pub remaining: u32,
    /// A unit is an `int`.
    pub shape: Numeric,
    pub kind: SlotKind,
    pub is_array: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BlockKind {
    Uniform,
    Storage,
}

impl BlockKind {
    pub fn blocks(self, linked: &LinkedProgram) -> &[BufferBlock] {
        match self {
            Self::Uniform => &linked.blocks,
            Self::Storage => &linked.storage_blocks,
        }
    }
}

pub struct Executable {
    /// No other executable in the process has it.
    pub id: u64,
    pub linked: Arc<LinkedProgram>,
    pub recipe: Recipe,
    /// Whether a built-in uniform depends on the materials.
    pub reads_materials: bool,
    /// Indexed by location.
    slots: Vec<Option<Slot>>,
    words: Vec<AtomicU32>,
    /// Indexed by [`BlockKind`], and then by block.
    block_bindings: [Vec<AtomicU32>; 2],
    uniforms_version: AtomicU64,
    bindings_version: AtomicU64,
}

fn advance(version: &AtomicU64) {
    version.store(version.load(Relaxed) + 1, Relaxed);
}

/// A number for some code, which is not zero and which no other code in the process has.
pub fn unique_id() -> u64 {
    static NEXT_ID: AtomicU64 = AtomicU64::new(1);
    NEXT_ID.fetch_add(1, Relaxed)
}

fn slot_at(linked: &LinkedProgram, location: UniformLocation) -> Option<Slot> {
    let UniformLocation::Active { uniform: index, element } = location else { return None };
    let uniform = &linked.uniforms[index as usize];
    let UniformPlace::Default { offset, .. } = uniform.place else { return None };
    Some(Slot {
        uniform: index,
        offset: offset + element * uniform.ty.words(),
        remaining: uniform.elements() - element,
        shape: uniform.ty.numeric().unwrap_or(Numeric { scalar: Scalar::Int, columns: 1, rows: 1 }),
        kind: match uniform.ty {
            Type::Sampler(_) => SlotKind::TextureUnit,
            Type::Image(_) => SlotKind::ImageUnit,
            _ => SlotKind::Number,
        },
        is_array: uniform.array_length.is_some(),
    })
}

impl Executable {
    pub fn new(linked: LinkedProgram, recipe: Recipe) -> Self {
        let bindings =
            |kind: BlockKind| kind.blocks(&linked).iter().map(|block| block.binding.into()).collect();
        Self {
            id: unique_id(),
            recipe,
            slots: linked.locations.iter().map(|&location| slot_at(&linked, location)).collect(),
            words: linked.uniform_words.iter().copied().map(AtomicU32::new).collect(),
            block_bindings: [BlockKind::Uniform, BlockKind::Storage].map(bindings),
            uniforms_version: AtomicU64::new(0),
            bindings_version: AtomicU64::new(0),
            reads_materials: linked
                .state
                .iter()
                .any(|slot| matches!(slot.state, Material(_) | LightProduct(_) | LightModelProduct(_))),
            linked: Arc::new(linked),
        }
    }

    #[inline]
    pub fn slot(&self, location: i32) -> Option<&Slot> {
        self.slots.get(location as usize)?.as_ref()
    }

    /// Differs after any uniform but a sampler or an image has changed.
    pub fn uniforms_version(&self) -> u64 {
        self.uniforms_version.load(Relaxed)
    }

    /// Differs after the unit of a sampler or an image, or the binding of a block, has changed.
    pub fn bindings_version(&self) -> u64 {
        self.bindings_version.load(Relaxed)
    }

    /// The uniform words from `offset` on. Built-in uniforms are zero here, for a draw to fill in.
    pub fn words(&self, offset: u32) -> impl ExactSizeIterator<Item = u32> {
        self.words[offset as usize..].iter().map(|word| word.load(Relaxed))
    }

    /// Stores words from the start of `slot`.
    #[inline]
    pub fn store(&self, slot: &Slot, values: impl Iterator<Item = u32>) {
        let mut changes = 0;
        for (word, value) in self.words[slot.offset as usize..].iter().zip(values) {
            changes |= word.load(Relaxed) ^ value;
            word.store(value, Relaxed);
        }
        if changes != 0 {
            advance(if slot.kind == SlotKind::Number {
                &self.uniforms_version
            } else {
                &self.bindings_version
            });
        }
    }

    fn unit_at(&self, offset: u32) -> usize {
        self.words[offset as usize].load(Relaxed) as usize
    }

    /// Each sampler and the texture unit that it reads, in order of sampler index.
    pub fn sampler_units(&self) -> impl ExactSizeIterator<Item = (&SamplerSlot, usize)> {
        self.linked.samplers.iter().map(|slot| (slot, self.unit_at(slot.offset)))
    }

    /// Each image and the image unit that it uses, in order of image index.
    pub fn image_units(&self) -> impl ExactSizeIterator<Item = (&ImageSlot, usize)> {
        self.linked.images.iter().map(|slot| (slot, self.unit_at(slot.offset)))
    }

    /// The buffer binding that a block uses.
    pub fn block_binding(&self, kind: BlockKind, index: usize) -> usize {
        self.block_bindings[kind as usize][index].load(Relaxed) as usize
    }

    pub fn bind_block(&self, kind: BlockKind, index: usize, binding: u32) {
        if self.block_bindings[kind as usize][index].swap(binding, Relaxed) != binding {
            advance(&self.bindings_version);
        }
    }
}
