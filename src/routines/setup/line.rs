//! The setup routine of aliased lines with no stipple (GL 3.3 section 3.5.1).
//!
//! It is `raster::setup::line`, which sets up the lines that are clipped, for eight at a time. The two round alike.

use super::{Area, Survivors};
use crate::raster::records::{Handling, ONE, SetupJob, ThinConstants, WINDOW_WORD, outside};
use crate::routines::cache::Key;
use crate::routines::lanes::{PrimitiveLanes, each_primitive};
use jit::{F32, I32, Program, Scalar, build};
use std::mem::offset_of;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LineSetupKey;

impl Key for LineSetupKey {
    const NAME: &'static str = "line_setup";

    fn generate(&self) -> Program {
        build(8, |[constants, job]| {
            let survivors = Survivors::at(job + offset_of!(SetupJob, output));
            each_primitive(job + offset_of!(SetupJob, input), 1, |lines| {
                let ends = [0, 1].map(|end| (lines.vertices + 4 * WINDOW_WORD).gather128(lines.corners[end]));
                let [[from_x, from_y, ..], [to_x, to_y, ..]] = ends;
                let fatal =
                    constants.broadcast_i32(offset_of!(ThinConstants, fatal_codes)) & !outside::GUARD_BAND;
                let may_show = ((from_x & to_x & fatal) | (from_y & to_y & 0xff)).eq(0) & lines.exists;
                let needs_clipping = ((from_x | to_x | from_y | to_y) & 0xff).gt(0);
                let path = Path::new(ends.map(|[x, y, ..]| [x.sar(8), y.sar(8)]), constants);
                let survives = may_show.and_not(path.area.is_empty.and_not(needs_clipping));
                survivors.append(survives, || rows(&lines, ends, &path, needs_clipping));
            });
            survivors.end();
        })
    }
}

/// The fields of a `Bresenham`, and its bounds.
struct Path {
    /// The mask of the lines whose major axis is y.
    is_steep: I32,
    through: [I32; 2],
    run: I32,
    rise: I32,
    width: I32,
    area: Area,
}

impl Path {
    fn new([from, to]: [[I32; 2]; 2], constants: Scalar) -> Self {
        let is_steep = (to[1] - from[1]).abs().gt((to[0] - from[0]).abs());
        // From x and y to the major and the minor axis, and back.
        let turned =
            |[first, second]: [I32; 2]| [is_steep.select(second, first), is_steep.select(first, second)];
        let width = constants.broadcast_i32(offset_of!(ThinConstants, line_width));
        let [start, end] =
            [from, to].map(turned).map(|[major, minor]| [major, minor - (width - 1) * (ONE / 2)]);
        let [forward, sideways] = [0, 1].map(|axis| end[axis] - start[axis]);
        let is_forward = forward.gt(0);
        let (run, rise) = (forward.abs(), is_forward.select(sideways, -sideways));
        let [first, last] = [start, end].map(|end| next_column(end, is_steep, is_forward));
        let columns = [is_forward.select(first, last + 1), is_forward.select(last - 1, first)];

        let slope = rise.to_f32() / run.to_f32();
        let [a, b] =
            columns.map(|column| start[1] + ((column * ONE + ONE / 2 - start[0]).to_f32() * slope).to_i32());
        // The margin is for rounding.
        let rows = [(a.min(b) - 4).sar(ONE.ilog2()), (a.max(b) + 4).sar(ONE.ilog2()) + width - 1];
        let [[x0, y0], [x1, y1]] = [0, 1].map(|end| turned([columns[end], rows[end]]));
        Self { is_steep, through: start, run, rise, width, area: Area::new([[x0, x1], [y0, y1]], constants) }
    }
}

/// The diamond-exit rule, for an end given along the major and the minor axis.
fn next_column(end: [I32; 2], is_steep: I32, is_forward: I32) -> I32 {
    let pixel = end.map(|at| (at - 1).sar(ONE.ilog2()));
    let [along, across] = [0, 1].map(|axis| end[axis] - pixel[axis] * ONE - ONE / 2);
    let owns_boundary = is_steep.select(across.gt(0), along.gt(0) & across.ne(0));
    let is_inside = (along.abs() + across.abs() + owns_boundary).lt(ONE / 2);
    let has_left = !(is_inside | (along.gt(0) ^ is_forward));
    pixel[0] + (has_left & is_forward.select(I32::splat(1), -1))
}

/// The rows of a `Primitive`. `ends` are the two `WindowPosition`s.
fn rows(lines: &PrimitiveLanes, ends: [[I32; 4]; 2], path: &Path, needs_clipping: I32) -> [[I32; 4]; 8] {
    let [from, to] = ends.map(|[x, y, ..]| [x, y].map(|at| at.sar(8).to_f32() * (1.0 / ONE as f32)));
    let [x, y] = [0, 1].map(|axis| to[axis] - from[axis]);
    let gradient = [x, y].map(|travel| travel / (x * x + y * y));
    let plane = |[start, end]: [F32; 2], last: I32| {
        // The zero has no effect but on the sign of a zero, and on what is not finite.
        let [dx, dy] = gradient.map(|gradient| (end - start) * gradient + start.abs() * 0.0);
        [start.bits(), dx.bits(), dy.bits(), last]
    };
    let [z, inverse_w] = [2, 3].map(|word| ends.map(|end| end[word].as_f32()));
    let (zero, nothing) = (F32::splat(0.0), I32::splat(0));
    [
        [path.through[0], path.run, path.is_steep & 1, path.area.low],
        [path.through[1], path.rise, path.width, path.area.high],
        plane(z, I32::splat(-1)),
        [from[0].bits(), from[1].bits(), lines.tag, needs_clipping & Handling::Clipping as i32],
        plane(inverse_w, lines.corners[0]),
        plane([zero, inverse_w[1]], lines.corners[1]),
        [nothing, nothing, nothing, lines.corners[2]],
        [nothing; 4],
    ]
}
