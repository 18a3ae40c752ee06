//! EGL under its C names. Handles are integers.
#![allow(non_upper_case_globals)]

use std::ffi::c_char;

include!(concat!(env!("OUT_DIR"), "/egl.rs"));

crate::driver_functions! {
    pub fn eglGetError() -> i32;
    pub fn eglGetPlatformDisplay(platform: i32, native: usize, attributes: *const isize) -> usize;
    pub fn eglInitialize(display: usize, major: *mut i32, minor: *mut i32) -> u32;
    pub fn eglBindAPI(api: i32) -> u32;
    pub fn eglQueryAPI() -> i32;
    pub fn eglQueryContext(display: usize, context: usize, key: i32, value: *mut i32) -> u32;
    pub fn eglTerminate(display: usize) -> u32;
    pub fn eglQueryString(display: usize, name: i32) -> *const c_char;
    pub fn eglQueryDevicesEXT(room: i32, devices: *mut usize, count: *mut i32) -> u32;
    pub fn eglChooseConfig(display: usize, attributes: *const i32, configs: *mut usize, room: i32, count: *mut i32) -> u32;
    pub fn eglGetConfigAttrib(display: usize, config: usize, key: i32, value: *mut i32) -> u32;
    pub fn eglCreateContext(display: usize, config: usize, share: usize, attributes: *const i32) -> usize;
    pub fn eglDestroyContext(display: usize, context: usize) -> u32;
    pub fn eglMakeCurrent(display: usize, draw: usize, read: usize, context: usize) -> u32;
    pub fn eglGetCurrentContext() -> usize;
    pub fn eglCreatePbufferSurface(display: usize, config: usize, attributes: *const i32) -> usize;
    pub fn eglDestroySurface(display: usize, surface: usize) -> u32;
    pub fn eglQuerySurface(display: usize, surface: usize, key: i32, value: *mut i32) -> u32;
    pub fn eglSwapBuffers(display: usize, surface: usize) -> u32;
    pub fn eglBindTexImage(display: usize, surface: usize, buffer: i32) -> u32;
    pub fn eglReleaseTexImage(display: usize, surface: usize, buffer: i32) -> u32;
    pub fn eglCreateSync(display: usize, kind: i32, attributes: *const isize) -> usize;
    pub fn eglClientWaitSync(display: usize, sync: usize, flags: i32, timeout: u64) -> i32;
    pub fn eglGetSyncAttrib(display: usize, sync: usize, key: i32, value: *mut isize) -> u32;
    pub fn eglCreateImage(display: usize, context: usize, target: i32, name: usize, attributes: *const isize) -> usize;
}
