//! A SIMD intermediate representation with AVX2, AVX-512, NEON and portable back ends.
//!
//! A generator is ordinary Rust that computes with handles ([`F32`], [`I32`], [`I16`], [`Scalar`]).
//! Each operation is recorded in the thread's current program instead of being carried out.
//!
//! ```
//! use tilegl_jit::{Backend, F32, Var, break_if, build, repeat};
//!
//! let program = build(8, |[data, end]| {
//!     let cursor = Var::new(data);
//!     repeat(|| {
//!         let x: F32 = cursor.get().mutable().load_vector(0);
//!         cursor.get().store_vector(0, 2.0 * x + 1.0);
//!         cursor.set(cursor.get() + 32);
//!         break_if(cursor.get().ge(end));
//!     });
//! });
//! let routine = program.compile(Backend::Jit, "double_plus_one");
//! let mut data = [3.0f32; 16];
//! let range = data.as_mut_ptr_range();
//! // SAFETY: the routine touches only the floats between the two pointers.
//! unsafe { routine.call([range.start as usize, range.end as usize]) };
//! assert_eq!(data, [7.0; 16]);
//! ```
//!
//! # Rules for generators
//! - A vector has [`lanes()`] 32-bit lanes, in *groups* of four. Shuffles act on each group alike.
//! - A handle or [`Var`] made inside a control closure ends with it. Results leave through a `Var`
//!   made outside. Breaking this rule, or using a handle outside [`build`], panics.
//! - Loads are of memory that is constant during the call, unless made through [`Scalar::mutable`].
//! - A load never leaves the branch that it is written in, nor does what is computed from it. Written
//!   before the branch, it can leave loops, and it still costs nothing on paths that do not use it.
//! - A computed NaN's sign and payload depend on the machine; see [`F32::canonical`].
//! - Unused results cost nothing at run time, and equal expressions are computed once.

mod api;
mod backend;
mod builder;
mod dead_code;
mod eval;
mod float_mode;
mod fold;
mod ir;
mod lists;
mod liveness;
pub mod math;
mod nans;
mod native;
mod neon;
mod phases;
mod portable;
mod ranges;
mod routine;
mod schedule;
mod tabulate;
mod trace;
mod variables;
mod x86;

pub use api::affine::Affine;
pub use api::array::LocalArray;
pub use api::atomic::{Atomic, Sharing, fence};
pub use api::barrier::{Phased, barrier, build_phased};
pub use api::control::{Var, break_if, if_else, repeat, unlikely, when};
pub use api::double::F64;
pub use api::float::F32;
pub use api::growth::{Growth, may_grow};
pub use api::int::I32;
pub use api::long::I64;
pub use api::masked::for_each_lane;
pub use api::memory::{Mutable, Offset};
pub use api::scalar::{Cond, Scalar};
pub use api::short::I16;
pub use api::shuffle::transpose4;
pub use api::{Handle, Vector, build, lane_index, lanes, op_count};
pub use backend::Backend;
pub use float_mode::FloatMode;
pub use routine::{Program, Routine};
