//! Lighting and fog, against values worked out from the equations of the specification.

use super::*;

/// Light 0 is white and shines along the view axis, and there is no ambient light.
fn lit_context(setup: Setup) -> Context {
    let context = setup.create();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &[0.0; 4]);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, &[1.0, 0.5, 0.0, 0.25]);
    context
}

/// Of a vertex at the origin of object coordinates.
#[track_caller]
fn assert_lit([red, green, blue]: [f32; 3]) {
    glRasterPos2f(0.0, 0.0);
    assert_near(get_floats(GL_CURRENT_RASTER_COLOR), [red, green, blue, 0.25], 2e-4);
}

#[test]
fn the_terms_of_the_lighting_equation_add_up() {
    let _context = lit_context(Setup::new(8, 8));
    glNormal3f(0.8, 0.0, 0.6);
    assert_lit([0.6, 0.3, 0.0]);
    glMaterialfv(GL_FRONT, GL_EMISSION, &[0.0, 0.0, 0.1, 1.0]);
    glLightfv(GL_LIGHT0, GL_AMBIENT, &[0.0, 0.5, 0.0, 1.0]);
    assert_lit([0.6, 0.4, 0.1]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[0.0, 0.0, 1.0, 1.0]);
    glMaterialf(GL_FRONT, GL_SHININESS, 3.0);
    assert_lit([0.6, 0.4, 0.316]);
    glNormal3f(0.8, 0.0, -0.6);
    glMaterialf(GL_FRONT, GL_SHININESS, 0.0);
    assert_lit([0.0, 0.1, 0.1]);
}

#[test]
fn a_spotlight_fades_with_distance_and_angle() {
    let _context = lit_context(Setup::new(8, 8));
    glLightfv(GL_LIGHT0, GL_POSITION, &[6.0, 0.0, 8.0, 2.0]);
    assert_lit([0.8, 0.4, 0.0]);
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.1);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.02);
    assert_lit([0.4, 0.2, 0.0]);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2.0);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 38.0);
    assert_lit([0.256, 0.128, 0.0]);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 36.0);
    assert_lit([0.0; 3]);
}

#[test]
fn a_local_viewer_moves_the_highlight() {
    let _context = lit_context(Setup::new(8, 8));
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[0.0, 0.0, 1.0, 1.0]);
    glMaterialf(GL_FRONT, GL_SHININESS, 2.0);
    glTranslatef(0.8, 0.0, -0.6);
    assert_lit([1.0, 0.5, 1.0]);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, 1);
    // The square of the cosine of half the angle to the eye.
    assert_lit([1.0, 0.5, (1.0 + 0.6) / 2.0]);
}

#[test]
fn normals_are_rescaled_or_normalized() {
    let _context = lit_context(Setup::new(8, 8));
    glScalef(4.0, 4.0, 4.0);
    glNormal3f(0.0, 0.0, 0.5);
    assert_lit([0.125, 0.0625, 0.0]);
    glEnable(GL_RESCALE_NORMAL);
    assert_lit([0.5, 0.25, 0.0]);
    glEnable(GL_NORMALIZE);
    assert_lit([1.0, 0.5, 0.0]);
}

#[test]
fn a_material_keeps_the_last_colour_that_it_followed() {
    let _context = lit_context(Setup::new(8, 8));
    glEnable(GL_COLOR_MATERIAL);
    glColor4f(0.0, 0.25, 0.75, 0.25);
    assert_lit([0.0, 0.25, 0.75]);
    glDisable(GL_COLOR_MATERIAL);
    glColor3f(1.0, 1.0, 1.0);
    assert_lit([0.0, 0.25, 0.75]);
    assert_eq!(query(|out| glGetMaterialfv(GL_BACK, GL_AMBIENT, out)), [0.0, 0.25, 0.75, 0.25]);
}

#[test]
fn a_back_face_is_lit_with_its_own_material_and_the_opposite_normal() {
    let _context = lit_context(Setup::new(8, 8));
    glMaterialfv(GL_BACK, GL_DIFFUSE, &[0.0, 0.0, 1.0, 1.0]);
    glFrontFace(GL_CW);
    glNormal3f(0.0, 0.0, -1.0);
    assert_draws([0.0, 0.0, 0.0, 0.25]);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    assert_draws([0.0, 0.0, 1.0, 1.0]);
}

#[test]
fn a_separate_highlight_is_added_after_texturing() {
    let _context = lit_context(Setup::new(8, 8));
    environment::bind_texel(GL_LUMINANCE, [0.0; 4]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, &[0.0, 0.5, 0.0, 1.0]);
    assert_draws([0.0, 0.0, 0.0, 0.25]);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    assert_draws([0.0, 0.5, 0.0, 0.25]);
}

#[test]
fn colour_indexes_are_lit_and_fogged() {
    let _context = lit_context(Setup::new(8, 8).color_index());
    let drawn_index = || {
        fill_viewport();
        read_as::<u8>([4, 4, 1, 1], GL_COLOR_INDEX, GL_UNSIGNED_BYTE)[0]
    };
    glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, &[10.0, 60.0, 140.0]);
    glMaterialf(GL_FRONT, GL_SHININESS, 1.0);
    glNormal3f(0.8, 0.0, 0.6);
    // 10 + 0.6 * 0.4 * 50 + 0.6 * 130
    assert_eq!(drawn_index(), 100);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_INDEX, 40.0);
    glTranslatef(0.0, 0.0, -0.25);
    assert_eq!(drawn_index(), 110);
}

#[test]
fn each_fog_mode_follows_its_curve() {
    let _context = small_context();
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, &[0.0, 1.0, 0.0, 0.0]);
    glFogf(GL_FOG_START, 0.25);
    glFogf(GL_FOG_END, 1.25);
    glFogf(GL_FOG_DENSITY, 3.0);
    glColor3f(1.0, 0.0, 0.0);
    glTranslatef(0.0, 0.0, -0.5);
    for (mode, factor) in [(GL_EXP, (-1.5f32).exp()), (GL_EXP2, (-2.25f32).exp()), (GL_LINEAR, 0.75)] {
        glFogi(GL_FOG_MODE, mode);
        assert_draws([factor, 1.0 - factor, 0.0, 1.0]);
    }
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(1.0);
    assert_draws([0.25, 0.75, 0.0, 1.0]);
}

#[test]
fn points_shrink_with_distance() {
    let _context = small_context();
    glPointSize(8.0);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, &[0.0, 0.0, 64.0]);
    glBegin(GL_POINTS);
    glVertex3f(0.0, 0.0, -0.5);
    glEnd();
    assert_eq!(read_pixels(0, 0, 8, 8).iter().filter(|pixel| **pixel == WHITE).count(), 4);
}
