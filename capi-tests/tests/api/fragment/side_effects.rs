//! Fragment shaders that write memory run exactly once for each fragment (GL 4.6 section 7.13.1).

use super::*;

const COUNT: &str = "void main() { atomicAdd(words[0], 1u); gl_FragColor = vec4(1); }";

#[test]
fn a_shader_runs_with_nothing_to_write_to() {
    let _context = context();
    use_fragment("", COUNT);
    glColorMask(false, false, false, false);
    assert_eq!(stored(1, fill_viewport), [PIXELS]);
    new_framebuffer();
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, 5);
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_HEIGHT, 3);
    assert_eq!(stored(1, fill_viewport), [15]);
}

#[test]
fn hidden_and_failing_fragments_run_too() {
    let _context = Setup::new(64, 64).create();
    clear_all();
    use_fragment("", COUNT);
    assert_eq!(stored(1, || (0..3).for_each(|_| fill_viewport())), [3 * 64 * 64]);
    glEnable(GL_DEPTH_TEST);
    let passed = samples_passed(|| {
        assert_eq!(stored(1, || [0.25, 0.5, 0.75].into_iter().for_each(cover_at)), [3 * 64 * 64])
    });
    assert_eq!(passed, 64 * 64);
}

#[test]
fn helpers_and_discarded_invocations_store_nothing() {
    let _context = context();
    use_fragment(
        "",
        "void main() {
            float helpers = abs(dFdxFine(float(gl_HelperInvocation)));
            atomicAdd(words[0], 1u);
            atomicAdd(words[1], uint(helpers));
            if (gl_FragCoord.y < 4.0) discard;
            atomicAdd(words[2], 1u);
        }",
    );
    // The third column's neighbours are helpers.
    assert_eq!(stored(3, || cover_left_of(3.0)), [24, 8, 12]);
}

#[test]
fn the_gaps_of_a_stippled_line_are_no_fragments() {
    let _context = context();
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(1, 0x3333);
    glEnable(GL_DEPTH_TEST);
    for layout in ["", "layout(early_fragment_tests) in;"] {
        clear_all();
        use_fragment("", &format!("{layout} void main() {{ words[pixel] = 1u; }}"));
        let words = stored(8, || draw_vertices(GL_LINES, &[[-1.0, -0.875], [1.0, -0.875]]));
        assert_eq!(words, [1, 1, 0, 0, 1, 1, 0, 0]);
        assert_eq!(read_depth(2, 0), 1.0);
    }
}

#[test]
fn the_fragments_of_a_pixel_store_in_the_order_of_their_primitives() {
    let _context = context();
    use_fragment("", "void main() { words[pixel] = words[pixel] * 10u + uint(gl_PrimitiveID + 1); }");
    let words = stored(PIXELS, || draw_vertices(GL_TRIANGLES, &COVER.repeat(6)));
    assert_eq!(words, [123_456; PIXELS as usize]);
}

#[test]
fn one_thread_gives_one_order_on_every_back_end() {
    if rerun_with("TILEGL_THREADS", "1").is_some() {
        return;
    }
    rerun_with("TILEGL_BACKEND", "portable");
    let _context = context();
    use_fragment("", "void main() { words[1 + pixel] = atomicAdd(words[0], 1u); }");
    // Blocks of 4x2 pixels go by rows from the bottom, and so do the pixels in each.
    let place = |pixel: u32| (pixel / 16 * 2 + pixel % 8 / 4) * 8 + pixel / 8 % 2 * 4 + pixel % 4;
    assert_eq!(stored(1 + PIXELS, || cover_at(0.5))[1..], (0..PIXELS).map(place).collect::<Vec<_>>());
}
