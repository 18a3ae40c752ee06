//! Every operation of the API, as tables.

use tilegl_jit::{Cond, F32, F64, I16, I32, I64, Scalar};

fn f(x: I32) -> F32 {
    x.as_f32()
}

fn d(low: I32, high: I32) -> F64 {
    F64::from_words([low, high])
}

fn l(low: I32, high: I32) -> I64 {
    I64::from_words([low, high])
}

/// A result as lanes that every back end must agree on.
pub trait Observed {
    fn observed(self) -> I32;
}

/// The x86 back ends agree with the interpreter even on the bits of a computed NaN.
const HAS_OWN_NANS: bool = !cfg!(target_arch = "x86_64");

impl Observed for F32 {
    fn observed(self) -> I32 {
        if HAS_OWN_NANS { self.canonical() } else { self }.bits()
    }
}

impl Observed for F64 {
    fn observed(self) -> I32 {
        I64::from_words(if HAS_OWN_NANS { self.canonical() } else { self }.words()).observed()
    }
}

impl Observed for I64 {
    fn observed(self) -> I32 {
        let [low, high] = self.words();
        low + high * 3
    }
}

impl Observed for I32 {
    fn observed(self) -> I32 {
        self
    }
}

impl Observed for I16 {
    fn observed(self) -> I32 {
        self.bits()
    }
}

macro_rules! vector_operations {
    (|$a:ident, $b:ident, $c:ident| $($body:expr,)*) => {
        &[$((stringify!($body), |[$a, $b, $c]| { let _ = ($b, $c); Observed::observed($body) })),*]
    };
}

