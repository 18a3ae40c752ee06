//! `glBlitFramebuffer` (GL 3.3 section 4.3.3).

use crate::format::{Content, Conversion, Encoding, Finish, Format};
use crate::gl::draw::observe::{self, Work};
use crate::gl::pixel::grid::Grid;
use crate::gl::pixel::rows::{Pixels, for_each_costly_row};
use crate::gl::pixel::scale::{Axis, FILTER_COST, linear_row, nearest_row};
use crate::gl::prelude::*;
use crate::gl::state::framebuffer_images::{self, ReadImages};
use crate::gl::state::{queries, scissor};
use crate::memory::{Image, Rect};
use crate::raster::Targets;

glenum! {
    pub enum Filter {
        Nearest = GL_NEAREST,
        Linear = GL_LINEAR,
        /// Resolves, and then filters linearly (EXT_framebuffer_multisample_blit_scaled).
        ScaledResolve = GL_SCALED_RESOLVE_FASTEST_EXT | GL_SCALED_RESOLVE_NICEST_EXT,
    }
}

/// What is copied from one image to one other.
struct Pair<'a> {
    source: &'a Image,
    destination: &'a Image,
    content: Content,
}

pub fn blit(
    ctx: &mut Context,
    [from_x0, from_y0, from_x1, from_y1]: [i32; 4],
    [to_x0, to_y0, to_x1, to_y1]: [i32; 4],
    mask: u32,
    filter: Filter,
) -> GlResult {
    let buffers = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
    ensure!(
        mask & !buffers == 0,
        InvalidValue,
        "mask {mask:#x} has bits other than those of colour, depth and stencil"
    );
    let (read, targets) =
        (framebuffer_images::read_images(ctx)?, framebuffer_images::targets_to_replace(ctx)?);
    let (from, to) = ([[from_x0, from_x1], [from_y0, from_y1]], [[to_x0, to_x1], [to_y0, to_y1]]);
    let lengths = |edges: [[i32; 2]; 2]| edges.map(|[start, end]| start.abs_diff(end));
    let is_stretched = lengths(from) != lengths(to);
    if filter == Filter::ScaledResolve {
        let exists = ctx.has_extension(Extension::EXT_framebuffer_multisample_blit_scaled);
        ensure!(exists, InvalidEnum, "{} is not a valid filter", Named(filter));
        let resolves = read.samples > 1 && targets.samples == 1;
        ensure!(resolves, InvalidOperation, "a scaled resolve goes from several samples to one");
    } else {
        let has_samples = read.samples > 1 || targets.samples > 1;
        ensure!(
            !(is_stretched && has_samples),
            InvalidOperation,
            "the rectangles of a multisample blit differ in size"
        );
        let (from, to) = (read.samples, targets.samples);
        ensure!(
            from == to || from.min(to) <= 1,
            InvalidOperation,
            "the framebuffers have {from} and {to} samples"
        );
    }
    let pairs = pairs(&read, &targets, mask, filter)?;
    // Only the buffers that are copied limit the blit, however small the other attachments are.
    let sources = pairs.iter().map(|pair| pair.source.bounds()).reduce(Rect::intersect);
    let destinations = pairs.iter().map(|pair| pair.destination.bounds()).reduce(Rect::intersect);
    let Some((sources, destinations)) = sources.zip(destinations) else { return Ok(()) };
    let area = targets.mirrored(scissor::clip(ctx, targets.mirrored(destinations)));
    let from = stored_edges(from, read.is_flipped, read.bounds);
    let to = stored_edges(to, targets.is_flipped, targets.bounds());
    let stretch = Stretch {
        columns: Axis::new(from[0], to[0], area.x0..area.x1, sources.x1 as u32),
        lines: Axis::new(from[1], to[1], area.y0..area.y1, sources.y1 as u32),
        is_filtered: is_stretched && filter != Filter::Nearest,
        converts_srgb: ctx.is_enabled(Capability::FramebufferSrgb),
    };
    if !queries::should_render(ctx) || stretch.columns.taps.is_empty() || stretch.lines.taps.is_empty() {
        return Ok(());
    }
    let size = [&stretch.columns, &stretch.lines].map(|axis| axis.taps.len() as u32);
    let is_whole = size == [targets.width, targets.height] && ctx.renderer.observer().is_none();
    framebuffer_images::prepare_colors(ctx, |_, back| {
        is_whole && pairs.iter().any(|pair| pair.destination.is_same(back))
    });
    let [[x0, x1], [y0, y1]] = to.map(|[start, end]| [start.min(end), start.max(end)]);
    let written = area.intersect(Rect { x0, y0, x1, y1 });
    let watch = observe::begin(ctx, &targets, Work::Transfer("glBlitFramebuffer", written));
    let copied = pairs.iter().try_for_each(|pair| stretch.copy(pair));
    observe::end(ctx, watch);
    copied
}

