//! Frame saving and pixel history, for a program's own tests. Each works on the current context.

use super::{functions, guard};
use crate::client::{In, Out};
use crate::gl::state::framebuffer_images;
use crate::inspect::{Interest, Observer, Position, Snapshot, check};
use crate::winsys::current;
use std::error::Error;
use std::ffi::{OsStr, c_char, c_int};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

functions! { tileglSaveFrame tileglWatchPixel tileglPixelHistory tileglTakeFindings }

/// Saves what glReadPixels would read, the whole of the read buffer, as an RGB PNG.
/// On failure it prints the reason and returns 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tileglSaveFrame(path: *const c_char) -> c_int {
    // SAFETY: it is null or a C string.
    let path = unsafe { In::new(path.cast::<u8>()) };
    let save = || {
        let path = Path::new(OsStr::from_bytes(path.string(-1).unwrap_or_default()));
        let report = |error| options::warn(&format!("cannot write {}: {error}", path.display()));
        save_frame(path).map_err(report).is_ok()
    };
    guard(save).into()
}

fn save_frame(path: &Path) -> Result<(), Box<dyn Error>> {
    current::submit_pending();
    let images = current::with(|ctx| framebuffer_images::read_images(ctx)).ok_or("no context is current")?;
    let images = images.map_err(|error| error.reason().to_owned())?;
    let image = images.color.filter(|image| !image.format().is_integer());
    let image = image.ok_or("the read buffer is GL_NONE, or holds integers")?;
    let mut png = Vec::new();
    Snapshot::of(&image, images.bounds).ok_or("there is no memory for the picture")?.write_png(&mut png)?;
    Ok(std::fs::write(path, png)?)
}

/// Starts a new history of the pixel at these window coordinates, counted from the bottom left, in whichever
/// framebuffer is drawn to. A negative coordinate stops watching. Returns 0 if no context is current.
#[unsafe(no_mangle)]
pub extern "C" fn tileglWatchPixel(x: c_int, y: c_int) -> c_int {
    let watch = || {
        current::submit_pending();
        let interest = Interest { position: Some(Position::FromBottom([x, y])), ..Interest::default() };
        let observer = (x.min(y) >= 0).then(|| Observer::new(interest, None, None));
        current::with(|ctx| ctx.renderer.set_observer(observer))
    };
    guard(watch).is_some().into()
}

/// Writes the history since tileglWatchPixel, as text or as JSON, in the manner of snprintf: at most `capacity`
/// bytes with the NUL. Returns the length of the whole, or 0 if no pixel is watched.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tileglPixelHistory(as_json: c_int, text: *mut c_char, capacity: usize) -> usize {
    // SAFETY: there are `capacity` bytes, and no more are written.
    let (text, no_length) = unsafe { (Out::new(text.cast::<u8>()), Out::new(std::ptr::null_mut())) };
    guard(|| {
        current::submit_pending();
        let history = current::with(|ctx| ctx.renderer.observer()?.history_so_far(as_json != 0));
        let history = history.flatten().unwrap_or_default();
        let capacity = capacity.try_into().unwrap_or(i32::MAX);
        text.write_string(capacity, no_length, history.as_bytes()).map_or(0, |()| history.len())
    })
}

/// Under TILEGL_CHECK, writes what all contexts have found since the findings were last taken, as text or as a JSON
/// array, in the manner of snprintf. They are forgotten if they fit. Returns the length of the whole, or 0 if none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tileglTakeFindings(as_json: c_int, text: *mut c_char, capacity: usize) -> usize {
    let write = |findings: &str| {
        // SAFETY: there are `capacity` bytes, and no more are written.
        let (text, no_length) = unsafe { (Out::new(text.cast::<u8>()), Out::new(std::ptr::null_mut())) };
        text.write_string(capacity.try_into().unwrap_or(i32::MAX), no_length, findings.as_bytes()).is_ok()
    };
    guard(|| {
        current::submit_pending();
        let mut length = 0;
        write("");
        check::take(as_json != 0, &mut |findings| {
            length = findings.len();
            write(findings) && length < capacity && !text.is_null()
        });
        length
    })
}
