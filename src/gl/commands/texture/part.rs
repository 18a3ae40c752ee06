//! The box of existing texels that a command reads or replaces.

use super::definition::checked_size;
use super::mipmap;
use super::subject::Subject;
use super::target::{self, Target};
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_image};
use crate::objects::Shared;
use crate::objects::texture::{Definition, Region, Texture, TextureImage};
use crate::routines::sampling::TextureKind;
use std::ops::Range;

pub struct Part {
    pub texture: Shared<Texture>,
    pub target: Target,
    pub level: u32,
    pub definition: Definition,
    /// The faces of a cube map are its layers. The layers of a one-dimensional array are its rows.
    pub region: Region,
}

impl Part {
    /// The whole of an image that has just been given this definition.
    pub fn of(subject: Subject, level: u32, definition: Definition) -> Self {
        let Subject { texture, target, .. } = subject;
        let mut region = Region::whole(definition.size).moved_by_layers(target.face.unwrap_or(0));
        if target.is_whole_cube() {
            region.size[2] = target.kind.face_count();
        }
        Self { texture, target, level, definition, region }
    }

    /// The whole of a level, or of one face of it. None if it has no image.
    pub fn find(subject: Subject, level: i32) -> GlResult<Option<Self>> {
        let level = target::level(subject.kind(), level)?;
        let mut faces = subject.target.face.map_or(0..subject.kind().face_count(), |face| face..face + 1);
        let definition = faces.find_map(|face| subject.texture.read().definition(level, face));
        Ok(definition.map(|definition| Self::of(subject, level, definition)))
    }

    /// [`Self::find`] for a command that needs the image.
    pub fn existing(subject: Subject, level: i32) -> GlResult<Self> {
        let name = subject.texture.name;
        Self::find(subject, level)?
            .ok_or_else(|| gl_error!(InvalidOperation, "texture {name} has no image at level {level}"))
    }

    /// The box that a call's offsets and sizes name. Offsets count from inside the border, so may be negative.
    pub fn narrowed(self, offset: [i32; 3], size: [i32; 3]) -> GlResult<Self> {
        let (size, borders) = (checked_size(size)?, self.definition.borders(self.target.kind));
        let mut region = Region { size, ..self.region };
        for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
            let (start, whole) = (i64::from(offset[axis]) + i64::from(borders[axis]), self.region.size[axis]);
            ensure!(
                start >= 0 && start + i64::from(size[axis]) <= whole.into(),
                InvalidValue,
                "{} texels from {name}offset {} are not all among the image's {whole}",
                size[axis],
                offset[axis]
            );
            region.offset[axis] += start as u32;
        }
        Ok(Self { region, ..self })
    }

    /// Fails unless the box of a compressed image is made of whole blocks, but for the image's own edges.
    pub fn require_whole_blocks(&self) -> GlResult {
        let Some(compression) = self.definition.internal.compression() else { return Ok(()) };
        let block @ [width, height] = compression.block_size();
        let is_aligned = (0..2).all(|axis| {
            let Range { start, end } = self.region.along(axis);
            start.is_multiple_of(block[axis])
                && (end.is_multiple_of(block[axis]) || end == self.definition.size[axis])
        });
        let name = Named(self.definition.internal);
        ensure!(
            is_aligned,
            InvalidOperation,
            "the region is not made of whole {width}x{height} blocks of {name}"
        );
        Ok(())
    }

    fn faces(&self) -> Range<u32> {
        if self.target.kind == TextureKind::Cube { self.region.along(2) } else { 0..1 }
    }

    fn is_intact(&self, texture: &Texture) -> bool {
        let is_alike =
            |face| texture.definition(self.level, face).is_some_and(|it| it.is_like(&self.definition));
        self.faces().all(is_alike)
    }

    /// Fails unless all the faces in the box exist and are alike, which makes them layers of one image.
    pub fn require_faces(&self) -> GlResult {
        let (name, level) = (self.texture.name, self.level);
        let is_intact = self.is_intact(&self.texture.read());
        ensure!(
            is_intact,
            InvalidOperation,
            "faces of level {level} of texture {name} are missing or unlike"
        );
        Ok(())
    }

    /// The box among the rows and layers of the stored pixels.
    pub fn stored_region(&self) -> Region {
        let Region { offset: [x, y, _], size: [width, height, _] } = self.region;
        match self.target.kind {
            TextureKind::D1Array => Region { offset: [x, 0, y], size: [width, 1, height] },
            _ => self.region,
        }
    }

    /// The image to read. None if the box is empty, or another thread has respecified the image meanwhile.
    pub fn image(&self) -> Option<TextureImage> {
        let texture = self.texture.read();
        let is_there = !self.region.is_empty() && self.is_intact(&texture);
        is_there.then(|| texture.levels.image(self.level, self.faces().start).cloned())?
    }

    /// Tells the checker, if there is one, that the texels are about to be replaced.
    pub fn check_barrier(&self, state: &State) {
        if let Some(image) = state.checker.as_ref().and_then(|_| self.image()) {
            check_image(state, &image.pixels, Use::TextureUpdate);
        }
    }

    /// Has `write` replace the texels if [`Self::image`] would find them, and renews what is derived from them.
    pub fn change(&self, write: impl FnOnce(&mut TextureImage) -> GlResult) -> GlResult {
        let mut texture = self.texture.write();
        if self.region.is_empty() || !self.is_intact(&texture) {
            return Ok(());
        }
        texture.levels.edit(self.level, self.faces().start, write)?;
        self.faces().try_for_each(|face| mipmap::follow_change(&mut texture, self.level, face))
    }
}
