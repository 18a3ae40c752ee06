//! The active resources of a program (OpenGL 4.6 section 7.3.1). The queries of program
//! interfaces and the older ones of uniforms, blocks and subroutines all read these.

use crate::gl::prelude::*;
use crate::objects::program::{BlockKind, Executable};
use glsl::{
    BufferBlock, CounterBuffer, Feedback, FeedbackVarying, InterfaceVariable, LinkedProgram, Stage,
    SubroutineFunction, SubroutineUniform, Uniform,
};
use std::borrow::Cow;

/// A list of resources.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Interface {
    Uniform,
    BufferVariable,
    Block(BlockKind),
    CounterBuffer,
    Input,
    Output,
    FeedbackVarying,
    FeedbackBuffer,
    Subroutine(Stage),
    SubroutineUniform(Stage),
}

const INTERFACES: [(u32, Interface); 21] = [
    (GL_UNIFORM, Interface::Uniform),
    (GL_BUFFER_VARIABLE, Interface::BufferVariable),
    (GL_UNIFORM_BLOCK, Interface::Block(BlockKind::Uniform)),
    (GL_SHADER_STORAGE_BLOCK, Interface::Block(BlockKind::Storage)),
    (GL_ATOMIC_COUNTER_BUFFER, Interface::CounterBuffer),
    (GL_PROGRAM_INPUT, Interface::Input),
    (GL_PROGRAM_OUTPUT, Interface::Output),
    (GL_TRANSFORM_FEEDBACK_VARYING, Interface::FeedbackVarying),
    (GL_TRANSFORM_FEEDBACK_BUFFER, Interface::FeedbackBuffer),
    (GL_VERTEX_SUBROUTINE, Interface::Subroutine(Stage::Vertex)),
    (GL_TESS_CONTROL_SUBROUTINE, Interface::Subroutine(Stage::TessControl)),
    (GL_TESS_EVALUATION_SUBROUTINE, Interface::Subroutine(Stage::TessEvaluation)),
    (GL_GEOMETRY_SUBROUTINE, Interface::Subroutine(Stage::Geometry)),
    (GL_FRAGMENT_SUBROUTINE, Interface::Subroutine(Stage::Fragment)),
    (GL_COMPUTE_SUBROUTINE, Interface::Subroutine(Stage::Compute)),
    (GL_VERTEX_SUBROUTINE_UNIFORM, Interface::SubroutineUniform(Stage::Vertex)),
    (GL_TESS_CONTROL_SUBROUTINE_UNIFORM, Interface::SubroutineUniform(Stage::TessControl)),
    (GL_TESS_EVALUATION_SUBROUTINE_UNIFORM, Interface::SubroutineUniform(Stage::TessEvaluation)),
    (GL_GEOMETRY_SUBROUTINE_UNIFORM, Interface::SubroutineUniform(Stage::Geometry)),
    (GL_FRAGMENT_SUBROUTINE_UNIFORM, Interface::SubroutineUniform(Stage::Fragment)),
    (GL_COMPUTE_SUBROUTINE_UNIFORM, Interface::SubroutineUniform(Stage::Compute)),
];

impl GlEnum for Interface {
    fn from_gl(value: u32) -> Option<Self> {
        INTERFACES.iter().find(|&&(constant, _)| constant == value).map(|&(_, interface)| interface)
    }

    fn to_gl(self) -> u32 {
        INTERFACES
            .iter()
            .find(|&&(_, interface)| interface == self)
            .map_or(GL_NONE, |&(constant, _)| constant)
    }
}

