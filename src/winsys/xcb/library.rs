//! libxcb and its MIT-SHM functions, opened when a program first uses EGL's XCB platform.

use crate::winsys::library::library;
use std::ffi::{c_char, c_int, c_uint, c_void};

/// The address of an `xcb_connection_t`.
pub type Link = usize;
/// The sequence number of a request.
pub type Cookie = c_uint;
type Error = *mut c_void;

#[repr(C)]
pub struct Setup {
    _before: [u8; 30],
    pub image_byte_order: u8,
}

#[repr(C)]
pub struct PixmapFormat {
    pub depth: u8,
    pub bits_per_pixel: u8,
    pub scanline_pad: u8,
    _padding: [u8; 5],
}

#[repr(C)]
pub struct Screen {
    _before: [u32; 8],
    pub root_visual: u32,
}

#[repr(C)]
pub struct Depth {
    pub depth: u8,
    _padding: u8,
    pub visual_count: u16,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct VisualType {
    pub id: u32,
    pub class: u8,
    _colormap: [u8; 3],
    pub masks: [u32; 3],
    _padding: u32,
}

/// One of XCB's iterators.
#[repr(C)]
pub struct Cursor<T> {
    pub item: *const T,
    pub remaining: c_int,
    _index: c_int,
}

#[repr(C)]
pub struct GeometryReply {
    _kind: u8,
    pub depth: u8,
    _before: [u16; 7],
    pub width: u16,
    pub height: u16,
}

#[repr(C)]
pub struct AttributesReply {
    _header: [u32; 2],
    pub visual: u32,
}

/// The pixels follow it.
#[repr(C)]
pub struct ImageReply {
    _header: u32,
    pub words: u32,
    _rest: [u32; 6],
}

#[repr(C)]
pub struct ExtensionReply {
    _header: [u32; 2],
    pub is_present: u8,
}

library! {
    Core = c"libxcb.so.1" {
        xcb_connect(*const c_char, *mut c_int) -> Link;
        xcb_connection_has_error(Link) -> c_int;
        xcb_create_gc_checked(Link, u32, u32, u32, *const c_void) -> Cookie;
        xcb_depth_next(*mut Cursor<Depth>);
        xcb_depth_visuals(*const Depth) -> *const VisualType;
        xcb_discard_reply(Link, Cookie);
        xcb_disconnect(Link);
        xcb_flush(Link) -> c_int;
        xcb_free_gc_checked(Link, u32) -> Cookie;
        xcb_generate_id(Link) -> u32;
        xcb_get_extension_data(Link, usize) -> *const ExtensionReply;
        xcb_get_geometry(Link, u32) -> Cookie;
        xcb_get_image(Link, u8, u32, i16, i16, u16, u16, u32) -> Cookie;
        xcb_get_maximum_request_length(Link) -> u32;
        xcb_get_setup(Link) -> *const Setup;
        xcb_get_window_attributes(Link, u32) -> Cookie;
        xcb_put_image_checked(Link, u8, u32, u32, u16, u16, i16, i16, u8, u8, u32, *const u8) -> Cookie;
        xcb_request_check(Link, Cookie) -> Error;
        xcb_screen_allowed_depths_iterator(*const Screen) -> Cursor<Depth>;
        xcb_screen_next(*mut Cursor<Screen>);
        xcb_setup_pixmap_formats(*const Setup) -> *const PixmapFormat;
        xcb_setup_pixmap_formats_length(*const Setup) -> c_int;
        xcb_setup_roots_iterator(*const Setup) -> Cursor<Screen>;
        xcb_wait_for_reply(Link, Cookie, *mut Error) -> *mut c_void;
    }
}

library! {
    Shm = c"libxcb-shm.so.0" {
        xcb_shm_attach_checked(Link, u32, u32, u8) -> Cookie;
        xcb_shm_detach_checked(Link, u32) -> Cookie;
        xcb_shm_put_image_checked(Link, u32, u32, u16, u16, u16, u16, u16, u16, i16, i16, u8, u8, u8, u32, u32) -> Cookie;
    }
    variables { xcb_shm_id }
}
