//! Lowers a linked module to the IR of the JIT.
