//! Contexts and surfaces: OSMesa, EGL, GLX and headless windows.

pub mod current;
