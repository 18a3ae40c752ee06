//! Runs the geometry routine, and assembles the vertices that it emits.

use super::address;
use super::primitives::{PrimitiveList, Primitives, pad};
use crate::raster::assembly::{Assembler, Row, Span};
use crate::raster::batch::{DrawPart, Stack};
use crate::raster::counters::Counter;
use crate::raster::records::{GeometryJob, MAX_LANES, emitted, tag};
use crate::raster::state::{DrawState, GeometryShader};
use crate::raster::topology::{Class, Topology};

#[derive(Default)]
pub struct GeometryShading {
    /// The input primitives, each once for every invocation.
    inputs: Vec<Row>,
    /// These two are as in a [`GeometryJob`].
    marks: Stack<u32>,
    counts: Stack<u32>,
    outputs: Vec<Row>,
    /// A bit for each stream that may have vertices. Assembling stream 0 finds the others.
    streams: u32,
}

impl GeometryShading {
    /// Appends room for all that each invocation may emit to `output`.
    pub fn shade(
        &mut self,
        state: &DrawState,
        shader: &GeometryShader,
        part: &DrawPart,
        input: Primitives,
        output: &mut Stack<u32>,
    ) {
        if shader.invocations > 1 {
            let PrimitiveList { rows, rows_each, .. } = input.list;
            self.inputs.clear();
            for primitive in rows.chunks(rows_each).take(input.len()) {
                for invocation in
                    part.invocations.clone().map(|number| u32::from(number) << tag::INVOCATION_SHIFT)
                {
                    self.inputs.extend(
                        primitive.iter().map(|&[a, b, c, old]| [a, b, c, old & tag::ID | invocation]),
                    );
                }
            }
            pad(&mut self.inputs, rows_each);
        }
        let rows = if shader.invocations > 1 { &self.inputs } else { input.list.rows };
        let input = Primitives { list: PrimitiveList { rows, ..input.list }, ..input };

        let (count, slots, words) = (input.len(), shader.max_vertices + 1, state.routines.shape.words);
        let lanes = count.next_multiple_of(MAX_LANES);
        self.streams = 1;
        self.marks.clear();
        self.counts.clear();
        let job = GeometryJob {
            input: input.for_routine(),
            output: output.room(lanes * slots * words).as_mut_ptr() as usize,
            marks: self.marks.room(lanes * slots).as_mut_ptr() as usize,
            counts: self.counts.room(lanes).as_mut_ptr() as usize,
        };
        // SAFETY: the rows are padded and name shaded vertices, and each list has room for whole vectors.
        unsafe { shader.routine.call([part.constants.geometry, address(&state.view), address(&job)]) };
        output.advance(count * slots * words);
        self.marks.advance(count * slots);
        self.counts.advance(count);
        state.counters.add(Counter::GeometryInvocations, || count);
    }

    /// The primitives that were just emitted to a stream, if any. Their vertices start at word `start`.
    pub fn assemble(
        &mut self,
        state: &DrawState,
        shader: &GeometryShader,
        stream: u8,
        start: usize,
    ) -> Option<PrimitiveList<'_>> {
        if self.streams >> stream & 1 == 0 {
            return None;
        }
        let topology = match shader.output {
            Class::Point => Topology::Points,
            Class::Line => Topology::LineStrip,
            Class::Polygon => Topology::TriangleStrip,
        };
        let (assembler, slots) = (Assembler::new(state, false), shader.max_vertices + 1);
        self.outputs.clear();
        for (invocation, &count) in self.counts.iter().enumerate() {
            let mut first = (invocation * slots) as u32;
            let marks = &self.marks[first as usize..][..count as usize];
            for strip in marks.chunk_by(|&previous, &mark| mark == previous & !emitted::STARTS_STRIP) {
                let length = strip.len() as u32;
                self.streams |= 1 << (strip[0] >> emitted::STREAM_SHIFT);
                if strip[0] >> emitted::STREAM_SHIFT == u32::from(stream) {
                    let primitives = 0..topology.primitives(length);
                    let span = Span { topology, elements: first..first + length, primitives, first_id: 0 };
                    assembler.assemble(&span, &mut self.outputs, |element| element);
                }
                first += length;
            }
        }
        self.outputs.first()?;
        pad(&mut self.outputs, 1);
        Some(PrimitiveList::new(shader.output, &self.outputs, start, state.routines.shape.words, 0))
    }
}
