//! The components that one stage hands to the next, whether fixed function or a shader makes them.

use super::limits::{MAX_CLIP_PLANES, MAX_TEXTURE_UNITS, MAX_USER_COMPONENTS};
use jit::F32;
use std::ops::{Index, IndexMut};

/// One 32-bit component. Integers travel as their bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Slot(u16);

impl Slot {
    pub const POSITION: [Self; 4] = Self::vector(0);
    /// In eye coordinates, for the user clip planes.
    pub const CLIP_VERTEX: [Self; 4] = Self::vector(4);
    pub const POINT_SIZE: Self = Self(8);
    pub const FOG: Self = Self(9);
    pub const PRIMITIVE_ID: Self = Self(10);
    pub const LAYER: Self = Self(11);
    pub const EDGE_FLAG: Self = Self(12);
    pub const VIEWPORT_INDEX: Self = Self(13);
    const COLORS: u16 = 14;
    const BACK_COLORS: u16 = Self::COLORS + 8;
    const CLIP_DISTANCES: u16 = Self::BACK_COLORS + 8;
    const CULL_DISTANCES: u16 = Self::CLIP_DISTANCES + MAX_CLIP_PLANES as u16;
    const TEX_COORDS: u16 = Self::CULL_DISTANCES + MAX_CLIP_PLANES as u16;
    const USER: u16 = Self::TEX_COORDS + 4 * MAX_TEXTURE_UNITS as u16;
    const COUNT: usize = Self::USER as usize + MAX_USER_COMPONENTS;

    const fn vector(first: u16) -> [Self; 4] {
        [Self(first), Self(first + 1), Self(first + 2), Self(first + 3)]
    }

    /// `side` is 0 for the front and 1 for the back. A colour index is in red.
    pub const fn color(side: usize) -> [Self; 4] {
        Self::vector(Self::COLORS + 8 * side as u16)
    }

    pub const fn secondary_color(side: usize) -> [Self; 4] {
        Self::vector(Self::COLORS + 8 * side as u16 + 4)
    }

    pub const fn clip_distance(plane: usize) -> Self {
        Self(Self::CLIP_DISTANCES + plane as u16)
    }

    pub const fn cull_distance(index: usize) -> Self {
        Self(Self::CULL_DISTANCES + index as u16)
    }

    pub const fn tex_coord(unit: usize) -> [Self; 4] {
        Self::vector(Self::TEX_COORDS + 4 * unit as u16)
    }

    pub const fn user(component: usize) -> Self {
        Self(Self::USER + component as u16)
    }

    /// Where a checked shader has the taint of this slot.
    pub const fn taint(self) -> Self {
        Self(self.0 + Self::COUNT as u16)
    }

    pub fn is_taint(self) -> bool {
        usize::from(self.0) >= Self::COUNT
    }

    /// What selection, feedback and the raster position take: each side's colours, the texture coordinates and
    /// the fog distance.
    pub fn of_feedback() -> Vec<Self> {
        let colors = (0..2).flat_map(|side| [Self::color(side), Self::secondary_color(side)]);
        colors.chain((0..MAX_TEXTURE_UNITS).map(Self::tex_coord)).flatten().chain([Self::FOG]).collect()
    }

    pub fn is_color(self) -> bool {
        (Self::COLORS..Self::CLIP_DISTANCES).contains(&self.0)
    }

    /// The back colour's slot, if this is a front colour's.
    pub fn back(self) -> Option<Self> {
        (Self::COLORS..Self::BACK_COLORS).contains(&(self.0 % Self::COUNT as u16)).then_some(Self(self.0 + 8))
    }

    /// The unit and the component, if this is a texture coordinate.
    pub fn as_tex_coord(self) -> Option<(usize, usize)> {
        let index = usize::from(self.0.checked_sub(Self::TEX_COORDS).filter(|_| self.0 < Self::USER)?);
        Some((index / 4, index % 4))
    }

    /// What the slot holds if no stage writes it: 1 for alpha and q, otherwise 0.
    fn unwritten(self) -> f32 {
        let is_alpha = self.is_color() && (self.0 - Self::COLORS) % 4 == 3;
        f32::from(is_alpha || matches!(self.as_tex_coord(), Some((_, 3))))
    }
}

/// The value of each slot that has one.
#[derive(Clone)]
pub struct Varyings(Vec<Option<F32>>);

impl Default for Varyings {
    fn default() -> Self {
        Self(vec![None; 2 * Slot::COUNT])
    }
}

impl Varyings {
    pub fn get(&self, slot: Slot) -> F32 {
        self[slot].unwrap_or_else(|| F32::splat(slot.unwritten()))
    }

    pub fn vector(&self, slots: [Slot; 4]) -> [F32; 4] {
        slots.map(|slot| self.get(slot))
    }

    pub fn set_vector(&mut self, slots: [Slot; 4], values: [F32; 4]) {
        for (slot, value) in slots.into_iter().zip(values) {
            self[slot] = Some(value);
        }
    }
}

impl Index<Slot> for Varyings {
    type Output = Option<F32>;

    fn index(&self, slot: Slot) -> &Option<F32> {
        &self.0[usize::from(slot.0)]
    }
}

impl IndexMut<Slot> for Varyings {
    fn index_mut(&mut self, slot: Slot) -> &mut Option<F32> {
        &mut self.0[usize::from(slot.0)]
    }
}
