//! The vertices and primitives of one patch, in its domain.

use super::edge::{Edge, ONE};
use super::{Domain, Subdivision};

/// Each vertex is there once. Its buffers are reused from patch to patch.
#[derive(Default)]
pub struct Mesh {
    /// What it holds now. Neighbouring patches often have the same levels.
    subdivision: Option<Subdivision>,
    /// The u and v of each vertex.
    pub coordinates: Vec<[f32; 2]>,
    /// A line or a point repeats its last vertex.
    pub primitives: Vec<[u32; 3]>,
}

/// Consecutive vertices that run counter-clockwise around the domain's centre.
#[derive(Clone, Copy)]
struct Ring {
    first: u32,
    length: u32,
}

impl Ring {
    /// The vertices from the one at `start`. The ring's last is followed by its first.
    fn side(self, start: u32) -> impl Fn(u32) -> u32 {
        move |step| self.first + if start + step >= self.length { 0 } else { start + step }
    }
}

impl Mesh {
    pub fn generate(&mut self, subdivision: &Subdivision) {
        if self.subdivision.replace(*subdivision).as_ref() == Some(subdivision) {
            return;
        }
        self.coordinates.clear();
        self.primitives.clear();
        let Subdivision { tessellator, outer, inner } = *subdivision;
        match tessellator.domain {
            Domain::Triangles => self.triangle([outer[0], outer[1], outer[2]], inner[0]),
            Domain::Quads => self.quad([outer[1], outer[2], outer[3], outer[0]], inner),
            Domain::Isolines => self.isolines(outer[0], outer[1]),
        }
        if tessellator.makes_points {
            self.primitives.clear();
            self.primitives.extend((0..self.coordinates.len() as u32).map(|vertex| [vertex; 3]));
        } else if tessellator.is_clockwise && tessellator.domain != Domain::Isolines {
            self.primitives.iter_mut().for_each(|corners| corners.swap(1, 2));
        }
    }

    /// Returns the number of the first.
    fn add_vertices(&mut self, positions: impl Iterator<Item = [u32; 2]>) -> u32 {
        let first = self.coordinates.len() as u32;
        self.coordinates.extend(positions.map(|at| at.map(|at| at as i32 as f32 * (1.0 / ONE as f32))));
        first
    }

    fn isolines(&mut self, lines: Edge, along: Edge) {
        for v in (0..lines.segments).map(|line| lines.position(line)) {
            let first = self.add_vertices((0..along.segments + 1).map(|index| [along.position(index), v]));
            self.primitives.extend((first..first + along.segments).map(|from| [from, from + 1, from + 1]));
        }
    }

    /// `sides` are in counter-clockwise order from u = 0.
    fn triangle(&mut self, sides: [Edge; 3], inner: Edge) {
        let (mut outside, mut outer_segments) =
            (self.triangle_ring(sides, 0), sides.map(|side| side.segments));
        for depth in 1..=inner.segments / 2 {
            let (inside, segments) = (self.triangle_ring([inner; 3], depth), inner.segments - 2 * depth);
            let mut start = 0;
            for (side, outer) in (0..).zip(outer_segments) {
                self.stitch((outside.side(start), outer), (inside.side(side * segments), segments));
                start += outer;
            }
            (outside, outer_segments) = (inside, [segments; 3]);
        }
        if outside.length == 3 {
            self.primitives.push([0, 1, 2].map(|corner| outside.first + corner));
        }
    }

    /// Adds the concentric triangle that is `depth` segments in. Its vertices lie on the perpendiculars from the
    /// vertices of the subdivided outer triangle.
    fn triangle_ring(&mut self, sides: [Edge; 3], depth: u32) -> Ring {
        let first = self.coordinates.len() as u32;
        let third = sides[0].position(depth) / 3;
        for (side, edge) in sides.into_iter().enumerate() {
            self.add_vertices((depth..edge.segments - depth).map(|index| {
                // The weights of the corner opposite this side, of the side's end, and of its start.
                let (opposite, end) =
                    (2 * third, if index == depth { 2 * third } else { edge.position(index) - third });
                let start = ONE - opposite - end;
                [[opposite, start], [end, opposite], [start, end]][side]
            }));
        }
        if self.coordinates.len() as u32 == first {
            self.add_vertices(std::iter::once([ONE / 3; 2]));
        }
        Ring { first, length: self.coordinates.len() as u32 - first }
    }

    /// `sides` are in counter-clockwise order from v = 0.
    fn quad(&mut self, sides: [Edge; 4], [across, up]: [Edge; 2]) {
        for (side, edge) in sides.into_iter().enumerate() {
            let positions = (0..edge.segments).map(|index| edge.position(index));
            self.add_vertices(positions.map(|at| [[at, 0], [ONE, at], [ONE - at, ONE], [0, ONE - at]][side]));
        }
        if across.segments == 1 {
            return self.primitives.extend([[0, 1, 2], [0, 2, 3]]);
        }
        let rim = Ring { first: 0, length: self.coordinates.len() as u32 };
        for v in (1..up.segments).map(|row| up.position(row)) {
            self.add_vertices((1..across.segments).map(|column| [across.position(column), v]));
        }
        let (width, height) = (across.segments - 2, up.segments - 2);
        let grid = move |column: u32, row: u32| rim.length + row * (width + 1) + column;
        let mut start = 0;
        for (side, edge) in sides.into_iter().enumerate() {
            let inside = |step: u32| match side {
                0 => grid(step, 0),
                1 => grid(width, step),
                2 => grid(width - step, height),
                3.. => grid(0, height - step),
            };
            self.stitch((rim.side(start), edge.segments), (inside, [width, height][side % 2]));
            start += edge.segments;
        }
        // Diagonals point at the centre, as they do on GPUs, so the mesh is symmetric.
        for row in 0..height {
            self.primitives.extend((0..width).flat_map(|column| {
                let (below, above) = (grid(column, row), grid(column, row + 1));
                if (2 * column < width) == (2 * row < height) {
                    [[below, below + 1, above + 1], [below, above + 1, above]]
                } else {
                    [[below, below + 1, above], [below + 1, above + 1, above]]
                }
            }));
        }
    }

    /// Fills the gap between a side of one ring and that of the next, each given as its vertices and how many
    /// segments join them. Every segment gets one triangle, in the order of their midpoints.
    fn stitch(
        &mut self,
        (outside, outer_segments): (impl Fn(u32) -> u32, u32),
        (inside, inner_segments): (impl Fn(u32) -> u32, u32),
    ) {
        let (mut outer, mut inner) = (0, 0);
        self.primitives.extend((0..outer_segments + inner_segments).map(|_| {
            let is_outer_next = (2 * outer + 1) * (inner_segments + 2) <= (2 * inner + 3) * outer_segments;
            if inner == inner_segments || (outer < outer_segments && is_outer_next) {
                outer += 1;
                [outside(outer - 1), outside(outer), inside(inner)]
            } else {
                inner += 1;
                [outside(outer), inside(inner), inside(inner - 1)]
            }
        }));
    }
}
