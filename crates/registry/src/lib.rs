//! The facts that the generators need from the Khronos registries of OpenGL, GLX and EGL.
#![forbid(unsafe_code)]

use offer::{Offer, Profile};
use roxmltree::{Document, Node};
use std::collections::{BTreeMap, BTreeSet};

/// OpenGL's registry, for a generator that needs more of it than [`Registry`] has.
pub const GL_XML: &[u8] = khronos_api::GL_XML;

/// A C type: a registry type name behind zero or more pointers.
#[derive(Clone, PartialEq)]
pub struct CType {
    pub base: String,
    /// Whether each pointer, innermost first, points to const.
    pub pointers: Vec<bool>,
}

impl CType {
    pub fn in_rust(&self) -> String {
        let base = match self.base.as_str() {
            "void" if self.pointers.is_empty() => "()",
            "void" => "GLvoid",
            "GLclampx" => "GLfixed",
            "GLDEBUGPROCKHR" => "GLDEBUGPROC",
            "GLint64EXT" => "GLint64",
            "GLuint64EXT" => "GLuint64",
            base => base,
        };
        let wrap = |inner, is_const: &bool| format!("*{} {inner}", if *is_const { "const" } else { "mut" });
        self.pointers.iter().fold(base.into(), wrap)
    }
}

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub ty: CType,
}

pub struct Command {
    pub result: CType,
    pub parameters: Vec<Parameter>,
    pub alias_of: Option<String>,
}

/// A version or an extension.
struct Feature {
    name: String,
    /// The API and the number of a version. None for an extension.
    version: Option<(String, String)>,
    required: Vec<Names>,
    removed: Vec<Names>,
}

/// Commands and constants, for one API or for all.
struct Names {
    api: Option<String>,
    names: Vec<String>,
}

#[derive(Default)]
pub struct Registry {
    pub commands: BTreeMap<String, Command>,
    pub constants: BTreeMap<String, u64>,
    features: Vec<Feature>,
}

/// The part of a registry that some versions and extensions make up.
#[derive(Default)]
pub struct Scope<'a> {
    /// Each version and then each extension, oldest first, with the commands and constants that it requires.
    pub features: Vec<(&'a String, Vec<&'a String>)>,
    /// Commands and constants that a core profile lacks.
    pub removed: BTreeSet<&'a String>,
}

impl<'a> Scope<'a> {
    /// Commands and constants, oldest first. One may come more than once.
    pub fn names(&self) -> impl Iterator<Item = &'a String> {
        self.features.iter().flat_map(|(_, names)| names).copied()
    }
}

impl Registry {
    pub fn gl() -> Self {
        Self::parse(&[GL_XML, include_bytes!("supplement.xml")])
    }

    pub fn glx() -> Self {
        Self::parse(&[khronos_api::GLX_XML])
    }

    pub fn egl() -> Self {
        Self::parse(&[khronos_api::EGL_XML, include_bytes!("supplement_egl.xml")])
    }

    fn parse(files: &[&[u8]]) -> Self {
        let mut registry = Self::default();
        for document in files.iter().map(|xml| document(xml)) {
            for section in document.root_element().children() {
                match section.tag_name().name() {
                    "enums" => {
                        // One constant has another value in OpenGL ES, which a core name has too.
                        let is_of_desktop = |node: &Node| node.attribute("api") != Some("gles2");
                        registry
                            .constants
                            .extend(children(section, "enum").filter(is_of_desktop).filter_map(constant));
                    }
                    "commands" => registry.commands.extend(children(section, "command").map(command)),
                    "feature" => registry.features.push(feature(section)),
                    "extensions" => registry.features.extend(children(section, "extension").map(feature)),
                    _ => {}
                }
            }
        }
        registry
    }

