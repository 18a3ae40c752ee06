//! Connects the outputs of each stage to the inputs of the next.

use rustc_hash::FxHashMap;

use super::blocks::{Declared, interpolation_must_match, lengths_agree};
use super::error::{Fault, Result, check_limit};
use super::stage::LinkedStage;
use super::variable::Merged;
use super::{aliasing, liveness};
use crate::language::Since;
use crate::port::Port;
use crate::unit::Mode;
use crate::{Builtin, LIMITS, LinkedProgram, Stage, Storage, Type, VariableId};

/// How many inputs or outputs a separable program may declare, used or not. Matching compares every pair.
const MAX_PORTS: u32 = 1024;

pub fn assign(stages: &mut [LinkedStage], program: &mut LinkedProgram) -> Result<()> {
    for linked in stages.iter() {
        for mode in [Mode::In, Mode::Out].into_iter().filter(|&mode| linked.has_varyings(mode)) {
            let varyings = linked.variables.iter().filter(|variable| variable.is_user(mode));
            aliasing::check(varyings, LIMITS.varying_components / 4)?;
        }
    }
    for next in 1..stages.len() {
        if let [.., producer, consumer] = &mut stages[..=next] {
            check_blocks(producer, consumer, program.separable)?;
            check_builtins(producer, consumer)?;
            connect(producer, consumer)?;
        }
    }
    // The invocations of a control shader talk to each other through its outputs.
    stages.iter_mut().filter(|linked| linked.stage() == Stage::TessControl).try_for_each(keep_outputs)?;
    if let Some(first) = stages.first_mut().filter(|first| program.separable && first.has_varyings(Mode::In))
    {
        keep_inputs(first)?;
        program.input_ports = outer_ports(first, Mode::In)?;
    }
    if let Some(last) = stages.last_mut().filter(|last| program.separable && last.has_varyings(Mode::Out)) {
        keep_outputs(last)?;
        program.output_ports = outer_ports(last, Mode::Out)?;
    }
    Ok(())
}

/// The user-defined inputs or outputs, each with its index among the stage's variables.
fn ports(linked: &LinkedStage, mode: Mode) -> impl Iterator<Item = (usize, Port)> {
    let varyings = linked.variables.iter().enumerate().filter(move |(_, variable)| variable.is_user(mode));
    varyings.map(|(index, variable)| {
        let name = variable.declaration.name.clone();
        let block = variable.block().map(|block| {
            let is_earlier =
                |&id: &VariableId| variable.shader.unit.variable(id).at < variable.declaration.at;
            (block.name.clone(), block.members.partition_point(is_earlier))
        });
        let (ty, traits) = (variable.vertex_type().clone(), variable.declaration.traits);
        (index, Port { block, name, ty, traits, variable: variable.id })
    })
}

fn outer_ports(linked: &LinkedStage, mode: Mode) -> Result<Vec<Port>> {
    let ports: Vec<_> = ports(linked, mode).map(|(_, port)| port).collect();
    check_limit(linked.stage(), "declared varyings", ports.len() as u64, MAX_PORTS)?;
    Ok(ports)
}

fn input_storage(input: &Port, offset: u32) -> Storage {
    if input.traits.patch { Storage::PatchInput { offset } } else { Storage::Input { offset } }
}

/// Gives a place to every output that the code uses, whatever reads it.
fn keep_outputs(linked: &mut LinkedStage) -> Result<()> {
    let used: Vec<_> = ports(linked, Mode::Out).filter(|(_, output)| output.variable.is_some()).collect();
    used.into_iter().try_for_each(|(index, _)| linked.output_offset(index).map(drop))
}

/// Gives a place to every input that the code uses, until a pipeline moves it to that of its output.
fn keep_inputs(linked: &mut LinkedStage) -> Result<()> {
    let used: Vec<_> = ports(linked, Mode::In).filter(|(_, input)| input.variable.is_some()).collect();
    let (mut of_vertex, mut of_patch) = (0, 0);
    for (index, input) in used {
        let (end, most) = match input.traits.patch {
            true => (&mut of_patch, LIMITS.patch_components),
            false => (&mut of_vertex, LIMITS.varying_components),
        };
        linked.place(index, input_storage(&input, *end));
        *end += input.ty.words();
        check_limit(linked.stage(), "input components", *end, most)?;
    }
    Ok(())
}

fn live_variables(linked: &LinkedStage) -> Vec<bool> {
    let mut is_visible = vec![false; linked.module.variables.len()];
    for variable in &linked.variables {
        if let (Some(id), Mode::Out | Mode::Buffer | Mode::Shared) = (variable.id, variable.declaration.mode)
        {
            is_visible[id.0 as usize] = true;
        }
    }
    let parameters = linked.module.functions.iter().flat_map(|function| &function.parameters);
    parameters.for_each(|parameter| is_visible[parameter.variable.0 as usize] = true);
    liveness::live_variables(&linked.module, is_visible)
}

