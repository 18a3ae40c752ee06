//! A picture's worth of memory that the compositor reads.

use super::library::Client;
use super::protocol::{Awaited, NEW_ID, Proxy, opcode};
use crate::client::Out;
use crate::format::Base;
use crate::memory::{Image, Rect};
use crate::winsys::scanout::{self, Destination, Encoding};
use std::os::fd::{AsRawFd, FromRawFd, OwnedFd};

const PIXEL_BYTES: usize = 4;
/// The two formats that every compositor has.
const FORMAT_ARGB8888: usize = 0;
const FORMAT_XRGB8888: usize = 1;

struct Mapping {
    address: usize,
    length: usize,
}

impl Mapping {
    fn new(length: usize) -> Option<(Self, OwnedFd)> {
        // SAFETY: plain calls on a new file, which is mapped whole.
        unsafe {
            let file = libc::memfd_create(c"tilegl".as_ptr(), libc::MFD_CLOEXEC | libc::MFD_ALLOW_SEALING);
            let file = (file >= 0).then(|| OwnedFd::from_raw_fd(file))?;
            (libc::ftruncate(file.as_raw_fd(), length as libc::off_t) == 0).then_some(())?;
            // If the compositor could shorten the file, writing to it would end the program with SIGBUS.
            libc::fcntl(file.as_raw_fd(), libc::F_ADD_SEALS, libc::F_SEAL_SHRINK);
            let access = libc::PROT_READ | libc::PROT_WRITE;
            let address =
                libc::mmap(std::ptr::null_mut(), length, access, libc::MAP_SHARED, file.as_raw_fd(), 0);
            (address != libc::MAP_FAILED).then(|| (Self { address: address as usize, length }, file))
        }
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: undoes `new`.
        unsafe { libc::munmap(self.address as _, self.length) };
    }
}

pub struct Buffer {
    /// Pending while the compositor may read the buffer.
    pub release: Awaited,
    memory: Mapping,
    pub bounds: Rect,
    /// Surrounds all that has changed in the window since the buffer was last filled.
    pub outdated: Rect,
}

impl Buffer {
    /// An empty buffer for pictures like this one.
    pub fn new(client: &Client, shm: &Proxy, picture: &Image) -> Option<Self> {
        let bounds = picture.bounds();
        let (stride, height) = (bounds.width() * PIXEL_BYTES, bounds.height());
        let (memory, file) = Mapping::new(stride * height)?;
        let format = if picture.format().base == Base::Rgba { FORMAT_ARGB8888 } else { FORMAT_XRGB8888 };
        // SAFETY: the arguments are the protocol's, and a buffer has one event. libwayland copies the descriptor.
        let release = unsafe {
            let pool = shm.create(
                opcode::SHM_CREATE_POOL,
                &mut [NEW_ID, file.as_raw_fd() as usize, memory.length],
                client.wl_shm_pool_interface,
            )?;
            let buffer = pool.create(
                opcode::POOL_CREATE_BUFFER,
                &mut [NEW_ID, 0, bounds.width(), height, stride, format],
                client.wl_buffer_interface,
            );
            pool.send(opcode::POOL_DESTROY, &[]);
            Awaited::new(buffer?)
        };
        Some(Self { release, memory, bounds, outdated: bounds })
    }

    /// Copies the part of `picture` that is outdated here, and marks the buffer as the compositor's.
    pub fn fill(&mut self, picture: &Image) {
        assert!(picture.bounds() == self.bounds);
        // SAFETY: the memory was made for pictures of this size.
        let memory = unsafe { Out::new(self.memory.address as *mut u8) }.retain();
        let (row_stride, encoding) = (self.bounds.width() * PIXEL_BYTES, Encoding::Channels(scanout::BGRA));
        scanout::copy_area(
            picture,
            self.outdated,
            Destination { memory, row_stride, is_top_down: true, encoding },
        );
        self.outdated = Rect::new(0, 0, 0, 0);
        self.release.expect_again();
    }
}

impl Drop for Buffer {
    /// A compositor that still shows the buffer keeps its own mapping of the memory.
    fn drop(&mut self) {
        // SAFETY: the request has no arguments.
        unsafe { self.release.proxy.send(opcode::BUFFER_DESTROY, &[]) };
    }
}
