//! Loops in the widest vectors that the CPU has. Only their speed depends on it: the operations are the same.

use half::f16;

#[cfg(target_arch = "x86_64")]
#[inline]
fn has_wide_vectors() -> bool {
    is_x86_feature_detected!("avx2") && is_x86_feature_detected!("f16c")
}

/// Runs `job`, which must be `#[inline(always)]` so that it is compiled once for each width.
#[inline(always)]
pub fn widest(job: impl FnOnce()) {
    #[cfg(target_arch = "x86_64")]
    if has_wide_vectors() {
        // SAFETY: the CPU has the features.
        return unsafe { x86::run(job) };
    }
    job()
}

/// Converts elements until either slice ends.
#[inline]
pub fn map<T: Copy, U>(from: &[T], to: &mut [U], convert: impl Fn(T) -> U) {
    widest(
        #[inline(always)]
        || {
            for (to, &from) in to.iter_mut().zip(from) {
                *to = convert(from);
            }
        },
    );
}

/// The slices are of one length.
pub fn decode_halves(halves: &[[u8; 2]], out: &mut [f32]) {
    let done = match () {
        // SAFETY: the CPU has the features.
        #[cfg(target_arch = "x86_64")]
        () if has_wide_vectors() => unsafe { x86::decode_halves(halves, out) },
        #[cfg(target_arch = "aarch64")]
        () => neon::decode_halves(halves, out),
        #[cfg(not(target_arch = "aarch64"))]
        () => 0,
    };
    for (out, &half) in out[done..].iter_mut().zip(&halves[done..]) {
        *out = f16::from_le_bytes(half).to_f32();
    }
}

/// The slices are of one length.
pub fn encode_halves(values: &[f32], out: &mut [[u8; 2]]) {
    let done = match () {
        // SAFETY: the CPU has the features.
        #[cfg(target_arch = "x86_64")]
        () if has_wide_vectors() => unsafe { x86::encode_halves(values, out) },
        #[cfg(target_arch = "aarch64")]
        () => neon::encode_halves(values, out),
        #[cfg(not(target_arch = "aarch64"))]
        () => 0,
    };
    for (out, &value) in out[done..].iter_mut().zip(&values[done..]) {
        *out = f16::from_f32(value).to_le_bytes();
    }
}

/// The slice functions of `half` need aligned memory, and make a call for every vector.
#[cfg(target_arch = "x86_64")]
mod x86 {
    use bytemuck::cast;
    use std::arch::x86_64::{_MM_FROUND_TO_NEAREST_INT, _mm256_cvtph_ps, _mm256_cvtps_ph};

    const LANES: usize = 8;

    #[target_feature(enable = "avx2,f16c")]
    pub fn run(job: impl FnOnce()) {
        job()
    }

    /// Converts as many as fill whole vectors, and returns how many.
    #[target_feature(enable = "avx2,f16c")]
    pub fn decode_halves(halves: &[[u8; 2]], out: &mut [f32]) -> usize {
        for (out, &halves) in out.as_chunks_mut::<LANES>().0.iter_mut().zip(halves.as_chunks::<LANES>().0) {
            *out = cast(_mm256_cvtph_ps(cast(halves)));
        }
        out.len() / LANES * LANES
    }

    /// Converts as many as fill whole vectors, and returns how many.
    #[target_feature(enable = "avx2,f16c")]
    pub fn encode_halves(values: &[f32], out: &mut [[u8; 2]]) -> usize {
        for (out, &values) in out.as_chunks_mut::<LANES>().0.iter_mut().zip(values.as_chunks::<LANES>().0) {
            *out = cast(_mm256_cvtps_ph::<_MM_FROUND_TO_NEAREST_INT>(cast(values)));
        }
        out.len() / LANES * LANES
    }
}

/// Every AArch64 CPU has these conversions.
#[cfg(target_arch = "aarch64")]
mod neon {
    use bytemuck::cast;
    use std::arch::aarch64::{float32x4_t, uint16x4_t};
    use std::arch::asm;

    const LANES: usize = 4;

    /// Converts as many as fill whole vectors, and returns how many.
    pub fn decode_halves(halves: &[[u8; 2]], out: &mut [f32]) -> usize {
        for (out, &halves) in out.as_chunks_mut::<LANES>().0.iter_mut().zip(halves.as_chunks::<LANES>().0) {
            let halves: uint16x4_t = cast(halves);
            let floats: float32x4_t;
            // SAFETY: the instruction touches only these registers.
            unsafe {
                asm!("fcvtl {:v}.4s, {:v}.4h", lateout(vreg) floats, in(vreg) halves, options(pure, nomem, nostack))
            };
            *out = cast(floats);
        }
        out.len() / LANES * LANES
    }

    /// Converts as many as fill whole vectors, and returns how many.
    pub fn encode_halves(values: &[f32], out: &mut [[u8; 2]]) -> usize {
        for (out, &values) in out.as_chunks_mut::<LANES>().0.iter_mut().zip(values.as_chunks::<LANES>().0) {
            let floats: float32x4_t = cast(values);
            let halves: uint16x4_t;
            // SAFETY: the instruction touches only these registers.
            unsafe {
                asm!("fcvtn {:v}.4h, {:v}.4s", lateout(vreg) halves, in(vreg) floats, options(pure, nomem, nostack))
            };
            *out = cast(halves);
        }
        out.len() / LANES * LANES
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn vectors_of_halves_convert_as_software_does() {
        let halves: Vec<[u8; 2]> = (0..=u16::MAX).map(u16::to_le_bytes).collect();
        let mut floats = vec![0.0; halves.len()];
        decode_halves(&halves, &mut floats);
        for (&half, float) in halves.iter().zip(&floats) {
            assert_eq!(float.to_bits(), f16::from_le_bytes(half).to_f32_const().to_bits());
        }
        // Just below, at and just above the ties between neighbours.
        for low_bits in [0x0fff, 0x1000, 0x1001] {
            let values: Vec<f32> = floats.iter().map(|it| f32::from_bits(it.to_bits() | low_bits)).collect();
            let mut encoded = halves.clone();
            encode_halves(&values, &mut encoded);
            assert!(values.iter().map(|&value| f16::from_f32_const(value).to_le_bytes()).eq(encoded));
        }
    }
}
