//! System V shared memory, which MIT-SHM lets an X server read.

use std::ffi::c_int;
use std::ptr;

pub struct SharedMemory {
    pub id: c_int,
    pub address: usize,
}

impl SharedMemory {
    pub fn new(length: usize) -> Option<Self> {
        // SAFETY: plain calls on a new segment, which lasts until its last detach.
        unsafe {
            let id = Some(libc::shmget(libc::IPC_PRIVATE, length, libc::IPC_CREAT | 0o600))
                .filter(|&id| id >= 0)?;
            let address = libc::shmat(id, ptr::null(), 0);
            // Linux still lets the server attach it, and now even a crash cannot leak it.
            libc::shmctl(id, libc::IPC_RMID, ptr::null_mut());
            (address as isize != -1).then(|| Self { id, address: address as usize })
        }
    }

    /// A server in another IPC namespace may have attached some other segment with this number.
    pub fn is_attached_elsewhere(&self) -> bool {
        // SAFETY: the status has its place.
        unsafe {
            let mut status: libc::shmid_ds = std::mem::zeroed();
            libc::shmctl(self.id, libc::IPC_STAT, &mut status) == 0 && status.shm_nattch > 1
        }
    }
}

impl Drop for SharedMemory {
    fn drop(&mut self) {
        // SAFETY: undoes `new`.
        unsafe { libc::shmdt(self.address as _) };
    }
}
