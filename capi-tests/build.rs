//! Generates the tests' OpenGL bindings and EGL constants.

#[path = "build/bindings.rs"]
mod bindings;

use registry::Registry;
use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("gl.rs"), bindings::generate(&Registry::gl()))?;
    fs::write(out.join("egl.rs"), Registry::egl().signed_rust_constants())
}
