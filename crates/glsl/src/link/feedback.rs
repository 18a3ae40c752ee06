//! Finds the outputs that transform feedback captures (OpenGL 3.3 section 2.14.6).

use super::error::{Fault, Result};
use super::leaves::{Layout, Leaf};
use super::stage::LinkedStage;
use super::variable::Merged;
use crate::library::variables;
use crate::program::split_subscript;
use crate::unit::{Mode, Origin};
use crate::{Capture, CaptureSource, Feedback, FeedbackMode, LIMITS, LinkOptions, Type};

pub fn assign(linked: Option<&mut LinkedStage>, options: &LinkOptions) -> Result<Feedback> {
    let mut feedback = Feedback { mode: options.feedback_mode, ..Feedback::default() };
    let Some(linked) = linked else {
        return if options.feedback_varyings.is_empty() {
            Ok(feedback)
        } else {
            Fault::FeedbackWithoutShader.fail()
        };
    };
    let separate = feedback.mode == FeedbackMode::Separate;
    let most =
        if separate { LIMITS.feedback_separate_components } else { LIMITS.feedback_interleaved_components };
    for name in &options.feedback_varyings {
        let (source, start, ty) = find(linked, name)?;
        let components = start..start + ty.words();
        let overlaps = |other: &Capture| {
            other.source == source && other.components.start < components.end && start < other.components.end
        };
        if feedback.captures.iter().any(overlaps) {
            return Fault::CapturedTwice(name.clone()).fail();
        }
        if separate || feedback.strides.is_empty() {
            feedback.strides.push(0);
        }
        let buffer = feedback.strides.len() - 1;
        let offset = feedback.strides[buffer];
        feedback.strides[buffer] += ty.words();
        if feedback.strides[buffer] > most {
            return Fault::Limit("components in a transform feedback buffer", most).fail();
        }
        if buffer as u32 >= LIMITS.feedback_separate_buffers {
            return Fault::Limit("transform feedback buffers", LIMITS.feedback_separate_buffers).fail();
        }
        feedback.captures.push(Capture {
            name: name.clone(),
            ty,
            source,
            components,
            buffer: buffer as u32,
            offset,
        });
    }
    Ok(feedback)
}

/// Where what `name` names starts, and its type.
fn find(linked: &mut LinkedStage, name: &str) -> Result<(CaptureSource, u32, Type)> {
    let (stage, mut name_bytes) = (linked.stage(), 0);
    let mut outputs =
        linked.variables.iter().enumerate().filter(|(_, output)| output.declaration.mode == Mode::Out);
    if let Some((index, (offset, ty))) =
        outputs.find_map(|(index, output)| Some((index, part_named(output, name, &mut name_bytes)?)))
    {
        return Ok(match linked.variables[index].declaration.origin {
            Origin::Builtin(builtin) => (CaptureSource::Builtin(builtin), offset, ty),
            _ => (CaptureSource::Outputs, linked.output_offset(index)? + offset, ty),
        });
    }
    // A built-in output exists even if the shader never mentions it.
    match variables::variable(name, stage)
        .filter(|found| linked.shaders.iter().any(|s| s.language.has(found.since)))
    {
        Some(variables::BuiltinVariable {
            origin: Origin::Builtin(builtin), mode: Mode::Out, ty, ..
        }) if !ty.is_array() => Ok((CaptureSource::Builtin(builtin), 0, ty)),
        _ => Fault::NotAnOutput(name.to_owned(), stage).fail(),
    }
}

/// The offset and type of the part of `output` that `name` names.
fn part_named(output: &Merged, name: &str, name_bytes: &mut usize) -> Option<(u32, Type)> {
    let variable = &output.declaration;
    let (mut ty, mut offset, mut path) = (&variable.ty, 0, name);
    if let Some(block) = output.block().filter(|block| block.instance.is_some()) {
        let (head, member) = name.split_once('.')?;
        let (block_name, element) = if block.wraps_members() { split_subscript(head)? } else { (head, 0) };
        if block_name != &*block.name || (block.wraps_members() && element >= ty.array_length()?) {
            return None;
        }
        ty = block.member_type(variable);
        (offset, path) = (element * ty.words(), member);
    }
    if !path.starts_with(&*variable.name) {
        return None;
    }
    let leaves =
        Leaf { name: variable.name.to_string(), ty, offset }.split(Layout::Words, name_bytes).ok()?;
    leaves.into_iter().find_map(|leaf| match (leaf.ty, split_subscript(path)) {
        _ if leaf.name == path => Some((leaf.offset, leaf.ty.clone())),
        (Type::Array(element, length), Some((array, i))) if leaf.name == array && i < *length => {
            Some((leaf.offset + i * element.words(), Type::clone(element)))
        }
        _ => None,
    })
}
