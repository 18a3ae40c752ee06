//! Specifying images and reading them back.

use super::*;

const DXT1: u32 = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;

/// A DXT1 block of one RGB565 colour.
fn solid_block(color: u16) -> [u16; 4] {
    [color, 0, 0, 0]
}

#[test]
fn sub_image_offsets_start_inside_the_border() {
    let _context = Setup::new(1, 1).create();
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[BLACK; 4]);
    glTexSubImage1D(GL_TEXTURE_1D, 0, -1, 2, GL_RGBA, GL_UNSIGNED_BYTE, &[RED, GREEN]);
    for (offset, width) in [(-2, 1), (2, 2), (i32::MAX, i32::MAX), (0, -1)] {
        glTexSubImage1D(GL_TEXTURE_1D, 0, offset, width, GL_RGBA, GL_UNSIGNED_BYTE, &[BLUE; 2]);
        assert_error(GL_INVALID_VALUE);
    }
    assert_eq!(texels(GL_TEXTURE_1D, 0), [RED, GREEN, BLACK, BLACK]);
}

#[test]
fn cube_faces_keep_their_own_sizes_and_texels() {
    let _context = Setup::new(1, 1).create();
    let faces = [
        (GL_TEXTURE_CUBE_MAP_POSITIVE_X, 1, RED),
        (GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 2, GREEN),
        (GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 1, BLUE),
    ];
    faces.into_iter().for_each(|(face, side, color)| solid_2d(face, 0, side, color));
    for (face, side, color) in faces {
        assert_eq!(texels(face, 0), vec![color; (side * side) as usize]);
    }
    glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn refused_images_leave_the_texture_as_it_was() {
    let _context = Setup::new(1, 1).create();
    solid_2d(GL_TEXTURE_2D, 0, 1, RED);
    for (target, level, format, width, border, error) in [
        (GL_TEXTURE_3D, 0, GL_RGBA, 4, 0, GL_INVALID_ENUM),
        (GL_TEXTURE_CUBE_MAP, 0, GL_RGBA, 4, 0, GL_INVALID_ENUM),
        (GL_TEXTURE_2D, -1, GL_RGBA, 4, 0, GL_INVALID_VALUE),
        (GL_TEXTURE_2D, 14, GL_RGBA, 4, 0, GL_INVALID_VALUE),
        (GL_TEXTURE_2D, 0, GL_BGRA, 4, 0, GL_INVALID_VALUE),
        (GL_TEXTURE_2D, 0, GL_RGBA, -1, 0, GL_INVALID_VALUE),
        (GL_TEXTURE_2D, 0, GL_RGBA, i32::MAX, 0, GL_INVALID_VALUE),
        (GL_TEXTURE_2D, 0, GL_RGBA, 4, 2, GL_INVALID_VALUE),
        (GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, GL_INVALID_VALUE),
        (GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 4, 0, GL_INVALID_OPERATION),
        (GL_TEXTURE_2D, 0, GL_RGBA8UI, 4, 0, GL_INVALID_OPERATION),
        (GL_TEXTURE_RECTANGLE, 1, GL_RGBA, 4, 0, GL_INVALID_VALUE),
        (GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGBA, 2, 0, GL_INVALID_VALUE),
    ] {
        glTexImage2D(target, level, format, width, 4, border, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        assert_error(error);
    }
    assert_eq!(texels(GL_TEXTURE_2D, 0), [RED]);
}

#[test]
fn a_proxy_answers_without_an_error() {
    let _context = Setup::new(1, 1).create();
    blank_2d(GL_PROXY_TEXTURE_2D, 1, GL_RGBA16, 8192);
    assert_eq!(level_size(GL_PROXY_TEXTURE_2D, 1), [8192, 8192, 1]);
    assert_eq!(level_parameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_RED_SIZE), 16);
    blank_2d(GL_PROXY_TEXTURE_2D, 1, GL_RGBA16, 8193);
    assert_eq!([level_size(GL_PROXY_TEXTURE_2D, 1), level_size(GL_TEXTURE_2D, 1)], [[0; 3]; 2]);
}

#[test]
fn a_volume_too_large_for_memory_is_an_error() {
    let _context = Setup::new(1, 1).create();
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA32F, 2048, 2048, 2048, 0, GL_RGBA, GL_FLOAT, NULL);
    assert_error(GL_OUT_OF_MEMORY);
}

#[test]
fn copies_come_from_the_read_framebuffer() {
    let _context = Setup::new(1, 1).create();
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 1, 1, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, &[BLACK; 3]);
    let source = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, &[RED, GREEN, BLUE]);
    new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, source);
    glCopyTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_RGBA8, 0, 1, 1, 2, 0);
    assert_eq!(texels(GL_TEXTURE_1D_ARRAY, 0), [GREEN, BLUE]);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 1, 0, 2, 1, 1);
    assert_eq!(texels(GL_TEXTURE_3D, 0), [BLACK, BLUE, BLACK]);
}

#[test]
fn compressed_blocks_are_kept_and_decoded() {
    let _context = Setup::new(1, 1).create();
    let [red, green, blue] = [0xf800, 0x07e0, 0x001f].map(solid_block);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 5, 5, 0, 32, &[red; 4]);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 1, 5, DXT1, 16, &[green, blue]);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 4, 4, DXT1, 8, &blue);
    assert_error(GL_INVALID_OPERATION);
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, DXT1, 7, &blue);
    assert_error(GL_INVALID_VALUE);
    assert_eq!(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 32);
    let mut blocks = [[0u16; 4]; 4];
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, &mut blocks);
    assert_eq!(blocks, [red, green, red, blue]);
    let decoded = texels(GL_TEXTURE_2D, 0);
    assert_eq!([3, 4, 23, 24].map(|index| decoded[index]), [RED, GREEN, RED, BLUE]);
}

