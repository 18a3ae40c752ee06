//! The typed handles that generators compute with.

/// Implements a binary operator, its assigning form, and the form with a literal on the left.
macro_rules! operators {
    ($type:ident, $literal:ty: $($trait:ident $method:ident $assign_trait:ident $assign:ident => $op:expr;)*) => {$(
        impl<T: Into<$type>> std::ops::$trait<T> for $type {
            type Output = $type;
            fn $method(self, other: T) -> $type {
                $type(crate::api::emit($op, [self.0, other.into().0]))
            }
        }
        impl<T: Into<$type>> std::ops::$assign_trait<T> for $type {
            fn $assign(&mut self, other: T) {
                *self = std::ops::$trait::$method(*self, other);
            }
        }
        impl std::ops::$trait<$type> for $literal {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                std::ops::$trait::$method($type::from(self), other)
            }
        }
    )*};
}

/// Defines methods that are one [`Binary`](crate::ir::Binary) operation each.
macro_rules! binary_methods {
    ($($(#[$doc:meta])* $name:ident -> $result:ident = $op:ident;)*) => {$(
        $(#[$doc])*
        pub fn $name(self, other: impl Into<Self>) -> $result {
            $result(crate::api::emit(Op::Binary(Binary::$op), [self.0, other.into().0]))
        }
    )*};
}

/// Defines methods that are one [`Unary`](crate::ir::Unary) operation each.
macro_rules! unary_methods {
    ($($(#[$doc:meta])* $name:ident -> $result:ident = $op:ident;)*) => {$(
        $(#[$doc])*
        pub fn $name(self) -> $result {
            $result(crate::api::emit(Op::Unary(Unary::$op), [self.0]))
        }
    )*};
}

pub mod affine;
pub mod array;
pub mod atomic;
pub mod barrier;
mod bits;
pub mod control;
pub mod double;
pub mod float;
pub mod growth;
pub mod int;
pub mod long;
pub mod masked;
pub mod memory;
pub mod scalar;
pub mod short;
pub mod shuffle;

use crate::builder::{self, Builder};
use crate::ir::{MAX_PARAMS, Op, Value};
use crate::{F32, FloatMode, I16, I32, Program, Scalar};

/// Records what `generate` does to its `N <= 4` parameters as a program over 8, 16 or 32 lanes.
pub fn build<const N: usize>(lanes: usize, generate: impl FnOnce([Scalar; N])) -> Program {
    const { assert!(N <= MAX_PARAMS) };
    assert!(matches!(lanes, 8 | 16 | 32), "a program has 8, 16 or 32 lanes");
    // Constants are folded with the host's arithmetic.
    let _mode = FloatMode::enter();
    let graph = builder::record(Builder::new(lanes), || {
        generate(std::array::from_fn(|index| Scalar(emit(Op::Param(index as u8), []))));
    });
    let growth = graph.growth;
    Program::new(crate::schedule::schedule(graph), growth)
}

/// The number of 32-bit lanes in the vectors of the program being built.
pub fn lanes() -> usize {
    builder::with(|builder| builder.graph.code.lanes)
}

/// How many operations have been recorded so far, dead ones included.
pub fn op_count() -> usize {
    builder::with(|builder| builder.graph.code.insts.len())
}

/// The vector 0, 1, 2, ...
pub fn lane_index() -> I32 {
    I32::from_fn(|lane| lane as i32)
}

fn emit<const N: usize>(op: Op, args: [Value; N]) -> Value {
    builder::with(|builder| builder.emit(op, args))
}

mod sealed {
    use crate::ir::Value;

    pub trait Wrapper {
        fn wrap(value: Value) -> Self;
        fn value(self) -> Value;
    }
}

/// Any value of a program: a [`Vector`] or a [`Scalar`]. `==` compares identity, not contents.
pub trait Handle: Copy + PartialEq + sealed::Wrapper {}

/// [`F32`], [`I32`] or [`I16`]: three views of the same bits.
pub trait Vector: Handle {
    /// The same bits as another vector type. Free.
    fn cast<T: Vector>(self) -> T {
        T::wrap(self.value())
    }
}

macro_rules! handles {
    ($($type:ident)*) => {$(
        impl sealed::Wrapper for $type {
            fn wrap(value: Value) -> Self {
                Self(value)
            }
            fn value(self) -> Value {
                self.0
            }
        }
        impl Handle for $type {}
    )*};
}
handles!(F32 I32 I16 Scalar);

macro_rules! vectors {
    ($($type:ident)*) => {$(
        impl Vector for $type {}
        impl $type {
            /// Whether all 32-bit lanes are known to be equal. `false` means "not known".
            pub fn is_uniform(self) -> bool {
                builder::with(|builder| builder.is_uniform(self.0))
            }
        }
    )*};
}
vectors!(F32 I32 I16);
