//! The tilegl launcher.
fn main() {}
