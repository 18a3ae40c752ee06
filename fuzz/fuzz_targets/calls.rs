//! Sequences of GL calls with valid pointers.
#![no_main]

// libFuzzer counts only the code that is loaded before it starts.
libfuzzer_sys::fuzz_target!(init: harness::glFlush(), |input: &[u8]| tilegl_fuzz::calls::run(input));
