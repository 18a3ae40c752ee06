//! The data that passes between the rasterizer and generated code.
//!
//! A shaded vertex is its clip position, a [`WindowPosition`], and then the words that the routines agree on.
//! Clipping never makes new vertices: a [`Primitive`] weighs the three that were shaded.

use bytemuck::{Pod, Zeroable};

pub const TILE_SIZE: usize = 64;
/// A tile is a grid of cells, each a block of 4x2 pixels, numbered by rows from the bottom.
pub const CELLS_ACROSS: usize = TILE_SIZE / 4;
pub const CELLS: usize = CELLS_ACROSS * TILE_SIZE / 2;
/// One pixel in fixed-point window coordinates.
pub const ONE: i32 = 256;
/// Window coordinates that need no clipping. Differences fit 23 bits, so edge functions fit 32 in a tile.
pub const GUARD_BAND: [f32; 2] = [-8190.0, 24574.0];
pub const MAX_SAMPLES: usize = 8;
/// The most 32-bit words that the mask of a [`Block`] has.
pub const MAX_MASK_WORDS: usize = mask_words(MAX_SAMPLES);
/// The most lanes that any routine has. Lists are padded to a multiple.
pub const MAX_LANES: usize = 16;

pub const MAX_VIEWPORTS: usize = 16;

/// Where a pixel's samples are, in fixed point from its corner. These are Vulkan's standard locations.
pub fn sample_positions(samples: usize) -> &'static [[i32; 2]] {
    match samples {
        ..=1 => &[[ONE / 2; 2]],
        2..=4 => &[[96, 32], [224, 96], [32, 160], [160, 224]],
        5.. => &[[144, 80], [112, 176], [208, 144], [80, 48], [48, 208], [16, 112], [176, 240], [240, 16]],
    }
}

/// A word of a mask holds four samples.
pub const fn mask_words(samples: usize) -> usize {
    if samples > 4 { 2 } else { 1 }
}

pub const WINDOW_WORD: usize = 4;
pub const HEADER_WORDS: usize = 8;

/// `x` and `y` are fixed-point, shifted left over a byte of [`outside`] codes and of user clip planes.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct WindowPosition {
    pub x: i32,
    pub y: i32,
    pub z: f32,
    pub inverse_w: f32,
}

/// The bit of each boundary that a vertex can be outside.
pub mod outside {
    /// Left, right, bottom and top, from the lowest bit.
    pub const SIDES: i32 = 0b1111;
    pub const NEAR: i32 = 1 << 4;
    pub const FAR: i32 = 1 << 5;
    /// Or behind the eye, or not a number: the window position is meaningless.
    pub const GUARD_BAND: i32 = 1 << 6;
}

/// From normalized device coordinates to the window coordinates of one viewport.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Transform {
    pub scale: [f32; 3],
    pub offset: [f32; 3],
}

/// The viewport transformation and the user clip planes.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct View {
    pub transform: Transform,
    pub planes: [[f32; 4]; 8],
}

/// The last word of an assembled primitive: its ID under these flags.
pub mod tag {
    pub const ID: u32 = (1 << 27) - 1;
    /// Shifted left by `n`: the edge from vertex `n` is inside the polygon that the triangle is part of.
    pub const INNER_EDGE: u32 = 1 << 27;
    pub const RESETS_STIPPLE: u32 = 1 << 30;
    pub const HAS_EDGE_FLAGS: u32 = 1 << 31;
    /// The input of an instanced geometry shader has the invocation's number in place of the flags.
    pub const INVOCATION_SHIFT: u32 = 27;
}

/// A value that is linear in window coordinates, relative to its primitive's origin.
#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct Plane {
    pub at_origin: f32,
    pub dx: f32,
    pub dy: f32,
}

