//! Constants that are copied to the queue once for as long as they and its serial number stay the same.

use crate::gl::prelude::*;
use crate::raster::Recording;
use bytemuck::Pod;

/// Where a copy is, if there is a current one.
#[derive(Default)]
pub struct Upload(Option<(u64, usize)>);

impl Upload {
    pub fn invalidate(&mut self) {
        self.0 = None;
    }

    #[inline]
    pub fn address(
        &mut self,
        recording: &mut Recording,
        copy: impl FnOnce(&mut Recording) -> GlResult<usize>,
    ) -> GlResult<usize> {
        match self.0 {
            Some((serial, address)) if serial == recording.serial() => Ok(address),
            _ => Ok(self.0.insert((recording.serial(), copy(recording)?)).1),
        }
    }
}

#[derive(Default)]
pub struct Staged {
    words: Vec<u32>,
    upload: Upload,
}

impl Staged {
    #[inline]
    pub fn set<T: Pod>(&mut self, value: &[T]) {
        let words = self.edit();
        words.clear();
        words.extend_from_slice(bytemuck::cast_slice(value));
    }

    pub fn push<T: Pod>(&mut self, value: T) {
        self.edit().extend_from_slice(bytemuck::cast_slice(&[value]));
    }

    pub fn edit(&mut self) -> &mut Vec<u32> {
        self.upload.invalidate();
        &mut self.words
    }

    #[inline]
    pub fn address(&mut self, recording: &mut Recording) -> GlResult<usize> {
        self.upload.address(recording, |recording| recording.copy(&self.words))
    }
}
