//! Checks one context. Its draws stay queued as usual, and are waited for only when one has found something new.

use super::explain::explain;
use super::finding::Place;
use super::{Command, Finding, History, Work, findings};
use crate::inspect::Message;
use crate::memory::Storage;
use crate::objects::program::unique_id;
use crate::raster::Queue;
use crate::routines::checking::kinds_off;
use crate::routines::shader::check::Site;
use crate::routines::shader::check::records::{ENTRIES, Entry, PASSED_ON, Sampling};
use glsl::Stage;
use options::check::Kind;
use parking_lot::Mutex;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;
use std::mem::offset_of;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Weak};

/// After this many commands their work is waited for, so that their descriptions can be dropped.
const MAX_PENDING_COMMANDS: usize = 4096;
/// How many commands that write memory are remembered beyond that.
const MAX_WRITERS: usize = 64;

const ENTRY_WORDS: usize = size_of::<Entry>() / 8;

static LAST_SERIAL: AtomicU32 = AtomicU32::new(0);

#[derive(Default)]
struct Log {
    /// The commands whose findings may not have been collected, in order.
    pending: Vec<Arc<Command>>,
    writers: VecDeque<Arc<Command>>,
    frames: u64,
    draws: u64,
    dispatches: u64,
    /// For each bit of `glMemoryBarrier`, the last serial number before one that had it.
    barriers: [u32; 16],
    /// What each entry of the table has been found to mean.
    explained: FxHashMap<u32, Finding>,
    /// The findings of the present call, which belong to its draw if it comes to one.
    unplaced: Vec<Finding>,
    messages: Vec<Message>,
    messaged: FxHashSet<u32>,
}

pub struct Checker {
    pub id: u64,
    /// The table of `CommandRecord`, which generated code writes.
    table: Box<[AtomicU64]>,
    queue: Weak<Queue>,
    log: Mutex<Log>,
    /// Whether the log has findings to place or messages to deliver.
    has_news: AtomicBool,
    process: AtomicU32,
}

impl Checker {
    /// None unless the process is being checked.
    pub fn new(queue: &Arc<Queue>) -> Option<Arc<Self>> {
        kinds_off()?;
        let checker = Arc::new(Self {
            id: unique_id(),
            table: (0..=ENTRIES * ENTRY_WORDS).map(|_| AtomicU64::new(0)).collect(),
            queue: Arc::downgrade(queue),
            log: Mutex::default(),
            has_news: AtomicBool::new(false),
            process: std::process::id().into(),
        });
        findings::register(&checker);
        Some(checker)
    }

    pub(super) fn is_of_this_process(&self) -> bool {
        self.process.load(Relaxed) == std::process::id()
    }

    pub fn table_address(&self) -> usize {
        self.table.as_ptr() as usize
    }

    pub(super) fn end_frame(&self) {
        let log = &mut *self.log.lock();
        if log.draws + log.dispatches > 0 {
            (log.frames, log.draws, log.dispatches) = (log.frames + 1, 0, 0);
        }
    }

    /// Numbers a command that is about to be queued.
    pub fn begin(&self, mut command: Command, writes_memory: bool) -> Arc<Command> {
        if self.log.lock().pending.len() >= MAX_PENDING_COMMANDS {
            self.collect(false);
        }
        let log = &mut *self.log.lock();
        let count =
            if matches!(command.work, Work::Dispatch(_)) { &mut log.dispatches } else { &mut log.draws };
        *count += 1;
        (command.serial, command.frame, command.number) =
            (LAST_SERIAL.fetch_add(1, Relaxed) + 1, log.frames + 1, *count);
        let command = Arc::new(command);
        log.pending.push(command.clone());
        if writes_memory {
            log.writers.truncate(MAX_WRITERS - 1);
            log.writers.push_front(command.clone());
        }
        command
    }

    /// Gives the findings of the present call so far to `command`.
    pub fn place_in(&self, command: &Arc<Command>) {
        let log = &mut *self.log.lock();
        for finding in std::mem::take(&mut log.unplaced) {
            self.count(
                log,
                &Finding {
                    command: Some(command.clone()),
                    unit: if matches!(command.work, Work::Dispatch(_)) { "call" } else { "draw" },
                    ..finding
                },
                1,
            );
        }
    }

    /// Adds a finding of the present call.
    pub fn add(&self, finding: Finding) {
        self.log.lock().unplaced.push(finding);
        self.has_news.store(true, Relaxed);
    }

    fn count(&self, log: &mut Log, finding: &Finding, count: u64) {
        if findings::add(finding, count).is_some_and(|id| log.messaged.insert(id)) {
            log.messages.push(finding.debug_message());
            self.has_news.store(true, Relaxed);
        }
    }

    fn table_has_news(&self) -> bool {
        self.table[ENTRIES * ENTRY_WORDS].load(Relaxed) != 0
    }

    /// At the end of each call. Gives the debug messages of what is new.
    pub fn end_call(&self, call: &'static str) -> Vec<Message> {
        if self.table_has_news() {
            self.collect(false);
        }
        if !self.has_news.load(Relaxed) {
            return Vec::new();
        }
        let log = &mut *self.log.lock();
        for finding in std::mem::take(&mut log.unplaced) {
            self.count(log, &Finding { call: Some(call), ..finding }, 1);
        }
        self.has_news.store(false, Relaxed);
        std::mem::take(&mut log.messages)
    }

