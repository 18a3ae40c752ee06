//! Shared memory and barriers.

use super::*;
use fastrand::Rng;

#[test]
fn a_prefix_sum_with_barriers_in_a_loop_in_a_function() {
    let _context = context();
    for size in [1, 7, 64, 1024] {
        use_kernel(
            [size, 1, 1],
            "shared uint sums[gl_WorkGroupSize.x];
            uint scan(uint value) {
                uint i = gl_LocalInvocationIndex;
                sums[i] = value;
                for (uint reach = 1u; reach < gl_WorkGroupSize.x; reach *= 2u) {
                    barrier();
                    uint earlier = i >= reach ? sums[i - reach] : 0u;
                    barrier();
                    sums[i] += earlier;
                }
                return sums[i];
            }
            void main() { words[id] = 7u * id + scan(words[id]); }",
        );
        let expected = table(3 * size, |i| 7 * i + (i - i % size..=i).map(|j| j * j % 97).sum::<u32>());
        assert!(run([3, 1, 1], &table(3 * size, |i| i * i % 97)) == expected, "{size}");
    }
}

#[test]
fn a_tiled_matrix_product() {
    const ORDER: u32 = 32;
    let _context = context();
    for tile in [4, 8, 16] {
        use_kernel(
            [tile, tile, 1],
            "const uint T = gl_WorkGroupSize.x, N = 32u;
            shared uint left[T][T], right[T * T];
            void main() {
                uvec2 l = gl_LocalInvocationID.xy, g = gl_GlobalInvocationID.xy;
                uint sum = 0u;
                for (uint start = 0u; start < T * gl_NumWorkGroups.x; start += T) {
                    left[l.y][l.x] = words[g.y * N + start + l.x];
                    right[l.y * T + l.x] = words[(start + l.y) * N + g.x];
                    barrier();
                    for (uint k = 0u; k < T; k++) sum += left[l.y][k] * right[k * T + l.x];
                    barrier();
                }
                words[N * N + g.y * N + g.x] = sum;
            }",
        );
        let entry = |row: u32, column: u32| (row * 7 + column * column) % 23;
        let words =
            run([ORDER / tile, ORDER / tile, 1], &table(2 * ORDER * ORDER, |i| entry(i / ORDER, i % ORDER)));
        let square =
            table(ORDER * ORDER, |i| (0..ORDER).map(|k| entry(i / ORDER, k) * entry(k, i % ORDER)).sum());
        assert!(words[square.len()..] == square, "{tile}");
    }
}

#[test]
fn invocations_that_return_early_or_disagree_about_a_barrier_still_end() {
    let _context = context();
    use_kernel(
        [40, 1, 1],
        "shared uint passed[40];
        void main() {
            uint own[50];
            own[id] = id + 100u;
            if (id >= 20u) return;
            passed[id] = own[id];
            for (uint i = 0u; i < id; i++) if (i % 2u == 0u) barrier();
            barrier();
            words[id] = passed[19u - id] + own[id];
        }",
    );
    assert_eq!(run([1; 3], &[0; 40]), table(40, |i| if i < 20 { 219 } else { 0 }));
}

#[test]
fn shared_memory_starts_as_zero_and_holds_any_type() {
    let _context = context();
    use_kernel(
        [8, 1, 1],
        "struct Item { bool flag; vec3 v; mat2 m; double d; };
        shared Item items[8];
        void main() {
            uint i = gl_LocalInvocationIndex, before = uint(items[i].v.y);
            items[i] = Item(i > 3u, vec3(i), mat2(i), double(i) + 0.5);
            barrier();
            Item other = items[7u - i];
            words[id] = before + uint(other.flag) + uint(10.0 * other.v.z + 100.0 * other.m[1][1]) + uint(2000.0 * other.d);
        }",
    );
    let expected = table(800, |id| 7 - id % 8).into_iter().map(|i| u32::from(i > 3) + 2110 * i + 1000);
    assert!(run([100, 1, 1], &[0; 800]).into_iter().eq(expected));
}

fn random_block(random: &mut Rng, depth: u32, is_in_loop: bool) -> String {
    let statement = |random: &mut Rng| {
        let [a, b] = [0; 2].map(|_| format!("v{}", random.u8(..3)));
        let tested = ["id", "id / 8u", "gl_WorkGroupID.x", &a][random.usize(..4)];
        let condition = format!("({tested} + {}u) % 3u != 0u", random.u8(..3));
        let mut inner = |is_in_loop| {
            if depth == 0 { "WAIT;".into() } else { random_block(random, depth - 1, is_in_loop) }
        };
        let [first, second, repeated] = [inner(is_in_loop), inner(is_in_loop), inner(true)];
        match random.u8(..10) {
            0 => "WAIT;".into(),
            1 if is_in_loop => {
                format!("if ({condition}) {};", ["break", "continue", "return"][random.usize(..3)])
            }
            2 => format!("table[{a} % 20u] += {b};"),
            3 => format!("{a} = {b} + waited(table[{tested} % 20u]);"),
            4 | 5 => format!("if ({condition}) {{ {first} }} else {{ {second} }}"),
            6 => format!("for (uint i = 0u; i < {tested} % 4u; i++) {{ {a} += i; {repeated} }}"),
            7 => format!(
                "switch ({tested} % 3u) {{ case 0u: {first} case 1u: {a}++; break; default: {second} }}"
            ),
            _ => format!("words[id] += {a} = {a} * 3u + {b};"),
        }
    };
    (0..random.u8(1..4)).map(|_| statement(random)).collect()
}

#[test]
fn barriers_anywhere_change_nothing_for_invocations_that_share_nothing() {
    let _context = context();
    let mut random = Rng::with_seed(16);
    for _ in 0..25 {
        let code = format!(
            "uint waited(uint x) {{ WAIT; return x + 1u; }}
            void main() {{ uint v0 = id, v1 = 5u, v2 = id * id, table[20]; {} {} words[id] += v0 + v1 + v2; }}",
            random_block(&mut random, 2, false),
            random_block(&mut random, 2, false)
        );
        let [with, without] = ["barrier()", ""].map(|wait| {
            use_kernel([20, 1, 1], &code.replace("WAIT", wait));
            run([3, 1, 1], &[0; 60])
        });
        assert_eq!(with, without, "{code}");
    }
}

#[test]
fn a_subgroup_is_eight_invocations() {
    let _context = context();
    use_kernel(
        [12, 1, 1],
        "#extension GL_ARB_shader_ballot : require
        #extension GL_ARB_gpu_shader_int64 : require
        #extension GL_ARB_shader_group_vote : require
        void main() {
            if (id == 0u) return;
            words[id] = uint(ballotARB(id % 2u == 0u) & gl_SubGroupLeMaskARB) + 1000u * readFirstInvocationARB(id)
                + 100000u * uint(anyInvocationARB(id == 9u));
        }",
    );
    let expected = table(12, |id| match id {
        0 => 0,
        1..8 => (0b0101_0100 & ((2 << id) - 1)) + 1000,
        _ => (0b0101 & ((2 << (id - 8)) - 1)) + 108_000,
    });
    assert_eq!(run([1; 3], &[0; 12]), expected);
}
