//! The state that only the compatibility profile and OpenGL ES 1.1 have.

pub mod alpha_test;
pub mod assembly;
pub mod attribute_stack;
pub mod batch;
pub mod environment;
pub mod evaluator;
pub mod evaluator_map;
pub mod feedback;
pub mod fog;
pub mod imaging;
pub mod interleaved;
pub mod light;
pub mod lists;
pub mod material;
pub mod matrix;
pub mod pixel_maps;
pub mod pixel_modes;
pub mod raster_position;
pub mod render_mode;
pub mod result_buffer;
pub mod saved_textures;
pub mod select;
pub mod tex_gen;
pub mod vertex_layout;
