//! Keeps each lane's findings until its shader ends, and then enters them in the context's table.
//!
//! The rare code at a site or a sink is so only a few stores, and the code that takes a lock exists once. A lane has
//! a few *slots*, which a taint chooses among by its low bits. A slot keeps the first taint that is reported in it.

use super::invocation::Invocation;
use super::records::{ENTRIES, Entry, PASSED_ON};
use glsl::Stage;
use glsl::lower::MAX_NOTED_VALUES;
use jit::{I32, LocalArray, Scalar, Var, break_if, for_each_lane, lane_index, lanes, repeat, unlikely, when};
use std::mem::offset_of;

const SLOTS: u32 = 32;
/// The site that was noted, and its values.
const NOTE_VECTORS: usize = 1 + MAX_NOTED_VALUES;
/// How many entries a finding tries before it is dropped.
const MAX_PROBES: u32 = 64;

/// The vectors of [`Stash::marks`], which have a bit for each slot.
const NOTED: usize = 0;
const REPORTED: usize = 1;

pub struct Stash {
    marks: LocalArray,
    notes: LocalArray,
    /// For each slot and then each lane, a taint and a sink.
    reports: LocalArray,
}

/// One lane of a vector of an array.
fn lane_of(array: LocalArray, vector: Scalar, lane: Scalar) -> Scalar {
    (array.address() + (vector * lanes() + lane) * 4).mutable().load_u32(0)
}

impl Stash {
    pub fn new() -> Self {
        Self {
            marks: LocalArray::new(2),
            notes: LocalArray::uncleared(SLOTS as usize * NOTE_VECTORS),
            reports: LocalArray::uncleared(2 * SLOTS as usize),
        }
    }

    fn marks(&self, which: usize) -> I32 {
        self.marks.load(which)
    }

    /// The first values stay, since later ones are often just their consequence.
    pub fn note(&self, site: u32, lanes: I32, values: &[I32]) {
        let (first, bit) = ((site % SLOTS) as usize * NOTE_VECTORS, 1u32 << (site % SLOTS));
        let is_known = (self.marks(NOTED) & bit).ne(0) & self.notes.load::<I32>(first).eq(site);
        let lanes = lanes.and_not(is_known) & (self.marks(REPORTED) & bit).eq(0);
        self.marks.store(NOTED, self.marks(NOTED) | (lanes & bit));
        for (vector, value) in (first..).zip([site.into()].iter().chain(values)) {
            self.notes.store_masked(vector, *value, lanes);
        }
    }

    pub fn report(&self, taints: I32, sink: u32, lanes: I32) {
        let slots = taints & (SLOTS - 1);
        let bits = I32::splat(1).shl_lanes(slots);
        let lanes = lanes & (self.marks(REPORTED) & bits).eq(0);
        self.marks.store(REPORTED, self.marks(REPORTED) | (bits & lanes));
        let offsets = (slots * jit::lanes() as u32 + lane_index()) << 3;
        self.reports.address().scatter_words_masked(offsets, &[taints, sink.into()], lanes);
    }

    /// `table` and `serial` are those of the `CommandRecord`.
    pub fn submit(&self, table: Scalar, serial: Scalar, stage: Stage, invocation: &Invocation) {
        let pending = self.marks(REPORTED).ne(0);
        let submit_all = || {
            let described = LocalArray::uncleared(4);
            (0..)
                .zip(invocation.place.iter().chain([&invocation.order]))
                .for_each(|(index, &it)| described.store(index, it));
            for_each_lane(pending, |lane| {
                let slots = Var::new(lane_of(self.marks, REPORTED.into(), lane));
                repeat(|| {
                    let slot = slots.get().trailing_zeros();
                    let describe = |index: usize| lane_of(described, index.into(), lane);
                    self.submit_slot(table, !(serial << 32 | describe(3)), stage, slot, lane, &describe);
                    slots.set(slots.get() & (slots.get() - 1));
                    break_if(slots.get().eq(0));
                });
            });
        };
        unlikely(pending.any(), || when(table.ne(0), submit_all));
    }

    fn submit_slot(
        &self,
        table: Scalar,
        precedence: Scalar,
        stage: Stage,
        slot: Scalar,
        lane: Scalar,
        place: &dyn Fn(usize) -> Scalar,
    ) {
        let report = (self.reports.address() + (slot * lanes() + lane) * 8).mutable();
        let (taint, sink) = (report.load_u32(0), report.load_u32(4));
        let note = |vector: usize| lane_of(self.notes, slot * NOTE_VECTORS + vector, lane);
        let has_values =
            (lane_of(self.marks, NOTED.into(), lane) >> slot & 1).ne(0) & note(0).eq(taint & !PASSED_ON);
        let is_finding = (taint & PASSED_ON).eq(0);
        let entry = claim_entry(table, taint, (is_finding | has_values).select(MAX_PROBES, 0));
        when(entry.ne(0), || {
            when(is_finding, || _ = (entry + offset_of!(Entry, count)).atomic_add_u32(1));
            let comes_first =
                || precedence.gt_unsigned(entry.mutable().load_u64(offset_of!(Entry, precedence)));
            when(comes_first(), || {
                let lock = entry + offset_of!(Entry, lock);
                repeat(|| break_if(lock.compare_exchange_u32(0, 1).eq(0)));
                when(comes_first(), || {
                    entry.store_u64(offset_of!(Entry, precedence), precedence);
                    entry.store_u32(offset_of!(Entry, sink), sink);
                    entry.store_u16(offset_of!(Entry, stage), stage as u32);
                    entry.store_u16(offset_of!(Entry, has_values), has_values.to_scalar());
                    (0..3).for_each(|index| {
                        entry.store_u32(offset_of!(Entry, place) + 4 * index, place(index))
                    });
                    (0..MAX_NOTED_VALUES).for_each(|index| {
                        entry.store_u32(offset_of!(Entry, values) + 4 * index, note(1 + index))
                    });
                    when(is_finding, || table.store_u32(ENTRIES * size_of::<Entry>(), 1));
                });
                lock.compare_exchange_u32(1, 0);
            });
        });
    }
}

/// The address of the entry of `taint`, which takes a free one if it has none. Null if `probes` tries find neither.
fn claim_entry(table: Scalar, taint: Scalar, probes: Scalar) -> Scalar {
    let (probe, found) = (Var::new(Scalar::constant(0)), Var::new(Scalar::constant(0)));
    repeat(|| {
        break_if(probe.get().ge(probes));
        let entry =
            table + ((((taint * 0x9e37_79b1u32) >> 22) + probe.get()) & (ENTRIES - 1)) * size_of::<Entry>();
        let owner = Var::new(entry.mutable().load_u32(offset_of!(Entry, taint)));
        when(owner.get().eq(0), || owner.set(entry.compare_exchange_u32(0, taint)));
        found.set((owner.get().eq(0) | owner.get().eq(taint)).select(entry, 0));
        break_if(found.get().ne(0));
        probe.set(probe.get() + 1);
    });
    found.get()
}
