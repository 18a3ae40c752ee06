//! The tests of the C ABI. Each other file in this folder, and each folder with a `mod.rs`, is a module.

include!(concat!(env!("OUT_DIR"), "/modules.rs"));