fn connect(producer: &mut LinkedStage, consumer: &mut LinkedStage) -> Result<()> {
    let mut outputs = FxHashMap::default();
    for (index, output) in ports(producer, Mode::Out) {
        outputs.extend([(output.name_key(), index), (output.key(), index)]);
    }
    let mut live = None;
    for (index, port) in ports(consumer, Mode::In).collect::<Vec<_>>() {
        let (input, output) = (&consumer.variables[index], outputs.get(&port.key()).copied());
        if let Some(output) = output {
            check_pair(&producer.variables[output], input, producer.version)?;
        }
        let Some(id) = port.variable else { continue };
        // From GLSL 1.30 an output that is not written is only undefined.
        let must_write = (110..130).contains(&producer.version);
        let verb = match output.map(|output| (output, &producer.variables[output].declaration)) {
            None => "declare",
            Some((_, sent)) if must_write && !sent.usage.written => "write",
            Some((_, sent)) if sent.traits.stream != 0 => {
                return Fault::NotRasterized(port.name).at(&[input.site()]);
            }
            Some((output, _)) => {
                consumer.place(index, input_storage(&port, producer.output_offset(output)?));
                continue;
            }
        };
        if live.get_or_insert_with(|| live_variables(consumer))[id.0 as usize] {
            let (name, producer, consumer) = (port.name, producer.stage(), consumer.stage());
            return Fault::Unsupplied { name, producer, consumer, verb }.at(&[input.site()]);
        }
    }
    Ok(())
}

/// Whether two types are equal but for the names of their structures.
fn same_shape(a: &Type, b: &Type) -> bool {
    match (a, b) {
        (Type::Array(a, m), Type::Array(b, n)) => m == n && same_shape(a, b),
        (Type::Struct(a), Type::Struct(b)) => {
            a.fields.len() == b.fields.len()
                && a.fields.iter().zip(&b.fields).all(|(a, b)| a.name == b.name && same_shape(&a.ty, &b.ty))
        }
        _ => a == b,
    }
}

fn check_pair(output: &Merged, input: &Merged, version: u16) -> Result<()> {
    let (sites, language) = ([output.site(), input.site()], input.shader.language);
    let (name, sent, received) =
        (&input.declaration.name, &output.declaration.traits, &input.declaration.traits);
    let differ = |what| Fault::Mismatch(name.clone(), what);
    if sent.patch != received.patch {
        return differ("`patch' qualifier").at(&sites);
    }
    let (a, b) = (output.vertex_type(), input.vertex_type());
    if !(a == b || (!language.is_es() && same_shape(a, b))) {
        return Fault::Types(name.clone(), a.clone(), b.clone()).at(&sites);
    }
    let is_strict = interpolation_must_match(language) && interpolation_must_match(output.shader.language);
    if is_strict && sent.interpolation.or_smooth() != received.interpolation.or_smooth() {
        differ("interpolation").unless_lenient(input.shader, &sites)?;
    }
    if sent.sample != received.sample && !language.is_es() && version < 430 {
        differ("`sample' qualifier").unless_lenient(input.shader, &sites)?;
    }
    let invariance_agrees =
        sent.invariant == received.invariant || (received.invariant && output.shader.unit.all_invariant);
    // From GLSL 4.20 and GLSL ES 3.00 only the output need say so.
    if !invariance_agrees && !language.has_by_version(Since::ES3) && version < 420 {
        differ("invariance").unless_lenient(input.shader, &sites)?;
    }
    Ok(())
}

fn check_blocks(producer: &LinkedStage, consumer: &LinkedStage, separable: bool) -> Result<()> {
    for input in Declared::all(&consumer.shaders).filter(|input| input.block.mode == Mode::In) {
        if input.is_gl_per_vertex(Mode::In) && !input.block.is_implicit && !consumer.is_es() {
            input.check_redeclared_in(&producer.shaders)?;
        }
        let matches =
            |output: &Declared| output.block.mode == Mode::Out && output.block.name == input.block.name;
        let output = Declared::all(&producer.shaders).find(matches);
        if separable
            && input.block.is_implicit
            && !consumer.is_es()
            && output.is_none_or(|it| it.block.is_implicit)
        {
            return Fault::ImplicitPerVertex(consumer.stage()).at(&[(input.shader, input.block.at)]);
        }
        // Blocks that both have a location are matched by that, whatever their names.
        let location = |declared: Declared| declared.members().next()?.traits.location;
        let is_elsewhere =
            |output: &Declared| location(*output).zip(location(input)).is_some_and(|(a, b)| a != b);
        let Some(output) = output.filter(|output| !is_elsewhere(output)) else { continue };
        output.check_members(input)?;
        if !lengths_agree(output.own_lengths(), input.own_lengths()) {
            return output.differ(input, "array size");
        }
    }
    Ok(())
}

fn check_builtins(producer: &LinkedStage, consumer: &LinkedStage) -> Result<()> {
    use Builtin::*;
    let pairs = |builtins: &'static [(Builtin, Builtin)]| {
        builtins.iter().filter_map(|&(sent, received)| {
            Some((producer.builtin(sent, Mode::Out), consumer.builtin(received, Mode::In)?))
        })
    };
    // GLSL 1.30 section 4.3.7.
    const COLOURS: &[(Builtin, Builtin)] = &[
        (FrontColor, Color),
        (BackColor, Color),
        (FrontSecondaryColor, SecondaryColor),
        (BackSecondaryColor, SecondaryColor),
    ];
    for (output, input) in pairs(COLOURS) {
        if let Some(output) =
            output.filter(|output| output.declaration.usage.written && input.declaration.usage.used)
            && output.declaration.traits.interpolation != input.declaration.traits.interpolation
        {
            return Fault::Mismatch(input.declaration.name.clone(), "interpolation")
                .at(&[output.site(), input.site()]);
        }
    }
    // GLSL ES 1.00 section 4.6.4.
    for (output, input) in pairs(&[(Position, FragCoord), (PointSize, PointCoord)]) {
        let invariant =
            producer.shaders[0].unit.all_invariant || output.is_some_and(|o| o.declaration.traits.invariant);
        if input.shader.language.is_es() && input.declaration.traits.invariant && !invariant {
            return Fault::Mismatch(input.declaration.name.clone(), "invariance").at(&[input.site()]);
        }
    }
    Ok(())
}
