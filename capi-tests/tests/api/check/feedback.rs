//! Draws that sample the texels that they draw.

use super::*;

fn sample(code: &str) {
    shade(&format!(
        "uniform sampler2D s; void main() {{ ivec2 own = ivec2(gl_FragCoord.xy);\ncolor = {code}; }}"
    ));
}

#[test]
fn only_texels_that_are_being_drawn_make_a_feedback_loop() {
    checked(|| {
        let target = texture(GL_RGBA8, 2, true);
        new_framebuffer();
        attach_texture(GL_COLOR_ATTACHMENT0, target);
        sample("textureLod(s, (gl_FragCoord.xy + vec2(1, 0)) / 8.0, 0.0)");
        assert_found(
            "feedback",
            "`s' is sampled at texel (1, 7)",
            json!({ "position": "0:3(9)", "pixel": [0, 0], "count": 64 }),
        );
        sample("texelFetch(s, own, 0)");
        assert_found("feedback", "which is being drawn", json!({}));
        assert_all_silent(
            sample,
            &[
                "texelFetch(s, own / 2, 1)",
                "textureLod(s, vec2(0.5), 1.0)",
                "zero > 0.0 ? texelFetch(s, own, 0) : vec4(1)",
            ],
        );

        glTextureBarrier();
        sample("texelFetch(s, own, 0)");
        assert_silent();
        sample("texelFetch(s, own, 0)");
        assert_found("feedback", "which is being drawn", json!({}));
        glTextureBarrier();
        glViewport(0, 0, 4, 8);
        sample("texelFetch(s, own + ivec2(4, 0), 0)");
        assert_silent();
        glColorMask(false, false, false, false);
        sample("texelFetch(s, ivec2(0), 0); if (color.r > 2.0) discard");
    });
}
