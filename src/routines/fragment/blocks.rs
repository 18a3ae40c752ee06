//! The blocks that one vector covers, and their pixels in memory.

use super::depth_stencil::{Form, TestKey};
use super::packed::PixelLanes;
use super::pixels::{Pixels, Rows};
use crate::raster::Width;
use crate::raster::records::{
    Block, CELLS_ACROSS, HEADER_WORDS, Plane, Point, Primitive, Surface, Surfaces, TileJob, mask_words,
};
use jit::{Cond, F32, I32, Scalar, Var, Vector, break_if, lanes, repeat};
use std::mem::offset_of;
use std::ops::Range;

/// The parameters of a test or shading routine.
#[derive(Clone, Copy)]
pub struct Tile {
    pub constants: Scalar,
    pub surfaces: Scalar,
    pub job: Scalar,
    /// How many samples the targets have.
    pub samples: usize,
    /// Whether the primitives are `Point`s, each the header of its one vertex.
    has_points: bool,
}

const VERTEX_OFFSETS: [usize; 3] =
    [offset_of!(Primitive, vertex_0), offset_of!(Primitive, vertex_1), offset_of!(Primitive, vertex_2)];

/// The word of a `Point` that stands for each word of a `Primitive`. The others are zero, except that it faces the front.
const POINT_FIELDS: [(usize, usize); 6] = [
    (offset_of!(Primitive, depth), offset_of!(Point, depth)),
    (offset_of!(Primitive, inverse_w), offset_of!(Point, inverse_w)),
    (offset_of!(Primitive, origin), offset_of!(Point, origin)),
    (offset_of!(Primitive, origin) + 4, offset_of!(Point, origin) + 4),
    (offset_of!(Primitive, extra), offset_of!(Point, size)),
    (offset_of!(Primitive, tag), offset_of!(Point, tag)),
];

impl Tile {
    pub fn new([constants, surfaces, job]: [Scalar; 3], tests: TestKey) -> Self {
        Self { constants, surfaces, job, samples: tests.samples, has_points: tests.form == Form::Point }
    }

    fn primitive_size(self) -> Scalar {
        match self.has_points {
            true => self.job.load_u64(offset_of!(TileJob, point_stride)),
            false => size_of::<Primitive>().into(),
        }
    }

    /// The address of the primitive with this index.
    pub fn primitive(self, index: Scalar) -> Scalar {
        self.job.load_u64(offset_of!(TileJob, primitives)) + index * self.primitive_size()
    }

    fn vertex(self, primitive: Scalar, which: usize) -> Scalar {
        match self.has_points {
            true => primitive,
            false => {
                self.job.load_u64(offset_of!(TileJob, vertices)) + primitive.load_u32(VERTEX_OFFSETS[which])
            }
        }
    }

    /// The address of the `Candidates`.
    pub fn candidates(self) -> Scalar {
        self.job.load_u64(offset_of!(TileJob, candidates))
    }

    /// The words of a block's mask.
    pub fn mask_words(self) -> Range<usize> {
        0..mask_words(self.samples)
    }

    /// Adds a block to the list that ends at `end`, if any of it is covered. `head` is its primitive and cell.
    pub fn append(self, end: Var<Scalar>, head: Scalar, mask: &[Scalar]) {
        let block = end.get();
        block.store_u32(offset_of!(Block, primitive), head);
        self.mask_words().for_each(|word| block.store_u32(Block::mask_offset(word), mask[word]));
        let any = mask[1..].iter().fold(mask[0], |any, &word| any | word);
        end.set(any.ne(0).select(block + size_of::<Block>(), block));
    }

    pub fn origin(self, axis: usize) -> Scalar {
        self.job.load_i32(offset_of!(TileJob, origin) + 4 * axis)
    }
}

/// Where one block is.
#[derive(Clone, Copy)]
struct Place {
    primitive: Scalar,
    /// Its column and its row in the tile.
    cell: [Scalar; 2],
    layer: Option<Scalar>,
}

impl Place {
    /// `layer_vertex` is the vertex whose first slot is the layer.
    fn new(tile: Tile, primitive: Scalar, cell: Scalar, layer_vertex: Option<u8>) -> Self {
        let layer = layer_vertex.map(|which| {
            let layer = tile.vertex(primitive, which.into()).load_u32(4 * HEADER_WORDS);
            layer.min_unsigned(tile.surfaces.load_u64(offset_of!(Surfaces, last_layer)))
        });
        Self { primitive, cell: [cell & (CELLS_ACROSS - 1), cell >> CELLS_ACROSS.ilog2()], layer }
    }

