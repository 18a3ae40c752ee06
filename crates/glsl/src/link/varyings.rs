//! Connects the outputs of each stage to the inputs of the next.

use rustc_hash::FxHashMap;

use super::blocks::Declared;
use super::error::{Fault, Result};
use super::stage::LinkedStage;
use super::variable::Merged;
use crate::language::Since;
use crate::unit::Mode;
use crate::{Builtin, LinkedProgram, Name, Stage, Storage, Type, Varying};

pub fn assign(stages: &mut [LinkedStage], program: &mut LinkedProgram) -> Result<()> {
    for next in 1..stages.len() {
        if let [.., producer, consumer] = &mut stages[..=next] {
            check_blocks(producer, consumer)?;
            check_builtins(producer, consumer)?;
            let varyings = connect(producer, consumer)?;
            if consumer.stage() == Stage::Fragment {
                program.varyings = varyings;
            }
        }
    }
    Ok(())
}

/// The name of its block, if it is in one, and its own.
fn interface_name(variable: &Merged) -> (Option<Name>, Name) {
    (variable.block().map(|block| block.name.clone()), variable.declaration.name.clone())
}

fn connect(producer: &mut LinkedStage, consumer: &mut LinkedStage) -> Result<Vec<Varying>> {
    let outputs = producer.variables.iter().enumerate().filter(|(_, output)| output.is_user(Mode::Out));
    let outputs: FxHashMap<_, _> = outputs.map(|(index, output)| (interface_name(output), index)).collect();
    let mut varyings = Vec::new();
    for index in 0..consumer.variables.len() {
        let input = &consumer.variables[index];
        if !input.is_user(Mode::In) {
            continue;
        }
        let name = &input.declaration.name;
        let unsupplied = |verb| {
            Fault::Unsupplied {
                name: name.clone(),
                producer: producer.stage(),
                consumer: consumer.stage(),
                verb,
            }
            .at(&[input.site()])
        };
        let Some(&output) = outputs.get(&interface_name(input)) else {
            if input.id.is_some() {
                return unsupplied("declare");
            }
            continue;
        };
        check_pair(&producer.variables[output], input)?;
        if input.id.is_none() {
            continue;
        }
        // From GLSL 1.30 the value is only undefined.
        if !producer.variables[output].declaration.usage.written && (110..130).contains(&producer.version()) {
            return unsupplied("write");
        }
        let offset = producer.output_offset(output)?;
        let traits = input.declaration.traits;
        varyings.push(Varying {
            name: name.to_string(),
            components: offset..producer.module.output_components,
            interpolation: traits.interpolation.or_smooth(),
            centroid: traits.centroid,
        });
        consumer.place(index, Storage::Input { offset });
    }
    Ok(varyings)
}

fn check_pair(output: &Merged, input: &Merged) -> Result<()> {
    let sites = [output.site(), input.site()];
    let (sent, received) = (&output.declaration, &input.declaration);
    let ty = match &received.ty {
        Type::Array(element, _) if received.is_per_vertex(input.shader.stage) => element,
        ty => ty,
    };
    if sent.ty != *ty {
        return Fault::Types(sent.name.clone(), sent.ty.clone(), ty.clone()).at(&sites);
    }
    if sent.traits.interpolation.or_smooth() != received.traits.interpolation.or_smooth() {
        return Fault::Mismatch(sent.name.clone(), "interpolation").at(&sites);
    }
    let invariance_agrees = sent.traits.invariant == received.traits.invariant
        || (received.traits.invariant && output.shader.unit.all_invariant);
    // In GLSL ES 3.00 only the output says so.
    if !invariance_agrees && !input.shader.language.has(Since::ES3) {
        return Fault::Mismatch(sent.name.clone(), "invariance").at(&sites);
    }
    Ok(())
}

fn check_blocks(producer: &LinkedStage, consumer: &LinkedStage) -> Result<()> {
    for input in Declared::all(&consumer.shaders).filter(|input| input.block.mode == Mode::In) {
        if input.is_per_vertex(Mode::In) && !input.block.is_implicit {
            input.check_redeclared_in(&producer.shaders)?;
        }
        let matches =
            |output: &Declared| output.block.mode == Mode::Out && output.block.name == input.block.name;
        let Some(output) = Declared::all(&producer.shaders).find(matches) else { continue };
        output.check_members(input)?;
        let is_array = !input.block.lengths.is_empty() && consumer.stage() != Stage::Geometry;
        if output.block.lengths.is_empty() == is_array {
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
