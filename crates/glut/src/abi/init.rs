//! Starting, running and leaving GLUT, and calls about the context.

use std::ffi::{c_char, c_void};

use super::Text;
use crate::mode::Request;
use crate::{driver, gl, main_loop, message, state};

fn request(change: impl FnOnce(&mut Request)) {
    state::with(|glut| change(&mut glut.request));
}

/// # Safety
/// Unless either is null, `arguments` holds `*count` C strings.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glutInit(count: Option<&mut i32>, arguments: *mut *const c_char) {
    state::with(|glut| glut.start());
    let Some(count) = count.filter(|count| **count > 1 && !arguments.is_null()) else { return };
    // SAFETY: the caller's promise.
    let arguments = unsafe { std::slice::from_raw_parts_mut(arguments, *count as usize) };
    let kept = take_options(&arguments[1..]);
    arguments[1..].fill(std::ptr::null());
    arguments[1..=kept.len()].copy_from_slice(&kept);
    *count = kept.len() as i32 + 1;
}

/// Applies GLUT's command line options, and returns the arguments that are the program's.
fn take_options(arguments: &[*const c_char]) -> Vec<*const c_char> {
    let mut kept = Vec::new();
    let mut rest = arguments.iter().copied().map(Text);
    while let Some(argument) = rest.next() {
        match argument.bytes() {
            b"-direct" | b"-indirect" | b"-iconic" | b"-sync" => {}
            b"-display" => _ = rest.next(),
            b"-gldebug" => state::with(|glut| glut.checks_gl_errors = true),
            b"-geometry" => {
                if rest
                    .next()
                    .and_then(|text| state::with(|glut| glut.request.set_geometry(&text.string())))
                    .is_none()
                {
                    message::warn("-geometry must be followed by WxH, +X+Y or both");
                }
            }
            _ => kept.push(argument.0),
        }
    }
    kept
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitWindowPosition(x: i32, y: i32) {
    request(|request| request.position = [x, y]);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitWindowSize(width: i32, height: i32) {
    request(|request| request.size = [width, height]);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitDisplayMode(mode: u32) {
    request(|request| request.mode = mode);
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutInitDisplayString(text: Text) {
    let text = text.string();
    for word in state::with(|glut| glut.request.set_display_string(&text)) {
        message::warn(&format!("glutInitDisplayString: ignoring the unknown word {word}"));
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextVersion(major: i32, minor: i32) {
    request(|request| request.version = [major, minor]);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextFlags(flags: i32) {
    request(|request| request.flags = flags);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextProfile(profile: i32) {
    request(|request| request.profile = profile);
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutMainLoop() {
    if state::with(|glut| glut.windows.is_empty()) {
        message::fatal("glutMainLoop: no window has been created");
    }
    main_loop::run();
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutMainLoopEvent() {
    main_loop::step();
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLeaveMainLoop() {
    state::with(|glut| glut.is_leaving = true);
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutExit() {
    main_loop::shut_down();
}

#[unsafe(no_mangle)]
pub extern "C" fn glutExtensionSupported(name: Text) -> i32 {
    gl::has_extension(name.bytes()).into()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutReportErrors() {
    gl::report_errors();
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetProcAddress(name: Text) -> *mut c_void {
    if !name.bytes().starts_with(b"glut") {
        return driver::proc_address(name.as_c_str());
    }
    // SAFETY: the name is a C string.
    unsafe { libc::dlsym(libc::RTLD_DEFAULT, name.0) }
}
