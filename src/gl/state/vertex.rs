//! Current attributes, glBegin and glEnd, vertex arrays and evaluators.

use super::compat::{batch, evaluator, evaluator_map};
use super::{array_query, current, vertex_arrays};
use crate::gl::prelude::*;
use crate::raster::Topology;
use crate::routines::attributes::Attribute;

glenum!(impl Topology {
    Points = GL_POINTS, Lines = GL_LINES, LineLoop = GL_LINE_LOOP, LineStrip = GL_LINE_STRIP,
    Triangles = GL_TRIANGLES, TriangleStrip = GL_TRIANGLE_STRIP, TriangleFan = GL_TRIANGLE_FAN,
    Quads = GL_QUADS, QuadStrip = GL_QUAD_STRIP, Polygon = GL_POLYGON,
    LinesAdjacency = GL_LINES_ADJACENCY, LineStripAdjacency = GL_LINE_STRIP_ADJACENCY,
    TrianglesAdjacency = GL_TRIANGLES_ADJACENCY, TriangleStripAdjacency = GL_TRIANGLE_STRIP_ADJACENCY,
    Patches = GL_PATCHES,
});

#[derive(Default)]
pub struct VertexState {
    pub arrays: vertex_arrays::ArrayState,
    pub grids: evaluator::Grids,
    pub maps: evaluator_map::Maps,
    pub current: current::Current,
    pub batch: batch::Batch,
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    [current::get, array_query::get, evaluator::get].iter().find_map(|get| get(state, pname))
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
pub fn generic(index: u32) -> GlResult<Attribute> {
    let is_valid = (index as usize) < limits::MAX_GENERIC_ATTRIBUTES;
    ensure!(is_valid, InvalidValue, "index {index} is not below GL_MAX_VERTEX_ATTRIBS");
    Ok(Attribute::generic(index as usize))
}

/// The set of texture coordinates that `GL_TEXTUREi` names.
#[inline]
pub fn coordinate_set(texture: u32) -> GlResult<usize> {
    let unit = texture.wrapping_sub(GL_TEXTURE0) as usize;
    let is_valid = unit < limits::MAX_TEXTURE_UNITS;
    ensure!(is_valid, InvalidEnum, "{} is not a unit below GL_MAX_TEXTURE_COORDS", Named(texture));
    Ok(unit)
}
