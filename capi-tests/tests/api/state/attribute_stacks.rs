//! `glPushAttrib` and `glPushClientAttrib`.

use super::*;

/// A variable, the groups that it is in, and a call that changes it.
const VARIABLES: &[(u32, u32, fn())] = &[
    (GL_CURRENT_COLOR, GL_CURRENT_BIT, || glColor3f(0.5, 0.0, 0.0)),
    (GL_CURRENT_RASTER_POSITION, GL_CURRENT_BIT, || glWindowPos2i(3, 4)),
    (GL_POINT_SIZE, GL_POINT_BIT, || glPointSize(2.0)),
    (GL_LINE_WIDTH, GL_LINE_BIT, || glLineWidth(2.0)),
    (GL_FRONT_FACE, GL_POLYGON_BIT, || glFrontFace(GL_CW)),
    (GL_ZOOM_X, GL_PIXEL_MODE_BIT, || glPixelZoom(2.0, 2.0)),
    (GL_SHADE_MODEL, GL_LIGHTING_BIT, || glShadeModel(GL_FLAT)),
    (GL_LIGHT3, GL_LIGHTING_BIT | GL_ENABLE_BIT, || glEnable(GL_LIGHT3)),
    (GL_FOG_END, GL_FOG_BIT, || glFogf(GL_FOG_END, 2.0)),
    (GL_DEPTH_CLEAR_VALUE, GL_DEPTH_BUFFER_BIT, || glClearDepth(0.5)),
    (GL_DEPTH_TEST, GL_DEPTH_BUFFER_BIT | GL_ENABLE_BIT, || glEnable(GL_DEPTH_TEST)),
    (GL_ACCUM_CLEAR_VALUE, GL_ACCUM_BUFFER_BIT, || glClearAccum(1.0, 0.0, 0.0, 0.0)),
    (GL_STENCIL_BACK_WRITEMASK, GL_STENCIL_BUFFER_BIT, || glStencilMask(1)),
    (GL_DEPTH_RANGE, GL_VIEWPORT_BIT, || glDepthRange(0.5, 1.0)),
    (GL_MATRIX_MODE, GL_TRANSFORM_BIT, || glMatrixMode(GL_PROJECTION)),
    (GL_BLEND, GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT, || glEnable(GL_BLEND)),
    (GL_LOGIC_OP_MODE, GL_COLOR_BUFFER_BIT, || glLogicOp(GL_XOR)),
    (GL_FOG_HINT, GL_HINT_BIT, || glHint(GL_FOG_HINT, GL_NICEST)),
    (GL_MAP1_GRID_SEGMENTS, GL_EVAL_BIT, || glMapGrid1f(5, 0.0, 1.0)),
    (GL_LIST_BASE, GL_LIST_BIT, || glListBase(3)),
    (GL_TEXTURE_BINDING_2D, GL_TEXTURE_BIT, || glBindTexture(GL_TEXTURE_2D, 9)),
    (GL_TEXTURE_2D, GL_TEXTURE_BIT | GL_ENABLE_BIT, || glEnable(GL_TEXTURE_2D)),
    (GL_TEXTURE_GEN_Q, GL_TEXTURE_BIT | GL_ENABLE_BIT, || glEnable(GL_TEXTURE_GEN_Q)),
    (GL_SCISSOR_BOX, GL_SCISSOR_BIT, || glScissor(1, 1, 1, 1)),
    (GL_SAMPLE_COVERAGE_VALUE, GL_MULTISAMPLE_BIT, || glSampleCoverage(0.5, false)),
];

#[test]
fn each_group_restores_its_variables_and_no_others() {
    let _context = small_context();
    let values = || VARIABLES.iter().map(|(pname, ..)| get_float(*pname)).collect::<Vec<_>>();
    let initial = values();
    for group in (0..32).map(|bit| 1 << bit) {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushAttrib(group);
        VARIABLES.iter().for_each(|(_, _, change)| change());
        glPopAttrib();
        for ((&(pname, groups, _), now), before) in VARIABLES.iter().zip(values()).zip(&initial) {
            assert_eq!(now == *before, groups & group != 0, "{pname:#x} after group {group:#x}");
        }
        glPopAttrib();
        assert_eq!(values(), initial);
    }
}

#[test]
fn the_lighting_group_holds_materials_that_follow_the_colour() {
    let _context = small_context();
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0.0, 1.0, 0.0);
    glDisable(GL_COLOR_MATERIAL);
    glPushAttrib(GL_LIGHTING_BIT);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(1.0, 0.0, 0.0);
    glPopAttrib();
    assert_eq!(query(|out| glGetMaterialfv(GL_FRONT, GL_DIFFUSE, out)), [0.0, 1.0, 0.0, 1.0]);
}

#[test]
fn client_groups_restore_arrays_and_pixel_storage() {
    let _context = small_context();
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 5);
    glEnableClientState(GL_NORMAL_ARRAY);
    glPopClientAttrib();
    assert_eq!(
        [GL_UNPACK_ALIGNMENT, GL_PIXEL_PACK_BUFFER_BINDING, GL_NORMAL_ARRAY].map(get_integer),
        [4, 0, 1]
    );
    glPopClientAttrib();
    assert!(!glIsEnabled(GL_NORMAL_ARRAY));
}

#[test]
fn the_stacks_have_two_ends() {
    let _context = small_context();
    assert_rejected!(GL_STACK_UNDERFLOW; glPopAttrib(), glPopClientAttrib());
    (0..get_integer(GL_MAX_ATTRIB_STACK_DEPTH)).for_each(|_| glPushAttrib(0));
    assert_eq!(get_integer(GL_ATTRIB_STACK_DEPTH), 16);
    assert_rejected!(GL_STACK_OVERFLOW; glPushAttrib(0));
}
