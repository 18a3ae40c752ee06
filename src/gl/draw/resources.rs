//! The storage buffers, atomic counters and images that a program's shaders may write.
//!
//! They are looked up afresh for each draw or dispatch that has any, and cost the others one test.

use super::program::{BoundRange, TextureUse};
use super::textures::User;
use crate::gl::prelude::*;
use crate::gl::state::buffers::IndexedBinding;
use crate::inspect::Warning;
use crate::memory::{Access, Image};
use crate::objects::program::BlockKind;
use crate::routines::sampling::SamplerKey;

/// Generated code takes a length as a signed 32-bit number.
const MAX_LENGTH: usize = i32::MAX as usize & !63;

/// A storage block or a buffer of counters, and how the shaders use it.
pub struct ShaderBuffer {
    pub bound: Option<BoundRange>,
    pub access: Access,
}

/// What an image unit holds, and how the shaders use it.
pub struct ShaderImage {
    pub image: Image,
    pub access: Access,
}

fn access(is_written: bool) -> Access {
    if is_written { Access::Write } else { Access::Read }
}

/// Brings the buffers and images of the programs in use up to date.
#[inline(never)]
pub fn refresh(ctx: &mut Context) {
    refresh_buffers(ctx);
    refresh_images(ctx);
}

fn resolve(binding: &IndexedBinding) -> Option<BoundRange> {
    let storage = binding.buffer.as_ref()?.read().storage.clone();
    let range = binding.range(storage.len());
    Some((storage, range.start..range.end.min(range.start + MAX_LENGTH)))
}

fn refresh_buffers(ctx: &mut Context) {
    let state = &mut ctx.state;
    for inputs in &mut ctx.renderer.program.executables {
        let (executable, buffers) = (&inputs.executable, &mut inputs.shader_buffers);
        buffers.clear();
        for (index, block) in executable.linked.storage_blocks.iter().enumerate() {
            let binding = executable.block_binding(BlockKind::Storage, index);
            let bound = resolve(&state.buffers.storage_bindings[binding]);
            if bound.is_none() && block.stages.intersects(inputs.stages) && state.is_debugging() {
                let text = format_args!("storage block `{}' has no buffer at binding {binding}", block.name);
                state.warn(Warning::MissingResource, text);
            }
            buffers.push(ShaderBuffer { bound, access: access(block.is_written) });
        }
        for &glsl::CounterBuffer { binding, stages, .. } in &executable.linked.counter_buffers {
            let bound = resolve(&state.buffers.atomic_counter_bindings[binding as usize]);
            if bound.is_none() && stages.intersects(inputs.stages) && state.is_debugging() {
                state.warn(
                    Warning::MissingResource,
                    format_args!("atomic counter binding {binding} has no buffer"),
                );
            }
            buffers.push(ShaderBuffer { bound, access: Access::Write });
        }
    }
}

fn refresh_images(ctx: &mut Context) {
    let (state, renderer) = (&mut ctx.state, &mut ctx.renderer);
    let (bindings, set) =
        (&renderer.program.samplers, &mut renderer.bindings.textures.sets[User::Program as usize]);
    let mut has_new_keys = false;
    set.images.resize_with(bindings.len(), || None);
    for (index, binding) in bindings.iter().enumerate() {
        let TextureUse::Image { is_written } = binding.usage else {
            if set.images[index].take().is_some() {
                (set.keys[index], has_new_keys) = (set.textures[index].as_deref().map(SamplerKey::new), true);
            }
            continue;
        };
        let image = state.image_units.image(binding.unit);
        match &image {
            // The stages before the rasterizer run ahead of earlier scenes' tiles.
            Some(image) if binding.is_read_early && !is_written => image.storage().wait_for_writes(),
            None if state.is_debugging() => warn_of_invalid_unit(state, binding.unit),
            _ => {}
        }
        let key = image.as_ref().map(|image| SamplerKey::for_image(image.format(), binding.kind));
        has_new_keys |= std::mem::replace(&mut set.keys[index], key) != key;
        set.images[index] = image.map(|image| ShaderImage { image, access: access(is_written) });
    }
    set.table.invalidate();
    if set.images.iter().all(Option::is_none) {
        set.images.clear();
    }
    if has_new_keys && set.numbering.note(&set.keys) {
        renderer.pipelines.invalidate();
    }
}

#[cold]
fn warn_of_invalid_unit(state: &mut State, unit: usize) {
    let reason = match state.image_units.has_texture(unit) {
        true => {
            "its texture is incomplete, lacks the level or layer, or has texels of another size than its format"
        }
        false => "it has no texture",
    };
    state.warn(Warning::MissingResource, format_args!("image unit {unit} is invalid: {reason}"));
}
