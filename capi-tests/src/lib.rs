//! Tests that use only the C ABI.
