//! Current attributes, and primitives between `glBegin` and `glEnd`.

use super::*;

#[test]
fn attribute_calls_convert_and_fill_their_components() {
    let _context = Setup::new(1, 1).create();
    glColor3ub(255, 51, 0);
    assert_near(get_floats(GL_CURRENT_COLOR), [1.0, 0.2, 0.0, 1.0], 1e-6);
    glNormal3b(127, -128, 0);
    assert_near(get_floats(GL_CURRENT_NORMAL), [1.0, -1.0, 1.0 / 255.0], 1e-6);
    glTexCoord4f(1.0, 2.0, 3.0, 4.0);
    glTexCoord1s(5);
    assert_eq!(get_floats(GL_CURRENT_TEXTURE_COORDS), [5.0, 0.0, 0.0, 1.0]);
    glTexCoordP3ui(GL_INT_2_10_10_10_REV, 2 << 30 | 0x200 << 20 | 0x3ff << 10 | 7);
    assert_eq!(get_floats(GL_CURRENT_TEXTURE_COORDS), [7.0, -1.0, -512.0, 1.0]);
    glVertexAttribI2i(3, -4, i32::MAX);
    assert_eq!(query(|out| glGetVertexAttribIiv(3, GL_CURRENT_VERTEX_ATTRIB, out)), [-4, i32::MAX, 0, 1]);
    glVertexAttrib1f(get_enum(GL_MAX_VERTEX_ATTRIBS), 0.0);
    assert_error(GL_INVALID_VALUE);
}

#[test]
fn begin_and_end_must_pair_up() {
    let _context = Setup::new(1, 1).create();
    glEnd();
    assert_error(GL_INVALID_OPERATION);
    glBegin(GL_FOG);
    assert_error(GL_INVALID_ENUM);
    for misplaced in [|| glBegin(GL_POINTS), || glRecti(0, 0, 1, 1), || glDrawArrays(GL_POINTS, 0, 0)] {
        primitive(GL_POINTS, misplaced);
        assert_error(GL_INVALID_OPERATION);
    }
}

#[test]
fn earlier_vertices_keep_their_values_when_an_attribute_starts_to_vary() {
    let _context = row_of_pixels();
    glColor4f(1.0, 0.0, 0.0, 0.0);
    points(0..2);
    primitive(GL_POINTS, || {
        glVertex2i(2, 0);
        glColor3f(0.0, 1.0, 0.0);
        glVertex4i(6, 0, 0, 2);
    });
    glColor3f(0.0, 0.0, 1.0);
    points(4..5);
    glTranslatef(2.0, 0.0, 0.0);
    points(4..5);
    assert_picture(&["RRRGB.B"]);
    assert_eq!([read_pixel(2, 0)[3], read_pixel(3, 0)[3]], [0, 255]);
}

#[test]
fn materials_change_between_vertices_and_between_primitives() {
    let _context = row_of_pixels();
    let emit = |color: [f32; 4]| glMaterialfv(GL_FRONT, GL_EMISSION, &color);
    glEnable(GL_LIGHTING);
    glMaterialfv(GL_FRONT, GL_AMBIENT, &[0.0; 4]);
    emit([1.0, 0.0, 0.0, 1.0]);
    points(0..1);
    emit([0.0, 1.0, 0.0, 1.0]);
    primitive(GL_POINTS, || {
        glVertex2i(1, 0);
        emit([0.0, 0.0, 1.0, 1.0]);
        glVertex2i(2, 0);
    });
    points(3..4);
    assert_picture(&["RGBB"]);
    glMaterialf(GL_FRONT, GL_SHININESS, 129.0);
    assert_error(GL_INVALID_VALUE);
}