/// What the setup routine found a triangle to need. Zero stands for nothing special.
pub enum Handling {
    /// Only its vertices and its tag are valid.
    Clipping = 1,
    /// Its bounds have at most [`SMALL_CELLS`] cells, and floats hold its edge functions exactly. Those are
    /// [`Plane`]s in `x`, `y` and `extra`.
    Small,
}

pub const SMALL_CELLS: usize = 16;

/// For bounds of each width less one, the cells in order from the first, placed as in a [`Block`].
pub static CELL_STEPS: [[u32; SMALL_CELLS]; CELLS_ACROSS] = {
    let (mut steps, mut index) = ([[0; SMALL_CELLS]; CELLS_ACROSS], 0);
    while index < CELLS_ACROSS * SMALL_CELLS {
        let (width, cell) = (index / SMALL_CELLS + 1, index % SMALL_CELLS);
        steps[width - 1][cell] = ((cell / width * CELLS_ACROSS + cell % width) as u32) << 16;
        index += 1;
    }
    steps
};

/// A primitive after setup, in rows of 16 bytes.
#[repr(C, align(64))]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct Primitive {
    /// A triangle's fixed-point corners, counter-clockwise, unless it is [`Handling::Small`]. For a multisampled
    /// point, where its square starts and ends.
    pub x: [i32; 3],
    /// The lowest pixel that can be covered.
    pub low: [u16; 2],
    pub y: [i32; 3],
    /// The highest pixel that can be covered.
    pub high: [u16; 2],
    pub depth: Plane,
    /// All ones or zero.
    pub is_front: i32,
    pub origin: [f32; 2],
    pub tag: u32,
    /// A [`Handling`], or zero.
    pub handling: u32,
    pub inverse_w: Plane,
    /// The byte offset of a shaded vertex.
    pub vertex_0: u32,
    /// The weight of vertex 1, over w.
    pub weight_1: Plane,
    pub vertex_1: u32,
    pub weight_2: Plane,
    pub vertex_2: u32,
    /// A line's stipple counter as a [`Plane`], or a point's size and fade.
    pub extra: [f32; 4],
}

/// What the point routine puts in place of a shaded vertex's header. The vertex then serves as its own primitive,
/// in a third of the memory or less.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Point {
    /// The lowest and the highest pixel that are covered.
    pub low: [u16; 2],
    pub high: [u16; 2],
    pub depth: f32,
    pub inverse_w: f32,
    pub origin: [f32; 2],
    pub size: f32,
    pub tag: u32,
}

/// Follows the primitive of an antialiased line or polygon: its coverage is the product of these, clamped.
pub type SmoothEdges = [Plane; 4];

/// A primitive in a tile's bin.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Item {
    pub primitive: u16,
    pub segment: u16,
}

/// The part of a primitive in one cell. Each byte of `mask` is a sample, and each bit of it a pixel.
///
/// With eight samples, the mask of the last four is in a second list, [`Block::LIST_ROOM`] blocks further on. That
/// keeps blocks small for all other drawing.
#[repr(C, align(8))]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct Block {
    pub primitive: u16,
    pub cell: u16,
    pub mask: u32,
}

impl Block {
    /// The `primitive` of the block after a list's last.
    pub const END: u16 = u16::MAX;
    /// A list this long is drawn before anything is added. The longer it is, the more hidden blocks are found.
    pub const LIST_LIMIT: usize = 16 * CELLS;
    /// One primitive may pass the limit. Shading marks the end of the list, and looks ahead past it.
    pub const LIST_ROOM: usize = Self::LIST_LIMIT + CELLS + 4;

    /// How many bytes from a block this word of its mask is.
    pub const fn mask_offset(word: usize) -> usize {
        std::mem::offset_of!(Self, mask) + word * Self::LIST_ROOM * size_of::<Self>()
    }
}

/// One covered pixel of a block: the first word of the [`Block`], with the pixel's lane in the top three bits.
pub type Fragment = u32;
pub const LANE_SHIFT: u32 = 29;

