//! What the driver says that it is: its strings, version, extensions and the context's flags.

use super::profile::Profile;
use crate::gl::prelude::*;
use crate::inspect::console;
use std::ffi::{CStr, CString};
use std::sync::{LazyLock, OnceLock};

const IMPLEMENTED_VERSION: (u32, u32) = (3, 3);

/// Extensions whose whole subject the core profile removes.
const COMPATIBILITY_ONLY: &str = "GL_ARB_compatibility GL_ARB_imaging GL_ARB_multitexture \
    GL_ARB_texture_env_add GL_ARB_texture_env_combine GL_ARB_texture_env_crossbar GL_ARB_texture_env_dot3 \
    GL_ARB_transpose_matrix GL_ARB_window_pos GL_EXT_compiled_vertex_array GL_EXT_fog_coord \
    GL_EXT_rescale_normal GL_EXT_secondary_color GL_EXT_separate_specular_color GL_EXT_stencil_two_side \
    GL_EXT_texture_env_add GL_EXT_texture_env_combine GL_EXT_texture_env_dot3 GL_EXT_vertex_array \
    GL_NV_primitive_restart GL_NV_texgen_reflection GL_SGIS_generate_mipmap";

/// The version that desktop contexts report and may be asked for: 3.3, unless `TILEGL_VERSION_OVERRIDE` gives another.
fn version() -> (u32, u32) {
    static VERSION: LazyLock<(u32, u32)> = LazyLock::new(|| {
        let text = std::env::var("TILEGL_VERSION_OVERRIDE").unwrap_or_default();
        let parsed = parse_version(&text);
        if parsed.is_none() && !text.is_empty() {
            console::print(format_args!(
                "TILEGL_VERSION_OVERRIDE={text} is ignored: it is not a version such as 4.1"
            ));
        }
        parsed.unwrap_or(IMPLEMENTED_VERSION)
    });
    *VERSION
}

/// Letters may follow, as in Mesa's `4.1COMPAT`.
fn parse_version(text: &str) -> Option<(u32, u32)> {
    let (major, minor) = text.trim().trim_end_matches(char::is_alphabetic).split_once('.')?;
    Some((major.parse().ok()?, minor.parse().ok()?)).filter(|version| matches!(version, (1..=9, 0..=9)))
}

/// The strings of one profile. They last as long as the process, as clients assume.
struct Strings {
    version: CString,
    extensions: Vec<CString>,
    extension_list: CString,
}

fn extension_names(profile: Profile) -> Vec<&'static str> {
    let rows = |table: &'static str| table.lines().filter(|line| line.starts_with("GL_"));
    if let Some((major, _)) = profile.es_version() {
        let rows = rows(include_str!("../es/extensions.txt")).filter_map(|row| row.split_once(' '));
        let has_it = |majors: &str| majors.split(' ').any(|it| it.parse() == Ok(major));
        return rows.filter(|(_, majors)| has_it(majors)).map(|(name, _)| name).collect();
    }
    rows(include_str!("extensions.txt"))
        .filter(|name| profile != Profile::Core || COMPATIBILITY_ONLY.split(' ').all(|it| it != *name))
        .collect()
}

/// The version that a context of this profile reports.
pub fn version_of(profile: Profile) -> (u32, u32) {
    profile.es_version().unwrap_or_else(version)
}

impl Strings {
    fn new(profile: Profile) -> Self {
        let c_string = |text: &str| CString::new(text).unwrap_or_default();
        let names = extension_names(profile);
        let ((major, minor), release) = (version_of(profile), env!("CARGO_PKG_VERSION"));
        let (before, after) = match profile {
            Profile::Compatibility => ("", " (Compatibility Profile)"),
            Profile::Core => ("", " (Core Profile)"),
            Profile::Es1 => ("OpenGL ES-CM ", ""),
            Profile::Es2 | Profile::Es3 => ("OpenGL ES ", ""),
        };
        Self {
            version: c_string(&format!("{before}{major}.{minor}{after} tilegl {release}")),
            extensions: names.iter().map(|name| c_string(name)).collect(),
            // Old programs search for a name with a space after it.
            extension_list: c_string(&(names.join(" ") + " ")),
        }
    }

    fn of(state: &State) -> &'static Self {
        static BY_PROFILE: [OnceLock<Strings>; 5] = [const { OnceLock::new() }; _];
        let profile = state.config.profile;
        BY_PROFILE[(profile as u8).ilog2() as usize].get_or_init(|| Self::new(profile))
    }
}

pub fn get_string(state: &mut State, name: u32) -> GlResult<usize> {
    let string: &CStr = match name {
        GL_VENDOR | GL_RENDERER => c"tilegl",
        GL_VERSION => &Strings::of(state).version,
        GL_SHADING_LANGUAGE_VERSION => match state.config.profile {
            Profile::Es2 => c"OpenGL ES GLSL ES 1.00",
            Profile::Es3 => c"OpenGL ES GLSL ES 3.00",
            _ => c"3.30",
        },
        GL_EXTENSIONS if state.is_core() => {
            fail!(InvalidEnum, "the core profile has GL_EXTENSIONS in glGetStringi")
        }
        GL_EXTENSIONS => &Strings::of(state).extension_list,
        _ => fail!(InvalidEnum, "{} is not the name of a string", Named(name)),
    };
    Ok(string.as_ptr() as usize)
}

pub fn get_indexed_string(state: &mut State, name: u32, index: u32) -> GlResult<usize> {
    ensure!(name == GL_EXTENSIONS, InvalidEnum, "{} is not the name of a list of strings", Named(name));
    let extension = Strings::of(state).extensions.get(index as usize).map(|string| string.as_ptr() as usize);
    extension.ok_or_else(|| gl_error!(InvalidValue, "index {index} is not below GL_NUM_EXTENSIONS"))
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let config = &state.config;
    let flag = |is_set: bool, bit: u32| if is_set { bit } else { 0 };
    Some(Value::from(match pname {
        GL_MAJOR_VERSION => version_of(config.profile).0,
        GL_MINOR_VERSION => version_of(config.profile).1,
        GL_NUM_EXTENSIONS => Strings::of(state).extensions.len() as u32,
        GL_CONTEXT_PROFILE_MASK if state.is_core() => GL_CONTEXT_CORE_PROFILE_BIT,
        GL_CONTEXT_PROFILE_MASK => GL_CONTEXT_COMPATIBILITY_PROFILE_BIT,
        GL_CONTEXT_FLAGS => {
            flag(config.is_forward_compatible, GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT)
                | flag(config.is_debug, GL_CONTEXT_FLAG_DEBUG_BIT)
                | flag(config.has_robust_access, GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT)
        }
        GL_RESET_NOTIFICATION_STRATEGY if config.notifies_of_reset => GL_LOSE_CONTEXT_ON_RESET,
        GL_RESET_NOTIFICATION_STRATEGY => GL_NO_RESET_NOTIFICATION,
        GL_SUBPIXEL_BITS => limits::SUBPIXEL_BITS,
        _ => return None,
    }))
}
