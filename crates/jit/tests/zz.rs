#[path = "backends/generator.rs"]
mod generator;
#[path = "backends/operations.rs"]
mod operations;
#[test]
fn hash() {
    use std::hash::*;
    let mut h = DefaultHasher::new();
    let mut n = 0;
    for s in 0..100 {
        let r = generator::random_program(s, 8 << (s & 1), &[]).compile(tilegl_jit::Backend::Jit, "");
        r.machine_code().hash(&mut h);
        n += r.machine_code().unwrap().len();
    }
    println!("{:x} {n}", h.finish());
}
