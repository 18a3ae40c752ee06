//! Assembles primitives from a draw's elements, and runs the vertex routine on the vertices that they use.

use super::address;
use super::primitives::{PrimitiveList, pad};
use crate::raster::assembly::{self, Assembler, Row, Span};
use crate::raster::batch::{IndexList, Stack};
use crate::raster::counters::Counter;
use crate::raster::records::{MAX_LANES, VertexJob};
use crate::raster::state::DrawState;
use crate::raster::topology::{Class, IndexType};

#[derive(Default)]
pub struct VertexShading {
    class: Class,
    rows: Vec<Row>,
    rows_each: usize,
    ids: Vec<u32>,
    /// What the rows call the first of `ids`.
    first: u32,
}

impl IndexList {
    /// The vertex of an element. `T` is the list's type.
    #[inline(always)]
    fn vertex_as<T: Copy + Into<u32>>(self, element: u32) -> u32 {
        assert!(size_of::<T>() == self.kind as usize);
        let place = (self.address as *const T).wrapping_add((element as usize).min(self.count - 1));
        // SAFETY: the place is within the list, which is valid until the draw is done.
        unsafe { place.read_unaligned() }.into().wrapping_add_signed(self.base_vertex)
    }

    pub(super) fn vertex(self, element: u32) -> u32 {
        match self.kind {
            IndexType::U8 => self.vertex_as::<u8>(element),
            IndexType::U16 => self.vertex_as::<u16>(element),
            IndexType::U32 => self.vertex_as::<u32>(element),
        }
    }
}

impl VertexShading {
    /// Does what is the same for every instance.
    pub fn assemble(&mut self, state: &DrawState, spans: &[Span], indices: Option<IndexList>) {
        let (rows, topology) = (&mut self.rows, spans[0].topology);
        let keeps_adjacency = state.routines.geometry.is_some() && topology.has_adjacency();
        let assembler = Assembler::new(state, keeps_adjacency);
        rows.clear();
        for span in spans {
            match indices.map(|list| (list.kind, list)) {
                None => assembler.assemble(span, rows, |element| element),
                Some((IndexType::U8, list)) => {
                    assembler.assemble(span, rows, move |at| list.vertex_as::<u8>(at))
                }
                Some((IndexType::U16, list)) => {
                    assembler.assemble(span, rows, move |at| list.vertex_as::<u16>(at))
                }
                Some((IndexType::U32, list)) => {
                    assembler.assemble(span, rows, move |at| list.vertex_as::<u32>(at))
                }
            }
        }
        self.first = match state.routines.has_side_effects {
            false => assembly::choose_vertices(rows, &mut self.ids),
            true => assembly::choose_each_vertex_once(rows, &mut self.ids),
        };
        (self.class, self.rows_each) = (topology.class(), 1 + usize::from(keeps_adjacency));
        pad(&mut self.ids, 1);
        pad(rows, self.rows_each);
    }

    /// Appends one instance's vertices, of `words` each, to `output`.
    #[inline]
    pub fn shade(
        &self,
        state: &DrawState,
        constants: usize,
        instance: u32,
        words: usize,
        output: &mut Stack<u32>,
    ) -> PrimitiveList<'_> {
        let list = PrimitiveList::new(self.class, &self.rows, output.len(), words, self.first);
        shade(state, constants, (&self.ids, instance), words, output);
        PrimitiveList { rows_each: self.rows_each, ..list }
    }
}

/// Appends the vertices with these padded IDs to `output`.
#[inline]
pub fn shade(
    state: &DrawState,
    constants: usize,
    (ids, instance): (&[u32], u32),
    words: usize,
    output: &mut Stack<u32>,
) {
    let routines = state.routines.vertex.as_ref().expect("a draw of vertices has a vertex routine");
    let count = ids.len() - MAX_LANES;
    let (ids, room) = (ids[..count].as_ptr_range(), output.room((count + MAX_LANES) * words).as_mut_ptr());
    let job =
        VertexJob { ids: ids.start as usize, ids_end: ids.end as usize, output: room as usize, instance };
    // SAFETY: the IDs are padded and the output has room for a last whole vector. The recorder's caller vouches
    // for the constants, and the routine clamps every ID.
    unsafe { routines.for_vertices(count).call([constants, address(&state.view), address(&job)]) };
    output.advance(count * words);
    state.counters.add(Counter::VertexInvocations, || count);
}
