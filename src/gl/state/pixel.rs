//! Pixel storage, transfer and rectangles.
//!
//! Every call moves a box of [`rows::Pixels`] from the caller's memory or an image, through
//! [`transfer`], into the caller's memory or an image. `format::Conversion` does the work on each row.

use super::compat::{imaging, pixel_maps, pixel_modes};
use super::pixel_store::{self, Store};
use crate::gl::prelude::*;

#[derive(Default)]
pub struct PixelState {
    pub pack: Store,
    pub unpack: Store,
    pub modes: pixel_modes::Modes,
    pub maps: pixel_maps::Maps,
    pub imaging: imaging::Imaging,
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    [pixel_store::get, pixel_modes::get, pixel_maps::get].iter().find_map(|get| get(state, pname))
}
