//! The passes that all back ends share keep a program's meaning, judged by plain Rust.

use tilegl_jit::*;

/// The words that each back end leaves in a zeroed buffer, which must be `expected`.
fn assert_stores(input: *const u32, expected: &[u32], generate: impl Fn(Scalar, Scalar)) {
    for (lanes, backend) in Backend::CONCRETE
        .into_iter()
        .filter(|backend| backend.is_available())
        .flat_map(|backend| [(8, backend), (16, backend)])
    {
        let routine = build(lanes, |[input, output]| generate(input, output)).compile(backend, "test");
        let mut output = [0; 64];
        // SAFETY: the programs here stay within their input and these words.
        unsafe { routine.call([input as usize, output.as_mut_ptr() as usize]) };
        assert_eq!(&output[..expected.len()], expected, "{backend:?} with {lanes} lanes");
    }
}

#[test]
fn variables_follow_nested_loops_branches_and_breaks() {
    let steps = |mut n: u32| {
        std::iter::from_fn(|| (n != 1).then(|| n = if n % 2 == 1 { 3 * n + 1 } else { n / 2 })).count()
    };
    let expected: Vec<u32> = (1..=30).map(|n| steps(n).min(100) as u32).collect();
    assert_stores([30].as_ptr(), &expected, |input, output| {
        let start = Var::new(Scalar::constant(1));
        repeat(|| {
            let (n, steps) = (Var::new(start.get()), Var::new(I32::splat(0)));
            repeat(|| {
                break_if(n.get().eq(1));
                steps.set(steps.get() + 1);
                unlikely(steps.get().eq(100).any(), || break_if(true.into()));
                if_else((n.get() & 1).ne(0), || n.set(n.get() * 3 + 1), || n.set(n.get() >> 1));
            });
            (output + start.get() * 4).store_u32(-4, steps.get().first_lane());
            break_if(start.get().eq(input.load_u32(0)));
            start.set(start.get() + 1);
        });
    });
}

#[test]
fn invariant_loads_stay_behind_their_guards() {
    assert_stores(std::ptr::null(), &[3], |null, output| {
        repeat(|| {
            let count = output.mutable().load_u32(0) + 1;
            output.store_u32(0, count);
            when(null.ne(0), || output.store_vector(4, null.broadcast_i32(0) + null.gather32(lane_index())));
            repeat(|| {
                break_if(null.eq(0));
                output.store_u32(4, null.load_u32(0));
            });
            break_if(count.eq(3));
        });
    });
}

#[test]
fn division_is_exact() {
    let mut random = fastrand::Rng::with_seed(0);
    for _ in 0..200 {
        let words: [u32; 32] = std::array::from_fn(|_| (random.u32(..) >> random.u32(..32)).max(1));
        let expected: Vec<u32> = (0..8).map(|lane| words[lane] / words[16 + lane]).collect();
        assert_stores(words.as_ptr(), &expected, |input, output| {
            output.store_vector(0, input.load_vector::<I32>(0).div_unsigned(input.load_vector::<I32>(64)));
        });
    }
}

#[test]
fn gathers_read_each_lanes_offset() {
    let words: [u32; 64] = std::array::from_fn(|index| 100 + index as u32);
    let expected: Vec<u32> =
        (0..8).map(|lane| words[3 * lane] + words[3 * lane + 1] + words[3 * lane + 3]).collect();
    assert_stores(words.as_ptr(), &expected, |input, output| {
        let offsets = (input.load_vector::<I32>(0) - 100) * 12;
        output.store_vector(
            0,
            input.gather32(offsets) + input.gather64(offsets)[1] + input.gather128(offsets)[3],
        );
    });
}

#[test]
fn gathers_with_the_same_offsets_keep_their_own_addresses_and_see_stores() {
    let words: [u32; 64] = std::array::from_fn(|index| index as u32);
    let expected: Vec<u32> =
        (0..8).map(|lane| lane + 100 * (lane + 7) + 10_000 * (2 * lane + 1) + lane).collect();
    assert_stores(words.as_ptr(), &expected, |input, output| {
        let offsets = input.load_vector::<I32>(0) * 4;
        let (first, other) = (input.gather32(offsets), input.gather64(offsets * 2)[1]);
        output.store_vector(0, first + output.mutable().gather32(offsets));
        let later = (input + input.load_u32(4 * 28)).gather32(offsets);
        output.store_vector(0, first + later * 100 + other * 10_000 + output.mutable().gather32(offsets));
    });
}

#[test]
fn a_prefetch_of_any_address_does_nothing() {
    assert_stores([7; 16].as_ptr(), &[7, 0], |input, output| {
        let offsets = input.load_vector::<I32>(0) * 0x1234_5678;
        (0..lanes()).for_each(|lane| output.prefetch(offsets, lane));
        output.store_u32(0, input.load_u32(0));
    });
}

#[test]
fn each_octet_stores_two_rows() {
    assert_stores(std::ptr::null(), &[0, 1, 2, 3, 0, 4, 5, 6, 7], |_, output| {
        (0..lanes() / 8).rev().for_each(|octet| output.store_rows_of_octet(octet, 20, 4, lane_index()));
    });
}

#[test]
fn local_arrays_clamp_their_indices() {
    assert_stores(
        [0, 1, 2, 3, u32::MAX, 1, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0].as_ptr(),
        &[0, 5, 9, 9, 9, 5, 0, 9],
        |input, output| {
            let array = LocalArray::new(3);
            array.store(1, I32::splat(5));
            array.store(1000, I32::splat(9));
            output.store_vector(0, array.load_lanes::<I32>(input.load_vector(0)));
        },
    );
}
