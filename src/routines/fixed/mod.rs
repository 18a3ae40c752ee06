//! Fixed function as a vertex stage and a fragment stage.

mod environment;
mod fragment;
mod lighting;
mod tex_coords;
mod vector;
mod vertex;

pub use environment::{CombinerStage, TextureKey};
pub use fragment::{FragmentConstants, FragmentKey};
pub use lighting::{LightConstants, LightKey, LightingKey};
pub use tex_coords::{TexCoordConstants, TexCoordKey, TextureMatrix};
pub use vertex::{NormalLength, Transforms, VertexConstants, VertexKey};
