//! Copies what each stage reads to the queue.

use super::program::ProgramInputs;
use super::textures::{Textures, User};
use crate::gl::keys::staged::Staged;
use crate::gl::prelude::*;
use crate::memory::{Access, Storage};
use crate::raster::Recording;
use crate::routines::shader::CutLoops;
use crate::routines::stage::{BindingTable, BufferRange};
use smallvec::SmallVec;
use std::ops::Range;

/// What an array or a uniform block with no storage reads.
pub static ZEROS: [u128; 4] = [0; 4];

#[derive(Default)]
pub struct Bindings {
    pub transforms: Staged,
    pub vertex_state: Staged,
    pub fragment_state: Staged,
    pub textures: Textures,
    /// Boxed, since queued work holds its address.
    pub cut_loops: Box<CutLoops>,
}

pub struct Tables {
    pub vertex: BindingTable,
    pub geometry: BindingTable,
    pub fragment: BindingTable,
}

impl Bindings {
    #[inline]
    pub fn upload(&mut self, program: &mut ProgramInputs, recording: &mut Recording) -> GlResult<Tables> {
        let stages = &program.stages;
        let (has_vertex, has_fragment) = (stages.vertex.is_some(), stages.fragment.is_some());
        let shared = if has_vertex || has_fragment {
            self.upload_program(program, recording)?
        } else {
            BindingTable::default()
        };
        let mut tables = Tables { vertex: shared, geometry: shared, fragment: shared };
        if !has_vertex {
            let (uniforms, state) =
                (self.transforms.address(recording)?, self.vertex_state.address(recording)?);
            tables.vertex = BindingTable { uniforms, state, ..BindingTable::default() };
        }
        if !has_fragment {
            let (state, textures) =
                (self.fragment_state.address(recording)?, self.textures.table(User::Fixed, recording)?);
            tables.fragment = BindingTable { state, textures, ..BindingTable::default() };
        }
        Ok(tables)
    }

    fn upload_program(
        &mut self,
        program: &mut ProgramInputs,
        recording: &mut Recording,
    ) -> GlResult<BindingTable> {
        let mut ranges = SmallVec::<[BufferRange; 8]>::new();
        for block in &program.blocks {
            ranges.push(match block {
                Some((storage, range)) => upload_block(storage, range, recording)?,
                None => BufferRange { address: ZEROS.as_ptr() as usize, length: 0 },
            });
        }
        Ok(BindingTable {
            uniforms: program.uniforms.address(recording)?,
            state: self.cut_loops.address(),
            textures: self.textures.table(User::Program, recording)?,
            buffers: if ranges.is_empty() { 0 } else { recording.copy(&ranges)? },
        })
    }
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
