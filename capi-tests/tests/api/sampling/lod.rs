//! The choice of levels.

use super::*;

/// Binds a 64x64 trilinear texture whose red is the number of the level.
fn numbered_levels() {
    for level in 0..7 {
        let side = 64 >> level;
        glTexImage2D(
            GL_TEXTURE_2D,
            level,
            GL_R32F,
            side,
            side,
            0,
            GL_RED,
            GL_FLOAT,
            &[level as f32; 64 * 64],
        );
    }
    set_filters(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
}

#[track_caller]
fn assert_level(lookup: &Lookup, input: Vec4, expected: f32) {
    lookup.run(&[input; 16]).into_iter().for_each(|color| assert_near([color[0]], [expected], 0.01));
}

#[test]
fn the_longer_derivative_chooses_the_level() {
    let _context = Setup::new(1, 1).create();
    numbered_levels();
    for expression in [
        "texture(image, (p.xy * gl_FragCoord.x + p.zw * gl_FragCoord.y) / 64.0)",
        "textureGrad(image, vec2(0.5), p.xy / 64.0, p.zw / 64.0)",
    ] {
        let lookup = Lookup::new("sampler2D", expression);
        for texels in [
            [0.0; 4],
            [1.0, 0.0, 0.0, 1.0],
            [3.0, -4.0, 1.0, 1.0],
            [2.0, 0.0, -5.0, 12.0],
            [0.0, 900.0, 0.0, 0.0f32],
        ] {
            let longer = texels[0].hypot(texels[1]).max(texels[2].hypot(texels[3]));
            assert_level(&lookup, texels, longer.log2().clamp(0.0, 6.0));
        }
    }
}

#[test]
fn biases_add_up_before_the_limits_apply() {
    let _context = Setup::new(1, 1).create();
    numbered_levels();
    let lookup = Lookup::new("sampler2D", "texture(image, gl_FragCoord.xy / 32.0, p.x)");
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 0.5);
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 0.25);
    assert_level(&lookup, [2.0; 4], 3.75);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 1.5);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 3.25);
    assert_level(&lookup, [2.0; 4], 3.25);
    assert_level(&lookup, [-9.0; 4], 1.5);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 2);
    assert_level(&lookup, [-9.0; 4], 3.5);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 3);
    assert_level(&lookup, [2.0; 4], 3.0);
}

#[test]
fn anisotropy_trades_levels_for_probes() {
    let _context = Setup::new(1, 1).create();
    numbered_levels();
    let lookup =
        Lookup::new("sampler2D", "textureGrad(image, p.zw / 64.0, vec2(p.x / 64.0, 0), vec2(0, p.y / 64.0))");
    for (limit, level) in [(1.0, 4.0), (2.0, 3.0), (4.0, 2.0), (16.0, 1.0)] {
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, limit);
        assert_level(&lookup, [2.0, 16.0, 0.0, 0.0], level);
    }
    // Four probes along a row of the base level cover one bright column, and those along the column only it.
    let column: Vec<f32> = (0..64 * 64).map(|index| f32::from(index % 64 == 9)).collect();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, 64, 64, 0, GL_RED, GL_FLOAT, &column);
    let results = lookup.run(&[[4.0, 1.0, 8.0, 8.0], [1.0, 4.0, 9.5, 8.0]]);
    assert_near([results[0][0], results[1][0]], [0.25, 1.0], 1e-4);
}

#[test]
fn a_vertex_shader_samples_the_level_that_it_names() {
    let _context = Setup::new(1, 1).create();
    numbered_levels();
    let lookup = Lookup::link(
        "layout(location = 0) in vec4 corner; uniform sampler2D image; out vec4 levels;
        void main() {
            gl_Position = corner;
            levels = vec4(textureLod(image, corner.xy, 3.0 + 2.0 * corner.x).r, texture(image, corner.xy).r, 0, 0);
        }",
        "in vec4 levels; out vec4 color; void main() { color = levels; }",
    );
    for (x, color) in lookup.run(&[[0.0; 4]; WIDTH]).into_iter().enumerate() {
        assert_near(color, [1.25 + 0.5 * x as f32, 0.0, 0.0, 0.0], 1e-4);
    }
}
