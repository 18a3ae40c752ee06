//! The alpha test.

use crate::gl::prelude::*;
use crate::routines::modes::CompareFunc;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct AlphaTest {
    pub func: CompareFunc,
    pub reference: f32,
}

pub fn set_func(ctx: &mut Context, func: CompareFunc, reference: f32) -> GlResult {
    ctx.fragment.alpha_test.set(AlphaTest { func, reference });
    Ok(())
}

pub(super) fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    let test = *ctx.fragment.alpha_test;
    Some(match pname {
        GL_ALPHA_TEST_FUNC => Value::of_enum(test.func),
        GL_ALPHA_TEST_REF => super::queried_color(ctx, &[test.reference]),
        _ => return None,
    })
}
