//! Finds the outputs that transform feedback captures, and lays out its buffers (OpenGL 4.6 section 11.1.2.1).

use super::blocks::Declared;
use super::error::{Fault, Result};
use super::leaves::{Leaf, Names};
use super::stage::LinkedStage;
use super::variable::Merged;
use crate::library::variables;
use crate::program::split_subscript;
use crate::unit::{Mode, Origin};
use crate::{
    Capture, CaptureSource, Feedback, FeedbackMode, FeedbackVarying, LIMITS, LinkOptions, Name, Type,
};

/// An output, or a part of one.
struct Part {
    source: CaptureSource,
    start: u32,
    ty: Type,
    stream: u32,
}

pub fn assign(
    linked: Option<&mut LinkedStage>,
    options: &LinkOptions,
    names: &mut Names,
) -> Result<Feedback> {
    match linked {
        Some(linked) if linked.module.layout.has_xfb => by_qualifiers(linked, names),
        Some(linked) => by_names(linked, options),
        None if options.feedback_varyings.is_empty() => {
            Ok(Feedback { mode: options.feedback_mode, ..Feedback::default() })
        }
        None => Fault::FeedbackWithoutShader.fail(),
    }
}

impl Feedback {
    /// Makes a vertex in `buffer` at least this many words long.
    fn extend(&mut self, buffer: u32, words: u32) -> Result<()> {
        let most = match self.mode {
            FeedbackMode::Separate => LIMITS.feedback_separate_components,
            FeedbackMode::Interleaved => LIMITS.feedback_interleaved_components,
        };
        if words > most {
            return Fault::Limit("components in a transform feedback buffer", most).fail();
        }
        if buffer >= LIMITS.feedback_separate_buffers {
            return Fault::Limit("transform feedback buffers", LIMITS.feedback_separate_buffers).fail();
        }
        let count = self.strides.len().max(buffer as usize + 1);
        self.strides.resize(count, 0);
        self.streams.resize(count, 0);
        self.strides[buffer as usize] = self.strides[buffer as usize].max(words);
        Ok(())
    }

    fn capture(&mut self, name: String, part: Part, buffer: u32, offset: u32) -> Result<()> {
        let Part { source, start, ty, stream } = part;
        let (components, end) = (start..start + ty.words(), offset.saturating_add(ty.words()));
        self.extend(buffer, end)?;
        for other in &self.captures {
            if other.source == source
                && other.components.start < components.end
                && start < other.components.end
            {
                return Fault::CapturedTwice(name).fail();
            }
            if other.buffer == buffer
                && other.offset < end
                && offset < other.offset + other.components.len() as u32
            {
                return Fault::BufferOverlap(Name::from(name), "captured output").fail();
            }
            if other.buffer == buffer && self.streams[buffer as usize] != stream {
                return Fault::MixedStreams(buffer).fail();
            }
        }
        self.streams[buffer as usize] = stream;
        let (elements, capture) = (ty.flat_length(), Some(self.captures.len()));
        self.varyings.push(FeedbackVarying { name, ty: ty.without_arrays().clone(), elements, capture });
        self.captures.push(Capture { source, components, buffer, offset });
        Ok(())
    }
}

/// How many components `name` skips, if it is special: none for `gl_NextBuffer`.
fn special(name: &str) -> Option<u32> {
    let names = [
        "gl_NextBuffer",
        "gl_SkipComponents1",
        "gl_SkipComponents2",
        "gl_SkipComponents3",
        "gl_SkipComponents4",
    ];
    (0..).zip(names).find_map(|(skipped, special)| (name == special).then_some(skipped))
}

/// What `glTransformFeedbackVaryings` asked for.
fn by_names(linked: &mut LinkedStage, options: &LinkOptions) -> Result<Feedback> {
    let mut feedback = Feedback { mode: options.feedback_mode, ..Feedback::default() };
    let is_separate = feedback.mode == FeedbackMode::Separate;
    let (mut buffer, mut offset) = (0, 0);
    for name in &options.feedback_varyings {
        let skipped = special(name).filter(|_| !linked.is_es());
        if let Some(elements) = skipped {
            if is_separate {
                return Fault::NotInterleaved(name.clone()).fail();
            }
            feedback.varyings.push(FeedbackVarying {
                name: name.clone(),
                ty: Type::Void,
                elements,
                capture: None,
            });
            offset += elements;
            feedback.extend(buffer, offset)?;
        } else {
            feedback.capture(name.clone(), find(linked, name)?, buffer, offset)?;
            offset = feedback.strides[buffer as usize];
        }
        if is_separate || skipped == Some(0) {
            (buffer, offset) = (buffer + 1, 0);
        }
    }
    Ok(feedback)
}

