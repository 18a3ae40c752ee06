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
const ES_EXTENSIONS: &str = "../src/gl/es/extensions.txt";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={EXTENSIONS}");
    println!("cargo::rerun-if-changed={ES_EXTENSIONS}");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let mut registry = registry::Registry::parse(khronos_api::GL_XML, &fs::read_to_string(EXTENSIONS)?);
    let es = registry::Registry::parse_es(khronos_api::GL_XML, &fs::read_to_string(ES_EXTENSIONS)?);
    registry.in_scope.extend(es.into_iter().flat_map(|version| version.in_scope));
    fs::write(out.join("gl.rs"), bindings::generate(&registry))?;
    let egl = registry::Registry::parse(khronos_api::EGL_XML, "");
    fs::write(out.join("egl.rs"), constants::generate_signed(&egl))
}
