//! The pixel maps (GL 3.3 table 3.3).

use crate::format::scalar::{saturate, to_unorm};
use crate::gl::pixel::client_memory::{Destination, source};
use crate::gl::prelude::*;
use crate::gl::state::compat::pixel_maps::{MAX_SIZE, MapName};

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
    let bytes = bytes.read();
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
