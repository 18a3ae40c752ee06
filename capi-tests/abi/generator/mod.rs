//! Makes the C headers. In a template, a line `@API PART` stands for what cbindgen writes for that part.

pub mod api;

use api::Api;
use std::fs;

const HEADERS: [&str; 18] = [
    "EGL/egl.h",
    "EGL/eglext.h",
    "GL/freeglut.h",
    "GL/gl.h",
    "GL/glext.h",
    "GL/glut.h",
    "GL/glx.h",
    "GL/glxext.h",
    "GL/osmesa.h",
    "GLES/gl.h",
    "GLES/glext.h",
    "GLES2/gl2.h",
    "GLES2/gl2ext.h",
    "GLES2/gl2platform.h",
    "GLES3/gl3.h",
    "GLES3/gl31.h",
    "GLES3/gl32.h",
    "tilegl.h",
];
const NOTICE: &str = "/* Written by `make headers` with cbindgen. Do not edit. */\n";

/// A file of the project.
fn read(path: &str) -> String {
    fs::read_to_string(harness::driver::project().join(path))
        .unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// Each header's name and text.
pub fn headers() -> impl Iterator<Item = (&'static str, String)> {
    HEADERS.into_iter().map(|name| {
        let template = read(&format!("capi-tests/abi/templates/{name}"));
        (name, template.lines().map(expand).fold(NOTICE.into(), |text: String, line| text + &line + "\n"))
    })
}

fn expand(line: &str) -> String {
    let Some((api, part)) = line.strip_prefix('@').and_then(|rest| rest.split_once(' ')) else {
        return line.into();
    };
    let api = Api::named(api);
    match part {
        "types" => to_c(&api.types),
        "constants" => to_c(&api.constants).lines().map(in_hexadecimal).collect::<Vec<_>>().join("\n"),
        "functions" => to_c(&api.extern_block()),
        "pointers" => to_c(&api.pointer_types()),
        _ => panic!("an API has no part named {part}"),
    }
}

/// cbindgen writes decimal, in which the specifications' values are hard to recognise and a mask is a `long`.
fn in_hexadecimal(definition: &str) -> String {
    match definition.rsplit_once(' ').map(|(name, value)| (name, value.parse::<u32>())) {
        Some((name, Ok(value @ 1000..))) => format!("{name} 0x{value:04X}"),
        _ => definition.into(),
    }
}

/// The C declarations of everything in `source`.
pub fn to_c(source: &str) -> String {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let path = folder.path().join("part.rs");
    fs::write(&path, source).expect("the source is written");
    let mut config = cbindgen::Config {
        language: cbindgen::Language::C,
        style: cbindgen::Style::Tag,
        documentation_style: cbindgen::DocumentationStyle::C,
        no_includes: true,
        usize_is_size_t: true,
        line_length: usize::MAX,
        ..Default::default()
    };
    // cbindgen leaves out the types that no function uses.
    let items = syn::parse_file(source).expect("the source is Rust").items;
    let alias = |item| if let syn::Item::Type(alias) = item { Some(alias.ident.to_string()) } else { None };
    config.export.include = items.into_iter().filter_map(alias).collect();
    let mut text = Vec::new();
    cbindgen::Builder::new()
        .with_config(config)
        .with_src(path)
        .generate()
        .expect("cbindgen takes it")
        .write(&mut text);
    let text = String::from_utf8(text).expect("cbindgen writes UTF-8");
    text.lines().filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n").replace("\n/*", "\n\n/*")
}