/// Gives each vertex over 120 values, so that the circle does not fit in two batches.
fn wide_primitive(mode: u32, vertices: &[[f32; 2]]) {
    primitive(mode, || {
        (0..8).for_each(|unit| glMultiTexCoord4f(GL_TEXTURE0 + unit, 1.0, 2.0, 3.0, 4.0));
        (1..16).for_each(|index| glVertexAttrib4f(index, 1.0, 2.0, 3.0, 4.0));
        for property in [GL_AMBIENT_AND_DIFFUSE, GL_SPECULAR, GL_EMISSION] {
            glMaterialfv(GL_FRONT_AND_BACK, property, &[mode as f32; 4]);
        }
        vertices.iter().for_each(glVertex2fv);
    });
}

fn huge_circle() -> Vec<[f32; 2]> {
    const COUNT: u32 = 19_001;
    let angle = |step: u32| f64::from(step) * std::f64::consts::TAU / f64::from(COUNT);
    (0..COUNT).map(|step| [angle(step).cos(), angle(step).sin()].map(|it| 0.9 * it as f32)).collect()
}

#[test]
fn a_huge_primitive_is_the_same_as_from_an_array() {
    let _context = Setup::new(64, 64).create();
    let circle = huge_circle();
    glVertexPointer(2, GL_FLOAT, 0, &circle);
    glEnableClientState(GL_VERTEX_ARRAY);
    for mode in [GL_LINES, GL_LINE_LOOP, GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUAD_STRIP] {
        let capture = |draw: &dyn Fn()| without_line_tokens(feedback(GL_2D, circle.len() * 8, draw));
        let from_array = capture(&|| glDrawArrays(mode, 0, circle.len() as i32));
        let from_calls = capture(&|| wide_primitive(mode, &circle));
        assert!(!from_array.is_empty() && from_calls == from_array, "mode {mode}");
    }
}

#[test]
fn a_huge_polygon_has_only_its_own_edges() {
    let _context = Setup::new(64, 64).create();
    let circle = huge_circle();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    let draw = || wide_primitive(GL_POLYGON, &circle);
    let lines = feedback(GL_2D, circle.len() * 6, draw);
    assert_eq!(lines.len(), circle.len() * 5);
    assert!(lines.chunks(5).all(|line| (line[1] - line[3]).hypot(line[2] - line[4]) < 1.0));
}

fn use_material_shader() {
    use_program(
        "void main() { gl_Position = ftransform(); gl_FrontColor = gl_FrontMaterial.diffuse; }",
        "void main() { gl_FragColor = gl_Color; }",
    );
}

#[test]
fn a_shader_sees_a_material_from_inside_a_primitive_after_its_end() {
    let _context = row_of_pixels();
    use_material_shader();
    glMaterialfv(GL_FRONT, GL_DIFFUSE, &[0.0f32, 1.0, 0.0, 1.0]);
    points(0..1);
    primitive(GL_POINTS, || {
        glMaterialfv(GL_FRONT, GL_DIFFUSE, &[1.0f32, 0.0, 0.0, 1.0]);
        glVertex2i(1, 0);
    });
    points(2..3);
    assert_picture(&["GGR"]);
}

#[test]
fn a_shader_sees_the_tracked_colour_of_each_primitive() {
    let _context = row_of_pixels();
    use_material_shader();
    glEnable(GL_COLOR_MATERIAL);
    for (x, color) in (0..).zip([RED, GREEN, BLUE]) {
        glColor4ubv(&color);
        points(x..x + 1);
    }
    assert_picture(&["RGB"]);
}

#[test]
fn the_stipple_runs_round_an_outline_as_round_a_loop() {
    let _context = Setup::new(32, 32).create();
    glLineStipple(1, 0x01ff);
    glEnable(GL_LINE_STIPPLE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    let [line_loop, quad, polygon] = [GL_LINE_LOOP, GL_QUADS, GL_POLYGON].map(|mode| {
        glClear(GL_COLOR_BUFFER_BIT);
        let corners = [[-0.8f32, -0.8], [0.8, -0.8], [0.8, 0.8], [-0.8, 0.8]];
        draw_vertices(mode, &corners);
        read_pixels(0, 0, 32, 32)
    });
    assert!(line_loop.contains(&WHITE) && quad == line_loop && polygon == line_loop);
}
