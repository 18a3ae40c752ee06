//! The intermediate representation: a flat array of SSA instructions, each its own result.
//!
//! A vector has 8, 16 or 32 lanes. Four lanes are a *group*, and two groups an *octet*.
//!
//! Vector operations mean exactly what [`eval`](crate::eval) computes, which is what x86 does.
//! Control flow is labels and edges in source order, so the only
//! edge that goes backward is the one that closes a loop.

use std::fmt;

pub const MAX_LANES: usize = 32;
pub const MAX_PARAMS: usize = 4;
/// The hidden parameter after the caller's: scratch memory that begins with the local arrays.
pub const FRAME_PARAM: u8 = MAX_PARAMS as u8;

pub type Lanes = [u32; MAX_LANES];

/// The index of the instruction that computes a value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(pub u32);

impl Value {
    /// Fills the unused argument places.
    pub const NONE: Self = Self(u32::MAX);

    pub fn at(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "v{}", self.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    Vector,
    Scalar,
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Sqrt, Floor, Ceil, Trunc, RoundEven, TruncToInt, RoundToInt, ToFloat, UnsignedToFloat, Abs32,
    ToHalf,
    /// The high 16 bits of each lane are ignored.
    FromHalf,
    /// Replaces any NaN by x86's default one.
    Canonical,
    // The rest work on 64-bit elements. A float is in an element's low word, with zero above a result.
    Sqrt64, Floor64, Ceil64, Trunc64, RoundEven64, Canonical64, FloatToDouble, DoubleToFloat,
}

impl Unary {
    /// Whether a lane's result can depend on other lanes or on its position.
    #[rustfmt::skip]
    pub fn mixes_lanes(self) -> bool {
        use Unary::*;
        matches!(self,
            Sqrt64 | Floor64 | Ceil64 | Trunc64 | RoundEven64 | Canonical64 | FloatToDouble | DoubleToFloat)
    }
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    AddF, SubF, MulF, DivF, MinF, MaxF, LtF, LeF, GtF, GeF, EqF, NeF,
    And, Or, Xor, NotAnd,
    Add32, Sub32, Mul32, Min32, Max32, MinU32, MaxU32, Eq32, Gt32, ShlLanes, ShrLanes, SarLanes,
    Add16, Sub16, Mul16, AddSat16, SubSat16, AddSatU16, SubSatU16, MulHigh16, MulHighU16, MulRound16,
    Min16, Max16, MinU16, MaxU16, AverageU16, MulAdd16, MulAdd8, AddSatU8, SubSatU8,
    ShuffleBytes, PackI16, PackU16, PackI8, PackU8,
    ZipLow8, ZipLow16, ZipLow32, ZipLow64, ZipHigh8, ZipHigh16, ZipHigh32, ZipHigh64,
    AddF64, SubF64, MulF64, DivF64, MinF64, MaxF64, LtF64, LeF64, EqF64,
    /// The 64-bit products of the even lanes.
    MulWide32, MulWideU32,
}

impl Binary {
    /// Whether swapping the operands keeps every bit. Float sums and products do not qualify:
    /// of two NaNs they return the first.
    #[rustfmt::skip]
    pub fn commutes(self) -> bool {
        use Binary::*;
        matches!(self,
            EqF | NeF | And | Or | Xor | Add32 | Mul32 | Min32 | Max32 | MinU32 | MaxU32 | Eq32
            | Add16 | Mul16 | AddSat16 | AddSatU16 | MulHigh16 | MulHighU16 | MulRound16
            | Min16 | Max16 | MinU16 | MaxU16 | AverageU16 | MulAdd16 | AddSatU8
            | EqF64 | MulWide32 | MulWideU32)
    }

