//! Texture views, raw copies and clears.

use super::*;

fn immutable(target: u32, levels: i32, format: u32, [width, height, depth]: [i32; 3]) -> u32 {
    let texture = generate(|n, names| glCreateTextures(target, n, names));
    match target {
        GL_TEXTURE_2D | GL_TEXTURE_CUBE_MAP => glTextureStorage2D(texture, levels, format, width, height),
        _ => glTextureStorage3D(texture, levels, format, width, height, depth),
    }
    texture
}

fn view(
    target: u32,
    original: u32,
    format: u32,
    [level, levels]: [u32; 2],
    [layer, layers]: [u32; 2],
) -> u32 {
    let name = generate(glGenTextures);
    glTextureView(name, target, original, format, level, levels, layer, layers);
    name
}

#[track_caller]
fn texel<T: bytemuck::Pod>(texture: u32, level: i32, [x, y, z]: [i32; 3], format: u32, kind: u32) -> T {
    let mut value = [T::zeroed()];
    glGetTextureSubImage(texture, level, x, y, z, 1, 1, 1, format, kind, size_of::<T>() as i32, &mut value);
    assert_no_error();
    value[0]
}

#[track_caller]
fn color(texture: u32, level: i32, at: [i32; 3]) -> [u8; 4] {
    texel(texture, level, at, GL_RGBA, GL_UNSIGNED_BYTE)
}

#[test]
fn a_view_of_a_view_shares_the_texels_and_outlives_the_original() {
    let _context = Setup::new(1, 1).create();
    let array = immutable(GL_TEXTURE_2D_ARRAY, 3, GL_RGBA8, [4, 4, 8]);
    let cube = view(GL_TEXTURE_CUBE_MAP, array, GL_RGBA8, [1, 9], [2, 6]);
    let face = view(GL_TEXTURE_2D, cube, GL_R32UI, [1, 1], [3, 1]);
    let names = [
        GL_TEXTURE_VIEW_MIN_LEVEL,
        GL_TEXTURE_VIEW_NUM_LEVELS,
        GL_TEXTURE_VIEW_MIN_LAYER,
        GL_TEXTURE_IMMUTABLE_LEVELS,
    ];
    assert_eq!(names.map(|name| query_one(|out| glGetTextureParameteriv(face, name, out))), [2, 1, 5, 3]);
    glTextureSubImage2D(face, 0, 0, 0, 1, 1, GL_RED_INTEGER, GL_UNSIGNED_INT, &[0x0403_0201u32]);
    assert_eq!([color(array, 2, [0, 0, 5]), color(array, 2, [0, 0, 4])], [[1, 2, 3, 4], [0; 4]]);
    glDeleteTextures(1, &array);
    assert_eq!(color(cube, 1, [0, 0, 3]), [1, 2, 3, 4]);
}

#[test]
fn a_view_sees_an_upload_while_a_draw_still_reads_the_original() {
    let _context = Setup::new(1, 1).create();
    let original = immutable(GL_TEXTURE_2D, 1, GL_RGBA8, [1, 1, 1]);
    let alias = view(GL_TEXTURE_2D, original, GL_RGBA8, [0, 1], [0, 1]);
    glBindTextureUnit(0, original);
    glEnable(GL_TEXTURE_2D);
    for fill in [RED, GREEN] {
        glTextureSubImage2D(original, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &fill);
        fill_viewport();
    }
    assert_eq!(color(alias, 0, [0; 3]), GREEN);
}

#[test]
fn views_that_do_not_fit_are_refused() {
    let _context = Setup::new(1, 1).create();
    let array = immutable(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, [4, 2, 6]);
    assert_errors! {
        GL_INVALID_OPERATION: view(GL_TEXTURE_3D, array, GL_RGBA8, [0, 1], [0, 1]), view(GL_TEXTURE_2D, array, GL_RGB8, [0, 1], [0, 1]),
            view(GL_TEXTURE_CUBE_MAP, array, GL_RGBA8, [0, 1], [0, 6]), view(GL_TEXTURE_2D, new_texture(GL_TEXTURE_2D), GL_RGBA8, [0, 1], [0, 1]),
            view(GL_TEXTURE_2D, array, GL_RGBA, [0, 1], [0, 1]),
            glTextureView(array, GL_TEXTURE_2D, array, GL_RGBA8, 0, 1, 0, 1);
        GL_INVALID_VALUE: view(GL_TEXTURE_2D, array, GL_RGBA8, [1, 1], [0, 1]), view(GL_TEXTURE_2D, array, GL_RGBA8, [0, 1], [6, 1]),
            view(GL_TEXTURE_2D, array, GL_RGBA8, [0, 1], [0, 2]), view(GL_TEXTURE_CUBE_MAP, array, GL_RGBA8, [0, 1], [1, 6]);
    }
}

