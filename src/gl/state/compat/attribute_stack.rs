//! The server and client attribute stacks.

use super::material;
use super::saved_textures;
use crate::gl::prelude::*;
use crate::gl::state::framebuffers;
use crate::gl::state::{array_enable, buffers, vertex};
use crate::routines::attributes::{Attribute, MaterialProperty};

const MAX_DEPTH: usize = 16;
/// The attributes from here on are materials.
const FIRST_MATERIAL: Attribute = Attribute::material(0, MaterialProperty::Ambient);

/// Puts back one saved piece of state.
type Restorer = Box<dyn FnOnce(&mut State) + Send + Sync>;

/// The groups that a piece of state is in, and how to save it given the mask of the call.
type Row = (u32, fn(&mut State, u32) -> Restorer);

/// A row for a place in the context that can be cloned and assigned.
macro_rules! place {
    ($groups:expr, |$state:ident| $place:expr) => {
        ($groups, |$state, _| {
            let saved = Clone::clone(&$place);
            Box::new(move |$state| $place = saved)
        })
    };
}

/// A row for an area that saves all its groups at once, and restores those of the mask.
macro_rules! area {
    ($groups:expr, $area:ident) => {
        ($groups, |state, mask| {
            let saved = $area::save(state);
            Box::new(move |state| $area::restore(state, &saved, mask))
        })
    };
}

const SERVER_STATE: &[Row] = &[
    (GL_ALL_ATTRIB_BITS, save_enabled),
    (GL_CURRENT_BIT, |state, _| save_attributes(state, FIRST_MATERIAL.bit() - 1)),
    (GL_LIGHTING_BIT, |state, _| {
        material::apply_current_color(state);
        save_attributes(state, (1 << Attribute::COUNT) - FIRST_MATERIAL.bit())
    }),
    area!(GL_ALL_ATTRIB_BITS, framebuffers),
    area!(GL_TEXTURE_BIT | GL_ENABLE_BIT, saved_textures),
    place!(GL_CURRENT_BIT, |state| state.rasterization.raster_position),
    place!(GL_POINT_BIT, |state| *state.rasterization.point),
    place!(GL_LINE_BIT, |state| *state.rasterization.line),
    place!(GL_POLYGON_BIT, |state| *state.rasterization.polygon),
    place!(GL_POLYGON_STIPPLE_BIT, |state| *state.rasterization.polygon_stipple),
    place!(GL_MULTISAMPLE_BIT, |state| state.rasterization.multisample.coverage),
    place!(GL_MULTISAMPLE_BIT, |state| state.rasterization.multisample.inverts_coverage),
    place!(GL_LIGHTING_BIT, |state| *state.transform.lights),
    place!(GL_LIGHTING_BIT, |state| *state.transform.light_model),
    place!(GL_LIGHTING_BIT, |state| *state.transform.color_material),
    place!(GL_LIGHTING_BIT, |state| *state.transform.shading),
    place!(GL_LIGHTING_BIT | GL_ENABLE_BIT, |state| state.transform.clamp.vertex),
    place!(GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT, |state| state.transform.clamp.fragment),
    place!(GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT, |state| state.transform.clamp.read),
    place!(GL_VIEWPORT_BIT, |state| *state.transform.viewports),
    place!(GL_TRANSFORM_BIT, |state| state.transform.matrix_mode),
    place!(GL_TRANSFORM_BIT, |state| *state.transform.clip_planes),
    place!(GL_TRANSFORM_BIT, |state| *state.transform.clip_control),
    place!(GL_TEXTURE_BIT, |state| *state.transform.tex_gen),
    place!(GL_TEXTURE_BIT, |state| *state.fragment.environments),
    place!(GL_TEXTURE_BIT, |state| *state.fragment.lod_bias),
    place!(GL_FOG_BIT, |state| *state.fragment.fog),
    place!(GL_SCISSOR_BIT, |state| *state.fragment.scissors),
    place!(GL_STENCIL_BUFFER_BIT, |state| *state.fragment.stencil),
    place!(GL_DEPTH_BUFFER_BIT, |state| *state.fragment.depth),
    place!(GL_COLOR_BUFFER_BIT, |state| *state.fragment.alpha_test),
    place!(GL_COLOR_BUFFER_BIT, |state| *state.fragment.blend),
    place!(GL_COLOR_BUFFER_BIT, |state| *state.fragment.logic_op),
    place!(GL_COLOR_BUFFER_BIT, |state| *state.fragment.color_mask),
    place!(GL_PIXEL_MODE_BIT, |state| state.pixel.modes),
    place!(GL_HINT_BIT, |state| state.general.hints),
    place!(GL_EVAL_BIT, |state| state.vertex.grids),
    place!(GL_LIST_BIT, |state| state.general.list_base),
];

