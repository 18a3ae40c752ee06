//! The programs that a call runs, with their uniforms, textures and buffers.

use super::{Table, name_of, title, titled};
use crate::gl::draw::program::{ExecutableInputs, TextureUse};
use crate::gl::draw::textures::User;
use crate::gl::prelude::*;
use crate::gl::state::buffers::IndexedBinding;
use crate::inspect::capture::{Capture, log};
use crate::inspect::check::checksum;
use crate::inspect::json::Json;
use crate::inspect::trace::Origin;
use crate::objects::program::{BlockKind, Executable};
use crate::routines::sampling::{MipFilter, SampledTexture, TextureKind};
use glsl::{Stage, Uniform, UniformPlace};

/// How much of a program's uniforms, and of each of its uniform blocks, a report has.
const MAX_UNIFORM_BYTES: usize = 16 << 10;

pub fn in_use(ctx: &mut Context, capture: &mut Capture) -> Json {
    let mut programs = Vec::new();
    for ExecutableInputs { executable, stages, blocks, .. } in &ctx.renderer.program.executables {
        log::program(executable.id, &|| definition(ctx, executable));
        let count = executable.linked.settable_words.min(MAX_UNIFORM_BYTES / 4);
        let words: Vec<u32> = executable.words(0).take(count).collect();
        let mut data = vec![capture.blob(bytemuck::cast_slice(&words))];
        data.extend(blocks.iter().map(|block| match block {
            Some((storage, range)) => {
                capture.blob(&storage.read()[range.start..range.end.min(range.start + MAX_UNIFORM_BYTES)])
            }
            None => Json::Null,
        }));
        let in_use = ctx.programs.in_use.as_ref().map(|in_use| title("program", &in_use.program));
        let pipelines = &ctx.programs.pipelines;
        let pipeline =
            || Some(titled("pipeline", pipelines.bound, &pipelines.objects.get(pipelines.bound)?.label));
        let is_assembly = matches!(Origin::of(&executable.recipe), Origin::Assembly);
        let title = if is_assembly { Some("assembly program".into()) } else { in_use.or_else(pipeline) };
        programs.push(Json::Object(vec![
            ("id", executable.id.into()),
            ("title", title.into()),
            ("stages", stages.iter().map(|stage| stage.to_string().into()).collect()),
            ("data", Json::Array(data)),
        ]));
    }
    Json::Array(programs)
}

/// What stays the same from call to call.
fn definition(
    ctx: &Context,
    Executable { id, linked, recipe, .. }: &Executable,
) -> Vec<(&'static str, Json)> {
    let shader = |stage: Stage, language: &str, text: Json, checksum: Option<String>| {
        let (stage, language) = (stage.to_string().into(), language.into());
        Json::Object(vec![
            ("stage", stage),
            ("language", language),
            ("source", text),
            ("checksum", checksum.into()),
        ])
    };
    let mut shaders = Vec::new();
    for (stage, module) in linked.modules.present() {
        let assembly = ctx.programs.assembly.iter().flat_map(|assembly| assembly.executables.values());
        let own = assembly.filter(|(_, executable)| executable.id == *id);
        shaders.extend(own.map(|(code, _)| shader(stage, "assembly", Json::lossy(&code.text), None)));
        let language = match Origin::of(recipe) {
            Origin::Glsl | Origin::FixedFunction => "GLSL",
            Origin::SpirV => "SPIR-V, translated to GLSL",
            Origin::Assembly => "assembly, translated to GLSL",
        };
        for source in &module.sources {
            let text: String = source.physical_lines().flat_map(|line| [line, "\n"]).collect();
            shaders.push(shader(stage, language, text.into(), Some(checksum(source))));
        }
    }
    let uniforms = linked.uniforms.iter().filter_map(uniform).collect();
    vec![("id", (*id).into()), ("shaders", Json::Array(shaders)), ("uniforms", uniforms)]
}

/// Where a uniform's value is among the `data` of a call, in bytes.
fn uniform(uniform: &Uniform) -> Option<Json> {
    let shape = uniform.ty.numeric()?;
    let component = 4 * shape.scalar.words();
    let (data, offset, strides) = match uniform.place {
        UniformPlace::Default { offset, .. } => {
            (0, 4 * offset, [4 * shape.words(), u32::from(shape.rows) * component, component])
        }
        UniformPlace::Block(it) if it.row_major => {
            (it.block + 1, it.offset, [it.array_stride, component, it.matrix_stride])
        }
        UniformPlace::Block(it) => (it.block + 1, it.offset, [it.array_stride, it.matrix_stride, component]),
        UniformPlace::State | UniformPlace::Counter(_) => return None,
    };
    Some(Json::Object(vec![
        ("name", uniform.name.as_str().into()),
        ("type", uniform.ty.to_string().into()),
        ("data", data.into()),
        ("offset", offset.into()),
        // Elements, columns and rows.
        ("counts", Json::numbers(&[uniform.elements(), shape.columns.into(), shape.rows.into()])),
        ("strides", Json::numbers(&strides)),
    ]))
}

