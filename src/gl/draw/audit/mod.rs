//! Tells the checker, if there is one, of each draw and dispatch, and prepares what their checked shaders read.

pub mod arrays;
mod feedback;
mod memory;
mod outputs;

use super::audit_state::Audit;
use super::work::Work;
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_image};
use crate::inspect::check::{self, Command};
use crate::objects::Object;
use crate::raster::{Targets, Topology};
use crate::routines::shader::check::records::CommandRecord;
use std::sync::Arc;

fn audit(ctx: &mut Context) -> &mut Audit {
    ctx.renderer.bindings.audit.as_deref_mut().expect("the context is being checked")
}

fn describe(ctx: &Context, work: check::Work) -> Command {
    fn titled<T>(kind: &'static str, object: &Object<T>) -> (&'static str, u32, String) {
        (kind, object.name, String::from_utf8_lossy(&object.label.lock()).into())
    }
    let mut objects = Vec::from_iter(ctx.programs.in_use.as_ref().map(|it| titled("program", &it.program)));
    if !matches!(work, check::Work::Dispatch(_)) {
        let framebuffer = ctx.framebuffers.objects.get(ctx.framebuffers.draw_name());
        objects.push(titled("framebuffer", framebuffer.unwrap_or(&ctx.framebuffers.window)));
        objects.extend(
            Some(titled("vertex array", &ctx.vertex.arrays.bound)).filter(|(.., label)| !label.is_empty()),
        );
    }
    Command {
        serial: 0,
        frame: 0,
        number: 0,
        work,
        mode_name: Topology::name,
        programs: ctx.renderer.program.executables.iter().map(|it| it.executable.linked.clone()).collect(),
        objects,
        groups: ctx.general.debug.group_names().map(|name| String::from_utf8_lossy(name).into()).collect(),
    }
}

/// Before `work` on `targets` is recorded.
pub(super) fn begin(ctx: &mut Context, targets: &Arc<Targets>, work: &Work) {
    let Some(checker) = ctx.checker.clone() else { return };
    targets.images().for_each(|image| check_image(ctx, image, Use::Framebuffer));
    let work = match *work {
        Work::Primitives { topology, .. } => check::Work::Draw(topology),
        Work::Pixels(_) => check::Work::Pixels,
        Work::Dispatch(workgroups) => check::Work::Dispatch(workgroups),
        Work::Clear(_) | Work::Transfer(..) => return,
    };
    let command = checker.begin(describe(ctx, work), ctx.renderer.program.has_resources);
    let mut record = CommandRecord {
        table: checker.table_address(),
        size: [targets.width, targets.height],
        serial: command.serial,
        last_barrier: checker.visible(GL_ALL_BARRIER_BITS),
        ..CommandRecord::default()
    };
    let (mut resources, shadows) = memory::prepare(ctx, &checker, &command);
    if !matches!(work, check::Work::Dispatch(_)) {
        if !resources.is_empty() {
            outputs::describe(ctx, work, &mut record);
        }
        feedback::prepare(ctx, &checker, &mut record, &mut resources);
    }
    checker.place_in(&command);
    let audit = audit(ctx);
    (audit.record, audit.command, audit.resources, audit.shadows) =
        (record, Some(command), resources, shadows);
}

/// After it has been.
pub(super) fn end(ctx: &mut Context) {
    let Some(checker) = ctx.checker.clone() else { return };
    let Some(command) = audit(ctx).command.take() else { return };
    // The driver reads and writes shadows itself, between one command and the next.
    let has_shadows = !audit(ctx).shadows.is_empty() || audit(ctx).record.drawn != 0;
    if has_shadows || ctx.is_enabled(Capability::DebugOutputSynchronous) {
        ctx.renderer.finish();
    }
    let audit = audit(ctx);
    audit.feedback.compare(&checker, &command);
    (audit.record, audit.resources, audit.shadows) = Default::default();
}
