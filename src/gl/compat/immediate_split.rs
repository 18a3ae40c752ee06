//! Draws a huge primitive in pieces, so that memory stays bounded.

use super::immediate;
use crate::gl::prelude::*;
use crate::gl::state::compat::batch::Primitive;
use crate::raster::Topology;
use crate::raster::Topology::*;
use crate::routines::attributes::Attribute;

/// Generous, because the line stipple and `gl_PrimitiveID` start again with each piece.
const MAX_WORDS: usize = 1 << 20;
/// More than any piece repeats, and than any patch has.
const MIN_VERTICES: u32 = 64;

/// A piece is a multiple of the first number of vertices, and the next piece repeats the second number.
fn period_and_overlap(topology: Topology, patch_vertices: u32) -> Option<(u32, u32)> {
    Some(match topology {
        Points => (1, 0),
        Patches => (patch_vertices, 0),
        Lines => (2, 0),
        Triangles => (3, 0),
        Quads | LinesAdjacency => (4, 0),
        TrianglesAdjacency => (6, 0),
        LineStrip | LineLoop | TriangleFan | Polygon => (1, 1),
        LineStripAdjacency => (1, 3),
        // An even number of triangles keeps the winding.
        TriangleStrip | QuadStrip => (2, 2),
        // The triangles at its ends find their neighbours by another rule.
        TriangleStripAdjacency => return None,
    })
}

/// To be called before a vertex is added. Keeps only the vertices that the rest of the primitive needs.
pub fn if_too_large(ctx: &mut Context) -> GlResult {
    let batch = &mut ctx.state.vertex.batch;
    let is_large = |open: &Primitive| batch.used() >= MAX_WORDS && batch.count - open.start >= MIN_VERTICES;
    let Some(Primitive { topology, start, is_split_loop }) = batch.primitive.filter(is_large) else {
        return Ok(());
    };
    let Some((period, overlap)) = period_and_overlap(topology, ctx.state.tessellation.patch.vertices) else {
        return Ok(());
    };
    let end = batch.count - (batch.count - start) % period;
    let first = if is_split_loop { 0 } else { start };
    let is_split_loop = is_split_loop || topology == LineLoop;
    let topology = if is_split_loop { LineStrip } else { topology };

    // The cut through a polygon is not one of its edges, in either piece.
    let mut last_edge_flag = None;
    if topology == Polygon {
        batch.widen(
            Attribute::EDGE_FLAG,
            1,
            ctx.state.vertex.current.values[Attribute::EDGE_FLAG.index()],
        )?;
        last_edge_flag = Some(std::mem::take(batch.edge_flag(end - 1)));
    }
    batch.runs.push((topology, start..end));
    immediate::draw_runs(ctx);

    let batch = &mut ctx.vertex.batch;
    let kept_first = u32::from(is_split_loop || matches!(topology, TriangleFan | Polygon));
    let tail = end - overlap..batch.count;
    batch.copy_vertices(first..first + kept_first, 0);
    batch.copy_vertices(tail.clone(), kept_first);
    batch.count = kept_first + tail.len() as u32;
    batch.primitive = Some(Primitive { topology, start: is_split_loop.into(), is_split_loop });
    if let Some(flag) = last_edge_flag {
        *batch.edge_flag(0) = 0.0;
        *batch.edge_flag(1) = flag;
    }
    Ok(())
}
