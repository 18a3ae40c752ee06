//! Image units: the texture levels that shaders load from and store to (GL 4.6 section 8.26).

use super::textures;
use crate::format::ImageFormat;
use crate::gl::names::bind_each;
use crate::gl::prelude::*;
use crate::memory::Image;
use crate::objects::Shared;
use crate::objects::texture::Texture;
use crate::routines::sampling::TextureKind;
use glsl::LIMITS;

glenum! {
    /// What the program says that shaders will do. Only queries read it.
    pub enum ImageAccess {
        ReadOnly = GL_READ_ONLY,
        WriteOnly = GL_WRITE_ONLY,
        ReadWrite = GL_READ_WRITE,
    }
}

#[derive(Clone)]
struct Binding {
    texture: Option<Shared<Texture>>,
    level: u32,
    is_layered: bool,
    layer: u32,
    access: ImageAccess,
    format: ImageFormat,
}

/// Up to the last unit that was ever bound, so that a context pays only for those. None is the initial state.
#[derive(Default)]
pub struct ImageUnits(Vec<Option<Binding>>);

impl ImageUnits {
    fn get(&self, unit: usize) -> Option<&Binding> {
        self.0.get(unit)?.as_ref()
    }

    fn set(&mut self, unit: u32, binding: Option<Binding>) {
        self.0.resize(self.0.len().max(unit as usize + 1), None);
        self.0[unit as usize] = binding;
    }

    /// What a shader finds on a unit, in the unit's format. None if the unit is invalid.
    pub fn image(&self, unit: usize) -> Option<Image> {
        let Binding { texture, level, is_layered, layer, format, .. } = self.get(unit)?;
        texture.as_ref()?.read().shader_image(*level, (!is_layered).then_some(*layer), *format)
    }

    pub fn has_texture(&self, unit: usize) -> bool {
        self.get(unit).is_some_and(|binding| binding.texture.is_some())
    }

    /// Resets the units of a texture that is being deleted.
    pub fn unbind(&mut self, doomed: &Shared<Texture>) {
        for unit in &mut self.0 {
            unit.take_if(|binding| binding.texture.as_ref().is_some_and(|it| Shared::ptr_eq(it, doomed)));
        }
    }
}

fn require_unit(unit: u32) -> GlResult {
    ensure!(unit < LIMITS.image_units, InvalidValue, "unit {unit} is not below GL_MAX_IMAGE_UNITS");
    Ok(())
}

#[allow(clippy::too_many_arguments, reason = "they are glBindImageTexture's")]
pub fn bind(
    state: &mut State,
    unit: u32,
    name: u32,
    level: i32,
    is_layered: bool,
    layer: i32,
    access: u32,
    format: u32,
) -> GlResult {
    require_unit(unit)?;
    ensure!(level >= 0, InvalidValue, "level {level} is negative");
    ensure!(layer >= 0, InvalidValue, "layer {layer} is negative");
    let Some(access) = ImageAccess::from_gl(access) else {
        fail!(InvalidEnum, "{} is not a kind of access", Named(access))
    };
    let is_es = state.config.profile.is_es();
    let Some(format) = ImageFormat::from_gl(format) else {
        fail!(InvalidValue, "{} is not a format of image units", Named(format))
    };
    let texture = textures::lookup(state, name);
    ensure!(texture.is_some() || name == 0, InvalidValue, "{name} is not a texture");
    if let Some(texture) = texture.as_ref().filter(|_| is_es).map(|texture| texture.read()) {
        let may_be_mutable = matches!(texture.kind, TextureKind::Buffer | TextureKind::External);
        let is_allowed = may_be_mutable || texture.immutable.is_some();
        ensure!(is_allowed, InvalidOperation, "texture {name} was not made by glTexStorage");
    }
    let binding = Binding { texture, level: level as u32, is_layered, layer: layer as u32, access, format };
    state.image_units.set(unit, Some(binding));
    Ok(())
}

/// All of level 0, in its own format.
fn whole_texture(state: &State, name: u32) -> GlResult<Binding> {
    let Some(texture) = textures::lookup(state, name) else {
        fail!(InvalidOperation, "{name} is not a texture")
    };
    let (internal, is_layered) = {
        let texture = texture.read();
        let defined = texture.definition(0, 0).map(|definition| definition.internal);
        let of_buffer = (texture.kind == TextureKind::Buffer).then_some(texture.store.format.internal);
        (of_buffer.or(defined), texture.kind.can_be_layered())
    };
    let Some(format) = internal.and_then(|internal| ImageFormat::from_gl(internal.sized_name())) else {
        fail!(InvalidOperation, "level 0 of texture {name} is empty or has no format of image units")
    };
    Ok(Binding {
        texture: Some(texture),
        level: 0,
        is_layered,
        layer: 0,
        access: ImageAccess::ReadWrite,
        format,
    })
}

pub fn bind_many(state: &mut State, first: u32, count: i32, names: In<u32>) -> GlResult {
    bind_each(first, count, LIMITS.image_units as usize, names, |entry, name| {
        let binding = (name != 0).then(|| whole_texture(state, name)).transpose()?;
        state.image_units.set(first + entry as u32, binding);
        Ok(())
    })
}

/// This area's rows of `glGet`.
pub fn get(_: &mut State, pname: u32) -> Option<Value> {
    Some(match pname {
        GL_MAX_IMAGE_UNITS => LIMITS.image_units.into(),
        GL_MAX_IMAGE_SAMPLES => LIMITS.image_samples.into(),
        _ => return None,
    })
}

/// This area's rows of `glGet*i_v`.
pub fn get_indexed(state: &mut State, pname: u32, index: u32) -> Option<GlResult<Value>> {
    let binding = state.image_units.get(index as usize);
    let initial_format = if state.config.profile.is_es() { GL_R32UI } else { GL_R8 };
    let value: Value = match pname {
        GL_IMAGE_BINDING_NAME => binding.and_then(|it| it.texture.as_ref()).map_or(0, |it| it.name).into(),
        GL_IMAGE_BINDING_LEVEL => binding.map_or(0, |it| it.level).into(),
        GL_IMAGE_BINDING_LAYERED => binding.is_some_and(|it| it.is_layered).into(),
        GL_IMAGE_BINDING_LAYER => binding.map_or(0, |it| it.layer).into(),
        GL_IMAGE_BINDING_ACCESS => binding.map_or(GL_READ_ONLY, |it| it.access.to_gl()).into(),
        GL_IMAGE_BINDING_FORMAT => binding.map_or(initial_format, |it| it.format.to_gl()).into(),
        _ => return None,
    };
    Some(require_unit(index).map(|()| value))
}
