//! The limits that size keys and constant blocks.

pub const MAX_LIGHTS: usize = 8;
pub const MAX_CLIP_PLANES: usize = 8;
/// Fixed-function texture units, and sets of texture coordinates.
pub const MAX_TEXTURE_UNITS: usize = 8;
pub const MAX_GENERIC_ATTRIBUTES: usize = 16;
/// Draw buffers, and colour attachments.
pub const MAX_DRAW_BUFFERS: usize = 8;
/// The user-defined outputs of a stage, those kept only for transform feedback included.
pub const MAX_USER_COMPONENTS: usize = 256;
pub const MAX_LOD_BIAS: f32 = 16.0;
pub const MAX_ANISOTROPY: f32 = 16.0;
