//! What can be wrong with one shader.

use thiserror::Error;

use crate::source::{Position, Undecodable};
use crate::{MAX_NESTING, Name, Stage, Type};

/// A longer log helps nobody.
const MAX_WARNINGS: usize = 32;

pub type Result<T> = std::result::Result<T, Box<Located>>;

#[derive(Debug)]
pub struct Located {
    pub at: Position,
    pub problem: Problem,
}

#[derive(Default)]
pub struct Diagnostics {
    pub warnings: Vec<Located>,
    /// The first place where each rule of the specification is let pass, because Mesa lets it.
    pub forgiven: Vec<(Position, &'static str)>,
}

impl Diagnostics {
    pub fn forgive(&mut self, at: Position, what: &'static str) {
        if self.forgiven.iter().all(|&(_, known)| known != what) {
            self.forgiven.push((at, what));
        }
    }

    pub fn warn(&mut self, at: Position, problem: Problem) {
        if self.warnings.len() < MAX_WARNINGS {
            self.warnings.push(Located { at, problem });
        }
    }
}

impl Problem {
    pub const TOO_DEEP: Self = Self::Limit("levels of nesting", MAX_NESTING as usize);

    #[cold]
    pub fn at<T>(self, at: Position) -> Result<T> {
        Err(Box::new(Located { at, problem: self }))
    }
}

/// Fails with a [`Problem`] at a position, unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $at:expr, $($problem:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return $crate::problem::Problem::$($problem)+.at($at);
        }
    };
}
pub(crate) use ensure;

