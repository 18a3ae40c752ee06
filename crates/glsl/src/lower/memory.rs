//! Reads and writes buffers and shared memory, never outside their bounds.
//!
//! An address that is the same in all lanes is one broadcast, and one that is linear in the lane is one
//! vector access or a transposition of whole records. Only the rest gather and scatter. A read outside a
//! storage buffer or shared memory gives zero, and a write is dropped.

use std::array::from_fn;

use jit::{Affine, I32, Scalar, Var, if_else, lanes, transpose4};

use super::control::zeroed;
use super::place::Offsets;
use super::{Buffer, Words};

/// Lanes that are further apart than this many bytes are gathered.
const MAX_STRIDE: i32 = 256;
/// From the start of the first lane's record to the end of the last's, at most.
const MAX_SPAN: i32 = 16 * MAX_STRIDE;

/// How many zero bytes shared memory needs on each side, which spare its reads a branch. They cover a constant
/// offset and the constant part of an index, each less than its size, and a vector of records.
pub fn shared_guard(shared_bytes: usize) -> usize {
    2 * shared_bytes + 2 * MAX_SPAN as usize
}

/// What a read outside a buffer reads instead.
static ZEROS: [u32; 4] = [0; 4];

/// Up to four consecutive words.
#[derive(Clone, Copy)]
struct Run {
    start: u32,
    words: usize,
}

impl Run {
    fn end(self) -> u32 {
        self.start + 4 * self.words as u32
    }
}

fn runs(offsets: &[u32]) -> impl Iterator<Item = Run> {
    let consecutive = offsets.chunk_by(|a, b| a + 4 == *b).flat_map(|run| run.chunks(4));
    consecutive.map(|run| Run { start: run[0], words: run.len() })
}

/// Gathers `$words` words from `$pointer`, a `Scalar` or a `Mutable`, which may be read for 16 bytes.
macro_rules! gather {
    ($pointer:expr, $offsets:expr, $words:expr) => {
        match $words {
            1 => Words::from_slice(&[$pointer.gather32($offsets)]),
            2 => Words::from_slice(&$pointer.gather64($offsets)),
            words => Words::from_slice(&$pointer.gather128($offsets)[..words]),
        }
    };
}

/// Loads the words at byte `offsets` from memory that does not change. Each run starts by `limit`.
pub fn read_constants(
    address: Scalar,
    offsets: &[u32],
    displacement: Option<I32>,
    limit: Option<Scalar>,
) -> Words {
    let mut words = Words::new();
    for run in runs(offsets) {
        let Some(displacement) = displacement else {
            let start = limit.map_or(run.start.into(), |limit| limit.min_unsigned(run.start));
            words.extend((0..run.words).map(|word| (address + start).broadcast_i32(4 * word)));
            continue;
        };
        let (base, starts) = match limit {
            Some(limit) => {
                (address, (displacement + run.start).min_unsigned(limit.min_unsigned(i32::MAX).splat()))
            }
            None => (address + run.start, displacement),
        };
        // Uniform words have no padding for a fourth word to come from.
        let whole = if run.words == 3 { 2 } else { run.words };
        words.extend(gather!(base, starts, whole));
        words.extend((run.words == 3).then(|| (base + 8).gather32(starts)));
    }
    words
}

/// Loads a run whose first lane's is at `address`, and whose others are `stride` bytes apart.
fn load_linear(address: Scalar, stride: i32, words: usize) -> Words {
    match (stride, words) {
        (0, _) => (0..words).map(|word| address.mutable().broadcast_i32(4 * word)).collect(),
        (4, _) => (0..words).map(|word| address.mutable().load_vector(4 * word)).collect(),
        _ => {
            let records = from_fn(|lane| (address + lane as i32 * stride).load_rows(4 * stride, 4));
            Words::from_slice(&transpose4(records)[..words])
        }
    }
}

/// The words of one value in each lane.
pub struct Access {
    /// In bytes, and the same for all lanes.
    pub offsets: Offsets,
    /// What each lane adds to them.
    pub displacement: I32,
}

impl Access {
    fn linear(&self) -> Option<Affine> {
        self.displacement.affine().filter(|affine| (0..=MAX_STRIDE).contains(&affine.stride))
    }

