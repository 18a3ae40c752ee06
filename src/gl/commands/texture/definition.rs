//! The rules that every call which specifies an image shares (GL 4.6 section 8.5).

use super::part::Part;
use super::subject::Subject;
use super::target;
use crate::format::{Compression, InternalFormat};
use crate::gl::prelude::*;
use crate::objects::texture::Definition;
use crate::routines::sampling::TextureKind::{self, *};

/// A proxy refuses a level larger than this, since storage is addressed with 32 bits.
const MAX_LEVEL_BYTES: u64 = 3 << 30;

/// A width, and a height and a depth if the call has them, with `rest` for those that it lacks.
pub fn padded(given: &[i32], rest: i32) -> [i32; 3] {
    std::array::from_fn(|axis| given.get(axis).copied().unwrap_or(rest))
}

pub fn checked_size(size: [i32; 3]) -> GlResult<[u32; 3]> {
    for (side, name) in size.into_iter().zip(["width", "height", "depth"]) {
        ensure!(side >= 0, InvalidValue, "{name} {side} is negative");
    }
    Ok(size.map(i32::cast_unsigned))
}

pub fn checked_border(
    state: &State,
    kind: TextureKind,
    internal: InternalFormat,
    border: i32,
) -> GlResult<u32> {
    let widest = u32::from(state.is_compatibility() && kind != Rectangle);
    ensure!(border as u32 <= widest, InvalidValue, "border {border} is negative or above {widest}");
    let is_possible = border == 0 || internal.compression().is_none();
    ensure!(is_possible, InvalidOperation, "{} cannot have a border", Named(internal));
    Ok(border as u32)
}

pub fn check_format_suits(kind: TextureKind, internal: InternalFormat) -> GlResult {
    let (target, name) = (Named(kind), Named(internal));
    let suits = match internal.compression() {
        None => kind != D3 || internal.format.is_color(),
        Some(compression) => {
            let has_planes = matches!(kind, D2 | Cube | D2Array | CubeArray | D3);
            ensure!(has_planes, InvalidEnum, "a {target} cannot be {name}");
            match compression {
                Compression::Bptc(_) | Compression::Astc(_) => true,
                Compression::Etc(_) if internal.name == GL_ETC1_RGB8_OES => kind.image_axes() == 2,
                Compression::S3tc(_) | Compression::Etc(_) => kind != D3,
            }
        }
    };
    ensure!(suits, InvalidOperation, "a {target} cannot be {name}");
    Ok(())
}

/// Fails for a compressed format that the driver does not compress texels to.
pub fn require_encodable(internal: InternalFormat) -> GlResult {
    let can_encode = internal.compression().is_none_or(Compression::can_encode);
    ensure!(can_encode, InvalidOperation, "a {} image takes only compressed data", Named(internal));
    Ok(())
}

/// The faults of a cube's shape, which are errors even for a proxy.
pub fn check_cube_shape(kind: TextureKind, [width, height, depth]: [u32; 3]) -> GlResult {
    ensure!(!kind.is_cube() || width == height, InvalidValue, "a face of {width}x{height} is not square");
    let has_whole_cubes = kind != CubeArray || depth.is_multiple_of(6);
    ensure!(has_whole_cubes, InvalidValue, "depth {depth} of a cube map array is not a multiple of 6");
    Ok(())
}

/// The faults that a proxy reports by having no image, and not by an error.
pub fn check_supported(kind: TextureKind, level: u32, definition: &Definition) -> GlResult {
    let Definition { size, border, .. } = *definition;
    for (axis, name) in ["width", "height", "depth"].into_iter().enumerate() {
        let range = match axis < kind.spatial_axes() {
            true => 2 * border..=(target::max_size(kind) >> level) + 2 * border,
            false => 0..=limits::MAX_VOLUME_SIZE,
        };
        let (side, least, most) = (size[axis], range.start(), range.end());
        ensure!(
            range.contains(&side),
            InvalidValue,
            "{name} {side} is not from {least} to {most} at level {level}"
        );
    }
    check_cube_shape(kind, size)?;
    let [width, height, depth] = size;
    let planes = u64::from(depth * kind.face_count() * definition.samples.max(1));
    let bytes = u64::from(width) * u64::from(height) * planes * definition.internal.format.bytes() as u64;
    ensure!(bytes <= MAX_LEVEL_BYTES, OutOfMemory, "a level of {bytes} bytes is too large");
    Ok(())
}

/// Checks that the texture can be given this image. None for a proxy, which has been given its answer.
pub fn admit(
    state: &mut State,
    subject: Subject,
    level: u32,
    definition: Definition,
) -> GlResult<Option<Part>> {
    let kind = subject.kind();
    let support = check_supported(kind, level, &definition);
    if subject.target.is_proxy {
        if kind == CubeArray {
            check_cube_shape(kind, definition.size)?;
        }
        state.textures.proxies.remove(&(kind, level));
        state.textures.proxies.extend(support.ok().map(|()| ((kind, level), definition)));
        return Ok(None);
    }
    support?;
    require_mutable(&subject)?;
    Ok(Some(Part::of(subject, level, definition)))
}

pub fn require_mutable(subject: &Subject) -> GlResult {
    let is_mutable = subject.texture.read().immutable.is_none();
    ensure!(is_mutable, InvalidOperation, "texture {} has immutable storage", subject.texture.name);
    Ok(())
}

impl Part {
    /// Gives the texture the image that [`admit`] has accepted.
    pub fn define(&self) -> GlResult {
        self.texture.write().levels.define(self.level, self.target.face.unwrap_or(0), self.definition)
    }
}
