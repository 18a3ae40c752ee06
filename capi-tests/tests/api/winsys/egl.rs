//! EGL with no X server.

use harness::egl::*;
use harness::*;
use std::ptr::{null, null_mut};

/// Tests run side by side, so the one that terminates a display uses the device platform.
fn display() -> usize {
    let display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, 0, null());
    assert_eq!(eglInitialize(display, null_mut(), null_mut()), 1);
    display
}

fn list(attributes: &[i32]) -> Vec<i32> {
    [attributes, &[EGL_NONE]].concat()
}

fn best_config(attributes: &[i32]) -> usize {
    let attributes = list(&[&[EGL_SURFACE_TYPE, EGL_PBUFFER_BIT], attributes].concat());
    query_one(|out| assert_eq!(eglChooseConfig(display(), attributes.as_ptr(), out, 1, &mut 0), 1))
}

fn pbuffer(attributes: &[i32]) -> usize {
    let attributes = list(&[&[EGL_WIDTH, 2, EGL_HEIGHT, 2], attributes].concat());
    eglCreatePbufferSurface(display(), best_config(&[EGL_ALPHA_SIZE, 8]), attributes.as_ptr())
}

/// Makes a context with no config, and makes it current.
fn context_on(surface: usize, attributes: &[i32]) -> usize {
    let context = eglCreateContext(display(), 0, 0, list(attributes).as_ptr());
    assert_eq!(eglMakeCurrent(display(), surface, surface, context), 1);
    context
}

#[test]
fn configs_are_sorted_as_the_specification_says() {
    let keys = [EGL_RED_SIZE, EGL_ALPHA_SIZE, EGL_DEPTH_SIZE, EGL_STENCIL_SIZE, EGL_SAMPLES];
    let sizes = |config| keys.map(|key| query_one(|out| _ = eglGetConfigAttrib(display(), config, key, out)));
    assert_eq!(sizes(best_config(&[])), [5, 0, 0, 0, 0]);
    assert_eq!(sizes(best_config(&[EGL_RED_SIZE, 1, EGL_DEPTH_SIZE, 1])), [8, 0, 16, 0, 0]);
    assert_eq!(
        sizes(best_config(&[EGL_ALPHA_SIZE, 1, EGL_STENCIL_SIZE, 1, EGL_SAMPLES, 2])),
        [8, 8, 24, 8, 4]
    );
    assert_eq!(best_config(&[EGL_RENDERABLE_TYPE, EGL_OPENVG_BIT]), 0);
}

#[test]
fn a_pbuffer_is_both_the_front_and_the_back_buffer() {
    let surface = pbuffer(&[]);
    context_on(surface, &[]);
    clear_to(GREEN);
    assert_eq!(eglSwapBuffers(display(), surface), 1);
    for buffer in [GL_BACK, GL_FRONT] {
        glReadBuffer(buffer);
        assert_rect(0, 0, 2, 2, GREEN);
    }
}