pub type VectorOperation = (&'static str, fn([I32; 3]) -> I32);

#[rustfmt::skip]
pub const VECTOR: &[VectorOperation] = vector_operations! { |a, b, c|
    f(a) + f(b), f(a) - f(b), f(a) * f(b), f(a) / f(b), f(a).min(f(b)), f(a).max(f(b)),
    f(a).lt(f(b)), f(a).le(f(b)), f(a).gt(f(b)), f(a).ge(f(b)), f(a).eq(f(b)), f(a).ne(f(b)),
    f(a).sqrt(), f(a).floor(), f(a).ceil(), f(a).trunc(), f(a).round_even(), f(a).to_i32(), f(a).round_to_i32(),
    f(a).to_half(), F32::from_half(a), F32::from_half(a >> 16), f(a).to_u32(), a.to_f32(), a.unsigned_to_f32(), a.abs(), -f(a), !a,
    f(a).mul_add(f(b), f(c)), f(a).mul_sub(f(b), f(c)), f(a).neg_mul_add(f(b), f(c)), f(a).neg_mul_sub(f(b), f(c)),
    a & b, a | b, a ^ b, a.and_not(b), a + b, a - b, a * b, a / b, a % b, a.min(b), a.max(b),
    a.min_unsigned(b), a.max_unsigned(b), a.eq(b), a.gt(b), a.le(b), a.lt_unsigned(b), a.select(b, c),
    a.gt(b).select(c, 0), a.gt(b).select(I32::splat(0), c),
    a.shl_lanes(b & 63), a.shr_lanes(b & 63), a.sar_lanes(b & 63), a.shl_lanes(b), a.shr_lanes(b), a.sar_lanes(b),
    a << 3, a >> 9, a.sar(31), a << 32, a.sar(40), a.as_i16() << 5, a.as_i16() >> 8, a.as_i16().sar(3), a.as_i16() >> 16,
    a.as_i16() + b.as_i16(), a.as_i16() - b.as_i16(), a.as_i16() * b.as_i16(),
    a.as_i16().saturating_add(b.as_i16()), a.as_i16().saturating_sub(b.as_i16()),
    a.as_i16().saturating_add_unsigned(b.as_i16()), a.as_i16().saturating_sub_unsigned(b.as_i16()),
    a.as_i16().saturating_add_bytes(b.as_i16()), a.as_i16().saturating_sub_bytes(b.as_i16()),
    a.as_i16().mul_high(b.as_i16()), a.as_i16().mul_high_unsigned(b.as_i16()), a.as_i16().mulhrs(b.as_i16()),
    a.as_i16().min(b.as_i16()), a.as_i16().max(b.as_i16()), a.as_i16().average(b.as_i16()),
    a.as_i16().min_unsigned(b.as_i16()), a.as_i16().max_unsigned(b.as_i16()),
    a.as_i16().madd(b.as_i16()), a.as_i16().maddubs(b.as_i16()),
    a.as_i16().pack_i8(b.as_i16()), a.as_i16().pack_u8(b.as_i16()), a.pack_i16(b), a.pack_u16(b),
    a.interleave_low(b, 8), a.interleave_low(b, 16), a.interleave_low(b, 32), a.interleave_low(b, 64),
    a.interleave_high(b, 8), a.interleave_high(b, 16), a.interleave_high(b, 32), a.interleave_high(b, 64),
    a.shuffle_bytes([3, 0x80, 15, 7, 0, 0, 9, 1, 0xff, 2, 4, 20, 6, 8, 10, 12]),
    a.shuffle(b, [3, 1, 0, 2]), a.permute([1, 1, 3, 0]), a.swap_groups(), a.even_groups(), a.odd_groups(),
    I32::join_octets([a, b]), I32::join_octets([a, b.gt(c), c, a]), a.first_lane().splat().le(b.first_lane().splat()).first_lane().splat(),
    f(b).is_nan().select(f(a), f(a).min(f(b))), a.reduce_min(), f(a).reduce_max(),
    a.sign_bits().splat(), (a.first_lane() >> 8).splat(), a.any().to_mask(), (a | b).all().to_mask(),
    a.gt(b).select(c + a, c), a.gt(b).select(f(c) * f(a), 0.0), f(a).lt(f(b)) & (a - c), a.gt(b) & f(c).ne(f(a)), a.eq(b) | c,
    c.and_not(a.ge_unsigned(b)), a.gt(b).select(b.gt(c), c.eq(a)), (a.gt(b) ^ c).select(a, b), (a & b) ^ c, a.and_not(b | c),
    (f(a) + f(b)).clamp(0.0, 1.0), f(a).max(0.0).min(-0.0), f(a).clamp(-1.0, 3e9).to_i32(), (f(a).clamp(0.0, 1.0) * 255.0).round_to_i32(),
    f(a).clamp(-1.0, 1.0).sqrt().is_nan(), (f(a).max(0.0) * f(b).clamp(0.0, 1.0)).is_nan(), a.to_f32().min(f(b).max(2.0)),
    a.permute([1, 0, 3, 2]), a.permute([0, 0, 2, 2]), a.permute([1, 1, 3, 3]), a.permute([2; 4]), a.shuffle(b, [2, 3, 0, 1]),
    a.shuffle(b, [0, 1, 0, 1]), a.shuffle(b, [2, 3, 2, 3]), a.shuffle(b, [0, 1, 3, 3]), a.shr_lanes(tilegl_jit::lane_index() * 9),
    a.count_ones(), a.reverse_bits(), a.highest_bit(), a.lowest_bit(), a.mul_high(b), a.mul_high_unsigned(b),
    a.lane(b.first_lane()).splat(), (f(a) * f(b)).canonical(), f(a).canonical(),
    d(a, b) + d(b, c), d(a, b) - d(b, c), d(a, b) * d(b, c),
    (d(a, b) / d(b, c)).canonical(), d(a, b).mul_add(d(b, c), d(c, a)),
    d(a, b).min(d(b, c)), d(a, b).max(d(b, c)), d(a, b).sqrt(),
    d(a, b).floor(), d(a, b).ceil(), d(a, b).trunc(),
    d(a, b).round_even(), F64::from_f32(f(a)), d(a, b).to_f32(), d(a, b).to_i32(),
    d(a, b).lt(d(b, c)), d(a, b).le(d(a, c)), d(a, b).eq(d(a, c)), l(a, b) / l(c, a & 1),
};

#[rustfmt::skip]
pub const SCALAR: &[fn(Scalar, Scalar) -> Scalar] = &[
    |a, b| a + b, |a, b| a - b, |a, b| a * b, |a, b| a & b, |a, b| a | b, |a, b| a ^ b, |a, b| a << b, |a, b| a >> b,
    |a, b| a.sar(b), |a, b| a.min(b), |a, b| a.max(b), |a, b| a.min_unsigned(b), |a, b| a + b * 4, |a, b| a * 8 + b,
    |a, _| a.trailing_zeros(), |a, _| a.count_ones(), |a, _| a & u32::MAX,
];

#[rustfmt::skip]
pub const CONDITIONS: &[fn(Scalar, Scalar) -> Cond] = &[
    |a, b| a.eq(b), |a, b| a.ne(b), |a, b| a.lt(b), |a, b| a.le(b), |a, b| a.gt(b), |a, b| a.ge(b),
    |a, b| a.lt_unsigned(b), |a, b| a.le_unsigned(b), |a, b| a.gt_unsigned(b), |a, b| a.ge_unsigned(b),
    |a, b| (a & b).eq(0), |a, b| (a & b).lt(0), |a, _| (a & 4).ne(0), |a, b| a.lt(b) & b.gt(0),
    |a, b| a.splat().gt(b.splat()).first_lane().eq(0), |a, _| a.splat().ne(1).first_lane().lt(0),
    |a, b| a.gt(b) | a.eq(0),
];

/// Random bits, with the values that operations treat specially made common.
pub fn awkward_word(random: &mut fastrand::Rng) -> u32 {
    const FLOATS: [f32; 12] = [
        0.0,
        0.5,
        1.0,
        1.5,
        2.5,
        65504.0,
        65520.0,
        6e-8,
        2_147_483_648.0,
        4_294_967_296.0,
        f32::MAX,
        f32::INFINITY,
    ];
    const WORDS: [u32; 6] = [0, u32::MAX, 0x8000_8000, 0x7fff_7fff, 0x7f7f_7f7f, 0x8080_8080];
    let sign = u32::from(random.bool()) << 31;
    match random.u8(..8) {
        0 => FLOATS[random.usize(..FLOATS.len())].to_bits() | sign,
        1 => WORDS[random.usize(..WORDS.len())],
        2 => random.u32(0x7f80_0001..0x8000_0000) | sign,
        3 => random.u32(..40),
        4 | 5 => (random.f32() * 100.0).to_bits() | sign,
        _ => random.u32(..),
    }
}