#[derive(Debug, Error)]
pub enum Problem {
    #[error("the shader exceeds the limit of {1} {0}")]
    Limit(&'static str, usize),
    #[error("there is not enough memory to compile the shader")]
    OutOfMemory,
    #[error("syntax error: expected {what}, found {found}")]
    Expected { what: String, found: String },
    #[error("unterminated {0}")]
    Unterminated(&'static str),
    #[error("{feature} {advice}")]
    Missing { feature: &'static str, advice: String },
    #[error("`{name}' {advice}")]
    Unavailable { name: Name, advice: String },
    #[error("`{0}' cannot be used in a {1} shader")]
    WrongStage(Name, Stage),

    // The preprocessor.
    #[error("#version must come before everything but comments and white space")]
    LateVersion,
    #[error("GLSL version {0} is not supported; this context has {1}")]
    UnsupportedVersion(Name, String),
    #[error("a core-profile context cannot compile the compatibility profile")]
    CoreContext,
    #[error("extension `{0}' is not supported")]
    UnsupportedExtension(Name),
    #[error("in GLSL ES 3.00 and later, #extension must come before any code")]
    LateExtension,
    #[error("no named string is at `{0}'")]
    NoNamedString(String),
    #[error(transparent)]
    Undecodable(Undecodable),
    #[error("GLSL ES has no `##' operator")]
    PasteInEs,
    #[error("#error {0}")]
    ErrorDirective(String),
    #[error("#{0} has no open #if before it")]
    WithoutIf(String),
    #[error("macro `{0}' is already defined differently")]
    MacroRedefined(Name),
    #[error("`{name}' takes {wanted} arguments, but is given {given}")]
    ArgumentCount { name: Name, wanted: usize, given: usize },
    #[error("`##' cannot start or end a macro")]
    PasteAtEnd,
    #[error("`##' gives `{0}', which is not one token")]
    BadPaste(String),
    #[error("GLSL's macros have no `#' operator")]
    Stringification,
    #[error("division by zero")]
    DivisionByZero,

    // Names.
    #[error("`{0}' is undeclared")]
    Undeclared(Name),
    #[error("`{0}' is already declared")]
    Redeclared(Name),
    #[error("the name `{0}' is reserved")]
    ReservedName(Name),
    #[error("`{0}' is not a {1}")]
    NotA(Name, &'static str),
    #[error("`{0}' has no member `{1}'")]
    NoMember(Name, Name),
    #[error("`{0}' must be redeclared before its first use")]
    RedeclaredAfterUse(Name),
    #[error("this does not match the earlier declaration of `{0}' in its {1}")]
    Mismatch(Name, &'static str),

    // Declarations.
    #[error("`{0}' is out of order; this version has invariant, interpolation, centroid, storage, precision")]
    QualifierOrder(&'static str),
    #[error("`{0}' cannot be used together with `{1}'")]
    QualifierClash(&'static str, &'static str),
    #[error("`{0}' needs {1}")]
    Needs(&'static str, &'static str),
    #[error("`{0}' cannot qualify {1}")]
    Qualifier(&'static str, &'static str),
    #[error("unknown layout qualifier `{0}'")]
    UnknownLayout(Name),
    #[error("`{name}' must be from {least} to {most}")]
    LayoutRange { name: &'static str, least: u32, most: u32 },
    #[error("`{0}' must be a multiple of {1} here")]
    Misaligned(&'static str, u32),
    #[error("`align' must be a power of two")]
    AlignNotPowerOfTwo,
    #[error("the {0} of `{1}' overlaps what is declared before it")]
    Overlap(&'static str, Name),
    #[error("`{0}' does not fit in a location from component {1}")]
    ComponentOverflow(Type, u32),
    #[error("in a block without a `location', either every member has one or none does")]
    MemberLocations,
    #[error("the format `{0}' does not suit `{1}'")]
    WrongFormat(&'static str, Type),
    #[error("{0} must be at global scope")]
    NotGlobal(&'static str),
    #[error("{0} cannot have type `{1}'")]
    BadType(&'static str, Type),
    #[error("{0} that holds {1} must be `flat'")]
    NotFlat(&'static str, &'static str),
    #[error("`{0}' has an element for each vertex in a {1} shader, so it must be an array")]
    NotPerVertex(Name, Stage),
    #[error("the arrays over vertices here have {0} elements, not {1}")]
    VertexCount(u32, u32),
    #[error("GLSL ES has no default precision for `{0}' here; add one, such as `precision mediump {0};'")]
    NoPrecision(Type),
    #[error("the size of an array must be greater than zero")]
    ArraySize,
    #[error("{0} needs an array with a declared size")]
    Unsized(&'static str),
    #[error("`{0}' needs {1} elements, since a constant index has used that many")]
    SizeTooSmall(Name, u32),
    #[error("a structure cannot be defined inside {0}")]
    EmbeddedStruct(&'static str),
    #[error("the constant `{0}' needs an initialiser")]
    NoInitializer(Name),
    #[error("{0} cannot have an initialiser")]
    Initialized(&'static str),
    #[error("`main' must take no parameters and return `void'")]
    MainSignature,
    #[error("`{0}' must return a value, but has no `return'")]
    NoReturn(Name),
    #[error("each parameter needs a name in the definition of `{0}'")]
    UnnamedParameter(Name),
    #[error("GLSL ES 3.00 does not let a shader declare the built-in function `{0}'")]
    BuiltinOverloaded(Name),
    #[error("`{0}' calls itself, directly or through others")]
    Recursion(String),

    // Expressions and statements.
    #[error("`{0}' is not a valid number")]
    BadNumber(Name),
    #[error("`{0}' does not fit in its type")]
    NumberTooLarge(Name),
    #[error("{what} must have type `{wanted}', not `{found}'")]
    WrongType { what: &'static str, wanted: Type, found: Type },
    #[error("{0} must be a scalar integer, not `{1}'")]
    NotInteger(&'static str, Type),
    #[error("{0} must be a constant expression")]
    NotConstant(&'static str),
    #[error("`{0}' cannot be applied to `{1}'")]
    Operand(&'static str, Type),
    #[error("`{0}' cannot be applied to `{1}' and `{2}'")]
    Operands(&'static str, Type, Type),
    #[error("`{0}' is read-only")]
    ReadOnly(Name),
    #[error("`{0}' is `writeonly', but is read")]
    WriteOnly(Name),
    #[error("passing `{0}' would drop its qualifier `{1}'")]
    DropsQualifier(Name, &'static str),
    #[error("{0} must be {1}")]
    MustBe(&'static str, &'static str),
    #[error("only a variable or a part of one can be assigned")]
    NotAssignable,
    #[error("a swizzle that repeats a component cannot be assigned")]
    RepeatedComponent,
    #[error("index {0} is outside the range 0 to {1}")]
    IndexRange(i64, u32),
    #[error("texel offset {0} is out of range, and is clamped")]
    OffsetRange(i32),
    #[error("the constructor of `{0}' has too {1} arguments")]
    ConstructorArguments(Type, &'static str),
    #[error("a matrix must be the only argument when it constructs a matrix")]
    MatrixAmongArguments,
    #[error("no function matches `{call}'{candidates}")]
    NoOverload { call: String, candidates: String },
    #[error("more than one function matches `{0}'")]
    Ambiguous(String),
    #[error("`{0}' must be inside {1}")]
    Misplaced(&'static str, &'static str),
    #[error("this `switch' already has that label")]
    RepeatedLabel,
    #[error("a shader cannot write both `{0}' and `{1}'")]
    ConflictingOutputs(Name, Name),
}