/// The vertex routine takes the draw's constants, the [`View`] and this.
#[repr(C)]
pub struct VertexJob {
    pub ids: usize,
    pub ids_end: usize,
    pub output: usize,
    pub instance: u32,
}

/// Where assembled primitives find their vertices: number `n` is at byte `n * stride + bias` of `vertices`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Assembled {
    pub primitives: usize,
    pub count: u32,
    pub stride: u32,
    pub bias: u32,
    pub vertices: usize,
}

/// The geometry routine takes the draw's constants, the [`View`] and this. Each input primitive has room for
/// the most vertices that it can emit, and one more that takes the stores of idle lanes.
#[repr(C)]
pub struct GeometryJob {
    pub input: Assembled,
    pub output: usize,
    /// A word for each output vertex, as [`emitted`] describes it.
    pub marks: usize,
    /// A word for each input primitive: how many vertices it emitted.
    pub counts: usize,
}

/// What a geometry routine notes about each vertex.
pub mod emitted {
    pub const STARTS_STRIP: u32 = 1;
    pub const STREAM_SHIFT: u32 = 1;
}

/// A patch's record is its `Levels`, its bounding box, its per-patch variables, and then its vertices.
#[derive(Clone, Copy)]
pub struct PatchLayout {
    pub patch_words: usize,
    pub vertex_words: usize,
}

impl PatchLayout {
    pub const OUTER_LEVELS: usize = 0;
    pub const INNER_LEVELS: usize = 4;
    pub const BOUNDING_BOX: usize = 8;
    pub const VARIABLES: usize = 16;

    /// The size of a record with this many vertices.
    pub fn words(self, vertices: u32) -> usize {
        Self::VARIABLES + self.patch_words + vertices as usize * self.vertex_words
    }
}

/// The control routine takes the draw's constants, this, a parameter that it ignores, and its scratch memory.
#[repr(C)]
pub struct ControlJob {
    /// The shaded vertices of each patch in turn.
    pub input: usize,
    /// A record for each patch.
    pub output: usize,
    /// The primitive ID of each patch.
    pub ids: usize,
    pub count: u32,
    pub patch_vertices: u32,
}

impl ControlJob {
    /// Each list has this many patches, of which `count` are real.
    pub const PATCHES: usize = 8;
}

/// The evaluation routine takes the draw's constants, the [`View`] and this.
#[repr(C)]
pub struct EvaluationJob {
    /// The list of u and the list of v.
    pub coordinates: [usize; 2],
    pub count: u32,
    pub primitive_id: u32,
    pub patch_vertices: u32,
    /// The address of the patch's record.
    pub patch: usize,
    pub output: usize,
}

/// The shaded vertices whose window positions the projection routine replaces.
#[repr(C)]
pub struct ProjectionJob {
    pub vertices: usize,
    pub end: usize,
}

#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct DepthOffset {
    pub factor: f32,
    /// Already times the resolution of a fixed-point buffer.
    pub units: f32,
    pub limits: [f32; 2],
}

/// What the setup routine takes besides a [`SetupJob`].
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SetupConstants {
    /// The lowest and the highest pixel that polygons may cover.
    pub low: [i32; 2],
    pub high: [i32; 2],
    /// How far samples lie from a pixel's centre, in fixed point.
    pub sample_reach: i32,
    /// This and `culls`, for front and back faces, are all ones or zero.
    pub is_front_clockwise: i32,
    pub culls: [i32; 2],
    pub offset: DepthOffset,
}

#[repr(C)]
pub struct SetupJob {
    pub input: Assembled,
    /// Advanced past the survivors. One more primitive may be overwritten.
    pub output: usize,
}

/// What the line and point routines know of the state. They take it, and a [`SetupJob`] or a [`PointJob`].
#[repr(C)]
pub struct ThinConstants {
    /// The lowest and the highest pixel that may be covered.
    pub low: [i32; 2],
    pub high: [i32; 2],
    /// The [`outside`] codes that rule out a primitive whose vertices all have one of them.
    pub fatal_codes: i32,
    pub line_width: i32,
    pub point_size: f32,
    pub point_size_limits: [f32; 2],
}

