//! Doubles, 64-bit integers and bit counts give what Rust's own arithmetic gives.

use tilegl_jit::*;

const COUNT: usize = 2048;

fn awkward(random: &mut fastrand::Rng) -> u64 {
    let magnitude = random.u64(..) >> random.u32(..64);
    match random.u8(..6) {
        0 => magnitude,
        1 => magnitude.wrapping_neg(),
        // Near a tie between two floats.
        2 => (0x0100_0001u64 << random.u32(..40)).wrapping_add_signed(random.i64(-1..=1)),
        3 => (magnitude as f64 / 4.0).to_bits() | u64::from(random.bool()) << 63,
        4 => [0, 1, u64::MAX, 1 << 63, f64::INFINITY.to_bits(), 2f64.powi(64).to_bits()][random.usize(..6)],
        _ => random.u64(..),
    }
}

fn check(name: &str, generate: fn([I32; 2], [I32; 2]) -> [I32; 2], expected: fn(u64, u64) -> u64) {
    let mut random = fastrand::Rng::with_seed(1);
    let pairs: Vec<[u64; 2]> = (0..COUNT).map(|_| [(); 2].map(|()| awkward(&mut random))).collect();
    let routine = build(8, |[input, output]| {
        let [a, b] = [0, 8].map(|offset| (input + offset).gather64(lane_index() * 16));
        output.scatter_words_masked(lane_index() * 8, &generate(a, b), I32::splat(-1));
    })
    .compile(Backend::default(), name);
    for pairs in pairs.chunks(8) {
        let mut results = [0u64; 8];
        // SAFETY: the routine reads eight pairs and writes eight results.
        unsafe { routine.call([pairs.as_ptr() as usize, results.as_mut_ptr() as usize]) };
        for (&[a, b], result) in pairs.iter().zip(results) {
            assert_eq!(result, expected(a, b), "{name} of {a:#x} and {b:#x}");
        }
    }
}

trait Words {
    fn as_words(&self) -> [I32; 2];
}

impl Words for F64 {
    fn as_words(&self) -> [I32; 2] {
        self.canonical().words()
    }
}

impl Words for I64 {
    fn as_words(&self) -> [I32; 2] {
        self.words()
    }
}

impl Words for I32 {
    fn as_words(&self) -> [I32; 2] {
        [*self, I32::splat(0)]
    }
}

/// Each row is what to generate, and the Rust that it must agree with.
macro_rules! agree {
    (|$a:ident, $b:ident| $handle:expr, $plain:expr; $($generated:expr => $expected:expr,)*) => {$(
        check(
            stringify!($generated),
            |a, b| { let [$a, $b] = [a, b].map($handle); let _ = $b; $generated.as_words() },
            |a, b| { let [$a, $b] = [a, b].map($plain); let _ = $b; $expected },
        );
    )*};
}

fn double(value: f64) -> u64 {
    if value.is_nan() { 0xfff8 << 48 } else { value.to_bits() }
}

fn word(value: i32) -> u64 {
    (value as u32).into()
}

fn mask(holds: bool) -> u64 {
    word(-i32::from(holds))
}

#[test]
fn doubles_are_ieee() {
    agree! { |a, b| F64::from_words, f64::from_bits;
        a + b => double(a + b),
        a - b => double(a - b),
        a * -b => double(a * -b),
        a / b.abs() => double(a / b.abs()),
        a.mul_add(b, 0.1) => double(a.mul_add(b, 0.1)),
        a.sqrt() => double(a.sqrt()),
        a.floor() => double(a.floor()),
        a.ceil() => double(a.ceil()),
        a.round_even() => double(a.round_ties_even()),
        a.min(b) => (if a < b { a } else { b }).to_bits(),
        F64::select(a.gt(b), a, b) => (if a > b { a } else { b }).to_bits(),
        a.ge(b) => mask(a >= b),
        a.ne(b) => mask(a != b),
        F64::from_f32(a.to_f32()) => double((a as f32).into()),
        a.to_i32() => word(if a.abs() < 2f64.powi(31) { a as i32 } else { i32::MIN }),
        a.to_u32() => (a as u32).into(),
        I64::from_f64(a) => (if a.abs() < 2f64.powi(63) { a as i64 } else { i64::MIN }) as u64,
        I64::unsigned_from_f64(a) => a as u64,
    }
}

#[test]
fn long_integers_wrap_and_round_as_rusts_do() {
    agree! { |a, b| I64::from_words, |bits| bits;
        a + b => a.wrapping_add(b),
        a - b => a.wrapping_sub(b),
        a * b => a.wrapping_mul(b),
        a / (b | 1) => (a as i64).wrapping_div(b as i64 | 1) as u64,
        a % (b | 1) => (a as i64).wrapping_rem(b as i64 | 1) as u64,
        a.div_unsigned(b) => a.checked_div(b).unwrap_or(u64::MAX),
        a.rem_unsigned(b) => a.checked_rem(b).unwrap_or(a),
        a.lt(b) => mask((a as i64) < b as i64),
        a.lt_unsigned(b) => mask(a < b),
        a.shl_lanes(b.words()[0]) => a.wrapping_shl(b as u32),
        a.shr_lanes(b.words()[0]) => a.wrapping_shr(b as u32),
        a.sar_lanes(b.words()[0]) => (a as i64).wrapping_shr(b as u32) as u64,
        a.to_f64() => double(a as i64 as f64),
        a.unsigned_to_f64() => double(a as f64),
        a.to_f32().bits() => (a as i64 as f32).to_bits().into(),
        a.unsigned_to_f32().bits() => (a as f32).to_bits().into(),
    }
}

#[test]
fn bits_are_counted_and_products_widened() {
    agree! { |a, b| |[low, _]: [I32; 2]| low, |bits| bits as u32;
        a.count_ones() => a.count_ones().into(),
        a.reverse_bits() => a.reverse_bits().into(),
        a.highest_bit() => word(31 - a.leading_zeros() as i32),
        a.lowest_bit() => word(if a == 0 { -1 } else { a.trailing_zeros() as i32 }),
        a.mul_high(b) => (i64::from(a as i32) * i64::from(b as i32)) as u64 >> 32,
        a.mul_high_unsigned(b) => (u64::from(a) * u64::from(b)) >> 32,
    }
}
