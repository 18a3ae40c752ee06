//! Each kind of primitive, in each way that it can be rasterized.

use super::*;

const STYLES: [(&str, fn()); 9] = [
    ("plain", || ()),
    ("flat", || glShadeModel(GL_FLAT)),
    ("wide", || {
        glPointSize(6.5);
        glLineWidth(3.0);
    }),
    ("smooth", || {
        [GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH, GL_BLEND].into_iter().for_each(glEnable);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glPointSize(4.5);
    }),
    ("stippled", || {
        [GL_LINE_STIPPLE, GL_POLYGON_STIPPLE].into_iter().for_each(glEnable);
        glLineStipple(2, 0x3b47);
        glPolygonStipple(&Random::for_picture("stipple").bytes(128));
    }),
    ("outlined", || {
        glPolygonMode(GL_FRONT, GL_LINE);
        glPolygonMode(GL_BACK, GL_POINT);
    }),
    ("offset", || {
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(1.5, 3.0);
    }),
    ("clipped", || {
        [GL_CLIP_PLANE0, GL_DEPTH_CLAMP].into_iter().for_each(glEnable);
        glClipPlane(GL_CLIP_PLANE0, &[0.7, -0.4, 0.2, 0.6]);
    }),
    ("in a viewport", || {
        glViewport(7, 11, 50, 41);
        glPointSize(9.0);
        glLineWidth(5.0);
    }),
];

fn draw(random: &mut Random, mode: u32) -> Vec<u8> {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    random.draw(mode, if mode == GL_POLYGON { 5 } else { 48 });
    window()
}

#[test]
fn modes_and_styles() {
    let mut pictures = Pictures::default();
    let modes = named!(GL_POINTS GL_LINES GL_LINE_STRIP GL_LINE_LOOP GL_TRIANGLES GL_TRIANGLE_STRIP GL_TRIANGLE_FAN GL_QUADS
        GL_QUAD_STRIP GL_POLYGON GL_LINES_ADJACENCY GL_TRIANGLE_STRIP_ADJACENCY);
    for (name, mode) in modes {
        for (style, set) in STYLES {
            pictures.draw(&format!("{name} {style}"), |random| {
                set();
                draw(random, mode)
            });
        }
        let multisampled = Setup::new(SIDE, SIDE).multisample();
        pictures.draw_in(multisampled, &format!("{name} multisampled"), |random| draw(random, mode));
    }
    pictures.draw("geometry shader", |random| {
        let geometry = "#version 150 compatibility
            layout(lines) in; layout(triangle_strip, max_vertices = 4) out;
            void main() {
                for (int corner = 0; corner < 4; corner++) {
                    gl_Position = gl_in[corner / 2].gl_Position + vec4(0.2 * float(corner % 2), 0.1, 0, 0);
                    gl_FrontColor = gl_in[corner / 2].gl_FrontColor;
                    EmitVertex();
                }
            }";
        let vertex = "void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_Color; }";
        use_shaders(&[(GL_VERTEX_SHADER, vertex), (GL_GEOMETRY_SHADER, geometry)]);
        draw(random, GL_LINES)
    });
    pictures.assert_pinned("primitives");
}
