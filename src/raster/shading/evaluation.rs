//! Tessellates patches, and runs the evaluation routine on the vertices of their meshes.
//!
//! A vector holds vertices of one patch. Control points are then broadcasts rather than gathers, and what depends
//! only on the patch is computed once.

use super::address;
use super::control::Patches;
use super::primitives::{PrimitiveList, pad};
use crate::raster::assembly::{self, Row, Span};
use crate::raster::batch::Stack;
use crate::raster::counters::Counter;
use crate::raster::records::{EvaluationJob, MAX_LANES, tag};
use crate::raster::state::DrawState;
use crate::raster::tessellator::Mesh;

#[derive(Default)]
pub struct Evaluation {
    mesh: Mesh,
    rows: Vec<Row>,
    /// The vertices of the mesh that part of a patch uses.
    chosen: Vec<u32>,
    /// The u and the v of the vertices to shade.
    coordinates: [Stack<f32>; 2],
}

impl Evaluation {
    /// Appends the vertices, of `words` each, to `output`. Each span is some primitives of the patch that is its
    /// first element.
    pub fn shade(
        &mut self,
        state: &DrawState,
        constants: usize,
        (patches, spans): (&Patches, &[Span]),
        words: usize,
        output: &mut Stack<u32>,
    ) -> PrimitiveList<'_> {
        let stages = state.routines.tessellation.as_ref().expect("only tessellation makes patches");
        let (start, mut shaded) = (output.len(), 0);
        self.rows.clear();
        for span in spans {
            let patch = span.elements.start as usize;
            let subdivision = stages.tessellator.subdivide(&patches.levels(patch));
            self.mesh.generate(&subdivision.expect("a discarded patch has no span"));
            let count = self.add_primitives(span, shaded, state.routines.has_side_effects);
            let [u, v] = self.coordinates.each_mut().map(|list| list.room(0).as_ptr() as usize);
            let job = EvaluationJob {
                coordinates: [u, v],
                count: count as u32,
                primitive_id: span.first_id,
                patch_vertices: patches.vertices,
                patch: patches.record(patch).as_ptr() as usize,
                output: output.room((count + MAX_LANES) * words).as_mut_ptr() as usize,
            };
            // SAFETY: the coordinates and the output have room for a last whole vector, and the routine keeps
            // within the patch's record. The recorder's caller vouches for the constants.
            unsafe {
                stages.evaluation.for_vertices(count).call([constants, address(&state.view), address(&job)])
            };
            output.advance(count * words);
            shaded += count as u32;
        }
        state.counters.add(Counter::EvaluationInvocations, || shaded as usize);
        pad(&mut self.rows, 1);
        PrimitiveList::new(stages.tessellator.output(), &self.rows, start, words, 0)
    }

    /// Adds the span's rows, whose vertices are numbered from `first`. It lists the coordinates of those vertices,
    /// and returns how many they are.
    fn add_primitives(&mut self, span: &Span, first: u32, has_side_effects: bool) -> usize {
        let Self { mesh, rows, chosen, coordinates } = self;
        let (old_rows, tag) = (rows.len(), span.first_id & tag::ID | tag::RESETS_STIPPLE);
        let primitives = &mesh.primitives[span.primitives.start as usize..span.primitives.end as usize];
        rows.extend(primitives.iter().map(|&[a, b, c]| [first + a, first + b, first + c, tag]));
        if primitives.len() == mesh.primitives.len() {
            return list_coordinates(coordinates, mesh.coordinates.iter().copied());
        }
        let rows = &mut rows[old_rows..];
        let choose =
            if has_side_effects { assembly::choose_each_vertex_once } else { assembly::choose_vertices };
        let lowest = choose(rows, chosen);
        rows.iter_mut().flat_map(|row| &mut row[..3]).for_each(|vertex| *vertex = *vertex - lowest + first);
        list_coordinates(coordinates, chosen.iter().map(|vertex| mesh.coordinates[(vertex - first) as usize]))
    }
}

/// Returns how many there are. Spare lanes get the domain's origin.
fn list_coordinates(lists: &mut [Stack<f32>; 2], vertices: impl ExactSizeIterator<Item = [f32; 2]>) -> usize {
    let count = vertices.len();
    let [us, vs] = lists.each_mut().map(|list| list.room(count + MAX_LANES));
    for ((u, v), vertex) in us.iter_mut().zip(&mut *vs).zip(vertices) {
        [*u, *v] = vertex;
    }
    [us, vs].into_iter().for_each(|list| list[count..].fill(0.0));
    count
}
