//! From a coordinate to texel indices along one axis (GL 3.3 table 3.23).

use super::descriptor::Mipmap;
use super::{Reduction, SamplerKey, TextureKind, Wrap};
use jit::{F32, I32};

/// The bits of a position within a texel when bytes are filtered. Horizontal weights must fit a signed byte.
pub const FRACTION_BITS: [u32; 3] = [7, 8, 8];

/// One axis of one level.
#[derive(Clone, Copy)]
pub struct Axis<'a> {
    pub key: &'a SamplerKey,
    pub mipmap: Mipmap,
    pub index: usize,
}

/// Where a linear filter lies along an axis.
#[derive(Clone, Copy)]
pub struct Span {
    /// In texels from the centre of the first.
    pub position: Position,
    /// Whether the position is between the centres of the first and last texels, so that no wrap mode applies.
    pub is_clamped: bool,
    /// The furthest that the first of the two texels may be, where the one after the last cannot be loaded.
    limit: Option<I32>,
}

#[derive(Clone, Copy)]
pub enum Position {
    /// With this many bits of fraction, for filtering bytes.
    Fixed(I32, u32),
    Float(F32),
}

impl Span {
    pub fn unclamped(position: Position) -> Self {
        Self { position, is_clamped: false, limit: None }
    }

    fn floor(self) -> I32 {
        match self.position {
            Position::Fixed(position, bits) => position.sar(bits),
            Position::Float(position) if self.is_clamped => position.to_i32(),
            Position::Float(position) => position.floor().to_i32(),
        }
    }

    /// The first of its two texels, not yet wrapped.
    pub fn first(self) -> I32 {
        self.limit.map_or(self.floor(), |limit| self.floor().min(limit))
    }

    /// The mask of the lanes whose result is the second texel, although [`Self::fraction`] is zero.
    pub fn is_at_second(self) -> I32 {
        match (self.position, self.limit) {
            (Position::Float(_), Some(limit)) => self.floor().gt(limit),
            (Position::Fixed(..), _) | (_, None) => I32::splat(0),
        }
    }

    /// The weight of the second texel, from 0 to `1 << bits` inclusive, if the position is in fixed point.
    pub fn steps(self) -> Option<I32> {
        let Position::Fixed(position, bits) = self.position else { return None };
        Some(if self.limit.is_some() {
            position - (self.first() << bits)
        } else {
            position & ((1 << bits) - 1)
        })
    }

    /// The weight of the second texel.
    pub fn fraction(self) -> F32 {
        match self.position {
            Position::Fixed(position, bits) => {
                self.steps().unwrap_or(position).to_f32() * (1.0 / (1 << bits) as f32)
            }
            Position::Float(position) if self.is_clamped => position - position.floor(),
            // The maximum turns NaN into a weight.
            Position::Float(position) => (position - position.floor()).max(0.0),
        }
    }
}

/// A texel along an axis.
#[derive(Clone, Copy)]
pub struct Place {
    /// Always within the image, whose border texels it counts.
    pub index: I32,
    /// The mask of the lanes that get the border colour instead.
    pub is_outside: I32,
}

impl Place {
    pub fn inside(index: I32) -> Self {
        Self { index, is_outside: I32::splat(0) }
    }

    pub fn bounded(index: I32, last: I32) -> Self {
        let within = index.min_unsigned(last);
        Self { index: within, is_outside: within.ne(index) }
    }
}

/// A coordinate that has been brought onto the texture, or near it if there is a border to reach.
pub struct Reduced {
    /// Depends on the level only if there is an offset.
    pub value: F32,
    /// The texels in one unit of `value`.
    pub scale: F32,
    /// Negative where the wrap mode has mirrored the texture.
    pub before_mirroring: F32,
}

