//! What the driver's file offers to the loader, and asks of it.

use crate::generator::api::{Api, GL, window_system_scope};
use crate::run;
use harness::driver::{self, OSMesaGetProcAddress};
use harness::*;
use registry::{Registry, Scope};
use std::collections::BTreeSet;
use std::ffi::CString;
use std::process::Command;

const C_RUNTIME: [&str; 6] = ["libc.so", "libm.so", "libdl.so", "libpthread.so", "libgcc_s.so", "ld-linux"];
/// What libglvnd looks for in a vendor, and in its own libraries that the driver may stand in for.
const LIBGLVND_NAMES: [&str; 5] =
    ["__egl_Main", "__glx_Main", "__glDispatchInit", "__glXGLLoadGLXFunction", "__GLXGL_CORE_FUNCTIONS"];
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

fn commands(registry: &Registry, scope: &Scope) -> BTreeSet<String> {
    registry.commands_in(scope).into_iter().cloned().collect()
}

fn is_found_by_name(name: &str) -> bool {
    !OSMesaGetProcAddress(CString::new(name).unwrap().as_ptr()).is_null()
}

/// Exported, and not merely as a function that refuses.
#[track_caller]
fn assert_implemented(names: &BTreeSet<String>) {
    let exports = exports();
    let missing: Vec<_> =
        names.iter().filter(|name| !exports.contains(*name) || !is_found_by_name(name)).collect();
    assert!(missing.is_empty(), "not implemented: {missing:?}");
}

#[test]
fn every_version_has_all_its_functions() {
    let versions = [
        ("gl", "3.3", 724),
        ("gl", "4.6", 1048),
        ("gles1", "1.1", 144),
        ("gles2", "2.0", 142),
        ("gles2", "3.0", 246),
        ("gles2", "3.2", 358),
    ];
    for (api, version, count) in versions {
        let required = commands(&GL, &GL.scope(api, version, &[]));
        assert_eq!(required.len(), count, "{api} {version}");
        assert_implemented(&required);
    }
}

#[test]
fn the_functions_of_each_advertised_extension_are_implemented() {
    let _context = Setup::new(1, 1).create();
    let advertised = get_string(GL_EXTENSIONS);
    assert!(advertised.contains("GL_ARB_framebuffer_object"));
    assert_implemented(&commands(&GL, &GL.scope("gl", "1.0", &Vec::from_iter(advertised.split(' ')))));
    for (api, registry) in [("glx", Registry::glx()), ("egl", Registry::egl())] {
        assert_implemented(&commands(&registry, &window_system_scope(&registry, api)));
    }
}

#[test]
fn every_function_of_the_registry_can_be_linked_and_only_api_names_can() {
    let exports = exports();
    assert_eq!(GL.commands.keys().find(|name| !exports.contains(*name)), None);
    let is_api_name =
        |name: &str| ["gl", "egl", "OSMesa", "tilegl"].iter().any(|prefix| name.starts_with(prefix));
    assert_eq!(
        BTreeSet::from_iter(exports.iter().map(String::as_str).filter(|name| !is_api_name(name))),
        LIBGLVND_NAMES.into()
    );
}

#[test]
fn get_proc_address_finds_the_functions_that_the_headers_declare_and_nothing_else() {
    let mut declared = BTreeSet::new();
    for api in
        ["gl", "glext", "gles1", "gles2", "gles3", "gles31", "gles32", "glx", "egl", "osmesa", "tilegl"]
    {
        declared.extend(Api::named(api).function_names().map(String::from));
    }
    let found = BTreeSet::from_iter(exports().into_iter().filter(|name| is_found_by_name(name)));
    assert_eq!(found.symmetric_difference(&declared).collect::<Vec<_>>(), [""; 0]);
    // Loaders get their own glXGetCurrentDisplay, for the sake of GLEW.
    for name in found
        .into_iter()
        .filter(|name| name != "glXGetCurrentDisplay")
        .map(|name| CString::new(name).unwrap())
    {
        assert_eq!(OSMesaGetProcAddress(name.as_ptr()), driver::symbol(&name), "{name:?}");
    }
    assert!(!["glGenFencesNV", "glXWaitForMscOML", "glBegi", ""].into_iter().any(is_found_by_name));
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