    fn faces_front(&self) -> Cond {
        self.primitive.load_i32(offset_of!(Primitive, is_front)).ne(0)
    }
}

/// The word at `offset` in each lane's record. The four words of a row share their loads.
fn gather_word(records: Scalar, offsets: I32, offset: usize) -> I32 {
    (records + offset / 16 * 16).gather128(offsets)[offset % 16 / 4]
}

/// One block for each octet of lanes, with all its samples or just one. Or else a pixel for each lane.
#[derive(Clone)]
pub struct Blocks {
    pub tile: Tile,
    /// The address of each `Block`. One repeats the one before, with nothing covered, if there is none to take.
    pub addresses: Vec<Scalar>,
    places: Vec<Place>,
    /// If present, it stands for `places`.
    packed: Option<PixelLanes>,
    /// The words of each block's mask, from `first_sample` on.
    masks: Vec<I32>,
    first_sample: Scalar,
    pub samples: usize,
    /// The blocks whose pixels are loaded and stored.
    turn: Range<usize>,
}

/// The index of the primitive of the `Block` at this address.
pub fn index_at(block: Scalar) -> Scalar {
    block.mutable().load_u16(offset_of!(Block, primitive))
}

impl Blocks {
    /// Takes blocks from the list, starting with a block of the primitive with this index.
    pub fn load(tile: Tile, width: Width, address: Scalar, index: Scalar, layer_vertex: Option<u8>) -> Self {
        let place = |address: Scalar, index: Scalar| {
            let cell = address.mutable().load_u16(offset_of!(Block, cell));
            Place::new(tile, tile.primitive(index), cell, layer_vertex)
        };
        let mut masks: Vec<Vec<I32>> = tile
            .mask_words()
            .map(|word| vec![address.mutable().broadcast_i32(Block::mask_offset(word))])
            .collect();
        let mut blocks =
            Self { addresses: vec![address], ..Self::new(tile, place(address, index), Vec::new()) };
        for _ in 1..width.blocks() {
            let last = blocks.addresses[blocks.addresses.len() - 1];
            let next = last + size_of::<Block>();
            let has_next = match width.is_of_one_primitive() {
                true => index_at(next).eq(index),
                false => index_at(next).ne(u32::from(Block::END)),
            };
            for (word, masks) in masks.iter_mut().enumerate() {
                masks.push(has_next.select(next.mutable().load_u32(Block::mask_offset(word)), 0).splat());
            }
            let taken = has_next.select(next, last);
            blocks.addresses.push(taken);
            blocks
                .places
                .push(place(taken, if width.is_of_one_primitive() { index } else { index_at(taken) }));
        }
        Self { masks: masks.into_iter().map(I32::join_octets).collect(), turn: 0..width.blocks(), ..blocks }
    }

    fn new(tile: Tile, place: Place, masks: Vec<I32>) -> Self {
        let (first_sample, samples) = (0.into(), tile.samples);
        Self {
            tile,
            addresses: Vec::new(),
            places: vec![place],
            packed: None,
            masks,
            first_sample,
            samples,
            turn: 0..1,
        }
    }

    /// One block that is in no list yet. `mask` gives each word of its mask, in every lane.
    pub fn at(
        tile: Tile,
        primitive: Scalar,
        cell: Scalar,
        mask: impl Fn(usize) -> I32,
        layer_vertex: Option<u8>,
    ) -> Self {
        let masks = tile.mask_words().map(mask).collect();
        Self::new(tile, Place::new(tile, primitive, cell, layer_vertex), masks)
    }

    /// One block of no primitive, for its pixels.
    pub fn of_cell(tile: Tile, cell: [Scalar; 2]) -> Self {
        Self::new(tile, Place { primitive: 0.into(), cell, layer: None }, Vec::new())
    }

    /// Covered pixels of one sample.
    pub fn of_pixels(tile: Tile, lanes: PixelLanes) -> Self {
        Self { packed: Some(lanes), masks: vec![I32::splat(-1)], ..Self::of_cell(tile, [0.into(); 2]) }
    }

