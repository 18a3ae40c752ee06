//! Points, lines and triangles of a few pixels, in such numbers that their routines get hot and pack pixels.

use super::*;

const PRIMITIVES: usize = 30_000;

const VERTEX: &str = "#version 130
    out vec4 smooth_value; flat out vec4 flat_value; noperspective out float linear_value;
    void main() {
        gl_Position = gl_Vertex;
        smooth_value = flat_value = gl_Color;
        linear_value = gl_Color.a;
        gl_PointSize = gl_Color.r < 0.01 ? 1.0 / (gl_Color.r - gl_Color.r) : 7.0 * gl_Color.g * gl_Color.b - 0.5;
    }";

fn use_fragment_shader(body: &str) {
    let head = "#version 150 compatibility
        in vec4 smooth_value; flat in vec4 flat_value; noperspective in float linear_value;
        uniform sampler2D map;";
    use_program(VERTEX, &format!("{head} void main() {{ {body} }}"));
}

fn render_with_depth(color: u32, depth: u32) {
    render_to(color);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, depth, SIDE, 0);
    glClear(GL_DEPTH_BUFFER_BIT);
    use_fragment_shader("gl_FragColor = smooth_value; gl_FragDepth = linear_value;");
    glDepthFunc(GL_NOTEQUAL);
}

fn use_texture() {
    new_texture(GL_TEXTURE_2D);
    let texels = Random::for_picture("texels").bytes(4 * 8 * 8);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texels[..]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
}

fn blend() {
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glDepthMask(false);
}

const STYLES: [(&str, fn()); 16] = [
    ("plain", || ()),
    ("blended", blend),
    ("wide", || {
        blend();
        glPointSize(2.6);
        glLineWidth(2.0);
    }),
    ("smooth", || {
        blend();
        [GL_POINT_SMOOTH, GL_LINE_SMOOTH].into_iter().for_each(glEnable);
        glPointSize(0.7);
    }),
    ("lit on two sides", || {
        [GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_FOG].into_iter().for_each(glEnable);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
        glDepthFunc(GL_ALWAYS);
    }),
    ("clipped", || {
        [GL_CLIP_PLANE0, GL_DEPTH_CLAMP, GL_SCISSOR_TEST].into_iter().for_each(glEnable);
        glClipPlane(GL_CLIP_PLANE0, &[0.7, -0.4, 0.2, 0.6]);
        glViewport(7, 11, 50, 41);
        glScissor(3, 14, 60, 50);
    }),
    ("textured", || {
        use_texture();
        [GL_TEXTURE_2D, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T].into_iter().for_each(glEnable);
        glDepthFunc(GL_ALWAYS);
    }),
    ("built-in inputs", || {
        use_fragment_shader(
            "gl_FragColor = fract(0.37 * gl_FragCoord + flat_value + linear_value + 0.01 * float(gl_PrimitiveID));
            if (!gl_FrontFacing) gl_FragColor.g = 0.0;",
        );
        glDepthFunc(GL_ALWAYS);
    }),
    ("sized sprites", || {
        use_fragment_shader(
            "if (gl_PointCoord.x > 0.8) discard; gl_FragColor = vec4(gl_PointCoord, smooth_value.ba);",
        );
        [GL_PROGRAM_POINT_SIZE, GL_POINT_SPRITE].into_iter().for_each(glEnable);
        glDepthFunc(GL_NOTEQUAL);
    }),
    ("looked up", || {
        use_texture();
        use_fragment_shader("gl_FragColor = texture(map, smooth_value.rg);");
        glDepthFunc(GL_ALWAYS);
    }),
    ("derivatives", || {
        use_fragment_shader("gl_FragColor = smooth_value + dFdx(gl_FragCoord.x * smooth_value);");
        glDepthFunc(GL_ALWAYS);
    }),
    ("sized squares", || {
        use_fragment_shader("gl_FragColor = smooth_value;");
        glEnable(GL_PROGRAM_POINT_SIZE);
    }),
    ("stencil after alpha test", || {
        [GL_STENCIL_TEST, GL_ALPHA_TEST].into_iter().for_each(glEnable);
        glAlphaFunc(GL_GREATER, 0.3);
        glStencilFuncSeparate(GL_BACK, GL_NOTEQUAL, 1, 3);
        glStencilOp(GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP);
    }),
    ("one byte", || render_with_depth(GL_R8, GL_DEPTH_COMPONENT16)),
    ("eight bytes", || render_with_depth(GL_RGBA16F, GL_DEPTH_COMPONENT32F)),
    ("sixteen bytes", || {
        render_with_depth(GL_RGBA32F, GL_DEPTH32F_STENCIL8);
        blend();
    }),
];

/// The corners of each primitive are within `reach` of a common place. Some are on a grid, where the rules for ties apply.
fn draw(random: &mut Random, (mode, corners): (u32, usize), reach: f32) -> Vec<u8> {
    let mut positions = Vec::new();
    for index in 0..PRIMITIVES {
        let ([x, y, z], w) = (random.vector(-1.05, 1.05), random.between(0.5, 3.0));
        for _ in 0..corners {
            let [dx, dy, dz] = random.vector(-reach, reach);
            let snapped = |at: f32| (at * SIDE as f32).round() / SIDE as f32;
            positions.push(match index % 4 {
                0 => [snapped(x + dx), snapped(y + dy), z + dz, 1.0],
                _ => [(x + dx) * w, (y + dy) * w, (z + dz) * w, w * (1.0 + dz)],
            });
        }
    }
    let tints = random.bytes(4 * positions.len());
    glVertexPointer(4, GL_FLOAT, 0, &positions[..]);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, &tints[..]);
    [GL_VERTEX_ARRAY, GL_COLOR_ARRAY].into_iter().for_each(glEnableClientState);
    glDrawArrays(mode, 0, positions.len() as i32);
    // Only what is drawn after this is sure to find the routines hot.
    glFinish();
    glClear(GL_DEPTH_BUFFER_BIT);
    let indices: Vec<u32> = (0..positions.len() as u32 / 4).map(|index| index % 6000 + 300).collect();
    glDrawElementsInstanced(mode, indices.len() as i32, GL_UNSIGNED_INT, &indices[..], 2);
    if get_integer(GL_DRAW_FRAMEBUFFER_BINDING) == 0 { window() } else { colors() }
}

#[test]
fn many_tiny_primitives() {
    let mut pictures = Pictures::default();
    let shapes = [
        ("points", (GL_POINTS, 1), 0.0),
        ("lines", (GL_LINES, 2), 0.06),
        ("triangles", (GL_TRIANGLES, 3), 0.05),
    ];
    for (name, shape, reach) in shapes {
        let mut add = |setup, style: &str, set: fn()| {
            pictures.draw_in(setup, &format!("{name} {style}"), |random| {
                glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
                glEnable(GL_DEPTH_TEST);
                set();
                draw(random, shape, reach)
            });
        };
        for (style, set) in STYLES {
            add(Setup::new(SIDE, SIDE), style, set);
            if shape.0 == GL_POINTS && ["wide", "sized sprites"].contains(&style) {
                add(Setup::new(SIDE, SIDE).multisample(), &format!("{style} multisampled"), set);
            }
        }
    }
    pictures.assert_pinned("tiny-primitives");
}
