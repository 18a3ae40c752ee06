//! What each operation computes, bit for bit. Shared by constant folding and the portable back end.
//!
//! Rust leaves the bits of a NaN result open, so x86's rule is spelled out: the first NaN operand,
//! quieted, or else the default NaN. Everything is inlined so that the interpreter's build for wider
//! instruction sets covers it.

mod wide;

use std::array::from_fn;

use half::f16;

use crate::ir::{Binary, Compare, Count, Fma, Groups, Op, ScalarOp, Shift, Unary};
pub use wide::DEFAULT_NAN_64;

const QUIET: u32 = 0x0040_0000;
pub const DEFAULT_NAN: u32 = 0xffc0_0000;

#[inline(always)]
fn float<const N: usize>(operands: [u32; N], compute: impl Fn([f32; N]) -> f32) -> u32 {
    let result = compute(operands.map(f32::from_bits));
    let mut nan = DEFAULT_NAN;
    for bits in operands.into_iter().rev() {
        nan = if f32::from_bits(bits).is_nan() { bits | QUIET } else { nan };
    }
    if result.is_nan() { nan } else { result.to_bits() }
}

#[inline(always)]
fn to_int(x: f32) -> u32 {
    if x.abs() < 2_147_483_648.0 { x as i32 as u32 } else { i32::MIN as u32 }
}

#[inline(always)]
fn mask(holds: bool) -> u32 {
    if holds { u32::MAX } else { 0 }
}

#[inline(always)]
fn map<const N: usize>(lane: impl Fn(usize) -> u32) -> [u32; N] {
    let mut result = [0; N];
    for (index, bits) in result.iter_mut().enumerate() {
        *bits = lane(index);
    }
    result
}

/// Applies `compute` to both 16-bit elements of a lane.
#[inline(always)]
fn pair(a: u32, b: u32, compute: impl Fn(u16, u16) -> u16) -> u32 {
    u32::from(compute(a as u16, b as u16)) | u32::from(compute((a >> 16) as u16, (b >> 16) as u16)) << 16
}

#[inline(always)]
fn unary<const N: usize>(op: Unary, a: &[u32; N]) -> [u32; N] {
    let x = |lane: usize| f32::from_bits(a[lane]);
    match op {
        Unary::Sqrt => map(|i| float([a[i]], |[x]| x.sqrt())),
        Unary::Floor => map(|i| float([a[i]], |[x]| x.floor())),
        Unary::Ceil => map(|i| float([a[i]], |[x]| x.ceil())),
        Unary::Trunc => map(|i| float([a[i]], |[x]| x.trunc())),
        Unary::RoundEven => map(|i| float([a[i]], |[x]| x.round_ties_even())),
        Unary::TruncToInt => map(|i| to_int(x(i))),
        Unary::RoundToInt => map(|i| to_int(x(i).round_ties_even())),
        Unary::UnsignedToFloat => map(|i| (a[i] as f32).to_bits()),
        Unary::ToFloat => map(|i| (a[i] as i32 as f32).to_bits()),
        Unary::Abs32 => map(|i| (a[i] as i32).unsigned_abs()),
        Unary::ToHalf => map(|i| f16::from_f32(x(i)).to_bits().into()),
        Unary::FromHalf => map(|i| f16::from_bits(a[i] as u16).to_f32().to_bits()),
        Unary::Canonical => map(|i| if x(i).is_nan() { DEFAULT_NAN } else { a[i] }),
        Unary::Sqrt64 => wide::arithmetic([a], |[x]| x.sqrt()),
        Unary::Floor64 => wide::arithmetic([a], |[x]| x.floor()),
        Unary::Ceil64 => wide::arithmetic([a], |[x]| x.ceil()),
        Unary::Trunc64 => wide::arithmetic([a], |[x]| x.trunc()),
        Unary::RoundEven64 => wide::arithmetic([a], |[x]| x.round_ties_even()),
        Unary::Canonical64 => {
            wide::map([a], |[x]| if f64::from_bits(x).is_nan() { DEFAULT_NAN_64 } else { x })
        }
        Unary::FloatToDouble => wide::map([a], wide::float_to_double),
        Unary::DoubleToFloat => wide::map([a], wide::double_to_float),
    }
}

