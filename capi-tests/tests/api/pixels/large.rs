//! Transfers that are large enough to be shared between threads, or to bypass fragments.

use super::*;

const SIDE: i32 = 400;

/// Every pixel tells where it is.
fn numbered(x: i32, y: i32) -> [u8; 4] {
    [x as u8, y as u8, (x / 256 + y / 256 * 2) as u8, 255]
}

fn picture(pixel: impl Fn(i32, i32) -> [u8; 4]) -> Vec<[u8; 4]> {
    (0..SIDE * SIDE).map(|index| pixel(index % SIDE, index / SIDE)).collect()
}

#[test]
fn drawn_pixels_are_converted_and_scissored() {
    let _context = Setup::new(SIDE, SIDE).create();
    clear_to(RED);
    let bgr: Vec<[u8; 3]> =
        picture(numbered).into_iter().map(|[red, green, blue, _]| [blue, green, red]).collect();
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 390, SIDE);
    glWindowPos2i(5, -7);
    glDrawPixels(SIDE, SIDE, GL_BGR, GL_UNSIGNED_BYTE, &bgr);
    let expected =
        picture(|x, y| if (5..390).contains(&x) && y < SIDE - 7 { numbered(x - 5, y + 7) } else { RED });
    assert!(read_pixels(0, 0, SIDE, SIDE) == expected);
}

#[test]
fn a_copy_reads_every_pixel_before_it_is_replaced() {
    let _context = Setup::new(SIDE, SIDE).create();
    for ([from_x, from_y], [to_x, to_y], [width, height]) in [
        ([0, 0], [3, 0], [390, 400]),
        ([3, 0], [0, 0], [390, 400]),
        ([300, 0], [0, 1], [100, 390]),
        ([0, 0], [2, 200], [390, 200]),
        ([0, 200], [2, 0], [390, 200]),
        ([0, 5], [1, 0], [390, 390]),
    ] {
        glWindowPos2i(0, 0);
        glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, &picture(numbered));
        glWindowPos2i(to_x, to_y);
        glCopyPixels(from_x, from_y, width, height, GL_COLOR);
        let expected = picture(|x, y| {
            let is_copied = (0..width).contains(&(x - to_x)) && (0..height).contains(&(y - to_y));
            if is_copied { numbered(x - to_x + from_x, y - to_y + from_y) } else { numbered(x, y) }
        });
        assert!(read_pixels(0, 0, SIDE, SIDE) == expected, "from {from_x}, {from_y} to {to_x}, {to_y}");
    }
}

#[test]
fn a_volume_of_signed_words_becomes_floats_and_comes_back() {
    let _context = Setup::new(1, 1).create();
    let voxels: Vec<i16> = (0..64 * 64 * 40).map(|index| (index * 7 % 65535 - 32767) as i16).collect();
    new_texture(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_R32F, 64, 64, 40, 0, GL_RED, GL_SHORT, &voxels);
    let (mut floats, mut words) = (vec![[0f32; 2]; voxels.len()], vec![0i16; voxels.len()]);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_LUMINANCE_ALPHA, GL_FLOAT, &mut floats);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RED, GL_SHORT, &mut words);
    assert!(voxels.iter().map(|&voxel| [f32::from(voxel) / 32767.0, 1.0]).eq(floats));
    assert!(words == voxels);
}
