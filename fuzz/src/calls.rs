//! Makes a sequence of GL calls on a new context.

use crate::arguments::{Arguments, Memory};
use crate::scene;
use harness::driver::Function;
use harness::*;
use std::cell::RefCell;
use std::sync::LazyLock;

pub(crate) use generated::CONSTANTS;

type Call = (&'static str, fn(&mut Arguments));

#[allow(unused_variables, clippy::all, clippy::undocumented_unsafe_blocks)]
mod generated {
    use super::*;
    include!(concat!(env!("OUT_DIR"), "/calls.rs"));
}

/// Calls whose names start alike. A family is picked first, or most calls would be forms of `glVertexAttrib`.
/// It is made once, since libFuzzer takes each string that an input's run compares for a hint.
static FAMILIES: LazyLock<Vec<&[Call]>> = LazyLock::new(|| {
    generated::CALLS.chunk_by(|a, b| a.0.get(..9) == b.0.get(..9) && a.0.len() > 9).collect()
});

thread_local! {
    static MEMORY: RefCell<Memory> = RefCell::default();
}

/// Panics if the driver did, which loses the context. `TILEGL_FUZZ_TRACE=1` prints the calls.
pub fn run(input: &[u8]) {
    MEMORY.with_borrow_mut(|memory| {
        let mut from = Arguments { input: input.iter(), memory, has_client_arrays: false };
        let choices = from.byte();
        from.has_client_arrays = choices & 1 != 0;
        let _context = Resettable::new([70, 21], if choices & 2 != 0 { 4 } else { 0 });
        scene::furnish(&from.memory.data);
        make_calls(&mut from);
        glEnd();
        glFinish();
        assert_eq!(glGetGraphicsResetStatusARB(), GL_NO_ERROR, "the context is lost");
    });
}

fn make_calls(from: &mut Arguments) {
    let is_traced = std::env::var_os("TILEGL_FUZZ_TRACE").is_some();
    while from.input.len() > 0 {
        let family = from.any_of(&FAMILIES);
        let (name, call) = if from.byte() < 40 { ("scene", scene::step as _) } else { from.any_of(family) };
        if is_traced {
            eprintln!("{name}");
        }
        call(from);
    }
}