    /// The least displacement at which bytes up to `end` do not fit.
    fn room(buffer: Buffer, end: u32) -> Scalar {
        (buffer.length - end + 1).max(0)
    }

    /// The mask of the lanes whose bytes up to `end` are in the buffer.
    pub fn fits(&self, buffer: Buffer, end: u32) -> I32 {
        self.displacement.lt_unsigned(Self::room(buffer, end).splat())
    }

    fn gather(&self, buffer: Buffer) -> Words {
        let read = |run: Run| {
            let (fits, any_can) = (self.fits(buffer, run.end()), Self::room(buffer, run.end()).gt(0));
            let base = any_can.select(buffer.address + run.start, ZEROS.as_ptr() as usize).mutable();
            gather!(base, self.displacement & fits, run.words).into_iter().map(move |word| word & fits)
        };
        runs(&self.offsets).flat_map(read).collect()
    }

    pub fn load(&self, buffer: Buffer) -> Words {
        let Some(linear) = self.linear() else { return self.gather(buffer) };
        let (first, runs) = (linear.first(), || runs(&self.offsets));
        let start = buffer.address + first;
        if linear.stride == 0 {
            let read = |run: Run| {
                let fits = first.lt(Self::room(buffer, run.end()));
                load_linear(fits.select(start + run.start, ZEROS.as_ptr() as usize), 0, run.words)
            };
            return runs().flat_map(read).collect();
        }
        let end = runs().map(Run::end).max().unwrap_or(0) + (lanes() as u32 - 1) * linear.stride as u32;
        let results = zeroed(self.offsets.len() as u32);
        let set = |words: Words| results.iter().zip(words).for_each(|(result, word)| result.set(word));
        if_else(
            first.lt(Self::room(buffer, end)),
            || set(runs().flat_map(|run| load_linear(start + run.start, linear.stride, run.words)).collect()),
            || set(self.gather(buffer)),
        );
        results.iter().copied().map(Var::get).collect()
    }

    /// [`Self::load`] from memory with a [`shared_guard`], where one clamp serves all lanes and all offsets.
    pub fn load_guarded(&self, memory: Buffer) -> Words {
        let Some(mut linear) = self.linear() else {
            let clamped = self.displacement.min_unsigned(memory.length.splat());
            let read = |run: Run| gather!((memory.address + run.start).mutable(), clamped, run.words);
            return runs(&self.offsets).flat_map(read).collect();
        };
        // Accesses that differ by a constant then share their clamp.
        let size = memory.length.as_const().unwrap_or(0) as i32;
        let folded = if (0..size).contains(&linear.constant) { linear.constant } else { 0 };
        // Lane 0 may lie before the memory while the lanes that matter are inside it.
        let lead = size + MAX_SPAN;
        linear.constant = linear.constant.wrapping_add(lead - folded);
        let start = memory.address + linear.first().min_unsigned(size + lead) + (folded - lead);
        runs(&self.offsets).flat_map(|run| load_linear(start + run.start, linear.stride, run.words)).collect()
    }

    /// Where lanes write the same word, the highest wins.
    pub fn store(&self, buffer: Buffer, mut words: &[I32], mask: I32) {
        let linear = self.linear();
        for run in runs(&self.offsets) {
            let values = words.split_off(..run.words).unwrap_or_default();
            let (mask, base) = (mask & self.fits(buffer, run.end()), buffer.address + run.start);
            let scatter = || base.scatter_words_masked(self.displacement, values, mask);
            // The offset of lane 0 is signed, since that lane may be masked off and lie before the buffer.
            let start = |linear: Affine| base + (linear.first() << 32).sar(32);
            match (linear, values) {
                (Some(linear), &[value]) if linear.stride == 4 => {
                    start(linear).store_vector_masked(0, value, mask)
                }
                (Some(linear), &[a, b, c, d]) if linear.stride >= 16 => {
                    let store_records = || {
                        for (lane, part) in (0..).zip(transpose4([a, b, c, d])) {
                            (start(linear) + lane * linear.stride).store_rows(4 * linear.stride, 4, part);
                        }
                    };
                    if_else(mask.all(), store_records, scatter);
                }
                _ => scatter(),
            }
        }
    }
}
