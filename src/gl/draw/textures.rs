//! The textures that a draw samples.

use super::program::TextureUse;
use super::resources::{self, ShaderImage};
use super::signature::Numbering;
use crate::gl::keys::staged::Upload;
use crate::gl::prelude::*;
use crate::gl::state::texture_unit;
use crate::inspect::Warning;
use crate::memory::Access;
use crate::objects::texture::Incomplete;
use crate::raster::Recording;
use crate::routines::image::ImageDescriptor;
use crate::routines::program::SamplerKeys;
use crate::routines::sampling::{SampledTexture, SamplerKey, TextureDescriptor, TextureKind};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::sync::Arc;

/// Whose textures they are.
#[derive(Clone, Copy)]
pub enum User {
    /// Fixed function, whose textures are indexed by unit.
    Fixed,
    /// A program, whose textures are indexed by sampler.
    Program,
}

#[derive(Default)]
pub struct TextureSet {
    pub textures: Vec<Option<Arc<SampledTexture>>>,
    /// At the places where `textures` has none. Empty if there is no image.
    pub images: Vec<Option<ShaderImage>>,
    pub keys: SamplerKeys,
    pub numbering: Numbering<SamplerKeys>,
    pub table: Upload,
}

#[derive(Default)]
pub struct Textures {
    /// Indexed by [`User`].
    pub sets: [TextureSet; 2],
    /// The descriptors already queued under `serial`, keyed by the texture's address. Holding the texture keeps
    /// that address from being reused.
    descriptors: FxHashMap<usize, (Arc<SampledTexture>, usize)>,
    serial: u64,
    /// Whether a target is among the textures, if that is known.
    samples_target: Option<bool>,
}

impl Textures {
    pub fn forget_hazards(&mut self) {
        self.samples_target = None;
    }

    /// Whether the draw that is being recorded samples one of its own targets.
    pub fn samples_target(&self) -> bool {
        self.samples_target == Some(true)
    }

    /// The address of a `BindingTable::textures`.
    #[inline]
    pub fn table(&mut self, user: User, recording: &mut Recording) -> GlResult<usize> {
        let TextureSet { textures, images, table, .. } = &mut self.sets[user as usize];
        table.address(recording, |recording| {
            if std::mem::replace(&mut self.serial, recording.serial()) != self.serial {
                self.descriptors.clear();
            }
            let mut addresses = SmallVec::<[usize; 16]>::from_elem(0, textures.len());
            for (address, texture) in addresses.iter_mut().zip(&*textures) {
                let Some(texture) = texture else { continue };
                let identity = Arc::as_ptr(texture) as usize;
                if let Some(&(_, known)) = self.descriptors.get(&identity) {
                    *address = known;
                    continue;
                }
                texture.levels.iter().for_each(|level| recording.uses(level.storage(), Access::Read));
                *address = recording.copy(&[TextureDescriptor::new(texture)])?;
                self.descriptors.insert(identity, (texture.clone(), *address));
            }
            for (address, image) in addresses.iter_mut().zip(&*images) {
                let Some(ShaderImage { image, access }) = image else { continue };
                recording.uses(image.storage(), *access);
                *address = recording.copy(&[ImageDescriptor::new(image)])?;
            }
            recording.copy(&addresses)
        })
    }
}

/// Looks the textures up again, and forgets the pipelines if their keys changed.
/// Returns whether the draw samples one of its own targets.
pub fn refresh(ctx: &mut Context) -> bool {
    let units = if ctx.renderer.program.stages.fragment.is_none() { ctx.textures.enabled_units() } else { 0 };
    let count = (u8::BITS - units.leading_zeros()) as usize;
    update(ctx, User::Fixed, count, |ctx, unit| (unit, texture_unit::fixed_function(ctx, unit)));
    refresh_program(ctx);

    // The geometry stage runs ahead of earlier scenes' tiles, and feedback is written between scenes.
    let renderer = &mut ctx.renderer;
    let textures = &mut renderer.bindings.textures;
    for (binding, texture) in
        renderer.program.samplers.iter().zip(&textures.sets[User::Program as usize].textures)
    {
        if binding.is_read_early || binding.kind == TextureKind::Buffer {
            texture
                .iter()
                .flat_map(|texture| &texture.levels)
                .for_each(|level| level.storage().wait_for_writes());
        }
    }
    let samples_target = *textures.samples_target.get_or_insert_with(|| {
        let mut levels = textures
            .sets
            .iter()
            .flat_map(|set| set.textures.iter().flatten())
            .flat_map(|texture| &texture.levels);
        levels.any(|level| renderer.targets.images().any(|target| target.storage().is_same(level.storage())))
    });
    if samples_target && ctx.is_debugging() {
        ctx.warn(
            Warning::FeedbackLoop,
            format_args!("a texture is sampled while it is attached to the draw framebuffer"),
        );
    }
    samples_target
}

/// Looks up the textures, images and storage buffers of the programs in use.
#[inline]
pub fn refresh_program(ctx: &mut Context) {
    update(ctx, User::Program, ctx.renderer.program.samplers.len(), |ctx, index| {
        let binding = ctx.renderer.program.samplers[index];
        let is_sampled = binding.usage == TextureUse::Sampler;
        (binding.unit, is_sampled.then(|| texture_unit::sampled(ctx, binding.unit, binding.kind)))
    });
    let had_images = !ctx.renderer.bindings.textures.sets[User::Program as usize].images.is_empty();
    if ctx.renderer.program.has_resources || had_images {
        resources::refresh(ctx);
    }
}

/// A unit, and its texture if one is wanted there.
type Found<'a> = (usize, Option<Result<&'a Arc<SampledTexture>, Incomplete>>);

#[inline]
fn update(ctx: &mut Context, user: User, count: usize, find: impl Fn(&mut Context, usize) -> Found) {
    let set = &mut ctx.renderer.bindings.textures.sets[user as usize];
    let mut has_new_keys = set.textures.len() != count;
    if has_new_keys {
        set.textures.resize(count, None);
        set.keys.resize(count, None);
        set.table.invalidate();
        ctx.renderer.bindings.textures.forget_hazards();
    }
    for index in 0..count {
        let known =
            ctx.renderer.bindings.textures.sets[user as usize].textures[index].as_ref().map(Arc::as_ptr);
        let texture = match find(ctx, index) {
            (_, Some(Ok(texture))) if Some(Arc::as_ptr(texture)) == known => continue,
            (_, Some(Ok(texture))) => Some(texture.clone()),
            (unit, Some(Err(reason))) => {
                if ctx.is_debugging() {
                    ctx.warn(Warning::IncompleteTexture, format_args!("on texture unit {unit}, {reason}"));
                }
                None
            }
            (_, None) => None,
        };
        if texture.is_none() && known.is_none() {
            continue;
        }
        let textures = &mut ctx.renderer.bindings.textures;
        textures.forget_hazards();
        let (set, key) = (&mut textures.sets[user as usize], texture.as_deref().map(SamplerKey::new));
        set.textures[index] = texture;
        set.table.invalidate();
        has_new_keys |= std::mem::replace(&mut set.keys[index], key) != key;
    }
    let set = &mut ctx.renderer.bindings.textures.sets[user as usize];
    if has_new_keys && set.numbering.note(&set.keys) {
        ctx.renderer.pipelines.invalidate();
    }
}
