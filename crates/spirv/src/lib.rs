//! SPIR-V shaders (ARB_gl_spirv).
//!
//! A module is written out as GLSL, and the GLSL compiler makes its tree. So one checker stands between any module and
//! the code generator, and this crate need only refuse what it cannot write down. Names in a module are ignored: the
//! GLSL's names come from locations, bindings and types, so that stages agree on them.
#![forbid(unsafe_code)]

mod control;
mod expression;
mod extended;
mod globals;
mod image;
mod interface;
mod layout;
mod memory;
mod module;
mod statement;
mod translator;
mod types;

pub use module::Module;
pub use spirv::ExecutionModel;

#[derive(Debug, PartialEq, Eq)]
pub enum Error {
    NoSuchEntryPoint,
    /// A specialization constant that the module lacks.
    NoSuchConstant(u32),
    /// The module is malformed, or uses what OpenGL does not have.
    Invalid(String),
}

type Result<T> = std::result::Result<T, Error>;

macro_rules! invalid {
    ($($message:tt)+) => { $crate::Error::Invalid(format!($($message)+)) };
}
use invalid;

/// Which shader to make of a module.
pub struct Specialization<'a> {
    pub model: ExecutionModel,
    pub entry_point: &'a [u8],
    /// Each constant's id and bits.
    pub constants: &'a [(u32, u32)],
}

impl Module {
    pub fn to_glsl(&self, specialization: &Specialization) -> Result<String> {
        translator::Translator::new(self, specialization)?.shader()
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::NoSuchEntryPoint => {
                f.write_str("the module has no entry point of that name for this stage")
            }
            Self::NoSuchConstant(id) => write!(f, "the module has no specialization constant {id}"),
            Self::Invalid(reason) => write!(f, "the module is not valid: {reason}"),
        }
    }
}
