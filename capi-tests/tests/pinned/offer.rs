//! Programs adapt to what a driver offers, so `TILEGL_OFFER` must give just what its release did.

use super::*;
use harness::egl::*;
use registry::Registry;
use std::ptr::{null, null_mut};

const CONTEXTS: [(&str, i32, &[i32]); 5] = [
    ("compatibility", EGL_OPENGL_API, &[EGL_NONE]),
    ("core", EGL_OPENGL_API, &[EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 2, EGL_NONE]),
    ("ES 1", EGL_OPENGL_ES_API, &[EGL_CONTEXT_MAJOR_VERSION, 1, EGL_NONE]),
    ("ES 2", EGL_OPENGL_ES_API, &[EGL_CONTEXT_MAJOR_VERSION, 2, EGL_NONE]),
    ("ES 3", EGL_OPENGL_ES_API, &[EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE]),
];

fn strings(profile: &str) -> String {
    let version = get_string(GL_VERSION).split(" tilegl").next().unwrap().to_owned();
    let language = if profile == "ES 1" { String::new() } else { get_string(GL_SHADING_LANGUAGE_VERSION) };
    let indexed = |index| text_at(glGetStringi(GL_EXTENSIONS, index));
    let extensions = if profile == "core" {
        (0..get_enum(GL_NUM_EXTENSIONS)).map(indexed).collect()
    } else {
        get_string(GL_EXTENSIONS)
    };
    [version, language, extensions].join("\n")
}

/// A line for each limit that the context answers.
fn limits(registry: &Registry) -> String {
    let is_limit = |name: &str| {
        ["GL_MAX_", "GL_MIN_", "GL_NUM_"].iter().any(|start| name.starts_with(start))
            || ["_RANGE", "_ALIGNMENT", "_FORMATS", "SUBPIXEL_BITS"].iter().any(|end| name.ends_with(end))
    };
    let names: BTreeMap<_, _> = registry
        .constants
        .iter()
        .filter(|(name, _)| is_limit(name))
        .map(|(name, value)| (value, name))
        .collect();
    let line = |(&value, name): (&u64, &String)| {
        let mut answer = get_floats::<64>(value as u32).to_vec();
        answer.truncate(answer.iter().rposition(|&value| value != 0.0).map_or(0, |last| last + 1));
        answer.sort_by(f32::total_cmp);
        (glGetError() == GL_NO_ERROR).then(|| format!("{value:#x} {answer:?} {name}\n"))
    };
    names.into_iter().filter_map(line).collect()
}

#[test]
fn release_0_1() {
    if rerun_with("TILEGL_OFFER", "0.1").is_some() {
        return;
    }
    let (mut answers, registry) = (Pictures::default(), Registry::gl());
    let display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, 0, null());
    assert_eq!(eglInitialize(display, null_mut(), null_mut()), 1);
    for (profile, api, attributes) in CONTEXTS {
        eglBindAPI(api);
        assert_eq!(eglMakeCurrent(display, 0, 0, eglCreateContext(display, 0, 0, attributes.as_ptr())), 1);
        for (topic, text) in [("strings", strings(profile)), ("limits", limits(&registry))] {
            println!("{profile} {topic}:\n{text}");
            answers.add(&format!("{profile} {topic}"), text.as_bytes());
        }
    }
    answers.assert_pinned("offer-0.1");
}
