//! Obtaining pixels from the read framebuffer (GL 3.3 section 4.3.2).

use super::grid::Grid;
use super::rows::{Pixels, Rows};
use crate::format::{Content, Conversion, Encoding, Finish, Layout};
use crate::gl::prelude::*;
use crate::gl::state::framebuffer_images;
use crate::memory::{Image, Rect};

/// The part of a requested area that is inside the read framebuffer.
pub struct Taken<'a> {
    pub pixels: Pixels<'a>,
    pub content: Content,
    /// Where `pixels` start in the requested area.
    pub skipped: [i64; 3],
}

/// The pixels of `area` for a call that wants `content`. A colour index buffer can stand in for colours.
pub fn take(state: &mut State, area: Rect, content: Content) -> GlResult<Taken<'static>> {
    let images = framebuffer_images::read_images(state)?;
    ensure!(
        images.is_window || images.samples == 1,
        InvalidOperation,
        "the read framebuffer object is multisampled; resolve it with glBlitFramebuffer first"
    );
    let inside = area.intersect(images.bounds);
    let view = |image: &Option<Image>, buffer: &str| -> GlResult<(Pixels<'static>, Content)> {
        let image = image
            .as_ref()
            .ok_or_else(|| gl_error!(InvalidOperation, "there is no {buffer} buffer to read"))?;
        let whole = Grid::of_image(image, image.format().transfer_encoding()).within(images.bounds);
        let grid = if images.is_flipped { whole.flipped() } else { whole }.within(inside);
        Ok((Pixels::in_storage(image.storage(), grid), image.format().content()))
    };
    let (pixels, content) = match content {
        Content::Depth => (view(&images.depth, "depth")?.0, content),
        Content::Stencil => (view(&images.stencil, "stencil")?.0, content),
        Content::DepthStencil => {
            (together(view(&images.depth, "depth")?.0, view(&images.stencil, "stencil")?.0)?, content)
        }
        _ => {
            let (pixels, held) = view(&images.color, "colour")?;
            ensure!(
                held == content || (held, content) == (Content::ColorIndex, Content::Color),
                InvalidOperation,
                "the call needs {}, but the read buffer holds {}",
                content.description(),
                held.description()
            );
            (pixels, held)
        }
    };
    let skipped = [i64::from(inside.x0) - i64::from(area.x0), i64::from(inside.y0) - i64::from(area.y0), 0];
    Ok(Taken { pixels, content, skipped })
}

/// Depths and stencil indices in the same pixels, whether or not they are attached so.
fn together(depths: Pixels<'static>, indices: Pixels) -> GlResult<Pixels<'static>> {
    let parts = [(depths.rows(), Content::Depth), (indices.rows(), Content::Stencil)];
    if depths.grid.is_empty() || std::ptr::eq(parts[0].0.row(0, 0), parts[1].0.row(0, 0)) {
        return Ok(depths.clone());
    }
    let both = Encoding::plain(*Layout::D32FS8.info());
    let conversion =
        |rows: &Rows, content| Conversion::new(rows.grid.encoding, both, content, Finish::default());
    let parts = parts.each_ref().map(|(rows, content)| (rows, conversion(rows, *content)));
    Pixels::generate(both, depths.grid.size, &|y, layer, out| {
        parts.iter().for_each(|(rows, conversion)| rows.convert(conversion, [0, y, layer], out));
    })
}
