//! The `target` arguments of texture commands, and the limits of each kind of texture.

use crate::gl::pixel::grid::Shape;
use crate::gl::prelude::*;
use crate::routines::sampling::TextureKind::{self, *};

const PROXIES: [(u32, TextureKind); 10] = [
    (GL_PROXY_TEXTURE_1D, D1),
    (GL_PROXY_TEXTURE_2D, D2),
    (GL_PROXY_TEXTURE_3D, D3),
    (GL_PROXY_TEXTURE_CUBE_MAP, Cube),
    (GL_PROXY_TEXTURE_RECTANGLE, Rectangle),
    (GL_PROXY_TEXTURE_1D_ARRAY, D1Array),
    (GL_PROXY_TEXTURE_2D_ARRAY, D2Array),
    (GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, CubeArray),
    (GL_PROXY_TEXTURE_2D_MULTISAMPLE, D2Multisample),
    (GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY, D2MultisampleArray),
];

/// A kind of texture, one face of a cube map, or a proxy.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Target {
    pub kind: TextureKind,
    pub face: Option<u32>,
    pub is_proxy: bool,
}

impl From<TextureKind> for Target {
    fn from(kind: TextureKind) -> Self {
        Self { kind, face: None, is_proxy: false }
    }
}

impl GlEnum for Target {
    fn from_gl(value: u32) -> Option<Self> {
        if let GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z = value {
            return Some(Self { face: Some(value - GL_TEXTURE_CUBE_MAP_POSITIVE_X), ..Cube.into() });
        }
        TextureKind::from_gl(value).map(Self::from).or_else(|| {
            let &(_, kind) = PROXIES.iter().find(|(name, _)| *name == value)?;
            Some(Self { is_proxy: true, ..kind.into() })
        })
    }

    fn to_gl(self) -> u32 {
        match (PROXIES.iter().find(|(_, kind)| self.is_proxy && *kind == self.kind), self.face) {
            (Some(&(name, _)), _) => name,
            (None, Some(face)) => GL_TEXTURE_CUBE_MAP_POSITIVE_X + face,
            (None, None) => self.kind.to_gl(),
        }
    }
}

/// Whether a call runs at once, although a display list is being compiled.
pub fn is_proxy(target: u32) -> bool {
    PROXIES.iter().any(|(name, _)| *name == target)
}

/// Whether the context has textures of this kind. The registry says which of the older ones OpenGL ES has.
pub fn exists(state: &State, kind: TextureKind) -> bool {
    match kind {
        CubeArray => {
            state.has_extension(Extension::ARB_texture_cube_map_array)
                || state.has_extension(Extension::OES_texture_cube_map_array)
        }
        External => state.has_extension(Extension::OES_EGL_image_external),
        _ => true,
    }
}

pub fn require_kind(state: &State, kind: TextureKind) -> GlResult {
    ensure!(exists(state, kind), InvalidEnum, "{} is not a valid target", Named(kind));
    Ok(())
}

/// The largest side of level 0, without the border.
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

impl Target {
    /// Whether this is `GL_TEXTURE_CUBE_MAP`, whose faces direct state access takes as layers.
    pub fn is_whole_cube(self) -> bool {
        self == Cube.into()
    }

    /// Whether calls such as `glTexImage2D` give the texture its texels.
    pub fn takes_pixels(self) -> bool {
        !self.kind.is_only_fetched() && self.kind != External
    }

    /// How many dimensions the calls have that read and replace its texels.
    pub fn axes(self) -> usize {
        if self.is_whole_cube() { 3 } else { self.kind.image_axes() }
    }

    pub(super) fn shape(self) -> Shape {
        match self.axes() {
            1 => Shape::Line,
            2 if self.kind.is_array() => Shape::Lines,
            2 => Shape::Plane,
            _ => Shape::Volume,
        }
    }
}
