//! Loading the texels that a filter reads.

use super::descriptor::Mipmap;
use super::wrap::{Axis, Place, Span};
use super::{Reduction, Sampler, TextureDescriptor, TextureKind, cube};
use crate::format::Numeric;
use crate::routines::texel::{self, Words};
use jit::{F32, I32, Scalar, Var, if_else, unlikely};
use smallvec::{SmallVec, smallvec};

/// Two texels side by side, in the form that is quickest to load. Texels of one or two bytes share a word.
/// Texels of four are as `gather64_part` leaves them. Larger ones are the left words and then the right.
pub struct Pair {
    pub vectors: SmallVec<[I32; 8]>,
    /// The size of one texel.
    pub bytes: usize,
}

impl Pair {
    /// One for each of the `rows`, whose addresses the offsets count from.
    fn load(rows: &[Scalar], offsets: I32, bytes: usize) -> Vec<Self> {
        let pairs = |vectors: &dyn Fn(Scalar) -> SmallVec<[I32; 8]>| {
            rows.iter().map(|&row| Self { vectors: vectors(row), bytes }).collect()
        };
        match bytes {
            ..=2 => pairs(&|row| smallvec![row.gather32(offsets)]),
            4 => Self::load_words(rows, offsets),
            _ => pairs(&|row| (0..bytes / 8).flat_map(|part| (row + 16 * part).gather128(offsets)).collect()),
        }
    }

    fn load_words(rows: &[Scalar], offsets: I32) -> Vec<Self> {
        let vectors: Vec<[Var<I32>; 2]> = rows.iter().map(|_| [(); 2].map(|()| Var::new(offsets))).collect();
        let in_rows = || {
            for (&row, [low, high]) in rows.iter().zip(&vectors) {
                let [left, right] = [row, row + 4].map(|address| address.gather128_part(offsets, 0));
                low.set(left.interleave_low(right, 32));
                high.set(left.interleave_high(right, 32));
            }
        };
        // A part of both rows at a time, so that fewer offsets wait in registers.
        let scattered = || {
            for part in 0..2 {
                rows.iter()
                    .zip(&vectors)
                    .for_each(|(row, pair)| pair[part].set(row.gather64_part(offsets, part)));
            }
        };
        if_else(texel::are_in_rows(offsets, 4), in_rows, scattered);
        vectors
            .iter()
            .map(|pair| Self { vectors: pair.map(Var::get).into_iter().collect(), bytes: 4 })
            .collect()
    }

    fn join(left: Words, right: Words, bytes: usize) -> Self {
        let bits = 8 * bytes as u8;
        let vectors = match bytes {
            ..=2 => smallvec![(left[0] & texel::largest(bits)) | right[0] << bits.into()],
            4 => smallvec![left[0].interleave_low(right[0], 32), left[0].interleave_high(right[0], 32)],
            _ => left[..bytes / 4].iter().chain(&right[..bytes / 4]).copied().collect(),
        };
        Self { vectors, bytes }
    }

    /// Side 0 is the left.
    pub fn texel(&self, side: u8) -> Words {
        let (vectors, count) = (&self.vectors, self.bytes.div_ceil(4));
        std::array::from_fn(|word| match self.bytes {
            _ if word >= count => I32::splat(0),
            ..=2 => vectors[0] >> (8 * self.bytes as u32 * u32::from(side)),
            4 => vectors[0].shuffle(vectors[1], [side, side + 2, side, side + 2]),
            _ => vectors[usize::from(side) * count + word],
        })
    }
}

