//! The blocks that one vector covers, and their pixels in memory.

use crate::raster::records::{
    Block, CELLS_ACROSS, HEADER_WORDS, Plane, Primitive, Surface, Surfaces, TileJob,
};
use crate::routines::lanes::broadcast_array;
use crate::routines::texel::Words;
use jit::{F32, I32, Scalar, Var, lanes, transpose4};
use std::mem::offset_of;

/// The parameters of a test or shading routine.
#[derive(Clone, Copy)]
pub struct Tile {
    pub constants: Scalar,
    pub surfaces: Scalar,
    pub job: Scalar,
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

    pub fn origin(self, axis: usize) -> Scalar {
        self.job.load_i32(offset_of!(TileJob, origin) + 4 * axis)
    }
}

/// One block, or with 16 lanes two, of one primitive.
pub struct Blocks {
    pub tile: Tile,
    pub primitive: Scalar,
    /// Of each `Block`. The second repeats the first, with nothing covered, if the primitive has no more.
    pub addresses: Vec<Scalar>,
    /// By block, its column and its row in the tile.
    cells: Vec<[Scalar; 2]>,
    masks: I32,
    pub layer: Option<Scalar>,
}

pub fn column_and_row(cell: Scalar) -> [Scalar; 2] {
    [cell & (CELLS_ACROSS - 1), cell >> CELLS_ACROSS.ilog2()]
}

fn per_block<T: Copy>(values: &[T], vector: impl Fn(T) -> I32) -> I32 {
    values.iter().map(|&value| vector(value)).reduce(I32::join_halves).expect("a vector has a block")
}

impl Blocks {
    /// `layer_vertex` is the vertex whose first slot is the layer.
    pub fn load(tile: Tile, address: Scalar, index: Scalar, layer_vertex: Option<u8>) -> Self {
        let (primitive, mut addresses) = (tile.primitive(index), vec![address]);
        let mut masks = address.mutable().broadcast_i32(offset_of!(Block, mask));
        if lanes() == 16 {
            let next = address + size_of::<Block>();
            let has_next = next.mutable().load_u16(offset_of!(Block, primitive)).eq(index);
            addresses.push(has_next.select(next, address));
            let mask = has_next.select(next.mutable().load_u32(offset_of!(Block, mask)), 0);
            masks = I32::join_halves(masks, mask.splat());
        }
        let cells = addresses.iter().map(|address| address.mutable().load_u16(offset_of!(Block, cell)));
        let cells = cells.map(column_and_row).collect();
        Self { addresses, cells, ..Self::at(tile, primitive, [0.into(); 2], masks, layer_vertex) }
    }

    /// One block that is in no list yet, with this `Block::mask` in every lane.
    pub fn at(
        tile: Tile,
        primitive: Scalar,
        cell: [Scalar; 2],
        masks: I32,
        layer_vertex: Option<u8>,
    ) -> Self {
        let layer = layer_vertex.map(|which| {
            let layer = tile.vertex(primitive, which.into()).load_u32(4 * HEADER_WORDS);
            layer.min_unsigned(tile.surfaces.load_u64(offset_of!(Surfaces, last_layer)))
        });
        Self { tile, primitive, addresses: Vec::new(), cells: vec![cell], masks, layer }
    }

    /// The pixels where this sample is covered, in the sign bits alone.
    pub fn covered(&self, sample: usize) -> I32 {
        self.masks.shl_lanes(I32::from_fn(|lane| (31 - lane % 8 - 8 * sample) as i32))
    }

    /// The `Block::mask` of block `which`, from a mask for each sample.
    pub fn pack(covered: &[I32], which: usize) -> Scalar {
        let byte =
            |mask: I32| if lanes() == 8 { mask.sign_bits() } else { mask.sign_bits() >> (8 * which) & 0xff };
        covered
            .iter()
            .enumerate()
            .fold(0.into(), |packed: Scalar, (sample, &mask)| packed | byte(mask) << (8 * sample))
    }

    /// Adds a block to the list that ends at `end`, if any of it is covered. `head` is its primitive and cell.
    pub fn append(end: Var<Scalar>, head: Scalar, covered: &[I32]) {
        let (block, mask) = (end.get(), Self::pack(covered, 0));
        block.store_u32(offset_of!(Block, primitive), head);
        block.store_u32(offset_of!(Block, mask), mask);
        end.set(mask.ne(0).select(block + size_of::<Block>(), block));
    }

    /// The window position of each pixel's centre, less `origin`. It is exact for any vertex.
    pub fn position(&self, origin: [F32; 2]) -> [F32; 2] {
        let job = self.tile.job;
        [0, 1].map(|axis| {
            let in_block = F32::from_fn(|lane| [lane % 4, lane / 4 % 2][axis] as f32 + 0.5);
            let in_first_cell =
                job.broadcast_i32(offset_of!(TileJob, origin) + 4 * axis).to_f32() + in_block - origin[axis];
            let steps = per_block(&self.cells, |cell| {
                (job + cell[axis] * 4).broadcast_i32(offset_of!(TileJob, counting))
            });
            steps.as_f32().mul_add([4.0, 2.0][axis], in_first_cell)
        })
    }

    /// The pixels' centres from the primitive's origin.
    pub fn centres(&self) -> [F32; 2] {
        self.position(broadcast_array(self.primitive, offset_of!(Primitive, origin)))
    }

    /// The mask of the blocks in odd rows of cells.
    pub fn is_odd_row(&self) -> I32 {
        per_block(&self.cells, |[_, row]| (row << 31).splat())
    }

    /// The [`Plane`] at this offset in the primitive, at positions from its origin.
    pub fn plane(&self, offset: usize, [x, y]: [F32; 2]) -> F32 {
        const { assert!(size_of::<Plane>() == 12) };
        let [at_origin, dx, dy] = broadcast_array(self.primitive, offset);
        dx.mul_add(x, dy.mul_add(y, at_origin))
    }

    /// One sample of these pixels in the surface at this offset in `Surfaces`.
    pub fn pixels(&self, surface: usize, bytes: usize, sample: usize) -> Pixels {
        let field = |offset: usize| self.tile.surfaces.load_u64(surface + offset);
        let stride = field(offset_of!(Surface, row_stride));
        let mut corner =
            field(offset_of!(Surface, address)) + self.tile.origin(1) * stride + self.tile.origin(0) * bytes;
        if let Some(layer) = self.layer {
            corner += layer * field(offset_of!(Surface, layer_stride));
        }
        let to_sample = field(offset_of!(Surface, sample_stride)) * sample;
        let address =
            |&[column, row]: &[Scalar; 2]| corner + row * (stride * 2) + column * (4 * bytes) + to_sample;
        Pixels { addresses: self.cells.iter().map(address).collect(), stride, bytes }
    }
}

pub struct Pixels {
    addresses: Vec<Scalar>,
    stride: Scalar,
    bytes: usize,
}

impl Pixels {
    pub fn load(&self) -> Words {
        let part = |index: usize| {
            let (first, bytes) = (self.addresses[0] + 16 * index, self.bytes.min(4));
            match self.addresses.get(1) {
                Some(&second) => first.load_rows_pair(second + 16 * index, self.stride, bytes),
                None => first.load_rows(self.stride, bytes),
            }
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
            let (first, bytes) = (self.addresses[0] + 16 * index, self.bytes.min(4));
            match self.addresses.get(1) {
                Some(&second) => first.store_rows_pair(second + 16 * index, self.stride, bytes, part),
                None => first.store_rows(self.stride, bytes, part),
            }
        }
    }
}
