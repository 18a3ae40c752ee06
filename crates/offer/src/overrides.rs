//! The variables that change which version a context reports. Users' scripts already set Mesa's, so those count too.

use crate::{Profile, Version};
use options::variable;
use std::sync::LazyLock;

pub(crate) struct Overrides {
    pub desktop: Option<Version>,
    pub es: Option<Profile>,
    pub glsl: Option<u16>,
}

pub(crate) static OVERRIDES: LazyLock<Overrides> = LazyLock::new(|| Overrides {
    desktop: variable::text(variable::VERSION_OVERRIDE, parse_version)
        .or_else(|| variable::text("MESA_GL_VERSION_OVERRIDE", parse_version)),
    es: variable::text("MESA_GLES_VERSION_OVERRIDE", parse_es_version),
    glsl: variable::text("MESA_GLSL_VERSION_OVERRIDE", parse_glsl_version),
});

/// Letters may follow, as in Mesa's `4.1COMPAT`.
fn parse_version(text: &str) -> Result<Version, String> {
    let numbers = text.trim().trim_end_matches(char::is_alphabetic).split_once('.');
    numbers
        .and_then(|(major, minor)| Some((major.parse().ok()?, minor.parse().ok()?)))
        .filter(|version| matches!(version, (1..=9, 0..=9)))
        .ok_or_else(|| "expected a version such as 4.1".into())
}

fn parse_es_version(text: &str) -> Result<Profile, String> {
    let profile = parse_version(text).ok().and_then(Profile::of_es_version);
    profile.filter(|&profile| profile >= Profile::Es2).ok_or_else(|| "expected 2.0, 3.0, 3.1 or 3.2".into())
}

fn parse_glsl_version(text: &str) -> Result<u16, String> {
    let version = text.trim().parse().ok().filter(|version| (110..1000).contains(version));
    version.ok_or_else(|| "expected a version such as 330".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn versions_are_read_as_mesa_spells_them() {
        for text in ["4.1", "4.1COMPAT", "4.1FC", " 4.1\n"] {
            assert_eq!(parse_version(text), Ok((4, 1)), "{text}");
        }
        assert_eq!(parse_es_version("3.1"), Ok(Profile::Es31));
        assert_eq!(parse_glsl_version("330"), Ok(330));
        assert!(["4", "four", "0.9", "4.10"].iter().all(|text| parse_version(text).is_err()));
        assert!(parse_es_version("1.1").is_err() && parse_glsl_version("3.30").is_err());
    }
}
