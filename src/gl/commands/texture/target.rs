//! The targets that name one image of a texture, and the limits of each kind of texture.

use crate::gl::pixel::grid::Shape;
use crate::gl::prelude::*;
use crate::routines::sampling::TextureKind;
use crate::routines::sampling::TextureKind::*;

const PROXIES: [(u32, TextureKind); 9] = [
    (GL_PROXY_TEXTURE_1D, D1),
    (GL_PROXY_TEXTURE_2D, D2),
    (GL_PROXY_TEXTURE_3D, D3),
    (GL_PROXY_TEXTURE_CUBE_MAP, Cube),
    (GL_PROXY_TEXTURE_RECTANGLE, Rectangle),
    (GL_PROXY_TEXTURE_1D_ARRAY, D1Array),
    (GL_PROXY_TEXTURE_2D_ARRAY, D2Array),
    (GL_PROXY_TEXTURE_2D_MULTISAMPLE, D2Multisample),
    (GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY, D2MultisampleArray),
];

/// A `target` that names an image at each level: a cube map's faces are such targets, but it is not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ImageTarget {
    pub kind: TextureKind,
    pub face: u32,
    pub is_proxy: bool,
}

impl GlEnum for ImageTarget {
    fn from_gl(value: u32) -> Option<Self> {
        let real = |kind, face| Self { kind, face, is_proxy: false };
        match value {
            GL_TEXTURE_CUBE_MAP => None,
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                Some(real(Cube, value - GL_TEXTURE_CUBE_MAP_POSITIVE_X))
            }
            _ => TextureKind::from_gl(value).map(|kind| real(kind, 0)).or_else(|| {
                let &(_, kind) = PROXIES.iter().find(|(name, _)| *name == value)?;
                Some(Self { kind, face: 0, is_proxy: true })
            }),
        }
    }

    fn to_gl(self) -> u32 {
        match PROXIES.iter().find(|(_, kind)| self.is_proxy && *kind == self.kind) {
            Some(&(name, _)) => name,
            None if self.kind == Cube => GL_TEXTURE_CUBE_MAP_POSITIVE_X + self.face,
            None => self.kind.to_gl(),
        }
    }
}

/// Whether a call runs at once, although a display list is being compiled.
pub fn is_proxy(target: u32) -> bool {
    PROXIES.iter().any(|(name, _)| *name == target)
}

/// Of level 0 along a spatial axis, without the border.
pub fn max_size(kind: TextureKind) -> u32 {
    if kind == D3 { limits::MAX_VOLUME_SIZE } else { limits::MAX_IMAGE_SIZE }
}

pub fn last_level(kind: TextureKind) -> u32 {
    if kind.has_mipmaps() { max_size(kind).ilog2() } else { 0 }
}

/// Validates a `level` argument.
pub fn level(kind: TextureKind, level: i32) -> GlResult<u32> {
    let last = last_level(kind);
    ensure!(level as u32 <= last, InvalidValue, "level {level} of a {} is not from 0 to {last}", Named(kind));
    Ok(level as u32)
}

impl ImageTarget {
    /// Fails unless the target is one for a call such as `glTexImage2D` that has `axes` dimensions.
    pub fn require_axes(self, axes: usize) -> GlResult {
        let suits = self.kind.image_axes() == axes && self.kind != Buffer && !self.kind.is_multisampled();
        ensure!(suits, InvalidEnum, "{} is not a target for {axes}D images", Named(self));
        Ok(())
    }

    /// Fails unless the target has texels that a call with `axes` dimensions can read or replace.
    pub fn require_texels(self, axes: usize) -> GlResult {
        ensure!(!self.is_proxy, InvalidEnum, "{} has no texels", Named(self));
        self.require_axes(axes)
    }

    pub fn shape(self) -> Shape {
        match self.kind {
            D1 => Shape::Line,
            D1Array => Shape::Lines,
            D3 | D2Array => Shape::Volume,
            _ => Shape::Plane,
        }
    }
}
