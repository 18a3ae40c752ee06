//! The average of the samples of a colour.

use crate::format::scalar::average_rows;
use crate::format::{Encoding, SPAN};

/// Fills `out`, in the same encoding, from the first pixels of each of `samples`.
pub fn average_samples(encoding: &Encoding, samples: &[&[u8]], out: &mut [u8]) {
    if encoding.has_byte_colors() {
        return average_rows(samples, out);
    }
    let span_bytes = SPAN * encoding.bytes();
    for (index, out) in out.chunks_mut(span_bytes).enumerate() {
        let (mut sums, mut colors) = ([[0.0; 4]; SPAN], [[0.0; 4]; SPAN]);
        for sample in samples {
            encoding.read_colors(&sample[index * span_bytes..][..out.len()], &mut colors);
            add_scaled(&mut sums, &colors, 1.0 / samples.len() as f32);
        }
        encoding.write_colors(&sums, out);
    }
}

pub fn add_scaled(sums: &mut [[f32; 4]], colors: &[[f32; 4]], weight: f32) {
    for (sum, value) in sums.as_flattened_mut().iter_mut().zip(colors.as_flattened()) {
        *sum += weight * value;
    }
}
