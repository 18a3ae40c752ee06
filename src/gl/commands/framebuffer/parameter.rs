//! `glFramebufferParameteri` and its queries (GL 4.6 sections 9.2.1 and 9.2.3).

use super::{query, read};
use crate::gl::prelude::*;
use crate::gl::state::formats::{any_sample_counts, least_sample_count};
use crate::gl::state::framebuffers::Subject;
use crate::objects::framebuffer::Framebuffer;

fn unknown(pname: u32) -> GlError {
    gl_error!(InvalidEnum, "{} is not a parameter of framebuffers", Named(pname))
}

pub fn set(state: &mut State, subject: Subject, pname: u32, value: i32) -> GlResult {
    let Framebuffer { mut defaults, mut is_flipped, .. } = *subject.framebuffer.read();
    let up_to = |limit: u32| {
        ensure!(value as u32 <= limit, InvalidValue, "{} {value} is not from 0 to {limit}", Named(pname));
        Ok(value as u32)
    };
    match pname {
        GL_FRAMEBUFFER_DEFAULT_WIDTH => defaults.width = up_to(limits::MAX_IMAGE_SIZE)?,
        GL_FRAMEBUFFER_DEFAULT_HEIGHT => defaults.height = up_to(limits::MAX_IMAGE_SIZE)?,
        GL_FRAMEBUFFER_DEFAULT_LAYERS => defaults.layers = up_to(limits::MAX_VOLUME_SIZE)?,
        GL_FRAMEBUFFER_DEFAULT_SAMPLES => {
            let counts = any_sample_counts(state);
            defaults.asked_samples = up_to(counts[counts.len() - 1])?;
            defaults.samples = least_sample_count(counts, defaults.asked_samples).unwrap_or(0);
        }
        GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS => defaults.has_fixed_sample_locations = value != 0,
        GL_FRAMEBUFFER_FLIP_Y_MESA if state.has_extension(Extension::MESA_framebuffer_flip_y) => {
            is_flipped = value != 0
        }
        _ => return Err(unknown(pname)),
    }
    ensure!(!subject.is_window(), InvalidOperation, "the default framebuffer has no {}", Named(pname));
    let mut framebuffer = subject.framebuffer.write();
    (framebuffer.defaults, framebuffer.is_flipped) = (defaults, is_flipped);
    Ok(())
}

fn own_value(&Framebuffer { defaults, is_flipped, .. }: &Framebuffer, pname: u32) -> Option<u32> {
    Some(match pname {
        GL_FRAMEBUFFER_FLIP_Y_MESA => is_flipped.into(),
        GL_FRAMEBUFFER_DEFAULT_WIDTH => defaults.width,
        GL_FRAMEBUFFER_DEFAULT_HEIGHT => defaults.height,
        GL_FRAMEBUFFER_DEFAULT_LAYERS => defaults.layers,
        GL_FRAMEBUFFER_DEFAULT_SAMPLES => defaults.asked_samples,
        GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS => defaults.has_fixed_sample_locations.into(),
        _ => return None,
    })
}

pub fn get(state: &mut State, subject: Subject, pname: u32, out: Out<i32>) -> GlResult {
    if let Some(value) = own_value(&subject.framebuffer.read(), pname) {
        ensure!(!subject.is_window(), InvalidOperation, "the default framebuffer has no {}", Named(pname));
        return Value::from(value).write(out);
    }
    ensure!(!state.is_es(), InvalidEnum, "{}", unknown(pname).reason());
    let value = subject.with_binding(state, |binding| match pname {
        GL_DOUBLEBUFFER | GL_STEREO | GL_SAMPLES | GL_SAMPLE_BUFFERS => query::get_dependent(binding, pname),
        _ => read::preference(binding, pname),
    });
    value.ok_or_else(|| unknown(pname))?.write(out)
}

/// EXT_direct_state_access asks for the draw and read buffers under a name that differs only in its suffix.
pub fn get_selection(_: &mut State, subject: Subject, pname: u32, out: Out<i32>) -> GlResult {
    let framebuffer = subject.framebuffer.read();
    let selection = match pname {
        GL_READ_BUFFER => Some(&framebuffer.read_buffer),
        GL_DRAW_BUFFER => framebuffer.draw_buffers.first(),
        _ => framebuffer.draw_buffers.get(pname.wrapping_sub(GL_DRAW_BUFFER0) as usize),
    };
    Value::of_enum(*selection.ok_or_else(|| unknown(pname))?).write(out)
}
