//! Barriers keep the indices of a phased program in step, and affine vectors are recognised.

use tilegl_jit::*;

const COUNT: usize = 5;

/// The words that `generate` leaves in a buffer that starts as 1, 2, 3, ..., on both back ends.
fn run(generate: impl FnOnce(Scalar, Scalar)) -> [u32; COUNT] {
    let phased = build_phased(8, COUNT, |[data, _, _], index| generate(data, index));
    let [first, second] = [Backend::Jit, Backend::Portable].map(|backend| {
        let mut words: [u32; COUNT] = std::array::from_fn(|index| index as u32 + 1);
        let mut scratch = vec![0xa5u8; phased.scratch_bytes];
        let params = [words.as_mut_ptr() as usize, 0, 0, scratch.as_mut_ptr() as usize];
        // SAFETY: the programs touch only the words, and the scratch memory is as long as asked for.
        unsafe { phased.program.compile(backend, "phased").call(params) };
        words
    });
    assert_eq!(first, second);
    first
}

/// Each index takes the word of the next.
fn rotate(data: Scalar, index: Scalar) {
    let next = index.eq(COUNT - 1).select(0, index + 1);
    let word = (data + next * 4).mutable().broadcast_i32(0);
    barrier();
    (data + index * 4).store_u32(0, word.first_lane());
    barrier();
}

fn times(count: Scalar, body: impl FnOnce()) {
    let done = Var::new(Scalar::constant(0));
    repeat(|| {
        break_if(done.get().ge(count));
        body();
        done.set(done.get() + 1);
    });
}

#[test]
fn barriers_hold_in_nested_loops_and_branches() {
    assert_eq!(run(rotate), [2, 3, 4, 5, 1]);
    let nested = |data: Scalar, index| {
        times(2.into(), || times(3.into(), || rotate(data, index)));
        if_else(data.ne(0), || rotate(data, index), barrier);
    };
    assert_eq!(run(nested), [3, 4, 5, 1, 2]);
}

#[test]
fn indices_that_disagree_keep_their_own_values_and_arrays() {
    let words = run(|data, index| {
        let (array, [a, b]) = (LocalArray::new(2), [1, 100].map(|start| Var::new(I32::splat(start))));
        array.store(1, index.splat() * 1000);
        times(index, || {
            when(index.ne(2), barrier);
            let swapped = (b.get(), a.get() + 1);
            a.set(swapped.0);
            b.set(swapped.1);
        });
        (data + index * 4).store_u32(0, (a.get() + array.load::<I32>(1)).first_lane());
    });
    assert_eq!(words, [1, 1100, 2002, 3101, 4003]);
}

#[test]
fn sums_and_constant_multiples_of_the_lane_are_affine() {
    build(16, |[x]| {
        let shape = |vector: I32| vector.affine().map(|affine| (affine.constant, affine.stride));
        let linear = x.splat() + lane_index();
        assert_eq!(shape((linear + 3) * 12 - lane_index()), Some((36, 11)));
        assert_eq!(shape(x.splat() >> 2), Some((0, 0)));
        assert_eq!(shape(linear * x.splat()), None);
        assert_eq!(shape(lane_index() & 7), None);
    });
}
