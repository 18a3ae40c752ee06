//! The result of one successful link, with the values of its uniforms.
//!
//! The values are relaxed atomics, which compile to plain loads and stores: setting a uniform takes no
//! lock, and contexts that race on one program get stale values at worst (GL 3.3 appendix D.3).

use crate::error::{GlResult, ensure};
use glsl::StateUniform::{LightModelProduct, LightProduct, Material};
use glsl::{LIMITS, LinkedProgram, Numeric, SamplerSlot, Scalar, Type, UniformPlace};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU32, AtomicU64};

/// All that `glUniform` needs to know about a location.
#[derive(Clone, Copy)]
pub struct Slot {
    pub uniform: u32,
    /// The first word of this element.
    pub offset: u32,
    /// The elements from this one to the end of the array.
    pub remaining: u32,
    /// A sampler's is `int`.
    pub shape: Numeric,
    pub is_sampler: bool,
    pub is_array: bool,
}

pub struct Executable {
    /// No other executable in the process has it.
    pub id: u64,
    pub linked: Arc<LinkedProgram>,
    /// Whether a built-in uniform depends on the materials.
    pub reads_materials: bool,
    slots: Vec<Option<Slot>>,
    words: Vec<AtomicU32>,
    block_bindings: Vec<AtomicU32>,
    uniforms_version: AtomicU64,
    bindings_version: AtomicU64,
}

fn advance(version: &AtomicU64) {
    version.store(version.load(Relaxed) + 1, Relaxed);
}

impl Executable {
    pub fn new(linked: LinkedProgram) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(1);
        let slot = |location: &glsl::UniformLocation| {
            let &glsl::UniformLocation::Active { uniform: index, element } = location else { return None };
            let uniform = &linked.uniforms[index as usize];
            let UniformPlace::Default { offset, .. } = uniform.place else { return None };
            Some(Slot {
                uniform: index,
                offset: offset + element * uniform.ty.words(),
                remaining: uniform.elements() - element,
                shape: uniform.ty.numeric().unwrap_or(Numeric { scalar: Scalar::Int, columns: 1, rows: 1 }),
                is_sampler: matches!(uniform.ty, Type::Sampler(_)),
                is_array: uniform.array_length.is_some(),
            })
        };
        Self {
            id: NEXT_ID.fetch_add(1, Relaxed),
            slots: linked.locations.iter().map(slot).collect(),
            words: linked.uniform_words.iter().copied().map(AtomicU32::new).collect(),
            block_bindings: linked.blocks.iter().map(|block| AtomicU32::new(block.binding)).collect(),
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

    /// Differs after any uniform but a sampler has changed.
    pub fn uniforms_version(&self) -> u64 {
        self.uniforms_version.load(Relaxed)
    }

    /// Differs after a sampler's unit or a block's binding has changed.
    pub fn bindings_version(&self) -> u64 {
        self.bindings_version.load(Relaxed)
    }

    /// The uniform words from `offset` on. Those of built-in uniforms are zero, for a draw to fill in.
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
            advance(if slot.is_sampler { &self.bindings_version } else { &self.uniforms_version });
        }
    }

    /// Each sampler and the texture unit that it reads, by sampler index.
    pub fn sampler_units(&self) -> impl ExactSizeIterator<Item = (&SamplerSlot, usize)> {
        self.linked
            .samplers
            .iter()
            .map(|slot| (slot, self.words[slot.offset as usize].load(Relaxed) as usize))
    }

    /// The uniform buffer binding that block `index` reads.
    pub fn block_binding(&self, index: usize) -> usize {
        self.block_bindings[index].load(Relaxed) as usize
    }

    pub fn bind_block(&self, index: usize, binding: u32) {
        if self.block_bindings[index].swap(binding, Relaxed) != binding {
            advance(&self.bindings_version);
        }
    }

    /// Whether a draw may use this (GL 3.3 section 2.14.7). The answer holds for one bindings version.
    pub fn validate(&self) -> GlResult {
        let mut readers = [None; LIMITS.combined_texture_image_units as usize];
        for (slot, unit) in self.sampler_units() {
            let first = *readers[unit].get_or_insert(slot.kind);
            ensure!(
                first.dimension == slot.kind.dimension,
                InvalidOperation,
                "a {} and a {} both read texture unit {unit}; give each its own with glUniform1i",
                Type::Sampler(first),
                Type::Sampler(slot.kind)
            );
        }
        Ok(())
    }
}
