//! What the fuzz targets do with an input. A finding is a panic, a crash or a hang.

mod arguments;
pub mod calls;
mod es_scene;
mod scene;
pub mod shaders;
pub mod translated;
