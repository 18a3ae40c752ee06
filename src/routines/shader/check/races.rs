//! Finds races, missing memory barriers and unset words, from a [`ShadowWord`] for each word of memory.
//!
//! Two accesses race if they are in one draw or dispatch, one of them writes, they are not both atomic, and no
//! `barrier()` of one workgroup lies between them. Stores of one value do not race with each other. Lanes take turns,
//! so those of one vector find each other too. Threads share the words without a lock, which can only hide a race.

use super::invocation::{MEMBER_BITS, STAGE_SHIFT};
use super::records::{Accessor, CommandRecord, ResourceRecord, ShadowWord, detail, traits};
use super::{Checks, is_on};
use crate::routines::lanes::each;
use glsl::Stage;
use glsl::lower::{BufferKind, Hazard, MAX_TOUCHED_WORDS, SharedMemory, Touch, TouchKind, Words};
use jit::{Cond, I32, LocalArray, Scalar, for_each_lane, lanes, unlikely, when};
use std::mem::offset_of;

const WORD_SHADOW: usize = size_of::<ShadowWord>();
/// Each barrier in a shader has one of this many counters.
const BARRIER_COUNTERS: usize = 64;

/// What a workgroup needs of its own: the counters of its barriers, and the shadow of its shared memory.
pub fn workgroup_bytes(shared_bytes: usize) -> usize {
    (4 * BARRIER_COUNTERS + shared_bytes / 4 * WORD_SHADOW).next_multiple_of(64)
}

/// The vectors of [`Staging`]. The last three have one for each word.
mod vector {
    use glsl::lower::MAX_TOUCHED_WORDS;

    pub const IDENTITY: usize = 0;
    pub const DETAIL: usize = 1;
    /// An [`super::Outcome`], then the other access, then the word's offset.
    pub const OUTCOME: usize = 2;
    pub const OFFSETS: usize = 6;
    pub const VALUES: usize = OFFSETS + MAX_TOUCHED_WORDS;
    pub const TAINTS: usize = VALUES + MAX_TOUCHED_WORDS;
}

/// What an access ran into. The driver words a race by this number.
#[derive(Clone, Copy)]
pub enum Outcome {
    RacesWithWrite = 1,
    RacesWithRead,
    LacksBarrier,
}

/// Where the loop over lanes finds the vectors of an access, and leaves its results.
#[derive(Clone, Copy)]
pub struct Staging(LocalArray);

impl Staging {
    pub fn new() -> Self {
        Self(LocalArray::uncleared(vector::TAINTS + MAX_TOUCHED_WORDS))
    }
}

/// An [`Accessor`] in generated code.
#[derive(Clone, Copy)]
struct Access {
    identity: Scalar,
    serial: Scalar,
    detail: Scalar,
}

impl Access {
    fn load(address: Scalar) -> Self {
        let field = |offset: usize| address.mutable().load_u32(offset);
        Self {
            identity: field(offset_of!(Accessor, identity)),
            serial: field(offset_of!(Accessor, serial)),
            detail: field(offset_of!(Accessor, detail)),
        }
    }

    fn store(self, address: Scalar) {
        address.store_u32(offset_of!(Accessor, identity), self.identity);
        address.store_u32(offset_of!(Accessor, serial), self.serial);
        address.store_u32(offset_of!(Accessor, detail), self.detail);
    }

    fn has(self, flags: u32) -> Cond {
        (self.detail & flags).ne(0)
    }

    fn is_in_phase_of(self, other: Self) -> Cond {
        ((self.detail ^ other.detail) >> detail::PHASE_SHIFT).eq(0)
    }

    /// Zero if this access is ordered before `later`. Otherwise the flag that it is to have if both are kept as one.
    fn rivalry(self, later: Self, stage: Stage) -> Scalar {
        let differences = self.identity ^ later.identity;
        let is_same_phase = self.is_in_phase_of(later);
        let flag = if matches!(stage, Stage::Compute | Stage::TessControl) {
            let peer = (differences | (self.detail & detail::HAS_PEERS)).ne(0).select(detail::HAS_PEERS, 0);
            let is_stranger = (differences >> MEMBER_BITS | (self.detail & detail::HAS_STRANGERS)).ne(0);
            is_stranger.select(detail::HAS_STRANGERS, is_same_phase.select(peer, 0))
        } else {
            (differences.ne(0) | !is_same_phase | self.has(detail::HAS_STRANGERS))
                .select(detail::HAS_STRANGERS, 0)
        };
        // A later stage may rely on what an earlier one wrote for the same primitive.
        let flag =
            if stage == Stage::Compute { flag } else { (differences >> STAGE_SHIFT).eq(0).select(flag, 0) };
        self.serial.eq(later.serial).select(flag, 0)
    }

