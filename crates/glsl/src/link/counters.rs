//! Places atomic counters in their buffers (OpenGL 4.6 section 7.7).

use rustc_hash::FxHashSet;

use super::error::{Fault, Result};
use super::leaves::Leaf;
use super::variable::Merged;
use crate::{CounterAddress, CounterBuffer, LIMITS, LinkedProgram, Stages, UniformPlace};

/// The addresses that are taken.
#[derive(Default)]
pub struct Counters(FxHashSet<u32>);

impl Counters {
    /// Places `leaf`, which follows `skipped` other counters in `uniform` and will be the program's next uniform.
    pub fn add(
        &mut self,
        uniform: &Merged,
        leaf: &Leaf,
        skipped: u32,
        stages: Stages,
        program: &mut LinkedProgram,
    ) -> Result<UniformPlace> {
        let (name, traits, sites) =
            (&uniform.declaration.name, &uniform.declaration.traits, &[uniform.site()]);
        let (binding, count) = (traits.binding.unwrap_or(0), leaf.ty.flat_length());
        let offset = traits.offset.unwrap_or(0).saturating_add(4 * skipped);
        let end = offset.saturating_add(4 * count);
        if binding >= LIMITS.atomic_counter_bindings {
            return Fault::Binding(name.clone(), LIMITS.atomic_counter_bindings).at(sites);
        }
        if end > LIMITS.atomic_counter_buffer_bytes {
            return Fault::Limit("bytes in an atomic counter buffer", LIMITS.atomic_counter_buffer_bytes)
                .at(sites);
        }
        let buffers = &mut program.counter_buffers;
        let index = buffers.iter().position(|buffer| buffer.binding == binding).unwrap_or_else(|| {
            buffers.push(CounterBuffer { binding, bytes: 0, members: Vec::new(), stages });
            buffers.len() - 1
        });
        let buffer = &mut buffers[index];
        buffer.bytes = buffer.bytes.max(end);
        buffer.stages |= stages;
        buffer.members.push(program.uniforms.len() as u32);

        let address = |element: u32| CounterAddress { buffer: index as u32, offset: offset + 4 * element };
        for element in 0..count {
            let word = address(element).to_word();
            if !self.0.insert(word) {
                return Fault::BufferOverlap(name.clone(), "atomic counter").at(sites);
            }
            program.uniform_words[(leaf.offset + element) as usize] = word;
        }
        Ok(UniformPlace::Counter(address(0)))
    }
}
