//! The calls that change a vertex array object, or query one by name.

pub mod binding;
pub mod find;
pub mod pointer;
pub mod query;
