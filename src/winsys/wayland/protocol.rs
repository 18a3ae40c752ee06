//! Requests to the compositor, and waiting for its events.
//!
//! The driver shares the program's connection, so its objects live on queues of their own: it never runs the
//! program's listeners, and the program never runs the driver's. No wait is without a time limit.

use super::library::{Client, Object};
use std::ffi::c_void;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// The opcodes of the requests, by interface.
pub mod opcode {
    pub const DISPLAY_SYNC: u32 = 0;
    pub const DISPLAY_GET_REGISTRY: u32 = 1;
    pub const REGISTRY_BIND: u32 = 0;
    pub const SHM_CREATE_POOL: u32 = 0;
    pub const POOL_CREATE_BUFFER: u32 = 0;
    pub const POOL_DESTROY: u32 = 1;
    pub const BUFFER_DESTROY: u32 = 0;
    pub const SURFACE_ATTACH: u32 = 1;
    pub const SURFACE_DAMAGE: u32 = 2;
    pub const SURFACE_FRAME: u32 = 3;
    pub const SURFACE_COMMIT: u32 = 6;
    pub const SURFACE_DAMAGE_BUFFER: u32 = 9;
    pub const SURFACE_OFFSET: u32 = 10;
}

/// The argument that stands for the object which a request creates.
pub const NEW_ID: usize = 0;

/// One of the compositor's objects.
pub struct Proxy {
    client: &'static Client,
    pub address: Object,
    /// A wrapper sends the requests of another proxy, and gives the objects that they create its own queue.
    is_wrapper: bool,
}

impl Proxy {
    /// # Safety
    /// The arguments are those of the request, each as a word.
    pub unsafe fn send(&self, opcode: u32, arguments: &[usize]) {
        // SAFETY: the caller's promise. A word has the size of a `wl_argument`.
        unsafe { (self.client.wl_proxy_marshal_array)(self.address, opcode, arguments.as_ptr()) };
    }

    /// Sends a request that creates an object in version 1 of `interface`.
    ///
    /// # Safety
    /// As for [`Self::send`].
    pub unsafe fn create(&self, opcode: u32, arguments: &mut [usize], interface: Object) -> Option<Proxy> {
        let create = self.client.wl_proxy_marshal_array_constructor_versioned;
        // SAFETY: the caller's promise.
        let address = unsafe { create(self.address, opcode, arguments.as_mut_ptr(), interface, 1) };
        (address != 0).then(|| Proxy { client: self.client, address, is_wrapper: false })
    }

    /// # Safety
    /// `listeners` has a function for each event, which takes `data`. That outlives the proxy.
    pub unsafe fn listen<L, D>(&self, listeners: &'static L, data: &D) {
        let [listeners, data] =
            [std::ptr::from_ref(listeners).cast::<c_void>(), std::ptr::from_ref(data).cast()];
        // SAFETY: the caller's promise.
        unsafe { (self.client.wl_proxy_add_listener)(self.address, listeners, data) };
    }

    pub fn version(&self) -> u32 {
        // SAFETY: the proxy is alive.
        unsafe { (self.client.wl_proxy_get_version)(self.address) }
    }
}

impl Drop for Proxy {
    fn drop(&mut self) {
        let destroy =
            if self.is_wrapper { self.client.wl_proxy_wrapper_destroy } else { self.client.wl_proxy_destroy };
        // SAFETY: this is the proxy's last use.
        unsafe { destroy(self.address) };
    }
}

/// An object whose only event is awaited: a callback's `done`, or a buffer's `release`.
pub struct Awaited {
    pub proxy: Proxy,
    is_pending: Box<AtomicBool>,
}

impl Awaited {
    /// # Safety
    /// The proxy is new, and its interface has just one event.
    pub unsafe fn new(proxy: Proxy) -> Self {
        // The arguments that follow are not read.
        extern "C" fn arrive(is_pending: &AtomicBool) {
            is_pending.store(false, Relaxed);
        }
        static LISTENER: extern "C" fn(&AtomicBool) = arrive;
        let is_pending = Box::new(AtomicBool::new(true));
        // SAFETY: the caller's promise. The proxy is dropped before the flag.
        unsafe { proxy.listen(&LISTENER, &*is_pending) };
        Self { proxy, is_pending }
    }

