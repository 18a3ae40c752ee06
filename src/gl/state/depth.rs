//! The depth test and the depth write mask.

use crate::gl::prelude::*;
use crate::routines::modes::CompareFunc;

#[derive(Clone, Copy, PartialEq)]
pub struct Depth {
    pub func: CompareFunc,
    pub writes: bool,
}

impl Default for Depth {
    fn default() -> Self {
        Self { func: CompareFunc::Less, writes: true }
    }
}

pub fn set_func(state: &mut State, func: CompareFunc) -> GlResult {
    state.fragment.depth.update(|depth| depth.func = func);
    Ok(())
}

pub fn set_mask(state: &mut State, writes: bool) -> GlResult {
    state.fragment.depth.update(|depth| depth.writes = writes);
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    Some(match pname {
        GL_DEPTH_FUNC => Value::of_enum(state.fragment.depth.func),
        GL_DEPTH_WRITEMASK => state.fragment.depth.writes.into(),
        _ => return None,
    })
}
