//! The geometry stage of one batch: from commands to sorted bins.

use super::batch::{Batch, Command, Rectangle, Shaded};
use super::bins::{CoverageKind, Grid, Segment};
use super::records::{HEADER_WORDS, Plane, Primitive};
use super::setup::Setup;
use super::shading::{PointDraw, Primitives, Sink, VertexScratch};
use super::topology::Class;

pub fn run(batch: &Batch, grid: Grid, scratch: &mut VertexScratch, shaded: &mut Shaded) {
    shaded.vertices.clear();
    shaded.captured.clear();
    shaded.bins.begin(grid);
    // A strip that continues from an earlier batch starts its pattern again.
    let mut stipple_counter = 0.0;
    for (index, command) in batch.commands.iter().enumerate() {
        let segment = |state, constants, coverage| Segment {
            state,
            constants,
            viewport: 0,
            class: Class::Point,
            coverage,
        };
        match command {
            Command::Draw(part) if let Some(routine) = &batch.states[part.state].routines.point_setup => {
                let draw = PointDraw { state: &batch.states[part.state], part, routine };
                scratch.points.run(draw, &batch.spans[part.spans.clone()], shaded);
            }
            Command::Draw(part) => {
                let state = &batch.states[part.state];
                let Shaded { vertices, bins, captured } = shaded;
                let rasterize = &mut |primitives: &Primitives| {
                    if state.routines.discards_primitives {
                        return;
                    }
                    let viewport = primitives.viewport;
                    let stride = state.viewports.as_ref().map_or(0, |viewports| viewports.constants_stride);
                    let constants = part.constants.fragment + usize::from(viewport) * stride;
                    let segment =
                        Segment { viewport, ..segment(part.state, constants, CoverageKind::Triangle) };
                    let (state, stipple_counter) = (state.in_viewport(viewport), &mut stipple_counter);
                    Setup { state, bins, segment, stipple_counter }.run(primitives);
                };
                let mut sink = Sink { vertices, captured: Some(captured), rasterize };
                scratch.run(state, part, &batch.spans[part.spans.clone()], &mut sink);
            }
            Command::Rectangle { state, rectangle } => {
                let coverage =
                    if rectangle.bitmap.is_some() { CoverageKind::Bitmap(index) } else { CoverageKind::Box };
                let primitive = set_up_rectangle(rectangle, shaded);
                let area = rectangle.area.intersect(batch.states[*state].scissor);
                place(shaded, segment(*state, rectangle.constants, coverage), primitive.bounded_by(area));
            }
            Command::Clear(clear) => {
                place(
                    shaded,
                    segment(0, 0, CoverageKind::Clear(index)),
                    Primitive::default().bounded_by(clear.area),
                );
            }
        }
    }
    shaded.bins.sort();
}

fn place(shaded: &mut Shaded, segment: Segment, primitive: Option<Primitive>) {
    if let Some(primitive) = primitive {
        let item = shaded.bins.add(segment, primitive);
        shaded.bins.place(item, primitive.low, primitive.high);
    }
}

fn set_up_rectangle(rectangle: &Rectangle, shaded: &mut Shaded) -> Primitive {
    let vertex = 4 * shaded.vertices.len() as u32;
    let words = HEADER_WORDS + rectangle.varyings.len();
    shaded.vertices.room(words)[HEADER_WORDS..].copy_from_slice(&rectangle.varyings);
    shaded.vertices.advance(words);
    Primitive {
        depth: Plane { at_origin: rectangle.depth, ..Plane::default() },
        inverse_w: Plane { at_origin: 1.0, ..Plane::default() },
        is_front: -1,
        origin: rectangle.origin,
        vertex_0: vertex,
        vertex_1: vertex,
        vertex_2: vertex,
        ..Primitive::default()
    }
}
