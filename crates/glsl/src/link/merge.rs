//! Merges the shaders of one stage: their globals, layouts and code.

use rustc_hash::FxHashMap;

use super::error::{Fault, Result, check_limit};
use super::stage::LinkedStage;
use super::variable::Merged;
use super::{blocks, code, stage_layout, subroutines};
use crate::unit::{Mode, Origin, conflicting_outputs};
use crate::{
    Builtin, FunctionId, LIMITS, MAX_PRIVATE_WORDS, Module, OutputPrimitive, Shader, Stage, Storage, Type,
};

/// `version` is the newest of any shader in the program.
pub fn merge(stage: Stage, shaders: Vec<&Shader>, version: u16) -> Result<LinkedStage<'_>> {
    let layout = stage_layout::merge(stage, &shaders)?;
    let module = Module {
        stage,
        es_version: shaders[0].language.is_es().then_some(shaders[0].language.version),
        sources: shaders.iter().map(|shader| shader.source.clone()).collect(),
        variables: Vec::new(),
        functions: Vec::new(),
        initializers: Vec::new(),
        main: FunctionId(0),
        output_components: 0,
        patch_components: 0,
        shared_words: 0,
        discards: false,
        layout,
        frag_coord: stage_layout::frag_coord(&shaders)?,
        geometry: stage_layout::geometry(&layout),
    };
    blocks::check_within_stage(&shaders)?;
    let (mut variables, renames) = merge_variables(&shaders)?;
    for variable in &mut variables {
        variable.settle_type(stage, &layout)?;
        variable.tabulate();
    }
    let subroutines = subroutines::number(stage, &shaders)?;
    let mut linked = LinkedStage { shaders, version, variables, subroutines, last_stream: 0, module };
    code::gather(&mut linked, &renames)?;
    for variable in linked.variables.iter_mut().filter(|variable| variable.is_user(Mode::Uniform)) {
        // An application may set or read these uniforms, even if nothing uses them.
        let is_subroutine = matches!(variable.declaration.ty.without_arrays(), Type::Subroutine(_));
        if is_subroutine || variable.declaration.initializer.is_some() {
            variable.include(&mut linked.module);
        }
    }
    check_outputs(&linked)?;
    check_distances(&linked)?;
    place_shared(&mut linked)?;
    let private = linked.active().map(|variable| &variable.declaration);
    let private = private.filter(|v| !matches!(v.mode, Mode::Uniform | Mode::Buffer | Mode::Shared));
    let words: u64 = private.map(|variable| u64::from(variable.ty.words())).sum();
    check_limit(stage, "components of variables", words, MAX_PRIVATE_WORDS)?;
    Ok(linked)
}

/// The variables of the stage and, for each variable of each shader, its index among them.
fn merge_variables<'a>(shaders: &[&'a Shader]) -> Result<(Vec<Merged<'a>>, Vec<Vec<usize>>)> {
    let (mut variables, mut renames) = (Vec::<Merged>::new(), Vec::new());
    let mut globals = FxHashMap::default();
    for &shader in shaders {
        let mut rename = Vec::with_capacity(shader.unit.variables.len());
        variables.reserve(shader.unit.variables.len());
        for declaration in &shader.unit.variables {
            let new = Merged { declaration: declaration.clone(), shader, id: None, implicitly_sized: false };
            let is_shared = declaration.mode != Mode::Local && declaration.origin != Origin::Table;
            let next = variables.len();
            let index = if is_shared { *globals.entry(new.key()).or_insert(next) } else { next };
            match variables.get_mut(index) {
                Some(earlier) => earlier.absorb(&new)?,
                None => variables.push(new),
            }
            rename.push(index);
        }
        renames.push(rename);
    }
    Ok((variables, renames))
}

fn check_outputs(linked: &LinkedStage) -> Result<()> {
    let stage = linked.stage();
    if let Some([a, b]) = conflicting_outputs(linked.active().map(|variable| &variable.declaration), stage) {
        return Fault::ConflictingOutputs(stage, a.name.clone(), b.name.clone()).fail();
    }
    let needs_position = stage == Stage::Vertex && (110..140).contains(&linked.version);
    let position = linked.builtin(Builtin::Position, Mode::Out);
    if needs_position && !position.is_some_and(|position| position.declaration.usage.written) {
        return Fault::NoPosition.fail();
    }
    check_limit(stage, "vertex streams", u64::from(linked.last_stream) + 1, LIMITS.vertex_streams)?;
    if linked.last_stream > 0 && linked.module.layout.output != Some(OutputPrimitive::Points) {
        return Fault::StreamsWithoutPoints.fail();
    }
    Ok(())
}

fn check_distances(linked: &LinkedStage) -> Result<()> {
    for mode in [Mode::In, Mode::Out] {
        let used = |builtin| linked.builtin(builtin, mode).filter(|array| array.declaration.usage.used);
        let arrays = [Builtin::ClipDistance, Builtin::CullDistance].into_iter().filter_map(used);
        let distances: u64 = arrays.map(|array| u64::from(array.vertex_type().words())).sum();
        let most = LIMITS.combined_clip_and_cull_distances;
        check_limit(linked.stage(), "clip and cull distances", distances, most)?;
    }
    Ok(())
}

fn place_shared(linked: &mut LinkedStage) -> Result<()> {
    for index in 0..linked.variables.len() {
        let variable = &linked.variables[index];
        if variable.id.is_some() && variable.declaration.mode == Mode::Shared {
            let offset = linked.module.shared_words;
            linked.module.shared_words = offset.saturating_add(variable.declaration.ty.words());
            linked.place(index, Storage::Shared { offset });
        }
    }
    let what = "bytes of shared memory (GL_MAX_COMPUTE_SHARED_MEMORY_SIZE)";
    check_limit(linked.stage(), what, 4 * u64::from(linked.module.shared_words), LIMITS.shared_memory_bytes)
}
