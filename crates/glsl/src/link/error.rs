//! Why a program does not link.

use crate::shader::LENIENCY_NOTE;
use crate::source::Position;
use crate::{Name, Shader, Stage, Type};

/// The info log of a failed link.
pub struct Error(pub String);

pub type Result<T> = std::result::Result<T, Error>;

/// Where something is declared.
pub type Site<'a> = (&'a Shader, Position);

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("a GLSL ES shader can be linked only with shaders of its own version")]
    MixedLanguages,
    #[error("a {0} shader needs a {1} shader, unless the program is separable")]
    MissingStage(Stage, Stage),
    #[error("a compute shader cannot be linked with a shader of another stage")]
    ComputeWithOthers,
    #[error("the {0} shader has no `main'")]
    NoMain(Stage),
    #[error("`{0}' is called but never defined")]
    Undefined(String),
    #[error("`{0}' is defined twice")]
    DefinedTwice(String),
    #[error("`{0}' calls itself, directly or through others")]
    Recursion(String),
    #[error("the {stage} shader exceeds the limit of {most} {what}")]
    StageLimit { stage: Stage, what: &'static str, most: u64 },
    #[error("the program exceeds the limit of {1} {0}")]
    Limit(&'static str, u32),
    #[error("there is not enough memory to generate the {0} shader's code")]
    OutOfMemory(Stage),
    #[error("`{0}' is declared both as `{1}' and as `{2}'")]
    Types(Name, Type, Type),
    #[error("the declarations of `{0}' differ in their {1}")]
    Mismatch(Name, &'static str),
    #[error("`{0}' has {1} elements, but element {2} is used")]
    TooShort(Name, u32, u32),
    #[error("`{0}' needs a declared size")]
    NoLength(Name),
    #[error(
        "the shaders of a separable program must redeclare gl_PerVertex to pass its members to the {0} shader"
    )]
    ImplicitPerVertex(Stage),
    #[error("`{0}' has {1} elements, but there are {2} vertices")]
    VertexCount(Name, u32, u32),
    #[error("the {0} shader does not declare its {1}")]
    NoLayout(Stage, &'static str),
    #[error("a geometry shader that uses a vertex stream other than 0 must output points")]
    StreamsWithoutPoints,
    #[error("the fragment shader reads `{0}', which is not in vertex stream 0")]
    NotRasterized(Name),
    #[error("no function has the subroutine type `{0}'")]
    NoSubroutine(Name),
    #[error("`{0}' has an index that another subroutine has")]
    SubroutineIndex(Name),
    #[error("`{0}' needs a binding past the last of the {1} that there are")]
    Binding(Name, u32),
    #[error("`{0}' overlaps another {1} in its buffer")]
    BufferOverlap(Name, &'static str),
    #[error("`{0}' shares a location with `{1}', but they differ in their {2}")]
    Aliasing(Name, Name, &'static str),
    #[error("the vertex shader does not write `gl_Position'")]
    NoPosition,
    #[error("the {0} shader writes both `{1}' and `{2}'")]
    ConflictingOutputs(Stage, Name, Name),
    #[error("the {consumer} shader reads `{name}', which the {producer} shader does not {verb}")]
    Unsupplied { name: Name, producer: Stage, consumer: Stage, verb: &'static str },
    #[error("`{0}' does not fit in the {1} locations that there are")]
    NoRoom(Name, u32),
    #[error("`{0}' has a location that another {1} has")]
    Overlap(Name, &'static str),
    #[error(
        "transform feedback needs a vertex, tessellation evaluation or geometry shader before the rasteriser"
    )]
    FeedbackWithoutShader,
    #[error("transform feedback names `{0}', which is not an output of the {1} shader")]
    NotAnOutput(String, Stage),
    #[error("transform feedback names `{0}' more than once")]
    CapturedTwice(String),
    #[error("transform feedback names `{0}', which needs GL_INTERLEAVED_ATTRIBS")]
    NotInterleaved(String),
    #[error("transform feedback buffer {0} captures from more than one vertex stream")]
    MixedStreams(u32),
    #[error("the xfb_stride of buffer {0}, {1}, {2}")]
    Stride(u32, u32, &'static str),
}

impl Fault {
    pub fn fail<T>(self) -> Result<T> {
        self.at(&[])
    }

    /// Fails as [`Self::at`] does, unless `shader` was compiled with leniency.
    pub fn unless_lenient(self, shader: &Shader, sites: &[Site]) -> Result<()> {
        if shader.lenient {
            return Ok(());
        }
        self.at(sites).map_err(|Error(log)| Error(format!("{log}{LENIENCY_NOTE}\n")))
    }

    /// Fails, quoting each declaration involved.
    #[cold]
    pub fn at<T>(self, sites: &[Site]) -> Result<T> {
        let mut log = format!("error: {self}\n");
        for &(shader, at) in sites {
            shader.source.report(
                &mut log,
                at,
                "note",
                &format_args!("see this in the {} shader", shader.stage),
            );
        }
        Err(Error(log))
    }
}

pub fn check_limit(
    stage: Stage,
    what: &'static str,
    used: impl Into<u64>,
    most: impl Into<u64>,
) -> Result<()> {
    let most = most.into();
    if used.into() > most { Fault::StageLimit { stage, what, most }.fail() } else { Ok(()) }
}
