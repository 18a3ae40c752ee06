//! Writes down each frame of a context for `--report`: its passes and calls, and what they did to their targets.
//! The launcher makes the page, so there is one even if the program crashes.

mod allowance;
pub mod log;
mod page;
mod records;
mod surface;

use super::json::Json;
use crate::memory::{Image, Rect};
use crate::routines::cache;
use allowance::Allowance;
use options::capture::{FINISHED_FRAME, OPEN_FRAME, VIEWS};
use records::Records;
use rustc_hash::FxHashMap;
use std::fs;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::PathBuf;
use std::time::Instant;
pub use surface::Aspect;
use surface::{Surface, Touched};

/// A frame's later calls are only counted.
const MAX_CALLS: usize = 20_000;
const MAX_BLOB_BYTES: usize = 32 << 20;
const MAX_SURFACES: usize = 1024;
/// A target of 1920x1200 is kept whole.
const MAX_TARGET_PIXELS: usize = 2_400_000;
const MAX_TEXTURE_PIXELS: usize = 128 * 128;
const MAX_FRAME_PIXELS: usize = 4096 * 4096;

/// A buffer that a pass writes.
pub struct Target {
    /// What it is to the pass, and which object holds it.
    pub title: String,
    pub image: Image,
    pub aspect: Aspect,
}

/// What a call did.
pub struct Outcome {
    pub area: Rect,
    pub fragments: u64,
    /// It is the draw that `--draw` names, and so gets a picture whatever that costs.
    pub is_chosen: bool,
}

#[derive(Default)]
struct Frame {
    calls: usize,
    pass_title: String,
    /// The targets of the open pass, by their places in `surfaces`.
    pass: Vec<usize>,
    surfaces: Vec<Surface>,
    /// The number of each blob, by its hash.
    blobs: FxHashMap<u64, usize>,
    blob_bytes: usize,
    /// The surfaces that are only thumbnails of textures.
    thumbnails: Vec<Surface>,
}

pub struct Capture {
    records: Records,
    frame: Frame,
    allowance: Allowance,
    /// When the open call began.
    start: Instant,
    /// How many routines the process had compiled when the last call ended.
    compiles: u64,
}

impl Capture {
    /// None unless a report is wanted.
    pub fn new(context: usize) -> Option<Self> {
        let records = Records::new(log::stem(context)?.with_extension(OPEN_FRAME));
        let mut allowance = Allowance::default();
        allowance.start_frame(true);
        Some(Self {
            records,
            frame: Frame::default(),
            allowance,
            start: Instant::now(),
            compiles: cache::compiles(),
        })
    }

    /// Where the buffer views belong.
    pub fn views_folder(&self) -> PathBuf {
        self.records.path.with_extension(VIEWS)
    }

    /// Removes the files of a context that the report will not show.
    pub fn discard(self) {
        let _ =
            [OPEN_FRAME, FINISHED_FRAME].map(|end| fs::remove_file(self.records.path.with_extension(end)));
    }

    /// Whether the frame has room for another call.
    pub fn has_room(&self) -> bool {
        self.frame.calls < MAX_CALLS
    }

    /// The number of a blob with these bytes. Most calls have much in common, and so share theirs.
    pub fn blob(&mut self, bytes: &[u8]) -> Json {
        let hash = BuildHasherDefault::<DefaultHasher>::new().hash_one(bytes);
        let Frame { blobs, blob_bytes, .. } = &mut self.frame;
        if !blobs.contains_key(&hash) && *blob_bytes < MAX_BLOB_BYTES {
            self.records.write("blob", vec![("id", blobs.len().into())], bytes);
            blobs.insert(hash, blobs.len());
            *blob_bytes += bytes.len();
        }
        blobs.get(&hash).copied().into()
    }

    fn next_surface_id(&self) -> Option<usize> {
        Some(self.frame.surfaces.len() + self.frame.thumbnails.len()).filter(|&id| id < MAX_SURFACES)
    }

    /// The number of the surface that shows a texture which the next call reads.
    pub fn texture(&mut self, image: &Image) -> Option<usize> {
        let (aspect, Frame { surfaces, thumbnails, .. }) = (Aspect::of(image), &self.frame);
        let shows = |it: &&Surface| it.image.address() == image.address() && it.aspect == aspect;
        if let Some(known) = surfaces.iter().chain(thumbnails).find(shows) {
            return Some(known.id);
        }
        let id = self.next_surface_id().filter(|_| self.allowance.is_ample())?;
        let surface = Surface::new(&mut self.records, id, image, aspect, MAX_TEXTURE_PIXELS);
        surface.write(&mut self.records, image.bounds(), self.frame.calls, None);
        self.allowance.spend(surface.cost(image.bounds()));
        self.frame.thumbnails.push(surface);
        Some(id)
    }

