//! Setting state, reading it back in each type, and the errors of both.

use super::*;

#[test]
fn initial_values_are_those_of_the_state_tables() {
    let _context = small_context();
    let enumerated = [
        (GL_MATRIX_MODE, GL_MODELVIEW),
        (GL_SHADE_MODEL, GL_SMOOTH),
        (GL_PROVOKING_VERTEX, GL_LAST_VERTEX_CONVENTION),
        (GL_CLAMP_FRAGMENT_COLOR, GL_FIXED_ONLY),
        (GL_COLOR_MATERIAL_PARAMETER, GL_AMBIENT_AND_DIFFUSE),
        (GL_POINT_SPRITE_COORD_ORIGIN, GL_UPPER_LEFT),
        (GL_CULL_FACE_MODE, GL_BACK),
        (GL_FRONT_FACE, GL_CCW),
        (GL_FOG_MODE, GL_EXP),
        (GL_ALPHA_TEST_FUNC, GL_ALWAYS),
        (GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_KEEP),
        (GL_DEPTH_FUNC, GL_LESS),
        (GL_BLEND_SRC_ALPHA, GL_ONE),
        (GL_BLEND_EQUATION_RGB, GL_FUNC_ADD),
        (GL_LOGIC_OP_MODE, GL_COPY),
        (GL_RENDER_MODE, GL_RENDER),
        (GL_FOG_HINT, GL_DONT_CARE),
        (GL_LINE_STIPPLE_PATTERN, 0xffff),
        (GL_DITHER, 1),
        (GL_MULTISAMPLE, 1),
        (GL_LIGHT0, 0),
        (GL_DEBUG_GROUP_STACK_DEPTH, 1),
    ];
    for (pname, expected) in enumerated {
        assert_eq!(get_enum(pname), expected, "{pname:#x}");
    }
    assert_eq!(get_integers(GL_VIEWPORT), [0, 0, 8, 8]);
    assert_eq!(get_integers(GL_SCISSOR_BOX), [0, 0, 8, 8]);
    assert_eq!(get_floats(GL_LIGHT_MODEL_AMBIENT), [0.2, 0.2, 0.2, 1.0]);
    assert_eq!(get_floats(GL_CURRENT_RASTER_POSITION), [0.0, 0.0, 0.0, 1.0]);
}

#[test]
fn a_query_converts_to_the_type_asked_for() {
    let _context = small_context();
    glLineWidth(2.6);
    assert_eq!(get_integer(GL_LINE_WIDTH), 3);
    assert_eq!(query_one(|out| glGetBooleanv(GL_LINE_WIDTH, out)), 1);
    assert_eq!(get_integers(GL_DEPTH_RANGE), [0, i32::MAX]);
    assert_eq!(query_one(|out| glGetDoublev(GL_DEPTH_FUNC, out)), f64::from(GL_LESS));
    glFogiv(GL_FOG_COLOR, &[i32::MAX; 4]);
    assert_eq!(get_floats(GL_FOG_COLOR), [1.0; 4]);
}

#[test]
fn the_first_error_is_kept_until_it_is_read() {
    let _context = small_context();
    glLineWidth(0.0);
    glEnable(GL_TRIANGLES);
    assert_error(GL_INVALID_VALUE);
    assert_no_error();
    assert_eq!(get_float(GL_LINE_WIDTH), 1.0);
}

#[test]
fn bad_arguments_are_rejected() {
    let _context = small_context();
    assert_rejected!(GL_INVALID_ENUM;
        get_integer(GL_TRIANGLE_FAN), glIsEnabled(GL_LESS), glEnablei(GL_FOG, 0), glHint(GL_FOG, GL_NICEST),
        glHint(GL_FOG_HINT, GL_FOG), glDepthFunc(GL_KEEP), glStencilMaskSeparate(GL_LEFT, 0),
        glBlendFunc(GL_ONE, GL_LESS), glFogf(GL_FOG_COLOR, 1.0), glLightf(GL_LIGHT7 + 1, GL_SPOT_CUTOFF, 1.0),
        glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB),
    );
    assert_rejected!(GL_INVALID_VALUE;
        glViewport(0, 0, -1, 1), glScissor(0, 0, 1, -1), glPointSize(0.0), glFogf(GL_FOG_DENSITY, -1.0),
        glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91.0), glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3.0),
        glEnablei(GL_BLEND, 8), glBlendFunciARB(8, GL_ONE, GL_ONE), glSampleMaski(1, 0),
    );
}

