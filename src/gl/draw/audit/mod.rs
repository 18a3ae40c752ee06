//! Tells the checker, if there is one, of each draw and dispatch, and prepares what their checked shaders read.

pub mod arrays;
mod feedback;
mod memory;
mod outputs;

use super::observe::Work;
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_image};
use crate::inspect::check::{self, Checker, Command, Shadow};
use crate::objects::Object;
use crate::raster::{Recording, Targets, Topology};
use crate::routines::shader::check::records::{CommandRecord, ResourceRecord};
use crate::routines::stage::BufferRange;
use std::sync::Arc;

/// What the shaders of one executable are told of their resources.
#[derive(Default)]
struct Resources {
    /// The executable's id.
    executable: u64,
    records: Vec<ResourceRecord>,
    /// The taints of each uniform block that has unset words, after its index.
    unset_uniforms: Vec<(usize, Vec<i32>)>,
}

/// The renderer's part of checking.
#[derive(Default)]
pub struct Audit {
    /// This and the next three are for the command that is being recorded. Work outside one reports nothing.
    record: CommandRecord,
    command: Option<Arc<Command>>,
    resources: Vec<Resources>,
    /// Kept alive until the command is done.
    shadows: Vec<Arc<Shadow>>,
    feedback: feedback::Maps,
}

impl Audit {
    /// Queues `ranges` after a [`CommandRecord`] for the executable, and gives their address.
    #[cold]
    pub(super) fn upload(
        &self,
        inputs: &super::program::ExecutableInputs,
        ranges: &[BufferRange],
        recording: &mut Recording,
    ) -> GlResult<usize> {
        let known = self.resources.iter().find(|it| it.executable == inputs.executable.id);
        let mut records = known.map(|it| it.records.clone()).unwrap_or_default();
        records.resize(memory::resource_count(&inputs.executable.linked), ResourceRecord::default());
        for (block, taints) in known.iter().flat_map(|it| &it.unset_uniforms) {
            records[*block].shadow = recording.copy(taints)?;
        }
        let record = CommandRecord { resources: recording.copy(&records)?, ..self.record };
        Ok(recording.copy_with_header(&record, ranges)? + size_of::<CommandRecord>())
    }

    /// Notes a `glTextureBarrier`.
    pub fn order_texture_reads(&mut self) {
        self.feedback.order();
    }
}

fn audit(ctx: &mut Context) -> &mut Audit {
    ctx.renderer.bindings.audit.as_deref_mut().expect("the context is being checked")
}

impl super::Renderer {
    /// The checker of a new context, if the process is being checked.
    pub(super) fn start_checking(&mut self) -> Option<Arc<Checker>> {
        let checker = Checker::new(&self.queue)?;
        self.bindings.audit = Some(Box::default());
        Some(checker)
    }

    pub fn audit(&mut self) -> Option<&mut Audit> {
        self.bindings.audit.as_deref_mut()
    }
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
