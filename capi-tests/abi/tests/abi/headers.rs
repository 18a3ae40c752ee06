//! The Rust declarations against C headers: tilegl's own, or those in `$TILEGL_HEADERS`.

use crate::generator::{self, api::Api};
use crate::run;
use harness::driver::{dist, project};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// Khronos's headers leave out the functions of extensions unless these are defined.
const PROTOTYPES: [&str; 3] = ["-DGL_GLEXT_PROTOTYPES", "-DGLX_GLXEXT_PROTOTYPES", "-DEGL_EGLEXT_PROTOTYPES"];
const XLIB_TYPES: &str = "pub enum Display {} pub enum XVisualInfo {} pub type XID = c_ulong;";

fn system_headers() -> Option<PathBuf> {
    env::var_os("TILEGL_HEADERS").map(PathBuf::from)
}

fn compiler(headers: &Path) -> Command {
    let mut cc = Command::new(env::var_os("CC").unwrap_or("cc".into()));
    cc.args(["-Wall", "-Werror", "-Wno-array-parameter"]).args(PROTOTYPES).arg("-I").arg(headers);
    cc
}

/// ctest compares constants, the layout of types and where functions link to. It does not compare
/// signatures, so the C file declares every type and function again, which is an error if they differ.
fn check(apis: &[&str], includes: &[&str]) {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str| folder.path().join(name);
    let parts: Vec<Api> = apis.iter().map(|name| Api::named(name)).collect();
    let repeated: String =
        parts.iter().map(|api| api.types.clone() + &api.extern_block() + &api.pointer_types()).collect();
    let checked: String =
        parts.iter().map(|api| api.types.clone() + &api.constants + &api.extern_block()).collect();
    let gl_types = if apis.contains(&"gl") { String::new() } else { Api::named("gl").types };
    let prelude = format!("use std::ffi::*;\n{}", format!("{XLIB_TYPES}{gl_types}").replace("pub ", ""));
    fs::write(file("api.rs"), prelude + &checked).unwrap();

    let version = run(Command::new("rustc").arg("-vV"));
    let mut ctest = ctest::TestGenerator::new();
    ctest
        .target(version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap())
        .out_dir(folder.path());
    ctest
        .skip_private(true)
        .skip_struct(|_| true)
        .skip_roundtrip(|_| true)
        .skip_alias(|alias| alias.ident() == "GLvoid");
    ctest
        .skip_c_enum(|_| true)
        .skip_signededness(|name| name.contains("proc") || name.contains("PROC") || name.contains("Func"));
    for include in includes {
        ctest.header(include);
    }
    ctest.generate_files(file("api.rs"), "checks.rs").unwrap();
    // Mesa and freeglut spell "any function" with `()`, which is compatible with `(void)` but not the same.
    let is_any_function = |line: &&str| line.contains("(*OSMESAproc)") || line.contains("(*GLUTproc)");
    let repeated = generator::to_c(&repeated)
        .lines()
        .filter(|line| !is_any_function(line))
        .collect::<Vec<_>>()
        .join("\n");
    fs::write(file("checks.c"), fs::read_to_string(file("checks.c")).unwrap() + &repeated).unwrap();
    fs::write(file("main.rs"), "include!(\"api.rs\"); include!(\"checks.rs\");").unwrap();

    let headers = system_headers().unwrap_or(project().join("include"));
    run(compiler(&headers).args(["-fPIC", "-c", "checks.c"]).current_dir(&folder));
    let libraries = [dist().join("lib/tilegl"), dist().join("lib/tilegl/headless")];
    let mut rustc = Command::new("rustc");
    rustc.args(["--edition=2021", "-Awarnings", "main.rs", "-Clink-args=checks.o -lGL -lglut"]);
    run(rustc.arg("-L").arg(&libraries[0]).arg("-L").arg(&libraries[1]).current_dir(&folder));
    let report = run(Command::new(file("main")).env("LD_LIBRARY_PATH", env::join_paths(libraries).unwrap()));
    assert!(report.contains("PASSED"), "{report}");
}

#[test]
fn opengl() {
    check(&["gl", "glext"], &["GL/gl.h", "GL/glext.h"]);
}

/// Declaring a function again is an error if its signature differs.
#[test]
fn opengl_es() {
    let headers = system_headers().unwrap_or(project().join("include"));
    let versions = [
        ("gles1", ["GLES/gl.h", "GLES/glext.h"]),
        ("gles2", ["GLES2/gl2.h", "GLES2/gl2ext.h"]),
        ("gles3", ["GLES3/gl3.h", "GLES2/gl2ext.h"]),
    ];
    for (api, includes) in versions {
        let source = tempfile::Builder::new().suffix(".c").tempfile().unwrap();
        let declarations = generator::to_c(&Api::named(api).extern_block());
        fs::write(&source, declarations.replace("GLDEBUGPROC ", "GLDEBUGPROCKHR ")).unwrap();
        let includes = includes.into_iter().flat_map(|header| ["-include", header]);
        run(compiler(&headers).arg("-fsyntax-only").args(includes).arg(source.path()));
    }
}

#[test]
fn osmesa() {
    check(&["osmesa"], &["GL/osmesa.h"]);
}

#[test]
fn glut() {
    check(&["glut"], &["GL/freeglut.h"]);
}

/// GLX needs Xlib's headers, which come with the system's.
#[test]
fn egl_and_glx() {
    match system_headers() {
        Some(_) => check(&["egl", "glx"], &["EGL/egl.h", "EGL/eglext.h", "GL/glx.h", "GL/glxext.h"]),
        None => check(&["egl", "tilegl"], &["EGL/egl.h", "EGL/eglext.h", "tilegl.h"]),
    }
}

#[test]
fn the_headers_are_fresh() {
    let is_stale = |(name, text): &(&str, String)| {
        fs::read_to_string(project().join("include").join(name)).ok().as_ref() != Some(text)
    };
    let stale: Vec<_> = generator::headers().filter(is_stale).map(|(name, _)| name).collect();
    assert!(stale.is_empty(), "run `make headers`: {stale:?}");
}

#[test]
fn the_examples_compile_with_these_headers() {
    let sources = fs::read_dir(project().join("c-examples")).unwrap().map(|entry| entry.unwrap().path());
    let examples: Vec<_> =
        sources.filter(|path| path.extension().is_some_and(|extension| extension == "c")).collect();
    assert!(!examples.is_empty());
    run(Command::new("cc")
        .args(["-Wall", "-Werror", "-fsyntax-only", "-I"])
        .arg(project().join("include"))
        .args(examples));
}
