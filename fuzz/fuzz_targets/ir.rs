//! Random IR, as machine code against the interpreter. The JIT's own tests are the seeded version.
#![no_main]

#[path = "../../crates/jit/tests/backends/compare.rs"]
mod compare;
#[path = "../../crates/jit/tests/backends/generator.rs"]
mod generator;
#[path = "../../crates/jit/tests/backends/operations.rs"]
mod operations;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let Some((&seed, steering)) = input.split_first_chunk() {
        let seed = u64::from_le_bytes(seed);
        let program = generator::random_program(seed, 8 << (seed % 3), steering);
        compare::assert_backends_agree(&program, seed, "steered program");
    }
});
