//! One linked stage: its functions, and where each of its variables lives.

use std::sync::Arc;

use crate::source::{Position, Quote, Source};
use crate::types::Precision;
use crate::{
    Block, Builtin, Direction, FragCoordLayout, FunctionId, GeometryLayout, Interpolation, Layout, Memory,
    Name, Stage, StageLayout, StateUniform, Type, VariableId,
};

/// Where a variable of a linked module lives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    /// A local, parameter or temporary of one function.
    Local,
    /// A global private to one invocation. Outputs that nothing reads or captures become these, and
    /// so do inputs that no stage supplies, which read as zero.
    Global,
    /// Flattened at this word of the program's uniform words.
    Uniform {
        offset: u32,
    },
    /// OpenGL state, flattened at this word of the program's uniform words.
    State {
        state: StateUniform,
        offset: u32,
    },
    /// At this byte of `LinkedProgram::blocks[block]`, laid out as [`Variable::layout`] says.
    BlockMember {
        block: u32,
        offset: u32,
    },
    /// The same in `LinkedProgram::storage_blocks[block]`.
    BufferMember {
        block: u32,
        offset: u32,
    },
    /// Flattened at this word of the workgroup's shared memory.
    Shared {
        offset: u32,
    },
    /// A generic vertex attribute. Each matrix column and array element takes the next location.
    Attribute {
        location: u32,
    },
    /// Flattened at this component of the previous stage's outputs for one vertex.
    Input {
        offset: u32,
    },
    /// Flattened at this component of the stage's outputs for one vertex.
    Output {
        offset: u32,
    },
    /// Flattened at this component of the control shader's outputs for the whole patch.
    PatchInput {
        offset: u32,
    },
    PatchOutput {
        offset: u32,
    },
    /// A fragment colour. Each array element takes the next location.
    FragmentOutput {
        location: u32,
        index: u32,
    },
    BuiltinInput(Builtin),
    BuiltinOutput(Builtin),
}

impl Storage {
    pub fn is_input(self) -> bool {
        matches!(
            self,
            Self::Attribute { .. } | Self::Input { .. } | Self::PatchInput { .. } | Self::BuiltinInput(_)
        )
    }

    pub fn is_output(self) -> bool {
        matches!(
            self,
            Self::Output { .. }
                | Self::PatchOutput { .. }
                | Self::FragmentOutput { .. }
                | Self::BuiltinOutput(_)
        )
    }
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Name,
    /// Where it is declared. For a built-in, where it is first used.
    pub at: Position,
    /// Present in GLSL ES, for a type that has one.
    pub(crate) precision: Option<Precision>,
    pub ty: Type,
    pub storage: Storage,
    pub interpolation: Interpolation,
    pub centroid: bool,
    pub sample: bool,
    /// The type is an array over vertices, and the storage is that of each element in its own vertex.
    pub per_vertex: bool,
    /// The first component that an attribute or a fragment output takes in each of its locations.
    pub component: u32,
    /// The vertex stream of a geometry shader's output.
    pub stream: u32,
    /// It is a fragment output that starts as the colour in the framebuffer.
    pub fetched: bool,
    /// Present for a member of a uniform or storage block.
    pub layout: Option<Layout>,
    pub memory: Memory,
}

impl Variable {
    /// A variable with no qualifiers.
    pub(crate) fn new(name: Name, ty: Type, storage: Storage) -> Self {
        Self {
            name,
            at: 0,
            precision: None,
            ty,
            storage,
            interpolation: Interpolation::Default,
            centroid: false,
            sample: false,
            per_vertex: false,
            component: 0,
            stream: 0,
            fetched: false,
            layout: None,
            memory: Memory::default(),
        }
    }

    /// The type of what one vertex holds of an input or output.
    pub fn vertex_type(&self) -> &Type {
        match &self.ty {
            Type::Array(element, _) if self.per_vertex => element,
            ty => ty,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub variable: VariableId,
    pub direction: Direction,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: Name,
    pub at: Position,
    /// That of the result. Present in GLSL ES, for a type that has one.
    pub precision: Option<Precision>,
    pub parameters: Vec<Parameter>,
    pub result: Type,
    pub body: Block,
}

/// One stage of a program. It holds only what `main` can reach; there is no recursion, and every array
/// has a length, but for the last member of a storage block.
#[derive(Clone, Debug)]
pub struct Module {
    pub stage: Stage,
    /// The `#version` of a stage in GLSL ES.
    pub(crate) es_version: Option<u16>,
    /// The text of each shader object of the stage.
    pub sources: Vec<Arc<Source>>,
    /// The built-in inputs among these are those read, and the built-in outputs those written.
    pub variables: Vec<Variable>,
    /// Each function follows those it calls.
    pub(crate) functions: Vec<Function>,
    /// The initialisers of globals, to run before `main`.
    pub(crate) initializers: Block,
    pub(crate) main: FunctionId,
    /// The components that [`Storage::Output`] variables fill, for one vertex.
    pub output_components: u32,
    /// The components that [`Storage::PatchOutput`] variables fill.
    pub patch_components: u32,
    /// The words that [`Storage::Shared`] variables fill.
    pub shared_words: u32,
    pub discards: bool,
    /// It has all that the stage must declare.
    pub layout: StageLayout,
    pub frag_coord: FragCoordLayout,
    /// Present in a geometry shader.
    pub geometry: Option<GeometryLayout>,
}

impl Module {
    /// What is added to the positions in one of [`Self::sources`] to make the module's.
    pub(crate) fn first_position(&self, source: &Arc<Source>) -> Position {
        let earlier = self.sources.iter().take_while(|other| !Arc::ptr_eq(other, source));
        earlier.fold(0, |sum: Position, source| sum.wrapping_add(source.text.len() as Position + 1))
    }

    /// Which of [`Self::sources`] holds a position, and the place in it.
    pub fn quote(&self, mut at: Position) -> (usize, Quote) {
        for (index, source) in self.sources.iter().enumerate() {
            match at.checked_sub(source.text.len() as Position + 1) {
                Some(rest) => at = rest,
                None => {
                    return (index, source.quote(source.text.floor_char_boundary(at as usize) as Position));
                }
            }
        }
        (0, self.sources[0].quote(0))
    }

    pub(crate) fn add_variable(&mut self, variable: Variable) -> VariableId {
        self.variables.push(variable);
        VariableId(self.variables.len() as u32 - 1)
    }

    pub(crate) fn variable(&self, id: VariableId) -> &Variable {
        &self.variables[id.0 as usize]
    }

    pub(crate) fn function(&self, id: FunctionId) -> &Function {
        &self.functions[id.0 as usize]
    }

    /// The variable for `builtin`, if the stage reads it.
    pub fn builtin_input(&self, builtin: Builtin) -> Option<&Variable> {
        self.variables.iter().find(|variable| variable.storage == Storage::BuiltinInput(builtin))
    }

    /// The variable for `builtin`, if the stage writes it.
    pub fn builtin_output(&self, builtin: Builtin) -> Option<&Variable> {
        self.variables.iter().find(|variable| variable.storage == Storage::BuiltinOutput(builtin))
    }
}
