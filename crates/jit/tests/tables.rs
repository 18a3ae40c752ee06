//! What depends only on loop counters is kept in tables, and gives the bytes that computing it gives.

use tilegl_jit::*;

const VECTORS: usize = 6;

/// Costly enough to tabulate, and exact in any arithmetic.
fn mix_lanes(x: I32) -> I32 {
    (0..8).fold(x, |x, _| (x ^ (x >> 7)) * 40503)
}

fn mix_word(x: u32) -> u32 {
    (0..8).fold(x, |x, _| (x ^ (x >> 7)).wrapping_mul(40503))
}

fn count(from: Scalar, to: Scalar, body: impl FnOnce(Scalar)) {
    let counter = Var::new(from);
    repeat(|| {
        break_if(counter.get().ge(to));
        body(counter.get());
        counter.set(counter.get() + 1);
    });
}

/// `generate` gets a vector's own limit, a word that is fixed for the call, and the sum to add to.
fn check(
    limits: [u32; VECTORS],
    generate: impl Fn(Scalar, Scalar, Var<I32>),
    expected: impl Fn(u32, u32) -> u32,
) {
    for (lanes, backend) in [8, 16, 32].into_iter().flat_map(|lanes| Backend::CONCRETE.map(|it| (lanes, it)))
    {
        let program = build(lanes, |[limits, seed, sums]| {
            count(0.into(), VECTORS.into(), |vector| {
                let sum = Var::new(lane_index());
                generate((limits + vector * 4).load_u32(0), seed, sum);
                (sums + vector * (4 * lanes)).store_vector(0, sum.get());
            });
        });
        assert!(program.to_string().contains("Store { kind: Scalar { bytes: 4 }"), "no table in\n{program}");
        let routine = program.compile(backend, "tables");
        for seed in [5u32, 77] {
            let mut sums = vec![0u32; VECTORS * lanes];
            let params = [limits.as_ptr() as usize, &raw const seed as usize, sums.as_mut_ptr() as usize];
            // SAFETY: the program reads a limit and writes a vector for each of the vectors, and reads the seed.
            unsafe { routine.call(params) };
            for (at, sum) in sums.into_iter().enumerate() {
                let wanted = expected(limits[at / lanes], seed).wrapping_add((at % lanes) as u32);
                assert_eq!(sum, wanted, "word {at} of {lanes} lanes on {backend:?}");
            }
        }
    }
}

fn total(words: impl Iterator<Item = u32>) -> u32 {
    words.map(mix_word).fold(0, u32::wrapping_add)
}

#[test]
fn loops_of_any_length_share_a_table() {
    check(
        [3, 0, 9, 1000, 2, 1000],
        |limit, seed, sum| {
            count(0.into(), limit, |i| sum.set(sum.get() + mix_lanes(i.splat() + seed.broadcast_i32(0))))
        },
        |limit, seed| total((0..limit).map(|i| i + seed)),
    );
}

#[test]
fn a_row_is_computed_again_when_an_inner_loop_ends_elsewhere() {
    check(
        [2, 3, 3, 1, 40, 2],
        |limit, seed, sum| {
            count(0.into(), 5.into(), |i| {
                count(i, limit + i, |j| {
                    sum.set(sum.get() + mix_lanes(i.splat() * 100 + j.splat() + seed.broadcast_i32(0)))
                })
            })
        },
        |limit, seed| total((0..5).flat_map(|i| (i..limit + i).map(move |j| i * 100 + j + seed))),
    );
}

#[test]
fn a_block_may_run_in_only_some_passes() {
    check(
        [4, 2, 7, 7, 0, 1],
        |limit, _, sum| {
            count(0.into(), 8.into(), |i| when(i.ge(limit), || sum.set(sum.get() + mix_lanes(i.splat()))))
        },
        |limit, _| total(limit..8),
    );
}

#[test]
fn a_guarded_load_is_made_only_behind_its_guard() {
    let unreadable = |seed: Scalar| seed & 0xf;
    check(
        [0, 1, 0, 1, 1, 0],
        |limit, seed, sum| {
            when(limit.eq(1), || sum.set(sum.get() + mix_lanes(seed.broadcast_i32(0))));
            when(limit.eq(2), || sum.set(sum.get() + mix_lanes(unreadable(seed).broadcast_i32(0))));
        },
        |limit, seed| limit * mix_word(seed),
    );
}
