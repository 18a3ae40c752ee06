//! The objects that contexts name and share.

pub mod assembly;
pub mod buffer;
pub mod drawable;
pub mod egl_image;
pub mod framebuffer;
pub mod list;
mod names;
mod object;
pub mod program;
pub mod sync;
pub mod texture;

pub use names::Names;
pub use object::{Object, Shared};

use parking_lot::Mutex;

/// The name spaces that sharing contexts have in common.
#[derive(Default)]
pub struct ShareGroup {
    pub buffers: Mutex<Names<Shared<buffer::Buffer>>>,
    pub textures: Mutex<Names<Shared<texture::Texture>>>,
    pub samplers: Mutex<Names<Shared<texture::Sampler>>>,
    pub renderbuffers: Mutex<Names<Shared<framebuffer::Renderbuffer>>>,
    pub lists: Mutex<Names<std::sync::Arc<list::DisplayList>>>,
    pub programs: Mutex<Names<program::ShaderOrProgram>>,
    /// A shader that includes any of them keeps the whole as it was then.
    pub named_strings: Mutex<std::sync::Arc<glsl::NamedStrings>>,
    pub assembly_programs: Mutex<Names<Shared<assembly::AssemblyProgram>>>,
    pub syncs: Mutex<Names<Shared<sync::SyncObject>>>,
}