    /// Whether a lane's result can depend on other lanes or on its position.
    #[rustfmt::skip]
    pub fn mixes_lanes(self) -> bool {
        use Binary::*;
        matches!(self,
            ShuffleBytes | PackI16 | PackU16 | PackI8 | PackU8 | ZipLow8 | ZipLow16 | ZipLow32 | ZipLow64
            | ZipHigh8 | ZipHigh16 | ZipHigh32 | ZipHigh64 | MulWide32 | MulWideU32
            | AddF64 | SubF64 | MulF64 | DivF64 | MinF64 | MaxF64 | LtF64 | LeF64 | EqF64)
    }
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shift { Left32, Right32, Arithmetic32, Left16, Right16, Arithmetic16 }

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fma { MulAdd, MulSub, NegMulAdd, NegMulSub, MulAdd64 }

/// Updates the aligned word at the first argument with the second, and gives the old word, zero-extended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Atomic {
    Add,
    /// Writes only if the word equals the low half of the third argument.
    CompareExchange,
}

/// Which group of each pair goes where.
#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Groups { Swap, Even, Odd }

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ScalarOp { Add, Sub, Mul, And, Or, Xor, Shl, Shr, Sar, Min, Max, MinU }

impl ScalarOp {
    pub fn commutes(self) -> bool {
        !matches!(self, Self::Sub | Self::Shl | Self::Shr | Self::Sar)
    }
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Count { TrailingZeros, Ones }

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Compare { Eq, Ne, Lt, Ge, Gt, Le, LtU, GeU, GtU, LeU }

impl Compare {
    pub fn negated(self) -> Self {
        match self {
            Self::Eq => Self::Ne,
            Self::Ne => Self::Eq,
            Self::Lt => Self::Ge,
            Self::Ge => Self::Lt,
            Self::Gt => Self::Le,
            Self::Le => Self::Gt,
            Self::LtU => Self::GeU,
            Self::GeU => Self::LtU,
            Self::GtU => Self::LeU,
            Self::LeU => Self::GtU,
        }
    }
}

/// What is read at the first argument plus the offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Load {
    U8,
    U16,
    I32,
    U32,
    U64,
    /// Four bytes into every lane.
    Broadcast,
    /// Sixteen bytes into every group.
    Group,
    Vector,
    /// The lanes whose sign is set in the second argument. The others are zero.
    Masked,
    /// The low `bytes` of each pair of groups, the rest zero, from two rows the second argument apart.
    Rows {
        bytes: u8,
    },
    /// Fills each group with elements of `bytes`, at the offsets in the second argument's lanes.
    /// A group has room for `16 / bytes` of its four; `part` says which run of them.
    Gather {
        bytes: u8,
        part: u8,
    },
}

/// What is written at the first argument plus the offset. The data is the last argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Store {
    Scalar {
        bytes: u8,
    },
    Vector,
    /// The lanes whose sign is set in the second argument.
    Masked,
    /// The low `bytes` of the two groups of one octet, to rows the second argument apart.
    Rows {
        bytes: u8,
        octet: u8,
    },
    /// One lane, at the offset in the same lane of the second argument.
    Lane {
        lane: u8,
    },
    /// The group that holds `lane`, at the offset in that lane of the second argument.
    Group {
        lane: u8,
    },
    /// Writes nothing: a hint that the memory at the offset in this lane of the second argument will be read.
    Prefetch {
        lane: u8,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Param(u8),
    /// Set by the edges to the label that it follows.
    Phi(Class),
    /// A loop's phi that turned out to be its argument. Scheduling removes it.
    Alias,

    Splat(u32),
    /// An entry of [`Code::constants`].
    Constant(u32),
    Int(i64),

    Unary(Unary),
    Binary(Binary),
    Shift(Shift, u8),
    Fma(Fma),
    /// The second argument in the lanes where the first has its sign set, and the third in the others.
    Select,
    /// Two lanes of each argument's group, chosen by two bits each.
    Shuffle(u8),
    Groups(Groups),
    /// Exchanges the octets whose numbers differ in just this bit.
    SwapOctets(u8),
    /// This many octets of the first argument, and the rest of the second.
    Join(u8),

    Broadcast,
    FirstLane,
    /// The sign of lane `i` in bit `i`.
    Signs,

    Scalar(ScalarOp),
    Count(Count),
    Compare(Compare),
    /// The second argument if the first is not zero, else the third.
    Choose,

    Load {
        kind: Load,
        offset: i32,
        ordered: bool,
    },
    Store {
        kind: Store,
        offset: i32,
    },
    Atomic(Atomic),
    Fence,
    /// Where the vectors of a workgroup wait for each other. It is gone before a back end sees the code.
    Barrier,

    Label(u32),
    /// Takes an entry of [`Code::edges`].
    Jump(u32),
    /// Takes the edge if the arguments compare so.
    Branch(Compare, u32),
}

impl Op {
    /// The class of the result, if there is one.
    pub fn class(self) -> Option<Class> {
        match self {
            Op::Store { .. } | Op::Fence | Op::Barrier | Op::Alias => None,
            Op::Label(_) | Op::Jump(_) | Op::Branch(..) => None,
            Op::Phi(class) => Some(class),
            Op::Param(_) | Op::Int(_) | Op::FirstLane | Op::Signs => Some(Class::Scalar),
            Op::Scalar(_) | Op::Count(_) | Op::Compare(_) | Op::Choose | Op::Atomic(_) => Some(Class::Scalar),
            Op::Load { kind: Load::U8 | Load::U16 | Load::I32 | Load::U32 | Load::U64, .. } => {
                Some(Class::Scalar)
            }
            _ => Some(Class::Vector),
        }
    }

