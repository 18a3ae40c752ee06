//! Versions and extensions of GLSL, and which features each brings.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extension {
    Compatibility,
    DrawBuffers,
    DrawInstanced,
    ExplicitAttribLocation,
    FragmentCoordConventions,
    ShaderBitEncoding,
    ShaderTextureLod,
    TextureMultisample,
    TextureRectangle,
    UniformBufferObject,
    TextureArray,
    // These extend GLSL ES 1.00.
    EsDrawBuffers,
    EsDrawInstanced,
    FragDepth,
    StandardDerivatives,
}

const DESKTOP_EXTENSIONS: &[(Extension, &str)] = &[
    (Extension::Compatibility, "GL_ARB_compatibility"),
    (Extension::DrawBuffers, "GL_ARB_draw_buffers"),
    (Extension::DrawInstanced, "GL_ARB_draw_instanced"),
    (Extension::ExplicitAttribLocation, "GL_ARB_explicit_attrib_location"),
    (Extension::FragmentCoordConventions, "GL_ARB_fragment_coord_conventions"),
    (Extension::ShaderBitEncoding, "GL_ARB_shader_bit_encoding"),
    (Extension::ShaderTextureLod, "GL_ARB_shader_texture_lod"),
    (Extension::TextureMultisample, "GL_ARB_texture_multisample"),
    (Extension::TextureRectangle, "GL_ARB_texture_rectangle"),
    (Extension::UniformBufferObject, "GL_ARB_uniform_buffer_object"),
    (Extension::TextureArray, "GL_EXT_texture_array"),
];

const ES1_EXTENSIONS: &[(Extension, &str)] = &[
    (Extension::EsDrawBuffers, "GL_EXT_draw_buffers"),
    (Extension::EsDrawInstanced, "GL_EXT_draw_instanced"),
    (Extension::FragDepth, "GL_EXT_frag_depth"),
    (Extension::StandardDerivatives, "GL_OES_standard_derivatives"),
];

impl Extension {
    const fn bit(self) -> u32 {
        1 << self as u32
    }
}

/// The version number of GLSL ES 1.00.
const ES1: u16 = 100;
/// The version number of GLSL ES 3.00.
const ES3: u16 = 300;

/// Which languages have something.
#[derive(Clone, Copy, Debug)]
pub struct Since {
    /// The first desktop version, if any.
    version: Option<u16>,
    es1: bool,
    es3: bool,
    /// A bit for each extension that brings it to other versions.
    extensions: u32,
    needs_compatibility: bool,
}

impl Since {
    pub const NEVER: Self =
        Self { version: None, es1: false, es3: false, extensions: 0, needs_compatibility: false };
    pub const DESKTOP: Self = Self::version(110);
    pub const ES1: Self = Self::NEVER.or_es1();
    pub const ES3: Self = Self::NEVER.or_es3();
    pub const ALWAYS: Self = Self::DESKTOP.or_es();
    pub const V120: Self = Self::version(120);
    pub const V130: Self = Self::version(130);
    pub const V140: Self = Self::version(140);
    pub const V150: Self = Self::version(150);
    pub const V330: Self = Self::version(330);
    /// What GLSL 1.40 removed from the core profile.
    pub const COMPATIBILITY: Self = Self { needs_compatibility: true, ..Self::DESKTOP };
    /// What the core profile only deprecates, and GLSL ES 3.00 removed.
    pub const DEPRECATED: Self = Self::DESKTOP.or_es1();

    const fn version(version: u16) -> Self {
        Self { version: Some(version), ..Self::NEVER }
    }

    const fn or_es1(self) -> Self {
        Self { es1: true, ..self }
    }

    pub const fn or_es3(self) -> Self {
        Self { es3: true, ..self }
    }

    /// Also both versions of GLSL ES.
    pub const fn or_es(self) -> Self {
        self.or_es1().or_es3()
    }

    pub const fn or(self, extension: Extension) -> Self {
        Self { extensions: self.extensions | extension.bit(), ..self }
    }
}

/// A part of the language that not every version has: what messages call it, and where it is.
#[derive(Clone, Copy, Debug)]
pub struct Feature {
    pub name: &'static str,
    pub since: Since,
}

impl Feature {
    const fn new(name: &'static str, since: Since) -> Self {
        Self { name, since }
    }