#[repr(C)]
pub struct PointJob {
    /// One for each point, in order, with room for a last whole vector.
    pub vertices: usize,
    pub tags: usize,
    pub count: u32,
    /// A list of [`Placed`], which is advanced past the survivors. One more may be overwritten.
    pub output: usize,
}

/// A point that may show.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Placed {
    pub index: u32,
    pub low: [u16; 2],
    pub high: [u16; 2],
    pub padding: u32,
}

/// The coverage routine's working memory: the cells that triangles may cover, before any test.
#[repr(C, align(64))]
#[derive(Clone, Copy, Zeroable)]
pub struct Candidates {
    /// The first word of each one's [`Block`]. A row more may be overwritten.
    pub heads: CellWords,
    pub masks: [CellWords; MAX_MASK_WORDS],
    pub rows: Rows,
}

/// Eight rows of a triangle's pixels.
#[repr(C)]
#[derive(Clone, Copy, Zeroable)]
pub struct Rows {
    /// The first word of a [`Block`] for the first cell that the row's pair covers.
    pub heads: [u32; 8],
    /// How many cells the pair covers.
    pub cells: [u32; 8],
    /// For each word and each sample, a bit for each pixel from that first cell on.
    pub pixels: [[[u32; 8]; MAX_SAMPLES]; 2],
}

/// A word for each cell. A whole row can be loaded from any.
pub type CellWords = [u32; CELLS + CELLS_ACROSS];

/// For each cell, the `Block::mask` of what triangles may cover.
pub type AllowedCells = [CellWords; MAX_MASK_WORDS];

pub const REGION_SIZE: usize = 16;

/// The Hi-Z buffer: what the coverage routine knows of the depths in a tile. The default is nothing.
#[repr(C)]
#[derive(Default)]
pub struct HiZBounds {
    /// For each square region, a depth that no stored one is farther than.
    pub farthest: [i32; (TILE_SIZE / REGION_SIZE).pow(2)],
    pub is_known: u32,
    pub wasted_cells: u32,
}

/// The tile that a coverage, test or shading routine works on.
#[repr(C)]
#[derive(Default)]
pub struct TileJob {
    pub origin: [i32; 2],
    /// The column and the row of the last cell that is within the targets.
    pub last_cell: [u32; 2],
    /// The first and the last row of pixels to draw, from the origin. Other threads may be drawing the rest.
    pub rows: [i32; 2],
    pub primitives: usize,
    /// How many bytes apart the primitives are, if they are [`Point`]s.
    pub point_stride: usize,
    pub vertices: usize,
    /// For a routine of `Width::Pixels`, this and its end are of a list of [`Fragment`]s instead.
    pub blocks: usize,
    /// Coverage advances it, and tests move it back.
    pub blocks_end: usize,
    /// Coverage advances it, and stops early if the list has reached `blocks_limit`.
    pub items: usize,
    pub items_end: usize,
    pub blocks_limit: usize,
    /// The address of the [`AllowedCells`].
    pub allowed: usize,
    /// The address of the [`Candidates`].
    pub candidates: usize,
    /// The address of [`CELL_STEPS`].
    pub cell_steps: usize,
    /// 0, 1, 2 and so on: a load is cheaper than converting a cell's number.
    pub counting: [f32; TILE_SIZE / 2],
    /// For a traced routine, the `Trace` to fill in.
    pub trace: usize,
    pub hi_z: HiZBounds,
}

#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Surface {
    pub address: usize,
    pub row_stride: usize,
    pub sample_stride: usize,
    pub layer_stride: usize,
}

/// `Targets` for generated code.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Surfaces {
    pub depth: Surface,
    pub stencil: Surface,
    pub colors: [Surface; 8],
    pub last_layer: usize,
}
