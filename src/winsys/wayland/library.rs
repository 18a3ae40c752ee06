//! libwayland-client, opened when a program first uses Wayland.

use crate::winsys::library::library;
use std::ffi::{c_char, c_int, c_void};

/// The address of one of libwayland's objects: a display, a proxy, a queue or an interface.
pub type Object = usize;

library! {
    Client = c"libwayland-client.so.0" {
        wl_display_cancel_read(Object);
        wl_display_connect(*const c_char) -> Object;
        wl_display_create_queue(Object) -> Object;
        wl_display_dispatch_queue_pending(Object, Object) -> c_int;
        wl_display_flush(Object) -> c_int;
        wl_display_get_error(Object) -> c_int;
        wl_display_get_fd(Object) -> c_int;
        wl_display_prepare_read_queue(Object, Object) -> c_int;
        wl_display_read_events(Object) -> c_int;
        wl_event_queue_destroy(Object);
        wl_proxy_add_listener(Object, *const c_void, *const c_void) -> c_int;
        wl_proxy_create_wrapper(Object) -> Object;
        wl_proxy_destroy(Object);
        wl_proxy_get_version(Object) -> u32;
        wl_proxy_marshal_array(Object, u32, *const usize);
        wl_proxy_marshal_array_constructor_versioned(Object, u32, *mut usize, Object, u32) -> Object;
        wl_proxy_set_queue(Object, Object);
        wl_proxy_wrapper_destroy(Object);
    }
    variables {
        wl_buffer_interface wl_callback_interface wl_registry_interface wl_shm_interface wl_shm_pool_interface
    }
}
