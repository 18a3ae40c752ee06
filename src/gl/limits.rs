//! The implementation's limits. Those of shaders are the compiler's.

pub use crate::routines::limits::*;
use offer::Release;

/// Of 1D, 2D, cube and rectangle textures, renderbuffers and viewports.
pub const MAX_IMAGE_SIZE: u32 = 16384;
/// Of 3D textures, and the number of layers.
pub const MAX_VOLUME_SIZE: u32 = 2048;
pub const MAX_COMBINED_TEXTURE_UNITS: usize = glsl::LIMITS.combined_texture_image_units as usize;
pub const MAX_POINT_SIZE: f32 = 255.0;
pub const MAX_LINE_WIDTH: f32 = 255.0;
pub const SUBPIXEL_BITS: u32 = 8;

/// The numbers of samples that a release's multisampled images can have, in rising order.
pub fn sample_counts(release: Release) -> &'static [u32] {
    if release == Release::V0_1 { &[4] } else { &[4, 8] }
}
