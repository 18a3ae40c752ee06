//! The small extensions to fixed function, and its direct state access.

use harness::*;

#[test]
fn direct_state_access_leaves_the_selectors_alone() {
    let _context = Setup::new(1, 1).create();
    let list = new_list(|| glMatrixTranslatefEXT(GL_TEXTURE2, 1.0, 2.0, 3.0));
    glCallList(list);
    glEnableIndexedEXT(GL_TEXTURE_2D, 2);
    assert_eq!([get_enum(GL_MATRIX_MODE), get_enum(GL_ACTIVE_TEXTURE)], [GL_MODELVIEW, GL_TEXTURE0]);
    assert_eq!(
        query::<f32, 16>(|out| glGetFloatIndexedvEXT(GL_TEXTURE_MATRIX, 2, out))[12..],
        [1.0, 2.0, 3.0, 1.0]
    );
    assert!(glIsEnabledIndexedEXT(GL_TEXTURE_2D, 2) && !glIsEnabled(GL_TEXTURE_2D));
}

#[test]
fn combiners_take_three_and_four_arguments() {
    let _context = Setup::new(1, 1).create();
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &[102u8; 4]);
    glEnable(GL_TEXTURE_2D);
    glColor4f(0.5, 0.5, 0.5, 0.5);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, &[0.25; 4]);
    // The arguments are 0.4, 0.5, 0.25 and one minus zero.
    for (mode, func, expected) in [(GL_COMBINE, GL_MODULATE_ADD_ATI, 153), (GL_COMBINE4_NV, GL_ADD, 115)] {
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, func);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, func);
        fill_viewport();
        assert_pixel_near(0, 0, [expected; 4], 1);
    }
}

#[test]
fn fog_distance_can_be_radial_and_the_raster_position_unclipped() {
    let _context = Setup::new(2, 2).create();
    glFogi(GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV);
    glRasterPos2f(3.0, 4.0);
    assert_eq!(get_integer(GL_CURRENT_RASTER_POSITION_VALID), 0);
    glEnable(GL_RASTER_POSITION_UNCLIPPED_IBM);
    glRasterPos2f(3.0, 4.0);
    assert_eq!(get_floats(GL_CURRENT_RASTER_POSITION), [4.0, 5.0, 0.5, 1.0]);
    assert_eq!(get_float(GL_CURRENT_RASTER_DISTANCE), 5.0);
}

#[test]
fn half_floats_are_attributes() {
    let _context = Setup::new(1, 1).create();
    glTexCoord2hNV(0x3c00, 0xc000);
    assert_eq!(get_floats(GL_CURRENT_TEXTURE_COORDS), [1.0, -2.0, 0.0, 1.0]);
    glVertexAttribs1hvNV(1, 2, &[0x3800, 0x4200]);
    assert_eq!(
        query::<f32, 4>(|out| glGetVertexAttribfv(2, GL_CURRENT_VERTEX_ATTRIB, out)),
        [3.0, 0.0, 0.0, 1.0]
    );
}

#[test]
fn both_kinds_of_label_call_see_one_label() {
    let _context = Setup::new(1, 1).create();
    let buffer = generate(glCreateBuffers);
    glLabelObjectEXT(GL_BUFFER_OBJECT_EXT, buffer, 0, "mesh");
    let label: [u8; 5] = query(|out: *mut u8| glGetObjectLabel(GL_BUFFER, buffer, 5, NULL, out.cast()));
    assert_eq!(&label, b"mesh\0");
    glLabelObjectEXT(GL_BUFFER_OBJECT_EXT, buffer + 1, 0, "none");
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn the_vendors_forms_of_stencil_position_and_draw_calls_work() {
    let _context = Setup::new(2, 1).create();
    glStencilFuncSeparateATI(GL_LESS, GL_GREATER, 3, 0x7f);
    assert_eq!(
        [GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF].map(get_enum),
        [GL_LESS, GL_GREATER, 3]
    );
    glWindowPos4fMESA(1.0, 2.0, 0.5, 4.0);
    assert_eq!(get_floats(GL_CURRENT_RASTER_POSITION), [1.0, 2.0, 0.5, 4.0]);
    assert_eq!(get_float(GL_MAX_SHININESS_NV), 128.0);

    // A line of one vertex draws nothing, so only the second primitive shows. The modes are 8 bytes apart.
    let positions = [[-0.5f32, 0.0], [0.5, 0.0]];
    glVertexPointer(2, GL_FLOAT, 0, &positions);
    glEnableClientState(GL_VERTEX_ARRAY);
    glMultiModeDrawArraysIBM(&[GL_LINES, GL_LINES, GL_POINTS], &[0, 1], &[1, 1], 2, 8);
    assert_picture(&[".W"]);
}
