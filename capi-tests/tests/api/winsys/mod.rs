//! Contexts, surfaces and the window systems.

mod egl;
mod headless;
mod osmesa;
