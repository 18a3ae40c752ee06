//! What linking takes and yields: one module for each stage, and the reflection that OpenGL exposes.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::{Builtin, Interpolation, Module, PerStage, Sampler, Stage, Stages, StateUniform, Type};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FeedbackMode {
    #[default]
    Interleaved,
    Separate,
}

/// The state of a program object that linking reads.
#[derive(Clone, Debug, Default)]
pub struct LinkOptions {
    /// From `glBindAttribLocation`.
    pub attribute_locations: BTreeMap<String, u32>,
    /// From `glBindFragDataLocationIndexed`: the colour number and the index.
    pub output_locations: BTreeMap<String, (u32, u32)>,
    pub feedback_varyings: Vec<String>,
    pub feedback_mode: FeedbackMode,
}

/// An active uniform as OpenGL lists it: structures are taken apart, down to arrays of basic types.
#[derive(Clone, Debug)]
pub struct Uniform {
    /// As `glGetActiveUniform` gives it: an array's ends in `[0]`.
    pub name: String,
    /// Of one element: `Numeric` or `Sampler`.
    pub ty: Type,
    pub array_length: Option<u32>,
    pub place: UniformPlace,
}

impl Uniform {
    pub fn elements(&self) -> u32 {
        self.array_length.unwrap_or(1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UniformPlace {
    /// Element `i` has location `location + i`, and starts at word `offset + i * ty.words()`.
    Default { location: u32, offset: u32 },
    /// A built-in uniform, which has no location.
    State,
    /// In bytes. A stride that does not apply is 0, and only a matrix is row-major. The members of an
    /// array of blocks are listed once, under the first block.
    Block { block: u32, offset: u32, array_stride: u32, matrix_stride: u32, row_major: bool },
}

/// What a uniform location stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UniformLocation {
    /// An index into [`LinkedProgram::uniforms`].
    pub uniform: u32,
    pub element: u32,
}

/// One sampler, or one element of an array of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SamplerSlot {
    pub kind: Sampler,
    /// The uniform word that holds its texture unit.
    pub offset: u32,
    pub stages: Stages,
}

/// A built-in uniform that the driver must keep current.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StateSlot {
    pub state: StateUniform,
    /// Its first uniform word.
    pub offset: u32,
    /// How many leading elements of an array the program can read; 1 for anything else.
    pub elements: u32,
}

/// A uniform block, or one element of an array of them.
#[derive(Clone, Debug)]
pub struct UniformBlock {
    pub name: String,
    pub bytes: u32,
    /// Its members in [`LinkedProgram::uniforms`].
    pub uniforms: Range<u32>,
    pub stages: Stages,
}

/// An active vertex input.
#[derive(Clone, Debug)]
pub struct Attribute {
    pub name: String,
    /// `Numeric`, or an array of it.
    pub ty: Type,
    /// Absent for a built-in.
    pub location: Option<u32>,
}

/// A user-defined fragment output.
#[derive(Clone, Debug)]
pub struct FragmentOutput {
    pub name: String,
    /// A scalar or vector, or an array of them.
    pub ty: Type,
    pub location: u32,
    pub index: u32,
}

