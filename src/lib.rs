//! An OpenGL driver for the CPU. `docs/architecture.md` follows a draw call through these modules;
//! each imports only from those listed after it.

mod abi;
mod winsys;

mod gl;
mod inspect;
mod objects;

mod routines;

mod raster;

mod memory;

mod format;

mod client;
mod glenum;

mod error;
mod fault;
