//! `glXUseXFont`.

use super::{Server, error};
use crate::client::In;
use crate::error::GlResult;
use crate::gl::Context;
use crate::gl::compat::{immediate, list, rectangle};
use crate::gl::state::compat::lists::Mode;
use crate::winsys::x11::{Font, Glyph, XID};
use crate::winsys::{Outcome, current, failure, require};

/// Defines a display list for each of `count` glyphs; an undefined glyph's list is empty.
pub fn make_lists(server: &Server, font: XID, first: i32, count: i32, first_list: u32) -> Outcome {
    let is_free = current::with(|ctx| !ctx.lists.is_recording() && ctx.is_compatibility()) == Some(true);
    require(is_free, error::GLX_CONTEXT_STATE, "the context is compiling a list, or has no lists")?;
    let font =
        Font::new(&server.connection, font).ok_or(failure(error::BAD_FONT, "there is no such font"))?;
    for index in 0..count.min(1 << u16::BITS) {
        let glyph = u16::try_from(first.saturating_add(index)).ok().and_then(|code| font.glyph(code));
        let name = first_list.wrapping_add(index as u32);
        current::with(|ctx| {
            define(ctx, name, glyph).unwrap_or_else(|error| ctx.report("glXUseXFont", error))
        });
    }
    Ok(())
}

fn define(ctx: &mut Context, name: u32, glyph: Option<Glyph>) -> GlResult {
    immediate::flush(ctx);
    list::begin(ctx, name, Mode::Compile)?;
    if let Some(glyph) = glyph {
        list::record(ctx, move |ctx| draw(ctx, &glyph).unwrap_or_else(|error| ctx.report("glBitmap", error)));
    }
    list::end(ctx)
}

fn draw(ctx: &mut Context, Glyph { size, origin, advance, bits }: &Glyph) -> GlResult {
    ctx.require_outside_primitive()?;
    immediate::flush(ctx);
    let unpacking = (std::mem::take(&mut ctx.pixel.unpack), ctx.buffers.pixel_unpack.take());
    let result =
        rectangle::bitmap(ctx, size[0], size[1], origin[0], origin[1], *advance, 0.0, In::from_slice(bits));
    (ctx.pixel.unpack, ctx.buffers.pixel_unpack) = unpacking;
    result
}
