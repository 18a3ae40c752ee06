//! The built-in functions and types that came after GLSL 3.30, against Rust's arithmetic.

use super::*;

const INPUTS: [u32; 8] = [0, 1, 0x8000_0000, !0, 0x1234_5678, 0xc0a0_0000, 0x3f80_0001, 0x0040_0000];

#[track_caller]
fn assert_each(expression: &str, expected: impl Fn(u32) -> u32) {
    use_kernel(
        [8, 1, 1],
        &format!(
            "#extension GL_ARB_gpu_shader_int64 : require
            void main() {{ uint x = words[id], high, low; int e; float f = uintBitsToFloat(x); words[id] = uint({expression}); }}"
        ),
    );
    assert_eq!(run([1; 3], &INPUTS), INPUTS.map(expected), "{expression}");
}

#[test]
fn bit_fields_and_packing() {
    let _context = context();
    assert_each("bitfieldExtract(x, 20, 12)", |x| x >> 20);
    assert_each("bitfieldExtract(int(x), 4, int(x & 8u))", |x| {
        if x & 8 == 0 { 0 } else { (x >> 4) as i8 as u32 }
    });
    assert_each("bitfieldInsert(x, ~x, 0, 32) ^ bitfieldInsert(0u, x, 28, 4)", |x| !x ^ x << 28);
    assert_each("bitfieldReverse(x) + uint(bitCount(x))", |x| x.reverse_bits().wrapping_add(x.count_ones()));
    assert_each("findMSB(int(x))", |x| (x ^ (x as i32 >> 31) as u32).checked_ilog2().unwrap_or(!0));
    assert_each("findLSB(x)", |x| if x == 0 { !0 } else { x.trailing_zeros() });
    assert_each("(umulExtended(x, x, high, low), high)", |x| (u64::from(x).pow(2) >> 32) as u32);
    assert_each("packUnorm4x8(unpackUnorm4x8(x).wzyx)", u32::swap_bytes);
    assert_each("packSnorm4x8(unpackSnorm4x8(x))", |x| {
        u32::from_le_bytes(x.to_le_bytes().map(|it| (it as i8).max(-127) as u8))
    });
}

#[test]
fn frexp_and_ldexp_undo_each_other() {
    let _context = context();
    // `ldexp` flushes denormals.
    assert_each("isnan(f) ? x : (f = frexp(f, e), floatBitsToUint(ldexp(f, e)))", |x| {
        if f32::from_bits(x).is_subnormal() { 0 } else { x }
    });
    assert_each("(frexp(double(x), e), e)", |x| 32 - x.leading_zeros());
}

#[test]
fn doubles_and_64_bit_integers() {
    let _context = context();
    assert_each("unpackDouble2x32(sqrt(double(x)) / 3.0lf).x", |x| {
        (f64::from(x).sqrt() / 3.0).to_bits() as u32
    });
    assert_each("dot(dvec2(x, 1).yx, dmat2(0, 0.5, 0.25, 0) * dvec2(x, 4))", |x| {
        (1.0 + f64::from(x).powi(2) / 2.0) as u32
    });
    assert_each("(uint64_t(x) << 20) % 1000003ul", |x| ((u64::from(x) << 20) % 1_000_003) as u32);
    assert_each("max(int64_t(int(x)) * 5l, -7l) >> 1", |x| ((i64::from(x as i32) * 5).max(-7) >> 1) as u32);
}

#[test]
fn precise_keeps_a_product_from_being_fused() {
    let _context = context();
    let x = 1.0 + f32::EPSILON;
    for (qualifier, expected) in [("precise", 0.0), ("", x.mul_add(x, -(x * x)))] {
        use_kernel(
            [1; 3],
            &format!(
                "void main() {{ float x = uintBitsToFloat(words[0]);
                {qualifier} float rest = x * x - uintBitsToFloat(words[1]); words[0] = floatBitsToUint(rest); }}"
            ),
        );
        assert_eq!(run([1; 3], &[x, x * x].map(f32::to_bits))[0], expected.to_bits());
    }
}
