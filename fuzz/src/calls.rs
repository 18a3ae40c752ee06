//! Makes a sequence of GL calls on a new context, of desktop OpenGL or of OpenGL ES.

use crate::arguments::{Arguments, Memory};
use crate::{es_scene, scene};
use harness::driver::Function;
use harness::*;
use std::cell::RefCell;
use std::sync::LazyLock;

use generated::{APIS, CALLS};

const SIZE: [i32; 2] = [70, 21];

type Call = (&'static str, fn(&mut Arguments));

/// Desktop OpenGL is the first, and each version of OpenGL ES is at its major number.
struct Api {
    /// In ascending order.
    constants: &'static [u32],
    /// Places in `CALLS`.
    calls: &'static [usize],
}

#[allow(unused_variables, unused_parens, clippy::all, clippy::undocumented_unsafe_blocks)]
mod generated {
    use super::*;
    include!(concat!(env!("OUT_DIR"), "/calls.rs"));
}

/// Calls whose names start alike. A family is picked first, or most calls would be forms of `glVertexAttrib`.
/// It is made once, since libFuzzer takes each string that an input's run compares for a hint.
static FAMILIES: LazyLock<[Vec<&[usize]>; 4]> = LazyLock::new(|| {
    let are_alike =
        |&a: &usize, &b: &usize| CALLS[a].0.get(..9) == CALLS[b].0.get(..9) && CALLS[a].0.len() > 9;
    APIS.map(|api| api.calls.chunk_by(are_alike).collect())
});

thread_local! {
    static MEMORY: RefCell<Memory> = RefCell::default();
}

/// Panics if the driver did, which loses the context. `TILEGL_FUZZ_TRACE=1` prints the calls.
pub fn run(input: &[u8]) {
    MEMORY.with_borrow_mut(|memory| {
        let (&choices, input) = input.split_first().unwrap_or((&0, &[]));
        let (has_client_arrays, samples) = (choices & 1 != 0, if choices & 2 != 0 { 4 } else { 0 });
        let api = usize::from(choices >> 2 & 7).saturating_sub(4);
        let mut from =
            Arguments { input: input.iter(), memory, constants: APIS[api].constants, has_client_arrays };
        let (_context, step): (_, fn(&mut Arguments)) = if api == 0 {
            let context = Resettable::new(SIZE, samples);
            scene::furnish(&from.memory.data);
            (context, scene::step)
        } else {
            let context = Resettable::of_es(api as i32, SIZE, samples);
            es_scene::furnish(api, &from.memory.data);
            (context, es_scene::step)
        };
        make_calls(&mut from, &FAMILIES[api], step);
        glEnd();
        glFinish();
        let status = if api == 0 { glGetGraphicsResetStatusARB() } else { glGetGraphicsResetStatusEXT() };
        assert_eq!(status, GL_NO_ERROR, "the context is lost");
    });
}

fn make_calls(from: &mut Arguments, families: &[&[usize]], step: fn(&mut Arguments)) {
    let is_traced = std::env::var_os("TILEGL_FUZZ_TRACE").is_some();
    while from.input.len() > 0 {
        let family = from.any_of(families);
        let (name, call) = if from.byte() < 40 { ("scene", step) } else { CALLS[from.any_of(family)] };
        if is_traced {
            eprintln!("{name}");
        }
        call(from);
    }
}
