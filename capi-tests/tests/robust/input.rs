//! Bad arguments. The seeded fuzzer in `fuzz/` gives them to every other call.

use crate::*;

const AWKWARD: [f32; 9] = [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, f32::MAX, -1e30, 3e9, 1e-42, 0.0, 0.5];

fn draw_awkward_primitives() {
    for mode in [GL_POINTS, GL_LINE_LOOP, GL_TRIANGLE_STRIP] {
        glBegin(mode);
        for (x, y) in AWKWARD.into_iter().flat_map(|x| AWKWARD.map(|y| (x, y))) {
            glTexCoord4f(x, y, x, y);
            glColor3f(x, y, 0.5);
            glVertex2f(x, y);
            glVertex4f(0.5, -0.5, x, y);
            glVertex2f(-0.5, -0.25);
        }
        glEnd();
    }
}

isolated! {
    fn calls_with_no_context_do_nothing() {
        for _ in 0..2 {
            queue_work(RED);
            glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, NULL);
            glVertex3fv(NULL);
            glReadPixels(0, 0, 9, 9, GL_RGBA, GL_FLOAT, NULL);
            assert_eq!(
                [glCreateProgram(), generate(glGenTextures), get_enum(GL_MAX_LIGHTS), glGetError()],
                [0; 4]
            );
            assert!(
                glGetString(GL_VERSION).is_null() && glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY).is_null()
            );
            let _context = Setup::new(8, 8).create();
            assert_draws();
        }
    }

    fn wrong_enums_names_and_sizes_get_their_errors() {
        let _context = Setup::new(8, 8).create();
        const MAX: i32 = i32::MAX;
        for target in [GL_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER] {
            new_buffer(target, &COVER);
        }
        let calls: [(u32, fn()); 16] = [
            (GL_INVALID_ENUM, || glBegin(u32::MAX)),
            (GL_INVALID_ENUM, || glActiveTexture(GL_TEXTURE0 - 1)),
            (GL_INVALID_VALUE, || glUseProgram(u32::MAX)),
            (GL_INVALID_VALUE, || glDeleteSync(usize::MAX as GLsync)),
            (GL_INVALID_OPERATION, || glBindVertexArray(u32::MAX)),
            (GL_INVALID_VALUE, || glGenTextures(-1, NULL)),
            (GL_INVALID_VALUE, || glDrawArrays(GL_POINTS, 0, i32::MIN)),
            (GL_INVALID_VALUE, || {
                glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, MAX, MAX, MAX, 0, GL_RGBA, GL_FLOAT, NULL)
            }),
            (GL_INVALID_VALUE, || glTexImage1D(GL_TEXTURE_1D, MAX, GL_RGBA8, 1, 0, GL_RGBA, GL_FLOAT, NULL)),
            (GL_INVALID_VALUE, || glBufferSubData(GL_ARRAY_BUFFER, isize::MAX, 8, &COVER)),
            (GL_INVALID_VALUE, || _ = glMapBufferRange(GL_ARRAY_BUFFER, 8, isize::MAX, GL_MAP_READ_BIT)),
            (GL_INVALID_OPERATION, || glReadPixels(0, 0, MAX, MAX, GL_RGBA, GL_FLOAT, NULL)),
            (GL_INVALID_OPERATION, || glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, Offset(usize::MAX - 3))),
            (GL_OUT_OF_MEMORY, || _ = glGenLists(MAX)),
            (GL_OUT_OF_MEMORY, || glEvalMesh1(GL_LINE, i32::MIN, MAX)),
            (GL_OUT_OF_MEMORY, || glEvalMesh2(GL_FILL, i32::MIN, MAX, i32::MIN, MAX)),
        ];
        for (index, (error, call)) in calls.into_iter().enumerate() {
            call();
            assert_eq!(glGetError(), error, "call {index}");
        }
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        assert_draws();
    }

    fn an_offset_with_no_buffer_bound_is_not_followed() {
        let _context = Setup::new(8, 8).create();
        glInterleavedArrays(GL_T2F_C4F_N3F_V3F, 0, NULL);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        define_list(1, || glDrawArrays(GL_TRIANGLES, 0, 3));
        assert_rect(0, 0, 8, 8, [0; 4]);
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, Offset(12));
        assert_error(GL_INVALID_VALUE);
        assert_draws();
    }

    fn awkward_coordinates_and_widths_are_harmless() {
        for setup in [Setup::new(70, 70), Setup::new(70, 70).multisample()] {
            let _context = setup.create();
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, &[RED; 4]);
            glGenerateMipmap(GL_TEXTURE_2D);
            let variations: [&[u32]; 3] = [
                &[GL_TEXTURE_2D, GL_DEPTH_TEST, GL_POLYGON_OFFSET_FILL],
                &[GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH],
                &[GL_LINE_STIPPLE, GL_CLIP_PLANE0, GL_DEPTH_CLAMP, GL_POINT_SPRITE],
            ];
            for (capabilities, value) in
                variations.into_iter().flat_map(|it| AWKWARD.map(|value| (it, value)))
            {
                glPushAttrib(GL_ALL_ATTRIB_BITS);
                capabilities.iter().for_each(|&capability| glEnable(capability));
                glPointSize(value);
                glLineWidth(value);
                let error = glGetError();
                assert!(value.is_nan() || error == if value > 0.0 { GL_NO_ERROR } else { GL_INVALID_VALUE });
                glPolygonOffset(value, value);
                glPolygonMode(GL_BACK, GL_LINE);
                glClipPlane(GL_CLIP_PLANE0, &[value.into(), 1.0, 0.0, 1.0]);
                draw_awkward_primitives();
                glPixelZoom(value, -value);
                for corner in [value, 1.0] {
                    glWindowPos2f(corner, 60.0);
                    glDrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, &[RED; 4]);
                    glCopyPixels(0, 0, 9, 9, GL_COLOR);
                    glBitmap(8, 1, value, value, value, value, &[255; 4]);
                }
                glPopAttrib();
                assert_no_error();
            }
            assert_draws();
        }
    }

    fn huge_rectangles_are_clipped() {
        let _context = Setup::new(70, 70).create();
        for (low, high) in [(i32::MIN, i32::MAX), (i32::MAX, i32::MAX), (-1 << 30, i32::MAX), (0, i32::MAX)] {
            glPushAttrib(GL_ALL_ATTRIB_BITS);
            glCopyPixels(low, low, high, high, GL_COLOR);
            glViewport(low, low, high, high);
            glScissor(low, low, high, high);
            glEnable(GL_SCISSOR_TEST);
            glClear(GL_COLOR_BUFFER_BIT);
            draw_awkward_primitives();
            glBlitFramebuffer(low, high, high, low, 0, 0, 9, 9, GL_COLOR_BUFFER_BIT, GL_LINEAR);
            glBlitFramebuffer(0, 0, 9, 9, high, low, low, high, GL_COLOR_BUFFER_BIT, GL_NEAREST);
            glPopAttrib();
        }
        assert_draws();
    }

    fn indices_and_offsets_outside_buffers_are_harmless() {
        let _context = Setup::new(8, 8).create();
        new_buffer(GL_ARRAY_BUFFER, &COVER);
        new_buffer(GL_ELEMENT_ARRAY_BUFFER, &[0, 1, u32::MAX, 1 << 31, 1 << 29, 3]);
        use_positions();
        for offset in [0, 1, 23, 24, 1 << 31, 1 << 32, usize::MAX] {
            for (stride, base) in [(0, 0), (i32::MAX, i32::MAX), (1, i32::MIN)] {
                glVertexPointer(4, GL_DOUBLE, stride, Offset(offset));
                glDrawElementsBaseVertex(GL_TRIANGLES, i32::MAX, GL_UNSIGNED_INT, NULL, base);
                glDrawRangeElements(GL_LINES, 0, 1, 6, GL_UNSIGNED_SHORT, Offset(offset));
                glDrawArrays(GL_POINTS, i32::MAX, 3);
            }
        }
        assert_draws();
    }

    fn billions_of_vertices_and_instances_outside_buffers_are_skipped() {
        let _context = Setup::new(8, 8).create();
        new_buffer(GL_ARRAY_BUFFER, &COVER);
        use_positions();
        define_list(1, || glDrawArrays(GL_TRIANGLES, 0, i32::MAX));
        use_program(
            "attribute vec4 tint; void main() { gl_Position = gl_Vertex; gl_FrontColor = tint; }",
            "void main() { gl_FragColor = gl_Color; }",
        );
        let tint = glGetAttribLocation(get_enum(GL_CURRENT_PROGRAM), "tint") as u32;
        new_buffer(GL_ARRAY_BUFFER, &RED);
        glVertexAttribPointer(tint, 4, GL_UNSIGNED_BYTE, true, 0, NULL);
        glVertexAttribDivisor(tint, 1);
        glEnableVertexAttribArray(tint);
        glDrawArraysInstanced(GL_TRIANGLES, 0, i32::MAX, i32::MAX);
        assert_rect(0, 0, 8, 8, RED);
        glMultiDrawArrays(GL_LINE_STRIP, &[0, i32::MAX], &[i32::MAX; 2], 2);
        assert_draws();
    }

    fn a_list_that_calls_itself_three_times_returns() {
        let _context = Setup::new(8, 8).create();
        define_list(2, || glCallLists(3, GL_UNSIGNED_BYTE, &[2u8; 3]));
        glCallList(2);
        assert_draws();
    }

    fn lists_that_multiply_within_the_nesting_limit_are_cut_short() {
        let _context = Setup::new(8, 8).create();
        (1..8).for_each(|name| define_list(name, || glCallLists(1000, GL_UNSIGNED_INT, &[name + 1; 1000])));
        glCallList(1);
        assert_error(GL_OUT_OF_MEMORY);
        assert_draws();
    }
}
