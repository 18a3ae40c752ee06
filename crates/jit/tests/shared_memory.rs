//! Masked accesses touch only their lanes, and atomics keep lane order and lose no update.

use tilegl_jit::*;

fn backends() -> impl Iterator<Item = Backend> {
    Backend::CONCRETE.into_iter().filter(|backend| backend.is_available())
}

fn run(backend: Backend, words: &mut [u32], generate: impl FnOnce(Scalar)) {
    let routine = build(16, |[words]| generate(words)).compile(backend, "test");
    // SAFETY: the active lanes of the programs here stay within the words.
    unsafe { routine.call([words.as_mut_ptr() as usize]) };
}

#[test]
fn inactive_lanes_touch_nothing() {
    for backend in backends() {
        let mut words = [1, 2, 3, 4, 5, 6];
        run(backend, &mut words, |words| {
            let (first_two, none) = (lane_index().lt(2), words.mutable().broadcast_i32(0));
            let loaded: I32 = words.mutable().load_vector_masked(0, first_two);
            words.store_vector_masked(8, loaded + loaded.reduce_max(), first_two);
            words.scatter_masked(first_two.select(lane_index() * 2 + 17, -1), 1, loaded, first_two);
            let null = Scalar::constant(0);
            null.store_vector_masked(0, null.mutable().load_vector_masked::<I32>(0, none), none);
            null.atomic(Atomic::Add, Sharing::AllThreads, I32::splat(0), I32::splat(1), none);
        });
        assert_eq!(words, [1, 2, 3, 4, 0x0200_0105, 6], "{backend:?}");
    }
}

#[test]
fn atomics_take_lanes_in_order() {
    type Case = (fn() -> Atomic, fn(i32, i32) -> i32);
    let cases: [Case; 10] = [
        (|| Atomic::Add, i32::wrapping_add),
        (|| Atomic::Min, i32::min),
        (|| Atomic::Max, i32::max),
        (|| Atomic::MinUnsigned, |old, new| (old as u32).min(new as u32) as i32),
        (|| Atomic::MaxUnsigned, |old, new| (old as u32).max(new as u32) as i32),
        (|| Atomic::And, |old, new| old & new),
        (|| Atomic::Or, |old, new| old | new),
        (|| Atomic::Xor, |old, new| old ^ new),
        (|| Atomic::Exchange, |_, new| new),
        (|| Atomic::CompareExchange(I32::splat(5)), |old, new| if old == 5 { new } else { old }),
    ];
    let values: [fn(usize) -> i32; 2] = [|lane| (lane as i32 * 7 + 9) % 16 - 8, |_| -3];
    for ((op, apply), value) in cases.into_iter().flat_map(|case| values.map(|value| (case, value))) {
        let mut expected = [5; 17];
        for lane in 0..16 {
            expected[1 + lane] = if lane % 3 == 1 { 0 } else { expected[0] };
            if lane % 3 != 1 {
                expected[0] = apply(expected[0] as i32, value(lane)) as u32;
            }
        }
        for (backend, sharing) in
            backends().flat_map(|backend| [(backend, Sharing::ThisThread), (backend, Sharing::AllThreads)])
        {
            let mut words = [5; 17];
            run(backend, &mut words, |words| {
                let mask = I32::from_fn(|lane| -i32::from(lane % 3 != 1));
                words.store_vector(4, words.atomic(op(), sharing, I32::splat(0), I32::from_fn(value), mask));
            });
            assert_eq!(words, expected, "{backend:?}, {sharing:?}");
        }
    }
}

#[test]
fn threads_lose_no_update() {
    const CALLS: u32 = 5000;
    for backend in backends() {
        let program = build(8, |[words]| {
            words.atomic(Atomic::Add, Sharing::AllThreads, I32::splat(0), lane_index(), I32::splat(-1));
            words.atomic(Atomic::Xor, Sharing::AllThreads, I32::splat(4), lane_index() + 1, I32::splat(-1));
            fence();
        });
        let (routine, mut words) = (program.compile(backend, "test"), [0u32; 2]);
        let address = words.as_mut_ptr() as usize;
        std::thread::scope(|scope| {
            for _ in 0..4 {
                // SAFETY: the routine changes the two words, and only atomically.
                scope.spawn(|| (0..CALLS).for_each(|_| unsafe { routine.call([address]) }));
            }
        });
        assert_eq!(words, [4 * CALLS * 28, 0]);
    }
}
