//! Matrices, the raster position and generated texture coordinates.

use super::*;

#[test]
fn transforms_multiply_on_the_right() {
    let _context = small_context();
    glTranslatef(1.0, 2.0, 3.0);
    glRotatef(90.0, 0.0, 0.0, 5.0);
    glScaled(2.0, 3.0, 4.0);
    let rows = [[0.0, -3.0, 0.0, 1.0], [2.0, 0.0, 0.0, 2.0], [0.0, 0.0, 4.0, 3.0], [0.0, 0.0, 0.0, 1.0]];
    assert_near::<16>(
        get_floats(GL_TRANSPOSE_MODELVIEW_MATRIX),
        rows.as_flattened().try_into().unwrap(),
        1e-6,
    );
}

#[test]
fn a_frustum_has_the_specified_matrix() {
    let _context = small_context();
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1.0, 3.0, -1.0, 1.0, 1.0, 3.0);
    assert_rejected!(GL_INVALID_VALUE;
        glFrustum(-1.0, 1.0, -1.0, 1.0, 0.0, 1.0), glOrtho(1.0, 1.0, 0.0, 1.0, 0.0, 1.0),
    );
    let columns = [[0.5, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.5, 0.0, -2.0, -1.0], [0.0, 0.0, -3.0, 0.0]];
    assert_eq!(get_floats::<16>(GL_PROJECTION_MATRIX), columns.as_flattened());
}

#[test]
fn a_matrix_stack_is_as_deep_as_it_says() {
    let _context = small_context();
    assert_rejected!(GL_STACK_UNDERFLOW; glPopMatrix());
    let depth = get_integer(GL_MAX_MODELVIEW_STACK_DEPTH);
    for _ in 1..depth {
        glPushMatrix();
        glTranslatef(1.0, 0.0, 0.0);
    }
    assert_no_error();
    assert_rejected!(GL_STACK_OVERFLOW; glPushMatrix());
    glPopMatrix();
    assert_eq!(get_floats::<16>(GL_MODELVIEW_MATRIX)[12], (depth - 2) as f32);
}

#[test]
fn each_coordinate_set_has_its_own_matrix() {
    let _context = small_context();
    glMatrixMode(GL_TEXTURE);
    glScalef(2.0, 1.0, 1.0);
    glActiveTexture(GL_TEXTURE1);
    assert_eq!(get_float(GL_TEXTURE_MATRIX), 1.0);
    glActiveTexture(GL_TEXTURE0 + get_enum(GL_MAX_TEXTURE_COORDS));
    assert_rejected!(GL_INVALID_OPERATION; get_float(GL_TEXTURE_MATRIX), glEnable(GL_TEXTURE_GEN_S));
}

#[test]
fn lights_and_planes_are_stored_in_eye_coordinates() {
    let _context = small_context();
    glTranslatef(0.0, 0.0, -2.0);
    glLightfv(GL_LIGHT1, GL_POSITION, &[1.0, 0.0, 0.0, 1.0]);
    glClipPlane(GL_CLIP_PLANE2, &[0.0, 0.0, 1.0, 0.0]);
    glLoadIdentity();
    assert_eq!(query(|out| glGetLightfv(GL_LIGHT1, GL_POSITION, out)), [1.0, 0.0, -2.0, 1.0]);
    assert_eq!(query(|out| glGetClipPlane(GL_CLIP_PLANE2, out)), [0.0, 0.0, 1.0, 2.0]);
}

#[test]
fn the_raster_position_is_transformed_and_clipped() {
    let _context = small_context();
    glRasterPos3f(0.5, -0.5, 0.5);
    assert_eq!(get_floats(GL_CURRENT_RASTER_POSITION), [6.0, 2.0, 0.75, 1.0]);
    glRasterPos2f(1.5, 0.0);
    assert_eq!(get_integer(GL_CURRENT_RASTER_POSITION_VALID), 0);
}

#[test]
fn the_window_position_skips_lighting_and_clipping() {
    let _context = small_context();
    glEnable(GL_LIGHTING);
    glColor4f(0.25, 2.0, 0.0, 0.5);
    glDepthRange(0.5, 1.0);
    glWindowPos3f(-20.0, 30.0, 0.5);
    assert_eq!(get_floats(GL_CURRENT_RASTER_POSITION), [-20.0, 30.0, 0.75, 1.0]);
    assert_eq!(get_floats(GL_CURRENT_RASTER_COLOR), [0.25, 1.0, 0.0, 0.5]);
}

#[test]
fn every_mode_generates_its_coordinates() {
    let _context = small_context();
    glEnable(GL_TEXTURE_GEN_S);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, &[1.0, 0.0, 0.0, 2.0]);
    glTexGenfv(GL_S, GL_EYE_PLANE, &[0.0, 0.0, 4.0, 0.0]);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(10.0, 0.0, 0.0);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(-0.5, 0.0, -0.5);
    glTexCoord2f(0.0, 7.0);
    glNormal3f(0.6, 0.0, 0.8);
    // The vertex is straight ahead, so its reflection is (0.96, 0, 0.28) and m is 3.2.
    let cases = [
        (GL_OBJECT_LINEAR, 2.5),
        (GL_EYE_LINEAR, -2.0),
        (GL_NORMAL_MAP, 0.6),
        (GL_REFLECTION_MAP, 0.96),
        (GL_SPHERE_MAP, 0.8),
    ];
    for (mode, s) in cases {
        glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, mode);
        glRasterPos2f(0.5, 0.0);
        assert_near(get_floats(GL_CURRENT_RASTER_TEXTURE_COORDS), [10.0 + s, 7.0, 0.0, 1.0], 1e-5);
    }
}