    /// Waits for queued work, and counts what it has found. If it `starts_over`, the same site will be news again.
    pub fn collect(&self, starts_over: bool) {
        let finished = self.log.lock().pending.len();
        self.queue.upgrade().iter().for_each(Queue::finish);
        self.process.store(std::process::id(), Relaxed);
        let log = &mut *self.log.lock();
        self.table[ENTRIES * ENTRY_WORDS].store(0, Relaxed);
        let used = || self.table.chunks_exact(ENTRY_WORDS).filter(|words| words[0].load(Relaxed) != 0);
        let read = |words: &[AtomicU64]| {
            bytemuck::cast::<[u64; ENTRY_WORDS], Entry>(std::array::from_fn(|at| words[at].load(Relaxed)))
        };
        let mut entries: Vec<Entry> = used().map(read).collect();
        let starts_over = starts_over || entries.len() > ENTRIES / 2;
        for words in used() {
            const _: () = assert!(offset_of!(Entry, count) == 4);
            words[0].fetch_and(u32::MAX.into(), Relaxed);
            if starts_over {
                words.iter().for_each(|word| word.store(0, Relaxed));
            } else if read(words).taint & PASSED_ON != 0 {
                words[offset_of!(Entry, precedence) / 8].store(0, Relaxed);
            }
        }
        // By command, then by stage, and then in the order of the source.
        tiny_sort::stable::sort_by_key(&mut entries, |entry| {
            (!entry.precedence >> 32, entry.stage, !(entry.taint % glsl::lower::SITE_NUMBERS))
        });
        for entry in entries.iter().filter(|entry| entry.count > 0) {
            if let Some(finding) =
                log.explained.remove(&entry.taint).or_else(|| log.explain_entry(entry, &entries))
            {
                self.count(log, &finding, entry.count.into());
                log.explained.insert(entry.taint, finding);
            }
        }
        log.pending.drain(..finished.min(log.pending.len()));
        if starts_over {
            log.explained.clear();
        }
    }

    /// Counts the texels of a target that `command` has sampled, although they are drawn. The first is at `texel`.
    pub fn add_feedback(
        &self,
        command: &Arc<Command>,
        Sampling { site, pixel }: Sampling,
        texel: [u32; 2],
        count: u64,
    ) {
        if let Some(finding) = Site::of(site).and_then(|site| explain(&site, &texel, command, &|_| None)) {
            let place = Some(Place(Stage::Fragment, [pixel & 0xffff, pixel >> 16, 0]));
            self.count(&mut self.log.lock(), &Finding { place, unit: "texel", ..finding }, count);
        }
    }

    /// Notes a `glMemoryBarrier`.
    pub fn order(&self, bits: u32) {
        let barriers = &mut self.log.lock().barriers;
        (0..barriers.len())
            .filter(|bit| bits >> bit & 1 != 0)
            .for_each(|bit| barriers[bit] = LAST_SERIAL.load(Relaxed));
    }

    /// The last serial number before a barrier with any of `bits`.
    pub fn visible(&self, bits: u32) -> u32 {
        let barriers = self.log.lock().barriers;
        (0..barriers.len()).filter(|bit| bits >> bit & 1 != 0).map(|bit| barriers[bit]).max().unwrap_or(0)
    }

    /// Checks that `range` may be used as `what` says, which takes a barrier with `bit` after a shader's write.
    pub fn require_barrier(
        &self,
        storage: &Storage,
        range: Range<usize>,
        (bit, bit_name): (u32, &str),
        what: &str,
    ) {
        let found = storage.with_notes(|history: &mut History| {
            let (last, _) = history.writer.as_ref()?;
            let visible = history.visible_to(self.id, self.visible(bit));
            let write =
                history.may_be_unseen(self.id, visible).then(|| history.write_after(&range, visible))??;
            Some((write, self.log.lock().writer(write.serial).unwrap_or_else(|| last.clone())))
        });
        let Some((write, writer)) = found else { return };
        let gist = format!("what is written here {what} with no glMemoryBarrier({bit_name}) in between");
        let mut finding = Finding::new(Kind::MemoryBarrier, gist);
        finding.excerpt = Site::of_access(write.detail, &writer.programs).and_then(|site| site.excerpt());
        finding.notes.push((format!("the write is in {writer}"), None));
        self.add(finding);
    }
}

impl Log {
    fn writer(&self, serial: u32) -> Option<Arc<Command>> {
        self.writers.iter().find(|command| command.serial == serial).cloned()
    }

    fn explain_entry(&self, entry: &Entry, all: &[Entry]) -> Option<Finding> {
        let serial = (!entry.precedence >> 32) as u32;
        let command =
            &self.pending[self.pending.binary_search_by_key(&serial, |command| command.serial).ok()?];
        let place = |entry: &Entry| Place(Stage::ALL[usize::from(entry.stage)], entry.place);
        let passed_on =
            all.iter().find(|other| other.taint == entry.taint | PASSED_ON && other.precedence != 0);
        let origin = Some(entry).filter(|entry| entry.has_values != 0).or(passed_on);
        let values = origin.map_or(&[][..], |origin| &origin.values);
        let mut finding = explain(&Site::of(entry.taint)?, values, command, &|serial| self.writer(serial))?;
        if let Some(origin) = origin.filter(|origin| origin.stage != entry.stage) {
            finding.notes.push((format!("these values are from {}", place(origin)), None));
        }
        finding
            .notes
            .extend(Site::of(entry.sink).map(|sink| (format!("the value {}", sink.text), sink.excerpt())));
        Some(Finding { place: Some(place(entry)), unit: place(entry).unit(), ..finding })
    }
}