    pub const ARRAY_TYPES: Self = Self::new("an array size after a type", Since::V120.or_es());
    pub const ARRAY_VALUES: Self = Self::new("using an array as a whole", Since::V120.or_es3());
    pub const ARRAY_INPUTS: Self = Self::new("an array as a vertex input", Since::V150);
    pub const BLOCK_INSTANCES: Self = Self::new("a block with an instance name", Since::V150.or_es3());
    pub const EXPLICIT_LOCATIONS: Self =
        Self::new("`location'", Since::V330.or_es3().or(Extension::ExplicitAttribLocation));
    pub const FRAG_COORD_LAYOUT: Self =
        Self::new("redeclaring `gl_FragCoord'", Since::V150.or(Extension::FragmentCoordConventions));
    pub const FLOAT_SUFFIX: Self = Self::new("the suffix `f'", Since::V120.or_es3());
    pub const GEOMETRY_SHADERS: Self = Self::new("a geometry shader", Since::V150);
    pub const GLOBAL_IN_OUT: Self = Self::new(
        "`in' or `out' on a global",
        Since::V130.or_es3().or(Extension::ExplicitAttribLocation).or(Extension::FragmentCoordConventions),
    );
    pub const IMPLICIT_CONVERSIONS: Self = Self::new("converting an integer implicitly", Since::V120);
    pub const IN_OUT_BLOCKS: Self = Self::new("an `in' or `out' block", Since::V150);
    pub const INTEGER_INTERFACE: Self = Self::new("an integer input or output", Since::V130.or_es3());
    pub const INTEGER_OPERATORS: Self =
        Self::new("a remainder, shift or bitwise operator", Since::V130.or_es3());
    pub const LAYOUT_INDEX: Self = Self::new("`index'", Since::V330.or(Extension::ExplicitAttribLocation));
    pub const MATRIX_FROM_MATRIX: Self =
        Self::new("constructing a matrix from a matrix", Since::V120.or_es());
    pub const STRUCT_VARYINGS: Self = Self::new("a structure as an input or output", Since::V150.or_es3());
    pub const UNIFORM_BLOCKS: Self =
        Self::new("a uniform block", Since::V140.or_es3().or(Extension::UniformBufferObject));
    pub const UNIFORM_INITIALIZERS: Self = Self::new("initialising a uniform", Since::V120);
    pub const UNSIGNED_LITERALS: Self = Self::new("an unsigned literal", Since::V130.or_es3());
    pub const UNSIZED_ARRAYS: Self = Self::new("an array without a size", Since::DESKTOP.or_es3());
}

/// What compiling needs to know of the context.
#[derive(Clone, Copy, Debug, Default)]
pub struct CompileOptions {
    /// The context has the core profile: GLSL 1.40 lacks the compatibility features, and later
    /// versions cannot ask for them.
    pub core_profile: bool,
    /// The context is OpenGL ES, which compiles GLSL ES 1.00, the default, and 3.00.
    pub es_context: bool,
    /// That context is OpenGL ES 2.0, which has only GLSL ES 1.00.
    pub lacks_es3: bool,
}

impl CompileOptions {
    /// The version of a shader that names none.
    pub(crate) fn default_version(self) -> u16 {
        if self.es_context { ES1 } else { 110 }
    }

    /// The versions that the context compiles, and how a message lists them.
    pub(crate) fn versions(self) -> (&'static [u16], &'static str) {
        match self.es_context {
            true if self.lacks_es3 => (&[ES1], "100 in an OpenGL ES 2.0 context"),
            true => (&[ES1, ES3], "100 or 300 es in an OpenGL ES context"),
            false => (&[ES1, 110, 120, 130, 140, 150, 330], "110, 120, 130, 140, 150, 330, or 100 for ES"),
        }
    }
}

/// The language of one shader.
#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub version: u16,
    /// Whether the version and profile keep the fixed-function built-ins.
    compatibility: bool,
    context: CompileOptions,
    extensions: u32,
}

impl Language {
    pub fn new(version: u16, context: CompileOptions) -> Self {
        let compatibility = version < 140 || (version == 140 && !context.core_profile);
        let mut language = Self { version, compatibility, context, extensions: 0 };
        // Its specification predates #extension, so shaders use it without asking.
        language.set(Extension::TextureRectangle, !language.is_es());
        language
    }

    pub fn with_compatibility_profile(self) -> Self {
        Self { compatibility: true, ..self }
    }

    pub fn is_es(self) -> bool {
        matches!(self.version, ES1 | ES3)
    }

    pub fn has(self, since: Since) -> bool {
        let compatible = self.compatibility || self.extensions & Extension::Compatibility.bit() != 0;
        let by_version = match self.version {
            ES1 => since.es1,
            ES3 => since.es3,
            own => {
                since.version.is_some_and(|first| first <= own) && (compatible || !since.needs_compatibility)
            }
        };
        by_version || self.extensions & since.extensions != 0
    }

    /// What a message says of something that this language lacks: how a shader could come by it.
    pub fn advice(self, since: Since) -> String {
        let version = match self.is_es() {
            true => {
                (since.es3 && self.context.versions().0.contains(&ES3)).then(|| "#version 300 es".to_owned())
            }
            false if since.needs_compatibility => Some("the compatibility profile".to_owned()),
            false => since.version.map(|version| format!("#version {version}")),
        };
        let extensions =
            self.supported_extensions().filter(|(extension, _)| since.extensions & extension.bit() != 0);
        let ways: Vec<_> =
            version.into_iter().chain(extensions.map(|(_, name)| format!("#extension {name}"))).collect();
        if ways.is_empty() {
            "is not in this version of GLSL".into()
        } else {
            format!("needs {}", ways.join(" or "))
        }
    }

    /// The extensions that a shader in this language may enable, and their names.
    pub fn supported_extensions(self) -> impl Iterator<Item = (Extension, &'static str)> {
        let known = match self.version {
            ES1 => ES1_EXTENSIONS,
            ES3 => &[],
            _ => DESKTOP_EXTENSIONS,
        };
        let is_core = self.context.core_profile;
        known
            .iter()
            .copied()
            .filter(move |&(extension, _)| !(is_core && extension == Extension::Compatibility))
    }

    pub fn set(&mut self, extension: Extension, enabled: bool) {
        self.extensions =
            if enabled { self.extensions | extension.bit() } else { self.extensions & !extension.bit() };
    }
}
