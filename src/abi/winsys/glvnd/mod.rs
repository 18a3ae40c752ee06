//! libglvnd, which is the libEGL and the libGL of most systems, and passes each call on to a vendor's driver.
//!
//! `egl` and `glx` make tilegl one of its vendors. `mixing` is for a process that calls both it and the driver.

mod egl;
mod glx;
mod loaded;
pub(super) mod mixing;

use std::ffi::{CStr, c_char, c_int};
use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

/// libglvnd's record of a vendor, or 0 for none.
type Vendor = usize;

/// A function of an extension. All have at most six arguments and a result, each an integer or a pointer.
/// Those travel in the same registers on x86-64 and AArch64, so one type can pass any of the calls on.
type Function = unsafe extern "C" fn(usize, usize, usize, usize, usize, usize) -> usize;

/// libglvnd does not know the functions of extensions. It asks the vendors for a stub, which must find the
/// vendor that owns the call's objects and call that one's function, whether or not it is tilegl.
struct Stub<Route> {
    name: &'static CStr,
    /// How the arguments lead to the vendor.
    route: Route,
    function: Function,
    /// The function's number in libglvnd's tables, or -1.
    index: AtomicI32,
}

/// Defines `STUBS`, whose functions call the module's `forward` with their row and their arguments.
macro_rules! stubs {
    ($($name:literal $route:expr;)+) => {
        static STUBS: [super::Stub<Route>; [$($name),+].len()] = [$({
            unsafe extern "C" fn function(a: usize, b: usize, c: usize, d: usize, e: usize, f: usize) -> usize {
                // SAFETY: the program passes the arguments of the function with this name.
                unsafe { forward($name, [a, b, c, d, e, f]) }
            }
            super::Stub { name: $name, route: $route, function, index: std::sync::atomic::AtomicI32::new(-1) }
        }),+];

        unsafe extern "C" fn stub_address(name: *const std::ffi::c_char) -> Option<Function> {
            // SAFETY: libglvnd passes a C string.
            unsafe { super::offered(&STUBS, name) }.map(|stub| stub.function)
        }

        unsafe extern "C" fn set_stub_index(name: *const std::ffi::c_char, index: std::ffi::c_int) {
            // SAFETY: libglvnd passes a C string.
            unsafe { super::offered(&STUBS, name) }.inspect(|stub| stub.set_index(index));
        }
    };
}
use stubs;

/// # Safety
/// `name` is a C string.
unsafe fn offered<Route>(stubs: &[Stub<Route>], name: *const c_char) -> Option<&Stub<Route>> {
    // SAFETY: the caller's promise.
    unsafe { super::address_of(name).and(named(stubs, CStr::from_ptr(name))) }
}

fn named<'a, Route>(stubs: &'a [Stub<Route>], name: &CStr) -> Option<&'a Stub<Route>> {
    stubs.iter().find(|stub| stub.name == name)
}

type FetchFunction = unsafe extern "C" fn(Vendor, c_int) -> Option<Function>;

impl<Route> Stub<Route> {
    fn set_index(&self, index: c_int) {
        self.index.store(index, Relaxed);
    }

    /// The vendor's own function, if there is a vendor and it has one.
    ///
    /// # Safety
    /// `fetch` and `vendor` are libglvnd's.
    unsafe fn function_of(&self, vendor: Vendor, fetch: FetchFunction) -> Option<Function> {
        let index = self.index.load(Relaxed);
        // SAFETY: the caller's promise.
        (vendor != 0 && index >= 0).then(|| unsafe { fetch(vendor, index) })?
    }
}

/// The two halves of the version of a vendor interface. A newer minor version only adds to the tables.
fn major_and_minor(version: u32) -> (u32, u32) {
    (version >> 16, version & 0xffff)
}
