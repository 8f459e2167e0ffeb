//! jswa-1992 as a shared library.
