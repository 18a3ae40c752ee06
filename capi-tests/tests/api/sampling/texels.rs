//! What texels read as: formats, swizzles, comparisons, layers and fetches.

use super::*;

#[test]
fn srgb_is_decoded_before_it_is_filtered() {
    let _context = Setup::new(1, 1).create();
    glTexImage1D(
        GL_TEXTURE_1D,
        0,
        GL_SRGB8_ALPHA8,
        2,
        0,
        GL_RGBA,
        GL_UNSIGNED_BYTE,
        &[[0u8, 188, 10, 0], [255, 188, 10, 255]],
    );
    set_filters(GL_TEXTURE_1D, GL_LINEAR, GL_LINEAR);
    let color = Lookup::new("sampler1D", "texture(image, p.x)").at([0.5; 4]);
    assert_near(color, [0.5, 0.502_886, 0.003_035, 0.5], 3e-4);
}

#[test]
fn the_border_color_is_clamped_and_swizzled_like_a_texel() {
    let _context = Setup::new(1, 1).create();
    set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
    set_wrap(GL_TEXTURE_2D, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, &[-2.0, 3.0, 0.5, 0.2]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_B, GL_ALPHA);
    let lookup = Lookup::new("sampler2D", "texture(image, p.xy)");
    for (format, expected) in [
        (GL_RGBA8, [0.0, 1.0, 0.2, 0.2]),
        (GL_RG8_SNORM, [-1.0, 1.0, 1.0, 1.0]),
        (GL_ALPHA8, [0.0, 0.0, 0.2, 0.2]),
        (GL_RGB9_E5, [0.0, 3.0, 1.0, 1.0]),
        (GL_INTENSITY32F_ARB, [-2.0; 4]),
    ] {
        blank_2d(GL_TEXTURE_2D, 0, format, 1);
        assert_near(lookup.at([2.0; 4]), expected, 1e-6);
    }
}

#[test]
fn integers_keep_their_sign_and_gain_an_integer_one() {
    let _context = Setup::new(1, 1).create();
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RG16I, 1, 0, GL_RG_INTEGER, GL_SHORT, &[-300i16, 7]);
    set_filters(GL_TEXTURE_1D, GL_NEAREST, GL_NEAREST);
    set_wrap(GL_TEXTURE_1D, GL_CLAMP_TO_BORDER);
    glTexParameterIiv(GL_TEXTURE_1D, GL_TEXTURE_BORDER_COLOR, &[-70_000, 5, 6, 7]);
    let results = Lookup::new("isampler1D", "texture(image, p.x)").run(&[[0.5; 4], [1.5; 4]]);
    assert_eq!(results, [[-300.0, 7.0, 0.0, 1.0], [-32768.0, 5.0, 0.0, 1.0]]);
}

#[test]
fn depths_are_compared_before_they_are_filtered() {
    let _context = Setup::new(1, 1).create();
    set_filters(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    let lookup = Lookup::new("sampler2DShadow", "texture(image, p.xyz)");
    for (format, beyond_one) in
        [(GL_DEPTH_COMPONENT16, 0.25), (GL_DEPTH_COMPONENT24, 0.25), (GL_DEPTH_COMPONENT32F, 0.0)]
    {
        glTexImage2D(
            GL_TEXTURE_2D,
            0,
            format,
            2,
            2,
            0,
            GL_DEPTH_COMPONENT,
            GL_FLOAT,
            &[0.2f32, 0.4, 0.6, 1.0],
        );
        for (func, reference, expected) in [
            (GL_LEQUAL, 0.3, 0.75),
            (GL_GREATER, 0.3, 0.25),
            (GL_EQUAL, 0.4, 0.25),
            (GL_LEQUAL, 2.0, beyond_one),
        ] {
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, func);
            assert_eq!(lookup.at([0.5, 0.5, reference, 0.0]), [expected; 4], "{format:#x}, {func:#x}");
        }
    }
}

#[test]
fn layers_are_rounded_and_clamped_but_never_blended() {
    let _context = Setup::new(1, 1).create();
    glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_R32F, 1, 3, 0, GL_RED, GL_FLOAT, &[5f32, 6.0, 7.0]);
    set_filters(GL_TEXTURE_1D_ARRAY, GL_LINEAR, GL_LINEAR);
    let lookup = Lookup::new("sampler1DArray", "texture(image, p.xy).r, textureSize(image, 0), 0");
    let results = lookup.run(&[-4.0, 0.4, 0.6, 9.0].map(|layer| [layer; 4]));
    assert_eq!(results, [5.0, 5.0, 6.0, 7.0].map(|red| [red, 1.0, 3.0, 0.0]));
}

#[test]
fn rectangles_count_in_texels() {
    let _context = Setup::new(1, 1).create();
    glTexImage2D(
        GL_TEXTURE_RECTANGLE,
        0,
        GL_R32F,
        3,
        2,
        0,
        GL_RED,
        GL_FLOAT,
        &[0f32, 1.0, 2.0, 10.0, 11.0, 12.0],
    );
    let lookup = Lookup::new(
        "sampler2DRect",
        "texture(image, p.xy).r, textureOffset(image, p.xy, ivec2(1, -1)).r, 0, 0",
    );
    assert_eq!(lookup.at([1.25, 1.0, 0.0, 0.0]), [5.75, 1.75, 0.0, 0.0]);
}

