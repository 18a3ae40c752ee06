//! The typed tree: what the checker yields and lowering consumes.
//!
//! - Operands are evaluated once, left to right.
//! - Nothing is implicit: conversions and the widening of a scalar operand are nodes, and whatever is
//!   constant has been folded.
//! - Interface blocks are gone: each member is a variable. An array of `in` or `out` blocks makes each
//!   member an array, so `gl_in[i].gl_Position` is `Index(Variable(gl_Position), i)`.
//! - A *place* (what is assigned, or passed to `out`) is a `Variable` under any `Index`, `Field` and
//!   `Swizzle` nodes. Only constant indices are known to be in range.

use std::sync::Arc;

use crate::{Builtin, FragCoordLayout, GeometryLayout, Name, Sampler, Stage, StateUniform, Type};

/// An index into [`Module::variables`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct VariableId(pub u32);

/// An index into [`Module::functions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FunctionId(pub u32);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Interpolation {
    /// No qualifier: smooth, except that the built-in colours follow `glShadeModel`.
    #[default]
    Default,
    Smooth,
    Flat,
    NoPerspective,
}

impl Interpolation {
    /// How a user-defined varying is interpolated.
    pub(crate) fn or_smooth(self) -> Self {
        if self == Self::Default { Self::Smooth } else { self }
    }
}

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Negate,
    /// Of each `bool`.
    Not,
    Complement,
}

/// Unless noted, works on each pair of components of two operands of one type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    /// The operands of a shift have one shape but may differ in signedness.
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitOr,
    BitXor,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    /// Also `^^`.
    NotEqual,
    /// `==` on whole values of any type, giving one `bool`.
    AllEqual,
    /// `!=` on whole values of any type, giving one `bool`.
    AnyNotEqual,
    /// The linear-algebra product. A vector is a row on the left and a column on the right.
    MatrixProduct,
}

/// How 16 bits hold a float.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShortFormat {
    Snorm,
    Unorm,
    Half,
}

/// The built-in functions that no other node expresses. Scalar arguments that GLSL lets stand for a
/// vector are already widened, except `refract`'s last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    Radians,
    Degrees,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    /// `atan(y, x)`.
    Atan2,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Pow,
    Exp,
    Log,
    Exp2,
    Log2,
    Sqrt,
    InverseSqrt,
    /// Of floats or ints.
    Abs,
    /// Of floats or ints.
    Sign,
    Floor,
    Trunc,
    /// Also `round`.
    RoundEven,
    Ceil,
    Fract,
    Mod,
    /// Of floats, ints or uints, like `Max` and `Clamp`.
    Min,
    Max,
    Clamp,
    Mix,
    /// `mix(x, y, bvec)`.
    Select,
    Step,
    SmoothStep,
    IsNan,
    IsInf,
    /// `floatBitsToInt` and its kin: the same words as another type.
    Bitcast,
    /// Two floats into the halves of a `uint`, the first in the low half.
    Pack(ShortFormat),
    Unpack(ShortFormat),
    Length,
    Distance,
    Dot,
    Cross,
    Normalize,
    FaceForward,
    Reflect,
    Refract,
    OuterProduct,
    Determinant,
    Inverse,
    Any,
    All,
    Dfdx,
    Dfdy,
    Fwidth,
    EmitVertex,
    EndPrimitive,
}

/// What a texture call does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextureOp {
    /// Filters at a level of detail from implicit derivatives (outside a fragment shader, at level 0),
    /// plus the bias in `level` if there is one.
    Sample,
    /// Filters at the level of detail in `level`.
    SampleLod,
    /// Filters at the level of detail that `gradients` give.
    SampleGrad,
    /// Reads one texel at integer coordinates. `level` is the level or the sample, if the target has any.
    Fetch,
    /// The size of `level`, if the target has levels. There are no coordinates.
    Size,
}

/// Any texture function. The result is the expression's type: four components, a size, or for a shadow
/// sampler either a `float` (the first component) or, from the `shadow*` functions, all four.
#[derive(Clone, Debug)]
pub struct TextureCall {
    pub op: TextureOp,
    pub kind: Sampler,
    /// A place that leads to a uniform, possibly through parameters. Before GLSL 1.30 its indices need
    /// not be constant.
    pub sampler: Expr,
    /// As written: `kind.dimension.coordinates()` components, then the layer of an array.
    pub coordinates: Option<Expr>,
    /// The component of `coordinates` that is the depth reference.
    pub reference: Option<u8>,
    /// The component of `coordinates` that divides the others, the reference included.
    pub projector: Option<u8>,
    pub level: Option<Expr>,
    pub gradients: Option<[Expr; 2]>,
    pub offset: [i8; 3],
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub ty: Type,
    pub kind: ExprKind,
    /// The nodes on the longest path down from this one.
    pub height: u32,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    /// A flattened value.
    Constant(Arc<[u32]>),
    Variable(VariableId),
    /// An element of an array, a column of a matrix or a component of a vector, by `int` or `uint`.
    Index(Box<Expr>, Box<Expr>),
    Field(Box<Expr>, usize),
    /// These words of the flattened operand. Also widens scalars, and reshapes and transposes matrices.
    Swizzle(Box<Expr>, Vec<u8>),
    /// The words of the operands, joined: exactly as many as the type has, and of the right scalars.
    Construct(Vec<Expr>),
    /// Each component converted to the scalar of the type.
    Convert(Box<Expr>),
    Unary(UnaryOp, Box<Expr>),
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// `condition ? a : b`, evaluating only one of the two. Also `&&` and `||`.
    Conditional(Box<[Expr; 3]>),
    /// Stores `value`, or `target op value`. Yields what was stored or, for `x++` and `x--`, what the
    /// target held before.
    Assign {
        target: Box<Expr>,
        op: Option<BinaryOp>,
        value: Box<Expr>,
        yields_old: bool,
    },
    /// Evaluates all and yields the last.
    Sequence(Vec<Expr>),
    /// Each argument has exactly the type of its parameter.
    Call(FunctionId, Vec<Expr>),
    Intrinsic(Intrinsic, Vec<Expr>),
    Texture(Box<TextureCall>),
}

pub type Block = Vec<Statement>;

/// Statements that a `switch` enters at the top, and leaves for the next case unless they jump.
#[derive(Clone, Debug)]
pub struct Case {
    pub labels: Vec<u32>,
    pub is_default: bool,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Loop {
    /// Absent when the loop ends only by a jump.
    pub condition: Option<Expr>,
    /// False for `do`, whose first pass is not tested.
    pub tests_first: bool,
    pub body: Block,
    /// Evaluated after the body, and on `continue`.
    pub step: Option<Expr>,
}

/// Scopes are resolved, so blocks do not nest for their own sake, and an initialiser is an assignment.
#[derive(Clone, Debug)]
pub enum Statement {
    /// The local belongs to the block that holds this, wherever in the block it is. The cases of a
    /// `switch` count as one block.
    Declare(VariableId),
    Expr(Expr),
    /// A whole `if`, `else if`, `else` chain: runs the first branch whose condition holds.
    If {
        branches: Vec<(Expr, Block)>,
        otherwise: Block,
    },
    Loop(Box<Loop>),
    Switch {
        selector: Expr,
        cases: Vec<Case>,
    },
    Break,
    Continue,
    Return(Option<Expr>),
    Discard,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    In,
    Out,
    InOut,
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
