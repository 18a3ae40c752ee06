//! What the shaders of one executable read: its uniforms, and the buffers and textures that they name.

use crate::gl::draw::resources::ShaderBuffer;
use crate::gl::keys::staged::Staged;
use crate::gl::state::buffers::BufferState;
use crate::gl::state::programs::SubroutineChoices;
use crate::memory::Storage;
use crate::objects::program::{BlockKind, Executable};
use glsl::{Stages, UniformLocation};
use std::mem::replace;
use std::ops::Range;
use std::sync::Arc;

/// Storage, and bytes that are within it.
pub type BoundRange = (Storage, Range<usize>);

/// What the inputs were made from. None matches no version.
#[derive(Default)]
struct Seen {
    uniforms: Option<u64>,
    bindings: Option<u64>,
    /// The version of each uniform block's buffer.
    buffers: Vec<Option<u64>>,
}

pub struct ExecutableInputs {
    pub executable: Arc<Executable>,
    /// The stages in which it runs.
    pub stages: Stages,
    /// The uniform words, with the built-in and subroutine uniforms filled in.
    pub uniforms: Staged,
    /// Where its textures are in `ProgramInputs::samplers`.
    pub textures: Range<usize>,
    /// What is bound to each uniform block.
    pub blocks: Vec<Option<BoundRange>>,
    /// The storage blocks, and then the buffers of counters.
    pub shader_buffers: Vec<ShaderBuffer>,
    seen: Seen,
}

impl ExecutableInputs {
    pub fn new(executable: &Arc<Executable>) -> Self {
        let (uniforms, blocks, shader_buffers, seen) = Default::default();
        Self {
            executable: executable.clone(),
            stages: Stages::NONE,
            uniforms,
            textures: 0..0,
            blocks,
            shader_buffers,
            seen,
        }
    }

    /// Starts over with another executable, and keeps the memory.
    pub fn restart(&mut self, executable: &Arc<Executable>) {
        self.executable = executable.clone();
        self.stages = Stages::NONE;
        self.uniforms.set(&executable.linked.uniform_words);
        self.blocks.clear();
        self.shader_buffers.clear();
        (self.seen.uniforms, self.seen.bindings) = (None, None);
    }

    pub fn choose_subroutines(&mut self, choices: &SubroutineChoices) {
        for stage in self.stages.iter() {
            let subroutines = &self.executable.linked.subroutines[stage];
            for (&location, &function) in subroutines.locations.iter().zip(&choices[stage]) {
                if let UniformLocation::Active { uniform, element } = location {
                    self.uniforms.edit()
                        [(subroutines.uniforms[uniform as usize].offset + element) as usize] = function;
                }
            }
        }
    }

    /// Copies the uniforms that have changed. Returns whether a unit or a binding has.
    #[inline]
    pub fn follow_uniforms(&mut self) -> bool {
        let executable = &*self.executable;
        let version = Some(executable.uniforms_version());
        if replace(&mut self.seen.uniforms, version) != version {
            let words = &mut self.uniforms.edit()[..executable.linked.settable_words];
            words.iter_mut().zip(executable.words(0)).for_each(|(word, value)| *word = value);
        }
        let version = Some(executable.bindings_version());
        replace(&mut self.seen.bindings, version) != version
    }

    pub fn bind_blocks(&mut self, buffers: &BufferState, is_rebound: bool) {
        let count = self.executable.linked.blocks.len();
        self.blocks.resize(count, None);
        self.seen.buffers.resize(count, None);
        for (index, (block, seen)) in self.blocks.iter_mut().zip(&mut self.seen.buffers).enumerate() {
            let binding = &buffers.uniform_bindings[self.executable.block_binding(BlockKind::Uniform, index)];
            let version = binding.buffer.as_ref().map(|buffer| buffer.version());
            if replace(seen, version) != version || is_rebound {
                let storage = binding.buffer.as_ref().map(|buffer| buffer.read().storage.clone());
                *block = storage.map(|storage| {
                    let range = binding.range(storage.len());
                    (storage, range)
                });
            }
        }
    }
}
