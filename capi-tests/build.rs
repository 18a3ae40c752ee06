//! Generates the tests' OpenGL bindings and EGL constants.

#[path = "build/bindings.rs"]
mod bindings;
#[allow(dead_code, reason = "the driver's generator calls the rest")]
#[path = "../build/constants.rs"]
mod constants;
#[allow(dead_code, reason = "the driver's generator reads the rest")]
#[path = "../build/registry.rs"]
mod registry;

use std::path::PathBuf;
use std::{env, fs, io};

const EXTENSIONS: &str = "../src/gl/state/extensions.txt";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={EXTENSIONS}");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let registry = registry::Registry::parse(khronos_api::GL_XML, &fs::read_to_string(EXTENSIONS)?);
    fs::write(out.join("gl.rs"), bindings::generate(&registry))?;
    let egl = registry::Registry::parse(khronos_api::EGL_XML, "");
    fs::write(out.join("egl.rs"), constants::generate_signed(&egl))
}
