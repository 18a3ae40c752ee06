//! The kinds of call that an observer or a checker is told of.

use crate::gl::draw_request::Draw;
use crate::memory::Rect;
use crate::raster::Topology;
use crate::routines::fragment::PixelContent;

#[derive(Clone, Copy)]
pub enum Work<'a> {
    /// Whether it asks for colour, depth and stencil.
    Clear([bool; 3]),
    Primitives {
        topology: Topology,
        vertices: u64,
        triangles: u64,
        draw: &'a Draw<'a>,
    },
    Pixels(PixelContent),
    /// The name of a call that writes an area with no fragments.
    Transfer(&'static str, Rect),
    /// The number of workgroups along each axis.
    Dispatch([u32; 3]),
}