    /// This access with `flag` if that is not zero, and otherwise `later`.
    fn merged(self, later: Self, flag: Scalar) -> Self {
        let keeps = flag.ne(0);
        Self {
            identity: keeps.select(self.identity, later.identity),
            serial: later.serial,
            detail: keeps.select(self.detail | flag, later.detail),
        }
    }
}

/// The memory that an access is to.
struct Target {
    /// The [`ShadowWord`] of the first byte, or null.
    shadow: Scalar,
    /// The resource's record. None for shared memory.
    record: Option<Scalar>,
    /// Each lane's byte offset of each word, and the log of the bytes that one [`ShadowWord`] stands for.
    offsets: Words,
    shift: u32,
    barrier_bit: &'static str,
}

impl Checks<'_> {
    fn target(&self, touch: &Touch) -> Option<Target> {
        let bound = |record: Scalar, offsets, shift, barrier_bit| {
            let shadow = record.load_u64(offset_of!(ResourceRecord, shadow));
            Target { shadow, record: Some(record), offsets, shift, barrier_bit }
        };
        Some(match touch.memory {
            SharedMemory::Workgroup => {
                let shadow = self.invocation.workgroup_memory? + 4 * BARRIER_COUNTERS;
                Target { shadow, record: None, offsets: touch.offsets.into(), shift: 2, barrier_bit: "" }
            }
            SharedMemory::Buffer(kind, index) => {
                let bit = if kind == BufferKind::Counter { "ATOMIC_COUNTER" } else { "SHADER_STORAGE" };
                bound(self.buffer_record(kind, index), touch.offsets.into(), 2, bit)
            }
            SharedMemory::Image(index, access) => {
                let index = self.program.samplers.len() + index;
                let image = self.bindings.image(index)?;
                let first = image.locate(access.coordinates, access.sample).offsets;
                // A buffer has a shadow for each word, whatever the texels are.
                let is_buffer = access.kind.dimension == glsl::Dimension::Buffer;
                let (shift, words) =
                    if is_buffer { (2, image.bytes().div_ceil(4)) } else { (image.bytes().ilog2(), 1) };
                let offsets = (0..words as u32).map(|word| first + 4 * word).collect();
                bound(self.texture_record(index), offsets, shift, "SHADER_IMAGE_ACCESS")
            }
        })
    }

    /// See `Sanitizer::touch`.
    pub(super) fn check_touch(&self, touch: &Touch) -> Words {
        let Some(target) = self.target(touch) else {
            return touch.offsets.iter().map(|_| I32::splat(0)).collect();
        };
        let (name, Staging(staging)) = (touch.name, self.staging);
        let verb = match touch.kind {
            TouchKind::Read => "read",
            TouchKind::Write => "written",
            TouchKind::Atomic { .. } => "updated atomically",
        };
        let race = self.number(
            Some(touch.at),
            Some(Hazard::Race),
            &format!("`{name}' is {verb} here, and {{o}}, with nothing to order the two"),
        );
        let unset = self.site_if_on(
            touch.at,
            Hazard::Unset,
            &format!("`{name}' is {verb}, but nothing has written it"),
        );
        let given = |list: &[I32], word: usize| list[word.min(list.len() - 1)];
        for word in 0..target.offsets.len() {
            staging.store(vector::TAINTS + word, given(touch.taints, word));
        }
        when(target.shadow.ne(0) & touch.lanes.any(), || {
            let atomic = if matches!(touch.kind, TouchKind::Atomic { .. }) { detail::IS_ATOMIC } else { 0 };
            staging.store(vector::IDENTITY, self.invocation.identity);
            staging
                .store(vector::DETAIL, self.phase() << detail::PHASE_SHIFT | (race & detail::SITE | atomic));
            staging.store(vector::OUTCOME, I32::splat(0));
            for (word, &offset) in target.offsets.iter().enumerate() {
                staging.store(vector::OFFSETS + word, offset);
                if touch.kind == TouchKind::Write {
                    staging.store(vector::VALUES + word, given(touch.values, word));
                }
            }
            each(0.into(), target.offsets.len().into(), 1, |word| {
                for_each_lane(touch.lanes, |lane| self.check_word(touch, &target, unset, word, lane));
            });
            unlikely(staging.load::<I32>(vector::OUTCOME).ne(0).any(), || {
                self.report_outcome(touch, &target, race, verb)
            });
        });
        (0..touch.offsets.len()).map(|word| staging.load(vector::TAINTS + word)).collect()
    }

    fn report_outcome(&self, touch: &Touch, target: &Target, race: u32, verb: &str) {
        let [outcome, identity, serial, detail] =
            [0, 1, 2, 3].map(|index| self.staging.0.load::<I32>(vector::OUTCOME + index));
        let lacks_barrier = outcome.eq(Outcome::LacksBarrier as u32);
        let report = |site: u32, lanes: I32, values: &[I32]| {
            self.stash.note(site, lanes, values);
            self.stash.report(site.into(), 0, lanes);
        };
        if is_on(Hazard::Race) {
            report(race, outcome.ne(0).and_not(lacks_barrier), &[outcome, identity, detail]);
        }
        let (name, bit) = (touch.name, target.barrier_bit);
        let text =
            format!("`{name}' is {verb} with no glMemoryBarrier(GL_{bit}_BARRIER_BIT) since {{c}} wrote it");
        if target.record.is_some()
            && let site @ 1.. = self.site_if_on(touch.at, Hazard::MemoryBarrier, &text)
        {
            report(site, lacks_barrier, &[serial, detail]);
        }
    }

    fn check_word(&self, touch: &Touch, target: &Target, unset: u32, word: Scalar, lane: Scalar) {
        let of_lane = self.staging.0.address() + lane * 4;
        let of_word = of_lane + word * (4 * lanes());
        let staged = |base: Scalar, vector: usize| base.mutable().load_u32(vector * 4 * lanes());
        let shadow = target.shadow + (staged(of_word, vector::OFFSETS) >> target.shift) * WORD_SHADOW;
        let (at_writer, at_reader) =
            (shadow + offset_of!(ShadowWord, writer), shadow + offset_of!(ShadowWord, reader));
        let serial = self.command_word(offset_of!(CommandRecord, serial));
        let own = Access {
            identity: staged(of_lane, vector::IDENTITY),
            serial,
            detail: staged(of_lane, vector::DETAIL),
        };
        let writer = Access::load(at_writer);
        let conflict = |holds: Cond, outcome: Outcome, other: Access| {
            if matches!(outcome, Outcome::LacksBarrier) || !touch.is_synchronized {
                unlikely(holds, || {
                    let results = [(outcome as u32).into(), other.identity, other.serial, other.detail];
                    (vector::OUTCOME..)
                        .zip(results)
                        .for_each(|(vector, it)| of_lane.store_u32(vector * 4 * lanes(), it));
                });
            }
        };
        let field = |offset: usize| target.record.map(|record| record.load_u32(offset));
        let is_unseen = |visible: Option<Scalar>| {
            visible.map_or(false.into(), |visible| writer.serial.gt(visible) & writer.serial.ne(serial))
        };
        let visible = field(offset_of!(ResourceRecord, visible));
        let is_all_set =
            field(offset_of!(ResourceRecord, traits)).map_or(false.into(), |it| (it & traits::ALL_SET).ne(0));
        let untaint = shadow.mutable().load_u32(offset_of!(ShadowWord, untaint));
        let old_taint = is_all_set.select(0, untaint.eq(0).select(unset, !untaint & u32::MAX));
        let (given, is_counter) = (
            staged(of_word, vector::TAINTS),
            matches!(touch.memory, SharedMemory::Buffer(BufferKind::Counter, _)),
        );
        // What reaches a buffer or an image is reported there, so only shared memory keeps taints.
        let set_taint = |taint: Scalar| {
            shadow.store_u32(
                offset_of!(ShadowWord, untaint),
                if target.record.is_none() { !taint } else { (-1).into() },
            )
        };
        if touch.kind != TouchKind::Write {
            of_word.store_u32(vector::TAINTS * 4 * lanes(), old_taint);
        }
        // The operations of counters are ordered like any other command.
        if is_counter {
            return conflict(is_unseen(visible), Outcome::LacksBarrier, writer);
        }
        let (reader, with_writer) = (Access::load(at_reader), writer.rivalry(own, self.stage));
        let with_reader = reader.rivalry(own, self.stage);
        match touch.kind {
            TouchKind::Read => {
                let harmless =
                    detail::IS_AGREED | if touch.guesses_by_reading { detail::IS_ATOMIC } else { 0 };
                conflict(with_writer.ne(0) & !writer.has(harmless), Outcome::RacesWithWrite, writer);
                conflict(is_unseen(visible), Outcome::LacksBarrier, writer);
                reader.merged(own, with_reader).store(at_reader);
            }
            TouchKind::Write => {
                let value = staged(of_word, vector::VALUES);
                let is_same = value.eq(shadow.mutable().load_u32(offset_of!(ShadowWord, value)))
                    & !writer.has(detail::IS_ATOMIC);
                let agrees = is_same & with_writer.ne(0);
                conflict(with_reader.ne(0) & !agrees, Outcome::RacesWithRead, reader);
                conflict(with_writer.ne(0) & !is_same, Outcome::RacesWithWrite, writer);
                let last_barrier = visible
                    .map(|visible| visible.max(self.command_word(offset_of!(CommandRecord, last_barrier))));
                conflict(is_unseen(last_barrier) & !is_same, Outcome::LacksBarrier, writer);
                writer.merged(own, agrees.select(with_writer | detail::IS_AGREED, 0)).store(at_writer);
                shadow.store_u32(offset_of!(ShadowWord, value), value);
                set_taint(given);
            }
            TouchKind::Atomic { replaces } => {
                let was_atomic = writer.has(detail::IS_ATOMIC);
                if !touch.guesses_by_reading {
                    conflict(with_reader.ne(0), Outcome::RacesWithRead, reader);
                }
                let misses_store = with_writer.eq(detail::HAS_STRANGERS) & writer.has(detail::FOLLOWS_STORE);
                let is_foreign = ((writer.identity ^ own.identity) >> MEMBER_BITS).ne(0);
                conflict(
                    (with_writer.ne(0) & !was_atomic) | (misses_store & is_foreign),
                    Outcome::RacesWithWrite,
                    writer,
                );
                conflict(is_unseen(visible) & !was_atomic, Outcome::LacksBarrier, writer);
                // A plain store stays on record for its phase, and after that leaves a mark for other workgroups.
                let is_recent = writer.serial.eq(serial);
                let follows_store = is_recent & (!was_atomic | writer.has(detail::FOLLOWS_STORE));
                let own =
                    Access { detail: own.detail | follows_store.select(detail::FOLLOWS_STORE, 0), ..own };
                let keeps_store = is_recent & !was_atomic & writer.is_in_phase_of(own);
                when(!keeps_store, || writer.merged(own, was_atomic.select(with_writer, 0)).store(at_writer));
                set_taint(if replaces { given } else { given.max(old_taint) });
            }
        }
    }

    /// What tells apart two accesses of one identity that nothing orders: in a workgroup, how many barriers have
    /// been passed, and for a fragment its primitive.
    fn phase(&self) -> I32 {
        if self.stage == Stage::Fragment { self.invocation.place[2] } else { self.barriers_passed.load(0) }
    }

    /// See `Sanitizer::barrier`. Two more barriers keep the counting apart from the reading of the count.
    pub(super) fn count_arrivals(&self, lanes: I32) -> Option<I32> {
        self.barriers_passed.store(0, self.phase() - lanes);
        let index = self.barriers_lowered.replace(self.barriers_lowered.get() + 1) % BARRIER_COUNTERS;
        let counter = self.invocation.workgroup_memory.filter(|_| is_on(Hazard::Barrier))? + 4 * index;
        let (count, own) = (|| counter.mutable().load_u32(0), lanes.sign_bits().count_ones());
        counter.store_u32(0, count() + own);
        jit::barrier();
        let arrived = count().splat();
        jit::barrier();
        counter.store_u32(0, count() - own);
        Some(arrived)
    }
}
