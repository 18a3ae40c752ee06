//! The facts that the generators need from the Khronos registries of OpenGL, GLX and EGL.

use roxmltree::{Document, Node};
use std::collections::{BTreeMap, BTreeSet};

/// The registries' names for an API, and its newest version in scope.
#[derive(Clone, Copy)]
struct Api(&'static [&'static str], &'static str);

const DESKTOP: Api = Api(&["gl", "glx", "egl"], "3.3");
const ES_VERSIONS: [Api; 3] = [Api(&["gles1"], "1.1"), Api(&["gles2"], "2.0"), Api(&["gles2"], "3.0")];

impl Api {
    fn has(self, node: Node) -> bool {
        node.attribute("api").is_none_or(|api| self.0.contains(&api))
    }
}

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

#[derive(Default)]
pub struct Registry {
    pub commands: BTreeMap<String, Command>,
    pub constants: BTreeMap<String, u64>,
    /// Commands and constants of the supported versions and then extensions, oldest first.
    pub in_scope: Vec<String>,
    /// The same, by version and extension.
    pub features: Vec<(String, Vec<String>)>,
    /// Commands and constants that a core profile lacks.
    pub removed: BTreeSet<String>,
}

impl Registry {
    /// `extensions` has the names of those in scope, each on a line of its own.
    pub fn parse(xml: &[u8], extensions: &str) -> Self {
        Self::select(&document(xml), DESKTOP, &Vec::from_iter(extensions.lines()))
    }

    /// OpenGL ES 1.1, 2.0 and 3.0. Each line of `extensions` has a name, and the major versions that have it.
    pub fn parse_es(xml: &[u8], extensions: &str) -> [Self; 3] {
        let document = document(xml);
        ES_VERSIONS.map(|api| {
            let rows = extensions.lines().filter_map(|line| line.split_once(' '));
            let names = rows.filter(|(_, majors)| majors.contains(&api.1[..1])).map(|(name, _)| name);
            Self::select(&document, api, &Vec::from_iter(names))
        })
    }

    fn select(document: &Document, api: Api, extensions: &[&str]) -> Self {
        let mut registry = Self::default();
        for section in document.root_element().children() {
            match section.tag_name().name() {
                "enums" => {
                    let constants = children(section, "enum").filter(|node| api.has(*node));
                    registry.constants.extend(constants.filter_map(constant));
                }
                "commands" => registry.commands.extend(children(section, "command").map(command)),
                "feature" if api.has(section) && section.attribute("number") <= Some(api.1) => {
                    registry.apply(api, section);
                }
                "extensions" => children(section, "extension")
                    .filter(|node| node.attribute("name").is_some_and(|name| extensions.contains(&name)))
                    .for_each(|node| registry.apply(api, node)),
                _ => {}
            }
        }
        registry
    }

    fn apply(&mut self, api: Api, feature: Node) {
        let names = |tag| {
            children(feature, tag)
                .filter(|node| api.has(*node))
                .flat_map(|node| node.children().filter_map(|item| item.attribute("name")))
                .map(String::from)
        };
        self.in_scope.extend(names("require"));
        self.features
            .push((feature.attribute("name").unwrap_or_default().into(), names("require").collect()));
        self.removed.extend(names("remove"));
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
    Some((node.attribute("name")?.into(), value.ok()?))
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
