//! Packs the pictures of every call into a page of bounded size.
//!
//! The page replays a surface's patches on a canvas. A patch keeps only the pixels that it changes, so it compresses
//! well and shows what its call did. Patches are stacked into sheets, since a browser is slow to load thousands of
//! images. If it is all too large, neighbouring patches are merged, and as a last resort the pictures are reduced.

use options::capture::{depth_grey, depth_legend, depth_range};
use serde_json::{Value, json};

use super::capture::{Capture, Patch, Surface};
use super::pictures;
use super::records::Members;

const MAX_BYTES: usize = 12 << 20;
const SHEET_PIXELS: usize = 1 << 20;
const MAX_SHEET_HEIGHT: usize = 8192;
/// With more bytes of patches than this, they are compressed quickly rather than well.
const MOST_BYTES_COMPRESSED_WELL: usize = 24 << 20;

type Pixel = [u8; 4];
const UNCHANGED: Pixel = [0; 4];

#[derive(Clone, Copy)]
struct Thinning {
    /// How many patches become one, if they are of one pass.
    merged: usize,
    /// Every so many pixels are kept, along both axes.
    step: usize,
}

/// What the page knows of each surface. It has no pictures of those that are not `wanted`.
pub fn surfaces(capture: &Capture, chosen_call: Option<usize>, wanted: &[bool]) -> Vec<Value> {
    let shown = || {
        capture.surfaces.iter().zip(wanted).filter_map(|(surface, &is_wanted)| is_wanted.then_some(surface))
    };
    let raw_bytes: usize = shown().flat_map(|it| &it.patches).map(|patch| patch.bytes.len()).sum();
    let packer = |thinning| Packer {
        capture,
        chosen_call,
        thinning,
        is_hurried: raw_bytes > MOST_BYTES_COMPRESSED_WELL,
    };
    let (mut thinning, mut last_count) = (Thinning { merged: 1, step: 1 }, usize::MAX);
    loop {
        let pack =
            |(surface, &is_wanted)| if is_wanted { packer(thinning).pack(surface) } else { Value::Null };
        let packed: Vec<Value> = capture.surfaces.iter().zip(wanted).map(pack).collect();
        let count: usize = packed.iter().map(|it| it["patches"].list().len()).sum();
        let bytes: usize = packed.iter().flat_map(|it| it["sheets"].list()).map(|it| it.text().len()).sum();
        if bytes <= MAX_BYTES || thinning.step > 64 {
            return packed;
        }
        if count < last_count - last_count / 4 {
            thinning.merged *= bytes / MAX_BYTES + 1;
        } else {
            thinning.step *= 2;
        }
        last_count = count;
    }
}

#[derive(Default)]
struct Sheets {
    finished: Vec<String>,
    /// The rows of the open sheet, which need not be of one length.
    rows: Vec<Vec<Pixel>>,
    width: usize,
}

impl Sheets {
    /// Returns the number of the sheet and the row in it.
    fn add(&mut self, rows: Vec<Vec<Pixel>>, is_hurried: bool) -> [usize; 2] {
        let (width, height) = (rows.first().map_or(0, Vec::len), self.rows.len() + rows.len());
        if height > MAX_SHEET_HEIGHT || height * self.width.max(width) > SHEET_PIXELS {
            self.finish(is_hurried);
        }
        let place = [self.finished.len(), self.rows.len()];
        self.width = self.width.max(width);
        self.rows.extend(rows);
        place
    }

    fn finish(&mut self, is_hurried: bool) {
        let (width, mut rows) = (std::mem::take(&mut self.width), std::mem::take(&mut self.rows));
        if width > 0 {
            rows.iter_mut().for_each(|row| row.resize(width, UNCHANGED));
            self.finished.push(pictures::address(
                [width, rows.len()],
                rows.concat().as_flattened(),
                is_hurried,
            ));
        }
    }
}

/// A surface as the driver saw it, and as the page's canvas has it so far.
struct Canvas {
    width: usize,
    seen: Vec<Pixel>,
    shown: Vec<Pixel>,
    /// Present for depth.
    range: Option<[f32; 2]>,
}

fn depths(patch: &Patch) -> impl Iterator<Item = f32> {
    patch.bytes.as_chunks().0.iter().map(|&bytes| f32::from_ne_bytes(bytes))
}

