//! What one shader declares: what the checker hands to the linker.

use std::sync::Arc;

use crate::source::Position;
pub use crate::types::Precision;
use crate::types::type_list;
use crate::{
    Block, Builtin, Direction, FragCoordLayout, FunctionId, ImageFormat, Interpolation, Memory, Name,
    Packing, Stage, StageLayout, StateUniform, Type, VariableId,
};

/// The ids in a shader's trees index these lists.
#[derive(Debug, Default)]
pub struct Unit {
    pub variables: Vec<Declaration>,
    pub functions: Vec<Prototype>,
    pub blocks: Vec<InterfaceBlock>,
    pub initializers: Body,
    pub layout: StageLayout,
    /// The layout that `gl_FragCoord` is redeclared with.
    pub frag_coord: Option<FragCoordLayout>,
    /// `#pragma STDGL invariant(all)` is in force.
    pub all_invariant: bool,
}

impl Unit {
    pub fn variable(&self, id: VariableId) -> &Declaration {
        &self.variables[id.0 as usize]
    }

    pub fn function(&self, id: FunctionId) -> &Prototype {
        &self.functions[id.0 as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mode {
    Local,
    Global,
    Uniform,
    /// A member of a storage block.
    Buffer,
    /// Shared by a workgroup.
    Shared,
    In,
    Out,
}

impl Mode {
    /// Whether the variables of this mode, other than `patch` ones, are arrays over vertices.
    pub fn is_arrayed(self, stage: Stage) -> bool {
        matches!(
            (self, stage),
            (Self::In, Stage::TessControl | Stage::TessEvaluation | Stage::Geometry)
                | (Self::Out, Stage::TessControl)
        )
    }

    /// Whether a block of this mode lies in a buffer.
    pub fn is_buffer_backed(self) -> bool {
        matches!(self, Self::Uniform | Self::Buffer)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    User,
    Builtin(Builtin),
    State(StateUniform),
    /// An array that never changes, which is kept among the uniform words.
    Table,
}

/// The qualifiers that stay with a variable. A member of a block has inherited those of the block, and
/// the defaults that were in force.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Traits {
    pub interpolation: Interpolation,
    pub centroid: bool,
    pub sample: bool,
    pub patch: bool,
    pub invariant: bool,
    pub precision: Option<Precision>,
    /// In an array of `in` or `out` blocks, the member's location in the first block.
    pub location: Option<u32>,
    pub component: Option<u32>,
    pub index: Option<u32>,
    pub row_major: Option<bool>,
    /// The unit of a sampler or image, or the buffer binding of an atomic counter.
    pub binding: Option<u32>,
    /// In bytes. Every atomic counter has one, and a member of a block may.
    pub offset: Option<u32>,
    pub align: Option<u32>,
    pub memory: Memory,
    pub format: Option<ImageFormat>,
    /// The vertex stream of a geometry shader's output.
    pub stream: u32,
    pub xfb_buffer: u32,
    /// In bytes. Present if the output is captured.
    pub xfb_offset: Option<u32>,
    /// An `inout` fragment output, which starts as the colour in the framebuffer.
    pub fetched: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Initializer {
    Constant(Arc<[u32]>),
    Computed,
}

/// How a shader uses a variable, whether or not that code can run.
#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    pub used: bool,
    /// Something other than its initialiser assigns it.
    pub written: bool,
    /// An index that is not constant picks one of its elements.
    pub indexed_freely: bool,
    /// An index that is not constant picks its block from an array of uniform or storage blocks.
    pub block_indexed_freely: bool,
    /// How many leading elements can be reached: at each of the outermost levels of arrays.
    pub elements: [u32; 4],
}

#[derive(Clone, Debug)]
pub struct Declaration {
    pub name: Name,
    pub ty: Type,
    pub at: Position,
    pub mode: Mode,
    pub origin: Origin,
    pub traits: Traits,
    /// Declared `const`.
    pub constant: bool,
    pub initializer: Option<Initializer>,
    /// An index into [`Unit::blocks`].
    pub block: Option<usize>,
    /// Which of an array of uniform or storage blocks this is a member of, counting through all levels.
    pub block_element: u32,
    pub usage: Usage,
}

impl Declaration {
    pub fn new(name: Name, ty: Type, mode: Mode, at: Position) -> Self {
        Self {
            name,
            ty,
            at,
            mode,
            origin: Origin::User,
            traits: Traits::default(),
            constant: false,
            initializer: None,
            block: None,
            block_element: 0,
            usage: Usage::default(),
        }
    }

    /// False for a constant whose value takes the place of each use.
    pub fn is_stored(&self) -> bool {
        !(self.constant && matches!(self.initializer, Some(Initializer::Constant(_))))
    }

    /// Whether this is an array over the vertices of a primitive or patch.
    pub fn is_per_vertex(&self, stage: Stage) -> bool {
        self.mode.is_arrayed(stage) && !self.traits.patch && self.ty.is_array()
    }

    /// The ways to write a fragment's colour exclude each other (GLSL 3.30 section 7.2), and so do the
    /// ways to clip (section 7.1).
    pub fn excludes(&self, other: &Self, stage: Stage) -> bool {
        use Builtin::*;
        match (self.origin, other.origin) {
            (
                Origin::Builtin(FragColor | SecondaryFragColor),
                Origin::Builtin(FragData | SecondaryFragData),
            ) => true,
            (Origin::Builtin(FragColor | FragData), Origin::User) => stage == Stage::Fragment,
            (Origin::Builtin(ClipVertex), Origin::Builtin(ClipDistance | CullDistance)) => true,
            _ => false,
        }
    }
}

/// Two written outputs among `variables` that exclude each other.
pub fn conflicting_outputs<'a>(
    variables: impl Iterator<Item = &'a Declaration> + Clone,
    stage: Stage,
) -> Option<[&'a Declaration; 2]> {
    let written = variables.filter(|variable| variable.mode == Mode::Out && variable.usage.written);
    let mut builtins = written.clone().filter(|variable| variable.origin != Origin::User);
    builtins.find_map(|first| Some([first, written.clone().find(|second| first.excludes(second, stage))?]))
}

#[derive(Debug)]
pub struct InterfaceBlock {
    pub name: Name,
    pub at: Position,
    pub mode: Mode,
    pub instance: Option<Name>,
    /// For an array of blocks, the length of each level, outermost first.
    pub lengths: Vec<u32>,
    /// The binding of the first element.
    pub binding: Option<u32>,
    /// The block is `gl_in` or `gl_out`, used without being redeclared.
    pub is_implicit: bool,
    pub packing: Packing,
    pub members: Vec<VariableId>,
}

impl InterfaceBlock {
    /// The blocks of all levels of the array together: 1 if there is no array.
    pub fn elements(&self) -> u32 {
        self.lengths.iter().copied().fold(1, u32::saturating_mul)
    }

    /// The name with the subscripts of one element, such as `Lights[1][0]`.
    pub fn element_name(&self, element: u32) -> String {
        let mut stride = self.elements();
        self.lengths.iter().fold(self.name.to_string(), |name, &length| {
            let length = length.max(1);
            stride = (stride / length).max(1);
            format!("{name}[{}]", element / stride % length)
        })
    }

    /// Whether each member's variable is an array over the elements of the block, with all its levels.
    pub fn wraps_members(&self) -> bool {
        !self.lengths.is_empty() && !self.mode.is_buffer_backed()
    }

    /// The type of `member` as the block declares it.
    pub fn member_type<'a>(&self, member: &'a Declaration) -> &'a Type {
        let levels = if self.wraps_members() { self.lengths.len() } else { 0 };
        (0..levels).fold(&member.ty, |ty, _| if let Type::Array(element, _) = ty { element } else { ty })
    }
}

#[derive(Clone, Debug)]
pub struct Formal {
    pub ty: Type,
    pub precision: Option<Precision>,
    pub direction: Direction,
    pub constant: bool,
    pub memory: Memory,
}

#[derive(Debug, Default)]
pub struct Body {
    pub parameters: Vec<VariableId>,
    pub statements: Block,
    pub calls: Vec<FunctionId>,
}

/// The part that a function plays in subroutines (GLSL 4.60 section 6.1.2).
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subroutine {
    /// A subroutine type, whose first parameter is the subroutine uniform. A call through a uniform is
    /// a call of this, and linking gives it a body that calls the chosen function.
    Type,
    /// A function that uniforms of these types can choose.
    Function { types: Vec<Name>, index: Option<u32> },
}

#[derive(Debug)]
pub struct Prototype {
    pub name: Name,
    pub at: Position,
    pub result: Type,
    pub precision: Option<Precision>,
    pub formals: Vec<Formal>,
    pub subroutine: Option<Subroutine>,
    pub body: Option<Body>,
}

impl Prototype {
    /// `name(float, vec2)`.
    pub fn signature(&self) -> String {
        format!("{}({})", self.name, type_list(self.formals.iter().map(|formal| &formal.ty)))
    }
}
