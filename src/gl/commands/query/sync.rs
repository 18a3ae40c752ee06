//! Fence syncs. A `GLsync` is a name in the share group and never an address, so a stale one is harmless.

use crate::gl::prelude::*;
use crate::memory::Fence;
use crate::objects::sync::SyncObject;
use crate::objects::{Object, Shared};
use std::time::{Duration, Instant};

/// With this long to spare, the caller helps with the rendering rather than watch the clock.
const BLOCKING_TIMEOUT: Duration = Duration::from_secs(1);
const POLL_INTERVAL: Duration = Duration::from_micros(100);

pub fn find(ctx: &Context, handle: usize) -> GlResult<Shared<SyncObject>> {
    let sync = u32::try_from(handle).ok().and_then(|name| ctx.shared.syncs.lock().get(name).cloned());
    sync.ok_or_else(|| gl_error!(InvalidValue, "{handle:#x} is not a sync object"))
}

pub fn create(ctx: &mut Context, condition: u32, flags: u32) -> GlResult<usize> {
    let is_known = condition == GL_SYNC_GPU_COMMANDS_COMPLETE;
    ensure!(is_known, InvalidEnum, "{} is not a valid condition", Named(condition));
    ensure!(flags == 0, InvalidValue, "flags {flags:#x} is not 0");
    let fence = ctx.renderer.fence();
    let mut syncs = ctx.shared.syncs.lock();
    let name = syncs.reserve(1)?;
    syncs.insert(name, Object::new(name, SyncObject { fence }));
    Ok(name as usize)
}

pub fn delete(ctx: &mut Context, handle: usize) -> GlResult {
    if handle != 0 {
        let name = find(ctx, handle)?.name;
        ctx.shared.syncs.lock().remove(name);
    }
    Ok(())
}

pub fn is_sync(ctx: &mut Context, handle: usize) -> GlResult<bool> {
    Ok(find(ctx, handle).is_ok())
}

pub fn client_wait(ctx: &mut Context, handle: usize, flags: u32, timeout: u64) -> GlResult<u32> {
    ensure!(flags & !GL_SYNC_FLUSH_COMMANDS_BIT == 0, InvalidValue, "flags {flags:#x} has unknown bits");
    let fence = find(ctx, handle)?.read().fence.clone();
    Ok(match fence.filter(|fence| !fence.is_done()) {
        None => GL_ALREADY_SIGNALED,
        Some(fence) if timeout > 0 && wait_within(&fence, Duration::from_nanos(timeout)) => {
            GL_CONDITION_SATISFIED
        }
        Some(_) => GL_TIMEOUT_EXPIRED,
    })
}

pub fn wait_within(fence: &Fence, timeout: Duration) -> bool {
    if timeout >= BLOCKING_TIMEOUT {
        fence.wait();
    }
    let start = Instant::now();
    while !fence.is_done() {
        let Some(left) = timeout.checked_sub(start.elapsed()) else { return false };
        std::thread::sleep(left.min(POLL_INTERVAL));
    }
    true
}

pub fn server_wait(ctx: &mut Context, handle: usize, flags: u32, timeout: u64) -> GlResult {
    ensure!(flags == 0, InvalidValue, "flags {flags:#x} is not 0");
    ensure!(timeout == GL_TIMEOUT_IGNORED, InvalidValue, "timeout must be GL_TIMEOUT_IGNORED");
    find(ctx, handle)?.read().fence.iter().for_each(Fence::wait);
    Ok(())
}

pub fn get(
    ctx: &mut Context,
    handle: usize,
    pname: u32,
    capacity: i32,
    length: Out<i32>,
    values: Out<i32>,
) -> GlResult {
    let sync = find(ctx, handle)?;
    ensure!(capacity >= 0, InvalidValue, "bufSize {capacity} is negative");
    let value = match pname {
        GL_OBJECT_TYPE => GL_SYNC_FENCE,
        GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
        GL_SYNC_FLAGS => 0,
        GL_SYNC_STATUS if sync.read().is_signaled() => GL_SIGNALED,
        GL_SYNC_STATUS => GL_UNSIGNALED,
        _ => fail!(InvalidEnum, "{} is not a parameter of a sync object", Named(pname)),
    };
    let count = capacity.min(1);
    values.write(&[value as i32][..count as usize])?;
    length.write_optional(count)
}
