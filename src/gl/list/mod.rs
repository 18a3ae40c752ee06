//! Display lists.

use crate::gl::prelude::*;

#[derive(Default)]
pub struct ListState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}

impl ListState {
    /// Whether calls are being compiled into a list. False while a list runs.
    #[inline]
    pub fn is_recording(&self) -> bool {
        false
    }

    /// Whether the mode is `GL_COMPILE_AND_EXECUTE`.
    pub fn also_executes(&self) -> bool {
        false
    }
}

pub fn record(_ctx: &mut Context, _step: impl Fn(&mut Context) + Send + Sync + 'static) {}

pub fn record_elements<T: bytemuck::Pod + Send + Sync>(
    _ctx: &mut Context,
    _call: &'static str,
    _elements: In<T>,
    _count: usize,
    _step: impl Fn(&mut Context, In<T>) + Send + Sync + 'static,
) {
}

pub struct ImageShape {}

impl ImageShape {
    pub fn new(_dimensions: u8, _width: i32, _height: i32, _depth: i32, _format: u32, _type: u32) -> Self {
        Self {}
    }
}

pub fn record_image(
    _ctx: &mut Context,
    _call: &'static str,
    _pixels: In<u8>,
    _shape: ImageShape,
    _step: impl Fn(&mut Context, In<u8>) + Send + Sync + 'static,
) {
}
