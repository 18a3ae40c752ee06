//! The server and client attribute stacks.

use crate::gl::prelude::*;
use crate::gl::transform::material;
use crate::gl::vertex::array::client;
use crate::gl::{buffer, framebuffer, texture, vertex};
use crate::routines::attributes::{Attribute, MaterialProperty};

const MAX_DEPTH: usize = 16;
/// The attributes from here on are materials.
const FIRST_MATERIAL: Attribute = Attribute::material(0, MaterialProperty::Ambient);

/// Puts back one saved piece of state.
type Restorer = Box<dyn FnOnce(&mut Context) + Send + Sync>;

/// The groups that a piece of state is in, and how to save it given the mask of the call.
type Row = (u32, fn(&mut Context, u32) -> Restorer);

/// A row for a place in the context that can be cloned and assigned.
macro_rules! place {
    ($groups:expr, |$ctx:ident| $place:expr) => {
        ($groups, |$ctx, _| {
            let saved = Clone::clone(&$place);
            Box::new(move |$ctx| $place = saved)
        })
    };
}

/// A row for an area that saves all its groups at once, and restores those of the mask.
macro_rules! area {
    ($groups:expr, $area:ident) => {
        ($groups, |ctx, mask| {
            let saved = $area::save(ctx);
            Box::new(move |ctx| $area::restore(ctx, &saved, mask))
        })
    };
}

const SERVER_STATE: &[Row] = &[
    (GL_ALL_ATTRIB_BITS, save_enabled),
    (GL_CURRENT_BIT, |ctx, _| save_attributes(ctx, FIRST_MATERIAL.bit() - 1)),
    (GL_LIGHTING_BIT, |ctx, _| {
        material::apply_current_color(ctx);
        save_attributes(ctx, (1 << Attribute::COUNT) - FIRST_MATERIAL.bit())
    }),
    area!(GL_ALL_ATTRIB_BITS, framebuffer),
    area!(GL_TEXTURE_BIT | GL_ENABLE_BIT, texture),
    place!(GL_CURRENT_BIT, |ctx| ctx.rasterization.raster_position),
    place!(GL_POINT_BIT, |ctx| *ctx.rasterization.point),
    place!(GL_LINE_BIT, |ctx| *ctx.rasterization.line),
    place!(GL_POLYGON_BIT, |ctx| *ctx.rasterization.polygon),
    place!(GL_POLYGON_STIPPLE_BIT, |ctx| *ctx.rasterization.polygon_stipple),
    place!(GL_MULTISAMPLE_BIT, |ctx| ctx.rasterization.multisample.coverage),
    place!(GL_MULTISAMPLE_BIT, |ctx| ctx.rasterization.multisample.inverts_coverage),
    place!(GL_LIGHTING_BIT, |ctx| *ctx.transform.lights),
    place!(GL_LIGHTING_BIT, |ctx| *ctx.transform.light_model),
    place!(GL_LIGHTING_BIT, |ctx| *ctx.transform.color_material),
    place!(GL_LIGHTING_BIT, |ctx| *ctx.transform.shading),
    place!(GL_LIGHTING_BIT | GL_ENABLE_BIT, |ctx| ctx.transform.clamp.vertex),
    place!(GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT, |ctx| ctx.transform.clamp.fragment),
    place!(GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT, |ctx| ctx.transform.clamp.read),
    place!(GL_VIEWPORT_BIT, |ctx| *ctx.transform.viewport),
    place!(GL_TRANSFORM_BIT, |ctx| ctx.transform.matrix_mode),
    place!(GL_TRANSFORM_BIT, |ctx| *ctx.transform.clip_planes),
    place!(GL_TRANSFORM_BIT, |ctx| *ctx.transform.clip_control),
    place!(GL_TEXTURE_BIT, |ctx| *ctx.transform.tex_gen),
    place!(GL_TEXTURE_BIT, |ctx| *ctx.fragment.environments),
    place!(GL_TEXTURE_BIT, |ctx| *ctx.fragment.lod_bias),
    place!(GL_FOG_BIT, |ctx| *ctx.fragment.fog),
    place!(GL_SCISSOR_BIT, |ctx| *ctx.fragment.scissor),
    place!(GL_STENCIL_BUFFER_BIT, |ctx| *ctx.fragment.stencil),
    place!(GL_DEPTH_BUFFER_BIT, |ctx| *ctx.fragment.depth),
    place!(GL_COLOR_BUFFER_BIT, |ctx| *ctx.fragment.alpha_test),
    place!(GL_COLOR_BUFFER_BIT, |ctx| *ctx.fragment.blend),
    place!(GL_COLOR_BUFFER_BIT, |ctx| *ctx.fragment.logic_op),
    place!(GL_COLOR_BUFFER_BIT, |ctx| *ctx.fragment.color_mask),
    place!(GL_PIXEL_MODE_BIT, |ctx| ctx.pixel.modes),
    place!(GL_HINT_BIT, |ctx| ctx.general.hints),
    place!(GL_EVAL_BIT, |ctx| ctx.vertex.grids),
    place!(GL_LIST_BIT, |ctx| ctx.lists.base),
];

