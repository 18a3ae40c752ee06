//! Fences.

use super::constants::*;
use super::display::EglDisplay;
use super::{BAD_ATTRIBUTE, Objects, context};
use crate::gl::commands::query::sync::wait_within;
use crate::objects::sync::SyncObject;
use crate::winsys::{Attributes, Handle, Outcome, current, failure, require};
use std::time::Duration;

pub static SYNCS: Objects<SyncObject> =
    Objects::new(failure(EGL_BAD_PARAMETER, "the display has no such sync object"));

fn require_current(display: &EglDisplay) -> Outcome {
    let is_current = context::current().is_some_and(|own| own.context.display == display.handle);
    require(is_current, EGL_BAD_MATCH, "no context of this display is current")
}

/// `unknown_type` is the error for that, on which EGL 1.5 and EGL_KHR_fence_sync differ.
pub fn create(display: &EglDisplay, kind: i32, attributes: Attributes, unknown_type: i32) -> Outcome<Handle> {
    require(kind == EGL_SYNC_FENCE, unknown_type, "the type is not EGL_SYNC_FENCE")?;
    require(attributes.is_empty(), EGL_BAD_ATTRIBUTE, "a fence has no attributes")?;
    require_current(display)?;
    current::submit_pending();
    Ok(SYNCS.add(display, SyncObject { fence: current::with(|ctx| ctx.renderer.fence()).flatten() }))
}

pub fn client_wait(display: &EglDisplay, handle: Handle, nanoseconds: u64) -> Outcome<i32> {
    let sync = SYNCS.get(display, handle)?;
    let is_done =
        sync.fence.as_ref().is_none_or(|fence| wait_within(fence, Duration::from_nanos(nanoseconds)));
    Ok(if is_done { EGL_CONDITION_SATISFIED } else { EGL_TIMEOUT_EXPIRED })
}

pub fn server_wait(display: &EglDisplay, handle: Handle, flags: i32) -> Outcome {
    SYNCS.get(display, handle)?;
    require(flags == 0, EGL_BAD_PARAMETER, "flags is not 0")?;
    require_current(display)?;
    client_wait(display, handle, u64::MAX).map(drop)
}

pub fn attribute(display: &EglDisplay, handle: Handle, key: i32) -> Outcome<i32> {
    let sync = SYNCS.get(display, handle)?;
    match key {
        EGL_SYNC_TYPE => Ok(EGL_SYNC_FENCE),
        EGL_SYNC_STATUS => Ok(if sync.is_signaled() { EGL_SIGNALED } else { EGL_UNSIGNALED }),
        EGL_SYNC_CONDITION => Ok(EGL_SYNC_PRIOR_COMMANDS_COMPLETE),
        _ => Err(BAD_ATTRIBUTE),
    }
}
