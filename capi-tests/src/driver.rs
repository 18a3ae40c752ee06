//! Loads the driver as a C program would.

use std::ffi::{CStr, CString, c_char, c_void};
use std::os::unix::ffi::OsStringExt;
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, OnceLock};

static LIBRARY: LazyLock<usize> = LazyLock::new(|| {
    let path = if is_mesa() { "libOSMesa.so.8".into() } else { path() };
    let name = CString::new(path.into_os_string().into_vec()).expect("a path has no NUL");
    // SAFETY: the name is a C string, and so is the loader's message after a failure.
    unsafe {
        let library = libc::dlopen(name.as_ptr(), libc::RTLD_NOW);
        assert!(!library.is_null(), "{:?}: run `make` first", CStr::from_ptr(libc::dlerror()));
        library as usize
    }
});

/// The root of the repository.
pub fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the tests are inside the project")
}

/// The install prefix under test.
pub fn dist() -> PathBuf {
    project().join(std::env::var_os("TILEGL_DIST").unwrap_or("target/dist".into()))
}

/// The driver's file.
pub fn path() -> PathBuf {
    dist().join("lib/tilegl/libtilegl.so")
}

pub(crate) fn is_mesa() -> bool {
    std::env::var_os("TILEGL_TEST_MESA").is_some()
}

/// An exported function, or null.
pub fn symbol(name: &CStr) -> *mut c_void {
    // SAFETY: the library is loaded, and the name is a C string.
    unsafe { libc::dlsym(*LIBRARY as *mut c_void, name.as_ptr()) }
}

/// A function of the driver, found when it is first called.
pub struct Function {
    name: &'static CStr,
    address: OnceLock<usize>,
}

impl Function {
    pub const fn new(name: &'static CStr) -> Self {
        Self { name, address: OnceLock::new() }
    }

    /// # Safety
    /// `F` is the function's pointer type.
    #[inline]
    pub unsafe fn get<F>(&self) -> F {
        // SAFETY: the caller's promise.
        unsafe { std::mem::transmute_copy(self.address()) }
    }

    fn address(&self) -> &usize {
        self.address.get_or_init(|| {
            let mut address = symbol(self.name);
            if address.is_null() && is_mesa() {
                address = OSMesaGetProcAddress(self.name.as_ptr());
            }
            assert!(!address.is_null(), "the driver does not export {:?}", self.name);
            address as usize
        })
    }
}

/// Declares C functions of the driver. Like the OpenGL ones, they are called without `unsafe`.
#[macro_export]
macro_rules! driver_functions {
    ($($visibility:vis fn $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?;)+) => {$(
        #[allow(non_snake_case, clippy::not_unsafe_ptr_arg_deref)]
        $visibility fn $name($($parameter: $type),*) $(-> $result)? {
            const NAME: &[u8] = concat!(stringify!($name), "\0").as_bytes();
            static FUNCTION: $crate::driver::Function = match std::ffi::CStr::from_bytes_with_nul(NAME) {
                Ok(name) => $crate::driver::Function::new(name),
                Err(_) => unreachable!(),
            };
            // SAFETY: the declaration is the C function's, and the test keeps to its contract.
            unsafe { FUNCTION.get::<unsafe extern "C" fn($($type),*) $(-> $result)?>()($($parameter),*) }
        }
    )+};
}

driver_functions! {
    pub fn OSMesaGetProcAddress(name: *const c_char) -> *mut c_void;
    pub fn OSMesaCreateContextAttribs(attributes: *const i32, share: usize) -> usize;
    pub fn OSMesaMakeCurrent(context: usize, buffer: *mut u8, component_type: u32, width: i32, height: i32) -> u8;
    pub fn OSMesaDestroyContext(context: usize);
    pub fn tileglWindowCreate(attributes: *const i32, width: i32, height: i32, share: usize) -> usize;
    pub fn tileglWindowDestroy(window: usize);
    pub fn tileglWindowMakeCurrent(window: usize) -> i32;
    pub fn tileglWindowResize(window: usize, width: i32, height: i32) -> i32;
    pub fn tileglWindowSwap(window: usize);
    pub fn tileglWindowRead(window: usize, pixels: *mut u8, capacity: usize) -> i32;
}
