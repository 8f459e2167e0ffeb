//! The rules of railway-2001.
