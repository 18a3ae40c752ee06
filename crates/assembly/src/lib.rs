//! The assembly languages of ARB_vertex_program and ARB_fragment_program.
//!
//! A program is checked here and translated to GLSL for the compatibility profile, whose built-in uniforms already
//! follow nearly all the state that a program can name. The rest arrives in three uniform arrays, at fixed locations.
#![forbid(unsafe_code)]

mod binding;
mod declaration;
mod instruction;
mod lexer;
mod opcode;
mod parser;
mod shader;
mod state;
#[cfg(test)]
mod tests;

/// The limits that `glGetProgramivARB` and `glGet` report.
pub mod limits {
    pub const INSTRUCTIONS: u32 = 16384;
    pub const TEMPORARIES: u32 = 256;
    pub const PARAMETERS: u32 = 4096;
    /// Of the environment, and of each program.
    pub const BANK_PARAMETERS: u32 = 1024;
    pub const ATTRIBUTES: u32 = 16;
    pub const ADDRESS_REGISTERS: u32 = 1;
    pub const PROGRAM_MATRICES: u32 = 8;
    pub(crate) const TEXTURE_COORDINATES: u32 = 8;
    pub(crate) const TEXTURE_IMAGE_UNITS: u32 = 32;
    pub(crate) const LIGHTS: u32 = 8;
    pub(crate) const CLIP_PLANES: u32 = 8;
    pub(crate) const DRAW_BUFFERS: u32 = 8;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Vertex,
    Fragment,
}

/// The uniform arrays of a translated program. Each has only the elements up to the last that is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bank {
    /// `program.env`, a `vec4` each.
    Environment,
    /// `program.local`, a `vec4` each.
    Local,
    /// `state.matrix.program`, a `mat4` each.
    Matrices,
}

impl Bank {
    const ALL: [Self; 3] = [Self::Environment, Self::Local, Self::Matrices];

    /// The uniform location of its first element.
    pub fn location(self) -> u32 {
        self as u32 * limits::BANK_PARAMETERS
    }

    fn name(self) -> &'static str {
        ["environment", "local", "matrices"][self as usize]
    }
}

/// What a program uses, as `glGetProgramivARB` reports it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    pub instructions: u32,
    pub texture_instructions: u32,
    pub temporaries: u32,
    pub parameters: u32,
    pub attributes: u32,
    pub address_registers: u32,
}

#[derive(Debug)]
pub struct Translation {
    pub glsl: String,
    pub usage: Usage,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Error {
    /// The byte at which the program stops being valid.
    pub position: usize,
    pub message: String,
}

type Result<T> = std::result::Result<T, Error>;

pub fn translate(target: Target, text: &[u8]) -> Result<Translation> {
    parser::Parser::new(target, text)?.program()
}
