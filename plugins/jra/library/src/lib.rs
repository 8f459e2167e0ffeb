//! jra-1999 as a shared library.