impl Sampler<'_> {
    pub(super) fn axis(&self, mipmap: Mipmap, index: usize) -> Axis<'_> {
        Axis { key: self.key, mipmap, index }
    }

    /// The byte offset of a column, row and layer.
    pub(super) fn offsets(&self, mipmap: Mipmap, [x, y, layer]: [Place; 3]) -> I32 {
        x.index * self.key.format.bytes() as u32
            + y.index * mipmap.row_stride().splat()
            + layer.index * mipmap.layer_stride()
    }

    /// One texel, or the border colour.
    pub(super) fn load(&self, mipmap: Mipmap, at: [Place; 3]) -> Words {
        self.load_by(texel::gather_pixels, mipmap, at)
    }

    fn load_by(&self, gather: fn(Scalar, I32, usize) -> Words, mipmap: Mipmap, at: [Place; 3]) -> Words {
        let words = gather(mipmap.address(), self.offsets(mipmap, at), self.key.format.bytes());
        let is_outside = at[0].is_outside | at[1].is_outside | at[2].is_outside;
        let border = TextureDescriptor::border(self.descriptor);
        std::array::from_fn(|word| is_outside.select(border[word], words[word]))
    }

    /// The rows under a linear filter: one if there is no `y`, else the lower and the upper.
    ///
    /// Away from the edges all four texels are found from one offset, whatever the wrap modes are.
    pub(super) fn load_rows(&self, mipmap: Mipmap, x: Span, y: Option<Span>, layer: Place) -> Vec<Pair> {
        let bytes = self.key.format.bytes();
        let (mut at, mut is_at_edge) =
            ([Place::inside(I32::splat(0)), Place::inside(I32::splat(0)), layer], layer.is_outside);
        for (index, span) in [x].into_iter().chain(y).enumerate() {
            let axis = self.axis(mipmap, index);
            let first = span.first().min_unsigned(axis.last());
            is_at_edge |= first.eq(axis.last());
            at[index] = axis.interior(first);
        }
        // The lanes at an edge read the first 2x2 texels, which the padding of every image covers.
        let offsets = self.offsets(mipmap, at).and_not(is_at_edge);
        let addresses = [mipmap.address(), mipmap.address() + mipmap.row_stride()];
        let pairs = Pair::load(&addresses[..1 + usize::from(y.is_some())], offsets, bytes);
        let rows: Vec<Vec<Var<I32>>> =
            pairs.iter().map(|pair| pair.vectors.iter().copied().map(Var::new).collect()).collect();
        unlikely(is_at_edge.any(), || {
            let texels = match y {
                Some(y) if self.key.is_seamless => self.load_across_faces(mipmap, [x, y], layer.index),
                _ => self.load_wrapped(mipmap, x, y, layer),
            };
            for (row, texels) in rows.iter().zip(texels.chunks(2)) {
                let pair = Pair::join(texels[0], texels[1], bytes);
                row.iter().zip(pair.vectors).for_each(|(variable, vector)| variable.set(vector));
            }
        });
        rows.into_iter().map(|row| Pair { vectors: row.into_iter().map(Var::get).collect(), bytes }).collect()
    }

    fn load_wrapped(&self, mipmap: Mipmap, x: Span, y: Option<Span>, layer: Place) -> Vec<Words> {
        let columns = self.axis(mipmap, 0).places(x);
        let rows = y.map_or(vec![Place::inside(I32::splat(0))], |y| self.axis(mipmap, 1).places(y).into());
        rows.into_iter()
            .flat_map(|y| columns.map(|x| self.load_by(texel::gather, mipmap, [x, y, layer])))
            .collect()
    }

    /// GL 3.3 section 3.9.10, on seamless cube map filtering.
    fn load_across_faces(&self, mipmap: Mipmap, [x, y]: [Span; 2], layer: I32) -> Vec<Words> {
        let (last, format) = (mipmap.last(0), self.key.format);
        let first_face = match self.key.kind {
            TextureKind::CubeArray => cube::cubes_in(layer) * 6,
            _ => I32::splat(0),
        };
        let corners = [[0, 0], [1, 0], [0, 1], [1, 1]]
            .map(|[right, up]| [x.first() + right, y.first() + up, layer - first_face]);
        let texels = corners.map(|corner| {
            let [x, y, face] = cube::cross_edge(corner, last);
            let [x, y] = [x, y].map(|index| self.axis(mipmap, 0).interior(index));
            self.load_by(texel::gather, mipmap, [x, y, Place::inside(first_face + face)])
        });
        // Texels that cannot be averaged and encoded keep one of the three at a corner, which is allowed.
        let averages = self.key.reduction == Reduction::WeightedAverage && !format.is_integer();
        if !averages || format.has_depth() || format.info().numeric == Numeric::SharedExponent {
            return texels.into();
        }
        // No texel lies off a corner, so the mean of the other three stands in.
        let is_missing = corners.map(|[x, y, _]| x.gt_unsigned(last) & y.gt_unsigned(last));
        let mean = texels[0].map(Var::new);
        unlikely((is_missing[0] | is_missing[1] | is_missing[2] | is_missing[3]).any(), || {
            let mut sum = [F32::splat(0.0); 4];
            for (words, is_missing) in texels.iter().zip(is_missing) {
                let color = texel::decode_color(format, &words.map(|word| word.and_not(is_missing)));
                sum = std::array::from_fn(|channel| sum[channel] + color[channel]);
            }
            let words = texel::encode_color(format, sum.map(|channel| channel / 3.0));
            mean.iter().zip(words).for_each(|(variable, word)| variable.set(word));
        });
        let complete = |corner: usize| {
            std::array::from_fn(|word| is_missing[corner].select(mean[word].get(), texels[corner][word]))
        };
        (0..4).map(complete).collect()
    }
}
