//! Joins compiled shaders into a program (OpenGL 3.3 sections 2.14.2 to 2.14.6).

mod blocks;
mod code;
mod error;
mod feedback;
mod leaves;
mod locations;
mod merge;
mod stage;
mod uniform_blocks;
mod uniforms;
mod variable;
mod varyings;

use self::error::{Error, Fault, Result};
use crate::{LinkOptions, LinkedProgram, Shader, Stage};

/// Links `shaders`, or gives the info log that says why they do not link.
pub fn link(shaders: &[&Shader], options: &LinkOptions) -> std::result::Result<LinkedProgram, String> {
    link_stages(shaders, options).map_err(|Error(log)| log)
}

fn link_stages(shaders: &[&Shader], options: &LinkOptions) -> Result<LinkedProgram> {
    let es_version = |shader: &Shader| shader.language.is_es().then_some(shader.language.version);
    if shaders.iter().any(|shader| es_version(shader) != es_version(shaders[0])) {
        return Fault::MixedLanguages.fail();
    }
    let mut stages = Vec::new();
    for stage in Stage::ALL {
        let of_stage: Vec<_> = shaders.iter().copied().filter(|shader| shader.stage == stage).collect();
        if !of_stage.is_empty() {
            stages.push(merge::merge(stage, of_stage)?);
        }
    }
    if stages.first().is_some_and(|first| first.stage() == Stage::Geometry) {
        return Fault::GeometryWithoutVertex.fail();
    }

    let mut program = LinkedProgram::default();
    uniforms::assign(&mut stages, &mut program)?;
    uniform_blocks::assign(&mut stages, &mut program)?;
    varyings::assign(&mut stages, &mut program)?;
    let last_before_raster = stages.iter_mut().rfind(|linked| linked.stage() != Stage::Fragment);
    program.feedback = feedback::assign(last_before_raster, options)?;
    for mut linked in stages {
        let stage = linked.stage();
        if stage == Stage::Vertex {
            program.attributes = locations::attributes(&mut linked, options)?;
        } else if stage == Stage::Fragment {
            program.outputs = locations::outputs(&mut linked, options)?;
        }
        program.modules[stage] = Some(linked.module);
    }
    Ok(program)
}
