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
        WaitInverted = GL_QUERY_WAIT_INVERTED,
        NoWaitInverted = GL_QUERY_NO_WAIT_INVERTED,
        ByRegionWaitInverted = GL_QUERY_BY_REGION_WAIT_INVERTED,
        ByRegionNoWaitInverted = GL_QUERY_BY_REGION_NO_WAIT_INVERTED,
    }
}

impl WaitMode {
    fn is_inverted(self) -> bool {
        !matches!(self, Self::Wait | Self::NoWait | Self::ByRegionWait | Self::ByRegionNoWait)
    }
}

/// Every mode waits for the result, so that a frame does not depend on timing.
pub fn begin(ctx: &mut Context, name: u32, mode: WaitMode) -> GlResult {
    ctx.require_in_profile(mode.to_gl())?;
    ensure!(ctx.queries.condition.is_none(), InvalidOperation, "conditional rendering is already active");
    let outcome =
        object::outcome(ctx, name).ok_or_else(|| gl_error!(InvalidValue, "id {name} is not a query"))??;
    ensure!(outcome.target.is_condition(), InvalidOperation, "query {name} is not an occlusion query");
    ctx.queries.condition = Some(Condition { name, holds: (outcome.wait() != 0) != mode.is_inverted() });
    Ok(())
}

pub fn end(ctx: &mut Context) -> GlResult {
    ensure!(ctx.queries.condition.take().is_some(), InvalidOperation, "conditional rendering is not active");
    Ok(())
}
