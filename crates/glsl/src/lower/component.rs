//! The components of a flattened value as the JIT's numbers, so that one function can serve every width.

use jit::{F32, F64, I32, I64};

use super::Words;

pub trait Component: Copy {
    const WORDS: usize;

    /// The component at the start of `words`.
    fn read(words: &[I32]) -> Self;
    fn write(self, words: &mut Words);
}

macro_rules! components {
    ($($type:ident, $count:literal, |$words:ident| $read:expr, |$value:ident| $write:expr;)+) => {$(
        impl Component for $type {
            const WORDS: usize = $count;

            fn read($words: &[I32]) -> Self {
                $read
            }

            fn write(self, words: &mut Words) {
                let $value = self;
                words.extend($write);
            }
        }
    )+};
}

components! {
    I32, 1, |words| words[0], |value| [value];
    F32, 1, |words| words[0].as_f32(), |value| [value.bits()];
    I64, 2, |words| I64::from_words([words[0], words[1]]), |value| value.words();
    F64, 2, |words| F64::from_words([words[0], words[1]]), |value| value.words();
}

pub fn unflatten<T: Component>(words: &[I32]) -> Vec<T> {
    words.chunks(T::WORDS).map(T::read).collect()
}

pub fn flatten<T: Component>(components: &[T]) -> Words {
    let mut words = Words::new();
    components.iter().for_each(|component| component.write(&mut words));
    words
}

/// Applies `function` to the first components of all `arguments`, then to the second, and so on. The first
/// argument stands in for any that are missing.
pub fn componentwise<T: Component, R: Component>(
    arguments: &[Words],
    function: &dyn Fn([T; 4]) -> R,
) -> Words {
    let mut words = Words::new();
    for start in (0..arguments[0].len()).step_by(T::WORDS) {
        let argument = |index: usize| T::read(&arguments.get(index).unwrap_or(&arguments[0])[start..]);
        function(std::array::from_fn(argument)).write(&mut words);
    }
    words
}

/// [`componentwise`] for two values whose components differ in type.
pub fn pairwise<A: Component, B: Component, R: Component>(
    a: &[I32],
    b: &[I32],
    function: fn(A, B) -> R,
) -> Words {
    let pairs = unflatten(a).into_iter().zip(unflatten(b));
    flatten(&pairs.map(|(a, b)| function(a, b)).collect::<Vec<_>>())
}
