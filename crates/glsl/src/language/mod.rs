//! Versions and extensions of GLSL, and which features each brings.

mod extension;
mod feature;
mod since;

use offer::{Offer, Profile};

pub use self::extension::Extension;
use self::extension::{EXTENSIONS, Extensions, is_absorbed_by_es3};
pub use self::feature::Feature;
use self::since::ES1;
pub use self::since::Since;

/// What compiling needs to know of the context.
#[derive(Clone, Copy, Debug, Default)]
pub struct CompileOptions {
    /// Decides the versions, extensions and limits.
    pub offer: Offer,
    /// Also accept what the specifications forbid and other drivers let pass.
    pub lenient: bool,
}

pub fn is_es_version(version: u16) -> bool {
    matches!(version, ES1 | 300 | 310 | 320)
}

/// A version as `#version` takes it.
pub fn spell_version(version: u16) -> String {
    if is_es_version(version) && version != ES1 { format!("{version} es") } else { version.to_string() }
}

/// The language of one shader.
#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub version: u16,
    /// Whether the version and profile keep the fixed-function built-ins.
    compatibility: bool,
    pub offer: Offer,
    extensions: Extensions,
    /// Present if the shader is read leniently: the newest version, whose features it may also use.
    borrowed_version: Option<u16>,
}

impl Language {
    /// The language of a shader that names no version.
    pub fn default_for(options: CompileOptions) -> Self {
        Self::new(if options.offer.profile.is_es() { ES1 } else { 110 }, options)
    }

    pub fn new(version: u16, CompileOptions { offer, lenient }: CompileOptions) -> Self {
        let compatibility = version < 140 || (version == 140 && offer.profile != Profile::Core);
        let extensions = Extensions::NONE;
        let mut language = Self { version, compatibility, offer, extensions, borrowed_version: None };
        // Its specification predates #extension, so shaders use it without asking.
        language.set(Extension::TextureRectangle, !language.is_es());
        if lenient {
            let own_kind = offer.glsl_versions().filter(|&other| is_es_version(other) == language.is_es());
            (language.borrowed_version, language.compatibility) = (own_kind.max(), true);
            language.supported_extensions().for_each(|(extension, _)| language.set(extension, true));
        }
        language
    }

    pub fn with_compatibility_profile(self) -> Self {
        Self { compatibility: true, ..self }
    }

    pub fn is_es(self) -> bool {
        is_es_version(self.version)
    }

    pub fn is_lenient(self) -> bool {
        self.borrowed_version.is_some()
    }

    /// Whether the shader may use something.
    pub fn has(self, since: Since) -> bool {
        self.has_by_version(since)
            || self.extensions.intersects(since.extensions)
            || self
                .borrowed_version
                .is_some_and(|newest| since.lenient || since.includes(newest, self.is_es()))
    }

    /// Whether the shader's own version is among these, whatever its extensions. For rules, not features.
    pub fn has_by_version(self, since: Since) -> bool {
        let compatible = self.compatibility || self.extensions.contains(Extension::Compatibility);
        since.includes(self.version, self.is_es()) && (compatible || !since.needs_compatibility)
    }

    /// Whether a rule holds that these versions have and that leniency lifts.
    pub fn enforces(self, since: Since) -> bool {
        self.has_by_version(since) && !self.is_lenient()
    }

    /// What a message says of something that this language lacks: how a shader could come by it.
    pub fn advice(self, since: Since) -> String {
        let first = since.first_version(self.is_es());
        let version = match self.offer.glsl_versions().any(|offered| offered == first) {
            true if since.needs_compatibility => Some("the compatibility profile".to_owned()),
            true if first > self.version => Some(format!("#version {}", spell_version(first))),
            _ => None,
        };
        let candidates = self.supported_extensions().filter(|&(it, _)| since.extensions.contains(it));
        // EXT_gpu_shader4 changes much of the language, so a narrower extension is better advice.
        let extension = candidates.max_by_key(|&(it, _)| it != Extension::GpuShader4);
        let extension = extension.map(|(_, name)| format!("#extension {}", name.name()));
        match (version, extension) {
            (Some(version), Some(extension)) => format!("needs {version} or {extension}"),
            (Some(way), None) | (None, Some(way)) => format!("needs {way}"),
            (None, None) => "is not in this version of GLSL".into(),
        }
    }

    /// The offer that this shader's extensions come from. GLSL ES has its own in a desktop context too.
    fn extension_offer(self) -> Offer {
        let in_desktop = self.is_es() && !self.offer.profile.is_es();
        if in_desktop { Offer { profile: self.offer.release.newest_es(), ..self.offer } } else { self.offer }
    }

    /// The extensions that a shader in this language may enable, with each of their names.
    pub fn supported_extensions(self) -> impl Iterator<Item = (Extension, offer::Extension)> {
        let offer = self.extension_offer();
        EXTENSIONS.iter().copied().filter(move |&(_, name)| offer.has(name))
    }

    /// The names of the extensions that are predefined as macros.
    pub fn extension_macros(self) -> impl Iterator<Item = &'static str> {
        let profile = match self.version {
            ES1 => Profile::Es2,
            300 => Profile::Es3,
            310 => Profile::Es31,
            320 => Profile::Es32,
            _ => self.offer.profile,
        };
        let is_later = !matches!(self.version, ES1 | 310 | 320);
        let fits = move |&name: &offer::Extension| {
            Offer { profile, ..self.offer }.has(name) && !(is_absorbed_by_es3(name) && is_later)
        };
        self.supported_extensions().map(|(_, name)| name).filter(fits).map(offer::Extension::name)
    }

    pub fn set(&mut self, extension: Extension, enabled: bool) {
        let implied = if self.is_es() { extension.implied_in_es() } else { &[] };
        for &extension in implied.iter().chain([&extension]) {
            match enabled {
                true => self.extensions = self.extensions.with(extension),
                false => self.extensions.remove(extension),
            }
        }
    }
}
