//! Runs a program on every back end that the machine has.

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
    let expected = run(program, Backend::Portable, &input);
    for backend in Backend::CONCRETE
        .into_iter()
        .filter(|&backend| backend != Backend::Portable && backend.is_available())
    {
        let output = run(program, backend, &input);
        if let Some(word) = (0..output.len()).find(|&word| output[word] != expected[word]) {
            panic!(
                "{what}, seed {seed}: word {word} is {:#x} from {backend:?}, {:#x} interpreted",
                output[word], expected[word]
            );
        }
    }
}
