//! The stencil test, its operations and its write masks.

use crate::gl::framebuffer;
use crate::gl::prelude::*;
use crate::gl::state::Capability;
use crate::routines::modes::{CompareFunc, Face, StencilOp};

glenum!(impl StencilOp {
    Keep = GL_KEEP, Zero = GL_ZERO, Replace = GL_REPLACE, Increment = GL_INCR, Decrement = GL_DECR,
    Invert = GL_INVERT, IncrementWrap = GL_INCR_WRAP, DecrementWrap = GL_DECR_WRAP,
});

#[derive(Clone, Copy, PartialEq)]
pub struct StencilFace {
    pub func: CompareFunc,
    /// As it was given. It is clamped to the buffer's range when used.
    pub reference: i32,
    pub value_mask: u32,
    pub write_mask: u32,
    pub fail: StencilOp,
    pub depth_fail: StencilOp,
    pub depth_pass: StencilOp,
}

impl Default for StencilFace {
    fn default() -> Self {
        Self {
            func: CompareFunc::Always,
            reference: 0,
            value_mask: u32::MAX,
            write_mask: u32::MAX,
            fail: StencilOp::Keep,
            depth_fail: StencilOp::Keep,
            depth_pass: StencilOp::Keep,
        }
    }
}

/// EXT_stencil_two_side has a back face of its own, apart from that of OpenGL 2.0.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Stencil {
    sides: [StencilFace; 2],
    extension_back: StencilFace,
    is_extension_back_active: bool,
}

/// The state that applies to front and to back faces.
pub fn effective(ctx: &Context) -> [StencilFace; 2] {
    let Stencil { sides: [front, back], extension_back, .. } = *ctx.fragment.stencil;
    [front, if ctx.is_enabled(Capability::StencilTestTwoSide) { extension_back } else { back }]
}

/// Edits the sides that `face` names, or with none, those that `glActiveStencilFaceEXT` chose.
fn change(ctx: &mut Context, face: Option<Face>, edit: impl Fn(&mut StencilFace)) -> GlResult {
    ctx.fragment.stencil.update(|stencil| match face {
        None if stencil.is_extension_back_active => edit(&mut stencil.extension_back),
        _ => face.unwrap_or(Face::FrontAndBack).sides().for_each(|side| edit(&mut stencil.sides[side])),
    });
    Ok(())
}

pub fn set_func(ctx: &mut Context, func: CompareFunc, reference: i32, value_mask: u32) -> GlResult {
    change(ctx, None, |face| *face = StencilFace { func, reference, value_mask, ..*face })
}

pub fn set_func_separate(
    ctx: &mut Context,
    face: Face,
    func: CompareFunc,
    reference: i32,
    value_mask: u32,
) -> GlResult {
    change(ctx, Some(face), |face| *face = StencilFace { func, reference, value_mask, ..*face })
}

pub fn set_ops(ctx: &mut Context, fail: StencilOp, depth_fail: StencilOp, depth_pass: StencilOp) -> GlResult {
    change(ctx, None, |face| *face = StencilFace { fail, depth_fail, depth_pass, ..*face })
}

pub fn set_ops_separate(
    ctx: &mut Context,
    face: Face,
    fail: StencilOp,
    depth_fail: StencilOp,
    depth_pass: StencilOp,
) -> GlResult {
    change(ctx, Some(face), |face| *face = StencilFace { fail, depth_fail, depth_pass, ..*face })
}

pub fn set_mask(ctx: &mut Context, mask: u32) -> GlResult {
    change(ctx, None, |face| face.write_mask = mask)
}

pub fn set_mask_separate(ctx: &mut Context, face: Face, mask: u32) -> GlResult {
    change(ctx, Some(face), |face| face.write_mask = mask)
}

pub fn set_active_face(ctx: &mut Context, face: Face) -> GlResult {
    ctx.require_compatibility()?;
    ensure!(face != Face::FrontAndBack, InvalidEnum, "face must be GL_FRONT or GL_BACK");
    ctx.fragment.stencil.update(|stencil| stencil.is_extension_back_active = face == Face::Back);
    Ok(())
}

pub(super) fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    let Stencil { sides: [front, back], extension_back, is_extension_back_active } = *ctx.fragment.stencil;
    let (active_face, active) =
        if is_extension_back_active { (Face::Back, extension_back) } else { (Face::Front, front) };
    Some(match pname {
        GL_ACTIVE_STENCIL_FACE_EXT if !ctx.is_core() => Value::of_enum(active_face),
        GL_STENCIL_FUNC => Value::of_enum(active.func),
        GL_STENCIL_REF => queried_reference(ctx, active.reference),
        GL_STENCIL_VALUE_MASK => active.value_mask.into(),
        GL_STENCIL_WRITEMASK => active.write_mask.into(),
        GL_STENCIL_FAIL => Value::of_enum(active.fail),
        GL_STENCIL_PASS_DEPTH_FAIL => Value::of_enum(active.depth_fail),
        GL_STENCIL_PASS_DEPTH_PASS => Value::of_enum(active.depth_pass),
        GL_STENCIL_BACK_FUNC => Value::of_enum(back.func),
        GL_STENCIL_BACK_REF => queried_reference(ctx, back.reference),
        GL_STENCIL_BACK_VALUE_MASK => back.value_mask.into(),
        GL_STENCIL_BACK_WRITEMASK => back.write_mask.into(),
        GL_STENCIL_BACK_FAIL => Value::of_enum(back.fail),
        GL_STENCIL_BACK_PASS_DEPTH_FAIL => Value::of_enum(back.depth_fail),
        GL_STENCIL_BACK_PASS_DEPTH_PASS => Value::of_enum(back.depth_pass),
        _ => return None,
    })
}

/// Queries clamp the reference to the range of the draw framebuffer's stencil buffer (GL 3.3 section 4.1.5).
fn queried_reference(ctx: &mut Context, reference: i32) -> Value {
    let bits = framebuffer::stencil_bits(ctx);
    reference.clamp(0, (1 << bits) - 1).into()
}