const CLIENT_STATE: &[Row] = &[
    (GL_CLIENT_VERTEX_ARRAY_BIT, |state, _| {
        let saved = array_enable::save(state);
        Box::new(move |state| array_enable::restore(state, saved))
    }),
    place!(GL_CLIENT_PIXEL_STORE_BIT, |state| state.pixel.pack),
    place!(GL_CLIENT_PIXEL_STORE_BIT, |state| state.pixel.unpack),
    (GL_CLIENT_PIXEL_STORE_BIT, save_pixel_buffers),
];

fn save_enabled(state: &mut State, mask: u32) -> Restorer {
    let saved = *state.general.enabled;
    Box::new(move |state| state.general.enabled.update(|enabled| enabled.restore(&saved, mask)))
}

/// Saves the current values of a set of [`Attribute::bit`]s.
fn save_attributes(state: &State, set: u64) -> Restorer {
    let saved: Vec<_> =
        vertex::members(set).map(|attribute| (attribute, state.vertex.current(attribute))).collect();
    Box::new(move |state| {
        saved.into_iter().for_each(|(attribute, value)| state.vertex.set_current(attribute, value))
    })
}

/// A buffer that is deleted in the meantime is not bound again.
fn save_pixel_buffers(state: &mut State, _mask: u32) -> Restorer {
    let names = [&state.buffers.pixel_pack, &state.buffers.pixel_unpack].map(buffers::name_of);
    Box::new(move |state| {
        [state.buffers.pixel_pack, state.buffers.pixel_unpack] =
            names.map(|name| buffers::lookup(state, name));
    })
}

#[derive(Clone, Copy)]
pub enum Side {
    Server,
    Client,
}

#[derive(Default)]
pub struct Stacks([Vec<Vec<Restorer>>; 2]);

fn save(state: &mut State, side: Side, mask: u32) -> Vec<Restorer> {
    let rows = [SERVER_STATE, CLIENT_STATE][side as usize].iter().filter(|(groups, _)| groups & mask != 0);
    rows.map(|(_, save)| save(state, mask)).collect()
}

fn restore(state: &mut State, entry: Vec<Restorer>) {
    // The materials may be about to stop following the colour.
    material::apply_current_color(state);
    entry.into_iter().for_each(|restore| restore(state));
}

/// Gives `to` the groups in `mask` as `from` has them, for `glXCopyContext`.
pub fn copy(from: &mut State, to: &mut State, mask: u32) {
    restore(to, save(from, Side::Server, mask));
}

pub fn push(state: &mut State, side: Side, mask: u32) -> GlResult {
    let depth = state.general.stacks.0[side as usize].len();
    ensure!(depth < MAX_DEPTH, StackOverflow, "the attribute stack already has {MAX_DEPTH} entries");
    let entry = save(state, side, mask);
    state.general.stacks.0[side as usize].push(entry);
    Ok(())
}

pub fn pop(state: &mut State, side: Side) -> GlResult {
    let Some(entry) = state.general.stacks.0[side as usize].pop() else {
        fail!(StackUnderflow, "the attribute stack is empty")
    };
    restore(state, entry);
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    Some(Value::from(match pname {
        GL_ATTRIB_STACK_DEPTH => state.general.stacks.0[Side::Server as usize].len(),
        GL_CLIENT_ATTRIB_STACK_DEPTH => state.general.stacks.0[Side::Client as usize].len(),
        GL_MAX_ATTRIB_STACK_DEPTH | GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => MAX_DEPTH,
        _ => return None,
    }))
}
