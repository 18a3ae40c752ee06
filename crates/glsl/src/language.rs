//! Versions and extensions of GLSL, and which features each brings.

use std::fmt;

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
    StandardDerivatives,
}

/// Each extension in the order of the enum, its name, and whether it extends GLSL ES.
const EXTENSIONS: [(Extension, &str, bool); 12] = [
    (Extension::Compatibility, "GL_ARB_compatibility", false),
    (Extension::DrawBuffers, "GL_ARB_draw_buffers", false),
    (Extension::DrawInstanced, "GL_ARB_draw_instanced", false),
    (Extension::ExplicitAttribLocation, "GL_ARB_explicit_attrib_location", false),
    (Extension::FragmentCoordConventions, "GL_ARB_fragment_coord_conventions", false),
    (Extension::ShaderBitEncoding, "GL_ARB_shader_bit_encoding", false),
    (Extension::ShaderTextureLod, "GL_ARB_shader_texture_lod", false),
    (Extension::TextureMultisample, "GL_ARB_texture_multisample", false),
    (Extension::TextureRectangle, "GL_ARB_texture_rectangle", false),
    (Extension::UniformBufferObject, "GL_ARB_uniform_buffer_object", false),
    (Extension::TextureArray, "GL_EXT_texture_array", false),
    (Extension::StandardDerivatives, "GL_OES_standard_derivatives", true),
];

/// The version number of GLSL ES 1.00.
pub const ES: u16 = 100;
pub const VERSIONS: [u16; 7] = [ES, 110, 120, 130, 140, 150, 330];

/// Which languages have something.
#[derive(Clone, Copy, Debug)]
pub struct Since {
    /// The first desktop version, if any.
    version: Option<u16>,
    es: bool,
    /// A bit for each extension that brings it to other versions.
    extensions: u16,
    needs_compatibility: bool,
}

impl Since {
    pub const NEVER: Self = Self { version: None, es: false, extensions: 0, needs_compatibility: false };
    pub const DESKTOP: Self = Self::version(110);
    pub const ALWAYS: Self = Self::DESKTOP.or_es();
    pub const V120: Self = Self::version(120);
    pub const V130: Self = Self::version(130);
    pub const V140: Self = Self::version(140);
    pub const V150: Self = Self::version(150);
    pub const V330: Self = Self::version(330);
    /// What GLSL 1.40 removed from the core profile.
    pub const COMPATIBILITY: Self = Self { needs_compatibility: true, ..Self::DESKTOP };

    const fn version(version: u16) -> Self {
        Self { version: Some(version), ..Self::NEVER }
    }

    pub const fn or_es(self) -> Self {
        Self { es: true, ..self }
    }

    pub const fn or(self, extension: Extension) -> Self {
        Self { extensions: self.extensions | 1 << extension as u16, ..self }
    }
}

impl fmt::Display for Since {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let version = self.version.map(|version| match self.needs_compatibility {
            true => "the compatibility profile".to_owned(),
            false => format!("#version {version}"),
        });
        let extensions = EXTENSIONS.iter().filter(|row| self.extensions & 1 << row.0 as u16 != 0);
        let ways: Vec<_> =
            version.into_iter().chain(extensions.map(|row| format!("#extension {}", row.1))).collect();
        f.write_str(&ways.join(" or "))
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
    pub const ARRAY_VALUES: Self = Self::new("using an array as a whole", Since::V120);
    pub const ARRAY_INPUTS: Self = Self::new("an array as a vertex input", Since::V150);
    pub const BLOCK_INSTANCES: Self = Self::new("a block with an instance name", Since::V150);
    pub const EXPLICIT_LOCATIONS: Self =
        Self::new("`location'", Since::V330.or(Extension::ExplicitAttribLocation));
    pub const FRAG_COORD_LAYOUT: Self =
        Self::new("redeclaring `gl_FragCoord'", Since::V150.or(Extension::FragmentCoordConventions));
    pub const FLOAT_SUFFIX: Self = Self::new("the suffix `f'", Since::V120);
    pub const GEOMETRY_SHADERS: Self = Self::new("a geometry shader", Since::V150);
    pub const GLOBAL_IN_OUT: Self = Self::new(
        "`in' or `out' on a global",
        Since::V130.or(Extension::ExplicitAttribLocation).or(Extension::FragmentCoordConventions),
    );
    pub const IMPLICIT_CONVERSIONS: Self = Self::new("converting an integer implicitly", Since::V120);
    pub const IN_OUT_BLOCKS: Self = Self::new("an `in' or `out' block", Since::V150);
    pub const INTEGER_INTERFACE: Self = Self::new("an integer input or output", Since::V130);
    pub const INTEGER_OPERATORS: Self = Self::new("a remainder, shift or bitwise operator", Since::V130);
    pub const LAYOUT_INDEX: Self = Self::new("`index'", Since::V330.or(Extension::ExplicitAttribLocation));
    pub const MATRIX_FROM_MATRIX: Self =
        Self::new("constructing a matrix from a matrix", Since::V120.or_es());
    pub const STRUCT_VARYINGS: Self = Self::new("a structure as an input or output", Since::V150);
    pub const UNIFORM_BLOCKS: Self =
        Self::new("a uniform block", Since::V140.or(Extension::UniformBufferObject));
    pub const UNIFORM_INITIALIZERS: Self = Self::new("initialising a uniform", Since::V120);
    pub const UNSIGNED_LITERALS: Self = Self::new("an unsigned literal", Since::V130);
    pub const UNSIZED_ARRAYS: Self = Self::new("an array without a size", Since::DESKTOP);
}

/// What compiling needs to know of the context.
#[derive(Clone, Copy, Debug, Default)]
pub struct CompileOptions {
    /// The context has the core profile: GLSL 1.40 lacks the compatibility features, and later
    /// versions cannot ask for them.
    pub core_profile: bool,
}

/// The language of one shader.
#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub version: u16,
    /// Whether the version and profile keep the fixed-function built-ins.
    compatibility: bool,
    core_context: bool,
    extensions: u16,
}

impl Language {
    pub fn new(version: u16, asks_for_compatibility: bool, core_context: bool) -> Self {
        let compatibility = asks_for_compatibility || version < 140 || (version == 140 && !core_context);
        let mut language = Self { version, compatibility, core_context, extensions: 0 };
        // Its specification predates #extension, so shaders use it without asking.
        language.set(Extension::TextureRectangle, !language.is_es());
        language
    }

    pub fn is_es(self) -> bool {
        self.version == ES
    }

    pub fn has(self, since: Since) -> bool {
        let compatible = self.compatibility || self.extensions & 1 << Extension::Compatibility as u16 != 0;
        let by_version = match self.is_es() {
            true => since.es,
            false => {
                since.version.is_some_and(|v| v <= self.version) && (compatible || !since.needs_compatibility)
            }
        };
        by_version || self.extensions & since.extensions != 0
    }

    /// The extensions that a shader in this language may enable.
    pub fn supported_extensions(self) -> impl Iterator<Item = (Extension, &'static str)> {
        (EXTENSIONS.into_iter())
            .filter(move |row| {
                row.2 == self.is_es() && !(row.0 == Extension::Compatibility && self.core_context)
            })
            .map(|(extension, name, _)| (extension, name))
    }

    pub fn set(&mut self, extension: Extension, enabled: bool) {
        self.extensions = self.extensions & !(1 << extension as u16) | u16::from(enabled) << extension as u16;
    }
}
