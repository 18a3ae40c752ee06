//! The stencil test, its operations and its write masks.

use super::framebuffer_images;
use crate::gl::prelude::*;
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
pub fn effective(state: &State) -> [StencilFace; 2] {
    let Stencil { sides: [front, back], extension_back, .. } = *state.fragment.stencil;
    [front, if state.is_enabled(Capability::StencilTestTwoSide) { extension_back } else { back }]
}

/// Edits the sides that `face` names, or with none, those that `glActiveStencilFaceEXT` chose.
fn change(state: &mut State, face: Option<Face>, edit: impl Fn(&mut StencilFace)) -> GlResult {
    state.fragment.stencil.update(|stencil| match face {
        None if stencil.is_extension_back_active => edit(&mut stencil.extension_back),
        _ => face.unwrap_or(Face::FrontAndBack).sides().for_each(|side| edit(&mut stencil.sides[side])),
    });
    Ok(())
}

pub fn set_func(state: &mut State, func: CompareFunc, reference: i32, value_mask: u32) -> GlResult {
    change(state, None, |face| *face = StencilFace { func, reference, value_mask, ..*face })
}

pub fn set_func_separate(
    state: &mut State,
    face: Face,
    func: CompareFunc,
    reference: i32,
    value_mask: u32,
) -> GlResult {
    change(state, Some(face), |face| *face = StencilFace { func, reference, value_mask, ..*face })
}

/// ATI_separate_stencil gives each face a function, but one reference and mask.
pub fn set_both_funcs(
    state: &mut State,
    front: CompareFunc,
    back: CompareFunc,
    reference: i32,
    value_mask: u32,
) -> GlResult {
    set_func_separate(state, Face::Front, front, reference, value_mask)?;
    set_func_separate(state, Face::Back, back, reference, value_mask)
}

pub fn set_ops(state: &mut State, fail: StencilOp, depth_fail: StencilOp, depth_pass: StencilOp) -> GlResult {
    change(state, None, |face| *face = StencilFace { fail, depth_fail, depth_pass, ..*face })
}

pub fn set_ops_separate(
    state: &mut State,
    face: Face,
    fail: StencilOp,
    depth_fail: StencilOp,
    depth_pass: StencilOp,
) -> GlResult {
    change(state, Some(face), |face| *face = StencilFace { fail, depth_fail, depth_pass, ..*face })
}

pub fn set_mask(state: &mut State, mask: u32) -> GlResult {
    change(state, None, |face| face.write_mask = mask)
}

pub fn set_mask_separate(state: &mut State, face: Face, mask: u32) -> GlResult {
    change(state, Some(face), |face| face.write_mask = mask)
}

pub fn set_active_face(state: &mut State, face: Face) -> GlResult {
    state.require_compatibility()?;
    ensure!(face != Face::FrontAndBack, InvalidEnum, "face must be GL_FRONT or GL_BACK");
    state.fragment.stencil.update(|stencil| stencil.is_extension_back_active = face == Face::Back);
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let Stencil { sides: [front, back], extension_back, is_extension_back_active } = *state.fragment.stencil;
    let (active_face, active) =
        if is_extension_back_active { (Face::Back, extension_back) } else { (Face::Front, front) };
    Some(match pname {
        GL_ACTIVE_STENCIL_FACE_EXT if !state.is_core() => Value::of_enum(active_face),
        GL_STENCIL_FUNC => Value::of_enum(active.func),
        GL_STENCIL_REF => queried_reference(state, active.reference),
        GL_STENCIL_VALUE_MASK => active.value_mask.into(),
        GL_STENCIL_WRITEMASK => active.write_mask.into(),
        GL_STENCIL_FAIL => Value::of_enum(active.fail),
        GL_STENCIL_PASS_DEPTH_FAIL => Value::of_enum(active.depth_fail),
        GL_STENCIL_PASS_DEPTH_PASS => Value::of_enum(active.depth_pass),
        GL_STENCIL_BACK_FUNC => Value::of_enum(back.func),
        GL_STENCIL_BACK_REF => queried_reference(state, back.reference),
        GL_STENCIL_BACK_VALUE_MASK => back.value_mask.into(),
        GL_STENCIL_BACK_WRITEMASK => back.write_mask.into(),
        GL_STENCIL_BACK_FAIL => Value::of_enum(back.fail),
        GL_STENCIL_BACK_PASS_DEPTH_FAIL => Value::of_enum(back.depth_fail),
        GL_STENCIL_BACK_PASS_DEPTH_PASS => Value::of_enum(back.depth_pass),
        _ => return None,
    })
}

/// Queries clamp the reference to the range of the draw framebuffer's stencil buffer (GL 3.3 section 4.1.5).
fn queried_reference(state: &mut State, reference: i32) -> Value {
    let bits = framebuffer_images::stencil_bits(state);
    reference.clamp(0, (1 << bits) - 1).into()
}
