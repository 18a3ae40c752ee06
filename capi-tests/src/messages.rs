//! What the driver says, in the debug log and on standard error.

use crate::*;
use std::process::Command;
use std::{env, iter, thread};

/// Empties the debug log, and returns the type and the text of each message.
pub fn take_log() -> Vec<(u32, String)> {
    let mut text = vec![0; get_integer(GL_MAX_DEBUG_MESSAGE_LENGTH) as usize];
    let next = || {
        let mut kind = 0;
        let count = glGetDebugMessageLog(1, text.len() as i32, NULL, &mut kind, NULL, NULL, NULL, &mut text);
        (count == 1).then(|| (kind, text_at(text.as_ptr())))
    };
    iter::from_fn(next).collect()
}

/// Empties the debug log, and returns its texts run together.
pub fn take_messages() -> String {
    take_log().into_iter().map(|(_, text)| text).collect()
}

/// Messages of low severity are off at first.
pub fn log_every_severity() {
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, true);
}

/// Runs the calling test again in a process of its own, with a variable set, and returns its standard
/// error. In that process the result is None.
#[track_caller]
pub fn rerun_with(variable: &str, value: &str) -> Option<String> {
    if env::var(variable).is_ok_and(|set| set == value) {
        return None;
    }
    let test = thread::current().name().expect("a test's thread has its name").to_owned();
    // An emulator does not pass itself on to the processes that its program starts.
    let mut words =
        env::var_os("TILEGL_TEST_EMULATOR").into_iter().chain([env::current_exe().unwrap().into()]);
    let mut command = Command::new(words.next().unwrap());
    command.args(words);
    let output = command.args(["--exact", &test]).env(variable, value).output().unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    // The runner also succeeds when no test has the name.
    assert!(output.status.success() && report.contains(" 1 passed"), "{report}");
    Some(String::from_utf8(output.stderr).unwrap())
}
