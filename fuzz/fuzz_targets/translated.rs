//! SPIR-V modules and assembly programs, through their translation to the linker.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| tilegl_fuzz::translated::load(input));
