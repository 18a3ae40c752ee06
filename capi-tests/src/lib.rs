//! What the tests in `tests/` and `fuzz/` are written with. They reach the driver only through its C ABI.
//!
//! ```text
//! use harness::*;
//!
//! #[test]
//! fn a_clear_obeys_the_scissor_box() {
//!     let _context = Setup::new(4, 4).create();
//!     glEnable(GL_SCISSOR_TEST);
//!     glScissor(0, 0, 2, 4);
//!     glClearColor(1.0, 0.0, 0.0, 1.0);
//!     glClear(GL_COLOR_BUFFER_BIT);
//!     assert_rect(0, 0, 2, 4, RED);
//!     assert_pixel(2, 0, [0; 4]);
//!     glScissor(0, 0, -1, 4);
//!     assert_error(GL_INVALID_VALUE);
//! }
//! ```
//!
//! The driver is the one staged in `$TILEGL_DIST`, by default `target/dist`. With `TILEGL_TEST_MESA=1`
//! the system's OSMesa stands in for it, to check a test's expected values against Mesa.

mod arguments;
mod context;
mod drawing;
pub mod driver;
pub mod egl;
mod gl;
mod messages;
mod objects;
mod pixels;
mod queries;
mod resettable;
mod shaders;
#[path = "../../src/abi/types.rs"]
mod types;

pub use arguments::{NULL, Offset};
pub use context::{Context, Setup};
pub use drawing::*;
pub use gl::*;
pub use messages::*;
pub use objects::*;
pub use pixels::*;
pub use queries::*;
pub use resettable::Resettable;
pub use shaders::*;
pub use types::*;
