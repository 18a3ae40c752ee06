//! Takes part of a draw through assembly and the vertex and geometry routines.

use super::assembly::{self, Assembler, Row, Span};
use super::batch::{DrawPart, IndexList, Stack};
use super::records::{Assembled, GeometryJob, MAX_LANES, VertexJob};
use super::state::{DrawState, GeometryShader};
use super::topology::{Class, IndexType, Topology};

/// One instance's primitives, with their vertices shaded.
pub struct Primitives<'a> {
    pub class: Class,
    /// Followed by a vector's worth of copies of the last.
    rows: &'a [Row],
    count: usize,
    stride: u32,
    bias: u32,
    pub vertices: &'a [u32],
}

impl<'a> Primitives<'a> {
    /// `rows` are padded, and their vertex `first` starts at word `start` of `vertices`.
    fn new(
        class: Class,
        rows: &'a [Row],
        vertices: &'a [u32],
        start: usize,
        words: usize,
        first: u32,
    ) -> Self {
        let stride = 4 * words as u32;
        let bias = (4 * start as u32).wrapping_sub(first.wrapping_mul(stride));
        Self { class, rows, count: rows.len() - MAX_LANES, stride, bias, vertices }
    }

    pub fn len(&self) -> usize {
        self.count
    }

    /// The byte offsets of each primitive's vertices, and its tag.
    pub fn iter(&self) -> impl Iterator<Item = ([u32; 3], u32)> {
        let offset = |vertex: u32| vertex.wrapping_mul(self.stride).wrapping_add(self.bias);
        self.rows[..self.count].iter().map(move |&[a, b, c, tag]| ([a, b, c].map(offset), tag))
    }

    pub fn for_routine(&self) -> Assembled {
        let Self { stride, bias, .. } = *self;
        let (primitives, vertices) = (self.rows.as_ptr() as usize, self.vertices.as_ptr() as usize);
        Assembled { primitives, count: self.count as u32, stride, bias, vertices }
    }
}

/// One thread's working memory for the stages before setup.
#[derive(Default)]
pub struct VertexScratch {
    rows: Vec<Row>,
    ids: Vec<u32>,
    geometry_inputs: Stack<u32>,
    strips: Strips,
}

#[derive(Default)]
struct Strips {
    starts: Stack<u32>,
    counts: Stack<u32>,
    rows: Vec<Row>,
}

/// Repeats the last `group` elements, which are one or two, for a whole vector.
fn pad<T: Copy>(elements: &mut Vec<T>, group: usize) {
    let last = [elements[elements.len() - group], elements[elements.len() - 1]];
    for _ in 0..group {
        elements.extend_from_slice([last; MAX_LANES / 2].as_flattened());
    }
}

impl VertexScratch {
    /// Appends the vertices to `output`, and hands each instance's primitives to `consume`.
    pub fn run(
        &mut self,
        (state, part, spans): (&DrawState, &DrawPart, &[Span]),
        output: &mut Stack<u32>,
        mut consume: impl FnMut(&Primitives),
    ) {
        let (routines, topology) = (&state.routines, spans[0].topology);
        let Some(vertex_routines) = &routines.vertex else { return };
        let keeps_adjacency = routines.geometry.is_some() && topology.has_adjacency();
        let assembler = Assembler::new(state, keeps_adjacency);
        self.assemble(assembler, spans, part.indices);
        let first = assembly::choose_vertices(&mut self.rows, &mut self.ids);
        let (count, rows_each) = (self.ids.len(), 1 + usize::from(keeps_adjacency));
        let primitive_count = self.rows.len() / rows_each;
        pad(&mut self.ids, 1);
        pad(&mut self.rows, rows_each);

        let shade = |instance: u32, words: usize, output: &mut Stack<u32>| {
            let ids = self.ids[..count].as_ptr_range();
            let room = output.room((count + MAX_LANES) * words).as_mut_ptr() as usize;
            let job =
                VertexJob { ids: ids.start as usize, ids_end: ids.end as usize, output: room, instance };
            // SAFETY: the IDs are padded and the output has room for a last whole vector. The recorder's
            // caller vouches for the constants, and the routine clamps every ID.
            unsafe {
                vertex_routines.for_vertices(count).call([
                    part.constants.vertex,
                    address(&state.view),
                    address(&job),
                ])
            };
            output.advance(count * words);
        };
        for instance in part.instances.clone() {
            let (start, words) = (output.len(), routines.shape.words);
            let Some(shader) = &routines.geometry else {
                shade(instance, words, output);
                consume(&Primitives::new(topology.class(), &self.rows, output, start, words, first));
                continue;
            };
            let (inputs, input_words) = (&mut self.geometry_inputs, shader.input_words);
            inputs.clear();
            shade(instance, input_words, inputs);
            let input = Primitives::new(topology.class(), &self.rows, inputs, 0, input_words, first);
            let input = Assembled { count: primitive_count as u32, ..input.for_routine() };
            self.strips.emit(state, shader, part.constants.geometry, input, output);
            if !self.strips.rows.is_empty() {
                pad(&mut self.strips.rows, 1);
                consume(&Primitives::new(shader.output, &self.strips.rows, output, start, words, 0));
            }
        }
    }

