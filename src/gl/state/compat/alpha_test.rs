//! The alpha test.

use crate::gl::prelude::*;
use crate::gl::state::fragment;
use crate::routines::modes::CompareFunc;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct AlphaTest {
    pub func: CompareFunc,
    pub reference: f32,
}

pub fn set_func(state: &mut State, func: CompareFunc, reference: f32) -> GlResult {
    state.fragment.alpha_test.set(AlphaTest { func, reference });
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let test = *state.fragment.alpha_test;
    Some(match pname {
        GL_ALPHA_TEST_FUNC => Value::of_enum(test.func),
        GL_ALPHA_TEST_REF => fragment::queried_color(state, &[test.reference]),
        _ => return None,
    })
}
