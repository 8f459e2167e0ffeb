//! tottori-slope as a shared library.
