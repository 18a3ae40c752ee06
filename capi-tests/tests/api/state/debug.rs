//! KHR_debug and `TILEGL_DEBUG`.

use super::*;
use std::ffi::c_void;

fn debug_context() -> Context {
    Setup::new(1, 1).debug().create()
}

fn take_texts() -> Vec<String> {
    take_log().into_iter().map(|(_, text)| text).collect()
}

fn insert(id: u32, severity: u32, text: &str) {
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, -1, text);
}

#[test]
fn an_error_is_explained_only_while_output_is_enabled() {
    let _context = small_context();
    assert_rejected!(GL_INVALID_ENUM; glDepthFunc(GL_KEEP));
    glEnable(GL_DEBUG_OUTPUT);
    assert_eq!(take_log(), []);
    assert_rejected!(GL_INVALID_ENUM; glDepthFunc(GL_KEEP));
    let expected = "GL_INVALID_ENUM in glDepthFunc: GL_KEEP is not a valid func";
    assert_eq!(take_log(), [(GL_DEBUG_TYPE_ERROR, expected.into())]);
}

#[test]
fn a_callback_takes_the_place_of_the_log() {
    unsafe extern "C" fn keep(
        _: u32,
        _: u32,
        id: u32,
        _: u32,
        length: i32,
        text: *const GLchar,
        user: *const c_void,
    ) {
        // SAFETY: the test passes the address of its vector.
        unsafe { &mut *user.cast::<Vec<(u32, i32, String)>>().cast_mut() }.push((id, length, text_at(text)));
    }
    let _context = debug_context();
    let mut messages: Vec<(u32, i32, String)> = Vec::new();
    glDebugMessageCallback(Some(keep), (&raw mut messages).cast_const());
    insert(7, GL_DEBUG_SEVERITY_HIGH, "hello");
    assert_eq!(messages, [(7, 5, "hello".into())]);
    assert_eq!(take_log(), []);
}

#[test]
fn the_latest_control_decides_and_ends_with_its_group() {
    let _context = debug_context();
    let (source, kind) = (GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER);
    insert(1, GL_DEBUG_SEVERITY_LOW, "low is off at first");
    glPushDebugGroup(source, 0, 5, "group and more");
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, false);
    glDebugMessageControl(source, kind, GL_DONT_CARE, 1, &2, true);
    insert(1, GL_DEBUG_SEVERITY_HIGH, "muted");
    insert(2, GL_DEBUG_SEVERITY_LOW, "chosen");
    glPopDebugGroup();
    insert(1, GL_DEBUG_SEVERITY_HIGH, "after");
    assert_eq!(take_texts(), ["group", "chosen", "group", "after"]);
    assert_rejected!(GL_STACK_UNDERFLOW; glPopDebugGroup());
    assert_rejected!(GL_INVALID_OPERATION; glDebugMessageControl(source, GL_DONT_CARE, GL_DONT_CARE, 1, &2, true));
}

#[test]
fn a_message_that_does_not_fit_stays_in_the_log() {
    let _context = debug_context();
    ["one", "three"].iter().for_each(|text| insert(0, GL_DEBUG_SEVERITY_HIGH, text));
    assert_eq!(glGetDebugMessageLog(2, 9, NULL, NULL, NULL, NULL, NULL, &mut [0; 9]), 1);
    assert_eq!(get_integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH), 6);
}

#[test]
fn the_index_logic_op_draws_one_warning_in_rgba_mode() {
    let _context = debug_context();
    glEnable(GL_COLOR_LOGIC_OP);
    assert_eq!(take_log(), []);
    glEnable(GL_LOGIC_OP);
    glEnable(GL_LOGIC_OP);
    assert!(matches!(&take_texts()[..], [text] if text.contains("GL_COLOR_LOGIC_OP")));
}

#[test]
fn every_kind_of_object_takes_a_label() {
    let _context = debug_context();
    let bound = |name: u32, bind: &dyn Fn(u32)| {
        bind(name);
        name
    };
    let objects = [
        (GL_BUFFER, bound(1, &|name| glBindBuffer(GL_ARRAY_BUFFER, name))),
        (GL_TEXTURE, bound(1, &|name| glBindTexture(GL_TEXTURE_2D, name))),
        (GL_VERTEX_ARRAY, bound(generate(glGenVertexArrays), &|name| glBindVertexArray(name))),
        (GL_FRAMEBUFFER, bound(generate(glGenFramebuffers), &|name| glBindFramebuffer(GL_FRAMEBUFFER, name))),
        (
            GL_RENDERBUFFER,
            bound(generate(glGenRenderbuffers), &|name| glBindRenderbuffer(GL_RENDERBUFFER, name)),
        ),
        (GL_QUERY, bound(generate(glGenQueries), &|name| glQueryCounter(name, GL_TIMESTAMP))),
        (GL_SAMPLER, generate(glGenSamplers)),
        (GL_SHADER, glCreateShader(GL_VERTEX_SHADER)),
        (GL_PROGRAM, glCreateProgram()),
        (GL_DISPLAY_LIST, glGenLists(1)),
    ];
    for (namespace, name) in objects {
        glObjectLabel(namespace, name, -1, "label");
        assert_eq!(query_one(|length| glGetObjectLabel(namespace, name, 0, length, NULL)), 5);
        let cut: [_; 4] = query(|text| glGetObjectLabel(namespace, name, 4, NULL, text));
        assert_eq!(text_at(cut.as_ptr()), "lab");
        assert_rejected!(GL_INVALID_VALUE;
            glObjectLabel(namespace, 99, -1, "none"), glObjectLabel(namespace, name, -1, &"x".repeat(256)),
        );
    }
}

#[test]
fn the_console_prints_a_message_once_and_counts_its_repeats() {
    let Some(printed) = rerun_with("TILEGL_DEBUG", "1") else {
        let _context = small_context();
        (0..3).for_each(|_| glLineWidth(-1.0));
        return assert_error(GL_INVALID_VALUE);
    };
    let message = "GL_INVALID_VALUE in glLineWidth: width -1 is not positive";
    assert_eq!(printed, format!("tilegl: {message}\ntilegl: 3 times: {message}\n"));
}
