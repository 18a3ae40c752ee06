//! Invocation numbers, indirect dispatch, errors, and the order of work.

use super::*;

#[test]
fn every_invocation_runs_once_and_knows_its_place() {
    let _context = context();
    let counts = [5, 2, 3];
    for size in [[1, 1, 1], [3, 1, 1], [4, 4, 2], [1, 9, 1], [16, 3, 2], [100, 1, 1], [5, 3, 2]] {
        for barrier in ["", "barrier();"] {
            use_kernel(
                size,
                &format!(
                    "uint code(uvec3 v) {{ return v.x + 1000u * v.y + 1000000u * v.z; }}
                    void main() {{
                        uvec3 all = gl_NumWorkGroups * gl_WorkGroupSize, at = gl_GlobalInvocationID;
                        uint first = 3u * ((at.z * all.y + at.y) * all.x + at.x);
                        words[first] += code(gl_WorkGroupID); {barrier}
                        words[first + 1u] += code(gl_LocalInvocationID);
                        words[first + 2u] += gl_LocalInvocationIndex + 1u;
                    }}"
                ),
            );
            let all = [0, 1, 2].map(|axis| size[axis] * counts[axis]);
            let code = |[x, y, z]: [u32; 3]| x + 1000 * y + 1_000_000 * z;
            let expected = table(3 * all.iter().product::<u32>(), |word| {
                let at = [word / 3 % all[0], word / 3 / all[0] % all[1], word / 3 / all[0] / all[1]];
                let local = [0, 1, 2].map(|axis| at[axis] % size[axis]);
                let index = (local[2] * size[1] + local[1]) * size[0] + local[0];
                [code([0, 1, 2].map(|axis| at[axis] / size[axis])), code(local), index + 1][word as usize % 3]
            });
            assert!(run(counts, &vec![0; expected.len()]) == expected, "{size:?} {barrier}");
        }
    }
}

#[test]
fn an_indirect_dispatch_takes_the_counts_that_an_earlier_one_wrote() {
    let _context = context();
    use_kernel([1; 3], "void main() { words[1] = 3u; words[2] = 2u; words[3] = 1u; words[4] = 65536u; }");
    let counts = storage(0, &[1u32; 7]);
    glDispatchCompute(1, 1, 1);
    glMemoryBarrier(GL_COMMAND_BARRIER_BIT);
    use_kernel([4, 1, 1], "void main() { atomicAdd(words[0], 1u); }");
    let total = storage(0, &[0u32]);
    glDispatchComputeIndirect(0);
    assert_error(GL_INVALID_OPERATION);
    glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, counts);
    glDispatchComputeIndirect(4);
    // Counts past the limit are undefined, and run nothing.
    glDispatchComputeIndirect(16);
    glDispatchComputeIndirect(20);
    assert_error(GL_INVALID_OPERATION);
    glDispatchComputeIndirect(2);
    assert_error(GL_INVALID_VALUE);
    glDispatchComputeIndirect(-4);
    assert_error(GL_INVALID_VALUE);
    assert_eq!(contents(total), [24]);
}

#[test]
fn bad_dispatches_and_barriers_are_errors() {
    let _context = context();
    glDispatchCompute(1, 1, 1);
    assert_error(GL_INVALID_OPERATION);
    use_kernel([1; 3], "void main() { words[0] = 1u; }");
    glDispatchCompute(1, 65536, 1);
    assert_error(GL_INVALID_VALUE);
    glMemoryBarrier(0x10);
    assert_error(GL_INVALID_VALUE);
    glMemoryBarrierByRegion(GL_COMMAND_BARRIER_BIT);
    assert_error(GL_INVALID_VALUE);
    assert_eq!(run([4, 0, 4], &[7]), [7]);
}

#[test]
fn too_much_shared_memory_fails_the_link_and_names_the_limit() {
    let _context = context();
    let limit = get_integer(GL_MAX_COMPUTE_SHARED_MEMORY_SIZE);
    let link = |bytes: i32| {
        let source = format!(
            "#version 430\nlayout(local_size_x = 1) in; shared int big[{}]; void main() {{ big[gl_WorkGroupID.x]++; }}",
            bytes / 4
        );
        link_program(attach_shaders(&[(GL_COMPUTE_SHADER, &source)]))
    };
    assert!(limit >= 32768 && link(limit).is_ok());
    let log = link(limit + 4).unwrap_err();
    assert!(log.contains("shared") && log.contains(&limit.to_string()), "{log}");
}

#[test]
fn draws_and_dispatches_see_what_each_other_wrote() {
    let _context = context();
    let block = "#version 430\nlayout(std430, binding = 0) buffer Words { uint words[]; };";
    let draw = use_program(
        &format!(
            "{block} layout(location = 0) in vec4 corner; flat out uint seen;
            void main() {{ gl_Position = corner; seen = words[256]; }}"
        ),
        &format!(
            "{block} flat in uint seen;
            void main() {{ words[int(gl_FragCoord.y) * 16 + int(gl_FragCoord.x)] += seen; }}"
        ),
    );
    let kernel = use_kernel([1; 3], "void main() { words[256] += words[255] + 1u; }");
    let buffer = storage(0, &[0u32; 257]);
    for _ in 0..4 {
        glUseProgram(kernel);
        glDispatchCompute(1, 1, 1);
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
        glUseProgram(draw);
        draw_square();
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
    }
    // The kernel's word goes 1, 3, 8, 21, and each pixel's sums those.
    assert_eq!(contents(buffer), table(257, |word| if word == 256 { 21 } else { 33 }));
}
