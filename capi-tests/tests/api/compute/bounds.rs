//! Nothing outside a binding is read or written, whichever way an address is formed.

use super::*;

/// Offsets in a range of 40 words that make indices uniform, linear or scattered, and partly or wholly wild.
const SHIFTS: [i32; 8] = [0, -3, 30, 40, -100, 1 << 28, 1 << 30, i32::MIN];
type Index = (&'static str, fn(i32, i32) -> i32);
const INDICES: [Index; 3] = [
    ("shift", |shift, _| shift),
    ("shift + int(id)", i32::wrapping_add),
    ("shift + int(id ^ 5u)", |shift, id| shift.wrapping_add(id ^ 5)),
];

#[test]
fn a_storage_block_ends_where_its_range_does() {
    const MARGIN: usize = 64;
    let _context = context();
    for (index, index_of) in INDICES {
        for (ty, words) in [("uint", 1), ("uvec2", 2), ("uvec4", 4)] {
            let program = use_kernel(
                [16, 1, 1],
                &format!(
                    "layout(std430, binding = 1) buffer Items {{ {ty} items[]; }}; uniform int shift;
                    void main() {{
                        words[id] = uint(items[{index}]) + 1000u * uint(items.length());
                        barrier();
                        items[{index}] = {ty}(5);
                    }}"
                ),
            );
            for shift in SHIFTS {
                let mut expected =
                    [vec![999u32; MARGIN], table(40, |word| 100 + word), vec![999; MARGIN]].concat();
                let items = storage(1, &expected);
                glBindBufferRange(GL_SHADER_STORAGE_BUFFER, 1, items, 4 * MARGIN as isize, 160);
                glUniform1i(glGetUniformLocation(program, "shift"), shift);
                for (id, read) in (0..).zip(run([1; 3], &[0; 16])) {
                    let (at, count) = (index_of(shift, id) as u32 as usize, 40 / words);
                    assert_eq!(read as usize / 1000, count);
                    if at < count {
                        assert_eq!(read as usize % 1000, 100 + at * words, "{ty} {index} {shift}");
                        expected[MARGIN + at * words..][..words].fill(5);
                    } else {
                        assert!(matches!(read % 1000, 0 | 100..140), "{ty} {index} {shift} read {read}");
                    }
                }
                assert_eq!(contents(items), expected, "{ty} {index} {shift}");
            }
        }
    }
}

#[test]
fn a_wild_index_into_shared_memory_writes_nothing() {
    let _context = context();
    for (index, index_of) in INDICES {
        let program = use_kernel(
            [16, 1, 1],
            &format!(
                "shared uint before[8], items[40], after[8]; uniform int shift;
                void main() {{
                    items[{index}] = 1u;
                    barrier();
                    atomicOr(items[{index}], 2u);
                    barrier();
                    words[id] = items[{index}] + 100u * (before[id % 8u] + after[id % 8u]);
                }}"
            ),
        );
        for shift in SHIFTS {
            glUniform1i(glGetUniformLocation(program, "shift"), shift);
            let expected = table(16, |id| if (0..40).contains(&index_of(shift, id as i32)) { 3 } else { 0 });
            assert_eq!(run([1; 3], &[9; 16]), expected, "{index} {shift}");
        }
    }
}

#[test]
fn a_resource_with_nothing_bound_reads_zero_and_has_a_message() {
    let _context = context();
    glEnable(GL_DEBUG_OUTPUT);
    use_kernel(
        [8, 1, 1],
        "layout(std430, binding = 3) buffer Missing { vec4 head; uint tail[]; };
        layout(binding = 2, offset = 8) uniform atomic_uint counter;
        layout(r32ui, binding = 5) uniform uimage2D image;
        void main() {
            tail[id] = 1u; head = vec4(1); imageStore(image, ivec2(0), uvec4(1));
            words[id] = tail[id] + uint(head.w) + uint(tail.length()) + atomicCounterIncrement(counter)
                + atomicAdd(tail[0], 1u) + imageLoad(image, ivec2(0)).x + imageAtomicAdd(image, ivec2(0), 1u);
        }",
    );
    assert_eq!(run([1; 3], &[9; 8]), [0; 8]);
    let messages = take_messages();
    assert!(["Missing", "binding 2", "image unit 5"].iter().all(|it| messages.contains(it)), "{messages}");
}

#[test]
fn an_index_that_varies_picks_among_blocks() {
    let _context = context();
    use_kernel(
        [8, 1, 1],
        "layout(std430, binding = 1) buffer Block { uint slots[]; } blocks[3];
        void main() { words[id] = blocks[words[id]].slots[id]++; }",
    );
    let blocks = [1, 2, 3].map(|binding| storage(binding, &[10 * binding; 8]));
    assert_eq!(run([1; 3], &[0, 1, 2, 0, 1, 2, 77, 1])[..6], [10, 20, 30, 10, 20, 30]);
    assert_eq!(contents(blocks[2]), [30, 30, 31, 30, 30, 31, 30, 30]);
}

#[test]
fn a_spin_on_an_atomic_ends_in_any_number_of_invocations() {
    if rerun_with("TILEGL_LOOP_LIMIT", "1000").is_some() {
        return;
    }
    let _context = context();
    glEnable(GL_DEBUG_OUTPUT);
    use_kernel(
        [64, 1, 1],
        "void main() { while (atomicAdd(words[0], 0u) == 0u) barrier(); atomicAdd(words[1], 1u); }",
    );
    assert_eq!(run([8, 1, 1], &[0, 0]), [0, 512]);
    assert!(take_messages().contains("compute shader was cut"));
}

#[test]
fn a_kernel_may_loop_2_to_the_24_times() {
    let _context = context();
    use_kernel(
        [1; 3],
        "void main() { uint n = words[0], sum = 0u; for (uint i = 0u; i < n; i++) sum += 3u; words[0] = sum; }",
    );
    assert_eq!(run([1; 3], &[1 << 24]), [3 << 24]);
}
