//! Transform feedback. Batches capture in parallel, and append to the buffers in order.

use super::shading::Primitives;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

/// The addresses that are still to be written in each buffer. They must stay valid while draws capture to them.
pub type Cursors = Mutex<Vec<Range<usize>>>;

#[derive(Clone)]
pub struct Capture {
    pub cursors: Arc<Cursors>,
    pub primitives_written: Option<Arc<AtomicU64>>,
}

pub struct Captured {
    capture: Capture,
    primitives: usize,
    buffers: Vec<Vec<u32>>,
}

impl Capture {
    /// `words` are those of a shaded vertex that each buffer takes.
    pub(super) fn take(&self, words: &[Vec<usize>], primitives: &Primitives) -> Captured {
        let gather = |words: &Vec<usize>| {
            let mut buffer = Vec::with_capacity(primitives.len() * primitives.class.vertices() * words.len());
            for (vertices, _) in primitives.iter() {
                for &vertex in &vertices[..primitives.class.vertices()] {
                    buffer.extend(words.iter().map(|word| primitives.vertices[vertex as usize / 4 + word]));
                }
            }
            buffer
        };
        let buffers = words.iter().map(gather).collect();
        Captured { capture: self.clone(), primitives: primitives.len(), buffers }
    }
}

impl Captured {
    /// Appends as many whole primitives as fit in all the buffers.
    pub fn commit(self) {
        let mut cursors = self.capture.cursors.lock().unwrap_or_else(PoisonError::into_inner);
        let bytes_each = |buffer: &Vec<u32>| 4 * buffer.len() / self.primitives;
        let room = cursors
            .iter()
            .zip(&self.buffers)
            .filter_map(|(free, words)| free.len().checked_div(bytes_each(words)));
        let written = room.fold(self.primitives, usize::min);
        for (free, buffer) in cursors.iter_mut().zip(&self.buffers) {
            let bytes = written * bytes_each(buffer);
            // SAFETY: the bytes are within the cursor's range, which is valid, and within `buffer`.
            unsafe { std::ptr::copy_nonoverlapping(buffer.as_ptr().cast(), free.start as *mut u8, bytes) };
            free.start += bytes;
        }
        if let Some(counter) = &self.capture.primitives_written {
            counter.fetch_add(written as u64, Ordering::Relaxed);
        }
    }
}
