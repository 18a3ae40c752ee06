//! Primitive assembly. Any primitive of a run can be found on its own, so runs split freely among batches.
//!
//! Vertices are rotated so that the provoking one is first or last, as the convention is.

use super::records::tag::{self, HAS_EDGE_FLAGS, INNER_EDGE, RESETS_STIPPLE};
use super::state::DrawState;
use super::topology::Topology;
use std::ops::Range;

/// Three vertex numbers and a [`tag`]. A line or a point repeats its last vertex. With adjacency, a second
/// row follows, and the vertices continue in it.
pub type Row = [u32; 4];

/// Some of the primitives of one run of elements.
#[derive(Clone)]
pub struct Span {
    pub topology: Topology,
    pub elements: Range<u32>,
    pub primitives: Range<u32>,
    /// The ID of the run's first primitive.
    pub first_id: u32,
}

#[derive(Clone, Copy)]
pub struct Assembler {
    provokes_first: bool,
    splits_quads_from_first: bool,
    keeps_adjacency: bool,
}

impl Assembler {
    pub fn new(state: &DrawState, keeps_adjacency: bool) -> Self {
        let (provokes_first, splits_quads_from_first) =
            (state.provokes_first, state.routines.splits_quads_from_first);
        Self { provokes_first, splits_quads_from_first, keeps_adjacency }
    }

    /// Appends the span's primitives. `vertex` gives the vertex of an element.
    #[inline]
    pub fn assemble(self, span: &Span, rows: &mut Vec<Row>, vertex: impl Fn(u32) -> u32 + Copy) {
        let (start, count) = (span.elements.start, span.elements.len() as u32);
        let row = move |[a, b, c]: [u32; 3], id: u32, flags: u32| {
            let id = span.first_id.wrapping_add(id) & tag::ID;
            [vertex(start + a), vertex(start + b), vertex(start + c), id | flags]
        };
        let all = span.primitives.clone();
        // The commonest modes get loops of their own.
        match span.topology {
            Topology::Triangles => {
                rows.extend(
                    all.map(|n| row([3 * n, 3 * n + 1, 3 * n + 2], n, RESETS_STIPPLE | HAS_EDGE_FLAGS)),
                );
            }
            Topology::TriangleStrip => {
                rows.extend(all.map(|n| row(self.strip_triangle(n), n, RESETS_STIPPLE)))
            }
            topology if topology.has_adjacency() && self.keeps_adjacency => {
                for n in all {
                    let [a, b, c, d, e, f] = Self::with_adjacency(topology, count, n);
                    rows.extend([row([a, b, c], n, 0), row([d, e, f], n, 0)]);
                }
            }
            topology => rows.extend(all.map(|n| {
                let (elements, id, flags) = self.primitive(topology, count, n);
                row(elements, id, flags)
            })),
        }
    }

    fn strip_triangle(self, n: u32) -> [u32; 3] {
        let odd = n & 1;
        if self.provokes_first { [n, n + 1 + odd, n + 2 - odd] } else { [n + odd, n + 1 - odd, n + 2] }
    }

    /// The elements, ID and flags of primitive `n` of a run of `count` elements.
    fn primitive(self, topology: Topology, count: u32, n: u32) -> ([u32; 3], u32, u32) {
        use Topology::*;
        let line = |from, to, resets: bool| ([from, to, to], n, if resets { RESETS_STIPPLE } else { 0 });
        let triangle = |elements| (elements, n, RESETS_STIPPLE);
        match topology {
            Points | Patches => ([n; 3], n, 0),
            Lines => line(2 * n, 2 * n + 1, true),
            LineStrip => line(n, n + 1, n == 0),
            LineLoop => line(n, if n + 1 == count { 0 } else { n + 1 }, n == 0),
            LinesAdjacency => line(4 * n + 1, 4 * n + 2, true),
            LineStripAdjacency => line(n + 1, n + 2, n == 0),
            Triangles => triangle([3 * n, 3 * n + 1, 3 * n + 2]),
            TriangleStrip => triangle(self.strip_triangle(n)),
            TriangleFan if self.provokes_first => triangle([n + 1, n + 2, 0]),
            TriangleFan => triangle([0, n + 1, n + 2]),
            TrianglesAdjacency => triangle([6 * n, 6 * n + 2, 6 * n + 4]),
            TriangleStripAdjacency => triangle(self.strip_triangle(n).map(|element| 2 * element)),
            Quads => {
                let from_first = self.provokes_first || self.splits_quads_from_first;
                Self::half_of_quad(
                    [0, 1, 2, 3].map(|corner| n / 2 * 4 + corner),
                    from_first,
                    n,
                    HAS_EDGE_FLAGS,
                )
            }
            QuadStrip => {
                let corners = if self.provokes_first { [0, 1, 3, 2] } else { [2, 0, 1, 3] };
                Self::half_of_quad(corners.map(|corner| (n & !1) + corner), self.provokes_first, n, 0)
            }
            Polygon => self.part_of_polygon(count, n),
        }
    }