    /// Starts a pass, unless the open one has this title and these targets. `is_overwritten` says that the next call
    /// replaces what they hold, or most of it.
    pub fn enter_pass(&mut self, title: String, targets: &[Target], is_overwritten: bool) {
        let place = |frame: &Frame, target: &Target| {
            frame.surfaces.iter().position(|it| it.image.is_same(&target.image) && it.aspect == target.aspect)
        };
        let frame = &self.frame;
        let places = targets.iter().map(|target| place(frame, target));
        if title == frame.pass_title && places.eq(frame.pass.iter().copied().map(Some)) {
            return;
        }
        self.take_pictures();
        let (mut pass, mut listed) = (Vec::new(), Vec::new());
        for target in targets {
            let known = place(&self.frame, target);
            if let (None, Some(id)) = (known, self.next_surface_id()) {
                let new =
                    Surface::new(&mut self.records, id, &target.image, target.aspect, MAX_TARGET_PIXELS);
                self.frame.surfaces.push(new);
            }
            let Some(index) = place(&self.frame, target) else { continue };
            let (surface, all) = (&mut self.frame.surfaces[index], target.image.bounds());
            // Uploads and copies may have changed even a known surface.
            if !is_overwritten && self.allowance.is_ample() {
                surface.write(&mut self.records, all, self.frame.calls, None);
                self.allowance.spend(surface.cost(all));
            } else if known.is_none() {
                surface.touched = Some(Touched { area: all, first_call: self.frame.calls });
            }
            pass.push(index);
            listed.push(Json::Object(vec![
                ("title", target.title.as_str().into()),
                ("surface", surface.id.into()),
            ]));
        }
        self.records.write(
            "pass",
            vec![("title", title.as_str().into()), ("targets", Json::Array(listed))],
            &[],
        );
        (self.frame.pass, self.frame.pass_title) = (pass, title);
    }

    /// Notes a call before it runs, so that the report can name one that never ends.
    pub fn begin_call(&mut self, mut description: Vec<(&'static str, Json)>, is_chosen: bool) {
        if is_chosen {
            self.take_pictures();
        }
        description.push(("messages", log::take_recent_messages()));
        self.records.write("call", description, &[]);
        self.start = Instant::now();
    }

    /// Follows [`Self::begin_call`] if the frame had room for the call. Its rendering must be done.
    pub fn end_call(&mut self, Outcome { area, fragments, is_chosen }: Outcome) {
        let (call, has_room) = (self.frame.calls, self.has_room());
        self.frame.calls += 1;
        if !has_room {
            return;
        }
        let compiles = cache::compiles();
        let members = vec![
            ("microseconds", (self.start.elapsed().as_micros() as u64).into()),
            ("fragments", fragments.into()),
            ("compiles", (compiles - std::mem::replace(&mut self.compiles, compiles)).into()),
        ];
        self.records.write("done", members, &[]);
        let (mut touched, mut cost) = (0, 0);
        for &index in &self.frame.pass {
            let surface = &mut self.frame.surfaces[index];
            if !area.is_empty() {
                touched += surface.cost(area);
                let so_far = surface.touched.get_or_insert(Touched { area, first_call: call });
                so_far.area = enclosing(so_far.area, area);
            }
            cost += surface.touched.as_ref().map_or(0, |so_far| surface.cost(so_far.area));
        }
        if self.allowance.grants(touched, cost) || is_chosen || !self.has_room() {
            self.take_pictures();
        }
    }

    fn take_pictures(&mut self) {
        for &index in &self.frame.pass {
            let surface = &mut self.frame.surfaces[index];
            if let Some(Touched { area, first_call }) = surface.touched.take() {
                let last = self.frame.calls.saturating_sub(1).max(first_call);
                if self.allowance.is_exhausted() {
                    let members = vec![("surface", surface.id.into()), ("first", first_call.into())];
                    self.records.write("unpictured", members, &[]);
                } else {
                    surface.write(&mut self.records, area, first_call, Some(last));
                    self.allowance.spend(surface.cost(area));
                }
            }
        }
    }

    /// For the end of the program: writes what an unfinished frame still lacks.
    pub fn flush(&mut self) {
        self.take_pictures();
        if !self.has_room() {
            self.records.write("unfinished", vec![("calls", self.frame.calls.into())], &[]);
        }
    }

    /// Makes the open frame the finished one.
    pub fn end_frame(&mut self, number: u64, picture: &Image, area: Rect, is_next_the_last: bool) {
        self.take_pictures();
        let (id, calls) = (MAX_SURFACES, self.frame.calls);
        let shown = Surface::new(&mut self.records, id, picture, Aspect::of(picture), MAX_FRAME_PIXELS);
        shown.write(&mut self.records, area, calls, None);
        let members = vec![("number", number.into()), ("surface", id.into()), ("calls", calls.into())];
        self.records.write("frame", members, &[]);
        let open = self.records.path.clone();
        // Replacing a file by renaming another makes some file systems write it to the disk.
        let finished = open.with_extension(FINISHED_FRAME);
        let _ = (fs::remove_file(&finished), fs::rename(&open, &finished));
        (self.records, self.frame) = (Records::new(open), Frame::default());
        self.allowance.start_frame(is_next_the_last);
    }
}

/// The least rectangle around two, of which an empty one counts for nothing.
pub fn enclosing(a: Rect, b: Rect) -> Rect {
    match (a.is_empty(), b.is_empty()) {
        (true, _) => b,
        (_, true) => a,
        _ => Rect { x0: a.x0.min(b.x0), y0: a.y0.min(b.y0), x1: a.x1.max(b.x1), y1: a.y1.max(b.y1) },
    }
}
