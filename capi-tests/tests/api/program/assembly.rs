//! ARB_vertex_program and ARB_fragment_program.

use harness::*;

const VERTEX: u32 = GL_VERTEX_PROGRAM_ARB;
const FRAGMENT: u32 = GL_FRAGMENT_PROGRAM_ARB;

fn give(target: u32, statements: &str) {
    let text = format!("!!ARB{}p1.0\n{statements}\nEND", if target == VERTEX { 'v' } else { 'f' });
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, text.len() as i32, text.as_bytes());
}

#[track_caller]
fn enable(target: u32, statements: &str) {
    glBindProgramARB(target, generate(glGenProgramsARB));
    give(target, statements);
    assert_eq!(get_string(GL_PROGRAM_ERROR_STRING_ARB), "");
    glEnable(target);
}

fn context() -> Context {
    let context = Setup::new(2, 2).create();
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 2, 0);
    glClampColor(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
    context
}

fn drawn() -> [f32; 4] {
    fill_viewport();
    read_float_pixel(1, 1)
}

#[test]
fn instructions_compute_what_the_specifications_say() {
    let _context = context();
    let both = [
        ("DPH r, a, b", [-2.5; 4]),
        ("DST r, a, b", [1.0, -1.0, 3.0, 2.0]),
        ("LIT r, b", [1.0, 4.0, 0.25, 1.0]),
        ("LIT r, {1, 0, 0, 0}", [1.0; 4]),
        ("MAD r.xz, -a.w, b.wzyx, a", [-7.0, 0.0, 1.0, 0.0]),
        ("POW r, b.x, b.y", [2.0; 4]),
        ("RSQ r, -a.w", [0.5; 4]),
        ("SGE r, a, b", [0.0, 0.0, 1.0, 1.0]),
        ("SWZ r, a, -1, w, 0, -y", [-1.0, 4.0, 0.0, 2.0]),
    ];
    let of_vertex = [("EXP r, b.z", [0.125, 0.5, 0.1768, 1.0]), ("LOG r, a.z", [1.0, 1.5, 1.585, 1.0])];
    let of_fragment = [
        ("CMP r, a, 7, 8", [8.0, 7.0, 8.0, 8.0]),
        ("LRP r, b.y, a, 1", [1.0, -0.5, 2.0, 2.5]),
        ("MOV_SAT r, a.abgr", [1.0, 1.0, 0.0, 1.0]),
    ];
    for (target, option, own) in
        [(VERTEX, "OPTION ARB_position_invariant;", &of_vertex[..]), (FRAGMENT, "", &of_fragment)]
    {
        for (instruction, expected) in both.iter().chain(own) {
            let registers = "PARAM a = {1, -2, 3, 4}; PARAM b = {4, .5, -2.5, 2}; TEMP r;";
            enable(target, &format!("{option} {registers} MOV r, 0; {instruction}; MOV result.color, r;"));
            assert_near(drawn(), *expected, 1e-3);
        }
    }
}

#[test]
fn parameters_follow_the_environment_the_program_and_the_state() {
    let _context = context();
    enable(
        VERTEX,
        "ADDRESS A; PARAM bank[] = { program.env[4..9] }; PARAM mixed[] = { 1, program.local[2], state.matrix.program[1].row[0] };
        ARL A.x, vertex.attrib[1].x; MOV result.position, vertex.position; MOV result.color.x, bank[A.x + 2];
        MOV result.color.y, mixed[A.x]; MOV result.color.z, mixed[A.x + 1].w; MOV result.color.w, state.light[1].attenuation.y;",
    );
    glVertexAttrib1f(1, 1.5);
    for scale in [1.0, 2.0] {
        glProgramEnvParameter4fARB(VERTEX, 7, scale, 0.0, 0.0, 0.0);
        glProgramLocalParameter4fARB(VERTEX, 2, 0.0, 2.0 * scale, 0.0, 0.0);
        glMatrixMode(GL_MATRIX1_ARB);
        glTranslatef(3.0, 0.0, 0.0);
        glLightf(GL_LIGHT1, GL_LINEAR_ATTENUATION, 4.0 * scale);
        assert_near(drawn(), [1.0, 2.0, 3.0, 4.0].map(|value| value * scale), 1e-5);
    }
    glDisable(VERTEX);
    assert_eq!(drawn(), [1.0; 4]);
}

#[test]
fn a_fragment_program_samples_discards_and_yields_to_glsl() {
    let _context = context();
    glActiveTexture(GL_TEXTURE3);
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &GREEN);
    enable(
        FRAGMENT,
        "TEMP t; SUB t, fragment.position.x, 1; KIL t; TXP result.color, fragment.texcoord, texture[3], 2D;",
    );
    clear_to(RED);
    fill_viewport();
    assert_picture(&["RG", "RG"]);
    use_shaders(&[(GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(0, 0, 1, 1); }")]);
    fill_viewport();
    assert_picture(&["BB", "BB"]);
}

#[test]
fn a_bad_string_is_placed_and_leaves_the_program_as_it_was() {
    let _context = context();
    glEnable(FRAGMENT);
    assert_errors! { GL_INVALID_OPERATION: glDrawArrays(GL_POINTS, 0, 1); }
    enable(FRAGMENT, "MOV result.color, 0.5;");
    assert_errors! { GL_INVALID_OPERATION: give(FRAGMENT, "MOV result.color, nothing;"); }
    assert_eq!(get_integer(GL_PROGRAM_ERROR_POSITION_ARB), 29);
    assert_eq!(get_string(GL_PROGRAM_ERROR_STRING_ARB), "line 2: nothing is not declared");
    assert_eq!(drawn(), [0.5; 4]);
    let name = query_one(|out| glGetProgramivARB(FRAGMENT, GL_PROGRAM_BINDING_ARB, out)) as u32;
    assert_errors! { GL_INVALID_OPERATION: glBindProgramARB(VERTEX, name); }
    assert_errors! { GL_INVALID_VALUE: glProgramEnvParameter4fARB(VERTEX, 1 << 20, 0.0, 0.0, 0.0, 0.0); }
}