    fn half_of_quad([a, b, c, d]: [u32; 4], from_first: bool, n: u32, flags: u32) -> ([u32; 3], u32, u32) {
        let (elements, half_flags) = match (from_first, n & 1) {
            (true, 0) => ([a, b, c], INNER_EDGE << 2 | RESETS_STIPPLE),
            (true, _) => ([a, c, d], INNER_EDGE),
            (false, 0) => ([a, b, d], INNER_EDGE << 1 | RESETS_STIPPLE),
            (false, _) => ([b, c, d], INNER_EDGE << 2),
        };
        (elements, n / 2, flags | half_flags)
    }

    /// A polygon's first vertex provokes under either convention (GL 3.3 table 2.15).
    fn part_of_polygon(self, count: u32, n: u32) -> ([u32; 3], u32, u32) {
        let (outward, inward) = (INNER_EDGE * u32::from(n > 0), INNER_EDGE * u32::from(n + 3 < count));
        let flags = HAS_EDGE_FLAGS | if n == 0 { RESETS_STIPPLE } else { 0 };
        // From the first vertex, the edges of an outline come in the order that the stipple runs in.
        if self.provokes_first || self.splits_quads_from_first {
            ([0, n + 1, n + 2], 0, flags | outward | inward << 2)
        } else {
            ([n + 1, n + 2, 0], 0, flags | inward << 1 | outward << 2)
        }
    }

    /// The inputs of a geometry shader, which no convention rotates (GL 3.3 table 2.4).
    fn with_adjacency(topology: Topology, count: u32, n: u32) -> [u32; 6] {
        match topology {
            Topology::LinesAdjacency => [0, 1, 2, 3, 3, 3].map(|corner| 4 * n + corner),
            Topology::LineStripAdjacency => [0, 1, 2, 3, 3, 3].map(|corner| n + corner),
            Topology::TrianglesAdjacency => [0, 1, 2, 3, 4, 5].map(|corner| 6 * n + corner),
            _ => {
                let first = 2 * n;
                let behind = if n == 0 { 1 } else { first - 2 };
                let ahead = first + if n + 1 == topology.primitives(count) { 5 } else { 6 };
                match n & 1 {
                    0 => [first, behind, first + 2, ahead, first + 4, first + 3],
                    _ => [first + 2, behind, first, first + 3, first + 4, ahead],
                }
            }
        }
    }
}

/// The lowest and the highest vertex.
fn extremes(rows: &[Row]) -> (u32, u32) {
    #[inline(always)]
    fn fold(rows: &[Row]) -> (u32, u32) {
        rows.iter().fold((u32::MAX, 0), |(low, high), &[a, b, c, _]| {
            (low.min(a.min(b).min(c)), high.max(a.max(b).max(c)))
        })
    }

    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("sse4.1") {
        #[target_feature(enable = "sse4.1")]
        fn with_vector_minimum(rows: &[Row]) -> (u32, u32) {
            fold(rows)
        }
        // SAFETY: the CPU has the instructions.
        return unsafe { with_vector_minimum(rows) };
    }
    fold(rows)
}

/// Chooses the vertices to shade for these rows. Returns what to subtract from a row's vertex to find its
/// place in `ids`; if they are scattered, it renumbers the rows instead.
pub fn choose_vertices(rows: &mut [Row], ids: &mut Vec<u32>) -> u32 {
    const CACHE_SLOTS: usize = 1024;
    let (low, high) = extremes(rows);
    ids.clear();
    let is_unshared = || rows.windows(2).take(8).all(|pair| pair[0][2] < pair[1][0]);
    let spread = (high - low) as usize;
    if spread < 2 * rows.len() + 8 || (spread < 3 * rows.len() && is_unshared()) {
        ids.extend(low..=high);
        return low;
    }
    let mut places = [0u16; CACHE_SLOTS];
    for vertex in rows.iter_mut().flat_map(|row| &mut row[..3]) {
        let place = &mut places[(vertex.wrapping_mul(0x9e37_79b1) >> (32 - CACHE_SLOTS.ilog2())) as usize];
        if ids.get(usize::from(*place)) != Some(vertex) {
            *place = ids.len() as u16;
            ids.push(*vertex);
        }
        *vertex = u32::from(*place);
    }
    0
}

/// Like [`choose_vertices`], for a shader that must run once for each vertex of the rows and for no other.
pub fn choose_each_vertex_once(rows: &mut [Row], ids: &mut Vec<u32>) -> u32 {
    ids.clear();
    ids.extend(rows.iter().flat_map(|row| &row[..3]));
    ids.sort_unstable();
    ids.dedup();
    for vertex in rows.iter_mut().flat_map(|row| &mut row[..3]) {
        *vertex = ids.partition_point(|id| id < vertex) as u32;
    }
    0
}