    /// Runs `body` on each sample that any pixel covers. It is a loop, so that a shader is recorded only once.
    pub fn for_each_sample(&self, body: impl FnOnce(&Self)) {
        let is_used =
            self.coverage().into_iter().enumerate().map(|(sample, mask)| mask.any().to_scalar() << sample);
        let left = Var::new(is_used.fold(Scalar::constant(0), |set, bit| set | bit));
        repeat(|| {
            let sample = left.get().trailing_zeros().min(self.samples - 1);
            let word = sample.ge(4).to_mask().select(self.masks[self.masks.len() - 1], self.masks[0]);
            let masks = vec![word.shr_lanes(((sample & 3) << 3).splat())];
            body(&Self { masks, first_sample: sample, samples: 1, ..self.clone() });
            left.set(left.get() & (left.get() - 1));
            break_if(left.get().eq(0));
        });
    }

    /// The number in the pixel of one of these blocks' samples.
    pub fn sample(&self, which: usize) -> Scalar {
        self.first_sample + which
    }

    /// The address of the `Block` after these.
    pub fn end(&self) -> Scalar {
        self.addresses[self.addresses.len() - 1] + size_of::<Block>()
    }

    /// Blocks of two primitives may be in one cell, so they take turns to load and store its pixels.
    pub fn turns(&self) -> Vec<Self> {
        match self.places[..] {
            [first, second] if first.primitive != second.primitive => {
                [0..1, 1..2].map(|turn| Self { turn, ..self.clone() }).into()
            }
            _ => vec![self.clone()],
        }
    }

    fn per_block<T: Vector>(&self, vector: impl Fn(&Place) -> T) -> T {
        I32::join_octets(self.places.iter().map(|place| vector(place).cast())).cast()
    }

    /// The word at this offset in each lane's record, whatever its form.
    fn record_word(&self, offset: usize) -> I32 {
        let Some(lanes) = self.packed else {
            return self.per_block(|place| place.primitive.broadcast_i32(offset));
        };
        gather_word(
            self.tile.primitive(0.into()),
            lanes.primitive() * self.tile.primitive_size().splat(),
            offset,
        )
    }

    /// The word at this offset in each lane's `Primitive`.
    pub fn field(&self, offset: usize) -> I32 {
        if !self.tile.has_points {
            return self.record_word(offset);
        }
        match POINT_FIELDS.iter().find(|&&(in_primitive, _)| in_primitive == offset) {
            Some(&(_, in_point)) => self.record_word(in_point),
            None => I32::splat(-i32::from(offset == offset_of!(Primitive, is_front))),
        }
    }

    /// Consecutive words from this offset.
    pub fn fields<const N: usize>(&self, offset: usize) -> [F32; N] {
        std::array::from_fn(|word| self.field(offset + 4 * word).as_f32())
    }

    /// The mask of the lanes whose primitive faces the front.
    pub fn is_front(&self) -> I32 {
        self.field(offset_of!(Primitive, is_front))
    }

    /// The word at the first address for front faces, and at the second for back faces.
    pub fn by_facing(&self, [front, back]: [Scalar; 2]) -> I32 {
        if self.packed.is_some() || self.tile.has_points {
            return self.is_front().select(front.broadcast_i32(0), back.broadcast_i32(0));
        }
        self.per_block(|place| place.faces_front().select(front, back).broadcast_i32(0))
    }

    /// A word of one of the vertices of each lane's primitive: the first for front faces, the second for back faces.
    pub fn vertex_word(&self, vertex: usize, [front, back]: [usize; 2]) -> F32 {
        if self.tile.has_points {
            return self.record_word(4 * front).as_f32();
        }
        if self.packed.is_some() {
            let (vertices, offsets) =
                (self.tile.job.load_u64(offset_of!(TileJob, vertices)), self.field(VERTEX_OFFSETS[vertex]));
            let [of_front, of_back] =
                [front, back].map(|word| gather_word(vertices, offsets, 4 * word).as_f32());
            return if front == back { of_front } else { self.is_front().select(of_front, of_back) };
        }
        self.per_block(|place| {
            let vertex = self.tile.vertex(place.primitive, vertex);
            match front == back {
                true => vertex.broadcast_f32(4 * front),
                false => (vertex + place.faces_front().select(4 * front, 4 * back)).broadcast_f32(0),
            }
        })
    }

    /// The layer of the first block, if a shader chooses it.
    pub fn layer(&self) -> Option<Scalar> {
        self.places[0].layer
    }