/// What the `xfb_` qualifiers ask for (GLSL 4.60 section 4.4.2.1).
fn by_qualifiers(linked: &mut LinkedStage, names: &mut Names) -> Result<Feedback> {
    let mut feedback = Feedback::default();
    let mut captured: Vec<_> = (0..linked.variables.len())
        .filter_map(|index| {
            let output = &linked.variables[index].declaration;
            let offset = output.traits.xfb_offset.filter(|_| output.mode == Mode::Out)?;
            Some((output.traits.xfb_buffer, offset / 4, index))
        })
        .collect();
    tiny_sort::stable::sort(&mut captured);
    for (first_buffer, first_offset, index) in captured {
        let output = linked.variables[index].clone();
        // Each element of an array of blocks goes to the next buffer.
        for (buffer, root) in (first_buffer..).zip(roots(&output)) {
            let mut offset = first_offset;
            for leaf in root.split(names)? {
                offset =
                    offset.next_multiple_of(leaf.ty.without_arrays().scalar().map_or(1, |it| it.words()));
                feedback.capture(
                    leaf.name,
                    part(linked, index, leaf.offset, leaf.ty.clone())?,
                    buffer,
                    offset,
                )?;
                offset += leaf.ty.words();
            }
        }
    }
    for (buffer, declared) in (0..).zip(linked.module.layout.xfb_strides) {
        let needed = feedback.strides.get(buffer as usize).copied().unwrap_or(0);
        let is_64_bit = |varying: &FeedbackVarying| {
            varying.capture.is_some_and(|capture| feedback.captures[capture].buffer == buffer)
                && varying.ty.scalar().is_some_and(|scalar| scalar.is_64_bit())
        };
        let alignment = if feedback.varyings.iter().any(is_64_bit) { 8 } else { 4 };
        let bytes = declared.unwrap_or((4 * needed).next_multiple_of(alignment));
        let problem = match bytes {
            _ if bytes < 4 * needed => "is less than its outputs need",
            _ if bytes % alignment != 0 => "is not a multiple of the size of its components",
            _ if bytes > 4 * LIMITS.feedback_interleaved_components => "is more than a buffer can have",
            _ if needed == 0 => continue,
            _ => {
                feedback.extend(buffer, bytes / 4)?;
                continue;
            }
        };
        return Fault::Stride(buffer, bytes, problem).fail();
    }
    Ok(feedback)
}

/// `output` under the name that transform feedback knows it by: once for each block, if it is in an array of them.
fn roots<'v>(output: &'v Merged) -> impl Iterator<Item = Leaf<'v>> {
    let (variable, block) = (&output.declaration, output.block().filter(|block| block.instance.is_some()));
    let is_array =
        block.is_some_and(|block| !Declared { shader: output.shader, block }.own_lengths().is_empty());
    let ty = block.map_or(output.vertex_type(), |block| block.member_type(variable));
    (0..output.vertex_type().words() / ty.words().max(1)).map(move |element| {
        let name = match block.filter(|_| variable.origin == Origin::User) {
            Some(block) if is_array => format!("{}.{}", block.element_name(element), variable.name),
            Some(block) => format!("{}.{}", block.name, variable.name),
            None => variable.name.to_string(),
        };
        Leaf::flattened(name, ty, element * ty.words())
    })
}

/// The `ty` at word `start` of output `index`, which is kept from now on.
fn part(linked: &mut LinkedStage, index: usize, start: u32, ty: Type) -> Result<Part> {
    let output = &linked.variables[index].declaration;
    let stream = output.traits.stream;
    Ok(match output.origin {
        Origin::Builtin(builtin) => Part { source: CaptureSource::Builtin(builtin), start, ty, stream },
        _ => Part { source: CaptureSource::Outputs, start: linked.output_offset(index)? + start, ty, stream },
    })
}

fn find(linked: &mut LinkedStage, name: &str) -> Result<Part> {
    let (stage, names) = (linked.stage(), &mut Names::default());
    let mut outputs =
        linked.variables.iter().enumerate().filter(|(_, output)| output.declaration.mode == Mode::Out);
    if let Some((index, (start, ty))) =
        outputs.find_map(|(index, output)| Some((index, part_named(output, name, names)?)))
    {
        return part(linked, index, start, ty);
    }
    // A built-in output exists even if the shader never mentions it.
    match variables::variable(name, stage)
        .filter(|found| linked.shaders.iter().any(|s| s.language.has(found.since)))
    {
        Some(variables::BuiltinVariable {
            origin: Origin::Builtin(builtin), mode: Mode::Out, ty, ..
        }) if !ty.is_array() => Ok(Part { source: CaptureSource::Builtin(builtin), start: 0, ty, stream: 0 }),
        _ => Fault::NotAnOutput(name.to_owned(), stage).fail(),
    }
}

/// The first word and the type of the part of `output` that `name` names.
fn part_named(output: &Merged, name: &str, names: &mut Names) -> Option<(u32, Type)> {
    let mut roots = roots(output).take(LIMITS.varying_components as usize);
    let leaves = roots.find(|root| name.starts_with(&root.name))?.split(names).ok()?;
    leaves.into_iter().find_map(|leaf| match (leaf.ty, split_subscript(name)) {
        _ if leaf.name == name => Some((leaf.offset, leaf.ty.clone())),
        (Type::Array(element, length), Some((array, i))) if leaf.name == array && i < *length => {
            Some((leaf.offset + i * element.words(), Type::clone(element)))
        }
        _ => None,
    })
}
