//! The driver's offscreen windows. It is found at run time, so that this library links no OpenGL.

use std::ffi::{CStr, c_char, c_void};
use std::ptr::{self, NonNull};
use std::sync::LazyLock;

use options::Size;

use crate::mode::Format;

type Handle = *mut c_void;

struct Driver {
    create: unsafe extern "C" fn(*const i32, i32, i32, Handle) -> Handle,
    destroy: unsafe extern "C" fn(Handle),
    make_current: unsafe extern "C" fn(Handle) -> i32,
    resize: unsafe extern "C" fn(Handle, i32, i32) -> i32,
    swap: unsafe extern "C" fn(Handle),
    read: unsafe extern "C" fn(Handle, *mut u8, usize) -> i32,
    proc_address: unsafe extern "C" fn(*const c_char) -> *mut c_void,
}

static DRIVER: LazyLock<Option<Driver>> = LazyLock::new(|| {
    // SAFETY: the handles are the loader's own, and the name is a C string.
    unsafe {
        Driver::within(libc::RTLD_DEFAULT).or_else(|| {
            let library =
                NonNull::new(libc::dlopen(c"libGL.so.1".as_ptr(), libc::RTLD_NOW | libc::RTLD_GLOBAL))?;
            Driver::within(library.as_ptr())
        })
    }
});

impl Driver {
    /// # Safety
    /// `library` is a handle for dlsym.
    unsafe fn within(library: *mut c_void) -> Option<Self> {
        // SAFETY: each field has the type of the C function that it is filled from.
        unsafe {
            let find = |name: &CStr| libc::dlsym(library, name.as_ptr());
            Some(Self {
                create: function(find(c"tileglWindowCreate"))?,
                destroy: function(find(c"tileglWindowDestroy"))?,
                make_current: function(find(c"tileglWindowMakeCurrent"))?,
                resize: function(find(c"tileglWindowResize"))?,
                swap: function(find(c"tileglWindowSwap"))?,
                read: function(find(c"tileglWindowRead"))?,
                proc_address: function(find(c"glXGetProcAddressARB"))?,
            })
        }
    }
}

/// # Safety
/// `address` is null or a function, and `F` is its pointer type.
unsafe fn function<F>(address: *mut c_void) -> Option<F> {
    // SAFETY: the caller's promise.
    (!address.is_null()).then(|| unsafe { std::mem::transmute_copy(&address) })
}

/// An OpenGL function, or null.
pub fn proc_address(name: &CStr) -> *mut c_void {
    // SAFETY: the name is a C string.
    DRIVER.as_ref().map_or(ptr::null_mut(), |driver| unsafe { (driver.proc_address)(name.as_ptr()) })
}

/// A context with its own offscreen window.
pub struct Surface {
    driver: &'static Driver,
    handle: NonNull<c_void>,
    size: Size,
}

// SAFETY: the handle only names an object in the driver, which any thread may ask for.
unsafe impl Send for Surface {}

impl Surface {
    /// With `share`, the new window is drawn by that one's context.
    pub fn new(format: &Format, size: Size, share: Option<&Self>) -> Result<Self, String> {
        let driver =
            DRIVER.as_ref().ok_or("this GLUT needs tilegl's libGL.so.1, which was not found first")?;
        let share = share.map_or(ptr::null_mut(), |other| other.handle.as_ptr());
        // SAFETY: the attribute list ends in 0, and `share` is null or a live window.
        let handle = unsafe {
            (driver.create)(format.attributes(!share.is_null()).as_ptr(), size.width, size.height, share)
        };
        let handle =
            NonNull::new(handle).ok_or_else(|| format!("cannot create a {size} window with {format}"))?;
        Ok(Self { driver, handle, size })
    }

    pub fn size(&self) -> Size {
        self.size
    }

    /// Fails if the context is current in another thread.
    pub fn make_current(&self) -> bool {
        // SAFETY: the window lives as long as `self`.
        unsafe { (self.driver.make_current)(self.handle.as_ptr()) != 0 }
    }

    /// Keeps the old size if there is no memory for the new one.
    pub fn resize(&mut self, size: Size) {
        if size == self.size {
            return;
        }
        // SAFETY: the window lives as long as `self`.
        if unsafe { (self.driver.resize)(self.handle.as_ptr(), size.width, size.height) } != 0 {
            self.size = size;
        }
    }

    pub fn swap(&self) {
        // SAFETY: the window lives as long as `self`.
        unsafe { (self.driver.swap)(self.handle.as_ptr()) }
    }

    /// The front buffer, top row first.
    pub fn read(&self) -> Option<Vec<[u8; 4]>> {
        let mut pixels = Vec::new();
        pixels.try_reserve_exact(self.size.pixels()).ok()?;
        pixels.resize(self.size.pixels(), [0; 4]);
        let bytes = pixels.as_flattened_mut();
        // SAFETY: the window lives as long as `self`, and the length is the buffer's.
        let is_read =
            unsafe { (self.driver.read)(self.handle.as_ptr(), bytes.as_mut_ptr(), bytes.len()) } != 0;
        is_read.then_some(pixels)
    }
}

impl Drop for Surface {
    fn drop(&mut self) {
        // SAFETY: this is the handle's last use.
        unsafe { (self.driver.destroy)(self.handle.as_ptr()) }
    }
}

/// Leaves the calling thread with no context.
pub fn release_current() {
    if let Some(driver) = &*DRIVER {
        // SAFETY: null stands for no window.
        unsafe { (driver.make_current)(ptr::null_mut()) };
    }
}
