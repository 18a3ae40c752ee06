//! Merges the shaders of one stage: their globals, layouts and code.

use rustc_hash::FxHashMap;

use super::error::{Fault, Result, check_limit};
use super::stage::LinkedStage;
use super::variable::Merged;
use super::{blocks, code};
use crate::unit::{Mode, Origin, conflicting_outputs};
use crate::{
    Builtin, FragCoordLayout, FunctionId, GeometryLayout, MAX_PRIVATE_WORDS, Module, Shader, Stage,
    StageLayout,
};

pub fn merge(stage: Stage, shaders: Vec<&Shader>) -> Result<LinkedStage<'_>> {
    let module = Module {
        stage,
        variables: Vec::new(),
        functions: Vec::new(),
        initializers: Vec::new(),
        main: FunctionId(0),
        output_components: 0,
        discards: false,
        frag_coord: frag_coord_layout(&shaders)?,
        geometry: if stage == Stage::Geometry { Some(geometry_layout(&shaders)?) } else { None },
    };
    blocks::check_within_stage(&shaders)?;
    let (mut variables, renames) = merge_variables(&shaders)?;
    for variable in &mut variables {
        variable.settle_type(stage, module.geometry)?;
        variable.tabulate();
    }
    let mut linked = LinkedStage { shaders, variables, module };
    code::gather(&mut linked, &renames)?;
    for variable in &mut linked.variables {
        // An application may set or read a uniform that has an initialiser, even if nothing uses it.
        if variable.is_user(Mode::Uniform) && variable.declaration.initializer.is_some() {
            variable.include(&mut linked.module);
        }
    }
    check_outputs(&linked)?;
    let private = linked.active().map(|variable| &variable.declaration).filter(|v| v.mode != Mode::Uniform);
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
    let needs_position = stage == Stage::Vertex && (110..140).contains(&linked.version());
    let position = linked.builtin(Builtin::Position, Mode::Out);
    if needs_position && !position.is_some_and(|position| position.declaration.usage.written) {
        return Fault::NoPosition.fail();
    }
    Ok(())
}

fn geometry_layout(shaders: &[&Shader]) -> Result<GeometryLayout> {
    let mut merged = StageLayout::default();
    for shader in shaders {
        merged.merge(shader.unit.layout).or_else(|what| Fault::Mismatch("layout".into(), what).fail())?;
    }
    match (merged.input, merged.output, merged.max_vertices) {
        (Some(input), Some(output), Some(max_vertices)) => Ok(GeometryLayout { input, output, max_vertices }),
        (None, ..) => Fault::NoLayout("input primitive").fail(),
        (_, None, _) => Fault::NoLayout("output primitive").fail(),
        _ => Fault::NoLayout("max_vertices").fail(),
    }
}

/// If one shader redeclares `gl_FragCoord`, all that use it must, alike (GLSL 3.30 section 4.3.8.1).
fn frag_coord_layout(shaders: &[&Shader]) -> Result<FragCoordLayout> {
    let mut mentions = shaders.iter().filter_map(|&shader| {
        let variable =
            shader.unit.variables.iter().find(|v| v.origin == Origin::Builtin(Builtin::FragCoord))?;
        Some((shader, variable.at))
    });
    let Some(first) = mentions.next() else { return Ok(FragCoordLayout::default()) };
    match mentions.find(|other| other.0.unit.frag_coord != first.0.unit.frag_coord) {
        Some(other) => Fault::Mismatch("gl_FragCoord".into(), "layout").at(&[first, other]),
        None => Ok(first.0.unit.frag_coord.unwrap_or_default()),
    }
}
