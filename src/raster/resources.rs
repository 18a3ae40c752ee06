//! What queued work reads: copies of constants and client data, and references to storage.

use crate::error::GlResult;
use crate::memory::Storage;

const CHUNK_BYTES: usize = 256 << 10;
const ALIGNMENT: usize = 16;

/// Nothing in it moves or is freed before [`Self::release`].
#[derive(Default)]
pub struct Resources {
    /// The first `used_chunks` hold copies, and the rest are kept for reuse.
    chunks: Vec<Storage>,
    used_chunks: usize,
    free: std::ops::Range<usize>,
    retained: Vec<Storage>,
    /// How much memory may be alive only for the sake of this work.
    pub bytes: usize,
}

impl Resources {
    /// The address of a copy of both, past whose end a whole vector can be loaded.
    #[inline]
    pub fn copy(&mut self, head: &[u8], tail: &[u8]) -> GlResult<usize> {
        let length = (head.len() + tail.len()).max(1).next_multiple_of(ALIGNMENT);
        if length > self.free.len() {
            self.grow(length)?;
        }
        let address = self.free.start;
        self.free.start += length;
        // SAFETY: the free range is within a chunk, and nothing refers to it yet.
        let room = unsafe { std::slice::from_raw_parts_mut(address as *mut u8, length) };
        room[..head.len()].copy_from_slice(head);
        room[head.len()..][..tail.len()].copy_from_slice(tail);
        Ok(address)
    }

    #[cold]
    fn grow(&mut self, length: usize) -> GlResult {
        let spare = self.chunks[self.used_chunks..].iter().position(|chunk| chunk.len() >= length);
        let index = match spare {
            Some(index) => self.used_chunks + index,
            None => {
                self.chunks.push(Storage::zeroed(length.max(CHUNK_BYTES))?);
                self.chunks.len() - 1
            }
        };
        self.chunks.swap(self.used_chunks, index);
        let chunk = &self.chunks[self.used_chunks];
        self.used_chunks += 1;
        self.free = chunk.address()..chunk.address() + chunk.len();
        self.bytes += chunk.len();
        Ok(())
    }

    pub fn retain(&mut self, storage: &Storage) {
        self.retained.push(storage.clone());
    }

    /// Keeps the chunks that were used, unless they are huge: the next frame will want the same.
    pub fn release(&mut self) {
        self.chunks.truncate(self.used_chunks.max(1));
        self.chunks.retain(|chunk| chunk.len() <= 64 * CHUNK_BYTES);
        self.retained.clear();
        (self.used_chunks, self.free, self.bytes) = (0, 0..0, 0);
    }
}
