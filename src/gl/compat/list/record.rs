//! Compiling calls into a display list. The generated entry points call the `record` functions.

use super::{geometry, saved_image};
use crate::error::ErrorCode;
use crate::gl::pixel::client_memory;
use crate::gl::prelude::*;
use crate::gl::state::compat::batch::Op;
use crate::gl::state::compat::lists::{Command, Mode, Recorder};
use crate::objects::list::DisplayList;
use bytemuck::Pod;
use std::ops::Deref;
use std::sync::Arc;

/// Geometry is compiled at the first `glEnd` after this many calls, to bound the memory that they take.
const MAX_PENDING_OPS: usize = 1 << 18;

impl Recorder<Context> {
    fn attempt(&mut self, action: impl FnOnce(&mut Self) -> GlResult) {
        if self.failure.is_none() {
            self.failure = action(self).err();
        }
    }

    fn compile_pending(&mut self) -> GlResult {
        if !self.pending.is_empty() {
            geometry::compile(&self.pending, &mut self.commands)?;
            self.pending.clear();
        }
        Ok(())
    }
}

pub fn begin(ctx: &mut Context, name: u32, mode: Mode) -> GlResult {
    ensure!(name != 0, InvalidValue, "list 0 cannot be defined");
    ensure!(!ctx.lists.is_recording(), InvalidOperation, "another list is being compiled");
    let recorder = Recorder { name, mode, commands: Vec::new(), pending: Vec::new(), failure: None };
    ctx.lists.recorder = Some(Box::new(recorder));
    Ok(())
}

pub fn end(ctx: &mut Context) -> GlResult {
    let Some(mut recorder) = ctx.lists.recorder.take() else {
        fail!(InvalidOperation, "no glNewList has started a list");
    };
    recorder.attempt(Recorder::compile_pending);
    let Recorder { name, mut commands, failure, .. } = *recorder;
    failure.map_or(Ok(()), Err)?;
    commands.shrink_to_fit();
    let mut lists = ctx.shared.lists.lock();
    let label = lists.get(name).map(|old| old.label.lock().clone()).unwrap_or_default();
    lists.insert(name, Arc::new(DisplayList { label: label.into(), commands: Some(Box::new(commands)) }));
    Ok(())
}

fn with_recorder(ctx: &mut Context, action: impl FnOnce(&mut Recorder<Context>) -> GlResult) {
    if let Some(recorder) = &mut ctx.lists.recorder {
        recorder.attempt(action);
    }
}

pub fn record_op(ctx: &mut Context, op: Op) {
    with_recorder(ctx, |recorder| {
        recorder.pending.try_reserve(1)?;
        recorder.pending.push(op);
        if matches!(op, Op::End) && recorder.pending.len() >= MAX_PENDING_OPS {
            recorder.compile_pending()?;
        }
        Ok(())
    });
}

/// Lets a draw that cannot fit fail before it reads its arrays.
pub fn reserve_ops(ctx: &mut Context, count: usize) -> GlResult {
    ctx.lists.recorder.as_mut().map_or(Ok(()), |recorder| Ok(recorder.pending.try_reserve(count)?))
}

pub fn record(ctx: &mut Context, step: impl Fn(&mut Context) + Send + Sync + 'static) {
    record_boxed(ctx, Box::new(step));
}

#[inline(never)]
fn record_boxed(ctx: &mut Context, step: Box<dyn Fn(&mut Context) + Send + Sync>) {
    with_recorder(ctx, |recorder| {
        recorder.compile_pending()?;
        recorder.commands.try_reserve(1)?;
        recorder.commands.push(Command::Call(step));
        Ok(())
    });
}

/// Compiles a call, executes it, or both, as the list mode says.
pub fn issue(
    ctx: &mut Context,
    call: &'static str,
    step: impl Fn(&mut Context) -> GlResult + Copy + Send + Sync + 'static,
) -> GlResult {
    if ctx.lists.is_recording() {
        record(ctx, move |ctx| step(ctx).unwrap_or_else(|error| ctx.report(call, error)));
        if !ctx.lists.also_executes() {
            return Ok(());
        }
    }
    step(ctx)
}

/// Reports the error of a call that compiles itself. A bad argument is an error when the list runs.
#[cold]
pub fn report(ctx: &mut Context, call: &'static str, error: GlError) {
    if ctx.lists.is_recording() && matches!(error.code(), ErrorCode::InvalidEnum | ErrorCode::InvalidValue) {
        let kept = error.clone();
        record(ctx, move |ctx| ctx.report(call, kept.clone()));
        if !ctx.lists.also_executes() {
            return;
        }
    }
    ctx.report(call, error);
}

fn copy<T: Pod>(bytes: &[u8]) -> GlResult<Vec<T>> {
    let (mut kept, count) = (Vec::new(), bytes.len() / size_of::<T>());
    kept.try_reserve_exact(count)?;
    kept.resize(count, T::zeroed());
    bytemuck::cast_slice_mut(&mut kept).copy_from_slice(bytes);
    Ok(kept)
}

/// Records `step` with a copy of `bytes`, where None stands for a null pointer.
fn record_bytes<T: Pod + Send + Sync>(
    ctx: &mut Context,
    call: &'static str,
    bytes: GlResult<Option<impl Deref<Target = [u8]>>>,
    step: impl Fn(&mut Context, In<T>) + Send + Sync + 'static,
) {
    match bytes.and_then(|bytes| bytes.as_deref().map(copy).transpose()) {
        Ok(kept) => record(ctx, move |ctx| step(ctx, kept.as_deref().map_or(In::null(), In::from_slice))),
        Err(error) => report(ctx, call, error),
    }
}

pub fn record_elements<T: Pod + Send + Sync>(
    ctx: &mut Context,
    call: &'static str,
    elements: In<T>,
    count: usize,
    step: impl Fn(&mut Context, In<T>) + Send + Sync + 'static,
) {
    record_bytes(ctx, call, (!elements.is_null()).then(|| elements.bytes_at(0, count)).transpose(), step);
}

/// [`record_elements`] for a pointer that is an offset while a pixel unpack buffer is bound.
pub fn record_unpacked<T: Pod + Send + Sync>(
    ctx: &mut Context,
    call: &'static str,
    elements: In<T>,
    count: usize,
    step: impl Fn(&mut Context, In<T>) + Send + Sync + 'static,
) {
    let bytes = client_memory::unpack_bytes(ctx, elements.untyped(), count.saturating_mul(size_of::<T>()));
    record_bytes(ctx, call, bytes, move |ctx, kept| {
        let buffer = ctx.buffers.pixel_unpack.take();
        step(ctx, kept);
        ctx.buffers.pixel_unpack = buffer;
    });
}

pub struct ImageShape {
    dimensions: u8,
    size: [i32; 3],
    format: u32,
    kind: u32,
}

impl ImageShape {
    pub fn new(dimensions: u8, width: i32, height: i32, depth: i32, format: u32, kind: u32) -> Self {
        Self { dimensions, size: [width, height, depth], format, kind }
    }
}

/// The pixel store state applies now, and not when the list runs.
pub fn record_image(
    ctx: &mut Context,
    call: &'static str,
    pixels: In<u8>,
    shape: ImageShape,
    step: impl Fn(&mut Context, In<u8>) + Send + Sync + 'static,
) {
    match saved_image::SavedImage::new(ctx, shape.dimensions, shape.size, shape.format, shape.kind, pixels) {
        Ok(image) => record(ctx, move |ctx| image.replay(ctx, &step)),
        Err(error) => report(ctx, call, error),
    }
}