    /// For each sample, the pixels where it is covered, in the sign bits alone.
    pub fn coverage(&self) -> Vec<I32> {
        if self.packed.is_some() {
            return self.masks.clone();
        }
        let to_sign = |sample: usize| I32::from_fn(|lane| (31 - lane % 8 - 8 * (sample % 4)) as i32);
        (0..self.samples).map(|sample| self.masks[sample / 4].shl_lanes(to_sign(sample))).collect()
    }

    /// The words of the mask of block `which`, from a mask for each sample.
    pub fn pack(covered: &[I32], which: usize) -> Vec<Scalar> {
        let byte =
            |mask: I32| if lanes() == 8 { mask.sign_bits() } else { mask.sign_bits() >> (8 * which) & 0xff };
        let word = |samples: &[I32]| {
            samples
                .iter()
                .enumerate()
                .fold(0.into(), |word: Scalar, (sample, &mask)| word | byte(mask) << (8 * sample))
        };
        covered.chunks(4).map(word).collect()
    }

    /// Replaces these samples' part of the masks in the list.
    pub fn store_coverage(&self, covered: &[I32]) {
        // A block that only repeats the one before must not undo it.
        for (which, &address) in self.addresses.iter().enumerate().rev() {
            let words = Self::pack(covered, which);
            if self.samples == self.tile.samples {
                self.tile
                    .mask_words()
                    .for_each(|word| address.store_u32(Block::mask_offset(word), words[word]));
            } else {
                let to_word = (self.first_sample >> 2) * (Block::mask_offset(1) - Block::mask_offset(0));
                (address + to_word + (self.first_sample & 3)).store_u8(Block::mask_offset(0), words[0]);
            }
        }
    }

    /// The window position of each pixel's centre, less `origin`. It is exact for any vertex.
    pub fn position(&self, origin: [F32; 2]) -> [F32; 2] {
        let job = self.tile.job;
        [0, 1].map(|axis| {
            let counted =
                |place: &Place| (job + place.cell[axis] * 4).broadcast_f32(offset_of!(TileJob, counting));
            let (in_block, steps) = match self.packed {
                Some(lanes) => (lanes.in_cell()[axis].to_f32() + 0.5, lanes.cell()[axis].to_f32()),
                None => (
                    F32::from_fn(|lane| [lane % 4, lane / 4 % 2][axis] as f32 + 0.5),
                    self.per_block(counted),
                ),
            };
            let in_first_cell =
                job.broadcast_i32(offset_of!(TileJob, origin) + 4 * axis).to_f32() + in_block - origin[axis];
            steps.mul_add([4.0, 2.0][axis], in_first_cell)
        })
    }

    /// The pixels' centres from the primitive's origin.
    pub fn centres(&self) -> [F32; 2] {
        self.position(self.fields(offset_of!(Primitive, origin)))
    }

    /// The mask of the blocks in odd rows of cells.
    pub fn is_odd_row(&self) -> I32 {
        self.per_block(|place| (place.cell[1] << 31).splat())
    }

    /// The [`Plane`] at this offset in the primitive, at positions from its origin.
    pub fn plane(&self, offset: usize, [x, y]: [F32; 2]) -> F32 {
        const { assert!(size_of::<Plane>() == 12) };
        let [at_origin, dx, dy] = self.fields(offset);
        dx.mul_add(x, dy.mul_add(y, at_origin))
    }

    /// One sample of these pixels in the surface at this offset in `Surfaces`.
    pub fn pixels(&self, surface: usize, bytes: usize, sample: usize) -> Pixels {
        let field = |offset: usize| self.tile.surfaces.load_u64(surface + offset);
        let stride = field(offset_of!(Surface, row_stride));
        let corner =
            field(offset_of!(Surface, address)) + self.tile.origin(1) * stride + self.tile.origin(0) * bytes;
        if let Some(lanes) = self.packed {
            let ([column, row], [x, y]) = (lanes.cell(), lanes.in_cell());
            let offsets = ((row << 1) + y) * stride.splat() + ((column << 2) + x) * bytes as u32;
            return Pixels::Scattered { corner, offsets, bytes };
        }
        let to_sample = field(offset_of!(Surface, sample_stride)) * self.sample(sample);
        let address = |&Place { cell: [column, row], layer, .. }: &Place| {
            let corner =
                layer.map_or(corner, |layer| corner + layer * field(offset_of!(Surface, layer_stride)));
            corner + row * (stride * 2) + column * (4 * bytes) + to_sample
        };
        let addresses = self.turn.clone().map(|block| (block, address(&self.places[block]))).collect();
        Pixels::Rows(Rows { addresses, stride, bytes })
    }
}
