//! `textureGather`: one channel of each of the four texels under a linear filter (GL 4.6 section 11.1.3.5).

use super::wrap::{Place, Position, Span};
use super::{Sampler, Wrap};
use jit::{F32, I32};

pub struct Gather {
    /// As in a [`super::Lookup`].
    pub coordinates: [F32; 4],
    /// Compared with each texel if the sampler's state says so.
    pub reference: Option<F32>,
    /// Which of red, green, blue and alpha, after all swizzles.
    pub component: usize,
    /// In texels. It may differ from lane to lane.
    pub offset: [I32; 2],
}

/// Where a footprint lies along one axis.
#[derive(Clone, Copy)]
struct Side {
    span: Span,
    /// The mask of the lanes in a mirrored copy of the texture, whose two texels are in reverse order.
    is_reversed: I32,
}

impl Side {
    fn in_order(self, [first, second]: [F32; 2]) -> [F32; 2] {
        [self.is_reversed.select(second, first), self.is_reversed.select(first, second)]
    }
}

impl Sampler<'_> {
    /// Reads the base level, whatever the filters are.
    pub fn gather(&self, gather: &Gather) -> [F32; 4] {
        let (mipmap, position) = (self.base(), self.position(gather.coordinates));
        let [x, y] = [0, 1].map(|axis| self.side(axis, position.centre[axis], gather.offset[axis]));
        let rows = self.load_rows(mipmap, &[x.span, y.span], Place::inside(position.layer));
        let pick = |words| self.swizzle(self.decode(&words, gather.reference))[gather.component];
        let [lower, upper] = [0, 1].map(|row| x.in_order([0, 1].map(|side| pick(rows[row].texel(side)))));
        let [left, right] = [0, 1].map(|column| y.in_order([lower[column], upper[column]]));
        [left[1], right[1], right[0], left[0]]
    }

    fn side(&self, axis: usize, coordinate: F32, offset: I32) -> Side {
        let offset = (offset.as_const() != Some(0)).then(|| offset.to_f32());
        let reduced = self.axis(self.base(), axis).reduce(coordinate, offset);
        let position = reduced.value.mul_sub(reduced.scale, 0.5);
        let is_reversed = match self.key.wrap[axis] {
            Wrap::Repeat | Wrap::Clamp | Wrap::ClampToEdge | Wrap::ClampToBorder => I32::splat(0),
            Wrap::MirroredRepeat
            | Wrap::MirrorClamp
            | Wrap::MirrorClampToEdge
            | Wrap::MirrorClampToBorder => reduced.before_mirroring.lt(0.0),
        };
        // A footprint that starts at a texel's centre reaches the other way in the mirror.
        let position = Position::Float(is_reversed.select(position.ceil() - 1.0, position));
        Side { span: Span::unclamped(position), is_reversed }
    }
}
