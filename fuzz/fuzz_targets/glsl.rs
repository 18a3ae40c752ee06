//! Shader sources, through the compiler and the linker to machine code.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| drop(tilegl_fuzz::shaders::build(input)));
