//! Current attributes, glBegin and glEnd, vertex arrays and evaluators.

pub mod array;
pub mod attributes;
mod current;
mod decode;
pub mod evaluator;
pub mod immediate;
pub mod layout;

pub use current::Values;
pub use immediate::flush;

use crate::gl::prelude::*;
use crate::raster::Topology;
use crate::routines::attributes::Attribute;

glenum!(impl Topology {
    Points = GL_POINTS, Lines = GL_LINES, LineLoop = GL_LINE_LOOP, LineStrip = GL_LINE_STRIP,
    Triangles = GL_TRIANGLES, TriangleStrip = GL_TRIANGLE_STRIP, TriangleFan = GL_TRIANGLE_FAN,
    Quads = GL_QUADS, QuadStrip = GL_QUAD_STRIP, Polygon = GL_POLYGON,
    LinesAdjacency = GL_LINES_ADJACENCY, LineStripAdjacency = GL_LINE_STRIP_ADJACENCY,
    TrianglesAdjacency = GL_TRIANGLES_ADJACENCY, TriangleStripAdjacency = GL_TRIANGLE_STRIP_ADJACENCY,
});

#[derive(Default)]
pub struct VertexState {
    pub arrays: array::ArrayState,
    pub grids: evaluator::Grids,
    maps: evaluator::Maps,
    current: current::Current,
    batch: immediate::Batch,
}

/// This area's rows of `glGet`.
pub fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    [current::get, array::query::get, evaluator::get].iter().find_map(|get| get(ctx, pname))
}

impl VertexState {
    /// Whether the context is between `glBegin` and `glEnd`.
    #[inline]
    pub fn is_inside_primitive(&self) -> bool {
        self.batch.is_inside_primitive()
    }
}

/// The attributes in a set of [`Attribute::bit`]s, in order.
pub fn members(mut set: u64) -> impl Iterator<Item = Attribute> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| Attribute(set.trailing_zeros() as u8))?;
        set &= set - 1;
        Some(first)
    })
}

#[inline]
fn generic(index: u32) -> GlResult<Attribute> {
    let is_valid = (index as usize) < limits::MAX_GENERIC_ATTRIBUTES;
    ensure!(is_valid, InvalidValue, "index {index} is not below GL_MAX_VERTEX_ATTRIBS");
    Ok(Attribute::generic(index as usize))
}

/// The set of texture coordinates that `GL_TEXTUREi` names.
#[inline]
fn coordinate_set(texture: u32) -> GlResult<usize> {
    let unit = texture.wrapping_sub(GL_TEXTURE0) as usize;
    let is_valid = unit < limits::MAX_TEXTURE_UNITS;
    ensure!(is_valid, InvalidEnum, "{} is not a unit below GL_MAX_TEXTURE_COORDS", Named(texture));
    Ok(unit)
}