#[inline(always)]
fn binary<const N: usize>(op: Binary, a: &[u32; N], b: &[u32; N]) -> [u32; N] {
    use Binary::*;
    /// Runs a closure's body on each pair of elements, seen as the given type.
    macro_rules! each {
        (f32, |$x:ident, $y:ident| $body:expr) => {
            map(|i| float([a[i], b[i]], |[$x, $y]| $body))
        };
        (test, |$x:ident, $y:ident| $body:expr) => {
            each!(u32, |x, y| {
                let [$x, $y] = [f32::from_bits(x), f32::from_bits(y)];
                mask($body)
            })
        };
        (u32, |$x:ident, $y:ident| $body:expr) => {
            map(|i| {
                let [$x, $y] = [a[i], b[i]];
                $body
            })
        };
        (i32, |$x:ident, $y:ident| $body:expr) => {
            each!(u32, |x, y| {
                let [$x, $y] = [x as i32, y as i32];
                $body as u32
            })
        };
        (u16, |$x:ident, $y:ident| $body:expr) => {
            map(|i| pair(a[i], b[i], |$x, $y| $body))
        };
        (i16, |$x:ident, $y:ident| $body:expr) => {
            each!(u16, |x, y| {
                let [$x, $y] = [x as i16, y as i16];
                $body as u16
            })
        };
        (u8, |$x:ident, $y:ident| $body:expr) => {
            map(|i| {
                u32::from_le_bytes(from_fn(|k| {
                    let [$x, $y] = [a[i], b[i]].map(|v| v.to_le_bytes()[k]);
                    $body
                }))
            })
        };
    }
    let product = |x: i16, y: i16| i32::from(x) * i32::from(y);
    match op {
        AddF => each!(f32, |x, y| x + y),
        SubF => each!(f32, |x, y| x - y),
        MulF => each!(f32, |x, y| x * y),
        DivF => each!(f32, |x, y| x / y),
        MinF => each!(u32, |x, y| if f32::from_bits(x) < f32::from_bits(y) { x } else { y }),
        MaxF => each!(u32, |x, y| if f32::from_bits(x) > f32::from_bits(y) { x } else { y }),
        LtF => each!(test, |x, y| x < y),
        LeF => each!(test, |x, y| x <= y),
        GtF => each!(test, |x, y| x > y),
        GeF => each!(test, |x, y| x >= y),
        EqF => each!(test, |x, y| x == y),
        NeF => each!(test, |x, y| x != y),
        And => each!(u32, |x, y| x & y),
        Or => each!(u32, |x, y| x | y),
        Xor => each!(u32, |x, y| x ^ y),
        NotAnd => each!(u32, |x, y| !x & y),
        Add32 => each!(u32, |x, y| x.wrapping_add(y)),
        Sub32 => each!(u32, |x, y| x.wrapping_sub(y)),
        Mul32 => each!(u32, |x, y| x.wrapping_mul(y)),
        Min32 => each!(i32, |x, y| x.min(y)),
        Max32 => each!(i32, |x, y| x.max(y)),
        MinU32 => each!(u32, |x, y| x.min(y)),
        MaxU32 => each!(u32, |x, y| x.max(y)),
        Eq32 => each!(u32, |x, y| mask(x == y)),
        Gt32 => each!(u32, |x, y| mask(x as i32 > y as i32)),
        ShlLanes => each!(u32, |x, y| x.unbounded_shl(y)),
        ShrLanes => each!(u32, |x, y| x.unbounded_shr(y)),
        SarLanes => each!(i32, |x, y| x.unbounded_shr(y as u32)),
        Add16 => each!(u16, |x, y| x.wrapping_add(y)),
        Sub16 => each!(u16, |x, y| x.wrapping_sub(y)),
        Mul16 => each!(u16, |x, y| x.wrapping_mul(y)),
        AddSat16 => each!(i16, |x, y| x.saturating_add(y)),
        SubSat16 => each!(i16, |x, y| x.saturating_sub(y)),
        AddSatU16 => each!(u16, |x, y| x.saturating_add(y)),
        SubSatU16 => each!(u16, |x, y| x.saturating_sub(y)),
        MulHigh16 => each!(i16, |x, y| product(x, y) >> 16),
        MulHighU16 => each!(u16, |x, y| ((u32::from(x) * u32::from(y)) >> 16) as u16),
        MulRound16 => each!(i16, |x, y| (product(x, y) + 0x4000) >> 15),
        Min16 => each!(i16, |x, y| x.min(y)),
        Max16 => each!(i16, |x, y| x.max(y)),
        MinU16 => each!(u16, |x, y| x.min(y)),
        MaxU16 => each!(u16, |x, y| x.max(y)),
        AverageU16 => each!(u16, |x, y| (u32::from(x) + u32::from(y)).div_ceil(2) as u16),
        MulAdd16 => each!(i32, |x, y| product(x as i16, y as i16).wrapping_add((x >> 16) * (y >> 16))),
        MulAdd8 => {
            each!(i16, |x, y| ((x & 0xff) * i16::from(y as i8)).saturating_add((x >> 8 & 0xff) * (y >> 8)))
        }
        AddSatU8 => each!(u8, |x, y| x.saturating_add(y)),
        SubSatU8 => each!(u8, |x, y| x.saturating_sub(y)),
        ShuffleBytes => {
            in_groups(a, b, |x, y| y.map(|pick| if pick < 0x80 { x[usize::from(pick % 16)] } else { 0 }))
        }
        PackI16 => pack_lanes(a, b, i16::MIN.into(), i16::MAX.into()),
        PackU16 => pack_lanes(a, b, 0, u16::MAX.into()),
        PackI8 => pack_shorts(a, b, i8::MIN.into(), i8::MAX.into()),
        PackU8 => pack_shorts(a, b, 0, u8::MAX.into()),
        ZipLow8 => zip(a, b, 1, 0),
        ZipLow16 => zip(a, b, 2, 0),
        ZipLow32 => zip(a, b, 4, 0),
        ZipLow64 => zip(a, b, 8, 0),
        ZipHigh8 => zip(a, b, 1, 8),
        ZipHigh16 => zip(a, b, 2, 8),
        ZipHigh32 => zip(a, b, 4, 8),
        ZipHigh64 => zip(a, b, 8, 8),
        AddF64 => wide::arithmetic([a, b], |[x, y]| x + y),
        SubF64 => wide::arithmetic([a, b], |[x, y]| x - y),
        MulF64 => wide::arithmetic([a, b], |[x, y]| x * y),
        DivF64 => wide::arithmetic([a, b], |[x, y]| x / y),
        MinF64 => wide::extreme([a, b], f64::lt),
        MaxF64 => wide::extreme([a, b], f64::gt),
        LtF64 => wide::test([a, b], f64::lt),
        LeF64 => wide::test([a, b], f64::le),
        EqF64 => wide::test([a, b], f64::eq),
        MulWide32 => wide::map([a, b], |[x, y]| (i64::from(x as i32) * i64::from(y as i32)) as u64),
        MulWideU32 => wide::map([a, b], |[x, y]| u64::from(x as u32) * u64::from(y as u32)),
    }
}

