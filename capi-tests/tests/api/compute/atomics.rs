//! Atomic functions and counters.

use super::*;

#[test]
fn every_operation_counts_each_invocation_once() {
    let _context = context();
    use_kernel(
        [50, 1, 1],
        "#extension GL_NV_shader_atomic_float : require
        layout(std430, binding = 1) buffer Others { int least; float sum; };
        void main() {
            atomicAdd(words[0], id); atomicMax(words[1], id << 21); atomicMin(words[2], id + 5u);
            atomicOr(words[3], 1u << id % 20u); atomicAnd(words[4], ~(1u << id % 20u)); atomicXor(words[5], id);
            atomicMin(least, 7 - int(id)); atomicAdd(sum, 0.5);
            uint seen = 0u, expected;
            do seen = atomicCompSwap(words[6], expected = seen, seen + 2u); while (seen != expected);
        }",
    );
    let others = storage(1, &[0u32; 2]);
    let xor = (0..2000).fold(0, |all, id| all ^ id);
    let expected = [1999 * 1000, 1999 << 21, 5, 0xf_ffff, 0xfff0_0000, xor, 4000];
    assert_eq!(run([40, 1, 1], &[0, 0, !0, 0, !0, 0, 0]), expected);
    assert_eq!(contents(others), [-1992i32 as u32, 1000f32.to_bits()]);
}

#[test]
fn float_atomics_compare_values_and_not_bits() {
    let _context = context();
    use_kernel(
        [1; 3],
        "#extension GL_INTEL_shader_atomic_float_minmax : require
        layout(std430, binding = 1) buffer Floats { float nan, zero, other_nan, two; };
        void main() { atomicMax(two, nan); atomicCompSwap(zero, 0.0, 5.0); atomicCompSwap(nan, nan, 5.0); atomicMin(other_nan, 3.0); }",
    );
    let floats = storage(1, &[f32::NAN, -0.0, f32::NAN, 2.0]);
    glDispatchCompute(1, 1, 1);
    assert_eq!(contents(floats), [f32::NAN, 5.0, 3.0, 2.0].map(f32::to_bits));
}

/// Each invocation notes its number at the place that a counter gives it.
fn order_of_arrival() -> Vec<u32> {
    use_kernel(
        [20, 1, 1],
        "layout(binding = 1, offset = 4) uniform atomic_uint counters[2];
        void main() {
            words[atomicCounterIncrement(counters[1])] = id; barrier();
            if (id % 3u == 0u) words[atomicCounterIncrement(counters[1])] = id;
        }",
    );
    let counters = new_buffer(GL_ATOMIC_COUNTER_BUFFER, &[0u32; 3]);
    glBindBufferBase(GL_ATOMIC_COUNTER_BUFFER, 1, counters);
    let order = run([150, 1, 1], &[0; 4000]);
    assert_eq!(contents(counters), [0, 0, 4000]);
    order
}

fn order_on_one_thread() -> Vec<u32> {
    let workgroup = |first: u32| (first..first + 20).chain((first..first + 20).filter(|id| id % 3 == 0));
    (0..3000).step_by(20).flat_map(workgroup).collect()
}

#[test]
fn a_counter_gives_each_place_once_on_many_threads() {
    if rerun_with("TILEGL_THREADS", "5").is_some() {
        return;
    }
    let _context = context();
    let [mut found, mut expected] = [order_of_arrival(), order_on_one_thread()];
    found.sort_unstable();
    expected.sort_unstable();
    assert!(found == expected);
}

#[test]
fn one_thread_has_one_order_on_both_back_ends() {
    if rerun_with("TILEGL_THREADS", "1").is_some() {
        return;
    }
    rerun_with("TILEGL_BACKEND", "portable");
    let _context = context();
    assert!(order_of_arrival() == order_on_one_thread());
}

#[test]
fn helper_and_discarded_pixels_write_nothing() {
    let _context = context();
    use_program(
        "#version 430\nlayout(location = 0) in vec4 corner; void main() { gl_Position = corner; }",
        "#version 430
        layout(std430, binding = 0) buffer Words { uint words[]; }; out vec4 colour;
        void main() {
            atomicAdd(words[0], uint(dFdx(gl_FragCoord.x)));
            if (gl_FragCoord.x < 3.0) discard;
            atomicAdd(words[1], 1u);
            colour = vec4(1);
        }",
    );
    let buffer = storage(0, &[0u32; 2]);
    glViewport(1, 1, 5, 3);
    draw_square();
    assert_eq!(contents(buffer), [15, 9]);
}
