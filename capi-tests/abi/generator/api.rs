//! Each API as Rust declarations: OpenGL's from the registry that its exports are generated from, and the
//! window systems' from the driver's own source.

use super::read;
use offer::{Offer, Profile, Release};
use quote::quote;
use registry::{Command, Registry, Scope};
use std::collections::BTreeSet;
use std::sync::LazyLock;
use syn::{FnArg, ForeignItem, Item, Pat, Signature, Visibility};

/// What the Linux OpenGL ABI has `GL/gl.h` declare unasked.
const ALWAYS_DECLARED: [&str; 5] =
    ["GL_VERSION_1_0", "GL_VERSION_1_1", "GL_VERSION_1_2", "GL_VERSION_1_3", "GL_ARB_multitexture"];

#[derive(Default)]
pub struct Api {
    pub types: String,
    pub constants: String,
    functions: Vec<Function>,
}

struct Function {
    documentation: String,
    name: String,
    /// The parameters and the result.
    signature: String,
}

pub static GL: LazyLock<Registry> = LazyLock::new(Registry::gl);

pub fn scope_of(profile: Profile) -> Scope<'static> {
    GL.scope_of(Offer { profile, release: Release::CURRENT })
}

/// The names in the window systems' table of extensions.
pub fn window_system_scope<'a>(registry: &'a Registry, api: &str) -> Scope<'a> {
    registry.scope(api, "1.5", &Vec::from_iter(read("src/winsys/extensions.txt").split_whitespace()))
}

impl Api {
    pub fn named(name: &str) -> Self {
        let of_window_system = |registry| constants(&registry, &window_system_scope(&registry, name));
        let abi = |files: &[&str]| Self::parse(files.iter().map(|file| format!("src/abi/winsys/{file}.rs")));
        let own_constants = |file| Self::parse([format!("src/winsys/{file}.rs")]).constants;
        match name {
            "gl" => Self {
                types: Self::parse(["src/abi/types.rs".into()]).types,
                constants: constants(&GL, &scope_of(Profile::Compatibility)),
                functions: gl_functions(true),
            },
            "glext" => Self { functions: gl_functions(false), ..Self::default() },
            "gles1" => Self::of_scope(&scope_of(Profile::Es1)),
            "gles2" => Self::of_scope(&scope_of(Profile::Es2)),
            "gles3" => Self::added(Profile::Es2, Profile::Es3),
            "gles31" => Self::added(Profile::Es3, Profile::Es31),
            "gles32" => Self::added(Profile::Es31, Profile::Es32),
            "egl" => Self {
                constants: of_window_system(Registry::egl()),
                ..abi(&["egl", "egl_objects", "egl_extensions"])
            },
            "glx" => Self {
                constants: of_window_system(Registry::glx()),
                ..abi(&["glx", "glx_configs", "glx_drawables", "glx_extensions"])
            },
            "osmesa" => Self { constants: own_constants("osmesa"), ..abi(&["osmesa"]) },
            "tilegl" => {
                Self { constants: own_constants("headless"), ..abi(&["headless", "inspect", "machine"]) }
            }
            "glut" => Self::parse(
                ["constants", "functions"].map(|part| format!("capi-tests/abi/generator/glut_{part}.rs")),
            ),
            _ => panic!("there is no API named {name}"),
        }
    }

    fn of_scope(scope: &Scope) -> Self {
        Self { constants: constants(&GL, scope), functions: functions(scope.names()), ..Self::default() }
    }

    /// What a version of OpenGL ES adds to the one before, whose header it includes.
    fn added(older: Profile, newer: Profile) -> Self {
        let (older, mut added) = (scope_of(older), scope_of(newer));
        let known = BTreeSet::from_iter(older.names());
        added.features.retain(|feature| !older.features.contains(feature));
        added.features.iter_mut().for_each(|(_, names)| names.retain(|name| !known.contains(name)));
        Self::of_scope(&added)
    }

