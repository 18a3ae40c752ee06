//! Off-screen contexts.

use crate::driver::*;
use crate::{GL_NO_ERROR, GL_UNSIGNED_BYTE, glGetError};

const OSMESA_DEPTH_BITS: i32 = 0x30;
const OSMESA_STENCIL_BITS: i32 = 0x31;
const OSMESA_ACCUM_BITS: i32 = 0x32;
const OSMESA_PROFILE: i32 = 0x33;
const OSMESA_CORE_PROFILE: i32 = 0x34;
const OSMESA_COMPAT_PROFILE: i32 = 0x35;
const OSMESA_CONTEXT_MAJOR_VERSION: i32 = 0x36;
const OSMESA_CONTEXT_MINOR_VERSION: i32 = 0x37;

/// The keys of `tileglWindowCreate`, which count from 1.
#[derive(Clone, Copy)]
enum Key {
    ColorIndex,
    DoubleBuffer,
    Stereo,
    AlphaBits,
    DepthBits,
    StencilBits,
    AccumBits,
    AuxBuffers,
    Samples,
    MajorVersion,
    MinorVersion,
    CoreProfile,
    ForwardCompatible,
    Debug,
}

/// The context that a test wants. It starts as the compatibility profile with one RGBA8 buffer,
/// 24 bits of depth and 8 of stencil.
#[derive(Clone, Copy)]
pub struct Setup {
    size: [i32; 2],
    values: [i32; Key::Debug as usize + 1],
    share: usize,
}

macro_rules! choices {
    ($($name:ident => $key:ident = $value:expr,)+) => {$(
        pub fn $name(self) -> Self {
            self.with(Key::$key, $value)
        }
    )+};
}

impl Setup {
    pub fn new(width: i32, height: i32) -> Self {
        let bare = Self { size: [width, height], values: Default::default(), share: 0 };
        bare.with(Key::AlphaBits, 8).depth_stencil(24, 8).version(3, 3)
    }

    fn with(mut self, key: Key, value: i32) -> Self {
        self.values[key as usize] = value;
        self
    }

    choices! {
        core => CoreProfile = 1,
        forward_compatible => ForwardCompatible = 1,
        debug => Debug = 1,
        color_index => ColorIndex = 1,
        double_buffered => DoubleBuffer = 1,
        stereo => Stereo = 1,
        without_alpha => AlphaBits = 0,
        accumulation => AccumBits = 16,
        aux_buffers => AuxBuffers = 4,
        multisample => Samples = 4,
        eight_samples => Samples = 8,
    }

    pub fn depth_stencil(self, depth_bits: i32, stencil_bits: i32) -> Self {
        self.with(Key::DepthBits, depth_bits).with(Key::StencilBits, stencil_bits)
    }

    pub fn version(self, major: i32, minor: i32) -> Self {
        self.with(Key::MajorVersion, major).with(Key::MinorVersion, minor)
    }

    pub fn sharing(self, other: &Context) -> Self {
        Self { share: other.handle, ..self }
    }

    /// Creates the context and makes it current.
    #[track_caller]
    pub fn create(self) -> Context {
        self.try_create().expect("the driver refused the context")
    }

    pub fn try_create(self) -> Option<Context> {
        let [width, height] = self.size;
        let (handle, mesa_pixels) = if is_mesa() {
            (self.create_in_mesa(), vec![0; (width * height * 4) as usize].leak().as_mut_ptr() as usize)
        } else {
            let attributes: Vec<i32> = (1..).zip(self.values).flat_map(<[i32; 2]>::from).chain([0]).collect();
            (tileglWindowCreate(attributes.as_ptr(), width, height, self.share), 0)
        };
        let context = (handle != 0).then(|| Context { handle, size: self.size, mesa_pixels })?;
        context.make_current();
        Some(context)
    }

    /// OSMesa has only some of the choices.
    fn create_in_mesa(self) -> usize {
        let value = |key: Key| self.values[key as usize];
        let profile = if value(Key::CoreProfile) != 0 { OSMESA_CORE_PROFILE } else { OSMESA_COMPAT_PROFILE };
        let attributes = [
            [OSMESA_DEPTH_BITS, value(Key::DepthBits)],
            [OSMESA_STENCIL_BITS, value(Key::StencilBits)],
            [OSMESA_ACCUM_BITS, value(Key::AccumBits)],
            [OSMESA_PROFILE, profile],
            [OSMESA_CONTEXT_MAJOR_VERSION, 3],
            [OSMESA_CONTEXT_MINOR_VERSION, 3],
            [0; 2],
        ];
        OSMesaCreateContextAttribs(attributes.as_ptr().cast(), self.share)
    }
}

/// A context with its window. Dropping it fails the test if the current context has an unchecked error.
#[must_use = "the context is destroyed when this is dropped"]
pub struct Context {
    handle: usize,
    size: [i32; 2],
    mesa_pixels: usize,
}

impl Context {
    /// The window, as the `tileglWindow*` functions take it.
    pub fn handle(&self) -> usize {
        self.handle
    }

    #[track_caller]
    pub fn make_current(&self) {
        let [width, height] = self.size;
        let result = match is_mesa() {
            true => {
                OSMesaMakeCurrent(self.handle, self.mesa_pixels as _, GL_UNSIGNED_BYTE, width, height).into()
            }
            false => tileglWindowMakeCurrent(self.handle),
        };
        assert_eq!(result, 1, "the context is current in another thread");
    }

    /// Leaves the calling thread with no context.
    pub fn release() {
        match is_mesa() {
            true => _ = OSMesaMakeCurrent(0, std::ptr::null_mut(), 0, 0, 0),
            false => _ = tileglWindowMakeCurrent(0),
        }
    }

    pub fn swap(&self) {
        tileglWindowSwap(self.handle);
    }

    #[track_caller]
    pub fn resize(&mut self, width: i32, height: i32) {
        assert_eq!(tileglWindowResize(self.handle, width, height), 1);
        self.size = [width, height];
    }

    /// What the window shows, top row first.
    pub fn shown(&self) -> Vec<[u8; 4]> {
        let mut pixels = vec![[0; 4]; (self.size[0] * self.size[1]) as usize];
        assert_eq!(tileglWindowRead(self.handle, pixels.as_mut_ptr().cast(), pixels.len() * 4), 1);
        pixels
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        let error = if std::thread::panicking() { GL_NO_ERROR } else { glGetError() };
        if is_mesa() {
            OSMesaDestroyContext(self.handle)
        } else {
            tileglWindowDestroy(self.handle)
        }
        assert!(error == GL_NO_ERROR, "the test left {} unchecked", crate::queries::error_name(error));
    }
}
