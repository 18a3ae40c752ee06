//! Conditional rendering.

use super::object;
use crate::gl::prelude::*;
use crate::gl::state::queries::Condition;

glenum! {
    pub enum WaitMode {
        Wait = GL_QUERY_WAIT,
        NoWait = GL_QUERY_NO_WAIT,
        ByRegionWait = GL_QUERY_BY_REGION_WAIT,
        ByRegionNoWait = GL_QUERY_BY_REGION_NO_WAIT,
    }
}

/// Every mode waits for the result, so that a frame does not depend on timing.
pub fn begin(ctx: &mut Context, name: u32, _mode: WaitMode) -> GlResult {
    ensure!(ctx.queries.condition.is_none(), InvalidOperation, "conditional rendering is already active");
    let outcome =
        object::outcome(ctx, name).ok_or_else(|| gl_error!(InvalidValue, "id {name} is not a query"))??;
    ensure!(outcome.target.is_condition(), InvalidOperation, "query {name} is not an occlusion query");
    ctx.queries.condition = Some(Condition { name, holds: outcome.wait() != 0 });
    Ok(())
}

pub fn end(ctx: &mut Context) -> GlResult {
    ensure!(ctx.queries.condition.take().is_some(), InvalidOperation, "conditional rendering is not active");
    Ok(())
}
