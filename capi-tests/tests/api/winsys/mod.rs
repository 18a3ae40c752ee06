//! Contexts, surfaces and the window systems.

mod egl;
mod egl_extensions;
mod glvnd;
mod headless;
mod osmesa;
