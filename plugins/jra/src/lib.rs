//! The rules of jra-1999.
