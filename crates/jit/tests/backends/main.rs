//! Machine code and the interpreter give the same bytes. `TILEGL_SEEDS` sets how many programs are tried.

mod compare;
mod decode;
mod generator;
mod operations;

use compare::assert_backends_agree;
use generator::{BUFFER_BYTES, random_program};
use operations::VECTOR;
use std::io::Write;
use tilegl_jit::*;

#[test]
fn each_operation_agrees_on_awkward_values() {
    for (lanes, (name, operation)) in
        [8, 16, 32].into_iter().flat_map(|lanes| VECTOR.iter().map(move |row| (lanes, row)))
    {
        let program = build(lanes, |[input, output]| {
            let offset = Var::new(Scalar::constant(0));
            repeat(|| {
                let operands = [0, 64, 128].map(|step| (input + offset.get()).load_vector(step));
                (output + offset.get()).store_vector(0, operation(operands));
                offset.set(offset.get() + 4 * lanes);
                break_if(offset.get().gt(BUFFER_BYTES - 256));
            });
        });
        (0..2).for_each(|seed| assert_backends_agree(&program, seed, name));
    }
}

#[test]
fn random_programs_agree() {
    let seeds = std::env::var("TILEGL_SEEDS").map_or(1500, |count| count.parse().expect("a number"));
    for seed in 0..seeds {
        assert_backends_agree(&random_program(seed, 8 << (seed % 3), &[]), seed, "random program");
    }
}

#[test]
fn a_huge_program_with_a_huge_frame_runs_on_a_small_stack() {
    let program = build(16, |[input, output]| {
        let mut values: Vec<I32> = (0..5000).map(|index| input.load_vector::<I32>(index) + index).collect();
        for round in 0..100_000 {
            let (a, b) = (round % values.len(), round * 7919 % values.len());
            values[a] =
                if round % 2 == 0 { values[a] + values[b] } else { values[a] ^ values[b].swap_groups() };
        }
        output.store_vector(0, values.into_iter().fold(I32::splat(0), |sum, value| sum + value));
    });
    assert!(program.op_count() > 100_000);
    let small = std::thread::Builder::new().stack_size(256 << 10);
    small.spawn(move || assert_backends_agree(&program, 0, "huge program")).unwrap().join().unwrap();
}

#[test]
fn each_back_end_is_used_where_the_machine_has_it() {
    let program = random_program(0, 8, &[]);
    for backend in Backend::CONCRETE {
        let used = program.compile(backend, "test").backend();
        if backend.is_available() {
            assert_eq!((used, Backend::named(backend.name())), (backend, Ok(backend)));
            continue;
        }
        // The test harness would hide `eprintln!`.
        let _ = writeln!(
            std::io::stderr(),
            "skipped: this machine cannot run {backend:?} code, so it is only decoded"
        );
        assert_eq!(
            Backend::named(backend.name()),
            Err(format!("this machine cannot run it; using {}", used.name()))
        );
    }
    assert_eq!(
        Backend::named("jit").ok(),
        Backend::CONCRETE.into_iter().find(|backend| backend.is_available())
    );
    assert!(
        Backend::named("avx3").is_err_and(|message| message.contains("jit, avx512, avx2, neon, portable"))
    );
}
