//! One level of a mipmap from the level before.

use super::grid::Grid;
use super::rows::{Pixels, for_each_costly_row};
use super::scale::{Axis, FILTER_COST, linear_row, nearest_row};
use crate::format::{Content, Conversion, Finish, Halving};
use crate::memory::Image;

/// Fills `destination` with a box filtering of `source`, which has the same format and other storage.
/// Integers and stencil indices are not averaged, and sRGB colours are averaged as linear ones.
pub fn downsample(source: &Image, destination: &Image) {
    let format = source.format();
    let (content, encoding) = (format.content(), format.encoding());
    let (pixels, target) = (Pixels::of_image(source, encoding), Grid::of_image(destination, encoding));
    let (rows, bytes) = (pixels.rows(), &mut destination.storage().write());
    if rows.grid.size == [2 * target.size[0], 2 * target.size[1], target.size[2]]
        && let Some(halving) = Halving::of(&encoding)
    {
        return for_each_costly_row(bytes, target, halving.cost(), &|y, layer, out| {
            halving.run(rows.row(2 * y, layer), rows.row(2 * y + 1, layer), out)
        });
    }
    if rows.grid.is_empty() {
        return;
    }
    let [columns, lines, layers] =
        [0, 1, 2].map(|axis| Axis::between(rows.grid.size[axis], target.size[axis]));
    let copy = Conversion::new(encoding, encoding, content, Finish::default());
    let mut filtered = rows.clone();
    if content.has_depth() {
        filtered.grid.encoding = encoding.with_depth_as_red();
    }
    for_each_costly_row(bytes, target, FILTER_COST, &|y, layer, out| {
        let (line, layer) = (&lines.taps[y as usize], &layers.taps[layer as usize]);
        if content == Content::Integer || content.has_stencil() {
            nearest_row(&rows, &copy, &columns, line.nearest, layer.nearest, out);
        }
        if content == Content::Color || content.has_depth() {
            linear_row(&filtered, &filtered.grid.encoding, &columns, line, layer, out);
        }
    });
}
