//! Constants for the names in the `vocabulary` folders. The build script writes them.

include!(concat!(env!("OUT_DIR"), "/vocabulary.rs"));
