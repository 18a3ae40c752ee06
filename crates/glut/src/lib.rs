//! A GLUT that needs no display: windows are offscreen, time is virtual and frames go to PNG files.
//!
//! Each group of modules below imports only from itself and from the groups before it.

// The parts that GLUT keeps.
mod calibration;
mod callback;
mod clock;
mod driver;
mod host;
mod menu;
mod mode;
mod picture;
mod recorder;
mod settings;
mod shapes;
mod stall;
mod window;

// The state that holds them, and what is done to it under its lock.
mod capture;
mod state;
mod tree;

// What calls OpenGL or the program, with the state unlocked.
mod draw;
mod fonts;
mod gl;
mod input;
mod main_loop;
mod message;

// The exports.
mod abi;
