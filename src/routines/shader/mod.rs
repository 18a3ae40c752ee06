//! The stages of a linked GLSL program. Each stage's file connects its built-in variables to the pipeline.

pub mod check;
mod compute;
mod fragment;
mod geometry;
mod host;
mod image;
mod loop_limit;
mod slots;
mod tessellation;
mod vertex;

pub use compute::{Invocations, WorkgroupShape};
pub use host::texture_kind;
pub use loop_limit::{CutLoops, loop_limit};
pub use slots::builtin_slot;

use super::slot::{Slot, Varyings};
use super::stage::{Bindings, TraceAim};
use super::trace::Recorder;
use check::{Checks, Invocation};
use glsl::lower::{Facts, Interface, Lanes, Outputs, Results, lower};
use glsl::{LinkedProgram, Module, Stage, Variable};
use host::Host;
use jit::I32;
use std::sync::Arc;

pub struct ShaderStage {
    program: Arc<LinkedProgram>,
    module: Arc<Module>,
    facts: Facts,
    /// The attributes that a vertex shader reads, kept because every change of state asks for them.
    attributes: u64,
}

impl ShaderStage {
    /// None if the program leaves the stage to fixed function.
    pub fn new(program: &Arc<LinkedProgram>, stage: Stage) -> Option<Self> {
        Some(Self::of_module(program, program.modules[stage].clone()?))
    }

    /// `module` is one of the program's, or a copy of one whose inputs a pipeline has moved.
    pub fn of_module(program: &Arc<LinkedProgram>, module: Arc<Module>) -> Self {
        let facts = Facts::new(&module);
        let mut shader = Self { program: program.clone(), module, facts, attributes: 0 };
        let attributes = shader.input_words().filter_map(|(variable, word)| slots::attribute(variable, word));
        shader.attributes = attributes.fold(0, |set, (attribute, _)| set | attribute.bit());
        shader
    }

    /// Whether it can write a storage buffer, an image or a counter.
    pub fn writes_memory(&self) -> bool {
        self.facts.has_side_effects
    }

    pub fn module(&self) -> &Module {
        &self.module
    }

    /// Each word of input that the code mentions.
    fn input_words(&self) -> impl Iterator<Item = (&Variable, usize)> {
        let inputs =
            self.module().variables.iter().enumerate().filter(|(_, variable)| variable.storage.is_input());
        inputs
            .flat_map(|(index, variable)| self.facts.mentioned_words(index).map(move |word| (variable, word)))
    }

    fn host<'a>(&'a self, bindings: Bindings<'a>) -> Host<'a> {
        Host {
            program: &self.program,
            stage: self.module().stage,
            bindings,
            dispatch_cuts: None,
            is_flipped: false,
            checks: None,
            recorder: None,
        }
    }

    /// Starts the trace of an invocation.
    fn recorder(&self, aim: TraceAim) -> Recorder {
        Recorder::new(aim, Some((self.program.clone(), self.module.clone())))
    }

    /// Whether its varyings have taints beside them, and its routines look for undefined behaviour.
    fn is_checked(&self) -> bool {
        super::checking::kinds_off().is_some() && !self.program.is_from_assembly
    }

    /// `slot`, and its taint if it has one.
    fn with_taint(&self, slot: Slot) -> impl Iterator<Item = Slot> + use<> {
        [slot].into_iter().chain(self.is_checked().then(|| slot.taint()))
    }

    /// Records the shader. `invocation` is called only if that is checked.
    fn run<'a>(
        &'a self,
        mut host: Host<'a>,
        interface: &dyn Interface,
        lanes: Lanes,
        invocation: &dyn Fn() -> Invocation,
    ) -> Results<'a> {
        if self.is_checked() && super::checking::is_instrumenting() {
            host.checks = Some(Checks::new(&self.program, host.stage, host.bindings, invocation()));
        }
        let results = lower(&self.program, self.module(), &self.facts, &host, interface, lanes);
        if let Some(checks) = &host.checks {
            checks.submit(lanes.real.and_not(results.discarded));
        }
        results
    }
}

fn varyings(outputs: &Outputs, taints: &Outputs) -> Varyings {
    let mut varyings = Varyings::default();
    // The colours and the coordinates of fixed function are unset if the shader does not even name them.
    for slot in if taints.is_empty() { Vec::new() } else { Slot::of_feedback() } {
        varyings[slot.taint()] = Some(I32::splat(glsl::lower::UNSET).as_f32());
    }
    for (list, are_taints) in [(outputs, false), (taints, true)] {
        for &(variable, word, value) in list {
            if let Some(slot) = slots::slot(variable, word) {
                varyings[if are_taints { slot.taint() } else { slot }] = Some(value.as_f32());
            }
        }
    }
    varyings
}

/// Stands for the inputs that the checker admits only in other stages.
fn not_in_stage(variable: &Variable) -> ! {
    unreachable!("the stage has no input `{}'", variable.name)
}
