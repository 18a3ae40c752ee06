//! What the driver says that it is: its strings, version, extensions and the context's flags.

use super::profile::Profile;
use crate::gl::prelude::*;
use offer::Offer;
use std::ffi::{CStr, CString};
use std::sync::OnceLock;

/// The strings of one profile. They last as long as the process, as clients assume.
struct Strings {
    version: CString,
    glsl_version: CString,
    /// What may follow `#version`, newest first.
    glsl_versions: Vec<CString>,
    extensions: Vec<CString>,
    extension_list: CString,
}

/// The version that a context of this profile reports.
pub fn version_of(profile: Profile) -> (u32, u32) {
    Offer::of(profile).reported_version()
}

impl Strings {
    fn new(offer: Offer) -> Self {
        let c_string = |text: &str| CString::new(text).unwrap_or_default();
        let names = Vec::from_iter(offer.extensions().map(Extension::name));
        let ((major, minor), release) = (offer.reported_version(), env!("CARGO_PKG_VERSION"));
        let (before, after) = match offer.profile {
            Profile::Compatibility => ("", " (Compatibility Profile)"),
            Profile::Core => ("", " (Core Profile)"),
            Profile::Es1 => ("OpenGL ES-CM ", ""),
            Profile::Es2 | Profile::Es3 | Profile::Es31 | Profile::Es32 => ("OpenGL ES ", ""),
        };
        let glsl = offer.reported_glsl_version();
        let language = if offer.profile.is_es() { "OpenGL ES GLSL ES " } else { "" };
        Self {
            version: c_string(&format!("{before}{major}.{minor}{after} tilegl {release}")),
            glsl_version: c_string(&format!("{language}{}.{:02}", glsl / 100, glsl % 100)),
            glsl_versions: version_directives(offer).iter().rev().map(|text| c_string(text)).collect(),
            extensions: names.iter().map(|name| c_string(name)).collect(),
            // Old programs search for a name with a space after it.
            extension_list: c_string(&(names.join(" ") + " ")),
        }
    }

    fn of(state: &State) -> &'static Self {
        static BY_PROFILE: [OnceLock<Strings>; Profile::ALL.len()] = [const { OnceLock::new() }; _];
        BY_PROFILE[state.config.profile as usize].get_or_init(|| Self::new(state.offer()))
    }
}

/// GL 4.6, section 22.2: the empty string stands for shaders with no `#version`.
fn version_directives(offer: Offer) -> Vec<String> {
    let mut directives = vec![String::new()];
    for version in offer.glsl_versions() {
        let profiles: &[&str] = match version {
            300 | 310 | 320 => &[" es"],
            150.. if offer.profile == Profile::Compatibility => &[" compatibility", " core", ""],
            150.. => &[" core", ""],
            _ => &[""],
        };
        directives.extend(profiles.iter().map(|profile| format!("{version}{profile}")));
    }
    directives
}

pub fn get_string(state: &mut State, name: u32) -> GlResult<usize> {
    let string: &CStr = match name {
        GL_VENDOR | GL_RENDERER => c"tilegl",
        GL_VERSION => &Strings::of(state).version,
        GL_SHADING_LANGUAGE_VERSION => &Strings::of(state).glsl_version,
        GL_PROGRAM_ERROR_STRING_ARB if state.has_extension(Extension::ARB_vertex_program) => {
            state.assembly().error.as_ref().map_or(c"", |(_, message)| message)
        }
        GL_EXTENSIONS if state.is_core() => {
            fail!(InvalidEnum, "the core profile has GL_EXTENSIONS in glGetStringi")
        }
        GL_EXTENSIONS => &Strings::of(state).extension_list,
        _ => fail!(InvalidEnum, "{} is not the name of a string", Named(name)),
    };
    Ok(string.as_ptr() as usize)
}

pub fn get_indexed_string(state: &mut State, name: u32, index: u32) -> GlResult<usize> {
    let is_desktop_4 = state.offer().version() >= (4, 3);
    let list: &[CString] = match name {
        GL_EXTENSIONS => &Strings::of(state).extensions,
        GL_SHADING_LANGUAGE_VERSION if is_desktop_4 => &Strings::of(state).glsl_versions,
        GL_SPIR_V_EXTENSIONS if is_desktop_4 => &[],
        _ => fail!(InvalidEnum, "{} is not the name of a list of strings", Named(name)),
    };
    let string = list.get(index as usize).map(|string| string.as_ptr() as usize);
    string.ok_or_else(|| {
        gl_error!(InvalidValue, "{} has {} strings, so none at index {index}", Named(name), list.len())
    })
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let config = &state.config;
    let flag = |is_set: bool, bit: u32| if is_set { bit } else { 0 };
    Some(Value::from(match pname {
        GL_MAJOR_VERSION => version_of(config.profile).0,
        GL_MINOR_VERSION => version_of(config.profile).1,
        GL_NUM_EXTENSIONS => Strings::of(state).extensions.len() as u32,
        GL_NUM_SHADING_LANGUAGE_VERSIONS => Strings::of(state).glsl_versions.len() as u32,
        GL_NUM_SPIR_V_EXTENSIONS => 0,
        GL_CONTEXT_PROFILE_MASK if state.is_core() => GL_CONTEXT_CORE_PROFILE_BIT,
        GL_CONTEXT_PROFILE_MASK => GL_CONTEXT_COMPATIBILITY_PROFILE_BIT,
        GL_CONTEXT_FLAGS => {
            flag(config.is_forward_compatible, GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT)
                | flag(config.is_debug, GL_CONTEXT_FLAG_DEBUG_BIT)
                | flag(config.is_no_error, GL_CONTEXT_FLAG_NO_ERROR_BIT)
                | flag(config.has_robust_access, GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT)
        }
        GL_RESET_NOTIFICATION_STRATEGY if config.notifies_of_reset => GL_LOSE_CONTEXT_ON_RESET,
        GL_RESET_NOTIFICATION_STRATEGY => GL_NO_RESET_NOTIFICATION,
        GL_CONTEXT_ROBUST_ACCESS => config.has_robust_access.into(),
        GL_CONTEXT_RELEASE_BEHAVIOR => flag(config.flushes_on_release, GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH),
        GL_SUBPIXEL_BITS => limits::SUBPIXEL_BITS,
        _ => return None,
    }))
}