/// Applies `compute` to the bytes of each group.
#[inline(always)]
fn in_groups<const N: usize>(
    a: &[u32; N],
    b: &[u32; N],
    compute: impl Fn([u8; 16], [u8; 16]) -> [u8; 16],
) -> [u32; N] {
    let mut result = [0; N];
    for (group, lanes) in result.chunks_exact_mut(4).enumerate() {
        let bytes = |vector: &[u32; N]| from_fn(|byte| vector[4 * group + byte / 4].to_le_bytes()[byte % 4]);
        let computed = compute(bytes(a), bytes(b));
        lanes
            .iter_mut()
            .zip(computed.as_chunks().0)
            .for_each(|(lane, word)| *lane = u32::from_le_bytes(*word));
    }
    result
}

#[inline(always)]
fn zip<const N: usize>(a: &[u32; N], b: &[u32; N], size: usize, start: usize) -> [u32; N] {
    in_groups(a, b, |x, y| {
        from_fn(|byte| [x, y][byte / size % 2][start + byte / (2 * size) * size + byte % size])
    })
}

/// Fills each result lane by narrowing two adjacent lanes, those of `a`'s group before those of `b`'s.
#[inline(always)]
fn pack<const N: usize>(a: &[u32; N], b: &[u32; N], narrow: impl Fn(i32) -> u16) -> [u32; N] {
    map(|lane| {
        let (source, first) = ([a, b][lane / 2 % 2], (lane & !3) + lane % 2 * 2);
        u32::from(narrow(source[first] as i32)) | u32::from(narrow(source[first + 1] as i32)) << 16
    })
}

#[inline(always)]
fn pack_lanes<const N: usize>(a: &[u32; N], b: &[u32; N], low: i32, high: i32) -> [u32; N] {
    pack(a, b, |lane| lane.clamp(low, high) as u16)
}

#[inline(always)]
fn pack_shorts<const N: usize>(a: &[u32; N], b: &[u32; N], low: i16, high: i16) -> [u32; N] {
    pack(a, b, |lane| {
        u16::from_le_bytes([lane, lane >> 16].map(|short| (short as i16).clamp(low, high) as u8))
    })
}

#[inline(always)]
fn shift<const N: usize>(kind: Shift, count: u32, a: &[u32; N]) -> [u32; N] {
    match kind {
        Shift::Left32 => map(|i| a[i].unbounded_shl(count)),
        Shift::Right32 => map(|i| a[i].unbounded_shr(count)),
        Shift::Arithmetic32 => map(|i| (a[i] as i32).unbounded_shr(count) as u32),
        Shift::Left16 => map(|i| pair(a[i], 0, |x, _| x.unbounded_shl(count))),
        Shift::Right16 => map(|i| pair(a[i], 0, |x, _| x.unbounded_shr(count))),
        Shift::Arithmetic16 => map(|i| pair(a[i], 0, |x, _| (x as i16).unbounded_shr(count) as u16)),
    }
}

