//! How vertices given one call at a time are interleaved in memory.

use crate::gl::draw_request::{Source, Stream};
use crate::gl::state::current::Values;
use crate::gl::state::vertex::members;
use crate::routines::attributes::{Attribute, AttributeFormat};
use glam::Vec4;
use smallvec::SmallVec;

/// Room for any vertex. Four words fit at any `u8` offset, so packing needs no bounds checks.
pub const WINDOW: usize = u8::MAX as usize + 4;

/// The attributes that vary, in the order of their slots, each with only the words it needs.
#[derive(Clone)]
pub struct Layout {
    /// A set of [`Attribute::bit`]s.
    pub attributes: u64,
    /// The length of a vertex.
    pub words: usize,
    sizes: [u8; Attribute::COUNT],
    offsets: [u8; Attribute::COUNT],
}

impl Default for Layout {
    fn default() -> Self {
        Self { attributes: 0, words: 0, sizes: [0; _], offsets: [0; _] }
    }
}

impl Layout {
    /// 0 for an attribute that the vertices do not have.
    #[inline(always)]
    pub fn size(&self, attribute: Attribute) -> u8 {
        self.sizes[attribute.index()]
    }

    pub fn offset(&self, attribute: Attribute) -> usize {
        self.offsets[attribute.index()].into()
    }

    /// Gives the attribute at least `size` components.
    pub fn widen(&mut self, attribute: Attribute, size: u8) {
        if size <= self.size(attribute) {
            return;
        }
        self.sizes[attribute.index()] = size;
        self.attributes |= attribute.bit();
        self.words = 0;
        for member in members(self.attributes) {
            self.offsets[member.index()] = self.words as u8;
            self.words += usize::from(self.size(member));
        }
    }

    /// The attributes other than the position.
    #[inline(always)]
    pub fn associated(&self) -> impl Iterator<Item = Attribute> + use<> {
        members(self.attributes & !Attribute::POSITION.bit())
    }

    /// Stores each attribute as a whole vector; the next one overwrites the excess.
    #[inline(always)]
    pub fn pack(&self, window: &mut [f32; WINDOW], position: Vec4, values: &Values) {
        position.write_to_slice(window);
        for attribute in self.associated() {
            values[attribute.index()].write_to_slice(&mut window[self.offset(attribute)..]);
        }
    }

    pub fn unpack(&self, vertex: &[f32], attribute: Attribute) -> [f32; 4] {
        let (mut value, size) = (Vec4::W.to_array(), usize::from(self.size(attribute)));
        value[..size].copy_from_slice(&vertex[self.offset(attribute)..][..size]);
        value
    }

    /// `source` gives the vertices from a byte offset on.
    pub fn streams<'a>(&self, source: impl Fn(usize) -> Source<'a>) -> SmallVec<[Stream<'a>; 8]> {
        let stream = |attribute| Stream {
            attribute,
            format: AttributeFormat::floats(self.size(attribute)),
            source: source(self.offset(attribute) * size_of::<f32>()),
            stride: (self.words * size_of::<f32>()) as u32,
            divisor: 0,
        };
        members(self.attributes).map(stream).collect()
    }
}

/// The fewest components that give `value` once the rest are filled from (0, 0, 0, 1).
pub fn significant_size(value: Vec4) -> u8 {
    (1..4).rfind(|&index| value[index].to_bits() != Vec4::W[index].to_bits()).map_or(1, |last| last as u8 + 1)
}
