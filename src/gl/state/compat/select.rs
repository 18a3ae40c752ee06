//! Selection: the name stack and hit records.

use super::render_mode::{RenderMode, render_mode};
use super::result_buffer::ResultBuffer;
use crate::gl::draw_request::ShadedVertex;
use crate::gl::prelude::*;

const MAX_NAME_STACK_DEPTH: usize = 64;

#[derive(Default)]
pub struct Selection {
    pub buffer: ResultBuffer<u32>,
    names: Vec<u32>,
    records: usize,
    /// The least and greatest depth hit since the name stack last changed.
    hit: Option<(u32, u32)>,
}

impl Selection {
    fn write_record(&mut self) {
        if let Some((nearest, farthest)) = self.hit.take() {
            self.buffer.extend(&[self.names.len() as u32, nearest, farthest]);
            self.buffer.extend(&self.names);
            self.records += 1;
        }
    }

    /// Leaves selection mode, and returns the number of hit records unless they overflowed.
    pub fn finish(&mut self) -> Option<usize> {
        self.write_record();
        self.names.clear();
        let records = std::mem::take(&mut self.records);
        self.buffer.rewind().map(|_| records)
    }

    pub fn get(&self, pname: u32) -> Option<Value> {
        Some(match pname {
            GL_NAME_STACK_DEPTH => self.names.len().into(),
            GL_MAX_NAME_STACK_DEPTH => MAX_NAME_STACK_DEPTH.into(),
            GL_SELECTION_BUFFER_SIZE => self.buffer.capacity.into(),
            _ => return None,
        })
    }
}

/// None outside selection mode, where the name stack ignores every call.
fn selection(state: &mut State) -> Option<&mut Selection> {
    (render_mode(state) == RenderMode::Select).then_some(&mut state.queries.selection)
}

/// Notes that these vertices are inside the clip volume.
pub fn hit(state: &mut State, vertices: &[ShadedVertex]) {
    let Some(selection) = selection(state) else { return };
    for vertex in vertices {
        let depth = libm::round(f64::from(vertex.position[2]) * f64::from(u32::MAX)) as u32;
        let (nearest, farthest) = selection.hit.unwrap_or((depth, depth));
        selection.hit = Some((nearest.min(depth), farthest.max(depth)));
    }
}

pub fn set_buffer(state: &mut State, size: i32, buffer: Out<u32>) -> GlResult {
    ensure!(render_mode(state) != RenderMode::Select, InvalidOperation, "the render mode is GL_SELECT");
    state.queries.selection.buffer = ResultBuffer::new(size, buffer)?;
    Ok(())
}

pub fn init_names(state: &mut State) -> GlResult {
    let Some(selection) = selection(state) else { return Ok(()) };
    selection.write_record();
    selection.names.clear();
    Ok(())
}

pub fn push_name(state: &mut State, name: u32) -> GlResult {
    let Some(selection) = selection(state) else { return Ok(()) };
    ensure!(selection.names.len() < MAX_NAME_STACK_DEPTH, StackOverflow, "the name stack is full");
    selection.write_record();
    selection.names.push(name);
    Ok(())
}

pub fn pop_name(state: &mut State) -> GlResult {
    let Some(selection) = selection(state) else { return Ok(()) };
    ensure!(!selection.names.is_empty(), StackUnderflow, "the name stack is empty");
    selection.write_record();
    selection.names.pop();
    Ok(())
}

pub fn load_name(state: &mut State, name: u32) -> GlResult {
    let Some(selection) = selection(state) else { return Ok(()) };
    ensure!(!selection.names.is_empty(), InvalidOperation, "the name stack is empty");
    pop_name(state)?;
    push_name(state, name)
}
