//! ASTC's two-dimensional blocks in the LDR profile, decoded to 8 bits a channel.
//!
//! A block has up to four pairs of endpoints, a hash that gives each texel one of them, and a grid of weights that
//! is stretched over the texels. KHR_texture_compression_astc_hdr has the rules. The astc-decode crate lacks
//! the sRGB rounding and some of the checks for malformed blocks, both of which Khronos's suite tests.

mod endpoints;
mod partition;
mod sequence;
mod weights;

use partition::Partitioning;
use sequence::Quantization;
use std::array::from_fn;
use weights::WeightGrid;

/// The block sizes, in the order of their constants.
#[rustfmt::skip]
pub const ASTC_FOOTPRINTS: [[u8; 2]; 14] = [
    [4, 4], [5, 4], [5, 5], [6, 5], [6, 6], [8, 5], [8, 6],
    [8, 8], [10, 5], [10, 6], [10, 8], [10, 10], [12, 10], [12, 12],
];

/// What a malformed block and an HDR endpoint decode to.
const ERROR_COLOR: [u8; 4] = [255, 0, 255, 255];
/// The low nine bits of a block of one colour.
const VOID_EXTENT: u32 = 0x1fc;
const MAX_ENDPOINT_VALUES: usize = 18;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Astc {
    pub footprint: [u8; 2],
    pub is_srgb: bool,
}

/// `count` bits from bit `first` up.
fn field(bits: impl Into<u128>, first: u32, count: u32) -> u32 {
    (bits.into() >> first) as u32 & ((1 << count) - 1)
}

/// The part of a block between its block mode and its weights.
struct Colors {
    partitioning: Partitioning,
    /// For each partition. None if they are HDR.
    endpoints: [Option<[[u8; 4]; 2]>; 4],
    /// The channel that takes the second plane of weights.
    second_plane: Option<usize>,
}

impl Colors {
    /// None if the block is malformed.
    fn read(block: u128, grid: &WeightGrid, texels: usize) -> Option<Self> {
        let count = field(block, 11, 2) + 1;
        // Some fields lie just below the weights, which fill the block from the top.
        let mut end = 128 - grid.bits();
        let (start, modes): (u32, [u32; 4]) = match (count, field(block, 23, 2)) {
            (1, _) => (17, [field(block, 13, 4); 4]),
            (_, 0) => (29, [field(block, 25, 4); 4]),
            (_, class) => {
                end -= 3 * count - 4;
                let bits = field(block, 25, 4) | field(block, end, 3 * count - 4) << 4;
                let mode =
                    |index: u32| (class - 1 + field(bits, index, 1)) << 2 | field(bits, count + 2 * index, 2);
                (29, [0, 1, 2, 3].map(mode))
            }
        };
        let second_plane = grid.has_two_planes.then(|| {
            end -= 2;
            field(block, end, 2) as usize
        });
        let modes = &modes[..count as usize];
        let length = modes.iter().map(|&mode| endpoints::value_count(mode)).sum();
        if length > MAX_ENDPOINT_VALUES || (count == 4 && grid.has_two_planes) {
            return None;
        }
        let quantization = Quantization::finest_for_colors(length, end.checked_sub(start)?)?;
        let mut values = [0; MAX_ENDPOINT_VALUES];
        quantization.decode(block >> start, &mut values[..length]);
        let mut values = values.into_iter().map(|value| quantization.color(value));
        let endpoints = from_fn(|index| endpoints::decode(*modes.get(index)?, &mut values));
        Some(Self {
            partitioning: Partitioning::new(field(block, 13, 10), count, texels),
            endpoints,
            second_plane,
        })
    }
}

impl Astc {
    pub(super) fn decode(self, block: &[u8], texels: &mut [u8]) {
        let (block, (texels, _)) = (u128::from_le_bytes(block.as_chunks().0[0]), texels.as_chunks_mut());
        let decoded = match field(block, 0, 9) {
            VOID_EXTENT => self.constant_color(block).map(|color| texels.fill(color)),
            _ => self.interpolate(block, texels),
        };
        if decoded.is_none() {
            texels.fill(ERROR_COLOR);
        }
    }

    fn constant_color(self, block: u128) -> Option<[u8; 4]> {
        let extent @ [low_s, high_s, low_t, high_t] = [12, 25, 38, 51].map(|first| field(block, first, 13));
        let has_valid_extent = extent == [0x1fff; 4] || (low_s < high_s && low_t < high_t);
        let is_hdr = field(block, 9, 1) != 0;
        (has_valid_extent && !is_hdr)
            .then(|| [64, 80, 96, 112].map(|first| self.narrow(field(block, first, 16))))
    }

    fn interpolate(self, block: u128, texels: &mut [[u8; 4]]) -> Option<()> {
        let footprint @ [width, _] = self.footprint.map(u32::from);
        let grid = WeightGrid::read(block, footprint)?;
        let Colors { partitioning, endpoints, second_plane } = Colors::read(block, &grid, texels.len())?;
        for (index, texel) in (0..).zip(texels) {
            let at = [index % width, index / width];
            let weights = grid.at(at);
            *texel = endpoints[partitioning.at(at)].map_or(ERROR_COLOR, |ends| {
                from_fn(|channel| {
                    let weight = weights[usize::from(second_plane == Some(channel))];
                    let [low, high] = ends.map(|end| self.widen(end[channel]));
                    self.narrow((low * (64 - weight) + high * weight + 32) >> 6)
                })
            });
        }
        Some(())
    }

    /// To 16 bits.
    fn widen(self, component: u8) -> u32 {
        u32::from(component) << 8 | if self.is_srgb { 0x80 } else { component.into() }
    }

    fn narrow(self, component: u32) -> u8 {
        (if self.is_srgb { component >> 8 } else { (component * 255 + 0x8000) >> 16 }) as u8
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn full_weights_pick_the_second_endpoint() {
        // A 4x4 grid of two-bit weights, and one partition with luminances 10 and 200.
        let header = 0b000_0100_0010 | 10 << 17 | 200 << 25;
        // Weights run down from the top bit, so these are those of the first row.
        let block: u128 = header | 0xff << 120;
        let mut texels = [[0; 4]; 16];
        Astc { footprint: [4, 4], is_srgb: false }.decode(&block.to_le_bytes(), texels.as_flattened_mut());
        assert_eq!(texels[..4], [[200, 200, 200, 255]; 4]);
        assert_eq!(texels[4..], [[10, 10, 10, 255]; 12]);
    }

    #[test]
    fn any_bits_decode_with_no_panic() {
        let mut block = 1u128;
        for footprint in ASTC_FOOTPRINTS {
            let mut texels = vec![0; 4 * usize::from(footprint[0] * footprint[1])];
            let mut well_formed = 0;
            for _ in 0..2000 {
                block = block.wrapping_mul(0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645).wrapping_add(1);
                Astc { footprint, is_srgb: true }.decode(&block.rotate_left(64).to_le_bytes(), &mut texels);
                well_formed += usize::from(texels[..4] != ERROR_COLOR);
            }
            assert!(well_formed > 10, "only {well_formed} blocks of {footprint:?} are well formed");
        }
    }
}
