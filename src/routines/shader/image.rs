//! Loads, stores and atomics on an image unit (GL 4.6 section 8.26).
//!
//! Neighbouring invocations mostly use neighbouring texels, so each access first tests for that, and then
//! moves whole rows.

use crate::routines::image::{ShaderImage, Texels};
use crate::routines::texel::Words;
use glsl::ImageOp;
use glsl::lower::{AtomicTarget, ImageAccess, atomic, padded};
use jit::{I32, Scalar, Sharing, Var, if_else, lane_index, transpose4};

pub fn apply(image: ShaderImage, access: &ImageAccess) -> [I32; 4] {
    let texels = image.locate(access.coordinates, access.sample);
    let (bytes, mask) = (image.bytes(), access.writers & texels.is_inside);
    let [x, others @ ..] = access.coordinates;
    // Within one row x alone tells, and that test serves all the rows under a filter.
    let is_one_row = others.iter().all(|it| it.is_uniform()) && access.sample.is_uniform();
    let in_order =
        texels.is_inside & if is_one_row { counts_up(x, 1) } else { counts_up(texels.offsets, bytes) };
    match access.op {
        ImageOp::Load => image.decode(load(texels, bytes, in_order)),
        ImageOp::Store => {
            let is_float = access.kind.scalar.is_float();
            let visible = |word: I32| if is_float { word.as_f32().canonical().bits() } else { word };
            store(texels, bytes, image.encode(padded(access.operands).map(visible)), mask, in_order);
            padded(&[])
        }
        ImageOp::Atomic(op) if bytes == 4 => {
            let Texels { address, offsets, .. } = texels;
            let target = AtomicTarget { address, offsets, mask, sharing: Sharing::AllThreads };
            padded(&[atomic(op, access.kind.scalar, target, access.operands)])
        }
        // The unit's format is not the one that the shader declares.
        ImageOp::Atomic(_) => padded(&[]),
        ImageOp::Size => padded(&image.size()),
        ImageOp::Samples => padded(&[image.samples()]),
    }
}

/// The address of the texel of lane 0.
fn first(texels: Texels) -> Scalar {
    texels.address + (texels.offsets.first_lane() & u32::MAX)
}

/// The mask of the lanes that are `step` further from lane 0 for each place that they are after it.
fn counts_up(values: I32, step: usize) -> I32 {
    (values - lane_index() * step as u32).eq(values.first_lane().splat())
}

/// `in_order` is the mask of the lanes that are inside the image and follow lane 0 texel by texel.
fn load(texels: Texels, bytes: usize, in_order: I32) -> Words {
    let memory = texels.address.mutable();
    let gather = || match bytes {
        ..=4 => padded(&[memory.gather32(texels.offsets)]),
        8 => padded(&memory.gather64(texels.offsets)),
        _ => memory.gather128(texels.offsets),
    };
    let in_row = || match bytes {
        4 => padded(&[first(texels).mutable().load_vector(0)]),
        ..4 => padded(&[first(texels).load_rows(4 * bytes, bytes)]),
        _ => transpose4(std::array::from_fn(|lane| (first(texels) + lane * bytes).load_rows(4 * bytes, 4))),
    };
    let words = padded::<4>(&[]).map(Var::new);
    let set =
        |values: Words| words.iter().zip(values).take(bytes.div_ceil(4)).for_each(|(word, it)| word.set(it));
    if_else(in_order.all(), || set(in_row()), || set(gather().map(|word| word & texels.is_inside)));
    words.map(Var::get)
}

fn store(texels: Texels, bytes: usize, words: Words, mask: I32, in_order: I32) {
    let scatter = || match bytes {
        ..=4 => texels.address.scatter_masked(texels.offsets, bytes, words[0], mask),
        _ => texels.address.scatter_words_masked(texels.offsets, &words[..bytes / 4], mask),
    };
    let in_row = || match bytes {
        4 => first(texels).store_vector(0, words[0]),
        ..4 => first(texels).store_rows(4 * bytes, bytes, words[0]),
        8 => {
            first(texels).store_rows(32, 4, words[0].interleave_low(words[1], 32));
            (first(texels) + 16).store_rows(32, 4, words[0].interleave_high(words[1], 32));
        }
        _ => (0..)
            .zip(transpose4(words))
            .for_each(|(lane, part)| (first(texels) + 16 * lane).store_rows(64, 4, part)),
    };
    if_else((mask & in_order).all(), in_row, scatter);
}
