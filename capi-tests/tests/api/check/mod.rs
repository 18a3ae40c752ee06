//! `TILEGL_CHECK`. Each kind of finding is provoked, and has near twins that must be silent.

mod barriers;
mod bounds;
mod control;
mod feedback;
mod races;
mod reports;
mod stages;
mod values;

use harness::*;
use serde_json::{Value, json};

driver_functions! {
    fn tileglTakeFindings(as_json: i32, text: *mut u8, capacity: usize) -> usize;
}

const SIDE: i32 = 8;

/// Runs the calling test in a process that is checked, with a context that is [`SIDE`] pixels square.
#[track_caller]
fn checked(test: fn()) {
    if rerun_with("TILEGL_CHECK", "1").is_none() {
        let _context = Setup::new(SIDE, SIDE).create();
        test();
        assert_no_error();
        assert_silent();
    }
}

fn take() -> Vec<Value> {
    let mut text = vec![0xff; tileglTakeFindings(1, std::ptr::null_mut(), 0) + 1];
    match tileglTakeFindings(1, text.as_mut_ptr(), text.len()) {
        0 => Vec::new(),
        _ => serde_json::from_str(&text_at(text.as_ptr())).unwrap(),
    }
}

fn texts(findings: &[Value]) -> String {
    findings.iter().map(|finding| format!("{}\n", finding["text"].as_str().unwrap())).collect()
}

#[track_caller]
fn assert_silent() {
    let findings = take();
    assert!(findings.is_empty(), "{}", texts(&findings));
}

/// The one finding since the last were taken. It is of this kind, its text has `words`, and it has these `members`.
#[track_caller]
fn assert_found(kind: &str, words: &str, members: Value) -> Value {
    let findings = take();
    let [finding] = &findings[..] else { panic!("not one finding with `{words}':\n{}", texts(&findings)) };
    assert!(
        finding["kind"] == kind && texts(&findings).contains(words),
        "no `{words}' in\n{}",
        texts(&findings)
    );
    for (name, value) in members.as_object().unwrap() {
        assert_eq!(&finding[name], value, "{name} of\n{}", texts(&findings));
    }
    finding.clone()
}

const VERTEX: &str =
    "#version 450\nlayout(location = 0) in vec4 position; void main() { gl_Position = position; }";

/// A fragment shader whose `code` starts on line 2. `x` and `y` count its pixels from the top left, and `zero` is a
/// uniform.
fn fragment(code: &str) -> String {
    let prelude = "uniform float zero; out vec4 color;\n#define x int(gl_FragCoord.x)\n#define y (7 - int(gl_FragCoord.y))";
    format!("#version 450\n{prelude}\n#line 2\n{code}")
}

#[track_caller]
fn shade(code: &str) -> u32 {
    let program = use_program(VERTEX, &fragment(code));
    draw_vertices(GL_TRIANGLES, &COVER);
    program
}

/// [`shade`] with these statements as line 2, in `main`.
#[track_caller]
fn shade_main(statements: &str) {
    shade(&format!("#line 1\nvoid main() {{\n{statements}\n}}"));
}

#[track_caller]
fn assert_all_silent(run: impl Fn(&str), twins: &[&str]) {
    for twin in twins {
        run(twin);
        let findings = take();
        assert!(findings.is_empty(), "{twin}\n{}", texts(&findings));
    }
}

/// Dispatches workgroups of 32 invocations, with `code` from line 2. It has `uint words[]` at binding 0.
#[track_caller]
fn compute(workgroups: u32, code: &str) {
    let source = format!(
        "#version 450\nlayout(local_size_x = 32) in; layout(std430, binding = 0) buffer Words {{ uint words[]; }};
        #define id gl_GlobalInvocationID.x\n#define member gl_LocalInvocationID.x\n#line 2\n{code}"
    );
    use_shaders(&[(GL_COMPUTE_SHADER, &source)]);
    glDispatchCompute(workgroups, 1, 1);
}

/// Binds a new buffer of this many zero words, or of as many that nothing has written.
fn storage(binding: u32, words: usize, is_set: bool) -> u32 {
    let buffer = new_buffer(GL_SHADER_STORAGE_BUFFER, &vec![0u32; words]);
    if !is_set {
        glBufferData(GL_SHADER_STORAGE_BUFFER, 4 * words as isize, NULL, GL_DYNAMIC_COPY);
    }
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, binding, buffer);
    buffer
}

/// Binds a new texture of [`SIDE`] texels square, to texture unit 0 and to image unit 0.
fn texture(format: u32, levels: i32, is_set: bool) -> u32 {
    let texture = new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, levels, format, SIDE, SIDE);
    glTexParameteri(
        GL_TEXTURE_2D,
        GL_TEXTURE_MIN_FILTER,
        if levels == 1 { GL_LINEAR } else { GL_NEAREST_MIPMAP_NEAREST } as i32,
    );
    let layout = if format == GL_R32UI { GL_RED_INTEGER } else { GL_RGBA };
    (0..levels)
        .filter(|_| is_set)
        .for_each(|level| glClearTexImage(texture, level, layout, GL_UNSIGNED_BYTE, NULL));
    glBindImageTexture(0, texture, 0, false, 0, GL_READ_WRITE, format);
    texture
}
