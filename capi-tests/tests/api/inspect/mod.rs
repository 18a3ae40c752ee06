//! Pixel history, frame saving and the warnings about draws.

mod history;
mod random_state;
mod reasons;
mod warnings;

use harness::*;
use serde_json::Value;
use std::ffi::c_char;

driver_functions! {
    fn tileglSaveFrame(path: *const c_char) -> i32;
    fn tileglWatchPixel(x: i32, y: i32) -> i32;
    fn tileglPixelHistory(as_json: i32, text: *mut u8, capacity: usize) -> usize;
}

fn history(as_json: bool) -> String {
    let mut text = vec![0xff; tileglPixelHistory(as_json.into(), std::ptr::null_mut(), 0) + 1];
    tileglPixelHistory(as_json.into(), text.as_mut_ptr(), text.len());
    text_at(text.as_ptr())
}

fn events() -> Vec<Value> {
    let history: Value = serde_json::from_str(&history(true)).unwrap();
    history["events"].as_array().unwrap().clone()
}

/// Draws [`COVER`] at this window depth.
fn cover_at(depth: f32) {
    draw_vertices(GL_TRIANGLES, &COVER.map(|[x, y]| [x, y, 2.0 * depth - 1.0]));
}