impl Canvas {
    fn apply(&mut self, patch: &Patch) {
        let [left, top, width, height] = patch.area;
        let size = if self.range.is_some() { 4 } else { 3 };
        let rows = self.seen.chunks_mut(self.width).skip(top).take(height);
        for (row, bytes) in rows.zip(patch.bytes.chunks(size * width.max(1))) {
            let pixels = row.iter_mut().skip(left);
            match self.range {
                None => {
                    pixels.zip(bytes.as_chunks().0).for_each(|(pixel, &[r, g, b])| *pixel = [r, g, b, 255])
                }
                Some(range) => pixels.zip(bytes.as_chunks().0).for_each(|(pixel, &bytes)| {
                    let grey = depth_grey(f32::from_ne_bytes(bytes), range);
                    *pixel = [grey, grey, grey, 255];
                }),
            }
        }
    }

    /// The left and top of what has changed inside these edges, and its rows, both in pixels of `step`.
    fn take_changes(
        &mut self,
        [left, top, right, bottom]: [usize; 4],
        step: usize,
    ) -> ([usize; 2], Vec<Vec<Pixel>>) {
        let (right, bottom) = (right.min(self.width), bottom.min(self.seen.len() / self.width));
        let [left, top] = [left, top].map(|edge| edge.div_ceil(step));
        let mut change = |index: usize| match std::mem::replace(&mut self.shown[index], self.seen[index]) {
            old if old == self.seen[index] => UNCHANGED,
            _ => self.seen[index],
        };
        let starts = (top * step..bottom).step_by(step).map(|y| y * self.width);
        let mut rows: Vec<Vec<Pixel>> = starts
            .map(|start| (start + left * step..start + right).step_by(step).map(&mut change).collect())
            .collect();
        let is_changed = |pixel: &Pixel| *pixel != UNCHANGED;
        rows.truncate(rows.iter().rposition(|row| row.iter().any(is_changed)).map_or(0, |last| last + 1));
        let above = rows.iter().take_while(|row| !row.iter().any(is_changed)).count();
        rows.drain(..above);
        let start = rows.iter().filter_map(|row| row.iter().position(is_changed)).min().unwrap_or(0);
        let end = rows.iter().filter_map(|row| row.iter().rposition(is_changed)).max().unwrap_or(0);
        ([left + start, top + above], rows.iter().map(|row| row[start..=end].to_vec()).collect())
    }
}

struct Packer<'a> {
    capture: &'a Capture,
    chosen_call: Option<usize>,
    thinning: Thinning,
    is_hurried: bool,
}

impl Packer<'_> {
    fn may_merge(&self, a: &Patch, b: &Patch) -> bool {
        let pass = |patch: &Patch| self.capture.calls.get(patch.first_call).map(|call| call.pass);
        let is_plain = |patch: &Patch| patch.last_call.is_some() && patch.last_call != self.chosen_call;
        is_plain(a) && is_plain(b) && pass(a) == pass(b)
    }

    fn pack(&self, Surface { description, patches, unpictured }: &Surface) -> Value {
        let ([width, height], Thinning { merged, step }) = (description["reduced"].counts(), self.thinning);
        let range = (description["is_depth"] == true).then(|| depth_range(patches.iter().flat_map(depths)));
        let blank = vec![UNCHANGED; width * height];
        let mut canvas = Canvas { width: width.max(1), seen: blank.clone(), shown: blank, range };
        let (mut sheets, mut listed) = (Sheets::default(), Vec::new());
        for group in patches.chunk_by(|a, b| self.may_merge(a, b)).flat_map(|run| run.chunks(merged)) {
            group.iter().for_each(|patch| canvas.apply(patch));
            let edges =
                group.iter().fold([usize::MAX, usize::MAX, 0, 0], |[left, top, right, bottom], patch| {
                    let [x, y, width, height] = patch.area;
                    [left.min(x), top.min(y), right.max(x + width), bottom.max(y + height)]
                });
            let ([x, y], rows) = canvas.take_changes(edges, step);
            let (first, last) = (group[0].first_call, group[group.len() - 1].last_call);
            if !rows.is_empty() {
                let size = [rows[0].len(), rows.len()];
                let [sheet, row] = sheets.add(rows, self.is_hurried);
                listed.push(json!([first, last, x, y, size[0], size[1], sheet, row]));
            }
        }
        sheets.finish(self.is_hurried);
        json!({
            "size": description["size"],
            "format": description["format"],
            "canvas": ([width, height].map(|side| side.div_ceil(step).max(1))),
            "step": description["step"].count() * step,
            "legend": range.map(depth_legend),
            "unpictured": unpictured,
            "patches": listed,
            "sheets": sheets.finished,
        })
    }
}
