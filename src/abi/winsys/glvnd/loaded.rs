//! Finds the libraries of libglvnd that the process has loaded, and loads none itself.

use super::super::address_of;
use super::super::egl::{EGLAttrib, EGLBoolean, EGLenum};
use crate::winsys::Handle;
use crate::winsys::library::symbol;
use parking_lot::Mutex;
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::os::unix::ffi::OsStrExt;

const DISPATCH_ABI_VERSION: c_int = 1;

/// A libGLdispatch, through whose table the `gl*` functions of libglvnd's libGL, libOpenGL and libGLESv2 jump.
pub struct Dispatcher {
    file: CString,
    pub init: unsafe extern "C" fn(),
    /// None for an interface that we do not know.
    calls: Option<DispatchCalls>,
}

struct DispatchCalls {
    thread_state: unsafe extern "C" fn() -> usize,
    make_current: unsafe extern "C" fn(*mut [usize; 3], usize, c_int, usize) -> u8,
    lose_current: unsafe extern "C" fn(),
    current_functions: unsafe extern "C" fn() -> usize,
    table: usize,
    vendor_id: c_int,
}

/// A libEGL of libglvnd.
pub struct SystemEgl {
    file: CString,
    pub platform_display: unsafe extern "C" fn(EGLenum, Handle, *const EGLAttrib) -> Handle,
    pub make_current: unsafe extern "C" fn(Handle, Handle, Handle, Handle) -> EGLBoolean,
    pub current_display: unsafe extern "C" fn() -> Handle,
}

/// Each library is kept open once it has been found.
#[derive(Clone, Default)]
pub struct Libraries {
    /// How many files the loader had opened at the last search.
    loads: u64,
    pub dispatchers: Vec<&'static Dispatcher>,
    pub egls: Vec<&'static SystemEgl>,
}

struct Search {
    loads: u64,
    files: Vec<CString>,
}

/// Costs next to nothing unless a library has been loaded since the last call.
pub fn libraries() -> Libraries {
    // Never held across a call to the loader, which holds its own lock when a constructor gets here.
    static KNOWN: Mutex<Libraries> =
        Mutex::new(Libraries { loads: 0, dispatchers: Vec::new(), egls: Vec::new() });
    let mut known = KNOWN.lock().clone();
    let mut search = Search { loads: known.loads, files: Vec::new() };
    let mut visit = |info: &libc::dl_phdr_info| {
        // SAFETY: the loader names each file with a C string.
        let file = if info.dlpi_name.is_null() { c"" } else { unsafe { CStr::from_ptr(info.dlpi_name) } };
        if is_named(file, "libGLdispatch") || is_named(file, "libEGL.so") {
            search.files.push(file.into());
        }
        search.loads = info.dlpi_adds;
        info.dlpi_adds != known.loads
    };
    each_loaded_file(&mut visit);
    if search.loads != known.loads {
        known.add(search);
        *KNOWN.lock() = known.clone();
    }
    known
}

/// Python wheels bundle libraries with a hash after their names.
fn is_named(file: &CStr, start: &str) -> bool {
    file.to_bytes().rsplit(|&byte| byte == b'/').next().is_some_and(|name| name.starts_with(start.as_bytes()))
}

type Visitor<'a> = &'a mut dyn FnMut(&libc::dl_phdr_info) -> bool;

/// Goes on while `visit` returns true.
fn each_loaded_file(mut visit: Visitor) {
    unsafe extern "C" fn step(info: *mut libc::dl_phdr_info, _: usize, visit: *mut c_void) -> c_int {
        // SAFETY: the loader passes a file's description, and the pointer that it was given below.
        unsafe { (!(*visit.cast::<Visitor>())(&*info)).into() }
    }
    // SAFETY: `visit` outlives the call.
    unsafe { libc::dl_iterate_phdr(Some(step), (&raw mut visit).cast()) };
}

