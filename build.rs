//! Generates the `gl*` exports and constants from the Khronos registry and the tables in `src/abi/api`.

#[path = "build/constants.rs"]
mod constants;
#[path = "build/es.rs"]
mod es;
#[path = "build/exports.rs"]
mod exports;
#[path = "build/registry.rs"]
mod registry;
#[path = "build/table.rs"]
mod table;

use std::path::PathBuf;
use std::{env, fs};

const TABLES: &str = "src/abi/api";
const EXTENSIONS: &str = "src/gl/state/extensions.txt";
const ES_EXTENSIONS: &str = "src/gl/es/extensions.txt";

fn main() -> std::io::Result<()> {
    for input in [TABLES, EXTENSIONS, ES_EXTENSIONS] {
        println!("cargo::rerun-if-changed={input}");
    }
    // Clients dlclose the library and keep its function pointers; workers outlive that too.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete,-Bsymbolic,-soname,libGL.so.1");

    let registry = registry::Registry::parse(khronos_api::GL_XML, &fs::read_to_string(EXTENSIONS)?);
    let es = registry::Registry::parse_es(khronos_api::GL_XML, &fs::read_to_string(ES_EXTENSIONS)?);
    let es_rules = table::parse_es_rules(&fs::read_to_string(format!("{TABLES}/es.rules"))?);

    let mut tables: Vec<PathBuf> =
        fs::read_dir(TABLES)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<_>>()?;
    tables.retain(|path| path.extension().is_some_and(|extension| extension == "api"));
    tables.sort();
    let mut rows = Vec::new();
    for path in tables {
        rows.extend(table::parse(&fs::read_to_string(path)?));
    }

    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("constants.rs"), constants::generate(&registry, &es))?;
    for (file, xml) in [("glx.rs", khronos_api::GLX_XML), ("egl.rs", khronos_api::EGL_XML)] {
        fs::write(out.join(file), constants::generate_signed(&registry::Registry::parse(xml, "")))?;
    }
    fs::write(out.join("exports.rs"), exports::generate(&registry, &es, &rows, &es_rules))
}
