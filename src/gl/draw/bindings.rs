//! Copies what each stage reads to the queue.

use super::program::{ExecutableInputs, ProgramInputs};
use super::resources::ShaderBuffer;
use super::textures::{Textures, User};
use crate::gl::keys::staged::Staged;
use crate::gl::prelude::*;
use crate::memory::{Access, Storage};
use crate::raster::Recording;
use crate::routines::shader::CutLoops;
use crate::routines::stage::{BindingTable, BufferRange};
use glsl::{PerStage, Stage};
use smallvec::SmallVec;
use std::ops::Range;

/// What an array or a block with no storage reads.
pub static ZEROS: [u128; 4] = [0; 4];

#[derive(Default)]
pub struct Bindings {
    pub transforms: Staged,
    pub vertex_state: Staged,
    pub fragment_state: Staged,
    pub textures: Textures,
    /// Boxed, since queued work holds its address.
    pub cut_loops: Box<CutLoops>,
    /// Present under `TILEGL_CHECK`.
    pub audit: Option<Box<super::audit_state::Audit>>,
}

impl Bindings {
    /// The table of each stage. It is empty for one that is neither a shader nor fixed function.
    #[inline]
    pub fn upload(
        &mut self,
        program: &mut ProgramInputs,
        recording: &mut Recording,
    ) -> GlResult<PerStage<BindingTable>> {
        let mut tables = PerStage::<BindingTable>::default();
        for inputs in &mut program.executables {
            let table = self.upload_executable(inputs, recording)?;
            inputs.stages.iter().for_each(|stage| tables[stage] = table);
        }
        if program.stages.vertex.is_none() {
            let (uniforms, state) =
                (self.transforms.address(recording)?, self.vertex_state.address(recording)?);
            tables[Stage::Vertex] = BindingTable { uniforms, state, ..BindingTable::default() };
        }
        if program.stages.fragment.is_none() {
            let (state, textures) =
                (self.fragment_state.address(recording)?, self.textures.table(User::Fixed, recording)?);
            tables[Stage::Fragment] = BindingTable { state, textures, ..BindingTable::default() };
        }
        Ok(tables)
    }

    pub fn upload_executable(
        &mut self,
        inputs: &mut ExecutableInputs,
        recording: &mut Recording,
    ) -> GlResult<BindingTable> {
        let mut ranges = SmallVec::<[BufferRange; 8]>::new();
        for block in &inputs.blocks {
            ranges.push(match block {
                Some((storage, range)) => upload_block(storage, range, recording)?,
                None => unbound(),
            });
        }
        for ShaderBuffer { bound, access } in &inputs.shader_buffers {
            ranges.push(bound.as_ref().map_or_else(unbound, |(storage, range)| {
                recording.uses(storage, *access);
                BufferRange { address: storage.address() + range.start, length: range.len() }
            }));
        }
        Ok(BindingTable {
            uniforms: inputs.uniforms.address(recording)?,
            state: self.cut_loops.address(),
            textures: self.textures.table(User::Program, recording)?
                + inputs.textures.start * size_of::<usize>(),
            buffers: match &self.audit {
                Some(audit) => audit.upload(inputs, &ranges, recording)?,
                None if ranges.is_empty() => 0,
                None => recording.copy(&ranges)?,
            },
        })
    }
}

fn unbound() -> BufferRange {
    BufferRange { address: ZEROS.as_ptr() as usize, length: 0 }
}

fn upload_block(storage: &Storage, range: &Range<usize>, recording: &mut Recording) -> GlResult<BufferRange> {
    let loaded = range.start..range.end + BufferRange::OVERREAD;
    let address = if storage.spend_allowance(loaded.clone()) {
        recording.copy(&storage.read_granted(loaded))?
    } else {
        recording.uses(storage, Access::Read);
        storage.address() + range.start
    };
    Ok(BufferRange { address, length: range.len() })
}
