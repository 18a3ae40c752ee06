//! Generators of machine code: each turns a key, the state that selects instructions, into a routine.

pub mod attributes;
pub mod limits;
pub mod modes;
pub mod sampling;
pub mod slot;
pub mod stage;
pub mod texel;