/// A user-defined varying that the fragment shader reads.
#[derive(Clone, Debug)]
pub struct Varying {
    pub name: String,
    /// Among the outputs of the last stage before the rasteriser.
    pub components: Range<u32>,
    /// Never `Default`.
    pub interpolation: Interpolation,
    pub centroid: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CaptureSource {
    /// The user-defined outputs of the last stage before the rasteriser.
    Outputs,
    /// A flattened built-in output, which that stage declares but may never write.
    Builtin(Builtin),
}

/// One varying of transform feedback.
#[derive(Clone, Debug)]
pub struct Capture {
    /// As the application gave it.
    pub name: String,
    /// `Numeric`, or an array of it.
    pub ty: Type,
    pub source: CaptureSource,
    pub components: Range<u32>,
    pub buffer: u32,
    /// In words from the start of a vertex in the buffer.
    pub offset: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Feedback {
    pub mode: FeedbackMode,
    pub captures: Vec<Capture>,
    /// The words of one vertex in each buffer used.
    pub strides: Vec<u32>,
}

#[derive(Clone, Debug, Default)]
pub struct LinkedProgram {
    /// A stage that is absent is fixed function.
    pub modules: PerStage<Option<Module>>,
    pub uniforms: Vec<Uniform>,
    /// Indexed by location.
    pub locations: Vec<UniformLocation>,
    /// The default block with its initial values, then the built-in uniforms, then constant arrays.
    pub uniform_words: Vec<u32>,
    /// How many of those are the default block's.
    pub settable_words: usize,
    /// In order of `offset`. A position in this list is a *sampler index*.
    pub samplers: Vec<SamplerSlot>,
    pub state: Vec<StateSlot>,
    pub blocks: Vec<UniformBlock>,
    pub attributes: Vec<Attribute>,
    pub outputs: Vec<FragmentOutput>,
    /// These fill the first output components without gaps; any others are only for transform feedback.
    pub varyings: Vec<Varying>,
    pub feedback: Feedback,
}

/// Splits `name[3]` into `name` and 3.
pub(crate) fn split_subscript(name: &str) -> Option<(&str, u32)> {
    let (base, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
    let plain =
        digits.bytes().all(|byte| byte.is_ascii_digit()) && (digits == "0" || !digits.starts_with('0'));
    Some((base, digits.parse().ok().filter(|_| plain)?))
}

/// The element of the variable `declared` that `query` names: 0 if it names the whole.
fn named_element(query: &str, declared: &str, array_length: Option<u32>) -> Option<u32> {
    if query == declared {
        return Some(0);
    }
    let (base, element) = split_subscript(query)?;
    (base == declared && element < array_length?).then_some(element)
}

impl LinkedProgram {
    pub fn module(&self, stage: Stage) -> Option<&Module> {
        self.modules[stage].as_ref()
    }

    /// The sampler index of the sampler at this uniform word.
    pub fn sampler_index(&self, offset: u32) -> Option<usize> {
        self.samplers.binary_search_by_key(&offset, |slot| slot.offset).ok()
    }

    fn find_uniform(&self, name: &str) -> Option<(usize, u32)> {
        self.uniforms.iter().enumerate().find_map(|(index, uniform)| {
            let declared = uniform.name.strip_suffix("[0]").unwrap_or(&uniform.name);
            Some((index, named_element(name, declared, uniform.array_length)?))
        })
    }

    /// `glGetUniformIndices`.
    pub fn uniform_index(&self, name: &str) -> Option<u32> {
        self.find_uniform(name).filter(|&(_, element)| element == 0).map(|(index, _)| index as u32)
    }

    /// `glGetUniformLocation`.
    pub fn uniform_location(&self, name: &str) -> Option<u32> {
        let (index, element) = self.find_uniform(name)?;
        match self.uniforms[index].place {
            UniformPlace::Default { location, .. } => Some(location + element),
            _ => None,
        }
    }

    /// `glGetUniformBlockIndex`.
    pub fn block_index(&self, name: &str) -> Option<u32> {
        let named = |block: &UniformBlock| block.name == name || block.name.strip_suffix("[0]") == Some(name);
        self.blocks.iter().position(named).map(|index| index as u32)
    }

    /// `glGetAttribLocation`.
    pub fn attribute_location(&self, name: &str) -> Option<u32> {
        self.attributes.iter().find_map(|attribute| {
            let element = named_element(name, &attribute.name, attribute.ty.array_length())?;
            let columns = attribute.ty.without_arrays().numeric()?.columns;
            Some(attribute.location? + element * u32::from(columns))
        })
    }

    /// `glGetFragDataLocation` and `glGetFragDataIndex`.
    pub fn output_location(&self, name: &str) -> Option<(u32, u32)> {
        self.outputs.iter().find_map(|output| {
            let element = named_element(name, &output.name, output.ty.array_length())?;
            Some((output.location + element, output.index))
        })
    }
}
