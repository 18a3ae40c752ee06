//! The average of the samples of a colour.

use crate::format::scalar::average_rows;
use crate::format::{Encoding, FloatRows, SPAN, widest};

/// Fills `out`, in the same encoding, from the first pixels of each of `samples`.
pub fn average_samples(encoding: &Encoding, samples: &[&[u8]], out: &mut [u8]) {
    if encoding.has_byte_colors() {
        return average_rows(samples, out);
    }
    let (floats, span_bytes) = (FloatRows::new(encoding, encoding), SPAN * encoding.bytes());
    let (mut sums, mut values) = ([0.0; 4 * SPAN], [0.0; 4 * SPAN]);
    for (index, out) in out.chunks_mut(span_bytes).enumerate() {
        let count = out.len() / encoding.bytes() * floats.channels();
        let (sums, values) = (&mut sums[..count], &mut values[..count]);
        sums.fill(0.0);
        for sample in samples {
            floats.read(&sample[index * span_bytes..][..out.len()], values);
            add_scaled(sums, values, 1.0 / samples.len() as f32);
        }
        floats.write(sums, out);
    }
}

pub fn add_scaled(sums: &mut [f32], values: &[f32], weight: f32) {
    widest(
        #[inline(always)]
        || sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += weight * value),
    );
}
