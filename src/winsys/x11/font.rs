//! The glyphs of an X font, as `glBitmap` takes them.

use super::connection::Connection;
use std::ptr::{self, NonNull};
use x11_dl::xlib::{self as x, XChar2b, XCharStruct, XFontStruct, XID};

pub struct Font<'a> {
    connection: &'a Connection,
    id: XID,
    metrics: NonNull<XFontStruct>,
}

pub struct Glyph {
    pub size: [i32; 2],
    pub origin: [f32; 2],
    pub advance: f32,
    /// Bottom row first and high bit first, with each row padded to 4 bytes.
    pub bits: Vec<u8>,
}

impl<'a> Font<'a> {
    /// None if there is no such font.
    pub fn new(connection: &'a Connection, id: XID) -> Option<Self> {
        // SAFETY: the display is open.
        let metrics =
            connection.trapping_errors(|xlib, display| unsafe { (xlib.XQueryFont)(display, id) })?;
        Some(Self { connection, id, metrics: NonNull::new(metrics)? })
    }

    /// None if the font does not define it.
    pub fn glyph(&self, code: u16) -> Option<Glyph> {
        let [byte1, byte2] = code.to_be_bytes();
        let text = XChar2b { byte1, byte2 };
        // SAFETY: the metrics are the font's, and each result has its place.
        let bounds = self.connection.with(|xlib, _| unsafe {
            let (mut bounds, [mut direction, mut ascent, mut descent]): (XCharStruct, _) =
                (std::mem::zeroed(), [0; 3]);
            // Xlib measures an undefined glyph as the default one; as its own default it measures nothing.
            let mut metrics = XFontStruct { default_char: code.into(), ..*self.metrics.as_ptr() };
            (xlib.XTextExtents16)(
                &mut metrics,
                &text,
                1,
                &mut direction,
                &mut ascent,
                &mut descent,
                &mut bounds,
            );
            bounds
        })?;
        let [left, right, ascent, descent] =
            [bounds.lbearing, bounds.rbearing, bounds.ascent, bounds.descent].map(i32::from);
        let size = [(right - left).max(0), (ascent + descent).max(0)];
        let bits = if size.contains(&0) { Vec::new() } else { self.draw(text, size, [-left, ascent])? };
        let glyph =
            Glyph { size, origin: [-left as f32, descent as f32], advance: bounds.width.into(), bits };
        (bounds.width != 0 || !glyph.bits.is_empty()).then_some(glyph)
    }

    fn draw(&self, text: XChar2b, [width, height]: [i32; 2], pen: [i32; 2]) -> Option<Vec<u8>> {
        let row_bytes = (width as usize).div_ceil(32) * 4;
        let mut bits = vec![0; row_bytes * height as usize];
        // SAFETY: the display is open, and only pixels inside the image are read before it is destroyed.
        self.connection.trapping_errors(|xlib, display| unsafe {
            let pixmap =
                (xlib.XCreatePixmap)(display, (xlib.XRootWindow)(display, 0), width as u32, height as u32, 1);
            let gc = (xlib.XCreateGC)(display, pixmap, 0, ptr::null_mut());
            (xlib.XFillRectangle)(display, pixmap, gc, 0, 0, width as u32, height as u32);
            (xlib.XSetForeground)(display, gc, 1);
            (xlib.XSetFont)(display, gc, self.id);
            (xlib.XDrawString16)(display, pixmap, gc, pen[0], pen[1], &text, 1);
            let image = (xlib.XGetImage)(display, pixmap, 0, 0, width as u32, height as u32, 1, x::XYPixmap);
            if !image.is_null() {
                for (y, row) in (0..height).rev().zip(bits.chunks_mut(row_bytes)) {
                    let set = (0..width).filter(|&x| (xlib.XGetPixel)(image, x, y) != 0);
                    set.for_each(|x| row[x as usize / 8] |= 0x80 >> (x % 8));
                }
                (xlib.XDestroyImage)(image);
            }
            (xlib.XFreeGC)(display, gc);
            (xlib.XFreePixmap)(display, pixmap);
        })?;
        Some(bits)
    }
}

impl Drop for Font<'_> {
    fn drop(&mut self) {
        // SAFETY: frees the metrics and leaves the font, which is the program's.
        self.connection
            .with(|xlib, _| unsafe { (xlib.XFreeFontInfo)(ptr::null_mut(), self.metrics.as_ptr(), 1) });
    }
}
