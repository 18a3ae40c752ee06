//! A GLUT that needs no display: windows are offscreen, time is virtual and frames go to PNG files.
//!
//! `abi` holds the exports, `main_loop` and `input` call the program back, and `state` is what they share.

mod abi;
mod clock;
mod driver;
mod fonts;
mod gl;
mod input;
mod main_loop;
mod menu;
mod message;
mod mode;
mod picture;
mod recorder;
mod settings;
mod shapes;
mod state;
mod window;
