//! Loading the texels that a filter reads.

use super::descriptor::Mipmap;
use super::pair::Pair;
use super::wrap::{Axis, Place, Span};
use super::{MipFilter, Reduction, Sampler, TextureDescriptor, TextureKind, cube};
use crate::format::Numeric;
use crate::routines::texel::{self, Words};
use jit::{F32, I32, Scalar, Var, lanes, unlikely, when};
use smallvec::{SmallVec, smallvec};

impl Sampler<'_> {
    pub(super) fn axis(&self, mipmap: Mipmap, index: usize) -> Axis<'_> {
        Axis { key: self.key, mipmap, index }
    }

    /// The byte offset of a column, row and layer.
    pub(super) fn offsets(&self, mipmap: Mipmap, [x, y, layer]: [Place; 3]) -> I32 {
        x.index * self.key.format.bytes() as u32
            + y.index * mipmap.row_stride().splat()
            + layer.index * mipmap.layer_stride().splat()
    }

    /// One texel, or the border colour.
    pub(super) fn load(&self, mipmap: Mipmap, at: [Place; 3]) -> Words {
        self.prefetch(mipmap, &[mipmap.address()], self.offsets(mipmap, at));
        let gather = if self.key.may_be_unscaled() { texel::gather_pixels } else { texel::gather };
        self.load_by(gather, mipmap, at)
    }

    fn load_by(&self, gather: fn(Scalar, I32, usize) -> Words, mipmap: Mipmap, at: [Place; 3]) -> Words {
        let words = gather(mipmap.address(), self.offsets(mipmap, at), self.key.format.bytes());
        self.or_border(words, at[0].is_outside | at[1].is_outside | at[2].is_outside)
    }

    /// Asks for the texels of the pixels a few rows up, which a tile comes to soon.
    fn prefetch(&self, mipmap: Mipmap, rows: &[Scalar], offsets: I32) {
        const ROWS_AHEAD: i32 = 3;
        // A routine of 8 lanes is not hot. Shadow maps and screens are read many times a pixel, near the last read.
        let is_read_once =
            self.key.axes() == 3 || (self.key.mipmaps != MipFilter::None && !self.key.kind.is_cube());
        if lanes() == 8 || !is_read_once || offsets.is_uniform() {
            return;
        }
        when(mipmap.is_large(), || {
            let ahead = offsets + (offsets - offsets.swap_groups()) * ROWS_AHEAD;
            // The first pixel in the upper row of each block stands for the block.
            (4..lanes()).step_by(8).for_each(|lane| rows.iter().for_each(|row| row.prefetch(ahead, lane)));
        });
    }

    fn or_border(&self, words: Words, is_outside: I32) -> Words {
        let border = TextureDescriptor::border(self.descriptor);
        std::array::from_fn(|word| is_outside.select(border[word], words[word]))
    }

    /// The one, two or four rows under a linear filter, lowest first. There may be three spans only if the key
    /// [stays near edges](super::SamplerKey::stays_near_edges).
    ///
    /// Away from the edges all the texels are found from one offset, whatever the wrap modes are.
    pub(super) fn load_rows(&self, mipmap: Mipmap, spans: &[Span], layer: Place) -> Vec<Pair> {
        let (bytes, stays_near) = (self.key.format.bytes(), self.key.stays_near_edges());
        let (mut at, mut is_at_edge) =
            ([Place::inside(I32::splat(0)), Place::inside(I32::splat(0)), layer], layer.is_outside);
        for (index, span) in spans.iter().enumerate() {
            let (axis, first) = (self.axis(mipmap, index), span.first());
            let (start, is_past) = match (span.is_clamped, stays_near) {
                (true, _) => (first, I32::splat(0)),
                (false, true) => (axis.nearest_pair(*span), first.ge_unsigned(axis.last())),
                (false, false) => {
                    (first.min_unsigned(axis.last()), first.min_unsigned(axis.last()).eq(axis.last()))
                }
            };
            at[index] = axis.interior(start);
            is_at_edge |= is_past;
        }
        // Lanes that must load again read the first 2x2 texels, which the padding of every image covers.
        let offsets = self.offsets(mipmap, at).and_not(if stays_near { I32::splat(0) } else { is_at_edge });
        let mut addresses: SmallVec<[Scalar; 4]> = smallvec![mipmap.address()];
        for stride in [mipmap.row_stride(), mipmap.layer_stride()].into_iter().take(spans.len() - 1) {
            (0..addresses.len()).for_each(|row| addresses.push(addresses[row] + stride));
        }
        self.prefetch(mipmap, &addresses, offsets);
        let pairs = Pair::load(&addresses, offsets, bytes, self.key.may_be_unscaled());
        let rows: Vec<Vec<Var<I32>>> =
            pairs.iter().map(|pair| pair.vectors.iter().copied().map(Var::new).collect()).collect();
        unlikely(is_at_edge.any(), || {
            let texels = match *spans {
                _ if stays_near => self.rearrange(mipmap, spans, &pairs),
                [x, y] if self.key.is_seamless => self.load_across_faces(mipmap, [x, y], layer.index),
                _ => self.load_wrapped(mipmap, spans, layer),
            };
            for (row, texels) in rows.iter().zip(texels.chunks(2)) {
                let pair = Pair::join(texels[0], texels[1], bytes);
                row.iter().zip(pair.vectors).for_each(|(variable, vector)| variable.set(vector));
            }
        });
        rows.into_iter().map(|row| Pair { vectors: row.into_iter().map(Var::get).collect(), bytes }).collect()
    }

    /// The texels under a filter, from those under the nearest one that crosses no edge.
    fn rearrange(&self, mipmap: Mipmap, spans: &[Span], rows: &[Pair]) -> Vec<Words> {
        let mut texels: Vec<Words> = rows.iter().flat_map(|row| [row.texel(0), row.texel(1)]).collect();
        let mut is_outside = vec![I32::splat(0); texels.len()];
        for (index, &span) in spans.iter().enumerate().filter(|(_, span)| !span.is_clamped) {
            let (places, start) =
                (self.axis(mipmap, index).places(span), self.axis(mipmap, index).nearest_pair(span));
            let (loaded, bit) = (texels.clone(), 1 << index);
            for (corner, texel) in texels.iter_mut().enumerate() {
                let place = places[corner >> index & 1];
                let (first, second) = (loaded[corner & !bit], loaded[corner | bit]);
                *texel = std::array::from_fn(|word| place.index.eq(start).select(first[word], second[word]));
                is_outside[corner] |= place.is_outside;
            }
        }
        texels
            .into_iter()
            .zip(is_outside)
            .map(|(words, is_outside)| self.or_border(words, is_outside))
            .collect()
    }

    fn load_wrapped(&self, mipmap: Mipmap, spans: &[Span], layer: Place) -> Vec<Words> {
        let columns = self.axis(mipmap, 0).places(spans[0]);
        let rows = spans
            .get(1)
            .map_or(vec![Place::inside(I32::splat(0))], |&y| self.axis(mipmap, 1).places(y).into());
        rows.into_iter()
            .flat_map(|y| columns.map(|x| self.load_by(texel::gather, mipmap, [x, y, layer])))
            .collect()
    }

    /// GL 3.3 section 3.9.10, on seamless cube map filtering.
    fn load_across_faces(&self, mipmap: Mipmap, spans: [Span; 2], layer: I32) -> Vec<Words> {
        let (last, format) = (mipmap.last(0), self.key.format);
        let first_face = match self.key.kind {
            TextureKind::CubeArray => cube::cubes_in(layer) * 6,
            _ => I32::splat(0),
        };
        let face = layer - first_face;
        let wanted = spans.map(|span| [span.first(), span.first() + 1]);
        let nearest = wanted.map(|[first, second]| [first.max(0), second.min(last)]);
        let is_off = wanted.map(|[first, second]| [first.lt(0), second.gt(last)]);
        let offset = |[x, y, face]: [I32; 3]| {
            let [x, y] = [x, y].map(|index| self.axis(mipmap, 0).interior(index));
            self.offsets(mipmap, [x, y, Place::inside(first_face + face)])
        };
        // A filter is two texels wide, so it is off at most one end of each axis.
        let [left_or_right, below_or_above] = [0, 1].map(|axis| {
            let neighbour = cube::Neighbour::new(face, axis, is_off[axis][0]);
            nearest[1 - axis].map(|along| offset(neighbour.texel(along, last)))
        });
        let corners = [[0, 0], [1, 0], [0, 1], [1, 1]];
        let texels = corners.map(|[column, row]| {
            let (is_off_x, is_off_y) = (is_off[0][column], is_off[1][row]);
            let own = offset([nearest[0][column], nearest[1][row], face]);
            // Off a corner, the texel is that of a face on the z axis if there is one, or else on the y axis.
            let takes_x = is_off_x.and_not(is_off_y & face.gt(1));
            let offsets = takes_x.select(left_or_right[row], is_off_y.select(below_or_above[column], own));
            texel::gather(mipmap.address(), offsets, format.bytes())
        });
        // Texels that cannot be averaged and encoded keep one of the three at a corner, which is allowed.
        let averages = self.key.reduction == Reduction::WeightedAverage && !format.is_integer();
        if !averages || format.has_depth() || format.info().numeric == Numeric::SharedExponent {
            return texels.into();
        }
        // No texel lies off a corner, so the mean of the other three stands in.
        let is_missing = corners.map(|[column, row]| is_off[0][column] & is_off[1][row]);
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
