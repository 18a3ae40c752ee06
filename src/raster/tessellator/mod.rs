//! The tessellation primitive generator (GL 4.6 section 11.2.2): from a patch's levels to a mesh over its domain.
//!
//! Coordinates are worked out in fixed point, so that `1 - x` is exact and an edge is the same from either end.
//! Two patches that give a shared edge one level therefore meet without cracks.

mod edge;
mod mesh;
#[cfg(test)]
mod tests;

pub use mesh::Mesh;

use super::topology::Class;
use edge::Edge;

pub const MAX_LEVEL: u32 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Domain {
    Triangles,
    Quads,
    Isolines,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    Equal,
    FractionalEven,
    FractionalOdd,
}

/// What an evaluation shader declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tessellator {
    pub domain: Domain,
    pub spacing: Spacing,
    pub is_clockwise: bool,
    pub makes_points: bool,
}

#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, bytemuck::Pod, bytemuck::Zeroable)]
pub struct Levels {
    pub outer: [f32; 4],
    pub inner: [f32; 2],
}

impl Default for Levels {
    fn default() -> Self {
        Self { outer: [1.0; 4], inner: [1.0; 2] }
    }
}

/// The levels of one patch, clamped and rounded. Those that its domain ignores have one segment.
#[derive(Clone, Copy, PartialEq)]
pub struct Subdivision {
    tessellator: Tessellator,
    outer: [Edge; 4],
    inner: [Edge; 2],
}

impl Tessellator {
    pub fn output(self) -> Class {
        match self.domain {
            _ if self.makes_points => Class::Point,
            Domain::Isolines => Class::Line,
            Domain::Triangles | Domain::Quads => Class::Polygon,
        }
    }

    /// None if the patch is discarded.
    pub fn subdivide(self, levels: &Levels) -> Option<Subdivision> {
        let (outer_count, inner_count) = match self.domain {
            Domain::Triangles => (3, 1),
            Domain::Quads => (4, 2),
            Domain::Isolines => (2, 0),
        };
        if !levels.outer[..outer_count].iter().all(|&level| level > 0.0) {
            return None;
        }
        let (mut outer, mut inner) = ([Edge::WHOLE; 4], [Edge::WHOLE; 2]);
        (0..outer_count).for_each(|index| outer[index] = Edge::new(levels.outer[index], self.spacing));
        (0..inner_count).for_each(|index| inner[index] = Edge::new(levels.inner[index], self.spacing));
        if self.domain == Domain::Isolines {
            outer[0] = Edge::new(levels.outer[0], Spacing::Equal);
        }
        // If anything is subdivided, an inner level of 1 counts as a little more, so that there is an inside.
        if outer.iter().chain(&inner).any(|edge| edge.segments > 1) {
            let least = match self.spacing {
                // On GPUs the little more is lost in rounding, and Khronos's suite expects that.
                Spacing::FractionalOdd => Edge::WHOLE_WITH_EMPTY_ENDS,
                Spacing::Equal | Spacing::FractionalEven => Edge::new(2.0, self.spacing),
            };
            inner[..inner_count].iter_mut().filter(|edge| edge.segments == 1).for_each(|edge| *edge = least);
        }
        Some(Subdivision { tessellator: self, outer, inner })
    }
}

impl Subdivision {
    /// How many points, lines or triangles its mesh has.
    pub fn primitives(&self) -> u32 {
        let [first, second, third, fourth] = self.outer.map(|edge| edge.segments);
        let [across, up] = self.inner.map(|edge| edge.segments);
        let (vertices, primitives) = match self.tessellator.domain {
            Domain::Isolines => (first * (second + 1), first * second),
            Domain::Triangles if across == 1 => (3, 1),
            Domain::Quads if across == 1 => (4, 2),
            Domain::Triangles => {
                let (rim, side) = (first + second + third, across - 2);
                (rim + (3 * (side + 1).pow(2) + 1) / 4, rim + 3 * side + 3 * side.pow(2) / 2)
            }
            Domain::Quads => {
                let (rim, [width, height]) = (first + second + third + fourth, [across - 2, up - 2]);
                (rim + (width + 1) * (height + 1), rim + 2 * (width + height + width * height))
            }
        };
        if self.tessellator.makes_points { vertices } else { primitives }
    }
}
