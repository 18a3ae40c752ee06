//! The files in which the driver leaves the launcher what `--report` shows.
//!
//! Each file is a series of records: a JSON object on one line, whose `type` says what it is, and then as many raw
//! bytes as its `bytes` says. A record is written as soon as it is known, so a crash loses only the last one.

/// `PROCESS.log` has what outlasts a frame: the records `program`, `shader` and `message`.
pub const LOG: &str = "log";
/// `PROCESS-CONTEXT.open` has the frame that is being drawn: mostly `pass`, `call`, `done`, `surface`, `patch` and `blob`.
pub const OPEN_FRAME: &str = "open";
/// `PROCESS-CONTEXT.frame` has the last finished frame, which ends with the record `frame`.
pub const FINISHED_FRAME: &str = "frame";
/// `PROCESS-CONTEXT.views` is a folder with the files of `--dump`, if the program got to its end.
pub const VIEWS: &str = "views";

/// The grey of the greatest depth short of the far plane.
const FARTHEST_GREY: f32 = 48.0;

/// How a picture shows a depth, given the least and the greatest that are inside 0 to 1.
pub fn depth_grey(depth: f32, [near, far]: [f32; 2]) -> u8 {
    let distance = ((depth - near) / (far - near).max(f32::MIN_POSITIVE)).clamp(0.0, 1.0);
    if depth < 1.0 { (255.0 - distance * (255.0 - FARTHEST_GREY)) as u8 } else { 0 }
}

/// The ends of the range, which clears leave, would take up all the contrast.
pub fn depth_range(depths: impl Iterator<Item = f32>) -> [f32; 2] {
    let inner = depths.filter(|depth| *depth > 0.0 && *depth < 1.0);
    let range = inner.map(|depth| [depth; 2]).reduce(|[low, high], [it, _]| [low.min(it), high.max(it)]);
    range.unwrap_or([0.0, 1.0])
}

/// How to read a picture of [`depth_grey`].
pub fn depth_legend([near, far]: [f32; 2]) -> String {
    format!("white is {near} or less, dark grey is {far}, black is 1")
}