    /// Whether the result depends on the arguments alone, so that the instruction can move.
    // Inlined in a loop, it tests `ordered` before the variant: harmless, but valgrind reports it to users.
    #[inline(never)]
    pub fn is_pure(self) -> bool {
        self.class().is_some()
            && !matches!(self, Op::Param(_) | Op::Phi(_) | Op::Atomic(_) | Op::Load { ordered: true, .. })
    }

    /// Whether it must run even if nothing uses its result.
    pub fn has_effect(self) -> bool {
        matches!(self, Op::Store { .. } | Op::Atomic(_) | Op::Fence | Op::Barrier)
    }

    /// Whether a NaN that it gives has a sign and payload of the machine's choosing.
    #[rustfmt::skip]
    pub fn is_float_arithmetic(self) -> bool {
        use {Binary::*, Unary::*};
        matches!(self,
            Op::Fma(_)
            | Op::Binary(AddF | SubF | MulF | DivF | AddF64 | SubF64 | MulF64 | DivF64)
            | Op::Unary(Sqrt | Floor | Ceil | Trunc | RoundEven | FloatToDouble | DoubleToFloat)
            | Op::Unary(Sqrt64 | Floor64 | Ceil64 | Trunc64 | RoundEven64))
    }

    /// Whether it puts one word in every lane.
    pub fn is_uniform_source(self) -> bool {
        matches!(self, Op::Splat(_) | Op::Broadcast | Op::Load { kind: Load::Broadcast, .. })
    }

    /// Whether each lane of the result comes from the same lane of the arguments, in the same way.
    pub fn is_lanewise(self) -> bool {
        match self {
            Op::Unary(op) => !op.mixes_lanes(),
            Op::Binary(op) => !op.mixes_lanes(),
            Op::Fma(kind) => kind != Fma::MulAdd64,
            _ => matches!(self, Op::Shift(..) | Op::Select),
        }
    }

    pub fn is_constant(self) -> bool {
        matches!(self, Op::Splat(_) | Op::Constant(_) | Op::Int(_))
    }

    /// Whether doing it again costs no more than reloading a spilled result.
    pub fn is_reloadable(self) -> bool {
        matches!(self, Op::Load { kind: Load::Broadcast | Load::Group, ordered: false, .. })
    }
}

/// What passes that serve every instruction set need to know about an operation.
pub trait Flow: Copy {
    fn label(self) -> Option<usize>;
    fn edge(self) -> Option<usize>;
}

impl Flow for Op {
    fn label(self) -> Option<usize> {
        if let Op::Label(label) = self { Some(label as usize) } else { None }
    }

