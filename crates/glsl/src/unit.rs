//! What one shader declares: what the checker hands to the linker.

use std::sync::Arc;

use crate::source::Position;
use crate::types::type_list;
use crate::{
    Block, Builtin, Direction, FragCoordLayout, FunctionId, InputPrimitive, Interpolation, Name,
    OutputPrimitive, Stage, StateUniform, Type, VariableId,
};

/// The ids in a shader's trees index these lists.
#[derive(Debug, Default)]
pub struct Unit {
    pub variables: Vec<Declaration>,
    pub functions: Vec<Prototype>,
    pub blocks: Vec<InterfaceBlock>,
    pub initializers: Body,
    pub geometry: GeometryDeclarations,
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

/// What `layout(...) in;` and `layout(...) out;` have said.
#[derive(Clone, Copy, Debug, Default)]
pub struct GeometryDeclarations {
    pub input: Option<InputPrimitive>,
    pub output: Option<OutputPrimitive>,
    pub max_vertices: Option<u32>,
}

impl GeometryDeclarations {
    /// Adds what `other` says. Fails with the name of anything that they disagree on.
    pub fn merge(&mut self, other: Self) -> Result<(), &'static str> {
        fn agree<T: PartialEq + Copy>(
            old: &mut Option<T>,
            new: Option<T>,
            what: &'static str,
        ) -> Result<(), &'static str> {
            if new.is_some_and(|new| *old.get_or_insert(new) != new) { Err(what) } else { Ok(()) }
        }
        agree(&mut self.input, other.input, "input primitive")?;
        agree(&mut self.output, other.output, "output primitive")?;
        agree(&mut self.max_vertices, other.max_vertices, "max_vertices")
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mode {
    Local,
    Global,
    Uniform,
    In,
    Out,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    User,
    Builtin(Builtin),
    State(StateUniform),
    /// An array that never changes, which is kept among the uniform words.
    Table,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Low,
    Medium,
    High,
}

/// The qualifiers that stay with a variable.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Traits {
    pub interpolation: Interpolation,
    pub centroid: bool,
    pub invariant: bool,
    pub precision: Option<Precision>,
    pub location: Option<u32>,
    pub index: Option<u32>,
    pub row_major: Option<bool>,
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
    /// Its initialiser aside.
    pub written: bool,
    /// An index that is not constant picks one of its elements.
    pub indexed_freely: bool,
    /// How many leading elements can be reached: of the array, and of the arrays that are its elements.
    pub elements: [u32; 2],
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
    /// Which of an array of uniform blocks this is a member of.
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

    /// Whether this is an array over the input vertices.
    pub fn is_per_vertex(&self, stage: Stage) -> bool {
        stage == Stage::Geometry && self.mode == Mode::In && self.ty.is_array()
    }

    /// The ways to write a fragment's colour exclude each other (GLSL 3.30 section 7.2), and so do the
    /// ways to clip (section 7.1).
    pub fn excludes(&self, other: &Self, stage: Stage) -> bool {
        use Builtin::{ClipDistance, ClipVertex, FragColor, FragData};
        match (self.origin, other.origin) {
            (Origin::Builtin(FragColor), Origin::Builtin(FragData)) => true,
            (Origin::Builtin(FragColor | FragData), Origin::User) => stage == Stage::Fragment,
            (a, b) => (a, b) == (Origin::Builtin(ClipVertex), Origin::Builtin(ClipDistance)),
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Packing {
    #[default]
    Shared,
    Packed,
    Std140,
}

#[derive(Debug)]
pub struct InterfaceBlock {
    pub name: Name,
    pub at: Position,
    pub mode: Mode,
    pub instance: Option<Name>,
    /// Present for an array of blocks.
    pub length: Option<u32>,
    /// It is `gl_in`, used without being redeclared.
    pub is_implicit: bool,
    pub packing: Packing,
    pub members: Vec<VariableId>,
}

impl InterfaceBlock {
    /// Whether each member's variable is an array over the elements of the block.
    pub fn wraps_members(&self) -> bool {
        self.length.is_some() && self.mode != Mode::Uniform
    }

    /// The type of `member` as the block declares it.
    pub fn member_type<'a>(&self, member: &'a Declaration) -> &'a Type {
        match &member.ty {
            Type::Array(element, _) if self.wraps_members() => element,
            ty => ty,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Formal {
    pub ty: Type,
    pub direction: Direction,
    pub constant: bool,
}

#[derive(Debug, Default)]
pub struct Body {
    pub parameters: Vec<VariableId>,
    pub statements: Block,
    pub calls: Vec<FunctionId>,
}

#[derive(Debug)]
pub struct Prototype {
    pub name: Name,
    pub at: Position,
    pub result: Type,
    pub precision: Option<Precision>,
    pub formals: Vec<Formal>,
    pub body: Option<Body>,
}

impl Prototype {
    /// `name(float, vec2)`.
    pub fn signature(&self) -> String {
        format!("{}({})", self.name, type_list(self.formals.iter().map(|formal| &formal.ty)))
    }
}
