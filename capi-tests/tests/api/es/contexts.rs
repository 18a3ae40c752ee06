//! Getting a context, and what each version says it is and refuses.

use super::*;

#[test]
fn each_version_names_itself() {
    if !has_offer_of_0_1() {
        return;
    }
    for (major, version, language) in [
        (1, "OpenGL ES-CM 1.1 ", None),
        (2, "OpenGL ES 2.0 ", Some("1.00")),
        (3, "OpenGL ES 3.0 ", Some("3.00")),
    ] {
        let context = start(major);
        assert!(get_string(GL_VERSION).starts_with(version));
        assert!(!get_string(GL_EXTENSIONS).contains("GL_ARB_"));
        assert_eq!(get_string(GL_EXTENSIONS).contains("GL_OES_point_size_array "), major == 1);
        match language {
            Some(number) => {
                assert_eq!(get_string(GL_SHADING_LANGUAGE_VERSION), format!("OpenGL ES GLSL ES {number}"))
            }
            None => {
                assert!(glGetString(GL_SHADING_LANGUAGE_VERSION).is_null() && glGetError() == GL_INVALID_ENUM)
            }
        }
        let keys = [EGL_CONTEXT_CLIENT_TYPE, EGL_CONTEXT_CLIENT_VERSION];
        let answers = keys.map(|key| query_one(|out| _ = eglQueryContext(display(), context, key, out)));
        assert_eq!(answers, [EGL_OPENGL_ES_API, major]);
    }
}

#[test]
fn other_versions_and_desktop_attributes_are_refused() {
    start(2);
    let cases = [
        ([EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3], EGL_BAD_MATCH),
        ([EGL_CONTEXT_MAJOR_VERSION, 2, EGL_CONTEXT_MINOR_VERSION, 1], EGL_BAD_MATCH),
        ([EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_OPENGL_PROFILE_MASK, 1], EGL_BAD_ATTRIBUTE),
    ];
    for (attributes, error) in cases {
        assert_eq!((try_context(config(&[]), &attributes), eglGetError()), (0, error));
    }
}

#[test]
fn version_1_refuses_what_it_lacks() {
    start(1);
    assert_errors! {
        GL_INVALID_OPERATION: glBegin(GL_POINTS), glVertex2f(0.0, 0.0), glNewList(1, GL_COMPILE),
            glCreateProgram(), glVertexAttrib1f(1, 0.0), glOrtho(0.0, 1.0, 0.0, 1.0, 0.0, 1.0);
        GL_INVALID_ENUM: glDrawArrays(GL_QUADS, 0, 4), glEnable(GL_TEXTURE_GEN_S), glEnable(GL_VERTEX_ARRAY),
            glMaterialf(GL_FRONT, GL_SHININESS, 1.0), glBlendFunc(GL_SRC_COLOR, GL_ONE),
            glVertexPointer(2, GL_INT, 0, NULL), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP),
            glActiveTexture(GL_TEXTURE0 + get_enum(GL_MAX_TEXTURE_UNITS));
        GL_INVALID_VALUE: glClear(GL_ACCUM_BUFFER_BIT), glColorPointer(3, GL_FLOAT, 0, NULL);
        GL_NO_ERROR: glEnable(GL_CLIP_PLANE0 + get_enum(GL_MAX_CLIP_PLANES) - 1);
    }
}

#[test]
fn version_2_refuses_what_it_lacks() {
    if !has_offer_of_0_1() {
        return;
    }
    start(2);
    assert_errors! {
        GL_INVALID_OPERATION: glMatrixMode(GL_MODELVIEW), glColor4f(0.0, 0.0, 0.0, 0.0), glPointSize(2.0),
            glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 1, 1), glPauseTransformFeedback();
        GL_INVALID_ENUM: glEnable(GL_TEXTURE_2D), glEnable(GL_PROGRAM_POINT_SIZE), get_integer(GL_TEXTURE_2D),
            get_integer(GL_MAJOR_VERSION), glBindTexture(GL_TEXTURE_3D, 0), glCreateShader(GL_GEOMETRY_SHADER),
            glBindBuffer(GL_PIXEL_PACK_BUFFER, 0), glVertexAttribPointer(0, 2, GL_INT, false, 0, NULL);
        GL_INVALID_VALUE: glUniformMatrix2fv(-1, 1, true, &[0f32; 4]);
        GL_NO_ERROR: glActiveTexture(GL_TEXTURE0 + get_enum(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1);
    }
}

#[test]
fn a_desktop_context_refuses_what_only_es_has() {
    if !has_offer_of_0_1() {
        return;
    }
    let _context = Setup::new(1, 1).create();
    assert_errors! {
        GL_INVALID_OPERATION: glColor4x(0, 0, 0, 0), glOrthof(0.0, 1.0, 0.0, 1.0, 0.0, 1.0),
            glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);
        GL_INVALID_ENUM: glVertexPointer(2, GL_FIXED, 0, NULL), glEnableClientState(GL_POINT_SIZE_ARRAY_OES),
            glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX), get_integer(GL_MAX_ELEMENT_INDEX),
            glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_ETC1_RGB8_OES, 4, 4, 0, 8, &[0u8; 8]);
    }
}
