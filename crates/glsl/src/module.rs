//! One linked stage: its functions, and where each of its variables lives.

use crate::{
    Block, Builtin, Direction, FragCoordLayout, FunctionId, GeometryLayout, Interpolation, Name, Stage,
    StateUniform, Type, VariableId,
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
    /// At this byte of `LinkedProgram::blocks[block]`, laid out as std140 says.
    BlockMember {
        block: u32,
        offset: u32,
        row_major: bool,
    },
    /// A generic vertex attribute. Each matrix column and array element takes the next location.
    Attribute {
        location: u32,
    },
    /// Flattened at this component of the previous stage's outputs. In a geometry shader the type is an
    /// array over the input vertices, and each element lies at `offset` of its own vertex.
    Input {
        offset: u32,
    },
    /// Flattened at this component of the stage's outputs.
    Output {
        offset: u32,
    },
    /// A fragment colour. Each array element takes the next location.
    FragmentOutput {
        location: u32,
        index: u32,
    },
    /// In a geometry shader all but `PrimitiveId` are arrays over the input vertices.
    BuiltinInput(Builtin),
    BuiltinOutput(Builtin),
}

impl Storage {
    pub fn is_input(self) -> bool {
        matches!(self, Self::Attribute { .. } | Self::Input { .. } | Self::BuiltinInput(_))
    }

    pub fn is_output(self) -> bool {
        matches!(self, Self::Output { .. } | Self::FragmentOutput { .. } | Self::BuiltinOutput(_))
    }
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Name,
    pub ty: Type,
    pub storage: Storage,
    pub interpolation: Interpolation,
    pub centroid: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub variable: VariableId,
    pub direction: Direction,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub parameters: Vec<Parameter>,
    pub result: Type,
    pub body: Block,
}

/// One stage of a program. It holds only what `main` can reach; there is no recursion, and every array
/// has a length.
#[derive(Clone, Debug)]
pub struct Module {
    pub stage: Stage,
    /// The built-in inputs among these are those read, and the built-in outputs those written.
    pub variables: Vec<Variable>,
    /// Each function follows those it calls.
    pub(crate) functions: Vec<Function>,
    /// The initialisers of globals, to run before `main`.
    pub(crate) initializers: Block,
    pub(crate) main: FunctionId,
    /// The components that [`Storage::Output`] variables fill, for one vertex.
    pub output_components: u32,
    pub discards: bool,
    pub frag_coord: FragCoordLayout,
    /// Present in a geometry shader.
    pub geometry: Option<GeometryLayout>,
}

impl Module {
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
