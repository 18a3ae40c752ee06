//! A SIMD intermediate representation with an AVX2 and a portable back end.
