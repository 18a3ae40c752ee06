//! Contexts, surfaces and the window systems.

mod headless;
