//! The fuzz targets on inputs made from fixed seeds. `TILEGL_SEEDS` sets how many are tried.

use fastrand::Rng;
use std::panic::catch_unwind;
use tilegl_fuzz::{calls, shaders};

const SHADERS: [&str; 4] = [
    include_str!("../seeds/glsl/compatibility"),
    include_str!("../seeds/glsl/core"),
    include_str!("../seeds/glsl/compute"),
    include_str!("../seeds/glsl/tessellation"),
];

fn try_seeds(usual_count: u64, attempt: fn(Rng)) {
    let count = std::env::var("TILEGL_SEEDS").map_or(usual_count, |count| count.parse().expect("a number"));
    let fails = |&seed: &u64| catch_unwind(|| attempt(Rng::with_seed(seed))).is_err();
    assert_eq!((0..count).filter(fails).collect::<Vec<_>>(), [], "these seeds fail");
}

#[test]
fn random_calls_keep_the_context() {
    try_seeds(480, |mut random| calls::run(&Vec::from_iter((0..4096).map(|_| random.u8(..)))));
}

#[test]
fn the_seed_shaders_build() {
    SHADERS.iter().for_each(|source| assert_eq!(shaders::build(source.as_bytes()), Ok(())));
}

#[test]
fn mutated_shaders_build_or_say_why_not() {
    try_seeds(5000, |mut random| {
        let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"_.".contains(byte);
        let source = SHADERS[random.usize(..SHADERS.len())].as_bytes();
        let mut tokens: Vec<&[u8]> = source.chunk_by(|a, b| is_word(a) && is_word(b)).collect();
        for _ in 0..random.usize(1..3) {
            let place = random.usize(..tokens.len());
            // A token of the same kind is the likeliest to get past the parser.
            let is_alike = |token: &&[u8]| is_word(&token[0]) == is_word(&tokens[place][0]);
            let alike: Vec<&[u8]> = tokens.iter().copied().filter(is_alike).collect();
            tokens[place] = alike[random.usize(..alike.len())];
        }
        assert_ne!(shaders::build(&tokens.concat()), Err(String::new()));
    });
}
