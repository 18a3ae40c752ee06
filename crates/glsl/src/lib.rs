//! The GLSL compiler of tilegl.
