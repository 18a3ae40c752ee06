//! What shaders decide for a whole primitive: that cull distances drop it, and which viewport it goes to.
//!
//! Draws that use neither never come here.

use super::address;
use super::primitives::{PrimitiveList, Primitives, pad};
use crate::raster::assembly::Row;
use crate::raster::batch::Stack;
use crate::raster::records::{MAX_LANES, MAX_VIEWPORTS, ProjectionJob};
use crate::raster::state::DrawState;

#[derive(Default)]
pub struct Router {
    /// The survivors, with byte offsets for vertex numbers.
    rows: Vec<Row>,
    viewports: Vec<u8>,
}

impl Router {
    /// Hands on the surviving primitives in order, in runs that share a viewport.
    pub fn route(
        &mut self,
        state: &DrawState,
        list: PrimitiveList,
        vertices: &mut Stack<u32>,
        rasterize: &mut dyn FnMut(&Primitives),
    ) {
        let shape = &state.routines.shape;
        self.rows.clear();
        self.viewports.clear();
        for (mut corners, tag) in list.iter() {
            let is_negative =
                |corner: u32, word: usize| f32::from_bits(vertices[corner as usize / 4 + word]) < 0.0;
            if shape
                .cull_distances
                .clone()
                .any(|word| corners.iter().all(|&corner| is_negative(corner, word)))
            {
                continue;
            }
            let viewport = shape.viewport_index.map_or(0, |word| agree(state, &mut corners, word, vertices));
            self.rows.push([corners[0], corners[1], corners[2], tag]);
            self.viewports.push(viewport);
        }
        if self.rows.is_empty() {
            return;
        }
        pad(&mut self.rows, 1);
        project(state, list.start, vertices);
        let mut first = 0;
        for run in self.viewports.chunk_by(u8::eq) {
            let list = PrimitiveList {
                rows: &self.rows[first..][..run.len() + MAX_LANES],
                stride: 1,
                bias: 0,
                ..list
            };
            rasterize(&Primitives { list, vertices, viewport: run[0] });
            first += run.len();
        }
    }
}

/// Returns the viewport of the provoking vertex, whose index is in `word`. A corner that names another may be shared
/// with a primitive that goes there, so it is replaced with a copy.
fn agree(state: &DrawState, corners: &mut [u32; 3], word: usize, vertices: &mut Stack<u32>) -> u8 {
    let index = vertices[corners[if state.provokes_first { 0 } else { 2 }] as usize / 4 + word];
    for corner in corners {
        let (original, copy) = (*corner as usize / 4, vertices.len());
        if vertices[original + word] != index {
            for other in 0..state.routines.shape.words {
                vertices.push(if other == word { index } else { vertices[original + other] });
            }
            *corner = 4 * copy as u32;
        }
    }
    // Which viewport a bad index gives is undefined. Mesa takes the first.
    if (index as usize) < MAX_VIEWPORTS { index as u8 } else { 0 }
}

/// Gives each vertex from word `start` on the window position that it has in its own viewport.
fn project(state: &DrawState, start: usize, vertices: &mut Stack<u32>) {
    let Some((routine, viewports)) = state.routines.projection.as_ref().zip(state.viewports.as_ref()) else {
        return;
    };
    let bytes = 4 * (vertices.len() - start);
    vertices.room(MAX_LANES * state.routines.shape.words);
    let first = vertices.address_mut() + 4 * start;
    let job = ProjectionJob { vertices: first, end: first + bytes };
    // SAFETY: there is room for a last whole vector of vertices, and the routine checks each index.
    unsafe { routine.call([address(&viewports.transforms), address(&job)]) };
}
