//! The rules of aij-2002.
