//! The pixel maps (GL 3.3 table 3.3).

use super::client_memory::{Destination, source};
use crate::format::scalar::{saturate, to_unorm};
use crate::gl::prelude::*;

/// Enough for a 16-bit index.
const MAX_SIZE: usize = 1 << 16;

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
    fn takes_index(self) -> bool {
        (self as usize) < Self::RedToRed as usize
    }

    fn gives_index(self) -> bool {
        matches!(self, Self::IndexToIndex | Self::StencilToStencil)
    }
}

/// No map is empty.
pub(super) struct Maps([Vec<f32>; 10]);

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
pub(super) fn entry_index(component: f32, length: usize) -> usize {
    (saturate(component) * (length - 1) as f32 + 0.5) as usize
}

/// A type in which a map is given and returned.
pub trait Entry: Component {
    fn of_color(component: f32) -> Self;
    fn of_index(index: f32) -> Self;
}

impl Entry for f32 {
    fn of_color(component: f32) -> Self {
        component
    }

    fn of_index(index: f32) -> Self {
        index
    }
}

macro_rules! integer_entries {
    ($($ty:ty),+) => {$(
        impl Entry for $ty {
            fn of_color(component: f32) -> Self {
                to_unorm(component, Self::BITS as u8) as Self
            }

            fn of_index(index: f32) -> Self {
                libm::roundf(index) as Self
            }
        }
    )+};
}

integer_entries!(u16, u32);

/// How many values a display list keeps: none if the call will fail.
pub fn kept_length(size: i32) -> i32 {
    if size as usize <= MAX_SIZE { size } else { 0 }
}

pub fn set<T: Entry>(ctx: &mut Context, map: MapName, size: i32, values: In<T>) -> GlResult {
    let length = size as usize;
    ensure!((1..=MAX_SIZE).contains(&length), InvalidValue, "mapsize {size} is not from 1 to {MAX_SIZE}");
    ensure!(
        !map.takes_index() || length.is_power_of_two(),
        InvalidValue,
        "mapsize {size} is not a power of two, as that of {} must be",
        Named(map)
    );
    let Some(bytes) = source(ctx, values, length * size_of::<T>(), size_of::<T>())? else { return Ok(()) };
    let entry = |value: T| match map {
        MapName::IndexToIndex => value.to_f32(),
        MapName::StencilToStencil => libm::roundf(value.to_f32()),
        _ => saturate(value.normalized()),
    };
    let values = bytes.chunks_exact(size_of::<T>()).map(bytemuck::pod_read_unaligned);
    ctx.pixel.maps.0[map as usize] = values.map(entry).collect();
    Ok(())
}

pub fn read<T: Entry>(ctx: &mut Context, map: MapName, values: Out<T>) -> GlResult {
    write_entries(ctx, map, Destination { data: values, capacity: None })
}

pub fn read_bounded<T: Entry>(ctx: &mut Context, map: MapName, capacity: i32, values: Out<T>) -> GlResult {
    write_entries(ctx, map, Destination { data: values, capacity: Some(capacity) })
}

fn write_entries<T: Entry>(ctx: &Context, map: MapName, mut destination: Destination<T>) -> GlResult {
    let convert = if map.gives_index() { T::of_index } else { T::of_color };
    let values: Vec<T> = ctx.pixel.maps.0[map as usize].iter().copied().map(convert).collect();
    destination.write(ctx, size_of_val(&values[..]), size_of::<T>(), |out| {
        out.copy_from_slice(bytemuck::cast_slice(&values));
        Ok(())
    })
}

pub(super) fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    match pname {
        GL_MAX_PIXEL_MAP_TABLE => Some(MAX_SIZE.into()),
        GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
            Some(ctx.pixel.maps.0[(pname - GL_PIXEL_MAP_I_TO_I_SIZE) as usize].len().into())
        }
        _ => None,
    }
}
