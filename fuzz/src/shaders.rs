//! Takes shader sources as far as they go: compiling, linking, lowering and code generation.

use glsl::lower::*;
use glsl::{CompileOptions, LinkOptions, Stage, Variable};
use tilegl_jit::{Backend, F32, I32, Scalar};

/// Stands between the shaders of an input, which are in the order of [`STAGES`] and may be empty.
pub const SEPARATOR: u8 = b'@';
const STAGES: [Stage; 6] = [
    Stage::Vertex,
    Stage::Fragment,
    Stage::Geometry,
    Stage::TessControl,
    Stage::TessEvaluation,
    Stage::Compute,
];

/// Makes every input unknown and every result needed. The code is never run.
struct OpaqueHost(Scalar);

impl OpaqueHost {
    fn store_outputs(&self, outputs: &Outputs, mask: I32) {
        outputs.iter().for_each(|&(_, word, value)| self.0.store_vector(32 * word, value & mask));
    }
}

impl Host for OpaqueHost {
    fn uniforms(&self) -> Scalar {
        self.0
    }

    fn buffer(&self, _: BufferKind, index: Scalar) -> Buffer {
        Buffer { address: self.0, length: (self.0 + index).load_u32(0) }
    }

    fn texture(&self, _: usize, lookup: &Lookup) -> [I32; 4] {
        self.0.gather128(lookup.coordinates[0] & lookup.live)
    }

    fn image(&self, _: usize, access: &ImageAccess) -> [I32; 4] {
        self.0.scatter_words_masked(access.coordinates[0], access.operands, access.writers);
        self.0.mutable().gather128(access.coordinates[0])
    }

    fn derivative(&self, value: F32, _: usize) -> F32 {
        value - value.bits().swap_groups().as_f32()
    }

    fn loop_limit(&self) -> Scalar {
        self.0.load_u32(0)
    }

    fn report_cut_loop(&self) {
        self.0.store_u32(0, 1);
    }
}

impl Interface for OpaqueHost {
    fn input(&self, _: &Variable, word: usize) -> I32 {
        self.0.load_vector(32 * word)
    }

    fn emit_vertex(&self, outputs: &Outputs, _: &Outputs, _: u32, mask: I32) {
        self.store_outputs(outputs, mask);
    }

    fn end_primitive(&self, _: u32, mask: I32) {
        self.0.store_vector(0, mask);
    }

    fn shared_memory(&self) -> Scalar {
        self.0
    }
}

/// The error is the info log.
pub fn build(input: &[u8]) -> Result<(), String> {
    let options = CompileOptions { lenient: true, ..CompileOptions::default() };
    let sources = input.split(|&byte| byte == SEPARATOR).zip(STAGES);
    let shaders = sources.filter(|(source, _)| !source.is_empty()).map(|(source, stage)| {
        let compiled = glsl::compile(stage, source, options);
        assert!(compiled.shader.is_some() || !compiled.log.is_empty(), "a failure has no reason");
        compiled.shader.ok_or(compiled.log)
    });
    let shaders = shaders.collect::<Result<Vec<_>, _>>()?;
    let program = glsl::link(&shaders.iter().collect::<Vec<_>>(), &LinkOptions::default())?;
    for module in Stage::ALL.into_iter().filter_map(|stage| program.module(stage)) {
        let facts = Facts::new(module);
        let record = |address: Scalar| {
            let (host, lanes) =
                (OpaqueHost(address), Lanes { live: address.load_vector(0), real: address.load_vector(32) });
            let results = lower(&program, module, &facts, &host, &host, lanes);
            host.store_outputs(&results.outputs, !results.discarded);
        };
        let code = match facts.has_barriers {
            true => tilegl_jit::build_phased(8, 3, |[address, ..], index| record(address + index)).program,
            false => tilegl_jit::build(8, |[address]| record(address)),
        };
        code.compile(Backend::Jit, "fuzzed");
    }
    Ok(())
}
