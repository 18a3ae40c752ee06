//! How a sequence of vertices makes primitives.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Topology {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
    LinesAdjacency,
    LineStripAdjacency,
    TrianglesAdjacency,
    TriangleStripAdjacency,
    /// How many elements make one is state of the draw. The methods here take each element for a point.
    Patches,
}

/// The discriminant is the size in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IndexType {
    U8 = 1,
    U16 = 2,
    U32 = 4,
}

impl IndexType {
    /// How many whole indices fit.
    pub fn count_in(self, bytes: usize) -> usize {
        bytes >> (self as usize).ilog2()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Class {
    Point,
    Line,
    #[default]
    Polygon,
}

impl Class {
    pub fn vertices(self) -> usize {
        self as usize + 1
    }
}

impl Topology {
    pub fn class(self) -> Class {
        use Topology::*;
        match self {
            Points | Patches => Class::Point,
            Lines | LineLoop | LineStrip | LinesAdjacency | LineStripAdjacency => Class::Line,
            Triangles | TriangleStrip | TriangleFan | Quads | QuadStrip | Polygon => Class::Polygon,
            TrianglesAdjacency | TriangleStripAdjacency => Class::Polygon,
        }
    }

    pub fn has_adjacency(self) -> bool {
        use Topology::*;
        matches!(self, LinesAdjacency | LineStripAdjacency | TrianglesAdjacency | TriangleStripAdjacency)
    }

    /// Whether one draw can have runs of both.
    pub fn is_like(self, other: Self) -> bool {
        let traits = |it: Self| (it.class(), it.has_adjacency(), it == Self::Patches);
        traits(self) == traits(other)
    }

    /// How many points, lines or triangles this many vertices make.
    pub fn primitives(self, vertices: u32) -> u32 {
        use Topology::*;
        match self {
            Points | Patches => vertices,
            Lines => vertices / 2,
            LineLoop => vertices * u32::from(vertices > 1),
            LineStrip => vertices.saturating_sub(1),
            Triangles => vertices / 3,
            TriangleStrip | TriangleFan | Polygon => vertices.saturating_sub(2),
            Quads => vertices / 4 * 2,
            QuadStrip => vertices.saturating_sub(2) & !1,
            LinesAdjacency => vertices / 4,
            LineStripAdjacency => vertices.saturating_sub(3),
            TrianglesAdjacency => vertices / 6,
            TriangleStripAdjacency => vertices.saturating_sub(4) / 2,
        }
    }

    /// How many primitive IDs this many vertices use up.
    pub fn ids(self, vertices: u32) -> u32 {
        let primitives = self.primitives(vertices);
        match self {
            Self::Quads | Self::QuadStrip => primitives / 2,
            Self::Polygon => primitives.min(1),
            _ => primitives,
        }
    }
}
