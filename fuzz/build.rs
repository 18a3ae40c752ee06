//! Generates, for each command of the registry, a call with arguments of the right kinds.

use offer::{Offer, Profile, Release};
use registry::{Command, Parameter, Registry};
use roxmltree::{Document, Node};
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::{env, fs, io};

/// What the registry's groups lack, by how the names start.
const ADDITIONS: &[(&str, &str)] = &[
    ("BlendingFactor", "ONE_MINUS_SRC1 SRC1_COLOR"),
    ("ClampColorModeARB", "TRUE FALSE FIXED_ONLY"),
    ("ClampColorTargetARB", "CLAMP_"),
    ("DrawBufferMode", "COLOR_ATTACHMENT0 COLOR_ATTACHMENT1"),
    ("DrawBufferModeATI", "COLOR_ATTACHMENT0 COLOR_ATTACHMENT1 NONE BACK_LEFT"),
    ("EnableCap", "CLIP_D COLOR_SUM DEPTH_CLAMP FRAMEBUFFER_SRGB POINT_SPRITE PRIMITIVE_RESTART SAMPLE_"),
    ("EnableCap", "MULTISAMPLE PROGRAM_POINT RASTERIZER TEXTURE_3D TEXTURE_CUBE_MAP TEXTURE_RECTANGLE"),
    ("FramebufferAttachment", "DEPTH_STENCIL_ATT STENCIL_ATT"),
    ("InternalFormat", "RGBA RGB3 R16 R32 DEPTH COMPRESSED_R ETC1 PALETTE"),
    ("PixelFormat", "BGR DEPTH_STENCIL RED_INTEGER RG_INTEGER RGBA_INTEGER"),
    ("PixelType", "UNSIGNED_INT_2 UNSIGNED_INT_5 UNSIGNED_INT_10 UNSIGNED_SHORT_ HALF_FLOAT FLOAT_32"),
    ("PointParameterNameARB", "POINT_"),
    ("ReadBufferMode", "COLOR_ATTACHMENT0 NONE"),
    ("StencilFaceDirection", "FRONT BACK"),
    ("TextureEnvParameter", "COMBINE_ SRC0_ SRC1_ SRC2_ OPERAND RGB_SCALE COORD_REPLACE TEXTURE_LOD_BIAS"),
    ("TextureEnvTarget", "POINT_SPRITE TEXTURE_FILTER_CONTROL"),
    ("Value", "NEAREST LINEAR CLAMP MIRROR REPEAT COMPARE_R COMBINE DECAL ADD DOT3 EXP SPHERE_MAP"),
    ("Value", "OBJECT_LINEAR REFLECTION_MAP PREVIOUS SRC_ALPHA SEPARATE_SPEC FOG_COORD LOWER_LEFT"),
];

/// Commands with no pointer whose numbers decide how much memory is read, or how long the call takes.
const BOUNDED: &[&str] = &["glPixelStore", "glDrawArrays", "glArrayElement", "glEvalMesh"];
/// Parameters that never decide how much memory is read.
const UNBOUNDED: &[&str] = &["x", "y", "xoffset", "yoffset", "zoffset", "offset", "level", "location"];

/// The group of each command's each parameter, and the constants of each group.
struct Groups<'a> {
    of_parameters: BTreeMap<&'a str, Vec<Option<&'a str>>>,
    members: BTreeMap<&'a str, BTreeSet<u64>>,
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    // An instrumented driver finds libFuzzer's hooks in the program.
    println!("cargo::rustc-link-arg-bins=-Wl,--export-dynamic");
    let mut registry = Registry::gl();
    let profiles = [Profile::Compatibility, Profile::Es1, Profile::Es2, Release::CURRENT.newest_es()];
    let apis =
        profiles.map(|profile| distinct_names(&registry, Offer { profile, release: Release::CURRENT }));
    let is_in_scope = |name: &String| apis.iter().any(|api| api.contains(name));
    registry.constants.retain(|name, value| is_in_scope(name) && *value <= u32::MAX.into());
    // An indirect command would take any bytes for its counts, and run for hours. The scene makes bounded ones.
    registry.commands.retain(|name, _| is_in_scope(name) && !name.contains("Indirect"));
    let xml = String::from_utf8_lossy(registry::GL_XML);
    let document = Document::parse(xml.trim_start_matches('\u{feff}')).expect("the registry is well formed");
    let groups = Groups::new(&document, &registry.constants);

    let calls: String =
        registry.commands.iter().map(|(name, command)| call(name, command, &groups)).collect();
    let apis = apis.map(|names| api(&registry, &names)).concat();
    let code = format!("pub const APIS: [Api; 4] = [\n{apis}];\npub const CALLS: &[Call] = &[\n{calls}];\n");
    fs::write(PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("calls.rs"), code)
}

