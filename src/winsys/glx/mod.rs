//! GLX 1.4, wholly in the client: it asks nothing of the server's GLX, and works where there is none.

pub mod config;
pub mod context;
pub mod drawable;
pub mod font;
pub mod placeholder;
pub mod renderer;
mod screen;
pub mod texture;

#[allow(dead_code, non_upper_case_globals)]
pub mod constants {
    include!(concat!(env!("OUT_DIR"), "/glx.rs"));
}

use super::platform::NativePointer;
use super::x11::Connection;
use super::{Failure, Handle, explain};
use constants::*;
use parking_lot::Mutex;
use std::ffi::{CStr, CString};
use std::sync::{Arc, LazyLock};

/// The errors of the core protocol, and those of GLX, which count from a base that the server chooses.
mod error {
    pub const BAD_VALUE: i32 = 2;
    pub const BAD_WINDOW: i32 = 3;
    pub const BAD_PIXMAP: i32 = 4;
    pub const BAD_FONT: i32 = 7;
    pub const BAD_MATCH: i32 = 8;
    pub const BAD_ACCESS: i32 = 10;
    pub const BAD_ALLOC: i32 = 11;

    pub const GLX: i32 = 0x100;
    pub const GLX_CONTEXT: i32 = GLX;
    pub const GLX_CONTEXT_STATE: i32 = GLX + 1;
    pub const GLX_DRAWABLE: i32 = GLX + 2;
    pub const GLX_PIXMAP: i32 = GLX + 3;
    pub const GLX_FBCONFIG: i32 = GLX + 9;
    pub const GLX_PBUFFER: i32 = GLX + 10;
    pub const GLX_WINDOW: i32 = GLX + 12;
    pub const GLX_PROFILE: i32 = GLX + 13;
}

/// The requests that the calls would be in the GLX protocol, by their minor opcodes.
#[derive(Clone, Copy, Debug)]
pub enum Request {
    CreateContext = 3,
    DestroyContext = 4,
    MakeCurrent = 5,
    IsDirect = 6,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGLXPixmap = 13,
    VendorPrivate = 16,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribs = 34,
}

static SERVERS: Mutex<Vec<Arc<Server>>> = Mutex::new(Vec::new());

/// What GLX keeps for a connection.
pub struct Server {
    pub connection: Arc<Connection>,
    screens: Mutex<Vec<Arc<screen::Screen>>>,
}

impl Server {
    pub fn of(display: NativePointer) -> Option<Arc<Self>> {
        let connection = Connection::of(display)?;
        let mut servers = SERVERS.lock();
        if let Some(server) = servers.iter().find(|server| Arc::ptr_eq(&server.connection, &connection)) {
            return Some(server.clone());
        }
        servers.retain(|server| server.is_open());
        let server = Arc::new(Self { connection, screens: Mutex::default() });
        servers.push(server.clone());
        drop(servers);
        context::forget_closed();
        drawable::forget_closed();
        Some(server)
    }

    fn is_open(&self) -> bool {
        self.connection.address() != 0
    }

    /// Delivers a failure as the X error that it would be on a server.
    pub fn raise(&self, request: Request, resource: Handle, Failure { code, reason }: Failure) {
        explain(format_args!("glX{request:?}: {reason}"));
        let code =
            if code >= error::GLX { code - error::GLX + self.connection.glx_codes.first_error } else { code };
        self.connection.raise(code as u8, request as u8, resource as _);
    }
}

/// The client's string and the server's, which are one.
pub fn string(name: i32) -> Option<&'static CStr> {
    static EXTENSIONS: LazyLock<CString> = LazyLock::new(|| super::extensions("GLX"));
    match name {
        GLX_VENDOR => Some(c"tilegl"),
        GLX_VERSION => Some(c"1.4"),
        GLX_EXTENSIONS => Some(&EXTENSIONS),
        _ => None,
    }
}
