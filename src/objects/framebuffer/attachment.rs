//! Attachment points, and the images attached to them.

use super::Renderbuffer;
use crate::format::InternalFormat;
use crate::glenum::Named;
use crate::glenum::constants::*;
use crate::memory::Image;
use crate::objects::Shared;
use crate::objects::texture::Texture;
use crate::routines::limits::MAX_DRAW_BUFFERS;
use crate::routines::sampling::TextureKind;
use std::fmt;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Point {
    /// Below `MAX_DRAW_BUFFERS`.
    Color(u8),
    Depth,
    Stencil,
}

impl Point {
    pub(super) const COUNT: usize = MAX_DRAW_BUFFERS + 2;

    pub fn all() -> impl Iterator<Item = Self> {
        (0..MAX_DRAW_BUFFERS as u8).map(Self::Color).chain([Self::Depth, Self::Stencil])
    }

    pub(super) fn index(self) -> usize {
        match self {
            Self::Color(index) => index.into(),
            Self::Depth => MAX_DRAW_BUFFERS,
            Self::Stencil => MAX_DRAW_BUFFERS + 1,
        }
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Color(index) => write!(f, "GL_COLOR_ATTACHMENT{index}"),
            Self::Depth => f.write_str("GL_DEPTH_ATTACHMENT"),
            Self::Stencil => f.write_str("GL_STENCIL_ATTACHMENT"),
        }
    }
}

#[derive(Clone)]
pub enum Attachment {
    Renderbuffer(Shared<Renderbuffer>),
    /// `layer` is a face, a slice or a layer, and 0 for a flat texture. With none, the attachment is layered.
    Texture {
        texture: Shared<Texture>,
        level: u32,
        layer: Option<u32>,
    },
}

/// What an attachment refers to at present.
pub struct AttachedImage {
    pub internal: InternalFormat,
    pub pixels: Image,
    pub has_fixed_sample_locations: bool,
    /// The kind of the texture, if the attachment is layered.
    pub layered: Option<TextureKind>,
}

impl Attachment {
    pub fn name(&self) -> u32 {
        match self {
            Self::Renderbuffer(renderbuffer) => renderbuffer.name,
            Self::Texture { texture, .. } => texture.name,
        }
    }

    #[inline]
    pub fn version(&self) -> u64 {
        match self {
            Self::Renderbuffer(renderbuffer) => renderbuffer.version(),
            Self::Texture { texture, .. } => texture.version(),
        }
    }

    /// The image, or a clause that says why there is none.
    pub fn image(&self) -> Result<AttachedImage, &'static str> {
        match *self {
            Self::Renderbuffer(ref renderbuffer) => {
                let (internal, pixels) = renderbuffer.read().storage.clone().ok_or("has no storage")?;
                Ok(AttachedImage { internal, pixels, has_fixed_sample_locations: true, layered: None })
            }
            Self::Texture { ref texture, level, layer } => texture_image(&texture.read(), level, layer),
        }
    }
}

fn texture_image(texture: &Texture, level: u32, layer: Option<u32>) -> Result<AttachedImage, &'static str> {
    let face = layer.filter(|_| texture.kind == TextureKind::Cube).unwrap_or(0);
    let image = texture.levels.image(level, face).ok_or("has no image")?;
    let pixels = match layer {
        Some(layer) if layer < image.pixels.extent().layers => image.pixels.layer(layer),
        Some(_) => return Err("is past the last layer of the image"),
        None => {
            texture.levels.whole_level(level).ok_or("has faces that are missing or unlike")?.pixels.clone()
        }
    };
    Ok(AttachedImage {
        internal: image.definition.internal,
        pixels,
        has_fixed_sample_locations: image.definition.has_fixed_sample_locations,
        layered: layer.is_none().then_some(texture.kind),
    })
}

impl PartialEq for Attachment {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Renderbuffer(a), Self::Renderbuffer(b)) => Arc::ptr_eq(a, b),
            (
                Self::Texture { texture: a, level, layer },
                Self::Texture { texture: b, level: l, layer: k },
            ) => Arc::ptr_eq(a, b) && (level, layer) == (l, k),
            _ => false,
        }
    }
}

impl fmt::Display for Attachment {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self::Texture { texture, level, layer } = self else {
            return write!(f, "renderbuffer {}", self.name());
        };
        match (texture.read().kind, layer) {
            (TextureKind::Cube, Some(face)) => {
                write!(f, "{} of ", Named(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face))?
            }
            (kind, Some(layer)) if kind.can_be_layered() => write!(f, "layer {layer} of ")?,
            _ => {}
        }
        write!(f, "level {level} of texture {}", texture.name)
    }
}
