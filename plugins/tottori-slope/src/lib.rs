//! The rules of tottori-slope.
