//! Buffer objects: their names, bindings, contents and mappings.

pub mod binding;
pub mod data;
pub mod find;
pub mod mapping;
pub mod object;