    /// What a context with this offer has.
    pub fn scope_of(&self, offer: Offer) -> Scope<'_> {
        let api = match offer.profile {
            Profile::Compatibility | Profile::Core => "gl",
            Profile::Es1 => "gles1",
            Profile::Es2 | Profile::Es3 | Profile::Es31 | Profile::Es32 => "gles2",
        };
        let (major, minor) = offer.version();
        let extensions = Vec::from_iter(offer.extensions().map(|extension| extension.name()));
        self.scope(api, &format!("{major}.{minor}"), &extensions)
    }

    /// The versions of `api`, as the registry names it, up to `newest`, and the `extensions`.
    pub fn scope(&self, api: &str, newest: &str, extensions: &[&str]) -> Scope<'_> {
        let mut scope = Scope::default();
        for feature in &self.features {
            let is_wanted = match &feature.version {
                Some((own_api, number)) => own_api == api && number.as_str() <= newest,
                None => extensions.contains(&feature.name.as_str()),
            };
            if is_wanted {
                scope.features.push((&feature.name, names_for(api, &feature.required)));
                scope.removed.extend(names_for(api, &feature.removed));
            }
        }
        scope
    }

    pub fn commands_in<'a>(&self, scope: &Scope<'a>) -> BTreeSet<&'a String> {
        scope.names().filter(|name| self.commands.contains_key(*name)).collect()
    }

    /// Every constant as a Rust `const`.
    pub fn rust_constants(&self) -> String {
        let declare = |(name, &value): (&String, &u64)| {
            let ty = if value > u64::from(u32::MAX) { "u64" } else { "u32" };
            format!("pub const {name}: {ty} = {value:#x};\n")
        };
        self.constants.iter().map(declare).collect()
    }

    /// The same for a window system, whose attribute lists are of `int`.
    pub fn signed_rust_constants(&self) -> String {
        let narrow = self
            .constants
            .iter()
            .filter_map(|(name, &value)| Some((name, u32::try_from(value).ok()? as i32)));
        narrow.map(|(name, value)| format!("pub const {name}: i32 = {value};\n")).collect()
    }
}

fn names_for<'a>(api: &str, lists: &'a [Names]) -> Vec<&'a String> {
    let lists = lists.iter().filter(|list| list.api.as_ref().is_none_or(|own| own == api));
    lists.flat_map(|list| &list.names).collect()
}

fn feature(node: Node) -> Feature {
    let text = |node: Node, attribute| node.attribute(attribute).map(String::from);
    let names = |list: Node| Names {
        api: text(list, "api"),
        names: list.children().filter_map(|item| text(item, "name")).collect(),
    };
    Feature {
        name: text(node, "name").unwrap_or_default(),
        version: text(node, "api").zip(text(node, "number")),
        required: children(node, "require").map(names).collect(),
        removed: children(node, "remove").map(names).collect(),
    }
}

fn children<'a, 'i>(node: Node<'a, 'i>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn document(xml: &[u8]) -> Document<'_> {
    let xml = std::str::from_utf8(xml).expect("a registry is UTF-8");
    Document::parse(xml.trim_start_matches('\u{feff}')).expect("a registry is well formed")
}

fn constant(node: Node) -> Option<(String, u64)> {
    let text = node.attribute("value")?;
    let value = text.strip_prefix("0x").map_or_else(|| text.parse(), |hex| u64::from_str_radix(hex, 16));
    let name = node.attribute("name").filter(|name| !name.contains(char::is_whitespace))?;
    Some((name.into(), value.ok()?))
}

fn command(node: Node) -> (String, Command) {
    let prototype = declaration(children(node, "proto").next().expect("a command has a prototype"));
    let parameters = children(node, "param").map(declaration).collect();
    let alias_of = children(node, "alias").next().and_then(|alias| alias.attribute("name")).map(String::from);
    (prototype.name, Command { result: prototype.ty, parameters, alias_of })
}

fn declaration(node: Node) -> Parameter {
    let text = |node: Node| node.text().unwrap_or_default().to_string();
    let name = children(node, "name").map(text).collect();
    let spelling: String =
        node.children().take_while(|child| !child.has_tag_name("name")).map(text).collect();
    let mut levels: Vec<&str> = spelling.split('*').collect();
    let base = levels[0].replace("const", "").trim().to_string();
    levels.pop();
    let pointers = levels.iter().map(|level| level.contains("const")).collect();
    Parameter { name, ty: CType { base, pointers } }
}
