//! Takes shader sources as far as they go: compiling, linking, lowering and code generation.

use glsl::lower::{Facts, Host, Lookup, Outputs, lower};
use glsl::{CompileOptions, LinkOptions, Stage, Variable};
use tilegl_jit::{Backend, F32, I32, Scalar};

/// Stands between the vertex, the fragment and the geometry shader of an input.
pub const SEPARATOR: u8 = b'@';

/// Makes every input unknown and every result needed. The code is never run.
struct OpaqueHost(Scalar);

impl OpaqueHost {
    fn store(&self, outputs: &Outputs, mask: I32) {
        outputs.iter().for_each(|&(_, word, value)| self.0.store_vector(32 * word, value & mask));
    }
}

impl Host for OpaqueHost {
    fn uniforms(&self) -> Scalar {
        self.0
    }

    fn block(&self, index: usize) -> (Scalar, Scalar) {
        (self.0, self.0.load_u32(index))
    }

    fn input(&self, _: &Variable, word: usize) -> I32 {
        self.0.load_vector(32 * word)
    }

    fn texture(&self, _: usize, lookup: &Lookup) -> [I32; 4] {
        self.0.gather128(lookup.coordinates[0] & lookup.live)
    }

    fn derivative(&self, value: F32, _: usize) -> F32 {
        value - value.bits().swap_groups().as_f32()
    }

    fn emit_vertex(&self, outputs: &Outputs, mask: I32) {
        self.store(outputs, mask);
    }

    fn end_primitive(&self, mask: I32) {
        self.0.store_vector(0, mask);
    }
}

/// The error is the info log.
pub fn build(input: &[u8]) -> Result<(), String> {
    let sources =
        input.split(|&byte| byte == SEPARATOR).zip([Stage::Vertex, Stage::Fragment, Stage::Geometry]);
    let shaders = sources.filter(|(source, _)| !source.is_empty()).map(|(source, stage)| {
        let compiled = glsl::compile(stage, source, CompileOptions::default());
        assert!(compiled.shader.is_some() || !compiled.log.is_empty(), "a failure has no reason");
        compiled.shader.ok_or(compiled.log)
    });
    let shaders = shaders.collect::<Result<Vec<_>, _>>()?;
    let program = glsl::link(&shaders.iter().collect::<Vec<_>>(), &LinkOptions::default())?;
    for module in Stage::ALL.into_iter().filter_map(|stage| program.module(stage)) {
        let code = tilegl_jit::build(8, |[address]| {
            let (facts, host) = (Facts::new(module), OpaqueHost(address));
            let results = lower(&program, module, &facts, &host, address.load_vector(0));
            host.store(&results.outputs, !results.discarded);
        });
        code.compile(Backend::Jit, "fuzzed");
    }
    Ok(())
}
