//! The pixel storage modes, pixel buffers and bounded queries.

use super::*;

fn counting(length: u8) -> Vec<u8> {
    (0..length).collect()
}

fn set_modes(modes: &[(u32, i32)]) {
    modes.iter().for_each(|&(pname, value)| glPixelStorei(pname, value));
}

#[test]
fn unpacking_selects_a_box() {
    let _context = Setup::new(1, 1).create();
    set_modes(&[(GL_UNPACK_ROW_LENGTH, 3), (GL_UNPACK_SKIP_PIXELS, 1), (GL_UNPACK_SKIP_ROWS, 1)]);
    set_modes(&[(GL_UNPACK_IMAGE_HEIGHT, 4), (GL_UNPACK_SKIP_IMAGES, 1), (GL_PACK_ALIGNMENT, 1)]);
    upload(GL_R8, [2, 2], RED_BYTES, &counting(64));
    assert_eq!(download::<u8>(0, RED_BYTES, 4), [5, 6, 9, 10]);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_R8, 2, 2, 2, 0, GL_RED, GL_UNSIGNED_BYTE, &counting(64));
    let mut volume = [0u8; 8];
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RED, GL_UNSIGNED_BYTE, &mut volume);
    assert_eq!(volume, [21, 22, 25, 26, 37, 38, 41, 42]);
}

#[test]
fn packing_leaves_gaps_and_pixels_outside_the_framebuffer_alone() {
    let _context = Setup::new(1, 1).create();
    bind_image(GL_FRAMEBUFFER, GL_R8, [2, 2], RED_BYTES, &[1u8, 2, 0, 0, 3, 4]);
    let read = || {
        let mut pixels = [9u8; 12];
        glReadPixels(-1, 0, 3, 3, GL_RED, GL_UNSIGNED_BYTE, &mut pixels);
        pixels
    };
    assert_eq!(read(), [9, 1, 2, 9, 9, 3, 4, 9, 9, 9, 9, 9]);
    glPixelStorei(GL_PACK_INVERT_MESA, 1);
    assert_eq!(read(), [9, 9, 9, 9, 9, 3, 4, 9, 9, 1, 2, 9]);
}

#[test]
fn bytes_are_swapped_within_each_word() {
    let _context = Setup::new(1, 1).create();
    let shorts = [GL_RG, GL_UNSIGNED_SHORT];
    glPixelStoref(GL_UNPACK_SWAP_BYTES, 0.25);
    upload(GL_RG16, [1, 1], shorts, &[0x1234u16, 0x5678]);
    assert_eq!(download::<u16>(0, shorts, 2), [0x3412, 0x7856]);
    glPixelStorei(GL_PACK_SWAP_BYTES, 1);
    assert_eq!(download::<u16>(0, shorts, 2), [0x1234, 0x5678]);
}

#[test]
fn bad_modes_change_nothing() {
    let _context = Setup::new(1, 1).create();
    for (pname, value) in [(GL_PACK_ALIGNMENT, 3), (GL_UNPACK_SKIP_ROWS, -1)] {
        let before = get_integer(pname);
        glPixelStorei(pname, value);
        assert_error(GL_INVALID_VALUE);
        assert_eq!(get_integer(pname), before);
    }
    glPixelStorei(GL_RED_SCALE, 1);
    assert_error(GL_INVALID_ENUM);
}

#[test]
fn a_pixel_buffer_must_hold_every_pixel() {
    let _context = Setup::new(1, 1).create();
    bind_image(GL_FRAMEBUFFER, GL_RGBA8, [1, 1], BYTES, &[1u8, 2, 3, 4]);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, generate(glGenBuffers));
    glBufferData(GL_PIXEL_PACK_BUFFER, 8, &[0u8; 8], GL_STREAM_READ);
    let read = |data_type, offset| glReadPixels(0, 0, 1, 1, GL_RGBA, data_type, Offset(offset));
    for (data_type, offset) in
        [(GL_UNSIGNED_BYTE, 5), (GL_UNSIGNED_BYTE, usize::MAX), (GL_UNSIGNED_INT_8_8_8_8, 2)]
    {
        read(data_type, offset);
        assert_error(GL_INVALID_OPERATION);
    }
    read(GL_UNSIGNED_BYTE, 4);
    let mut bytes = [9u8; 8];
    glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, 8, &mut bytes);
    assert_eq!(bytes, [0, 0, 0, 0, 1, 2, 3, 4]);
    set_modes(&[(GL_PACK_ROW_LENGTH, i32::MAX), (GL_PACK_SKIP_ROWS, i32::MAX)]);
    read(GL_FLOAT, 0);
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn a_bounded_read_needs_room_for_all_but_the_last_padding() {
    let _context = Setup::new(2, 2).create();
    let mut pixels = [9u8; 14];
    glReadnPixelsARB(0, 0, 2, 2, GL_RGB, GL_UNSIGNED_BYTE, 13, &mut pixels);
    assert_error(GL_INVALID_OPERATION);
    assert_eq!(pixels, [9; 14]);
    glReadnPixelsARB(0, 0, 2, 2, GL_RGB, GL_UNSIGNED_BYTE, 14, &mut pixels);
    assert_eq!(pixels, [0, 0, 0, 0, 0, 0, 9, 9, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn bitmaps_follow_the_bit_order_and_skip_bits() {
    let _context = Setup::new(1, 1).create();
    set_modes(&[(GL_UNPACK_LSB_FIRST, 1), (GL_UNPACK_SKIP_PIXELS, 3), (GL_UNPACK_ROW_LENGTH, 40)]);
    glPolygonStipple([[0x0bu8, 0, 0, 0, 0xfc, 0, 0, 0]; 32].as_flattened());
    let mut rows = [[0u8; 4]; 32];
    glGetPolygonStipple(rows.as_flattened_mut());
    assert_eq!(rows, [[0x80, 0, 0, 1]; 32]);
}

#[test]
fn a_list_keeps_the_image_as_it_was_unpacked() {
    let _context = Setup::new(1, 1).create();
    set_modes(&[(GL_UNPACK_SKIP_PIXELS, 1), (GL_UNPACK_ROW_LENGTH, 4), (GL_PACK_ALIGNMENT, 1)]);
    glNewList(1, GL_COMPILE);
    upload(GL_R8, [2, 2], RED_BYTES, &counting(8));
    glEndList();
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 100);
    glCallList(1);
    assert_eq!(download::<u8>(0, RED_BYTES, 4), [1, 2, 5, 6]);
    assert_eq!(get_integer(GL_UNPACK_SKIP_ROWS), 100);
}
