//! The assembly programs that a context has bound, their environment, and the executables that stand for them.

use super::matrix::MatrixStack;
use crate::gl::prelude::*;
use crate::objects::assembly::{AssemblyProgram, Code, Parameters};
use crate::objects::program::{Executable, Recipe};
use crate::objects::{Object, Shared};
use assembly::{Bank, Target};
use glsl::Stage;
use rustc_hash::FxHashMap;
use std::ffi::CString;
use std::sync::Arc;

glenum!(impl Target { Vertex = GL_VERTEX_PROGRAM_ARB, Fragment = GL_FRAGMENT_PROGRAM_ARB });

const TARGETS: [(Target, Capability); 2] =
    [(Target::Vertex, Capability::VertexProgram), (Target::Fragment, Capability::FragmentProgram)];

/// What a context keeps for one target.
pub struct Binding {
    pub program: Shared<AssemblyProgram>,
    /// Program zero.
    pub default: Shared<AssemblyProgram>,
    pub environment: Parameters,
}

pub struct AssemblyState {
    pub bindings: [Binding; 2],
    pub matrices: [MatrixStack; assembly::limits::PROGRAM_MATRICES as usize],
    /// Where and why the last program string was refused.
    pub error: Option<(usize, CString)>,
    /// An executable holds the environment among its uniforms, so each context links its own. By target and name.
    pub executables: FxHashMap<(usize, u32), (Arc<Code>, Arc<Executable>)>,
}

impl Default for AssemblyState {
    fn default() -> Self {
        let binding = |(target, _)| {
            let default = Object::new(0, AssemblyProgram::new(target));
            Binding { program: default.clone(), default, environment: Parameters::default() }
        };
        Self {
            bindings: TARGETS.map(binding),
            matrices: Default::default(),
            error: None,
            executables: FxHashMap::default(),
        }
    }
}

impl State {
    /// Made on first use. The next draw takes up whatever is changed through it.
    pub fn assembly(&mut self) -> &mut AssemblyState {
        self.programs.assembly.get_or_insert_default()
    }

    pub fn is_assembly_enabled(&self) -> bool {
        TARGETS.iter().any(|&(_, capability)| self.is_enabled(capability))
    }
}

/// Fails with the log, if the translation is past a limit of the compiler's.
pub fn link(offer: offer::Offer, target: Target, code: &Code) -> Result<Arc<Executable>, String> {
    let stage = if target == Target::Vertex { Stage::Vertex } else { Stage::Fragment };
    let options = glsl::CompileOptions {
        offer: offer::Offer { profile: offer::Profile::Compatibility, ..offer },
        lenient: false,
    };
    let compiled = glsl::compile(stage, code.translation.glsl.as_bytes(), options);
    let mut linked = glsl::link(&[&compiled.shader.ok_or(compiled.log)?], &glsl::LinkOptions::default())?;
    linked.is_from_assembly = true;
    Ok(Arc::new(Executable::new(linked, Recipe::default())))
}

impl AssemblyState {
    /// The bound program's executable, with its parameters brought up to date. None if it has no code.
    fn executable(&mut self, offer: offer::Offer, target: Target) -> Option<Arc<Executable>> {
        let binding = &self.bindings[target as usize];
        let (key, program) = ((target as usize, binding.program.name), binding.program.read());
        let code = program.code.as_ref()?;
        if !self.executables.get(&key).is_some_and(|(known, _)| Arc::ptr_eq(known, code)) {
            self.executables.insert(key, (code.clone(), link(offer, target, code).ok()?));
        }
        let executable = self.executables[&key].1.clone();
        store(&executable, Bank::Environment, binding.environment.components());
        store(&executable, Bank::Local, program.local.components());
        store(&executable, Bank::Matrices, self.matrices.iter().flat_map(|stack| stack.top.to_cols_array()));
        Some(executable)
    }
}

fn store(executable: &Executable, bank: Bank, components: impl Iterator<Item = f32>) {
    if let Some(slot) = executable.slot(bank.location() as i32) {
        let count = slot.remaining as usize * usize::from(slot.shape.columns * slot.shape.rows);
        executable.store(slot, components.take(count).map(f32::to_bits));
    }
}

/// Before a draw: selects the programs that are enabled.
#[inline(never)]
pub fn select(state: &mut State) {
    let offer = state.offer();
    for (target, capability) in TARGETS {
        let executable =
            if state.is_enabled(capability) { state.assembly().executable(offer, target) } else { None };
        let id = |executable: &Option<Arc<Executable>>| executable.as_ref().map(|executable| executable.id);
        if id(&executable) != id(&state.programs.selection.assembly[target as usize]) {
            state.programs.selection.assembly[target as usize] = executable;
        }
    }
    state.programs.assembly.take_dirty();
}

/// ARB_vertex_program, section 2.14.1: a target that is enabled must have a program.
pub fn require_loaded(state: &State) -> GlResult {
    for ((target, capability), stage) in TARGETS.into_iter().zip([Stage::Vertex, Stage::Fragment]) {
        let is_loaded = !state.is_enabled(capability) || state.programs.executable_of(stage).is_some();
        ensure!(
            is_loaded,
            InvalidOperation,
            "{} is enabled, but its program has no valid string",
            Named(target)
        );
    }
    Ok(())
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    Some(match pname {
        GL_PROGRAM_ERROR_POSITION_ARB => {
            state.assembly().error.as_ref().map_or(-1, |(position, _)| *position as i32).into()
        }
        GL_MAX_PROGRAM_MATRICES_ARB => assembly::limits::PROGRAM_MATRICES.into(),
        _ => return None,
    })
}
