//! Texture sampling, as generated code. docs/sampling.md explains how it works.

mod bytes;
mod cube;
mod descriptor;
mod filter;
mod footprint;
mod gather;
mod key;
mod kind;
mod lod;
mod pair;
mod texture;
mod wrap;

pub use cube::cubes_in;
pub use descriptor::TextureDescriptor;
pub use gather::Gather;
pub use key::SamplerKey;
pub use kind::TextureKind;
pub use texture::{Filter, MipFilter, Reduction, SampledTexture, SamplerParameters, Wrap};

use super::texel;
use crate::format::Format;
use cube::Hit;
use descriptor::Mipmap;
use filter::Point;
use jit::{F32, I32, Scalar};
use std::mem::offset_of;
use wrap::Place;

pub enum Level {
    /// From the differences between neighbouring pixels. Only in a fragment stage.
    Implicit {
        bias: Option<F32>,
    },
    Explicit(F32),
    /// The derivatives of the coordinates in x and in y.
    Gradients([[F32; 3]; 2]),
}

pub struct Lookup {
    /// After projection. The layer of an array follows the others; those that the texture lacks are ignored.
    pub coordinates: [F32; 4],
    /// Compared with the texels if the sampler's state says so.
    pub reference: Option<F32>,
    pub level: Level,
    pub offset: [i8; 3],
    /// The mask of the lanes whose results matter. The others may hold anything, NaN included.
    pub live: I32,
}

/// Where on which layer a lookup is.
struct Position {
    /// On the face, for a cube map.
    centre: [F32; 3],
    /// A layer of the images that exists. It counts the faces of cube maps.
    layer: I32,
    cube: Option<Hit>,
}

/// A texture in generated code. Results are RGBA after all swizzles; integers travel as their bits.
#[derive(Clone, Copy)]
pub struct Sampler<'a> {
    key: &'a SamplerKey,
    descriptor: Scalar,
}

impl<'a> Sampler<'a> {
    pub fn new(key: &'a SamplerKey, descriptor: Scalar) -> Self {
        Self { key, descriptor }
    }

    fn position(&self, coordinates: [F32; 4]) -> Position {
        let ([s, t, r, q], kind) = (coordinates, self.key.kind);
        let cube = kind.is_cube().then(|| Hit::new([s, t, r]));
        let nearest_below = |index: F32, count: F32| (index + 0.5).clamp(0.0, count - 1.0).to_i32();
        let layer = match cube {
            Some(hit) if kind.is_array() => {
                nearest_below(q, cubes_in(self.base().last(2) + 1).to_f32()) * 6 + hit.face.layer()
            }
            Some(hit) => hit.face.layer(),
            None if kind.is_array() => nearest_below(coordinates[self.key.axes()], self.base().size(2)),
            None => I32::splat(0),
        };
        Position { centre: cube.map_or([s, t, r], Hit::coordinates), layer, cube }
    }

    pub fn sample(&self, lookup: &Lookup) -> [F32; 4] {
        let Lookup { offset, reference, live, .. } = *lookup;
        let Position { centre, layer, cube } = self.position(lookup.coordinates);
        let lod = self.lod(&lookup.level, lookup.coordinates, cube);
        let probe = |coordinates, live| {
            let point = Point { coordinates, offset, layer, reference, is_linear: lod.is_linear };
            self.blend_levels(lod.level, live, |level| self.filter(self.mipmap(level), point))
        };
        let stored = match lod.probes {
            Some(probes) => probes.average(centre, live, probe),
            None => probe(centre, live),
        };
        self.swizzle(stored.map(|channel| channel * self.filter_scale()))
    }

    /// One texel of a level above the base, or one sample of a multisample texture. The stored channels of
    /// a texel that does not exist are zero.
    pub fn fetch(&self, texel: [I32; 3], level: I32, live: I32) -> [F32; 4] {
        let (axes, zero) = (self.key.axes(), I32::splat(0));
        let (level, sample) = match self.key.kind {
            TextureKind::Buffer | TextureKind::Rectangle => (zero, zero),
            kind if kind.is_multisampled() => (zero, level),
            _ => (level, zero),
        };
        let [near_level, near_sample] = [(level, self.last_level()), (sample, self.last_sample())]
            .map(|(index, last)| if index == zero { zero } else { index.min_unsigned(last) });
        self.swizzle(self.pick_level(near_level.to_f32(), live, |index| {
            let (mipmap, mut at) = (self.mipmap(index), [Place::inside(zero); 3]);
            (0..axes).for_each(|axis| at[axis] = self.axis(mipmap, axis).bounded(texel[axis]));
            if self.key.kind.is_array() {
                at[2] = Place::bounded(texel[axes], mipmap.last(2));
            }
            let exists = near_level.eq(level) & near_sample.eq(sample);
            let exists = at.iter().fold(exists, |exists, place| exists & !place.is_outside);
            let offsets = self.offsets(mipmap, at) + near_sample * mipmap.sample_stride();
            let words = texel::gather_pixels(mipmap.address(), offsets, self.key.format.bytes());
            let format = Format { layout: self.key.fetched_layout, ..self.key.format };
            let key = &SamplerKey { format, ..*self.key };
            Sampler { key, ..*self }.decode(&words.map(|word| word & exists), None)
        }))
    }

    /// Whether the one stored channel comes out in alpha alone.
    pub fn is_alpha_only(&self) -> bool {
        use crate::format::Swizzle::{Red, Zero};
        self.key.swizzle == [Zero, Zero, Zero, Red]
    }

    /// As `textureSize` gives it.
    pub fn size(&self, level: I32) -> [I32; 3] {
        let side = |axis| self.base().last(axis) + 1;
        let layers = if self.key.kind == TextureKind::CubeArray { cubes_in(side(2)) } else { side(2) };
        std::array::from_fn(
            |axis| if axis < self.key.axes() { side(axis).shr_lanes(level).max(1) } else { layers },
        )
    }

    /// As `textureQueryLevels` gives it.
    pub fn levels(&self) -> I32 {
        self.last_level() + 1
    }

    /// As `textureSamples` gives it.
    pub fn samples(&self) -> I32 {
        self.last_sample() + 1
    }

    fn last_sample(&self) -> I32 {
        self.descriptor.broadcast_i32(offset_of!(TextureDescriptor, last_sample))
    }

    fn mipmap(&self, level: Scalar) -> Mipmap {
        TextureDescriptor::level(self.descriptor, level)
    }

    fn base(&self) -> Mipmap {
        self.mipmap(0.into())
    }

    fn last_level(&self) -> I32 {
        self.descriptor.broadcast_i32(offset_of!(TextureDescriptor, last_level))
    }

    fn swizzle(&self, stored: [F32; 4]) -> [F32; 4] {
        let one = if self.key.format.is_integer() { F32::from_bits(1) } else { F32::splat(1.0) };
        self.key.swizzle.map(|source| source.pick(stored, F32::splat(0.0), one))
    }
}