/// The edges in x and in y, counted in the stored rows of a framebuffer with these bounds.
fn stored_edges([x, y]: [[i32; 2]; 2], is_flipped: bool, bounds: Rect) -> [[i32; 2]; 2] {
    [x, if is_flipped { y.map(|edge| bounds.y1.saturating_sub(edge)) } else { y }]
}

/// Validates the buffers that `mask` names. One that either framebuffer lacks is ignored.
fn pairs<'a>(
    read: &'a ReadImages,
    targets: &'a Targets,
    mask: u32,
    filter: Filter,
) -> GlResult<Vec<Pair<'a>>> {
    ensure!(
        filter == Filter::Nearest || mask & !GL_COLOR_BUFFER_BIT == 0,
        InvalidOperation,
        "depth and stencil can be blitted only with GL_NEAREST"
    );
    let mut pairs = Vec::new();
    if let Some(source) = read.color.as_ref().filter(|_| mask & GL_COLOR_BUFFER_BIT != 0) {
        for (_, destination) in &targets.colors {
            check_colors(source.format(), destination.format(), filter)?;
            pairs.push(Pair { source, destination, content: source.format().content() });
        }
    }
    let pair = |bit: u32, source: &'a Option<Image>, destination: &'a Option<Image>, content| {
        let (source, destination) = source.as_ref().zip(destination.as_ref()).filter(|_| mask & bit != 0)?;
        Some(Pair { source, destination, content })
    };
    let depth = pair(GL_DEPTH_BUFFER_BIT, &read.depth, &targets.depth, Content::Depth);
    let stencil = pair(GL_STENCIL_BUFFER_BIT, &read.stencil, &targets.stencil, Content::Stencil);
    for Pair { source, destination, .. } in depth.iter().chain(&stencil) {
        let [from, to] = [source, destination].map(|image| image.format().info());
        let lacks_depth = from.depth.bits == 0 || to.depth.bits == 0;
        let is_alike = lacks_depth || (from.depth, from.numeric) == (to.depth, to.numeric);
        ensure!(is_alike, InvalidOperation, "the depth formats of the read and draw framebuffers differ");
    }
    match (depth, stencil) {
        (Some(a), Some(b)) if a.source.is_same(b.source) && a.destination.is_same(b.destination) => {
            pairs.push(Pair { content: Content::DepthStencil, ..a });
        }
        (depth, stencil) => pairs.extend(depth.into_iter().chain(stencil)),
    }
    Ok(pairs)
}

/// Formats may differ even with multisampling, as OpenGL 4.4 later allowed because programs rely on it.
fn check_colors(from: Format, to: Format, filter: Filter) -> GlResult {
    ensure!(
        from.content() == to.content(),
        InvalidOperation,
        "the read buffer holds {}, but a draw buffer holds {}",
        from.content().description(),
        to.content().description()
    );
    if from.is_integer() {
        let is_alike = from.info().numeric == to.info().numeric;
        ensure!(
            is_alike,
            InvalidOperation,
            "one of the read and draw buffers is signed, and the other is not"
        );
        ensure!(filter == Filter::Nearest, InvalidOperation, "integers can be blitted only with GL_NEAREST");
    }
    Ok(())
}

/// The destination pixels, of which there are some, and where each comes from.
struct Stretch {
    columns: Axis,
    lines: Axis,
    is_filtered: bool,
    converts_srgb: bool,
}

impl Stretch {
    fn encoding(&self, image: &Image) -> Encoding {
        let mut encoding = image.format().transfer_encoding();
        if self.converts_srgb {
            encoding.info = *image.format().info();
        }
        encoding
    }

    fn copy(&self, &Pair { source, destination, content }: &Pair) -> GlResult {
        let Self { columns, lines, .. } = self;
        let size = [columns.taps.len() as u32, lines.taps.len() as u32, 1];
        let target = Grid::of_image(destination, self.encoding(destination))
            .crop([columns.first, lines.first, 0], size);
        let source = Pixels::of_image(&source.layer(0), self.encoding(source));
        let conversion = Conversion::new(source.grid.encoding, target.encoding, content, Finish::default());
        let layer = Axis::between(1, 1).taps[0];
        for sample in 0..target.samples {
            let mut pixels = source.clone();
            if pixels.grid.samples == target.samples {
                pixels.grid = pixels.grid.sample(sample);
            }
            if pixels.is_in(destination.storage())
                || (pixels.grid.samples > 1 && (self.is_filtered || !columns.is_unscaled))
            {
                pixels = pixels.detached(content)?;
            }
            let rows = pixels.rows();
            let cost =
                if self.is_filtered { FILTER_COST } else { conversion.cost() * rows.grid.samples as usize };
            for_each_costly_row(
                &mut destination.storage().write(),
                target.sample(sample),
                cost,
                &|y, _, out| {
                    let line = &lines.taps[y as usize];
                    match self.is_filtered {
                        true => linear_row(&rows, &target.encoding, columns, line, &layer, out),
                        false => nearest_row(&rows, &conversion, columns, line.nearest, 0, out),
                    }
                },
            );
        }
        Ok(())
    }
}
