//! The elementary functions against double precision.

use tilegl_jit::{Backend, F32, build, math};

const SAMPLES: usize = 20_000;

fn evaluator(function: impl FnOnce(F32, F32) -> F32) -> impl Fn(f32, f32) -> f32 {
    let program = build(8, |[input, output]| {
        output.store_vector(0, function(input.broadcast_f32(0), input.broadcast_f32(4)))
    });
    let routine = program.compile(Backend::Jit, "math");
    move |x, y| {
        let (input, mut output) = ([x, y], [0.0; 8]);
        // SAFETY: the routine reads two floats and writes eight.
        unsafe { routine.call([input.as_ptr() as usize, output.as_mut_ptr() as usize]) };
        output[0]
    }
}

/// Points of the range: evenly spread, and crowding toward zero as far as it allows.
fn samples([low, high]: [f32; 2]) -> impl Iterator<Item = f32> {
    let mut random = fastrand::Rng::with_seed(1);
    let points = (0..SAMPLES).map(move |index| {
        let even = low + (high - low) * random.f32();
        if index % 2 == 0 { even } else { even * (-100.0 * random.f32()).exp2() }
    });
    points.filter(move |x| (low..=high).contains(x)).chain([low, high])
}

/// A name, ours, the exact one, the range, the error allowed, and the magnitude below which it is absolute.
type Case = (&'static str, fn(F32) -> F32, fn(f64) -> f64, [f32; 2], f64, f64);
const RELATIVE: f64 = 1e-37;

#[rustfmt::skip]
const CASES: &[Case] = &[
    ("exp2", math::exp2, f64::exp2, [-126.0, 127.9], 3e-7, RELATIVE),
    ("exp", math::exp, f64::exp, [-10.0, 10.0], 1e-6, RELATIVE),
    ("log2", math::log2, f64::log2, [1e-30, 1e30], 5e-7, RELATIVE),
    ("log2 near one", math::log2, f64::log2, [0.5, 2.0], 5e-7, RELATIVE),
    ("ln", math::ln, f64::ln, [1e-3, 10.0], 5e-7, RELATIVE),
    ("sin", math::sin, f64::sin, [-10.0, 10.0], 3e-7, RELATIVE),
    ("sin far out", math::sin, f64::sin, [-1e4, 1e4], 3e-7, 1.0),
    ("cos", math::cos, f64::cos, [-1e4, 1e4], 3e-7, 1.0),
    ("tan", math::tan, f64::tan, [-10.0, 10.0], 6e-7, RELATIVE),
    ("asin", math::asin, f64::asin, [-1.0, 1.0], 6e-7, RELATIVE),
    ("acos", math::acos, f64::acos, [-1.0, 1.0], 6e-7, RELATIVE),
    ("atan", math::atan, f64::atan, [-50.0, 50.0], 6e-7, RELATIVE),
    ("sinh", math::sinh, f64::sinh, [-10.0, 10.0], 1e-6, RELATIVE),
    ("cosh", math::cosh, f64::cosh, [-89.0, 89.0], 5e-6, RELATIVE),
    ("tanh", math::tanh, f64::tanh, [-200.0, 200.0], 1e-6, RELATIVE),
    ("asinh", math::asinh, f64::asinh, [-1e30, 1e30], 1e-6, RELATIVE),
    ("acosh", math::acosh, f64::acosh, [1.0, 100.0], 1e-6, 1.0),
    ("atanh", math::atanh, f64::atanh, [-0.999, 0.999], 2e-6, RELATIVE),
];

fn assert_close(what: impl std::fmt::Debug, got: f32, exact: f64, allowed: f64, floor: f64) {
    let error = (f64::from(got) - exact).abs() / exact.abs().max(floor);
    assert!(error <= allowed, "{what:?} gives {got}, not {exact}: an error of {error:e}");
}

#[test]
fn functions_of_one_argument_are_accurate() {
    for &(name, ours, exact, range, allowed, floor) in CASES {
        let evaluate = evaluator(|x, _| ours(x));
        samples(range)
            .for_each(|x| assert_close((name, x), evaluate(x, 0.0), exact(x.into()), allowed, floor));
    }
}

#[test]
fn functions_of_two_arguments_are_accurate() {
    let (atan2, pow) = (evaluator(math::atan2), evaluator(math::pow));
    for (x, y) in samples([-8.0, 8.0]).zip(samples([-4.0, 4.0]).skip(2)) {
        assert_close(("atan2", y, x), atan2(y, x), f64::from(y).atan2(x.into()), 6e-7, RELATIVE);
        let base = x.abs() + 0.01;
        assert_close(("pow", base, y), pow(base, y), f64::from(base).powf(y.into()), 3e-6, RELATIVE);
    }
}

#[test]
fn special_arguments_give_exact_results() {
    let (exp2, log2) = (evaluator(|x, _| math::exp2(x)), evaluator(|x, _| math::log2(x)));
    for power in -126..=127 {
        assert_eq!(exp2(power as f32, 0.0), 2f32.powi(power));
        assert_eq!(log2(2f32.powi(power), 0.0), power as f32);
    }
    assert_eq!([exp2(128.0, 0.0), exp2(f32::NEG_INFINITY, 0.0)], [f32::INFINITY, 0.0]);
    assert_eq!([log2(0.0, 0.0), log2(f32::INFINITY, 0.0)], [f32::NEG_INFINITY, f32::INFINITY]);
    assert!(log2(-1.0, 0.0).is_nan() && exp2(f32::NAN, 0.0).is_nan());
    let pow = evaluator(math::pow);
    assert_eq!([pow(0.0, 0.0), pow(0.0, 5.0), pow(1.0, 128.0), pow(7.0, 0.0)], [1.0, 0.0, 1.0, 1.0]);
    assert_eq!(evaluator(|x, _| math::cos(x))(0.0, 0.0), 1.0);
}