#[test]
fn a_signed_view_decodes_the_same_blocks_in_its_own_way() {
    let _context = Setup::new(1, 1).create();
    let unsigned = immutable(GL_TEXTURE_2D, 1, GL_COMPRESSED_RED_RGTC1, [4, 4, 1]);
    let signed = view(GL_TEXTURE_2D, unsigned, GL_COMPRESSED_SIGNED_RED_RGTC1, [0, 1], [0, 1]);
    glCompressedTextureSubImage2D(
        unsigned,
        0,
        0,
        0,
        4,
        4,
        GL_COMPRESSED_RED_RGTC1,
        8,
        &[0x81u8, 0, 0, 0, 0, 0, 0, 0],
    );
    let reds = [unsigned, signed].map(|texture| texel::<f32>(texture, 0, [3, 3, 0], GL_RED, GL_FLOAT));
    assert_eq!(reds, [129.0f32 / 255.0, -1.0]);
}

#[test]
fn a_copy_takes_a_texel_for_a_block() {
    let _context = Setup::new(1, 1).create();
    let plain = immutable(GL_TEXTURE_2D, 1, GL_RG32UI, [2, 1, 1]);
    let blocks = immutable(GL_TEXTURE_CUBE_MAP, 1, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, [6, 6, 1]);
    let copy = |from, from_target, [x, z]: [i32; 2], to, to_target, [to_x, to_z]: [i32; 2], side| {
        glCopyImageSubData(from, from_target, 0, x, 0, z, to, to_target, 0, to_x, 0, to_z, side, side, 1);
    };
    // Pure red in RGB565, and every index 0.
    glClearTexSubImage(plain, 0, 1, 0, 0, 1, 1, 1, GL_RG_INTEGER, GL_UNSIGNED_INT, &[0xf800u32, 0]);
    copy(plain, GL_TEXTURE_2D, [1, 0], blocks, GL_TEXTURE_CUBE_MAP, [0, 4], 1);
    assert_eq!(color(blocks, 0, [3, 3, 4]), RED);
    copy(blocks, GL_TEXTURE_CUBE_MAP, [0, 4], plain, GL_TEXTURE_2D, [0, 0], 4);
    assert_eq!(texel::<[u32; 2]>(plain, 0, [0; 3], GL_RG_INTEGER, GL_UNSIGNED_INT), [0xf800, 0]);
    let narrow = immutable(GL_TEXTURE_2D, 1, GL_RGBA8, [1, 1, 1]);
    assert_errors! {
        GL_INVALID_VALUE: copy(blocks, GL_TEXTURE_CUBE_MAP, [2, 0], plain, GL_TEXTURE_2D, [0, 0], 4),
            copy(plain, GL_TEXTURE_2D, [0, 0], blocks, GL_TEXTURE_CUBE_MAP, [8, 0], 1),
            copy(plain, GL_TEXTURE_2D, [0, 0], blocks, GL_TEXTURE_CUBE_MAP, [0, 6], 1);
        GL_INVALID_OPERATION: copy(plain, GL_TEXTURE_2D, [0, 0], narrow, GL_TEXTURE_2D, [0, 0], 1);
        GL_INVALID_ENUM: copy(plain, GL_TEXTURE_3D, [0, 0], plain, GL_TEXTURE_2D, [1, 0], 1);
    }
}

#[test]
fn a_clear_fills_only_its_box() {
    let _context = Setup::new(1, 1).create();
    let cube = immutable(GL_TEXTURE_CUBE_MAP, 1, GL_RGBA8, [2, 2, 1]);
    glClearTexImage(cube, 0, GL_BGRA, GL_UNSIGNED_BYTE, &RED);
    glClearTexSubImage(cube, 0, 1, 0, 2, 1, 2, 2, GL_RGBA, GL_FLOAT, NULL);
    let found = [[1, 1, 1], [1, 1, 2], [0, 1, 3], [1, 0, 3], [1, 0, 4]].map(|at| color(cube, 0, at));
    assert_eq!(found, [BLUE, [0; 4], BLUE, [0; 4], BLUE]);
    assert_errors! {
        GL_INVALID_OPERATION: glClearTexSubImage(cube, 0, 0, 0, 5, 1, 1, 2, GL_RGBA, GL_FLOAT, NULL),
            glClearTexImage(cube, 0, GL_RGBA_INTEGER, GL_INT, NULL), glClearTexImage(cube, 1, GL_RGBA, GL_FLOAT, NULL);
    }
}