#[test]
fn a_context_with_no_surface_has_no_default_framebuffer() {
    context_on(0, &[]);
    assert_eq!(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
    assert_eq!(get_integers(GL_VIEWPORT), [0; 4]);
}

#[test]
fn attributes_choose_the_profile_and_flags() {
    let version = |major, minor| [EGL_CONTEXT_MAJOR_VERSION, major, EGL_CONTEXT_MINOR_VERSION, minor];
    let (core, compatibility) = (GL_CONTEXT_CORE_PROFILE_BIT, GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    let cases = [
        (version(1, 0), [EGL_CONTEXT_OPENGL_DEBUG, 1], [compatibility, GL_CONTEXT_FLAG_DEBUG_BIT]),
        (
            version(3, 1),
            [EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, 1],
            [core, GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT],
        ),
        (version(3, 2), [EGL_CONTEXT_OPENGL_ROBUST_ACCESS, 1], [core, GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT]),
        (version(3, 3), [EGL_CONTEXT_OPENGL_PROFILE_MASK, 2], [compatibility, 0]),
    ];
    for (version, extra, expected) in cases {
        context_on(0, &[&version[..], &extra].concat());
        assert_eq!([GL_CONTEXT_PROFILE_MASK, GL_CONTEXT_FLAGS].map(get_enum), expected);
    }
    assert_eq!(eglCreateContext(display(), 0, 0, list(&version(4, 1)).as_ptr()), 0);
    assert_eq!([eglGetError(), eglGetError()], [EGL_BAD_MATCH, EGL_SUCCESS]);
}

#[test]
fn pbuffer_attributes_are_checked() {
    let cases = [
        ([EGL_WIDTH, -1], EGL_BAD_PARAMETER),
        ([EGL_WIDTH, i32::MAX], EGL_BAD_ALLOC),
        ([EGL_RENDER_BUFFER, EGL_BACK_BUFFER], EGL_BAD_ATTRIBUTE),
        ([EGL_TEXTURE_TARGET, EGL_TEXTURE_2D], EGL_BAD_MATCH),
    ];
    for (attributes, error) in cases {
        assert_eq!((pbuffer(&attributes), eglGetError()), (0, error));
    }
    let largest = pbuffer(&[EGL_WIDTH, i32::MAX, EGL_LARGEST_PBUFFER, 1]);
    assert_eq!(query_one(|out| _ = eglQuerySurface(display(), largest, EGL_WIDTH, out)), 16384);
}

#[test]
fn an_srgb_surface_encodes_when_asked() {
    context_on(pbuffer(&[EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB]), &[]);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glClearColor(0.5, 0.5, 0.5, 1.0);
    glClear(GL_COLOR_BUFFER_BIT);
    glDisable(GL_FRAMEBUFFER_SRGB);
    assert_pixel(0, 0, [188, 188, 188, 255]);
}

#[test]
fn a_pbuffer_can_be_lent_to_a_texture() {
    let source = pbuffer(&[EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGB, EGL_TEXTURE_TARGET, EGL_TEXTURE_2D]);
    context_on(source, &[]);
    clear_to([0, 0, 255, 7]);
    assert_eq!(eglBindTexImage(display(), source, EGL_BACK_BUFFER), 1);
    assert_eq!((eglBindTexImage(display(), source, EGL_BACK_BUFFER), eglGetError()), (0, EGL_BAD_ACCESS));
    let mut texels = [[0u8; 4]; 4];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, &mut texels);
    assert_eq!(texels, [BLUE; 4]);
    assert_eq!(eglReleaseTexImage(display(), source, EGL_BACK_BUFFER), 1);
    assert_eq!(query_one(|out| glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, out)), 0);
}

#[test]
fn a_fence_is_signaled_once_it_has_been_waited_for() {
    assert_eq!((eglCreateSync(display(), EGL_SYNC_FENCE, null()), eglGetError()), (0, EGL_BAD_MATCH));
    context_on(pbuffer(&[]), &[]);
    glRectf(-1.0, -1.0, 1.0, 1.0);
    let sync = eglCreateSync(display(), EGL_SYNC_FENCE, null());
    assert_eq!(eglClientWaitSync(display(), sync, 0, u64::MAX), EGL_CONDITION_SATISFIED);
    assert_eq!(
        query_one(|out| _ = eglGetSyncAttrib(display(), sync, EGL_SYNC_STATUS, out)),
        EGL_SIGNALED as isize
    );
}

#[test]
fn an_image_needs_a_texture_that_has_pixels_and_no_other_image() {
    let (context, texture) = (context_on(0, &[]), generate(glGenTextures));
    let attempt = || {
        (eglCreateImage(display(), context, EGL_GL_TEXTURE_2D, texture as usize, null()) != 0, eglGetError())
    };
    glBindTexture(GL_TEXTURE_2D, texture);
    assert_eq!(attempt(), (false, EGL_BAD_PARAMETER));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &RED);
    assert_eq!([attempt(), attempt()], [(true, EGL_SUCCESS), (false, EGL_BAD_ACCESS)]);
}

#[test]
fn a_surface_is_current_in_one_thread_at_a_time() {
    let surface = pbuffer(&[]);
    context_on(surface, &[]);
    let attempt = move || (eglMakeCurrent(display(), surface, surface, context_on(0, &[])), eglGetError());
    assert_eq!(std::thread::spawn(attempt).join().unwrap(), (0, EGL_BAD_ACCESS));
}

#[test]
fn what_is_current_outlives_its_handles_and_its_display() {
    let device = query_one(|out| _ = eglQueryDevicesEXT(1, out, &mut 0));
    let display = eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, null());
    assert_eq!((eglQueryString(display, EGL_VERSION), eglGetError()), (null(), EGL_NOT_INITIALIZED));
    eglInitialize(display, null_mut(), null_mut());
    let config = best_config(&[EGL_ALPHA_SIZE, 8]);
    let surface = eglCreatePbufferSurface(display, config, list(&[EGL_WIDTH, 1, EGL_HEIGHT, 1]).as_ptr());
    let context = eglCreateContext(display, config, 0, null());
    eglMakeCurrent(display, surface, surface, context);
    assert_eq!(
        [eglDestroySurface(display, surface), eglDestroyContext(display, context), eglTerminate(display)],
        [1; 3]
    );
    clear_to(RED);
    assert_pixel(0, 0, RED);
    assert_eq!(eglGetCurrentContext(), context);
    assert_eq!((eglMakeCurrent(display, 0, 0, 0), eglGetCurrentContext()), (1, 0));
}