    /// An export is a function marked `unsafe(no_mangle)`.
    fn parse(files: impl IntoIterator<Item = String>) -> Self {
        let mut api = Self::default();
        let is_public = |visibility: &Visibility| matches!(visibility, Visibility::Public(_));
        for item in files.into_iter().flat_map(|file| syn::parse_file(&read(&file)).expect("Rust").items) {
            match item {
                Item::Type(it) if is_public(&it.vis) => api.types += &format!("{}\n", quote!(#it)),
                Item::Struct(it) if it.fields.is_empty() => api.types += &format!("{}\n", quote!(#it)),
                Item::Const(it) if is_public(&it.vis) => api.constants += &format!("{}\n", quote!(#it)),
                Item::Fn(it) if it.attrs.iter().any(|attribute| attribute.path().is_ident("unsafe")) => {
                    api.functions.push(Function::new(&it.attrs, it.sig))
                }
                Item::ForeignMod(block) => {
                    api.functions.extend(block.items.into_iter().filter_map(|item| match item {
                        ForeignItem::Fn(it) => Some(Function::new(&it.attrs, it.sig)),
                        _ => None,
                    }))
                }
                _ => {}
            }
        }
        api
    }

    pub fn function_names(&self) -> impl Iterator<Item = &str> {
        self.functions.iter().map(|function| function.name.as_str())
    }

    pub fn extern_block(&self) -> String {
        let declare = |it: &Function| format!("{} pub fn {}{};\n", it.documentation, it.name, it.signature);
        format!("unsafe extern \"C\" {{\n{}}}\n", self.functions.iter().map(declare).collect::<String>())
    }

    /// The `PFN...PROC` type of each function.
    pub fn pointer_types(&self) -> String {
        let alias = |it: &Function| {
            format!(
                "pub type PFN{}PROC = Option<unsafe extern \"C\" fn{}>;\n",
                it.name.to_uppercase(),
                it.signature
            )
        };
        self.functions.iter().map(alias).collect()
    }
}

impl Function {
    fn new(attributes: &[syn::Attribute], Signature { ident, mut inputs, output, .. }: Signature) -> Self {
        for input in &mut inputs {
            if let FnArg::Typed(typed) = input
                && let Pat::Ident(name) = &mut *typed.pat
            {
                name.ident = quote::format_ident!("r#{}", name.ident.to_string().trim_matches('_'));
            }
        }
        let comments = attributes.iter().filter(|attribute| attribute.path().is_ident("doc"));
        let (documentation, signature) =
            (quote!(#(#comments)*).to_string(), quote!((#inputs) #output).to_string());
        Self { documentation, name: ident.to_string(), signature }
    }

    fn of_command(name: &str, command: &Command) -> Self {
        let parameters: Vec<_> =
            command.parameters.iter().map(|it| format!("r#{}: {}", it.name, it.ty.in_rust())).collect();
        let signature =
            format!("({}) -> {}", parameters.join(", "), command.result.in_rust()).replace(" -> ()", "");
        Self { documentation: String::new(), name: name.into(), signature }
    }
}

/// Each version and extension as 1, followed by the constants that it adds.
fn constants(registry: &Registry, scope: &Scope) -> String {
    let (mut out, mut seen) = (String::new(), BTreeSet::new());
    for (feature, names) in &scope.features {
        if seen.insert(feature) {
            out += &format!("pub const {feature}: i32 = 1;\n");
        }
        for name in names.iter().filter(|name| seen.insert(*name)) {
            let Some(&value) = registry.constants.get(*name) else { continue };
            let ty = [(i32::MAX as u64, "i32"), (u32::MAX.into(), "u32")]
                .iter()
                .find(|(max, _)| value <= *max)
                .map_or("u64", |it| it.1);
            out += &format!("pub const {name}: {ty} = {value};\n");
        }
    }
    out
}

fn gl_functions(are_always_declared: bool) -> Vec<Function> {
    let scope = scope_of(Profile::Compatibility);
    let basic = scope.features.iter().filter(|(feature, _)| ALWAYS_DECLARED.contains(&feature.as_str()));
    let basic: BTreeSet<&String> = basic.flat_map(|(_, names)| names).copied().collect();
    functions(scope.names().filter(|name| basic.contains(name) == are_always_declared))
}

fn functions<'a>(names: impl Iterator<Item = &'a String>) -> Vec<Function> {
    let names = BTreeSet::from_iter(names).into_iter();
    names.filter_map(|name| Some(Function::of_command(name, GL.commands.get(name)?))).collect()
}
