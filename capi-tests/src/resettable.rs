//! A context that tells of a fault in the driver, through `glGetGraphicsResetStatusARB`.

use crate::egl::*;
use crate::query_one;
use std::ptr::{null, null_mut};

/// Current from its creation, with RGBA, depth and stencil buffers.
pub struct Resettable {
    display: usize,
    surface: usize,
    context: usize,
}

impl Resettable {
    pub fn new(size: [i32; 2], samples: i32) -> Self {
        Self::create(EGL_OPENGL_API, [1, 0], size, samples)
    }

    pub fn of_es(major: i32, size: [i32; 2], samples: i32) -> Self {
        Self::create(EGL_OPENGL_ES_API, [major, 0], size, samples)
    }

    pub fn of_version(version: [i32; 2], size: [i32; 2]) -> Self {
        Self::create(EGL_OPENGL_API, version, size, 0)
    }

    fn create(api: i32, [major, minor]: [i32; 2], [width, height]: [i32; 2], samples: i32) -> Self {
        let display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, 0, null());
        assert_eq!(eglInitialize(display, null_mut(), null_mut()), 1);
        assert_eq!(eglBindAPI(api), 1);
        let wanted = [
            [EGL_SURFACE_TYPE, EGL_PBUFFER_BIT],
            [EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT],
            [EGL_ALPHA_SIZE, 8],
            [EGL_DEPTH_SIZE, 24],
            [EGL_STENCIL_SIZE, 8],
            [EGL_SAMPLES, samples],
            [EGL_NONE; 2],
        ];
        let config = query_one(|out| _ = eglChooseConfig(display, wanted.as_ptr().cast(), out, 1, &mut 0));
        let size = [EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE];
        let attributes = [
            [EGL_CONTEXT_MAJOR_VERSION, major],
            [EGL_CONTEXT_MINOR_VERSION, minor],
            [EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET],
            [EGL_NONE; 2],
        ];
        let surface = eglCreatePbufferSurface(display, config, size.as_ptr());
        let context = eglCreateContext(display, config, 0, attributes.as_ptr().cast());
        assert!(context != 0 && eglMakeCurrent(display, surface, surface, context) == 1);
        Self { display, surface, context }
    }
}

impl Drop for Resettable {
    fn drop(&mut self) {
        eglMakeCurrent(self.display, 0, 0, 0);
        eglDestroyContext(self.display, self.context);
        eglDestroySurface(self.display, self.surface);
    }
}