#[derive(Clone, Copy)]
pub enum Resource<'a> {
    Uniform(&'a Uniform),
    BufferVariable(&'a Uniform),
    Block { block: &'a BufferBlock, binding: u32 },
    CounterBuffer(&'a CounterBuffer),
    Input(&'a InterfaceVariable),
    Output(&'a InterfaceVariable),
    FeedbackVarying(&'a Feedback, &'a FeedbackVarying),
    FeedbackBuffer { feedback: &'a Feedback, binding: u32 },
    Subroutine(&'a SubroutineFunction),
    SubroutineUniform(&'a SubroutineUniform),
}

/// The bindings that transform feedback writes.
pub(super) fn feedback_buffers(feedback: &Feedback) -> impl Iterator<Item = u32> {
    (0..).zip(&feedback.strides).filter(|&(_, &stride)| stride != 0).map(|(binding, _)| binding)
}

impl Interface {
    pub fn has_names(self) -> bool {
        !matches!(self, Self::CounterBuffer | Self::FeedbackBuffer)
    }

    pub fn count(self, linked: &LinkedProgram) -> usize {
        match self {
            Self::Uniform => linked.uniforms.len(),
            Self::BufferVariable => linked.buffer_variables.len(),
            Self::Block(kind) => kind.blocks(linked).len(),
            Self::CounterBuffer => linked.counter_buffers.len(),
            Self::Input => linked.inputs.len(),
            Self::Output => linked.outputs.len(),
            Self::FeedbackVarying => linked.feedback.varyings.len(),
            Self::FeedbackBuffer => feedback_buffers(&linked.feedback).count(),
            Self::Subroutine(stage) => linked.subroutines[stage].functions.len(),
            Self::SubroutineUniform(stage) => linked.subroutines[stage].uniforms.len(),
        }
    }

    pub fn get(self, executable: &Executable, index: u32) -> Option<Resource<'_>> {
        let (linked, at) = (&*executable.linked, index as usize);
        let feedback = &linked.feedback;
        Some(match self {
            Self::Uniform => Resource::Uniform(linked.uniforms.get(at)?),
            Self::BufferVariable => Resource::BufferVariable(linked.buffer_variables.get(at)?),
            Self::Block(kind) => Resource::Block {
                block: kind.blocks(linked).get(at)?,
                binding: executable.block_binding(kind, at) as u32,
            },
            Self::CounterBuffer => Resource::CounterBuffer(linked.counter_buffers.get(at)?),
            Self::Input => Resource::Input(linked.inputs.get(at)?),
            Self::Output => Resource::Output(linked.outputs.get(at)?),
            Self::FeedbackVarying => Resource::FeedbackVarying(feedback, feedback.varyings.get(at)?),
            Self::FeedbackBuffer => {
                Resource::FeedbackBuffer { feedback, binding: feedback_buffers(feedback).nth(at)? }
            }
            Self::Subroutine(stage) => {
                Resource::Subroutine(linked.subroutines[stage].functions.iter().find(|it| it.index == index)?)
            }
            Self::SubroutineUniform(stage) => {
                Resource::SubroutineUniform(linked.subroutines[stage].uniforms.get(at)?)
            }
        })
    }

    /// Each resource with its index. Qualifiers can leave gaps among the indices of subroutines.
    pub fn all(self, executable: &Executable) -> impl Iterator<Item = (u32, Resource<'_>)> {
        (0..self.count(&executable.linked)).filter_map(move |position| {
            let index = match self {
                Self::Subroutine(stage) => executable.linked.subroutines[stage].functions[position].index,
                _ => position as u32,
            };
            Some((index, self.get(executable, index)?))
        })
    }

    /// The index of the resource with this name, to which the `[0]` of an array may be added.
    pub fn index_of(self, executable: &Executable, wanted: &str) -> Option<u32> {
        let is_named = |resource: Resource| match resource {
            Resource::FeedbackVarying(_, varying) => varying.capture.is_some() && varying.name == wanted,
            _ => resource.name().strip_prefix(wanted).is_some_and(|rest| matches!(rest, "" | "[0]")),
        };
        self.all(executable)
            .find(|&(_, resource)| !wanted.is_empty() && is_named(resource))
            .map(|(index, _)| index)
    }
}

impl<'a> Resource<'a> {
    /// Empty for a buffer, which has none.
    pub fn name(self) -> Cow<'a, str> {
        match self {
            Self::Uniform(variable) | Self::BufferVariable(variable) => variable.name.as_str().into(),
            Self::Block { block, .. } => block.name.as_str().into(),
            Self::Input(variable) | Self::Output(variable) => match variable.ty.array_length() {
                Some(_) if !variable.name.is_empty() => format!("{}[0]", variable.name).into(),
                _ => variable.name.as_str().into(),
            },
            Self::FeedbackVarying(_, varying) => varying.name.as_str().into(),
            Self::Subroutine(function) => function.name.as_str().into(),
            Self::SubroutineUniform(uniform) => uniform.name.as_str().into(),
            Self::CounterBuffer(_) | Self::FeedbackBuffer { .. } => "".into(),
        }
    }
}
