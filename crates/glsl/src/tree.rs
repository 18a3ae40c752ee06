//! The typed tree: what the checker yields and lowering consumes.
//!
//! - Operands are evaluated once, left to right.
//! - Nothing is implicit: conversions and the widening of a scalar operand are nodes, and whatever is
//!   constant has been folded.
//! - Interface blocks are gone: each member is a variable. An array of `in` or `out` blocks makes each
//!   member an array, so `gl_in[i].gl_Position` is `Index(Variable(gl_Position), i)`.
//! - A *place* (what is assigned, or passed to `out`) is a `Variable` under any `BlockElement`, `Index`,
//!   `Field` and `Swizzle` nodes. Only constant indices are known to be in range.

use std::sync::Arc;

use crate::source::Position;
use crate::types::Precision;
use crate::{AtomicOp, BinaryOp, Image, ImageOp, Intrinsic, Sampler, TextureOp, Type, UnaryOp};

/// An index into [`crate::Module::variables`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct VariableId(pub u32);

/// An index into a module's functions.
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

/// Any texture function. The result is the expression's type: four components, a size, or for a shadow
/// sampler either a `float` (the first component) or, from the `shadow*` functions, all four.
#[derive(Clone, Debug)]
pub struct TextureCall {
    pub op: TextureOp,
    pub kind: Sampler,
    /// A place that leads to a uniform, possibly through parameters. Its indices need not be constant.
    pub sampler: Expr,
    /// As written: `kind.dimension.coordinates()` components, then the layer of an array. The
    /// reference follows them, which makes five for a cube array.
    pub coordinates: Option<Expr>,
    /// The component of `coordinates` that is the depth reference.
    pub reference: Option<u8>,
    /// The component of `coordinates` that divides the others, the reference included.
    pub projector: Option<u8>,
    pub level: Option<Expr>,
    pub gradients: Option<[Expr; 2]>,
    pub offset: [i8; 3],
    /// An `ivec2` that replaces `offset` in a gather whose offset is not constant.
    pub dynamic_offset: Option<Expr>,
}

/// Any image function.
#[derive(Clone, Debug)]
pub struct ImageCall {
    pub op: ImageOp,
    pub kind: Image,
    /// A place that leads to a uniform, possibly through parameters. Its indices need not be constant.
    pub image: Expr,
    /// `kind.dimension.image_coordinates()` ints. A query has none.
    pub coordinates: Option<Expr>,
    pub sample: Option<Expr>,
    pub operands: Vec<Expr>,
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub ty: Type,
    pub kind: ExprKind,
    /// The nodes on the longest path down from this one.
    pub height: u16,
    /// Where its operator or name is. A literal has no position that means anything.
    pub at: Position,
    pub constness: Constness,
}

/// What the words of a constant do not say of the expression that it was folded from.
#[derive(Clone, Copy, Debug, Default)]
pub struct Constness {
    /// The highest precision of the `const` variables in it.
    pub precision: Option<Precision>,
    /// It made a NaN, or divided an integer by zero.
    pub is_undefined: bool,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    /// A flattened value.
    Constant(Arc<[u32]>),
    Variable(VariableId),
    /// `member`, a `Variable` of the first of an array of `blocks` uniform or storage blocks, as it is in
    /// the block that `index` picks. With a constant index the member of that block is a variable itself.
    BlockElement {
        member: Box<Expr>,
        index: Box<Expr>,
        blocks: u32,
    },
    /// An element of an array, a column of a matrix or a component of a vector, by `int` or `uint`.
    Index(Box<Expr>, Box<Expr>),
    Field(Box<Expr>, usize),
    /// The length, as an `int`, of a place that is the unsized last member of a storage block. Until
    /// linking, also of any other array without a size.
    RuntimeLength(Box<Expr>),
    /// The listed words of the flattened operand, so two for each 64-bit component. Also widens scalars,
    /// and reshapes and transposes matrices.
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
    Image(Box<ImageCall>),
    /// The target and then the operands. The target is a value of type `AtomicCounter`, or else the place
    /// of a scalar in a storage block or in shared memory.
    Atomic(AtomicOp, Vec<Expr>),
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
    /// Where its keyword is.
    pub at: Position,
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
    Break(Position),
    Continue(Position),
    Return(Option<Expr>, Position),
    Discard(Position),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    In,
    Out,
    InOut,
}
