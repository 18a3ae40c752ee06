//! Merges what the shaders of one stage declare about the stage as a whole.

use super::error::{Fault, Result};
use crate::unit::Origin;
use crate::{Builtin, FragCoordLayout, GeometryLayout, Shader, Stage, StageLayout};

/// Fails unless the shaders agree, and between them declare all that the stage needs.
pub fn merge(stage: Stage, shaders: &[&Shader]) -> Result<StageLayout> {
    let mut merged = StageLayout::default();
    for shader in shaders {
        merged.merge(shader.unit.layout).or_else(|what| Fault::Mismatch("layout".into(), what).fail())?;
    }
    let missing = match stage {
        Stage::TessControl if merged.patch_vertices.is_none() => "number of vertices",
        Stage::TessEvaluation if merged.tess_primitive.is_none() => "primitive mode",
        Stage::Geometry if merged.input.is_none() => "input primitive",
        Stage::Geometry if merged.output.is_none() => "output primitive",
        Stage::Geometry if merged.max_vertices.is_none() => "max_vertices",
        Stage::Compute if merged.local_size.is_none() => "local size",
        _ => return Ok(merged),
    };
    Fault::NoLayout(stage, missing).fail()
}

pub fn geometry(layout: &StageLayout) -> Option<GeometryLayout> {
    Some(GeometryLayout { input: layout.input?, output: layout.output?, max_vertices: layout.max_vertices? })
}

/// If one shader redeclares `gl_FragCoord`, all that use it must, alike (GLSL 3.30 section 4.3.8.1).
pub fn frag_coord(shaders: &[&Shader]) -> Result<FragCoordLayout> {
    let mut mentions = shaders.iter().filter_map(|&shader| {
        let variable =
            shader.unit.variables.iter().find(|v| v.origin == Origin::Builtin(Builtin::FragCoord))?;
        Some((shader, variable.at))
    });
    let Some(first @ (first_shader, _)) = mentions.next() else { return Ok(FragCoordLayout::default()) };
    let layout = first_shader.unit.frag_coord;
    match mentions.find(|(other, _)| other.unit.frag_coord != layout) {
        Some(other) => Fault::Mismatch("gl_FragCoord".into(), "layout").at(&[first, other]),
        None => Ok(layout.unwrap_or_default()),
    }
}
