//! An OpenGL driver for the CPU.
