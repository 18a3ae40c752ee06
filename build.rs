//! Generates the `gl*` exports and constants from the Khronos registry and the tables in `src/abi/api`.

#[path = "build/constants.rs"]
mod constants;
#[path = "build/es.rs"]
mod es;
#[path = "build/exports.rs"]
mod exports;
#[path = "build/objects.rs"]
mod objects;
#[path = "build/offered.rs"]
mod offered;
#[path = "build/table.rs"]
mod table;

use registry::Registry;
use std::path::PathBuf;
use std::{env, fs};

const TABLES: &str = "src/abi/api";

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed={TABLES}");
    // Clients dlclose the library and keep its function pointers; workers outlive that too.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete,-Bsymbolic,-soname,libtilegl.so");

    let registry = Registry::gl();
    let offered = offered::Offered::new(&registry);
    let dependent = fs::read_to_string(format!("{TABLES}/dependent.txt"))?;
    let unregistered = fs::read_to_string(format!("{TABLES}/unregistered.txt"))?;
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
    fs::write(out.join("constants.rs"), constants::generate(&registry, &offered))?;
    fs::write(out.join("glx.rs"), Registry::glx().signed_rust_constants())?;
    fs::write(out.join("egl.rs"), Registry::egl().signed_rust_constants())?;
    let (exports, implemented) = exports::generate(&registry, &offered, &rows, &es_rules, &dependent);
    fs::write(out.join("absent.rs"), exports::generate_absent(&registry, &unregistered, &implemented))?;
    fs::write(out.join("exports.rs"), exports)
}
