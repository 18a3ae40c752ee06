//! The caller's image as a display list keeps it (GL 3.3 section 5.5).

use crate::gl::pixel::client_format::ClientFormat;
use crate::gl::pixel::client_memory::locate;
use crate::gl::pixel::grid::Shape;
use crate::gl::prelude::*;
use crate::gl::state::pixel_store::Store;

/// The rows of an image with no gaps, and the storage modes that describe them.
pub struct SavedImage {
    /// None for a null pointer, or for arguments that the call will reject.
    bytes: Option<Vec<u8>>,
    store: Store,
}

impl SavedImage {
    pub fn new(
        ctx: &Context,
        dimensions: u8,
        size: [i32; 3],
        format: u32,
        type_: u32,
        data: In<u8>,
    ) -> GlResult<Self> {
        let nothing = Self { bytes: None, store: Store::TIGHT };
        let (Ok(client), true) = (ClientFormat::parse(format, type_), size.iter().all(|&length| length >= 0))
        else {
            return Ok(nothing);
        };
        let size = size.map(|length| length as u32);
        let shape = if dimensions == 3 { Shape::Volume } else { Shape::Plane };
        let Some(pixels) = locate(ctx, shape, size, &client, data)? else { return Ok(nothing) };
        let store = ctx.pixel.unpack.without_gaps(size[0], &client);
        let (rows, mut bytes) = (pixels.rows(), Vec::new());
        bytes.try_reserve_exact(store.grid(shape, size, &client).end())?;
        if !rows.grid.is_empty() {
            for layer in 0..size[2] {
                (0..size[1]).for_each(|y| bytes.extend_from_slice(rows.row(y, layer)));
            }
        }
        Ok(Self { bytes: Some(bytes), store })
    }

    /// Runs `call` on the image, under its own storage modes and with no unpack buffer.
    pub fn replay<R>(&self, ctx: &mut Context, call: impl FnOnce(&mut Context, In<u8>) -> R) -> R {
        let store = std::mem::replace(&mut ctx.pixel.unpack, self.store);
        let buffer = ctx.buffers.pixel_unpack.take();
        let result = call(ctx, self.bytes.as_deref().map_or(In::null(), In::from_slice));
        (ctx.pixel.unpack, ctx.buffers.pixel_unpack) = (store, buffer);
        result
    }
}
