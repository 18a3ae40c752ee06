//! What the driver's file offers to the loader, and asks of it.

use crate::generator::api::{Api, es_registries, gl_registry};
use crate::generator::registry::Registry;
use crate::run;
use harness::driver::{self, OSMesaGetProcAddress};
use harness::*;
use std::collections::BTreeSet;
use std::ffi::CString;
use std::process::Command;

const C_RUNTIME: [&str; 6] = ["libc.so", "libm.so", "libdl.so", "libpthread.so", "libgcc_s.so", "ld-linux"];
/// The room that glibc keeps for libraries that are opened late and use initial-exec TLS is over twice this.
const STATIC_TLS_BYTES: u64 = 512;

fn exports() -> BTreeSet<String> {
    let listing =
        run(Command::new("nm").args(["--dynamic", "--defined-only", "--format=posix"]).arg(driver::path()));
    listing.lines().filter_map(|line| line.split(' ').next()).map(String::from).collect()
}

fn elf(part: &str) -> String {
    run(Command::new("readelf").args(["--wide", part]).arg(driver::path()))
}

fn commands(registry: &Registry) -> BTreeSet<String> {
    registry.in_scope.iter().filter(|name| registry.commands.contains_key(*name)).cloned().collect()
}

#[track_caller]
fn assert_exported(names: &BTreeSet<String>) {
    let exports = exports();
    let missing: Vec<_> = names.difference(&exports).collect();
    assert!(missing.is_empty(), "not exported: {missing:?}");
}

#[test]
fn all_of_opengl_3_3_is_exported() {
    let required = commands(&Registry::parse(khronos_api::GL_XML, ""));
    assert_eq!(required.len(), 724);
    assert_exported(&required);
}

#[test]
fn all_of_opengl_es_is_exported() {
    let required = Registry::parse_es(khronos_api::GL_XML, "").each_ref().map(commands);
    assert_eq!(required.each_ref().map(BTreeSet::len), [144, 142, 246]);
    es_registries().iter().map(commands).chain(required).for_each(|names| assert_exported(&names));
}

#[test]
fn the_functions_of_each_advertised_extension_are_exported() {
    let _context = Setup::new(1, 1).create();
    let advertised = get_string(GL_EXTENSIONS).replace(' ', "\n");
    assert!(advertised.contains("GL_ARB_framebuffer_object"));
    assert_exported(&commands(&Registry::parse(khronos_api::GL_XML, &advertised)));
    let of_window_systems = include_str!("../../../../src/winsys/extensions.txt");
    for xml in [khronos_api::GLX_XML, khronos_api::EGL_XML] {
        assert_exported(&commands(&Registry::parse(xml, of_window_systems)));
    }
}

#[test]
fn the_exports_are_the_functions_that_the_headers_declare() {
    let mut declared = commands(&gl_registry());
    for api in ["gles1", "gles2", "gles3", "glx", "egl", "osmesa", "tilegl"] {
        declared.extend(Api::named(api).function_names().map(String::from));
    }
    let exports = exports();
    assert_eq!(exports.symmetric_difference(&declared).collect::<Vec<_>>(), [""; 0]);
    assert!(
        exports
            .iter()
            .all(|name| ["gl", "egl", "OSMesa", "tilegl"].iter().any(|prefix| name.starts_with(prefix)))
    );
}

#[test]
fn get_proc_address_finds_each_export_and_nothing_else() {
    for name in exports().into_iter().map(|name| CString::new(name).unwrap()) {
        assert_eq!(OSMesaGetProcAddress(name.as_ptr()), driver::symbol(&name), "{name:?}");
    }
    assert!(
        [c"glDispatchCompute", c"glBegi", c""]
            .iter()
            .all(|name| OSMesaGetProcAddress(name.as_ptr()).is_null())
    );
}

#[test]
fn only_the_c_runtime_is_needed() {
    let dynamic = elf("--dynamic");
    let needed: Vec<_> = dynamic.lines().filter(|line| line.contains("(NEEDED)")).collect();
    assert!(!needed.is_empty());
    assert!(
        needed.iter().all(|line| C_RUNTIME.iter().any(|name| line.contains(&format!("[{name}")))),
        "{needed:?}"
    );
    assert!(dynamic.contains("NODELETE"));
}

#[test]
fn the_thread_locals_fit_in_static_tls() {
    let segments = elf("--segments");
    let tls = segments.lines().find(|line| line.trim_start().starts_with("TLS")).expect("a TLS segment");
    let size = tls.split_whitespace().nth(5).and_then(|size| u64::from_str_radix(&size[2..], 16).ok());
    assert!(size.is_some_and(|size| size <= STATIC_TLS_BYTES), "{tls}");
}
