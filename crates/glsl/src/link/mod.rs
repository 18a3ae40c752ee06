//! Joins compiled shaders into a program (OpenGL 4.6 sections 7.3 to 7.10).
//!
//! Each stage is merged alone first. The stages then get places for the resources that they share, and for the
//! varyings between them.

mod aliasing;
mod blocks;
mod buffer_blocks;
mod code;
mod counters;
mod error;
mod feedback;
mod interface;
mod leaves;
mod liveness;
mod locations;
mod merge;
mod reach;
mod stage;
mod stage_layout;
mod subroutines;
mod uniform_locations;
mod uniforms;
mod variable;
mod varyings;

use self::error::{Error, Fault, Result};
use self::leaves::Names;
use crate::unit::Mode;
use crate::{LinkOptions, LinkedProgram, Shader, Stage, Stages};

/// Links `shaders`, or gives the info log that says why they do not link.
pub fn link(shaders: &[&Shader], options: &LinkOptions) -> std::result::Result<LinkedProgram, String> {
    link_stages(shaders, options).map_err(|Error(log)| log)
}

fn check_combination(shaders: &[&Shader], present: Stages, separable: bool) -> Result<()> {
    use Stage::{Compute, Geometry, TessControl, TessEvaluation, Vertex};
    let es_version = |shader: &Shader| shader.language.is_es().then_some(shader.language.version);
    if shaders.iter().any(|shader| es_version(shader) != es_version(shaders[0])) {
        Fault::MixedLanguages.unless_lenient(shaders[0], &[])?;
    }
    if present.contains(Compute) && present != Compute.into() {
        return Fault::ComputeWithOthers.fail();
    }
    let needs =
        [(TessControl, Vertex), (TessEvaluation, Vertex), (Geometry, Vertex), (TessControl, TessEvaluation)];
    let es_needs =
        shaders.first().and_then(|&shader| es_version(shader)).map(|_| (TessEvaluation, TessControl));
    let is_unmet = |&(stage, needed): &(Stage, Stage)| present.contains(stage) && !present.contains(needed);
    match needs.into_iter().chain(es_needs).find(is_unmet) {
        Some((stage, needed)) if !separable => Fault::MissingStage(stage, needed).fail(),
        _ => Ok(()),
    }
}

fn link_stages(shaders: &[&Shader], options: &LinkOptions) -> Result<LinkedProgram> {
    let present: Stages = shaders.iter().map(|shader| shader.stage).collect();
    check_combination(shaders, present, options.separable)?;
    let version = shaders.iter().map(|shader| shader.language.version).max().unwrap_or_default();
    let mut stages = Vec::new();
    for stage in present.iter() {
        let of_stage = shaders.iter().copied().filter(|shader| shader.stage == stage).collect();
        stages.push(merge::merge(stage, of_stage, version)?);
    }

    let mut program = LinkedProgram { separable: options.separable, ..LinkedProgram::default() };
    let names = &mut Names::default();
    uniforms::assign(&mut stages, names, &mut program)?;
    buffer_blocks::assign(&mut stages, Mode::Uniform, names, &mut program)?;
    buffer_blocks::assign(&mut stages, Mode::Buffer, names, &mut program)?;
    varyings::assign(&mut stages, &mut program)?;
    // OpenGL ES cannot capture the outputs of a control shader (OpenGL ES 3.2 section 11.1.2.1).
    let last_before_raster = stages
        .iter_mut()
        .rfind(|linked| Stages::VERTEX_PROCESSING.contains(linked.stage()))
        .filter(|linked| !(linked.is_es() && linked.stage() == Stage::TessControl));
    program.feedback = feedback::assign(last_before_raster, options, names)?;
    for linked in &mut stages {
        subroutines::assign_uniforms(linked, names, &mut program)?;
        if linked.stage() == Stage::Vertex {
            locations::attributes(linked, options)?;
        } else if linked.stage() == Stage::Fragment {
            locations::outputs(linked, options)?;
        }
    }
    if let Some((first, last)) = stages.first().zip(stages.last()) {
        program.inputs = interface::list(first, Mode::In, options.separable, names)?;
        program.outputs = interface::list(last, Mode::Out, options.separable, names)?;
    }
    for linked in stages {
        let stage = linked.stage();
        program.modules[stage] = Some(linked.module.into());
    }
    if options.nameless {
        program.clear_names();
    }
    Ok(program)
}
