//! Subroutines (OpenGL 4.6 section 7.10). A uniform holds the index of a function, and a call through it is a
//! `switch` over the functions of its type, so lowering knows nothing of them.

use super::error::{Fault, Result, check_limit};
use super::leaves::{Leaf, Names};
use super::stage::{Choice, LinkedStage, Reference};
use super::uniform_locations::{UniformLocations, location_count};
use super::variable::without_subroutines;
use crate::source::Position;
use crate::unit::{Mode, Prototype, Subroutine};
use crate::{
    Case, Expr, ExprKind, Function, FunctionId, LIMITS, LinkedProgram, Module, Name, Parameter, Shader,
    Stage, Statement, Storage, SubroutineFunction, SubroutineUniform, Subroutines, Type, Variable,
};

/// The subroutines that `shaders` define, by index. One with no qualifier has the lowest index that is free.
pub fn number<'a>(stage: Stage, shaders: &[&'a Shader]) -> Result<Vec<Choice<'a>>> {
    let mut defined = Vec::new();
    for (shader_index, &shader) in shaders.iter().enumerate() {
        for (index, prototype) in shader.unit.functions.iter().enumerate() {
            if let (Some(Subroutine::Function { types, index: wanted }), Some(_)) =
                (&prototype.subroutine, &prototype.body)
            {
                let definition = Reference { shader: shader_index, index };
                let choice = Choice { name: &prototype.name, types, index: 0, definition };
                defined.push((choice, *wanted, (shader, prototype.at)));
            }
        }
    }
    check_limit(stage, "subroutines", defined.len() as u64, LIMITS.subroutines)?;
    tiny_sort::stable::sort_by_key(&mut defined, |&(_, wanted, _)| wanted.is_none());
    let mut choices = Vec::<Choice>::new();
    for (choice, wanted, site) in defined {
        let is_free = |index: &u32| choices.iter().all(|other| other.index != *index);
        let candidates = wanted.map_or(0..LIMITS.subroutines, |index| index..index.saturating_add(1));
        let Some(index) = candidates.into_iter().find(is_free) else {
            return Fault::SubroutineIndex(choice.name.clone()).at(&[site]);
        };
        check_limit(stage, "subroutines", u64::from(index) + 1, LIMITS.subroutines)?;
        if choices.iter().any(|other| other.name == choice.name) {
            return Fault::DefinedTwice(choice.name.to_string()).at(&[site]);
        }
        choices.push(Choice { index, ..choice });
    }
    tiny_sort::stable::sort_by_key(&mut choices, |choice| choice.index);
    Ok(choices)
}

/// The functions of a subroutine type. There must be one.
pub fn compatible<'a>(choices: &[Choice<'a>], ty: &Name) -> Result<Vec<Choice<'a>>> {
    let compatible: Vec<_> = choices.iter().copied().filter(|choice| choice.types.contains(ty)).collect();
    if compatible.is_empty() { Fault::NoSubroutine(ty.clone()).fail() } else { Ok(compatible) }
}

/// A function that passes its other parameters to the one of `choices` whose index is its first.
/// `at` is where the module has the subroutine type.
pub fn dispatcher(
    module: &mut Module,
    prototype: &Prototype,
    at: Position,
    choices: &[(u32, FunctionId)],
) -> Function {
    let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
    for formal in &prototype.formals {
        let ty = without_subroutines(&formal.ty);
        let variable = module.add_variable(Variable {
            at,
            ..Variable::new(prototype.name.clone(), ty.clone(), Storage::Local)
        });
        parameters.push(Parameter { variable, direction: formal.direction });
        arguments.push(Expr { at, ..Expr::new(ty, ExprKind::Variable(variable)) });
    }
    let (selector, result) = (arguments.remove(0), prototype.result.clone());
    let case = |(position, &(index, function)): (usize, &(u32, FunctionId))| {
        let call = Expr { at, ..Expr::new(result.clone(), ExprKind::Call(function, arguments.clone())) };
        let body = match result {
            Type::Void => vec![Statement::Expr(call), Statement::Break(at)],
            _ => vec![Statement::Return(Some(call), at)],
        };
        Case { labels: vec![index], is_default: position == 0, body }
    };
    let cases = choices.iter().enumerate().map(case).collect();
    let (name, body) = (prototype.name.clone(), vec![Statement::Switch { selector, cases }]);
    Function { name, at, precision: None, parameters, result, body }
}

/// Gives the stage's subroutine uniforms their words and locations. Each starts at its first function.
pub fn assign_uniforms(
    linked: &mut LinkedStage,
    names: &mut Names,
    program: &mut LinkedProgram,
) -> Result<()> {
    let of_subroutines = linked.variables.iter().filter(|variable| variable.is_user(Mode::Uniform));
    let of_subroutines =
        of_subroutines.filter_map(|variable| match variable.declaration.ty.without_arrays() {
            Type::Subroutine(ty) => Some((variable, variable.id?, ty)),
            _ => None,
        });
    let mut locations = UniformLocations::new(LIMITS.subroutine_uniform_locations);
    of_subroutines.clone().try_for_each(|(variable, ..)| locations.reserve(variable))?;
    let mut uniforms = Vec::new();
    for (variable, id, ty) in of_subroutines {
        let compatible: Vec<u32> =
            compatible(&linked.subroutines, ty)?.iter().map(|choice| choice.index).collect();
        let (declaration, offset) = (&variable.declaration, program.uniform_words.len() as u32);
        program.uniform_words.resize((offset + declaration.ty.words()) as usize, compatible[0]);
        linked.module.variables[id.0 as usize].storage = Storage::Uniform { offset };
        let mut reserved = declaration.traits.location;
        for leaf in Leaf::flattened(declaration.name.to_string(), &declaration.ty, offset).split(names)? {
            let location = locations.assign(variable, leaf.ty, reserved, uniforms.len())?;
            reserved = reserved.map(|_| location + location_count(leaf.ty));
            let (array_length, offset, compatible) =
                (leaf.ty.array_length(), leaf.offset, compatible.clone());
            uniforms.push(SubroutineUniform {
                name: leaf.listed_name(),
                array_length,
                location,
                offset,
                compatible,
            });
        }
    }
    let function =
        |choice: &Choice| SubroutineFunction { name: choice.name.to_string(), index: choice.index };
    let functions = linked.subroutines.iter().map(function).collect();
    program.subroutines[linked.stage()] = Subroutines { functions, uniforms, locations: locations.finish() };
    Ok(())
}
