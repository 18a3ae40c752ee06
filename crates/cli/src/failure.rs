//! Exit statuses.

// The statuses that shells use.
pub const USAGE: u8 = 2;
pub const TIMED_OUT: u8 = 124;
pub const CANNOT_EXECUTE: u8 = 126;
pub const NOT_FOUND: u8 = 127;
pub const SIGNAL_BASE: u8 = 128;

/// Why the launcher ends with a status of its own.
pub struct Failure {
    pub status: u8,
    pub message: String,
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self { status: 1, message }
    }
}
