//! One level of a mipmap from the level before.

use super::grid::Grid;
use super::resolve::average_bytes;
use super::rows::{Pixels, for_each_row};
use super::scale::{Axis, linear_row, nearest_row};
use crate::format::{Content, Conversion, Finish};
use crate::memory::Image;

/// Fills `destination` with a box filtering of `source`, which has the same format and other storage.
/// Integers and stencil indices are not averaged, and sRGB colours are averaged as linear ones.
pub fn downsample(source: &Image, destination: &Image) {
    let format = source.format();
    let (content, encoding) = (format.content(), format.encoding());
    let (pixels, target) = (Pixels::of_image(source, encoding), Grid::of_image(destination, encoding));
    let (rows, bytes) = (pixels.rows(), &mut destination.storage().write());
    if encoding.has_byte_colors()
        && rows.grid.size == [2 * target.size[0], 2 * target.size[1], target.size[2]]
    {
        let halve = match encoding.bytes() {
            1 => halve::<1>,
            2 => halve::<2>,
            _ => halve_words,
        };
        return for_each_row(bytes, target, &|y, layer, out| {
            halve(rows.row(2 * y, layer), rows.row(2 * y + 1, layer), out)
        });
    }
    if rows.grid.is_empty() {
        return;
    }
    let [columns, lines, layers] =
        [0, 1, 2].map(|axis| Axis::between(rows.grid.size[axis], target.size[axis]));
    let copy = Conversion::new(encoding, encoding, content, Finish::default());
    let mut filtered = rows;
    if content.has_depth() {
        filtered.grid.encoding = encoding.with_depth_as_red();
    }
    for_each_row(bytes, target, &|y, layer, out| {
        let (line, layer) = (&lines.taps[y as usize], &layers.taps[layer as usize]);
        if content == Content::Integer || content.has_stencil() {
            nearest_row(&rows, &copy, &columns, line.nearest, layer.nearest, out);
        }
        if content == Content::Color || content.has_depth() {
            linear_row(&filtered, &filtered.grid.encoding, &columns, line, layer, out);
        }
    });
}

fn halve<const BYTES: usize>(low: &[u8], high: &[u8], out: &mut [u8]) {
    let squares = low.chunks_exact(2 * BYTES).zip(high.chunks_exact(2 * BYTES));
    for (out, (low, high)) in out.as_chunks_mut::<BYTES>().0.iter_mut().zip(squares) {
        *out = std::array::from_fn(|lane| {
            average_bytes([low[lane], low[BYTES + lane], high[lane], high[BYTES + lane]])
        });
    }
}

/// `halve::<4>` on alternate bytes of whole words, which the compiler can vectorise.
fn halve_words(low: &[u8], high: &[u8], out: &mut [u8]) {
    const ALTERNATE: u64 = 0x00ff_00ff_00ff_00ff;
    let squares = low.as_chunks().0.iter().zip(high.as_chunks().0);
    for (out, (&low, &high)) in out.as_chunks_mut().0.iter_mut().zip(squares) {
        let average = |shift: u32| {
            let columns = (u64::from_le_bytes(low) >> shift & ALTERNATE)
                + (u64::from_le_bytes(high) >> shift & ALTERNATE);
            ((columns + (columns >> 32) + 0x0002_0002) >> 2 & ALTERNATE) << shift
        };
        *out = ((average(0) | average(8)) as u32).to_le_bytes();
    }
}
