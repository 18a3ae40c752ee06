//! EGL with no X server.

use harness::egl::*;
use harness::*;
use std::ptr::{null, null_mut};

/// Tests run side by side, so the one that terminates a display uses the device platform.
pub fn display() -> usize {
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

pub fn pbuffer(attributes: &[i32]) -> usize {
    let attributes = list(&[&[EGL_WIDTH, 2, EGL_HEIGHT, 2], attributes].concat());
    eglCreatePbufferSurface(display(), best_config(&[EGL_ALPHA_SIZE, 8]), attributes.as_ptr())
}

/// Makes a context with no config, and makes it current.
pub fn context_on(surface: usize, attributes: &[i32]) -> usize {
    eglBindAPI(EGL_OPENGL_API);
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
    // Only their caveat keeps these from coming first, and from moving the pictures of release 0.1.
    assert_eq!(sizes(best_config(&[EGL_SAMPLES, 2])), [8, 0, 0, 0, 4]);
    assert_eq!(sizes(best_config(&[EGL_SAMPLES, 2, EGL_CONFIG_CAVEAT, EGL_SLOW_CONFIG])), [5, 0, 0, 0, 4]);
    assert_eq!(sizes(best_config(&[EGL_RED_SIZE, 1, EGL_CONFIG_CAVEAT, EGL_SLOW_CONFIG])), [10, 0, 0, 0, 0]);
    assert_eq!(best_config(&[EGL_RENDERABLE_TYPE, EGL_OPENVG_BIT]), 0);
}

#[test]
fn a_value_that_an_attribute_cannot_have_is_refused() {
    for pair in
        [[EGL_BIND_TO_TEXTURE_RGB, 4], [EGL_COLOR_BUFFER_TYPE, 0], [EGL_TRANSPARENT_TYPE, 6], [EGL_WIDTH, 0]]
    {
        let chosen = eglChooseConfig(display(), list(&pair).as_ptr(), null_mut(), 0, &mut 0);
        assert_eq!((chosen, eglGetError()), (0, EGL_BAD_ATTRIBUTE), "{pair:x?}");
    }
}

#[test]
fn deep_configs_are_chosen_only_when_nothing_less_will_do() {
    let float = [EGL_COLOR_COMPONENT_TYPE_EXT, EGL_COLOR_COMPONENT_TYPE_FLOAT_EXT];
    // Each request, the red and depth bits that it gets, and what is read back after a clear to 1.5 or 0.3.
    let cases: [(&[i32], _, _); 4] = [
        (&[EGL_RED_SIZE, 8, EGL_DEPTH_SIZE, 24], [8, 24], [1.0, 77.0 / 255.0]),
        (&[EGL_RED_SIZE, 8, EGL_DEPTH_SIZE, 32], [8, 32], [1.0, 77.0 / 255.0]),
        (&[EGL_RED_SIZE, 10], [10, 0], [1.0, 307.0 / 1023.0]),
        (&float, [16, 0], [1.5, 1229.0 / 4096.0]),
    ];
    for (attributes, bits, color) in cases {
        let size = list(&[EGL_WIDTH, 1, EGL_HEIGHT, 1]);
        context_on(eglCreatePbufferSurface(display(), best_config(attributes), size.as_ptr()), &[]);
        assert_eq!([GL_RED_BITS, GL_DEPTH_BITS].map(get_integer), bits);
        glClearColor(1.5, 0.30001, 0.0, 0.0);
        glClear(GL_COLOR_BUFFER_BIT);
        let mut read = [0f32; 2];
        glReadPixels(0, 0, 1, 1, GL_RG, GL_FLOAT, &mut read);
        assert!(read.iter().zip(color).all(|(a, b)| (a - b).abs() < 1e-6), "{read:?} for {attributes:x?}");
    }
}

#[test]
fn a_context_can_have_no_errors_and_no_flush_on_release() {
    let no_error = [EGL_CONTEXT_OPENGL_NO_ERROR_KHR, 1];
    context_on(0, &no_error);
    assert_eq!(get_enum(GL_CONTEXT_FLAGS), 8);
    glEnable(0);
    assert_no_error();
    let with_debug = list(&[&no_error[..], &[EGL_CONTEXT_OPENGL_DEBUG, 1]].concat());
    assert_eq!((eglCreateContext(display(), 0, 0, with_debug.as_ptr()), eglGetError()), (0, EGL_BAD_MATCH));

    assert_eq!(get_enum(GL_CONTEXT_RELEASE_BEHAVIOR), GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH);
    context_on(0, &[EGL_CONTEXT_RELEASE_BEHAVIOR_KHR, EGL_CONTEXT_RELEASE_BEHAVIOR_NONE_KHR]);
    assert_eq!(get_enum(GL_CONTEXT_RELEASE_BEHAVIOR), GL_NONE);
}

/// The version of a new context, on a thread that may have bound no API.
fn version_given(config: usize, share: usize, attributes: &[i32]) -> String {
    let context = eglCreateContext(display(), config, share, list(attributes).as_ptr());
    assert_eq!(eglMakeCurrent(display(), 0, 0, context), 1);
    get_string(GL_VERSION)
}

#[test]
fn a_thread_starts_with_opengl_es() {
    assert_eq!(eglQueryAPI(), EGL_OPENGL_ES_API);
    assert!(version_given(0, 0, &[EGL_CONTEXT_CLIENT_VERSION, 1]).starts_with("OpenGL ES-CM 1.1"));
    for major in [2, 3] {
        assert!(version_given(0, 0, &[EGL_CONTEXT_CLIENT_VERSION, major]).starts_with("OpenGL ES 3."));
    }
}

#[test]
fn a_request_that_names_no_api_takes_the_calls_of_both_desktop_opengl_and_es_1() {
    assert!(version_given(0, 0, &[]).contains("Compatibility"));
    let surface = pbuffer(&[]);
    eglMakeCurrent(display(), surface, surface, eglGetCurrentContext());
    glViewport(0, 0, 2, 2);
    glOrthof(0.0, 2.0, 0.0, 2.0, -1.0, 1.0);
    glColor4x(0, 0x10000, 0, 0x10000);
    glRectf(0.0, 0.0, 1.0, 1.0);
    assert_pixel(0, 0, GREEN);
    assert_no_error();
}

#[test]
fn until_an_api_is_bound_a_request_for_desktop_opengl_gets_it() {
    let is_desktop =
        |config, share, attributes: &[i32]| version_given(config, share, attributes).contains("Profile");
    assert!(is_desktop(0, 0, &[EGL_CONTEXT_MAJOR_VERSION, 2, EGL_CONTEXT_MINOR_VERSION, 1]));
    assert!(is_desktop(0, eglGetCurrentContext(), &[]));

    let config = best_config(&[EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT]);
    assert!(is_desktop(config, 0, &[]));
    assert!(!is_desktop(config, 0, &[EGL_CONTEXT_CLIENT_VERSION, 2]));
    eglBindAPI(EGL_OPENGL_ES_API);
    assert!(!is_desktop(config, 0, &[]));
}

#[test]
fn opengl_and_opengl_es_share_objects() {
    let (desktop, texture) = (context_on(0, &[]), generate(glGenTextures));
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &GREEN);
    eglBindAPI(EGL_OPENGL_ES_API);
    assert!(version_given(0, desktop, &[EGL_CONTEXT_CLIENT_VERSION, 3]).starts_with("OpenGL ES"));
    glBindFramebuffer(GL_FRAMEBUFFER, generate(glGenFramebuffers));
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    assert_pixel(0, 0, GREEN);
}

