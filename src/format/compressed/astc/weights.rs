//! The grid of weights that an ASTC block's mode describes, and its stretching over the texels.

use super::field;
use super::sequence::Quantization;

const MAX_WEIGHTS: usize = 64;

pub struct WeightGrid {
    size: [u32; 2],
    pub has_two_planes: bool,
    quantization: Quantization,
    /// From one texel to the next, in 1024ths of the block.
    steps: [u32; 2],
    /// In rows, with the two planes interleaved.
    weights: [u8; MAX_WEIGHTS],
}

impl WeightGrid {
    /// None if the mode is reserved, or the grid does not fit the block.
    pub fn read(block: u128, footprint: [u32; 2]) -> Option<Self> {
        let part = |first, count| field(block, first, count);
        let (a, b, mut flags) = (part(5, 2), part(7, 2), part(9, 2));
        let size = match (part(0, 2), part(2, 2), b) {
            (0, 0, _) => return None,
            (0, _, 0) => [12, a + 2],
            (0, _, 1) => [a + 2, 12],
            // The height takes the place of the flags.
            (0, _, 2) => [a + 6, std::mem::take(&mut flags) + 6],
            (0, _, _) => *[[6, 10], [10, 6]].get(a as usize)?,
            (_, 0, _) => [b + 4, a + 2],
            (_, 1, _) => [b + 8, a + 2],
            (_, 2, _) => [a + 2, b + 8],
            (_, _, 0 | 1) => [a + 2, b + 6],
            (_, _, _) => [b, a + 2],
        };
        let range = if part(0, 2) == 0 { part(2, 2) } else { part(0, 2) } << 1 | part(4, 1);
        let levels = [[2, 3, 4, 5, 6, 8], [10, 12, 16, 20, 24, 32]][flags as usize & 1][range as usize - 2];
        let mut grid = Self {
            size,
            has_two_planes: flags & 2 != 0,
            quantization: Quantization::new(levels),
            steps: footprint.map(|side| (1024 + side / 2) / (side - 1)),
            weights: [0; MAX_WEIGHTS],
        };
        let (count, quantization) = (grid.count(), grid.quantization);
        if count > MAX_WEIGHTS
            || !(24..=96).contains(&grid.bits())
            || size[0] > footprint[0]
            || size[1] > footprint[1]
        {
            return None;
        }
        quantization.decode(block.reverse_bits(), &mut grid.weights[..count]);
        grid.weights[..count].iter_mut().for_each(|weight| *weight = quantization.weight(*weight));
        Some(grid)
    }

    fn planes(&self) -> usize {
        1 + usize::from(self.has_two_planes)
    }

    fn count(&self) -> usize {
        (self.size[0] * self.size[1]) as usize * self.planes()
    }

    /// How much of the block the weights take.
    pub fn bits(&self) -> u32 {
        self.quantization.length(self.count())
    }

    /// A texel's weight in each plane, from 0 to 64, filtered from the four nearest in the grid.
    pub fn at(&self, texel: [u32; 2]) -> [u32; 2] {
        let [s, t] = [0, 1].map(|axis| (self.steps[axis] * texel[axis] * (self.size[axis] - 1) + 32) >> 6);
        let (right, up, width) = (s & 15, t & 15, self.size[0]);
        let both = (right * up + 8) >> 4;
        let shares = [(0, 16 + both - right - up), (1, right - both), (width, up - both), (width + 1, both)];
        let mut sums = [8; 2];
        for (offset, share) in shares {
            let first = ((t >> 4) * width + (s >> 4) + offset) as usize * self.planes();
            // A neighbour past the end has no share.
            let planes = self.weights.iter().skip(first).take(self.planes());
            sums.iter_mut().zip(planes).for_each(|(sum, &weight)| *sum += share * u32::from(weight));
        }
        sums.map(|sum| sum >> 4)
    }
}