/// A texture's row ends with the number of the surface that shows it.
pub fn resources(ctx: &mut Context, capture: &mut Capture, is_draw: bool) -> Table {
    let (mut table, renderer, state) = (Table::default(), &ctx.renderer, &mut ctx.state);
    let [fixed, programmed] =
        [User::Fixed, User::Program].map(|it| &renderer.bindings.textures.sets[it as usize]);
    let mut texture = |name: String, unit: usize, kind, sampled: Option<&SampledTexture>| {
        let title = title("texture", state.textures.unit(unit).texture(kind));
        let words = sampled.map_or_else(|| "incomplete".into(), sampling);
        let base = sampled.filter(|_| kind != TextureKind::Buffer).map(|sampled| &sampled.levels[0]);
        let surface = base.and_then(|image| capture.texture(image));
        table.0.push(Json::Array(vec![name.into(), format!("{title}, {words}").into(), surface.into()]));
    };
    for (unit, sampled) in fixed.textures.iter().enumerate().filter(|_| is_draw) {
        sampled.iter().for_each(|it| texture(format!("texture unit {unit}"), unit, it.kind, Some(it)));
    }
    for ExecutableInputs { executable, textures, .. } in &renderer.program.executables {
        for (slot, index) in executable.linked.samplers.iter().zip(textures.clone()) {
            let binding = renderer.program.samplers[index];
            if binding.usage == TextureUse::Sampler && !binding.stages.is_empty() {
                let name = format!("{} (unit {})", executable.linked.uniform_name(slot.offset), binding.unit);
                texture(name, binding.unit, binding.kind, programmed.textures[index].as_deref());
            }
        }
    }
    for ExecutableInputs { executable, textures, .. } in &renderer.program.executables {
        let linked = &executable.linked;
        for (slot, index) in linked.images.iter().zip(textures.clone().skip(linked.samplers.len())) {
            let name = format!(
                "{} (image unit {})",
                linked.uniform_name(slot.offset),
                renderer.program.samplers[index].unit
            );
            let bound = programmed.images.get(index).and_then(Option::as_ref);
            let surface = bound.and_then(|bound| capture.texture(&bound.image));
            let words = bound.map_or_else(|| "invalid".into(), |bound| shape(&bound.image));
            table.0.push(Json::Array(vec![name.into(), words.into(), surface.into()]));
        }
        for kind in [BlockKind::Uniform, BlockKind::Storage] {
            for (index, block) in kind.blocks(linked).iter().enumerate() {
                let binding = executable.block_binding(kind, index);
                let (word, bound) = match kind {
                    BlockKind::Uniform => ("uniform", &state.buffers.uniform_bindings[binding]),
                    BlockKind::Storage => ("storage", &state.buffers.storage_bindings[binding]),
                };
                table.add(
                    &format!("{} ({word} binding {binding})", block.name),
                    format_args!("{}", range(bound)),
                );
            }
        }
    }
    table
}

fn range(binding: &IndexedBinding) -> String {
    let Some(buffer) = &binding.buffer else { return "no buffer".into() };
    let range = binding.range(buffer.read().storage.len());
    format!("{}, {} bytes from {}", title("buffer", buffer), range.len(), range.start)
}

fn shape(image: &crate::memory::Image) -> String {
    let (extent, layout) = (image.extent(), format!("{:?}", image.format().layout).to_ascii_uppercase());
    let layers = if extent.layers == 1 { String::new() } else { format!("x{}", extent.layers) };
    format!("{}x{}{layers} {layout}", extent.width, extent.height)
}

fn sampling(SampledTexture { kind, levels, sampler, .. }: &SampledTexture) -> String {
    let mipmaps = match sampler.mipmaps {
        MipFilter::None => String::new(),
        MipFilter::Nearest => format!("_MIPMAP_NEAREST ({} levels)", levels.len()),
        MipFilter::Linear => format!("_MIPMAP_LINEAR ({} levels)", levels.len()),
    };
    let [kind, least, most, s, t] = [
        kind.to_gl(),
        sampler.minification.to_gl(),
        sampler.magnification.to_gl(),
        sampler.wrap[0].to_gl(),
        sampler.wrap[1].to_gl(),
    ]
    .map(name_of);
    let comparison = if sampler.compares {
        format!(", compares by {}", name_of(sampler.compare_func))
    } else {
        String::new()
    };
    format!("{kind} {}, min {least}{mipmaps}, mag {most}, wrap {s} and {t}{comparison}", shape(&levels[0]))
}
