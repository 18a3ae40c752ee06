//! The operations on 64-bit elements, each of which fills two adjacent lanes with its low word first.

use super::QUIET;

const QUIET_64: u64 = 1 << 51;
pub const DEFAULT_NAN_64: u64 = 0xfff8 << 48;
/// How many more bits of mantissa a double has than a float.
const EXTRA_BITS: u32 = 29;

#[inline(always)]
pub fn map<const N: usize, const K: usize>(
    args: [&[u32; N]; K],
    compute: impl Fn([u64; K]) -> u64,
) -> [u32; N] {
    let mut result = [0; N];
    for (index, words) in result.as_chunks_mut().0.iter_mut().enumerate() {
        let bits = compute(args.map(|arg| u64::from(arg[2 * index]) | u64::from(arg[2 * index + 1]) << 32));
        *words = [bits as u32, (bits >> 32) as u32];
    }
    result
}

#[inline(always)]
pub fn arithmetic<const N: usize, const K: usize>(
    args: [&[u32; N]; K],
    compute: impl Fn([f64; K]) -> f64,
) -> [u32; N] {
    map(args, |operands| {
        let result = compute(operands.map(f64::from_bits));
        let first_nan = || operands.into_iter().find(|&bits| f64::from_bits(bits).is_nan());
        if result.is_nan() {
            first_nan().map_or(DEFAULT_NAN_64, |bits| bits | QUIET_64)
        } else {
            result.to_bits()
        }
    })
}

#[inline(always)]
pub fn test<const N: usize>(args: [&[u32; N]; 2], holds: impl Fn(&f64, &f64) -> bool) -> [u32; N] {
    map(args, |[x, y]| if holds(&f64::from_bits(x), &f64::from_bits(y)) { u64::MAX } else { 0 })
}

/// The first operand if the two compare so, and else the second.
#[inline(always)]
pub fn extreme<const N: usize>(args: [&[u32; N]; 2], holds: impl Fn(&f64, &f64) -> bool) -> [u32; N] {
    map(args, |[x, y]| if holds(&f64::from_bits(x), &f64::from_bits(y)) { x } else { y })
}

#[inline(always)]
pub fn float_to_double([bits]: [u64; 1]) -> u64 {
    let float = f32::from_bits(bits as u32);
    let nan = bits >> 31 << 63 | DEFAULT_NAN_64 << 1 >> 1 | (bits & u64::from(QUIET - 1)) << EXTRA_BITS;
    if float.is_nan() { nan } else { f64::from(float).to_bits() }
}

#[inline(always)]
pub fn double_to_float([bits]: [u64; 1]) -> u64 {
    let double = f64::from_bits(bits);
    let nan = bits >> 63 << 31 | 0x7fc0_0000 | (bits & (QUIET_64 - 1)) >> EXTRA_BITS;
    if double.is_nan() { nan } else { (double as f32).to_bits().into() }
}