impl Libraries {
    fn add(&mut self, search: Search) {
        self.loads = search.loads;
        for file in search.files {
            if self.dispatchers.iter().any(|it| it.file == file) || self.egls.iter().any(|it| it.file == file)
            {
                continue;
            }
            if is_named(&file, "libGLdispatch") {
                self.dispatchers.extend(Dispatcher::open(file).map(|it| &*Box::leak(Box::new(it))));
            } else if is_chosen_as_egl_vendor() {
                self.egls.extend(SystemEgl::open(file).map(|it| &*Box::leak(Box::new(it))));
            }
        }
    }
}

/// Otherwise a call to libglvnd's libEGL would load the other vendors for nothing.
fn is_chosen_as_egl_vendor() -> bool {
    let files = std::env::var_os("__EGL_VENDOR_LIBRARY_FILENAMES").unwrap_or_default();
    files.as_bytes().windows("tilegl".len()).any(|part| part == b"tilegl")
}

impl SystemEgl {
    fn open(file: CString) -> Option<Self> {
        // SAFETY: the types are those of EGL. Only libglvnd's libEGL leads to the first name.
        unsafe {
            symbol::<usize>(&file, "__glDispatchMakeCurrent\0")?;
            Some(Self {
                platform_display: symbol(&file, "eglGetPlatformDisplay\0")?,
                make_current: symbol(&file, "eglMakeCurrent\0")?,
                current_display: symbol(&file, "eglGetCurrentDisplay\0")?,
                file,
            })
        }
    }
}

impl Dispatcher {
    fn open(file: CString) -> Option<Self> {
        // SAFETY: the function takes nothing. It counts its callers, so the library now stays initialised.
        let init =
            unsafe { symbol::<unsafe extern "C" fn()>(&file, "__glDispatchInit\0").inspect(|init| init()) }?;
        Some(Self { init, calls: DispatchCalls::open(&file), file })
    }

    /// Sends the thread's `gl*` calls to the driver, unless libglvnd has made a context current itself.
    pub fn lead_to_driver(&self) {
        let Some(calls) = &self.calls else { return };
        // SAFETY: the calls are made as libglvnd's libEGL makes them, and the variable is this thread's.
        unsafe {
            let mut state = [0; 3];
            if (calls.thread_state)() != 0
                || (calls.make_current)(&mut state, calls.table, calls.vendor_id, 0) == 0
            {
                return;
            }
            // Only the table is kept. With a thread state, libglvnd would refuse to make its own contexts current.
            let functions = (calls.current_functions)();
            (calls.lose_current)();
            if let Some(current) = symbol::<*mut usize>(&self.file, "_glapi_tls_Current\0") {
                *current = functions;
            }
        }
    }
}

impl DispatchCalls {
    fn open(file: &CStr) -> Option<Self> {
        type Lookup = unsafe extern "C" fn(*const c_char, usize) -> Option<unsafe extern "C" fn()>;
        unsafe extern "C" fn lookup(name: *const c_char, _: usize) -> Option<unsafe extern "C" fn()> {
            // SAFETY: libglvnd passes a C string.
            unsafe { address_of(name) }
        }
        // SAFETY: the types are those of `GLdispatch.h` in this version of its interface.
        unsafe {
            let number = |name| symbol::<unsafe extern "C" fn() -> c_int>(file, name).map(|get| get());
            number("__glDispatchGetABIVersion\0").filter(|&version| version == DISPATCH_ABI_VERSION)?;
            let create: unsafe extern "C" fn(Lookup, usize) -> usize =
                symbol(file, "__glDispatchCreateTable\0")?;
            Some(Self {
                thread_state: symbol(file, "__glDispatchGetCurrentThreadState\0")?,
                make_current: symbol(file, "__glDispatchMakeCurrent\0")?,
                lose_current: symbol(file, "__glDispatchLoseCurrent\0")?,
                current_functions: symbol(file, "_glapi_get_current\0")?,
                vendor_id: number("__glDispatchNewVendorID\0")?,
                table: Some(create(lookup, 0)).filter(|&table| table != 0)?,
            })
        }
    }
}