    pub fn is_pending(&self) -> bool {
        self.is_pending.load(Relaxed)
    }

    pub fn expect_again(&self) {
        self.is_pending.store(true, Relaxed);
    }
}

/// An event queue. It must outlive the proxies on it.
pub struct Queue {
    pub client: &'static Client,
    display: Object,
    address: Object,
}

impl Queue {
    /// # Safety
    /// `display` is a `wl_display` that stays connected until the queue is dropped.
    pub unsafe fn new(client: &'static Client, display: Object) -> Option<Self> {
        // SAFETY: the caller's promise.
        let address = unsafe { (client.wl_display_create_queue)(display) };
        (address != 0).then(|| Self { client, display, address })
    }

    /// A stand-in for `proxy`, whose new objects get their events here.
    ///
    /// # Safety
    /// `proxy` is of this display, and outlives the result.
    pub unsafe fn wrap(&self, proxy: Object) -> Option<Proxy> {
        // SAFETY: the caller's promise.
        unsafe {
            let address =
                Some((self.client.wl_proxy_create_wrapper)(proxy)).filter(|&wrapper| wrapper != 0)?;
            (self.client.wl_proxy_set_queue)(address, self.address);
            Some(Proxy { client: self.client, address, is_wrapper: true })
        }
    }

    pub fn display(&self) -> Option<Proxy> {
        // SAFETY: a display is a proxy too.
        unsafe { self.wrap(self.display) }
    }

    /// A callback that is done once the compositor has carried out every request so far.
    pub fn sync(&self) -> Option<Awaited> {
        // SAFETY: the request has that one argument, and a callback has one event.
        unsafe {
            self.display()?
                .create(opcode::DISPLAY_SYNC, &mut [NEW_ID], self.client.wl_callback_interface)
                .map(|it| Awaited::new(it))
        }
    }

    /// False once the compositor has gone, or has ended the connection.
    pub fn is_connected(&self) -> bool {
        // SAFETY: the display is alive.
        unsafe { (self.client.wl_display_get_error)(self.display) == 0 }
    }

    /// Sends what is buffered. False if the socket has no room for all of it.
    pub fn flush(&self) -> bool {
        // SAFETY: the display is alive.
        let result = unsafe { (self.client.wl_display_flush)(self.display) };
        result >= 0 || std::io::Error::last_os_error().kind() != std::io::ErrorKind::WouldBlock
    }

    /// Handles events until that of `awaited`. False if the time runs out, or the connection ends.
    pub fn wait_for(&self, awaited: &Awaited, limit: Duration) -> bool {
        let deadline = Instant::now() + limit;
        let (client, display) = (self.client, self.display);
        // SAFETY: the display and the queue are alive, and each prepared read is either made or cancelled.
        unsafe {
            while (client.wl_display_dispatch_queue_pending)(display, self.address) >= 0
                && awaited.is_pending()
            {
                if (client.wl_display_prepare_read_queue)(display, self.address) != 0 {
                    continue;
                }
                let events = if self.flush() { libc::POLLIN } else { libc::POLLIN | libc::POLLOUT };
                let mut socket = libc::pollfd { fd: (client.wl_display_get_fd)(display), events, revents: 0 };
                let left = deadline.saturating_duration_since(Instant::now());
                libc::poll(&mut socket, 1, left.as_millis() as i32 + i32::from(!left.is_zero()));
                if socket.revents & !libc::POLLOUT == 0 {
                    (client.wl_display_cancel_read)(display);
                } else if (client.wl_display_read_events)(display) < 0 {
                    break;
                }
                if left.is_zero() {
                    (client.wl_display_dispatch_queue_pending)(display, self.address);
                    break;
                }
            }
        }
        !awaited.is_pending()
    }
}

impl Drop for Queue {
    fn drop(&mut self) {
        // SAFETY: this is the queue's last use.
        unsafe { (self.client.wl_event_queue_destroy)(self.address) };
    }
}
