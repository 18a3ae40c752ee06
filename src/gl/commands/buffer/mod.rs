//! Buffer objects: their names, contents and mappings.

pub mod binding;
pub mod data;
pub mod mapping;
