//! Sync objects: fences in a context's work, and those that the program signals itself.

use super::constants::*;
use super::display::EglDisplay;
use super::{BAD_ATTRIBUTE, Objects, context};
use crate::gl::commands::query::sync::wait_within;
use crate::objects::sync::SyncObject;
use crate::winsys::{Attributes, Handle, Outcome, current, failure, require};
use parking_lot::{Condvar, Mutex};
use std::time::Duration;

static SYNCS: Objects<EglSync> =
    Objects::new(failure(EGL_BAD_PARAMETER, "the display has no such sync object"));

enum EglSync {
    Fence(SyncObject),
    Reusable(Reusable),
}

/// A sync object of EGL_KHR_reusable_sync.
#[derive(Default)]
struct Reusable {
    state: Mutex<Signals>,
    signaled: Condvar,
}

#[derive(Default)]
struct Signals {
    is_signaled: bool,
    /// A signal releases its waiters even if it is taken back before they wake.
    count: u64,
}

impl Reusable {
    fn set(&self, is_signaled: bool) {
        let mut state = self.state.lock();
        *state = Signals { is_signaled, count: state.count + u64::from(is_signaled) };
        self.signaled.notify_all();
    }

    fn wait(&self, timeout: Duration) -> bool {
        let mut state = self.state.lock();
        let count = state.count;
        let is_waiting = |state: &mut Signals| !state.is_signaled && state.count == count;
        self.signaled.wait_while_for(&mut state, is_waiting, timeout);
        !is_waiting(&mut state)
    }
}

impl EglSync {
    /// Destroying a sync object releases the threads that wait for it.
    fn release_waiters(&self) {
        if let Self::Reusable(reusable) = self {
            reusable.set(true);
        }
    }
}

fn require_current(display: &EglDisplay) -> Outcome {
    let is_current = context::current().is_some_and(|own| own.context.display == display.handle);
    require(is_current, EGL_BAD_MATCH, "no context of this display is current")
}

/// EGL 1.5 and EGL_KHR_fence_sync give different errors for an unknown type, so the caller passes it.
pub fn create(display: &EglDisplay, kind: i32, attributes: Attributes, unknown_type: i32) -> Outcome<Handle> {
    require([EGL_SYNC_FENCE, EGL_SYNC_REUSABLE_KHR].contains(&kind), unknown_type, "the type is unknown")?;
    require(attributes.is_empty(), EGL_BAD_ATTRIBUTE, "a sync object has no attributes")?;
    if kind == EGL_SYNC_REUSABLE_KHR {
        return Ok(SYNCS.add(display, EglSync::Reusable(Reusable::default())));
    }
    require_current(display)?;
    current::submit_pending();
    let fence = current::with(|ctx| ctx.renderer.fence()).flatten();
    Ok(SYNCS.add(display, EglSync::Fence(SyncObject { fence })))
}

pub(super) fn exists(display: &EglDisplay, handle: Handle) -> bool {
    SYNCS.get(display, handle).is_ok()
}

pub fn destroy(display: &EglDisplay, handle: Handle) -> Outcome {
    SYNCS.get(display, handle)?.release_waiters();
    SYNCS.destroy(display, handle)
}

pub(super) fn destroy_all(display: &EglDisplay) {
    SYNCS
        .handles
        .all_where(|sync| sync.display == display.handle)
        .iter()
        .for_each(|sync| sync.release_waiters());
    SYNCS.destroy_all(display);
}

pub fn signal(display: &EglDisplay, handle: Handle, mode: i32) -> Outcome {
    let sync = SYNCS.get(display, handle)?;
    let EglSync::Reusable(reusable) = &**sync else {
        return Err(failure(EGL_BAD_MATCH, "only its context signals a fence"));
    };
    require([EGL_SIGNALED, EGL_UNSIGNALED].contains(&mode), EGL_BAD_ATTRIBUTE, "the mode is unknown")?;
    reusable.set(mode == EGL_SIGNALED);
    Ok(())
}

pub fn client_wait(display: &EglDisplay, handle: Handle, nanoseconds: u64) -> Outcome<i32> {
    let timeout = Duration::from_nanos(nanoseconds);
    let is_done = match &**SYNCS.get(display, handle)? {
        EglSync::Fence(sync) => sync.fence.as_ref().is_none_or(|fence| wait_within(fence, timeout)),
        EglSync::Reusable(reusable) => reusable.wait(timeout),
    };
    Ok(if is_done { EGL_CONDITION_SATISFIED } else { EGL_TIMEOUT_EXPIRED })
}

pub fn server_wait(display: &EglDisplay, handle: Handle, flags: i32) -> Outcome {
    let is_fence = matches!(**SYNCS.get(display, handle)?, EglSync::Fence(_));
    require(flags == 0, EGL_BAD_PARAMETER, "flags is not 0")?;
    require_current(display)?;
    require(is_fence, EGL_BAD_MATCH, "a context can only wait for a fence")?;
    client_wait(display, handle, u64::MAX).map(drop)
}

pub fn attribute(display: &EglDisplay, handle: Handle, key: i32) -> Outcome<i32> {
    let (kind, is_signaled) = match &**SYNCS.get(display, handle)? {
        EglSync::Fence(sync) => (EGL_SYNC_FENCE, sync.is_signaled()),
        EglSync::Reusable(reusable) => (EGL_SYNC_REUSABLE_KHR, reusable.state.lock().is_signaled),
    };
    match key {
        EGL_SYNC_TYPE => Ok(kind),
        EGL_SYNC_STATUS => Ok(if is_signaled { EGL_SIGNALED } else { EGL_UNSIGNALED }),
        EGL_SYNC_CONDITION if kind == EGL_SYNC_FENCE => Ok(EGL_SYNC_PRIOR_COMMANDS_COMPLETE),
        _ => Err(BAD_ATTRIBUTE),
    }
}
