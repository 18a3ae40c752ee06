//! The hash that gives each texel of an ASTC block its partition.

use super::field;

/// A sawtooth over the block for each partition. A texel belongs to the highest.
pub struct Partitioning {
    /// The slopes in x and y, and the phase.
    waves: [[u32; 3]; 4],
    count: usize,
}

impl Partitioning {
    pub fn new(seed: u32, count: u32, texels: usize) -> Self {
        let random = hash(seed + (count - 1) * 1024);
        let mut shifts = [if seed & 2 != 0 { 4 } else { 5 }, if count == 3 { 6 } else { 5 }];
        if seed & 1 == 0 {
            shifts.reverse();
        }
        let scale = if texels < 31 { 2 } else { 1 };
        let waves = [0, 1, 2, 3].map(|index| {
            let slope =
                |axis: u32| scale * (field(random, 8 * index + 4 * axis, 4).pow(2) >> shifts[axis as usize]);
            [slope(0), slope(1), random >> (14 - 4 * index)]
        });
        Self { waves, count: count as usize }
    }

    pub fn at(&self, [x, y]: [u32; 2]) -> usize {
        let height = |&index: &usize| {
            let [in_x, in_y, phase] = self.waves[index];
            (in_x * x + in_y * y + phase) & 63
        };
        // The first wins a tie.
        (0..self.count).rev().max_by_key(height).unwrap_or(0)
    }
}

fn hash(mut bits: u32) -> u32 {
    bits ^= bits >> 15;
    bits = bits.wrapping_sub(bits << 17);
    bits = bits.wrapping_add(bits << 7);
    bits = bits.wrapping_add(bits << 4);
    bits ^= bits >> 5;
    bits = bits.wrapping_add(bits << 16);
    bits ^= bits >> 7;
    bits ^= bits >> 3;
    bits ^= bits << 6;
    bits ^ bits >> 17
}