/// The result of an operation from vectors to a vector; `None` for any other.
#[inline(always)]
pub fn vector<const N: usize>(op: Op, a: &[u32; N], b: &[u32; N], c: &[u32; N]) -> Option<[u32; N]> {
    Some(match op {
        Op::Unary(op) => unary(op, a),
        Op::Binary(op) => binary(op, a, b),
        Op::Shift(kind, count) => shift(kind, count.into(), a),
        Op::Fma(Fma::MulAdd) => map(|i| float([a[i], b[i], c[i]], |[x, y, z]| x.mul_add(y, z))),
        Op::Fma(Fma::MulSub) => map(|i| float([a[i], b[i], c[i]], |[x, y, z]| x.mul_add(y, -z))),
        Op::Fma(Fma::NegMulAdd) => map(|i| float([a[i], b[i], c[i]], |[x, y, z]| (-x).mul_add(y, z))),
        Op::Fma(Fma::NegMulSub) => map(|i| float([a[i], b[i], c[i]], |[x, y, z]| (-x).mul_add(y, -z))),
        Op::Fma(Fma::MulAdd64) => wide::arithmetic([a, b, c], |[x, y, z]| x.mul_add(y, z)),
        Op::Select => map(|i| if (a[i] as i32) < 0 { b[i] } else { c[i] }),
        Op::Shuffle(pattern) => {
            map(|i| [a, b][i / 2 % 2][(i & !3) + usize::from(pattern >> (i % 4 * 2) & 3)])
        }
        Op::Groups(Groups::Swap) => map(|i| a[i ^ 4]),
        Op::Groups(Groups::Even) => map(|i| a[i & !4]),
        Op::Groups(Groups::Odd) => map(|i| a[i | 4]),
        Op::Join(octets) => map(|i| if i / 8 < octets.into() { a[i] } else { b[i] }),
        Op::SwapOctets(bit) => map(|i| a[(i ^ (8 * usize::from(bit))) % N]),
        _ => return None,
    })
}

#[inline(always)]
pub fn signs(lanes: &[u32]) -> i64 {
    lanes.iter().enumerate().fold(0, |bits, (lane, value)| bits | i64::from(value >> 31) << lane)
}

/// The result of an operation from scalars to a scalar; `None` for any other.
#[inline(always)]
pub fn scalar(op: Op, a: i64, b: i64, c: i64) -> Option<i64> {
    Some(match op {
        Op::Scalar(ScalarOp::Add) => a.wrapping_add(b),
        Op::Scalar(ScalarOp::Sub) => a.wrapping_sub(b),
        Op::Scalar(ScalarOp::Mul) => a.wrapping_mul(b),
        Op::Scalar(ScalarOp::And) => a & b,
        Op::Scalar(ScalarOp::Or) => a | b,
        Op::Scalar(ScalarOp::Xor) => a ^ b,
        Op::Scalar(ScalarOp::Shl) => a.wrapping_shl(b as u32),
        Op::Scalar(ScalarOp::Shr) => (a as u64).wrapping_shr(b as u32) as i64,
        Op::Scalar(ScalarOp::Sar) => a.wrapping_shr(b as u32),
        Op::Scalar(ScalarOp::Min) => a.min(b),
        Op::Scalar(ScalarOp::Max) => a.max(b),
        Op::Scalar(ScalarOp::MinU) => (a as u64).min(b as u64) as i64,
        Op::Count(Count::TrailingZeros) => a.trailing_zeros().into(),
        Op::Count(Count::Ones) => a.count_ones().into(),
        Op::Compare(compare) => compare.holds(a, b).into(),
        Op::Choose => {
            if a != 0 {
                b
            } else {
                c
            }
        }
        _ => return None,
    })
}

impl Compare {
    pub fn holds(self, a: i64, b: i64) -> bool {
        let (unsigned_a, unsigned_b) = (a as u64, b as u64);
        match self {
            Self::Eq => a == b,
            Self::Ne => a != b,
            Self::Lt => a < b,
            Self::Ge => a >= b,
            Self::Gt => a > b,
            Self::Le => a <= b,
            Self::LtU => unsigned_a < unsigned_b,
            Self::GeU => unsigned_a >= unsigned_b,
            Self::GtU => unsigned_a > unsigned_b,
            Self::LeU => unsigned_a <= unsigned_b,
        }
    }
}
