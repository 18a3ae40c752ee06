//! The average of the samples of a colour.

use crate::format::scalar::average_bytes;
use crate::format::{Encoding, SPAN};
use crate::gl::limits::SAMPLES;

/// Fills `out`, in the same encoding, from the first pixels of each of `samples`.
pub fn average_samples(encoding: &Encoding, samples: [&[u8]; SAMPLES as usize], out: &mut [u8]) {
    if encoding.has_byte_colors() {
        let [a, b, c, d] = samples.map(|sample| &sample[..out.len()]);
        for (index, out) in out.iter_mut().enumerate() {
            *out = average_bytes([a[index], b[index], c[index], d[index]]);
        }
        return;
    }
    let span_bytes = SPAN * encoding.bytes();
    for (index, out) in out.chunks_mut(span_bytes).enumerate() {
        let (mut sums, mut colors) = ([[0.0; 4]; SPAN], [[0.0; 4]; SPAN]);
        for sample in samples {
            encoding.read_colors(&sample[index * span_bytes..][..out.len()], &mut colors);
            add_scaled(&mut sums, &colors, 1.0 / SAMPLES as f32);
        }
        encoding.write_colors(&sums, out);
    }
}

pub fn add_scaled(sums: &mut [[f32; 4]], colors: &[[f32; 4]], weight: f32) {
    for (sum, value) in sums.as_flattened_mut().iter_mut().zip(colors.as_flattened()) {
        *sum += weight * value;
    }
}