#[test]
fn fetches_take_a_level_for_each_pixel_and_give_zero_outside() {
    let _context = Setup::new(1, 1).create();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, 3, 2, 0, GL_RED, GL_FLOAT, &[1f32, 2.0, 3.0, 4.0, 5.0, 6.0]);
    glTexImage2D(GL_TEXTURE_2D, 1, GL_R32F, 1, 1, 0, GL_RED, GL_FLOAT, &[7f32]);
    let lookup = Lookup::new("sampler2D", "texelFetch(image, ivec2(p.xy), int(p.z)).r");
    let cases = [
        [2, 1, 0, 6],
        [0, 0, 1, 7],
        [1, 0, 1, 0],
        [-1, 0, 0, 0],
        [0, 1 << 30, 0, 0],
        [0, 0, 2, 0],
        [0, 0, -1, 0],
    ];
    let cases = cases.map(|case| case.map(|number| number as f32));
    assert_eq!(lookup.run(&cases), cases.map(|case| [case[3]; 4]));
}

/// Texels that lie side by side are loaded together.
#[test]
fn an_image_at_its_own_size_reads_as_it_is_stored() {
    let _context = Setup::new(1, 1).create();
    let bytes: Vec<u8> = (0..=255).collect();
    set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
    let lookup = Lookup::new("usampler2D", "texelFetch(image, ivec2(p.xy), 0)");
    for (format, channels) in [(GL_R8UI, 1), (GL_RG8UI, 2), (GL_RGBA8UI, 4), (GL_RG32UI, 2), (GL_RGBA16UI, 4)]
    {
        glTexImage2D(GL_TEXTURE_2D, 0, format, 16, 4, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, &bytes[..]);
        for start in [0, 3, 8] {
            let places: Vec<[usize; 2]> = (0..4 * WIDTH).map(|n| [start + n % WIDTH, n / WIDTH]).collect();
            let inputs: Vec<Vec4> = places.iter().map(|&[x, y]| [x as f32, y as f32, 0.0, 0.0]).collect();
            let stored = |&[x, y]: &[usize; 2]| {
                [0, 1, 2, 3].map(
                    |channel| if channel < channels { 64 * y + 4 * x + channel } else { channel / 3 } as f32,
                )
            };
            assert_eq!(lookup.run(&inputs), places.iter().map(stored).collect::<Vec<_>>(), "{format:#x}");
        }
    }
}

#[test]
fn srgb_that_is_sampled_and_drawn_comes_back_the_same() {
    let _context = Setup::new(16, 16).create();
    let colors: Vec<[u8; 4]> = (0..=255).map(|value| [value, 255 - value, value / 2, value]).collect();
    let target = new_texture(GL_TEXTURE_2D);
    blank_2d(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, 16);
    new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, target);
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, &colors[..]);
    set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
    let copy =
        "uniform sampler2D image; void main() { gl_FragColor = texture2D(image, gl_FragCoord.xy / 16.0); }";
    use_shaders(&[(GL_FRAGMENT_SHADER, copy)]);
    glEnable(GL_FRAMEBUFFER_SRGB);
    fill_viewport();
    glBindTexture(GL_TEXTURE_2D, target);
    assert_eq!(texels(GL_TEXTURE_2D, 0), colors);
}

#[test]
fn buffer_textures_end_with_their_buffer() {
    let _context = Setup::new(1, 1).create();
    glTexBuffer(GL_TEXTURE_BUFFER, GL_R8UI, new_buffer(GL_TEXTURE_BUFFER, &[4u8, 5, 6]));
    let lookup = Lookup::new("usamplerBuffer", "texelFetch(image, int(p.x)).ra, textureSize(image), 0");
    assert_eq!(lookup.run(&[[2.0; 4], [3.0; 4]]), [[6.0, 1.0, 3.0, 0.0], [0.0, 1.0, 3.0, 0.0]]);
}

#[test]
fn each_sample_of_each_layer_is_fetched_apart() {
    let _context = Setup::new(1, 1).create();
    let texture = new_texture(GL_TEXTURE_2D_MULTISAMPLE_ARRAY);
    glTexImage3DMultisample(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 4, GL_RGBA8, 1, 1, 2, true);
    new_framebuffer();
    for layer in 0..2 {
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, layer);
        clear_to(BLACK);
    }
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 1 << 2);
    fill_viewport();
    glDisable(GL_SAMPLE_MASK);
    let lookup = Lookup::new("sampler2DMSArray", "texelFetch(image, ivec3(0, 0, p.x), int(p.y)).r");
    let inputs: Vec<Vec4> = (0..8).map(|index| [(index / 4) as f32, (index % 4) as f32, 0.0, 0.0]).collect();
    assert_eq!(lookup.run(&inputs), [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0].map(|red| [red; 4]));
}
