//! The projection routine: moves shaded vertices to the viewports that they name.
//!
//! The stages project to viewport 0. Only a draw whose last stage writes `gl_ViewportIndex` runs this after them.

use super::output::Projection;
use crate::raster::records::{MAX_VIEWPORTS, ProjectionJob, Transform, WINDOW_WORD};
use crate::routines::cache::Key;
use crate::routines::lanes::{each, load_records, store_records};
use jit::{I32, Program, build, lanes};
use std::mem::offset_of;

/// It takes a [`Transform`] for each viewport, and a [`ProjectionJob`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ProjectionKey {
    pub projection: Projection,
    /// The size of a vertex, and the word of it that holds the index.
    pub words: usize,
    pub index_word: usize,
}

impl Key for ProjectionKey {
    const NAME: &'static str = "projection";

    fn generate(&self) -> Program {
        build(8, |[transforms, job]| {
            let [start, end] = [offset_of!(ProjectionJob, vertices), offset_of!(ProjectionJob, end)];
            let size = 4 * self.words;
            each(job.load_u64(start), job.load_u64(end), size * lanes(), |vertices| {
                let load = |word: usize| load_records(vertices + word / 4 * 16, size);
                let index = load(self.index_word)[self.index_word % 4];
                let offsets =
                    (index & index.lt_unsigned(MAX_VIEWPORTS as u32)) * size_of::<Transform>() as u32;
                let transform = [offset_of!(Transform, scale), offset_of!(Transform, offset)].map(|at| {
                    [0, 1, 2].map(|axis| (transforms + (at + 4 * axis)).gather32(offsets).as_f32())
                });
                let user_codes = load(WINDOW_WORD)[1] & 0xff;
                let window = self.projection.window_position(load(0).map(I32::as_f32), transform, user_codes);
                store_records(vertices + 4 * WINDOW_WORD, size, window);
            });
        })
    }
}
