//! The names of display lists. A reserved name is an empty list.

use crate::gl::prelude::*;

/// Past this many names, it is quicker to look at every list than at every name.
const LONG_RANGE: u32 = 1 << 12;
/// Each reserved name takes memory.
const MAX_RANGE: i32 = 1 << 22;

pub fn generate(ctx: &mut Context, range: i32) -> GlResult<u32> {
    ensure!(range >= 0, InvalidValue, "range {range} is negative");
    ensure!(range <= MAX_RANGE, OutOfMemory, "range {range} is more than {MAX_RANGE}");
    if range == 0 { Ok(0) } else { ctx.shared.lists.lock().reserve(range as u32) }
}

pub fn delete(ctx: &mut Context, first: u32, range: i32) -> GlResult {
    ensure!(range >= 0, InvalidValue, "range {range} is negative");
    let (mut lists, range) = (ctx.shared.lists.lock(), range as u32);
    if range > LONG_RANGE {
        lists.remove_where(|name| name >= first && name - first < range);
    } else {
        (0..range).map_while(|offset| first.checked_add(offset)).for_each(|name| drop(lists.remove(name)));
    }
    Ok(())
}

pub fn is_list(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(ctx.shared.lists.lock().is_reserved(name))
}