const CLIENT_STATE: &[Row] = &[
    (GL_CLIENT_VERTEX_ARRAY_BIT, |ctx, _| {
        let saved = client::save(ctx);
        Box::new(move |ctx| client::restore(ctx, saved))
    }),
    place!(GL_CLIENT_PIXEL_STORE_BIT, |ctx| ctx.pixel.pack),
    place!(GL_CLIENT_PIXEL_STORE_BIT, |ctx| ctx.pixel.unpack),
    (GL_CLIENT_PIXEL_STORE_BIT, save_pixel_buffers),
];

fn save_enabled(ctx: &mut Context, mask: u32) -> Restorer {
    let saved = *ctx.general.enabled;
    Box::new(move |ctx| ctx.general.enabled.update(|enabled| enabled.restore(&saved, mask)))
}

/// Saves the current values of a set of [`Attribute::bit`]s.
fn save_attributes(ctx: &Context, set: u64) -> Restorer {
    let saved: Vec<_> =
        vertex::members(set).map(|attribute| (attribute, ctx.vertex.current(attribute))).collect();
    Box::new(move |ctx| {
        saved.into_iter().for_each(|(attribute, value)| ctx.vertex.set_current(attribute, value))
    })
}

/// A buffer that is deleted in the meantime is not bound again.
fn save_pixel_buffers(ctx: &mut Context, _mask: u32) -> Restorer {
    let names = [&ctx.buffers.pixel_pack, &ctx.buffers.pixel_unpack].map(buffer::name_of);
    Box::new(move |ctx| {
        [ctx.buffers.pixel_pack, ctx.buffers.pixel_unpack] = names.map(|name| buffer::lookup(ctx, name));
    })
}

#[derive(Clone, Copy)]
pub enum Side {
    Server,
    Client,
}

#[derive(Default)]
pub(super) struct Stacks([Vec<Vec<Restorer>>; 2]);

fn save(ctx: &mut Context, side: Side, mask: u32) -> Vec<Restorer> {
    let rows = [SERVER_STATE, CLIENT_STATE][side as usize].iter().filter(|(groups, _)| groups & mask != 0);
    rows.map(|(_, save)| save(ctx, mask)).collect()
}

fn restore(ctx: &mut Context, entry: Vec<Restorer>) {
    // The materials may be about to stop following the colour.
    material::apply_current_color(ctx);
    entry.into_iter().for_each(|restore| restore(ctx));
}

/// Gives `to` the groups in `mask` as `from` has them, for `glXCopyContext`.
pub fn copy(from: &mut Context, to: &mut Context, mask: u32) {
    restore(to, save(from, Side::Server, mask));
}

pub fn push(ctx: &mut Context, side: Side, mask: u32) -> GlResult {
    let depth = ctx.general.stacks.0[side as usize].len();
    ensure!(depth < MAX_DEPTH, StackOverflow, "the attribute stack already has {MAX_DEPTH} entries");
    let entry = save(ctx, side, mask);
    ctx.general.stacks.0[side as usize].push(entry);
    Ok(())
}

pub fn pop(ctx: &mut Context, side: Side) -> GlResult {
    let Some(entry) = ctx.general.stacks.0[side as usize].pop() else {
        fail!(StackUnderflow, "the attribute stack is empty")
    };
    restore(ctx, entry);
    Ok(())
}

pub(super) fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    Some(Value::from(match pname {
        GL_ATTRIB_STACK_DEPTH => ctx.general.stacks.0[Side::Server as usize].len(),
        GL_CLIENT_ATTRIB_STACK_DEPTH => ctx.general.stacks.0[Side::Client as usize].len(),
        GL_MAX_ATTRIB_STACK_DEPTH | GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => MAX_DEPTH,
        _ => return None,
    }))
}
