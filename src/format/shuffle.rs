//! Conversions that only move whole bytes, such as BGR to RGBA: one vector shuffle serves them all.

use super::Field;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use bytemuck::{Pod, cast};

const WIDTH: usize = 16;
/// The source index that gives a zero.
const NOTHING: u8 = 0x80;

/// Each byte of a vector of output pixels is a source byte, a constant, or left as it was.
#[derive(Clone, Copy)]
pub struct Shuffle {
    sources: [u8; WIDTH],
    constants: [u8; WIDTH],
    kept: [u8; WIDTH],
    from_bytes: usize,
    to_bytes: usize,
}

impl Shuffle {
    /// `moves` are pairs of a source field and a destination field. The other destination bytes come from
    /// `constant`, but for those of the field `kept`. None unless all the fields are whole bytes.
    pub fn new(
        [from_bytes, to_bytes]: [usize; 2],
        moves: &[[Field; 2]],
        constant: [u8; WIDTH],
        kept: Field,
    ) -> Option<Self> {
        let bytes_of = |field: Field| {
            let is_whole = (field.offset | field.bits).is_multiple_of(8);
            is_whole.then(|| usize::from(field.offset / 8)..usize::from((field.offset + field.bits) / 8))
        };
        let mut sources = [NOTHING; WIDTH];
        for &[from, to] in moves {
            bytes_of(to)?.zip(bytes_of(from)?).for_each(|(to, from)| sources[to] = from as u8);
        }
        let kept = bytes_of(kept)?;
        let spill = if kept.is_empty() { 0 } else { u8::MAX };
        let mut shuffle =
            Self { sources: [NOTHING; _], constants: [0; _], kept: [spill; _], from_bytes, to_bytes };
        for pixel in 0..shuffle.pixels_per_vector() {
            for byte in (0..to_bytes).filter(|byte| !kept.contains(byte)) {
                let index = pixel * to_bytes + byte;
                shuffle.kept[index] = 0;
                match sources[byte] {
                    NOTHING => shuffle.constants[index] = constant[byte],
                    source => shuffle.sources[index] = (pixel * from_bytes) as u8 + source,
                }
            }
        }
        Some(shuffle)
    }

    fn pixels_per_vector(&self) -> usize {
        WIDTH / self.from_bytes.max(self.to_bytes)
    }

    /// The slices hold the same number of pixels.
    pub fn run(&self, from: &[u8], to: &mut [u8]) {
        let done = self.run_vectors(from, to);
        let from = from[done * self.from_bytes..].chunks_exact(self.from_bytes);
        for (from, to) in from.zip(to[done * self.to_bytes..].chunks_exact_mut(self.to_bytes)) {
            for (index, byte) in to.iter_mut().enumerate() {
                let moved = from.get(usize::from(self.sources[index])).copied().unwrap_or(0);
                *byte = moved | self.constants[index] | (*byte & self.kept[index]);
            }
        }
    }

    /// Converts as many pixels as whole vectors can, and returns how many.
    #[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), expect(unused_variables))]
    fn run_vectors(&self, from: &[u8], to: &mut [u8]) -> usize {
        match () {
            // SAFETY: the CPU has SSSE3.
            #[cfg(target_arch = "x86_64")]
            () if is_x86_feature_detected!("ssse3") => unsafe { self.run_ssse3(from, to) },
            // SAFETY: every AArch64 CPU has NEON.
            #[cfg(target_arch = "aarch64")]
            () => unsafe { self.run_neon(from, to) },
            #[cfg(not(target_arch = "aarch64"))]
            () => 0,
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "ssse3")]
    fn run_ssse3(&self, from: &[u8], to: &mut [u8]) -> usize {
        use std::arch::x86_64::{_mm_and_si128, _mm_or_si128, _mm_shuffle_epi8};
        let (sources, constants, kept) = (cast(self.sources), cast(self.constants), cast(self.kept));
        let shuffle = |input| _mm_or_si128(_mm_shuffle_epi8(input, sources), constants);
        self.each_vector(from, to, shuffle, |new, old| _mm_or_si128(new, _mm_and_si128(old, kept)))
    }

    #[cfg(target_arch = "aarch64")]
    #[target_feature(enable = "neon")]
    fn run_neon(&self, from: &[u8], to: &mut [u8]) -> usize {
        use std::arch::aarch64::{vbslq_u8, vorrq_u8, vqtbl1q_u8};
        let (sources, constants, kept) = (cast(self.sources), cast(self.constants), cast(self.kept));
        let shuffle = |input| vorrq_u8(vqtbl1q_u8(input, sources), constants);
        self.each_vector(from, to, shuffle, |new, old| vbslq_u8(kept, old, new))
    }

    /// A store may spill into the pixels after its own, which the next step then writes.
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    #[inline(always)]
    fn each_vector<V: Pod>(
        &self,
        from: &[u8],
        to: &mut [u8],
        shuffle: impl Fn(V) -> V,
        keep: impl Fn(V, V) -> V,
    ) -> usize {
        let keeps_bytes = self.kept != [0; WIDTH];
        let step = self.pixels_per_vector();
        let mut done = 0;
        while let Some(&input) = from[done * self.from_bytes..].first_chunk::<WIDTH>()
            && let Some(output) = to[done * self.to_bytes..].first_chunk_mut::<WIDTH>()
        {
            let vector = shuffle(cast(input));
            *output = cast(if keeps_bytes { keep(vector, cast(*output)) } else { vector });
            done += step;
        }
        done
    }
}
