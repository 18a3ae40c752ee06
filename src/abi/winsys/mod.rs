//! The C functions of OSMesa, EGL, GLX and the headless window API.