#[test]
fn each_draw_buffer_has_its_own_blending_and_mask() {
    let _context = small_context();
    glEnable(GL_BLEND);
    glDisablei(GL_BLEND, 0);
    glBlendFunciARB(3, GL_DST_COLOR, GL_ONE);
    glColorMaski(5, true, false, false, true);
    assert_eq!([glIsEnabled(GL_BLEND), glIsEnabledi(GL_BLEND, 7)], [false, true]);
    let source = |buffer| query_one(|out| glGetIntegeri_v(GL_BLEND_SRC_RGB, buffer, out)) as u32;
    assert_eq!([source(2), source(3)], [GL_ONE, GL_DST_COLOR]);
    assert_eq!(query(|out| glGetBooleani_v(GL_COLOR_WRITEMASK, 5, out)), [1, 0, 0, 1]);
    assert_eq!(get_integers(GL_COLOR_WRITEMASK), [1; 4]);
}

#[test]
fn the_two_kinds_of_back_stencil_state_are_apart() {
    let _context = small_context();
    glStencilFuncSeparate(GL_BACK, GL_LESS, 1000, 7);
    glActiveStencilFaceEXT(GL_BACK);
    glStencilFunc(GL_GREATER, 1, 3);
    assert_eq!([GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC].map(get_enum), [GL_GREATER, GL_LESS]);
    glActiveStencilFaceEXT(GL_FRONT);
    assert_eq!([GL_STENCIL_FUNC, GL_STENCIL_BACK_REF].map(get_enum), [GL_ALWAYS, 255]);
}

#[test]
fn the_core_profile_lacks_removed_state() {
    let _context = Setup::new(1, 1).core().create();
    assert_rejected!(GL_INVALID_ENUM;
        glEnable(GL_LIGHTING), glEnable(GL_TEXTURE_2D), get_integer(GL_MATRIX_MODE), glHint(GL_FOG_HINT, GL_NICEST),
        glPolygonMode(GL_FRONT, GL_LINE), glGetString(GL_EXTENSIONS), glClampColor(GL_CLAMP_VERTEX_COLOR, 1),
        get_integer(GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION),
    );
    assert_rejected!(GL_INVALID_OPERATION; glLoadIdentity(), glPushAttrib(GL_ENABLE_BIT));
    glEnable(GL_CLIP_DISTANCE7);
    assert_eq!(get_enum(GL_POLYGON_MODE), GL_FILL);
}

#[test]
fn a_multisample_window_has_the_rotated_grid() {
    let _context = Setup::new(1, 1).multisample().create();
    let position = |index| query(|out| glGetMultisamplefv(GL_SAMPLE_POSITION, index, out));
    assert_eq!([0, 1, 2, 3].map(position), [[0.375, 0.125], [0.875, 0.375], [0.125, 0.625], [0.625, 0.875]]);
    assert_rejected!(GL_INVALID_VALUE; position(4));
}

#[test]
fn the_polygon_stipple_reads_back_and_minds_the_buffer_size() {
    let _context = small_context();
    let pattern: [u8; 128] = std::array::from_fn(|index| (index * 7) as u8);
    glPolygonStipple(&pattern);
    assert_eq!(query(glGetPolygonStipple), pattern);
    assert_rejected!(GL_INVALID_OPERATION; glGetnPolygonStippleARB(127, &mut [0; 128]));
}

#[test]
fn the_core_profile_still_tells_bit_depths_and_limits() {
    let _context = Setup::new(1, 1).depth_stencil(24, 8).core().create();
    assert_eq!([GL_RED_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS].map(get_integer), [8, 24, 8]);
    assert_eq!([GL_MAX_TEXTURE_UNITS, GL_MAX_VERTEX_ATTRIBS].map(get_integer), [8, 16]);
}
