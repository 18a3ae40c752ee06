//! Strings, versions and context flags.

use super::*;

fn indexed_extensions() -> Vec<String> {
    (0..get_enum(GL_NUM_EXTENSIONS)).map(|index| text_at(glGetStringi(GL_EXTENSIONS, index))).collect()
}

#[test]
fn both_forms_of_the_extension_list_agree() {
    let _context = small_context();
    let extensions = indexed_extensions();
    assert_eq!(get_string(GL_EXTENSIONS).split_whitespace().collect::<Vec<_>>(), extensions);
    assert!(extensions.contains(&"GL_ARB_compatibility".into()));
    assert_rejected!(GL_INVALID_VALUE; glGetStringi(GL_EXTENSIONS, extensions.len() as u32));
}

#[test]
fn a_core_context_says_how_it_was_made() {
    let _context = Setup::new(1, 1).core().forward_compatible().debug().create();
    assert!(get_string(GL_VERSION).starts_with("4.6 (Core Profile) "));
    assert_eq!(get_string(GL_SHADING_LANGUAGE_VERSION), "4.60");
    assert_eq!(get_enum(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    assert_eq!(
        get_enum(GL_CONTEXT_FLAGS),
        GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT | GL_CONTEXT_FLAG_DEBUG_BIT
    );
    assert_eq!(glGetGraphicsResetStatusARB(), GL_NO_ERROR);
    assert!(!indexed_extensions().contains(&"GL_ARB_compatibility".into()));
}

/// The version string of a core context, and whether a 4.1 context is granted.
fn reported_version() -> (String, bool) {
    let grants_4_1 = Setup::new(1, 1).core().version(4, 1).try_create().is_some();
    let _context = Setup::new(1, 1).core().create();
    let version = get_string(GL_VERSION)[..3].to_owned();
    assert_eq!(version, format!("{}.{}", get_integer(GL_MAJOR_VERSION), get_integer(GL_MINOR_VERSION)));
    (version, grants_4_1)
}

#[test]
fn an_override_is_the_version_reported() {
    if rerun_with("TILEGL_VERSION_OVERRIDE", "4.1").is_none() {
        assert_eq!(reported_version(), ("4.1".into(), true));
    }
}

#[test]
fn mesas_override_is_honoured_too() {
    if rerun_with("MESA_GL_VERSION_OVERRIDE", "3.3COMPAT").is_none() {
        assert_eq!(reported_version(), ("3.3".into(), false));
    }
}

#[test]
fn mesas_override_of_glsl_is_reported() {
    if rerun_with("MESA_GLSL_VERSION_OVERRIDE", "150").is_none() {
        let _context = small_context();
        assert_eq!(get_string(GL_SHADING_LANGUAGE_VERSION), "1.50");
    }
}

#[test]
fn the_shading_languages_are_listed() {
    let _context = Setup::new(1, 1).core().create();
    let count = get_enum(GL_NUM_SHADING_LANGUAGE_VERSIONS);
    let listed =
        Vec::from_iter((0..count).map(|index| text_at(glGetStringi(GL_SHADING_LANGUAGE_VERSION, index))));
    assert!(["", "110", "100", "320 es", "460 core"].iter().all(|it| listed.contains(&it.to_string())));
    assert!(!listed.contains(&"460 compatibility".into()));
}

#[test]
fn a_function_that_no_context_has_is_exported_and_refuses() {
    driver_functions! { fn glGenFencesNV(count: i32, fences: *mut u32); }
    let _context = small_context();
    assert_rejected!(GL_INVALID_OPERATION; glGenFencesNV(1, &mut 0));
}
