//! The built-in constants (GLSL 4.60 section 7.3).

use crate::language::Extension::*;
use crate::language::Since;
use crate::{Expr, FEEDBACK_BUFFERS, Limits, Scalar, Type};

const OLD: Since = Since::COMPATIBILITY;

pub fn constant(name: &str, limits: &Limits) -> Option<(Expr, Since)> {
    let vector = |words: [u32; 3]| Expr::constant(Type::vector(Scalar::Int, 3), words);
    let offsets = Since::V130.or_es3().or(GpuShader4);
    Some(match name.strip_prefix("gl_")? {
        "MinProgramTexelOffset" => (Expr::int(limits.min_texel_offset), offsets),
        "MaxProgramTexelOffset" => (Expr::int(limits.max_texel_offset), offsets),
        "MaxComputeWorkGroupCount" => (vector(limits.workgroup_count), Since::COMPUTE),
        "MaxComputeWorkGroupSize" => (vector(limits.workgroup_size), Since::COMPUTE),
        name => {
            let name = name.strip_prefix("Max")?;
            let (value, since) = of_whole_pipeline(name, limits).or_else(|| of_one_stage(name, limits))?;
            (Expr::int(value as i32), since)
        }
    })
}

fn of_whole_pipeline(name: &str, limits: &Limits) -> Option<(u32, Since)> {
    const CULLING: Since = Since::V450.or(CullDistance).or(ClipCullDistance);
    const DESKTOP_IMAGES: Since = Since::V420.or(ImageLoadStore);
    Some(match name {
        "Lights" => (limits.lights, OLD),
        "ClipPlanes" => (limits.clip_planes, OLD),
        "TextureUnits" | "TextureCoords" => (limits.texture_coords, OLD),
        "VertexAttribs" => (limits.vertex_attributes, Since::ALWAYS),
        "TextureImageUnits" => (limits.texture_image_units, Since::ALWAYS),
        "CombinedTextureImageUnits" => (limits.combined_texture_image_units, Since::ALWAYS),
        "DrawBuffers" => (limits.draw_buffers, Since::ALWAYS),
        "DualSourceDrawBuffersEXT" => (limits.dual_source_draw_buffers, Since::only(BlendFuncExtended)),
        "VertexUniformComponents" | "FragmentUniformComponents" => {
            (limits.uniform_components, Since::DESKTOP)
        }
        "VertexUniformVectors" | "FragmentUniformVectors" => {
            (limits.uniform_components / 4, Since::V410.or_es())
        }
        "VaryingVectors" => (limits.varying_components / 4, Since::V410.or_es1()),
        "VertexOutputVectors" | "FragmentInputVectors" => (limits.varying_components / 4, Since::ES3),
        "VaryingFloats" => (limits.varying_components, Since::DESKTOP),
        "VaryingComponents" => (limits.varying_components, Since::V130),
        "VertexOutputComponents" | "GeometryVaryingComponents" | "FragmentInputComponents" => {
            (limits.varying_components, Since::GEOMETRY)
        }
        "ClipDistances" => (limits.clip_planes, Since::V130.or(ClipCullDistance)),
        "CullDistances" => (limits.cull_distances, CULLING),
        "CombinedClipAndCullDistances" => (limits.combined_clip_and_cull_distances, CULLING),
        "GeometryOutputVertices" => (limits.geometry_output_vertices, Since::GEOMETRY),
        "GeometryTotalOutputComponents" => (limits.geometry_total_output_components, Since::GEOMETRY),
        "PatchVertices" => (limits.patch_vertices, Since::TESSELLATION),
        "TessGenLevel" => (limits.tess_level, Since::TESSELLATION),
        "TessPatchComponents" => (limits.patch_components, Since::TESSELLATION),
        "TessControlTotalOutputComponents" => {
            (limits.tess_control_total_output_components, Since::TESSELLATION)
        }
        "Viewports" => (limits.viewports, Since::V410.or(ViewportArray).or(ViewportArrayOes)),
        "Samples" => (limits.samples, Since::V450.or_es32().or(SampleVariables).or(Es31Compatibility)),
        "ImageUnits" => (limits.image_units, Since::IMAGES),
        "ImageSamples" => (limits.image_samples, DESKTOP_IMAGES),
        "CombinedImageUniforms" => (limits.combined_image_uniforms, Since::IMAGES),
        "CombinedImageUnitsAndFragmentOutputs" => (limits.combined_output_resources, DESKTOP_IMAGES),
        "CombinedShaderOutputResources" => {
            (limits.combined_output_resources, Since::V430.or_es31().or(Es31Compatibility))
        }
        "CombinedAtomicCounters" => (limits.combined_atomic_counters, Since::ATOMIC_COUNTERS),
        "CombinedAtomicCounterBuffers" => (limits.combined_atomic_counter_buffers, Since::ATOMIC_COUNTERS),
        "AtomicCounterBindings" => (limits.atomic_counter_bindings, Since::ATOMIC_COUNTERS),
        "AtomicCounterBufferSize" => (limits.atomic_counter_buffer_bytes, Since::ATOMIC_COUNTERS),
        "TransformFeedbackBuffers" => (FEEDBACK_BUFFERS as u32, Since::ENHANCED_LAYOUTS),
        "TransformFeedbackInterleavedComponents" => {
            (limits.feedback_interleaved_components, Since::ENHANCED_LAYOUTS)
        }
        _ => return None,
    })
}

/// A limit that every stage has alike, named by the stage and then the resource.
fn of_one_stage(name: &str, limits: &Limits) -> Option<(u32, Since)> {
    let stages = [
        ("Vertex", Since::ALWAYS),
        ("TessControl", Since::TESSELLATION),
        ("TessEvaluation", Since::TESSELLATION),
        ("Geometry", Since::GEOMETRY),
        ("Fragment", Since::ALWAYS),
        ("Compute", Since::COMPUTE),
    ];
    let (stage, resource, since) =
        stages.into_iter().find_map(|(stage, since)| Some((stage, name.strip_prefix(stage)?, since)))?;
    let with = |feature| if stage == "Compute" { since } else { feature };
    let is_between = stage.starts_with("Tess") || stage == "Geometry";
    Some(match resource {
        "TextureImageUnits" if stage != "Fragment" => (limits.texture_image_units, since),
        "UniformComponents" => (limits.uniform_components, since),
        "InputComponents" | "OutputComponents" if is_between => (limits.varying_components, since),
        "ImageUniforms" => (limits.image_uniforms, with(Since::IMAGES)),
        "AtomicCounters" => (limits.atomic_counters, with(Since::ATOMIC_COUNTERS)),
        "AtomicCounterBuffers" => (limits.atomic_counter_buffers, with(Since::ATOMIC_COUNTERS)),
        _ => return None,
    })
}
