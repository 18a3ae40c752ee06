//! Wayland as a platform of EGL.

use super::library::{Client, Object};
use super::protocol::{NEW_ID, Proxy, Queue, opcode};
use super::window::Window;
use crate::winsys::platform::{
    NativeDisplay, NativeDrawable, NativePointer, NativeVisual, Platform, SwapChain, WindowVisuals,
};
use std::cell::Cell;
use std::ffi::{CStr, c_char};
use std::sync::Arc;
use std::time::Duration;

/// How long a compositor may take to list its globals.
const FIRST_ANSWER_LIMIT: Duration = Duration::from_secs(20);

pub struct Wayland;

struct WaylandDisplay(Arc<Compositor>);

/// What the windows of a display share.
pub struct Compositor {
    pub display: Object,
    pub shm: Proxy,
    pub queue: Queue,
}

impl Platform for Wayland {
    /// A `wl_display` begins with the address of its interface.
    fn recognizes(&self, display: NativePointer) -> bool {
        // SAFETY: every kind of native display is at least a pointer long, and `dladdr` only compares it.
        unsafe {
            let mut place: libc::Dl_info = std::mem::zeroed();
            libc::dladdr(*(display.address() as *const *const std::ffi::c_void), &mut place) != 0
                && !place.dli_sname.is_null()
                && CStr::from_ptr(place.dli_sname) == c"wl_display_interface"
        }
    }

    fn connect(
        &self,
        display: NativePointer,
        _: Option<i32>,
    ) -> Result<Arc<dyn NativeDisplay>, &'static str> {
        let client = Client::get().ok_or("libwayland-client.so.0 cannot be loaded")?;
        let given = Some(display.address()).filter(|&address| address != 0);
        let display = given.or_else(|| open_default(client)).ok_or("WAYLAND_DISPLAY names no compositor")?;
        // SAFETY: the program keeps its display until `eglTerminate`, and ours is never closed.
        let queue = unsafe { Queue::new(client, display) }.ok_or("there is no memory for an event queue")?;
        let shm = bind_shm(&queue).ok_or("the compositor does not answer, or has no wl_shm")?;
        Ok(Arc::new(WaylandDisplay(Arc::new(Compositor { display, shm, queue }))))
    }
}

fn open_default(client: &Client) -> Option<Object> {
    // With none of them, libwayland would print an error.
    ["XDG_RUNTIME_DIR", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"].iter().find_map(std::env::var_os)?;
    // SAFETY: null stands for the default name.
    Some(unsafe { (client.wl_display_connect)(std::ptr::null()) }).filter(|&display| display != 0)
}

#[repr(C)]
struct RegistryListener {
    global: unsafe extern "C" fn(&Cell<Option<u32>>, Object, u32, *const c_char),
    global_remove: extern "C" fn(),
}

fn bind_shm(queue: &Queue) -> Option<Proxy> {
    const SHM: &CStr = c"wl_shm";
    unsafe extern "C" fn global(shm: &Cell<Option<u32>>, _: Object, name: u32, interface: *const c_char) {
        // SAFETY: libwayland passes a C string.
        if unsafe { CStr::from_ptr(interface) } == SHM {
            shm.set(Some(name));
        }
    }
    extern "C" fn global_remove() {}
    static LISTENER: RegistryListener = RegistryListener { global, global_remove };

    let (client, name) = (queue.client, Cell::new(None::<u32>));
    // SAFETY: the arguments and the listeners are the protocol's, and the registry is dropped before `name`.
    unsafe {
        let registry = queue.display()?.create(
            opcode::DISPLAY_GET_REGISTRY,
            &mut [NEW_ID],
            client.wl_registry_interface,
        )?;
        registry.listen(&LISTENER, &name);
        queue.wait_for(&queue.sync()?, FIRST_ANSWER_LIMIT);
        registry.create(
            opcode::REGISTRY_BIND,
            &mut [name.get()? as usize, SHM.as_ptr().addr(), 1, NEW_ID],
            client.wl_shm_interface,
        )
    }
}

impl NativeDisplay for WaylandDisplay {
    /// Wayland has no visuals: a config with alpha makes a translucent window.
    fn visuals(&self) -> WindowVisuals {
        WindowVisuals { opaque: NativeVisual { id: 0, class: None }, translucent: None, has_pixmaps: false }
    }

    fn swap_chain(&self, drawable: NativeDrawable) -> Option<Arc<dyn SwapChain>> {
        let (NativeDrawable::Plain(window) | NativeDrawable::Platform(window)) = drawable;
        Some(Window::new(&self.0, window)?)
    }
}
