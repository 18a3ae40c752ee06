//! `tilegl info`: what a program would get from the driver on this machine, asked of the driver itself.

use std::ffi::{CStr, CString, c_char, c_int, c_uint, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::process::ExitCode;
use std::ptr;

use crate::failure::Failure;
use crate::{install, output};

const GL_VERSION: c_uint = 0x1f02;
const GL_EXTENSIONS: c_uint = 0x1f03;
const GL_SHADING_LANGUAGE_VERSION: c_uint = 0x8b8c;
const GLX_EXTENSIONS: c_int = 3;
const EGL_EXTENSIONS: c_int = 0x3055;
const EGL_PLATFORM_SURFACELESS_MESA: c_uint = 0x31dd;

type Handle = *mut c_void;

pub fn print() -> Result<ExitCode, Failure> {
    let file = install::driver_folder()?.join("libtilegl.so");
    let text = format!("driver:   {}\n{}", file.display(), describe(&Driver::open(&file)?)?);
    output::print(text.as_bytes())?;
    Ok(ExitCode::SUCCESS)
}

/// Calls a function of the driver, given the C type of each argument and of the result.
macro_rules! call {
    ($driver:ident.$name:ident($($argument:expr => $type:ty),*) -> $result:ty) => {
        std::mem::transmute::<Handle, unsafe extern "C" fn($($type),*) -> $result>(
            $driver.symbol(stringify!($name))?,
        )($($argument),*)
    };
}

fn describe(driver: &Driver) -> Result<String, String> {
    let none: Handle = ptr::null_mut();
    // SAFETY: the types are those in the driver's headers. Each pointer is null where that is allowed,
    // or one that the driver has just returned.
    unsafe {
        let window = call!(driver.tileglWindowCreate(none => Handle, 1 => c_int, 1 => c_int, none => Handle) -> Handle);
        if window.is_null() || call!(driver.tileglWindowMakeCurrent(window => Handle) -> c_int) == 0 {
            return Err("the driver gave no context; TILEGL_DEBUG=1 shows why".into());
        }
        let display = call!(driver.eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA => c_uint, none => Handle, none => Handle) -> Handle);
        call!(driver.eglInitialize(display => Handle, none => Handle, none => Handle) -> c_uint);
        let gl = |name| Ok::<_, String>(text(call!(driver.glGetString(name => c_uint) -> *const c_char)));
        let egl = |display| {
            Ok::<_, String>(text(
                call!(driver.eglQueryString(display => Handle, EGL_EXTENSIONS => c_int) -> *const c_char),
            ))
        };
        let glx =
            text(call!(driver.glXGetClientString(none => Handle, GLX_EXTENSIONS => c_int) -> *const c_char));
        Ok(format!(
            "OpenGL:   {}\nGLSL:     {}\nback end: {}\ntarget:   {}\nthreads:  {}\n{}{}{}",
            gl(GL_VERSION)?,
            gl(GL_SHADING_LANGUAGE_VERSION)?,
            text(call!(driver.tileglGetBackend() -> *const c_char)),
            text(call!(driver.tileglGetTarget() -> *const c_char)),
            call!(driver.tileglGetThreadCount() -> c_int),
            list("OpenGL", &gl(GL_EXTENSIONS)?),
            list("EGL", &format!("{} {}", egl(none)?, egl(display)?)),
            list("GLX", &glx),
        ))
    }
}

/// One name a line, for grep.
fn list(api: &str, extensions: &str) -> String {
    let lines: Vec<_> = extensions.split_whitespace().map(|name| format!("  {name}\n")).collect();
    format!("\n{} {api} extensions:\n{}", lines.len(), lines.concat())
}

/// # Safety
/// `string` is null or a C string.
unsafe fn text(string: *const c_char) -> String {
    // SAFETY: the caller's promise.
    if string.is_null() { String::new() } else { unsafe { CStr::from_ptr(string) }.to_string_lossy().into() }
}

struct Driver(Handle);

impl Driver {
    fn open(file: &Path) -> Result<Self, String> {
        let name = CString::new(file.as_os_str().as_bytes()).unwrap_or_default();
        // SAFETY: the name is a C string, and so is dlerror's answer.
        unsafe {
            let library = libc::dlopen(name.as_ptr(), libc::RTLD_NOW);
            if library.is_null() {
                return Err(format!("cannot load the driver: {}", text(libc::dlerror())));
            }
            Ok(Self(library))
        }
    }

    fn symbol(&self, name: &str) -> Result<Handle, String> {
        let symbol = CString::new(name).unwrap_or_default();
        // SAFETY: the library stays open, and the name is a C string.
        let address = unsafe { libc::dlsym(self.0, symbol.as_ptr()) };
        if address.is_null() {
            Err(format!("the driver has no {name}: it is of another version"))
        } else {
            Ok(address)
        }
    }
}