    fn edge(self) -> Option<usize> {
        if let Op::Jump(edge) | Op::Branch(_, edge) = self { Some(edge as usize) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Inst<O = Op> {
    pub op: O,
    pub args: [Value; 3],
}

impl<O> Inst<O> {
    pub fn new<const N: usize>(op: O, args: [Value; N]) -> Self {
        Self { op, args: std::array::from_fn(|index| args.get(index).copied().unwrap_or(Value::NONE)) }
    }

    pub fn args(self) -> impl Iterator<Item = Value> {
        self.args.into_iter().take_while(|&arg| arg != Value::NONE)
    }

    pub fn map_args(self, mut map: impl FnMut(Value) -> Value) -> Self {
        Self { op: self.op, args: self.args.map(|arg| if arg == Value::NONE { arg } else { map(arg) }) }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Move {
    pub phi: Value,
    pub source: Value,
}

/// A way to a label. Its moves happen at once; all edges to a label list the same phis in order.
#[derive(Clone, Debug)]
pub struct Edge {
    pub label: u32,
    pub moves: Vec<Move>,
    /// The code between the branch and its label rarely runs.
    pub skips_cold: bool,
}

/// A whole program. Once scheduled, instructions run in order and phis follow their label.
#[derive(Clone, Debug)]
pub struct Code<O = Op> {
    pub lanes: usize,
    pub insts: Vec<Inst<O>>,
    pub constants: Vec<Lanes>,
    pub edges: Vec<Edge>,
    pub label_count: u32,
    /// The bytes of local arrays at the start of the frame, a multiple of the vector size.
    pub local_bytes: usize,
}

impl<O> Default for Code<O> {
    fn default() -> Self {
        let (insts, constants, edges) = Default::default();
        Self { lanes: 8, insts, constants, edges, label_count: 0, local_bytes: 0 }
    }
}

impl<O: Flow> Code<O> {
    pub fn push(&mut self, inst: Inst<O>) -> Value {
        self.insts.push(inst);
        Value::at(self.insts.len() - 1)
    }

    pub fn op(&self, value: Value) -> O {
        self.insts[value.index()].op
    }

    /// The moves of the edge that `op` takes, if any.
    pub fn moves(&self, op: O) -> &[Move] {
        op.edge().map_or(&[], |edge| &self.edges[edge].moves)
    }

    /// Calls `visit` with each value that the instruction reads, on its edge too.
    pub fn for_each_input(&self, inst: Inst<O>, mut visit: impl FnMut(Value)) {
        inst.args().for_each(&mut visit);
        self.moves(inst.op).iter().for_each(|step| visit(step.source));
    }
}

impl Code {
    /// The lanes of a vector constant.
    pub fn lanes_of(&self, op: Op) -> Option<Lanes> {
        match op {
            Op::Splat(bits) => Some([bits; MAX_LANES]),
            Op::Constant(index) => Some(self.constants[index as usize]),
            _ => None,
        }
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (index, inst) in self.insts.iter().enumerate() {
            match inst.op {
                Op::Label(label) => write!(f, "L{label}:")?,
                Op::Jump(_) => write!(f, "  jump")?,
                Op::Branch(compare, _) => write!(f, "  if {compare:?}")?,
                Op::Store { .. } | Op::Fence | Op::Barrier => write!(f, "  {:?}", inst.op)?,
                Op::Splat(bits) => write!(f, "  v{index} = {bits:#x} ({:?})", f32::from_bits(bits))?,
                Op::Constant(entry) => {
                    write!(f, "  v{index} = {:x?}", &self.constants[entry as usize][..self.lanes])?
                }
                op => write!(f, "  v{index} = {op:?}")?,
            }
            inst.args().try_for_each(|arg| write!(f, " {arg:?}"))?;
            if let Some(edge) = inst.op.edge().map(|edge| &self.edges[edge]) {
                write!(f, " -> L{}", edge.label)?;
                edge.moves.iter().try_for_each(|step| write!(f, " {:?}={:?}", step.phi, step.source))?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RegionKind {
    Root,
    Arm,
    Cold,
    Loop,
}

/// The body of one control closure.
#[derive(Clone, Copy, Debug)]
pub struct Region {
    pub kind: RegionKind,
    pub parent: usize,
    pub depth: u32,
    pub loop_depth: u32,
    /// The first instruction of the branch or loop, which also names it; both arms of a branch share it.
    pub construct: Value,
    /// Where the body starts.
    pub start: usize,
    /// Where a loop is first left. What comes before runs at least once.
    pub first_break: usize,
}

/// A program as recorded, before scheduling: pure instructions are still free to move.
#[derive(Default)]
pub struct Graph {
    pub code: Code,
    pub regions: Vec<Region>,
    /// The region in which each instruction was written.
    pub region_of: Vec<u32>,
    /// Each label, jump and branch, after the construct it belongs to.
    pub controls: Vec<(Value, Value)>,
    /// How many times the generator was let lengthen the program by choice.
    pub growth: u32,
}
