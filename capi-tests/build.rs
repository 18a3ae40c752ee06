//! Generates the tests' OpenGL bindings, and the list of the modules in `tests/api`.

#[path = "build/bindings.rs"]
mod bindings;
#[allow(dead_code, reason = "the driver's generator calls the rest")]
#[path = "../build/constants.rs"]
mod constants;
#[allow(dead_code, reason = "the driver's generator reads the rest")]
#[path = "../build/registry.rs"]
mod registry;

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const EXTENSIONS: &str = "../src/gl/state/extensions.txt";
const TESTS: &str = "tests/api";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={EXTENSIONS}");
    println!("cargo::rerun-if-changed={TESTS}");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let registry = registry::Registry::parse(khronos_api::GL_XML, &fs::read_to_string(EXTENSIONS)?);
    fs::write(out.join("gl.rs"), bindings::generate(&registry))?;
    fs::write(
        out.join("egl.rs"),
        constants::generate_signed(&registry::Registry::parse(khronos_api::EGL_XML, "")),
    )?;
    fs::write(out.join("modules.rs"), modules(&fs::canonicalize(TESTS)?)?)
}

fn modules(folder: &Path) -> io::Result<String> {
    let mut out = String::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let source = if path.is_dir() { path.join("mod.rs") } else { path };
        if name != "main" && source.is_file() && source.extension().is_some_and(|extension| extension == "rs")
        {
            out += &format!("#[path = {source:?}]\nmod {name};\n");
        }
    }
    Ok(out)
}