    fn assemble(&mut self, assembler: Assembler, spans: &[Span], indices: Option<IndexList>) {
        fn reader<T: Copy + Into<u32>>(list: IndexList) -> impl Fn(u32) -> u32 + Copy {
            move |element| {
                let place = (list.address as *const T).wrapping_add((element as usize).min(list.count - 1));
                // SAFETY: the place is within the list, which is valid until the draw is done.
                unsafe { place.read_unaligned() }.into().wrapping_add_signed(list.base_vertex)
            }
        }
        let rows = &mut self.rows;
        rows.clear();
        for span in spans {
            match indices.map(|list| (list.kind, list)) {
                None => assembler.assemble(span, rows, |element| element),
                Some((IndexType::U8, list)) => assembler.assemble(span, rows, reader::<u8>(list)),
                Some((IndexType::U16, list)) => assembler.assemble(span, rows, reader::<u16>(list)),
                Some((IndexType::U32, list)) => assembler.assemble(span, rows, reader::<u32>(list)),
            }
        }
    }
}

impl Strips {
    /// Runs the geometry routine, and assembles what it emits into `self.rows`.
    fn emit(
        &mut self,
        state: &DrawState,
        shader: &GeometryShader,
        constants: usize,
        input: Assembled,
        output: &mut Stack<u32>,
    ) {
        let (count, slots, words) =
            (input.count as usize, shader.max_vertices + 1, state.routines.shape.words);
        let lanes = count.next_multiple_of(MAX_LANES);
        let (starts, counts) = (self.starts.room(lanes * slots), self.counts.room(lanes));
        let job = GeometryJob {
            input,
            output: output.room(lanes * slots * words).as_mut_ptr() as usize,
            starts: starts.as_mut_ptr() as usize,
            counts: counts.as_mut_ptr() as usize,
        };
        // SAFETY: the rows are padded and name shaded vertices, and each list has room for whole vectors.
        unsafe { shader.routine.call([constants, address(&state.view), address(&job)]) };
        output.advance(count * slots * words);

        let topology =
            [Topology::Points, Topology::LineStrip, Topology::TriangleStrip][shader.output as usize];
        let assembler = Assembler::new(state, false);
        self.rows.clear();
        for (primitive, &emitted) in counts[..count].iter().enumerate() {
            let mut first = (primitive * slots) as u32;
            for strip in starts[first as usize..][..emitted as usize].chunk_by(|_, &starts| starts == 0) {
                let length = strip.len() as u32;
                let primitives = 0..topology.primitives(length);
                let span = Span { topology, elements: first..first + length, primitives, first_id: 0 };
                assembler.assemble(&span, &mut self.rows, |element| element);
                first += length;
            }
        }
    }
}

/// For passing to a routine that only reads it.
pub fn address<T>(value: &T) -> usize {
    std::ptr::from_ref(value) as usize
}
