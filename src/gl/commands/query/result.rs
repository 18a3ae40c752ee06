//! Reading the result of a query into the client's memory or a buffer (GL 4.6 section 4.2.3).

use super::object::outcome;
use crate::gl::compat::immediate;
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_write};
use crate::objects::Shared;
use crate::objects::buffer::Buffer;

/// None if the result is not ready and the call does not wait. A result that is `for_buffer` is always waited for,
/// so that what shaders read there does not depend on timing.
fn value(ctx: &mut Context, name: u32, pname: u32, for_buffer: bool) -> GlResult<Option<Value>> {
    let missing = || gl_error!(InvalidOperation, "id {name} is not a query");
    let outcome = outcome(ctx, name).ok_or_else(missing)??.clone();
    ctx.require_in_profile(pname)?;
    let mut is_ready = || {
        // Asking again and again must succeed in the end (GL 3.3 section 6.1.13).
        if !outcome.is_available() {
            ctx.renderer.flush();
        }
        for_buffer || outcome.is_available()
    };
    Ok(match pname {
        GL_QUERY_RESULT => Some(outcome.wait().into()),
        GL_QUERY_RESULT_NO_WAIT => is_ready().then(|| outcome.wait().into()),
        GL_QUERY_RESULT_AVAILABLE => Some(is_ready().into()),
        GL_QUERY_TARGET => Some(Value::of_enum(outcome.target)),
        _ => fail!(InvalidEnum, "{} is not a parameter of a query object", Named(pname)),
    })
}

/// `params` is an offset if a buffer is bound to `GL_QUERY_BUFFER`.
pub fn get<T: Queried>(ctx: &mut Context, name: u32, pname: u32, params: Out<T>) -> GlResult {
    match ctx.buffers.query.clone() {
        Some(buffer) => {
            immediate::flush(ctx);
            store::<T>(ctx, name, buffer, pname, params.address() as isize)
        }
        None => value(ctx, name, pname, false)?.map_or(Ok(()), |value| value.write(params)),
    }
}

pub fn store<T: Queried>(
    ctx: &mut Context,
    name: u32,
    buffer: Shared<Buffer>,
    pname: u32,
    offset: isize,
) -> GlResult {
    ensure!(offset >= 0, InvalidValue, "offset {offset} is negative");
    let Some(value) = value(ctx, name, pname, true)? else { return Ok(()) };
    let (mut buffer, range) = (buffer.write(), offset as usize..offset as usize + size_of::<T>());
    let size = buffer.unmapped()?.len();
    ensure!(
        range.end <= size,
        InvalidOperation,
        "a result at offset {offset} does not fit the buffer of {size} bytes"
    );
    check_write(ctx, &buffer.storage, range.clone(), Use::QueryResult);
    buffer.storage.overwrite(range.clone())[range]
        .copy_from_slice(bytemuck::cast_slice(&value.converted::<T>()));
    Ok(())
}
