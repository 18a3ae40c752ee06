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

pub fn set_func(ctx: &mut Context, func: CompareFunc) -> GlResult {
    ctx.fragment.depth.update(|depth| depth.func = func);
    Ok(())
}

pub fn set_mask(ctx: &mut Context, writes: bool) -> GlResult {
    ctx.fragment.depth.update(|depth| depth.writes = writes);
    Ok(())
}

pub(super) fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    Some(match pname {
        GL_DEPTH_FUNC => Value::of_enum(ctx.fragment.depth.func),
        GL_DEPTH_WRITEMASK => ctx.fragment.depth.writes.into(),
        _ => return None,
    })
}
