//! The sampler state and the kinds of texture that came after OpenGL 3.3.

use super::*;

#[test]
fn a_reduction_takes_the_extreme_of_the_texels_that_have_weight() {
    let _context = Setup::new(1, 1).create();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, 2, 2, 0, GL_RED, GL_FLOAT, &[3.0f32, 5.0, 1.0, 9.0]);
    glTexImage2D(GL_TEXTURE_2D, 1, GL_R32F, 1, 1, 0, GL_RED, GL_FLOAT, &[4.0f32]);
    set_filters(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
    let lookup = Lookup::new("sampler2D", "textureLod(image, p.xy, p.z).rrrr");
    let inputs = [[0.4, 0.4, 0.0, 0.0], [0.4, 0.25, 0.0, 0.0], [0.25, 0.25, 0.5, 0.0], [0.4, 0.4, 1.0, 0.0]];
    for (mode, expected) in [(GL_MIN, [1.0, 3.0, 3.0, 4.0]), (GL_MAX, [9.0, 5.0, 4.0, 4.0])] {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_REDUCTION_MODE_ARB, mode);
        assert_eq!(lookup.run(&inputs), expected.map(|it| [it; 4]));
    }
}

#[test]
fn skipping_srgb_decoding_leaves_texel_fetches_alone() {
    let _context = Setup::new(1, 1).create();
    for format in [GL_SRGB8_ALPHA8, GL_SR8_EXT] {
        glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &[188u8; 4]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
        let lookup =
            Lookup::new("sampler2D", "texture(image, p.xy).r, texelFetch(image, ivec2(0), 0).r, 0, 0");
        assert_near(lookup.at([0.5; 4]), [188.0 / 255.0, 0.503, 0.0, 0.0], 0.002);
    }
}

#[test]
fn a_depth_stencil_texture_gives_either_half() {
    let _context = Setup::new(1, 1).create();
    for format in [GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8] {
        glTexImage2D(
            GL_TEXTURE_2D,
            0,
            format,
            1,
            1,
            0,
            GL_DEPTH_STENCIL,
            GL_UNSIGNED_INT_24_8,
            &[0xffff_ff2au32],
        );
        set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX);
        assert_eq!(Lookup::new("usampler2D", "texture(image, p.xy)").at([0.5; 4]), [42.0, 0.0, 0.0, 1.0]);
        glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_DEPTH_COMPONENT);
        assert_eq!(Lookup::new("sampler2D", "texture(image, p.xy)").at([0.5; 4])[0], 1.0);
    }
}

#[test]
fn only_fixed_point_depths_clamp_their_border() {
    let _context = Setup::new(1, 1).create();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, &[2.5; 4]);
    set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
    let lookup = Lookup::new("sampler2D", "texture(image, p.xy)");
    for (format, expected) in [(GL_DEPTH_COMPONENT24, 1.0), (GL_DEPTH_COMPONENT32F, 2.5)] {
        glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &[0.0f32]);
        assert_eq!(lookup.at([-1.0, 0.5, 0.0, 0.0])[0], expected);
    }
}

#[test]
fn a_cube_map_array_filters_across_the_faces_of_one_cube() {
    let _context = Setup::new(1, 1).create();
    let layers: Vec<f32> = (0..12u8).map(f32::from).collect();
    glTexImage3D(GL_TEXTURE_CUBE_MAP_ARRAY, 0, GL_R32F, 1, 1, 12, 0, GL_RED, GL_FLOAT, &layers);
    set_filters(GL_TEXTURE_CUBE_MAP_ARRAY, GL_LINEAR, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_CUBE_MAP_SEAMLESS, 1);
    let lookup = Lookup::new("samplerCubeArray", "texture(image, p).r, textureSize(image, 0)");
    let inputs = [[0.0, -1.0, 0.0, 0.4], [0.0, -1.0, 0.0, 7.0], [1.0, 0.0, 1.0, 1.0]];
    assert_eq!(lookup.run(&inputs), [3.0, 9.0, (6.0 + 10.0) / 2.0].map(|red| [red, 1.0, 1.0, 2.0]));
}

#[test]
fn a_buffer_texture_reads_three_components_from_its_range() {
    let _context = Setup::new(1, 1).create();
    let buffer = new_buffer(GL_TEXTURE_BUFFER, &Vec::from_iter((0..16u8).map(f32::from)));
    glTexBufferRange(GL_TEXTURE_BUFFER, GL_RGB32F, buffer, 4, 28);
    assert_error(GL_INVALID_VALUE);
    glTexBufferRange(GL_TEXTURE_BUFFER, GL_RGB32F, buffer, 16, 28);
    let lookup = Lookup::new("samplerBuffer", "texelFetch(image, int(p.x)).rgb, textureSize(image)");
    assert_eq!(lookup.run(&[[1.0; 4], [2.0; 4]]), [[7.0, 8.0, 9.0, 2.0], [0.0, 0.0, 0.0, 2.0]]);
}