#[test]
fn plain_texels_are_compressed_to_blocks_that_decode_the_same() {
    let _context = Setup::new(1, 1).create();
    let ramp: Vec<[u8; 4]> = (0..32).map(|index| [index * 8, 255 - index * 3, 7, 255]).collect();
    glTexImage2D(GL_TEXTURE_2D, 0, DXT1, 8, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, &ramp);
    let mut blocks = [0u8; 16];
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, &mut blocks);
    glCompressedTexImage2D(GL_TEXTURE_2D, 1, DXT1, 8, 4, 0, 16, &blocks);
    assert_eq!(texels(GL_TEXTURE_2D, 0), texels(GL_TEXTURE_2D, 1));
    // Red spans 216 in each block, so four even steps come within 36 of it, and 5 bits lose 4 more.
    for (decoded, given) in texels(GL_TEXTURE_2D, 1).into_iter().zip(ramp) {
        assert_near(decoded.map(f32::from), given.map(f32::from), 40.0);
    }
}

#[test]
fn immutable_storage_has_every_level_and_cannot_be_respecified() {
    let _context = Setup::new(1, 1).create();
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, 8, 2, 5);
    assert_error(GL_INVALID_OPERATION);
    new_texture(GL_TEXTURE_2D_ARRAY);
    for (levels, format, error) in [
        (5, GL_RGBA8, GL_INVALID_OPERATION),
        (0, GL_RGBA8, GL_INVALID_VALUE),
        (1, GL_RGBA, GL_INVALID_ENUM),
        (3, GL_RGBA8, GL_NO_ERROR),
        (3, GL_RGBA8, GL_INVALID_OPERATION),
    ] {
        glTexStorage3D(GL_TEXTURE_2D_ARRAY, levels, format, 8, 2, 5);
        assert_error(error);
    }
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 1, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL);
    assert_error(GL_INVALID_OPERATION);
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    assert_eq!([2, 3].map(|level| level_size(GL_TEXTURE_2D_ARRAY, level)), [[2, 1, 5], [0; 3]]);
}

#[test]
fn automatic_mipmaps_follow_the_base_level() {
    let _context = Setup::new(1, 1).create();
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 1);
    solid_2d(GL_TEXTURE_2D, 0, 2, [40; 4]);
    assert_eq!(texels(GL_TEXTURE_2D, 1), [[40; 4]]);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[200u8; 4]);
    assert_eq!(texels(GL_TEXTURE_2D, 1), [[80; 4]]);
}

#[test]
fn mipmaps_keep_the_border_apart_from_the_interior() {
    let _context = Setup::new(1, 1).create();
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[RED, [20; 4], [40; 4], BLUE]);
    glGenerateMipmap(GL_TEXTURE_1D);
    assert_eq!(texels(GL_TEXTURE_1D, 1), [RED, [30; 4], BLUE]);
}

#[test]
fn a_buffer_texture_follows_the_size_of_its_buffer() {
    let _context = Setup::new(1, 1).create();
    let buffer = generate(glGenBuffers);
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_LUMINANCE8_ALPHA8, buffer);
    glBufferData(GL_TEXTURE_BUFFER, 11, NULL, GL_STATIC_DRAW);
    for unpacked in [GL_RGB8, GL_RGBA4, GL_RGBA, GL_ALPHA4, GL_R8_SNORM] {
        glTexBuffer(GL_TEXTURE_BUFFER, unpacked, buffer);
        assert_error(GL_INVALID_ENUM);
    }
    assert_eq!(level_size(GL_TEXTURE_BUFFER, 0), [5, 1, 1]);
}

#[test]
fn a_display_list_keeps_its_own_copy_of_the_texels() {
    let _context = Setup::new(1, 1).create();
    glNewList(1, GL_COMPILE);
    solid_2d(GL_TEXTURE_2D, 0, 1, GREEN);
    blank_2d(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 2);
    glEndList();
    assert_eq!([GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D].map(|target| level_size(target, 0)[0]), [0, 2]);
    glCallList(1);
    assert_eq!(texels(GL_TEXTURE_2D, 0), [GREEN]);
}

#[test]
fn compressed_mipmaps_do_not_pass_their_losses_on() {
    let _context = Setup::new(1, 1).create();
    // Each quarter is one exact block, but no block can hold all four colours, as level 1 must.
    let quarters = [RED, GREEN, BLUE, RED];
    let image: [[u8; 4]; 64] = std::array::from_fn(|index| quarters[index / 32 * 2 + index % 8 / 4]);
    glTexImage2D(GL_TEXTURE_2D, 0, DXT1, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, &image);
    glGenerateMipmap(GL_TEXTURE_2D);
    assert_near(texels(GL_TEXTURE_2D, 3)[0].map(f32::from), [128.0, 64.0, 64.0, 255.0], 4.0);
}

#[test]
fn compressed_images_report_what_they_are_like() {
    let _context = Setup::new(1, 1).create();
    blank_2d(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 4);
    assert_eq!(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_ALPHA_SIZE), 4);
    blank_2d(GL_TEXTURE_2D, 0, GL_COMPRESSED_SRGB, 4);
    assert_eq!(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT) as u32, GL_RGB);
}

#[test]
fn stencil_indices_match_no_texture() {
    let _context = Setup::new(1, 1).create();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 1, 1, 0, GL_STENCIL_INDEX, GL_INT, NULL);
    assert_error(GL_INVALID_OPERATION);
}
