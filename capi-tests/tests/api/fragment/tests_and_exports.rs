//! Shaders that move the depth and stencil tests, or feed them.

use super::*;

#[test]
fn early_tests_write_and_count_before_the_shader_runs() {
    let _context = context();
    use_fragment(
        "",
        "layout(early_fragment_tests) in;
        void main() { atomicAdd(words[0], 1u); gl_FragDepth = 0.0; gl_FragColor = vec4(1); discard; }",
    );
    glEnable(GL_DEPTH_TEST);
    let passed =
        samples_passed(|| assert_eq!(stored(1, || [0.5, 0.75].into_iter().for_each(cover_at)), [PIXELS]));
    assert_eq!(passed, PIXELS);
    assert_near([read_depth(3, 3)], [0.5], 1e-6);
    assert_pixel(3, 3, [0; 4]);
}

#[test]
fn the_sample_mask_is_from_before_the_tests_unless_the_shader_says_otherwise() {
    let _context = context();
    multisampled(4);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 0b0110);
    cover_at(0.25);
    glDisable(GL_SAMPLE_MASK);
    glDepthMask(false);
    for (layout, mask) in
        [("", 15), ("layout(early_fragment_tests) in;", 15), ("layout(post_depth_coverage) in;", 9)]
    {
        use_fragment(
            "ARB_post_depth_coverage",
            &format!("{layout} void main() {{ gl_FragColor = vec4(gl_SampleMaskIn[0]); }}"),
        );
        cover_at(0.5);
        // The other two samples are white.
        assert_eq!(resolved(2, 2)[0], (mask + 1) as f32 / 2.0, "{layout}");
    }
}

#[test]
fn a_conservative_depth_is_what_is_tested_and_written() {
    let _context = context();
    glEnable(GL_DEPTH_TEST);
    for (layout, change, expected) in
        [("greater", 0.25, [0.375, 0.5, 0.5]), ("less", -0.125, [0.0, 0.25, 0.4375])]
    {
        use_fragment(
            "",
            &format!(
                "layout(depth_{layout}) out float gl_FragDepth; void main() {{ gl_FragDepth = gl_FragCoord.z + {change}; }}"
            ),
        );
        let depths = [0.125, 0.375, 0.5625].map(|depth| {
            glClearDepth(0.5);
            clear_all();
            cover_at(depth);
            read_depth(1, 1)
        });
        assert_near(depths, expected, 1e-6);
    }
}

#[test]
fn an_exported_stencil_reference_is_compared_and_stored() {
    let _context = context();
    use_fragment(
        "ARB_shader_stencil_export",
        "void main() { gl_FragStencilRefARB = 256 + pixel; gl_FragColor = vec4(1); }",
    );
    glClearStencil(3);
    clear_all();
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_GREATER, 0, 0xff);
    assert_eq!(samples_passed(fill_viewport), PIXELS - 4);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    fill_viewport();
    assert_eq!([read_stencil(1, 0), read_stencil(5, 0), read_stencil(7, 7)], [3, 5, 63]);
}