impl Axis<'_> {
    fn wrap(self) -> Wrap {
        self.key.wrap[self.index]
    }

    pub fn last(self) -> I32 {
        self.mipmap.last(self.index)
    }

    /// The coordinate with its offset in texels, the length of the texture in its units, and the texels in one.
    fn displace(self, coordinate: F32, offset: Option<F32>) -> [F32; 3] {
        let (size, one) = (self.mipmap.size(self.index), F32::splat(1.0));
        match (self.key.kind == TextureKind::Rectangle, offset) {
            (true, None) => [coordinate, size, one],
            (true, Some(offset)) => [coordinate + offset, size, one],
            (false, None) => [coordinate, one, size],
            (false, Some(offset)) => [coordinate.mul_add(size, offset), size, one],
        }
    }

    /// `offset` is in texels.
    pub fn reduce(self, coordinate: F32, offset: Option<F32>) -> Reduced {
        let [value, period, scale] = self.displace(coordinate, offset);
        let before_mirroring = match self.wrap() {
            Wrap::MirroredRepeat => (value / (period * 2.0)).round_even().neg_mul_add(period * 2.0, value),
            _ => value,
        };
        let value = match self.wrap() {
            Wrap::Repeat => value - (value / period).floor() * period,
            Wrap::MirroredRepeat => before_mirroring.abs(),
            Wrap::Clamp | Wrap::ClampToEdge => value.clamp(0.0, period),
            Wrap::ClampToBorder => value.clamp(-period, period * 2.0),
            Wrap::MirrorClamp | Wrap::MirrorClampToEdge => value.abs().min(period),
            Wrap::MirrorClampToBorder => value.abs().min(period * 2.0),
        };
        Reduced { value, scale, before_mirroring }
    }

    /// The value and its scale. If the caller `clamps` what it makes of them, that serves for the wrap mode's clamp.
    fn reduce_with_constant(self, coordinate: F32, offset: i8, clamps: bool) -> (F32, F32) {
        let offset = (offset != 0).then(|| F32::splat(offset.into()));
        if clamps && self.wrap() == Wrap::ClampToEdge {
            let [value, _, scale] = self.displace(coordinate, offset);
            return (value, scale);
        }
        let reduced = self.reduce(coordinate, offset);
        (reduced.value, reduced.scale)
    }

    /// Whether even a nearest filter can get the border colour.
    fn leaves_texture(self) -> bool {
        matches!(self.wrap(), Wrap::ClampToBorder | Wrap::MirrorClampToBorder)
    }

    pub fn nearest(self, coordinate: F32, offset: i8) -> Place {
        let (reduced, scale) = self.reduce_with_constant(coordinate, offset, true);
        if self.leaves_texture() {
            return self.place((reduced * scale).floor().to_i32());
        }
        let texels =
            if self.wrap() == Wrap::ClampToEdge { (reduced * scale).max(0.0) } else { reduced * scale };
        // A float that is too large converts to 2^31.
        self.interior(texels.to_i32().min_unsigned(self.last()))
    }

    /// Whether a filter past the centre of an outer texel gives just what it does at that centre.
    fn stops_at_centres(self, is_compared: bool) -> bool {
        let key = self.key;
        matches!(self.wrap(), Wrap::ClampToEdge | Wrap::MirroredRepeat | Wrap::MirrorClampToEdge)
            && (key.has_finite_texels() || is_compared)
            && key.reduction == Reduction::WeightedAverage
            && !key.is_seamless
    }

    /// If the key switches filters, the lanes outside `is_linear` move to the centre of their nearest texel.
    pub fn linear(self, coordinate: F32, offset: i8, is_linear: I32, is_compared: bool) -> Span {
        let is_clamped = self.stops_at_centres(is_compared);
        let (mut reduced, mut scale) =
            self.reduce_with_constant(coordinate, offset, is_clamped && !self.key.switches_filter());
        if self.key.switches_filter() {
            let texels = reduced * scale;
            let mut centre = texels.floor() + 0.5;
            if !self.leaves_texture() {
                centre = centre.min(self.mipmap.size(self.index) - 0.5);
            }
            (reduced, scale) = (is_linear.select(texels, centre), F32::splat(1.0));
        }
        let bits = self.key.filters_bytes().then_some(FRACTION_BITS[self.index]);
        let one = (1 << bits.unwrap_or(0)) as f32;
        let mut steps = reduced.mul_sub(scale * one, 0.5 * one);
        if is_clamped {
            steps = steps.clamp(0.0, self.mipmap.last_centre(self.index) * one);
        }
        let position =
            bits.map_or(Position::Float(steps), |bits| Position::Fixed(steps.round_to_i32(), bits));
        // The texel after the end of a row is always in the storage.
        let limit = (is_clamped && self.index > 0).then(|| self.mipmap.last_pair(self.index));
        Span { position, is_clamped, limit }
    }

    /// The first texel of the nearest span that crosses no edge.
    pub fn nearest_pair(self, span: Span) -> I32 {
        let last_pair = self.mipmap.last_pair(self.index);
        match (span.position, self.wrap()) {
            // The position is a number from -0.5 up, so truncation clamps it.
            (Position::Float(position), Wrap::ClampToEdge) => position.to_i32().min(last_pair),
            _ => span.first().clamp(0, last_pair),
        }
    }

    /// The two texels of a span.
    pub fn places(self, span: Span) -> [Place; 2] {
        if self.wrap() != Wrap::Repeat {
            return [span.first(), span.first() + 1].map(|index| self.place(index));
        }
        // A span starts at -1 or later, and -1 is the largest unsigned number.
        let first = span.first().min_unsigned(self.last());
        [first, (first + 1).and_not(first.eq(self.last()))].map(|index| self.interior(index))
    }

    /// A texel that is known to be on the texture.
    pub fn interior(self, index: I32) -> Place {
        Place::inside(index + i32::from(self.key.has_border))
    }

    fn place(self, index: I32) -> Place {
        match self.wrap() {
            Wrap::Clamp | Wrap::ClampToBorder => self.bounded(index),
            Wrap::MirrorClamp | Wrap::MirrorClampToBorder => self.bounded(index.max(0)),
            Wrap::Repeat | Wrap::MirroredRepeat | Wrap::ClampToEdge | Wrap::MirrorClampToEdge => {
                self.interior(index.clamp(0, self.last()))
            }
        }
    }

    /// Any index, with the border beyond both ends.
    pub fn bounded(self, index: I32) -> Place {
        if self.key.has_border {
            return self.interior(index.clamp(-1, self.last() + 1));
        }
        Place::bounded(index, self.last())
    }
}
