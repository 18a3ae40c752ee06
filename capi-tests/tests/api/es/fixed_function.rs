//! OpenGL ES 1.1: fixed-point numbers, its arrays and its points.

use super::*;

const ONE: i32 = 1 << 16;

fn get_fixed<const N: usize>(pname: u32) -> [i32; N] {
    query(|out| glGetFixedv(pname, out))
}

#[test]
fn numbers_are_scaled_and_constants_are_not() {
    start(1);
    glFogx(GL_FOG_MODE, GL_EXP2 as i32);
    glFogx(GL_FOG_END, 5 * ONE / 2);
    assert_eq!((get_enum(GL_FOG_MODE), get_float(GL_FOG_END)), (GL_EXP2, 2.5));
    assert_eq!([GL_FOG_MODE, GL_FOG_END].map(get_fixed), [[GL_EXP2 as i32], [5 * ONE / 2]]);
    assert_eq!([GL_DEPTH_WRITEMASK, GL_PACK_ALIGNMENT].map(get_fixed), [[ONE], [4 * ONE]]);
    assert_eq!(get_fixed(GL_ACTIVE_TEXTURE), [GL_TEXTURE0 as i32]);

    glTexEnvx(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_ADD as i32);
    glTexEnvx(GL_TEXTURE_ENV, GL_RGB_SCALE, 2 * ONE);
    let stored = |pname| query_one(|out| glGetTexEnvxv(GL_TEXTURE_ENV, pname, out));
    assert_eq!([GL_COMBINE_RGB, GL_RGB_SCALE].map(stored), [GL_ADD as i32, 2 * ONE]);

    glLightxv(GL_LIGHT1, GL_DIFFUSE, &[ONE / 4, -ONE, 0, ONE]);
    assert_eq!(query(|out| glGetLightfv(GL_LIGHT1, GL_DIFFUSE, out)), [0.25, -1.0, 0.0, 1.0]);
    glClipPlanex(GL_CLIP_PLANE0, &[ONE, 0, 0, -ONE / 2]);
    assert_eq!(query(|out| glGetClipPlanef(GL_CLIP_PLANE0, out)), [1.0, 0.0, 0.0, -0.5]);
    glTranslatex(ONE / 2, 0, 0);
    assert_eq!(get_integers::<16>(GL_MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES)[12], 0.5f32.to_bits() as i32);
    assert_no_error();
}

#[test]
fn arrays_can_be_of_bytes_and_fixed_point() {
    start(1);
    glOrthox(0, 4 * ONE, 0, 4 * ONE, -ONE, ONE);
    glEnableClientState(GL_VERTEX_ARRAY);
    glColor4x(ONE, 0, 0, ONE);
    glVertexPointer(2, GL_BYTE, 0, &[0i8, 0, 2, 0, 0, 1, 2, 1]);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glEnableClientState(GL_COLOR_ARRAY);
    glColorPointer(4, GL_FIXED, 0, &[[0, ONE, 0, ONE]; 4]);
    glVertexPointer(2, GL_FIXED, 0, &[ONE, ONE, 4 * ONE, ONE, ONE, 2 * ONE, 4 * ONE, 2 * ONE]);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    assert_picture(&["....", ".GGG", "RR.."]);
}

#[test]
fn an_array_can_give_the_sizes_of_points() {
    start(1);
    glOrthof(0.0, 4.0, 0.0, 4.0, -1.0, 1.0);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, &[1f32, 1.0, 3.5, 3.5]);
    glPointSizePointerOES(GL_FIXED, 0, &[2 * ONE, ONE]);
    glEnableClientState(GL_POINT_SIZE_ARRAY_OES);
    glDrawArrays(GL_POINTS, 0, 2);
    assert_picture(&["...W", "....", "WW..", "WW.."]);
    assert_eq!(get_enum(GL_POINT_SIZE_ARRAY_TYPE_OES), GL_FIXED);

    clear_to(BLACK);
    glDisableClientState(GL_POINT_SIZE_ARRAY_OES);
    glPointSizex(2 * ONE);
    glVertexPointer(2, GL_FLOAT, 0, &[0f32, 0.0, 3.0, 3.0]);
    glDrawArrays(GL_POINTS, 1, 1);
    assert_picture(&["..WW", "..WW", "....", "...."]);
}

#[test]
fn a_paletted_texture_holds_its_mipmaps() {
    start(1);
    let mut palette = [0u16; 16];
    palette[1..5].copy_from_slice(&[0xf800, 0x07e0, 0x001f, 0xffff]);
    let data = [bytemuck::cast_slice(&palette), &[0x12u8, 0x34, 0x20][..]].concat();
    let specify = |level, length| {
        glCompressedTexImage2D(GL_TEXTURE_2D, level, GL_PALETTE4_R5_G6_B5_OES, 2, 2, 0, length, &data[..])
    };
    assert_errors! {
        GL_INVALID_VALUE: specify(1, 34), specify(-2, 35), specify(-1, 34);
        GL_NO_ERROR: specify(-1, 35);
    }
    glTexParameterx(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST as i32);
    glEnable(GL_TEXTURE_2D);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, &SQUARE);
    glTexCoordPointer(2, GL_BYTE, 0, &[0i8, 0, 1, 0, 0, 1, 1, 1]);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    assert_picture(&["BBWW", "BBWW", "RRGG", "RRGG"]);
    glViewport(0, 0, 1, 1);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    assert_pixel(0, 0, GREEN);
}
