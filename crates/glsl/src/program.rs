//! What linking takes and yields: one module for each stage, and the resources that they share.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::port::{self, Port};
use crate::resource::*;
use crate::{Module, PerStage, Stage, Stages};

/// The state of a program object that linking reads.
#[derive(Clone, Debug, Default)]
pub struct LinkOptions {
    /// From `glBindAttribLocation`.
    pub attribute_locations: BTreeMap<String, u32>,
    /// From `glBindFragDataLocationIndexed`: the colour number and the index.
    pub output_locations: BTreeMap<String, (u32, u32)>,
    pub feedback_varyings: Vec<String>,
    pub feedback_mode: FeedbackMode,
    /// The stages before and after the program's own may come from other programs.
    pub separable: bool,
    /// The shaders came from SPIR-V, so the program's resources have no names (OpenGL 4.6 section 7.3.1.1).
    pub nameless: bool,
}

#[derive(Clone, Debug, Default)]
pub struct LinkedProgram {
    pub modules: PerStage<Option<Arc<Module>>>,
    pub separable: bool,
    /// It was translated from an assembly program, whose rules of what is undefined are not GLSL's.
    pub is_from_assembly: bool,
    pub uniforms: Vec<Uniform>,
    /// Indexed by location.
    pub locations: Vec<UniformLocation>,
    /// The default block with its initial values, then the built-in uniforms, constant arrays and subroutine
    /// uniforms.
    pub uniform_words: Vec<u32>,
    /// How many of those are the default block's.
    pub settable_words: usize,
    /// In order of `offset`. A position in this list is a *sampler index*.
    pub samplers: Vec<SamplerSlot>,
    /// In order of `offset`. A position in this list is an *image index*.
    pub images: Vec<ImageSlot>,
    pub state: Vec<StateSlot>,
    /// The uniform blocks.
    pub blocks: Vec<BufferBlock>,
    pub storage_blocks: Vec<BufferBlock>,
    pub buffer_variables: Vec<Uniform>,
    pub counter_buffers: Vec<CounterBuffer>,
    pub subroutines: PerStage<Subroutines>,
    /// The inputs of the first stage.
    pub inputs: Vec<InterfaceVariable>,
    /// The outputs of the last stage.
    pub outputs: Vec<InterfaceVariable>,
    pub feedback: Feedback,
    /// The varyings through which a separable program meets others.
    pub(crate) input_ports: Vec<Port>,
    pub(crate) output_ports: Vec<Port>,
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
    let declared = declared.strip_suffix("[0]").filter(|_| array_length.is_some()).unwrap_or(declared);
    named_element_of(query, declared, array_length)
}

/// The same, where `declared` lacks the `[0]` of an array.
fn named_element_of(query: &str, declared: &str, array_length: Option<u32>) -> Option<u32> {
    if declared.is_empty() {
        return None;
    }
    if query == declared {
        return Some(0);
    }
    let (base, element) = split_subscript(query)?;
    (base == declared && element < array_length?).then_some(element)
}

/// The one of `variables` that `name` names, and the location of the element named.
pub fn find_location<'a>(
    variables: &'a [InterfaceVariable],
    name: &str,
) -> Option<(&'a InterfaceVariable, u32)> {
    variables.iter().find_map(|variable| {
        let element = named_element_of(name, &variable.name, variable.ty.array_length())?;
        Some((variable, variable.location? + element * variable.location_stride))
    })
}

impl Subroutines {
    pub fn uniform_location(&self, name: &str) -> Option<u32> {
        let location = |uniform: &SubroutineUniform| {
            Some(uniform.location + named_element(name, &uniform.name, uniform.array_length)?)
        };
        self.uniforms.iter().find_map(location)
    }
}

impl LinkedProgram {
    pub fn module(&self, stage: Stage) -> Option<&Module> {
        self.modules[stage].as_deref()
    }

    pub fn stages(&self) -> Stages {
        self.modules.stages()
    }

    /// The sampler index of the sampler at this uniform word.
    pub fn sampler_index(&self, offset: u32) -> Option<usize> {
        self.samplers.binary_search_by_key(&offset, |slot| slot.offset).ok()
    }

    /// The image index of the image at this uniform word.
    pub fn image_index(&self, offset: u32) -> Option<usize> {
        self.images.binary_search_by_key(&offset, |slot| slot.offset).ok()
    }

    /// The name of the uniform at this uniform word, with its index if it is an element of an array.
    pub fn uniform_name(&self, word: u32) -> String {
        let name = self.uniforms.iter().find_map(|uniform| {
            let UniformPlace::Default { offset, .. } = uniform.place else { return None };
            let element = word.checked_sub(offset)?.checked_div(uniform.ty.words())?;
            (element < uniform.elements()).then(|| match uniform.name.strip_suffix("[0]") {
                Some(array) => format!("{array}[{element}]"),
                None => uniform.name.clone(),
            })
        });
        name.unwrap_or_default()
    }

    /// The atomic counter at this uniform word.
    pub fn counter_at(&self, offset: u32) -> CounterAddress {
        CounterAddress::from_word(self.uniform_words[offset as usize])
    }

    pub(crate) fn clear_names(&mut self) {
        self.uniforms.iter_mut().chain(&mut self.buffer_variables).for_each(|it| it.name.clear());
        self.blocks.iter_mut().chain(&mut self.storage_blocks).for_each(|it| it.name.clear());
        self.inputs.iter_mut().chain(&mut self.outputs).for_each(|it| it.name.clear());
        self.feedback.varyings.iter_mut().for_each(|it| it.name.clear());
    }

    /// The inputs of the vertex shader.
    pub fn attributes(&self) -> &[InterfaceVariable] {
        if self.modules[Stage::Vertex].is_some() { &self.inputs } else { &[] }
    }

    /// `glGetUniformLocation`.
    pub fn uniform_location(&self, name: &str) -> Option<u32> {
        self.uniforms.iter().find_map(|uniform| match uniform.place {
            UniformPlace::Default { location, .. } => {
                Some(location + named_element(name, &uniform.name, uniform.array_length)?)
            }
            UniformPlace::State | UniformPlace::Counter(_) | UniformPlace::Block(_) => None,
        })
    }

    /// `glGetAttribLocation`.
    pub fn attribute_location(&self, name: &str) -> Option<u32> {
        find_location(self.attributes(), name).map(|(_, location)| location)
    }

    /// `glGetFragDataLocation` and `glGetFragDataIndex`.
    pub fn output_location(&self, name: &str) -> Option<(u32, u32)> {
        find_location(&self.outputs, name).and_then(|(output, location)| Some((location, output.index?)))
    }

    /// The module of this program's first stage, with its inputs moved to where the last stage of `producer`
    /// has the matching outputs. An input with no match reads as zero.
    pub fn first_module_after(&self, producer: Option<&Self>) -> Option<Arc<Module>> {
        let (_, module) = self.modules.present().next()?;
        if self.input_ports.is_empty() {
            return Some(module.clone());
        }
        let outputs =
            producer.and_then(|it| Some((&it.output_ports[..], &**it.modules.present().next_back()?.1)));
        Some(Arc::new(port::relocate(module, &self.input_ports, outputs)))
    }

    /// Why the inputs of this program do not match the outputs of `producer` exactly, as OpenGL ES requires.
    pub fn inexact_match(&self, producer: &Self) -> Option<String> {
        port::inexact_match(&producer.output_ports, &self.input_ports)
    }
}
