//! The rules of jswa-1992.
