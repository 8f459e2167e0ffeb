//! aij-2002 as a shared library.
