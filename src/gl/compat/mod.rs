//! The commands that only the compatibility profile has. A reader of the core profile can skip this folder.

pub mod accumulate;
pub mod array_element;
pub mod assembly;
mod bezier;
mod direct_copy;
pub mod evaluate;
pub mod imaging;
pub mod immediate;
mod immediate_split;
pub mod list;
pub mod pixel_map;
pub mod raster_position;
pub mod rectangle;
pub mod selector;
pub mod stipple;
