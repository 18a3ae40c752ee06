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
    assert!(get_string(GL_VERSION).starts_with("3.3 (Core Profile) "));
    assert_eq!(get_string(GL_SHADING_LANGUAGE_VERSION), "3.30");
    assert_eq!(get_enum(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    assert_eq!(
        get_enum(GL_CONTEXT_FLAGS),
        GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT | GL_CONTEXT_FLAG_DEBUG_BIT
    );
    assert_eq!(glGetGraphicsResetStatusARB(), GL_NO_ERROR);
    assert!(!indexed_extensions().contains(&"GL_ARB_compatibility".into()));
}

#[test]
fn a_later_version_is_refused_unless_it_is_overridden() {
    let context = Setup::new(1, 1).core().version(4, 1).try_create();
    if rerun_with("TILEGL_VERSION_OVERRIDE", "4.1").is_some() {
        assert!(context.is_none());
    } else {
        assert!(get_string(GL_VERSION).starts_with("4.1 "));
        assert_eq!([GL_MAJOR_VERSION, GL_MINOR_VERSION].map(get_integer), [4, 1]);
    }
}
