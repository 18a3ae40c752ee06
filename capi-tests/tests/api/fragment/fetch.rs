//! Shaders that read the framebuffer.

use super::*;

const FETCH: &str = "EXT_shader_framebuffer_fetch";

#[test]
fn a_fragment_reads_what_the_one_before_wrote_and_keeps_what_it_leaves() {
    let _context = context();
    for (extension, layout) in
        [(FETCH, ""), ("EXT_shader_framebuffer_fetch_non_coherent", "layout(noncoherent)")]
    {
        clear_to([1, 2, 3, 4]);
        use_fragment(extension, &format!("{layout} inout vec4 color; void main() {{ color.r *= 2.0; }}"));
        draw_vertices(GL_TRIANGLES, &COVER.repeat(5));
        glFramebufferFetchBarrierEXT();
        fill_viewport();
        assert_rect(0, 0, SIDE, SIDE, [64, 2, 3, 4]);
    }
    assert!(get_integer(GL_FRAGMENT_SHADER_DISCARDS_SAMPLES_EXT) == 1);
}

#[test]
fn each_buffer_is_read_in_its_own_format_even_if_it_is_masked() {
    let _context = context();
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, SIDE, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RG16I, SIDE, 0);
    glDrawBuffers(2, &[GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1]);
    glClearBufferiv(GL_COLOR, 1, &[-7, 300, 9, 9]);
    glColorMaski(1, false, false, false, false);
    use_fragment(
        FETCH,
        "layout(location = 0) out vec4 copy; layout(location = 1) inout ivec4 original; void main() { copy = vec4(original); }",
    );
    fill_viewport();
    assert_eq!(read_float_pixel(2, 2), [-7.0, 300.0, 0.0, 1.0]);
}

#[test]
fn each_sample_is_fetched_by_itself() {
    let _context = context();
    multisampled(8);
    use_fragment("", "void main() { gl_FragColor = vec4(gl_SampleID); }");
    fill_viewport();
    let code = format!(
        "#version 120\n#extension GL_{FETCH} : require\nvoid main() {{ gl_FragColor = gl_LastFragData[0] * gl_LastFragData[0]; }}"
    );
    use_shaders(&[(GL_FRAGMENT_SHADER, &code)]);
    fill_viewport();
    assert_eq!(resolved(3, 4), [140.0 / 8.0; 4]);
}

#[test]
fn depth_and_stencil_are_read_before_the_fragments_own_tests() {
    let _context = context();
    multisampled(0);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    use_fragment(
        "ARM_shader_framebuffer_fetch_depth_stencil",
        "void main() { gl_FragColor = vec4(gl_LastFragDepthARM, gl_LastFragStencilARM, 0, 0); }",
    );
    [0.75, 0.5, 0.25].into_iter().for_each(cover_at);
    assert_near(read_float_pixel(1, 6), [0.5, 2.0, 0.0, 0.0], 1e-6);
}

#[test]
fn a_texture_barrier_shows_a_draw_the_one_before() {
    let _context = context();
    let texture = new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, SIDE, SIDE);
    new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, texture);
    clear_to([1, 2, 3, 4]);
    use_fragment(
        "",
        "uniform sampler2D own; void main() { gl_FragColor = 2.0 * texelFetch(own, ivec2(gl_FragCoord.xy), 0); }",
    );
    for _ in 0..3 {
        glTextureBarrier();
        fill_viewport();
    }
    assert_rect(0, 0, SIDE, SIDE, [8, 16, 24, 32]);
}
