//! The pixel maps (GL 3.3 table 3.3).

use crate::format::scalar::saturate;
use crate::gl::prelude::*;

/// Enough for a 16-bit index.
pub const MAX_SIZE: usize = 1 << 16;

glenum! {
    pub enum MapName {
        IndexToIndex = GL_PIXEL_MAP_I_TO_I,
        StencilToStencil = GL_PIXEL_MAP_S_TO_S,
        IndexToRed = GL_PIXEL_MAP_I_TO_R,
        IndexToGreen = GL_PIXEL_MAP_I_TO_G,
        IndexToBlue = GL_PIXEL_MAP_I_TO_B,
        IndexToAlpha = GL_PIXEL_MAP_I_TO_A,
        RedToRed = GL_PIXEL_MAP_R_TO_R,
        GreenToGreen = GL_PIXEL_MAP_G_TO_G,
        BlueToBlue = GL_PIXEL_MAP_B_TO_B,
        AlphaToAlpha = GL_PIXEL_MAP_A_TO_A,
    }
}

impl MapName {
    pub fn takes_index(self) -> bool {
        (self as usize) < Self::RedToRed as usize
    }

    pub fn gives_index(self) -> bool {
        matches!(self, Self::IndexToIndex | Self::StencilToStencil)
    }
}

/// No map is empty.
pub struct Maps(pub [Vec<f32>; 10]);

impl Default for Maps {
    fn default() -> Self {
        Self(std::array::from_fn(|_| vec![0.0]))
    }
}

impl Maps {
    fn at_index(&self, map: usize, index: u32) -> f32 {
        let entries = &self.0[map];
        entries[index as usize & (entries.len() - 1)]
    }

    pub fn map_index(&self, map: MapName, index: u32) -> u32 {
        self.at_index(map as usize, index).to_u32()
    }

    pub fn color_of_index(&self, index: u32) -> [f32; 4] {
        std::array::from_fn(|lane| self.at_index(MapName::IndexToRed as usize + lane, index))
    }

    pub fn map_colors(&self, colors: &mut [[f32; 4]]) {
        for (lane, entries) in self.0[MapName::RedToRed as usize..].iter().enumerate() {
            colors
                .iter_mut()
                .for_each(|color| color[lane] = entries[entry_index(color[lane], entries.len())]);
        }
    }
}

/// The entry that a colour component selects in a table of `length`, which is not zero.
pub fn entry_index(component: f32, length: usize) -> usize {
    (saturate(component) * (length - 1) as f32 + 0.5) as usize
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    match pname {
        GL_MAX_PIXEL_MAP_TABLE => Some(MAX_SIZE.into()),
        GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
            Some(state.pixel.maps.0[(pname - GL_PIXEL_MAP_I_TO_I_SIZE) as usize].len().into())
        }
        _ => None,
    }
}
