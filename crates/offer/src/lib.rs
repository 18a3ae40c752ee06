//! What a context offers: its version, extensions and shading languages. The exports, the queries, the GLSL compiler
//! and the window systems all read this one table, so they cannot disagree.
#![forbid(unsafe_code)]

mod overrides;
mod profile;
mod release;
mod table;

use overrides::OVERRIDES;
pub use profile::Profile;
pub use release::Release;
pub use table::Extension;

/// Major and minor.
pub type Version = (u32, u32);

const DESKTOP_GLSL: [u16; 13] = [110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460];

/// Each GLSL ES, the OpenGL ES that brought it, and the extension that brings it to the desktop.
const ES_GLSL: [(u16, Profile, Extension); 4] = [
    (100, Profile::Es2, Extension::ARB_ES2_compatibility),
    (300, Profile::Es3, Extension::ARB_ES3_compatibility),
    (310, Profile::Es31, Extension::ARB_ES3_1_compatibility),
    (320, Profile::Es32, Extension::ARB_ES3_2_compatibility),
];

impl Extension {
    pub const COUNT: usize = table::EXTENSIONS.len();

    /// With its `GL_`.
    pub fn name(self) -> &'static str {
        static STARTS: [u16; Extension::COUNT + 1] = {
            let (mut starts, mut index) = ([0; _], 0);
            while index < Extension::COUNT {
                starts[index + 1] = starts[index] + table::NAME_LENGTHS[index] as u16;
                index += 1;
            }
            starts
        };
        &table::NAMES[STARTS[self as usize].into()..STARTS[self as usize + 1].into()]
    }

    pub fn from_name(name: &str) -> Option<Self> {
        let index = table::EXTENSIONS.binary_search_by_key(&name, |extension| extension.name());
        index.ok().map(|index| table::EXTENSIONS[index])
    }
}

/// One profile, as one release offers it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Offer {
    pub profile: Profile,
    pub release: Release,
}

impl Default for Offer {
    fn default() -> Self {
        Self { profile: Profile::Compatibility, release: Release::CURRENT }
    }
}

impl Offer {
    /// What this process offers to a context of this profile.
    pub fn of(profile: Profile) -> Self {
        Self { profile, release: Release::offered() }
    }

    /// Every offer that a context can have.
    pub fn all() -> impl Iterator<Item = Self> {
        Release::ALL.into_iter().flat_map(|release| {
            let profiles = Profile::ALL.into_iter().filter(move |&profile| profile <= release.newest_es());
            profiles.map(move |profile| Self { profile, release })
        })
    }

    /// What a request for a version of OpenGL ES gets: the newest that is compatible. None if that is too old.
    pub fn for_es_request(asked: Profile) -> Option<Self> {
        let release = Release::offered();
        let newest = OVERRIDES.es.unwrap_or(Profile::Es32).min(release.newest_es());
        // Release 0.1 gave exactly the version asked for.
        let is_exact = asked == Profile::Es1 || release == Release::V0_1;
        (asked <= newest).then_some(Self { profile: if is_exact { asked } else { newest }, release })
    }

    /// Each offer is a bit, so that one test tells whether a context has a call or a constant.
    #[inline]
    pub const fn bit(self) -> u32 {
        1 << (self.release as usize * Profile::ALL.len() + self.profile as usize)
    }

    #[inline]
    pub fn has(self, extension: Extension) -> bool {
        table::OFFERS[extension as usize] & self.bit() != 0
    }

    pub fn extensions(self) -> impl Iterator<Item = Extension> {
        table::EXTENSIONS.iter().copied().filter(move |&extension| self.has(extension))
    }

    /// The version whose features the context has.
    pub fn version(self) -> Version {
        self.profile.es_version().unwrap_or(self.release.desktop_version())
    }

    /// The version that the context reports, and the newest that may be asked for.
    pub fn reported_version(self) -> Version {
        OVERRIDES.desktop.filter(|_| !self.profile.is_es()).unwrap_or(self.version())
    }

    /// The numbers that `#version` accepts: the desktop's, then those of GLSL ES, each oldest first.
    pub fn glsl_versions(self) -> impl Iterator<Item = u16> {
        let newest = if self.profile.is_es() { 0 } else { self.newest_glsl() };
        let es = ES_GLSL
            .into_iter()
            .filter(move |&(_, first, extension)| self.profile >= first || self.has(extension));
        DESKTOP_GLSL
            .into_iter()
            .filter(move |&version| version <= newest)
            .chain(es.map(|(version, ..)| version))
    }

    /// The number in `GL_SHADING_LANGUAGE_VERSION`.
    pub fn reported_glsl_version(self) -> u16 {
        OVERRIDES.glsl.filter(|_| !self.profile.is_es()).unwrap_or(self.newest_glsl())
    }

    fn newest_glsl(self) -> u16 {
        match self.version() {
            (..3, _) => 100,
            (major, minor) => (100 * major + 10 * minor) as u16,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn offer(profile: Profile, release: Release) -> Offer {
        Offer { profile, release }
    }

    #[test]
    fn every_extension_is_found_by_its_name() {
        assert_eq!(Extension::KHR_debug.name(), "GL_KHR_debug");
        assert!(table::EXTENSIONS.iter().all(|&it| Extension::from_name(it.name()) == Some(it)));
        assert_eq!(Extension::from_name("KHR_debug"), None);
    }

    #[test]
    fn a_release_keeps_all_that_the_one_before_offered() {
        for earlier in Offer::all().filter(|it| it.release < Release::CURRENT) {
            let current = offer(earlier.profile, Release::CURRENT);
            assert!(earlier.extensions().all(|extension| current.has(extension)));
            assert!(earlier.version() <= current.version());
        }
    }

    #[test]
    fn shading_languages_follow_the_version() {
        let versions = |profile| Vec::from_iter(offer(profile, Release::V0_1).glsl_versions());
        assert_eq!(versions(Profile::Core), [110, 120, 130, 140, 150, 330, 100]);
        assert_eq!(versions(Profile::Es2), [100]);
        assert_eq!(versions(Profile::Es3), [100, 300]);
        assert_eq!(versions(Profile::Es1), []);
    }
}
