//! Display lists.

use super::*;

fn x_translation() -> f32 {
    get_floats::<16>(GL_MODELVIEW_MATRIX)[12]
}

#[test]
fn names_come_in_ranges() {
    let _context = Setup::new(1, 1).create();
    let first = glGenLists(3);
    glDeleteLists(first + 1, 1);
    assert_eq!([0, 1, 2].map(|offset| glIsList(first + offset)), [true, false, true]);
    assert_eq!(glGenLists(0), 0);
    glNewList(0, GL_COMPILE);
    assert_error(GL_INVALID_VALUE);
    glEndList();
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn compiling_has_no_effect_and_no_errors_until_the_list_runs() {
    let _context = Setup::new(1, 1).create();
    let list = new_list(|| {
        glColor3f(0.0, 1.0, 0.0);
        glTranslatef(1.0, 0.0, 0.0);
        glBegin(GL_FOG);
    });
    assert_no_error();
    assert_eq!((get_floats(GL_CURRENT_COLOR), x_translation()), ([1.0; 4], 0.0));
    glCallList(list);
    assert_error(GL_INVALID_ENUM);
    assert_eq!((get_floats(GL_CURRENT_COLOR), x_translation()), ([0.0, 1.0, 0.0, 1.0], 1.0));
}

#[test]
fn a_list_that_also_executes_keeps_the_call_and_not_its_effect() {
    let _context = Setup::new(1, 1).create();
    let step = new_list(|| glTranslatef(1.0, 0.0, 0.0));
    glNewList(100, GL_COMPILE_AND_EXECUTE);
    glCallList(step);
    assert_eq!([GL_LIST_INDEX, GL_LIST_MODE].map(get_enum), [100, GL_COMPILE_AND_EXECUTE]);
    glEndList();
    glCallList(100);
    assert_eq!(x_translation(), 2.0);
    glListBase(0x0100);
    glCallLists(2, GL_SHORT, &[100 - 0x0100i16; 2]);
    glListBase(0);
    glCallLists(1, GL_3_BYTES, &[0u8, 0, 100]);
    assert_eq!(x_translation(), 5.0);
}

#[test]
fn recursion_stops_at_the_nesting_limit() {
    let _context = Setup::new(1, 1).create();
    define_list(1, || {
        glTranslatef(1.0, 0.0, 0.0);
        glCallList(1);
    });
    glCallList(1);
    assert_eq!(x_translation(), get_float(GL_MAX_LIST_NESTING));
}

#[test]
fn a_list_that_calls_itself_twice_returns() {
    let _context = Setup::new(1, 1).create();
    glNewList(1, GL_COMPILE);
    glCallLists(2, GL_UNSIGNED_BYTE, &[1u8, 1]);
    glEndList();
    let step = new_list(|| glTranslatef(1.0, 0.0, 0.0));
    glCallList(1);
    glCallList(new_list(|| glCallList(step)));
    assert_eq!(x_translation(), 1.0);
}

#[test]
fn vertices_take_unset_attributes_from_the_caller_and_leave_the_last_ones() {
    let _context = row_of_pixels();
    let list = new_list(|| {
        primitive(GL_POINTS, || {
            glVertex2i(0, 0);
            glColor3f(0.0, 1.0, 0.0);
            glVertex2i(1, 0);
        });
        // Enough repeats for an indexed mesh.
        (0..4).for_each(|_| points(2..5));
        glColor3f(0.0, 0.0, 1.0);
        primitive(GL_POINTS, || {
            glVertex2i(5, 0);
            glColor3f(1.0, 1.0, 1.0);
        });
    });
    glColor3f(1.0, 0.0, 0.0);
    glCallList(list);
    assert_eq!(get_floats(GL_CURRENT_COLOR), [1.0; 4]);
    points(6..7);
    assert_picture(&["RGGGGBW."]);
}

#[test]
fn a_primitive_may_span_lists() {
    let _context = row_of_pixels();
    let start = new_list(|| {
        glBegin(GL_POINTS);
        glVertex2i(0, 0);
    });
    let middle = new_list(|| (2..WIDTH - 1).for_each(|x| glVertex2i(x, 0)));
    let end = new_list(glEnd);
    glCallList(start);
    glColor3f(1.0, 0.0, 0.0);
    glCallList(middle);
    glCallList(end);
    assert_picture(&["W.RRRRRRRRR."]);
}

#[test]
fn a_whole_primitive_inside_another_is_an_error_that_ends_it() {
    let _context = row_of_pixels();
    let list = new_list(|| points(0..WIDTH));
    glBegin(GL_POINTS);
    glCallList(list);
    assert_error(GL_INVALID_OPERATION);
    assert_rect(0, 0, WIDTH, 1, WHITE);
}

#[test]
fn a_list_keeps_what_its_pointers_referred_to() {
    let _context = row_of_pixels();
    let (mut vertex, mut pixels) = ([3i16, 0], [RED, GREEN]);
    glVertexPointer(2, GL_SHORT, 0, &vertex);
    glEnableClientState(GL_VERTEX_ARRAY);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    let list = new_list(|| {
        glDrawArrays(GL_POINTS, 0, 1);
        glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixels);
    });
    vertex.fill(0);
    pixels.fill(BLUE);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
    glCallList(list);
    assert_picture(&["G..W"]);
}

#[test]
fn a_compiled_draw_inside_a_primitive_is_an_error_with_no_effect() {
    let _context = row_of_pixels();
    let vertices: Vec<_> = (1..WIDTH).map(|x| [x, 0]).collect();
    glVertexPointer(2, GL_INT, 0, &vertices);
    glEnableClientState(GL_VERTEX_ARRAY);
    for count in [1, WIDTH - 1] {
        let list = new_list(|| glDrawArrays(GL_POINTS, 0, count));
        primitive(GL_POINTS, || {
            glCallList(list);
            glVertex2i(0, 0);
        });
        assert_error(GL_INVALID_OPERATION);
        assert_picture(&["W..........."]);
    }
}
