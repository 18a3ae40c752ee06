//! A kind of draw's code, with the snapshot of state and the constants that go with it.

use super::code::{self, Code};
use super::signature::Signature;
use crate::gl::draw_request::Stream;
use crate::gl::keys::kind::Kind;
use crate::gl::keys::operations;
use crate::gl::keys::rules;
use crate::gl::keys::staged::Upload;
use crate::gl::prelude::*;
use crate::raster::Recording;
use crate::raster::records::MAX_VIEWPORTS;
use crate::raster::state::DrawState;
use crate::routines::fragment::FragmentConstants;
use crate::routines::stage::BindingTable;
use rustc_hash::FxHashMap;
use std::rc::Rc;
use std::sync::Arc;

/// State that never comes back, such as a reference value that counts up, must not fill memory.
const MAX_KNOWN_CODE: usize = 512;

pub struct Pipeline {
    pub code: Rc<Code>,
    pub state: Arc<DrawState>,
    pub constants: FragmentConstants,
    upload: Upload,
}

impl Pipeline {
    #[inline]
    pub fn upload_fragment_constants(
        &mut self,
        bindings: BindingTable,
        recording: &mut Recording,
    ) -> GlResult<usize> {
        if self.constants.bindings != bindings {
            self.constants.bindings = bindings;
            self.upload.invalidate();
        }
        self.upload.address(recording, |recording| {
            if self.state.viewports.is_none() {
                return recording.copy(std::slice::from_ref(&self.constants));
            }
            let in_viewport = |index| {
                let depth_limits = self.state.in_viewport(index as u8).clip.depth_limits;
                FragmentConstants { depth_limits, ..self.constants }
            };
            recording.copy(&std::array::from_fn::<_, MAX_VIEWPORTS, _>(in_viewport))
        })
    }
}

#[derive(Default)]
pub struct Pipelines {
    /// The pipelines for the present state, indexed by [`Kind::slot`].
    current: [Option<Pipeline>; Kind::SLOTS],
    known: FxHashMap<Signature, Rc<Code>>,
}

impl Pipelines {
    /// For a change of state.
    pub fn invalidate(&mut self) {
        self.current.iter_mut().for_each(|pipeline| *pipeline = None);
    }

    /// For a change of what signatures leave out.
    pub fn forget_code(&mut self) {
        self.invalidate();
        self.known.clear();
    }

    #[inline]
    pub fn prepared(&mut self, kind: Kind) -> &mut Pipeline {
        self.current[kind.slot()].as_mut().expect("the pipeline was prepared")
    }
}

/// Makes sure that the renderer has the pipeline for this draw.
#[inline]
pub fn prepare(ctx: &mut Context, kind: Kind, streams: &[Stream]) {
    let current = ctx.renderer.pipelines.current[kind.slot()].as_ref();
    if !current.is_some_and(|pipeline| pipeline.code.suits(kind, streams)) {
        replace(ctx, kind, streams);
    }
}

#[inline(never)]
fn replace(ctx: &mut Context, kind: Kind, streams: &[Stream]) {
    let code = find_code(ctx, kind, streams);
    let mut state = rules::draw_state(ctx, &ctx.renderer.inputs(), code.routines.clone());
    // A point is then not clipped to the sides of the view volume, which is all that IBM_rasterpos_clip asks.
    state.clip.cuts_wide_primitives |=
        kind == Kind::RasterPosition && ctx.is_enabled(Capability::RasterPositionUnclipped);
    let state = Arc::new(state);
    let constants = operations::constants(&mut ctx.state, &ctx.renderer.inputs(), kind, &state);
    ctx.renderer.pipelines.current[kind.slot()] =
        Some(Pipeline { code, state, constants, upload: Upload::default() });
}

fn find_code(ctx: &mut Context, kind: Kind, streams: &[Stream]) -> Rc<Code> {
    let signature = Signature::of(ctx, kind, streams);
    if let Some(code) = ctx.renderer.pipelines.known.get(&signature) {
        return code.clone();
    }
    crate::inspect::frames::notice_rendering();
    let code = Rc::new(code::derive(ctx, kind, streams));
    let known = &mut ctx.renderer.pipelines.known;
    if known.len() == MAX_KNOWN_CODE {
        known.clear();
    }
    known.insert(signature, code.clone());
    code
}
