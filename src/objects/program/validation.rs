//! Whether a set of executables can run together (OpenGL 4.6 section 11.1.3.11).

use super::Executable;
use crate::error::{GlResult, ensure, fail};
use glsl::{LIMITS, PerStage, Stage, Stages, Type};
use std::sync::Arc;

/// The executable that has each stage.
pub type Executables = PerStage<Option<Arc<Executable>>>;

/// Samplers of different targets cannot share a unit. The answer holds while the bindings versions do.
pub fn check_samplers<'a>(executables: impl IntoIterator<Item = &'a Executable>) -> GlResult {
    let mut readers = [None; LIMITS.combined_texture_image_units as usize];
    for (slot, unit) in executables
        .into_iter()
        .flat_map(Executable::sampler_units)
        .filter(|(slot, _)| !slot.stages.is_empty())
    {
        let first = *readers[unit].get_or_insert(slot.kind);
        ensure!(
            first.dimension == slot.kind.dimension,
            InvalidOperation,
            "a {} and a {} both read texture unit {unit}; give each its own with glUniform1i",
            Type::Sampler(first),
            Type::Sampler(slot.kind)
        );
    }
    Ok(())
}

/// Each stage before the fragment shader needs those that feed it. OpenGL ES has no default for a control shader.
pub fn check_stages(present: Stages, is_es: bool) -> GlResult {
    ensure!(
        present.contains(Stage::Vertex) || !present.intersects(Stages::VERTEX_PROCESSING),
        InvalidOperation,
        "there is a tessellation or geometry shader, but no vertex shader"
    );
    let tessellation = (present & Stages::TESSELLATION).iter().count();
    ensure!(
        !is_es || tessellation != 1,
        InvalidOperation,
        "only one of the two tessellation stages has a shader"
    );
    Ok(())
}

/// The rules for the programs of a pipeline, but for their samplers.
pub fn check_pipeline(executables: &Executables, is_es: bool) -> GlResult {
    ensure!(!executables.stages().is_empty(), InvalidOperation, "the program pipeline has no shaders");
    for (stage, executable) in executables.present() {
        let linked = &executable.linked;
        ensure!(
            linked.separable,
            InvalidOperation,
            "the {stage} shader's program was relinked, and is not separable"
        );
        let is_own = |other: Stage| executables[other].as_ref().map(|other| other.id == executable.id);
        if let Some(unused) = linked.stages().iter().find(|&other| is_own(other) != Some(true)) {
            fail!(
                InvalidOperation,
                "the pipeline has the {stage} shader of a program, but not its {unused} shader"
            );
        }
        let last = linked.stages().iter().next_back().unwrap_or(stage);
        let is_between = |&other: &Stage| stage < other && other < last && is_own(other) == Some(false);
        if let Some(other) = Stage::ALL.into_iter().find(is_between) {
            fail!(InvalidOperation, "the {other} shader comes between two shaders of another program");
        }
    }
    check_stages(executables.stages(), is_es)?;
    let drawn = executables.present().filter(|&(stage, _)| is_es && stage != Stage::Compute);
    for ((from, producer), (to, consumer)) in drawn.clone().zip(drawn.skip(1)) {
        if producer.id != consumer.id
            && let Some(reason) = consumer.linked.inexact_match(&producer.linked)
        {
            fail!(InvalidOperation, "between the {from} shader and the {to} shader, {reason}");
        }
    }
    Ok(())
}