/// Those in scope, less the commands that are only another name for one of them.
fn distinct_names(registry: &Registry, offer: Offer) -> BTreeSet<String> {
    let all = BTreeSet::from_iter(registry.scope_of(offer).names());
    let original = |name: &String| registry.commands.get(name)?.alias_of.as_ref();
    all.iter()
        .filter(|name| !original(name).is_some_and(|other| all.contains(other)))
        .map(|&name| name.clone())
        .collect()
}

fn api(registry: &Registry, names: &BTreeSet<String>) -> String {
    let constants: BTreeSet<_> = names.iter().filter_map(|name| registry.constants.get(name)).collect();
    let calls = registry.commands.keys().enumerate().filter(|(_, name)| names.contains(*name));
    let (constants, calls) = (Vec::from_iter(constants), Vec::from_iter(calls.map(|(place, _)| place)));
    format!("Api {{ constants: &{constants:?}, calls: &{calls:?} }},\n")
}

impl<'a> Groups<'a> {
    fn new(document: &'a Document, constants: &BTreeMap<String, u64>) -> Self {
        let all = |node: Node<'a, 'a>, tag| node.descendants().filter(move |node| node.has_tag_name(tag));
        let of_parameters = all(document.root(), "command").filter_map(|command| {
            let groups = all(command, "param").map(|parameter| parameter.attribute("group"));
            Some((all(command, "name").next()?.text()?, groups.collect()))
        });
        let members = all(document.root(), "group").filter_map(|group| {
            let values = all(group, "enum").filter_map(|member| constants.get(member.attribute("name")?));
            Some((group.attribute("name")?, values.copied().collect()))
        });
        let mut groups = Self { of_parameters: of_parameters.collect(), members: members.collect() };
        for (group, starts) in ADDITIONS {
            let is_member =
                |name: &str| starts.split(' ').any(|start| name["GL_".len()..].starts_with(start));
            let values = constants.iter().filter(|(name, _)| is_member(name)).map(|(_, value)| value);
            groups.members.entry(group).or_default().extend(values);
        }
        groups
    }

    fn slice(&self, group: Option<&str>) -> String {
        format!(
            "&{:?}",
            Vec::from_iter(group.and_then(|group| self.members.get(group)).into_iter().flatten())
        )
    }
}

fn call(name: &str, command: &Command, groups: &Groups) -> String {
    let is_bounded = command.parameters.iter().any(|parameter| !parameter.ty.pointers.is_empty())
        || BOUNDED.iter().any(|start| name.starts_with(start));
    let (mut types, mut arguments) = (String::new(), String::new());
    // A command from the registry's supplement has no groups.
    let known = groups.of_parameters.get(name).into_iter().flatten().copied();
    for (parameter, group) in command.parameters.iter().zip(known.chain(std::iter::repeat(None))) {
        types += &format!("{}, ", parameter.ty.in_rust());
        arguments += &format!("(from.{}) as _, ", argument(name, is_bounded, parameter, group, groups));
    }
    let function = format!("unsafe extern \"C\" fn({types}) -> {}", command.result.in_rust());
    format!(
        "({name:?}, |from| {{ static FUNCTION: Function = Function::new(c{name:?}); \
         unsafe {{ FUNCTION.get::<{function}>()({arguments}) }}; }}),\n"
    )
}

/// The method of `Arguments` that makes one.
fn argument(
    call: &str,
    is_bounded: bool,
    parameter: &Parameter,
    group: Option<&str>,
    groups: &Groups,
) -> String {
    let (name, is_real) =
        (&*parameter.name, ["GLfloat", "GLdouble", "GLclampf"].contains(&&*parameter.ty.base));
    let method = match (&parameter.ty.pointers[..], &*parameter.ty.base) {
        ([false, ..], _) => "output()",
        ([true, _], "GLchar" | "GLcharARB") => "texts()",
        ([true, _], _) => "offsets()",
        ([true], _) if name == "pointer" => "vertex_array()",
        ([true], "GLchar" | "GLcharARB") => "text()",
        ([true], "GLenum") => return format!("enumerants({})", groups.slice(group)),
        ([true], "GLint" | "GLuint" | "GLsizei" | "GLfixed") => "integers()",
        ([true], "GLfloat") => "floats()",
        ([true], "GLdouble") => "doubles()",
        ([true], _) => "bytes()",
        (_, "GLenum") if call.contains("Elements") && name == "type" => "index_type()",
        (_, base) if base == "GLenum" || name == "internalformat" => {
            return format!("enumerant({})", groups.slice(group));
        }
        _ if name == "param" && !is_bounded => return format!("value({})", groups.slice(Some("Value"))),
        (_, "GLDEBUGPROC" | "GLDEBUGPROCKHR") => "callback()",
        (_, "GLbitfield") => "bits()",
        (_, "GLuint64" | "GLsync") => "small()",
        (_, "GLsizeiptr") if is_bounded => "length()",
        (_, "GLuint") if call == "glDispatchCompute" => "small() % 6",
        (_, "GLuint") => "integer()",
        _ if is_real && name != "param" => "real()",
        _ if is_bounded && !UNBOUNDED.contains(&name) => "small()",
        _ => "integer()",
    };
    method.into()
}