#[test]
fn a_reusable_sync_is_signaled_by_the_program() {
    driver_functions! {
        fn eglSignalSyncKHR(display: usize, sync: usize, mode: i32) -> u32;
    }
    let sync = eglCreateSync(display(), EGL_SYNC_REUSABLE_KHR, null());
    assert_eq!(eglClientWaitSync(display(), sync, 0, 0), EGL_TIMEOUT_EXPIRED);
    let waiter = std::thread::spawn(move || eglClientWaitSync(display(), sync, 0, u64::MAX));
    assert_eq!(eglSignalSyncKHR(display(), sync, EGL_SIGNALED), 1);
    assert_eq!(waiter.join().unwrap(), EGL_CONDITION_SATISFIED);
    assert_eq!(eglSignalSyncKHR(display(), sync, EGL_UNSIGNALED), 1);
    assert_eq!(eglClientWaitSync(display(), sync, 0, 0), EGL_TIMEOUT_EXPIRED);
}

#[test]
fn only_loaders_get_a_glx_display_under_egl() {
    driver_functions! {
        fn glXGetCurrentDisplay() -> usize;
        fn glXGetCurrentContext() -> usize;
    }
    let address = harness::driver::OSMesaGetProcAddress(c"glXGetCurrentDisplay".as_ptr());
    // SAFETY: the function has this type.
    let loaded = unsafe { std::mem::transmute::<*mut std::ffi::c_void, extern "C" fn() -> usize>(address) };
    assert_eq!(loaded(), 0);
    context_on(0, &[]);
    assert_ne!(loaded(), 0);
    assert_eq!([glXGetCurrentDisplay(), glXGetCurrentContext()], [0; 2]);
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
    assert_eq!(eglCreateContext(display(), 0, 0, list(&version(4, 7)).as_ptr()), 0);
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
    eglBindAPI(EGL_OPENGL_API);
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
