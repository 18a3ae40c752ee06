//! The blocks that one vector covers, and their pixels in memory.

use crate::raster::Width;
use crate::raster::records::{
    Block, CELLS_ACROSS, HEADER_WORDS, Plane, Primitive, Surface, Surfaces, TileJob, mask_words,
};
use crate::routines::texel::Words;
use jit::{F32, I32, Scalar, Var, Vector, break_if, lanes, repeat, transpose4};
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
}

impl Tile {
    /// The address of the primitive with this index.
    pub fn primitive(self, index: Scalar) -> Scalar {
        self.job.load_u64(offset_of!(TileJob, primitives)) + index * size_of::<Primitive>()
    }

    pub fn vertex(self, primitive: Scalar, which: usize) -> Scalar {
        let offsets = [
            offset_of!(Primitive, vertex_0),
            offset_of!(Primitive, vertex_1),
            offset_of!(Primitive, vertex_2),
        ];
        self.job.load_u64(offset_of!(TileJob, vertices)) + primitive.load_u32(offsets[which])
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
}

/// One block for each octet of lanes, with all its samples or just one.
#[derive(Clone)]
pub struct Blocks {
    pub tile: Tile,
    /// The address of each `Block`. One repeats the one before, with nothing covered, if there is none to take.
    pub addresses: Vec<Scalar>,
    places: Vec<Place>,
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
        Self { tile, addresses: Vec::new(), places: vec![place], masks, first_sample, samples, turn: 0..1 }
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

    /// In each block's lanes, what `vector` makes of the address of its primitive.
    pub fn per_primitive<T: Vector>(&self, vector: impl Fn(Scalar) -> T) -> T {
        self.per_block(|place| vector(place.primitive))
    }

    /// The words from this offset in each block's primitive.
    pub fn fields<const N: usize>(&self, offset: usize) -> [F32; N] {
        std::array::from_fn(|word| self.per_primitive(|primitive| primitive.broadcast_f32(offset + 4 * word)))
    }

    /// The mask of the lanes whose primitive faces the front.
    pub fn is_front(&self) -> I32 {
        self.per_primitive(|primitive| primitive.broadcast_i32(offset_of!(Primitive, is_front)))
    }

    /// The layer of the first block, if a shader chooses it.
    pub fn layer(&self) -> Option<Scalar> {
        self.places[0].layer
    }

    /// For each sample, the pixels where it is covered, in the sign bits alone.
    pub fn coverage(&self) -> Vec<I32> {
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
            let in_block = F32::from_fn(|lane| [lane % 4, lane / 4 % 2][axis] as f32 + 0.5);
            let in_first_cell =
                job.broadcast_i32(offset_of!(TileJob, origin) + 4 * axis).to_f32() + in_block - origin[axis];
            let steps = self
                .per_block(|place| (job + place.cell[axis] * 4).broadcast_i32(offset_of!(TileJob, counting)));
            steps.as_f32().mul_add([4.0, 2.0][axis], in_first_cell)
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
        let to_sample = field(offset_of!(Surface, sample_stride)) * self.sample(sample);
        let address = |&Place { cell: [column, row], layer, .. }: &Place| {
            let corner =
                layer.map_or(corner, |layer| corner + layer * field(offset_of!(Surface, layer_stride)));
            corner + row * (stride * 2) + column * (4 * bytes) + to_sample
        };
        let addresses = self.turn.clone().map(|block| (block, address(&self.places[block]))).collect();
        Pixels { addresses, stride, bytes }
    }
}

pub struct Pixels {
    /// The address of each block, with the octet of the vector that it is for.
    addresses: Vec<(usize, Scalar)>,
    stride: Scalar,
    bytes: usize,
}

impl Pixels {
    pub fn load(&self) -> Words {
        let part = |index: usize| {
            let addresses = self.addresses.iter().map(|&(_, address)| address + 16 * index);
            Scalar::load_rows_at(addresses, self.stride, self.bytes.min(4))
        };
        let zero = I32::splat(0);
        match self.bytes {
            ..=4 => [part(0), zero, zero, zero],
            8 => {
                let [left, right] = [0, 1].map(part);
                [left.shuffle(right, [0, 2, 0, 2]), left.shuffle(right, [1, 3, 1, 3]), zero, zero]
            }
            _ => transpose4([0, 1, 2, 3].map(part)),
        }
    }

    pub fn store(&self, words: Words) {
        let parts = match self.bytes {
            ..=4 => vec![words[0]],
            8 => vec![words[0].interleave_low(words[1], 32), words[0].interleave_high(words[1], 32)],
            _ => transpose4(words).to_vec(),
        };
        for (index, part) in parts.into_iter().enumerate() {
            // A block that only repeats the one before must not undo it.
            for &(octet, address) in self.addresses.iter().rev() {
                (address + 16 * index).store_rows_of_octet(octet, self.stride, self.bytes.min(4), part);
            }
        }
    }
}
