//! Direct state access, multi-bind, format queries and the newer compressed formats.

use super::*;

#[test]
fn a_named_cube_map_takes_its_faces_as_layers() {
    let _context = Setup::new(1, 1).create();
    let cube = generate(|n, names| glCreateTextures(GL_TEXTURE_CUBE_MAP, n, names));
    glTextureStorage2D(cube, 1, GL_RGBA8, 1, 1);
    glTextureSubImage3D(cube, 0, 0, 0, 2, 1, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, &[RED, GREEN]);
    assert_eq!(get_enum(GL_TEXTURE_BINDING_CUBE_MAP), 0);
    let mut faces = [[9u8; 4]; 6];
    assert_errors! {
        GL_INVALID_OPERATION: glGetTextureImage(cube, 0, GL_RGBA, GL_UNSIGNED_BYTE, 23, &mut faces),
            glTextureSubImage2D(cube, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &RED),
            glTextureParameteri(generate(glGenTextures), GL_TEXTURE_MAX_LEVEL, 1);
        GL_NO_ERROR: glGetTextureImage(cube, 0, GL_RGBA, GL_UNSIGNED_BYTE, 24, &mut faces);
    }
    assert_eq!(faces, [[0; 4], [0; 4], RED, GREEN, [0; 4], [0; 4]]);
}

#[test]
fn the_older_extension_makes_textures_and_reaches_other_units() {
    let _context = Setup::new(1, 1).create();
    glTextureImage2DEXT(7, GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &RED);
    glBindMultiTextureEXT(GL_TEXTURE3, GL_TEXTURE_2D, 7);
    let list = new_list(|| {
        glMultiTexSubImage2DEXT(GL_TEXTURE3, GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &BLUE)
    });
    assert_eq!([GL_ACTIVE_TEXTURE, GL_TEXTURE_BINDING_2D].map(get_enum), [GL_TEXTURE0, 0]);
    glBindTexture(GL_TEXTURE_2D, 7);
    assert_eq!(texels(GL_TEXTURE_2D, 0), [RED]);
    glCallList(list);
    assert_eq!(texels(GL_TEXTURE_2D, 0), [BLUE]);
}

#[test]
fn a_bad_name_does_not_stop_a_multiple_binding() {
    let _context = Setup::new(1, 1).create();
    let [flat, volume] = [GL_TEXTURE_2D, GL_TEXTURE_3D].map(new_texture);
    glBindTextures(0, 3, &[0, 999, volume]);
    assert_error(GL_INVALID_OPERATION);
    assert_ne!(get_enum(GL_TEXTURE_BINDING_2D), flat);
    glActiveTexture(GL_TEXTURE2);
    assert_eq!(get_enum(GL_TEXTURE_BINDING_3D), volume);
}

#[test]
fn format_queries_describe_what_works() {
    let _context = Setup::new(1, 1).create();
    let ask =
        |target, format, pname| query_one(|out| glGetInternalformativ(target, format, pname, 1, out)) as u32;
    for (target, format, pname, expected) in [
        (GL_TEXTURE_3D, GL_DEPTH_COMPONENT16, GL_INTERNALFORMAT_SUPPORTED, GL_FALSE),
        (GL_TEXTURE_2D, GL_RGB9_E5, GL_FRAMEBUFFER_RENDERABLE, GL_NONE),
        (GL_TEXTURE_2D, GL_RGB9_E5, GL_VIEW_COMPATIBILITY_CLASS, GL_VIEW_CLASS_32_BITS),
        (GL_TEXTURE_2D, GL_RG16UI, GL_FILTER, GL_NONE),
        (GL_TEXTURE_2D, GL_RG16UI, GL_IMAGE_COMPATIBILITY_CLASS, GL_IMAGE_CLASS_2_X_16),
        (GL_TEXTURE_2D, GL_COMPRESSED_RGBA_ASTC_10x6_KHR, GL_TEXTURE_COMPRESSED_BLOCK_HEIGHT, 6),
        (GL_RENDERBUFFER, GL_R16F, GL_READ_PIXELS_TYPE, GL_HALF_FLOAT),
    ] {
        assert_eq!(ask(target, format, pname), expected, "{pname:#x} of {format:#x}");
    }
    assert_no_error();
}

/// An ASTC block of one colour: the void-extent mode with no extent, and then 16 bits for each channel.
fn constant_astc(color: [u8; 4]) -> [u16; 8] {
    let [red, green, blue, alpha] = color.map(|channel| u16::from(channel) * 257);
    [0xfdfc, 0xffff, 0xffff, 0xffff, red, green, blue, alpha]
}

#[test]
fn astc_blocks_are_cut_at_the_edge_and_bad_ones_are_magenta() {
    let _context = Setup::new(1, 1).create();
    let blocks = [constant_astc(GREEN), [0; 8]];
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_ASTC_5x4_KHR, 6, 1, 0, 32, &blocks);
    assert_eq!(texels(GL_TEXTURE_2D, 0), [GREEN, GREEN, GREEN, GREEN, GREEN, [255, 0, 255, 255]]);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 5, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[RED; 5]);
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn block_storage_modes_pick_blocks_out_of_a_larger_image() {
    let _context = Setup::new(1, 1).create();
    let blocks = [BLACK, BLACK, BLACK, RED].map(constant_astc);
    for (mode, value) in [
        (GL_UNPACK_COMPRESSED_BLOCK_SIZE, 16),
        (GL_UNPACK_COMPRESSED_BLOCK_WIDTH, 4),
        (GL_UNPACK_COMPRESSED_BLOCK_HEIGHT, 4),
        (GL_UNPACK_ROW_LENGTH, 8),
        (GL_UNPACK_SKIP_PIXELS, 4),
        (GL_UNPACK_SKIP_ROWS, 4),
    ] {
        glPixelStorei(mode, value);
    }
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_ASTC_4x4_KHR, 4, 4, 0, 16, &blocks);
    let mut returned = [0u16; 8];
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, &mut returned);
    assert_eq!((texels(GL_TEXTURE_2D, 0), returned), (vec![RED; 16], blocks[3]));
}
