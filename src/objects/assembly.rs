//! Program objects of ARB_vertex_program and ARB_fragment_program.

use assembly::{Target, Translation};
use std::sync::Arc;

/// A program string that has been loaded.
pub struct Code {
    pub text: Vec<u8>,
    pub translation: Translation,
}

/// Environment or local parameters. Those past the end are zero.
#[derive(Default)]
pub struct Parameters(Vec<[f32; 4]>);

impl Parameters {
    pub fn get(&self, index: usize) -> [f32; 4] {
        self.0.get(index).copied().unwrap_or_default()
    }

    pub fn set(&mut self, first: usize, values: &[[f32; 4]]) {
        self.0.resize(self.0.len().max(first + values.len()), [0.0; 4]);
        self.0[first..][..values.len()].copy_from_slice(values);
    }

    pub fn components(&self) -> impl Iterator<Item = f32> {
        self.0.as_flattened().iter().copied().chain(std::iter::repeat(0.0))
    }
}

pub struct AssemblyProgram {
    pub target: Target,
    pub code: Option<Arc<Code>>,
    pub local: Parameters,
}

impl AssemblyProgram {
    pub fn new(target: Target) -> Self {
        Self { target, code: None, local: Parameters::default() }
    }
}
