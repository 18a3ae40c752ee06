//! Who has written which bytes of a buffer or a texture.

use super::Command;
use crate::memory::Storage;
use crate::routines::shader::check::records::{Accessor, ShadowWord};
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Once};

/// Memory that would take the shadows of the process past this is not followed word by word.
const MAX_SHADOW_BYTES: usize = 1 << 30;
/// With more separate ranges than this, the gaps between them count as written.
const MAX_RANGES: usize = 1024;

static SHADOW_BYTES: AtomicUsize = AtomicUsize::new(0);

/// A [`ShadowWord`] for each `1 << shift` bytes of some storage. Its pages take memory only once they are used.
pub struct Shadow {
    words: Storage,
    shift: u32,
}

impl Shadow {
    fn new(length: usize, shift: u32) -> Option<Self> {
        let bytes = length.div_ceil(1 << shift) * size_of::<ShadowWord>();
        let fits = SHADOW_BYTES.load(Ordering::Relaxed) + bytes <= MAX_SHADOW_BYTES;
        let Some(words) = fits.then(|| Storage::zeroed(bytes).ok()).flatten() else {
            static WARNED: Once = Once::new();
            WARNED.call_once(|| {
                options::warn(&format!(
                    "storage of {length} bytes is too large to check for races, barriers and unset words"
                ))
            });
            return None;
        };
        SHADOW_BYTES.fetch_add(bytes, Ordering::Relaxed);
        Some(Self { words, shift })
    }

    /// Where the word is that stands for this byte.
    pub fn address(&self, offset: usize) -> usize {
        self.words.address() + (offset >> self.shift) * size_of::<ShadowWord>()
    }

    fn indices(&self, range: &Range<usize>) -> Range<usize> {
        let count = self.words.len() / size_of::<ShadowWord>();
        (range.start >> self.shift).min(count)..range.end.div_ceil(1 << self.shift).min(count)
    }

    fn set(&self, range: &Range<usize>) {
        let word = ShadowWord { untaint: u32::MAX, ..ShadowWord::default() };
        bytemuck::cast_slice_mut(&mut self.words.write())[self.indices(range)].fill(word);
    }
}

impl Drop for Shadow {
    fn drop(&mut self) {
        SHADOW_BYTES.fetch_sub(self.words.len(), Ordering::Relaxed);
    }
}

#[derive(Default)]
pub struct History {
    /// What anything but a shader has written, in order and with gaps between.
    written: Vec<Range<usize>>,
    shadow: Option<Arc<Shadow>>,
    /// The last command whose shaders could write it, and the id of that context's checker.
    pub writer: Option<(Arc<Command>, u64)>,
    /// The last serial number that another context than that one wrote under.
    handed_over: u32,
}

impl History {
    /// Notes a write that needs no barrier after it.
    pub fn add(&mut self, range: Range<usize>) {
        if range.is_empty() {
            return;
        }
        self.shadow.iter().for_each(|shadow| shadow.set(&range));
        self.assume(range);
    }

    /// Counts all of `range` as set, and remembers what shaders have written there.
    pub fn assume(&mut self, range: Range<usize>) {
        let first = self.written.partition_point(|known| known.end < range.start);
        let end = self.written.partition_point(|known| known.start <= range.end);
        let merged =
            self.written[first..end].iter().fold(range, |a, b| a.start.min(b.start)..a.end.max(b.end));
        self.written.splice(first..end, [merged]);
        if let [first, .., last] = &self.written[..]
            && self.written.len() > MAX_RANGES
        {
            self.add(first.start..last.end);
        }
    }

    pub fn has_any(&self) -> bool {
        !self.written.is_empty()
    }

    /// Notes that the shaders of `command`, in the context of this checker, can write the storage.
    pub fn note_writer(&mut self, command: &Arc<Command>, checker: u64) {
        if let Some((other, _)) =
            self.writer.replace((command.clone(), checker)).filter(|&(_, id)| id != checker)
        {
            self.handed_over = other.serial;
        }
    }

    /// The serial number up to which a context sees writes, if its barriers say `visible`. Another context's writes
    /// are ordered by that context's barriers, which are not followed.
    pub fn visible_to(&self, checker: u64, visible: u32) -> u32 {
        let foreign = self.writer.as_ref().filter(|(_, id)| *id != checker);
        visible.max(foreign.map_or(self.handed_over, |(command, _)| command.serial))
    }

    /// The parts of `range` that [`Self::add`] has not been told of.
    pub fn gaps(&self, range: Range<usize>) -> Vec<Range<usize>> {
        let first = self.written.partition_point(|known| known.end <= range.start);
        let (mut gaps, mut start) = (Vec::new(), range.start);
        for known in self.written[first..].iter().take_while(|known| known.start < range.end) {
            gaps.extend((start < known.start).then_some(start..known.start));
            start = known.end;
        }
        gaps.extend((start < range.end).then_some(start..range.end));
        gaps
    }

    /// The shadow of storage of `length` bytes, unless that is too large or is followed in other units.
    pub fn shadow(&mut self, length: usize, shift: u32) -> Option<Arc<Shadow>> {
        if self.shadow.is_none() {
            let shadow = Shadow::new(length, shift)?;
            if !self.gaps(0..length).is_empty() {
                self.written.iter().for_each(|range| shadow.set(range));
            }
            self.shadow = Some(shadow.into());
        }
        self.shadow.clone().filter(|shadow| shadow.shift == shift)
    }

    /// Whether the context with this id has had shaders that could write it since the serial number `visible`.
    pub fn may_be_unseen(&self, checker: u64, visible: u32) -> bool {
        self.writer.as_ref().is_some_and(|(command, id)| *id == checker && command.serial > visible)
    }

    /// A shader's write within `range` that came after the serial number `visible`.
    pub fn write_after(&self, range: &Range<usize>, visible: u32) -> Option<Accessor> {
        let shadow = self.shadow.as_ref()?;
        let words = shadow.words.read();
        let words: &[ShadowWord] = &bytemuck::cast_slice(&words)[shadow.indices(range)];
        words.iter().map(|word| word.writer).find(|writer| writer.serial > visible)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gaps_are_what_no_write_covers() {
        let mut history = History::default();
        [8..12, 20..24, 12..16, 40..44, 0..0].into_iter().for_each(|range| history.add(range));
        assert_eq!(history.gaps(0..50), [0..8, 16..20, 24..40, 44..50]);
        assert!(history.gaps(9..16).is_empty());
        history.add(10..41);
        assert_eq!(history.gaps(4..48), [4..8, 44..48]);
    }
}
