//! `glAccum` (GL 3.3 section 4.2.4).

use crate::format::scalar::saturate;
use crate::format::{Content, Conversion, Encoding, Finish, SPAN};
use crate::gl::draw::observe::{self, Work};
use crate::gl::pixel::grid::Grid;
use crate::gl::pixel::read_buffer;
use crate::gl::pixel::resolve::add_scaled;
use crate::gl::pixel::rows::{Pixels, for_each_row};
use crate::gl::prelude::*;
use crate::gl::state::compat::pixel_modes::ScaleBias;
use crate::gl::state::{clamp, framebuffer_images, queries, scissor};
use crate::memory::{Image, Rect};
use bytemuck::{cast_slice, cast_slice_mut};

glenum! {
    pub enum Operation { Accumulate = GL_ACCUM, Load = GL_LOAD, Return = GL_RETURN, Multiply = GL_MULT, Add = GL_ADD }
}

pub fn run(ctx: &mut Context, operation: Operation, value: f32) -> GlResult {
    let targets = framebuffer_images::draw_targets(ctx)?.clone();
    let buffer = framebuffer_images::accumulation(ctx)
        .ok_or_else(|| gl_error!(InvalidOperation, "the draw framebuffer has no accumulation buffer"))?;
    ensure!(
        framebuffer_images::read_images(ctx)?.is_window,
        InvalidOperation,
        "the read and draw framebuffers differ"
    );
    ensure!(!ctx.is_index_mode(), InvalidOperation, "colour indices cannot be accumulated");
    if !queries::writes_pixels(ctx) {
        return Ok(());
    }
    let area = scissor::clip(ctx, targets.bounds());
    let sums =
        Pixels::in_storage(buffer.storage(), Grid::of_image(&buffer, Encoding::FLOAT_COLORS).within(area));
    match operation {
        Operation::Add => adjust(&buffer, sums.grid, ScaleBias { bias: [value; 4], ..ScaleBias::default() }),
        Operation::Multiply => {
            adjust(&buffer, sums.grid, ScaleBias { scale: [value; 4], ..ScaleBias::default() })
        }
        Operation::Accumulate | Operation::Load => {
            let taken = read_buffer::take(ctx, area, Content::Color)?;
            let [grid, sums] = taken.pixels.grid.overlap(sums.grid, taken.skipped);
            add_colors(&Pixels { grid, ..taken.pixels }, &buffer, sums, value, operation == Operation::Load);
        }
        Operation::Return => {
            let clamps = clamp::clamps_fragments(ctx);
            let watch = observe::begin(ctx, &targets, Work::Transfer("glAccum", area));
            for (draw_buffer, image) in &targets.colors {
                let dithers = ctx.is_enabled(Capability::Dither) && image.format().is_dithered();
                let writes = ctx.fragment.color_mask.channels(usize::from(*draw_buffer));
                Return { weight: value, clamps, dithers, writes }.write(&sums, image, area);
            }
            observe::end(ctx, watch);
        }
    }
    Ok(())
}

fn adjust(buffer: &Image, sums: Grid, terms: ScaleBias) {
    for_each_row(&mut buffer.storage().write(), sums, &|_, _, row| terms.apply(cast_slice_mut(row)));
}

fn add_colors(colors: &Pixels, buffer: &Image, sums: Grid, weight: f32, replaces: bool) {
    let rows = colors.rows();
    let decode =
        Conversion::new(rows.grid.encoding, Encoding::FLOAT_COLORS, Content::Color, Finish::default());
    for_each_row(&mut buffer.storage().write(), sums, &|y, _, row| {
        let mut span = [[0.0; 4]; SPAN];
        for (x, sums) in (0..).step_by(SPAN).zip(cast_slice_mut(row).chunks_mut(SPAN)) {
            rows.convert(&decode, [x, y, 0], cast_slice_mut(&mut span[..sums.len()]));
            if replaces {
                sums.fill([0.0; 4]);
            }
            add_scaled(sums.as_flattened_mut(), span.as_flattened(), weight);
        }
    });
}

/// What `GL_RETURN` does to the sums on their way to one colour buffer.
struct Return {
    weight: f32,
    clamps: bool,
    dithers: bool,
    writes: [bool; 4],
}

impl Return {
    /// `sums` are those of `area`.
    fn write(self, sums: &Pixels, image: &Image, area: Rect) {
        let Self { weight, clamps, dithers, writes } = self;
        let (rows, encoding) = (sums.rows(), image.format().transfer_encoding());
        let job = |y, _, row: &mut [u8]| {
            let mut span = [[0.0; 4]; SPAN];
            let sums: &[[f32; 4]] = cast_slice(rows.row(y, 0));
            let spans = sums.chunks(SPAN).zip(row.chunks_mut(SPAN * encoding.bytes()));
            for (x, (sums, out)) in (area.x0 as usize..).step_by(SPAN).zip(spans) {
                for (color, sum) in span.as_flattened_mut().iter_mut().zip(sums.as_flattened()) {
                    *color = if clamps { saturate(sum * weight) } else { sum * weight };
                }
                if dithers {
                    image.format().dither(&mut span, [x, area.y0 as usize + y as usize]);
                }
                if writes.contains(&false) {
                    let mut old = [[0.0; 4]; SPAN];
                    encoding.read_colors(out, &mut old);
                    for lane in (0..4).filter(|&lane| !writes[lane]) {
                        span.iter_mut().zip(&old).for_each(|(color, old)| color[lane] = old[lane]);
                    }
                }
                encoding.write_colors(&span, out);
            }
        };
        let target = Grid::of_image(image, encoding).within(area);
        for sample in 0..target.samples {
            for_each_row(&mut image.storage().write(), target.sample(sample), &job);
        }
    }
}
