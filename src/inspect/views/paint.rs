//! Buffers as pictures, each with a line that says how to read it. Depth and stencil show their first sample.

use super::Overdraw;
use crate::inspect::snapshot::Snapshot;
use crate::memory::Image;
use options::capture::{depth_grey, depth_legend, depth_range};
use std::collections::BTreeSet;

/// None if there is no memory for the picture.
pub type Painted = Option<(Snapshot, String)>;

/// The least count that has each colour.
const HEAT: [(u32, [u8; 3], &str); 8] = [
    (0, [0, 0, 0], "black"),
    (1, [30, 50, 150], "blue"),
    (2, [0, 150, 170], "teal"),
    (3, [70, 190, 60], "green"),
    (4, [245, 225, 40], "yellow"),
    (6, [250, 140, 20], "orange"),
    (8, [225, 30, 30], "red"),
    (16, [255, 255, 255], "white"),
];

pub fn color(image: &Image) -> Painted {
    if image.format().is_integer() {
        return indices(image);
    }
    Some((Snapshot::of(image, image.bounds())?, "red, green and blue, clamped".into()))
}

/// Bottom row first.
fn decoded<T: Copy + Default>(image: &Image, read: impl Fn(&[u8], &mut [T])) -> Option<(Vec<T>, [u32; 2])> {
    let (extent, reader, mut values) = (image.extent(), image.read(), Vec::new());
    let (width, height) = (extent.width as usize, extent.height as usize);
    values.try_reserve_exact(width * height).ok()?;
    values.resize(width * height, T::default());
    (0..).zip(values.chunks_mut(width.max(1))).for_each(|(y, row)| read(reader.row(y, 0, 0), row));
    Some((values, [extent.width, extent.height]))
}

pub fn depth(image: &Image) -> Painted {
    let (depths, size) = decoded(image, |row, out| image.format().encoding().read_depths(row, out))?;
    let range = depth_range(depths.iter().copied());
    let greys = depths.iter().map(|&depth| [depth_grey(depth, range); 3]);
    Some((Snapshot::from_bottom(size, greys)?, depth_legend(range)))
}

/// The low bits go to the brightest bits of red, green and blue, so that small values are far apart.
pub fn index_color(index: u8) -> [u8; 3] {
    let bit = |place: u32| index.checked_shr(place).unwrap_or(0) & 1;
    [0, 1, 2].map(|channel| bit(channel) * 170 + bit(channel + 3) * 60 + bit(channel + 6) * 25)
}

/// Stencil values, or the low byte of an integer colour's red.
pub fn indices(image: &Image) -> Painted {
    let (indices, size) = decoded(image, |row, out| image.format().encoding().read_indices(row, out))?;
    let bytes = indices.iter().map(|&index| index as u8);
    let mut present = BTreeSet::new();
    present.extend(bytes.clone());
    let legend = present.into_iter().map(|index| {
        let [red, green, blue] = index_color(index);
        format!("{index} is #{red:02x}{green:02x}{blue:02x}")
    });
    Some((Snapshot::from_bottom(size, bytes.map(index_color))?, legend.collect::<Vec<_>>().join(", ")))
}

pub fn overdraw(overdraw: &Overdraw) -> Painted {
    let heat = |count: u32| HEAT[HEAT.partition_point(|step| step.0 <= count) - 1].1;
    let steps = HEAT.map(|(least, _, name)| format!("{least} {name}")).join(", ");
    let legend = format!("fragments from {steps}; the most is {}", overdraw.counts().max().unwrap_or(0));
    Some((Snapshot::from_bottom(overdraw.size, overdraw.counts().map(heat))?, legend))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_stencil_value_has_its_own_colour() {
        assert_eq!((0..=u8::MAX).map(index_color).collect::<BTreeSet<_>>().len(), 256);
    }
}
