//! railway-2001 as a shared library.
