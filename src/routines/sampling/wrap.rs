//! From a coordinate to texel indices along one axis (GL 3.3 table 3.23).

use super::descriptor::Mipmap;
use super::{SamplerKey, TextureKind, Wrap};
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

/// Where a linear filter lies along an axis, in texels from the centre of the first.
#[derive(Clone, Copy)]
pub enum Span {
    /// With this many bits of fraction, for filtering bytes.
    Fixed(I32, u32),
    Float(F32),
}

impl Span {
    /// The first of its two texels, not yet wrapped.
    pub fn first(self) -> I32 {
        match self {
            Self::Fixed(position, bits) => position.sar(bits),
            Self::Float(position) => position.floor().to_i32(),
        }
    }

    /// The weight of the second.
    pub fn fraction(self) -> F32 {
        match self {
            Self::Fixed(position, bits) => {
                (position & ((1 << bits) - 1)).to_f32() * (1.0 / (1 << bits) as f32)
            }
            // The maximum turns NaN into a weight.
            Self::Float(position) => (position - position.floor()).max(0.0),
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

    /// `offset` is in texels.
    pub fn reduce(self, coordinate: F32, offset: Option<F32>) -> Reduced {
        let (size, one) = (self.mipmap.size(self.index), F32::splat(1.0));
        let (value, period, scale) = match (self.key.kind == TextureKind::Rectangle, offset) {
            (true, None) => (coordinate, size, one),
            (true, Some(offset)) => (coordinate + offset, size, one),
            (false, None) => (coordinate, one, size),
            (false, Some(offset)) => (coordinate.mul_add(size, offset), size, one),
        };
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

    fn reduce_with_constant(self, coordinate: F32, offset: i8) -> (F32, F32) {
        let reduced = self.reduce(coordinate, (offset != 0).then(|| F32::splat(offset.into())));
        (reduced.value, reduced.scale)
    }

    /// Whether even a nearest filter can get the border colour.
    fn leaves_texture(self) -> bool {
        matches!(self.wrap(), Wrap::ClampToBorder | Wrap::MirrorClampToBorder)
    }

    pub fn nearest(self, coordinate: F32, offset: i8) -> Place {
        let (reduced, scale) = self.reduce_with_constant(coordinate, offset);
        match self.leaves_texture() {
            true => self.place((reduced * scale).floor().to_i32()),
            false => self.interior((reduced * scale).to_i32().min_unsigned(self.last())),
        }
    }

    /// If the key switches filters, the lanes outside `is_linear` move to the centre of their nearest texel.
    pub fn linear(self, coordinate: F32, offset: i8, is_linear: I32) -> Span {
        let (mut reduced, mut scale) = self.reduce_with_constant(coordinate, offset);
        if self.key.switches_filter() {
            let texels = reduced * scale;
            let mut centre = texels.floor() + 0.5;
            if !self.leaves_texture() {
                centre = centre.min(self.mipmap.size(self.index) - 0.5);
            }
            (reduced, scale) = (is_linear.select(texels, centre), F32::splat(1.0));
        }
        if self.key.filters_bytes() {
            let bits = FRACTION_BITS[self.index];
            let one = (1 << bits) as f32;
            return Span::Fixed(reduced.mul_sub(scale * one, 0.5 * one).round_to_i32(), bits);
        }
        Span::Float(reduced.mul_sub(scale, 0.5))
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
