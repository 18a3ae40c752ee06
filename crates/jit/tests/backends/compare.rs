//! Runs a program on both back ends.

use crate::generator::BUFFER_BYTES;
use crate::operations::awkward_word;
use tilegl_jit::{Backend, Program};

fn run(program: &Program, backend: Backend, input: &[u32]) -> Vec<u32> {
    let mut output: Vec<u32> = input.iter().rev().copied().collect();
    // SAFETY: every program here reads `input` and changes `output` within `BUFFER_BYTES`.
    unsafe { program.compile(backend, "test").call([input.as_ptr() as usize, output.as_mut_ptr() as usize]) };
    output
}

pub fn assert_backends_agree(program: &Program, seed: u64, what: &str) {
    let mut random = fastrand::Rng::with_seed(seed);
    let input: Vec<u32> = (0..BUFFER_BYTES / 4).map(|_| awkward_word(&mut random)).collect();
    let [jit, portable] = [Backend::Jit, Backend::Portable].map(|backend| run(program, backend, &input));
    if let Some(word) = (0..jit.len()).find(|&word| jit[word] != portable[word]) {
        panic!(
            "{what}, seed {seed}: word {word} is {:#x} from the JIT, {:#x} interpreted",
            jit[word], portable[word]
        );
    }
}
